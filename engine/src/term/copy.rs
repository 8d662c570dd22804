//! Copying a term out of its heap, breadth first, with the copy as its own work queue.

use rustc_hash::FxHashMap;

use super::walk::suspicious_size;
use super::{Address, Cell, Tag, Term, TermRef};

impl TermRef<'_> {
    /// A copy with storage and variables of its own.
    pub fn to_term(self) -> Term {
        // Remembering each compound costs a hash insertion, and pays only for a term that is
        // cyclic or heavily shared. Such a term gives itself away by outgrowing its heap.
        Copier::new(self, Keep::Variables)
            .run(suspicious_size(self.cells))
            .or_else(|| Copier::new(self, Keep::Sharing).run(usize::MAX))
            .expect("a copy that keeps sharing has no bound to pass")
    }

    /// A copy, if the term is ground and takes at most `most` cells.
    pub(crate) fn to_small_ground_term(self, most: usize) -> Option<Term> {
        Copier::new(self, Keep::Nothing).run(most)
    }
}

/// Which identities of the original a copy keeps.
#[derive(Clone, Copy, PartialEq)]
enum Keep {
    /// None, so a variable cannot be copied.
    Nothing,
    Variables,
    Sharing,
}

struct Copier<'a> {
    source: TermRef<'a>,
    keep: Keep,
    cells: Vec<Cell>,
    copies: FxHashMap<Cell, Cell>,
    has_boxes: bool,
}

impl<'a> Copier<'a> {
    fn new(source: TermRef<'a>, keep: Keep) -> Self {
        Self {
            source,
            keep,
            cells: Vec::new(),
            copies: FxHashMap::default(),
            has_boxes: false,
        }
    }

    fn run(mut self, most: usize) -> Option<Term> {
        if self.source.is_variable() {
            return (self.keep != Keep::Nothing).then(Term::variable);
        }
        let root = self.copy(self.source.cell, Address(0))?;
        let mut next = 0;
        while let Some(&cell) = self.cells.get(next) {
            if cell.is_pointer() {
                self.cells[next] = self.copy(cell, Address(next))?;
            } else if cell.is(Tag::Header) {
                next += cell.box_cells();
            }
            if self.cells.len() > most {
                return None;
            }
            next += 1;
        }
        Some(Term {
            cells: self.cells.into(),
            root,
            has_boxes: self.has_boxes,
        })
    }

    /// Copies the top level of a term that will be referred to from `at`.
    #[inline]
    fn copy(&mut self, cell: Cell, at: Address) -> Option<Cell> {
        let term = self.source.at(cell);
        if !term.cell.is_pointer() {
            return Some(term.cell);
        }
        if term.is_variable() {
            return (self.keep != Keep::Nothing)
                .then(|| *self.copies.entry(term.cell).or_insert(Cell::reference(at)));
        }
        let copy = term.cell.pointing_to(Address(self.cells.len()));
        if self.keep == Keep::Sharing {
            let first = *self.copies.entry(term.cell).or_insert(copy);
            if first != copy {
                return Some(first);
            }
        }
        let block = match term.functor() {
            Some(functor) => &term.cells[term.cell.address().0..][..=functor.arity()],
            None => {
                self.has_boxes = true;
                term.box_cells()
            }
        };
        self.cells.extend_from_slice(block);
        Some(copy)
    }
}
