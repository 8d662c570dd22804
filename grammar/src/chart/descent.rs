//! The top-down strategies for productions, which search as Prolog would over the same rules.

use std::collections::VecDeque;

use super::automaton::{Automaton, INITIAL, State};
use super::forest::NONE;
use super::matching::{Category, WORD};
use super::meter::{Halt, Meter, Store};
use super::productions::Symbol;
use crate::Strategy;

/// Deepening allows one more rule a round up to this many, and then half as many again.
const FINE_DEPTH: u32 = 64;

pub(super) struct Descent<'a> {
    automaton: &'a mut Automaton,
    words: &'a [Symbol],
    strategy: Strategy,
    /// For each category, its rules.
    alternatives: &'a [Vec<u32>],
    /// The cells of the branches' lists: a value, and the next cell.
    cells: Vec<(u32, u32)>,
    branches: VecDeque<Branch>,
    /// How many rules a derivation could have in the last round, and in this one.
    bounds: [u32; 2],
    has_cut_off: bool,
}

#[derive(Clone, Copy)]
struct Branch {
    /// The list of the matches that are under way, innermost first.
    matches: u32,
    /// The list of the rules that have been used, last first, and its length.
    rules: u32,
    depth: u32,
    position: u32,
    /// Which of its category's rules is to be tried next.
    alternative: u32,
    /// How many cells there were when it was set aside.
    cells: u32,
}

impl<'a> Descent<'a> {
    pub fn new(
        automaton: &'a mut Automaton,
        alternatives: &'a [Vec<u32>],
        words: &'a [Symbol],
        strategy: Strategy,
    ) -> Self {
        let bound = if strategy == Strategy::Deepening {
            1
        } else {
            u32::MAX
        };
        let mut descent = Self {
            automaton,
            words,
            strategy,
            alternatives,
            cells: Vec::new(),
            branches: VecDeque::new(),
            bounds: [0, bound],
            has_cut_off: false,
        };
        descent.begin_round();
        descent
    }

    fn begin_round(&mut self) {
        let goal = self
            .automaton
            .matcher
            .begin(self.automaton.productions.goal_number());
        self.cells = vec![(goal, NONE)];
        self.branches.push_back(Branch {
            matches: 0,
            rules: NONE,
            depth: 0,
            position: 0,
            alternative: 0,
            cells: 1,
        });
    }

    /// The rules of the next reading, parents before children.
    pub fn next(&mut self, meter: &mut Meter) -> Result<Option<Vec<u32>>, Halt> {
        loop {
            let Some(branch) = self.take_branch() else {
                if !std::mem::take(&mut self.has_cut_off) {
                    return Ok(None);
                }
                let bound = self.bounds[1];
                let stride = if bound < FINE_DEPTH { 1 } else { bound / 2 };
                self.bounds = [bound, bound.saturating_add(stride)];
                self.begin_round();
                continue;
            };
            let bytes = size_of_val(&self.cells[..]) + self.branches.len() * size_of::<Branch>();
            meter.weigh(Store::Automaton, self.automaton.bytes())?;
            meter.weigh(Store::Search, bytes)?;
            if let Some(solved) = self.pursue(branch, meter)?
                && solved.depth > self.bounds[0]
            {
                let cell = |number: u32| self.cells.get(number as usize);
                let cells = std::iter::successors(cell(solved.rules), |own| cell(own.1));
                let mut rules = Vec::from_iter(cells.map(|own| own.0));
                rules.reverse();
                if self.is_reading(&rules, meter)? {
                    return Ok(Some(rules));
                }
            }
        }
    }

    fn take_branch(&mut self) -> Option<Branch> {
        if self.strategy == Strategy::BreadthFirst {
            return self.branches.pop_front();
        }
        let branch = self.branches.pop_back()?;
        self.cells.truncate(branch.cells as usize);
        Some(branch)
    }

    /// Follows a branch until it fails, ends, or has chosen a rule. Gives it if it has ended.
    fn pursue(&mut self, mut branch: Branch, meter: &mut Meter) -> Result<Option<Branch>, Halt> {
        loop {
            meter.step(1)?;
            let (mut number, mut outer) = self.cells[branch.matches as usize];
            let (own, productions) = (
                self.automaton.matcher.get(number),
                &self.automaton.productions,
            );
            let next = productions
                .body(productions.rule(own.rule))
                .get(own.dot as usize);
            let word = self.words.get(branch.position as usize);
            let child = match next.map(|part| part.symbol) {
                Some(symbol) if word == Some(&symbol) => WORD,
                Some(symbol) if symbol.is_word() => return Ok(None),
                Some(symbol) => return self.choose(branch, symbol, meter).map(|()| None),
                None if outer == NONE => return Ok(word.is_none().then_some(branch)),
                None => {
                    let category = self.automaton.matcher.result(number);
                    (number, outer) = self.cells[outer as usize];
                    category
                }
            };
            branch.position += u32::from(child == WORD);
            let Some(advanced) = self.automaton.matcher.step(number, child, meter)? else {
                return Ok(None);
            };
            branch.matches = self.cons(advanced, outer);
        }
    }

    /// Starts on the next rule for a category, and sets the others aside.
    fn choose(&mut self, branch: Branch, symbol: Symbol, meter: &mut Meter) -> Result<(), Halt> {
        let rules = &self.alternatives[symbol.index()][branch.alternative as usize..];
        let productions = &self.automaton.productions;
        let word = self.words.get(branch.position as usize);
        let may_start = |&rule: &u32| {
            let first = productions.body(productions.rule(rule)).first();
            first.is_none_or(|first| !first.symbol.is_word() || word == Some(&first.symbol))
        };
        let skipped = rules.iter().position(may_start);
        meter.work(skipped.unwrap_or(rules.len()))?;
        let Some(skipped) = skipped else {
            return Ok(());
        };
        if branch.depth == self.bounds[1] {
            self.has_cut_off = true;
            return Ok(());
        }
        if skipped + 1 < rules.len() {
            let rest = Branch {
                alternative: branch.alternative + skipped as u32 + 1,
                cells: self.cells.len() as u32,
                ..branch
            };
            match self.strategy {
                Strategy::BreadthFirst => self.branches.push_front(rest),
                _ => self.branches.push_back(rest),
            }
        }
        let (rule, outer) = (rules[skipped], self.cells[branch.matches as usize].0);
        if let Some(inner) = self.automaton.matcher.predict(rule, outer, meter)? {
            meter.rule = Some(rule);
            let chosen = Branch {
                matches: self.cons(inner, branch.matches),
                rules: self.cons(rule, branch.rules),
                depth: branch.depth + 1,
                position: branch.position,
                alternative: 0,
                cells: self.cells.len() as u32,
            };
            self.branches.push_back(chosen);
        }
        Ok(())
    }

    fn cons(&mut self, value: u32, rest: u32) -> u32 {
        self.cells.push((value, rest));
        self.cells.len() as u32 - 1
    }

    /// Whether the chart would have this derivation, and not another that comes to the same.
    fn is_reading(&mut self, rules: &[u32], meter: &mut Meter) -> Result<bool, Halt> {
        let productions = self.automaton.productions.clone();
        let mut made: Vec<Category> = Vec::new();
        meter.work(rules.len())?;
        for &rule in rules.iter().rev() {
            let mut state: State = INITIAL;
            for part in productions.body(productions.rule(rule)) {
                let child = (!part.symbol.is_word()).then(|| made.pop()).flatten();
                let extension = productions
                    .index
                    .extend(self.automaton.prefix(state), part.symbol);
                let extension = extension.expect("the trie has every rule");
                match self
                    .automaton
                    .advance(state, extension, child.unwrap_or(WORD), meter)?
                {
                    Some(next) => state = next,
                    None => return Ok(false),
                }
            }
            match self
                .automaton
                .completions(state)
                .iter()
                .find(|own| own.rule == rule)
            {
                Some(completion) => made.push(completion.category),
                None => return Ok(false),
            }
        }
        self.automaton.matcher.is_start(made[0], meter)
    }
}
