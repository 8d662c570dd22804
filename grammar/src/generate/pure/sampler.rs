//! Random sentences of some productions, by expanding the start symbol from the top.

use std::sync::Arc;

use super::{Listing, Rules};
use crate::chart::{Halt, Matcher, Meter, Notation, Symbol, WORD};
use crate::generate::dice::Dice;
use crate::generate::{ENDLESS, Scope};

/// The steps of a first attempt. Starting afresh is cheaper than backing out of a bad start.
const STEPS: u64 = 2000;

/// After so many failures in a row, a `.pcfg` grammar's weights only guide the search.
const FAITHFUL_ATTEMPTS: u32 = 2000;

/// Without `max_words`, a `.pcfg` grammar's sentence is at most this much longer than the shortest.
const WEIGHTED_SPREAD: u32 = 100;

pub(in crate::generate) struct Sampler {
    rules: Arc<Rules>,
    scope: Scope,
    matcher: Matcher,
    pub dice: Dice,
    /// Whether a `.pcfg` grammar's weights are the chances.
    pub is_faithful: bool,
    /// Chance alone seldom hits on a pattern or a meaning, so those are searched for word by word.
    listing: Option<Listing>,
}

/// A rule under way.
#[derive(Clone, Copy)]
struct Frame {
    matched: u32,
    outer: Option<usize>,
    /// The fewest words that follow its phrase.
    owed: u32,
}

/// A category that a frame wants, after so many words, with its untried rules last first.
struct Choice {
    frame: usize,
    words: usize,
    untried: Vec<u32>,
}

impl Sampler {
    pub fn new(rules: &Arc<Rules>, scope: &Scope, seed: u64) -> Self {
        let is_narrow = !scope.pattern.is_any() || !scope.quotas.is_empty();
        Self {
            rules: Arc::clone(rules),
            scope: scope.clone(),
            matcher: Matcher::new(&rules.productions),
            dice: Dice::new(seed, rules.sketches(), rules.lengths.len()),
            is_faithful: rules.productions.notation == Notation::Pcfg,
            listing: is_narrow.then(|| Listing::new(rules, scope, None, false)),
        }
    }

    /// Leads the next sentences to a rule, and says whether the start symbol can reach it.
    pub fn aim(&mut self, rule: u32) -> bool {
        let start = self.rules.productions.start().symbol;
        self.dice.aim(rule, Some(start.index()))
    }

    /// One try at a sentence, after so many that have failed.
    pub fn attempt(&mut self, failures: u32, meter: &mut Meter) -> Result<Option<String>, Halt> {
        let (least, most) = self.scope.pattern.lengths();
        let (shortest, longest) = (self.rules.shortest().max(least), self.scope.longest);
        let is_faithful = self.is_faithful && failures < FAITHFUL_ATTEMPTS;
        let bound = match is_faithful {
            true if longest == ENDLESS => shortest.saturating_add(WEIGHTED_SPREAD).min(most),
            true => longest.min(most),
            false => self.dice.begin(shortest, longest.min(most), failures),
        };
        let steps = STEPS * u64::from(1 + failures / 4) + 20 * u64::from(shortest);
        if let Some(listing) = self.listing.as_mut().filter(|_| !is_faithful) {
            let length =
                bound - self.dice.below(bound.saturating_sub(shortest) as usize + 1) as u32;
            return listing.any(length, &mut self.dice, 100 * steps, meter);
        }
        if self.matcher.bytes as u64 > meter.most_bytes() / 4 {
            self.matcher = Matcher::new(&self.rules.productions);
        }
        let words = self.expand(bound, is_faithful, meter.steps() + steps, meter)?;
        let text = |word: &Symbol| self.rules.text(*word);
        let words = words.filter(|words| self.scope.pattern.fits(words.iter().map(text)));
        Ok(words.map(|words| self.rules.sentence(words.into_iter())))
    }

    fn expand(
        &mut self,
        bound: u32,
        is_faithful: bool,
        deadline: u64,
        meter: &mut Meter,
    ) -> Result<Option<Vec<Symbol>>, Halt> {
        let rules = Arc::clone(&self.rules);
        let (mut frames, mut choices, mut words) = (Vec::<Frame>::new(), Vec::new(), Vec::new());
        let mut current = Some(Frame {
            matched: self.matcher.begin(rules.productions.goal_number()),
            outer: None,
            owed: 0,
        });
        while meter.steps() < deadline {
            meter.step(1)?;
            let Some(frame) = current.take() else {
                let Some(Choice {
                    frame,
                    words: kept,
                    untried,
                }) = choices.last_mut()
                else {
                    break;
                };
                let Some(rule) = untried.pop() else {
                    choices.pop();
                    continue;
                };
                words.truncate(*kept);
                let (outer, own) = (frames[*frame], self.matcher.get(frames[*frame].matched));
                let rest = &rules.body(own.rule)[own.dot as usize + 1..];
                let owed = outer.owed.saturating_add(rules.span(rest).0);
                let needed = owed.saturating_add(rules.span(rules.body(rule)).0);
                if needed.saturating_add(words.len() as u32) <= bound {
                    let begun = self.matcher.predict(rule, outer.matched, meter)?;
                    current = begun.map(|matched| Frame {
                        matched,
                        outer: Some(*frame),
                        owed,
                    });
                }
                continue;
            };
            let own = self.matcher.get(frame.matched);
            let (frame, child) = match rules.body(own.rule).get(own.dot as usize) {
                Some(part) if part.symbol.is_word() => {
                    words.push(part.symbol);
                    (frame, WORD)
                }
                Some(part) => {
                    choices.push(Choice {
                        frame: frames.len(),
                        words: words.len(),
                        untried: self.choose(part.symbol.index(), is_faithful),
                    });
                    frames.push(frame);
                    continue;
                }
                None => match frame.outer {
                    Some(outer) => (frames[outer], self.matcher.result(frame.matched)),
                    None => return Ok(Some(words)),
                },
            };
            let next = self.matcher.step(frame.matched, child, meter)?;
            current = next.map(|matched| Frame { matched, ..frame });
        }
        Ok(None)
    }

    fn choose(&mut self, category: usize, is_faithful: bool) -> Vec<u32> {
        let weight = |rule| self.rules.productions.rule(rule).probability;
        if is_faithful {
            return Vec::from_iter(self.dice.draw(category, weight));
        }
        let mut rules = self.dice.order(category, false);
        rules.retain(|&rule| !self.is_faithful || weight(rule) > 0.0);
        rules.reverse();
        rules
    }
}
