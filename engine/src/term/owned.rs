//! A term that stands on its own, outside any machine.

use super::{Atom, Cell, Functor, Heap, TermRef, atoms};

/// A term with storage of its own. It is flat, so depth costs nothing to clone or drop.
///
/// Its variables are its own too: building a term from others never makes them share one.
#[derive(Clone)]
pub struct Term {
    pub(super) cells: Box<[Cell]>,
    pub(super) root: Cell,
    /// Whether some cells may be the untagged contents of a box.
    pub(super) has_boxes: bool,
}

impl Term {
    /// An atom.
    pub fn atom(name: impl Into<Atom>) -> Self {
        Self::build(|_| Cell::atom(name.into()))
    }

    /// An integer.
    pub fn integer(value: i64) -> Self {
        Self::build(|heap| heap.integer(value))
    }

    /// A string.
    pub fn string(text: &str) -> Self {
        Self::build(|heap| heap.string(text))
    }

    /// The number that a text spells in decimal, with an optional sign, fraction and exponent.
    pub fn number(text: &str) -> Option<Self> {
        let is_decimal = text
            .chars()
            .all(|c| c.is_ascii_digit() || "+-.eE".contains(c));
        let number = crate::syntax::parse_number(text).filter(|_| is_decimal)?;
        Some(Self::build(|heap| heap.number(&number)))
    }

    /// A new variable.
    pub fn variable() -> Self {
        Self::build(Heap::variable)
    }

    /// A compound term, or an atom when there are no arguments.
    pub fn compound(name: impl Into<Atom>, arguments: impl IntoIterator<Item = Self>) -> Self {
        Self::build(|heap| {
            let arguments = instantiate_all(heap, arguments);
            heap.callable(name.into(), &arguments)
        })
    }

    /// A proper list.
    pub fn list(elements: impl IntoIterator<Item = Self>) -> Self {
        Self::partial_list(elements, &Self::atom(atoms::NIL))
    }

    /// A list of these elements that goes on with `tail`.
    pub fn partial_list(elements: impl IntoIterator<Item = Self>, tail: &Self) -> Self {
        Self::build(|heap| {
            let (elements, tail) = (instantiate_all(heap, elements), heap.instantiate(tail));
            heap.partial_list(elements, tail)
        })
    }

    /// Looks at the term.
    #[inline]
    pub fn view(&self) -> TermRef<'_> {
        TermRef::new(&self.cells, self.root)
    }

    /// The term that `make` builds in an empty heap, with every cell at the address it got there.
    pub(crate) fn build(make: impl FnOnce(&mut Heap) -> Cell) -> Self {
        let mut heap = Heap::default();
        let root = make(&mut heap);
        Self::from_heap(heap, root)
    }

    /// Takes over a heap, with every cell at the address that it has there.
    pub(crate) fn from_heap(heap: Heap, root: Cell) -> Self {
        let has_boxes = heap.cells.iter().any(|cell| cell.is(super::Tag::Header));
        Self {
            cells: heap.cells.into(),
            root,
            has_boxes,
        }
    }

    /// `Name/Arity`, qualified by its module unless that is `user`.
    pub(crate) fn indicator(module: Atom, functor: Functor) -> Self {
        Self::build(|heap| {
            let parts = [Cell::atom(functor.name()), Cell::count(functor.arity())];
            let indicator = heap.compound(atoms::SLASH, &parts);
            match module {
                atoms::USER => indicator,
                _ => heap.compound(atoms::COLON, &[Cell::atom(module), indicator]),
            }
        })
    }

    /// How many cells it takes.
    pub(crate) fn size(&self) -> usize {
        self.cells.len()
    }

    pub(super) fn parts(&self) -> (&[Cell], Cell) {
        (&self.cells, self.root)
    }

    pub(super) fn has_boxes(&self) -> bool {
        self.has_boxes
    }
}

fn instantiate_all(heap: &mut Heap, terms: impl IntoIterator<Item = Term>) -> Vec<Cell> {
    terms
        .into_iter()
        .map(|term| heap.instantiate(&term))
        .collect()
}
