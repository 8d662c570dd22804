//! The workbench's state, and how keys and the engine's news change it.

mod editing;
mod files;
mod generating;
mod mouse;
mod stepping;
mod tools;

use std::fmt::Display;
use std::io;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::{Duration, Instant};

use hornbook_engine::Place;
use hornbook_grammar::Report;
use hornbook_grammar::stepping::Direction::{Backward, Forward};
use hornbook_grammar::stepping::{Choice, Motion, Stepper, Text};
use ratatui::crossterm::event::{KeyCode, KeyEvent};
use ratatui::layout::Rect;
use ratatui::style::Style;

use crate::keys::{self, Action};
use crate::model::{Grain, Model};
use crate::panes::{PaneId, Panes, Target};
use crate::prompt::{Prompt, Purpose, Response};
use crate::screen::View;
use crate::worker::{Errand, Worker};
use crate::{Workbench, theme};
use files::Files;
pub(crate) use stepping::MOST_READINGS;

/// How many sentences a page key steps over.
const PAGE: usize = 10;

/// How many of the engine's replies are taken between two looks at the keyboard.
const NEWS_AT_ONCE: usize = 4096;

/// The engine is held up if it has been silent for this long. Esc stops nothing that is quicker,
/// so it never spoils a sentence that merely happens to be being read.
const HELD_UP: Duration = Duration::from_millis(150);

pub(crate) struct App {
    pub model: Model,
    pub panes: Panes,
    pub view: View,
    focus: PaneId,
    pub is_zoomed: bool,
    /// The line being typed, while the keys go there.
    pub prompt: Option<Prompt>,
    pub question: Option<Question>,
    /// A message that stays until the next key.
    pub notice: Option<(Style, String)>,
    /// While the help is shown, how far it is scrolled.
    pub help: Option<usize>,
    /// Where the key bar's actions were last drawn.
    pub buttons: Vec<(Rect, Action)>,
    /// A place that the terminal is to be lent to the editor for.
    pub to_edit: Option<Place>,
    pub has_quit: bool,
    worker: Worker,
    /// How many jobs the worker has yet to answer.
    awaited: usize,
    /// When it last had nothing to do or something to say.
    last_news: Instant,
    wants_stop: bool,
    /// A run of the corpora, or of the generator.
    errand: Option<Errand>,
    /// It changes when the user's place does, so that a late answer about the old one is dropped.
    epoch: usize,
    files: Files,
    /// Earlier versions of the text, each with the sentence that was current.
    undo: Vec<(Text, usize)>,
    /// The user's own text, while another is being visited.
    home: Option<editing::Home>,
    /// Whether the Why view's explanation has been asked for.
    has_asked_why: bool,
}

/// What the user is being asked to confirm.
pub(crate) enum Question {
    Quit,
    Replace(Purpose, PathBuf),
}

impl App {
    pub fn new(mut bench: Workbench) -> Self {
        let text = std::mem::take(&mut bench.text);
        let mut app = Self {
            model: Model::new(bench.name.clone(), bench.grammar.clone()),
            panes: Panes::default(),
            view: View::Reading,
            focus: PaneId::Text,
            is_zoomed: false,
            prompt: text
                .trim()
                .is_empty()
                .then(|| Prompt::new(Purpose::Append, "")),
            question: None,
            notice: None,
            help: None,
            buttons: Vec::new(),
            to_edit: None,
            has_quit: false,
            worker: Worker::start(bench.grammar.clone(), bench.limits.clone()),
            awaited: 0,
            last_news: Instant::now(),
            wants_stop: false,
            errand: None,
            epoch: 0,
            files: Files::new(bench),
            undo: Vec::new(),
            home: None,
            has_asked_why: false,
        };
        app.open_text(text);
        app
    }

    /// The pane that has the keys.
    pub fn focus(&self) -> PaneId {
        let panes = self.view.panes(&self.model);
        if panes.contains(&self.focus) {
            self.focus
        } else {
            panes[0]
        }
    }

    /// Whether the engine has work in hand.
    pub fn is_busy(&self) -> bool {
        self.is_stepper_busy() || self.errand.is_some()
    }

    /// Whether there is work that Esc would stop.
    pub fn is_held_up(&self) -> bool {
        self.errand.is_some() || self.is_stepper_busy() && self.last_news.elapsed() >= HELD_UP
    }

    /// Whether what a key asked for is taking a while.
    pub fn is_awaiting(&self) -> bool {
        self.awaited > 0 && self.last_news.elapsed() >= HELD_UP
    }

    fn is_stepper_busy(&self) -> bool {
        self.awaited > 0 || self.model.reports.len() < self.model.text.len()
    }

    /// Takes in what the engine has found and what has happened to the grammar's files, and says
    /// whether the screen may have changed.
    pub fn tick(&mut self) -> io::Result<bool> {
        let mut taken = 0;
        while taken < NEWS_AT_ONCE
            && let Some(reply) = self.worker.poll(Duration::ZERO)?
        {
            reply(self);
            taken += 1;
        }
        if self.wants_stop && self.last_news.elapsed() >= HELD_UP {
            self.wants_stop = false;
            self.worker.interrupt();
        }
        self.watch_files();
        self.fill_view();
        Ok(taken > 0 || self.is_held_up())
    }

    /// As [`App::tick`], after waiting a moment for news.
    pub fn wait(&mut self) -> io::Result<()> {
        if let Some(reply) = self.worker.poll(HELD_UP)? {
            reply(self);
        }
        self.tick().map(drop)
    }

    /// Has the stepper's thread do something, and then this one something with the result.
    fn ask<T: Send + 'static>(
        &mut self,
        job: impl FnOnce(&mut Stepper) -> T + Send + 'static,
        then: impl FnOnce(&mut Self, T) + Send + 'static,
    ) {
        if !self.is_stepper_busy() {
            self.last_news = Instant::now();
        }
        self.awaited += 1;
        self.worker.give(Box::new(|stepper| {
            let result = job(stepper);
            Box::new(|app| {
                app.awaited -= 1;
                then(app, result);
            })
        }));
    }

    /// Keeps so many of the reports, and adds new ones, each with whether it follows a choice.
    pub fn take_reports(&mut self, kept: usize, new: Vec<(Arc<Report>, bool)>) {
        (self.last_news, self.wants_stop) = (Instant::now(), false);
        self.model.reports.truncate(kept);
        for (report, has_choice) in new {
            let index = report.number - 1;
            if !has_choice && self.model.text.choice(index).is_some() {
                self.model.text.choose(index, None);
                self.complain(format!(
                    "Sentence {} has no reading with that choice.",
                    report.number
                ));
            }
            self.model.reports.push(report);
        }
    }

    fn tell(&mut self, message: impl Display) {
        self.notice = Some((theme::GOOD, message.to_string()));
    }

    pub fn complain(&mut self, message: impl Display) {
        self.notice = Some((theme::BAD, format!("✗ {message}")));
    }

    pub fn press(&mut self, key: KeyEvent) {
        let action = Action::of(key);
        self.notice = None;
        if let Some(question) = self.question.take() {
            self.answer(question, key.code, action);
        } else if let Some(offset) = self.help.take() {
            match action {
                Some(Action::Line(Forward)) => self.help = Some(offset + 1),
                Some(Action::Line(Backward)) => self.help = Some(offset.saturating_sub(1)),
                Some(Action::Quit) => self.quit(),
                _ => {}
            }
        } else if keys::is_break(key) {
            self.quit();
        } else {
            let response = self
                .prompt
                .as_mut()
                .map(|own| (own.press(key), own.purpose));
            match (response, action) {
                (Some((Response::Entered(text), purpose)), _) => self.enter(purpose, text),
                (Some((Response::Edited, _)), _) => self.follow_prompt(),
                (None | Some((_, Purpose::Append)), Some(action)) => self.act(action),
                (_, Some(Action::Cancel)) => self.act(Action::Cancel),
                _ => {}
            }
        }
    }

    fn answer(&mut self, question: Question, key: KeyCode, action: Option<Action>) {
        let is_yes = matches!(key, KeyCode::Char('y' | 'Y'));
        match question {
            Question::Quit if is_yes || action == Some(Action::Quit) => self.has_quit = true,
            Question::Quit if key == KeyCode::Char('s') => self.save(true),
            Question::Replace(purpose, path) if is_yes => self.write(purpose, &path),
            _ => {}
        }
    }

    fn enter(&mut self, purpose: Purpose, text: String) {
        self.prompt.take_if(|_| purpose != Purpose::Append);
        match purpose {
            Purpose::Append => self.splice(usize::MAX..usize::MAX, text),
            Purpose::Insert(index) => self.splice(index..index, text),
            Purpose::Edit(index) => self.splice(index..index + 1, text),
            Purpose::Filter | Purpose::Search => {}
            Purpose::Pattern => self.generate_for(&text),
            _ if text.trim().is_empty() => {}
            Purpose::Breakpoint => self.toggle_breakpoint(&text),
            Purpose::GoTo => match text.trim().parse::<usize>() {
                Ok(number) => self.jump(number.saturating_sub(1)),
                Err(_) => self.complain(format!("`{text}` is not a number.")),
            },
            Purpose::Keep { is_discourse } => self.keep(files::path(&text), is_discourse),
            Purpose::Save { .. } | Purpose::Export => {
                self.write_with_care(purpose, files::path(&text))
            }
        }
    }

    fn ask_for(&mut self, purpose: Purpose, text: &str) {
        self.prompt = Some(Prompt::new(purpose, text));
    }

    fn act(&mut self, action: Action) {
        let (focus, current) = (self.focus(), self.model.current);
        let sentence = self.model.text.sentence(current).map(str::to_owned);
        let (place, length) = self.model.progress();
        let along = |direction, distance: usize| match direction {
            Forward => place.saturating_add(distance),
            Backward => place.saturating_sub(distance),
        };
        match action {
            Action::Line(direction) if focus != PaneId::Text => {
                self.panes.select(focus, &mut self.model, direction)
            }
            Action::Page(direction) if focus != PaneId::Text => {
                self.model.selected[focus as usize] = None;
                self.panes.scroll(focus, direction, None);
            }
            Action::Pane(direction) => {
                let panes = self.view.panes(&self.model);
                let at = panes.iter().position(|&id| id == focus).unwrap_or(0);
                let places = if direction == Forward {
                    1
                } else {
                    panes.len() - 1
                };
                self.focus = panes[(at + places) % panes.len()];
            }
            Action::Open => self.open(),
            Action::Zoom => self.is_zoomed = !self.is_zoomed,
            Action::Features => self.model.shows_features = !self.model.shows_features,
            Action::Outline => self.model.prefers_outline = !self.model.prefers_outline,
            Action::Find => self.find(),
            Action::Show(view) => self.show(view),
            Action::Type => self.start_typing(),
            Action::Undo => self.undo(),
            Action::Save => self.save(false),
            Action::Editor => self.edit_rule(),
            Action::Reload => self.reload(),
            Action::Break => self.ask_for_breakpoint(),
            Action::ClearBreaks => {
                self.model.breakpoints.clear();
                self.tell("There are no breakpoints now.");
            }
            Action::Cancel => self.cancel(),
            Action::Help => self.help = Some(0),
            Action::Quit => self.quit(),
            // The rest need a sentence that can be seen.
            _ if sentence.is_none() || !self.view.panes(&self.model).contains(&PaneId::Text) => {}
            Action::Step(direction) => match self.model.grain {
                Grain::Sentence => self.jump(along(direction, 1)),
                Grain::Word => self.step(Motion::Word, direction),
                Grain::Inference => self.step(Motion::Into, direction),
            },
            Action::Line(direction) | Action::Page(direction) => {
                let distance = if action == Action::Line(direction) {
                    1
                } else {
                    PAGE
                };
                self.go_to_sentence(match direction {
                    Forward => current + distance,
                    Backward => current.saturating_sub(distance),
                });
            }
            Action::End(direction) => self.jump(along(direction, usize::MAX)),
            Action::Leap(direction) => self.jump(along(direction, length.div_ceil(20))),
            Action::GoTo => self.ask_for(Purpose::GoTo, ""),
            Action::Word(direction) => self.step(Motion::Word, direction),
            Action::Into(direction) => self.step(Motion::Into, direction),
            Action::Over(direction) => self.step(Motion::Over, direction),
            Action::Out(direction) => self.step(Motion::Out, direction),
            Action::Run(_) if self.model.breakpoints.is_empty() => {
                self.complain("There is no breakpoint. b sets one.")
            }
            Action::Run(direction) => self.step(
                Motion::Breakpoints(self.model.breakpoints.clone()),
                direction,
            ),
            Action::Reading(direction) => self.page_readings(direction),
            Action::Insert => self.ask_for(Purpose::Insert(current), ""),
            Action::Edit => self.ask_for(Purpose::Edit(current), &sentence.unwrap_or_default()),
            Action::Delete => self.splice(current..current + 1, String::new()),
            Action::Export if self.model.tree().is_none() => {
                self.complain("There is no tree to export.")
            }
            Action::Export => self.ask_for(Purpose::Export, "tree.svg"),
            Action::KeepSentence | Action::KeepDiscourse => {
                self.ask_for_corpus(action == Action::KeepDiscourse)
            }
        }
    }

    fn target(&self) -> Option<Target> {
        self.panes.target(self.focus(), &self.model)
    }

    /// What Enter would do to the selection.
    pub fn opening(&self) -> Option<&'static str> {
        match self.target() {
            Some(Target::Rule(_)) if self.focus() == PaneId::Source => None,
            Some(Target::Rule(_)) => Some("rule"),
            Some(Target::Fact(_)) => Some("origin"),
            Some(Target::Referent(..)) => Some("choose"),
            Some(Target::Step(_)) => Some("go there"),
            Some(Target::Repair(_)) => Some("apply"),
            Some(Target::Visit(..) | Target::Sort(_)) => Some("open"),
            _ => {
                (self.view == View::Reading && !self.model.shows_own_reading()).then_some("choose")
            }
        }
    }

    fn open(&mut self) {
        match self.target() {
            Some(Target::Rule(_)) if self.focus() == PaneId::Source => self.edit_rule(),
            Some(Target::Rule(place)) => {
                (self.view, self.focus, self.model.opened) =
                    (View::Source, PaneId::Source, Some(place));
                self.panes.rewind(PaneId::Source, &mut self.model);
            }
            Some(Target::Fact(fact)) => self.go_to_origin(fact),
            Some(Target::Referent(index, position, referent)) => {
                self.choose(
                    index,
                    Choice::referent(position, &referent, self.model.text.choice(index)),
                );
            }
            Some(Target::Step(step)) => self.jump(step),
            Some(Target::Repair(text)) => {
                self.show(View::Reading);
                self.splice(self.model.current..self.model.current + 1, text);
            }
            Some(Target::Visit(sentences, index)) => self.visit(sentences, index),
            Some(Target::Sort(name)) => self.look_up(name),
            _ => match self
                .model
                .reading()
                .filter(|_| !self.model.shows_own_reading())
            {
                Some(reading) => self.choose(self.model.current, Choice::reading(reading)),
                None if self.view == View::Reading => self.start_typing(),
                None => {}
            },
        }
    }

    fn start_typing(&mut self) {
        self.show(View::Reading);
        self.ask_for(Purpose::Append, "");
    }

    /// Where Esc would lead from a view or a visit.
    pub fn way_back(&self) -> Option<&'static str> {
        match &self.home {
            _ if self.view != View::Reading => Some("back"),
            Some(_) => Some("your text"),
            None => None,
        }
    }

    /// Stops what holds the engine up, or else undoes the latest thing that narrowed the screen.
    fn cancel(&mut self) {
        let was_held_up = self.is_held_up();
        self.wants_stop = self.is_stepper_busy();
        self.stop_errand();
        let focus = self.focus();
        if was_held_up {
        } else if self.prompt.is_some() {
            self.prompt = self.prompt.take().map(|own| Prompt::new(own.purpose, ""));
            self.follow_prompt();
            self.prompt = None;
        } else if self.is_zoomed {
            self.is_zoomed = false;
        } else if self.model.grain != Grain::Sentence
            && self.view.panes(&self.model).contains(&PaneId::Text)
        {
            self.show(View::Reading);
            self.go_to_sentence(self.model.current);
        } else if self.view != View::Reading {
            self.show(View::Reading);
        } else if self.model.selected[focus as usize].take().is_none()
            && self.model.readings.take().is_none()
            && std::mem::take(&mut self.model.filter).is_empty()
        {
            self.go_home();
        }
    }

    fn quit(&mut self) {
        if !self.has_unsaved_text() {
            self.has_quit = true;
            return;
        }
        self.question = Some(Question::Quit);
        self.notice = Some((
            theme::STRONG,
            "The text is not saved. Quit anyway?".to_owned(),
        ));
    }
}
