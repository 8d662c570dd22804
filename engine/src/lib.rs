//! A compiled resolution engine with DCGs, hidden streams and scoped assumptions.

mod arithmetic;
mod diagnostic;
mod exception;
mod suggest;
mod syntax;
mod term;
mod text_file;

pub use diagnostic::{Diagnostic, Place, Severity, Source};
pub use exception::Exception;
pub use suggest::near_matches;
pub use term::{Atom, Term, TermRef};
pub use text_file::{decode_text, read_text};
