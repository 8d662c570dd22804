//! Telling rules apart by what they say, wherever they stand, and finding those that were edited.

use hornbook_grammar::{Grammar, RulePlace};
use rustc_hash::FxHashMap;
use similar::{Algorithm, capture_diff_slices};

use super::identifier;
use crate::variables::renamed;

/// How many bytes of a rule a baseline keeps, to show once the rule is gone.
const MOST_KEPT: usize = 160;

/// The rules of the grammar as it is now.
pub(crate) struct Rules {
    /// The identifier and the text of each, in the order of loading.
    pub listed: Vec<(String, String)>,
    places: Vec<RulePlace>,
    by_place: FxHashMap<RulePlace, usize>,
    is_prolog: bool,
}

/// How the rules differ from those that a baseline lists.
pub(super) struct Edits<'a> {
    rules: &'a Rules,
    /// The index of each present rule, by its identifier.
    present: FxHashMap<&'a str, usize>,
    /// Each rule that the baseline lists, by its identifier.
    past: FxHashMap<String, Past>,
    /// For the index of a rule that stands where another did, the identifier of that one.
    predecessors: FxHashMap<usize, String>,
}

struct Past {
    text: String,
    /// The index of the rule that has taken its place.
    successor: Option<usize>,
    /// The index of the first present rule at or after its place.
    next: usize,
}

/// A rule that all the items of a group use, or used.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Cause {
    /// The rule was edited.
    Edited {
        /// Where it is.
        rule: RulePlace,
        /// What it said.
        was: String,
    },
    /// The rule is new.
    Added(RulePlace),
    /// The rule is gone.
    Removed {
        /// What it said.
        was: String,
        /// The rule that followed it.
        before: Option<RulePlace>,
    },
    /// The rule is as it was, so the change is in what it calls or in the lexicon.
    Unchanged(RulePlace),
}

impl Rules {
    pub fn of(grammar: &Grammar) -> Self {
        let places = grammar.rules();
        let entry = |place: &RulePlace| {
            let text = place.text();
            let text = grammar.rewrite(&text).unwrap_or_else(|| renamed(&text));
            let kept = &text[..text.floor_char_boundary(MOST_KEPT)];
            let more = if kept.len() < text.len() { "…" } else { "" };
            (identifier(&text, 10), format!("{kept}{more}"))
        };
        Self {
            listed: places.iter().map(entry).collect(),
            by_place: places.iter().cloned().zip(0..).collect(),
            is_prolog: grammar.rewrite("s").is_some(),
            places,
        }
    }

    pub fn id(&self, place: &RulePlace) -> Option<&str> {
        Some(&self.listed[*self.by_place.get(place)?].0)
    }

    /// A tree or meaning without the grammar's names for variables, which Prolog has lost already.
    pub fn neutral(&self, text: String) -> String {
        if self.is_prolog { text } else { renamed(&text) }
    }
}

impl<'a> Edits<'a> {
    pub fn new(listed: Vec<(String, String)>, rules: &'a Rules) -> Self {
        let old = Vec::from_iter(listed.iter().map(|(id, _)| id.as_str()));
        let new = Vec::from_iter(rules.listed.iter().map(|(id, _)| id.as_str()));
        let mut edits = Self {
            rules,
            present: new.iter().copied().zip(0..).collect(),
            past: FxHashMap::default(),
            predecessors: FxHashMap::default(),
        };
        for step in capture_diff_slices(Algorithm::Patience, &old, &new) {
            let mut rivals = step.new_range();
            for (id, text) in &listed[step.old_range()] {
                let is_gone = !edits.present.contains_key(id.as_str());
                let is_akin = |&at: &usize| category(&rules.listed[at].1) == category(text);
                let successor = is_gone.then(|| rivals.clone().find(is_akin)).flatten();
                if let Some(at) = successor {
                    edits.predecessors.insert(at, id.clone());
                    rivals.start = at + 1;
                }
                let past = Past {
                    text: text.clone(),
                    successor,
                    next: rivals.start,
                };
                edits.past.insert(id.clone(), past);
            }
        }
        edits
    }

    /// Whether the rule is only in the baseline, or only in the grammar.
    pub fn is_edit(&self, id: &str) -> bool {
        !(self.present.contains_key(id) && self.past.contains_key(id))
    }

    /// One identifier for both versions of an edited rule: the old one.
    pub fn original<'i>(&'i self, id: &'i str) -> &'i str {
        let predecessor = self
            .present
            .get(id)
            .and_then(|at| self.predecessors.get(at));
        predecessor
            .filter(|_| self.is_edit(id))
            .map_or(id, String::as_str)
    }

    pub fn cause(&self, id: &str) -> Option<Cause> {
        let place = |at: usize| self.rules.places.get(at).cloned();
        Some(match (self.present.get(id), self.past.get(id)) {
            (Some(&at), Some(_)) => Cause::Unchanged(place(at)?),
            (Some(&at), None) => Cause::Added(place(at)?),
            (None, past) => {
                let (was, next) = (past?.text.clone(), past?.next);
                match past?.successor.and_then(place) {
                    Some(rule) => Cause::Edited { rule, was },
                    None => Cause::Removed {
                        was,
                        before: place(next),
                    },
                }
            }
        })
    }
}

/// The name that a rule starts with.
fn category(rule: &str) -> &str {
    rule.split(['(', '[', ' ', '-', ':']).next().unwrap_or(rule)
}
