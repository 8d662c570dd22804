//! The state that backtracking leaves alone: dynamic clauses, operators, flags and globals.
//!
//! All of it is persistent, so saving it costs the same whatever it holds.

mod indexes;
mod sharded;
mod sorted;
mod table;
mod tables;
pub(crate) mod text;

use std::any::{Any, TypeId};
use std::sync::Arc;

use rustc_hash::FxBuildHasher;
pub(crate) use table::{Record, RecordKind, Table};
pub(crate) use tables::{End, Tables};

use crate::syntax::Syntax;
use crate::term::{Atom, Functor, Term};

/// A persistent hash map whose order of iteration is the same in every run.
pub(crate) type SharedMap<K, V> =
    imbl::GenericHashMap<K, V, FxBuildHasher, imbl::shared_ptr::DefaultSharedPtr>;

#[derive(Clone, Default)]
pub(crate) struct Store {
    /// Asserted clauses, by module and name.
    pub database: Tables<(Atom, Functor)>,
    /// Whether a dynamic predicate made while running has the name of a library's.
    pub shadows_library: bool,
    pub syntax: Arc<Syntax>,
    pub flags: imbl::HashMap<Atom, Arc<Term>>,
    pub globals: SharedMap<Atom, Arc<Term>>,
    /// What other crates' predicates keep, one value of each type.
    pub foreign: SharedMap<TypeId, Arc<dyn Any + Send + Sync>>,
    /// The state of the random number generator.
    pub random: u64,
    /// The store as it was when the innermost running `transaction/1` began.
    pub before_transaction: Option<Arc<Store>>,
}
