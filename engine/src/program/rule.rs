//! A program's clauses, as its author wrote them.

use std::fmt;
use std::sync::Arc;

use super::{ClauseId, Code, Definition, Predicate};
use crate::diagnostic::Place;
use crate::term::{Atom, TermRef};

/// A clause or grammar rule of a loaded program.
#[derive(Clone)]
pub struct Rule {
    code: Arc<Code>,
    clause: ClauseId,
}

/// How a predicate reads words, if it does.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub enum Notation {
    /// It reads none.
    Plain,
    /// From the difference list in its last two arguments.
    Dcg,
    /// From the hidden stream, by itself or through what it calls.
    HiddenStream,
}

impl Rule {
    pub(crate) fn new(code: &Arc<Code>, clause: ClauseId) -> Self {
        Self {
            code: Arc::clone(code),
            clause,
        }
    }

    /// Its number in the order of loading, as `derivation/3` gives it.
    pub fn number(&self) -> usize {
        self.clause.0 as usize
    }

    /// The name of its predicate.
    pub fn name(&self) -> Atom {
        self.predicate().functor.name()
    }

    /// The arity of its predicate, which for a DCG rule counts the two list arguments.
    pub fn arity(&self) -> usize {
        self.predicate().functor.arity()
    }

    /// The module of its predicate.
    pub fn module(&self) -> Atom {
        self.predicate().module
    }

    /// How its predicate reads words.
    pub fn notation(&self) -> Notation {
        self.predicate().notation
    }

    /// Whether its predicate has the solutions of its rules and no others: it is not dynamic, and
    /// no table picks among its answers.
    pub fn is_definitive(&self) -> bool {
        let predicate = self.predicate();
        matches!(predicate.definition, Definition::Static(_))
            && (predicate.table.as_ref()).is_none_or(|modes| modes.positions.is_empty())
    }

    /// Where it is written.
    pub fn place(&self) -> &Place {
        &self.code[self.clause].place
    }

    /// The clause, with a grammar rule still in its `-->` form.
    pub fn term(&self) -> TermRef<'_> {
        self.code[self.clause].term.view()
    }

    /// Its predicate as messages name it: `np//1` for a DCG rule, `np/1` for any other.
    pub fn label(&self) -> String {
        self.predicate().label()
    }

    fn predicate(&self) -> &Predicate {
        &self.code[self.code[self.clause].predicate]
    }
}

impl Predicate {
    pub(crate) fn label(&self) -> String {
        let (name, arity) = (self.functor.name(), self.functor.arity());
        match self.notation {
            Notation::Dcg => format!("{name}//{}", arity - 2),
            _ => format!("{name}/{arity}"),
        }
    }
}

impl fmt::Debug for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} at {}", self.label(), self.place())
    }
}
