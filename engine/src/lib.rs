//! A compiled resolution engine with DCGs, hidden streams and scoped assumptions.

mod diagnostic;
mod exception;
mod term;

pub use diagnostic::{Diagnostic, Place, Severity, Source};
pub use exception::Exception;
pub use term::{Atom, Term, TermRef};
