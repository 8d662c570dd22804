//! Limits on a run, which all rest on the machine's budget of steps.

use std::collections::VecDeque;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use rustc_hash::{FxHashMap, FxHashSet};

use super::meter::{MAX_MEMORY, MIN_COLLECTION};
use super::{Machine, Outcome};
use crate::program::{ClauseId, Code, PredicateId, Rule};
use crate::term::atom_bytes;

/// What a run may use. The default has no limits, except that no machine uses more than 12 GiB.
#[derive(Clone, Default, Debug)]
#[non_exhaustive]
pub struct Limits {
    /// The most calls.
    pub steps: Option<u64>,
    /// The most bytes for terms, stacks, assumptions, dynamic clauses and new atoms.
    pub memory: Option<usize>,
    /// The most time.
    pub time: Option<Duration>,
    /// A flag that stops the run when it is set. The run leaves it set.
    pub interrupt: Option<Arc<AtomicBool>>,
}

impl Limits {
    /// Sets the most calls.
    #[must_use]
    pub fn steps(self, steps: u64) -> Self {
        Self {
            steps: Some(steps),
            ..self
        }
    }

    /// Sets the most bytes.
    #[must_use]
    pub fn memory(self, bytes: usize) -> Self {
        Self {
            memory: Some(bytes),
            ..self
        }
    }

    /// Sets the most time.
    #[must_use]
    pub fn time(self, time: Duration) -> Self {
        Self {
            time: Some(time),
            ..self
        }
    }

    /// Sets the flag that interrupts.
    #[must_use]
    pub fn interrupt(self, flag: Arc<AtomicBool>) -> Self {
        Self {
            interrupt: Some(flag),
            ..self
        }
    }

    fn reached(&self, steps: u64, elapsed: Duration) -> Option<LimitKind> {
        if self
            .interrupt
            .as_ref()
            .is_some_and(|flag| flag.load(Ordering::Relaxed))
        {
            Some(LimitKind::Interrupt)
        } else if self.time.is_some_and(|most| elapsed >= most) {
            Some(LimitKind::Time)
        } else {
            self.steps
                .is_some_and(|most| steps >= most)
                .then_some(LimitKind::Steps)
        }
    }
}

/// A limit that a run has reached.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Limit {
    /// Which limit.
    pub kind: LimitKind,
    /// The rule that seemed to be looping, if any of the user's was running.
    pub rule: Option<Rule>,
}

/// The kinds of [`Limit`].
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub enum LimitKind {
    /// Too many calls.
    Steps,
    /// Too much memory.
    Memory,
    /// Too much time.
    Time,
    /// The interrupting flag was set.
    Interrupt,
}

/// One step can go through the whole heap. So that the clock is looked at often enough even then,
/// the steps between two looks are this number divided by the cells in use.
const SLICE_WORK: u64 = 1 << 28;

/// How many of the latest moments are asked which rule is looping, and how far apart they are.
const SAMPLES: usize = 32;
const SAMPLE_INTERVAL: Duration = Duration::from_millis(1);

impl Machine {
    /// Looks for the top query's next solution, until a limit is reached. The outcome is never
    /// [`Outcome::Paused`].
    pub fn run_within(&mut self, limits: &Limits) -> Outcome {
        let outer = (
            self.meter.memory_limit,
            self.meter.atom_bytes_before,
            std::mem::replace(&mut self.loading.limits, limits.clone()),
        );
        self.meter.memory_limit = limits
            .memory
            .map_or(MAX_MEMORY, |bytes| bytes.min(MAX_MEMORY));
        self.meter.atom_bytes_before = atom_bytes();
        let outcome = self.run_in_slices(limits);
        (
            self.meter.memory_limit,
            self.meter.atom_bytes_before,
            self.loading.limits,
        ) = outer;
        outcome
    }

    fn run_in_slices(&mut self, limits: &Limits) -> Outcome {
        let (started, first_step) = (Instant::now(), self.steps());
        let (mut samples, mut sampled) = (VecDeque::new(), Duration::ZERO);
        loop {
            let taken = self.steps() - first_step;
            let steps_left = limits.steps.unwrap_or(u64::MAX).saturating_sub(taken);
            // An odd length keeps the samples from falling in time with a loop.
            let slice =
                (SLICE_WORK / self.cells_in_use().max(MIN_COLLECTION) as u64).min(taken + 60) | 1;
            let outcome = self.run_slice(steps_left.min(slice), true);
            if !matches!(outcome, Outcome::Paused) {
                return outcome;
            }
            let elapsed = started.elapsed();
            let reached = limits.reached(self.steps() - first_step, elapsed);
            if reached.is_some() || elapsed >= sampled + SAMPLE_INTERVAL {
                samples.drain(..samples.len().saturating_sub(SAMPLES - 1));
                samples.push_back(self.running_rules().collect());
                sampled = elapsed;
            }
            if let Some(kind) = reached {
                return self.limit_from(kind, samples.make_contiguous());
            }
        }
    }

    /// The outcome for a limit that is reached in the present state.
    pub(super) fn limit(&self, kind: LimitKind) -> Outcome {
        self.limit_from(kind, &[self.running_rules().collect()])
    }

    fn limit_from(&self, kind: LimitKind, samples: &[Vec<ClauseId>]) -> Outcome {
        let interpreted = self
            .interpreted
            .filter(|&clause| is_recursive(&self.code, clause));
        let clause = interpreted
            .or_else(|| looping_rule(&self.code, samples))
            .or(self.interpreted);
        Outcome::Limit(Limit {
            kind,
            rule: clause.map(|clause| Rule::new(&self.code, clause)),
        })
    }
}

/// The likeliest cause of a loop, given the rules that were running at some moments, innermost
/// first: one that is piling up, or else the recursive one that is most often at work.
fn looping_rule(code: &Code, samples: &[Vec<ClauseId>]) -> Option<ClauseId> {
    let mut piled: FxHashMap<ClauseId, usize> = FxHashMap::default();
    samples
        .last()?
        .iter()
        .for_each(|&clause| *piled.entry(clause).or_default() += 1);
    let mut at_work: FxHashMap<ClauseId, usize> = FxHashMap::default();
    for sample in samples {
        let recursive = sample.iter().find(|&&clause| is_recursive(code, clause));
        if let Some(&clause) = recursive.or(sample.first()) {
            *at_work.entry(clause).or_default() += 1;
        }
    }
    let most = |counts: FxHashMap<ClauseId, usize>| {
        counts
            .into_iter()
            .max_by_key(|&(clause, count)| (count, clause))
    };
    let piling = most(piled).filter(|&(_, count)| count >= 16);
    piling.or_else(|| most(at_work)).map(|(clause, _)| clause)
}

/// Whether a clause's predicate can call itself.
fn is_recursive(code: &Code, clause: ClauseId) -> bool {
    let start = code[clause].predicate;
    let mut seen: FxHashSet<PredicateId> = FxHashSet::default();
    let mut pending = vec![start];
    while let Some(caller) = pending.pop() {
        let callees = code[caller]
            .callees
            .iter()
            .map(|&callee| code[callee].target);
        pending.extend(callees.filter(|&callee| seen.insert(callee)));
    }
    seen.contains(&start)
}
