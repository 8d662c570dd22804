//! The declaration `table/1`.

use std::sync::Arc;

use crate::builtins::{indicators, is_protected, items};
use crate::exception::Exception;
use crate::machine::{Machine, callable};
use crate::program::{Definition, Modes};
use crate::term::{Atom, Functor, Term, TermRef, atoms};

/// The options after `as` that change no answer here.
const HARMLESS_OPTIONS: [&str; 5] = ["variant", "subsumptive", "shared", "private", "opaque"];

impl Machine {
    pub(super) fn declare_tables(
        &mut self,
        specifications: TermRef<'_>,
        module: Atom,
    ) -> Result<(), Exception> {
        let mut pending = items(specifications, module)?;
        while let Some((module, specification)) = pending.pop() {
            if let Some([inner, options]) = specification.as_compound("as") {
                for (_, option) in items(options, module)? {
                    if !option
                        .as_atom()
                        .is_some_and(|name| HARMLESS_OPTIONS.contains(&name.as_str()))
                    {
                        return Err(Exception::domain_error("table_option", option));
                    }
                }
                pending.extend(items(inner, module)?);
                continue;
            }
            let (module, functor, modes) = match specification.name() {
                Some(atoms::SLASH | atoms::SLASH_SLASH) => {
                    let (module, functor) = indicators(specification, module)?[0];
                    (module, functor, modes(std::iter::empty(), module)?)
                }
                _ => (
                    module,
                    callable(specification, 0)?,
                    modes(specification.arguments(), module)?,
                ),
            };
            self.declare_table(module, functor, modes)?;
        }
        Ok(())
    }

    fn declare_table(
        &mut self,
        module: Atom,
        functor: Functor,
        modes: Modes,
    ) -> Result<(), Exception> {
        if is_protected(functor) || self.code.is_library(module) {
            let indicator = Term::indicator(module, functor);
            return Err(Exception::permission_error(
                "table",
                "static_procedure",
                indicator.view(),
            ));
        }
        let code = self.code_mut();
        let predicate = code.predicate(module, functor);
        code[predicate].table = Some(Arc::new(modes));
        if matches!(code[predicate].definition, Definition::Unknown) {
            code.define(predicate, Definition::Static(Vec::new()));
        }
        code.touch(predicate);
        Ok(())
    }
}

/// The modes that the arguments of a head such as `path(_, _, min)` give.
fn modes<'a>(
    arguments: impl Iterator<Item = TermRef<'a>>,
    module: Atom,
) -> Result<Modes, Exception> {
    let (mut positions, mut aggregates) = (Vec::new(), Vec::new());
    for (position, mode) in arguments
        .enumerate()
        .filter(|(_, mode)| !mode.is_variable())
    {
        let name = mode.name().map_or("", Atom::as_str);
        aggregates.push(match (name, mode.arguments().len()) {
            ("index" | "+", 0) => continue,
            ("-", 0) => Term::atom("first"),
            ("first" | "last" | "min" | "max" | "sum", 0) => mode.to_term(),
            ("lattice" | "po", 1) => {
                let (module, named) = mode.argument(0).strip_module(module);
                let named = named.as_compound("/").map_or(named, |[name, _]| name);
                let (module, named) = named.strip_module(module);
                let closure = Term::atom(callable(named, 0)?.name());
                Term::compound(name, [Term::compound(":", [Term::atom(module), closure])])
            }
            _ => return Err(Exception::domain_error("tabled_mode", mode)),
        });
        positions.push(position);
    }
    Ok(Modes {
        positions,
        aggregates: Term::list(aggregates),
    })
}
