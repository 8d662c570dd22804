//! Choosing a predicate's clauses by a decision tree that grows on demand.
//!
//! Each switch looks at one place in the call: an argument, its type, its first argument (which is
//! the next word of a DCG's input), or the next word of the hidden stream. A branch is worked out
//! when a call first takes it, so a predicate is indexed for just the ways it is used.

use std::sync::{Arc, OnceLock};

use rustc_hash::FxHashMap;

use super::{ClauseId, Code, CodeAddress, Register, Types};
use crate::term::{Cell, Heap, Tag};

/// A place in a call that an index can look at. Places are tried in this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub(crate) struct Probe(u16);

impl Probe {
    // The low two bits say what is looked at, and the others in which argument.
    const KEY: u16 = 0;
    const KEY_INSIDE: u16 = 1;
    const TYPE: u16 = 2;

    const FIRST: Self = Self(0);
    /// The stream counts as an argument beyond all others.
    pub const STREAM_WORD: Self = Self::inside_argument(8 * Register::MAX_ARITY);

    pub fn argument(index: usize) -> Self {
        Self((index as u16) << 2 | Self::KEY)
    }

    pub const fn inside_argument(index: usize) -> Self {
        Self((index as u16) << 2 | Self::KEY_INSIDE)
    }

    pub fn type_of_argument(index: usize) -> Self {
        Self((index as u16) << 2 | Self::TYPE)
    }

    /// The key of the term at this place, unless it is unbound.
    #[inline(always)]
    pub fn key(self, heap: &Heap, arguments: &[Cell], stream: Cell) -> Option<Cell> {
        let term = heap.view(*arguments.get(usize::from(self.0 >> 2)).unwrap_or(&stream));
        if self.0 & 3 == Self::KEY {
            term.key()
        } else if self.0 & 3 == Self::TYPE {
            (!term.is_variable()).then(|| Types::of(term).key())
        } else if term.functor().is_some_and(|functor| functor.arity() > 0) {
            term.argument(0).key()
        } else {
            term.key()
        }
    }

    /// The keys that meet a demand at this place. A type test may accept several.
    fn keys_meeting(self, demanded: Cell) -> impl Iterator<Item = Cell> {
        let is_type = self.0 & 3 == Self::TYPE;
        let types = is_type.then(|| Types::keys_within(demanded));
        types
            .into_iter()
            .flatten()
            .chain((!is_type).then_some(demanded))
    }
}

/// What a clause demands of one place in the call.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Demand {
    pub probe: Probe,
    pub key: Cell,
    /// Whether the head makes the demand, and not the first goals of the body.
    pub in_head: bool,
}

/// The clauses that may match a call, in order.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Candidates {
    pub first: CodeAddress,
    pub rest: Option<CandidatesId>,
}

impl Candidates {
    const NONE: Self = Self {
        first: CodeAddress::FAIL,
        rest: None,
    };
}

/// A choice point's handle on the candidates that are left.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) struct CandidatesId(u32);

/// Lists of candidates. It only grows, so machines on any thread add to it as they go.
#[derive(Default)]
pub(crate) struct CandidatePool(boxcar::Vec<Candidates>);

impl CandidatePool {
    #[inline]
    pub fn get(&self, id: CandidatesId) -> Candidates {
        self.0[id.0 as usize]
    }

    fn list(&self, addresses: impl DoubleEndedIterator<Item = CodeAddress>) -> Candidates {
        let link = |rest: Option<Candidates>, first| {
            let rest = rest.map(|rest| CandidatesId(self.0.push(rest) as u32));
            Some(Candidates { first, rest })
        };
        addresses.rev().fold(None, link).unwrap_or(Candidates::NONE)
    }
}

/// A node of the decision tree.
pub(crate) struct Index {
    plan: OnceLock<Plan>,
    /// The clauses that demand the key which leads here.
    keyed: Box<[ClauseId]>,
    /// The clauses that demand nothing of that place, shared with the other branches.
    open: Arc<[ClauseId]>,
    /// The first place that no switch above has looked at.
    next_probe: Probe,
}

enum Plan {
    Try(Candidates),
    Switch(Box<Switch>),
}

struct Switch {
    probe: Probe,
    cases: Cases,
    other: Index,
    unbound: Index,
}

enum Cases {
    Few(Box<[(Cell, Index)]>),
    Many(FxHashMap<Cell, u32>, Box<[(Cell, Index)]>),
}

/// Up to this many keys, scanning beats hashing.
const FEW: usize = 6;

impl Index {
    pub fn new(clauses: &[ClauseId]) -> Self {
        Self::node(Vec::new(), clauses.into(), Probe::FIRST)
    }

    /// The clauses that a call with these arguments may match.
    #[inline(always)]
    pub fn select(&self, code: &Code, heap: &Heap, arguments: &[Cell], stream: Cell) -> Candidates {
        let mut node = self;
        loop {
            let switch = match node.plan.get_or_init(|| node.make_plan(code)) {
                Plan::Try(candidates) => return *candidates,
                Plan::Switch(switch) => switch,
            };
            node = match switch.probe.key(heap, arguments, stream) {
                Some(key) => switch.cases.get(key).unwrap_or(&switch.other),
                None => &switch.unbound,
            };
        }
    }

    fn node(keyed: Vec<ClauseId>, open: Arc<[ClauseId]>, next_probe: Probe) -> Self {
        Self {
            plan: OnceLock::new(),
            keyed: keyed.into(),
            open,
            next_probe,
        }
    }

    #[cold]
    fn make_plan(&self, code: &Code) -> Plan {
        let mut clauses = [&self.keyed[..], &self.open[..]].concat();
        // Clauses are numbered in the order of loading, and this sort merges the two runs.
        clauses.sort();
        let Some(probe) = telling_probe(code, &clauses, self.next_probe) else {
            let addresses = clauses.iter().map(|&clause| code.entry_address(clause));
            return Plan::Try(code.candidates.list(addresses));
        };

        let mut numbers = FxHashMap::default();
        let mut keyed: Vec<(Cell, Vec<ClauseId>)> = Vec::new();
        let mut open = Vec::new();
        for &clause in &clauses {
            let Some(demanded) = code[clause].demand(probe) else {
                open.push(clause);
                continue;
            };
            for key in probe.keys_meeting(demanded) {
                let number = *numbers.entry(key).or_insert_with(|| {
                    keyed.push((key, Vec::with_capacity(1)));
                    keyed.len() as u32 - 1
                });
                keyed[number as usize].1.push(clause);
            }
        }

        let (open, next_probe): (Arc<[ClauseId]>, _) = (open.into(), Probe(probe.0 + 1));
        let branch = |keyed| Self::node(keyed, Arc::clone(&open), next_probe);
        let cases: Box<[_]> = keyed
            .into_iter()
            .map(|(key, keyed)| (key, branch(keyed)))
            .collect();
        Plan::Switch(Box::new(Switch {
            probe,
            cases: if cases.len() <= FEW {
                Cases::Few(cases)
            } else {
                Cases::Many(numbers, cases)
            },
            other: branch(Vec::new()),
            unbound: Self::node(Vec::new(), clauses.into(), next_probe),
        }))
    }
}

impl Cases {
    #[inline(always)]
    fn get(&self, key: Cell) -> Option<&Index> {
        debug_assert!(!key.is(Tag::Reference));
        let (_, node) = match self {
            Self::Few(cases) => cases.iter().find(|(known, _)| *known == key)?,
            Self::Many(numbers, cases) => &cases[*numbers.get(&key)? as usize],
        };
        Some(node)
    }
}

/// The first place, from `from` on, where the clauses do not all demand the same.
fn telling_probe(code: &Code, clauses: &[ClauseId], from: Probe) -> Option<Probe> {
    let (&first, rest) = clauses.split_first()?;
    let differences = rest.iter().flat_map(|&clause| {
        let unshared = move |one: ClauseId, other: ClauseId| {
            let demands = code[one].demands.iter();
            demands.filter(move |demand| code[other].demand(demand.probe) != Some(demand.key))
        };
        unshared(first, clause).chain(unshared(clause, first))
    });
    differences
        .map(|demand| demand.probe)
        .filter(|&probe| probe >= from)
        .min()
}
