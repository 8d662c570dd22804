//! Keeping the work on one sentence within its limits.

use std::sync::atomic::Ordering;
use std::time::Instant;

use hornbook_engine::{LimitKind, Limits};

use crate::features::TooLarge;

/// How much work may pass between two looks at the clock.
const SLICE: u64 = 1 << 14;

/// Without a limit on memory, this one keeps every index within 32 bits.
const MOST_BYTES: u64 = 12 << 30;

/// Why work was given up.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Halt {
    Limit(LimitKind),
    TooLarge,
    /// Two of a DCG's derivations may be one reading, which only the machine can tell.
    Overlap,
}

/// The parts of memory that are counted apart.
#[derive(Clone, Copy)]
pub(super) enum Store {
    Automaton,
    Search,
    Readings,
    Results,
}

pub(crate) struct Meter {
    limits: Limits,
    began: Instant,
    steps: u64,
    /// Steps, and also the work that depends on what earlier sentences have left in the tables.
    work: u64,
    next_look: u64,
    bytes: [usize; 4],
    /// The rule that was last at work.
    pub(super) rule: Option<u32>,
}

impl From<TooLarge> for Halt {
    fn from(_: TooLarge) -> Self {
        Self::TooLarge
    }
}

impl Meter {
    pub fn new(limits: &Limits) -> Self {
        Self {
            limits: limits.clone(),
            began: Instant::now(),
            steps: 0,
            work: 0,
            next_look: 0,
            bytes: [0; 4],
            rule: None,
        }
    }

    pub fn steps(&self) -> u64 {
        self.steps
    }

    /// Allows at most so many more steps.
    pub(super) fn shorten(&mut self, steps: u64) {
        let most = self.steps + steps;
        self.limits.steps = Some(self.limits.steps.map_or(most, |own| own.min(most)));
    }

    pub(crate) fn step(&mut self, steps: usize) -> Result<(), Halt> {
        self.steps += steps as u64;
        match self.limits.steps.is_some_and(|most| self.steps > most) {
            true => Err(Halt::Limit(LimitKind::Steps)),
            false => self.work(steps),
        }
    }

    pub(crate) fn work(&mut self, amount: usize) -> Result<(), Halt> {
        self.work += amount as u64;
        if self.work < self.next_look {
            return Ok(());
        }
        self.next_look = self.work + SLICE;
        let Limits {
            interrupt, time, ..
        } = &self.limits;
        if interrupt
            .as_ref()
            .is_some_and(|flag| flag.load(Ordering::Relaxed))
        {
            return Err(Halt::Limit(LimitKind::Interrupt));
        }
        match time.is_some_and(|most| self.began.elapsed() >= most) {
            true => Err(Halt::Limit(LimitKind::Time)),
            false => Ok(()),
        }
    }

    /// Notes how many bytes a store now has.
    pub(super) fn weigh(&mut self, store: Store, bytes: usize) -> Result<(), Halt> {
        self.bytes[store as usize] = bytes;
        match self.bytes.iter().sum::<usize>() as u64 > self.most_bytes() {
            true => Err(Halt::Limit(LimitKind::Memory)),
            false => Ok(()),
        }
    }

    /// Notes a result that has been made and will be kept.
    pub(super) fn keep(&mut self, bytes: usize) -> Result<(), Halt> {
        self.weigh(Store::Results, self.bytes[Store::Results as usize] + bytes)?;
        self.work(bytes)
    }

    pub(crate) fn most_bytes(&self) -> u64 {
        (self.limits.memory).map_or(MOST_BYTES, |most| MOST_BYTES.min(most as u64))
    }
}
