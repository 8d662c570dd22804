//! Counting steps and memory, at the cost of one decrement a call.
//!
//! A step is a call. The machine is given fuel for a few at a time, and checks in when it runs
//! out. Garbage is collected only at multiples of [`INTERVAL`], or when one step has taken much
//! memory, so that a run does not depend on how its budget was divided.

use super::query::Query;
use super::{Machine, Stop};
use crate::exception::Exception;
use crate::program::Code;
use crate::term::{Cell, Term};

const INTERVAL: u64 = 1024;

/// The most memory that any machine may use, which keeps its positions within 32 bits.
pub(super) const MAX_MEMORY: usize = 12 << 30;

/// Garbage is not worth collecting below this many cells, which also fit a processor's cache.
pub(super) const MIN_COLLECTION: usize = 1 << 17;

#[derive(Clone)]
pub(super) struct Meter {
    /// The steps that can be taken before the next check.
    fuel: u64,
    /// The count of steps at which the fuel runs out.
    next_check: u64,
    /// The count of steps at which to pause.
    pub deadline: u64,
    /// Whether to pause once the heap has grown, since steps may then have become slower.
    pub pauses_after_collection: bool,
    /// Whether memory must be looked at in the next check, whenever that is.
    urgent: bool,
    /// The cells that have been stored off the heap since memory was last looked at.
    stored: usize,
    /// The cells in use after the last collection, and those that call for the next.
    pub survivors: usize,
    pub collect_at: usize,
    pub collects_always: bool,
    /// How many events observers have been told of.
    pub events: u64,
    pub memory_limit: usize,
    /// The bytes that the solutions of running `findall/3` calls take.
    pub bag_bytes: usize,
    /// The bytes that the table of atoms took when the memory limit was set.
    pub atom_bytes_before: usize,
}

impl Meter {
    #[inline(always)]
    pub fn take_step(&mut self) -> bool {
        self.fuel
            .checked_sub(1)
            .map(|fuel| self.fuel = fuel)
            .is_some()
    }

    pub fn steps(&self) -> u64 {
        self.next_check - self.fuel
    }

    /// Makes the next call check in.
    pub fn drain(&mut self) {
        self.next_check -= std::mem::take(&mut self.fuel);
    }

    pub fn note_stored(&mut self, cells: usize) {
        self.stored += cells;
        if self.stored > MIN_COLLECTION {
            self.alarm();
        }
    }

    #[cold]
    fn alarm(&mut self) {
        self.urgent = true;
        self.drain();
    }
}

impl Machine {
    /// How many calls the machine has made since it was new or reset.
    pub fn steps(&self) -> u64 {
        self.meter.steps()
    }

    /// Takes a step when the fuel has run out, or says why the machine must stop before it.
    #[cold]
    pub(super) fn check_in(&mut self, code: &Code) -> Result<(), Stop> {
        let steps = self.meter.steps();
        if steps >= self.meter.deadline {
            return Err(Stop::Paused);
        }
        if steps.is_multiple_of(INTERVAL) || self.meter.urgent || self.meter.collects_always {
            if self.cells_in_use() >= self.meter.collect_at || self.is_over_memory(0) {
                self.collect_garbage(code, self.pending.functor.arity());
                // Without some room to spare, the machine would do little but collect.
                if self.is_over_memory(self.meter.survivors / 8) {
                    return Err(Stop::OutOfMemory);
                }
                if self.meter.pauses_after_collection {
                    self.meter.deadline = steps + 1;
                }
            }
            (self.meter.urgent, self.meter.stored) = (false, 0);
        }
        let watched = self.observer.is_some() || self.is_steered || self.meter.collects_always;
        let next_check = if watched {
            steps + 1
        } else {
            (steps / INTERVAL + 1) * INTERVAL
        };
        self.meter.next_check = next_check.min(self.meter.deadline);
        self.meter.fuel = self.meter.next_check - steps - 1;
        Ok(())
    }

    /// Fails if this many more cells would pass the memory limit.
    pub(crate) fn reserve(&self, cells: usize) -> Result<(), Exception> {
        match cells > INTERVAL as usize && self.is_over_memory(cells) {
            true => Err(Exception::out_of_memory()),
            false => Ok(()),
        }
    }

    /// To be called after anything that may have put a large term on the heap.
    #[inline(always)]
    pub(super) fn notice_growth(&mut self) {
        if self.heap.cells.len() > self.meter.collect_at {
            self.meter.alarm();
        }
    }

    /// To be called after a term is stored off the heap.
    pub(crate) fn note_stored(&mut self, term: &Term) {
        self.meter.note_stored(term.size());
    }

    /// A copy of a stored term on the heap.
    #[inline(never)]
    pub(super) fn copy_in(&mut self, term: &Term) -> Cell {
        let copy = self.heap.instantiate(term);
        self.notice_growth();
        copy
    }

    /// Collects garbage at the next call and, if `always`, at every one after it.
    pub(crate) fn request_collection(&mut self, always: bool) {
        self.meter.collects_always |= always;
        self.meter.collect_at = 0;
        self.meter.alarm();
    }

    /// The size of everything that the collector looks at, in cells.
    pub(super) fn cells_in_use(&self) -> usize {
        let (choices, trail) = (&self.choices, &self.trail);
        let frames = self.frames.current.frame.max(choices.protected).end();
        let bytes = size_of_val(&choices.points[..])
            + size_of_val(&trail.entries[..])
            + size_of_val(&trail.changes[..]);
        let saved = choices.newest().saved_end as usize;
        self.heap.cells.len()
            + frames
            + saved
            + 3 * self.world.named.len()
            + bytes / size_of::<Cell>()
    }

    fn is_over_memory(&self, more_cells: usize) -> bool {
        let cells = self.cells_in_use().saturating_add(more_cells);
        let stored =
            self.store.database.bytes() + self.world.assumptions.bytes() + self.meter.bag_bytes;
        let stored = stored + self.queries.iter().map(Query::bytes).sum::<usize>();
        let text =
            self.output.captured_bytes() + crate::term::atom_bytes() - self.meter.atom_bytes_before;
        cells
            .saturating_mul(size_of::<Cell>())
            .saturating_add(stored + text)
            > self.meter.memory_limit
    }
}

impl Default for Meter {
    fn default() -> Self {
        Self {
            fuel: 0,
            next_check: 0,
            deadline: 0,
            pauses_after_collection: false,
            urgent: false,
            stored: 0,
            survivors: 0,
            collect_at: MIN_COLLECTION,
            collects_always: false,
            events: 0,
            memory_limit: MAX_MEMORY,
            bag_bytes: 0,
            atom_bytes_before: 0,
        }
    }
}
