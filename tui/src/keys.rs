//! Every key binding, in one table that also feeds the key bar and the help.

use ratatui::crossterm::event::KeyCode::{self, *};
use ratatui::crossterm::event::{KeyEvent, KeyModifiers};

/// What a key asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Action {
    Next,
    Previous,
    First,
    Last,
    ScrollDown,
    ScrollUp,
    PageDown,
    PageUp,
    NextPane,
    PreviousPane,
    Zoom,
    Features,
    Outline,
    Type,
    Cancel,
    Help,
    Quit,
}

pub(crate) struct Binding {
    pub action: Action,
    /// The first is the one that the key bar shows.
    keys: &'static [KeyCode],
    /// For the key bar.
    pub label: &'static str,
    /// For the help.
    pub description: &'static str,
}

#[rustfmt::skip]
pub(crate) const BINDINGS: &[Binding] = &[
    bind(Action::Next,         &[Right, Char('l'), Char(' ')], "next",     "next sentence"),
    bind(Action::Previous,     &[Left, Char('h')],             "back",     "previous sentence"),
    bind(Action::First,        &[Home, Char('g')],             "first",    "first sentence"),
    bind(Action::Last,         &[End, Char('G')],              "last",     "last sentence"),
    bind(Action::ScrollDown,   &[Down, Char('j')],             "scroll",   "scroll the pane down"),
    bind(Action::ScrollUp,     &[Up, Char('k')],               "scroll",   "scroll the pane up"),
    bind(Action::PageDown,     &[PageDown],                    "page",     "scroll a page down"),
    bind(Action::PageUp,       &[PageUp],                      "page",     "scroll a page up"),
    bind(Action::NextPane,     &[Tab],                         "pane",     "go to the next pane"),
    bind(Action::PreviousPane, &[BackTab],                     "pane",     "go to the previous pane"),
    bind(Action::Zoom,         &[Char('z')],                   "zoom",     "fill the screen with the pane"),
    bind(Action::Features,     &[Char('f')],                   "features", "show arguments in the tree"),
    bind(Action::Outline,      &[Char('o')],                   "outline",  "show the tree as an outline"),
    bind(Action::Type,         &[Char('i'), Enter],            "type",     "type sentences after the text"),
    bind(Action::Cancel,       &[Esc],                         "stop",     "stop a long search, or go back"),
    bind(Action::Help,         &[Char('?'), F(1)],             "keys",     "show these keys"),
    bind(Action::Quit,         &[Char('q')],                   "quit",     "quit (Ctrl-C also while typing)"),
];

const fn bind(
    action: Action,
    keys: &'static [KeyCode],
    label: &'static str,
    description: &'static str,
) -> Binding {
    Binding {
        action,
        keys,
        label,
        description,
    }
}

impl Action {
    pub fn of(key: KeyEvent) -> Option<Self> {
        let is_plain = (key.modifiers - KeyModifiers::SHIFT).is_empty();
        let binding = BINDINGS.iter().find(|b| b.keys.contains(&key.code));
        binding.filter(|_| is_plain).map(|binding| binding.action)
    }

    /// Its main key and its label.
    pub fn hint(self) -> Option<(String, &'static str)> {
        let binding = BINDINGS.iter().find(|binding| binding.action == self)?;
        Some((binding.key_names().next()?, binding.label))
    }
}

impl Binding {
    pub fn key_names(&self) -> impl Iterator<Item = String> {
        self.keys.iter().map(|key| match key {
            Right => "→".into(),
            Left => "←".into(),
            Up => "↑".into(),
            Down => "↓".into(),
            BackTab => "Shift-Tab".into(),
            Enter => "Enter".into(),
            other => other.to_string(),
        })
    }
}

/// Whether this is Ctrl-C, which quits whatever else is going on.
pub(crate) fn is_break(key: KeyEvent) -> bool {
    key.code == Char('c') && key.modifiers == KeyModifiers::CONTROL
}
