//! What a predicate raises, with constructors for the ISO error terms.

use crate::term::{Atom, Term, TermRef};

/// What a deterministic predicate comes to: success, failure or an exception.
pub(crate) type Flow = Result<bool, Exception>;

/// An exception on its way to a `catch/3`.
#[derive(Clone, Debug)]
pub struct Exception(pub(crate) Box<Raised>);

#[derive(Clone, Debug)]
pub(crate) enum Raised {
    /// The first argument of an `error/2` term. The machine adds the predicate that raised it.
    Error(Term),
    /// Any term, thrown as it is.
    Ball(Term),
    /// The memory limit was reached. No program can catch this.
    OutOfMemory,
    /// `halt/1` was called. No program can catch this.
    Halt(i32),
}

impl Exception {
    /// Throws `ball` as `throw/1` would.
    pub fn ball(ball: Term) -> Self {
        Self(Box::new(Raised::Ball(ball)))
    }

    /// Throws `error(Formal, Context)`, where the context names the running predicate.
    pub fn error(formal: Term) -> Self {
        Self(Box::new(Raised::Error(formal)))
    }

    /// An argument is unbound where a value is needed.
    pub fn instantiation_error() -> Self {
        Self::error(Term::atom("instantiation_error"))
    }

    /// `culprit` is not of the `expected` type. An unbound culprit makes an instantiation error.
    pub fn type_error(expected: &str, culprit: TermRef<'_>) -> Self {
        if culprit.is_variable() {
            return Self::instantiation_error();
        }
        Self::formal("type_error", &[expected], Some(culprit))
    }

    /// `culprit` has the right type, but lies outside `domain`.
    pub fn domain_error(domain: &str, culprit: TermRef<'_>) -> Self {
        Self::formal("domain_error", &[domain], Some(culprit))
    }

    /// There is no thing of this `kind` named `culprit`.
    pub fn existence_error(kind: &str, culprit: TermRef<'_>) -> Self {
        Self::formal("existence_error", &[kind], Some(culprit))
    }

    pub(crate) fn permission_error(action: &str, kind: &str, culprit: TermRef<'_>) -> Self {
        Self::formal("permission_error", &[action, kind], Some(culprit))
    }

    pub(crate) fn representation_error(what: &str) -> Self {
        Self::formal("representation_error", &[what], None)
    }

    pub(crate) fn evaluation_error(what: &str) -> Self {
        Self::formal("evaluation_error", &[what], None)
    }

    pub(crate) fn resource_error(what: &str) -> Self {
        Self::formal("resource_error", &[what], None)
    }

    /// A text that was read has this mistake.
    pub fn syntax_error(what: &str) -> Self {
        Self::formal("syntax_error", &[what], None)
    }

    pub(crate) fn out_of_memory() -> Self {
        Self(Box::new(Raised::OutOfMemory))
    }

    pub(crate) fn halt(status: i32) -> Self {
        Self(Box::new(Raised::Halt(status)))
    }

    #[cold]
    fn formal(name: &str, words: &[&str], culprit: Option<TermRef<'_>>) -> Self {
        let words = words.iter().map(|&word| Term::atom(word));
        let arguments = words.chain(culprit.map(TermRef::to_term));
        Self::error(Term::compound(Atom::new(name), arguments))
    }
}
