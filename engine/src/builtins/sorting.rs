//! Stable sorts by the standard order of terms.

use super::{Builtin, expect};
use crate::exception::{Exception, Flow};
use crate::machine::Machine;
use crate::term::{Cell, Functor, Term, TermRef};

pub(super) const BUILTINS: &[Builtin] = &[
    Builtin::new("sort", 2, |m| sort(m, 0, "@<", |item| Ok(item))),
    Builtin::new("msort", 2, |m| sort(m, 0, "@=<", |item| Ok(item))),
    Builtin::new("keysort", 2, |m| sort(m, 0, "@=<", pair_key)),
    Builtin::new("sort", 4, sort_on_key),
];

fn pair_key(item: TermRef<'_>) -> Result<TermRef<'_>, Exception> {
    let [key, _] = item
        .unpack(Functor::PAIR)
        .ok_or_else(|| Exception::type_error("pair", item))?;
    Ok(key)
}

fn sort_on_key(m: &mut Machine) -> Flow {
    let mut path = match m.term(0).as_list() {
        Some(positions) => positions
            .into_iter()
            .map(expect::count)
            .collect::<Result<_, _>>()?,
        None => vec![expect::count(m.term(0))?],
    };
    path.retain(|&position| position > 0);
    let order = match expect::atom(m.term(1))?.as_str() {
        order @ ("@<" | "@=<" | "@>" | "@>=" | "<" | "=<" | ">" | ">=") => order,
        _ => return Err(Exception::domain_error("order", m.term(1))),
    };
    sort(m, 2, order, |item| {
        path.iter()
            .try_fold(item, |term, &position| argument(term, position))
    })
}

fn argument(term: TermRef<'_>, position: usize) -> Result<TermRef<'_>, Exception> {
    match term.functor() {
        Some(functor) if position <= functor.arity() => Ok(term.argument(position - 1)),
        Some(_) => {
            let parts = [
                Term::atom("argument"),
                Term::integer(position as i64),
                term.to_term(),
            ];
            Err(Exception::error(Term::compound("existence_error", parts)))
        }
        None => Err(Exception::type_error("compound", term)),
    }
}

/// Sorts the argument at `index` into the next. An `order` without `=` drops repeated keys.
fn sort(
    m: &mut Machine,
    index: usize,
    order: &str,
    key_of: impl Fn(TermRef<'_>) -> Result<TermRef<'_>, Exception>,
) -> Flow {
    let list = m.term(index);
    let keyed = expect::list(list)?.map(|item| Ok((key_of(item)?.cell(), item.cell())));
    let mut items: Vec<(Cell, Cell)> = keyed.collect::<Result<_, Exception>>()?;
    let compare = |a: &(Cell, Cell), b: &(Cell, Cell)| list.at(a.0).compare(list.at(b.0));
    if order.contains('>') {
        merge_sort(&mut items, |a, b| compare(a, b).is_gt());
    } else {
        merge_sort(&mut items, |a, b| compare(a, b).is_lt());
    }
    if !order.contains('=') {
        items.dedup_by(|a, b| compare(a, b).is_eq());
    }
    m.unify_list(index + 1, items.into_iter().map(|(_, item)| item).collect())
}

/// The standard library's sort may panic unless the order is total, and on cyclic terms it is not.
fn merge_sort<T: Copy>(items: &mut Vec<T>, precedes: impl Fn(&T, &T) -> bool) {
    let mut merged = Vec::with_capacity(items.len());
    let mut width = 1;
    while width < items.len() {
        for run in items.chunks(2 * width) {
            let (mut left, mut right) = run.split_at(width.min(run.len()));
            while let ([a, after_a @ ..], [b, after_b @ ..]) = (left, right) {
                if precedes(b, a) {
                    merged.push(*b);
                    right = after_b;
                } else {
                    merged.push(*a);
                    left = after_a;
                }
            }
            merged.extend_from_slice(left);
            merged.extend_from_slice(right);
        }
        std::mem::swap(items, &mut merged);
        merged.clear();
        width *= 2;
    }
}
