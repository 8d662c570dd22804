//! What the goals of `guide.pl` ask of Rust: the room that is left, chance, and lists of words.

use std::cell::RefCell;

use hornbook_engine::{Call, Loader, Source, Term, TermRef};
use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxBuildHasher;

use crate::Grammar;
use crate::generate::dice::Dice;
use crate::generate::quotas::Quotas;
use crate::generate::{ENDLESS, word_text};

thread_local! {
    /// The guide of the search that this thread is running.
    static GUIDE: RefCell<Option<Box<Guide>>> = const { RefCell::new(None) };
}

pub(super) struct Guide {
    grammar: Grammar,
    quotas: Quotas,
    /// The most words of a sentence, and whether a branch has failed for want of more.
    pub bound: u32,
    pub is_cramped: bool,
    pub dice: Option<Dice>,
    /// For each predicate, whether its rules take turns.
    pub turns: Vec<bool>,
    /// How many words are tried at one place, when they are chosen by chance.
    pub breadth: usize,
    /// Whether this attempt does without left recursion, in which a search easily loses its way.
    pub is_hasty: bool,
    lists: IndexMap<String, Vec<Term>, FxBuildHasher>,
    /// The first error of a goal, with its rule's number, and the first reason for a refusal.
    pub error: Option<(usize, String)>,
    pub refusal: Option<Term>,
}

type Native = fn(&mut Guide, &mut Call) -> Option<bool>;

pub(crate) fn install(loader: &mut Loader) {
    let natives: [(&str, usize, Native); 11] = [
        ("$generate_room", 5, Guide::room),
        ("$generate_position", 3, |_, call| {
            let position = position(call.argument(0), call.argument(1))?;
            Some(call.unify(2, &Term::integer(position as i64 + 1)))
        }),
        ("$generate_order", 2, Guide::order),
        ("$generate_shuffle", 3, Guide::shuffle),
        ("$generate_narrow", 0, |guide, _| Some(guide.dice.is_some())),
        ("$generate_hasty", 0, |guide, _| Some(guide.is_hasty)),
        ("$generate_list", 3, Guide::list),
        ("$generate_keep", 2, Guide::keep),
        ("$generate_nth", 3, |guide, call| {
            let list = guide.lists.get_index(number(call, 0)?)?.1;
            let tokens = list.get(number(call, 1)?.checked_sub(1)?)?;
            Some(call.unify(2, tokens))
        }),
        ("$generate_raised", 2, |guide, call| {
            let rule = number(call, 0)?;
            (guide.error).get_or_insert_with(|| (rule, call.argument(1).to_string()));
            None
        }),
        ("$generate_refused", 1, |guide, call| {
            (guide.refusal).get_or_insert_with(|| call.argument(0).to_term());
            None
        }),
    ];
    for (name, arity, native) in natives {
        loader.add_native(name, arity, move |call| {
            Ok(GUIDE.with_borrow_mut(|guide| native(guide.as_mut()?, call)) == Some(true))
        });
    }
}

pub(crate) fn load(loader: &mut Loader) {
    loader.load_library(Source::new("library(generate)", include_str!("guide.pl")));
}

/// Runs something with a guide at hand.
pub(super) fn lend<T>(guide: &mut Option<Box<Guide>>, run: impl FnOnce() -> T) -> T {
    GUIDE.set(guide.take());
    let outcome = run();
    *guide = GUIDE.take();
    outcome
}

impl Guide {
    pub fn new(grammar: &Grammar, quotas: &Quotas) -> Self {
        Self {
            grammar: grammar.clone(),
            quotas: quotas.clone(),
            bound: ENDLESS,
            is_cramped: false,
            dice: None,
            turns: Vec::new(),
            breadth: usize::MAX,
            is_hasty: false,
            lists: IndexMap::default(),
            error: None,
            refusal: None,
        }
    }

    /// Where the words are another list, as a rule's own `phrase/2` may read, there is always room.
    fn room(&mut self, call: &mut Call) -> Option<bool> {
        let Some(position) = position(call.argument(0), call.argument(1)) else {
            return Some(call.unify(4, &Term::integer(-1)));
        };
        if !self.quotas.is_empty() {
            let words = cells(call.argument(0)).filter_map(|word| word.as_atom());
            let words = Vec::from_iter(words.map(|word| word.as_str()));
            self.quotas.allow(&words).then_some(())?;
        }
        let least = number(call, 3)?;
        (least < ENDLESS as usize).then_some(())?;
        if position + number(call, 2)? + least > self.bound as usize {
            self.is_cramped = true;
            return None;
        }
        Some(call.unify(4, &Term::integer(position as i64)))
    }

    fn order(&mut self, call: &mut Call) -> Option<bool> {
        let category = number(call, 0).filter(|&own| self.turns.get(own) == Some(&true))?;
        let rules = self.dice.as_mut()?.order(category, true);
        Some(unify_numbers(call, 1, rules.into_iter().map(i64::from)))
    }

    fn shuffle(&mut self, call: &mut Call) -> Option<bool> {
        let count = number(call, 0)?;
        let are_arms = call.argument(1).as_atom()?.as_str() == "arms";
        let numbers = match &mut self.dice {
            Some(dice) if are_arms => dice.arms(count),
            Some(dice) => dice.some(count, self.breadth),
            None => Vec::from_iter(0..count),
        };
        let numbers = numbers.into_iter().map(|number| number as i64 + 1);
        Some(unify_numbers(call, 2, numbers))
    }

    fn list(&mut self, call: &mut Call) -> Option<bool> {
        let (index, _, list) = self.lists.get_full(&call.argument(0).to_string())?;
        let [index, count] = [index, list.len()].map(|number| Term::integer(number as i64));
        Some(call.unify(1, &index) && call.unify(2, &count))
    }

    fn keep(&mut self, call: &mut Call) -> Option<bool> {
        let key = call.argument(0).to_string();
        let own = (key == "vocabulary").then(|| self.grammar.vocabulary().terminals());
        let found = match &own {
            Some(words) => Vec::from_iter(words.iter().map(Term::view)),
            None => call.argument(1).as_list()?,
        };
        let (mut seen, mut list) = (IndexSet::<_, FxBuildHasher>::default(), Vec::new());
        for item in found {
            let tokens = item.as_list().unwrap_or_else(|| vec![item]);
            let texts = tokens.iter().map(|&word| word_text(&self.grammar, word));
            let Some(texts) = texts.collect::<Option<Vec<_>>>() else {
                continue;
            };
            if texts.iter().all(|text| self.quotas.of(text) != Some(0)) && seen.insert(texts) {
                list.push(Term::list(tokens.into_iter().map(TermRef::to_term)));
            }
        }
        self.lists.insert(key, list);
        Some(true)
    }
}

fn number(call: &Call, index: usize) -> Option<usize> {
    usize::try_from(call.argument(index).as_integer()?).ok()
}

fn unify_numbers(call: &mut Call, index: usize, numbers: impl Iterator<Item = i64>) -> bool {
    call.unify_with(index, |builder| {
        let numbers = Vec::from_iter(numbers.map(|number| builder.integer(number)));
        builder.list(&numbers, None)
    })
}

/// A list and each of its tails. One that is cyclic ends at last.
fn tails(list: TermRef) -> impl Iterator<Item = TermRef> {
    let rest = |list: &_| TermRef::as_compound(*list, "[|]").map(|[_, rest]| rest);
    std::iter::successors(Some(list), rest).take(1 << 20)
}

fn cells(list: TermRef) -> impl Iterator<Item = TermRef> {
    tails(list).filter_map(|list| list.as_compound("[|]").map(|[first, _]| first))
}

/// How many of the words come before `rest`, if that is a tail of theirs.
fn position(words: TermRef, rest: TermRef) -> Option<usize> {
    let end = |list| tails(list).enumerate().last();
    let ((all, own_end), (left, rest_end)) = (end(words)?, end(rest)?);
    let position = all.checked_sub(left)?;
    let is_same =
        |a: TermRef, b: TermRef| (a.as_variable(), a.name()) == (b.as_variable(), b.name());
    let next = cells(words).nth(position).zip(cells(rest).next());
    (is_same(own_end, rest_end) && next.is_none_or(|(a, b)| is_same(a, b))).then_some(position)
}
