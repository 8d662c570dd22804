//! Making, using and ending assumptions. `prolog/assumptions.pl` builds the implications on these.

use super::{Builtin, expect, items};
use crate::compile::dcg::Translator;
use crate::exception::{Exception, Flow};
use crate::machine::{Machine, Purpose, Use, callable};
use crate::program::{Code, CodeAddress};
use crate::store::End;
use crate::term::{Atom, Cell, Functor, TermRef, atoms};

pub(super) const BUILTINS: &[Builtin] = &[
    Builtin::new("assumel", 1, assumel),
    Builtin::new("+", 1, assumel),
    Builtin::new("assumei", 1, assumei),
    Builtin::new("*", 1, assumei),
    Builtin::control("assumed", 1, assumed),
    Builtin::control("-", 1, assumed),
    Builtin::control("assumption", 1, |m, code| search(m, code, Purpose::Peek)),
    Builtin::new("$open_scope", 4, open_scope),
    Builtin::new("$close_scope", 2, close_scope),
];

fn assumel(m: &mut Machine) -> Flow {
    assume(m, Use::Linear, End::Back, |_, _| {}).map(|()| true)
}

fn assumei(m: &mut Machine) -> Flow {
    assume(m, Use::Intuitionistic, End::Back, |_, _| {}).map(|()| true)
}

/// Assumes the first argument: a clause or grammar rule, several joined by commas, or all
/// those of a list of files.
fn assume(
    m: &mut Machine,
    usable: Use,
    end: End,
    mut made: impl FnMut(&mut Machine, (Cell, i64)),
) -> Result<(), Exception> {
    let (module, what) = m.term(0).strip_module(m.module);
    let mut clauses = Vec::new();
    if what.as_cons().is_some() {
        let files: Vec<_> = expect::list(what)?.map(TermRef::to_term).collect();
        for file in files {
            clauses.extend(
                m.read_clauses(file.view())?
                    .into_iter()
                    .map(|clause| (module, clause)),
            );
        }
    } else if what.functor() == Some(Functor::COMMA) {
        clauses.extend(
            items(what, module)?
                .into_iter()
                .map(|(module, clause)| (module, clause.cell())),
        );
    } else {
        return assume_one(m, (module, what.cell()), usable, end).map(|handle| made(m, handle));
    }
    if end == End::Front {
        clauses.reverse();
    }
    clauses
        .into_iter()
        .try_for_each(|clause| assume_one(m, clause, usable, end).map(|handle| made(m, handle)))
}

fn assume_one(
    m: &mut Machine,
    (module, mut clause): (Atom, Cell),
    usable: Use,
    end: End,
) -> Result<(Cell, i64), Exception> {
    if let Some([head, body]) = m.heap.unpack(clause, Functor::RULE) {
        clause = Translator::for_loading(&mut m.heap, module).rule(head, body)?;
    }
    m.assume(clause, module, usable, end)
}

fn assumed(m: &mut Machine, code: &Code) -> Result<CodeAddress, Exception> {
    search(
        m,
        code,
        Purpose::CallAssumed {
            then_asserted: false,
        },
    )
}

fn search(m: &mut Machine, code: &Code, purpose: Purpose) -> Result<CodeAddress, Exception> {
    let (module, goal) = m.term(0).strip_module(m.module);
    let (functor, goal) = (callable(goal, 0)?, goal.cell());
    m.load_arguments(goal, &[]);
    Ok(m.start_search(code, purpose, module, functor))
}

/// `'$open_scope'(:Clause, +Use, +End, -Scope)`
fn open_scope(m: &mut Machine) -> Flow {
    let says = |index, word| {
        m.arg(index)
            .as_atom()
            .is_some_and(|atom| atom.as_str() == word)
    };
    let usable = if says(1, "linear") {
        Use::Linear
    } else {
        Use::Intuitionistic
    };
    let end = if says(2, "first") {
        End::Front
    } else {
        End::Back
    };
    let mut scope = Cell::NIL;
    assume(m, usable, end, |m, (head, serial)| {
        let serial = m.heap.integer(serial);
        let handle = m.heap.compound(atoms::MINUS, &[head, serial]);
        scope = m.heap.partial_list([handle], scope);
    })?;
    m.unify_arg(3, scope)
}

/// `'$close_scope'(+Scope, -Unused)` counts the assumptions that were still live.
fn close_scope(m: &mut Machine) -> Flow {
    let (mut scope, mut unused) = (m.arg(0), 0);
    while let Some([handle, rest]) = m.heap.unpack(scope, Functor::CONS)
        && let Some([head, serial]) = m.heap.unpack(handle, Functor::PAIR)
    {
        unused += usize::from(m.end_assumption(head, serial.integer_value()));
        scope = rest;
    }
    m.unify_arg(1, Cell::count(unused))
}
