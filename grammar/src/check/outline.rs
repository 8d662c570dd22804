//! A grammar without its notation: which rules each part of a rule can stand for.

use hornbook_engine::Place;

#[derive(Default)]
pub(super) struct Outline {
    pub categories: Vec<Category>,
    pub rules: Vec<Rule>,
    pub uses: Vec<Use>,
    /// The start symbol's category, if it is one.
    pub start: Option<usize>,
    /// The line that makes another category the start symbol, with `{}` for its name. There is
    /// none if the author has chosen one.
    pub start_directive: Option<&'static str>,
}

#[derive(Default)]
pub(super) struct Category {
    pub name: String,
    /// As messages name it, perhaps with an arity.
    pub label: String,
    pub rules: Vec<usize>,
    /// The categories that its rules may lead to, by whatever means.
    pub leads_to: Vec<usize>,
    /// False for a Prolog predicate that reads no words.
    pub reads_words: bool,
    /// Whether a user may call it directly.
    pub is_entry: bool,
    /// Whether all the ways in which it is used are among the outline's uses.
    pub has_known_uses: bool,
}

pub(super) struct Rule {
    pub category: usize,
    pub place: Place,
    pub body: Shape,
    /// Whether it takes an argument apart, so that its recursion may well end.
    pub descends: bool,
}

/// A category with the features that some rule asks of it.
pub(super) struct Use {
    pub category: usize,
    /// The rules whose heads fit.
    pub rules: Vec<usize>,
}

pub(super) enum Shape {
    /// A word, or a goal: something that can be had, but not for nothing.
    Opaque,
    Use(usize),
    All(Vec<Shape>),
    Any(Vec<Shape>),
}

impl Shape {
    pub const EMPTY: Self = Self::All(Vec::new());

    /// Whether it can be had, given which uses can, and whether what is opaque can.
    pub fn holds(&self, uses: &[bool], opaque: bool) -> bool {
        match self {
            Self::Opaque => opaque,
            Self::Use(own) => uses[*own],
            Self::All(parts) => parts.iter().all(|part| part.holds(uses, opaque)),
            Self::Any(parts) => parts.iter().any(|part| part.holds(uses, opaque)),
        }
    }

    pub fn uses(&self) -> Vec<usize> {
        match self {
            Self::Opaque => Vec::new(),
            Self::Use(own) => vec![*own],
            Self::All(parts) | Self::Any(parts) => parts.iter().flat_map(Self::uses).collect(),
        }
    }

    /// The uses that can be the whole of it, given which can be empty.
    pub fn wholes(&self, empty: &[bool]) -> Vec<usize> {
        match self {
            Self::Opaque | Self::Use(_) => self.uses(),
            Self::Any(parts) => parts.iter().flat_map(|part| part.wholes(empty)).collect(),
            Self::All(parts) => {
                let mut solid = parts.iter().filter(|part| !part.holds(empty, false));
                match (solid.next(), solid.next()) {
                    (None, _) => parts.iter().flat_map(|part| part.wholes(empty)).collect(),
                    (Some(only), None) => only.wholes(empty),
                    _ => Vec::new(),
                }
            }
        }
    }
}

impl Outline {
    /// The least set of uses that have a rule which holds. One that no rule fits counts as opaque,
    /// since it is reported for itself.
    pub fn fixed_point(&self, opaque: bool) -> Vec<bool> {
        let mut holds = Vec::from_iter(self.uses.iter().map(|own| opaque && own.rules.is_empty()));
        let (mut users, mut fits) = (
            vec![Vec::new(); holds.len()],
            vec![Vec::new(); self.rules.len()],
        );
        for (number, rule) in self.rules.iter().enumerate() {
            (rule.body.uses().into_iter()).for_each(|own| users[own].push(number));
        }
        for (number, own) in self.uses.iter().enumerate() {
            own.rules.iter().for_each(|&rule| fits[rule].push(number));
        }
        let mut pending = Vec::from_iter(0..self.rules.len());
        while let Some(rule) = pending.pop() {
            if !fits[rule].is_empty() && self.rules[rule].body.holds(&holds, opaque) {
                for own in std::mem::take(&mut fits[rule]) {
                    holds[own] = true;
                    pending.append(&mut users[own]);
                }
            }
        }
        holds
    }

    /// For each category, whether one of these leads to it.
    pub fn reach(&self, from: impl IntoIterator<Item = usize>) -> Vec<bool> {
        let (mut reached, mut pending) = (vec![false; self.categories.len()], Vec::from_iter(from));
        while let Some(category) = pending.pop() {
            if !std::mem::replace(&mut reached[category], true) {
                pending.extend(&self.categories[category].leads_to);
            }
        }
        reached
    }
}
