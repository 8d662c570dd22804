//! What to say about a line that cannot be read.

use std::ops::Range;

use hornbook_engine::Diagnostic;

use super::{Pair, Rule, span_of};
use crate::chart::Notation;

/// An error, at some bytes of its line.
pub(super) struct Mistake {
    pub span: Range<usize>,
    pub diagnostic: Diagnostic,
}

impl Mistake {
    pub fn new(span: Range<usize>, message: impl Into<String>) -> Self {
        Self {
            span,
            diagnostic: Diagnostic::error(message),
        }
    }

    pub fn hint(mut self, hint: impl Into<String>) -> Self {
        self.diagnostic = self.diagnostic.hint(hint);
        self
    }
}

/// Explains the rest of a line, which one of the `bad` rules has taken.
pub(super) fn explain(rest: &Pair, notation: Notation) -> Mistake {
    let (text, start) = (rest.as_str(), span_of(rest).start);
    let before = &rest.get_input()[..start];
    let first = text.chars().next();
    let span = start..start + first.map_or(0, char::len_utf8);
    if let Some(backslash) = before
        .find("\\'")
        .filter(|_| rest.as_rule() == Rule::bad_part)
    {
        return Mistake::new(backslash..backslash + 2, "a word has no escapes")
            .hint("put a word with an apostrophe in double quotes, as in \"o'clock\"");
    }
    let (message, hint) = match (rest.as_rule(), first) {
        (Rule::bad_part | Rule::bad_value, Some('\'' | '"')) => (
            "this quote is never closed",
            "close it, and put a word with an apostrophe in double quotes, as in \"o'clock\"",
        ),
        (Rule::bad_part | Rule::bad_value, Some('‘' | '’' | '“' | '”')) => {
            ("this is a curly quote", "write a straight one, ' or \"")
        }
        (Rule::bad_part | Rule::bad_arrow | Rule::bad_start, Some('['))
            if notation != Notation::Fcfg =>
        {
            match text[1..].starts_with(|c: char| c.is_alphabetic() || c == '+' || c == ']') {
                true => (
                    "only a `.fcfg` file has features",
                    "give the file that ending",
                ),
                false => (
                    "expected a probability",
                    "in a `.pcfg` file, write a number from 0 to 1, as in `[0.25]`",
                ),
            }
        }
        (Rule::bad_part, _) if text.starts_with("->") => (
            "this is the rule's second arrow",
            "give each rule its own line",
        ),
        (Rule::bad_part, _) => (
            "expected a category, a word in quotes or `|`",
            "parts are separated by spaces, and punctuation is a word, as in `','`",
        ),
        (Rule::bad_head, Some('|')) => (
            "a rule cannot start with `|`",
            "end the line above with `\\` to continue it here",
        ),
        (Rule::bad_head, _) => (
            "expected a category",
            "a rule reads `S -> NP 'word'`, and a comment starts with `#`",
        ),
        (Rule::bad_arrow, _) => (
            "expected `->`",
            "a rule has one category and then an arrow, as in `S -> NP VP`",
        ),
        (Rule::bad_start, _) => ("expected the end of the line", "name one start symbol"),
        (Rule::bad_slash, _) => ("expected a category after `/`", "write `S/NP` or `S/?x`"),
        (Rule::bad_name, _) => ("expected a feature", "write `NUM=sg`, `+AUX` or `-AUX`"),
        (Rule::bad_sign, _) => (
            "expected `=` after the feature's name",
            "write `NUM=sg`, or `+AUX` for a feature that is true; a name has no hyphen",
        ),
        (Rule::bad_value, Some('<')) => ("this formula is never closed", "end it with `>`"),
        (Rule::bad_value | Rule::bad_end, _) => (
            "expected a value",
            "write a name, a number, `'text'`, `?x`, `[F=v]` or `<formula>`",
        ),
        _ if text.is_empty() || text.starts_with("->") => {
            ("a bracket is still open here", "close it")
        }
        _ => (
            "expected a comma or a closing bracket",
            "separate features by commas, and quote a value that has spaces or punctuation",
        ),
    };
    Mistake::new(span, message).hint(hint)
}
