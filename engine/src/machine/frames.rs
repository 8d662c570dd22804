//! The stack of frames, which hold what clauses have still to do.
//!
//! A frame is named by the position just past it. Below that lie its parent, its continuation and
//! then its slots.

use std::ops::{Index, IndexMut};

use crate::program::{CodeAddress, Slot};
use crate::term::Cell;

/// A frame, as the position just past it. Zero is no frame.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug, Default)]
pub(super) struct Frame(pub u32);

/// The cells that a frame has beside its slots.
pub(super) const HEADER: usize = 2;

impl Frame {
    pub const NONE: Self = Self(0);

    #[inline(always)]
    pub fn end(self) -> usize {
        self.0 as usize
    }

    /// Where the frame notes its parent.
    #[inline(always)]
    pub fn link(self) -> usize {
        self.end().wrapping_sub(1)
    }

    #[inline(always)]
    pub fn position(self, slot: Slot) -> usize {
        self.end().wrapping_sub(HEADER + 1 + usize::from(slot.0))
    }
}

/// Where to go on when a call succeeds.
#[derive(Clone, Copy, Debug)]
pub(super) struct Continuation {
    pub frame: Frame,
    pub address: CodeAddress,
}

impl Continuation {
    pub const SOLUTION: Self = Self {
        frame: Frame::NONE,
        address: CodeAddress::SOLUTION,
    };
}

#[derive(Clone)]
pub(super) struct Frames {
    /// Longer than the part in use, which ends at the newest frame that anything can return to.
    pub cells: Vec<Cell>,
    pub current: Continuation,
}

impl Frames {
    /// Pushes a frame above the current one and above those that choice points protect.
    #[inline(always)]
    pub fn allocate(&mut self, slots: u32, protected: Frame) {
        let Continuation {
            frame: parent,
            address,
        } = self.current;
        let frame = Frame(parent.max(protected).0 + HEADER as u32 + slots);
        if frame.end() > self.cells.len() {
            self.grow(frame.end());
        }
        let header = [Cell::count(address.0 as usize), Cell::count(parent.end())];
        self.cells[frame.end() - HEADER..frame.end()].copy_from_slice(&header);
        self.current.frame = frame;
    }

    #[inline(always)]
    pub fn deallocate(&mut self) {
        self.current = self.after(self.current.frame);
    }

    /// Where a frame's clause goes on when it is done.
    #[inline(always)]
    pub fn after(&self, frame: Frame) -> Continuation {
        let header = &self.cells[frame.end() - HEADER..frame.end()];
        Continuation {
            frame: Frame(header[1].count_value() as u32),
            address: CodeAddress(header[0].count_value() as u32),
        }
    }

    /// A continuation and those that follow it, as far as they have frames.
    pub fn chain(&self, first: Continuation) -> impl Iterator<Item = Continuation> {
        let has_frame = |continuation: &Continuation| continuation.frame != Frame::NONE;
        std::iter::successors(Some(first).filter(has_frame), move |continuation| {
            Some(self.after(continuation.frame)).filter(has_frame)
        })
    }

    #[cold]
    fn grow(&mut self, needed: usize) {
        // A fixed step, so that memory is touched no faster than it is used.
        self.cells.resize(needed + 1024, Cell::NIL);
    }
}

impl Default for Frames {
    fn default() -> Self {
        Self {
            cells: Vec::new(),
            current: Continuation::SOLUTION,
        }
    }
}

impl Index<Slot> for Frames {
    type Output = Cell;

    #[inline(always)]
    fn index(&self, slot: Slot) -> &Cell {
        &self.cells[self.current.frame.position(slot)]
    }
}

impl IndexMut<Slot> for Frames {
    #[inline(always)]
    fn index_mut(&mut self, slot: Slot) -> &mut Cell {
        &mut self.cells[self.current.frame.position(slot)]
    }
}
