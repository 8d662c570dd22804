//! The garbage collector: mark, then slide.
//!
//! Sliding keeps cells in order of age, which choice points and the standard order of variables
//! both rely on. A cell's new address is the count of marked cells below it, which a bitmap gives
//! without any forwarding pointers. The stack of frames is compacted in the same way, since
//! committing leaves dead frames at its bottom.

use rustc_hash::FxHashSet;

use super::choices::{Choice, Hidden};
use super::frames::{Continuation, Frame, HEADER};
use super::meter::MIN_COLLECTION;
use super::trail::{CHANGE, Change};
use super::{Machine, Name};
use crate::program::Code;
use crate::term::{Address, Cell, Tag, home_of};

impl Machine {
    /// Collects between two steps, when only the first `registers` registers are live.
    pub(super) fn collect_garbage(&mut self, code: &Code, registers: usize) {
        self.choices.drop_stale_searches();
        self.tidy_trail();
        self.waking.bound.clear();
        let stack = self.mark_frames(code);

        let mut marker = Marker::new(self.heap.cells.len());
        let cells = std::mem::take(&mut self.heap.cells);
        self.visit_roots(registers, &stack.slots, |root| marker.mark(&cells, *root));
        self.heap.cells = cells;
        let live = marker.marks.ranked();

        self.retain_trail(|_, entry| match entry {
            Entry::Binding(address) => live
                .contains(*address as usize)
                .then(|| *address = live.rank(*address as usize) as u32)
                .is_some(),
            Entry::Change(_) => true,
        });
        self.visit_roots(registers, &stack.slots, |root| *root = live.forward(*root));
        slide_heap(&mut self.heap.cells, &live);
        for choice in &mut self.choices.points {
            choice.heap_top = live.rank(choice.heap_top as usize) as u32;
        }
        self.slide_frames(stack);
        self.choices.refresh();

        let survivors = self.cells_in_use();
        self.meter.survivors = survivors;
        self.meter.collect_at = if self.meter.collects_always {
            0
        } else {
            survivors + MIN_COLLECTION.max(2 * survivors)
        };
    }

    /// Visits every cell outside the heap that refers into it, once.
    fn visit_roots(&mut self, registers: usize, slots: &Bitmap, mut visit: impl FnMut(&mut Cell)) {
        let saved = self.choices.newest().saved_end as usize;
        self.registers.0[..registers]
            .iter_mut()
            .for_each(&mut visit);
        self.choices.saved[..saved].iter_mut().for_each(&mut visit);
        self.world.named.values_mut().for_each(&mut visit);
        slots
            .positions()
            .for_each(|position| visit(&mut self.frames.cells[position]));
        let all_hidden = self
            .choices
            .points
            .iter_mut()
            .map(|choice| &mut choice.hidden);
        for Hidden { stream, derivation } in all_hidden.chain([&mut self.hidden]) {
            visit(stream);
            visit(derivation);
        }
        for change in &mut self.trail.changes {
            match change {
                Change::Overwritten(address, old) => {
                    let mut place = Cell::reference(*address);
                    visit(&mut place);
                    *address = place.address();
                    visit(old);
                }
                Change::Named(_, Some(old)) => visit(old),
                _ => {}
            }
        }
    }

    /// Drops what no backtracking can need: cuts leave such entries behind, and a deterministic
    /// loop that assumes or selects streams would pile them up for ever.
    fn tidy_trail(&mut self) {
        let mut made = FxHashSet::default();
        let mut fleeting = FxHashSet::default();
        if !self.trail.changes.is_empty() {
            self.retain_trail(|(index, _), entry| {
                match entry {
                    Entry::Change(Change::Assumed(record)) => {
                        made.insert((index, record.serial));
                    }
                    Entry::Change(Change::Withdrawn(record))
                        if made.contains(&(index, record.serial)) =>
                    {
                        fleeting.insert((index, record.serial));
                    }
                    _ => {}
                }
                true
            });
        }
        // Of several changes to one thing since a choice point, the first undoes them all.
        let (mut names, mut cells) = (FxHashSet::default(), FxHashSet::default());
        self.retain_trail(|(index, choice), entry| match entry {
            Entry::Binding(address) => *address < choice.heap_top,
            Entry::Change(_) if index == 0 => false,
            Entry::Change(Change::Overwritten(address, _)) => {
                address.0 < choice.heap_top as usize && cells.insert((index, *address))
            }
            Entry::Change(Change::Assumed(record) | Change::Withdrawn(record)) => {
                !fleeting.contains(&(index, record.serial))
            }
            Entry::Change(Change::Named(Name::Assumption(serial), _)) => {
                !fleeting.contains(&(index, *serial))
            }
            Entry::Change(Change::Named(name, _)) => names.insert((index, *name)),
            Entry::Change(Change::AllAssumptions(_)) => true,
        });
    }

    /// Filters the trail. Each entry comes with the newest choice point that is older than it.
    fn retain_trail(&mut self, mut keep: impl FnMut((usize, &Choice), Entry<'_>) -> bool) {
        let (points, trail) = (&mut self.choices.points, &mut self.trail);
        let (mut read, mut kept, mut changes_read, mut changes_kept) = (0, 0, 0, 0);
        for index in 0..points.len() {
            let end = points
                .get(index + 1)
                .map_or(trail.entries.len(), |next| next.trail_top as usize);
            points[index].trail_top = kept as u32;
            for position in read..end {
                let mut entry = trail.entries[position];
                let is_change = entry == CHANGE;
                changes_read += usize::from(is_change);
                let view = match is_change {
                    true => Entry::Change(&trail.changes[changes_read - 1]),
                    false => Entry::Binding(&mut entry),
                };
                if keep((index, &points[index]), view) {
                    trail.entries[kept] = entry;
                    kept += 1;
                    if is_change {
                        trail.changes.swap(changes_kept, changes_read - 1);
                        changes_kept += 1;
                    }
                }
            }
            read = end;
        }
        trail.entries.truncate(kept);
        trail.changes.truncate(changes_kept);
    }

    fn mark_frames(&self, code: &Code) -> LiveStack {
        let length = self.frames.current.frame.max(self.choices.protected).end();
        let mut stack = LiveStack {
            cells: Bitmap::new(length),
            links: Bitmap::new(length),
            slots: Bitmap::new(length),
        };
        let starts = self.choices.points.iter().map(|choice| choice.continuation);
        for start in starts.chain([self.frames.current]) {
            for Continuation { frame, address } in self.frames.chain(start) {
                // Two continuations can be at different points of one clause, and need different slots.
                let map = code.frame_map(address);
                map.live
                    .iter()
                    .for_each(|&slot| _ = stack.slots.insert(frame.position(slot)));
                if !stack.links.insert(frame.link()) {
                    break;
                }
                let cells = frame.end() - HEADER - map.slots as usize..frame.end();
                cells.for_each(|position| _ = stack.cells.insert(position));
            }
        }
        stack
    }

    fn slide_frames(&mut self, stack: LiveStack) {
        let live = stack.cells.ranked();
        let forward = |frame: &mut Frame| *frame = Frame(live.rank(frame.end()) as u32);
        let cells = &mut self.frames.cells;
        for link in stack.links.positions() {
            cells[link] = Cell::count(live.rank(cells[link].count_value()));
        }
        for (to, from) in live.marks.positions().enumerate() {
            cells[to] = cells[from];
        }
        forward(&mut self.frames.current.frame);
        for choice in &mut self.choices.points {
            forward(&mut choice.continuation.frame);
            forward(&mut choice.protected);
        }
    }
}

enum Entry<'a> {
    Binding(&'a mut u32),
    Change(&'a Change),
}

/// Positions in the stack of frames.
struct LiveStack {
    /// All of each live frame.
    cells: Bitmap,
    links: Bitmap,
    /// The slots that will be read again.
    slots: Bitmap,
}

struct Marker {
    marks: Bitmap,
    pending: Vec<Cell>,
}

impl Marker {
    fn new(length: usize) -> Self {
        Self {
            marks: Bitmap::new(length),
            pending: Vec::new(),
        }
    }

    /// Marks every cell that `root` leads to.
    fn mark(&mut self, heap: &[Cell], root: Cell) {
        let mut next = Some(root).filter(|root| root.is_pointer());
        while let Some(pointer) = next.take().or_else(|| self.pending.pop()) {
            let at = pointer.address().0;
            if !self.marks.insert(at) {
                continue;
            }
            match pointer.tag() {
                Tag::Reference => {
                    next = Some(heap[at]).filter(|cell| cell.is_pointer());
                    self.pending.extend(home_of(heap, Address(at)));
                }
                Tag::Compound => {
                    for position in (at + 1..=at + heap[at].functor().arity()).rev() {
                        if self.marks.insert(position) && heap[position].is_pointer() {
                            self.pending.extend(next.replace(heap[position]));
                        }
                    }
                }
                _ => (at + 1..=at + heap[at].box_cells())
                    .for_each(|position| _ = self.marks.insert(position)),
            }
        }
    }
}

fn slide_heap(cells: &mut Vec<Cell>, live: &Ranks) {
    let (mut length, mut untagged) = (0, 0);
    for from in live.marks.positions() {
        let mut cell = cells[from];
        if untagged > 0 {
            untagged -= 1;
        } else if cell.is(Tag::Header) {
            untagged = cell.box_cells();
        } else {
            cell = live.forward(cell);
        }
        cells[length] = cell;
        length += 1;
    }
    cells.truncate(length);
}

/// A set of positions, from 0 to a length inclusive.
struct Bitmap(Vec<u64>);

impl Bitmap {
    fn new(length: usize) -> Self {
        Self(vec![0; length / 64 + 1])
    }

    /// Returns whether the position is new.
    #[inline]
    fn insert(&mut self, position: usize) -> bool {
        let (word, bit) = (&mut self.0[position / 64], 1 << (position % 64));
        std::mem::replace(word, *word | bit) & bit == 0
    }

    fn positions(&self) -> impl Iterator<Item = usize> {
        self.0.iter().enumerate().flat_map(|(index, &word)| {
            let rests = std::iter::successors(Some(word).filter(|&word| word != 0), |&rest| {
                Some(rest & (rest - 1)).filter(|&rest| rest != 0)
            });
            rests.map(move |rest| index * 64 + rest.trailing_zeros() as usize)
        })
    }

    fn ranked(self) -> Ranks {
        let counts = self.0.iter().scan(0, |total, word| {
            Some(std::mem::replace(total, *total + word.count_ones()))
        });
        Ranks {
            before_word: counts.collect(),
            marks: self,
        }
    }
}

/// A [`Bitmap`] that can say in constant time how many of its positions lie below another.
struct Ranks {
    marks: Bitmap,
    before_word: Vec<u32>,
}

impl Ranks {
    fn contains(&self, position: usize) -> bool {
        self.marks.0[position / 64] >> (position % 64) & 1 != 0
    }

    #[inline]
    fn rank(&self, position: usize) -> usize {
        let below = self.marks.0[position / 64] & ((1 << (position % 64)) - 1);
        (self.before_word[position / 64] + below.count_ones()) as usize
    }

    #[inline]
    fn forward(&self, cell: Cell) -> Cell {
        if cell.is_pointer() {
            cell.pointing_to(Address(self.rank(cell.address().0)))
        } else {
            cell
        }
    }
}
