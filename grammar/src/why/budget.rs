//! The work that all the parses of one explanation share.

use std::sync::atomic::Ordering;
use std::time::{Duration, Instant};

use hornbook_engine::Limits;

use super::Detail;

/// The steps and the time for a brief explanation, and for a full one. Steps come to an end at the
/// same point in every run, and usually first.
const STEPS: [u64; 2] = [400_000, 40_000_000];
const TIME: [Duration; 2] = [Duration::from_secs(1), Duration::from_secs(6)];

/// What starting a parse is taken to cost.
const STEPS_TO_START: u64 = 100;

pub(crate) struct Budget {
    limits: Limits,
    steps: u64,
    deadline: Instant,
    /// Whether some work has been left undone.
    pub(super) has_run_out: bool,
}

impl Budget {
    /// It is never more than the limits allow.
    pub(super) fn new(limits: &Limits, detail: Detail) -> Self {
        let steps = detail.choose(STEPS[0], STEPS[1]);
        let time = detail.choose(TIME[0], TIME[1]);
        Self {
            limits: limits.clone(),
            steps: limits.steps.map_or(steps, |most| most.min(steps)),
            deadline: Instant::now() + limits.time.map_or(time, |most| most.min(time)),
            has_run_out: false,
        }
    }

    /// The limits for a run that may take all that is left, if anything is.
    pub(super) fn limits(&mut self) -> Option<Limits> {
        let limits = self.limits.clone().steps(self.steps);
        (!self.is_spent()).then(|| limits.time(self.time()))
    }

    /// Whoever asks has more work, so a yes means that some is left undone.
    pub(super) fn is_spent(&mut self) -> bool {
        let flag = self.limits.interrupt.as_ref();
        let is_spent = self.steps == 0
            || self.time().is_zero()
            || flag.is_some_and(|flag| flag.load(Ordering::Relaxed));
        self.has_run_out |= is_spent;
        is_spent
    }

    pub(super) fn spend(&mut self, steps: u64) {
        self.steps = self.steps.saturating_sub(steps + STEPS_TO_START);
    }

    /// Gives some work at most this part of what is left.
    pub(super) fn share<T>(&mut self, percent: u32, work: impl FnOnce(&mut Self) -> T) -> T {
        let steps = self.steps * u64::from(percent) / 100;
        let mut part = Self {
            limits: self.limits.clone(),
            steps,
            deadline: Instant::now() + self.time() * percent / 100,
            has_run_out: false,
        };
        let result = work(&mut part);
        self.steps -= steps - part.steps;
        self.has_run_out |= part.has_run_out;
        result
    }

    fn time(&self) -> Duration {
        self.deadline.saturating_duration_since(Instant::now())
    }
}
