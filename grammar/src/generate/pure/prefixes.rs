//! The words that can follow a prefix, by Earley's (1970) algorithm with features.
//!
//! Going through prefixes instead of derivations meets each sentence once, however ambiguous it
//! is, and left recursion costs nothing.

use std::collections::BTreeMap;
use std::sync::Arc;

use hornbook_engine::LimitKind;
use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::{Rules, sum};
use crate::chart::{Category, Halt, Matcher, Meter, Symbol, WORD};
use crate::generate::ENDLESS;

/// How often a rule may be finished over the same words by adding none. Features can grow that
/// way for ever.
const MOST_GROWTH: u32 = 64;

pub(super) struct Prefixes {
    rules: Arc<Rules>,
    matcher: Matcher,
    /// For each category, the rules that take part.
    alternatives: Vec<Vec<u32>>,
    /// With how many different features a rule is predicted at one place, before it is predicted
    /// with none. This is the restriction of Shieber (1985), which makes prediction end.
    most_predictions: u32,
    columns: Vec<Column>,
    items: IndexSet<Item, FxBuildHasher>,
}

/// The fewest and the most words.
type Lengths = (u32, u32);

/// A match, and the position where it began.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Item(u32, u32);

#[derive(Default)]
struct Column {
    waiting: FxHashMap<Symbol, Vec<Item>>,
    /// The fewest and the most words of the sentence after a category that begins here.
    after: FxHashMap<Symbol, (u32, u32)>,
}

/// What can come of a prefix.
#[derive(Default)]
pub(super) struct Outlook {
    pub is_sentence: bool,
    /// For each next word, the items that take it, with how many words may come after it.
    pub words: BTreeMap<Symbol, Vec<(Item, Lengths)>>,
}

impl Prefixes {
    pub fn new(rules: &Arc<Rules>, takes_part: impl Fn(Symbol) -> bool, most: u32) -> Self {
        let mut alternatives = vec![Vec::new(); rules.lengths.len()];
        for (number, rule) in (0..).zip(rules.productions.rules()) {
            let parts = rules.body(number);
            let mut words = parts.iter().filter(|part| part.symbol.is_word());
            if rules.span(parts).0 != ENDLESS && words.all(|part| takes_part(part.symbol)) {
                alternatives[rule.head.symbol.index()].push(number);
            }
        }
        Self {
            rules: Arc::clone(rules),
            matcher: Matcher::new(&rules.productions),
            alternatives,
            most_predictions: most,
            columns: Vec::new(),
            items: IndexSet::default(),
        }
    }

    /// Goes back to the empty prefix.
    pub fn begin(&mut self, meter: &mut Meter) -> Result<Outlook, Halt> {
        if self.matcher.bytes as u64 > meter.most_bytes() / 4 {
            self.matcher = Matcher::new(&self.rules.productions);
        }
        self.columns.clear();
        self.items.clear();
        let goal = self.matcher.begin(self.rules.productions.goal_number());
        self.items.insert(Item(goal, 0));
        self.close(meter)
    }

    /// Keeps the first `kept` words, and adds the one that these items take.
    pub fn extend(
        &mut self,
        kept: usize,
        takers: &[Item],
        meter: &mut Meter,
    ) -> Result<Outlook, Halt> {
        self.columns.truncate(kept + 1);
        self.items.clear();
        for &taker in takers {
            self.advance(taker, WORD, meter)?;
        }
        self.close(meter)
    }

    fn advance(&mut self, item: Item, child: Category, meter: &mut Meter) -> Result<(), Halt> {
        meter.step(1)?;
        let next = self.matcher.step(item.0, child, meter)?;
        self.items.extend(next.map(|next| Item(next, item.1)));
        Ok(())
    }

    fn close(&mut self, meter: &mut Meter) -> Result<Outlook, Halt> {
        let (rules, here) = (Arc::clone(&self.rules), self.columns.len() as u32);
        let (mut outlook, mut readers, mut callers) = (Outlook::default(), Vec::new(), Vec::new());
        let mut wordless: Vec<(Symbol, Category)> = Vec::new();
        // How often each rule has been predicted, or finished from some position.
        let mut counts = FxHashMap::<(u32, Option<u32>), u32>::default();
        self.columns.push(Column::default());
        let mut index = 0;
        while let Some(&item) = self.items.get_index(index) {
            index += 1;
            meter.step(1)?;
            if self.matcher.bytes as u64 > meter.most_bytes() {
                return Err(Halt::Limit(LimitKind::Memory));
            }
            let own = self.matcher.get(item.0);
            let parts = rules.body(own.rule);
            match parts.get(own.dot as usize).map(|part| part.symbol) {
                Some(word) if word.is_word() => readers.push((word, item)),
                Some(symbol) => {
                    let waiting = self.columns[here as usize].waiting.entry(symbol);
                    let waiting = waiting.or_default();
                    waiting.push(item);
                    if waiting.len() == 1 || rules.productions.has_features() {
                        self.predict(symbol, item, &mut counts, meter)?;
                    }
                    callers.push((symbol, item));
                    for &(_, category) in wordless.iter().filter(|found| found.0 == symbol) {
                        self.advance(item, category, meter)?;
                    }
                }
                None if own.rule == rules.productions.goal_number() => outlook.is_sentence = true,
                None => {
                    if rules.productions.has_features() && self.may_add_nothing(own.rule) {
                        let count = counts.entry((own.rule, Some(item.1))).or_default();
                        *count += 1;
                        if *count > MOST_GROWTH + here {
                            continue;
                        }
                    }
                    let head = rules.productions.rule(own.rule).head.symbol;
                    let category = self.matcher.result(item.0);
                    wordless.extend((item.1 == here).then_some((head, category)));
                    let mut rank = 0;
                    while let Some(&caller) = (self.columns[item.1 as usize].waiting.get(&head))
                        .and_then(|all| all.get(rank))
                    {
                        rank += 1;
                        self.advance(caller, category, meter)?;
                    }
                }
            }
        }
        self.measure(&callers);
        for (word, item) in readers {
            (outlook.words.entry(word).or_default()).push((item, self.rest(item)));
        }
        Ok(outlook)
    }

    fn may_add_nothing(&self, rule: u32) -> bool {
        let parts = self.rules.body(rule).iter();
        let solid = parts.filter(|part| !self.rules.productions.may_be_empty(part.symbol));
        solid
            .map(|part| 1 + u32::from(part.symbol.is_word()))
            .sum::<u32>()
            <= 1
    }

    fn predict(
        &mut self,
        symbol: Symbol,
        caller: Item,
        counts: &mut FxHashMap<(u32, Option<u32>), u32>,
        meter: &mut Meter,
    ) -> Result<(), Halt> {
        let here = self.columns.len() as u32 - 1;
        for &rule in &self.alternatives[symbol.index()] {
            if !self.rules.productions.has_features() {
                self.items.insert(Item(self.matcher.begin(rule), here));
                continue;
            }
            let count = counts.entry((rule, None)).or_default();
            let begun = match (*count).cmp(&self.most_predictions) {
                std::cmp::Ordering::Less => self.matcher.predict(rule, caller.0, meter)?,
                std::cmp::Ordering::Equal => Some(self.matcher.begin(rule)),
                std::cmp::Ordering::Greater => None,
            };
            *count += u32::from(begun.is_some_and(|begun| self.items.insert(Item(begun, here))));
        }
        Ok(())
    }

    /// Works out what may come after each category that is wanted here. A greatest length that
    /// grows in a later round may be left recursion's, so it is given up.
    fn measure(&mut self, callers: &[(Symbol, Item)]) {
        let here = self.columns.len() - 1;
        for round in 0.. {
            let mut has_changed = false;
            for &(symbol, caller) in callers {
                let (least, most) = self.rest(caller);
                let known = (self.columns[here].after.entry(symbol)).or_insert((ENDLESS, 0));
                let before = *known;
                known.0 = known.0.min(least);
                if most > known.1 {
                    known.1 = if round == 0 { most } else { ENDLESS };
                }
                has_changed |= *known != before;
            }
            if !has_changed {
                break;
            }
        }
    }

    /// How many words of the sentence may come after an item's next part.
    fn rest(&self, item: Item) -> (u32, u32) {
        let (own, productions) = (self.matcher.get(item.0), &self.rules.productions);
        let parts = &self.rules.body(own.rule)[own.dot as usize + 1..];
        if own.rule == productions.goal_number() {
            return (0, 0);
        }
        let head = productions.rule(own.rule).head.symbol;
        let outer = self.columns[item.1 as usize].after.get(&head);
        sum(self.rules.span(parts), *outer.unwrap_or(&(ENDLESS, 0)))
    }
}
