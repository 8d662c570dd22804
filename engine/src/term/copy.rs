//! Copying a term out of its heap, breadth first, with the copy as its own work queue.

use rustc_hash::FxHashMap;

use super::attributed::{HOME, home_of};
use super::walk::suspicious_size;
use super::{Address, Cell, Tag, Term, TermRef, Variant, Words};

/// A variant of up to this many cells is laid out the same whatever its original shares.
const MIN_UNSHARED: usize = 1 << 20;

impl TermRef<'_> {
    /// A copy with storage and variables of its own.
    pub fn to_term(self) -> Term {
        // Remembering each compound costs a hash insertion, and pays only for a term that is
        // cyclic or heavily shared. Such a term gives itself away by outgrowing its heap.
        Copier::new(self, Keep::Variables)
            .run(suspicious_size(self.cells))
            .unwrap_or_else(|| self.to_shared_term())
    }

    /// A copy whose variables have no attributes.
    pub(crate) fn to_bare_term(self) -> Term {
        let attempt = |keep, most| {
            let mut copier = Copier::new(self, keep);
            copier.keeps_attributes = false;
            copier.run(most)
        };
        attempt(Keep::Variables, suspicious_size(self.cells))
            .or_else(|| attempt(Keep::Sharing, usize::MAX))
            .expect("a copy that keeps sharing has no bound to pass")
    }

    /// A copy in which a compound that occurs twice is still one, as `setarg/3` can tell.
    pub(crate) fn to_shared_term(self) -> Term {
        let copy = Copier::new(self, Keep::Sharing).run(usize::MAX);
        copy.expect("a copy that keeps sharing has no bound to pass")
    }

    /// A copy, if the term is ground and takes at most `most` cells.
    pub(crate) fn to_small_ground_term(self, most: usize) -> Option<Term> {
        Copier::new(self, Keep::Nothing).run(most)
    }

    /// A copy of a compound that holds the positions of the suffixes of `words`.
    pub(crate) fn to_variant(self, words: &Words) -> Variant {
        self.copy_variant(words).0
    }

    /// As [`TermRef::to_variant`] for the words with this number, and the original's variables in
    /// an order that all its variants share.
    pub(crate) fn to_variant_with_variables(
        self,
        words: &Words,
        input: usize,
    ) -> (Variant, Vec<Cell>) {
        let (mut variant, copies) = self.copy_variant(words);
        variant.input = if variant.has_positions { input } else { 0 };
        let mut variables: Vec<_> = copies
            .into_iter()
            .filter(|(own, _)| own.is_variable())
            .collect();
        variables.sort_unstable_by_key(|(_, copy)| copy.address());
        (variant, variables.into_iter().map(|(own, _)| own).collect())
    }

    fn copy_variant(self, words: &Words) -> (Variant, FxHashMap<Cell, Cell>) {
        let attempt = |keep, most| {
            let mut copier = Copier {
                words: words.clone(),
                ..Copier::new(self, keep)
            };
            let (term, has_positions) = (copier.run(most)?, copier.has_positions);
            Some((
                Variant {
                    term,
                    has_positions,
                    input: 0,
                },
                copier.copies,
            ))
        };
        attempt(
            Keep::Variables,
            suspicious_size(self.cells).max(MIN_UNSHARED),
        )
        .or_else(|| attempt(Keep::Sharing, usize::MAX))
        .expect("a copy that keeps sharing has no bound to pass")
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
    keeps_attributes: bool,
    cells: Vec<Cell>,
    copies: FxHashMap<Cell, Cell>,
    has_boxes: bool,
    words: Words,
    has_positions: bool,
}

impl<'a> Copier<'a> {
    fn new(source: TermRef<'a>, keep: Keep) -> Self {
        Self {
            source,
            keep,
            keeps_attributes: true,
            cells: Vec::new(),
            copies: FxHashMap::default(),
            has_boxes: false,
            words: Words::default(),
            has_positions: false,
        }
    }

    fn run(&mut self, most: usize) -> Option<Term> {
        if self.source.is_variable() && self.home(self.source.cell).is_none() {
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
            cells: std::mem::take(&mut self.cells).into(),
            root,
            has_boxes: self.has_boxes,
        })
    }

    #[inline]
    fn home(&self, variable: Cell) -> Option<Cell> {
        home_of(self.source.cells, variable.address()).filter(|_| self.keeps_attributes)
    }

    #[cold]
    fn copy_attributed(&mut self, variable: Cell, home: Cell) -> Cell {
        if let Some(&copy) = self.copies.get(&variable) {
            return copy;
        }
        let start = Address(self.cells.len());
        let copy = Cell::reference(start + 1);
        self.copies
            .extend([(variable, copy), (home, Cell::compound(start))]);
        self.cells
            .extend_from_slice(&self.source.cells[home.address().0..][..=HOME.arity()]);
        copy
    }

    /// Copies the top level of a term that will be referred to from `at`.
    #[inline]
    fn copy(&mut self, cell: Cell, at: Address) -> Option<Cell> {
        let term = self.source.at(cell);
        if !term.cell.is_pointer() {
            return Some(term.cell);
        }
        if term.is_variable() {
            return (self.keep != Keep::Nothing).then(|| match self.home(term.cell) {
                Some(home) => self.copy_attributed(term.cell, home),
                None => *self.copies.entry(term.cell).or_insert(Cell::reference(at)),
            });
        }
        if term.functor() == Some(HOME)
            && let Some(&copy) = self.copies.get(&term.cell)
        {
            return Some(copy);
        }
        if let Some(position) = self.words.position(term.cell) {
            self.has_positions = true;
            return Some(Cell::position(position));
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
