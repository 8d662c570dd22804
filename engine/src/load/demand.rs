//! Libraries that every program may use, and that are loaded once one mentions what they export.

use std::path::PathBuf;
use std::sync::Arc;

use super::text::{Kind, directive};
use crate::builtins::indicators;
use crate::diagnostic::Source;
use crate::machine::Machine;
use crate::program::Code;
use crate::syntax::Reader;
use crate::term::{Atom, Functor, TermRef, atoms};

/// The library whose presence makes all code wake the goals that wait on variables.
const CONSTRAINTS: &str = "constraints";

fn identity(name: &str) -> PathBuf {
    format!("library({name})").into()
}

impl Machine {
    /// Notes what a library exports, by reading its first line.
    pub(super) fn offer_library(&mut self, name: &str, text: Arc<str>) {
        let header = &text[..text.find("]).").map_or(text.len(), |end| end + 3)];
        let read = Reader::new(&Source::new(name, header)).next(&self.store.syntax);
        let exports = read.and_then(Result::ok).and_then(|read| {
            let [_, exports] = directive(read.heap.view(read.root))?.as_compound("module")?;
            indicators(exports, atoms::USER).ok()
        });
        let (code, library) = (self.code_mut(), Atom::new(name));
        let exports = exports.into_iter().flatten();
        (code.on_demand).extend(exports.map(|(_, functor)| (functor, library)));
        code.embedded.insert(identity(name), text);
    }

    /// Loads the libraries that the compiled clauses have mentioned, and says whether there were any.
    pub(super) fn load_demanded(&mut self) -> bool {
        if self.code.demanded.is_empty() {
            return false;
        }
        for library in std::mem::take(&mut self.code_mut().demanded) {
            self.load_library_named(library.as_str());
        }
        true
    }

    /// Makes a goal's libraries ready before it is asked.
    pub(crate) fn prepare_for(&mut self, goal: TermRef<'_>, called: &[(Atom, Functor)]) {
        let demands = self.code.demands_of(atoms::USER, &[goal], called);
        if !demands.is_empty() {
            self.require_libraries(&demands);
        }
    }

    /// Loads libraries while no text need be loading, and makes them ready to run.
    pub(crate) fn require_libraries(&mut self, names: &[Atom]) {
        let is_loaded = |name: &Atom| self.code.loaded.contains_key(&identity(name.as_str()));
        if !names.iter().all(is_loaded) {
            self.code_mut().demanded.extend(names);
            self.settle();
        }
    }

    /// Loads a library of this name unless it is loaded. Gives none if there is no such library, and
    /// otherwise the module that it declares.
    pub(super) fn load_library_named(&mut self, name: &str) -> Option<Option<Atom>> {
        let identity = identity(name);
        if let Some(&declared) = self.code.loaded.get(&identity) {
            return Some(declared);
        }
        let text = self.code.embedded.get(&identity)?.to_string();
        if name == CONSTRAINTS {
            let code = self.code_mut();
            code.has_constraints = true;
            code.recompile(|_, _| true);
        }
        let source = Source::new(identity.to_string_lossy(), text);
        let module = self.load_text(&source, Some(&identity), atoms::SYSTEM, Kind::Library);
        let (code, library) = (self.code_mut(), Atom::new(name));
        let offered = code.on_demand.extract_if(|_, own| *own == library);
        for (functor, _) in offered.collect::<Vec<_>>() {
            let predicate = code.predicate(module.unwrap_or(atoms::SYSTEM), functor);
            code.autoload(predicate);
        }
        Some(module)
    }
}

impl Code {
    /// The libraries that a clause needs: those of what it calls, and of the goals that it could be
    /// building, since code that is running cannot be made to wake goals.
    pub(crate) fn demands_of(
        &self,
        module: Atom,
        terms: &[TermRef<'_>],
        called: &[(Atom, Functor)],
    ) -> Vec<Atom> {
        let written = terms.iter().flat_map(|term| term.subterms());
        let written = written
            .filter(|&term| !is_surely_data(term))
            .filter_map(TermRef::functor);
        let names = written
            .map(|functor| (module, functor))
            .chain(called.iter().copied());
        let demand = |(module, functor)| {
            let library = *self.on_demand.get(&functor)?;
            self.resolve(module, functor).is_none().then_some(library)
        };
        names.filter_map(demand).collect()
    }
}

/// `when` is also a word that meanings use, and as a goal it has a condition first.
fn is_surely_data(term: TermRef<'_>) -> bool {
    term.functor() == Some(Functor::new(atoms::WHEN, 2))
        && !matches!(
            term.argument(0).name().map(Atom::as_str),
            Some("nonvar" | "ground" | "?=" | "," | ";")
        )
}
