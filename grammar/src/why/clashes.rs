//! The nearest misses in a chart: an edge, and the phrase after it that it would take but for a
//! feature. Edges have only the values that came from below, so the blame falls on the rule where
//! two values meet, and not on those that pass one along.

use std::cmp::Reverse;
use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Budget, Case, Clash, MOST_MISSES};
use crate::RulePlace;
use crate::chart::{Edge, Found, Part, Prefix, Productions, Symbol};
use crate::derivation::MOST_SHOWN;
use crate::features::{Cell, Heap, Writer};
use crate::terms::variable_names;

/// A clash is followed this far into a feature's own features.
const LONGEST_PATH: usize = 6;

/// How many steps comparing two categories is taken to cost.
const STEPS_TO_COMPARE: u64 = 20;

pub(super) struct Scene<'a> {
    case: &'a Case<'a>,
    productions: &'a Productions,
    words: &'a [Symbol],
    /// By their name and start.
    phrases: FxHashMap<(Symbol, usize), Vec<&'a Found>>,
}

/// Two values that do not agree, and the features that lead to them.
struct Difference {
    path: Vec<Cell>,
    values: [Cell; 2],
}

/// How much a miss would explain, were it a hit. The least is the most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    is_unfinished: bool,
    words: Reverse<usize>,
    /// Whether another rule has made the same kind of phrase from these words.
    is_redundant: bool,
}

impl<'a> Scene<'a> {
    pub fn new(
        case: &'a Case,
        productions: &'a Productions,
        words: &'a [Symbol],
        found: &'a [Found],
    ) -> Self {
        let mut phrases = FxHashMap::<_, Vec<_>>::default();
        for phrase in found {
            let key = (phrase.symbol, phrase.span.start);
            phrases.entry(key).or_default().push(phrase);
        }
        Self {
            case,
            productions,
            words,
            phrases,
        }
    }

    pub fn nearest(
        &self,
        mut edges: Vec<Edge>,
        prefix: &Prefix,
        budget: &mut Budget,
    ) -> Vec<Clash> {
        edges.extend(self.unbegun(prefix));
        let mut pairs = Vec::new();
        for edge in &edges {
            let (Some(span), Some(symbol)) = (&edge.span, edge.expects) else {
                continue;
            };
            let phrases = self.starting(symbol, span.end).iter();
            let ends: FxHashSet<_> = phrases.map(|own| own.span.end).collect();
            for end in ends.into_iter().filter(|_| span.end <= prefix.length) {
                let rank = self.rank(edge, span.start, end, prefix.length);
                pairs.extend(rank.map(|rank| (rank, edge, symbol, span.end..end)));
            }
        }
        pairs.sort_by_key(|(rank, edge, _, span)| (*rank, edge.rule, span.end));
        for equals in pairs.chunk_by(|a, b| a.0 == b.0) {
            let mut misses = Vec::new();
            for (_, edge, symbol, span) in equals {
                if budget.is_spent() {
                    break;
                }
                misses.extend(self.miss(edge, *symbol, span, budget));
            }
            let least = misses.iter().map(|miss| miss.0).min();
            let mut clashes = Vec::new();
            let nearest = misses.into_iter().filter(|miss| Some(miss.0) == least);
            for clash in nearest.flat_map(|miss| miss.1) {
                let is_same =
                    |own: &Clash| (&own.place, &own.feature) == (&clash.place, &clash.feature);
                if clashes.len() < MOST_MISSES && !clashes.iter().any(is_same) {
                    clashes.push(clash);
                }
            }
            if !clashes.is_empty() {
                return clashes;
            }
        }
        Vec::new()
    }

    fn starting(&self, symbol: Symbol, start: usize) -> &[&'a Found] {
        self.phrases.get(&(symbol, start)).map_or(&[], |all| all)
    }

    /// The rules that were wanted where there is a phrase like their first part.
    fn unbegun(&self, prefix: &Prefix) -> Vec<Edge> {
        let mut edges = Vec::new();
        for number in 0..=self.productions.goal_number() {
            let rule = self.productions.rule(number);
            let first = self.productions.body(rule).first();
            let Some(first) = first.filter(|first| !first.symbol.is_word()) else {
                continue;
            };
            for (at, wanted) in prefix.wanted.iter().enumerate() {
                let is_wanted = match number == self.productions.goal_number() {
                    true => at == 0,
                    false => wanted.contains(&rule.head.symbol),
                };
                if is_wanted && !self.starting(first.symbol, at).is_empty() {
                    edges.push(Edge {
                        item: 0,
                        rule: number,
                        dot: 0,
                        span: Some(at..at),
                        expects: Some(first.symbol),
                        bindings: Vec::new(),
                    });
                }
            }
        }
        edges
    }

    /// Follows the rest of a rule by names alone. A miss that would not take analysis past the word
    /// where it stuck has no rank.
    fn rank(&self, edge: &Edge, start: usize, end: usize, reached: usize) -> Option<Rank> {
        let rule = self.productions.rule(edge.rule);
        let (mut ends, mut furthest) = (vec![end], end);
        for &Part { symbol, .. } in &self.productions.body(rule)[edge.dot + 1..] {
            let mut next = Vec::new();
            for &at in &ends {
                next.extend(self.starting(symbol, at).iter().map(|own| own.span.end));
                next.extend((self.words.get(at) == Some(&symbol)).then_some(at + 1));
                next.extend(self.productions.may_be_empty(symbol).then_some(at));
            }
            next.sort_unstable();
            next.dedup();
            furthest = next.last().map_or(furthest, |&last| last.max(furthest));
            ends = next;
        }
        let is_whole = furthest >= self.case.length();
        let is_goal = edge.rule == self.productions.goal_number();
        let mut rivals = self.starting(rule.head.symbol, start).iter();
        (is_whole || (furthest > reached && !is_goal)).then(|| Rank {
            is_unfinished: ends.is_empty(),
            words: Reverse(furthest - start),
            is_redundant: rivals.any(|own| own.span.end == furthest),
        })
    }

    /// How the likest phrase over some words differs from what an edge wants, unless one fits.
    /// With it comes its distance, in which a missing gap counts for much.
    fn miss(
        &self,
        edge: &Edge,
        symbol: Symbol,
        span: &Range<usize>,
        budget: &mut Budget,
    ) -> Option<(usize, Vec<Clash>)> {
        let (productions, mut best) = (self.productions, None::<(usize, Heap, Vec<Difference>)>);
        let rule = productions.rule(edge.rule);
        let part = productions.body(rule)[edge.dot];
        let phrases = self.starting(symbol, span.start).iter();
        for phrase in phrases.filter(|own| own.span == *span) {
            budget.spend(STEPS_TO_COMPARE);
            let mut heap = Heap::default();
            let slots = match edge.bindings.is_empty() {
                true => heap.variables(productions.variables(rule)),
                false => heap.load(&edge.bindings, 0),
            };
            let wanted = heap.load_value(productions.pattern(part), slots);
            let found = heap.load_value(&phrase.features, 0);
            heap.clone().clash(wanted, found)?;
            let mut differences = Vec::new();
            compare(
                &mut heap,
                [wanted, found],
                &mut Vec::new(),
                &mut differences,
            );
            let weight = |own: &Difference| 1 + 2 * usize::from(own.path == [Cell::SLASH]);
            let distance = differences.iter().map(weight).sum();
            let is_other_kind = differences.iter().any(|own| own.path == [Cell::TYPE]);
            if !is_other_kind && distance > 0 && best.as_ref().is_none_or(|own| distance < own.0) {
                best = Some((distance, heap, differences));
            }
        }
        let (distance, heap, differences) = best?;
        // A DCG's start symbol is written in no rule.
        let place = match rule.place.source().text().is_empty() {
            true => (productions.rules().iter()).find(|own| own.head.symbol == symbol)?,
            false => rule,
        };
        let clash = |own: &Difference| Clash {
            place: RulePlace(place.place.clone()),
            feature: self.feature(edge, part, &own.path),
            values: own.values.map(|value| self.value(&heap, value)),
            category: productions.label(symbol).to_owned(),
            span: span.clone(),
        };
        Some((distance, differences.iter().map(clash).collect()))
    }

    fn feature(&self, edge: &Edge, part: Part, path: &[Cell]) -> String {
        let (productions, grammar) = (self.productions, self.case.grammar);
        if grammar.nltk().is_some() {
            let name = |&feature: &Cell| productions.constants.text(feature).trim_matches('*');
            return Vec::from_iter(path.iter().map(name)).join(".");
        }
        let (rule, mut heap) = (productions.rule(edge.rule), Heap::default());
        let slots = heap.variables(productions.variables(rule));
        let pattern = heap.load_value(productions.pattern(part), slots);
        let named = || {
            let value = heap
                .features(pattern)
                .iter()
                .find(|own| own[0] == path[0])?[1];
            let slot = heap
                .is_variable(value)
                .then(|| heap.resolve(value))?
                .number()
                - slots;
            let name = productions.variables(rule).get(slot)?;
            let variable: usize = productions.constants.text(*name).parse().ok()?;
            let place = RulePlace(rule.place.clone());
            let mut rules = grammar.program().rules();
            let own = rules.find(|own| RulePlace(own.place().clone()) == place)?;
            variable_names(grammar.program(), &own).remove(&variable)
        };
        named().unwrap_or_else(|| (1 + path[0].number() - Cell::argument(0).number()).to_string())
    }

    fn value(&self, heap: &Heap, value: Cell) -> String {
        let mut writer = Writer::new(heap, &self.productions.constants);
        let grammar = self.case.grammar;
        let text = match grammar.nltk() {
            Some(_) => writer.value(value).ok(),
            None => (writer.term(value, MOST_SHOWN).ok())
                .and_then(|text| grammar.program().read_term(&text).ok())
                .map(|parsed| grammar.write(parsed.term.view())),
        };
        text.unwrap_or_else(|| "...".to_owned())
    }
}

/// Unifies the features that agree, and lists those that do not.
fn compare(heap: &mut Heap, pair: [Cell; 2], path: &mut Vec<Cell>, found: &mut Vec<Difference>) {
    let sides = pair.map(|value| heap.features(value).to_vec());
    let mut features = Vec::from_iter(sides.iter().flatten().map(|own| own[0]));
    features.sort_unstable();
    features.dedup();
    for feature in features {
        let value = |side: &Vec<[Cell; 2]>| {
            let own = side.iter().find(|own| own[0] == feature).map(|own| own[1]);
            own.or((feature == Cell::SLASH).then_some(Cell::FALSE))
        };
        let [Some(a), Some(b)] = sides.each_ref().map(value) else {
            continue;
        };
        let mut trial = heap.clone();
        if trial.clash(a, b).is_none() {
            *heap = trial;
            continue;
        }
        path.push(feature);
        let known = found.len();
        if path.len() < LONGEST_PATH {
            compare(heap, [a, b], path, found);
        }
        if found.len() == known {
            found.push(Difference {
                path: path.clone(),
                values: [a, b],
            });
        }
        path.pop();
    }
}
