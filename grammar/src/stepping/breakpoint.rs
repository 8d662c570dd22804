//! Places at which a run stops.

use std::fmt;
use std::path::Path;

use hornbook_engine::{Diagnostic, Place, Term, TermRef, near_matches};

use super::matching::mismatch;
use crate::Grammar;

/// A kind of step to run to. It prints as it is typed.
#[derive(Clone, Debug)]
pub struct Breakpoint {
    text: String,
    pub(super) kind: Kind,
}

#[derive(Clone, Debug)]
pub(super) enum Kind {
    /// The end of a file's path, and a line.
    Rule(String, usize),
    /// A name, and the arity with a DCG's two arguments.
    Predicate(String, Option<usize>),
    Word(String),
    /// A pattern, and whether it is to be consumed and not made.
    Assumption(Term, bool),
}

impl Breakpoint {
    /// Reads `np`, `np//1` or `walk/2` for a predicate; `12` or `verbs.pl:12` for the rule on a
    /// line; `"owl"` for a word; and `+has(_, key)` or `-has(_, key)` for an assumption that is
    /// made or consumed.
    ///
    /// # Errors
    /// If the text is none of these, or the grammar has no such predicate or rule.
    pub fn new(grammar: &Grammar, text: &str) -> Result<Self, Diagnostic> {
        let text = text.trim();
        let (file, line) = text.rsplit_once(':').unwrap_or(("", text));
        let kind = if let Some(word) = text.strip_prefix('"') {
            Kind::Word(word.strip_suffix('"').unwrap_or(word).to_lowercase())
        } else if let Some(pattern) = text.strip_prefix(['+', '-']) {
            if grammar.nltk().is_some() {
                return Err(Diagnostic::error("an NLTK grammar has no assumptions"));
            }
            let parsed = grammar.program().read_term(pattern);
            let parsed = parsed.map_err(|error| error.at(None))?;
            Kind::Assumption(parsed.term, text.starts_with('-'))
        } else if let Ok(line) = line.parse() {
            let kind = Kind::Rule(file.to_owned(), line);
            if !rules(grammar).iter().any(|(.., place)| kind.is_at(place)) {
                return Err(Diagnostic::error(format!(
                    "there is no rule on line {text}"
                )));
            }
            kind
        } else {
            predicate(grammar, text)?
        };
        let text = text.to_owned();
        Ok(Self { text, kind })
    }

    /// Whether it is on the rule at this place.
    pub fn is_at(&self, place: &Place) -> bool {
        self.kind.is_at(place)
    }
}

impl Kind {
    pub fn is_at(&self, place: &Place) -> bool {
        let Self::Rule(file, line) = self else {
            return false;
        };
        let lines = || {
            place.source().text()[place.span()]
                .trim_end()
                .lines()
                .count()
        };
        (line.checked_sub(place.line())).is_some_and(|below| below < lines().max(1))
            && Path::new(place.source().name()).ends_with(file)
    }

    pub fn matches_assumption(&self, clause: TermRef, is_consumed: bool) -> bool {
        let head = clause.as_compound(":-").map_or(clause, |[head, _]| head);
        let Self::Assumption(pattern, consumes) = self else {
            return false;
        };
        let is_named = |name| Some(name) == head.name();
        *consumes == is_consumed
            && (pattern.view().as_atom().is_some_and(is_named)
                || mismatch(pattern.view(), head).is_none())
    }
}

fn predicate(grammar: &Grammar, text: &str) -> Result<Kind, Diagnostic> {
    let indicator = |mark, extra: usize| {
        let (name, arity) = text.rsplit_once(mark)?;
        Some((name, Some(extra.saturating_add(arity.parse().ok()?))))
    };
    let (name, arity) = (indicator("//", 2).or(indicator("/", 0))).unwrap_or((text, None));
    let rules = rules(grammar);
    let fits = |own: Option<usize>| arity.zip(own).is_none_or(|(a, b)| a == b);
    // A library's or an assumed predicate has no rules, but is called by some.
    let is_called = || {
        let rules = grammar.program().rules();
        rules.into_iter().any(|rule| {
            crate::terms::subterms(rule.term()).any(|part| {
                part.arguments().len() > 0 && part.name().is_some_and(|own| own.as_str() == name)
            })
        })
    };
    let mut namesakes = rules.iter().filter(|(own, ..)| *own == name).peekable();
    let is_known = match namesakes.peek() {
        Some(_) => namesakes.any(|&(_, own, _)| fits(own)),
        None => grammar.nltk().is_none() && is_called(),
    };
    if is_known {
        return Ok(Kind::Predicate(name.to_owned(), arity));
    }
    let error = Diagnostic::error(format!("the grammar has no {text}"));
    let near = near_matches(name, rules.iter().map(|&(name, ..)| name));
    Err(match near.first() {
        Some(near) => error.hint(format!("did you mean {near}?")),
        None => error.hint(format!("for the word, write \"{text}\"")),
    })
}

/// The name, arity and place of every rule.
fn rules(grammar: &Grammar) -> Vec<(&str, Option<usize>, Place)> {
    match grammar.nltk() {
        Some(productions) => (productions.rules().iter())
            .map(|rule| (productions.name(rule.head.symbol), None, rule.place.clone()))
            .collect(),
        None => (grammar.program().rules())
            .map(|rule| {
                (
                    rule.name().as_str(),
                    Some(rule.arity()),
                    rule.place().clone(),
                )
            })
            .collect(),
    }
}

impl fmt::Display for Breakpoint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}
