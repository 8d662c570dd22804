//! The tagged 64-bit word that every term is made of.

use std::ops::Add;

use super::{Atom, atoms};

/// One word of a term: three bits of [`Tag`] below a payload.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug, Default)]
pub(crate) struct Cell(pub(super) u64);

/// What a [`Cell`] holds. The tags of pointers come first, and number 3 is free for another.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) enum Tag {
    /// Points to a cell. An unbound variable points to itself.
    Reference = 0,
    /// Points to a functor cell, which the arguments follow. Lists are `'[|]'/2`.
    Compound = 1,
    /// Points to a header, which the bytes of a float, a string or a large integer follow.
    Boxed = 2,
    Atom = 4,
    /// An integer of 61 bits.
    Integer = 5,
    /// The name and arity that open a compound.
    Functor = 6,
    /// The kind and length that open a box.
    Header = 7,
}

/// What the bytes of a box mean.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) enum BoxKind {
    Float = 0,
    /// An integer outside the range of [`Tag::Integer`], in little-endian two's complement.
    BigInteger = 1,
    String = 2,
}

const TAG_BITS: u32 = 3;
const TAG_MASK: u64 = 7;
const LEVEL_SHIFT: u32 = TAG_BITS + u32::BITS;

impl Cell {
    pub const NIL: Self = Self::atom(atoms::NIL);

    const fn tagged(tag: Tag, payload: u64) -> Self {
        Self(payload << TAG_BITS | tag as u64)
    }

    pub const fn reference(to: Address) -> Self {
        Self::tagged(Tag::Reference, to.0 as u64)
    }

    pub const fn compound(at: Address) -> Self {
        Self::tagged(Tag::Compound, at.0 as u64)
    }

    pub const fn boxed(at: Address) -> Self {
        Self::tagged(Tag::Boxed, at.0 as u64)
    }

    pub const fn atom(atom: Atom) -> Self {
        Self::tagged(Tag::Atom, atom.0 as u64)
    }

    /// The cell of an integer, if it fits in one.
    #[inline]
    pub const fn integer(value: i64) -> Option<Self> {
        let cell = Self::tagged(Tag::Integer, value as u64);
        if cell.integer_value() == value {
            Some(cell)
        } else {
            None
        }
    }

    #[inline]
    pub const fn small(value: i32) -> Self {
        Self::tagged(Tag::Integer, value as i64 as u64)
    }

    /// The cell of a length, position or other count of things in memory, which always fits.
    pub const fn count(value: usize) -> Self {
        Self::tagged(Tag::Integer, value as u64)
    }

    /// A level of the choice stack, for a cut to go back to, of which the low bits are kept. To
    /// all but the machine it is an atom.
    #[inline]
    pub const fn level(level: usize) -> Self {
        Self(Self::atom(atoms::LEVEL).0 | (level as u64) << LEVEL_SHIFT)
    }

    /// How far a cell that [`Cell::level`] made lies above the level `base`.
    #[inline]
    pub const fn level_above(self, base: usize) -> usize {
        (self.0.wrapping_sub((base as u64) << LEVEL_SHIFT) >> LEVEL_SHIFT) as usize
    }

    pub fn is_level(self) -> bool {
        self.as_atom() == Some(atoms::LEVEL)
    }

    /// Stands in a [`Variant`](super::Variant) for the words that follow this many.
    pub(super) const fn position(words: usize) -> Self {
        Self(Self::atom(atoms::POSITION).0 | (words as u64 + 1) << LEVEL_SHIFT)
    }

    pub(super) fn as_position(self) -> Option<usize> {
        let position = ((self.0 >> LEVEL_SHIFT) as usize).checked_sub(1);
        position.filter(|_| self.as_atom() == Some(atoms::POSITION))
    }

    pub const fn header(kind: BoxKind, bytes: usize) -> Self {
        Self::tagged(Tag::Header, (bytes as u64) << 2 | kind as u64)
    }

    #[inline]
    pub const fn tag(self) -> Tag {
        match self.0 & TAG_MASK {
            0 => Tag::Reference,
            1 => Tag::Compound,
            2 | 3 => Tag::Boxed,
            4 => Tag::Atom,
            5 => Tag::Integer,
            6 => Tag::Functor,
            _ => Tag::Header,
        }
    }

    #[inline]
    pub const fn is(self, tag: Tag) -> bool {
        self.0 & TAG_MASK == tag as u64
    }

    /// Whether a dereferenced cell is an unbound variable.
    #[inline]
    pub const fn is_variable(self) -> bool {
        self.is(Tag::Reference)
    }

    #[inline]
    pub const fn is_pointer(self) -> bool {
        self.0 & TAG_MASK < Tag::Atom as u64
    }

    /// Where a pointer points.
    #[inline]
    pub const fn address(self) -> Address {
        Address((self.0 >> TAG_BITS) as usize)
    }

    /// A pointer of the same tag to another place.
    #[inline]
    pub const fn pointing_to(self, address: Address) -> Self {
        Self((address.0 as u64) << TAG_BITS | self.0 & TAG_MASK)
    }

    /// This cell after the run of cells that it belongs to has moved up by `offset`.
    #[inline]
    pub const fn shifted(self, offset: usize) -> Self {
        if self.is_pointer() {
            Self(self.0 + ((offset as u64) << TAG_BITS))
        } else {
            self
        }
    }

    #[inline]
    pub const fn as_atom(self) -> Option<Atom> {
        if self.is(Tag::Atom) {
            Some(Atom((self.0 >> TAG_BITS) as u32))
        } else {
            None
        }
    }

    #[inline]
    pub const fn as_integer(self) -> Option<i64> {
        if self.is(Tag::Integer) {
            Some(self.integer_value())
        } else {
            None
        }
    }

    /// The value of a cell that is known to be an integer.
    #[inline]
    pub const fn integer_value(self) -> i64 {
        self.0 as i64 >> TAG_BITS
    }

    /// The value of a cell that [`Cell::count`] made.
    #[inline]
    pub const fn count_value(self) -> usize {
        (self.0 >> TAG_BITS) as usize
    }

    /// The functor in a cell that is known to hold one.
    #[inline]
    pub const fn functor(self) -> Functor {
        Functor(self)
    }

    /// The kind of box that a header opens.
    pub const fn box_kind(self) -> BoxKind {
        match self.0 >> TAG_BITS & 3 {
            0 => BoxKind::Float,
            1 => BoxKind::BigInteger,
            _ => BoxKind::String,
        }
    }

    /// The length in bytes of the box that a header opens.
    pub const fn box_bytes(self) -> usize {
        (self.0 >> (TAG_BITS + 2)) as usize
    }

    /// How many untagged cells follow a header.
    pub const fn box_cells(self) -> usize {
        self.box_bytes().div_ceil(size_of::<Self>())
    }
}

/// The position of a cell in its heap or stored term.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug, Default)]
pub(crate) struct Address(pub usize);

impl Add<usize> for Address {
    type Output = Self;

    #[inline]
    fn add(self, offset: usize) -> Self {
        Self(self.0 + offset)
    }
}

/// A name with an arity.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub(crate) struct Functor(Cell);

impl Functor {
    pub const MAX_ARITY: usize = (1 << 29) - 1;
    pub const CONS: Self = Self::new(atoms::CONS, 2);
    pub const COMMA: Self = Self::new(atoms::COMMA, 2);
    pub const SEMICOLON: Self = Self::new(atoms::SEMICOLON, 2);
    pub const ARROW: Self = Self::new(atoms::ARROW, 2);
    pub const SOFT_ARROW: Self = Self::new(atoms::SOFT_ARROW, 2);
    pub const NECK: Self = Self::new(atoms::NECK, 2);
    pub const COLON: Self = Self::new(atoms::COLON, 2);
    pub const NOT_PROVABLE: Self = Self::new(atoms::NOT_PROVABLE, 1);
    pub const CUT: Self = Self::new(atoms::CUT, 0);
    pub const BAR: Self = Self::new(atoms::BAR, 2);
    pub const RULE: Self = Self::new(atoms::RULE, 2);
    pub const PAIR: Self = Self::new(atoms::MINUS, 2);

    /// `arity` must not exceed [`Functor::MAX_ARITY`].
    pub const fn new(name: Atom, arity: usize) -> Self {
        debug_assert!(arity <= Self::MAX_ARITY);
        Self(Cell(
            (name.0 as u64) << 32 | (arity as u64) << TAG_BITS | Tag::Functor as u64,
        ))
    }

    /// Whether this is a control construct that a cut passes through.
    #[inline]
    pub fn is_transparent(self) -> bool {
        matches!(
            self,
            Self::COMMA | Self::SEMICOLON | Self::BAR | Self::ARROW | Self::SOFT_ARROW
        )
    }

    #[inline]
    pub const fn name(self) -> Atom {
        Atom((self.0.0 >> 32) as u32)
    }

    #[inline]
    pub const fn arity(self) -> usize {
        (self.0.0 as u32 >> TAG_BITS) as usize
    }

    #[inline]
    pub const fn cell(self) -> Cell {
        self.0
    }
}
