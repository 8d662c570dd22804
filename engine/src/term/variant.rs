//! Stored terms that are equal when they differ only in the names of their variables.

use std::hash::{Hash, Hasher};
use std::ops::Range;

use super::{Address, Cell, Heap, Tag, Term, TermRef};

/// A copy of a term, whose layout depends on nothing but its shape.
///
/// It does not copy the suffixes of the [`Words`] that it is made with, and holds their positions.
#[derive(Clone)]
pub(crate) struct Variant {
    pub(super) term: Term,
    /// Whether it holds any such position.
    pub has_positions: bool,
    /// Which words those are positions in, where variants for several are compared.
    pub(super) input: usize,
}

/// A list whose cells lie side by side in a heap, so that a suffix is known by its address.
#[derive(Clone, Default)]
pub(crate) struct Words(Range<usize>);

impl Words {
    /// The cells that one element takes.
    const STRIDE: usize = 3;

    /// A list of this length that [`Heap::list`] has made.
    pub fn new(list: Cell, length: usize) -> Self {
        let start = list.address().0;
        Self(start..start + Self::STRIDE * length)
    }

    /// How many words come before a dereferenced cell, if it is a suffix that is not empty.
    #[inline]
    pub fn position(&self, cell: Cell) -> Option<usize> {
        (cell.is(Tag::Compound) && self.0.contains(&cell.address().0))
            .then(|| (cell.address().0 - self.0.start) / Self::STRIDE)
    }

    pub fn len(&self) -> usize {
        self.0.len() / Self::STRIDE
    }

    /// The words that follow this many.
    pub fn suffix(&self, position: usize) -> Cell {
        match position < self.len() {
            true => Cell::compound(Address(self.0.start + Self::STRIDE * position)),
            false => Cell::NIL,
        }
    }
}

impl Variant {
    pub fn view(&self) -> TermRef<'_> {
        self.term.view()
    }

    /// How many cells it takes.
    pub fn size(&self) -> usize {
        self.term.size()
    }

    /// A copy in `heap`, whose positions have become suffixes of `words` again.
    pub fn instantiate(&self, heap: &mut Heap, words: &Words) -> Cell {
        let mut next = heap.cells.len();
        let copy = heap.instantiate(&self.term);
        while let Some(&cell) = heap.cells.get(next).filter(|_| self.has_positions) {
            if let Some(position) = cell.as_position() {
                heap.cells[next] = words.suffix(position);
            } else if cell.is(Tag::Header) {
                next += cell.box_cells();
            }
            next += 1;
        }
        copy
    }
}

impl PartialEq for Variant {
    fn eq(&self, other: &Self) -> bool {
        self.input == other.input && self.term.parts() == other.term.parts()
    }
}

impl Eq for Variant {}

impl Hash for Variant {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.term.parts().hash(state);
    }
}
