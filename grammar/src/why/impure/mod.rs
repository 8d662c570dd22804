//! Questioning rules that only the machine can run.

mod misses;

use std::sync::Arc;

use hornbook_engine::{Atom, Snapshot, Term};
use indexmap::IndexSet;

use super::instrument::{Instrumented, Kind};
use super::probes::Recording;
use super::{Analyst, Budget, Case, Detail, Explanation, Fragment, Frontier, words};
use crate::allowance::Allowance;
use crate::reader::Reader;
use crate::start::Start;
use crate::tokens::Tokens;
use crate::{Grammar, Tree};

/// How many steps the search for one category's phrases at one word may take.
const STEPS_FOR_PHRASES: u64 = 20_000;

pub(crate) struct Impure<'a> {
    grammar: &'a Grammar,
    reader: &'a mut Reader,
    /// The sentence's, in its text.
    number: usize,
    /// The assumptions that earlier sentences have used up, each with its sentence, latest first.
    spent: Vec<(usize, &'a str)>,
    before: Snapshot,
    is_instrumented: bool,
    /// That of the last frontier.
    recording: Recording,
    /// That of the sentence itself.
    baseline: Recording,
}

impl<'a> Impure<'a> {
    pub fn new(
        grammar: &'a Grammar,
        reader: &'a mut Reader,
        number: usize,
        spent: Vec<(usize, &'a str)>,
    ) -> Self {
        Self {
            before: reader.machine.save(),
            grammar,
            reader,
            number,
            spent,
            is_instrumented: false,
            recording: Recording::default(),
            baseline: Recording::default(),
        }
    }

    fn instrumented(&self) -> &'a Instrumented {
        self.grammar.instrumented()
    }

    fn use_plain_rules(&mut self) {
        if std::mem::take(&mut self.is_instrumented) {
            self.reader.machine.restore(&self.before);
        }
    }

    /// Runs a start symbol on the first `length` tokens, and gives what `read` makes of a solution.
    /// The outer option is empty if the run did not end by itself.
    fn run<T>(
        &mut self,
        (start, tokens, length): (&Start, &Tokens, usize),
        most_steps: u64,
        budget: &mut Budget,
        read: impl FnOnce(&Reader) -> T,
    ) -> Option<Option<T>> {
        let machine = &self.reader.machine;
        let allowance = Allowance::new(&budget.limits()?, machine).at_most(most_steps, machine);
        let outcome = (self.reader).attempt(start, self.number, tokens, length, &allowance);
        budget.spend(allowance.spent(&self.reader.machine));
        let result = matches!(outcome, Ok(true)).then(|| read(self.reader));
        match result {
            Some(_) => self.reader.abandon(),
            None => self.reader.machine.rewind_store(),
        }
        if outcome.is_err() {
            budget.is_spent();
        }
        outcome.ok().map(|_| result)
    }

    /// Runs the instrumented rules, and says whether the sentence parsed, if the run ended.
    fn record(
        &mut self,
        (start, tokens): (&Start, &Tokens),
        recording: &mut Recording,
        most_steps: u64,
        budget: &mut Budget,
    ) -> Option<bool> {
        let Instrumented {
            rewriting, sites, ..
        } = self.instrumented();
        self.is_instrumented = self.is_instrumented || self.reader.machine.adopt(rewriting);
        self.is_instrumented.then_some(())?;
        let ended = Term::compound(":", ["$why", "ended"].map(Term::atom));
        let start = Start {
            goal: Term::compound(",", [start.goal.clone(), ended]),
            is_hidden: start.is_hidden,
        };
        recording.sites = Arc::clone(sites);
        let all = tokens.0.len();
        let has_stop = tokens.has_final_stop() && !recording.finds_all_ends;
        for length in (all - usize::from(has_stop)..=all).rev() {
            let word = |token| self.reader.word(token).view().as_atom();
            recording.words = tokens.0[..length].iter().map(word).collect();
            let run = || self.run((&start, tokens, length), most_steps, budget, |_| ());
            if recording.during(run)?.is_some() {
                return Some(true);
            }
        }
        Some(false)
    }

    /// Adds the words that goals would accept where analysis stuck, by trying each there.
    fn add_expected(
        &mut self,
        case: &Case,
        at: usize,
        budget: &mut Budget,
        found: &mut Vec<String>,
    ) {
        for word in words::sample(self.grammar) {
            if budget.is_spent() {
                return;
            }
            let mut tokens = Tokens::new(word, self.grammar.vocabulary(), false);
            if tokens.0.len() != 1 || found.iter().any(|own| own == word) {
                continue;
            }
            tokens.0.splice(..0, case.tokens.0[..at].iter().cloned());
            let mut recording = Recording::default();
            self.record(
                (self.grammar.start(), &tokens),
                &mut recording,
                u64::MAX,
                budget,
            );
            found.extend((recording.reached > at).then(|| word.to_owned()));
        }
    }

    /// From left to right, the longest phrase that starts at each word that none has taken.
    fn fragments(&mut self, case: &Case, budget: &mut Budget) -> Vec<Fragment> {
        let (mut fragments, mut at) = (Vec::new(), 0);
        while at < case.length() {
            let rest = Tokens(case.tokens.0[at..].to_vec());
            let share = (300 / (case.length() - at)).clamp(5, 100) as u32;
            let longest = budget.share(share, |budget| self.longest(&rest, budget));
            let Some((name, start, length)) = longest else {
                at += 1;
                continue;
            };
            let tokens = Tokens(rest.0[..length].to_vec());
            self.use_plain_rules();
            let read = |reader: &Reader| reader.reading(&tokens).tree;
            let tree = self.run((&start, &tokens, length), STEPS_FOR_PHRASES, budget, read);
            let words = tokens.0.iter().map(|token| token.word.as_str());
            fragments.push(Fragment {
                span: at..at + length,
                tree: (tree.flatten().flatten())
                    .unwrap_or_else(|| Tree::flat(name.as_str(), words)),
            });
            at += length;
        }
        fragments
    }

    /// Of the categories that read the most words, the first. One that takes any word does not count.
    fn longest(&mut self, tokens: &Tokens, budget: &mut Budget) -> Option<(Atom, Start, usize)> {
        let mut best = None;
        for (&(module, name, arity), category) in &self.instrumented().categories {
            if !category.is_shown || category.is_wildcard || budget.is_spent() {
                continue;
            }
            let arguments = (0..arity - 2 * usize::from(category.is_dcg)).map(|_| Term::variable());
            let goal = [Term::atom(module), Term::compound(name, arguments)];
            let start = Start {
                goal: Term::compound(":", goal),
                is_hidden: !category.is_dcg,
            };
            let mut recording = Recording {
                finds_all_ends: true,
                ..Recording::default()
            };
            self.record((&start, tokens), &mut recording, STEPS_FOR_PHRASES, budget);
            let length = recording.ends.iter().copied().max().unwrap_or(0);
            if length > best.as_ref().map_or(0, |own: &(_, _, usize)| own.2) {
                best = Some((name, start, length));
            }
        }
        best
    }
}

impl Analyst for Impure<'_> {
    fn parses(&mut self, tokens: &Tokens, budget: &mut Budget) -> bool {
        self.use_plain_rules();
        let (start, all) = (self.grammar.start(), tokens.0.len());
        (all - usize::from(tokens.has_final_stop())..=all).any(|length| {
            self.run((start, tokens, length), u64::MAX, budget, |_| ()) == Some(Some(()))
        })
    }

    fn frontier(&mut self, tokens: &Tokens, budget: &mut Budget) -> Option<Frontier> {
        let mut recording = Recording::default();
        self.record(
            (self.grammar.start(), tokens),
            &mut recording,
            u64::MAX,
            budget,
        )?;
        let reached = recording.reached;
        let category = |&(site, at): &(usize, usize)| match recording.sites[site].kind {
            Kind::Category { index, .. } if at == reached => {
                let (key, own) = self.instrumented().categories.get_index(index?)?;
                (own.is_lexical && own.is_shown && !own.is_wildcard).then(|| key.1.to_string())
            }
            _ => None,
        };
        let categories: IndexSet<_> = recording.calls.keys().filter_map(category).collect();
        let typed = |terminal: &Term| words::typed(self.grammar, terminal.view());
        let frontier = Frontier {
            reached,
            words: recording.terminals.iter().map(typed).collect(),
            categories: categories.into_iter().collect(),
            may_end: reached < tokens.0.len() && recording.ends.contains(&reached),
        };
        self.recording = recording;
        Some(frontier)
    }

    fn examine(&mut self, case: &Case, budget: &mut Budget, explanation: &mut Explanation) {
        self.baseline = std::mem::take(&mut self.recording);
        let reached = self.baseline.reached;
        if reached == 0 && explanation.expectation().is_none() && self.baseline.latest_position == 0
        {
            // The rules do not read from left to right, or never came to read at all.
            explanation.stuck_at = explanation.unknown_words.first().map(|own| own.position);
        }
        if case.detail == Detail::Brief {
            return;
        }
        if explanation.stuck_at == Some(reached + 1) {
            let expected = &mut explanation.expected;
            let has_all = budget.share(50, |budget| {
                self.add_expected(case, reached, budget, expected);
                !budget.has_run_out && !self.grammar.has_open_vocabulary()
            });
            if has_all && (1..=super::explanation::MOST_NAMED).contains(&expected.len()) {
                explanation.expected_categories.clear();
            }
        }
        explanation.fragments = self.fragments(case, budget);
        let start = crate::derivation::unqualified(self.grammar.start().goal.view()).name();
        if let ([whole], Some(start)) = (&explanation.fragments[..], start)
            && whole.span == (0..case.length())
            && let Some(root) = whole
                .tree
                .nodes
                .first()
                .filter(|own| own.label != start.as_str())
        {
            explanation.other_start = Some([root.label.clone(), start.to_string()]);
        }
    }

    fn blame(&mut self, case: &Case, budget: &mut Budget, explanation: &mut Explanation) {
        self.add_misses(case, budget, explanation);
    }
}

impl Drop for Impure<'_> {
    fn drop(&mut self) {
        self.reader.machine.restore(&self.before);
        self.reader.transcript.take();
    }
}
