//! The search for other readings of recent sentences, under which a new one can be accepted.
//!
//! Plain backtracking would spend all its time on the combinations of the newest ambiguous
//! sentences, and never reach an older one. So the search first tries changing one sentence at a
//! time, newest first, and only then the combinations. Both phases are bounded, since most
//! sentences without a reading are simply wrong.

use crate::allowance::Allowance;
use crate::discourse::visible;
use crate::reader::Reader;
use crate::tokens::Tokens;
use crate::{Fact, Reading, World};

/// How many other readings of each sentence are tried on their own.
const SINGLE_CHANGES: usize = 64;

/// How many readings in all are tried in combination.
const COMBINED_CHANGES: usize = 1024;

/// Each sentence's single changes, and then the combinations, may take this many steps, and this
/// many times what the sentences took at first.
const BASE_STEPS: u64 = 500_000;
const STEPS_FACTOR: u64 = 16;

/// A sentence that takes part in the search.
pub(crate) struct Utterance<'a> {
    pub number: usize,
    pub tokens: &'a Tokens,
    pub ordinal: usize,
    pub steps: u64,
}

/// All that a report needs from the machine while it stands at a reading.
pub(crate) struct Interpretation {
    pub reading: Reading,
    pub added: Vec<(i64, Fact)>,
    pub removed: Vec<(i64, Fact)>,
    pub world: Option<World>,
    /// Which of the grammar's solutions this is, from 0.
    pub ordinal: usize,
    pub has_alternatives: bool,
    pub output: String,
}

impl Interpretation {
    pub fn of(reader: &Reader, tokens: &Tokens, ordinal: usize, with_world: bool) -> Self {
        let (added, removed) = reader.machine.assumption_changes();
        Self {
            reading: reader.guided_reading(tokens),
            added: visible(reader, added),
            removed: visible(reader, removed),
            world: with_world.then(|| World::new(visible(reader, reader.machine.assumptions()))),
            ordinal,
            has_alternatives: reader.machine.has_alternatives(),
            output: reader.transcript.take(),
        }
    }
}

pub(crate) struct Search<'a> {
    reader: &'a mut Reader,
    /// The accepted sentences of the window, and last the new one.
    utterances: &'a [Utterance<'a>],
    with_world: bool,
    /// One for each utterance that is now a query of the machine: its new reading, if it has one.
    stack: Vec<Option<Interpretation>>,
}

impl<'a> Search<'a> {
    pub fn new(reader: &'a mut Reader, utterances: &'a [Utterance<'a>], with_world: bool) -> Self {
        Self {
            reader,
            utterances,
            with_world,
            stack: Vec::new(),
        }
    }

    /// Gives each utterance's new reading, or none where it was not read again. If the search
    /// fails, the machine is as it was.
    pub fn run(mut self, allowance: &Allowance) -> Option<Vec<Option<Interpretation>>> {
        if self.utterances.len() < 2 {
            return None;
        }
        let snapshot = self.reader.machine.save();
        for phase in [Self::change_one, Self::change_several] {
            self.stack = self.utterances[1..].iter().map(|_| None).collect();
            if phase(&mut self, allowance) {
                return Some(self.stack);
            }
            self.reader.machine.restore(&snapshot);
            self.reader.transcript.take();
        }
        None
    }

    /// Tries the other readings of each sentence, with the first reading of all that follow it.
    fn change_one(&mut self, allowance: &Allowance) -> bool {
        for pivot in (0..self.stack.len()).rev() {
            let share = self.share_of(allowance);
            for _ in 0..SINGLE_CHANGES {
                if !self.retry_top(&share) {
                    break;
                }
                while self.read_next(&share) {
                    if self.is_complete() {
                        return true;
                    }
                }
                self.abandon_down_to(pivot + 1);
            }
            self.abandon_down_to(pivot);
        }
        false
    }

    /// Backtracks through the window as Prolog would.
    fn change_several(&mut self, allowance: &Allowance) -> bool {
        let share = self.share_of(allowance);
        let mut goes_forward = false;
        for _ in 0..COMBINED_CHANGES {
            goes_forward = match goes_forward {
                true => self.read_next(&share),
                false if self.stack.is_empty() => break,
                false => self.retry_top(&share),
            };
            if self.is_complete() {
                return true;
            }
        }
        false
    }

    fn share_of(&self, allowance: &Allowance) -> Allowance {
        let at_first: u64 = self.utterances.iter().map(|u| u.steps).sum();
        allowance.at_most(BASE_STEPS + STEPS_FACTOR * at_first, &self.reader.machine)
    }

    fn is_complete(&self) -> bool {
        self.stack.len() == self.utterances.len()
    }

    /// Moves the newest query to its next reading, or pops it. An error or a limit in a reading
    /// that nobody asked for only ends that line of search.
    fn retry_top(&mut self, allowance: &Allowance) -> bool {
        let Some(previous) = self.stack.pop() else {
            return false;
        };
        let first = self.utterances[self.stack.len()].ordinal;
        let ordinal = previous.map_or(first, |previous| previous.ordinal) + 1;
        let Utterance { number, tokens, .. } = self.utterances[self.stack.len()];
        let found = matches!(self.reader.next_wanted(number, tokens, allowance), Ok(true));
        self.push_if(found, ordinal)
    }

    /// Reads the utterance after the newest query.
    fn read_next(&mut self, allowance: &Allowance) -> bool {
        let Utterance { number, tokens, .. } = self.utterances[self.stack.len()];
        let found = self.reader.begin(number, tokens, allowance).is_ok();
        self.push_if(found, 0)
    }

    fn push_if(&mut self, found: bool, ordinal: usize) -> bool {
        if found {
            let tokens = self.utterances[self.stack.len()].tokens;
            let interpretation = Interpretation::of(self.reader, tokens, ordinal, self.with_world);
            self.stack.push(Some(interpretation));
        }
        self.reader.transcript.take();
        found
    }

    fn abandon_down_to(&mut self, queries: usize) {
        while self.stack.len() > queries {
            self.stack.pop();
            self.reader.abandon();
        }
    }
}
