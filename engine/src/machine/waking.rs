//! Waking the goals that wait on a variable, once it is bound.
//!
//! Binding only takes note. Code that is compiled for a program with constraints has a `Wake`
//! instruction before each step that could tell, and that calls `'$wake'/1`. Other programs have none.

use super::{Machine, Port};
use crate::program::{Code, CodeAddress, PredicateId};
use crate::term::{Address, Cell, atoms, home_of};

#[derive(Default)]
pub(super) struct Waking {
    pub is_possible: bool,
    /// The attributed variables that were bound since the last waking. Backtracking does not take
    /// them off, so some may be unbound again, or gone.
    pub bound: Vec<Address>,
}

impl Machine {
    /// Notes that the variable at an address has just been bound.
    #[cold]
    #[inline(never)]
    pub(super) fn notice_binding(&mut self, address: Address) {
        if home_of(&self.heap.cells, address).is_none() {
            return;
        }
        let value = self.heap[address];
        if value.is_variable() && home_of(&self.heap.cells, value.address()).is_none() {
            // A plain variable takes the attributes on, and that concerns no goal.
            self.heap[address] = Cell::reference(address);
            self.bind(value, Cell::reference(address));
        } else {
            self.waking.bound.push(address);
        }
    }

    /// Calls what has to be woken, if anything, and then goes on at `next`.
    #[inline(never)]
    pub(super) fn wake(
        &mut self,
        code: &Code,
        site: CodeAddress,
        next: CodeAddress,
    ) -> CodeAddress {
        self.site = site;
        let Some(woken) = self.take_woken() else {
            return next;
        };
        self.registers.0[0] = woken;
        self.frames.current.address = next;
        self.call(code, PredicateId::WAKE, site)
    }

    /// A list of `Value-Attributes` for the variables that have been bound, unless there are none.
    pub(super) fn take_woken(&mut self) -> Option<Cell> {
        let mut bound = std::mem::take(&mut self.waking.bound);
        let cells = &self.heap.cells;
        bound.retain(|&at| home_of(cells, at).is_some() && cells[at.0] != Cell::reference(at));
        bound.sort_unstable();
        bound.dedup();
        let pair = |at: Address| {
            self.report(Port::Wake, self.heap[at]);
            (self.heap).compound(atoms::MINUS, &[self.heap[at], self.heap[at + 2]])
        };
        let pairs: Vec<_> = bound.into_iter().map(pair).collect();
        (!pairs.is_empty()).then(|| self.heap.list(pairs))
    }
}
