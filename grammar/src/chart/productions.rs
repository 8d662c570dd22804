//! A grammar's pure rules, in one form for every notation.

use std::ops::Range;

use hornbook_engine::Place;
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::index::Index;
use crate::features::{Cell, Constants, Heap, Tag};

/// Rules without side effects, with what parsing needs to know about them.
pub(crate) struct Productions {
    pub notation: Notation,
    pub constants: Constants,
    pub(super) index: Index,
    categories: Names,
    words: Names,
    /// The last one is the goal.
    rules: Vec<Production>,
    parts: Vec<Part>,
    cells: Vec<Cell>,
}

type Names = IndexSet<Box<str>, FxBuildHasher>;

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) enum Notation {
    Cfg,
    Pcfg,
    Fcfg,
    Dcg,
}

/// One alternative of a rule.
pub(crate) struct Production {
    pub head: Part,
    body: Span,
    /// The cells that name its variables.
    variables: Span,
    pub probability: f64,
    pub place: Place,
}

/// A word or a category in a rule.
#[derive(Clone, Copy)]
pub(crate) struct Part {
    pub symbol: Symbol,
    /// The cells of its features, if the grammar has any.
    pattern: Span,
}

/// A word, or the name of a category. Words sort last.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub(crate) struct Symbol(u32);

/// A stretch of some array.
#[derive(Clone, Copy, Default)]
pub(super) struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub fn new(start: usize, end: usize) -> Self {
        Self {
            start: start as u32,
            end: end as u32,
        }
    }

    /// Where these items come to stand at the end of an array.
    pub fn append<T>(array: &mut Vec<T>, items: impl IntoIterator<Item = T>) -> Self {
        let start = array.len();
        array.extend(items);
        Self::new(start, array.len())
    }

    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    pub fn is_empty(self) -> bool {
        self.start == self.end
    }
}

impl Symbol {
    const WORD: u32 = 1 << 31;

    /// A word that no rule has.
    pub const UNKNOWN: Self = Self(u32::MAX);

    pub fn is_word(self) -> bool {
        self.0 >= Self::WORD
    }

    /// Its number among the words, or among the categories.
    pub fn index(self) -> usize {
        (self.0 & !Self::WORD) as usize
    }
}

impl Productions {
    /// In the order of the file. A rule's number is its index here.
    pub fn rules(&self) -> &[Production] {
        &self.rules[..self.rules.len() - 1]
    }

    /// The rule with this number, which may be the goal's.
    pub fn rule(&self, number: u32) -> &Production {
        &self.rules[number as usize]
    }

    /// The number of a rule whose body is the start symbol.
    pub fn goal_number(&self) -> u32 {
        self.rules().len() as u32
    }

    pub fn goal(&self) -> &Production {
        self.rule(self.goal_number())
    }

    pub fn start(&self) -> Part {
        self.body(self.goal())[0]
    }

    pub fn body(&self, rule: &Production) -> &[Part] {
        &self.parts[rule.body.range()]
    }

    /// The constants that name a rule's variables, for [`Heap::variables`].
    pub fn variables(&self, rule: &Production) -> &[Cell] {
        &self.cells[rule.variables.range()]
    }

    /// A category's features, for [`Heap::load_value`]. Without features there are no cells.
    pub fn pattern(&self, part: Part) -> &[Cell] {
        &self.cells[part.pattern.range()]
    }

    pub fn has_features(&self) -> bool {
        matches!(self.notation, Notation::Fcfg | Notation::Dcg)
    }

    pub fn categories(&self) -> impl ExactSizeIterator<Item = &str> {
        self.categories.iter().map(|name| &**name)
    }

    pub fn words(&self) -> impl ExactSizeIterator<Item = &str> {
        self.words.iter().map(|word| &**word)
    }

    /// The symbol of a word. A DCG's words are spelt as `writeq/1` writes them.
    pub fn word(&self, word: &str) -> Symbol {
        let index = self.words.get_index_of(word);
        index.map_or(Symbol::UNKNOWN, |index| Symbol(Symbol::WORD | index as u32))
    }

    /// A category's name without its arity.
    pub fn label(&self, category: Symbol) -> &str {
        let name = self.name(category);
        let bare = name
            .rsplit_once("//")
            .filter(|_| self.notation == Notation::Dcg);
        bare.map_or(name, |(name, _)| name)
    }

    pub fn may_be_empty(&self, symbol: Symbol) -> bool {
        !symbol.is_word() && self.index.is_nullable(symbol)
    }

    pub fn name(&self, symbol: Symbol) -> &str {
        match symbol.is_word() {
            true => &self.words[symbol.index()],
            false => &self.categories[symbol.index()],
        }
    }
}

/// Collects the rules that a notation's reader finds.
pub(crate) struct Builder {
    productions: Productions,
    heap: Heap,
    /// The names of the present rule's variables.
    variables: IndexSet<Cell, FxBuildHasher>,
    goal: Option<Production>,
    /// Whether some category has no name, or a variable for one.
    has_nameless: bool,
}

impl Builder {
    pub fn new(notation: Notation) -> Self {
        Self {
            productions: Productions {
                notation,
                constants: Constants::default(),
                index: Index::default(),
                categories: Names::default(),
                words: Names::default(),
                rules: Vec::new(),
                parts: Vec::new(),
                cells: Vec::new(),
            },
            heap: Heap::default(),
            variables: IndexSet::default(),
            goal: None,
            has_nameless: false,
        }
    }

    /// Starts a new scope for variables.
    pub fn begin_rule(&mut self) {
        self.heap.clear();
        self.variables.clear();
    }

    pub fn constants(&mut self) -> &mut Constants {
        &mut self.productions.constants
    }

    /// Where the present rule's categories are built.
    pub fn heap(&mut self) -> &mut Heap {
        &mut self.heap
    }

    pub fn variable(&mut self, name: &str) -> Cell {
        let name = self.constants().string(name);
        Cell::new(Tag::Slot, self.variables.insert_full(name).0)
    }

    pub fn word(&mut self, word: &str) -> Part {
        Part {
            symbol: Symbol(Symbol::WORD | intern(&mut self.productions.words, word)),
            pattern: Span::default(),
        }
    }

    /// A category in a grammar without features.
    pub fn plain_category(&mut self, name: &str) -> Part {
        Part {
            symbol: Symbol(intern(&mut self.productions.categories, name)),
            pattern: Span::default(),
        }
    }

    /// The category that a structure on the heap describes.
    pub fn category(&mut self, structure: Cell) -> Part {
        let name = match self.heap.features(structure) {
            [[Cell::TYPE, name], ..] if name.tag() == Tag::Constant => {
                self.productions.constants.text(*name)
            }
            _ => {
                self.has_nameless = true;
                ""
            }
        };
        let symbol = Symbol(intern(&mut self.productions.categories, name));
        self.with_features(symbol, structure)
    }

    pub fn with_features(&mut self, symbol: Symbol, structure: Cell) -> Part {
        let cells = &mut self.productions.cells;
        let start = cells.len();
        self.heap.store([structure], cells);
        Part {
            symbol,
            pattern: Span::new(start, cells.len()),
        }
    }

    pub fn add(&mut self, head: Part, body: &[Part], probability: f64, place: Place) {
        let rule = self.production(head, body, probability, place);
        self.productions.rules.push(rule);
    }

    pub fn set_start(&mut self, start: Part, place: Place) {
        self.goal = Some(self.production(start, &[start], 1.0, place));
    }

    fn production(
        &mut self,
        head: Part,
        body: &[Part],
        probability: f64,
        place: Place,
    ) -> Production {
        let Productions { parts, cells, .. } = &mut self.productions;
        Production {
            head,
            body: Span::append(parts, body.iter().copied()),
            variables: Span::append(cells, self.variables.iter().copied()),
            probability,
            place,
        }
    }

    /// Gives nothing if there is no rule.
    pub fn finish(self) -> Option<Productions> {
        let mut productions = self.productions;
        productions.rules.first()?;
        productions.rules.push(self.goal?);
        if self.has_nameless {
            // Any category may then match any other, so names are left to unification.
            productions.categories = Names::from_iter(["?".into()]);
            let heads = productions.rules.iter_mut().map(|rule| &mut rule.head);
            for part in heads.chain(&mut productions.parts) {
                if !part.symbol.is_word() {
                    part.symbol = Symbol(0);
                }
            }
        }
        productions.index = Index::new(&productions);
        Some(productions)
    }
}

fn intern(names: &mut Names, name: &str) -> u32 {
    let known = names.get_index_of(name);
    known.unwrap_or_else(|| names.insert_full(name.into()).0) as u32
}
