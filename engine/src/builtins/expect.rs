//! Taking arguments as the kinds of value that built-ins need, or raising the error that fits.

use std::borrow::Cow;

use crate::exception::{Exception, Flow};
use crate::machine::Machine;
use crate::syntax::{MAX_TEXT_BYTES, Quotes, number_text};
use crate::term::{Atom, Cell, Kind, ListEnd, Number, TermRef};

/// The text of a term. An atom's needs no copy.
pub(super) type Text = Cow<'static, str>;

pub(super) fn atom(term: TermRef<'_>) -> Result<Atom, Exception> {
    term.as_atom()
        .ok_or_else(|| Exception::type_error("atom", term))
}

pub(super) fn boolean(term: TermRef<'_>) -> Result<bool, Exception> {
    match term.as_atom().map(Atom::as_str) {
        Some("true" | "on") => Ok(true),
        Some("false" | "off") => Ok(false),
        _ => Err(Exception::type_error("bool", term)),
    }
}

/// An integer of any size.
pub(super) fn whole_number(term: TermRef<'_>) -> Result<Number, Exception> {
    let number = term
        .as_number()
        .filter(|number| !matches!(number, Number::Float(_)));
    number.ok_or_else(|| Exception::type_error("integer", term))
}

/// An integer. One too large for `i64` becomes the nearest that is not.
#[inline]
pub(super) fn integer(term: TermRef<'_>) -> Result<i64, Exception> {
    if let Some(value) = term.cell().as_integer() {
        return Ok(value);
    }
    Ok(match whole_number(term)? {
        Number::Integer(value) => value,
        Number::Big(value) if value < 0.into() => i64::MIN,
        _ => i64::MAX,
    })
}

/// A length or position.
#[inline]
pub(super) fn count(term: TermRef<'_>) -> Result<usize, Exception> {
    usize::try_from(integer(term)?).map_err(|_| Exception::domain_error("not_less_than_zero", term))
}

/// What `expect` makes of a term, unless that is unbound.
#[inline]
pub(super) fn optional<'a, T>(
    term: TermRef<'a>,
    expect: impl FnOnce(TermRef<'a>) -> Result<T, Exception>,
) -> Result<Option<T>, Exception> {
    (!term.is_variable()).then(|| expect(term)).transpose()
}

/// The elements of a proper list.
pub(super) fn list<'a>(term: TermRef<'a>) -> Result<impl Iterator<Item = TermRef<'a>>, Exception> {
    match term.list_end().0 {
        ListEnd::Proper => Ok(term.elements()),
        ListEnd::Partial => Err(Exception::instantiation_error()),
        ListEnd::Improper => Err(Exception::type_error("list", term)),
    }
}

/// The name and value of each option in a list, written `name(Value)` or `name = Value`.
pub(super) fn options(term: TermRef<'_>) -> Result<Vec<(&'static str, TermRef<'_>)>, Exception> {
    let mut found = Vec::new();
    for option in list(term)? {
        match (option.as_compound("="), option.functor()) {
            (Some([name, value]), _) => found.push((atom(name)?.as_str(), value)),
            (_, Some(functor)) if functor.arity() == 1 => {
                found.push((functor.name().as_str(), option.argument(0)));
            }
            _ if option.is_variable() => return Err(Exception::instantiation_error()),
            _ => {}
        }
    }
    Ok(found)
}

/// An atom of one character.
pub(super) fn character(term: TermRef<'_>) -> Result<char, Exception> {
    let character = term.as_atom().and_then(|atom| atom.as_str().parse().ok());
    character.ok_or_else(|| Exception::type_error("character", term))
}

pub(super) fn character_code(term: TermRef<'_>) -> Result<char, Exception> {
    let code = u32::try_from(integer(term)?).ok().and_then(char::from_u32);
    code.ok_or_else(|| Exception::type_error("character_code", term))
}

pub(super) fn character_or_code(term: TermRef<'_>) -> Result<char, Exception> {
    match term.cell().as_integer() {
        Some(_) => character_code(term),
        None => character(term),
    }
}

/// The text of an atom, number or string. Anything else is not of the `expected` type.
pub(super) fn atomic_text(term: TermRef<'_>, expected: &str) -> Result<Text, Exception> {
    match term.kind() {
        Kind::Atom(atom) => Ok(atom.as_str().into()),
        Kind::Number(number) => Ok(number_text(&number).into()),
        Kind::String(text) => Ok(text.into()),
        Kind::Variable(_) | Kind::Compound(_) => Err(Exception::type_error(expected, term)),
    }
}

/// The text of a string, or of a list of characters or codes.
pub(super) fn list_text(term: TermRef<'_>) -> Result<String, Exception> {
    match term.as_string() {
        Some(text) => Ok(text),
        None => list(term)?.map(character_or_code).collect(),
    }
}

/// Text in any of its forms.
pub(super) fn text(term: TermRef<'_>) -> Result<Text, Exception> {
    if term.cell() == Cell::NIL || term.as_cons().is_some() {
        list_text(term).map(Text::from)
    } else {
        atomic_text(term, "text")
    }
}

/// Refuses a text of so many bytes, if that is too many.
pub(super) fn text_size(bytes: usize) -> Result<(), Exception> {
    if bytes >= MAX_TEXT_BYTES {
        return Err(Exception::resource_error("text_size"));
    }
    Ok(())
}

impl Machine {
    /// Builds `text` as a term of this `form`, within the memory limit.
    pub(super) fn build_text(&mut self, form: Quotes, text: &str) -> Result<Cell, Exception> {
        text_size(text.len())?;
        self.reserve(match form {
            Quotes::Atom | Quotes::String => text.len() / size_of::<Cell>() + 2,
            Quotes::Codes | Quotes::Chars => text.len() * 3,
        })?;
        Ok(form.build(&mut self.heap, text))
    }

    /// Makes an argument `text` in this `form`, or accepts it if it is that text in any form.
    pub(super) fn unify_text(&mut self, index: usize, form: Quotes, wanted: &str) -> Flow {
        if let Ok(Some(given)) = optional(self.term(index), text) {
            return Ok(given == wanted);
        }
        let built = self.build_text(form, wanted)?;
        self.unify_arg(index, built)
    }

    /// Unifies an argument with the list of `items`.
    pub(super) fn unify_list(&mut self, index: usize, items: Vec<Cell>) -> Flow {
        self.reserve(items.len() * 3)?;
        let list = self.heap.list(items);
        self.unify_arg(index, list)
    }

    pub(super) fn unify_number(&mut self, index: usize, number: &Number) -> Flow {
        let cell = self.heap.number(number);
        self.unify_arg(index, cell)
    }
}
