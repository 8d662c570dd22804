//! What is worked out once about the names in a grammar's rules: the prefixes that they share, and
//! which symbols a category can begin with. After Moore (2000).

use fixedbitset::FixedBitSet;

use super::analysis::FeatureUse;
use super::productions::{Productions, Span, Symbol};

#[derive(Default)]
pub(super) struct Index {
    /// The rules' numbers, sorted by their bodies. A rule's rank is its index here.
    pub ranked: Vec<u32>,
    /// The trie of the bodies, whose root comes first. A prefix's extensions are adjacent, in order.
    pub prefixes: Vec<Prefix>,
    heads: Vec<Symbol>,
    /// The categories that may have no words.
    pub nullable: FixedBitSet,
    /// For each category, those that it can begin with, and the reverse, also for each word.
    corners: Relation,
    parents: Relation,
    word_parents: Relation,
    pub features: FeatureUse,
}

/// The first symbols of some rules' bodies.
#[derive(Clone, Copy)]
pub(super) struct Prefix {
    pub last: Symbol,
    pub length: u32,
    pub extensions: Span,
    /// The ranks of those rules. The ones that end here come first, and are `complete`.
    pub ranks: Span,
    pub complete: Span,
    /// Their distinct heads.
    heads: Span,
}

/// For each number, some categories.
#[derive(Default)]
struct Relation {
    starts: Vec<u32>,
    members: Vec<Symbol>,
}

impl Index {
    pub fn new(productions: &Productions) -> Self {
        let mut index = Self {
            nullable: nullable(productions),
            features: FeatureUse::new(productions),
            ..Self::default()
        };
        index.build_trie(productions);
        let (mut corners, mut words) = (Vec::new(), Vec::new());
        for rule in productions.rules() {
            for part in productions.body(rule) {
                match part.symbol.is_word() {
                    true => words.push((part.symbol, rule.head.symbol)),
                    false => corners.push((part.symbol, rule.head.symbol)),
                }
                if !index.is_nullable(part.symbol) {
                    break;
                }
            }
        }
        let categories = productions.categories().len();
        index.corners = Relation::new(categories, corners.iter().map(|&(a, b)| (b, a)).collect());
        index.parents = Relation::new(categories, corners);
        index.word_parents = Relation::new(productions.words().len(), words);
        index
    }

    /// Sorts the rules a symbol at a time, making each prefix's extensions on the way.
    fn build_trie(&mut self, productions: &Productions) {
        let count = productions.rules().len();
        let mut keyed = Vec::from_iter((0..count as u32).map(|rule| (None, rule)));
        let mut marks = vec![usize::MAX; productions.categories().len()];
        self.push_prefix(Symbol::UNKNOWN, 0, Span::new(0, count));
        let mut number = 0;
        while let Some(&(mut prefix)) = self.prefixes.get(number) {
            let rules = &mut keyed[prefix.ranks.range()];
            prefix.heads.start = self.heads.len() as u32;
            for (next, rule) in rules.iter_mut() {
                let rule = productions.rule(*rule);
                *next = (productions.body(rule).get(prefix.length as usize)).map(|p| p.symbol);
                if std::mem::replace(&mut marks[rule.head.symbol.index()], number) != number {
                    self.heads.push(rule.head.symbol);
                }
            }
            prefix.heads.end = self.heads.len() as u32;
            rules.sort_unstable();
            let (first, mut rank) = (self.prefixes.len(), prefix.ranks.start as usize);
            for group in rules.chunk_by(|a, b| a.0 == b.0) {
                let ranks = Span::new(rank, rank + group.len());
                match group[0].0 {
                    Some(symbol) => self.push_prefix(symbol, prefix.length + 1, ranks),
                    None => prefix.complete = ranks,
                }
                rank += group.len();
            }
            prefix.extensions = Span::new(first, self.prefixes.len());
            self.prefixes[number] = prefix;
            number += 1;
        }
        self.ranked = keyed.into_iter().map(|(_, rule)| rule).collect();
    }

    fn push_prefix(&mut self, last: Symbol, length: u32, ranks: Span) {
        self.prefixes.push(Prefix {
            last,
            length,
            extensions: Span::default(),
            ranks,
            complete: Span::default(),
            heads: Span::default(),
        });
    }

    pub fn prefix(&self, number: u32) -> &Prefix {
        &self.prefixes[number as usize]
    }

    /// The prefix that is one symbol longer, if some rule has it.
    pub fn extend(&self, prefix: u32, symbol: Symbol) -> Option<u32> {
        let span = self.prefix(prefix).extensions;
        let found = self.prefixes[span.range()].binary_search_by_key(&symbol, |p| p.last);
        Some(span.start + found.ok()? as u32)
    }

    /// Whether some rule with this prefix is for one of these categories.
    pub fn leads_to(&self, prefix: u32, categories: &FixedBitSet) -> bool {
        let heads = &self.heads[self.prefix(prefix).heads.range()];
        heads.iter().any(|head| categories.contains(head.index()))
    }

    pub fn is_nullable(&self, symbol: Symbol) -> bool {
        !symbol.is_word() && self.nullable.contains(symbol.index())
    }

    /// The categories that can begin with a word.
    pub fn beginning_with(&self, word: Symbol) -> FixedBitSet {
        let pending = match word {
            Symbol::UNKNOWN => Vec::new(),
            _ => self.word_parents.of(word).to_vec(),
        };
        self.parents.closure(pending, |_| true)
    }

    /// These categories and all that they can begin with, by way of the `possible` ones only.
    pub fn left_corners(&self, expected: Vec<Symbol>, possible: &FixedBitSet) -> FixedBitSet {
        (self.corners).closure(expected, |symbol| possible.contains(symbol.index()))
    }
}

impl Relation {
    fn new(size: usize, mut pairs: Vec<(Symbol, Symbol)>) -> Self {
        pairs.dedup();
        pairs.sort_unstable();
        pairs.dedup();
        let mut starts = vec![0; size + 1];
        pairs
            .iter()
            .for_each(|(key, _)| starts[key.index() + 1] += 1);
        (0..size).for_each(|index| starts[index + 1] += starts[index]);
        Self {
            starts,
            members: pairs.into_iter().map(|(_, member)| member).collect(),
        }
    }

    fn of(&self, key: Symbol) -> &[Symbol] {
        &self.members[self.starts[key.index()] as usize..self.starts[key.index() + 1] as usize]
    }

    fn closure(&self, mut pending: Vec<Symbol>, admits: impl Fn(Symbol) -> bool) -> FixedBitSet {
        let mut reached = FixedBitSet::with_capacity(self.starts.len() - 1);
        pending.retain(|&symbol| admits(symbol) && !reached.put(symbol.index()));
        while let Some(symbol) = pending.pop() {
            let next = self.of(symbol).iter().copied();
            pending.extend(next.filter(|&symbol| admits(symbol) && !reached.put(symbol.index())));
        }
        reached
    }
}

fn nullable(productions: &Productions) -> FixedBitSet {
    let rules = productions.rules();
    let mut nullable = FixedBitSet::with_capacity(productions.categories().len());
    let mut missing = Vec::from_iter(rules.iter().map(|rule| productions.body(rule).len()));
    let mut ready = Vec::from_iter((0..rules.len()).filter(|&rule| missing[rule] == 0));
    if ready.is_empty() {
        return nullable;
    }
    let mut users = vec![Vec::new(); nullable.len()];
    for (number, rule) in rules.iter().enumerate() {
        let parts = productions.body(rule).iter();
        (parts.filter(|part| !part.symbol.is_word()))
            .for_each(|part| users[part.symbol.index()].push(number));
    }
    while let Some(rule) = ready.pop() {
        let head = rules[rule].head.symbol.index();
        if !nullable.put(head) {
            for &user in &users[head] {
                missing[user] -= 1;
                ready.extend((missing[user] == 0).then_some(user));
            }
        }
    }
    nullable
}
