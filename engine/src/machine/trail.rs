//! The changes that backtracking undoes.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::Machine;
use crate::store::{Record, Tables};
use crate::term::{Address, Atom, Cell, Functor};

#[derive(Clone, Default)]
pub(super) struct Trail {
    /// The address of each variable that was bound, or [`CHANGE`] for the next of `changes`.
    pub entries: Vec<u32>,
    pub changes: Vec<Change>,
}

pub(super) const CHANGE: u32 = u32::MAX;

/// A change other than a binding, with what is needed to undo it.
#[derive(Clone)]
pub(super) enum Change {
    Overwritten(Address, Cell),
    Named(Name, Option<Cell>),
    Assumed(Arc<Record>),
    Withdrawn(Arc<Record>),
    AllAssumptions(Box<Tables<Functor>>),
}

/// The state outside the heap that belongs to one branch of the search.
#[derive(Clone, Default)]
pub(crate) struct World {
    pub assumptions: Tables<Functor>,
    /// Terms of the heap that can be reached by name.
    pub named: FxHashMap<Name, Cell>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub(crate) enum Name {
    /// A variable of `b_setval/2`.
    Global(Atom),
    /// A hidden stream, while it is not selected.
    Stream(i64),
    /// The number of the selected stream.
    SelectedStream,
    /// The linear assumption with this serial number.
    Assumption(i64),
    /// The input of the latest non-terminal that the observer was told of.
    ObservedInput,
    /// The number of the branch's latest event.
    ObservedEvent,
    /// The words that tables refer to by position.
    Input,
    /// How deep the branch is, under iterative deepening.
    Depth,
    /// The words that a non-terminal which may be left-recursive was last given, untabled.
    LastInput(crate::program::PredicateId),
}

impl Machine {
    /// Binds an unbound variable.
    #[inline(always)]
    pub(crate) fn bind(&mut self, variable: Cell, value: Cell) {
        let address = variable.address();
        self.heap[address] = value;
        if address.0 < self.choices.heap_top {
            self.trail.entries.push(address.0 as u32);
        }
        if self.waking.is_possible {
            self.notice_binding(address);
        }
    }

    /// Replaces a cell of the heap, whatever it holds.
    pub(crate) fn overwrite(&mut self, address: Address, value: Cell) {
        let old = std::mem::replace(&mut self.heap[address], value);
        if address.0 < self.choices.heap_top {
            self.note_change(Change::Overwritten(address, old));
        }
    }

    /// Replaces a cell of the heap with a term just copied there, so that backtracking leaves both.
    pub(crate) fn overwrite_for_good(&mut self, address: Address, copy: Cell) {
        self.heap[address] = copy;
        if copy.is_pointer() {
            let top = self.heap.cells.len() as u32;
            let newer = self
                .choices
                .points
                .iter_mut()
                .rev()
                .take_while(|choice| choice.heap_top as usize > address.0);
            newer.for_each(|choice| choice.heap_top = top);
            self.choices.refresh();
        }
    }

    /// Gives a name a term or takes it away, and returns the term that it had.
    pub(crate) fn set_named(&mut self, name: Name, value: Option<Cell>) -> Option<Cell> {
        let old = self.world.set(name, value);
        self.note_change(Change::Named(name, old));
        old
    }

    /// Makes `named` all that there is of the names that `is_included` accepts.
    pub(super) fn replace_named(
        &mut self,
        named: FxHashMap<Name, Cell>,
        is_included: impl Fn(Name) -> bool,
    ) {
        let names = self.world.named.keys().copied();
        let gone: Vec<_> = names
            .filter(|name| is_included(*name) && !named.contains_key(name))
            .collect();
        gone.into_iter()
            .for_each(|name| _ = self.set_named(name, None));
        named
            .into_iter()
            .for_each(|(name, term)| _ = self.set_named(name, Some(term)));
    }

    pub(super) fn note_change(&mut self, change: Change) {
        self.trail.entries.push(CHANGE);
        self.trail.changes.push(change);
    }

    /// Undoes all but the first `length` entries of the trail.
    #[inline(always)]
    pub(super) fn undo_to(&mut self, length: usize) {
        while self.trail.entries.len() > length {
            match self.trail.entries.pop() {
                Some(CHANGE) | None => self.undo_change(),
                Some(entry) => {
                    let address = Address(entry as usize);
                    self.heap[address] = Cell::reference(address);
                }
            }
        }
    }

    #[inline(never)]
    fn undo_change(&mut self) {
        let world = &mut self.world;
        match self.trail.changes.pop().expect("every mark has its change") {
            Change::Overwritten(address, old) => self.heap[address] = old,
            Change::Named(name, old) => {
                world.set(name, old);
                if name == Name::Depth {
                    self.output.is_repeated = super::strategy::is_repeated(old);
                }
            }
            Change::Assumed(record) => world.assumptions.remove(record.functor(), &record),
            Change::Withdrawn(record) => world.assumptions.insert(record.functor(), &record),
            Change::AllAssumptions(old) => world.assumptions = *old,
        }
    }
}

impl Trail {
    /// How many of `changes` come before this position of `entries`.
    pub fn changes_before(&self, position: usize) -> usize {
        self.changes.len()
            - self.entries[position..]
                .iter()
                .filter(|&&entry| entry == CHANGE)
                .count()
    }
}

impl World {
    fn set(&mut self, name: Name, value: Option<Cell>) -> Option<Cell> {
        match value {
            Some(value) => self.named.insert(name, value),
            None => self.named.remove(&name),
        }
    }
}
