//! The packed forest that a filled chart is, and counting its trees.

use num_bigint::BigUint;

use super::automaton::State;
use super::matching::Category;
use super::meter::{Halt, Meter, Store};
use super::productions::{Span, Symbol};
use crate::Count;

/// No item, phrase or link. As a position, it marks what has no words and so stands anywhere.
pub(super) const NONE: u32 = u32::MAX;

/// Items and phrases are in the order in which they were found. The first item has no children.
#[derive(Default)]
pub(super) struct Forest {
    pub items: Vec<Item>,
    pub links: Vec<Link>,
    pub phrases: Vec<Phrase>,
    pub ways: Vec<Way>,
    /// The phrases that are sentences.
    pub roots: Vec<u32>,
    /// A phrase with this much growth stands for the endless ones that would grow from it.
    pub most_growth: u32,
}

/// The first children of some phrases: an active edge, for all the rules of a state.
#[derive(Clone, Copy)]
pub(super) struct Item {
    pub state: State,
    pub start: u32,
    pub end: u32,
    /// The first of its links, each of which names the next.
    pub links: u32,
    /// In its first derivation, the child that has all its words, if one has.
    pub core: u32,
}

/// One way to make an item: a shorter item, and a phrase or, if [`NONE`], a word.
#[derive(Clone, Copy)]
pub(super) struct Link {
    pub before: u32,
    pub child: u32,
    pub next: u32,
}

/// A passive edge.
#[derive(Clone, Copy)]
pub(super) struct Phrase {
    pub symbol: Symbol,
    pub category: Category,
    pub start: u32,
    pub end: u32,
    /// The newest of its ways.
    pub ways: u32,
    pub core: u32,
    pub growth: u32,
}

/// One way to make a phrase: a rule, and the item that has all its children.
#[derive(Clone, Copy)]
pub(super) struct Way {
    pub item: u32,
    pub rule: u32,
    pub overlaps: bool,
    pub next: u32,
}

/// A link or a way, in the forest seen as a hypergraph. Its nodes are the items, then the phrases,
/// and last the top, above all the roots.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Branch {
    pub rule: u32,
    pub tails: [u32; 2],
}

/// The nodes under the top.
pub(super) struct Survey {
    /// Each after those below it, as far as cycles allow.
    pub order: Vec<u32>,
    pub has_cycle: bool,
    is_endless: bool,
}

/// How far a walk has come through a node's branches.
#[derive(Clone, Copy)]
struct Cursor {
    node: u32,
    next: u32,
}

impl Forest {
    pub fn clear(&mut self) {
        self.items.clear();
        self.links.clear();
        self.phrases.clear();
        self.ways.clear();
        self.roots.clear();
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.items[..])
            + size_of_val(&self.links[..])
            + size_of_val(&self.phrases[..])
            + size_of_val(&self.ways[..])
    }

    /// The core of an item that is first made from these two. Among wordless ones, it is the newest.
    pub fn core(&self, before: u32, child: u32, start: u32, end: u32) -> u32 {
        let before = &self.items[before as usize];
        let inherited = (before.end == end).then_some(before.core);
        let covers = (self.phrases.get(child as usize)).is_some_and(|child| child.start == start);
        let candidates = inherited.into_iter().chain(covers.then_some(child));
        (candidates.filter(|&core| core != NONE).max()).unwrap_or(NONE)
    }

    /// Puts the links of each of the newest items side by side. They are found far apart, and going
    /// through them so would miss the cache at every one.
    pub fn gather_links(&mut self, first_item: usize, first_link: usize) {
        let scattered = self.links.split_off(first_link);
        for item in &mut self.items[first_item..] {
            let mut next = std::mem::replace(&mut item.links, self.links.len() as u32);
            while next != NONE {
                let mut link = scattered[next as usize - first_link];
                next = link.next;
                if next != NONE {
                    link.next = self.links.len() as u32 + 1;
                }
                self.links.push(link);
            }
        }
    }

    pub fn top(&self) -> u32 {
        (self.items.len() + self.phrases.len()) as u32
    }

    pub fn branches(&self, node: u32) -> impl Iterator<Item = Branch> {
        let mut cursor = self.cursor(node);
        std::iter::from_fn(move || self.next_branch(&mut cursor))
    }

    fn phrase(&self, node: u32) -> Option<&Phrase> {
        (self.phrases).get((node as usize).checked_sub(self.items.len())?)
    }

    fn cursor(&self, node: u32) -> Cursor {
        let next = match self.items.get(node as usize) {
            Some(item) => item.links,
            None => self.phrase(node).map_or(0, |phrase| phrase.ways),
        };
        Cursor { node, next }
    }

    #[inline]
    fn next_branch(&self, cursor: &mut Cursor) -> Option<Branch> {
        let item_node = |item| if item == 0 { NONE } else { item };
        let phrase_node = |phrase: u32| phrase.saturating_add(self.items.len() as u32);
        let at = cursor.next as usize;
        let (rule, tails, next) = if (cursor.node as usize) < self.items.len() {
            let link = self.links.get(at)?;
            (
                NONE,
                [item_node(link.before), phrase_node(link.child)],
                link.next,
            )
        } else if cursor.node < self.top() {
            let way = self.ways.get(at)?;
            (way.rule, [item_node(way.item), NONE], way.next)
        } else {
            (
                NONE,
                [phrase_node(*self.roots.get(at)?), NONE],
                cursor.next + 1,
            )
        };
        cursor.next = next;
        Some(Branch { rule, tails })
    }

    pub fn survey(&self, meter: &mut Meter) -> Result<Survey, Halt> {
        #[derive(Clone, Copy, PartialEq)]
        enum Mark {
            New,
            Open,
            Done,
        }
        let mut marks = vec![Mark::New; self.top() as usize + 1];
        let (mut order, mut has_cycle) = (Vec::new(), false);
        let mut path = vec![self.cursor(self.top())];
        'path: while let Some(cursor) = path.last_mut() {
            let mut ahead = *cursor;
            while let Some(branch) = self.next_branch(&mut ahead) {
                for tail in branch.tails.into_iter().filter(|&tail| tail != NONE) {
                    let mark = &mut marks[tail as usize];
                    has_cycle |= *mark == Mark::Open;
                    if *mark == Mark::New {
                        *mark = Mark::Open;
                        path.push(self.cursor(tail));
                        continue 'path;
                    }
                }
                *cursor = ahead;
                meter.work(1)?;
            }
            marks[cursor.node as usize] = Mark::Done;
            order.push(cursor.node);
            path.pop();
        }
        let phrases = || order.iter().filter_map(|&node| self.phrase(node));
        let is_endless = has_cycle || phrases().any(|phrase| phrase.growth == self.most_growth);
        let ways = |phrase: &Phrase| {
            let way = |number: u32| self.ways.get(number as usize);
            std::iter::successors(way(phrase.ways), move |own| way(own.next))
        };
        if phrases().flat_map(ways).any(|way| way.overlaps) {
            return Err(Halt::Overlap);
        }
        Ok(Survey {
            order,
            has_cycle,
            is_endless,
        })
    }

    pub fn count(&self, survey: &Survey, meter: &mut Meter) -> Result<Count, Halt> {
        if survey.is_endless {
            return Ok(Count::INFINITE);
        }
        let mut counts = vec![0_u64; self.top() as usize + 1];
        for &node in &survey.order {
            let of = |tail: u32| counts.get(tail as usize).copied().unwrap_or(1);
            let sum = self.branches(node).try_fold(0_u64, |sum, branch| {
                sum.checked_add(of(branch.tails[0]).checked_mul(of(branch.tails[1]))?)
            });
            match sum {
                Some(sum) => counts[node as usize] = sum,
                None => return self.large_count(survey, meter),
            }
        }
        Ok(counts[self.top() as usize].into())
    }

    fn large_count(&self, survey: &Survey, meter: &mut Meter) -> Result<Count, Halt> {
        // All the numbers' digits are in one array, which starts with the 1 of a missing tail.
        let (mut digits, mut sum) = (vec![1_u64], Vec::new());
        let mut counts = vec![Span::default(); self.top() as usize + 1];
        for &node in &survey.order {
            sum.clear();
            for branch in self.branches(node) {
                let of = |tail: u32| counts.get(tail as usize).map_or(0..1, |span| span.range());
                let [a, b] = branch.tails.map(|tail| &digits[of(tail)]);
                add_product(&mut sum, a, b);
                meter.work(a.len() * b.len())?;
            }
            let length = sum
                .iter()
                .rposition(|&digit| digit != 0)
                .map_or(0, |last| last + 1);
            counts[node as usize] = Span::append(&mut digits, sum[..length].iter().copied());
            meter.weigh(Store::Readings, size_of_val(&digits[..]))?;
        }
        let bytes = Vec::from_iter(sum.iter().flat_map(|digit| digit.to_le_bytes()));
        Ok(Count::finite(BigUint::from_bytes_le(&bytes)))
    }
}

/// `sum += a * b`, lowest digits first. `BigUint` would allocate for each of the forest's links.
fn add_product(sum: &mut Vec<u64>, a: &[u64], b: &[u64]) {
    // A node has fewer than 2^64 branches, so one more digit holds every carry.
    sum.resize(sum.len().max(a.len() + b.len() + 1), 0);
    for (shift, &factor) in a.iter().enumerate() {
        let (low, high) = sum[shift..].split_at_mut(b.len());
        let mut carry = 0;
        for (digit, &other) in low.iter_mut().zip(b) {
            (*digit, carry) = factor.carrying_mul_add(other, *digit, carry);
        }
        for digit in high {
            let overflows;
            (*digit, overflows) = digit.overflowing_add(carry);
            if !overflows {
                break;
            }
            carry = 1;
        }
    }
}
