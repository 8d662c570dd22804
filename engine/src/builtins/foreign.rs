//! What a predicate that another crate defines can do.

use std::any::{Any, TypeId};
use std::sync::Arc;

use crate::machine::Machine;
use crate::term::{Term, TermRef};

/// A call to a predicate that [`Loader::add_native`](crate::Loader::add_native) has defined.
pub struct Call<'a> {
    pub(super) machine: &'a mut Machine,
}

impl Call<'_> {
    /// An argument, counted from 0. The index must be below the predicate's arity.
    pub fn argument(&self, index: usize) -> TermRef<'_> {
        self.machine.term(index)
    }

    /// Unifies an argument with a copy of a term, and says whether they unify.
    pub fn unify(&mut self, index: usize, term: &Term) -> bool {
        let copy = self.machine.heap.instantiate(term);
        self.machine.unify(self.machine.arg(index), copy)
    }

    /// The machine's value of this type, if [`Call::state_mut`] has made one.
    pub fn state<T: Any + Send + Sync>(&self) -> Option<&T> {
        self.machine
            .store
            .foreign
            .get(&TypeId::of::<T>())?
            .downcast_ref()
    }

    /// The machine's value of this type, to change. It is kept as dynamic clauses are:
    /// backtracking leaves it, a snapshot saves it, and what loading left is shared by all
    /// machines. It is cloned before the first change after it has been saved or shared.
    pub fn state_mut<T: Any + Send + Sync + Clone + Default>(&mut self) -> &mut T {
        let values = &mut self.machine.store.foreign;
        let value = values
            .entry(TypeId::of::<T>())
            .or_insert_with(|| Arc::new(T::default()));
        if Arc::get_mut(value).is_none() {
            *value = Arc::new(value.downcast_ref::<T>().cloned().unwrap_or_default());
        }
        Arc::get_mut(value)
            .and_then(|value| value.downcast_mut())
            .expect("it is unshared, and filed under its type")
    }
}
