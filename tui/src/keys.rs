//! Every key binding, in one table that also feeds the key bar and the help.

use hornbook_grammar::stepping::Direction::{self, Backward, Forward};
use ratatui::crossterm::event::KeyCode::{self, *};
use ratatui::crossterm::event::{KeyEvent, KeyModifiers};

use crate::screen::View;

/// What a key asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Action {
    Step(Direction),
    End(Direction),
    Leap(Direction),
    GoTo,
    Word(Direction),
    Into(Direction),
    Over(Direction),
    Out(Direction),
    Run(Direction),
    Break,
    ClearBreaks,
    Reading(Direction),
    Line(Direction),
    Page(Direction),
    Pane(Direction),
    Open,
    Zoom,
    Features,
    Outline,
    Find,
    Show(View),
    Type,
    Insert,
    Edit,
    Delete,
    Undo,
    Save,
    Editor,
    Reload,
    Export,
    KeepSentence,
    KeepDiscourse,
    Cancel,
    Help,
    Quit,
}

pub(crate) struct Binding {
    pub action: Action,
    /// The first is the one that the key bar shows. A control character stands for Ctrl and its letter.
    keys: &'static [KeyCode],
    /// For the key bar.
    pub label: &'static str,
    /// For the help. A binding without one shares the line of the one before.
    pub description: &'static str,
}

#[rustfmt::skip]
pub(crate) const BINDINGS: &[Binding] = &[
    bind(Action::Step(Forward),        &[Right, Char('l'), Char(' ')], "next", "next sentence or step"),
    bind(Action::Step(Backward),       &[Left, Char('h')],  "back",       "previous sentence or step"),
    bind(Action::End(Backward),        &[Char('g'), Home],  "first",      "first, last"),
    bind(Action::End(Forward),         &[Char('G'), End],   "last",       ""),
    bind(Action::Leap(Backward),       &[Char('[')],        "jump",       "jump along the timeline"),
    bind(Action::Leap(Forward),        &[Char(']')],        "jump",       ""),
    bind(Action::GoTo,                 &[Char(':')],        "go to",      ""),
    bind(Action::Word(Forward),        &[Char('w')],        "word",       "step by word, back"),
    bind(Action::Word(Backward),       &[Char('W')],        "back",       ""),
    bind(Action::Into(Forward),        &[Char('s')],        "step",       "step into a goal, back"),
    bind(Action::Into(Backward),       &[Char('S')],        "back",       ""),
    bind(Action::Over(Forward),        &[Char('n')],        "over",       "step over it, back"),
    bind(Action::Over(Backward),       &[Char('N')],        "back",       ""),
    bind(Action::Out(Forward),         &[Char('u')],        "out",        "step out of it, back"),
    bind(Action::Out(Backward),        &[Char('U')],        "back",       ""),
    bind(Action::Break,                &[Char('b')],        "break",      "set breakpoint, clear all"),
    bind(Action::ClearBreaks,          &[Char('B')],        "clear",      ""),
    bind(Action::Run(Forward),         &[Char('c')],        "continue",   "run to a breakpoint, back"),
    bind(Action::Run(Backward),        &[Char('C')],        "back",       ""),
    bind(Action::Pane(Forward),        &[Tab],              "pane",       "next pane"),
    bind(Action::Pane(Backward),       &[BackTab],          "pane",       "previous pane"),
    bind(Action::Line(Forward),        &[Down, Char('j')],  "select",     "select, or scroll"),
    bind(Action::Line(Backward),       &[Up, Char('k')],    "select",     ""),
    bind(Action::Page(Forward),        &[PageDown],         "page",       "scroll a page"),
    bind(Action::Page(Backward),       &[PageUp],           "page",       ""),
    bind(Action::Open,                 &[Enter],            "open",       "open, choose or apply"),
    bind(Action::Zoom,                 &[Char('z')],        "zoom",       "zoom the pane"),
    bind(Action::Features,             &[Char('f')],        "features",   "tree: features, outline"),
    bind(Action::Outline,              &[Char('o')],        "outline",    ""),
    bind(Action::Reading(Forward),     &[Char('r')],        "readings",   "next reading, previous"),
    bind(Action::Reading(Backward),    &[Char('R')],        "back",       ""),
    bind(Action::Find,                 &[Char('/')],        "find",       "filter or search"),
    bind(Action::Cancel,               &[Esc],              "stop",       "stop a search, or go back"),
    bind(Action::Show(View::Reading),  &[Char('1')],        "tree",       "tree, world and anaphora"),
    bind(Action::Show(View::Source),   &[Char('2')],        "source",     "source, goals and streams"),
    bind(Action::Show(View::Search),   &[Char('3')],        "search",     "search tree or chart"),
    bind(Action::Show(View::Why),      &[Char('4'), Char('y')], "why",    "why a sentence fails"),
    bind(Action::Show(View::Lexicon),  &[Char('5')],        "lexicon",    "lexicon"),
    bind(Action::Show(View::Corpus),   &[Char('6')],        "corpus",     "run the corpora"),
    bind(Action::Show(View::Generate), &[Char('7')],        "generate",   "generate; again: at random"),
    bind(Action::Type,                 &[Char('i')],        "type",       "type after the text"),
    bind(Action::Insert,               &[Char('I')],        "insert",     "type before this sentence"),
    bind(Action::Edit,                 &[Char('e')],        "edit",       "edit the sentence"),
    bind(Action::Delete,               &[Char('d')],        "delete",     "delete it"),
    bind(Action::Undo,                 &[Char('\x1a')],     "undo",       "undo an edit or a choice"),
    bind(Action::Save,                 &[Char('\x13')],     "save",       "save the text"),
    bind(Action::Editor,               &[Char('E')],        "editor",     "open the rule in $EDITOR"),
    bind(Action::Reload,               &[Char('\x12')],     "reload",     "load and read again"),
    bind(Action::Export,               &[Char('x')],        "export",     "export the tree"),
    bind(Action::KeepSentence,         &[Char('t')],        "test",       "keep sentence as a test"),
    bind(Action::KeepDiscourse,        &[Char('T')],        "test",       "keep discourse as a test"),
    bind(Action::Help,                 &[Char('?'), F(1)],  "keys",       "show these keys"),
    bind(Action::Quit,                 &[Char('q'), Char('\x03')], "quit", "quit"),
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
        let code = match (key.code, key.modifiers - KeyModifiers::SHIFT) {
            (Char(letter @ 'a'..='z'), KeyModifiers::CONTROL) => Char((letter as u8 & 0x1f).into()),
            (code, KeyModifiers::NONE) => code,
            _ => return None,
        };
        let binding = BINDINGS.iter().find(|binding| binding.keys.contains(&code));
        binding.map(|binding| binding.action)
    }

    /// Its main key and its label.
    pub fn hint(self) -> Hint {
        let binding = BINDINGS.iter().find(|binding| binding.action == self);
        self.labelled(binding.map_or("", |binding| binding.label))
    }

    /// Its main key, and a label that suits the moment.
    pub fn labelled(self, label: &'static str) -> Hint {
        let binding = BINDINGS.iter().find(|binding| binding.action == self);
        let key = binding.and_then(|binding| binding.key_names().next());
        (key.unwrap_or_default(), label, Some(self))
    }
}

/// For the key bar: a key, what it does, and what a click on it does.
pub(crate) type Hint = (String, &'static str, Option<Action>);

impl Binding {
    pub fn key_names(&self) -> impl Iterator<Item = String> {
        self.keys.iter().map(|key| match key {
            Right => "→".into(),
            Left => "←".into(),
            Up => "↑".into(),
            Down => "↓".into(),
            PageDown => "PgDn".into(),
            PageUp => "PgUp".into(),
            BackTab => "Shift-Tab".into(),
            Enter => "Enter".into(),
            &Char(control) if control < ' ' => format!("Ctrl-{}", char::from(control as u8 | 0x40)),
            other => other.to_string(),
        })
    }
}

/// Whether this is Ctrl-C, which quits whatever else is going on.
pub(crate) fn is_break(key: KeyEvent) -> bool {
    key.code == Char('c') && key.modifiers == KeyModifiers::CONTROL
}
