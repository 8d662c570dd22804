//! The fewest edits that make a sentence parse.
//!
//! Single edits are tried from the likeliest on. If none does it, the few that take analysis
//! furthest are edited again.

use rustc_hash::FxHashSet;

use super::{Analyst, Budget, Case, Edit, Frontier, Repair, words};
use crate::tokens::Tokens;

const MOST_EDITS: usize = 3;
const MOST_REPAIRS: usize = 5;

/// How many different words are shown in one place.
const MOST_ALIKE: usize = 2;

/// How many sentences that still fail are edited again, and among how many they are chosen.
const BEAM: usize = 3;
const MOST_FOLLOWED: usize = 60;

/// Only so many words before the one where analysis stuck are edited.
const REACH: usize = 12;

/// A sentence in the making.
#[derive(Clone)]
struct Draft {
    /// Each word, and whether a space comes before it.
    words: Vec<(String, bool)>,
    edits: Vec<Edit>,
    /// How unlikely its edits are.
    cost: usize,
    /// The index of the first word after the last edit.
    after: usize,
}

/// What to do at some index.
#[derive(Clone, Copy)]
enum Change<'w> {
    Replace(&'w str),
    Insert(&'w str),
    Delete,
    Swap,
}

struct Search<'a, A> {
    case: &'a Case<'a>,
    analyst: &'a mut A,
    sample: Vec<&'a str>,
    seen: FxHashSet<String>,
    found: Vec<Draft>,
}

pub(super) fn search(
    case: &Case,
    analyst: &mut impl Analyst,
    frontier: Frontier,
    budget: &mut Budget,
) -> Vec<Repair> {
    let word = |token: &crate::tokens::Token| (token.written.clone(), token.stands_apart);
    let first = Draft {
        words: case.tokens.0.iter().map(word).collect(),
        edits: Vec::new(),
        cost: 0,
        after: 0,
    };
    let mut search = Search {
        case,
        analyst,
        sample: words::sample(case.grammar),
        seen: FxHashSet::from_iter([first.text()]),
        found: Vec::new(),
    };
    let mut level = vec![(first, frontier)];
    for edits in 1..=MOST_EDITS {
        let mut failed = Vec::new();
        budget.share(if edits == MOST_EDITS { 100 } else { 60 }, |budget| {
            for (draft, frontier) in &level {
                let likely = search.likely(draft, frontier);
                let left = draft.words.len().saturating_sub(frontier.reached);
                let others = search.try_all(likely, budget).into_iter();
                failed.extend(others.take(MOST_FOLLOWED).map(|other| (other, left)));
            }
            for (draft, frontier) in &level {
                budget.share(50, |budget| search.try_anything(draft, frontier, budget));
            }
        });
        if !search.found.is_empty() || edits == MOST_EDITS {
            break;
        }
        level = budget.share(40, |budget| search.most_promising(failed, budget));
    }
    (search.found).sort_by_key(|draft| (draft.cost, draft.after));
    let repair = |draft: Draft| Repair {
        text: draft.text(),
        edits: draft.edits,
    };
    (search.found.into_iter().take(MOST_REPAIRS).map(repair)).collect()
}

impl<A: Analyst> Search<'_, A> {
    /// Other forms of the words, expected words where analysis stuck, and slips of order.
    fn likely(&self, draft: &Draft, frontier: &Frontier) -> Vec<Draft> {
        let (stuck, mut drafts) = (frontier.reached, Vec::new());
        for at in (stuck.saturating_sub(REACH)..draft.words.len().min(stuck + 2)).rev() {
            let relatives = words::relatives(self.case.grammar, &draft.words[at].0);
            let related = |word| draft.changed(at, Change::Replace(word), Some(1));
            drafts.extend(relatives.into_iter().filter_map(related));
            drafts.extend(draft.changed(at, Change::Delete, None));
            drafts.extend(draft.changed(at, Change::Swap, None));
        }
        // Which words a goal would take is found out by trying them.
        let is_small = !frontier.categories.is_empty() && self.sample.len() <= MOST_FOLLOWED / 2;
        let others = self.sample.iter().copied().filter(|_| is_small);
        for word in frontier.words.iter().map(String::as_str).chain(others) {
            drafts.extend(draft.changed(stuck, Change::Replace(word), None));
            drafts.extend(draft.changed(stuck, Change::Insert(word), None));
        }
        drafts.sort_by_key(|draft| draft.cost);
        drafts
    }

    /// Any word at any place. Once there is a repair, only small changes of spelling are wanted.
    fn try_anything(&mut self, draft: &Draft, frontier: &Frontier, budget: &mut Budget) {
        let places = (frontier.reached.saturating_sub(REACH)..=frontier.reached).rev();
        for index in 0..self.sample.len() {
            if self.found.len() >= MOST_ALIKE || budget.is_spent() {
                return;
            }
            let changes = [Change::Insert, Change::Replace].map(|own| own(self.sample[index]));
            let at_place = |at| changes.map(|change| draft.changed(at, change, None));
            let drafts = places.clone().flat_map(at_place).flatten();
            let best = self.found.iter().map(|own| own.cost).min();
            let drafts = drafts.filter(|own| best.is_none_or(|best| own.cost <= best));
            self.try_all(drafts.collect(), budget);
        }
    }

    /// Keeps the drafts that parse, and gives those that do not.
    fn try_all(&mut self, drafts: Vec<Draft>, budget: &mut Budget) -> Vec<Draft> {
        let mut failed = Vec::new();
        for draft in drafts {
            let is_alike = |own: &&Draft| {
                let kind = |draft: &Draft| draft.edits.last().map(std::mem::discriminant);
                own.after == draft.after && kind(own) == kind(&draft)
            };
            if self.found.len() >= MOST_REPAIRS || budget.is_spent() {
                break;
            }
            if self.found.iter().filter(is_alike).count() >= MOST_ALIKE
                || !self.seen.insert(draft.text())
            {
                continue;
            }
            let tokens = self.tokens(&draft);
            match budget.share(50, |budget| self.analyst.parses(&tokens, budget)) {
                true => self.found.push(draft),
                false => failed.push(draft),
            }
        }
        failed
    }

    /// The drafts whose edit analysis gets past, with no more words left than before it.
    fn most_promising(
        &mut self,
        failed: Vec<(Draft, usize)>,
        budget: &mut Budget,
    ) -> Vec<(Draft, Frontier)> {
        let mut ranked = Vec::new();
        for (draft, left_before) in failed {
            let Some(frontier) = self.analyst.frontier(&self.tokens(&draft), budget) else {
                continue;
            };
            let left = draft.words.len().saturating_sub(frontier.reached);
            let has_grown = matches!(draft.edits.last(), Some(Edit::Insert(_)));
            if frontier.reached >= draft.after && left < left_before + usize::from(has_grown) {
                ranked.push(((left, draft.cost), draft, frontier));
            }
        }
        ranked.sort_by_key(|own| own.0);
        let best = ranked.into_iter().take(BEAM);
        best.map(|(_, draft, frontier)| (draft, frontier)).collect()
    }

    fn tokens(&self, draft: &Draft) -> Tokens {
        let vocabulary = self.case.grammar.vocabulary();
        Tokens::new(&draft.text(), vocabulary, self.case.ignore_case)
    }
}

impl Draft {
    /// The costs of an edit. A replacement costs less where it keeps most of the letters.
    const SWAP: usize = 3;
    const INSERT: usize = 4;
    const DELETE: usize = 5;
    const REPLACE: usize = 6;

    fn changed(&self, at: usize, change: Change, cost: Option<usize>) -> Option<Self> {
        let word = |at: usize| self.words.get(at).map(|(word, _)| word.clone());
        let is_spaced = self.words.first().is_none_or(|(_, is_apart)| *is_apart);
        let mut words = self.words.clone();
        let (edit, own_cost, after) = match change {
            Change::Replace(new) => {
                let old = word(at).filter(|old| !old.eq_ignore_ascii_case(new))?;
                let slips = strsim::osa_distance(&old.to_lowercase(), new);
                let is_near = 2 * slips <= old.len().max(new.len()).min(6);
                words[at] = (new.to_owned(), is_spaced);
                let cost = if is_near { slips } else { Self::REPLACE };
                (Edit::Replace(old, new.to_owned()), cost, at + 1)
            }
            Change::Insert(new) if at <= words.len() => {
                words.insert(at, (new.to_owned(), is_spaced));
                (Edit::Insert(new.to_owned()), Self::INSERT, at + 1)
            }
            Change::Delete if words.len() > 1 => {
                let edit = Edit::Delete(word(at)?);
                let (_, was_apart) = words.remove(at);
                if let Some((next, is_apart)) = words.get_mut(at) {
                    *is_apart |= was_apart && (at == 0 || next.contains(char::is_alphanumeric));
                }
                (edit, Self::DELETE, at)
            }
            Change::Swap => {
                let (first, second) = (word(at)?, word(at + 1)?);
                (words[at], words[at + 1]) =
                    ((second.clone(), is_spaced), (first.clone(), is_spaced));
                (Edit::Swap(first, second), Self::SWAP, at + 2)
            }
            _ => return None,
        };
        Some(Self {
            words,
            edits: [&self.edits[..], &[edit]].concat(),
            cost: self.cost + cost.unwrap_or(own_cost),
            after,
        })
    }

    fn text(&self) -> String {
        let mut text = String::new();
        for (word, is_apart) in &self.words {
            text.extend((*is_apart && !text.is_empty()).then_some(' '));
            text.push_str(word);
        }
        text
    }
}
