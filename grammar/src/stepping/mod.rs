//! Stepping through a text, forwards and backwards, and changing it on the way.
//!
//! A [`Stepper`] reads a [`Text`] once, and keeps each sentence's report and a checkpoint now and
//! then. To step inside a sentence it replays from the checkpoint before, so the cost does not
//! depend on the length of the text, and a grammar's output is never repeated.
//!
//! ```
//! use hornbook_grammar::Grammar;
//! use hornbook_grammar::stepping::{Direction, Motion, Stepper, Text};
//!
//! let rules = "s --> np, [hoot].  np --> [owls].";
//! let grammar = Grammar::from_files(&[("owls.pl", rules)]).load().into_result().unwrap();
//! let mut stepper = Stepper::new(&grammar, Default::default());
//! stepper.set_text(Text::new(&grammar, "Owls hoot."));
//! stepper.go_to(0, None);
//! assert!(stepper.step(&Motion::Word, Direction::Forward));
//! let moment = stepper.moment().unwrap();
//! assert_eq!(moment.tree.unwrap().to_string(), "(s (np owls))");
//! ```

mod breakpoint;
mod choice;
mod course;
mod matching;
mod moment;
mod replay;
mod scene;
mod search;
mod text;
mod trace;

use std::sync::Arc;
use std::sync::atomic::Ordering;

use hornbook_engine::Limits;

pub use breakpoint::Breakpoint;
pub use choice::Choice;
pub(crate) use choice::Guidance;
use course::Course;
pub use moment::{ChartEdge, Moment, OpenGoal, SearchRow, Shift};
use replay::History;
pub use text::Text;

use crate::{Explanation, Fact, Grammar, Reading, Report};

/// A debugger for a discourse. It stands at a sentence, or at one of that sentence's steps.
pub struct Stepper {
    history: History,
    sentence: usize,
    step: Option<usize>,
    /// The steps of the sentence with this index.
    course: Option<(usize, Course)>,
}

/// Which steps a move stops at.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Motion {
    /// Any.
    Into,
    /// The other end of the goal that starts here. Under the chart, a complete edge.
    Over,
    /// The end of the goal that this step is inside. Under the chart, the next word.
    Out,
    /// The reading of each word, on the branch that gets furthest.
    Word,
    /// Those that one of these is on, in any sentence.
    Breakpoints(Vec<Breakpoint>),
}

/// Which way a move goes in time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// To later steps.
    Forward,
    /// To earlier steps.
    Backward,
}

impl Stepper {
    /// Starts with an empty text. The limits count per sentence, and their flag also stops a move.
    pub fn new(grammar: &Grammar, limits: Limits) -> Self {
        Self {
            history: History::new(grammar, limits, Text::default()),
            sentence: 0,
            step: None,
            course: None,
        }
    }

    /// The grammar in use.
    pub fn grammar(&self) -> &Grammar {
        &self.history.grammar
    }

    /// The text. A choice that a sentence can no longer meet is dropped from it.
    pub fn text(&self) -> &Text {
        &self.history.text
    }

    /// The sentences that have been read so far, each as it was before any later one was known.
    pub fn reports(&self) -> &[Arc<Report>] {
        &self.history.reports
    }

    /// Takes a new version of the text, and forgets the reports from its first change on.
    pub fn set_text(&mut self, text: Text) {
        self.history.set_text(text);
        self.course
            .take_if(|(index, _)| *index >= self.history.reports.len());
    }

    /// Takes a new version of the grammar, and forgets all the reports.
    pub fn set_grammar(&mut self, grammar: &Grammar) {
        self.history = History::new(grammar, self.history.limits.clone(), self.text().clone());
        self.course = None;
    }

    /// Reads one more sentence, and says whether there was one.
    pub fn read_next(&mut self) -> bool {
        self.history.read_next()
    }

    /// Stands at a step of a sentence, or without one at the sentence as a whole. From there a
    /// move starts at whichever end of the sentence it comes to first.
    pub fn go_to(&mut self, sentence: usize, step: Option<usize>) {
        (self.sentence, self.step) = (sentence, step);
        // Steps that were interrupted get another chance.
        self.course
            .take_if(|(_, course)| step.is_none() && course.is_cut_short());
    }

    /// Moves to the nearest step of a kind, and says whether there was one.
    pub fn step(&mut self, motion: &Motion, direction: Direction) -> bool {
        let (mut sentence, mut from) = (self.sentence, self.step);
        while let Some((course, report)) = self.course(sentence) {
            let here = from.map(|from| from.min(course.end()));
            if let Some(step) = course.next(here, motion, direction, report) {
                self.go_to(sentence, Some(step));
                return true;
            } else if is_interrupted(&self.history.limits) {
                break;
            }
            from = None;
            sentence = match direction {
                Direction::Forward => sentence + 1,
                Direction::Backward => sentence.wrapping_sub(1),
            };
        }
        false
    }

    /// Moves back to the step that made a fact, and says whether a sentence made it. If a
    /// revision did, it stands at the outcome of the sentence that caused the revision.
    pub fn go_to_origin(&mut self, fact: &Fact) -> bool {
        let (here, step) = (self.sentence, self.step);
        let made_here = step.and_then(|step| self.course(here)?.0.making_of(fact, step));
        if made_here.is_some() {
            self.step = made_here;
            return true;
        }
        let reports = self.reports();
        let adds = |&index: &usize| {
            let report = &reports[index];
            let since = |before: usize| report.world.changes_since(&reports[before].world);
            report.changes.added.contains(fact)
                || !report.revisions.is_empty() && since(index - 1).added.contains(fact)
        };
        let Some(index) = (0..reports.len().min(here + 1)).rfind(adds) else {
            return false;
        };
        let step = (self.course(index)).and_then(|(course, _)| course.making_of(fact, usize::MAX));
        self.go_to(index, Some(step.unwrap_or(usize::MAX)));
        true
    }

    /// The state at the present step, or at the outcome if the sentence has no such step.
    pub fn moment(&mut self) -> Option<Moment> {
        let step = self.step?;
        let (course, report) = self.course(self.sentence)?;
        let moment = course.moment(step, report);
        self.step = Some(moment.step);
        Some(moment)
    }

    /// Up to `most` readings of a sentence, in the world that those before it built.
    pub fn readings(&mut self, sentence: usize, most: usize) -> Vec<Reading> {
        self.history.readings(sentence, most)
    }

    /// Why a sentence has no parse, in the world that those before it built.
    pub fn explain(&mut self, sentence: usize) -> Option<Explanation> {
        self.history.explain(sentence)
    }

    fn course(&mut self, sentence: usize) -> Option<(&mut Course, &Report)> {
        if self.course.as_ref().is_none_or(|(own, _)| *own != sentence) {
            self.text().sentence(sentence)?;
            // The old one goes first, since each may be large.
            self.course = None;
            self.course = Some((sentence, self.history.course(sentence)?));
        }
        Some((
            &mut self.course.as_mut()?.1,
            self.history.reports.get(sentence)?,
        ))
    }
}

fn is_interrupted(limits: &Limits) -> bool {
    (limits.interrupt.as_ref()).is_some_and(|flag| flag.load(Ordering::Relaxed))
}
