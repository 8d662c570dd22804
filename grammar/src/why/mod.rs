//! Why a sentence has no parse. None of this runs, and nothing is recorded, until one has failed.
//!
//! Pure rules are examined in the chart, and all others by running an instrumented copy of them.
//! Either is an [`Analyst`], and the search for repairs needs no more than that.

mod budget;
mod clashes;
mod explanation;
mod impure;
mod instrument;
mod probes;
mod pure;
mod repairs;
mod words;

use hornbook_engine::Limits;

use crate::spelling::is_wordlike;
use crate::tokens::Tokens;
use crate::{Failure, Grammar};
use budget::Budget;
pub use explanation::{
    Clash, Detail, Edit, Explanation, FailedCondition, Fragment, MissingAssumption, Repair,
};
pub(crate) use impure::Impure;
pub(crate) use instrument::Instrumented;
pub(crate) use probes::install;
pub(crate) use pure::Pure;

/// How many near misses of one kind are given.
const MOST_MISSES: usize = 3;

/// A way to question a grammar. Each method gives nothing, or less, if the budget runs out.
pub(crate) trait Analyst {
    /// Whether the grammar, as it is written, accepts these words.
    fn parses(&mut self, tokens: &Tokens, budget: &mut Budget) -> bool;

    fn frontier(&mut self, tokens: &Tokens, budget: &mut Budget) -> Option<Frontier>;

    /// Adds the fragments, and what else the analyst alone can tell. The last call to `frontier`
    /// was for the same tokens.
    fn examine(&mut self, case: &Case, budget: &mut Budget, explanation: &mut Explanation);

    /// Adds what stands in the way, if `examine` has left that until the repairs are known.
    fn blame(&mut self, _: &Case, _: &mut Budget, _: &mut Explanation) {}
}

/// How far any analysis gets, and what could come next.
#[derive(Clone, Default)]
pub(crate) struct Frontier {
    /// How many words some analysis got past.
    reached: usize,
    words: Vec<String>,
    /// The categories that stand for words which are not listed, or are too many to show.
    categories: Vec<String>,
    may_end: bool,
}

/// A sentence that has failed.
pub(crate) struct Case<'a> {
    pub grammar: &'a Grammar,
    pub input: &'a str,
    pub ignore_case: bool,
    pub tokens: Tokens,
    pub detail: Detail,
}

impl<'a> Case<'a> {
    pub fn new(grammar: &'a Grammar, input: &'a str, ignore_case: bool, detail: Detail) -> Self {
        Self {
            tokens: Tokens::new(input, grammar.vocabulary(), ignore_case),
            grammar,
            input,
            ignore_case,
            detail,
        }
    }

    /// What is known without further work, which for any failure but a missing parse is all.
    pub fn outline(&self, failure: Option<&Failure>) -> Explanation {
        let mut unknown_words = match failure {
            Some(Failure::NoParse(unknown)) => unknown.clone(),
            Some(Failure::Stopped(_)) => self.tokens.unknown(self.grammar.vocabulary()),
            _ => Vec::new(),
        };
        if self.grammar.has_open_vocabulary() {
            unknown_words.retain(|word| !word.suggestions.is_empty());
        }
        Explanation {
            input: self.input.to_owned(),
            words: (self.tokens.0.iter().map(|token| token.written.clone())).collect(),
            unknown_words,
            is_complete: true,
            ..Explanation::default()
        }
    }

    pub fn explain(
        &self,
        analyst: &mut impl Analyst,
        failure: Option<&Failure>,
        limits: &Limits,
    ) -> Explanation {
        let mut explanation = self.outline(failure);
        let mut budget = Budget::new(limits, self.detail);
        let frontier = analyst.frontier(&self.tokens, &mut budget);
        if let Some(frontier) = &frontier {
            explanation.stuck_at = Some(frontier.reached + 1);
            explanation.expected.clone_from(&frontier.words);
            (explanation.expected_categories).clone_from(&frontier.categories);
            explanation.may_end = frontier.may_end;
            budget.share(self.detail.choose(100, 40), |budget| {
                analyst.examine(self, budget, &mut explanation);
            });
        }
        if self.detail == Detail::Full {
            let mut frontier = frontier.clone().unwrap_or_default();
            frontier.words.clone_from(&explanation.expected);
            explanation.repairs = budget.share(50, |budget| {
                repairs::search(self, analyst, frontier, budget)
            });
        }
        if frontier.is_some() {
            analyst.blame(self, &mut budget, &mut explanation);
        }
        (explanation.expected).sort_by_key(|word| !is_wordlike(word));
        let is_beginning = explanation.stuck_at > Some(self.length());
        if explanation.has_miss() || is_beginning {
            explanation.other_start = None;
        }
        explanation.is_complete = frontier.is_some() && !budget.has_run_out;
        explanation
    }

    /// How many words an analysis must have, since a final stop may be left out.
    fn length(&self) -> usize {
        self.tokens.0.len() - usize::from(self.tokens.has_final_stop())
    }
}
