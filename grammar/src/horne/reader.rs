//! Reading S-expressions.
//!
//! A list becomes a Prolog list, `'x` becomes `(quote x)`, and `?x` and `?x:DOG` become `'$VAR'(x)`
//! and `'$typed'(x, 'DOG')`. So what is read is ground, and keeps its variables' names.

use std::ops::Range;
use std::sync::Arc;

use hornbook_engine::{Diagnostic, Place, Source, Term, TermRef};
use pest::Parser;

#[derive(pest_derive::Parser)]
#[grammar = "horne/expression.pest"]
struct Tokens;

/// How deep lists may nest. Each level is copied into the next, so this bounds the work.
const MAX_NESTING: usize = 1000;

/// An expression with its place, and those of its elements if it is one of a text's own.
pub(super) struct Form {
    pub term: Term,
    pub span: Range<usize>,
    pub elements: Vec<Form>,
}

/// The expressions of a text, and its mistakes. After one, reading goes on at the next line that
/// starts with a parenthesis.
pub(super) fn read(source: &Arc<Source>) -> (Vec<Form>, Vec<Diagnostic>) {
    let (mut forms, mut problems) = (Vec::new(), Vec::new());
    let mut reader = Reader { source, offset: 0 };
    loop {
        match reader.form() {
            Ok(Some(form)) => forms.push(form),
            Ok(None) => return (forms, problems),
            Err((at, problem)) => {
                problems.push(problem);
                let rest = source.text()[at..].find("\n(");
                reader.offset = rest.map_or(source.text().len(), |next| at + next + 1);
            }
        }
    }
}

/// A mistake, and where to look for the next expression from.
type Mistake = (usize, Diagnostic);

struct Reader<'a> {
    source: &'a Arc<Source>,
    offset: usize,
}

/// An expression that has begun.
struct Open {
    start: usize,
    kind: Kind,
    elements: Vec<Form>,
    /// How many elements came before its dot.
    dot: Option<usize>,
}

enum Kind {
    List,
    Quote,
    /// `?x:`, whose type is a list.
    Typed(Term),
}

impl Reader<'_> {
    fn form(&mut self) -> Result<Option<Form>, Mistake> {
        let mut open: Vec<Open> = Vec::new();
        loop {
            let (rule, span) = self.token();
            let text = &self.source.text()[span.clone()];
            let begin = |kind| Open {
                start: span.start,
                kind,
                elements: Vec::new(),
                dot: None,
            };
            let leaf = |term| Form {
                term,
                span: span.clone(),
                elements: Vec::new(),
            };
            let depth = open.len();
            let in_list = open
                .last_mut()
                .filter(|last| matches!(last.kind, Kind::List));
            let mut form = match (rule, in_list) {
                (Rule::EOI, _) => {
                    return open.first().map_or(Ok(None), |_| Err(self.unclosed(&open)));
                }
                (Rule::open | Rule::quote, _) if depth >= MAX_NESTING => {
                    let message = format!("lists may nest only {MAX_NESTING} deep");
                    return Err(self.mistake(span, &message));
                }
                (Rule::open | Rule::quote, _) => {
                    open.push(begin(if rule == Rule::open {
                        Kind::List
                    } else {
                        Kind::Quote
                    }));
                    continue;
                }
                (Rule::dot, Some(list)) if list.dot.is_none() && !list.elements.is_empty() => {
                    list.dot = Some(list.elements.len());
                    continue;
                }
                (Rule::close, Some(list))
                    if list.dot.is_none_or(|dot| dot + 1 == list.elements.len()) =>
                {
                    let list = open.pop().expect("it is the last");
                    list.close(span.end, open.len())
                }
                (Rule::dot, _) | (Rule::close, Some(_)) => {
                    return Err(
                        self.mistake(span, "a dot must come just before a list's last element")
                    );
                }
                (Rule::close, None) if depth == 0 => {
                    return Err(self.mistake(span, "this parenthesis closes nothing"));
                }
                (Rule::close, None) => {
                    return Err(self.mistake(span, "an expression is missing here"));
                }
                (Rule::string, _) => leaf(Term::string(&unescaped(text))),
                (Rule::barred, _) => leaf(Term::atom(&*unescaped(text))),
                (Rule::word, _) => match text
                    .strip_prefix('?')
                    .and_then(|rest| rest.strip_suffix(':'))
                {
                    Some(name) => {
                        open.push(begin(Kind::Typed(Term::atom(name))));
                        continue;
                    }
                    None => leaf(word(text)),
                },
                _ => return Err(self.mistake(span, "this quotation is never closed")),
            };
            while let Some(prefix) = open.pop_if(|last| !matches!(last.kind, Kind::List)) {
                form.span.start = prefix.start;
                form.term = match prefix.kind {
                    Kind::Typed(name) => Term::compound("$typed", [name, form.term]),
                    _ => Term::list([Term::atom("quote"), form.term]),
                };
            }
            match open.last_mut() {
                Some(list) => list.elements.push(form),
                None => return Ok(Some(form)),
            }
        }
    }

    fn token(&mut self) -> (Rule, Range<usize>) {
        let tokens = Tokens::parse(Rule::next, &self.source.text()[self.offset..]);
        let token = tokens.ok().and_then(|mut tokens| tokens.next());
        let token = token.expect("some token matches any text");
        let span = self.offset + token.as_span().start()..self.offset + token.as_span().end();
        self.offset = span.end;
        (token.as_rule(), span)
    }

    /// The outermost parenthesis is the one that is left over, but the layout may show which lacks
    /// its partner: one whose list has an element that starts no further right than itself.
    fn unclosed(&self, open: &[Open]) -> Mistake {
        let (outermost, text) = (&open[0], self.source.text());
        let culprit = escape(text, outermost.start, &outermost.elements);
        let start = culprit.map_or(outermost.start, |(start, _)| start);
        let (_, mut problem) = self.mistake(start..start + 1, "this parenthesis is never closed");
        if let Some((_, next)) = culprit {
            let line = Place::new(self.source, next..next).line();
            problem = problem.hint(format!("a `)` seems to be missing before line {line}"));
        }
        (start, problem)
    }

    fn mistake(&self, span: Range<usize>, message: &str) -> Mistake {
        let place = Place::new(self.source, span.clone());
        (
            span.start,
            Diagnostic::error(format!("syntax error: {message}")).at(place),
        )
    }
}

/// The starts of the first list with an element that is no further right, and of that element.
fn escape(text: &str, start: usize, elements: &[Form]) -> Option<(usize, usize)> {
    let column = |at: usize| at - text[..at].rfind('\n').map_or(0, |end| end + 1);
    elements
        .iter()
        .find_map(|element| match element.span.start {
            own if column(own) <= column(start) => Some((start, own)),
            own => escape(text, own, &element.elements),
        })
}

impl Open {
    fn close(mut self, end: usize, depth: usize) -> Form {
        let mut terms: Vec<_> = self.elements.iter().map(|form| form.term.clone()).collect();
        let tail = self.dot.and_then(|_| terms.pop());
        // Deeper elements have no use for their places.
        self.elements
            .truncate(if depth > 2 { 0 } else { usize::MAX });
        Form {
            term: Term::partial_list(terms, &tail.unwrap_or_else(|| Term::list([]))),
            span: self.start..end,
            elements: self.elements,
        }
    }
}

fn word(text: &str) -> Term {
    match text.strip_prefix('?').filter(|name| !name.is_empty()) {
        Some(variable) => match variable.split_once(':') {
            Some((name, kind)) => Term::compound("$typed", [name, kind].map(Term::atom)),
            None => Term::compound("$VAR", [Term::atom(variable)]),
        },
        None if matches!(text, "nil" | "NIL") => Term::list([]),
        None => Term::number(text).unwrap_or_else(|| Term::atom(text)),
    }
}

/// Whether a symbol reads back without bars around it.
pub(super) fn is_plain(symbol: &str) -> bool {
    let mut tokens = Tokens::parse(Rule::next, symbol).into_iter().flatten();
    let is_word = |token: pest::iterators::Pair<'_, Rule>| {
        token.as_rule() == Rule::word && token.as_str() == symbol
    };
    let is_itself = |term: TermRef<'_>| term.as_atom().is_some_and(|atom| atom.as_str() == symbol);
    tokens.next().is_some_and(is_word) && is_itself(word(symbol).view())
}

/// The text between two delimiters, in which a backslash stands for the character after it.
fn unescaped(quoted: &str) -> String {
    let mut characters = quoted[1..quoted.len() - 1].chars();
    let next = || match characters.next()? {
        '\\' => characters.next(),
        other => Some(other),
    };
    std::iter::from_fn(next).collect()
}
