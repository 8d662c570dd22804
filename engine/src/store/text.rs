//! Reading and writing terms with a program's own operators.

use super::Store;
use crate::diagnostic::Diagnostic;
use crate::syntax::{self, VariableStyle, WriteOptions};
use crate::term::{Address, Cell, Term, TermRef};

/// A term read from text, with the names of its variables.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Parsed {
    /// The term.
    pub term: Term,
    /// Each named variable in order of first occurrence, with a handle for [`Parsed::variable`].
    pub variable_names: Vec<(String, usize)>,
}

impl Parsed {
    /// The variable that a handle from [`Parsed::variable_names`] stands for.
    ///
    /// # Panics
    ///
    /// May panic if the handle is not one of those.
    pub fn variable(&self, handle: usize) -> TermRef<'_> {
        self.term.view().at(Cell::reference(Address(handle)))
    }
}

impl Store {
    pub fn read_term(&self, text: &str) -> Result<Parsed, Diagnostic> {
        let clause = syntax::read_one(text, &self.syntax)?;
        let handles = clause
            .variables
            .into_iter()
            .map(|(name, cell)| (name, cell.address().0));
        Ok(Parsed {
            variable_names: handles.collect(),
            term: Term::from_heap(clause.heap, clause.root),
        })
    }

    pub fn write(&self, term: TermRef<'_>) -> String {
        let options = WriteOptions {
            variables: VariableStyle::Lettered,
            ..WriteOptions::writeq()
        };
        syntax::write(term, &self.syntax.operators, &options)
    }
}
