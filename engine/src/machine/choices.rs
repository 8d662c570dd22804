//! Choice points, cuts and backtracking.

use super::frames::{Continuation, Frame};
use super::search::Search;
use super::{Machine, Port, Stop};
use crate::program::{Candidates, CandidatesId, Code, CodeAddress};
use crate::term::{Cell, atoms};

/// A state to come back to, and what to try there.
#[derive(Clone, Copy)]
pub(super) struct Choice {
    pub retry: Retry,
    pub continuation: Continuation,
    pub hidden: Hidden,
    /// The newest frame that this choice point or an older one can return to.
    pub protected: Frame,
    pub heap_top: u32,
    pub trail_top: u32,
    /// Its registers are the `saved_count` cells of [`Choices::saved`] that end here.
    pub saved_end: u32,
    pub saved_count: u32,
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(super) enum Retry {
    Clauses(CandidatesId),
    /// As `Clauses`, and tell the observer.
    ObservedClauses(CandidatesId),
    /// The next arm of a disjunction, which is at the continuation's address.
    Arm,
    /// More assumptions or dynamic clauses, by the newest of [`Choices::searches`].
    Search,
    /// The next answer of a table.
    Answers,
    /// Nothing: a soft cut has disabled it.
    Nothing,
    /// Nothing, but an exception can come back here.
    Catch,
    /// Nothing, but tell the observer that the saved goal is redone or has failed.
    Report(Port),
    /// The bottom of a query, whose goal is the last saved register.
    Query,
}

/// The arguments that every predicate has without naming them. A choice point saves them as it
/// does the others, so changing them needs no trail.
#[derive(Clone, Copy)]
pub(crate) struct Hidden {
    /// The contents of the selected stream.
    pub stream: Cell,
    /// The log of the derivation, newest first, or `false` when none is being kept.
    pub derivation: Cell,
}

impl Hidden {
    pub const NO_DERIVATION: Cell = Cell::atom(atoms::FALSE);
}

#[derive(Clone)]
pub(super) struct Choices {
    /// The first stands for everything that is committed, and is never tried.
    pub points: Vec<Choice>,
    /// Longer than the part in use.
    pub saved: Vec<Cell>,
    /// The state of each `Search` choice point, with its level. A cut leaves some behind.
    pub searches: Vec<(usize, Search)>,
    /// How many points have been dropped from the bottom. Levels count them.
    pub dropped: usize,
    /// How many points there were when the running clause was called.
    pub at_entry: usize,
    /// Copies from the newest point.
    pub heap_top: usize,
    pub protected: Frame,
}

impl Choices {
    /// The level that the next choice point will have.
    #[inline(always)]
    pub fn level(&self) -> usize {
        self.points.len() + self.dropped
    }

    #[inline(always)]
    pub fn newest(&self) -> &Choice {
        self.points
            .last()
            .expect("the first choice point always stays")
    }

    /// Keeps only the oldest `count` points.
    #[inline(always)]
    pub fn cut(&mut self, count: usize) {
        self.points.truncate(count);
        self.refresh();
    }

    #[inline(always)]
    pub fn pop(&mut self) {
        self.points.pop();
        self.refresh();
    }

    #[inline(always)]
    pub fn refresh(&mut self) {
        let &Choice {
            heap_top,
            protected,
            ..
        } = self.newest();
        (self.heap_top, self.protected) = (heap_top as usize, protected);
    }

    pub fn soft_cut(&mut self, index: usize) {
        if index + 1 == self.points.len() {
            self.pop();
        } else {
            self.points[index].retry = Retry::Nothing;
        }
    }

    pub fn saved_by(&self, choice: &Choice) -> &[Cell] {
        &self.saved[(choice.saved_end - choice.saved_count) as usize..choice.saved_end as usize]
    }

    /// Forgets the searches whose choice points are gone.
    pub fn drop_stale_searches(&mut self) {
        let level = self.level();
        while self.searches.pop_if(|(own, _)| *own >= level).is_some() {}
    }
}

/// This many registers are saved and restored in one piece, whether or not all are needed.
pub(super) const BLOCK: usize = 8;

impl Machine {
    /// Leaves a choice point that saves the first `count` registers.
    #[inline(always)]
    pub(super) fn push_choice(&mut self, retry: Retry, count: usize, continuation: Continuation) {
        let choices = &mut self.choices;
        let start = choices.newest().saved_end as usize;
        match choices.saved.get_mut(start..start + BLOCK) {
            Some(block) if count <= BLOCK => block.copy_from_slice(&self.registers.0[..BLOCK]),
            _ => save_slowly(
                &mut choices.saved,
                start,
                &self.registers.0[..count.max(BLOCK)],
            ),
        }
        choices.heap_top = self.heap.cells.len();
        choices.protected = choices.protected.max(continuation.frame);
        choices.points.push(Choice {
            retry,
            continuation,
            hidden: self.hidden,
            protected: choices.protected,
            heap_top: choices.heap_top as u32,
            trail_top: self.trail.entries.len() as u32,
            saved_end: (start + count) as u32,
            saved_count: count as u32,
        });
    }

    /// Enters the first of a call's candidates, with a choice point for the others.
    #[inline(always)]
    pub(super) fn try_clauses(
        &mut self,
        candidates: Candidates,
        arity: impl FnOnce() -> usize,
    ) -> CodeAddress {
        self.choices.at_entry = self.choices.points.len();
        if let Some(rest) = candidates.rest {
            self.push_choice(Retry::Clauses(rest), arity(), self.frames.current);
        }
        candidates.first
    }

    /// Goes back to the state of the newest choice point, which stays.
    #[inline(always)]
    pub(super) fn rewind(&mut self) -> Retry {
        let choice = *self.choices.newest();
        self.undo_to(choice.trail_top as usize);
        self.heap.cells.truncate(choice.heap_top as usize);
        self.frames.current = choice.continuation;
        self.hidden = choice.hidden;
        let (start, count) = (
            (choice.saved_end - choice.saved_count) as usize,
            choice.saved_count as usize,
        );
        match self.choices.saved.get(start..start + BLOCK) {
            Some(block) if count <= BLOCK => self.registers.0[..BLOCK].copy_from_slice(block),
            _ => self.registers.0[..count].copy_from_slice(self.choices.saved_by(&choice)),
        }
        choice.retry
    }

    /// Where to go on after a failure.
    #[inline(always)]
    pub(super) fn backtrack(&mut self, code: &Code) -> CodeAddress {
        match self.rewind() {
            Retry::Clauses(id) => {
                let candidates = code.candidates.get(id);
                let newest = self.choices.points.len() - 1;
                self.choices.at_entry = newest;
                match candidates.rest {
                    Some(rest) => self.choices.points[newest].retry = Retry::Clauses(rest),
                    None => self.choices.pop(),
                }
                candidates.first
            }
            Retry::Arm => {
                self.choices.pop();
                self.frames.current.address
            }
            other => self.retry_rarely(code, other),
        }
    }

    #[inline(never)]
    fn retry_rarely(&mut self, code: &Code, retry: Retry) -> CodeAddress {
        if retry == Retry::Query {
            return self.stop(Stop::Exhausted);
        }
        let count = self.choices.newest().saved_count as usize;
        self.choices.drop_stale_searches();
        self.choices.pop();
        match retry {
            Retry::Search => {
                let (_, search) = self.choices.searches.pop().expect("its search was kept");
                self.search(code, search)
            }
            Retry::ObservedClauses(id) => {
                self.try_observed_clauses(code, code.candidates.get(id), count)
            }
            Retry::Answers => self.retry_answers(),
            Retry::Report(port) => {
                self.report_retry(port);
                CodeAddress::FAIL
            }
            _ => CodeAddress::FAIL,
        }
    }
}

#[inline(never)]
fn save_slowly(saved: &mut Vec<Cell>, start: usize, registers: &[Cell]) {
    let end = start + registers.len();
    if saved.len() < end {
        saved.resize(end + 32 * BLOCK, Cell::NIL);
    }
    saved[start..end].copy_from_slice(registers);
}

impl Default for Hidden {
    fn default() -> Self {
        Self {
            stream: Cell::NIL,
            derivation: Self::NO_DERIVATION,
        }
    }
}

impl Default for Choices {
    fn default() -> Self {
        let committed = Choice {
            retry: Retry::Query,
            continuation: Continuation::SOLUTION,
            hidden: Hidden::default(),
            protected: Frame::NONE,
            heap_top: 0,
            trail_top: 0,
            saved_end: 0,
            saved_count: 0,
        };
        Self {
            points: vec![committed],
            saved: Vec::new(),
            searches: Vec::new(),
            dropped: 0,
            at_entry: 1,
            heap_top: 0,
            protected: Frame::NONE,
        }
    }
}
