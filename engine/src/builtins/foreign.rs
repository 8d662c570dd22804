//! What a predicate that another crate defines can do.

use std::any::{Any, TypeId};
use std::marker::PhantomData;
use std::sync::Arc;

use crate::diagnostic::{Diagnostic, Source};
use crate::exception::Exception;
use crate::machine::Machine;
use crate::program::Program;
use crate::term::{Atom, Cell, Heap, Number, Term, TermRef};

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

    /// Unifies an argument with a term that is built in place, and so may repeat a variable.
    pub fn unify_with(
        &mut self,
        index: usize,
        build: impl for<'b> FnOnce(&mut Builder<'b>) -> Built<'b>,
    ) -> bool {
        let Built(term, _) = build(&mut Builder(&mut self.machine.heap));
        self.machine.unify(self.machine.arg(index), term)
    }

    /// Reads the file that an argument names. It is found as `consult/1` would find it.
    ///
    /// # Errors
    ///
    /// If there is no such file, or it is not text.
    pub fn read_file(&mut self, index: usize) -> Result<Arc<Source>, Exception> {
        let name = self.argument(index).to_term();
        self.machine.find_source(name.view())
    }

    /// Reports a mistake in a file that was read, as the loader reports those in a program.
    /// Gives it back if nothing is being loaded.
    pub fn report(&mut self, diagnostic: Diagnostic) -> Option<Diagnostic> {
        self.machine.loading.report(diagnostic)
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

impl Program {
    /// The value of this type that loading left, if a directive used [`Call::state_mut`].
    pub fn state<T: Any + Send + Sync>(&self) -> Option<&T> {
        self.store.foreign.get(&TypeId::of::<T>())?.downcast_ref()
    }
}

/// Builds a term for [`Call::unify_with`].
pub struct Builder<'b>(&'b mut Heap);

/// A term that a [`Builder`] has made. Its copies share their variables.
#[derive(Clone, Copy)]
pub struct Built<'b>(Cell, PhantomData<fn(&'b ()) -> &'b ()>);

impl Builder<'_> {
    /// What `change` makes of a term on a heap.
    pub(crate) fn change(
        heap: &mut Heap,
        term: Cell,
        change: impl for<'b> FnOnce(&mut Builder<'b>, Built<'b>) -> Option<Built<'b>>,
    ) -> Option<Cell> {
        change(&mut Builder(heap), Built(term, PhantomData)).map(|built| built.0)
    }
}

impl<'b> Builder<'b> {
    /// The arguments of a compound term. Other terms have none.
    pub fn arguments(&self, term: Built<'b>) -> Vec<Built<'b>> {
        let arguments = self.0.view(term.0).arguments();
        arguments
            .map(|own| Built(own.cell(), PhantomData))
            .collect()
    }

    /// A new variable.
    pub fn variable(&mut self) -> Built<'b> {
        Built(self.0.variable(), PhantomData)
    }

    /// An integer.
    pub fn integer(&mut self, value: i64) -> Built<'b> {
        Built(self.0.integer(value), PhantomData)
    }

    /// A float.
    pub fn float(&mut self, value: f64) -> Built<'b> {
        Built(self.0.number(&Number::Float(value)), PhantomData)
    }

    /// A string.
    pub fn string(&mut self, text: &str) -> Built<'b> {
        Built(self.0.string(text), PhantomData)
    }

    /// A compound term, or an atom when there are no arguments.
    pub fn compound(&mut self, name: impl Into<Atom>, arguments: &[Built<'b>]) -> Built<'b> {
        let arguments: Vec<_> = arguments.iter().map(|argument| argument.0).collect();
        Built(self.0.callable(name.into(), &arguments), PhantomData)
    }

    /// A list, which is proper unless it is given a tail.
    pub fn list(&mut self, elements: &[Built<'b>], tail: Option<Built<'b>>) -> Built<'b> {
        let elements = elements.iter().map(|element| element.0);
        let tail = tail.map_or(Cell::NIL, |tail| tail.0);
        Built(self.0.partial_list(elements, tail), PhantomData)
    }
}
