//! Fast walks along lists, under the predicates that are written in Prolog.

use super::{Builtin, expect};
use crate::exception::{Exception, Flow};
use crate::machine::Machine;
use crate::term::{Cell, Functor};

pub(super) const BUILTINS: &[Builtin] = &[
    Builtin::new("$skip_list", 3, skip_list),
    Builtin::new("$fresh_list", 2, fresh_list),
    Builtin::new("$skip_clashes", 3, skip_clashes),
    Builtin::new("$skip_elements", 4, skip_elements),
];

/// The most elements that one call skips, so that the limits still stop a walk round a cycle.
const STRIDE: usize = 256;

/// `'$skip_list'(-Length, +List, -Rest)`: how many elements there are, and what follows them.
fn skip_list(m: &mut Machine) -> Flow {
    let (_, length, rest) = m.term(1).list_end();
    let rest = rest.cell();
    Ok(m.unify_arg(2, rest)? && m.unify_arg(0, Cell::count(length))?)
}

/// `'$fresh_list'(+Length, -List)`: a list of new variables.
fn fresh_list(m: &mut Machine) -> Flow {
    let length = expect::count(m.term(0))?;
    if length > Functor::MAX_ARITY {
        return Err(Exception::resource_error("list_length"));
    }
    m.reserve(length * 3)?;
    // Each element is a reference to the very cell that it is stored in.
    let start = m.heap.top();
    let list = m
        .heap
        .list((0..length).map(|index| Cell::reference(start + (3 * index + 1))));
    m.unify_arg(1, list)
}

/// `'$skip_clashes'(@Element, +List, -Rest)` skips leading elements that do not unify with Element.
fn skip_clashes(m: &mut Machine) -> Flow {
    let (sought, mut rest) = (m.arg(0), m.arg(1));
    for _ in 0..STRIDE {
        let Some([element, tail]) = m.heap.unpack(rest, Functor::CONS) else {
            break;
        };
        let may_be_equal = element.is_pointer() || sought.is_pointer();
        if element == sought || (may_be_equal && m.can_unify(element, sought)) {
            break;
        }
        rest = tail;
    }
    m.unify_arg(2, rest)
}

/// `'$skip_elements'(+Count, +List, -Left, -Rest)` skips some elements, and Left are still to go.
fn skip_elements(m: &mut Machine) -> Flow {
    let (mut left, mut rest) = (expect::integer(m.term(0))?, m.term(1));
    for _ in 0..left.min(STRIDE as i64) {
        let Some([_, tail]) = rest.as_cons() else {
            break;
        };
        (left, rest) = (left - 1, tail);
    }
    let (rest, left) = (rest.cell(), m.heap.integer(left));
    Ok(m.unify_arg(2, left)? && m.unify_arg(3, rest)?)
}
