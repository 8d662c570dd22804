//! The standard order of terms, as SWI-Prolog has it.

use std::cmp::Ordering;

use super::{BoxKind, Number, PairGuard, Tag, TermRef, atoms};

impl TermRef<'_> {
    /// Compares with a term of the same heap: variables, numbers, strings, atoms, compounds.
    pub(crate) fn compare(self, other: Self) -> Ordering {
        let mut guard = PairGuard::new(self);
        let mut pending = Vec::new();
        let (mut left, mut right) = (self, other);
        loop {
            if left.cell != right.cell {
                let order = compare_principal(left, right);
                if order != Ordering::Equal {
                    return order;
                }
                let (lefts, rights) = (left.argument_cells(), right.argument_cells());
                if !lefts.is_empty() && guard.enter(left.cell, right.cell, lefts.len()) {
                    let pairs = lefts[1..].iter().zip(&rights[1..]).rev();
                    pending.extend(pairs.filter(|(left, right)| left != right));
                    (left, right) = (self.at(lefts[0]), self.at(rights[0]));
                    continue;
                }
            }
            match pending.pop() {
                Some((&next_left, &next_right)) => {
                    (left, right) = (self.at(next_left), self.at(next_right));
                }
                None => return Ordering::Equal,
            }
        }
    }
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    Variable,
    Number,
    String,
    EmptyList,
    Atom,
    Compound,
}

fn rank(term: TermRef<'_>) -> Rank {
    match term.cell.tag() {
        Tag::Reference => Rank::Variable,
        Tag::Compound => Rank::Compound,
        Tag::Atom if term.as_atom() == Some(atoms::NIL) => Rank::EmptyList,
        Tag::Atom => Rank::Atom,
        _ if term.box_kind() == Some(BoxKind::String) => Rank::String,
        _ => Rank::Number,
    }
}

/// Compares everything but the arguments.
#[inline]
fn compare_principal(left: TermRef<'_>, right: TermRef<'_>) -> Ordering {
    if let (Some(left), Some(right)) = (left.cell.as_integer(), right.cell.as_integer()) {
        return left.cmp(&right);
    }
    rank(left).cmp(&rank(right)).then_with(|| {
        if let (Some(left), Some(right)) = (left.callable(), right.callable()) {
            if left == right {
                return Ordering::Equal;
            }
            (left.arity(), left.name().as_str()).cmp(&(right.arity(), right.name().as_str()))
        } else if let (Some(left), Some(right)) = (left.as_number(), right.as_number()) {
            compare_numbers(&left, &right)
        } else if left.is_variable() {
            left.cell.address().cmp(&right.cell.address())
        } else {
            left.as_string().cmp(&right.as_string())
        }
    })
}

/// By value, with not-a-number first, `-0.0` before `0.0`, and a float before an equal integer.
fn compare_numbers(left: &Number, right: &Number) -> Ordering {
    let tie_break = |number: &Number| match number {
        Number::Float(value) if value.is_nan() => 0,
        Number::Float(value) if value.is_sign_negative() => 1,
        Number::Float(_) => 2,
        _ => 3,
    };
    let by_value = left.compare(right).unwrap_or(Ordering::Equal);
    by_value.then_with(|| tie_break(left).cmp(&tie_break(right)))
}
