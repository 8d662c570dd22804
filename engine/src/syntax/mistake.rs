//! Syntax errors, and the wording that helps to mend them.

use std::ops::Range;
use std::sync::Arc;

use super::token::{Token, TokenKind};
use crate::diagnostic::{Diagnostic, Place, Source};
use crate::exception::Exception;
use crate::term::{Term, atoms};

/// A syntax error, which becomes a diagnostic in a file and an exception in a running program.
#[derive(Debug)]
pub(crate) struct Mistake {
    /// The argument of the `syntax_error/1` term.
    kind: &'static str,
    span: Range<usize>,
    message: String,
    hint: Option<String>,
    /// Whether the token at fault looks like the start of the next clause.
    pub(super) starts_clause: bool,
}

impl Mistake {
    pub(super) fn new(kind: &'static str, span: Range<usize>, message: impl Into<String>) -> Self {
        Self {
            kind,
            span,
            message: message.into(),
            hint: None,
            starts_clause: false,
        }
    }

    pub(super) fn hint(mut self, hint: impl Into<String>) -> Self {
        self.hint = Some(hint.into());
        self
    }

    pub(super) fn into_diagnostic(self, source: &Arc<Source>) -> Diagnostic {
        let mut diagnostic = Diagnostic::error(format!("syntax error: {}", self.message));
        diagnostic.hints.extend(self.hint);
        diagnostic.at(Place::new(source, self.span))
    }
}

impl From<Mistake> for Exception {
    fn from(mistake: Mistake) -> Self {
        let formal = Term::compound("syntax_error", [Term::atom(mistake.kind)]);
        let context = Term::compound(
            "context",
            [Term::variable(), Term::string(&mistake.message)],
        );
        Self::ball(Term::compound(atoms::ERROR, [formal, context]))
    }
}

/// Words the mistakes of one source.
#[derive(Clone, Copy)]
pub(super) struct Critic<'a>(pub &'a Arc<Source>);

impl<'a> Critic<'a> {
    /// `found` stands where a term should start, after `previous`.
    pub fn term_expected(self, previous: Option<&Token>, found: &Token) -> Mistake {
        if let Some(mistake) = self.bad_token(found) {
            return mistake;
        }
        let shown = self.show(found);
        let message = match previous {
            Some(previous) => format!(
                "expected a term after {}, found {shown}",
                self.show(previous)
            ),
            None => format!("expected a term, found {shown}"),
        };
        let kind = match found.kind {
            TokenKind::Stop | TokenKind::End => "end_of_clause",
            _ => "cannot_start_term",
        };
        let mistake = Mistake::new(kind, found.span.clone(), message);
        match (previous.map(|token| token.kind), found.kind) {
            (Some(TokenKind::Punctuation(b',')), _) => mistake.hint("is there a comma too many?"),
            (Some(TokenKind::Punctuation(b'[')), TokenKind::Punctuation(b',' | b'|'))
            | (Some(TokenKind::Punctuation(b'[')), TokenKind::Stop) => mistake.hint(format!(
                "as an atom it needs quotes: '{}'",
                self.text(found)
            )),
            _ => mistake,
        }
    }

    /// `found` follows a whole term, which ends with `previous`, inside the bracket `open`.
    pub fn operator_expected(
        self,
        previous: &Token,
        found: &Token,
        open: Option<&Token>,
    ) -> Mistake {
        if let Some(mistake) = self.bad_token(found) {
            return mistake;
        }
        let (before, after) = (self.text(previous), self.text(found));
        let gap = &self.0.text()[previous.span.end..found.span.start];
        if open.is_none() && gap.ends_with('\n') {
            let message = format!(
                "expected a full stop or a comma after {}",
                self.show(previous)
            );
            let mut mistake = Mistake::new("operator_expected", previous.span.clone(), message);
            mistake.starts_clause = true;
            return mistake.hint("end the clause with `.` if the next line starts another");
        }
        let message = format!(
            "expected an operator or a comma between {} and {}",
            self.show(previous),
            self.show(found)
        );
        let is_curly_quote = |text: &str| text.contains(['‘', '’', '“', '”']);
        let hint = match (previous.kind, found.kind) {
            _ if is_curly_quote(before) || is_curly_quote(after) => {
                "use straight quotes, ' or \", in place of curly ones".into()
            }
            _ if after == "." => {
                "put a space after a full stop, or quotes around an atom that has one".into()
            }
            (TokenKind::Variable, TokenKind::Punctuation(b'(')) if gap.is_empty() => {
                format!("`{before}` is a variable: a name starts in lower case, or has quotes")
            }
            (TokenKind::Name(_), TokenKind::Punctuation(b'(')) => {
                format!("if these are arguments, remove the space after `{before}`")
            }
            (TokenKind::Number, TokenKind::Name(_) | TokenKind::Variable)
                if gap.is_empty() && after.starts_with(char::is_alphabetic) =>
            {
                format!("an atom that starts with a digit needs quotes: '{before}{after}'")
            }
            (_, TokenKind::Name(_)) if !after.starts_with(char::is_alphabetic) && after != "!" => {
                format!("`{after}` is not an infix operator; op/3 declares one")
            }
            _ => match open {
                Some(open) if gap.contains('\n') => format!(
                    "is a comma missing, or the end of the {} at {}?",
                    self.show(open),
                    self.position(open)
                ),
                _ => "is a comma missing?".into(),
            },
        };
        Mistake::new("operator_expected", found.span.clone(), message).hint(hint)
    }

    /// `found` ends the clause or some other bracket while `open` is still open.
    pub fn unclosed(self, open: &Token, closer: u8, found: &Token) -> Mistake {
        let closer = char::from(closer);
        let message = format!("expected `{closer}`, found {}", self.show(found));
        let hint = format!(
            "the {} at {} is not closed",
            self.show(open),
            self.position(open)
        );
        Mistake::new("cannot_start_term", found.span.clone(), message).hint(hint)
    }

    pub fn unopened(self, found: &Token) -> Mistake {
        let message = format!("this {} closes no bracket", self.show(found));
        Mistake::new("cannot_start_term", found.span.clone(), message)
    }

    /// An operand of `operator` has a higher priority than it allows.
    pub fn clash(self, operator: &Token, allowed: u16, operand: u16) -> Mistake {
        let message = format!("operator priority clash at {}", self.show(operator));
        Mistake::new("operator_clash", operator.span.clone(), message).hint(format!(
            "put parentheses around its operand, whose priority is {operand} where {allowed} is the most"
        ))
    }

    /// A quote that is not closed on its line, which explains whatever went wrong after it.
    pub fn runaway_quote(self, quote: &Token) -> Mistake {
        let start = quote.span.start;
        let mark = &self.0.text()[start..=start];
        let message = format!("the quote {mark} that opens here is not closed");
        let mistake = Mistake::new("end_of_file_in_quoted", start..start + 1, message);
        if mark == "'" && self.0.text()[..start].ends_with(char::is_alphanumeric) {
            mistake.hint(r"a word with an apostrophe is written like 'don\'t'")
        } else {
            mistake.hint(format!("add the closing {mark}"))
        }
    }

    fn bad_token(self, token: &Token) -> Option<Mistake> {
        let (text, start) = (self.text(token), token.span.start);
        match token.kind {
            TokenKind::Unclosed if text.starts_with("/*") => {
                let message = "the comment that opens here is not closed";
                let mistake =
                    Mistake::new("end_of_file_in_block_comment", start..start + 2, message);
                Some(mistake.hint("end it with `*/`"))
            }
            TokenKind::Unclosed => Some(self.runaway_quote(token)),
            TokenKind::Stray => {
                let code = text.chars().next().map_or(0, u32::from);
                let message = format!("the character U+{code:04X} can only stand between quotes");
                Some(Mistake::new(
                    "illegal_character",
                    token.span.clone(),
                    message,
                ))
            }
            _ => None,
        }
    }

    fn text(self, token: &Token) -> &'a str {
        &self.0.text()[token.span.clone()]
    }

    fn show(self, token: &Token) -> String {
        const MOST_BYTES: usize = 40;
        let text = self.text(token);
        let line = text.lines().next().unwrap_or_default();
        let shown = &line[..line.floor_char_boundary(MOST_BYTES)];
        match token.kind {
            TokenKind::End => "the end of the text".into(),
            TokenKind::Stop => "the full stop".into(),
            _ if shown.len() < text.len() => format!("`{shown}…`"),
            _ => format!("`{shown}`"),
        }
    }

    fn position(self, token: &Token) -> String {
        let place = Place::new(self.0, token.span.clone());
        format!("line {}, column {}", place.line(), place.column())
    }
}
