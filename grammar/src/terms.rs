//! Looking into the terms of a Prolog grammar's rules.

use hornbook_engine::{Parsed, Program, Rule, TermRef};
use rustc_hash::FxHashMap;

/// How many pairs of subterms are compared before two terms are taken to unify.
const MOST_COMPARED: usize = 1000;

/// A term and all that it contains, from left to right. On a cyclic term this does not end.
pub(crate) fn subterms(term: TermRef) -> impl Iterator<Item = TermRef> {
    let mut pending = vec![term];
    std::iter::from_fn(move || {
        let term = pending.pop()?;
        pending.extend(term.arguments().rev());
        Some(term)
    })
}

/// The variables of a term, each as often as it occurs.
pub(crate) fn variables(term: TermRef) -> impl Iterator<Item = usize> {
    subterms(term).filter_map(TermRef::as_variable)
}

/// False only if two terms differ in a place where neither has a variable.
pub(crate) fn may_unify(a: TermRef, b: TermRef) -> bool {
    let mut pending = vec![(a, b)];
    for _ in 0..MOST_COMPARED {
        let Some((a, b)) = pending.pop() else { break };
        if a.is_variable() || b.is_variable() {
            continue;
        }
        let are_alike = (a.name(), a.arguments().len()) == (b.name(), b.arguments().len())
            && (a.name().is_some()
                || (a.as_integer(), a.as_float(), a.as_string())
                    == (b.as_integer(), b.as_float(), b.as_string()));
        if !are_alike {
            return false;
        }
        pending.extend(a.arguments().zip(b.arguments()));
    }
    true
}

/// The names that its author gave a rule's variables. It has none if its text is not Prolog, or
/// does not come to this very rule.
pub(crate) fn variable_names(program: &Program, rule: &Rule) -> FxHashMap<usize, String> {
    let place = rule.place();
    let named = |parsed: Parsed| {
        let mut written = FxHashMap::default();
        for (name, handle) in &parsed.variable_names {
            written.insert(parsed.variable(*handle).as_variable()?, name);
        }
        let mut names = FxHashMap::default();
        for (own, read) in subterms(rule.term()).zip(subterms(parsed.term.view())) {
            match (own.as_variable(), read.as_variable()) {
                (Some(own), Some(read)) => {
                    names.extend(written.get(&read).map(|&name| (own, name.clone())));
                }
                (None, None) if own.arguments().len() == read.arguments().len() => {}
                _ => return None,
            }
        }
        Some(names)
    };
    let parsed = program.read_term(&place.source().text()[place.span()]);
    parsed.ok().and_then(named).unwrap_or_default()
}

/// The fact that a goal looks for among the assumptions, and whether it uses a linear one up.
pub(crate) fn sought_assumption(goal: TermRef) -> Option<(TermRef, bool)> {
    let consumed = goal.as_compound("assumed").or(goal.as_compound("-"));
    (consumed.map(|[fact]| (fact, true)))
        .or_else(|| goal.as_compound("assumption").map(|[fact]| (fact, false)))
}
