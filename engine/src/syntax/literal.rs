//! The values of number tokens and quoted text.

use std::borrow::Cow;
use std::ops::Range;

use num_bigint::BigInt;

use super::mistake::Mistake;
use super::token::is_number;
use crate::arithmetic::MAX_INTEGER_BITS;
use crate::term::Number;

/// The number that all of `text` spells, with an optional sign.
pub(crate) fn parse_number(text: &str) -> Option<Number> {
    let digits = text.strip_prefix(['-', '+']).unwrap_or(text);
    if !digits.starts_with(|c: char| c.is_ascii_digit()) || !is_number(digits) {
        return None;
    }
    number(digits, 0..digits.len(), text.starts_with('-')).ok()
}

/// The value of the number token at `span`.
pub(super) fn number(text: &str, span: Range<usize>, negative: bool) -> Result<Number, Mistake> {
    Ok(match (unsigned(text, span)?, negative) {
        (number, false) => number,
        (Number::Integer(value), true) => Number::Integer(-value),
        (Number::Big(value), true) => (-value).into(),
        (Number::Float(value), true) => Number::Float(-value),
    })
}

fn unsigned(text: &str, span: Range<usize>) -> Result<Number, Mistake> {
    let token = &text[span.clone()];
    if let Ok(value) = token.parse() {
        return Ok(Number::Integer(value));
    }
    let illegal = |message: String| Mistake::new("illegal_number", span.clone(), message);
    let (radix, digits) = match (token.get(..2), token.split_once('\'')) {
        (Some("0'"), _) => {
            let character = match &token[2..] {
                "''" => Some('\''),
                "\\" => None,
                _ => unescape(text, span.start + 2..span.end, None)?
                    .chars()
                    .next(),
            };
            let code = character.map(|c| Number::Integer(u32::from(c).into()));
            return code.ok_or_else(|| illegal("`0'` must be followed by a character".into()));
        }
        (Some("0x"), _) => (16, &token[2..]),
        (Some("0o"), _) => (8, &token[2..]),
        (Some("0b"), _) => (2, &token[2..]),
        (_, Some((radix, digits))) => (radix.parse().unwrap_or(0), digits),
        _ if token.contains(['.', 'e', 'E']) => {
            let value = float(token).map(Number::Float);
            return value.ok_or_else(|| illegal("this number does not fit in a float".into()));
        }
        _ => (10, token),
    };
    if !(2..=36).contains(&radix) {
        return Err(illegal("the base of a number must be from 2 to 36".into()));
    }
    let digits: Vec<u8> = digits.bytes().filter(u8::is_ascii_alphanumeric).collect();
    if digits.len() as f64 * f64::from(radix).log2() > MAX_INTEGER_BITS as f64 {
        let message = format!("this integer passes the limit of {MAX_INTEGER_BITS} bits");
        return Err(illegal(message));
    }
    BigInt::parse_bytes(&digits, radix)
        .map(Number::from)
        .ok_or_else(|| illegal(format!("this is not a number in base {radix}")))
}

fn float(token: &str) -> Option<f64> {
    match token {
        "1.0Inf" => Some(f64::INFINITY),
        _ if token.starts_with("1.") && token.ends_with("NaN") => Some(f64::NAN),
        _ => token.parse().ok().filter(|value: &f64| value.is_finite()),
    }
}

/// What the quoted token at `span` says.
pub(super) fn quoted(text: &str, span: Range<usize>) -> Result<Cow<'_, str>, Mistake> {
    let quote = char::from(text.as_bytes()[span.start]);
    unescape(text, span.start + 1..span.end - 1, Some(quote))
}

fn unescape(text: &str, span: Range<usize>, quote: Option<char>) -> Result<Cow<'_, str>, Mistake> {
    let mut rest = &text[span.clone()];
    let is_special = |c| c == '\\' || Some(c) == quote;
    if !rest.contains(is_special) {
        return Ok(rest.into());
    }
    let mut result = String::new();
    while let Some(at) = rest.find(is_special) {
        result.push_str(&rest[..at]);
        let start = span.end - rest.len() + at;
        let after = &rest[at + 1..];
        let (character, tail) = if rest[at..].starts_with('\\') {
            escape(after).ok_or_else(|| {
                let end = text.ceil_char_boundary(start + 2);
                let message = format!("`{}` does not start a valid escape", &text[start..end]);
                Mistake::new("undefined_char_escape", start..end, message)
                    .hint(r"write `\\` for a backslash")
            })?
        } else {
            (quote, after.get(1..).unwrap_or_default())
        };
        result.extend(character);
        rest = tail;
    }
    Ok((result + rest).into())
}

/// The character, if any, that the text after a backslash stands for, and the text that is left.
fn escape(text: &str) -> Option<(Option<char>, &str)> {
    let first = text.chars().next()?;
    let rest = &text[first.len_utf8()..];
    let code = |digits: &str, radix| char::from_u32(u32::from_str_radix(digits, radix).ok()?);
    let character = match first {
        'a' => '\x07',
        'b' => '\x08',
        'e' => '\x1b',
        'f' => '\x0c',
        'n' => '\n',
        'r' => '\r',
        's' => ' ',
        't' => '\t',
        'v' => '\x0b',
        '\\' | '\'' | '"' | '`' => first,
        'c' => return Some((None, rest.trim_start())),
        '\n' => return Some((None, rest.trim_start_matches([' ', '\t']))),
        'u' | 'U' => {
            let (digits, rest) = rest.split_at_checked(if first == 'u' { 4 } else { 8 })?;
            return Some((Some(code(digits, 16)?), rest));
        }
        'x' | '0'..='7' => {
            let (text, radix) = if first == 'x' { (rest, 16) } else { (text, 8) };
            let rest = text.trim_start_matches(|c: char| c.is_digit(radix));
            let character = code(&text[..text.len() - rest.len()], radix)?;
            return Some((Some(character), rest.strip_prefix('\\').unwrap_or(rest)));
        }
        _ => return None,
    };
    Some((Some(character), rest))
}
