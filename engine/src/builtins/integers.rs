//! Relations between integers that work in any direction.

use super::{Builtin, expect};
use crate::arithmetic::Binary;
use crate::exception::{Exception, Flow};
use crate::machine::Machine;
use crate::term::{Number, TermRef};

pub(super) const BUILTINS: &[Builtin] =
    &[Builtin::new("succ", 2, succ), Builtin::new("plus", 3, plus)];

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
