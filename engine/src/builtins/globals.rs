//! Global variables and destructive assignment.

use std::sync::Arc;

use super::{Builtin, expect};
use crate::exception::{Exception, Flow};
use crate::machine::{Machine, Name};
use crate::term::{Address, Cell};

pub(super) const BUILTINS: &[Builtin] = &[
    Builtin::new("b_setval", 2, b_setval),
    Builtin::new("nb_setval", 2, nb_setval),
    Builtin::new("b_getval", 2, getval),
    Builtin::new("nb_getval", 2, getval),
    Builtin::new("nb_delete", 1, nb_delete),
    Builtin::new("$global", 2, global),
    Builtin::new("$global_names", 1, global_names),
    Builtin::new("setarg", 3, setarg),
    Builtin::new("nb_setarg", 3, nb_setarg),
];

fn b_setval(m: &mut Machine) -> Flow {
    m.set_named(Name::Global(expect::atom(m.term(0))?), Some(m.arg(1)));
    Ok(true)
}

fn nb_setval(m: &mut Machine) -> Flow {
    nb_delete(m)?;
    let value = m.term(1).to_term();
    m.store
        .globals
        .insert(expect::atom(m.term(0))?, Arc::new(value));
    Ok(true)
}

fn nb_delete(m: &mut Machine) -> Flow {
    let name = expect::atom(m.term(0))?;
    if m.world.named.contains_key(&Name::Global(name)) {
        m.set_named(Name::Global(name), None);
    }
    m.store.globals.remove(&name);
    Ok(true)
}

fn getval(m: &mut Machine) -> Flow {
    let value = value(m)?.ok_or_else(|| Exception::existence_error("variable", m.term(0)))?;
    m.unify_arg(1, value)
}

fn global(m: &mut Machine) -> Flow {
    value(m)?.map_or(Ok(false), |value| m.unify_arg(1, value))
}

/// The value of the variable that the first argument names.
fn value(m: &mut Machine) -> Result<Option<Cell>, Exception> {
    let name = expect::atom(m.term(0))?;
    if let Some(&value) = m.world.named.get(&Name::Global(name)) {
        return Ok(Some(value));
    }
    m.store
        .globals
        .get(&name)
        .cloned()
        .map(|value| m.instantiate(&value))
        .transpose()
}

fn global_names(m: &mut Machine) -> Flow {
    let backtrackable = m.world.named.keys().filter_map(|name| match name {
        Name::Global(name) => Some(name),
        _ => None,
    });
    let mut names: Vec<_> = backtrackable
        .chain(m.store.globals.keys())
        .copied()
        .collect();
    names.sort_by_key(|name| name.as_str());
    names.dedup();
    m.unify_list(0, names.into_iter().map(Cell::atom).collect())
}

fn setarg(m: &mut Machine) -> Flow {
    Ok(argument_address(m)?
        .map(|address| m.overwrite(address, m.arg(2)))
        .is_some())
}

fn nb_setarg(m: &mut Machine) -> Flow {
    let Some(address) = argument_address(m)? else {
        return Ok(false);
    };
    let copy = m.instantiate(&m.term(2).to_term())?;
    m.overwrite_for_good(address, copy);
    Ok(true)
}

/// Where the argument that `setarg/3` is asked for lies, if the term has one.
fn argument_address(m: &Machine) -> Result<Option<Address>, Exception> {
    let position = expect::count(m.term(0))?;
    let functor = m
        .term(1)
        .functor()
        .ok_or_else(|| Exception::type_error("compound", m.term(1)))?;
    Ok((1..=functor.arity())
        .contains(&position)
        .then(|| m.arg(1).address() + position))
}
