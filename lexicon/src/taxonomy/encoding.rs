//! The order on sorts, encoded so that no question walks the graph.
//!
//! The sorts are divided into chains. A new sort continues its parent's chain if the parent is the
//! last on it, and starts one otherwise, so along a chain a higher number means a lower sort. A
//! sort's code is a sparse vector: for each chain that reaches above it, the lowest sort there that
//! it lies below. Edges are never removed, so chains stay valid, and a new edge only adds to the
//! codes below it.

use std::sync::Arc;

use super::{Sort, Taxonomy};
use crate::Error;
use crate::sparse::{check_limit, sorted};

/// The most chains in one code. It bounds the memory of a pathological hierarchy; WordNet needs 30.
const MAX_CODE: usize = 4096;

/// In order of chain.
#[derive(Clone)]
pub(super) struct Code(Arc<[Sort]>);

#[derive(Clone)]
pub(super) struct Chain {
    last: Sort,
    /// The sorts with several parents whose codes have this chain. Only such a sort can be a highest
    /// one below two that are not comparable.
    joins: Option<Arc<Vec<Sort>>>,
}

impl Code {
    pub fn top() -> Self {
        Self(Arc::new([Taxonomy::TOP]))
    }

    fn on(&self, chain: u32) -> Option<Sort> {
        let slot = self.0.binary_search_by_key(&chain, |sort| sort.chain);
        slot.ok().map(|slot| self.0[slot])
    }

    fn chains(&self) -> impl Iterator<Item = u32> {
        self.0.iter().map(|sort| sort.chain)
    }

    /// The code of a sort that also lies below these.
    fn with(&self, others: &[Sort]) -> Result<Self, Error> {
        let mut lowest = [&self.0, others].concat();
        lowest.sort_by_key(|&sort| (sort.chain, std::cmp::Reverse(sort)));
        lowest.dedup_by_key(|sort| sort.chain);
        check_limit(
            lowest.len(),
            MAX_CODE,
            "separate lines of descent above a sort",
        )?;
        Ok(Self(lowest.into()))
    }
}

impl Chain {
    pub fn new(last: Sort) -> Self {
        Self { last, joins: None }
    }
}

impl Taxonomy {
    /// Whether `below` is `above` or lies below it.
    pub fn subsumes(&self, above: Sort, below: Sort) -> bool {
        let lowest = self.code(below).on(above.chain);
        lowest.is_some_and(|lowest| lowest >= above)
    }

    /// The highest sorts that lie below both, in the order of their making.
    pub fn glb(&self, a: Sort, b: Sort) -> Vec<Sort> {
        if self.subsumes(a, b) {
            return vec![b];
        } else if self.subsumes(b, a) {
            return vec![a];
        }
        let joins = |sort: Sort| {
            let chain = &self.chains[sort.chain as usize];
            chain.joins.as_ref().map_or(&[][..], |joins| joins)
        };
        let candidates = std::cmp::min_by_key(joins(a), joins(b), |joins| joins.len());
        let is_below_both = |&sort: &Sort| self.subsumes(a, sort) && self.subsumes(b, sort);
        let is_highest = |&sort: &Sort| !self.parents(sort).iter().any(is_below_both);
        sorted(
            candidates
                .iter()
                .copied()
                .filter(is_below_both)
                .filter(is_highest),
        )
    }

    /// The lowest sorts that lie above both, in the order of their making.
    pub fn lub(&self, a: Sort, b: Sort) -> Vec<Sort> {
        let other = self.code(b);
        let shared = |&sort: &Sort| Some(sort.min(other.on(sort.chain)?));
        let common: Vec<_> = self.code(a).0.iter().filter_map(shared).collect();
        let is_lowest = |&sort: &Sort| {
            !(common.iter()).any(|&other| other != sort && self.subsumes(sort, other))
        };
        sorted(common.iter().copied().filter(is_lowest))
    }

    fn code(&self, sort: Sort) -> &Code {
        &self.codes[sort.number as usize]
    }

    /// Puts a sort that is about to be made on a chain, and gives it a code.
    pub(super) fn encode_new(&mut self, parent: Sort) -> Result<Sort, Error> {
        let continues = self.chains[parent.chain as usize].last == parent;
        let sort = Sort {
            number: self.codes.len() as u32,
            chain: if continues {
                parent.chain
            } else {
                self.chains.len() as u32
            },
        };
        self.codes.push_back(self.code(parent).with(&[sort])?);
        match continues {
            true => self.chains[sort.chain as usize].last = sort,
            false => self.chains.push_back(Chain::new(sort)),
        }
        Ok(sort)
    }

    /// The codes that an edge would change.
    pub(super) fn codes_with_edge(
        &self,
        sort: Sort,
        parent: Sort,
    ) -> Result<Vec<(Sort, Code)>, Error> {
        let mut changed = rustc_hash::FxHashMap::default();
        let mut pending = vec![sort];
        while let Some(lower) = pending.pop() {
            if !self.subsumes(parent, lower) && !changed.contains_key(&lower) {
                changed.insert(lower, self.code(lower).with(&self.code(parent).0)?);
                pending.extend(self.children(lower));
            }
        }
        Ok(changed.into_iter().collect())
    }

    /// Brings the encoding up to date once `sort` has its new parent.
    pub(super) fn install_codes(&mut self, sort: Sort, codes: Vec<(Sort, Code)>) {
        if self.parents(sort).len() == 2 {
            self.note_join(sort, self.code(sort).chains().collect());
        }
        for (lower, code) in codes {
            if self.parents(lower).len() > 1 {
                let chains = code.chains();
                let new = chains.filter(|&chain| self.code(lower).on(chain).is_none());
                self.note_join(lower, new.collect());
            }
            self.codes[lower.number as usize] = code;
        }
    }

    fn note_join(&mut self, sort: Sort, chains: Vec<u32>) {
        for chain in chains {
            Arc::make_mut(self.chains[chain as usize].joins.get_or_insert_default()).push(sort);
        }
    }
}
