//! Calling terms, exceptions and collecting solutions. `prolog/system.pl` builds on these.

use super::{Builtin, expect};
use crate::exception::{Exception, Flow};
use crate::machine::Machine;
use crate::program::{Code, CodeAddress};
use crate::term::{Term, atoms};

pub(super) const BUILTINS: &[Builtin] = &[
    Builtin::control("call", 1, call),
    Builtin::control("call", 2, call),
    Builtin::control("call", 3, call),
    Builtin::control("call", 4, call),
    Builtin::control("call", 5, call),
    Builtin::control("call", 6, call),
    Builtin::control("call", 7, call),
    Builtin::control("call", 8, call),
    Builtin::control("call", 9, call),
    Builtin::control("call", 10, call),
    Builtin::control("call", 11, call),
    Builtin::control("$call_in_body", 3, call_in_body),
    Builtin::control("$catch", 3, enter_catch),
    Builtin::new("$exit_catch", 1, |m| Ok(m.exit_catch(m.arg(0)))),
    Builtin::new("throw", 1, throw),
    Builtin::new("halt", 1, halt),
    Builtin::new("$open_bag", 0, open_bag),
    Builtin::new("$add_to_bag", 1, add_to_bag),
    Builtin::new("$close_bag", 2, close_bag),
    Builtin::new("garbage_collect", 0, |m| collect(m, false)),
    Builtin::new("$collect_garbage_at_every_step", 0, |m| collect(m, true)),
];

fn call(m: &mut Machine, code: &Code) -> Result<CodeAddress, Exception> {
    m.call_term(code, m.arg(0), m.module, m.pending.functor.arity() - 1)
}

fn call_in_body(m: &mut Machine, code: &Code) -> Result<CodeAddress, Exception> {
    m.call_in_body(
        code,
        m.arg(0),
        m.arg(1).as_atom().unwrap_or(atoms::USER),
        m.arg(2),
    )
}

fn enter_catch(m: &mut Machine, _: &Code) -> Result<CodeAddress, Exception> {
    m.enter_catch();
    Ok(CodeAddress::PROCEED)
}

fn throw(m: &mut Machine) -> Flow {
    Err(match m.term(0) {
        ball if ball.is_variable() => Exception::instantiation_error(),
        ball => Exception::ball(ball.to_term()),
    })
}

fn halt(m: &mut Machine) -> Flow {
    let status = expect::integer(m.term(0))?;
    Err(Exception::halt(status.try_into().unwrap_or(i32::MAX)))
}

fn open_bag(m: &mut Machine) -> Flow {
    m.open_bag();
    Ok(true)
}

fn add_to_bag(m: &mut Machine) -> Flow {
    m.add_to_bag(m.term(0).to_term());
    Ok(true)
}

/// `'$close_bag'(-Solutions, ?Tail)`
fn close_bag(m: &mut Machine) -> Flow {
    let bag = m.close_bag();
    m.reserve(bag.iter().map(Term::size).sum::<usize>() + 3 * bag.len())?;
    let solutions: Vec<_> = bag
        .into_iter()
        .map(|solution| m.heap.instantiate(&solution))
        .collect();
    let tail = m.arg(1);
    let list = m.heap.partial_list(solutions, tail);
    m.unify_arg(0, list)
}

fn collect(m: &mut Machine, always: bool) -> Flow {
    m.request_collection(always);
    Ok(true)
}
