//! How many words can begin a sentence. The chart cannot say, since it passes no features down, so
//! this is Earley's algorithm over the same matcher.

use fixedbitset::FixedBitSet;
use rustc_hash::{FxHashMap, FxHashSet};

use super::matching::{Category, Interned, WORD};
use super::meter::Store;
use super::{Chart, Halt, Meter, Symbol};

/// Once a category has been predicted with so many sets of features at one word, it is predicted
/// with none. That ends a left recursion whose features grow.
const MOST_PREDICTIONS: usize = 48;

/// So many sets of features are followed for one category over one stretch of words.
const MOST_COMPLETIONS: usize = 200;

/// The longest start of a sentence that some analysis gets through.
pub(crate) struct Prefix {
    pub length: usize,
    /// The words that may come next, each with the category of its rule if it is the first there.
    pub next: Vec<(Symbol, Option<Symbol>)>,
    pub is_sentence: bool,
    /// For each position up to there, the categories that were wanted.
    pub wanted: Vec<FxHashSet<Symbol>>,
}

/// A match, and the position where it began.
type Item = (u32, usize);

#[derive(Default)]
struct Column {
    items: Interned<Item>,
    waiting: FxHashMap<Symbol, Vec<Item>>,
    /// What ends here, by its name and start.
    found: FxHashMap<(Symbol, usize), Vec<Category>>,
    /// The matches that have asked for each category.
    askers: FxHashMap<Symbol, Interned<u32>>,
    is_sentence: bool,
}

impl Chart {
    pub fn prefix(&mut self, words: &[Symbol], meter: &mut Meter) -> Result<Prefix, Halt> {
        self.list_alternatives();
        let goal = self.automaton.matcher.begin(self.productions.goal_number());
        let (mut columns, mut kernel) = (Vec::new(), vec![(goal, 0)]);
        for &word in words {
            let possible = self.productions.index.beginning_with(word);
            let column = self.column(&columns, &kernel, Some((word, &possible)), meter)?;
            let Some(readers) = column.waiting.get(&word) else {
                break;
            };
            kernel.clear();
            for &(reader, start) in readers {
                let after = self.automaton.matcher.step(reader, WORD, meter)?;
                kernel.extend(after.map(|after| (after, start)));
            }
            columns.push(column);
        }
        let last = self.column(&columns, &kernel, None, meter)?;
        let mut next = Vec::new();
        for (&word, readers) in last.waiting.iter().filter(|own| own.0.is_word()) {
            next.extend(readers.iter().map(|&(reader, _)| {
                let own = self.automaton.matcher.get(reader);
                let category = self.productions.rule(own.rule).head.symbol;
                (word, (own.dot == 0).then_some(category))
            }));
        }
        next.sort_unstable();
        let wanted = |column: &Column| column.waiting.keys().copied().collect();
        Ok(Prefix {
            length: columns.len(),
            next,
            is_sentence: last.is_sentence,
            wanted: columns.iter().chain([&last]).map(wanted).collect(),
        })
    }

    /// All that follows from some items. Given the next word and the categories that can begin with
    /// it, other rules are not predicted.
    fn column(
        &mut self,
        before: &[Column],
        kernel: &[Item],
        next: Option<(Symbol, &FixedBitSet)>,
        meter: &mut Meter,
    ) -> Result<Column, Halt> {
        let (productions, matcher) = (&*self.productions, &mut self.automaton.matcher);
        let may_begin = |symbol: Symbol| match next {
            None => true,
            Some((word, _)) if symbol.is_word() => word == symbol,
            Some((_, possible)) => {
                possible.contains(symbol.index()) || productions.index.is_nullable(symbol)
            }
        };
        let (here, mut column, mut done) = (before.len(), Column::default(), 0);
        column.items.extend(kernel);
        while let Some(&(number, start)) = column.items.get_index(done) {
            done += 1;
            meter.step(1)?;
            meter.weigh(Store::Automaton, matcher.bytes)?;
            let own = matcher.get(number);
            let rule = productions.rule(own.rule);
            let Some(wanted) = productions.body(rule).get(own.dot as usize) else {
                if own.rule == productions.goal_number() {
                    column.is_sentence = true;
                    continue;
                }
                let (symbol, category) = (rule.head.symbol, matcher.result(number));
                let known = column.found.entry((symbol, start)).or_default();
                if known.len() < MOST_COMPLETIONS && !known.contains(&category) {
                    known.push(category);
                    let waiting = before
                        .get(start)
                        .map_or(&column.waiting, |own| &own.waiting);
                    for &(parent, start) in waiting.get(&symbol).into_iter().flatten() {
                        meter.step(1)?;
                        let after = matcher.step(parent, category, meter)?;
                        column.items.extend(after.map(|after| (after, start)));
                    }
                }
                continue;
            };
            let wanted = wanted.symbol;
            (column.waiting.entry(wanted).or_default()).push((number, start));
            if wanted.is_word() || !may_begin(wanted) {
                continue;
            }
            for &wordless in column.found.get(&(wanted, here)).into_iter().flatten() {
                let after = matcher.step(number, wordless, meter)?;
                column.items.extend(after.map(|after| (after, start)));
            }
            let most = usize::from(productions.has_features()) * MOST_PREDICTIONS;
            let askers = column.askers.entry(wanted).or_default();
            if askers.len() > most || !askers.insert(number) {
                continue;
            }
            for &rule in &self.alternatives[wanted.index()] {
                let first = productions.body(productions.rule(rule)).first();
                if first.is_none_or(|first| may_begin(first.symbol)) {
                    meter.step(1)?;
                    let begun = match askers.len() > most {
                        true => Some(matcher.begin(rule)),
                        false => matcher.predict(rule, number, meter)?,
                    };
                    column.items.extend(begun.map(|begun| (begun, here)));
                }
            }
        }
        Ok(column)
    }
}
