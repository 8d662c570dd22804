//! A regression run over whole corpora.

use std::num::NonZeroUsize;

use hornbook_engine::{Diagnostic, Limits, Severity};
use hornbook_grammar::Grammar;

use crate::baseline::{Rules, Stored};
use crate::coverage::Usage;
use crate::parallel::map_in_order;
use crate::{Baseline, Corpus, Coverage, Group, Item, Outcome, Shard, Tester, Verdict};

/// Says how to run corpora. The results and their order never depend on the number of jobs.
#[must_use]
pub struct Run {
    grammar: Grammar,
    limits: Limits,
    jobs: usize,
    shard: Option<Shard>,
    baseline: Option<Baseline>,
    wants_coverage: bool,
}

/// What a run tells its caller as it goes, in the order of the corpora.
#[derive(Debug)]
#[non_exhaustive]
pub enum Event {
    /// An item has been judged.
    Tested(Box<Outcome>),
    /// A corpus has a malformed item, or something to warn of.
    Problem(Diagnostic),
}

/// What is known only at the end of a run.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct Findings {
    /// How many errors the corpora had.
    pub malformed: usize,
    /// The differences from the baseline, the largest group first.
    pub changes: Vec<Group>,
    /// Whether the baseline was written.
    pub is_updated: bool,
    /// What the items used, if that was asked for.
    pub coverage: Option<Coverage>,
}

/// An item on its way to a job, with what the baseline has for it.
struct Task {
    number: usize,
    item: Item,
    stored: Option<Stored>,
}

struct Done {
    outcome: Box<Outcome>,
    /// The baseline's entry, and the one that it would have now.
    entries: Option<(Option<Stored>, Stored)>,
    usage: Option<Usage>,
}

impl Run {
    /// The limits count per sentence. There is a job for each core.
    pub fn new(grammar: &Grammar, limits: Limits) -> Self {
        Self {
            grammar: grammar.clone(),
            limits,
            jobs: std::thread::available_parallelism().map_or(1, NonZeroUsize::get),
            shard: None,
            baseline: None,
            wants_coverage: false,
        }
    }

    /// Sets how many items are run at once.
    pub fn jobs(mut self, jobs: usize) -> Self {
        self.jobs = jobs;
        self
    }

    /// Runs only a share of the items.
    pub fn shard(mut self, shard: Shard) -> Self {
        self.shard = Some(shard);
        self
    }

    /// Judges the items by their stored readings, and not by what the corpora expect.
    pub fn baseline(mut self, baseline: Baseline) -> Self {
        self.baseline = Some(baseline);
        self
    }

    /// Finds out which rules and words are used.
    pub fn coverage(mut self) -> Self {
        self.wants_coverage = true;
        self
    }

    /// Runs the corpora, and calls `observe` on this thread.
    ///
    /// # Errors
    /// If the baseline cannot be read or updated. It is then as it was.
    pub fn over(
        self,
        corpora: Vec<Corpus>,
        mut observe: impl FnMut(Event),
    ) -> Result<Findings, Diagnostic> {
        let (grammar, shard) = (&self.grammar, self.shard);
        let rules = self.baseline.as_ref().map(|_| Rules::of(grammar));
        let started = self.baseline.zip(rules.as_ref());
        let started = started.map(|(baseline, rules)| baseline.start(rules, shard.is_some()));
        let (mut entries, mut comparison) = started.transpose()?.unzip();
        let mut coverage = self.wants_coverage.then(|| Coverage::new(grammar));

        let mut number = 0;
        let tasks = corpora.into_iter().flatten().filter_map(|item| {
            let task = item.map(|item| {
                number += 1;
                let stored = entries.as_mut().and_then(|own| own.take(&item.input()));
                let is_own = shard.is_none_or(|shard| shard.has(number));
                is_own.then_some(Task {
                    number,
                    item,
                    stored,
                })
            });
            task.transpose()
        });
        let start = || {
            let mut tester = Tester::new(grammar, self.limits.clone());
            tester.is_thorough = self.wants_coverage || rules.is_some();
            tester
        };
        let work = |tester: &mut Tester, task: Result<Task, Diagnostic>| {
            let Task {
                number,
                item,
                stored,
            } = task?;
            let mut outcome = Box::new(tester.test(item));
            outcome.record.number = number;
            let entries = (rules.as_ref()).map(|rules| (stored, Stored::of(&outcome, rules)));
            let usage = self.wants_coverage.then(|| Usage::of(&outcome));
            let has_failed = match &entries {
                Some((old, new)) => !old.as_ref().is_some_and(|old| old.agrees_with(new)),
                None => outcome.record.status == Verdict::Failed,
            };
            if !has_failed {
                (outcome.parse, outcome.reports) = (None, Vec::new());
            } else if let Some(parse) = &mut outcome.parse {
                parse.readings.truncate(1);
                parse.readings.shrink_to_fit();
            }
            Ok(Done {
                outcome,
                entries,
                usage,
            })
        };
        let mut findings = Findings::default();
        map_in_order(
            self.jobs,
            tasks,
            start,
            work,
            |done: Result<Done, Diagnostic>| {
                match done {
                    Ok(Done {
                        mut outcome,
                        entries,
                        usage,
                    }) => {
                        if let Some((comparison, (old, new))) = comparison.as_mut().zip(entries) {
                            comparison.judge(&mut outcome.record, old, new)?;
                        }
                        if let Some((coverage, usage)) = coverage.as_mut().zip(usage) {
                            coverage.add(usage);
                        }
                        observe(Event::Tested(outcome));
                    }
                    Err(problem) => {
                        findings.malformed += usize::from(problem.severity == Severity::Error);
                        observe(Event::Problem(problem));
                    }
                }
                Ok(())
            },
        )?;
        if let Some((comparison, entries)) = comparison.zip(entries) {
            comparison.finish(entries, &mut findings)?;
        }
        findings.coverage = coverage;
        Ok(findings)
    }
}
