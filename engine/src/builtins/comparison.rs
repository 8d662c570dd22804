//! Unification, comparison, arithmetic and type tests, for when they are called as terms.
//! In a compiled clause they are instructions.

use std::cmp::Ordering;

use super::Builtin;
use crate::exception::{Exception, Flow};
use crate::machine::Machine;
use crate::program::{Orders, Types};
use crate::term::{Cell, atoms};

macro_rules! type_test {
    ($name:literal) => {
        Builtin::new($name, 1, |m| {
            Ok(Types::named($name).is_some_and(|types| types.accept(m.term(0))))
        })
    };
}

macro_rules! order {
    (numbers $name:literal $orders:ident) => {
        Builtin::new($name, 2, |m| {
            m.compare_numbers(Orders::$orders, m.arg(0), m.arg(1))
        })
    };
    (terms $name:literal $orders:ident) => {
        Builtin::new($name, 2, |m| {
            Ok(m.compare_terms(Orders::$orders, m.arg(0), m.arg(1)))
        })
    };
}

pub(super) const BUILTINS: &[Builtin] = &[
    Builtin::new("=", 2, |m| m.unify_arg(0, m.arg(1))),
    Builtin::new("\\=", 2, |m| Ok(!m.can_unify(m.arg(0), m.arg(1)))),
    Builtin::new("is", 2, is),
    Builtin::new("compare", 3, compare),
    order!(numbers "<" LESS),
    order!(numbers "=:=" EQUAL),
    order!(numbers ">" GREATER),
    order!(numbers "=<" AT_MOST),
    order!(numbers ">=" AT_LEAST),
    order!(numbers "=\\=" UNEQUAL),
    order!(terms "@<" LESS),
    order!(terms "==" EQUAL),
    order!(terms "@>" GREATER),
    order!(terms "@=<" AT_MOST),
    order!(terms "@>=" AT_LEAST),
    order!(terms "\\==" UNEQUAL),
    type_test!("var"),
    type_test!("nonvar"),
    type_test!("atom"),
    type_test!("integer"),
    type_test!("float"),
    type_test!("number"),
    type_test!("string"),
    type_test!("atomic"),
    type_test!("compound"),
    type_test!("callable"),
];

fn is(m: &mut Machine) -> Flow {
    let value = m.evaluate(m.arg(1))?;
    m.unify_arg(0, value)
}

fn compare(m: &mut Machine) -> Flow {
    match m.term(0).as_atom() {
        Some(atoms::LESS | atoms::EQUALS | atoms::GREATER) => {}
        Some(_) => return Err(Exception::domain_error("order", m.term(0))),
        None if m.term(0).is_variable() => {}
        None => return Err(Exception::type_error("atom", m.term(0))),
    }
    let order = match m.term(1).compare(m.term(2)) {
        Ordering::Less => atoms::LESS,
        Ordering::Equal => atoms::EQUALS,
        Ordering::Greater => atoms::GREATER,
    };
    m.unify_arg(0, Cell::atom(order))
}
