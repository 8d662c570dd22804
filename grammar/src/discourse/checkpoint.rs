//! Going back to an earlier point of a discourse, and reading on from there as before.

use std::collections::VecDeque;

use hornbook_engine::{Limits, Snapshot};

use super::{Continuation, Course, Discourse, Entry};
use crate::reader::Reader;
use crate::tokens::Tokens;
use crate::{Grammar, Parser, Report, World};

/// A discourse between two sentences.
pub(crate) struct Checkpoint {
    /// How many sentences have been read.
    pub sentences: usize,
    /// There is none once sentences stand alone.
    state: Option<State>,
}

/// The parts of a [`Continuation`] that change.
struct State {
    snapshot: Snapshot,
    window: VecDeque<Entry>,
    committed: World,
    spent: VecDeque<(usize, String)>,
}

impl Discourse {
    pub(crate) fn checkpoint(&self) -> Checkpoint {
        Checkpoint {
            sentences: self.sentences,
            state: match &self.course {
                Course::Continued(own) => Some(State {
                    snapshot: own.reader.machine.save(),
                    window: own.window.clone(),
                    committed: own.committed.clone(),
                    spent: own.spent.clone(),
                }),
                Course::Separate(_) => None,
            },
        }
    }

    pub(crate) fn resume(grammar: &Grammar, limits: Limits, checkpoint: &Checkpoint) -> Self {
        let course = match &checkpoint.state {
            Some(state) => {
                let mut reader = Reader::new(grammar);
                reader.machine.restore(&state.snapshot);
                Course::Continued(Box::new(Continuation {
                    reader,
                    limits,
                    lists_world: false,
                    window: state.window.clone(),
                    committed: state.committed.clone(),
                    spent: state.spent.clone(),
                }))
            }
            None => Course::Separate(Box::new(Parser::new(grammar, limits))),
        };
        Self {
            grammar: grammar.clone(),
            course,
            sentences: checkpoint.sentences,
        }
    }

    pub(crate) fn limit(&mut self, limits: Limits) {
        match &mut self.course {
            Course::Continued(own) => own.limits = limits,
            Course::Separate(parser) => **parser = Parser::new(&self.grammar, limits),
        }
    }

    /// Its machine, unless its sentences stand alone.
    pub(crate) fn reader(&mut self) -> Option<&mut Reader> {
        match &mut self.course {
            Course::Continued(own) => Some(&mut own.reader),
            Course::Separate(_) => None,
        }
    }

    /// Passes a sentence that is known not to be accepted. Reading it again could take long, or
    /// end otherwise if it was stopped by the clock or by hand.
    pub(crate) fn pass(&mut self, report: &Report) {
        self.sentences += 1;
        if let Course::Continued(own) = &mut self.course {
            own.window.push_back(Entry {
                report: report.clone(),
                tokens: Tokens(Vec::new()),
                ordinal: 0,
                has_alternatives: false,
                steps: 0,
            });
            own.settle();
        }
    }
}
