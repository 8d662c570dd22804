//! Finding the non-terminals of a hidden accumulator grammar, which nothing declares.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::program::{Code, Notation, PredicateId};
use crate::term::{Atom, Functor, atoms};

impl Code {
    /// Marks the predicates that read the hidden stream, by themselves or through others.
    ///
    /// One that sets up a stream and leaves the reading to others drives a grammar and is no part
    /// of it. One that is only another symbol for reading a word is no category.
    pub(super) fn find_hidden_non_terminals(&mut self) {
        let built_in = |names: &[(&str, usize)]| -> Vec<PredicateId> {
            let functors = names
                .iter()
                .map(|&(name, arity)| Functor::new(Atom::new(name), arity));
            functors
                .filter_map(|functor| self.defined_in(atoms::SYSTEM, functor))
                .collect()
        };
        let mut readers = built_in(&[("#", 1), ("dcg_connect", 1)]);
        let starters = built_in(&[("dcg_def", 1), ("dcg_phrase", 2), ("dcg_phrase", 3)]);

        let mut callers: FxHashMap<PredicateId, Vec<PredicateId>> = FxHashMap::default();
        let own = (0..)
            .map(PredicateId)
            .zip(&self.predicates)
            .filter(|(_, predicate)| !self.is_library(predicate.module));
        for (caller, predicate) in own {
            for &callee in &predicate.callees {
                callers.entry(self[callee].target).or_default().push(caller);
            }
        }
        let callers_of = |callee: &PredicateId| callers.get(callee).into_iter().flatten().copied();
        let is_sugar = |caller: &PredicateId| {
            !self[*caller]
                .functor
                .name()
                .as_str()
                .starts_with(char::is_alphabetic)
        };
        let sugar: Vec<_> = readers
            .iter()
            .flat_map(callers_of)
            .filter(is_sugar)
            .collect();
        readers.extend(&sugar);
        let drivers: FxHashSet<_> = starters.iter().flat_map(callers_of).collect();

        let mut pending: Vec<_> = readers.iter().flat_map(callers_of).collect();
        let mut found = FxHashSet::default();
        while let Some(predicate) = pending.pop() {
            if found.insert(predicate) {
                pending.extend(callers_of(&predicate).filter(|caller| !drivers.contains(caller)));
            }
        }
        for predicate in found {
            if self[predicate].notation == Notation::Plain && !sugar.contains(&predicate) {
                self.set_notation(predicate, Notation::HiddenStream);
            }
        }
    }
}
