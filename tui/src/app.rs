//! The workbench's state, and how keys and the engine's news change it.

use std::io;

use hornbook_engine::Limits;
use hornbook_grammar::Grammar;
use ratatui::crossterm::event::KeyEvent;

use crate::keys::{self, Action};
use crate::panes::{PaneId, Panes};
use crate::prompt::{Prompt, Response};
use crate::timeline::Timeline;
use crate::worker::{News, Worker};

/// How many sentences a page key steps over.
const PAGE: isize = 10;

/// How many of the engine's reports are taken between two looks at the keyboard.
const NEWS_AT_ONCE: usize = 4096;

pub(crate) struct App {
    pub timeline: Timeline,
    pub panes: Panes,
    pub focus: PaneId,
    pub is_zoomed: bool,
    /// The line being typed, while the keys go there.
    pub prompt: Option<Prompt>,
    pub shows_help: bool,
    pub has_quit: bool,
    worker: Worker,
    /// How many texts the worker has yet to split.
    awaited: usize,
}

impl App {
    pub fn new(name: String, grammar: Grammar, limits: Limits, text: String) -> Self {
        let mut app = Self {
            timeline: Timeline::default(),
            panes: Panes::new(name, &grammar),
            focus: PaneId::Text,
            is_zoomed: false,
            prompt: text.trim().is_empty().then(Prompt::default),
            shows_help: false,
            has_quit: false,
            worker: Worker::start(grammar, limits),
            awaited: 0,
        };
        app.read(text);
        app
    }

    /// Whether the engine has work in hand.
    pub fn is_busy(&self) -> bool {
        self.awaited > 0 || self.timeline.is_being_read()
    }

    /// Takes in what the engine has found, and says whether there was anything.
    pub fn take_news(&mut self) -> io::Result<bool> {
        for taken in 0..NEWS_AT_ONCE {
            match self.worker.poll()? {
                None => return Ok(taken > 0),
                Some(News::Read(report)) => self.timeline.reports.push(*report),
                Some(News::Split(sentences)) => {
                    self.awaited -= 1;
                    let known = self.timeline.sentences.len();
                    self.timeline.sentences.extend(sentences);
                    if known > 0 || self.prompt.is_some() {
                        self.step(isize::MAX);
                    }
                }
            }
        }
        Ok(true)
    }

    pub fn press(&mut self, key: KeyEvent) {
        let action = Action::of(key);
        if keys::is_break(key) {
            self.has_quit = true;
        } else if self.shows_help {
            self.shows_help = false;
            self.has_quit = action == Some(Action::Quit);
        } else {
            let response = self.prompt.as_mut().map(|prompt| prompt.press(key));
            match (response.unwrap_or(Response::Unused), action) {
                (Response::Entered(text), _) => self.read(text),
                (Response::Unused, Some(action)) => self.act(action),
                _ => {}
            }
        }
    }

    /// The actions that are worth a place in the key bar now, the most useful first.
    pub fn offered(&self) -> Vec<Action> {
        let mut actions = vec![Action::Next, Action::Previous];
        if self.is_busy() {
            actions.push(Action::Cancel);
        }
        actions.push(Action::NextPane);
        actions.extend(self.panes.get(self.focus).offered());
        actions.extend([Action::Zoom, Action::Type]);
        actions
    }

    fn act(&mut self, action: Action) {
        if self.panes.act(self.focus, action) {
            return;
        }
        match action {
            Action::Next | Action::ScrollDown => self.step(1),
            Action::Previous | Action::ScrollUp => self.step(-1),
            Action::PageDown => self.step(PAGE),
            Action::PageUp => self.step(-PAGE),
            Action::First => self.step(isize::MIN),
            Action::Last => self.step(isize::MAX),
            Action::NextPane => self.focus = self.focus.offset(1),
            Action::PreviousPane => self.focus = self.focus.offset(-1),
            Action::Zoom => self.is_zoomed = !self.is_zoomed,
            Action::Features | Action::Outline => _ = self.panes.act(PaneId::Tree, action),
            Action::Type => self.prompt = Some(Prompt::default()),
            Action::Cancel if self.is_busy() => self.worker.interrupt(),
            Action::Cancel if self.prompt.is_some() => self.prompt = None,
            Action::Cancel => self.is_zoomed = false,
            Action::Help => self.shows_help = true,
            Action::Quit => self.has_quit = true,
        }
    }

    fn step(&mut self, distance: isize) {
        let before = self.timeline.current;
        self.timeline.step(distance);
        if self.timeline.current != before {
            self.panes.rewind();
        }
    }

    fn read(&mut self, text: String) {
        if !text.trim().is_empty() {
            self.awaited += 1;
            self.worker.read(text);
        }
    }
}
