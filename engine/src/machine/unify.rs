//! Unification without the occurs check. It ends on cyclic terms.

use super::Machine;
use crate::term::{Address, Cell, PairGuard, Tag};

impl Machine {
    /// On failure some bindings may remain, for backtracking to undo.
    #[inline(always)]
    pub(crate) fn unify(&mut self, left: Cell, right: Cell) -> bool {
        let (left, right) = (self.heap.deref(left), self.heap.deref(right));
        self.unify_simple(left, right)
            .unwrap_or_else(|| self.unify_structures(left, right))
    }

    /// Unifies with an atom or a small integer.
    #[inline(always)]
    pub(super) fn unify_constant(&mut self, term: Cell, constant: Cell) -> bool {
        let term = self.heap.deref(term);
        if term.is_variable() {
            self.bind(term, constant);
            return true;
        }
        term == constant
    }

    /// Whether two terms unify. It leaves them as they were.
    pub(crate) fn can_unify(&mut self, left: Cell, right: Cell) -> bool {
        let (trail_top, heap_top) = (self.trail.entries.len(), self.choices.heap_top);
        self.choices.heap_top = usize::MAX;
        let unified = self.unify(left, right);
        self.undo_to(trail_top);
        self.choices.heap_top = heap_top;
        unified
    }

    /// Each variable that unifying two terms would bind, with its value. It leaves them as they were.
    pub(crate) fn unifier(&mut self, left: Cell, right: Cell) -> Option<Vec<[Cell; 2]>> {
        let (trail_top, heap_top) = (self.trail.entries.len(), self.choices.heap_top);
        let could_wake = std::mem::take(&mut self.waking.is_possible);
        self.choices.heap_top = usize::MAX;
        let bindings = self.unify(left, right).then(|| {
            let bound = self.trail.entries[trail_top..].iter();
            let bound = bound.map(|&entry| Address(entry as usize));
            bound
                .map(|at| [Cell::reference(at), self.heap[at]])
                .collect()
        });
        self.undo_to(trail_top);
        (self.choices.heap_top, self.waking.is_possible) = (heap_top, could_wake);
        bindings
    }

    /// Unifies dereferenced cells, unless both point to compounds or boxes.
    #[inline(always)]
    fn unify_simple(&mut self, left: Cell, right: Cell) -> Option<bool> {
        if left == right {
            return Some(true);
        }
        // The younger of two variables is bound, as it is the less likely to need the trail.
        if left.is_variable() && !(right.is_variable() && right.address() > left.address()) {
            self.bind(left, right);
        } else if right.is_variable() {
            self.bind(right, left);
        } else {
            return (!left.is_pointer() || !right.is_pointer()).then_some(false);
        }
        Some(true)
    }

    #[inline(never)]
    fn unify_structures(&mut self, mut left: Cell, mut right: Cell) -> bool {
        let mut guard = PairGuard::new(self.heap.view(left));
        self.pairs.clear();
        loop {
            let (one, other) = (left.address(), right.address());
            let header = self.heap[one];
            if header != self.heap[other] {
                return false;
            }
            if !header.is(Tag::Functor) {
                if self.heap.view(left).box_cells() != self.heap.view(right).box_cells() {
                    return false;
                }
            } else if guard.enter(left, right, header.functor().arity()) {
                // From the right, so that a list's tail waits below its head and the stack stays short.
                for offset in (1..=header.functor().arity()).rev() {
                    let pair = (
                        self.heap.deref(self.heap[one + offset]),
                        self.heap.deref(self.heap[other + offset]),
                    );
                    match self.unify_simple(pair.0, pair.1) {
                        Some(true) => {}
                        Some(false) => return false,
                        None => self.pairs.push(pair),
                    }
                }
            }
            match self.pairs.pop() {
                Some(pair) => (left, right) = pair,
                None => return true,
            }
        }
    }
}
