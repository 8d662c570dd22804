//! Where candidates come from, whatever the notation.

use std::sync::Arc;

use hornbook_engine::{Diagnostic, Limits};

use super::backwards::Backwards;
use super::dice::Dice;
use super::pure::{Listing, Rules, Sampler};
use super::{ENDLESS, Scope, halted};
use crate::chart::{Meter, dcg};
use crate::start::Start;
use crate::{Grammar, RulePlace, Stop};

pub(super) enum Source {
    Listing(Box<Listing>, Arc<Rules>),
    Sampler(Box<Sampler>, Arc<Rules>),
    /// Its candidates may be no sentences, and may come more than once.
    Backwards(Box<Backwards>),
}

/// A grammar's productions, if it has them.
fn rules(grammar: &Grammar, scope: &Scope) -> Option<Arc<Rules>> {
    let productions = match &scope.start {
        None => Arc::clone(grammar.productions()?),
        Some(goal) => {
            let (goal, is_hidden) = (goal.clone(), grammar.start().is_hidden);
            let start = Start { goal, is_hidden };
            Arc::new(dcg::productions(grammar.program(), &start, |_| false)?)
        }
    };
    let is_wanted = |word: &str| scope.quotas.of(word) != Some(0);
    Some(Arc::new(Rules::new(grammar, &productions, is_wanted)))
}

impl Source {
    /// All the sentences. Those that come as variants are alike for the `other` grammar too.
    pub fn listing(
        grammar: &Grammar,
        scope: &Scope,
        other: Option<&Grammar>,
        limits: &Limits,
    ) -> Self {
        let Some(own) = rules(grammar, scope) else {
            return Self::Backwards(Box::new(Backwards::new(grammar, scope, limits, None)));
        };
        let others = other.map(|other| rules(other, &Scope::any()));
        let is_apart = matches!(others, Some(None));
        let listing = Listing::new(&own, scope, others.flatten().as_deref(), is_apart);
        Self::Listing(Box::new(listing), own)
    }

    pub fn random(grammar: &Grammar, scope: &Scope, seed: u64, limits: &Limits) -> Self {
        match rules(grammar, scope) {
            Some(rules) => Self::Sampler(Box::new(Sampler::new(&rules, scope, seed)), rules),
            None => Self::Backwards(Box::new(Backwards::new(grammar, scope, limits, Some(seed)))),
        }
    }

    pub fn is_sound(&self) -> bool {
        !matches!(self, Self::Backwards(_))
    }

    /// No sentence has fewer words.
    pub fn shortest(&self) -> u32 {
        match self {
            Self::Listing(_, rules) | Self::Sampler(_, rules) => rules.shortest(),
            Self::Backwards(backwards) => backwards.shortest,
        }
    }

    /// The next candidate of a listing, passing over the variants of the last.
    pub fn next(&mut self, meter: &mut Meter) -> Result<Option<String>, Stop> {
        match self {
            Self::Listing(listing, _) => listing.next(meter).map_err(halted),
            Self::Backwards(backwards) => backwards.next(meter),
            Self::Sampler(..) => Ok(None),
        }
    }

    pub fn next_variant(&mut self) -> Option<String> {
        match self {
            Self::Listing(listing, _) => listing.next_variant(),
            _ => None,
        }
    }

    /// How many words a listing has come to.
    pub fn length(&self) -> u32 {
        match self {
            Self::Listing(listing, _) => listing.length,
            Self::Backwards(backwards) => backwards.length,
            Self::Sampler(..) => 0,
        }
    }

    /// One try at a random candidate, after so many that have failed.
    pub fn attempt(&mut self, failures: u32, meter: &mut Meter) -> Result<Option<String>, Stop> {
        meter.step(100).map_err(halted)?;
        match self {
            _ if self.shortest() == ENDLESS => Ok(None),
            Self::Sampler(sampler, _) => sampler.attempt(failures, meter).map_err(halted),
            Self::Backwards(backwards) => backwards.attempt(failures, meter),
            Self::Listing(..) => Ok(None),
        }
    }

    /// Each rule that reads words, with the number by which a random source knows it.
    pub fn numbered_rules(&self, grammar: &Grammar) -> Vec<(usize, RulePlace)> {
        match self {
            Self::Listing(_, rules) | Self::Sampler(_, rules) => {
                let places = rules.productions.rules().iter();
                places
                    .map(|rule| RulePlace(rule.place.clone()))
                    .enumerate()
                    .collect()
            }
            Self::Backwards(_) => (grammar.program().rules())
                .filter(|rule| rule.notation() != hornbook_engine::Notation::Plain)
                .map(|rule| (rule.number(), RulePlace(rule.place().clone())))
                .collect(),
        }
    }

    /// Leads a random source to a rule, and says whether that may work.
    pub fn aim(&mut self, rule: usize) -> bool {
        match self {
            Self::Sampler(sampler, _) => {
                sampler.is_faithful = false;
                sampler.aim(rule as u32)
            }
            Self::Backwards(backwards) => backwards.aim(rule),
            Self::Listing(..) => false,
        }
    }

    pub fn dice(&mut self) -> Option<&mut Dice> {
        match self {
            Self::Sampler(sampler, _) => Some(&mut sampler.dice),
            Self::Backwards(backwards) => Some(backwards.dice()),
            Self::Listing(..) => None,
        }
    }

    /// Why there can be no sentence at all, if the text of the rules tells.
    pub fn obstacle(&self) -> Option<Diagnostic> {
        match self {
            Self::Listing(_, rules) | Self::Sampler(_, rules) => rules.obstacle(),
            Self::Backwards(backwards) => backwards.obstacle(),
        }
    }

    pub fn add_clues(&mut self, diagnostic: Diagnostic) -> Diagnostic {
        match self {
            Self::Backwards(backwards) => backwards.add_clues(diagnostic),
            _ => diagnostic,
        }
    }
}
