//! From the terms that `discourse.pl` gives back to trees and anaphors.

use std::hash::{Hash, Hasher};

use hornbook_engine::{Machine, TermRef};

use crate::terms::subterms;
use crate::tokens::Tokens;
use crate::{Anaphor, Candidate, CandidateStatus, Grammar, Reading, Tree};

/// A category is shown with its arguments if it has at most this many subterms. Arguments often
/// hold the whole meaning of a phrase, and writing all of those takes quadratic time.
pub(crate) const MOST_SHOWN: usize = 48;

/// How many subterms of its categories tell a tree from another with the same shape and meaning.
/// The nodes have equal shares.
const MOST_COMPARED: usize = 1 << 20;

/// Reads the terms that describe one sentence.
pub(crate) struct Decoder<'a> {
    pub grammar: &'a Grammar,
    pub machine: &'a Machine,
    pub tokens: &'a Tokens,
}

/// A node of a derivation, in the order of a tree's nodes.
enum Part<'t> {
    /// With the number of its rule.
    Category(TermRef<'t>, Option<i64>),
    /// By its index among the tokens.
    Word(usize),
}

impl Decoder<'_> {
    pub fn reading(&self, meaning: TermRef, nodes: TermRef, anaphors: TermRef) -> Reading {
        let meaning = unqualified(meaning);
        let anaphors = elements(anaphors).filter_map(|anaphor| self.anaphor(anaphor));
        Reading {
            tree: Some(self.tree(meaning, nodes)).filter(|tree| !tree.nodes.is_empty()),
            meaning: (self.grammar).write_meaning(meaning, |term| self.machine.write(term)),
            answer: None,
            probability: None,
            anaphors: anaphors.collect(),
            rules: (rule_numbers(nodes).into_iter())
                .filter_map(|number| self.grammar.rule_place(number))
                .collect(),
        }
    }

    /// Feeds a hasher what makes a reading distinct: its meaning, and its tree with features.
    pub fn identify(&self, meaning: TermRef, nodes: TermRef, hasher: &mut impl Hasher) {
        self.machine.write(meaning).hash(hasher);
        let parts = self.parts(unqualified(meaning), nodes);
        let share = (MOST_COMPARED / parts.len().max(1)).max(MOST_SHOWN);
        for (depth, part) in parts {
            depth.hash(hasher);
            match part {
                Part::Word(index) => index.hash(hasher),
                Part::Category(head, _) => self.identify_category(head, share, hasher),
            }
        }
    }

    fn identify_category(&self, head: TermRef, share: usize, hasher: &mut impl Hasher) {
        let (mut size, mut variables) = (0, 0);
        for term in subterms(head).take(share) {
            (size, variables) = (size + 1, variables + usize::from(term.is_variable()));
            (term.name(), term.arguments().len()).hash(hasher);
            if term.name().is_none() && !term.is_variable() {
                self.machine.write(term).hash(hasher);
            }
        }
        // Only the written form shows which variables are the same.
        if variables > 1 && size < share {
            self.machine.write(head).hash(hasher);
        }
    }

    /// The text of a string or an atom, and any other term as it is written.
    pub fn text(&self, term: TermRef) -> String {
        (term.as_string())
            .or_else(|| Some(term.as_atom()?.as_str().to_owned()))
            .unwrap_or_else(|| self.machine.write(term))
    }

    fn tree(&self, start: TermRef, nodes: TermRef) -> Tree {
        let mut tree = Tree::default();
        for (depth, part) in self.parts(start, nodes) {
            match part {
                Part::Word(index) => tree.push_word(depth, &self.tokens.0[index].word),
                Part::Category(head, rule) => {
                    let size = subterms(head).take(MOST_SHOWN + 1).count();
                    let features = (2..=MOST_SHOWN).contains(&size);
                    let name = head.name().map_or("?", |name| name.as_str());
                    tree.push_category(depth, name, features.then(|| self.machine.write(head)));
                    if let Some(rule) = rule.and_then(|own| self.grammar.rule_place(own as usize)) {
                        tree.note_rule(rule.place());
                    }
                }
            }
        }
        tree
    }

    /// Flattens `derivation/3`'s nodes, with their depths. Hidden rules give their children to
    /// their parents, and `start` stands in as the root unless there is a single top node.
    fn parts<'t>(&self, start: TermRef<'t>, nodes: TermRef<'t>) -> Vec<(usize, Part<'t>)> {
        enum Task<'t> {
            Node(TermRef<'t>),
            WordsUpTo(usize),
        }
        let words = self.tokens.0.len();
        let position = |term: TermRef| {
            let position = term.as_integer().and_then(|n| usize::try_from(n).ok());
            position.map_or(0, |position| position.min(words))
        };
        let all_but_stop = words - usize::from(self.tokens.has_final_stop());
        let tops: Vec<_> = elements(nodes).collect();
        let is_root = |node: TermRef| {
            (node.as_compound("node")).is_some_and(|[_, _, from, to, _]| {
                position(from) == 0 && position(to) >= all_but_stop
            })
        };
        let (mut parts, mut pending) = (Vec::new(), Vec::new());
        if !matches!(tops[..], [only] if is_root(only)) {
            parts.push((0, Part::Category(start, None)));
            pending.push((1, Task::WordsUpTo(all_but_stop)));
        }
        pending.extend(tops.iter().rev().map(|&top| (parts.len(), Task::Node(top))));
        let mut next_word = 0;
        while let Some((depth, task)) = pending.pop() {
            let (until, node) = match task {
                Task::WordsUpTo(until) => (until, None),
                Task::Node(node) => match node.as_compound("node") {
                    Some(node @ [_, _, from, _, _]) => (position(from), Some(node)),
                    None => continue,
                },
            };
            parts.extend((next_word..until).map(|index| (depth, Part::Word(index))));
            next_word = next_word.max(until);
            if let Some([head, rule, _, to, children]) = node {
                let is_hidden = |number: i64| self.grammar.hides_rule(number as usize);
                let is_shown = depth == 0 || !rule.as_integer().is_some_and(is_hidden);
                parts.extend(is_shown.then_some((depth, Part::Category(head, rule.as_integer()))));
                let below = depth + usize::from(is_shown);
                pending.push((below, Task::WordsUpTo(position(to))));
                pending.extend(
                    elements(children)
                        .rev()
                        .map(|child| (below, Task::Node(child))),
                );
            }
        }
        parts
    }

    fn anaphor(&self, term: TermRef) -> Option<Anaphor> {
        let [position, candidates] = term.as_compound("anaphor")?;
        let position = usize::try_from(position.as_integer()?).ok()?;
        let token = position.checked_sub(1).and_then(|i| self.tokens.0.get(i));
        let candidates = elements(candidates).filter_map(|candidate| self.candidate(candidate));
        Some(Anaphor {
            word: token.map(|token| token.written.clone()).unwrap_or_default(),
            position,
            candidates: candidates.collect(),
        })
    }

    fn candidate(&self, term: TermRef) -> Option<Candidate> {
        let [referent, mention, status, reason] = term.as_compound("candidate")?;
        Some(Candidate {
            referent: self.machine.write(referent),
            mention: self.text(mention),
            status: match status.as_atom()?.as_str() {
                "chosen" => CandidateStatus::Chosen,
                "possible" => CandidateStatus::Possible,
                _ => CandidateStatus::Rejected,
            },
            reason: self.text(reason),
        })
    }
}

/// The numbers of the rules in `derivation/3`'s nodes, parents before children.
pub(crate) fn rule_numbers(nodes: TermRef) -> Vec<usize> {
    let (mut numbers, mut pending) = (Vec::new(), Vec::from_iter(elements(nodes).rev()));
    while let Some(node) = pending.pop() {
        if let Some([_, rule, _, _, children]) = node.as_compound("node") {
            numbers.extend(rule.as_integer().map(|number| number as usize));
            pending.extend(elements(children).rev());
        }
    }
    numbers
}

pub(crate) fn unqualified(goal: TermRef) -> TermRef {
    goal.as_compound(":").map_or(goal, |[_, goal]| goal)
}

fn elements(list: TermRef) -> std::vec::IntoIter<TermRef> {
    list.as_list().unwrap_or_default().into_iter()
}
