//! The instructions that match and build terms, and the choice of registers for them.

use std::collections::VecDeque;

use rustc_hash::{FxHashMap, FxHashSet};

use super::emit::Emitter;
use super::variables::{Location, VariableId};
use crate::program::{Instruction, Register, TermId};
use crate::term::{Address, Cell, Functor, Heap, Tag};

/// A ground compound of this many cells is cheaper to copy than to build by instructions.
const LARGE: usize = 48;

/// The large ground compounds within these terms.
pub(super) fn large_ground_terms(
    heap: &Heap,
    roots: impl Iterator<Item = Cell>,
) -> FxHashSet<Cell> {
    if heap.cells.len() < LARGE {
        return FxHashSet::default();
    }
    let subterms = roots.flat_map(|root| heap.view(root).occurrences());
    let compounds: Vec<_> = subterms.filter(|term| term.functor().is_some()).collect();
    let mut sizes = FxHashMap::default();
    for term in compounds.into_iter().rev() {
        let size = term.arguments().try_fold(1usize, |size, argument| {
            let inner = match argument.cell().tag() {
                Tag::Reference => return None,
                Tag::Compound => *sizes.get(&argument.cell())?,
                _ => 0,
            };
            Some(size.saturating_add(inner).saturating_add(1))
        });
        sizes.extend(size.map(|size| (term.cell(), size)));
    }
    sizes
        .into_iter()
        .filter(|&(_, size)| size >= LARGE)
        .map(|(cell, _)| cell)
        .collect()
}

/// How one occurrence of a term is compiled.
enum Operand {
    /// A variable that occurs nowhere else.
    Void,
    New(VariableId),
    Known(Location),
    Constant(Cell),
    Stored(Cell),
    Compound(Cell, Functor),
}

impl Emitter<'_> {
    /// Unifies a register with a term.
    pub fn get(&mut self, register: Register, term: Cell) {
        let mut pending = vec![(register, term)];
        let mut free = Vec::new();
        while let Some((source, term)) = pending.pop() {
            match self.occurrence(term) {
                Operand::Void => {}
                Operand::New(id) => match self.place(id) {
                    Location::Register(target) => self.copy(target, source),
                    Location::Slot(slot) => self.push(Instruction::Store(slot, source)),
                },
                Operand::Known(Location::Register(other)) => {
                    self.push(Instruction::GetValue(source, other))
                }
                Operand::Known(Location::Slot(slot)) => {
                    self.push(Instruction::GetValueSlot(source, slot))
                }
                Operand::Constant(constant) => {
                    self.push(Instruction::GetConstant(source, constant))
                }
                Operand::Stored(term) => {
                    let term = self.store(term);
                    self.push(Instruction::GetTerm(source, term));
                }
                Operand::Compound(compound, functor) => {
                    self.push(Instruction::GetCompound(source, functor));
                    free.extend((source != register).then_some(source));
                    let first_inner = pending.len();
                    for &argument in self.heap.view(compound).argument_cells() {
                        let inner = self.unify_argument(argument, &mut free);
                        pending.extend(inner.map(|register| (register, argument)));
                    }
                    // Leftmost first, so that a long list needs few registers.
                    pending[first_inner..].reverse();
                    self.merge_pair();
                }
            }
        }
    }

    /// Returns the register that holds the argument, if it has parts that are still to be matched.
    fn unify_argument(&mut self, argument: Cell, free: &mut Vec<Register>) -> Option<Register> {
        let instruction = match self.occurrence(argument) {
            Operand::Void => Instruction::UnifyVoid,
            Operand::New(id) => match self.place(id) {
                Location::Register(register) => Instruction::UnifyVariable(register),
                Location::Slot(slot) => Instruction::UnifyVariableSlot(slot),
            },
            Operand::Known(Location::Register(register)) => Instruction::UnifyValue(register),
            Operand::Known(Location::Slot(slot)) => Instruction::UnifyValueSlot(slot),
            Operand::Constant(constant) => Instruction::UnifyConstant(constant),
            Operand::Stored(_) | Operand::Compound(..) => {
                let register = free.pop().unwrap_or_else(|| self.scratch());
                self.push(Instruction::UnifyVariable(register));
                return Some(register);
            }
        };
        self.push(instruction);
        None
    }

    /// Replaces the commonest ways to match a term of two arguments by one instruction.
    fn merge_pair(&mut self) {
        use Instruction::{GetCompound, UnifyConstant, UnifyValue, UnifyVariable};
        let Some(&[GetCompound(source, functor), first, UnifyVariable(second)]) =
            self.code.instructions.last_chunk()
        else {
            return;
        };
        let merged = match first {
            UnifyVariable(first) => Instruction::GetVariables(source, first, second, functor),
            UnifyValue(first) => Instruction::GetValueVariable(source, first, second, functor),
            UnifyConstant(word) if functor == Functor::CONS => {
                Instruction::GetWord(source, second, word)
            }
            _ => return,
        };
        self.code
            .instructions
            .truncate(self.code.instructions.len() - 3);
        self.push(merged);
    }

    /// Builds a term in a register.
    pub fn put(&mut self, target: Register, term: Cell) {
        match self.occurrence(term) {
            Operand::Void => self.push(Instruction::PutVariable(target)),
            Operand::New(id) => match self.settle(id) {
                Location::Register(home) => {
                    self.push(Instruction::PutVariable(home));
                    self.copy(target, home);
                }
                Location::Slot(slot) => self.push(Instruction::PutVariableSlot(target, slot)),
            },
            Operand::Known(Location::Register(source)) => self.copy(target, source),
            Operand::Known(Location::Slot(slot)) => self.push(Instruction::Load(target, slot)),
            Operand::Constant(constant) => self.push(Instruction::PutConstant(target, constant)),
            Operand::Stored(term) => {
                let term = self.store(term);
                self.push(Instruction::PutTerm(target, term));
            }
            Operand::Compound(compound, functor) => {
                self.push(Instruction::PutCompound(target, functor));
                self.set_arguments(compound, functor);
            }
        }
    }

    /// Lays out a compound's arguments, and then what they point to, breadth first.
    fn set_arguments(&mut self, compound: Cell, functor: Functor) {
        enum Block {
            Compound(Cell, Functor),
            Stored(TermId),
        }
        // Both count cells from the first argument.
        let (mut written, mut planned) = (0, functor.arity());
        let mut blocks = VecDeque::new();
        let mut arguments = self.heap.view(compound).argument_cells();
        loop {
            for &argument in arguments {
                let distance = Address(planned - written);
                let instruction = match self.occurrence(argument) {
                    Operand::Void => Instruction::SetCell(Cell::reference(Address(0))),
                    Operand::New(id) => match self.settle(id) {
                        Location::Register(register) => Instruction::SetVariable(register),
                        Location::Slot(slot) => Instruction::SetVariableSlot(slot),
                    },
                    Operand::Known(Location::Register(register)) => Instruction::SetValue(register),
                    Operand::Known(Location::Slot(slot)) => Instruction::SetValueSlot(slot),
                    Operand::Constant(constant) => Instruction::SetCell(constant),
                    Operand::Stored(term) => {
                        let id = self.store(term);
                        planned += self.code[id].size();
                        blocks.push_back(Block::Stored(id));
                        // A copied term starts with its root.
                        Instruction::SetCell(term.pointing_to(distance))
                    }
                    Operand::Compound(inner, functor) => {
                        planned += 1 + functor.arity();
                        blocks.push_back(Block::Compound(inner, functor));
                        Instruction::SetCell(Cell::compound(distance))
                    }
                };
                self.push(instruction);
                written += 1;
            }
            arguments = match blocks.pop_front() {
                None => return,
                Some(Block::Stored(id)) => {
                    self.push(Instruction::SetTerm(id));
                    written += self.code[id].size();
                    &[]
                }
                Some(Block::Compound(inner, functor)) => {
                    self.push(Instruction::SetCell(functor.cell()));
                    written += 1;
                    self.heap.view(inner).argument_cells()
                }
            };
        }
    }

    /// Loads the argument registers for a call, moving aside whatever is still needed from them.
    pub fn put_arguments(&mut self, arguments: &[Cell]) {
        for (index, &argument) in arguments.iter().enumerate() {
            let (target, argument) = (Register(index as u16), self.heap.deref(argument));
            let variable = self.variables.id(argument);
            if let Some(occupant) = self
                .occupant(target)
                .filter(|&occupant| Some(occupant) != variable)
            {
                let mut later = arguments[index..]
                    .iter()
                    .flat_map(|&term| self.heap.view(term).occurrences());
                if later.any(|term| self.variables.id(term.cell()) == Some(occupant))
                    && let Location::Register(home) = self.settle(occupant)
                {
                    self.copy(home, target);
                }
            }
            self.put(target, argument);
        }
    }

    pub fn unify(&mut self, left: Cell, right: Cell) {
        for (variable, value) in [(left, right), (right, left)] {
            let cell = self.heap.deref(variable);
            if let Some(id) = self.new_variable(cell)
                && !self
                    .heap
                    .view(value)
                    .occurrences()
                    .any(|term| term.cell() == cell)
            {
                if self.heap.deref(value).is_variable() {
                    let source = self.operand(value);
                    return self.get(source, variable);
                }
                return self.define(id, |emitter, target| emitter.put(target, value));
            }
        }
        let (first, second) = if self.heap.deref(left).is_variable() {
            (left, right)
        } else {
            (right, left)
        };
        let register = self.operand(first);
        self.get(register, second);
    }

    /// Unifies a term with what an instruction writes to a register.
    pub fn produce(&mut self, term: Cell, instruction: impl FnOnce(Register) -> Instruction) {
        if let Some(id) = self.new_variable(term) {
            return self.define(id, |emitter, target| emitter.push(instruction(target)));
        }
        let register = self.scratch();
        self.push(instruction(register));
        self.get(register, term);
    }

    /// Gives a new variable the value that `write` puts in a register.
    fn define(&mut self, id: VariableId, write: impl FnOnce(&mut Self, Register)) {
        self.uses_left[id.0] -= 1;
        match self.place(id) {
            Location::Register(register) => write(self, register),
            Location::Slot(slot) => {
                let register = self.scratch();
                write(self, register);
                self.push(Instruction::Store(slot, register));
            }
        }
    }

    /// A register that holds a term.
    pub fn operand(&mut self, term: Cell) -> Register {
        if let Some(id) = self.variables.id(self.heap.deref(term))
            && let Some(Location::Register(register)) = self.locations[id.0]
        {
            self.uses_left[id.0] -= 1;
            return register;
        }
        let register = self.scratch();
        self.put(register, term);
        register
    }

    /// Makes a variable unbound, in its home, unless it has a value already.
    pub fn initialise(&mut self, id: VariableId) {
        if self.locations[id.0].is_none() {
            let instruction = match self.settle(id) {
                Location::Register(register) => Instruction::PutVariable(register),
                Location::Slot(slot) => Instruction::PutVariableSlot(
                    Register(self.variables.first_scratch as u16),
                    slot,
                ),
            };
            self.push(instruction);
        }
    }

    /// The variable that a term is, if it has no value yet.
    pub fn new_variable(&self, term: Cell) -> Option<VariableId> {
        self.variables
            .id(self.heap.deref(term))
            .filter(|id| self.locations[id.0].is_none())
    }

    /// Classifies a term, and counts it as used if it is a variable.
    fn occurrence(&mut self, term: Cell) -> Operand {
        let term = self.heap.view(term);
        let cell = term.cell();
        if let Some(id) = self.variables.id(cell) {
            self.uses_left[id.0] -= 1;
            return match self.locations[id.0] {
                Some(location) => Operand::Known(location),
                None if self.variables.all[id.0].occurrences == 1 => Operand::Void,
                None => Operand::New(id),
            };
        }
        match term.functor() {
            Some(functor) if !self.stored.contains(&cell) => Operand::Compound(cell, functor),
            _ if cell.is_pointer() => Operand::Stored(cell),
            _ => Operand::Constant(cell),
        }
    }

    /// Places a variable in the register that a call will want it in if that is free, which saves
    /// a move. No register that has been chosen as an operand may be waiting to be read.
    fn place(&mut self, id: VariableId) -> Location {
        let variable = &self.variables.all[id.0];
        let location = match (variable.home, variable.wanted_in) {
            (Location::Register(_), Some(wanted))
                if !self.paths_will_join()
                    && !self.unread_arguments.contains(&wanted.0.into())
                    && self.occupant(wanted).is_none() =>
            {
                Location::Register(wanted)
            }
            (home, _) => home,
        };
        *self.locations[id.0].insert(location)
    }

    /// Places a variable in its home.
    fn settle(&mut self, id: VariableId) -> Location {
        *self.locations[id.0].insert(self.variables.all[id.0].home)
    }

    /// The variable in a register, if there is one that is still to be used.
    fn occupant(&self, register: Register) -> Option<VariableId> {
        let mut variables = self.locations.iter().zip(&self.uses_left);
        let here = Some(Location::Register(register));
        variables
            .position(|(&location, &uses)| location == here && uses > 0)
            .map(VariableId)
    }

    fn copy(&mut self, target: Register, source: Register) {
        if target != source {
            self.push(Instruction::Move(target, source));
        }
    }

    fn store(&mut self, term: Cell) -> TermId {
        self.code.add_term(self.heap.view(term).to_term())
    }
}
