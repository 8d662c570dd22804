//! Choosing among rules by chance, with a leaning towards those that a cover still lacks.

use std::collections::VecDeque;

use chacha20::ChaCha8Rng;
use chacha20::rand_core::{Rng, SeedableRng};

use super::ENDLESS;

/// Without `max_words`, a random sentence is at most this much longer than the shortest.
const SPREAD: u32 = 15;

/// How much likelier a rule is if it leads to the one that is aimed at, or is itself unused.
const PULL: f64 = 200.0;
const NOVELTY: f64 = 20.0;

/// What chance needs to know of a rule.
#[derive(Clone, Default)]
pub(super) struct Sketch {
    pub head: usize,
    /// The categories that it calls.
    pub children: Vec<usize>,
    /// The fewest words that it reads.
    pub least: u32,
}

pub(super) struct Dice {
    rng: ChaCha8Rng,
    rules: Vec<Sketch>,
    /// For each category, its rules that can come to an end, and the categories that call it.
    alternatives: Vec<Vec<u32>>,
    callers: Vec<Vec<usize>>,
    /// What a rule's weight is multiplied by for each word that it needs beyond the fewest.
    growth: f64,
    /// How much likelier the earlier of some alternatives are, which writers keep for plain cases.
    plainness: f64,
    /// For each rule, whether a cover still lacks it.
    pub lacking: Vec<bool>,
    target: Option<u32>,
    /// For each category, how many rules lie between it and the target.
    distances: Vec<u32>,
    /// How many more times this sentence is led to the target.
    pulls: u32,
    /// How many numbers have been drawn.
    pub throws: u64,
}

impl Dice {
    pub fn new(seed: u64, rules: Vec<Sketch>, categories: usize) -> Self {
        let mut alternatives = vec![Vec::new(); categories];
        let mut callers = vec![Vec::new(); categories];
        for (number, rule) in (0..).zip(&rules).filter(|(_, rule)| rule.least != ENDLESS) {
            alternatives[rule.head].push(number);
            (rule.children.iter()).for_each(|&child| callers[child].push(rule.head));
        }
        Self {
            rng: ChaCha8Rng::seed_from_u64(seed),
            lacking: vec![false; rules.len()],
            rules,
            alternatives,
            callers,
            growth: 1.0,
            plainness: 0.0,
            target: None,
            distances: Vec::new(),
            pulls: 0,
            throws: 0,
        }
    }

    /// A number from 0 up to a positive bound.
    pub fn below(&mut self, bound: usize) -> usize {
        self.throws += 1;
        ((u128::from(self.rng.next_u64()) * bound as u128) >> 64) as usize
    }

    /// A number strictly between 0 and 1.
    pub fn fraction(&mut self) -> f64 {
        (self.below(1 << 30) as f64 + 0.5) / f64::from(1 << 30)
    }

    /// Up to `most` of the numbers below `count`, in a random order.
    pub fn some(&mut self, count: usize, most: usize) -> Vec<usize> {
        let mut numbers = Vec::from_iter(0..count);
        for index in 0..count.min(most) {
            numbers.swap(index, index + self.below(count - index));
        }
        numbers.truncate(most);
        numbers
    }

    /// Starts on a sentence, and gives the most words that it may have. After failures it allows
    /// longer ones, since features may rule out all that are short.
    pub fn begin(&mut self, shortest: u32, longest: u32, failures: u32) -> u32 {
        self.growth = 0.3 + 1.7 * self.fraction();
        self.plainness = self.fraction() * (1.0 + f64::from(failures.min(6)) / 2.0);
        self.pulls = 1 + self.below(3) as u32;
        let spread = match longest {
            ENDLESS => SPREAD + failures / 16,
            _ => longest.saturating_sub(shortest),
        };
        let [one, other] = [(); 2].map(|()| self.below(spread as usize + 1) as u32);
        if self.target.is_some() {
            self.growth /= 2.0;
        }
        shortest.saturating_add(one.max(other)).min(longest)
    }

    pub fn has_target(&self) -> bool {
        self.target.is_some()
    }

    /// Leads the next sentences to a rule, and says whether a category can reach it.
    pub fn aim(&mut self, target: u32, from: Option<usize>) -> bool {
        let rule = &self.rules[target as usize];
        self.target = Some(target);
        self.distances = vec![ENDLESS; self.alternatives.len()];
        let mut pending = VecDeque::from([(rule.head, 0)]);
        while let Some((category, distance)) = pending.pop_front() {
            if self.distances[category] == ENDLESS {
                self.distances[category] = distance;
                pending.extend(
                    self.callers[category]
                        .iter()
                        .map(|&own| (own, distance + 1)),
                );
            }
        }
        rule.least != ENDLESS && from.is_none_or(|from| self.distances[from] != ENDLESS)
    }

    fn prior(&self, rank: usize) -> f64 {
        (1.0 + rank.min(4) as f64).powf(-self.plainness)
    }

    /// The arms of a disjunction in a random order.
    pub fn arms(&mut self, count: usize) -> Vec<usize> {
        let key = |arm| (-self.fraction().ln() / self.prior(arm), arm);
        let mut keyed = Vec::from_iter((0..count).map(key));
        keyed.sort_by(|a, b| a.0.total_cmp(&b.0));
        keyed.into_iter().map(|(_, arm)| arm).collect()
    }

    /// A category's rules in a random order, which may favour the earlier ones.
    pub fn order(&mut self, category: usize, is_ranked: bool) -> Vec<u32> {
        let rules = self.alternatives[category].clone();
        let sketches = || rules.iter().map(|&rule| &self.rules[rule as usize]);
        let least = sketches().map(|rule| rule.least).min().unwrap_or(0);
        // However many words a category has, the rules for its phrases keep their chance.
        let words = sketches().filter(|rule| rule.children.is_empty()).count();
        let mut keyed = Vec::new();
        for (rank, &number) in rules.iter().enumerate() {
            let rule = &self.rules[number as usize];
            let weight = match rule.children.is_empty() {
                true => (words as f64).sqrt().min(3.0) / words as f64,
                false if is_ranked => self.prior(rank),
                false => 1.0,
            };
            let extra = (rule.least - least).min(2) as i32;
            let weight = weight * self.growth.powi(extra) * self.leaning(number, words);
            keyed.push((-self.fraction().ln() / weight, number));
        }
        keyed.sort_by(|a, b| a.0.total_cmp(&b.0));
        if keyed.first().map(|first| first.1) == self.target {
            self.pulls = self.pulls.saturating_sub(1);
        }
        keyed.into_iter().map(|(_, rule)| rule).collect()
    }

    fn leaning(&self, number: u32, words: usize) -> f64 {
        let rule = &self.rules[number as usize];
        let is_nearer = |&child: &usize| self.distances[child] < self.distances[rule.head];
        match self.target.filter(|_| self.pulls > 0) {
            Some(target) if target == number => PULL * NOVELTY * words.max(1) as f64,
            Some(_) if rule.children.iter().any(is_nearer) => PULL,
            _ if self.lacking[number as usize] => NOVELTY,
            _ => 1.0,
        }
    }

    /// One of a category's rules, by these weights and nothing else.
    pub fn draw(&mut self, category: usize, weight: impl Fn(u32) -> f64) -> Option<u32> {
        let fraction = self.fraction();
        let rules = self.alternatives[category].iter().copied();
        let mut left = fraction * rules.clone().map(&weight).sum::<f64>();
        rules.into_iter().find(|&rule| {
            left -= weight(rule);
            left < 0.0
        })
    }
}
