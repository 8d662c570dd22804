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
    let pairs = Lexer::parse(Rule::clause, &text[start..]).expect("`clause` matches any text");
    let mut end = start;
    for pair in pairs {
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
        end = start + span.end();
        let span = start + span.start()..end;
        tokens.push(Token { kind, span });
        if kind == TokenKind::Stop {
            return;
        }
    }
    tokens.push(Token {
        kind: TokenKind::End,
        span: end..end,
    });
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
