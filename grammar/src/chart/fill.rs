//! Filling the chart from left to right: a left-corner parser with both of Moore's (2000) filters.
//!
//! What has no words is the same at every position, so it is found once, before the first word.

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;

use super::automaton::{Automaton, Completion, INITIAL, State};
use super::forest::{Forest, Item, Link, NONE, Phrase, Way};
use super::index::Index;
use super::matching::{Category, WORD};
use super::meter::{Halt, Meter, Store};
use super::productions::{Span, Symbol};

/// Features may grow over one stretch of words this many times more than the sentence has words
/// and a rule has levels. No rule can tell what has grown further from what has grown so far.
const SPARE_GROWTH: usize = 8;

/// Which edges are left out of a chart.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Filter {
    /// Those that do not follow from the words before them, or cannot go on with the next one.
    Both,
    /// Only the first kind, so that the chart shows all that was expected at each word.
    LeftContext,
    /// None, so that it shows every phrase.
    Nothing,
}

/// What is kept from one sentence to the next.
#[derive(Default)]
pub(super) struct Workspace {
    /// For each word that has been met, the categories that can begin with it.
    beginnings: FxHashMap<Symbol, FixedBitSet>,
    /// The items and phrases that end at the present position, by what they are and their start.
    items: FxHashMap<(State, u32), u32>,
    phrases: FxHashMap<(Category, u32), u32>,
    /// For each state, when its `open` extensions were last listed, and where.
    listed: Vec<(u64, Span)>,
    open: Vec<u32>,
    clock: u64,
}

impl Workspace {
    pub fn bytes(&self) -> usize {
        let set = self.beginnings.values().next().map_or(0, FixedBitSet::len);
        self.beginnings.len() * set / 8
    }
}

/// An item that can go on to a longer prefix.
#[derive(Clone, Copy)]
struct Waiter {
    symbol: Symbol,
    item: u32,
    extension: u32,
    state: State,
    start: u32,
}

pub(super) struct Filler<'a> {
    automaton: &'a mut Automaton,
    index: &'a Index,
    space: &'a mut Workspace,
    forest: &'a mut Forest,
    meter: &'a mut Meter,
    filter: Filter,
    /// The position that is being worked on, or [`NONE`] before the first word.
    end: u32,
    next_word: Symbol,
    /// The categories that can begin with that word.
    possible: FixedBitSet,
    /// For each position, the categories that may start there, and its waiters, by symbol.
    predicted: Vec<FixedBitSet>,
    waiting: Vec<Span>,
    waiters: Vec<Waiter>,
    /// How many items, and then phrases, have no words, and how many have been dealt with in all.
    wordless: [usize; 2],
    done: [usize; 2],
}

impl<'a> Filler<'a> {
    pub fn new(
        automaton: &'a mut Automaton,
        index: &'a Index,
        space: &'a mut Workspace,
        forest: &'a mut Forest,
        meter: &'a mut Meter,
        filter: Filter,
    ) -> Self {
        Self {
            automaton,
            index,
            space,
            forest,
            meter,
            filter,
            end: NONE,
            next_word: Symbol::UNKNOWN,
            possible: FixedBitSet::new(),
            predicted: Vec::new(),
            waiting: Vec::new(),
            waiters: Vec::new(),
            wordless: [0; 2],
            done: [0; 2],
        }
    }

    pub fn fill(mut self, words: &[Symbol]) -> Result<(), Halt> {
        self.forest.clear();
        self.forest.most_growth = (SPARE_GROWTH + words.len() + self.index.features.reach) as u32;
        self.enter(NONE, Symbol::UNKNOWN);
        self.forest.items.push(Item {
            state: INITIAL,
            start: NONE,
            end: NONE,
            links: NONE,
            core: NONE,
        });
        self.close()?;
        for position in 0..=words.len() {
            let first_waiter = self.waiters.len();
            let (first_item, first_link) = (self.forest.items.len(), self.forest.links.len());
            let next_word = words.get(position).copied().unwrap_or(Symbol::UNKNOWN);
            self.enter(position as u32, next_word);
            let mut expected = Vec::new();
            match position.checked_sub(1) {
                Some(before) => self.offer(words[before], WORD, before as u32, NONE)?,
                None => expected.push(self.automaton.productions.start().symbol),
            }
            self.close()?;
            self.forest.gather_links(first_item, first_link);
            let waiters = &mut self.waiters[first_waiter..];
            waiters.sort_unstable_by_key(|waiter| (waiter.symbol, waiter.item));
            if waiters.is_empty() && position > 0 && self.filter != Filter::Nothing {
                break;
            }
            expected.extend(waiters.iter().map(|w| w.symbol).filter(|s| !s.is_word()));
            (self.waiting).push(Span::new(first_waiter, self.waiters.len()));
            self.predicted.push(match self.filter {
                Filter::Nothing => self.possible.clone(),
                _ => self.index.left_corners(expected, &self.possible),
            });
        }
        Ok(())
    }

    fn enter(&mut self, position: u32, next_word: Symbol) {
        (self.end, self.next_word) = (position, next_word);
        self.space.items.clear();
        self.space.phrases.clear();
        self.space.open.clear();
        self.space.clock += 1;
        if self.filter == Filter::Both {
            let known = self.space.beginnings.entry(next_word);
            (self.possible)
                .clone_from(known.or_insert_with(|| self.index.beginning_with(next_word)));
        } else {
            self.possible.grow(self.index.nullable.len());
            self.possible.insert_range(..);
        }
    }

    /// Draws all the consequences of the new items and phrases.
    fn close(&mut self) -> Result<(), Halt> {
        loop {
            let [item, phrase] = self.done;
            if item < self.forest.items.len() {
                self.done[0] += 1;
                self.wordless[0] += usize::from(self.end == NONE);
                self.follow_item(item as u32)?;
            } else if let Some(&own) = self.forest.phrases.get(phrase) {
                self.done[1] += 1;
                self.wordless[1] += usize::from(self.end == NONE);
                self.offer(own.symbol, own.category, own.start, phrase as u32)?;
            } else {
                return Ok(());
            }
            let sets = 2 * self.predicted.len() * self.possible.len() / 8;
            let bytes = self.forest.bytes() + size_of_val(&self.waiters[..]) + sets;
            self.meter.weigh(Store::Search, bytes)?;
        }
    }

    fn follow_item(&mut self, item: u32) -> Result<(), Halt> {
        let Item { state, start, .. } = self.forest.items[item as usize];
        for index in 0..self.automaton.completions(state).len() {
            let completion = self.automaton.completions(state)[index];
            if self.admits(start, |predicted| {
                predicted.contains(completion.symbol.index())
            }) {
                self.add_way(item, completion);
            }
        }
        let waiter = |symbol, extension| Waiter {
            symbol,
            item,
            extension,
            state,
            start,
        };
        let prefix = self.automaton.prefix(state);
        for phrase in 0..self.wordless[1] {
            let Phrase {
                symbol, category, ..
            } = self.forest.phrases[phrase];
            if let Some(extension) = self.extension(prefix, symbol, start) {
                self.combine(waiter(symbol, extension), category, phrase as u32)?;
            }
        }
        if self.end != NONE {
            for index in self.open_extensions(state).range() {
                let extension = self.space.open[index];
                if self.admits(start, |predicted| self.index.leads_to(extension, predicted)) {
                    (self.waiters).push(waiter(self.index.prefix(extension).last, extension));
                }
            }
        }
        self.meter.step(1 + self.wordless[1])
    }

    /// Gives a word or a phrase to the items that end where it starts.
    fn offer(
        &mut self,
        symbol: Symbol,
        child: Category,
        start: u32,
        phrase: u32,
    ) -> Result<(), Halt> {
        for item in 0..self.wordless[0] {
            let state = self.forest.items[item].state;
            if let Some(extension) = self.extension(self.automaton.prefix(state), symbol, start) {
                let waiter = Waiter {
                    symbol,
                    item: item as u32,
                    extension,
                    state,
                    start,
                };
                self.combine(waiter, child, phrase)?;
            }
        }
        let here = (self.waiting.get(start as usize)).map_or(0..0, |span| span.range());
        let place = |is_before: &dyn Fn(&Waiter) -> bool| {
            here.start + self.waiters[here.clone()].partition_point(is_before)
        };
        let wanting = place(&|w| w.symbol < symbol)..place(&|w| w.symbol <= symbol);
        self.meter.step(self.wordless[0] + wanting.len())?;
        (wanting.into_iter()).try_for_each(|index| self.combine(self.waiters[index], child, phrase))
    }

    /// The prefix with one more symbol, if a rule that may start at `start` has it.
    fn extension(&self, prefix: u32, symbol: Symbol, start: u32) -> Option<u32> {
        let extension = self.index.extend(prefix, symbol)?;
        (self.admits(start, |predicted| self.index.leads_to(extension, predicted)))
            .then_some(extension)
    }

    fn admits(&self, start: u32, test: impl FnOnce(&FixedBitSet) -> bool) -> bool {
        self.predicted.get(start as usize).is_none_or(test)
    }

    #[inline]
    fn combine(&mut self, waiter: Waiter, child: Category, phrase: u32) -> Result<(), Halt> {
        let advanced = (self.automaton).advance(waiter.state, waiter.extension, child, self.meter);
        let Some(state) = advanced?.filter(|&state| self.is_of_use(state)) else {
            return Ok(());
        };
        let (forest, start, end) = (&mut *self.forest, waiter.start, self.end);
        let item = *self.space.items.entry((state, start)).or_insert_with(|| {
            let core = forest.core(waiter.item, phrase, start, end);
            forest.items.push(Item {
                state,
                start,
                end,
                links: NONE,
                core,
            });
            forest.items.len() as u32 - 1
        });
        let links = &mut forest.items[item as usize].links;
        let next = std::mem::replace(links, forest.links.len() as u32);
        forest.links.push(Link {
            before: waiter.item,
            child: phrase,
            next,
        });
        Ok(())
    }

    #[inline]
    fn is_of_use(&mut self, state: State) -> bool {
        !self.automaton.completions(state).is_empty()
            || self.wordless[1] > 0
            || self.end == NONE
            || !self.open_extensions(state).is_empty()
    }

    /// The extensions of a state that the next word does not rule out.
    fn open_extensions(&mut self, state: State) -> Span {
        let space = &mut *self.space;
        if space.listed.len() <= state as usize {
            space.listed.resize(state as usize + 1, Default::default());
        }
        let listed = &mut space.listed[state as usize];
        if listed.0 != space.clock {
            let is_open = |&extension: &u32| match self.index.prefix(extension).last {
                word if word.is_word() => word == self.next_word || self.filter != Filter::Both,
                category => self.possible.contains(category.index()),
            };
            let extensions = self.automaton.extensions(state).iter().copied();
            *listed = (
                space.clock,
                Span::append(&mut space.open, extensions.filter(is_open)),
            );
        }
        listed.1
    }

    fn add_way(&mut self, item: u32, completion: Completion) {
        let Item {
            start, end, core, ..
        } = self.forest.items[item as usize];
        let key = (completion.category, start);
        let phrase = self.space.phrases.get(&key).copied().or_else(|| {
            let growth = self.growth(core, completion);
            (growth <= self.forest.most_growth).then_some(())?;
            let number = self.forest.phrases.len() as u32;
            self.space.phrases.insert(key, number);
            self.forest.phrases.push(Phrase {
                symbol: completion.symbol,
                category: completion.category,
                start,
                end,
                ways: NONE,
                core,
                growth,
            });
            Some(number)
        });
        if let Some(phrase) = phrase {
            let ways = &mut self.forest.phrases[phrase as usize].ways;
            let next = std::mem::replace(ways, self.forest.ways.len() as u32);
            self.forest.ways.push(Way {
                item,
                rule: completion.rule,
                overlaps: completion.overlaps,
                next,
            });
        }
    }

    /// How often a new phrase's features have grown, from one of its name over the same words.
    fn growth(&self, mut core: u32, new: Completion) -> u32 {
        let size = |category| self.automaton.matcher.features(category).len();
        if size(new.category) == 0 {
            return 0;
        }
        while let Some(inner) = self.forest.phrases.get(core as usize) {
            if inner.symbol == new.symbol {
                return inner.growth + u32::from(size(new.category) > size(inner.category));
            }
            core = inner.core;
        }
        0
    }
}
