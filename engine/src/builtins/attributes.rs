//! The primitives under `prolog/constraints.pl`.

use rustc_hash::FxHashSet;

use super::Builtin;
use crate::exception::{Exception, Flow};
use crate::machine::Machine;
use crate::term::{Cell, Term, atoms};

pub(super) const BUILTINS: &[Builtin] = &[
    Builtin::new("attvar", 1, |m| Ok(attributes(m, m.arg(0)).is_some())),
    Builtin::new("$attributes", 2, |m| {
        m.unify_arg(1, attributes(m, m.arg(0)).unwrap_or(Cell::NIL))
    }),
    Builtin::new("$set_attributes", 2, set_attributes),
    Builtin::new("term_attvars", 2, term_attvars),
    Builtin::new("copy_term_nat", 2, copy_term_nat),
    Builtin::new("unifiable", 3, unifiable),
];

fn attributes(m: &Machine, term: Cell) -> Option<Cell> {
    let address = m.heap.view(term).attributes_address()?;
    Some(m.heap.deref(m.heap[address])).filter(|&attributes| attributes != Cell::NIL)
}

fn set_attributes(m: &mut Machine) -> Flow {
    let (variable, attributes) = (m.term(0), m.arg(1));
    if !variable.is_variable() {
        let formal = Term::compound("uninstantiation_error", [variable.to_term()]);
        return Err(Exception::error(formal));
    }
    match variable.attributes_address() {
        Some(address) => m.overwrite(address, attributes),
        None => {
            let attributed = m.heap.attributed_variable(attributes);
            m.bind(m.arg(0), attributed);
        }
    }
    Ok(true)
}

/// The attributed variables of a term, and of their attributes in turn.
fn term_attvars(m: &mut Machine) -> Flow {
    let (mut found, mut seen) = (Vec::new(), FxHashSet::default());
    let mut pending = vec![m.arg(0)];
    while let Some(term) = pending.pop() {
        for variable in m.heap.view(term).variables() {
            if let Some(attributes) = attributes(m, variable).filter(|_| seen.insert(variable)) {
                found.push(variable);
                pending.push(attributes);
            }
        }
    }
    m.unify_list(1, found)
}

fn copy_term_nat(m: &mut Machine) -> Flow {
    let copy = m.instantiate(&m.term(0).to_bare_term())?;
    m.unify_arg(1, copy)
}

fn unifiable(m: &mut Machine) -> Flow {
    let Some(bindings) = m.unifier(m.arg(0), m.arg(1)) else {
        return Ok(false);
    };
    let equation = |binding: [Cell; 2]| m.heap.compound(atoms::EQUALS, &binding);
    let equations = bindings.into_iter().map(equation).collect();
    m.unify_list(2, equations)
}
