//! Relations between integers that work in any direction, and a counter of solutions.

use super::{Builtin, expect};
use crate::arithmetic::Binary;
use crate::exception::{Exception, Flow};
use crate::machine::Machine;
use crate::term::{Atom, Cell, Number, TermRef};

pub(super) const BUILTINS: &[Builtin] = &[
    Builtin::new("succ", 2, succ),
    Builtin::new("plus", 3, plus),
    Builtin::new("$new_counter", 1, new_counter),
    Builtin::new("$count", 2, count),
];

fn succ(m: &mut Machine) -> Flow {
    let natural = |term: TermRef<'_>| expect::count(term).and_then(|_| expect::whole_number(term));
    let one = Number::Integer(1);
    match (
        expect::optional(m.term(0), natural)?,
        expect::optional(m.term(1), natural)?,
    ) {
        (Some(before), _) => m.unify_number(1, &Binary::Add.apply(before, one)?),
        (None, Some(Number::Integer(0))) => Ok(false),
        (None, Some(after)) => m.unify_number(0, &Binary::Subtract.apply(after, one)?),
        (None, None) => Err(Exception::instantiation_error()),
    }
}

fn plus(m: &mut Machine) -> Flow {
    let given = |index| expect::optional(m.term(index), expect::whole_number);
    match (given(0)?, given(1)?, given(2)?) {
        (Some(a), Some(b), _) => m.unify_number(2, &Binary::Add.apply(a, b)?),
        (Some(a), None, Some(sum)) => m.unify_number(1, &Binary::Subtract.apply(sum, a)?),
        (None, Some(b), Some(sum)) => m.unify_number(0, &Binary::Subtract.apply(sum, b)?),
        _ => Err(Exception::instantiation_error()),
    }
}

const COUNTER: &str = "$counter";

fn new_counter(m: &mut Machine) -> Flow {
    let counter = m.heap.compound(Atom::new(COUNTER), &[Cell::count(0)]);
    m.unify_arg(0, counter)
}

/// `'$count'(+Counter, -Count)` adds one. The change is not trailed, so backtracking keeps it.
fn count(m: &mut Machine) -> Flow {
    let last = m
        .term(0)
        .as_compound(COUNTER)
        .and_then(|[last]| last.cell().as_integer());
    let last = last.ok_or_else(|| Exception::type_error("counter", m.term(0)))?;
    let (place, count) = (
        m.arg(0).address() + 1,
        Cell::count(last.wrapping_add(1) as usize),
    );
    m.heap[place] = count;
    m.unify_arg(1, count)
}
