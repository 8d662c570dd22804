//! Lints: what is probably wrong with a grammar that loads.
//!
//! Each notation is brought to one [`Outline`], on which the lints about the graph of categories
//! run. Where a lint cannot be sure, it keeps quiet.

mod graph;
mod nltk;
mod outline;
mod prolog;
mod spelling;
mod walk;

use std::fmt;

use hornbook_engine::{Diagnostic, Place};

use crate::Grammar;
use outline::Outline;

/// Something that [`Grammar::check`] has found.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Finding {
    /// What kind of thing it is.
    pub lint: Lint,
    /// Its message, with a place and a hint.
    pub diagnostic: Diagnostic,
}

/// The kinds of [`Finding`]. Each prints as its name, such as `wrong-arity`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Lint {
    /// A category or predicate is used, and has no rule.
    Undefined,
    /// It has rules, but with another number of arguments.
    WrongArity,
    /// Every rule of a category needs that category.
    Unproductive,
    /// An assumption is looked for, and no rule makes it.
    NeverAssumed,
    /// The start symbol does not lead to a category.
    Unreachable,
    /// The start symbol was left to the first rule, and another is likelier.
    StartSymbol,
    /// A category can be itself with no other words.
    EmptyCycle,
    /// A rule can be part of no sentence.
    NeverApplies,
    /// A rule is the same as an earlier one.
    Duplicate,
    /// A variable occurs once in its rule.
    Singleton,
    /// A feature or a value is rare, and much like a common one.
    MisspeltFeature,
}

impl Grammar {
    /// Looks for mistakes without parsing anything. They come in the order of files and lines.
    ///
    /// ```
    /// use hornbook_grammar::{Grammar, Lint};
    ///
    /// let rules = "S -> NP 'hoot'\nNp -> 'owls'";
    /// let grammar = Grammar::from_files(&[("owls.cfg", rules)]).load().into_result().unwrap();
    /// let findings = grammar.check();
    /// assert_eq!(findings[0].lint, Lint::Undefined);
    /// assert_eq!(findings[0].diagnostic.hints, ["did you mean `Np`?"]);
    /// ```
    pub fn check(&self) -> Vec<Finding> {
        let mut findings = Findings::default();
        let outline: Outline = match self.nltk() {
            Some(productions) => nltk::outline(productions, &mut findings),
            None => prolog::outline(self, &mut findings),
        };
        graph::check(&outline, &mut findings);
        let key = |finding: &Finding| {
            let place = finding.diagnostic.place.as_ref();
            place.map(|place| (place.source().name().to_owned(), place.span().start))
        };
        findings.0.sort_by_cached_key(key);
        (findings.0)
            .dedup_by(|a, b| key(a) == key(b) && a.diagnostic.message == b.diagnostic.message);
        findings.0
    }
}

#[derive(Default)]
struct Findings(Vec<Finding>);

impl Findings {
    fn add(&mut self, lint: Lint, place: Place, message: String, hint: impl Into<String>) {
        let diagnostic = match lint {
            Lint::Undefined | Lint::WrongArity | Lint::Unproductive | Lint::NeverAssumed => {
                Diagnostic::error(message)
            }
            _ => Diagnostic::warning(message),
        };
        let diagnostic = diagnostic.at(place).hint(hint);
        self.0.push(Finding { lint, diagnostic });
    }
}

/// Where a name stands in a rule, or else the whole rule.
fn name_in(rule: &Place, name: &str) -> Place {
    name_after(rule, 0, name).unwrap_or_else(|| rule.clone())
}

/// The same, looking in its body first.
fn name_in_body(rule: &Place, name: &str) -> Place {
    let text = &rule.source().text()[rule.span()];
    let neck = ["->", ":-"].iter().filter_map(|neck| text.find(neck)).min();
    name_after(rule, neck.unwrap_or(0), name).unwrap_or_else(|| name_in(rule, name))
}

fn name_after(rule: &Place, offset: usize, name: &str) -> Option<Place> {
    let start = rule.span().start + offset;
    let text = &rule.source().text()[start..rule.span().end];
    let is_letter = |own: char| own.is_alphanumeric() || own == '_';
    let (at, _) = text.match_indices(name).find(|&(at, _)| {
        !text[..at].ends_with(is_letter) && !text[at + name.len()..].starts_with(is_letter)
    })?;
    Some(Place::new(
        rule.source(),
        start + at..start + at + name.len(),
    ))
}

impl fmt::Display for Lint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Undefined => "undefined",
            Self::WrongArity => "wrong-arity",
            Self::Unproductive => "unproductive",
            Self::NeverAssumed => "never-assumed",
            Self::Unreachable => "unreachable",
            Self::StartSymbol => "start-symbol",
            Self::EmptyCycle => "empty-cycle",
            Self::NeverApplies => "never-applies",
            Self::Duplicate => "duplicate",
            Self::Singleton => "singleton",
            Self::MisspeltFeature => "misspelt-feature",
        })
    }
}
