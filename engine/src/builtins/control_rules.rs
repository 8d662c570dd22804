//! The primitives under the libraries that run clauses in another order than Prolog's.

use std::sync::Arc;

use super::{Builtin, expect, is_protected};
use crate::compile::logical::{Needs, needs};
use crate::exception::Flow;
use crate::machine::{Machine, callable};
use crate::program::Notation;
use crate::term::{Atom, Cell, Functor, TermRef, atoms};

pub(super) const BUILTINS: &[Builtin] = &[
    Builtin::new("$is_protected", 1, |m| {
        Ok(m.term(0).callable().is_some_and(is_protected))
    }),
    Builtin::new("$inputs", 2, inputs),
    Builtin::new("$goal_kind", 3, goal_kind),
    Builtin::new("$rules", 2, rules),
    Builtin::new("$most_instantiated", 4, most_instantiated),
];

/// What a goal needs before it can run, unless it is the program's own or is not logical.
fn needs_of(m: &Machine, module: Atom, goal: TermRef<'_>) -> Option<Needs> {
    let (module, goal) = goal.strip_module(module);
    needs(&m.code, module, goal.callable()?)
}

/// `'$inputs'(:Goal, -Inputs)`: Goal is a logical built-in, which is right once Inputs is ground.
fn inputs(m: &mut Machine) -> Flow {
    let Some(needs) = needs_of(m, m.module, m.term(0)) else {
        return Ok(false);
    };
    let goal = m.term(0).strip_module(m.module).1;
    m.unify_list(1, needs.inputs(goal).map(TermRef::cell).collect())
}

/// `'$goal_kind'(:Goal, -Module, -Kind)`: the program defines Goal in Module by `rules`, by
/// `grammar` rules or by `facts`. It fails for what the program leaves to a library.
fn goal_kind(m: &mut Machine) -> Flow {
    let (module, goal) = m.term(0).strip_module(m.module);
    let functor = callable(goal, 0)?;
    let predicate = m.code.resolve(module, functor);
    let home = predicate.map_or(module, |predicate| m.code[predicate].module);
    if m.code.is_library(home) || is_protected(functor) {
        return Ok(false);
    }
    let kind = match predicate.filter(|&predicate| m.code.has_rules(predicate)) {
        Some(predicate) if m.code[predicate].notation == Notation::Dcg => "grammar",
        Some(_) => "rules",
        None => "facts",
    };
    Ok(m.unify_arg(1, Cell::atom(home))? && m.unify_arg(2, Cell::atom(Atom::new(kind)))?)
}

/// `'$rules'(:Head, -Rules)` lists a static predicate's clauses as `rule(Number, Head, Module:Body,
/// Written)`, where Written is the clause before any translation.
fn rules(m: &mut Machine) -> Flow {
    let code = Arc::clone(&m.code);
    let (module, head) = m.term(0).strip_module(m.module);
    let predicate = code.resolve(module, callable(head, 0)?);
    let mut rules = Vec::new();
    for &id in predicate.iter().flat_map(|&id| code[id].static_clauses()) {
        let parts = code[id].parts(&mut m.heap)?;
        let body = [Cell::atom(code[id].module), parts.body];
        let body = m.heap.compound(atoms::COLON, &body);
        let written = m.instantiate(&code[id].term)?;
        let fields = [Cell::count(id.0 as usize), parts.head, body, written];
        rules.push(m.heap.compound(Atom::new("rule"), &fields));
    }
    m.unify_list(1, rules)
}

/// `'$most_instantiated'(+Goals, +Module, -Goal, -Others)`
///
/// A goal that has been given a ground argument goes before one that has not, and then the one with
/// the fewest unbound variables. A built-in predicate that lacks its inputs goes last.
fn most_instantiated(m: &mut Machine) -> Flow {
    let module = expect::atom(m.term(1))?;
    let goals: Vec<_> = expect::list(m.term(0))?.collect();
    let rank = |&index: &usize| {
        let goal = goals[index].strip_module(module).1;
        let lacks_inputs = needs_of(m, module, goals[index])
            .is_some_and(|needs| !needs.inputs(goal).all(TermRef::is_ground));
        if lacks_inputs {
            return (2, 0);
        }
        let unbound = goal.variables().len();
        let is_informed = unbound == 0
            || goal.functor() == Some(Functor::new(atoms::EQUALS, 2))
            || goal.arguments().any(TermRef::is_ground);
        (u8::from(!is_informed), unbound)
    };
    let Some(best) = (0..goals.len()).min_by_key(rank) else {
        return Ok(false);
    };
    let mut others: Vec<_> = goals.into_iter().map(TermRef::cell).collect();
    let goal = others.remove(best);
    Ok(m.unify_arg(2, goal)? && m.unify_list(3, others)?)
}
