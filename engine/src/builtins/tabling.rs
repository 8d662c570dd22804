//! The steps of filling a table. `prolog/tabling.pl` builds on these.

use super::{Builtin, expect};
use crate::exception::Flow;
use crate::machine::Machine;
use crate::program::CodeAddress;
use crate::term::{Cell, atoms};

pub(super) const BUILTINS: &[Builtin] = &[
    Builtin::control("$table_clauses", 1, |m, code| {
        Ok(m.call_table_clauses(code, m.arg(0)))
    }),
    // As a call it takes a step, so that limits stop a table that grows for ever.
    Builtin::control("$table_add", 2, |m, _| {
        m.add_table_answer(m.arg(0), m.arg(1));
        Ok(CodeAddress::FAIL)
    }),
    Builtin::control("$table_end_round", 2, |m, code| {
        m.end_table_round(code, m.arg(0))
    }),
    Builtin::new("$table_offer", 3, offer),
    Builtin::new("$table_derivation", 6, derivation),
    Builtin::new("$has_tables", 0, |m| Ok(m.has_tables())),
    Builtin::new("$endless_derivations", 0, |m| {
        m.note_endless_derivations();
        Ok(true)
    }),
    Builtin::new("$table_clock", 1, |m| {
        m.unify_arg(0, Cell::count(m.table_clock() as usize))
    }),
    Builtin::new("$table_stratified", 1, |m| {
        m.check_stratified(expect::count(m.term(0))? as u64)
            .map(|()| true)
    }),
    Builtin::new("abolish_all_tables", 0, |m| {
        m.abolish_tables();
        Ok(true)
    }),
];

/// `'$table_offer'(+Call, -New, -Old)`
fn offer(m: &mut Machine) -> Flow {
    let Some([new, old]) = m.offer_table_answer(m.arg(0)) else {
        return Ok(false);
    };
    Ok(m.unify_arg(1, new)? && m.unify_arg(2, old)?)
}

/// `'$table_derivation'(+Table, +Answer, +Index, +Input, -Derivation, -HasMore)`
fn derivation(m: &mut Machine) -> Flow {
    let place = [
        expect::count(m.term(0))?,
        expect::count(m.term(1))?,
        expect::count(m.term(2))?,
    ];
    let Some((derivation, has_more)) = m.table_derivation(place, expect::count(m.term(3))?) else {
        return Ok(false);
    };
    let has_more = Cell::atom(if has_more { atoms::TRUE } else { atoms::FALSE });
    Ok(m.unify_arg(4, derivation)? && m.unify_arg(5, has_more)?)
}
