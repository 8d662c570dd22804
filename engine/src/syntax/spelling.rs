//! How atoms, strings, numbers and variables are spelt.

use std::borrow::Cow;

use pest::unicode;

use super::token::is_name;
use crate::term::{Atom, Number, atoms};

/// Whether `c` can be part of an atom like `=..`.
pub(crate) fn is_symbol_char(c: char) -> bool {
    if c.is_ascii() {
        r"#$&*+-./:<=>?@\^~".contains(c)
    } else {
        unicode::SYMBOL(c) || unicode::PUNCTUATION(c)
    }
}

/// Whether `c` can be part of an atom like `a_1`.
pub(super) fn is_word_char(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_' || (!c.is_ascii() && unicode::XID_CONTINUE(c))
}

/// An atom as it must be written to be read back.
pub(super) fn quoted_atom(atom: Atom, unicode_escapes: bool) -> Cow<'static, str> {
    let text = atom.as_str();
    let is_plain = match text.as_bytes() {
        [b'a'..=b'z', ..] => text.chars().all(is_word_char),
        b"." => false,
        _ => atom == atoms::NIL || atom == atoms::CURLY || is_name(text),
    };
    if is_plain {
        text.into()
    } else {
        quote(text, '\'', unicode_escapes).into()
    }
}

/// `text` between two of `mark`. Invisible characters become `\u001B` or else `\x1B\`.
pub(super) fn quote(text: &str, mark: char, unicode_escapes: bool) -> String {
    let mut result = String::from(mark);
    for c in text.chars() {
        let code = u32::from(c);
        match c {
            '\x07'..='\r' => result.extend(['\\', char::from(b"abtnvfr"[code as usize - 7])]),
            _ if c == mark || c == '\\' => result.extend(['\\', c]),
            ' '..='~' => result.push(c),
            _ if !(c.is_control() || c.is_whitespace() || unicode::FORMAT(c)) => result.push(c),
            _ if !unicode_escapes => result += &format!("\\x{code:X}\\"),
            ..='\u{FFFF}' => result += &format!("\\u{code:04X}"),
            _ => result += &format!("\\U{code:08X}"),
        }
    }
    result.push(mark);
    result
}

/// A number as it is written. A float has the fewest digits that read back as the same value.
pub(crate) fn number_text(number: &Number) -> String {
    match *number {
        Number::Integer(value) => value.to_string(),
        Number::Big(ref value) => value.to_string(),
        Number::Float(value) if value.is_nan() => "1.5NaN".into(),
        Number::Float(f64::INFINITY) => "1.0Inf".into(),
        Number::Float(f64::NEG_INFINITY) => "-1.0Inf".into(),
        Number::Float(value) if value == 0.0 || (1e-4..1e15).contains(&value.abs()) => {
            format!("{value:?}")
        }
        Number::Float(value) => {
            let text = format!("{value:e}");
            let (digits, exponent) = text.split_once('e').unwrap_or((&text, "0"));
            let fraction = if digits.contains('.') { "" } else { ".0" };
            let sign = if exponent.starts_with('-') { "" } else { "+" };
            format!("{digits}{fraction}e{sign}{exponent}")
        }
    }
}

/// The name in the sequence `A` to `Z`, `A1` to `Z1` and so on, counted from 0.
pub(crate) fn variable_name(index: u64) -> String {
    let letter = char::from(b'A' + (index % 26) as u8);
    match index / 26 {
        0 => letter.into(),
        round => format!("{letter}{round}"),
    }
}
