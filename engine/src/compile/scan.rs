//! What a goal calls and assumes, as far as its text shows.

use super::defined_by;
use crate::builtins::items;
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
        if goal.is_variable() {
            found.called.push((module, Functor::new(atoms::CALL, 1)));
        }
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
            let is_files = first.strip_module(module).1.as_cons().is_some();
            let clauses = items(first, module)
                .into_iter()
                .flatten()
                .filter(|_| !is_files);
            found.assumed.extend(
                clauses.filter_map(|(module, clause)| Some(defined_by(clause, module).ok()?.1)),
            );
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
