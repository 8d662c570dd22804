//! Predicates and modules, and how a name in a module comes to mean a definition.
//!
//! Each name that a module mentions has a [`Predicate`] of its own, defined there or not. Code
//! calls that one, and its [`Entry`] leads straight to whatever the name means at present.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::{ClauseId, Code, Index, Notation};
use crate::builtins::{self, Control, Native};
use crate::term::{Atom, Functor, Term, atoms};

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub(crate) struct PredicateId(pub u32);

impl PredicateId {
    // The machine calls these by itself. `add_system_module` makes them first.
    pub const CALL: Self = Self(0);
    pub const INTERPRET: Self = Self(1);
    pub const FILL_TABLE: Self = Self(2);
    pub const WAKE: Self = Self(3);
    pub const BOTTOM_UP: Self = Self(4);
}

/// A name in a module.
#[derive(Clone)]
pub(crate) struct Predicate {
    pub module: Atom,
    pub functor: Functor,
    pub definition: Definition,
    /// The predicate whose definition this name stands for, which may be itself.
    pub target: PredicateId,
    /// One for each argument, or none if it is not a meta-predicate.
    pub meta: Box<[MetaArgument]>,
    pub notation: Notation,
    /// The predicates that its clauses call, directly or through meta-predicates.
    pub callees: FxHashSet<PredicateId>,
    /// The loading of a file that gave it clauses.
    pub owner: Option<u32>,
    pub multifile: bool,
    /// Whether compiled code has taken this name for the built-in predicate.
    pub inlined: bool,
    /// How `table/1` has declared it, if it has.
    pub table: Option<Arc<Modes>>,
    pub traits: Traits,
    index: Option<Arc<Index>>,
}

/// The arguments whose values a table aggregates, with a list that says how.
pub(crate) struct Modes {
    pub positions: Vec<usize>,
    pub aggregates: Term,
}

/// What the graph of calls shows of a predicate.
#[derive(Clone, Copy)]
pub(crate) struct Traits {
    pub is_recursive: bool,
    /// Whether it is a non-terminal that can call itself before it has read a word.
    pub is_left_recursive: bool,
    /// Whether it may use streams, assumptions or backtrackable globals.
    pub has_context: bool,
    /// Whether its clauses keep state across backtracking, as a counter of solutions does.
    pub keeps_state: bool,
    /// One of its clauses has a cut.
    pub has_cut: bool,
}

impl Traits {
    /// What is safe to take for granted until loading has ended.
    const UNKNOWN: Self = Self {
        is_recursive: false,
        is_left_recursive: false,
        has_context: true,
        keeps_state: false,
        has_cut: false,
    };
}

#[derive(Clone, Default)]
pub(crate) enum Definition {
    #[default]
    Unknown,
    Static(Vec<ClauseId>),
    /// Its clauses are in each machine's database. Those from files are listed here as well.
    Dynamic(Vec<ClauseId>),
    /// Some clause assumes it, so calling it is no mistake.
    Assumed,
    Native(Native),
    Control(Control),
    Imported(PredicateId),
}

/// What a meta-predicate does with an argument.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) enum MetaArgument {
    Data,
    /// Calls it with this many more arguments.
    Goal(u8),
    /// Needs to know its module for another reason.
    Qualified,
}

/// What the run loop does on a call.
#[derive(Clone)]
pub(crate) enum Entry {
    Clauses(Arc<Index>),
    /// Clauses, once the meta-arguments are qualified by the caller's module.
    MetaClauses(Arc<Index>),
    Native(Native),
    Control(Control),
    /// A table, if the predicate is declared so or the strategy asks for one.
    Tabled,
    /// Assumptions and asserted clauses, if there are any.
    Open,
}

#[derive(Clone, Default)]
pub(crate) struct Module {
    pub exports: Vec<Functor>,
    /// The operators that it exports, as `op/3` terms.
    pub operators: Vec<Term>,
    /// A library does not see the predicates of `user`, and its rules are not the grammar's.
    pub library: bool,
}

impl Code {
    pub(super) fn add_system_module(&mut self) {
        self.modules.insert(atoms::USER, Module::default());
        self.modules.insert(
            atoms::SYSTEM,
            Module {
                library: true,
                ..Module::default()
            },
        );
        for (name, arity) in [
            ("call", 1),
            ("$interpret", 3),
            ("$fill_table", 2),
            ("$wake", 1),
            ("$bottom_up", 2),
        ] {
            self.predicate(atoms::SYSTEM, Functor::new(Atom::new(name), arity));
        }
        for (functor, definition) in builtins::definitions() {
            let predicate = self.predicate(atoms::SYSTEM, functor);
            self.define(predicate, definition);
        }
    }

    pub fn is_library(&self, module: Atom) -> bool {
        module != atoms::USER
            && self
                .modules
                .get(&module)
                .is_some_and(|module| module.library)
    }

    /// Whether any clause assumes a predicate of this name.
    pub fn is_assumed(&self, functor: Functor) -> bool {
        let mut namesakes = self.namesakes.get(&functor).into_iter().flatten();
        namesakes.any(|&namesake| matches!(self[namesake].definition, Definition::Assumed))
    }

    /// Whether it is static, and has a clause with a body.
    pub fn has_rules(&self, predicate: PredicateId) -> bool {
        let mut callees = self[predicate].callees.iter();
        matches!(self[predicate].definition, Definition::Static(_))
            && callees.any(|&callee| self[callee].functor != Functor::new(atoms::TRUE, 0))
    }

    /// Whether parse trees show this predicate.
    pub fn is_node(&self, predicate: PredicateId) -> bool {
        self[predicate].notation != Notation::Plain && !self.is_library(self[predicate].module)
    }

    /// The predicate of this name in this module, which is made if it is new.
    pub fn predicate(&mut self, module: Atom, functor: Functor) -> PredicateId {
        *self
            .predicate_ids
            .entry((module, functor))
            .or_insert_with(|| {
                let id = PredicateId(self.predicates.len() as u32);
                self.predicates.push(Predicate {
                    module,
                    functor,
                    definition: Definition::Unknown,
                    target: id,
                    meta: [].into(),
                    notation: Notation::Plain,
                    callees: FxHashSet::default(),
                    owner: None,
                    multifile: false,
                    inlined: false,
                    table: None,
                    traits: Traits::UNKNOWN,
                    index: None,
                });
                self.entries.push(Entry::Open);
                self.namesakes.entry(functor).or_default().push(id);
                self.changed.insert(functor);
                id
            })
    }

    /// The predicate that a name means in a module: its own, `user`'s, a library's or the system's.
    pub fn resolve(&self, module: Atom, functor: Functor) -> Option<PredicateId> {
        self.defined_in(module, functor)
            .or_else(|| {
                let inherits = module != atoms::USER && !self.is_library(module);
                inherits.then(|| self.defined_in(atoms::USER, functor))?
            })
            .or_else(|| self.autoloaded.get(&functor).copied())
            .or_else(|| self.defined_in(atoms::SYSTEM, functor))
    }

    /// The predicate that a module itself defines or imports under a name.
    pub fn defined_in(&self, module: Atom, functor: Functor) -> Option<PredicateId> {
        let &id = self.predicate_ids.get(&(module, functor))?;
        match self[id].definition {
            Definition::Unknown => None,
            Definition::Imported(original) => Some(original),
            _ => Some(id),
        }
    }

    pub fn define(&mut self, predicate: PredicateId, definition: Definition) {
        let functor = self[predicate].functor;
        self[predicate].definition = definition;
        self.touch(predicate);
        // Code that took this name for a built-in predicate may now be wrong.
        let overridden = |&namesake: &PredicateId| {
            let Predicate {
                inlined, module, ..
            } = self[namesake];
            inlined
                && self.resolve(module, functor) == self.resolve(self[predicate].module, functor)
        };
        let stale: Vec<_> = self.namesakes[&functor]
            .iter()
            .copied()
            .filter(overridden)
            .collect();
        for namesake in stale {
            self[namesake].inlined = false;
            let users = self
                .predicates
                .iter()
                .filter(|user| user.callees.contains(&namesake));
            let clauses: Vec<_> = users.flat_map(Predicate::static_clauses).copied().collect();
            self.uncompiled.extend(clauses);
        }
    }

    /// Makes a library's predicate visible in every module that does not define its name.
    pub fn autoload(&mut self, predicate: PredicateId) {
        self.autoloaded.insert(self[predicate].functor, predicate);
        self.touch(predicate);
    }

    pub fn rename_module(&mut self, name: Atom, alias: Atom) {
        let module = self.modules.remove(&name).unwrap_or_default();
        self.modules.insert(alias, module);
        for (predicate, id) in self.predicates.iter_mut().zip((0..).map(PredicateId)) {
            if predicate.module == name {
                predicate.module = alias;
                self.predicate_ids.remove(&(name, predicate.functor));
                self.predicate_ids.insert((alias, predicate.functor), id);
            }
        }
        for (clause, id) in self.clauses.iter_mut().zip((0..).map(ClauseId)) {
            if clause.module == name {
                clause.module = alias;
                self.uncompiled.push(id);
            }
        }
    }

    /// Notes that a predicate's clauses or declarations have changed.
    pub fn touch(&mut self, predicate: PredicateId) {
        self[predicate].index = None;
        self.changed.insert(self[predicate].functor);
    }

    /// Brings every entry up to date.
    pub fn update_entries(&mut self) {
        for functor in std::mem::take(&mut self.changed) {
            for id in self.namesakes[&functor].clone() {
                let target = self.resolve(self[id].module, functor).unwrap_or(id);
                self[id].target = target;
                self.entries[id.0 as usize] = self[target].entry();
            }
        }
    }
}

impl Predicate {
    pub fn static_clauses(&self) -> &[ClauseId] {
        match &self.definition {
            Definition::Static(clauses) => clauses,
            _ => &[],
        }
    }

    /// The clauses that source texts have given it, whether it is static or dynamic.
    pub fn source_clauses(&self) -> &[ClauseId] {
        match &self.definition {
            Definition::Static(clauses) | Definition::Dynamic(clauses) => clauses,
            _ => &[],
        }
    }

    /// The index of its static clauses, once the code is linked.
    pub fn index(&self) -> Option<&Index> {
        self.index.as_deref()
    }

    fn entry(&mut self) -> Entry {
        let entry = self.untabled_entry();
        match self.table.is_some() || self.traits.is_left_recursive {
            true => Entry::Tabled,
            false => entry,
        }
    }

    fn untabled_entry(&mut self) -> Entry {
        match &self.definition {
            Definition::Static(clauses) => {
                let index = Arc::clone(
                    self.index
                        .get_or_insert_with(|| Arc::new(Index::new(clauses))),
                );
                if self
                    .meta
                    .iter()
                    .all(|&argument| argument == MetaArgument::Data)
                {
                    Entry::Clauses(index)
                } else {
                    Entry::MetaClauses(index)
                }
            }
            Definition::Native(native) => Entry::Native(native.clone()),
            Definition::Control(control) => Entry::Control(*control),
            _ => Entry::Open,
        }
    }
}
