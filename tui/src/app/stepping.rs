//! Moving in time: among sentences, among a sentence's steps, and among its readings.

use std::path::Path;

use hornbook_grammar::Fact;
use hornbook_grammar::stepping::{Breakpoint, Direction, Motion, Stepper};

use super::App;
use crate::model::Grain;
use crate::panes::{PaneId, Target};
use crate::prompt::Purpose;
use crate::screen::View;

/// How many readings of a sentence can be paged through.
pub(crate) const MOST_READINGS: usize = 100;

impl App {
    /// Goes to a sentence as a whole, or to the last if there are fewer.
    pub(super) fn go_to_sentence(&mut self, index: usize) {
        let index = index.min(self.model.text.len().saturating_sub(1));
        if (index, self.model.grain) != (self.model.current, Grain::Sentence) {
            self.leave_place();
            (self.model.current, self.model.grain, self.model.moment) =
                (index, Grain::Sentence, None);
        }
    }

    /// Forgets all that was asked or selected about the user's place.
    pub(super) fn leave_place(&mut self) {
        self.epoch += 1;
        self.forget_place();
    }

    fn forget_place(&mut self) {
        let model = &mut self.model;
        (model.readings, model.opened, model.why, self.has_asked_why) = (None, None, None, false);
        PaneId::OF_PLACE
            .into_iter()
            .for_each(|id| self.panes.rewind(id, model));
    }

    /// Goes to a point of the timeline.
    pub(super) fn jump(&mut self, place: usize) {
        let (sentence, grain) = (self.model.current, self.model.grain);
        match grain {
            Grain::Sentence => self.go_to_sentence(place),
            _ => self.go_to_step(sentence, place, grain),
        }
    }

    pub(super) fn go_to_step(&mut self, sentence: usize, step: usize, grain: Grain) {
        let go = move |stepper: &mut Stepper| {
            stepper.go_to(sentence, Some(step));
            true
        };
        self.travel(grain, go, "");
    }

    pub(super) fn step(&mut self, motion: Motion, direction: Direction) {
        let (grain, failure) = match (&motion, direction) {
            (Motion::Word, _) => (Grain::Word, ""),
            (Motion::Breakpoints(_), Direction::Forward) => {
                (Grain::Inference, "No breakpoint was met after this.")
            }
            (Motion::Breakpoints(_), _) => (Grain::Inference, "No breakpoint was met before this."),
            _ => (Grain::Inference, ""),
        };
        self.travel(
            grain,
            move |stepper| stepper.step(&motion, direction),
            failure,
        );
    }

    pub(super) fn go_to_origin(&mut self, fact: Fact) {
        let failure = "That fact was assumed while the grammar was loading.";
        self.travel(
            Grain::Inference,
            move |stepper| stepper.go_to_origin(&fact),
            failure,
        );
    }

    /// Has the stepper move, from its step or else from the current sentence, and shows where it
    /// comes to stand. If it cannot move, `failure` is said.
    pub(super) fn travel(
        &mut self,
        grain: Grain,
        go: impl FnOnce(&mut Stepper) -> bool + Send + 'static,
        failure: &'static str,
    ) {
        let start = (self.model.grain == Grain::Sentence).then_some(self.model.current);
        let epoch = self.epoch;
        self.model.grain = grain;
        let job = move |stepper: &mut Stepper| {
            start
                .into_iter()
                .for_each(|sentence| stepper.go_to(sentence, None));
            (go(stepper), stepper.moment())
        };
        self.ask(job, move |app, (has_moved, moment)| {
            if app.epoch != epoch {
                return;
            } else if has_moved {
                app.forget_place();
            } else if !failure.is_empty() {
                app.complain(failure);
            }
            match &moment {
                Some(moment) => app.model.current = moment.sentence,
                None => app.go_to_sentence(app.model.current),
            }
            app.model.moment = moment;
        });
    }

    pub(super) fn ask_for_breakpoint(&mut self) {
        let line = self.target().and_then(|target| match target {
            Target::Rule(place) => {
                let file = Path::new(place.source().name()).file_name()?;
                Some(format!("{}:{}", file.display(), place.line()))
            }
            _ => None,
        });
        self.ask_for(Purpose::Breakpoint, &line.unwrap_or_default());
    }

    pub(super) fn toggle_breakpoint(&mut self, text: &str) {
        let all = &mut self.model.breakpoints;
        match all.iter().position(|own| own.to_string() == text.trim()) {
            Some(index) => _ = all.remove(index),
            None => match Breakpoint::new(&self.model.grammar, text) {
                Ok(breakpoint) => all.push(breakpoint),
                Err(error) => return self.complain(error),
            },
        }
        match Vec::from_iter(all.iter().map(ToString::to_string))
            .join(", ")
            .as_str()
        {
            "" => self.tell("There are no breakpoints now."),
            list => self.tell(format!(
                "Breakpoints: {list}. c runs to the next, C to the last."
            )),
        }
    }

    pub(super) fn page_readings(&mut self, direction: Direction) {
        self.show(View::Reading);
        self.go_to_sentence(self.model.current);
        self.panes.rewind(PaneId::Tree, &mut self.model);
        if let Some((readings, shown)) = &mut self.model.readings {
            let places = if direction == Direction::Forward {
                1
            } else {
                readings.len() - 1
            };
            *shown = (*shown + places) % readings.len();
            return;
        }
        let (sentence, epoch) = (self.model.current, self.epoch);
        let job = move |stepper: &mut Stepper| stepper.readings(sentence, MOST_READINGS);
        self.ask(job, move |app, readings| match readings.len() {
            _ if app.epoch != epoch => {}
            0 => app.complain("This sentence has no reading."),
            1 => app.tell("This is the only reading."),
            _ => {
                let own = app.model.own_among(&readings).unwrap_or(0);
                app.model.readings.get_or_insert((readings, own));
                app.page_readings(direction);
            }
        });
    }
}
