//! Operators, Prolog flags, the random seed and clocks.

use std::sync::Arc;

use super::{Builtin, expect};
use crate::arithmetic::epoch_seconds;
use crate::exception::{Exception, Flow};
use crate::machine::Machine;
use crate::syntax::{OperatorKind, Quotes};
use crate::term::{Atom, Cell, Functor, Number, Term, TermRef, atoms};

pub(super) const BUILTINS: &[Builtin] = &[
    Builtin::new("op", 3, op),
    Builtin::new("$current_op", 4, operators),
    Builtin::new("set_prolog_flag", 2, set_prolog_flag),
    Builtin::new("$prolog_flags", 1, prolog_flags),
    Builtin::new("$set_seed", 1, set_seed),
    Builtin::new("get_time", 1, |m| {
        m.unify_number(0, &Number::Float(epoch_seconds()))
    }),
    Builtin::new("$steps", 1, |m| {
        m.unify_arg(0, Cell::count(m.steps() as usize))
    }),
];

fn op(m: &mut Machine) -> Flow {
    let (priority, kind) = (priority(m.term(0))?, kind(m.term(1))?);
    let names = match unqualified(m.term(2)) {
        name if name.as_atom().is_some() => vec![name],
        list => expect::list(list)?.map(unqualified).collect(),
    };
    let names: Vec<Atom> = names
        .into_iter()
        .map(expect::atom)
        .collect::<Result<_, _>>()?;
    let operators = &mut Arc::make_mut(&mut m.store.syntax).operators;
    for name in names.into_iter().filter(|&name| name != atoms::NIL) {
        operators.define(priority, kind, name)?;
    }
    Ok(true)
}

/// Operators belong to no module, so a module's name is passed over.
fn unqualified(term: TermRef<'_>) -> TermRef<'_> {
    term.unpack(Functor::COLON).map_or(term, |[_, name]| name)
}

fn priority(term: TermRef<'_>) -> Result<u16, Exception> {
    match expect::integer(term)? {
        priority @ 0..=1200 => Ok(priority as u16),
        _ => Err(Exception::domain_error("operator_priority", term)),
    }
}

fn kind(term: TermRef<'_>) -> Result<OperatorKind, Exception> {
    OperatorKind::from_name(expect::atom(term)?.as_str())
        .ok_or_else(|| Exception::domain_error("operator_specifier", term))
}

/// `'$current_op'(?Priority, ?Kind, ?Name, -Definitions)`: the `op/3` terms that fit what is given.
fn operators(m: &mut Machine) -> Flow {
    let priority = expect::optional(m.term(0), priority)?;
    let kind = expect::optional(m.term(1), kind)?;
    let name = expect::optional(m.term(2), expect::atom)?;
    let mut definitions = Vec::new();
    for (found, operator) in m.store.syntax.operators.definitions() {
        if name.is_none_or(|name| name == found)
            && kind.is_none_or(|kind| kind == operator.kind)
            && priority.is_none_or(|priority| priority == operator.priority)
        {
            let kind = Cell::atom(Atom::new(operator.kind.name()));
            let parts = [
                Cell::count(operator.priority.into()),
                kind,
                Cell::atom(found),
            ];
            definitions.push(m.heap.compound(Atom::new("op"), &parts));
        }
    }
    m.unify_list(3, definitions)
}

const QUOTES: [(&str, Quotes); 4] = [
    ("atom", Quotes::Atom),
    ("string", Quotes::String),
    ("codes", Quotes::Codes),
    ("chars", Quotes::Chars),
];

/// Flags that describe the engine, and can be set only to the value that they have.
const FIXED_FLAGS: &[(&str, &str)] = &[
    ("bounded", "false"),
    ("dialect", "swi"),
    ("hornbook", "true"),
    ("integer_rounding_function", "toward_zero"),
    ("occurs_check", "false"),
    ("prefer_rationals", "false"),
];

/// Flags that have a value until a program gives them another.
const DEFAULT_FLAGS: &[(&str, &str)] = &[
    ("debug", "false"),
    ("encoding", "utf8"),
    ("unknown", "error"),
];

fn set_prolog_flag(m: &mut Machine) -> Flow {
    let (flag, value) = (expect::atom(m.term(0))?, m.term(1));
    if value.is_variable() {
        return Err(Exception::instantiation_error());
    }
    let word = value.as_atom().map(Atom::as_str);
    if let Some(&(_, fixed)) = FIXED_FLAGS.iter().find(|(name, _)| *name == flag.as_str()) {
        if word != Some(fixed) {
            return Err(Exception::permission_error("modify", "flag", m.term(0)));
        }
    } else if let name @ ("double_quotes" | "back_quotes") = flag.as_str() {
        let found = QUOTES.into_iter().find(|&(name, _)| word == Some(name));
        let (_, quotes) = found.ok_or_else(|| Exception::domain_error(name, value))?;
        let syntax = Arc::make_mut(&mut m.store.syntax);
        match name {
            "double_quotes" => syntax.double_quotes = quotes,
            _ => syntax.back_quotes = quotes,
        }
    } else {
        let value = Arc::new(value.to_term());
        m.store.flags.insert(flag, value);
    }
    Ok(true)
}

/// `'$prolog_flags'(-Pairs)`: every flag with its value, in the order of their names.
fn prolog_flags(m: &mut Machine) -> Flow {
    let syntax = &m.store.syntax;
    let mut flags = std::collections::BTreeMap::new();
    for &(name, value) in FIXED_FLAGS.iter().chain(DEFAULT_FLAGS) {
        flags.insert(name, Term::atom(value));
    }
    for (name, current) in [
        ("double_quotes", syntax.double_quotes),
        ("back_quotes", syntax.back_quotes),
    ] {
        let found = QUOTES.into_iter().find(|&(_, quotes)| quotes == current);
        flags.extend(found.map(|(value, _)| (name, Term::atom(value))));
    }
    flags.extend(
        m.store
            .flags
            .iter()
            .map(|(name, value)| (name.as_str(), Term::clone(value))),
    );
    let pair = |(name, value)| Term::compound(atoms::MINUS, [Term::atom(name), value]);
    let pairs = m.heap.instantiate(&Term::list(flags.into_iter().map(pair)));
    m.unify_arg(0, pairs)
}

fn set_seed(m: &mut Machine) -> Flow {
    m.store.random = expect::integer(m.term(0))?.cast_unsigned();
    Ok(true)
}
