//! Where each variable of a clause lives.
//!
//! A call, or a return to a choice point, loses the registers. So the steps fall into chunks, and
//! a variable that spans more than one needs a slot in the clause's frame.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::lower::Step;
use crate::exception::Exception;
use crate::program::{Register, Slot};
use crate::term::{Cell, Heap};

/// A variable's number within its clause.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(super) struct VariableId(pub usize);

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(super) enum Location {
    Register(Register),
    Slot(Slot),
}

pub(super) struct Variable {
    /// A place that no other variable uses.
    pub home: Location,
    /// The argument register that a call will want it in.
    pub wanted_in: Option<Register>,
    pub occurrences: usize,
    /// The last step that uses it, if any does.
    pub last_step: Option<usize>,
    chunk: usize,
    spans_chunks: bool,
}

pub(super) struct Variables {
    pub all: Vec<Variable>,
    ids: FxHashMap<Cell, VariableId>,
    /// Each use in the body with its step, in order.
    uses: Vec<(usize, VariableId)>,
    /// The number of slots, if the clause needs a frame.
    pub frame: Option<u32>,
    /// The first register that is neither an argument nor a variable's home.
    pub first_scratch: usize,
}

/// A clause with more variables than this keeps them all in its frame.
const MAX_TEMPORARIES: usize = 500;

/// The chunks around a disjunction.
struct Disjunction {
    before: usize,
    /// The chunk that the next arm starts in, unless a choice point leads to it.
    next_arm: Option<usize>,
    /// Whether every arm that reaches the end does so in the chunk `before`.
    keeps_registers: bool,
}

impl Variables {
    pub fn of(heap: &Heap, head: &[Cell], steps: &[Step]) -> Result<Self, Exception> {
        let mut variables = Self {
            all: Vec::new(),
            ids: FxHashMap::default(),
            uses: Vec::new(),
            frame: None,
            first_scratch: head.len(),
        };
        variables.note(heap, head, None, 0);
        let (mut chunk, mut chunks) = (0, 1..);
        let mut new_chunk = || chunks.next().unwrap_or_default();
        let mut open: Vec<Disjunction> = Vec::new();
        for (index, step) in steps.iter().enumerate() {
            variables.note(heap, step.terms(), Some(index), chunk);
            match (step, open.last_mut()) {
                (
                    Step::Call {
                        arguments, last, ..
                    },
                    _,
                ) => {
                    variables.note_call(heap, arguments, *last);
                    chunk = new_chunk();
                }
                (Step::Wake, _) => {
                    variables.note_call(heap, &[], false);
                    chunk = new_chunk();
                }
                (Step::Open { .. }, _) => {
                    open.push(Disjunction {
                        before: chunk,
                        next_arm: Some(chunk),
                        keeps_registers: true,
                    });
                }
                (Step::Try, Some(disjunction)) => {
                    disjunction.next_arm = None;
                    variables.frame = Some(0);
                }
                (Step::Else | Step::Close, Some(disjunction)) => {
                    disjunction.keeps_registers &=
                        chunk == disjunction.before || !steps[index - 1].falls_through();
                    let next = match step {
                        Step::Else => disjunction.next_arm,
                        _ => disjunction.keeps_registers.then_some(disjunction.before),
                    };
                    chunk = next.unwrap_or_else(&mut new_chunk);
                    disjunction.next_arm = Some(chunk);
                    open.pop_if(|_| matches!(step, Step::Close));
                }
                _ => {}
            }
        }
        variables.assign_homes()?;
        Ok(variables)
    }

    /// The variable that a dereferenced cell is, if it is one.
    pub fn id(&self, cell: Cell) -> Option<VariableId> {
        cell.is_variable().then(|| self.ids[&cell])
    }

    /// The variables that these steps use and a later one does too, perhaps with repeats.
    pub fn outliving(&self, steps: Range<usize>) -> impl Iterator<Item = VariableId> {
        let from = self.uses.partition_point(|&(step, _)| step < steps.start);
        let within = self.uses[from..]
            .iter()
            .take_while(move |&&(step, _)| step < steps.end);
        within
            .map(|&(_, id)| id)
            .filter(move |id| self.all[id.0].last_step >= Some(steps.end))
    }

    fn note(&mut self, heap: &Heap, terms: &[Cell], step: Option<usize>, chunk: usize) {
        let subterms = terms.iter().flat_map(|&term| heap.view(term).occurrences());
        for term in subterms.filter(|term| term.is_variable()) {
            let id = *self.ids.entry(term.cell()).or_insert_with(|| {
                self.all.push(Variable {
                    home: Location::Slot(Slot(0)),
                    wanted_in: None,
                    occurrences: 0,
                    last_step: None,
                    chunk,
                    spans_chunks: false,
                });
                VariableId(self.all.len() - 1)
            });
            let variable = &mut self.all[id.0];
            variable.occurrences += 1;
            variable.last_step = step;
            variable.spans_chunks |= variable.chunk != chunk;
            self.uses.extend(step.map(|step| (step, id)));
        }
    }

    fn note_call(&mut self, heap: &Heap, arguments: &[Cell], last: bool) {
        self.first_scratch = self.first_scratch.max(arguments.len());
        if !last {
            self.frame = Some(0);
        }
        for (&argument, register) in arguments.iter().zip(0..) {
            if let Some(id) = self.id(heap.deref(argument)) {
                self.all[id.0].wanted_in.get_or_insert(Register(register));
            }
        }
    }

    fn assign_homes(&mut self) -> Result<(), Exception> {
        let crowded = self.all.len() > MAX_TEMPORARIES;
        for variable in &mut self.all {
            variable.home = if variable.spans_chunks || crowded {
                let slots = self.frame.get_or_insert(0);
                let slot =
                    u16::try_from(*slots).map_err(|_| Exception::resource_error("clause_size"))?;
                *slots += 1;
                Location::Slot(Slot(slot))
            } else {
                self.first_scratch += 1;
                Location::Register(Register(self.first_scratch as u16 - 1))
            };
        }
        Ok(())
    }
}
