//! Conversions between atoms, strings, numbers, lists of characters and the terms that they spell.

use super::output::written;
use super::{Builtin, expect};
use crate::exception::{Exception, Flow};
use crate::machine::Machine;
use crate::syntax::{self, Quotes, WriteOptions, number_text, parse_number};
use crate::term::{Atom, Cell, Number, Term, TermRef, atoms};

pub(super) const BUILTINS: &[Builtin] = &[
    Builtin::new("atom_length", 2, length),
    Builtin::new("string_length", 2, length),
    Builtin::new("atom_codes", 2, |m| atom_list(m, Quotes::Codes)),
    Builtin::new("atom_chars", 2, |m| atom_list(m, Quotes::Chars)),
    Builtin::new("atom_string", 2, |m| {
        same_text(m, Quotes::Atom, Quotes::String)
    }),
    Builtin::new("string_to_atom", 2, |m| {
        same_text(m, Quotes::String, Quotes::Atom)
    }),
    Builtin::new("string_codes", 2, |m| {
        same_text(m, Quotes::String, Quotes::Codes)
    }),
    Builtin::new("string_chars", 2, |m| {
        same_text(m, Quotes::String, Quotes::Chars)
    }),
    Builtin::new("text_to_string", 2, |m| {
        same_text(m, Quotes::String, Quotes::String)
    }),
    Builtin::new("char_code", 2, char_code),
    Builtin::new("string_code", 3, string_code),
    Builtin::new("number_codes", 2, |m| number_list(m, Quotes::Codes)),
    Builtin::new("number_chars", 2, |m| number_list(m, Quotes::Chars)),
    Builtin::new("atom_number", 2, atom_number),
    Builtin::new("number_string", 2, number_string),
    Builtin::new("name", 2, name),
    Builtin::new("term_to_atom", 2, |m| term_text(m, Quotes::Atom)),
    Builtin::new("term_string", 2, |m| term_text(m, Quotes::String)),
    Builtin::new("atom_to_term", 3, atom_to_term),
];

fn length(m: &mut Machine) -> Flow {
    let length = expect::text(m.term(0))?.chars().count();
    expect::optional(m.term(1), expect::integer)?;
    m.unify_arg(1, Cell::count(length))
}

fn atom_list(m: &mut Machine, form: Quotes) -> Flow {
    match expect::optional(m.term(0), |term| expect::atomic_text(term, "atom"))? {
        Some(text) => m.unify_text(1, form, &text),
        None => m.unify_text(0, Quotes::Atom, &expect::list_text(m.term(1))?),
    }
}

/// The two arguments are the same text. Whichever is unbound gets it in its own form.
fn same_text(m: &mut Machine, first: Quotes, second: Quotes) -> Flow {
    match expect::optional(m.term(0), expect::text)? {
        Some(text) => m.unify_text(1, second, &text),
        None => m.unify_text(0, first, &expect::text(m.term(1))?),
    }
}

fn char_code(m: &mut Machine) -> Flow {
    match expect::optional(m.term(0), expect::character)? {
        Some(character) => m.unify_arg(1, Cell::count(character as usize)),
        None => m.unify_arg(
            0,
            Cell::atom(Atom::from_char(expect::character_code(m.term(1))?)),
        ),
    }
}

fn string_code(m: &mut Machine) -> Flow {
    let position = expect::count(m.term(0))?;
    match expect::text(m.term(1))?
        .chars()
        .nth(position.wrapping_sub(1))
    {
        Some(character) => m.unify_arg(2, Cell::count(character as usize)),
        None => Ok(false),
    }
}

fn spelling(term: TermRef<'_>) -> Result<String, Exception> {
    let number = term
        .as_number()
        .ok_or_else(|| Exception::type_error("number", term))?;
    Ok(number_text(&number))
}

/// Unifies an argument with a number, or fails for want of one.
fn unify_parsed(m: &mut Machine, index: usize, number: Option<Number>) -> Flow {
    number.map_or(Ok(false), |number| m.unify_number(index, &number))
}

fn number_list(m: &mut Machine, form: Quotes) -> Flow {
    match (
        expect::optional(m.term(0), spelling)?,
        expect::list_text(m.term(1)),
    ) {
        (_, Ok(text)) => match parse_number(text.trim_start()) {
            Some(number) => m.unify_number(0, &number),
            None => Err(Exception::syntax_error("illegal_number")),
        },
        (Some(text), Err(_)) => m.unify_text(1, form, &text),
        (None, Err(error)) => Err(error),
    }
}

fn atom_number(m: &mut Machine) -> Flow {
    let atom = m.term(0);
    if atom.is_variable() {
        m.unify_text(0, Quotes::Atom, &spelling(m.term(1))?)
    } else if atom.as_number().is_some() {
        Err(Exception::type_error("atom", atom))
    } else {
        unify_parsed(m, 1, parse_number(&expect::atomic_text(atom, "atom")?))
    }
}

fn number_string(m: &mut Machine) -> Flow {
    match expect::optional(m.term(1), expect::text)? {
        Some(text) => unify_parsed(m, 0, parse_number(&text)),
        None => m.unify_text(1, Quotes::String, &spelling(m.term(0))?),
    }
}

fn name(m: &mut Machine) -> Flow {
    if !m.term(0).is_variable() {
        return atom_list(m, Quotes::Codes);
    }
    let text = expect::list_text(m.term(1))?;
    match parse_number(&text) {
        Some(number) => m.unify_number(0, &number),
        None => m.unify_text(0, Quotes::Atom, &text),
    }
}

fn term_text(m: &mut Machine, form: Quotes) -> Flow {
    if let Some(text) = expect::optional(m.term(1), expect::text)? {
        let (term, _) = read(m, &text)?;
        return m.unify_arg(0, term);
    }
    let options = WriteOptions {
        quoted: true,
        ..WriteOptions::default()
    };
    m.unify_text(1, form, &written(m, m.term(0), &options)?)
}

fn atom_to_term(m: &mut Machine) -> Flow {
    let (term, bindings) = read(m, &expect::text(m.term(0))?)?;
    Ok(m.unify_arg(1, term)? && m.unify_arg(2, bindings)?)
}

/// The first term of a text, and the list of its variables as `Name = Variable`.
fn read(m: &mut Machine, text: &str) -> Result<(Cell, Cell), Exception> {
    let Some(mut clause) = syntax::read_first(text, &m.store.syntax)? else {
        return Ok((Cell::atom(Atom::new("end_of_file")), Cell::NIL));
    };
    let heap = &mut clause.heap;
    let bindings: Vec<Cell> = (clause.variables.iter())
        .map(|(name, variable)| {
            heap.compound(atoms::EQUALS, &[Cell::atom(Atom::new(name)), *variable])
        })
        .collect();
    let bindings = heap.list(bindings);
    let both = heap.compound(atoms::MINUS, &[clause.root, bindings]);
    let stored = Term::from_heap(clause.heap, both);
    m.reserve(stored.size())?;
    let both = m.heap.instantiate(&stored);
    Ok((m.heap.argument(both, 0), m.heap.argument(both, 1)))
}
