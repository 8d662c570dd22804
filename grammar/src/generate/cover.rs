//! A small set of sentences that between them use every rule.

#![expect(
    clippy::mutable_key_type,
    reason = "a place is hashed by its file and span, which never change"
)]

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::Generated;
use super::stream::Stream;
use crate::chart::Meter;
use crate::{RulePlace, Stop};

/// How many attempts a rule gets in each round. The easy rules cover many hard ones on the way.
const ATTEMPTS: [u32; 3] = [4, 24, 128];

/// The last round ends after so many rules in a row that it could not use.
const MOST_MISSES: u32 = 16;

/// How many of a sentence's readings count.
const MOST_READINGS: usize = 16;

pub(super) struct Cover {
    /// Longest first.
    pub sentences: Vec<Generated>,
    pub unused: Vec<RulePlace>,
    pub stop: Option<Stop>,
}

type Candidate = (Generated, FxHashSet<RulePlace>);

pub(super) fn cover(stream: &mut Stream) -> Cover {
    let mut lacking = FxHashSet::from_iter(stream.grammar.rules());
    let mut candidates = Vec::new();
    let stop = gather(stream, &mut lacking, &mut candidates).err();
    let mut unused = stream.grammar.rules();
    unused.retain(|rule| lacking.remove(rule));
    let mut sentences = fewest(candidates);
    sentences.sort_by_key(|own| Reverse((own.tokens.len(), own.text.clone())));
    Cover {
        sentences,
        unused,
        stop,
    }
}

/// Aims at each rule that is lacking. The limits count from one new rule to the next.
fn gather(
    stream: &mut Stream,
    lacking: &mut FxHashSet<RulePlace>,
    candidates: &mut Vec<Candidate>,
) -> Result<(), Stop> {
    let rules = stream.source.numbered_rules(&stream.grammar);
    let mut numbers = FxHashMap::<&RulePlace, Vec<usize>>::default();
    for (number, place) in &rules {
        numbers.entry(place).or_default().push(*number);
        mark(stream, *number, true);
    }
    let mut meter = Meter::new(&stream.limits);
    for attempts in ATTEMPTS.into_iter().filter(|_| !rules.is_empty()) {
        let mut misses = 0;
        for (number, place) in &rules {
            if stream.has_no_room() || !lacking.contains(place) || !stream.source.aim(*number) {
                continue;
            }
            for failures in 0..attempts {
                let Some(text) = stream.source.attempt(failures / 4, &mut meter)? else {
                    continue;
                };
                let Some(parse) = stream.judge.parse(&text, MOST_READINGS, &mut meter)? else {
                    continue;
                };
                let used = parse
                    .readings
                    .iter()
                    .flat_map(|own| own.rules.iter().cloned());
                let used = FxHashSet::from_iter(used);
                let new = Vec::from_iter(used.iter().filter(|rule| lacking.remove(rule)));
                if new.is_empty() {
                    continue;
                }
                for &number in new.iter().filter_map(|rule| numbers.get(rule)).flatten() {
                    mark(stream, number, false);
                }
                meter = Meter::new(&stream.limits);
                let sentence = Generated {
                    meaning: parse.readings.into_iter().next().map(|own| own.meaning),
                    tokens: parse.tokens,
                    count: parse.count,
                    ..Generated::bare(text)
                };
                candidates.push((sentence, used));
                if !lacking.contains(place) {
                    break;
                }
            }
            misses = if lacking.contains(place) {
                misses + 1
            } else {
                0
            };
            if misses == MOST_MISSES && attempts == ATTEMPTS[2] {
                break;
            }
        }
    }
    Ok(())
}

fn mark(stream: &mut Stream, rule: usize, is_lacking: bool) {
    if let Some(own) = (stream.source.dice()).and_then(|dice| dice.lacking.get_mut(rule)) {
        *own = is_lacking;
    }
}

/// Takes whichever sentence adds the most rules, until none adds any.
fn fewest(mut candidates: Vec<Candidate>) -> Vec<Generated> {
    let (mut covered, mut chosen) = (FxHashSet::default(), Vec::new());
    let rank =
        |(index, own): (usize, &Candidate)| (own.1.len(), Reverse(own.0.tokens.len()), index);
    let mut queue = BinaryHeap::from_iter(candidates.iter().enumerate().map(rank));
    while let Some((gain, length, index)) = queue.pop() {
        let (sentence, rules) = &mut candidates[index];
        rules.retain(|rule| !covered.contains(rule));
        match rules.len() {
            0 => {}
            left if left < gain => queue.push((left, length, index)),
            _ => {
                covered.extend(rules.drain());
                chosen.push(sentence.clone());
            }
        }
    }
    chosen
}
