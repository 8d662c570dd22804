//! Terms as tagged cells.
//!
//! There is one layout. The machine's heap, a clause fresh from the reader and a stored [`Term`]
//! are all runs of [`Cell`]s, and a [`TermRef`] looks into any of them. Nothing here recurses on
//! the native stack, and every traversal ends on a cyclic term.

mod atom;
mod attributed;
mod cell;
mod copy;
mod heap;
mod number;
mod order;
mod owned;
mod variant;
mod view;
mod walk;

pub use atom::Atom;
pub(crate) use atom::{atom_bytes, atoms};
pub(crate) use attributed::home_of;
pub(crate) use cell::{Address, BoxKind, Cell, Functor, Tag};
pub(crate) use heap::Heap;
pub(crate) use number::Number;
pub use owned::Term;
pub(crate) use variant::{Variant, Words};
pub use view::TermRef;
pub(crate) use view::{Kind, ListEnd};
pub(crate) use walk::PairGuard;
