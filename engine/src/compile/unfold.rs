//! Compiling a call as the body that it would run.
//!
//! The goal that `findall/3` or an implication is given is then compiled with the rest of its
//! clause, instead of being built as a term and interpreted.

use crate::machine::{Survey, wrap_variables};
use crate::program::{Code, MetaArgument};
use crate::term::{Atom, Cell, Functor, Heap, atoms};

/// Whether a library defines this by one clause, with distinct variables for a head, that is
/// worth unfolding.
fn is_unfolded(functor: Functor) -> bool {
    matches!(
        (functor.name().as_str(), functor.arity()),
        ("once" | "ignore" | "not", 1)
            | ("forall" | "=>" | "-:" | "=>>" | "-::" | "=:", 2)
            | ("arg" | "catch" | "findall", 3)
            | ("findall", 4)
            | ("$assuming", 5)
    )
}

/// What to compile in place of a call, and in which module. Its cuts must be its own.
pub(super) fn unfold(
    code: &mut Code,
    heap: &mut Heap,
    module: Atom,
    functor: Functor,
    arguments: &[Cell],
) -> Option<(Atom, Cell)> {
    if functor == Functor::new(atoms::CALL, 1) {
        let goal = heap.view(arguments[0]).strip_module(module).1;
        let is_known = goal
            .callable()
            .is_some_and(|functor| functor != Functor::COLON);
        // A goal that is not callable is an error only when it is reached.
        return (is_known && Survey::of(goal).is_ok()).then_some((module, arguments[0]));
    }
    let target = is_unfolded(functor).then(|| code.resolve(module, functor))??;
    let (&[clause], true) = (
        code[target].static_clauses(),
        code.is_library(code[target].module),
    ) else {
        return None;
    };
    let parts = code[clause].parts(heap).ok()?;
    let body = wrap_variables(heap, parts.body);
    for (index, &argument) in arguments.iter().enumerate() {
        let parameter = heap.argument(parts.head, index).address();
        heap[parameter] = match code[target].meta.get(index) {
            None | Some(MetaArgument::Data) => argument,
            Some(_) => heap.compound(atoms::COLON, &[Cell::atom(module), argument]),
        };
    }
    let name = code.predicate(module, functor);
    code[name].inlined = true;
    Some((code[clause].module, body))
}
