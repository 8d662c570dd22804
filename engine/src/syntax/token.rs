//! Cutting text into tokens.

use std::ops::Range;

use pest::Parser;

use crate::term::Atom;

#[derive(pest_derive::Parser)]
#[grammar = "syntax/prolog.pest"]
struct Lexer;

#[derive(Clone, Debug)]
pub(super) struct Token {
    pub kind: TokenKind,
    pub span: Range<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(super) enum TokenKind {
    /// An atom without quotes.
    Name(Atom),
    Variable,
    Number,
    /// Text between two of this quote.
    Quoted(u8),
    /// A bracket, a comma or a bar.
    Punctuation(u8),
    /// The full stop that ends a clause.
    Stop,
    /// The end of the text, where it comes before any stop.
    End,
    /// A quote or block comment that is never closed.
    Unclosed,
    /// A character that belongs to no token.
    Stray,
}

/// Appends the tokens of the clause at `start`. The last is always a `Stop` or an `End`.
pub(super) fn tokenise(text: &str, start: usize, tokens: &mut Vec<Token>) {
    let mut end = start;
    while let Some(token) = plain_token(text, end).or_else(|| any_token(text, end)) {
        let is_last = token.kind == TokenKind::Stop;
        end = token.span.end;
        tokens.push(token);
        if is_last {
            return;
        }
    }
    tokens.push(Token {
        kind: TokenKind::End,
        span: end..end,
    });
}

fn any_token(text: &str, start: usize) -> Option<Token> {
    let mut pairs = Lexer::parse(Rule::next, &text[start..]).expect("`next` matches any text");
    let pair = pairs.next()?;
    let span = pair.as_span();
    let first = span.as_str().as_bytes()[0];
    let kind = match pair.as_rule() {
        Rule::name => TokenKind::Name(Atom::new(span.as_str())),
        Rule::variable => TokenKind::Variable,
        Rule::number => TokenKind::Number,
        Rule::quoted => TokenKind::Quoted(first),
        Rule::punctuation => TokenKind::Punctuation(first),
        Rule::stop => TokenKind::Stop,
        Rule::unclosed => TokenKind::Unclosed,
        _ => TokenKind::Stray,
    };
    let span = start + span.start()..start + span.end();
    Some(Token { kind, span })
}

/// The next token, if it is of the plainest ASCII kinds. Nearly all are, and pest would take a third
/// of a program's loading time over them.
fn plain_token(text: &str, mut start: usize) -> Option<Token> {
    let bytes = text.as_bytes();
    let run = |from: usize, goes_on: fn(u8) -> bool| {
        from + bytes[from..]
            .iter()
            .take_while(|&&byte| goes_on(byte))
            .count()
    };
    let is_blank = |byte| matches!(byte, b' ' | b'\t'..=b'\r');
    let is_symbol = |byte| b"#$&*+-./:<=>?@\\^~".contains(&byte);
    let is_alphanumeric = |byte: u8| byte.is_ascii_alphanumeric() || byte == b'_';
    start = run(start, is_blank);
    while *bytes.get(start)? == b'%' {
        start = run(run(start, |byte| byte != b'\n'), is_blank);
    }
    let name = |end| (TokenKind::Name(Atom::new(&text[start..end])), end);
    let (kind, end) = match bytes[start..] {
        [
            first @ (b'(' | b')' | b',' | b'[' | b']' | b'|' | b'{' | b'}'),
            ..,
        ] => (TokenKind::Punctuation(first), start + 1),
        [b'a'..=b'z', ..] => name(run(start, is_alphanumeric)),
        [b'A'..=b'Z' | b'_', ..] => (TokenKind::Variable, run(start, is_alphanumeric)),
        [b'!' | b';', ..] => name(start + 1),
        [b'.', next, ..] if is_blank(next) => (TokenKind::Stop, start + 1),
        [b'.', ..] | [b'/', b'*', ..] => return None,
        [first, ..] if is_symbol(first) => name(run(start, is_symbol)),
        [b'0'..=b'9', ..] => {
            let end = run(start, |byte| byte.is_ascii_digit());
            matches!(bytes.get(end)?, b',' | b')' | b']').then_some((TokenKind::Number, end))?
        }
        [quote @ (b'\'' | b'"'), ref rest @ ..] => {
            let length = rest
                .iter()
                .position(|&byte| byte == quote || byte == b'\\')?;
            let is_plain = rest[length] == quote && rest.get(length + 1) != Some(&quote);
            is_plain.then_some((TokenKind::Quoted(quote), start + length + 2))?
        }
        _ => return None,
    };
    let span = start..end;
    (bytes.get(end).is_none_or(u8::is_ascii)).then_some(Token { kind, span })
}

/// Whether all of `text` is one atom without quotes.
pub(super) fn is_name(text: &str) -> bool {
    is_whole(Rule::name, text)
}

/// Whether all of `text` has the shape of one unsigned number.
pub(super) fn is_number(text: &str) -> bool {
    is_whole(Rule::number, text)
}

fn is_whole(rule: Rule, text: &str) -> bool {
    Lexer::parse(rule, text).is_ok_and(|pairs| pairs.as_str().len() == text.len())
}

#[cfg(test)]
mod tests {
    use super::{any_token, plain_token};

    #[test]
    fn the_shortcut_agrees_with_the_grammar() {
        let pieces = [
            "", " ", "\n", "%", ".", "a", "Z", "_", "0", "1", "e", "'", "\"", "\\", "/", "*", "-",
            ",", ")", ";", "é", "→",
        ];
        let longer = |texts: Vec<String>| -> Vec<_> {
            let with = |text: String| pieces.map(|piece| text.clone() + piece);
            texts.into_iter().flat_map(with).collect()
        };
        for text in (0..4).fold(vec![String::new()], |texts, _| longer(texts)) {
            if let Some(plain) = plain_token(&text, 0) {
                let token = any_token(&text, 0).unwrap();
                assert_eq!(
                    (plain.kind, plain.span),
                    (token.kind, token.span),
                    "{text:?}"
                );
            }
        }
    }
}
