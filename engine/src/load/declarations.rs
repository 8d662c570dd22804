//! The goals that change a program's code: loading files, and declaring things of predicates.

use super::files::path_text;
use super::library;
use super::text::Kind;
use crate::builtins::{indicators, items};
use crate::exception::Exception;
use crate::machine::{Machine, callable};
use crate::program::{CodeAddress, Definition, MetaArgument};
use crate::term::{Atom, Functor, Term, TermRef, atoms};

/// A call that the machine has stopped at, for the loader to serve.
pub(crate) struct Request {
    pub functor: Functor,
    pub module: Atom,
    pub arguments: Vec<Term>,
}

impl Machine {
    /// Does what was asked, and returns where the machine goes on.
    pub(crate) fn serve(&mut self, request: &Request) -> CodeAddress {
        let site = self.site;
        // The machine may have been reset or restored since it last loaded anything.
        self.loading.tables_known = 0;
        self.adopt_dynamic_predicates();
        let served = self.try_to_serve(request);
        self.site = site;
        let halt = self.loading.halt;
        self.settle();
        match halt.map_or(served, |status| Err(Exception::halt(status))) {
            Ok(()) => CodeAddress::PROCEED,
            Err(exception) => self.raise(exception, Some(request.functor)),
        }
    }

    /// Makes what a running program has loaded ready to run.
    pub(super) fn settle(&mut self) {
        if self.loading.directives == 0 && !self.loading.is_under_way() {
            self.finish_loading();
            (self.loading.halt, self.loading.limit) = (None, None);
        } else {
            self.link();
        }
    }

    fn try_to_serve(&mut self, request: &Request) -> Result<(), Exception> {
        let (first, module) = (request.arguments[0].view(), request.module);
        match request.functor.name().as_str() {
            "meta_predicate" => self.declare_meta_predicates(first, module)?,
            "$load_generated" => {
                let into = request.arguments[1].view().as_atom();
                self.load_generated(into.unwrap_or(module), first)?;
            }
            "table" => self.declare_tables(first, module)?,
            name @ ("export" | "import" | "multifile" | "discontiguous") => {
                for (own, functor) in indicators(first, module)? {
                    let code = self.code_mut();
                    let predicate = code.predicate(own, functor);
                    match name {
                        "export" => code.modules.entry(own).or_default().exports.push(functor),
                        "import" => self.import(own, functor, module, functor),
                        // Clauses may be apart in any case, but a declared predicate may have none.
                        _ => {
                            code[predicate].multifile |= name == "multifile";
                            if matches!(code[predicate].definition, Definition::Unknown)
                                && !crate::builtins::is_protected(functor)
                            {
                                code.define(predicate, Definition::Static(Vec::new()));
                            }
                        }
                    }
                }
            }
            name => {
                for (module, file) in items(first, module)? {
                    let Some(loaded) = self.load_named(file, module, name == "consult")? else {
                        continue;
                    };
                    let imported = match request.arguments.get(1) {
                        Some(wanted) => self.import_some(loaded, module, wanted.view())?,
                        None => self.import_all(loaded, module),
                    };
                    if name == "reexport" {
                        self.code_mut()
                            .modules
                            .entry(module)
                            .or_default()
                            .exports
                            .extend(imported);
                    }
                }
            }
        }
        Ok(())
    }

    /// Loads a file or library unless it is loaded already, and returns the module that it declares.
    fn load_named(
        &mut self,
        name: TermRef<'_>,
        module: Atom,
        again: bool,
    ) -> Result<Option<Atom>, Exception> {
        if let Some([library]) = name.as_compound("library") {
            return self.load_standard_library(&path_text(library)?, name);
        }
        let file = self.find_file(name)?;
        match self.code.loaded.get(&file.identity) {
            Some(&declared) if !again => Ok(declared),
            _ => {
                self.check_nesting(&file, name)?;
                Ok(self.load_text(&file.source, Some(&file.identity), module, Kind::Program))
            }
        }
    }

    fn load_standard_library(
        &mut self,
        name: &str,
        term: TermRef<'_>,
    ) -> Result<Option<Atom>, Exception> {
        if library::BUILT_IN.contains(&name)
            || library::AUTOLOADED.iter().any(|&(own, _)| own == name)
        {
            return Ok(Some(Atom::new(name)).filter(|module| self.code.is_library(*module)));
        }
        let alias = library::ALIASES.iter().find(|&&(alias, _)| alias == name);
        self.load_library_named(alias.map_or(name, |&(_, own)| own))
            .ok_or_else(|| Exception::existence_error("source_sink", term))
    }

    pub(super) fn declare_meta_predicates(
        &mut self,
        heads: TermRef<'_>,
        module: Atom,
    ) -> Result<(), Exception> {
        let argument = |specifier: TermRef<'_>| match (specifier.as_integer(), specifier.as_atom())
        {
            (Some(extra @ 0..=9), _) => MetaArgument::Goal(extra as u8),
            (_, Some(atoms::SLASH_SLASH)) => MetaArgument::Goal(2),
            (_, Some(atoms::CARET)) => MetaArgument::Goal(0),
            (_, Some(atoms::COLON)) => MetaArgument::Qualified,
            _ => MetaArgument::Data,
        };
        for (module, head) in items(heads, module)? {
            let code = self.code_mut();
            let predicate = code.predicate(module, callable(head, 0)?);
            code[predicate].meta = head.arguments().map(argument).collect();
            code.touch(predicate);
        }
        Ok(())
    }
}
