//! What a goal calls and assumes, as far as its text shows.

use crate::program::{Code, MetaArgument, Register};
use crate::term::{Atom, Functor, PairGuard, TermRef, atoms};

#[derive(Default)]
pub(crate) struct Found {
    /// Each with the module that it is called in.
    pub called: Vec<(Atom, Functor)>,
    pub assumed: Vec<Functor>,
}

/// Looks through control constructs and the goals that meta-predicates are given.
pub(crate) fn scan(code: &Code, module: Atom, goal: TermRef<'_>) -> Found {
    let mut found = Found::default();
    let mut guard = PairGuard::new(goal);
    let mut pending = vec![(module, goal, 0)];
    while let Some((module, goal, extra)) = pending.pop() {
        let (module, goal) = goal.strip_module(module);
        let Some(own) = goal
            .callable()
            .filter(|own| own.arity() + extra <= Register::MAX_ARITY)
        else {
            continue;
        };
        let functor = Functor::new(own.name(), own.arity() + extra);
        if !guard.enter(goal.cell(), goal.cell(), own.arity()) {
            continue;
        }
        if functor.is_transparent() || functor == Functor::NOT_PROVABLE {
            pending.extend(goal.arguments().map(|part| (module, part, 0)));
            continue;
        }
        found.called.push((module, functor));
        let Some(first) = goal.arguments().next() else {
            continue;
        };
        if own.name() == atoms::CALL {
            pending.push((module, first, functor.arity() - 1));
        } else if assumes_first_argument(functor) {
            let (_, clause) = first.strip_module(module);
            let head = clause
                .unpack(Functor::NECK)
                .map_or(clause, |[head, _]| head);
            let is_predicate =
                |head: &Functor| *head != Functor::CONS && head.arity() <= Register::MAX_ARITY;
            found.assumed.extend(head.callable().filter(is_predicate));
        }
        let Some(callee) = code.resolve(module, functor) else {
            continue;
        };
        for (argument, &meta) in goal.arguments().zip(&code[callee].meta) {
            if let MetaArgument::Goal(extra) = meta {
                pending.push((module, argument, extra.into()));
            }
        }
    }
    found
}

fn assumes_first_argument(functor: Functor) -> bool {
    matches!(
        (functor.name().as_str(), functor.arity()),
        ("assumel" | "assumei" | "+" | "*", 1) | ("=>" | "-:" | "=>>" | "-::" | "=:", 2)
    )
}
