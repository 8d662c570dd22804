//! Reading a source clause by clause, and going on after a mistake.

use std::sync::Arc;

use super::Syntax;
use super::mistake::{Critic, Mistake};
use super::parser::Parser;
use super::token::{Token, TokenKind, tokenise};
use crate::diagnostic::{Diagnostic, Place, Source};
use crate::term::{Cell, Heap};

/// A term as it was read, in a heap of its own.
#[derive(Debug)]
pub(crate) struct ReadClause {
    pub heap: Heap,
    pub root: Cell,
    /// The named variables in order of first occurrence. `_` is not among them.
    pub variables: Vec<(String, Cell)>,
    /// From its first token to its stop.
    pub place: Place,
}

/// Reads the clauses of a source in turn.
pub(crate) struct Reader {
    source: Arc<Source>,
    /// Where the text that is not yet in `tokens` starts.
    offset: usize,
    tokens: Vec<Token>,
    /// How many of `tokens` have been dealt with. Some remain when a stop was missing.
    used: usize,
}

impl Reader {
    pub fn new(source: &Arc<Source>) -> Self {
        let text = source.text();
        let script_line = text.lines().next().filter(|line| line.starts_with("#!"));
        Self {
            source: Arc::clone(source),
            offset: script_line.map_or(0, str::len),
            tokens: Vec::new(),
            used: 0,
        }
    }

    /// The next clause, or what is wrong with it. Reading can go on in either case.
    pub fn next(&mut self, syntax: &Syntax) -> Option<Result<ReadClause, Diagnostic>> {
        let result = self
            .read(syntax)?
            .and_then(|clause| match &self.tokens[..] {
                [.., last, end] if end.kind == TokenKind::End => {
                    let message = "the last clause has no full stop";
                    Err(Mistake::new("end_of_file", last.span.clone(), message)
                        .hint("end it with `.`"))
                }
                _ => Ok(clause),
            });
        Some(result.map_err(|mistake| mistake.into_diagnostic(&self.source)))
    }

    fn read(&mut self, syntax: &Syntax) -> Option<Result<ReadClause, Mistake>> {
        let text = self.source.text();
        if self.used == self.tokens.len() {
            self.tokens.clear();
            self.used = 0;
            tokenise(text, self.offset, &mut self.tokens);
            self.offset = self.tokens.last()?.span.end;
        }
        let start = std::mem::replace(&mut self.used, self.tokens.len());
        let tokens = &self.tokens[start..];
        if tokens[0].kind == TokenKind::End {
            return None;
        }
        let mut parser = Parser::new(&self.source, syntax, tokens);
        let mut mistake = match parser.clause() {
            Ok(clause) => return Some(Ok(clause)),
            Err(mistake) => mistake,
        };
        let is_runaway = |token: &&Token| match token.kind {
            TokenKind::Quoted(_) => looks_unclosed(text, token),
            TokenKind::Unclosed => token.span.len() == 1,
            _ => false,
        };
        if let Some(quote) = tokens[..=parser.at].iter().find(is_runaway) {
            mistake = Critic(&self.source).runaway_quote(quote);
            self.offset = end_of_clause_by_lines(text, quote.span.start);
        } else if mistake.starts_clause {
            self.used = start + parser.at;
        } else if let Some(quote) = tokens[parser.at..].iter().find(is_runaway) {
            self.offset = end_of_clause_by_lines(text, quote.span.start);
        }
        Some(Err(mistake))
    }
}

/// Reads a text that holds one term. The final stop is optional.
pub(crate) fn read_one(text: &str, syntax: &Syntax) -> Result<ReadClause, Diagnostic> {
    let source = Source::new("query", text);
    let mut reader = Reader::new(&source);
    let nothing = || Mistake::new("end_of_file", 0..0, "expected a term, found no text");
    let first = reader.read(syntax).unwrap_or_else(|| Err(nothing()));
    let whole = first.and_then(|clause| {
        let mut rest = Vec::new();
        tokenise(text, reader.offset, &mut rest);
        if rest[0].kind == TokenKind::End {
            return Ok(clause);
        }
        let message = "there is more text after the full stop";
        let mistake = Mistake::new("end_of_clause_expected", rest[0].span.clone(), message);
        Err(mistake.hint("join goals with a comma"))
    });
    whole.map_err(|mistake| mistake.into_diagnostic(&source))
}

/// Reads the first term of a text, if it has one, as `term_to_atom/2` does.
pub(crate) fn read_first(text: &str, syntax: &Syntax) -> Result<Option<ReadClause>, Mistake> {
    Reader::new(&Source::new("text", text))
        .read(syntax)
        .transpose()
}

/// Quoted text may span lines, but has probably lost its closing quote if its first line ends as a
/// clause does, or if it is followed by nothing that could follow a term.
fn looks_unclosed(text: &str, quoted: &Token) -> bool {
    let (inside, after) = (&text[quoted.span.clone()], &text[quoted.span.end..]);
    let first_line = inside.lines().next().unwrap_or_default().trim_end();
    let ends_clause = first_line.ends_with(").") || first_line.ends_with("].");
    has_bare_line_break(inside) && (ends_clause || !after.starts_with([')', ']', ',', '.']))
}

fn has_bare_line_break(quoted: &str) -> bool {
    quoted.match_indices('\n').any(|(at, _)| {
        let line = &quoted[..at];
        !line.ends_with('\\') && !line.trim_end().ends_with("\\c")
    })
}

/// The end of the first line from `start` that ends with a stop. After a stray quote, tokens are
/// no guide to where the clause ends.
fn end_of_clause_by_lines(text: &str, start: usize) -> usize {
    let mut end = start;
    for line in text[start..].split_inclusive('\n') {
        end += line.len();
        let code = line.split_once('%').map_or(line, |(code, _)| code);
        if code.trim_end().ends_with('.') || line.trim_end().ends_with('.') {
            break;
        }
    }
    end
}
