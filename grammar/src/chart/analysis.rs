//! What is worked out once about a grammar's features: which can never stop a parse, and which
//! are worth a look before unifying.

use rustc_hash::{FxHashMap, FxHashSet};

use super::productions::{Production, Productions, Symbol};
use crate::features::{Cell, Heap, Tag};

/// How many features the quick check compares.
const CHECKED: usize = 64;

#[derive(Default)]
pub(super) struct FeatureUse {
    /// For each category, the features that are only ever passed up, as a meaning is. The chart
    /// leaves them out, so that phrases which differ in nothing else are packed.
    passive: Vec<Vec<Cell>>,
    /// By a feature's number, its place in a [`Summary`].
    places: Vec<Option<u8>>,
    /// The most nodes in one category of a rule, which bounds how deep the rule looks.
    pub reach: usize,
}

/// A byte for each of the features that most often matter, or 0 if it is open. This is the quick
/// check of Kiefer, Krieger, Carroll and Malouf (1999).
#[derive(Clone, Copy)]
pub(super) struct Summary([u8; CHECKED]);

/// A feature of the categories with some name.
type Site = (Symbol, Cell);

impl Summary {
    pub const OPEN: Self = Self([0; CHECKED]);

    /// Whether the categories are sure not to unify.
    pub fn rules_out(&self, other: &Self) -> bool {
        let pairs = self.0.iter().zip(&other.0);
        pairs.fold(false, |clash, (&a, &b)| {
            clash | (a != b) & (a != 0) & (b != 0)
        })
    }
}

impl FeatureUse {
    pub fn new(productions: &Productions) -> Self {
        if !productions.has_features() {
            return Self::default();
        }
        let mut survey = Survey::default();
        for rule in productions.rules().iter().chain([productions.goal()]) {
            survey.rule(productions, rule);
        }
        let mut pending = Vec::from_iter(survey.active.iter().copied());
        while let Some(site) = pending.pop() {
            let sources = survey.sources.remove(&site).into_iter().flatten();
            pending.extend(sources.filter(|&source| survey.active.insert(source)));
        }
        let mut passive = vec![Vec::new(); productions.categories().len()];
        for &(symbol, feature) in survey.given.difference(&survey.active) {
            if !survey.has_cycle && !matches!(feature, Cell::TYPE | Cell::SLASH) {
                passive[symbol.index()].push(feature);
            }
        }
        let mut demands = Vec::from_iter(survey.demands);
        let last = demands.iter().map(|(feature, _)| feature.number()).max();
        let mut places = vec![None; last.map_or(0, |last| last + 1)];
        demands.sort_unstable_by_key(|&(feature, count)| (std::cmp::Reverse(count), feature));
        for (place, (feature, _)) in (0..CHECKED as u8).zip(demands) {
            places[feature.number()] = Some(place);
        }
        Self {
            passive,
            places,
            reach: survey.reach,
        }
    }

    pub fn passive(&self, symbol: Symbol) -> &[Cell] {
        &self.passive[symbol.index()]
    }

    pub fn summarise(&self, heap: &Heap, category: Cell) -> Summary {
        let mut summary = Summary::OPEN;
        for &[feature, value] in heap.features(category) {
            if let Some(&Some(place)) = self.places.get(feature.number()) {
                let value = heap.resolve(value);
                summary.0[usize::from(place)] = match value.tag() {
                    Tag::Constant => 2 + (value.identity() % 254) as u8,
                    _ => u8::from(!heap.is_variable(value)),
                };
            }
        }
        summary
    }
}

#[derive(Default)]
struct Survey {
    heap: Heap,
    /// The sites that heads fill, and those whose values some rule constrains.
    given: FxHashSet<Site>,
    active: FxHashSet<Site>,
    /// For a site in a head, those in bodies from which it gets part of its value.
    sources: FxHashMap<Site, Vec<Site>>,
    /// How many categories in bodies have each feature.
    demands: FxHashMap<Cell, usize>,
    /// Whether some category holds itself, so that any feature can be reached through another.
    has_cycle: bool,
    reach: usize,
}

impl Survey {
    fn rule(&mut self, productions: &Productions, rule: &Production) {
        let heap = &mut self.heap;
        heap.clear();
        let variables = productions.variables(rule);
        heap.variables(variables);
        let mut uses = vec![0; variables.len()];
        let parts = || productions.body(rule).iter().copied();
        for cell in parts().flat_map(|part| productions.pattern(part)) {
            if cell.tag() == Tag::Slot {
                uses[cell.number()] += 1;
            }
        }
        for pattern in parts().chain([rule.head]).map(|p| productions.pattern(p)) {
            let references = pattern.iter().filter(|cell| cell.tag() == Tag::Reference);
            self.reach = self.reach.max(references.count());
            self.has_cycle |= pattern.iter().filter(|&cell| *cell == pattern[0]).count() > 1;
        }
        // The variables are the first nodes, so their addresses are their numbers.
        let mut takers = vec![None; variables.len()];
        for part in parts().filter(|part| !part.symbol.is_word()) {
            let category = heap.load_value(productions.pattern(part), 0);
            for &[feature, value] in heap.features(category) {
                *self.demands.entry(feature).or_default() += 1;
                if heap.is_variable(value) && uses[value.number()] == 1 {
                    takers[value.number()] = Some((part.symbol, feature));
                } else {
                    self.active.insert((part.symbol, feature));
                }
            }
        }
        let head = heap.load_value(productions.pattern(rule.head), 0);
        let has_takers = takers.iter().any(Option::is_some);
        for &[feature, value] in heap.features(head) {
            let site = (rule.head.symbol, feature);
            self.given.insert(site);
            if matches!(feature, Cell::TYPE | Cell::SLASH) {
                self.active.insert(site);
            }
            if has_takers && value.tag() == Tag::Reference {
                let inside = heap.nodes_in(value).into_iter();
                let sources = inside.filter_map(|node| *takers.get(node.number())?);
                self.sources.entry(site).or_default().extend(sources);
            }
        }
    }
}
