//! Looking at a term without copying it.

use std::hash::BuildHasher;

use num_bigint::BigInt;
use rustc_hash::FxBuildHasher;

use super::{Address, Atom, BoxKind, Cell, Functor, Number, Tag};

/// A term that lives in a [`Term`](super::Term) or in a machine.
#[derive(Clone, Copy)]
pub struct TermRef<'a> {
    pub(super) cells: &'a [Cell],
    /// Always dereferenced.
    pub(super) cell: Cell,
}

/// The principal part of a term.
#[derive(Debug)]
pub(crate) enum Kind {
    Variable(Address),
    Atom(Atom),
    Number(Number),
    String(String),
    Compound(Functor),
}

/// What stands where a list's elements stop.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) enum ListEnd {
    Proper,
    /// An unbound variable, so the list may still grow.
    Partial,
    /// Any other term, or a cycle.
    Improper,
}

impl<'a> TermRef<'a> {
    /// Whether this is an unbound variable.
    #[inline]
    pub fn is_variable(self) -> bool {
        self.cell.is_variable()
    }

    /// If it is a variable, a number that tells it from the other variables of the same term.
    pub fn as_variable(self) -> Option<usize> {
        self.is_variable().then(|| self.cell().address().0)
    }

    /// The atom, if this is one.
    #[inline]
    pub fn as_atom(self) -> Option<Atom> {
        self.cell.as_atom()
    }

    /// The value, if this is an integer that fits.
    #[inline]
    pub fn as_integer(self) -> Option<i64> {
        self.cell.as_integer().or_else(|| match self.as_number()? {
            Number::Integer(value) => Some(value),
            _ => None,
        })
    }

    /// The value, if this is a float.
    pub fn as_float(self) -> Option<f64> {
        (self.box_kind()? == BoxKind::Float).then(|| f64::from_bits(self.box_cells()[1].0))
    }

    /// The text, if this is a string.
    pub fn as_string(self) -> Option<String> {
        (self.box_kind()? == BoxKind::String)
            .then(|| String::from_utf8(self.box_bytes()).expect("strings are stored as UTF-8"))
    }

    /// The elements, if this is a proper list.
    pub fn as_list(self) -> Option<Vec<Self>> {
        (self.list_end().0 == ListEnd::Proper).then(|| self.elements().collect())
    }

    /// The name of an atom or a compound term.
    pub fn name(self) -> Option<Atom> {
        self.callable().map(Functor::name)
    }

    /// The arguments of a compound term. Other terms have none.
    #[inline]
    pub fn arguments(
        self,
    ) -> impl DoubleEndedIterator<Item = Self> + ExactSizeIterator + Clone + 'a {
        self.argument_cells().iter().map(move |&cell| self.at(cell))
    }

    /// The arguments, if this is a compound term with this name and arity `N`.
    ///
    /// ```
    /// use hornbook_engine::Term;
    ///
    /// let pair = Term::compound("-", [Term::atom("owl"), Term::integer(2)]);
    /// let [word, count] = pair.view().as_compound("-").unwrap();
    /// assert_eq!(word.as_atom().unwrap().as_str(), "owl");
    /// assert_eq!(count.as_integer(), Some(2));
    /// ```
    pub fn as_compound<const N: usize>(self, name: &str) -> Option<[Self; N]> {
        let functor = self.functor()?;
        (functor.arity() == N && functor.name().as_str() == name).then(|| self.first_arguments())
    }

    #[inline]
    pub(crate) fn new(cells: &'a [Cell], mut cell: Cell) -> Self {
        while cell.is(Tag::Reference) {
            let target = cells[cell.address().0];
            if target == cell {
                break;
            }
            cell = target;
        }
        Self { cells, cell }
    }

    /// The dereferenced cell.
    #[inline]
    pub(crate) fn cell(self) -> Cell {
        self.cell
    }

    /// Another term of the same heap.
    #[inline]
    pub(crate) fn at(self, cell: Cell) -> Self {
        Self::new(self.cells, cell)
    }

    pub(crate) fn kind(self) -> Kind {
        if let Some(functor) = self.functor() {
            Kind::Compound(functor)
        } else if let Some(atom) = self.as_atom() {
            Kind::Atom(atom)
        } else if let Some(number) = self.as_number() {
            Kind::Number(number)
        } else if let Some(text) = self.as_string() {
            Kind::String(text)
        } else {
            Kind::Variable(self.cell.address())
        }
    }

    #[inline]
    pub(crate) fn as_number(self) -> Option<Number> {
        if let Some(value) = self.cell.as_integer() {
            return Some(Number::Integer(value));
        }
        match self.box_kind()? {
            BoxKind::Float => self.as_float().map(Number::Float),
            BoxKind::BigInteger => Some(BigInt::from_signed_bytes_le(&self.box_bytes()).into()),
            BoxKind::String => None,
        }
    }

    /// The functor of a compound term.
    #[inline]
    pub(crate) fn functor(self) -> Option<Functor> {
        self.cell
            .is(Tag::Compound)
            .then(|| self.cells[self.cell.address().0].functor())
    }

    /// The functor of a compound term, or an atom's with arity 0.
    #[inline]
    pub(crate) fn callable(self) -> Option<Functor> {
        self.functor()
            .or_else(|| Some(Functor::new(self.as_atom()?, 0)))
    }

    /// What indexes know this term by, unless it is unbound. Terms that unify have the same key.
    #[inline(always)]
    pub(crate) fn key(self) -> Option<Cell> {
        if self.cell.is(Tag::Compound) {
            Some(self.cells[self.cell.address().0])
        } else if !self.cell.is_pointer() {
            Some(self.cell)
        } else if self.is_variable() {
            None
        } else {
            Some(self.box_key())
        }
    }

    #[cold]
    fn box_key(self) -> Cell {
        Cell(FxBuildHasher.hash_one(self.box_cells()) | Tag::Header as u64)
    }

    /// The module that qualifies a term, or else `module`, with the term inside.
    pub(crate) fn strip_module(mut self, mut module: Atom) -> (Atom, Self) {
        // More qualifiers than cells means a cycle.
        for _ in 0..self.cells.len() {
            let Some([qualifier, inner]) = self.unpack(Functor::COLON) else {
                break;
            };
            let Some(name) = qualifier.as_atom() else {
                break;
            };
            (module, self) = (name, inner);
        }
        (module, self)
    }

    /// The argument of a compound term, counted from 0.
    #[inline]
    pub(crate) fn argument(self, index: usize) -> Self {
        self.at(self.cells[self.cell.address().0 + 1 + index])
    }

    /// The cells of a compound's arguments, not dereferenced. Other terms have none.
    #[inline]
    pub(crate) fn argument_cells(self) -> &'a [Cell] {
        match self.functor() {
            Some(functor) => &self.cells[self.cell.address().0 + 1..][..functor.arity()],
            None => &[],
        }
    }

    /// The arguments, if this is a compound with this functor of arity `N`.
    #[inline]
    pub(crate) fn unpack<const N: usize>(self, functor: Functor) -> Option<[Self; N]> {
        debug_assert_eq!(functor.arity(), N);
        (self.functor()? == functor).then(|| self.first_arguments())
    }

    /// The head and tail of a list cell.
    #[inline]
    pub(crate) fn as_cons(self) -> Option<[Self; 2]> {
        self.unpack(Functor::CONS)
    }

    /// The elements of a list, as far as it goes. On a cyclic list this does not end, so ask
    /// [`TermRef::list_end`] first.
    pub(crate) fn elements(self) -> impl Iterator<Item = Self> + 'a {
        let mut rest = self;
        std::iter::from_fn(move || {
            let [head, tail] = rest.as_cons()?;
            rest = tail;
            Some(head)
        })
    }

    /// How a list ends, how many elements come before that, and the term that stands there.
    pub(crate) fn list_end(self) -> (ListEnd, usize, Self) {
        let (mut length, mut rest) = (0, self);
        while let Some([_, tail]) = rest.as_cons() {
            // More elements than cells means a cycle.
            if length > self.cells.len() {
                break;
            }
            (length, rest) = (length + 1, tail);
        }
        let end = match rest.cell {
            Cell::NIL => ListEnd::Proper,
            cell if cell.is_variable() => ListEnd::Partial,
            _ => ListEnd::Improper,
        };
        (end, length, rest)
    }

    #[inline]
    pub(crate) fn box_kind(self) -> Option<BoxKind> {
        self.cell
            .is(Tag::Boxed)
            .then(|| self.cells[self.cell.address().0].box_kind())
    }

    /// The header and contents of a box. Two boxes are the same term when these are equal.
    pub(crate) fn box_cells(self) -> &'a [Cell] {
        let cells = &self.cells[self.cell.address().0..];
        &cells[..=cells[0].box_cells()]
    }

    fn box_bytes(self) -> Vec<u8> {
        let cells = self.box_cells();
        let mut bytes: Vec<u8> = cells[1..]
            .iter()
            .flat_map(|cell| cell.0.to_le_bytes())
            .collect();
        bytes.truncate(cells[0].box_bytes());
        bytes
    }

    #[inline]
    fn first_arguments<const N: usize>(self) -> [Self; N] {
        std::array::from_fn(|index| self.argument(index))
    }
}
