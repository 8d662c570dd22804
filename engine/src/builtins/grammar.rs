//! Hidden streams, the translation of grammar rules, and derivations.

use super::{Builtin, expect};
use crate::compile::dcg::Translator;
use crate::exception::{Exception, Flow};
use crate::machine::{Machine, Name};
use crate::term::{Cell, Functor};

pub(super) const BUILTINS: &[Builtin] = &[
    Builtin::new("dcg_connect", 1, connect),
    Builtin::new("#", 1, connect),
    Builtin::new("dcg_def", 1, define),
    Builtin::new("dcg_val", 1, |m| m.unify_arg(0, m.hidden.stream)),
    Builtin::new("dcg_tell", 1, tell),
    Builtin::new("dcg_telling", 1, |m| m.unify_arg(0, selected(m))),
    Builtin::new("dcg_translate_rule", 2, translate_rule),
    Builtin::new("$translate_body", 4, translate_body),
    Builtin::new("$swap_derivation", 2, swap_derivation),
    Builtin::new("$derivation_nodes", 3, derivation_nodes),
];

fn connect(m: &mut Machine) -> Flow {
    m.connect().map_or(Ok(false), |word| m.unify_arg(0, word))
}

fn define(m: &mut Machine) -> Flow {
    m.hidden.stream = m.arg(0);
    Ok(true)
}

fn selected(m: &Machine) -> Cell {
    m.world
        .named
        .get(&Name::SelectedStream)
        .copied()
        .unwrap_or(Cell::count(1))
}

/// The selected stream's contents are in a register, and the others' are put away by name.
fn tell(m: &mut Machine) -> Flow {
    let number = expect::integer(m.term(0))?;
    let cell = Cell::integer(number).filter(|_| number >= 1);
    let cell = cell.ok_or_else(|| Exception::domain_error("stream_number", m.term(0)))?;
    let old = selected(m);
    if old != cell {
        m.set_named(Name::SelectedStream, Some(cell));
        m.set_named(Name::Stream(old.integer_value()), Some(m.hidden.stream));
        m.hidden.stream = m.set_named(Name::Stream(number), None).unwrap_or(Cell::NIL);
    }
    Ok(true)
}

fn translate_rule(m: &mut Machine) -> Flow {
    let Some([head, body]) = m.heap.unpack(m.arg(0), Functor::RULE) else {
        return Ok(false);
    };
    let clause = Translator::new(&mut m.heap, m.module).rule(head, body)?;
    m.unify_arg(1, clause)
}

/// `'$translate_body'(+Body, ?Input, ?Rest, -Goal)`
fn translate_body(m: &mut Machine) -> Flow {
    if m.term(0).strip_module(m.module).1.is_variable() {
        return Err(Exception::instantiation_error());
    }
    let (body, input, rest) = (m.arg(0), m.arg(1), m.arg(2));
    let goal = Translator::for_loading(&mut m.heap, m.module).body(body, input, rest)?;
    m.unify_arg(3, goal)
}

/// `'$swap_derivation'(+New, -Old)`, where a log is `[]` at first and `false` when none is kept.
fn swap_derivation(m: &mut Machine) -> Flow {
    let new = m.arg(0);
    let old = std::mem::replace(&mut m.hidden.derivation, new);
    m.unify_arg(1, old)
}

fn derivation_nodes(m: &mut Machine) -> Flow {
    let nodes = m.derivation_nodes(m.arg(0), m.arg(1));
    m.unify_arg(2, nodes)
}
