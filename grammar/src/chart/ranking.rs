//! Listing a forest's trees lazily, the most probable first, or else the smallest.
//!
//! This is the recursive enumeration of Jiménez and Marzal (2000), on a stack of its own. It needs
//! no care for cycles, since a tree's successor asks only about trees inside it.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;

use super::forest::{Branch, Forest, NONE, Survey};
use super::meter::{Halt, Meter, Store};
use super::productions::{Notation, Productions};

/// The cost of a rule whose probability is 0, which is finite so that sums can be compared.
const IMPOSSIBLE: f64 = 1e6;

pub(super) struct Ranking<'a> {
    forest: &'a Forest,
    productions: &'a Productions,
    /// For each node, its best tree.
    best: Vec<Option<Choice>>,
    /// For the nodes that have been asked for more.
    lists: FxHashMap<u32, List>,
    choices: usize,
    given: u32,
}

/// A tree: a branch, and the rank of the tree at each of its tails.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Choice {
    /// The bits of a number that is not negative, which sort as it does.
    cost: u64,
    branch: Branch,
    ranks: [u32; 2],
}

struct List {
    found: Vec<Choice>,
    candidates: BinaryHeap<Reverse<Choice>>,
    is_exhausted: bool,
}

impl<'a> Ranking<'a> {
    pub fn new(
        forest: &'a Forest,
        productions: &'a Productions,
        survey: &Survey,
        meter: &mut Meter,
    ) -> Result<Self, Halt> {
        let mut ranking = Self {
            forest,
            productions,
            best: vec![None; forest.top() as usize + 1],
            lists: FxHashMap::default(),
            choices: 0,
            given: 0,
        };
        while ranking.improve(&survey.order, meter)? && survey.has_cycle {}
        Ok(ranking)
    }

    /// Goes once over the nodes, and says whether any got a cheaper tree.
    fn improve(&mut self, order: &[u32], meter: &mut Meter) -> Result<bool, Halt> {
        let mut has_improved = false;
        for &node in order {
            let mut work = 0;
            let branches = self.forest.branches(node).inspect(|_| work += 1);
            let new = branches.filter_map(|b| self.choice(b, [0, 0])).min();
            let best = &mut self.best[node as usize];
            if new.is_some_and(|new| best.is_none_or(|old| new.cost < old.cost)) {
                (*best, has_improved) = (new, true);
            }
            meter.work(work)?;
        }
        Ok(has_improved)
    }

    /// The rules of the next tree, parents before children.
    pub fn next(&mut self, meter: &mut Meter) -> Result<Option<Vec<u32>>, Halt> {
        let top = self.forest.top();
        if self.given > 0 {
            self.lengthen(top, meter)?;
        }
        let Some(first) = self.tree(top, self.given) else {
            return Ok(None);
        };
        self.given += 1;
        let (mut rules, mut pending) = (Vec::new(), vec![first]);
        while let Some(Choice { branch, ranks, .. }) = pending.pop() {
            rules.extend((branch.rule != NONE).then_some(branch.rule));
            pending.extend(
                [1, 0]
                    .map(|n| self.tree(branch.tails[n], ranks[n]))
                    .iter()
                    .flatten(),
            );
            meter.step(1)?;
            meter.weigh(Store::Readings, size_of_val(&rules[..]))?;
        }
        Ok(Some(rules))
    }

    fn tree(&self, node: u32, rank: u32) -> Option<Choice> {
        match rank {
            0 => *self.best.get(node as usize)?,
            _ => self.lists.get(&node)?.found.get(rank as usize).copied(),
        }
    }

    fn choice(&self, branch: Branch, ranks: [u32; 2]) -> Option<Choice> {
        let mut cost = match (branch.rule, self.productions.notation) {
            (NONE, _) => 0.0,
            (rule, Notation::Pcfg) => {
                (self.productions.rule(rule).probability.ln().abs()).min(IMPOSSIBLE)
            }
            _ => 1.0,
        };
        for (tail, rank) in branch.tails.into_iter().zip(ranks) {
            if tail != NONE {
                cost += f64::from_bits(self.tree(tail, rank)?.cost);
            }
        }
        Some(Choice {
            cost: cost.to_bits(),
            branch,
            ranks,
        })
    }

    /// Finds one more of a node's trees, if it has one.
    fn lengthen(&mut self, node: u32, meter: &mut Meter) -> Result<(), Halt> {
        let mut pending = vec![node];
        while let Some(&node) = pending.last() {
            let Some(last) = self.last_tree(node) else {
                pending.pop();
                continue;
            };
            // The first rank rises only while the second is 0, so each pair is reached once.
            let sides =
                (usize::from(last.ranks[1] > 0)..2).filter(|&n| last.branch.tails[n] != NONE);
            let lacking = sides.clone().find(|&n| {
                let tail = last.branch.tails[n];
                self.tree(tail, last.ranks[n] + 1).is_none()
                    && self.lists.get(&tail).is_none_or(|list| !list.is_exhausted)
            });
            if let Some(side) = lacking {
                pending.push(last.branch.tails[side]);
                continue;
            }
            let successors = Vec::from_iter(sides.filter_map(|side| {
                let mut ranks = last.ranks;
                ranks[side] += 1;
                self.choice(last.branch, ranks).map(Reverse)
            }));
            self.choices += successors.len();
            let list = self.lists.get_mut(&node).expect("it has a last tree");
            list.candidates.extend(successors);
            match list.candidates.pop() {
                Some(Reverse(next)) => list.found.push(next),
                None => list.is_exhausted = true,
            }
            pending.pop();
            meter.step(1)?;
            meter.weigh(Store::Readings, self.choices * size_of::<Choice>())?;
        }
        Ok(())
    }

    /// The worst of a node's trees so far, unless it is known to have no more.
    fn last_tree(&mut self, node: u32) -> Option<Choice> {
        if !self.lists.contains_key(&node) {
            let best = self.best[node as usize]?;
            let others = self.forest.branches(node).filter(|&b| b != best.branch);
            let list = List {
                found: vec![best],
                candidates: others
                    .filter_map(|b| self.choice(b, [0, 0]).map(Reverse))
                    .collect(),
                is_exhausted: false,
            };
            self.choices += 4 + list.candidates.len();
            self.lists.insert(node, list);
        }
        let list = &self.lists[&node];
        list.found.last().copied().filter(|_| !list.is_exhausted)
    }
}
