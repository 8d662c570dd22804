//! Saving and restoring a machine's whole state.

use std::sync::Arc;

use super::choices::{Choices, Hidden};
use super::frames::Frames;
use super::meter::Meter;
use super::output::Page;
use super::query::Query;
use super::trail::{Trail, World};
use super::{Callee, Machine};
use crate::program::{CodeAddress, Program};
use crate::term::{Cell, Heap, Term};

/// A machine's state, to which it or any other machine can go back any number of times.
///
/// It copies the heap and the stacks, and shares the assumptions and dynamic clauses. So after
/// [`Machine::commit`] its cost does not depend on how much has been committed.
#[derive(Clone)]
pub struct Snapshot {
    program: Program,
    registers: Vec<Cell>,
    heap: Heap,
    frames: Frames,
    choices: Choices,
    trail: Trail,
    hidden: Hidden,
    world: World,
    page: Page,
    meter: Meter,
    queries: Vec<Query>,
    bags: Vec<(usize, Vec<Term>)>,
    pending: Callee,
    resume: CodeAddress,
    site: CodeAddress,
}

impl Snapshot {
    /// The state before any query.
    pub(super) fn initial(program: Program) -> Self {
        Self {
            program,
            registers: Vec::new(),
            heap: Heap::default(),
            frames: Frames::default(),
            choices: Choices::default(),
            trail: Trail::default(),
            hidden: Hidden::default(),
            world: World::default(),
            page: Page::default(),
            meter: Meter::default(),
            queries: Vec::new(),
            bags: Vec::new(),
            pending: Callee::QUERY,
            resume: CodeAddress::FAIL,
            site: CodeAddress::FAIL,
        }
    }
}

impl Machine {
    /// The present state. A run from it gives the same results every time.
    pub fn save(&self) -> Snapshot {
        let (frames, choices) = (&self.frames, &self.choices);
        let frames_in_use = frames.current.frame.max(choices.protected).end();
        Snapshot {
            program: Program {
                code: Arc::clone(&self.code),
                store: self.store.clone(),
            },
            registers: self.registers.0[..self.live_registers()].to_vec(),
            heap: self.heap.clone(),
            frames: Frames {
                cells: frames.cells[..frames_in_use].to_vec(),
                ..*frames
            },
            choices: Choices {
                points: choices.points.clone(),
                saved: choices.saved[..choices.newest().saved_end as usize].to_vec(),
                searches: choices.searches.clone(),
                ..*choices
            },
            trail: self.trail.clone(),
            hidden: self.hidden,
            world: self.world.clone(),
            page: self.output.page.clone(),
            meter: self.meter.clone(),
            queries: self.queries.clone(),
            bags: self.bags.clone(),
            pending: self.pending,
            resume: self.resume,
            site: self.site,
        }
    }

    /// Goes back to a saved state. The observer stays, and so does where output goes.
    pub fn restore(&mut self, snapshot: &Snapshot) {
        let Snapshot {
            program,
            registers,
            heap,
            frames,
            choices,
            trail,
            hidden,
            world,
            page,
            meter,
            queries,
            bags,
            pending,
            resume,
            site,
        } = snapshot;
        (self.code, self.store) = (Arc::clone(&program.code), program.store.clone());
        self.registers.0[..registers.len()].copy_from_slice(registers);
        self.heap.cells.clone_from(&heap.cells);
        (self.frames, self.choices, self.trail) = (frames.clone(), choices.clone(), trail.clone());
        (self.hidden, self.world) = (*hidden, world.clone());
        self.waking.bound.clear();
        self.output.page = page.clone();
        (self.meter, self.queries, self.bags) = (meter.clone(), queries.clone(), bags.clone());
        (self.pending, self.resume, self.site) = (*pending, *resume, *site);
    }
}
