//! Prolog text, read and written as SWI-Prolog 9 does.
//!
//! pest cuts one clause at a time into tokens, and an operator-precedence pass builds the term,
//! since a directive may change the operators between two clauses. Neither reading nor writing
//! recurses, so terms may nest to any depth.

mod literal;
mod mistake;
mod operators;
mod parser;
mod reader;
mod spelling;
#[cfg(test)]
mod tests;
mod token;
mod writer;

pub(crate) use literal::parse_number;
pub(crate) use operators::{OperatorKind, Operators};
pub(crate) use reader::{ReadClause, Reader, read_first, read_one};
pub(crate) use spelling::{is_symbol_char, number_text, variable_name};
pub(crate) use writer::{MAX_TEXT_BYTES, VariableStyle, WriteOptions, write};

use crate::term::{Atom, Cell, Heap};

/// Everything that a program can change about how its text is read.
#[derive(Clone, Debug)]
pub(crate) struct Syntax {
    pub operators: Operators,
    pub double_quotes: Quotes,
    pub back_quotes: Quotes,
}

impl Default for Syntax {
    fn default() -> Self {
        Self {
            operators: Operators::standard(),
            double_quotes: Quotes::String,
            back_quotes: Quotes::Codes,
        }
    }
}

/// The kind of term that a text becomes.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) enum Quotes {
    Atom,
    String,
    Codes,
    Chars,
}

impl Quotes {
    /// Builds `text` as this kind of term.
    pub fn build(self, heap: &mut Heap, text: &str) -> Cell {
        match self {
            Self::Atom => Cell::atom(Atom::new(text)),
            Self::String => heap.string(text),
            Self::Codes => heap.list(text.chars().map(|c| Cell::count(c as usize))),
            Self::Chars => heap.list(text.chars().map(|c| Cell::atom(Atom::from_char(c)))),
        }
    }
}
