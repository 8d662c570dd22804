//! Modules, what they define, and the declarations that change a program's code.

use super::{Builtin, expect, is_protected};
use crate::exception::{Exception, Flow};
use crate::load::Request;
use crate::machine::{Machine, Stop, callable};
use crate::program::{Code, CodeAddress, Definition, PredicateId, Register};
use crate::term::{Atom, Cell, Functor, Term, TermRef, atoms};

pub(super) const BUILTINS: &[Builtin] = &[
    Builtin::new("strip_module", 3, strip_module),
    Builtin::new("context_module", 1, |m| {
        m.unify_arg(0, Cell::atom(m.module))
    }),
    Builtin::new("$modules", 1, modules),
    Builtin::new("$predicates", 4, predicates),
    Builtin::new("$properties", 2, properties),
    Builtin::control("consult", 1, request),
    Builtin::control("[|]", 2, consult_list),
    Builtin::control("ensure_loaded", 1, request),
    Builtin::control("use_module", 1, request),
    Builtin::control("use_module", 2, request),
    Builtin::control("reexport", 1, request),
    Builtin::control("reexport", 2, request),
    Builtin::control("export", 1, request),
    Builtin::control("import", 1, request),
    Builtin::control("meta_predicate", 1, request),
    Builtin::control("table", 1, request),
    Builtin::control("$load_generated", 2, request),
    Builtin::control("multifile", 1, request),
    Builtin::control("discontiguous", 1, request),
];

/// Stops the machine, so that the loader can change its code.
fn request(m: &mut Machine, _: &Code) -> Result<CodeAddress, Exception> {
    let functor = m.pending.functor;
    let arguments = (0..functor.arity())
        .map(|index| m.term(index).to_term())
        .collect();
    Ok(m.stop(Stop::Load(Box::new(Request {
        functor,
        module: m.module,
        arguments,
    }))))
}

fn consult_list(m: &mut Machine, code: &Code) -> Result<CodeAddress, Exception> {
    let (first, rest) = (m.arg(0), m.arg(1));
    let files = m.heap.partial_list([first], rest);
    let goal = m.heap.compound(Atom::new("consult"), &[files]);
    m.call_term(code, goal, m.module, 0)
}

/// The predicates that `Name/Arity` and `Name//Arity` terms name, alone or joined in a list or
/// by commas, each with its module.
pub(crate) fn indicators(
    term: TermRef<'_>,
    module: Atom,
) -> Result<Vec<(Atom, Functor)>, Exception> {
    let indicator = |(module, term): (Atom, TermRef<'_>)| {
        let (hidden, [name, arity]) = match (term.as_compound("/"), term.as_compound("//")) {
            (Some(parts), _) => (0, parts),
            (_, Some(parts)) => (2, parts),
            _ => return Err(Exception::type_error("predicate_indicator", term)),
        };
        let (module, name) = name.strip_module(module);
        let (name, arity) = (
            expect::atom(name)?,
            expect::count(arity)?.saturating_add(hidden),
        );
        if arity > Register::MAX_ARITY {
            return Err(Exception::representation_error("max_procedure_arity"));
        }
        Ok((module, Functor::new(name, arity)))
    };
    items(term, module)?.into_iter().map(indicator).collect()
}

/// The items of a list or of a sequence joined by commas, each with its module.
pub(crate) fn items(
    term: TermRef<'_>,
    module: Atom,
) -> Result<Vec<(Atom, TermRef<'_>)>, Exception> {
    if term.is_cyclic() {
        return Err(Exception::representation_error("acyclic_term"));
    }
    let (mut items, mut pending) = (Vec::new(), vec![(module, term)]);
    while let Some((module, term)) = pending.pop() {
        let (module, term) = term.strip_module(module);
        match term.as_cons().or_else(|| term.unpack(Functor::COMMA)) {
            Some([first, rest]) => pending.extend([(module, rest), (module, first)]),
            None if term.cell() == Cell::NIL => {}
            None => items.push((module, term)),
        }
    }
    Ok(items)
}

fn strip_module(m: &mut Machine) -> Flow {
    let (module, plain) = m.term(0).strip_module(m.module);
    let plain = plain.cell();
    Ok(m.unify_arg(1, Cell::atom(module))? && m.unify_arg(2, plain)?)
}

fn modules(m: &mut Machine) -> Flow {
    let with_tables = m.store.database.iter().map(|((module, _), _)| module);
    let mut names: Vec<_> = m.code.modules.keys().copied().chain(with_tables).collect();
    names.sort_by_key(|name| name.as_str());
    names.dedup();
    m.unify_list(0, names.into_iter().map(Cell::atom).collect())
}

/// `'$predicates'(+Module, ?Name, ?Arity, -Indicators)` lists what a module defines or imports,
/// and for a known name and arity also what it inherits from `user`.
fn predicates(m: &mut Machine) -> Flow {
    let module = expect::atom(m.term(0))?;
    let name = expect::optional(m.term(1), expect::atom)?;
    let arity = expect::optional(m.term(2), expect::count)?;
    let defines = |module, functor| {
        let has_clauses = |own: PredicateId| {
            !m.code[own].static_clauses().is_empty()
                || matches!(m.code[own].definition, Definition::Dynamic(_))
        };
        m.store.database.get((module, functor)).is_some()
            || m.code.defined_in(module, functor).is_some_and(has_clauses)
    };
    let mut found: Vec<Functor> = match (name, arity) {
        (_, Some(arity)) if arity > Register::MAX_ARITY => Vec::new(),
        (Some(name), Some(arity)) => {
            let functor = Functor::new(name, arity);
            Vec::from_iter(
                (defines(module, functor) || defines(atoms::USER, functor)).then_some(functor),
            )
        }
        _ => {
            let named = m
                .code
                .predicates
                .iter()
                .map(|predicate| (predicate.module, predicate.functor));
            let named = named.chain(m.store.database.iter().map(|(name, _)| name));
            let fitting = named.filter(|&(own, functor)| {
                own == module && name.is_none_or(|name| name == functor.name())
            });
            fitting
                .map(|(_, functor)| functor)
                .filter(|&functor| defines(module, functor))
                .collect()
        }
    };
    found.sort_by_key(|functor| (functor.name().as_str(), functor.arity()));
    found.dedup();
    let found = Term::list(
        found
            .into_iter()
            .map(|functor| Term::indicator(atoms::USER, functor)),
    );
    let found = m.instantiate(&found)?;
    m.unify_arg(3, found)
}

/// `'$properties'(:Head, -Properties)`
fn properties(m: &mut Machine) -> Flow {
    let (module, head) = m.term(0).strip_module(m.module);
    let Ok(functor) = callable(head, 0) else {
        return Ok(false);
    };
    let predicate = m
        .code
        .resolve(module, functor)
        .map(|predicate| &m.code[predicate]);
    let table = m
        .dynamic_home(&m.code, module, functor)
        .and_then(|home| m.store.database.get((home, functor)));
    let is_built_in = is_protected(functor)
        || predicate.is_some_and(|predicate| predicate.module == atoms::SYSTEM);
    let static_count = predicate
        .map(|predicate| predicate.static_clauses().len())
        .filter(|&count| count > 0);
    let count = table.map(|table| table.len()).or(static_count);
    if count.is_none() && !is_built_in {
        return Ok(false);
    }

    let mut properties = vec![Term::atom("defined"), Term::atom("visible")];
    properties.push(Term::atom(if table.is_some() {
        "dynamic"
    } else {
        "static"
    }));
    if is_built_in {
        properties.extend([Term::atom("built_in"), Term::atom("system")]);
    } else {
        properties.extend(
            count.map(|count| Term::compound("number_of_clauses", [Term::integer(count as i64)])),
        );
    }
    if let Some(predicate) = predicate {
        properties.extend(predicate.multifile.then(|| Term::atom("multifile")));
        properties.extend(predicate.table.is_some().then(|| Term::atom("tabled")));
        let is_exported = m
            .code
            .modules
            .get(&predicate.module)
            .is_some_and(|own| own.exports.contains(&functor));
        properties.extend(is_exported.then(|| Term::atom("exported")));
        let is_imported = predicate.module != module && predicate.module != atoms::USER;
        properties.extend(
            is_imported.then(|| Term::compound("imported_from", [Term::atom(predicate.module)])),
        );
    }
    let properties = m.instantiate(&Term::list(properties))?;
    m.unify_arg(1, properties)
}
