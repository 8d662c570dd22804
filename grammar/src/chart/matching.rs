//! Matching one rule against its children. Categories and matches are numbered as they are met,
//! and each unification is remembered.

use std::sync::Arc;

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::analysis::Summary;
use super::meter::{Halt, Meter};
use super::productions::Productions;
use crate::features::{Cell, Heap, Tag};

pub(super) type Interned<T> = IndexSet<T, FxBuildHasher>;

/// A category with its features, or [`WORD`]. Without features, it is its symbol's index.
pub(crate) type Category = u32;

pub(crate) const WORD: Category = u32::MAX;

/// What a table's entry is taken to cost beside its cells.
pub(super) const ENTRY_BYTES: usize = 48;

pub(crate) struct Matcher {
    productions: Arc<Productions>,
    heap: Heap,
    scratch: Vec<Cell>,
    categories: Interned<Box<[Cell]>>,
    category_summaries: Vec<Summary>,
    /// The values of a rule's variables, as a graph with a root for each.
    bindings: Interned<Box<[Cell]>>,
    matches: Interned<Match>,
    /// For each match, what it wants of the next child.
    match_summaries: Vec<Summary>,
    steps: FxHashMap<(u32, Category), Option<u32>>,
    pub bytes: usize,
}

/// A rule whose first `dot` parts have been found.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Match {
    pub rule: u32,
    pub dot: u32,
    bindings: u32,
}

impl Matcher {
    pub fn new(productions: &Arc<Productions>) -> Self {
        Self {
            productions: Arc::clone(productions),
            heap: Heap::default(),
            scratch: Vec::new(),
            categories: Interned::default(),
            category_summaries: Vec::new(),
            bindings: Interned::default(),
            matches: Interned::default(),
            match_summaries: Vec::new(),
            steps: FxHashMap::default(),
            bytes: 0,
        }
    }

    /// A category's features, but for the passive ones. Without features there are no cells.
    pub fn features(&self, category: Category) -> &[Cell] {
        (self.categories.get_index(category as usize)).map_or(&[], |cells| cells)
    }

    /// The values of a match's variables. Before any child there are no cells.
    pub fn bindings(&self, number: u32) -> &[Cell] {
        (self.bindings.get_index(self.get(number).bindings as usize)).map_or(&[], |cells| cells)
    }

    pub fn get(&self, number: u32) -> Match {
        self.matches[number as usize]
    }

    /// The match of a rule of which nothing has been found.
    pub fn begin(&mut self, rule: u32) -> u32 {
        let fresh = Match {
            rule,
            dot: 0,
            bindings: u32::MAX,
        };
        self.intern(fresh)
    }

    /// The same, with what an outer match wants of its next child, unless the rule cannot give it.
    pub fn predict(
        &mut self,
        rule: u32,
        outer: u32,
        meter: &mut Meter,
    ) -> Result<Option<u32>, Halt> {
        if !self.productions.has_features() {
            return Ok(Some(self.begin(rule)));
        }
        let (own, slots) = self.load(outer);
        let wanted = self.wanted(own, slots);
        let production = self.productions.rule(rule);
        let slots = self.heap.variables(self.productions.variables(production));
        let head = (self.heap).load_value(self.productions.pattern(production.head), slots);
        meter.work(self.heap.bytes())?;
        let fits = self.heap.unify_except_computed(wanted, head);
        Ok(fits.then(|| self.capture(rule, 0, slots)))
    }

    /// The match after one more child, if its features fit.
    pub fn step(
        &mut self,
        before: u32,
        child: Category,
        meter: &mut Meter,
    ) -> Result<Option<u32>, Halt> {
        let own = self.get(before);
        if child == WORD || !self.productions.has_features() {
            let dot = own.dot + 1;
            return Ok(Some(self.intern(Match { dot, ..own })));
        }
        let summary = &self.category_summaries[child as usize];
        if summary.rules_out(&self.match_summaries[before as usize]) {
            return Ok(None);
        }
        if let Some(&known) = self.steps.get(&(before, child)) {
            return Ok(known);
        }
        let (_, slots) = self.load(before);
        let wanted = self.wanted(own, slots);
        let found = self.heap.load_value(&self.categories[child as usize], 0);
        meter.rule = Some(own.rule);
        meter.work(self.heap.bytes())?;
        let fits = self
            .heap
            .unify(wanted, found, &self.productions.constants)?;
        let after = fits.then(|| self.capture(own.rule, own.dot + 1, slots));
        self.steps.insert((before, child), after);
        self.bytes += ENTRY_BYTES;
        Ok(after)
    }

    /// The category that a finished match makes.
    pub fn result(&mut self, finished: u32) -> Category {
        let head = self.productions.rule(self.get(finished).rule).head;
        if !self.productions.has_features() {
            return head.symbol.index() as Category;
        }
        let (_, slots) = self.load(finished);
        let features = &self.productions.index.features;
        let value = self.heap.load_value(self.productions.pattern(head), slots);
        (self.heap).remove_features(value, features.passive(head.symbol));
        self.scratch.clear();
        self.heap.store([value], &mut self.scratch);
        let category = intern_cells(&mut self.categories, &self.scratch, &mut self.bytes);
        if category as usize == self.category_summaries.len() {
            (self.category_summaries).push(features.summarise(&self.heap, value));
            self.bytes += size_of::<Summary>();
        }
        category
    }

    /// Whether a phrase of this category is a sentence, given that its name is the start symbol's.
    pub fn is_start(&mut self, category: Category, meter: &mut Meter) -> Result<bool, Halt> {
        let goal = self.begin(self.productions.goal_number());
        Ok(self.step(goal, category, meter)?.is_some())
    }

    /// A match's whole rule, with the values of its variables.
    pub fn instance(&mut self, number: u32) -> Vec<Cell> {
        let (own, slots) = self.load(number);
        let rule = self.productions.rule(own.rule);
        let parts = self.productions.body(rule).iter().chain([&rule.head]);
        let patterns = (parts.filter(|part| !part.symbol.is_word()))
            .map(|&part| self.heap.load_value(self.productions.pattern(part), slots));
        let (patterns, mut cells) = (Vec::from_iter(patterns), Vec::new());
        let whole = self.heap.compound(Cell::LIST, &patterns);
        self.heap.store([whole], &mut cells);
        cells
    }

    pub fn any_unify(&mut self, graphs: &Interned<Vec<Cell>>) -> bool {
        let mut unifies = |a: &[Cell], b: &[Cell]| {
            self.heap.clear();
            let [a, b] = [a, b].map(|graph| self.heap.load_value(graph, 0));
            (self.heap.unify(a, b, &self.productions.constants)).unwrap_or(true)
        };
        let mut all = graphs.iter().enumerate();
        all.any(|(index, a)| graphs.iter().take(index).any(|b| unifies(a, b)))
    }

    /// Clears the heap, and puts a match's variables there.
    fn load(&mut self, number: u32) -> (Match, usize) {
        let own = self.get(number);
        self.heap.clear();
        let slots = match self.bindings.get_index(own.bindings as usize) {
            Some(graph) => self.heap.load(graph, 0),
            None => {
                (self.heap).variables(self.productions.variables(self.productions.rule(own.rule)))
            }
        };
        (own, slots)
    }

    fn wanted(&mut self, own: Match, slots: usize) -> Cell {
        let part = self.productions.body(self.productions.rule(own.rule))[own.dot as usize];
        self.heap.load_value(self.productions.pattern(part), slots)
    }

    /// The match whose variables are on the heap.
    fn capture(&mut self, rule: u32, dot: u32, slots: usize) -> u32 {
        let count = self
            .productions
            .variables(self.productions.rule(rule))
            .len();
        let roots = (slots..slots + count).map(|address| Cell::new(Tag::Reference, address));
        self.scratch.clear();
        self.heap.store(roots, &mut self.scratch);
        let bindings = intern_cells(&mut self.bindings, &self.scratch, &mut self.bytes);
        self.intern(Match {
            rule,
            dot,
            bindings,
        })
    }

    fn intern(&mut self, own: Match) -> u32 {
        let (number, is_new) = self.matches.insert_full(own);
        if is_new {
            let body = self.productions.body(self.productions.rule(own.rule));
            let next = body.get(own.dot as usize);
            let mut summary = Summary::OPEN;
            if next.is_some_and(|&part| !self.productions.pattern(part).is_empty()) {
                let (_, slots) = self.load(number as u32);
                let wanted = self.wanted(own, slots);
                summary = (self.productions.index.features).summarise(&self.heap, wanted);
            }
            self.match_summaries.push(summary);
            self.bytes += ENTRY_BYTES + size_of::<Summary>();
        }
        number as u32
    }
}

fn intern_cells(table: &mut Interned<Box<[Cell]>>, cells: &[Cell], bytes: &mut usize) -> u32 {
    let known = table.get_index_of(cells);
    known.unwrap_or_else(|| {
        *bytes += ENTRY_BYTES + size_of_val(cells);
        table.insert_full(cells.into()).0
    }) as u32
}
