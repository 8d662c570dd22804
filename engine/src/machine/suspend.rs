//! Setting a branch of the search aside, to be taken up later or elsewhere.

use std::sync::Arc;

use super::assumptions::Changes;
use super::choices::Hidden;
use super::frames::Continuation;
use super::trail::Change;
use super::{Callee, Machine, Name};
use crate::program::{Code, CodeAddress};
use crate::store::Tables;
use crate::term::{Cell, Functor, Term, atoms};

/// What remained to do for one solution of a query, with its assumptions and streams.
#[derive(Clone)]
pub struct Branch {
    code: Arc<Code>,
    /// A compound of the query, the hidden arguments, the call's arguments, the named terms, and the
    /// live slots of each frame. One term keeps what they share.
    cells: Term,
    callee: Callee,
    names: Vec<Name>,
    /// Where each frame goes on, outermost first.
    continuations: Vec<CodeAddress>,
    assumptions: Tables<Functor>,
    /// How they differ from those that its query began with.
    changes: Changes,
}

impl Branch {
    /// Roughly how many cells it takes.
    pub(super) fn size(&self) -> usize {
        let (added, removed) = &self.changes;
        self.cells.size() + self.continuations.len() + added.len() + removed.len() + 32
    }
}

impl Machine {
    /// Takes away the branch that a [paused](super::Outcome::Paused) machine was on. Running again
    /// goes on with the next alternative, as if the branch had failed.
    ///
    /// Nothing is taken if the machine is not paused, or if the branch cannot do without the
    /// alternatives around it: before a cut, or inside a condition, a negation, `findall/3`,
    /// `catch/3` or a tabled call.
    pub fn suspend(&mut self) -> Option<Branch> {
        if self.resume != CodeAddress::DISPATCH || self.queries.is_empty() || self.is_enclosed() {
            return None;
        }
        self.resume = CodeAddress::FAIL;
        Some(self.capture())
    }

    /// Puts a copy of a branch on top of the other queries, as a query of its own. It sees the
    /// assumptions and streams that it was suspended with, and this machine's dynamic clauses.
    ///
    /// # Panics
    ///
    /// If the branch was suspended by a machine with other code.
    pub fn resume(&mut self, branch: &Branch) {
        assert!(
            Arc::ptr_eq(&self.code, &branch.code),
            "the branch belongs to another program"
        );
        let cells = self.copy_branch(branch);
        self.push_query(cells[0]);
        let replaced = std::mem::replace(&mut self.world.assumptions, branch.assumptions.clone());
        self.world.assumptions.follow(&replaced);
        self.note_change(Change::AllAssumptions(Box::new(replaced)));
        self.enter_branch(branch, &cells[1..]);
    }

    /// Whether the pending call's branch cannot do without the alternatives around it.
    pub(super) fn is_enclosed(&self) -> bool {
        let choices = self.query_choices();
        let bottom = self.choices.level() - choices.len();
        let is_level = |&cell: &Cell| self.heap.deref(cell).is_level();
        let encloses = |continuation: Continuation| {
            let clause = self.code.clause_at(continuation.address);
            self.live_slots(continuation).any(|cell| is_level(&cell))
                || clause
                    .is_some_and(|clause| self.code[self.code[clause].predicate].traits.keeps_state)
        };
        self.filling().is_some()
            || self.bags.last().is_some_and(|&(level, _)| level > bottom)
            || self.registers.0[..self.pending.functor.arity()]
                .iter()
                .any(is_level)
            || self.frames.chain(self.frames.current).any(encloses)
            || choices
                .iter()
                .rev()
                .any(|choice| self.is_running_catch(choice))
    }

    /// A copy of the branch that is about to make the pending call.
    pub(super) fn capture(&mut self) -> Branch {
        let mut frames: Vec<_> = self.frames.chain(self.frames.current).collect();
        frames.reverse();
        // A copy of the input would not lie side by side.
        let named = self
            .world
            .named
            .iter()
            .filter(|(name, _)| **name != Name::Input);
        let (names, named): (Vec<Name>, Vec<Cell>) = named.unzip();
        let mut cells = vec![
            self.answer().cell(),
            self.hidden.stream,
            self.hidden.derivation,
        ];
        cells.extend(&self.registers.0[..self.pending.functor.arity()]);
        cells.extend(named);
        cells.extend(frames.iter().flat_map(|&frame| self.live_slots(frame)));
        let all = self.heap.compound(atoms::TRUE, &cells);
        Branch {
            code: Arc::clone(&self.code),
            cells: self.heap.view(all).to_shared_term(),
            callee: self.pending,
            names,
            continuations: frames.iter().map(|frame| frame.address).collect(),
            assumptions: self.world.assumptions.clone(),
            changes: self.query_changes(),
        }
    }

    /// Takes up a branch of the top query, with the machine at that query's bottom.
    pub(super) fn resume_in_place(&mut self, branch: &Branch, goal: Cell) {
        let cells = self.copy_branch(branch);
        self.unify(goal, cells[0]);
        let (added, removed) = &branch.changes;
        removed.iter().for_each(|record| self.withdraw(record));
        for record in added {
            self.world.assumptions.insert(record.functor(), record);
            self.note_change(Change::Assumed(Arc::clone(record)));
        }
        self.frames.current = Continuation::SOLUTION;
        self.enter_branch(branch, &cells[1..]);
    }

    fn live_slots(
        &self,
        Continuation { frame, address }: Continuation,
    ) -> impl Iterator<Item = Cell> {
        let live = self.code.frame_map(address).live.iter();
        live.map(move |&slot| self.frames.cells[frame.position(slot)])
    }

    fn copy_branch(&mut self, branch: &Branch) -> Vec<Cell> {
        let all = self.copy_in(&branch.cells);
        self.heap.view(all).argument_cells().to_vec()
    }

    fn enter_branch(&mut self, branch: &Branch, cells: &[Cell]) {
        let mut cells = cells.iter().copied();
        let mut next = || cells.next().expect("a branch holds all that it counts");
        self.hidden = Hidden {
            stream: next(),
            derivation: next(),
        };
        self.pending = branch.callee;
        self.registers.0[..branch.callee.functor.arity()].fill_with(&mut next);
        self.replace_named(
            branch.names.iter().map(|&name| (name, next())).collect(),
            |_| true,
        );
        for &address in &branch.continuations {
            let map = branch.code.frame_map(address);
            self.frames.allocate(map.slots, self.choices.protected);
            map.live.iter().for_each(|&slot| self.frames[slot] = next());
            self.frames.current.address = address;
        }
    }
}
