//! The stack of queries: asking, running, abandoning and committing.
//!
//! Each query has a choice point at its bottom, which failure and exceptions do not pass. A query
//! that is asked while the one below stands at a solution continues it, as a conjunction would.

use std::sync::Arc;

use super::choices::{Choice, Retry};
use super::frames::Continuation;
use super::strategy::Course;
use super::tabling::Memo;
use super::{Callee, Limit, LimitKind, Machine, Name, Strategy};
use crate::compile::scan;
use crate::load::Request;
use crate::program::CodeAddress;
use crate::store::Store;
use crate::term::{Atom, Cell, Term, TermRef, atoms};

/// Why a machine has stopped.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Outcome {
    /// The top query has a solution. Running again looks for the next.
    Solution,
    /// The top query has no more solutions, and has been removed.
    Exhausted,
    /// The steps are used up. Running again goes on from here.
    Paused,
    /// A limit was reached. The query is still there, to be abandoned or given more room.
    Limit(Limit),
    /// The top query raised this term and did not catch it. The query has been removed.
    Error(Term),
    /// The top query called `halt/1` with this status, and has been removed.
    Halt(i32),
}

/// Why the run loop has ended.
pub(crate) enum Stop {
    Solution,
    Exhausted,
    Paused,
    OutOfMemory,
    /// Memory ran out in the middle of a step, which cannot be taken up again.
    Overflow,
    Error(Term),
    Halt(i32),
    /// The code has to change, which it cannot while the loop is reading it.
    Load(Box<Request>),
}

#[derive(Clone)]
pub(super) struct Query {
    /// The level of its bottom choice point.
    level: usize,
    /// How to go on with the query below.
    resume_below: CodeAddress,
    pending_below: Callee,
    captures_below: usize,
    /// The store at its latest solution, or when it was asked.
    store: Store,
    overflowed: bool,
    pub strategy: Strategy,
    pub course: Course,
    pub memo: Option<Arc<Memo>>,
}

impl Query {
    /// The memory that its tables and waiting branches take.
    pub fn bytes(&self) -> usize {
        self.course.bytes() + self.memo.as_ref().map_or(0, |memo| memo.bytes)
    }
}

impl Machine {
    /// Puts a query on top of the others. If the one below stands at a solution, the new one
    /// starts with that solution's assumptions and streams.
    pub fn ask(&mut self, goal: TermRef<'_>) {
        let found = scan::scan(&self.code, atoms::USER, goal);
        self.prepare_for(goal, &found.called);
        if self.strategy == Strategy::Forward && !self.loading.is_under_way() {
            self.require_libraries(&[Atom::new("bottom_up")]);
        }
        for functor in found.assumed {
            self.world.assumptions.declare(functor, functor.arity());
        }
        let goal = self.heap.instantiate(&goal.to_term());
        self.push_query(goal);
        self.set_course();
        self.is_endless = false;
        self.registers.0[0] = goal;
    }

    /// Looks for the top query's next solution, for at most this many steps. Without a query the
    /// outcome is [`Outcome::Exhausted`].
    pub fn run(&mut self, steps: u64) -> Outcome {
        self.run_slice(steps, false)
    }

    /// As [`Machine::run`], but it may also pause after a collection.
    pub(super) fn run_slice(&mut self, steps: u64, pauses_after_collection: bool) -> Outcome {
        let deadline = self.steps().saturating_add(steps);
        loop {
            match self.queries.last() {
                None => return Outcome::Exhausted,
                Some(query) if query.overflowed => return self.limit(LimitKind::Memory),
                Some(_) => {}
            }
            self.meter.deadline = deadline;
            self.meter.pauses_after_collection = pauses_after_collection;
            self.meter.drain();
            self.is_steered = self.needs_steering();
            self.waking.is_possible = self.code.has_constraints;
            self.execute(&Arc::clone(&self.code));
            let stop = std::mem::replace(&mut self.stop, Stop::Paused);
            if let Some(outcome) = self.conclude(stop) {
                return outcome;
            }
        }
    }

    /// The top query's goal, as far as it is instantiated. Without a query it is `[]`.
    pub fn answer(&self) -> TermRef<'_> {
        let goal = self
            .query_choice()
            .and_then(|choice| self.choices.saved_by(choice).last());
        self.heap.view(goal.copied().unwrap_or(Cell::NIL))
    }

    /// Whether the top query has left a choice point, and so may have another solution.
    pub fn has_alternatives(&self) -> bool {
        self.queries
            .last()
            .is_some_and(|query| self.choices.level() > query.level + 1 || query.course.has_more())
    }

    /// How many queries there are.
    pub fn depth(&self) -> usize {
        self.queries.len()
    }

    /// Removes the top query, and undoes its bindings and assumptions. What it has asserted stays.
    pub fn abandon(&mut self) {
        let Some(query) = self.queries.pop() else {
            return;
        };
        self.unwind_to(query.level - self.choices.dropped);
        self.choices.pop();
        self.choices.drop_stale_searches();
        self.output.drop_captures(query.captures_below);
        (self.resume, self.pending) = (query.resume_below, query.pending_below);
    }

    /// Puts dynamic clauses, globals, operators and flags back as they were at the top query's
    /// latest solution, or before it ran if it has had none.
    pub fn rewind_store(&mut self) {
        if let Some(query) = self.queries.last() {
            self.store = query.store.clone();
        }
    }

    /// Accepts the solutions of all but the newest `keep` queries for good. Their assumptions
    /// stay, their alternatives go, and so in time does the memory that only they used.
    pub fn commit(&mut self, keep: usize) {
        let committed = self.queries.len().saturating_sub(keep);
        if committed == 0 {
            return;
        }
        self.queries.drain(..committed);
        let first_kept = self
            .queries
            .first()
            .map_or(self.choices.level(), |query| query.level);
        if keep == 0 {
            (self.resume, self.frames.current) = (CodeAddress::FAIL, Continuation::SOLUTION);
        }
        self.drop_choices_below(first_kept - self.choices.dropped);
        // Collecting early keeps the heap, and so a snapshot, in proportion to what is left.
        if self.cells_in_use() > 2 * self.meter.survivors + 4096 {
            self.collect_garbage(&Arc::clone(&self.code), self.live_registers());
        }
    }

    /// Starts a query that will call register 0.
    pub(super) fn push_query(&mut self, goal: Cell) {
        let live = self.live_registers();
        self.queries.push(Query {
            level: self.choices.level(),
            resume_below: self.resume,
            pending_below: self.pending,
            captures_below: self.output.captures(),
            store: self.store.clone(),
            overflowed: false,
            strategy: Strategy::DepthFirst,
            course: Course::Direct,
            memo: None,
        });
        self.registers.0[live] = goal;
        self.push_choice(Retry::Query, live + 1, self.frames.current);
        if self.world.named.contains_key(&Name::Input) {
            self.set_named(Name::Input, None);
        }
        self.frames.current = Continuation::SOLUTION;
        (self.resume, self.pending) = (CodeAddress::DISPATCH, Callee::QUERY);
        (self.site, self.interpreted) = (CodeAddress::FAIL, None);
    }

    /// How many registers matter while the machine is stopped.
    pub(super) fn live_registers(&self) -> usize {
        if self.resume == CodeAddress::DISPATCH {
            self.pending.functor.arity()
        } else {
            0
        }
    }

    pub(super) fn query_choice(&self) -> Option<&Choice> {
        self.query_choices().first()
    }

    /// The top query's choice points, from its bottom one up.
    pub(super) fn query_choices(&self) -> &[Choice] {
        self.queries.last().map_or(&[], |query| {
            &self.choices.points[query.level - self.choices.dropped..]
        })
    }

    /// Makes the run loop end.
    pub(crate) fn stop(&mut self, stop: Stop) -> CodeAddress {
        self.stop = stop;
        CodeAddress::STOP
    }

    /// Prepares to go on after a stop, and returns its outcome unless the caller need not know.
    fn conclude(&mut self, stop: Stop) -> Option<Outcome> {
        self.resume = CodeAddress::DISPATCH;
        match stop {
            Stop::Exhausted if self.take_up_more() => return None,
            Stop::Solution if self.is_old_solution() => {
                self.resume = CodeAddress::FAIL;
                return None;
            }
            _ => {}
        }
        let query = self
            .queries
            .last_mut()
            .expect("the loop runs only for a query");
        let ended = match stop {
            Stop::Solution => {
                (query.store, self.resume) = (self.store.clone(), CodeAddress::FAIL);
                return Some(Outcome::Solution);
            }
            Stop::Paused => return Some(Outcome::Paused),
            Stop::OutOfMemory => return Some(self.limit(LimitKind::Memory)),
            Stop::Overflow => {
                (query.overflowed, self.resume) = (true, CodeAddress::FAIL);
                let outcome = self.limit(LimitKind::Memory);
                self.frames.current = Continuation::SOLUTION;
                return Some(outcome);
            }
            Stop::Load(request) => {
                self.resume = CodeAddress::PROCEED;
                self.resume = self.serve(&request);
                return None;
            }
            Stop::Exhausted => Outcome::Exhausted,
            Stop::Error(ball) => Outcome::Error(ball),
            Stop::Halt(status) => Outcome::Halt(status),
        };
        self.abandon();
        Some(ended)
    }

    /// Drops the choice points from the second up to this index, with their part of the trail.
    fn drop_choices_below(&mut self, index: usize) {
        let (choices, trail) = (&mut self.choices, &mut self.trail);
        let entries = choices
            .points
            .get(index)
            .map_or(trail.entries.len(), |kept| kept.trail_top as usize);
        let saved = choices.points[index - 1].saved_end;
        trail.changes.drain(..trail.changes_before(entries));
        trail.entries.drain(..entries);
        choices.saved.truncate(choices.newest().saved_end as usize);
        choices.saved.drain(..saved as usize);
        choices.points.drain(1..index);
        choices.dropped += index - 1;
        choices
            .searches
            .retain(|&(level, _)| level > choices.dropped);
        for choice in &mut choices.points[1..] {
            choice.trail_top -= entries as u32;
            choice.saved_end -= saved;
        }
        choices.refresh();
    }
}
