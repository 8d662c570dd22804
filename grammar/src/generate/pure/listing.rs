//! All the sentences of some productions, a length at a time.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::Rules;
use super::classes::classes;
use super::prefixes::{Item, Outlook, Prefixes};
use crate::chart::{Halt, Meter, Symbol};
use crate::generate::dice::Dice;
use crate::generate::pattern::{Places, text_of};
use crate::generate::{ENDLESS, Scope};

pub(in crate::generate) struct Listing {
    rules: Arc<Rules>,
    scope: Scope,
    classes: FxHashMap<Symbol, Vec<Symbol>>,
    prefixes: Prefixes,
    /// The length in hand, and the least greater one that some prefix has shown to be possible.
    pub length: u32,
    next_length: u32,
    /// For each position so far, the words that have yet to be tried there, last first.
    untried: Vec<Vec<Step>>,
    words: Vec<Symbol>,
    /// The members of each word's class, and which of them the last sentence had.
    variant: Vec<(Vec<Symbol>, usize)>,
}

struct Step {
    word: Symbol,
    takers: Vec<Item>,
    places: Places,
}

impl Listing {
    /// Words that the `other` rules tell apart are kept apart. Without them, all are if `is_apart`.
    pub fn new(rules: &Arc<Rules>, scope: &Scope, other: Option<&Rules>, is_apart: bool) -> Self {
        let named = FxHashSet::from_iter(scope.pattern.words().map(text_of));
        let classes = classes(rules, other, |word| {
            is_apart || named.contains(word) || scope.quotas.of(word).is_some()
        });
        let most_predictions = if scope.start.is_some() { 256 } else { 8 };
        Self {
            prefixes: Prefixes::new(rules, |word| classes.contains_key(&word), most_predictions),
            rules: Arc::clone(rules),
            scope: scope.clone(),
            classes,
            length: 0,
            next_length: rules.shortest(),
            untried: Vec::new(),
            words: Vec::new(),
            variant: Vec::new(),
        }
    }

    /// The next sentence that differs from the last only in words of the same classes.
    pub fn next_variant(&mut self) -> Option<String> {
        let has_more = |(members, at): &(Vec<Symbol>, usize)| at + 1 < members.len();
        let position = self.variant.iter().rposition(has_more)?;
        self.variant[position].1 += 1;
        (self.variant[position + 1..].iter_mut()).for_each(|later| later.1 = 0);
        let words = self.variant.iter().map(|(members, at)| members[*at]);
        Some(self.rules.sentence(words))
    }

    /// The first sentence of the next sequence of classes.
    pub fn next(&mut self, meter: &mut Meter) -> Result<Option<String>, Halt> {
        self.variant.clear();
        while !self.search(None, u64::MAX, meter)? {
            if self.next_length == ENDLESS || self.next_length > self.scope.longest {
                return Ok(None);
            }
            if self.begin(self.next_length, None, meter)? {
                break;
            }
        }
        let members = |word| (self.classes[word].clone(), 0);
        self.variant.extend(self.words.iter().map(members));
        Ok(Some(self.rules.sentence(self.words.iter().copied())))
    }

    /// Some sentence of this length, if one is found within so many steps.
    pub fn any(
        &mut self,
        length: u32,
        dice: &mut Dice,
        steps: u64,
        meter: &mut Meter,
    ) -> Result<Option<String>, Halt> {
        let deadline = meter.steps() + steps;
        let is_found =
            self.begin(length, Some(dice), meter)? || self.search(Some(dice), deadline, meter)?;
        let member = |word| self.classes[word][dice.below(self.classes[word].len())];
        Ok(is_found.then(|| self.rules.sentence(self.words.iter().map(member))))
    }

    /// Starts on a length, and says whether the empty sentence is the one of that length.
    fn begin(
        &mut self,
        length: u32,
        dice: Option<&mut Dice>,
        meter: &mut Meter,
    ) -> Result<bool, Halt> {
        (self.length, self.next_length) = (length, ENDLESS);
        self.untried.clear();
        self.words.clear();
        let outlook = self.prefixes.begin(meter)?;
        Ok(self.enter(outlook, &self.scope.pattern.start(), dice))
    }

    fn search(
        &mut self,
        mut dice: Option<&mut Dice>,
        deadline: u64,
        meter: &mut Meter,
    ) -> Result<bool, Halt> {
        while let Some(untried) = self.untried.last_mut().filter(|_| meter.steps() < deadline) {
            let Some(step) = untried.pop() else {
                self.untried.pop();
                continue;
            };
            let kept = self.untried.len() - 1;
            self.words.truncate(kept);
            self.words.push(step.word);
            let outlook = self.prefixes.extend(kept, &step.takers, meter)?;
            if self.enter(outlook, &step.places, dice.as_deref_mut()) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Notes the words that may come next, and says whether those so far are a wanted sentence.
    fn enter(&mut self, outlook: Outlook, places: &Places, dice: Option<&mut Dice>) -> bool {
        let (pattern, taken) = (&self.scope.pattern, self.words.len() as u32 + 1);
        let mut steps = Vec::new();
        for (word, items) in outlook.words.into_iter().rev() {
            let text = self.rules.text(word);
            let uses = || self.words.iter().filter(|&&own| own == word).count() as u32;
            if (self.scope.quotas.of(text)).is_some_and(|quota| uses() >= quota) {
                continue;
            }
            let places = pattern.after(places, text);
            let Some(room) = pattern.room(&places) else {
                continue;
            };
            let mut takers = Vec::new();
            for (item, rest) in items {
                let least = taken.saturating_add(rest.0.max(room.0));
                let most = taken.saturating_add(rest.1.min(room.1));
                if least > self.length && least <= most {
                    self.next_length = self.next_length.min(least);
                } else if (least..=most).contains(&self.length) {
                    takers.push(item);
                }
            }
            if !takers.is_empty() {
                steps.push(Step {
                    word,
                    takers,
                    places,
                });
            }
        }
        if let Some(dice) = dice {
            (1..steps.len()).for_each(|index| steps.swap(index, dice.below(index + 1)));
        }
        self.untried.push(steps);
        let may_end = pattern.room(places).is_some_and(|room| room.0 == 0);
        outlook.is_sentence && may_end && taken > self.length
    }
}
