//! Declaring modules and importing from them.

use std::sync::Arc;

use super::text::Kind;
use crate::builtins::{indicators, is_protected, items};
use crate::diagnostic::Diagnostic;
use crate::exception::Exception;
use crate::machine::Machine;
use crate::program::{Definition, Module};
use crate::syntax::OperatorKind;
use crate::term::{Atom, Functor, TermRef, atoms};

impl Machine {
    /// The `:- module` directive of the text that is being read.
    pub(super) fn declare_module(
        &mut self,
        name: Atom,
        exports: TermRef<'_>,
    ) -> Result<(), Exception> {
        let (library, identity) = (
            self.unit().kind == Kind::Library,
            self.unit().identity.clone(),
        );
        if !library && self.code.is_library(name) {
            self.rename_library(name);
        }
        let code = self.code_mut();
        code.loaded
            .extend(identity.map(|identity| (identity, Some(name))));
        code.modules.insert(
            name,
            Module {
                library,
                ..Module::default()
            },
        );
        for (_, export) in items(exports, name)? {
            if export.as_compound::<3>("op").is_some() {
                self.define_operators(export)?;
                self.code_mut()
                    .modules
                    .entry(name)
                    .or_default()
                    .operators
                    .push(export.to_term());
            } else {
                let functors = indicators(export, name)?
                    .into_iter()
                    .map(|(_, functor)| functor);
                self.code_mut()
                    .modules
                    .entry(name)
                    .or_default()
                    .exports
                    .extend(functors);
            }
        }
        Ok(())
    }

    /// Imports everything that a module exports, and returns the names.
    pub(super) fn import_all(&mut self, from: Atom, into: Atom) -> Vec<Functor> {
        let module = self.code.modules.get(&from).cloned().unwrap_or_default();
        for operators in &module.operators {
            self.define_operators(operators.view())
                .expect("the module has defined them already");
        }
        module
            .exports
            .iter()
            .for_each(|&functor| self.import(from, functor, into, functor));
        module.exports
    }

    /// Imports a list of `Indicator`, `Indicator as Name` and operators, or `except(List)`.
    pub(super) fn import_some(
        &mut self,
        from: Atom,
        into: Atom,
        wanted: TermRef<'_>,
    ) -> Result<Vec<Functor>, Exception> {
        let except = wanted.as_compound("except").map(|[list]| list);
        let mut rest = except.map_or_else(Vec::new, |_| self.code.modules[&from].exports.clone());
        let mut imported = Vec::new();
        for (_, item) in items(except.unwrap_or(wanted), into)? {
            if item.as_compound::<3>("op").is_some() {
                self.define_operators(item)?;
                continue;
            }
            let (indicator, alias) = item
                .as_compound("as")
                .map_or((item, None), |[old, new]| (old, new.as_atom()));
            for (_, functor) in indicators(indicator, into)? {
                rest.retain(|&other| other != functor);
                if alias.is_some() || except.is_none() {
                    let name = Functor::new(alias.unwrap_or(functor.name()), functor.arity());
                    self.import(from, functor, into, name);
                    imported.push(name);
                }
            }
        }
        rest.iter()
            .for_each(|&functor| self.import(from, functor, into, functor));
        Ok([imported, rest].concat())
    }

    /// Makes `name` in one module mean a predicate of another, unless it has its own definition.
    pub(super) fn import(&mut self, from: Atom, functor: Functor, into: Atom, name: Functor) {
        let code = self.code_mut();
        let (exported, local) = (code.predicate(from, functor), code.predicate(into, name));
        // What SWI-Prolog has in one library may be in another here.
        let visible = if code.is_library(from) {
            code.resolve(from, functor)
        } else {
            code.defined_in(from, functor)
        };
        let original = visible.unwrap_or(exported);
        let is_needless = original == local
            || code.is_library(from) && code.resolve(into, name) == Some(original);
        match code[local].definition {
            _ if is_needless || is_protected(name) => {}
            Definition::Unknown | Definition::Assumed => {
                code.define(local, Definition::Imported(original))
            }
            Definition::Imported(earlier) if earlier != original => {
                let (label, other) = (code[local].label(), code[earlier].module);
                let message = format!(
                    "{label} is not imported from {from}, because {into} has it from {other}"
                );
                self.loading.diagnostics.push(Diagnostic::warning(message));
            }
            _ => {}
        }
    }

    /// Gives a library's name up to a program's own module. The library works on under another.
    fn rename_library(&mut self, name: Atom) {
        let alias = Atom::new(&format!("${name}"));
        self.code_mut().rename_module(name, alias);
        let tables = self.store.database.iter().map(|(table, _)| table);
        for (_, functor) in tables
            .filter(|&(module, _)| module == name)
            .collect::<Vec<_>>()
        {
            self.store
                .database
                .rename((name, functor), (alias, functor));
        }
    }

    fn define_operators(&mut self, declaration: TermRef<'_>) -> Result<(), Exception> {
        let [priority, kind, names] = [0, 1, 2].map(|index| declaration.argument(index));
        let number = priority
            .as_integer()
            .and_then(|number| number.try_into().ok());
        let number =
            number.ok_or_else(|| Exception::domain_error("operator_priority", priority))?;
        let specifier = kind
            .as_atom()
            .and_then(|kind| OperatorKind::from_name(kind.as_str()));
        let specifier =
            specifier.ok_or_else(|| Exception::domain_error("operator_specifier", kind))?;
        for (_, name) in items(names, atoms::USER)? {
            let name = name
                .as_atom()
                .ok_or_else(|| Exception::type_error("atom", name))?;
            Arc::make_mut(&mut self.store.syntax)
                .operators
                .define(number, specifier, name)?;
        }
        Ok(())
    }
}
