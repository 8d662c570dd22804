//! Classes of characters, and letter case. They follow Unicode, whatever the locale.

use pest::unicode;

use super::{Builtin, expect};
use crate::exception::{Exception, Flow};
use crate::machine::Machine;
use crate::syntax::{Quotes, is_symbol_char};
use crate::term::{Atom, Cell, TermRef};

pub(super) const BUILTINS: &[Builtin] = &[
    Builtin::new("$char_type", 2, |m| {
        classify(m, |c| Cell::atom(Atom::from_char(c)))
    }),
    Builtin::new("$code_type", 2, |m| {
        classify(m, |c| Cell::count(c as usize))
    }),
    Builtin::new("upcase_atom", 2, |m| change_case(m, Quotes::Atom, upper)),
    Builtin::new("downcase_atom", 2, |m| change_case(m, Quotes::Atom, lower)),
    Builtin::new("string_upper", 2, |m| change_case(m, Quotes::String, upper)),
    Builtin::new("string_lower", 2, |m| change_case(m, Quotes::String, lower)),
];

fn change_case(m: &mut Machine, form: Quotes, change: fn(char) -> char) -> Flow {
    let text: String = expect::text(m.term(0))?.chars().map(change).collect();
    m.unify_text(1, form, &text)
}

/// The capital of `c`, if that is one character.
fn upper(c: char) -> char {
    let mut capital = c.to_uppercase();
    capital.next().filter(|_| capital.len() == 0).unwrap_or(c)
}

fn lower(c: char) -> char {
    c.to_lowercase().next().unwrap_or(c)
}

/// `char_type/2` where the character or the argument of the type is known. `build` makes the term
/// for a character that results.
fn classify(m: &mut Machine, build: fn(char) -> Cell) -> Flow {
    let (subject, class) = (m.term(0), m.term(1));
    let unknown = || Exception::type_error("char_type", class);
    let functor = class.callable().ok_or_else(unknown)?;
    let name = functor.name().as_str();
    if subject.as_integer() == Some(-1) {
        return Ok(name == "end_of_file");
    }
    match (functor.arity(), expect::optional(subject, character)?) {
        (0, Some(c)) => belongs(c, name).ok_or_else(unknown),
        (1, Some(c)) => {
            let weight = |radix| c.to_digit(radix).map(|weight| Cell::count(weight as usize));
            let value = match name {
                "digit" => weight(10),
                "xdigit" => weight(16),
                "code" => Some(Cell::count(c as usize)),
                "upper" => c.is_uppercase().then(|| build(lower(c))),
                "lower" => c.is_lowercase().then(|| build(upper(c))),
                // So SWI-Prolog has it: `c` is what the argument turns into.
                "to_lower" => Some(build(upper(c))),
                "to_upper" => Some(build(lower(c))),
                _ => return Err(unknown()),
            };
            let argument = class.argument(0).cell();
            Ok(value.is_some_and(|value| m.unify(argument, value)))
        }
        (1, None) => {
            let argument = class.argument(0);
            let digit = |radix| {
                let weight = u32::try_from(expect::integer(argument)?).ok();
                Ok::<_, Exception>(weight.and_then(|weight| char::from_digit(weight, radix)))
            };
            let found = match name {
                "digit" => digit(10)?,
                "xdigit" => digit(16)?,
                "code" => Some(character(argument)?),
                "upper" => Some(upper(character(argument)?)).filter(|c| c.is_uppercase()),
                "lower" => Some(lower(character(argument)?)).filter(|c| c.is_lowercase()),
                "to_lower" => Some(lower(character(argument)?)),
                "to_upper" => Some(upper(character(argument)?)),
                _ => return Err(unknown()),
            };
            found.map_or(Ok(false), |c| m.unify_arg(0, build(c)))
        }
        _ => Err(unknown()),
    }
}

fn character(term: TermRef<'_>) -> Result<char, Exception> {
    match term.as_string().and_then(|text| text.parse().ok()) {
        Some(c) => Ok(c),
        None => expect::character_or_code(term),
    }
}

/// Whether `c` is in the class, if there is a class of that name.
fn belongs(c: char, class: &str) -> Option<bool> {
    let is_visible = || !c.is_whitespace() && !c.is_control();
    Some(match class {
        "alnum" => c.is_alphanumeric(),
        "alpha" => c.is_alphabetic(),
        "csym" => c.is_alphanumeric() || c == '_',
        "csymf" => c.is_alphabetic() || c == '_',
        "ascii" => c.is_ascii(),
        "white" => matches!(c, ' ' | '\t'),
        "cntrl" => c.is_control(),
        "digit" => c.is_ascii_digit(),
        "space" => c.is_whitespace(),
        "lower" => c.is_lowercase(),
        "upper" => c.is_uppercase(),
        "punct" => is_visible() && !c.is_alphanumeric(),
        "graph" => is_visible(),
        "print" => !c.is_control(),
        "end_of_file" => false,
        "end_of_line" => ('\n'..='\r').contains(&c),
        "newline" => c == '\n',
        "period" => matches!(c, '.' | '?' | '!'),
        "quote" => matches!(c, '\'' | '"' | '`'),
        "paren" => "()[]{}".contains(c),
        "prolog_var_start" => c.is_uppercase() || c == '_',
        "prolog_atom_start" => unicode::XID_START(c) && !c.is_uppercase(),
        "prolog_identifier_continue" => unicode::XID_CONTINUE(c),
        "prolog_symbol" => is_symbol_char(c),
        _ => return None,
    })
}
