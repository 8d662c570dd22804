//! The rules as a deterministic automaton over the categories of a phrase's children.
//!
//! A state stands for every rule that fits the children so far, each with the values of its
//! variables. States are made on demand and kept, so a unification is done once however many places
//! call for it. Since a sequence of children leads to one state, rules that come to the same thing
//! meet there, and give one reading. Without features, the states are just the rules' prefixes.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::matching::{Category, ENTRY_BYTES, Interned, Matcher};
use super::meter::{Halt, Meter, Store};
use super::productions::{Notation, Productions, Span, Symbol};
use crate::features::Cell;

pub(super) type State = u32;

/// The state before any child, which is also the empty prefix.
pub(super) const INITIAL: State = 0;

/// A rule's rank, and its match.
type Member = (u32, u32);

pub(super) struct Automaton {
    pub productions: Arc<Productions>,
    pub matcher: Matcher,
    /// A prefix, and those of its rules that fit, in order.
    states: Interned<(u32, Box<[Member]>)>,
    outcomes: Vec<Outcomes>,
    transitions: FxHashMap<(State, u32, Category), Option<State>>,
    completions: Vec<Completion>,
    extensions: Vec<u32>,
    bytes: usize,
}

#[derive(Clone, Copy, Default)]
struct Outcomes {
    completions: Span,
    extensions: Span,
}

/// A rule that ends in some state, and the category that it makes.
#[derive(Clone, Copy)]
pub(super) struct Completion {
    pub rule: u32,
    pub symbol: Symbol,
    pub category: Category,
    /// Whether, in a DCG, the words around the phrase may make another rule come to the same.
    pub overlaps: bool,
}

impl Automaton {
    pub fn new(productions: &Arc<Productions>) -> Self {
        let mut automaton = Self {
            productions: Arc::clone(productions),
            matcher: Matcher::new(productions),
            states: Interned::default(),
            outcomes: Vec::new(),
            transitions: FxHashMap::default(),
            completions: Vec::new(),
            extensions: Vec::new(),
            bytes: 0,
        };
        if productions.has_features() {
            let complete = productions.index.prefix(INITIAL).complete;
            let members = automaton.fresh_members(complete);
            automaton.state(INITIAL, members);
        } else {
            automaton.adopt_prefixes();
        }
        automaton
    }

    /// Of rules that are the same, the first of the most probable stands for all.
    fn adopt_prefixes(&mut self) {
        let (productions, index) = (&*self.productions, &self.productions.index);
        self.extensions.extend(0..index.prefixes.len() as u32);
        let mut rules = Vec::new();
        for prefix in &index.prefixes {
            let head = |rule: u32| productions.rule(rule).head.symbol;
            let probability = |rule: u32| productions.rule(rule).probability;
            rules.extend_from_slice(&index.ranked[prefix.complete.range()]);
            rules.sort_by(|&a, &b| {
                (head(a).cmp(&head(b))).then_with(|| probability(b).total_cmp(&probability(a)))
            });
            rules.dedup_by_key(|rule| head(*rule));
            let completions = rules.drain(..).map(|rule| Completion {
                rule,
                symbol: head(rule),
                category: head(rule).index() as u32,
                overlaps: false,
            });
            self.outcomes.push(Outcomes {
                completions: Span::append(&mut self.completions, completions),
                extensions: prefix.extensions,
            });
        }
    }

    pub fn bytes(&self) -> usize {
        self.bytes + self.matcher.bytes
    }

    pub fn prefix(&self, state: State) -> u32 {
        let known = self.states.get_index(state as usize);
        known.map_or(state, |&(prefix, _)| prefix)
    }

    pub fn completions(&self, state: State) -> &[Completion] {
        &self.completions[self.outcomes[state as usize].completions.range()]
    }

    /// The longer prefixes that a state's rules have. Those of [`INITIAL`] are not listed.
    pub fn extensions(&self, state: State) -> &[u32] {
        &self.extensions[self.outcomes[state as usize].extensions.range()]
    }

    /// The rules that a state stands for, each with the values of its variables.
    pub fn members(&self, state: State) -> Vec<(u32, &[Cell])> {
        let index = &self.productions.index;
        let Some((_, members)) = self.states.get_index(state as usize) else {
            let prefix = index.prefix(state);
            let ranks = if state == INITIAL {
                prefix.complete
            } else {
                prefix.ranks
            };
            return Vec::from_iter(
                index.ranked[ranks.range()]
                    .iter()
                    .map(|&rule| (rule, &[][..])),
            );
        };
        let member = |&(_, own): &Member| (self.matcher.get(own).rule, self.matcher.bindings(own));
        members.iter().map(member).collect()
    }

    /// The state after one more child, which takes the state's prefix to `extension`.
    #[inline]
    pub fn advance(
        &mut self,
        state: State,
        extension: u32,
        child: Category,
        meter: &mut Meter,
    ) -> Result<Option<State>, Halt> {
        if self.states.is_empty() {
            return Ok(Some(extension));
        }
        match self.transitions.get(&(state, extension, child)) {
            Some(&known) => Ok(known),
            None => self.add_transition(state, extension, child, meter),
        }
    }

    fn add_transition(
        &mut self,
        state: State,
        extension: u32,
        child: Category,
        meter: &mut Meter,
    ) -> Result<Option<State>, Halt> {
        let ranks = self.productions.index.prefix(extension).ranks;
        let members = match state {
            INITIAL => self.fresh_members(ranks),
            _ => {
                let members = &self.states[state as usize].1;
                let place = |rank| members.partition_point(|member| member.0 < rank);
                members[place(ranks.start)..place(ranks.end)].to_vec()
            }
        };
        let mut survivors = Vec::new();
        for (rank, before) in members {
            survivors.extend(
                self.matcher
                    .step(before, child, meter)?
                    .map(|after| (rank, after)),
            );
        }
        let next = (!survivors.is_empty()).then(|| self.state(extension, survivors));
        self.transitions.insert((state, extension, child), next);
        self.bytes += ENTRY_BYTES;
        meter.weigh(Store::Automaton, self.bytes())?;
        Ok(next)
    }

    fn fresh_members(&mut self, ranks: Span) -> Vec<Member> {
        let member = |rank: u32| {
            (
                rank,
                self.matcher
                    .begin(self.productions.index.ranked[rank as usize]),
            )
        };
        (ranks.start..ranks.end).map(member).collect()
    }

    fn state(&mut self, prefix: u32, members: Vec<Member>) -> State {
        let (state, is_new) = self.states.insert_full((prefix, members.as_slice().into()));
        if is_new {
            let productions = Arc::clone(&self.productions);
            let index = &productions.index;
            let Span { start, end } = index.prefix(prefix).extensions;
            let is_alive = |&extension: &u32| {
                let ranks = index.prefix(extension).ranks;
                let first = members.partition_point(|member| member.0 < ranks.start);
                members
                    .get(first)
                    .is_some_and(|member| member.0 < ranks.end)
            };
            let extensions = Span::append(&mut self.extensions, (start..end).filter(is_alive));
            let complete = index.prefix(prefix).complete.range();
            let complete =
                (members.iter()).filter(|member| complete.contains(&(member.0 as usize)));
            let completions = self.complete(complete.map(|member| member.1).collect());
            self.bytes +=
                2 * ENTRY_BYTES + size_of_val(&members[..]) + size_of_val(&completions[..]);
            self.outcomes.push(Outcomes {
                completions: Span::append(&mut self.completions, completions),
                extensions,
            });
        }
        state as State
    }

    /// What some finished matches make. Of those that are the same rule once their variables have
    /// their values, the first stands for all.
    fn complete(&mut self, finished: Vec<u32>) -> Vec<Completion> {
        let mut all = Vec::from_iter(finished.iter().map(|&one| (self.completion(one), one)));
        all.sort_by_key(|(completion, _)| completion.symbol);
        let mut completions = Vec::new();
        for group in all.chunk_by(|a, b| a.0.symbol == b.0.symbol) {
            if let [(only, _)] = group {
                completions.push(*only);
                continue;
            }
            let (mut instances, first) = (Interned::default(), completions.len());
            for &(completion, finished) in group {
                if instances.insert(self.matcher.instance(finished)) {
                    completions.push(completion);
                }
            }
            if self.productions.notation == Notation::Dcg && self.matcher.any_unify(&instances) {
                (completions[first..].iter_mut()).for_each(|completion| completion.overlaps = true);
            }
        }
        completions
    }

    fn completion(&mut self, finished: u32) -> Completion {
        let rule = self.matcher.get(finished).rule;
        Completion {
            rule,
            symbol: self.productions.rule(rule).head.symbol,
            category: self.matcher.result(finished),
            overlaps: false,
        }
    }
}
