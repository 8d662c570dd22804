//! The values that categories carry: NLTK's feature structures and lambda terms, and a DCG's terms.
//!
//! A value is a graph, written flat as [`Cell`]s. A stored graph is copied to a [`Heap`] to be
//! unified, and copied back in a canonical order, so that equal graphs have equal cells.

mod formula;
mod heap;
mod writer;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

pub(crate) use formula::{Formula, Operator, VariableSort};
pub(crate) use heap::Heap;
pub(crate) use writer::{Quoting, Writer};

/// How deep a formula, or a value that is written out, may be nested.
pub(crate) const MOST_DEPTH: usize = 400;

/// How many parts it may have.
pub(crate) const MOST_SIZE: usize = 1 << 20;

/// A value has passed [`MOST_DEPTH`] or [`MOST_SIZE`], or its reduction does not end.
#[derive(Clone, Copy, Debug)]
pub(crate) struct TooLarge;

/// A tag and a number. A value is a [`Tag::Constant`], or a [`Tag::Reference`] to a node.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub(crate) struct Cell(u32);

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) enum Tag {
    Reference,
    Constant,
    /// In a rule's pattern, the rule's variable with this number.
    Slot,
    /// A node that is a free variable. The number is the constant that names it, or 0.
    Variable,
    /// A node that is open to more features. So many pairs of feature and value follow, in order.
    Structure,
    /// A node with a functor and exactly so many values: a DCG's term, or NLTK's list.
    Compound,
    /// The same for a value that is worked out from its parts and then compared whole. Its functor
    /// is a [`Recipe`].
    Computed,
    /// A node that has been copied to this address.
    Moved,
}

/// How a [`Tag::Computed`] value comes from its parts.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Recipe {
    Tuple,
    Set,
    Concatenation,
    Union,
    /// The parts fill the slots of the formula with this number.
    Formula(usize),
}

/// The constants and formulas that a grammar's cells stand for.
pub(crate) struct Constants {
    /// Each text follows a mark that tells `'1'` from `1`.
    texts: IndexSet<Box<str>, FxBuildHasher>,
    key: String,
    formulas: Vec<Formula>,
    /// The highest number in the name of a formula's variable. New ones are numbered above it.
    last_variable: usize,
}

const STRING: char = 's';
const LITERAL: char = 'l';

/// The literals that [`Cell`]'s constants are, in order.
const RESERVED: [&str; 7] = ["False", "True", "0", "1", "*type*", "*slash*", "[]"];

impl Cell {
    pub const FALSE: Self = Self::new(Tag::Constant, 0);
    pub const TRUE: Self = Self::new(Tag::Constant, 1);
    /// The feature that holds a category's name.
    pub const TYPE: Self = Self::new(Tag::Constant, 4);
    /// The feature that holds what follows a slash. It is false where it is missing.
    pub const SLASH: Self = Self::new(Tag::Constant, 5);
    /// The functor of NLTK's lists.
    pub const LIST: Self = Self::new(Tag::Constant, 6);

    pub const fn new(tag: Tag, number: usize) -> Self {
        Self((number as u32) << 3 | tag as u32)
    }

    /// The feature under which a DCG's category has this argument, from 0.
    pub fn argument(index: usize) -> Self {
        Self::new(Tag::Constant, RESERVED.len() + index)
    }

    pub fn tag(self) -> Tag {
        match self.0 & 7 {
            0 => Tag::Reference,
            1 => Tag::Constant,
            2 => Tag::Slot,
            3 => Tag::Variable,
            4 => Tag::Structure,
            5 => Tag::Compound,
            6 => Tag::Computed,
            _ => Tag::Moved,
        }
    }

    pub fn number(self) -> usize {
        (self.0 >> 3) as usize
    }

    /// A number that equal constants share. As in Python, `1` is `True` and `0` is `False`.
    pub fn identity(self) -> usize {
        match self.number() {
            truth @ ..4 => truth % 2,
            number => number,
        }
    }

    /// How many cells the node with this header has.
    fn extent(self) -> usize {
        match self.tag() {
            Tag::Structure => 1 + 2 * self.number(),
            Tag::Compound | Tag::Computed => 2 + self.number(),
            _ => 1,
        }
    }
}

impl Recipe {
    fn functor(self) -> Cell {
        let number = match self {
            Self::Tuple => 0,
            Self::Set => 1,
            Self::Concatenation => 2,
            Self::Union => 3,
            Self::Formula(number) => 4 + number,
        };
        Cell::new(Tag::Constant, number)
    }

    fn of(functor: Cell) -> Self {
        match functor.number() {
            0 => Self::Tuple,
            1 => Self::Set,
            2 => Self::Concatenation,
            3 => Self::Union,
            number => Self::Formula(number - 4),
        }
    }
}

impl Default for Constants {
    fn default() -> Self {
        let marked = |text| format!("{LITERAL}{text}").into();
        Self {
            texts: RESERVED.into_iter().map(marked).collect(),
            key: String::new(),
            formulas: Vec::new(),
            last_variable: 0,
        }
    }
}

impl Constants {
    /// A name or a string, which are the same thing.
    pub fn string(&mut self, text: &str) -> Cell {
        self.intern(STRING, text)
    }

    /// A number, `None`, `True`, `False`, or a special feature.
    pub fn literal(&mut self, text: &str) -> Cell {
        self.intern(LITERAL, text)
    }

    pub fn formula(&mut self, formula: Formula) -> Recipe {
        self.last_variable = self.last_variable.max(formula.last_variable());
        self.formulas.push(formula);
        Recipe::Formula(self.formulas.len() - 1)
    }

    pub fn last_formula(&self) -> Option<&Formula> {
        self.formulas.last()
    }

    pub fn text(&self, constant: Cell) -> &str {
        &self.texts[constant.number()][1..]
    }

    pub fn is_string(&self, constant: Cell) -> bool {
        self.texts[constant.number()].starts_with(STRING)
    }

    fn intern(&mut self, mark: char, text: &str) -> Cell {
        self.key.clear();
        self.key.push(mark);
        self.key.push_str(text);
        let known = self.texts.get_index_of(self.key.as_str());
        let number = known.unwrap_or_else(|| self.texts.insert_full(self.key.as_str().into()).0);
        Cell::new(Tag::Constant, number)
    }
}
