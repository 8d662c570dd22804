//! A loaded program, which any number of machines share.

mod callee;
mod code;
mod index;
mod instruction;
mod predicate;
mod rewriting;
mod rule;

use std::sync::Arc;

pub use callee::{Callee, CalleeKind};
pub(crate) use code::{Clause, ClauseId, Code};
pub(crate) use index::{CandidatePool, Candidates, CandidatesId, Demand, Index, Probe};
pub(crate) use instruction::{
    CodeAddress, FrameMap, FrameMapId, Instruction, Orders, Register, Slot, TermId, Types,
};
pub(crate) use predicate::{
    Definition, Entry, MetaArgument, Modes, Module, Predicate, PredicateId, Traits,
};
pub use rewriting::Rewriting;
pub use rule::{Notation, Rule};

use crate::diagnostic::Diagnostic;
use crate::store::Store;
use crate::store::text::Parsed;
use crate::term::{Atom, Functor, TermRef, atoms};

/// Compiled code, with the dynamic clauses, operators and flags that loading it left.
///
/// It never changes, and cloning it is cheap. A [`Loader`](crate::Loader) makes one and a
/// [`Machine`](crate::Machine) runs it.
#[derive(Clone)]
pub struct Program {
    pub(crate) code: Arc<Code>,
    pub(crate) store: Store,
}

/// Which goal of a body is taken next, after section 5 of van Emden (1977).
#[derive(Clone, Copy, Default, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub enum Selection {
    /// Prolog's rule.
    #[default]
    Leftmost,
    /// A goal that has a ground argument, and of those the one with the fewest unbound variables.
    /// No goal passes a cut or a built-in predicate with an effect.
    MostInstantiated,
}

impl Program {
    /// The same program, compiled for a selection rule.
    #[must_use]
    pub fn with_selection(mut self, selection: Selection) -> Self {
        if self.code.selection != selection {
            let code = Arc::make_mut(&mut self.code);
            code.selection = selection;
            code.recompile(|code, clause| !code.is_library(clause.module));
            // These clauses have been compiled before, and their bodies only become simpler.
            code.link();
        }
        self
    }

    /// The clauses and grammar rules that are not from a library, in the order of loading.
    pub fn rules(&self) -> impl Iterator<Item = Rule> {
        let code = &self.code;
        let numbered = (0..).map(ClauseId).zip(&code.clauses);
        numbered
            .filter(|(_, clause)| !clause.retired && !code.is_library(clause.module))
            .map(|(id, _)| Rule::new(code, id))
    }

    /// The rule with this [number](Rule::number).
    pub fn rule(&self, number: usize) -> Option<Rule> {
        (number < self.code.clauses.len()).then(|| Rule::new(&self.code, ClauseId(number as u32)))
    }

    /// How the predicate that `user` knows by this name reads words, if there is one.
    pub fn notation(&self, name: impl Into<Atom>, arity: usize) -> Option<Notation> {
        let functor = (arity <= Register::MAX_ARITY).then(|| Functor::new(name.into(), arity))?;
        Some(self.code[self.code.resolve(atoms::USER, functor)?].notation)
    }

    /// Reads one term with the program's operators. The final stop may be left out.
    ///
    /// # Errors
    ///
    /// If the text is not one well-formed term.
    pub fn read_term(&self, text: &str) -> Result<Parsed, Diagnostic> {
        self.store.read_term(text)
    }

    /// Writes a term as `writeq/1` would, with its variables named `_A`, `_B` and so on.
    pub fn write(&self, term: TermRef<'_>) -> String {
        self.store.write(term)
    }
}
