//! Writing the instructions for a clause's steps.

use rustc_hash::FxHashSet;

use super::lower::{Step, Test};
use super::terms::large_ground_terms;
use super::variables::{Location, VariableId, Variables};
use crate::exception::Exception;
use crate::program::{ClauseId, Code, CodeAddress, FrameMap, FrameMapId, Instruction, Register};
use crate::term::{Cell, Heap};

pub(super) fn emit(
    code: &mut Code,
    heap: &Heap,
    clause: ClauseId,
    head: Cell,
    steps: &[Step],
) -> Result<(), Exception> {
    let arguments = heap.view(head).argument_cells();
    let variables = Variables::of(heap, arguments, steps)?;
    let roots = arguments.iter().chain(steps.iter().flat_map(Step::terms));
    let mut emitter = Emitter {
        code,
        heap,
        stored: large_ground_terms(heap, roots.copied()),
        locations: vec![None; variables.all.len()],
        uses_left: variables
            .all
            .iter()
            .map(|variable| variable.occurrences)
            .collect(),
        unread_arguments: 0..arguments.len(),
        next_scratch: variables.first_scratch,
        out_of_registers: false,
        last_label: CodeAddress::FAIL,
        open: Vec::new(),
        variables,
    };
    emitter.push(Instruction::EnterRule(clause));
    emitter
        .code
        .instructions
        .extend(emitter.variables.frame.map(Instruction::Allocate));
    emitter.head(arguments);
    for index in 0..steps.len() {
        emitter.next_scratch = emitter.variables.first_scratch;
        emitter.step(steps, index);
    }
    match emitter.out_of_registers {
        true => Err(Exception::resource_error("clause_size")),
        false => Ok(()),
    }
}

pub(super) struct Emitter<'a> {
    pub code: &'a mut Code,
    pub heap: &'a Heap,
    /// The compounds that are copied whole from a stored term.
    pub stored: FxHashSet<Cell>,
    pub variables: Variables,
    /// Where each variable is, once it has a value on the path being compiled.
    pub locations: Vec<Option<Location>>,
    /// How many of each variable's occurrences have not been compiled yet.
    pub uses_left: Vec<usize>,
    /// The argument registers that the head has still to look at.
    pub unread_arguments: std::ops::Range<usize>,
    pub next_scratch: usize,
    out_of_registers: bool,
    /// The latest address that a jump leads to.
    last_label: CodeAddress,
    open: Vec<Disjunction>,
}

struct Disjunction {
    joins: bool,
    /// The locations that every arm starts with.
    before: Vec<Option<Location>>,
    /// The variables that every arm must give a value, because they are used afterwards.
    outliving: Vec<VariableId>,
    /// Instructions that lead to the next arm, and to the end.
    to_next_arm: Vec<CodeAddress>,
    to_end: Vec<CodeAddress>,
}

impl Emitter<'_> {
    /// Adds an instruction, as part of the one before if there is an instruction for the two.
    pub fn push(&mut self, instruction: Instruction) {
        use Instruction::{Load, LoadTwo, Move, MoveTwo, Store, StoreTwo};
        let is_jumped_to = self.last_label == self.code.next_address();
        let previous = self
            .code
            .instructions
            .last_mut()
            .expect("the prelude comes first");
        *previous = match (*previous, instruction) {
            (Move(a, b), Move(c, d)) if !is_jumped_to => MoveTwo([(a, b), (c, d)]),
            (Load(a, b), Load(c, d)) if !is_jumped_to => LoadTwo([(a, b), (c, d)]),
            (Store(a, b), Store(c, d)) if !is_jumped_to => StoreTwo([(a, b), (c, d)]),
            _ => return self.code.instructions.push(instruction),
        };
    }

    /// A register that is free until the end of the step.
    pub fn scratch(&mut self) -> Register {
        self.next_scratch += 1;
        self.out_of_registers |= self.next_scratch > Register::COUNT;
        Register((self.next_scratch - 1) as u16)
    }

    /// Whether arms that are being compiled will meet again, and so must agree on locations.
    pub fn paths_will_join(&self) -> bool {
        self.open.iter().any(|disjunction| disjunction.joins)
    }

    fn head(&mut self, arguments: &[Cell]) {
        for (&argument, register) in arguments.iter().zip((0..).map(Register)) {
            self.unread_arguments.start += 1;
            self.next_scratch = self.variables.first_scratch;
            match self.new_variable(argument) {
                Some(id) if matches!(self.variables.all[id.0].home, Location::Register(_)) => {
                    self.uses_left[id.0] -= 1;
                    self.locations[id.0] = Some(Location::Register(register));
                }
                _ => self.get(register, argument),
            }
        }
    }

    fn step(&mut self, steps: &[Step], index: usize) {
        match steps[index] {
            Step::Call {
                predicate,
                ref arguments,
                last,
            } => {
                self.put_arguments(arguments);
                if last {
                    self.leave(
                        Instruction::Execute(predicate),
                        Instruction::DeallocateExecute(predicate),
                    );
                } else {
                    let map = self.frame_map(index);
                    self.push(Instruction::Call(predicate, map));
                }
            }
            Step::Builtin {
                predicate,
                module,
                ref arguments,
            } => {
                let first = Register(self.next_scratch as u16);
                let registers: Vec<_> = arguments.iter().map(|_| self.scratch()).collect();
                registers
                    .into_iter()
                    .zip(arguments)
                    .for_each(|(register, &term)| self.put(register, term));
                self.push(Instruction::Builtin(predicate, first, module));
            }
            Step::Unify([left, right]) => self.unify(left, right),
            Step::Is([result, expression]) => self.is(result, expression),
            Step::Argument([position, term, argument]) => {
                let (position, term) = (self.operand(position), self.operand(term));
                self.produce(argument, |target| {
                    Instruction::Argument(target, position, term)
                });
            }
            Step::Word([word]) => match self.heap.deref(word) {
                word if word.is_pointer() => self.produce(word, Instruction::NextWord),
                word => self.push(Instruction::Word(word)),
            },
            Step::Test {
                test,
                ref operands,
                guard,
            } => {
                self.test(test, operands);
                if guard {
                    self.leads_to_next_arm();
                }
            }
            Step::Wake => {
                let map = self.frame_map(index);
                self.push(Instruction::Wake(map));
            }
            Step::NeckCut => self.push(Instruction::NeckCut),
            Step::EntryLevel([level]) => self.produce(level, Instruction::EntryLevel),
            Step::Level([level]) => self.produce(level, Instruction::Level),
            Step::Cut([level]) => self.consume(level, Instruction::Cut),
            Step::SoftCut([level]) => self.consume(level, Instruction::SoftCut),
            Step::Fail => self.push(Instruction::Fail),
            Step::Return => self.leave(Instruction::Proceed, Instruction::DeallocateProceed),
            Step::Open { joins } => self.open_disjunction(steps, index, joins),
            Step::Try => {
                self.push(Instruction::Try(CodeAddress::FAIL));
                self.leads_to_next_arm();
            }
            Step::Else | Step::Close => self.end_arm(steps, index),
        }
    }

    fn consume(&mut self, term: Cell, instruction: fn(Register) -> Instruction) {
        let register = self.operand(term);
        self.push(instruction(register));
    }

    fn leave(&mut self, without_frame: Instruction, with_frame: Instruction) {
        self.push(self.variables.frame.map_or(without_frame, |_| with_frame));
    }

    fn test(&mut self, test: Test, operands: &[Cell]) {
        let otherwise = CodeAddress::FAIL;
        let instruction = match test {
            Test::Numbers(orders) => self.comparison(orders, operands[0], operands[1]),
            Test::Type(types) => Instruction::HasType(types, self.operand(operands[0]), otherwise),
            Test::Terms(orders) => Instruction::CompareTerms(
                orders,
                self.operand(operands[0]),
                self.operand(operands[1]),
                otherwise,
            ),
            Test::NotUnifiable => Instruction::NotUnifiable(
                self.operand(operands[0]),
                self.operand(operands[1]),
                otherwise,
            ),
        };
        self.push(instruction);
    }

    /// The slots that have a value now and are used after this step.
    fn frame_map(&mut self, step: usize) -> FrameMapId {
        let placed = self.variables.all.iter().zip(&self.locations);
        let live = placed.filter_map(|(variable, &location)| match location? {
            Location::Slot(slot) if variable.last_step > Some(step) => Some(slot),
            _ => None,
        });
        let slots = self.variables.frame.unwrap_or(0);
        self.code.add_frame_map(FrameMap {
            slots,
            live: live.collect(),
        })
    }

    fn open_disjunction(&mut self, steps: &[Step], start: usize, joins: bool) {
        let mut depth = 0;
        let inside = steps[start..].iter().take_while(|step| {
            depth += i32::from(matches!(step, Step::Open { .. }))
                - i32::from(matches!(step, Step::Close));
            depth > 0
        });
        let outliving = self.variables.outliving(start..start + inside.count());
        self.open.push(Disjunction {
            joins,
            outliving: outliving
                .filter(|id| joins && self.locations[id.0].is_none())
                .collect(),
            before: self.locations.clone(),
            to_next_arm: Vec::new(),
            to_end: Vec::new(),
        });
    }

    fn leads_to_next_arm(&mut self) {
        let last = CodeAddress(self.code.next_address().0 - 1);
        self.open
            .last_mut()
            .expect("only an arm has a guard")
            .to_next_arm
            .push(last);
    }

    fn end_arm(&mut self, steps: &[Step], index: usize) {
        let mut disjunction = self.open.pop().expect("every arm was opened");
        let reaches_end = disjunction.joins && steps[index - 1].falls_through();
        if reaches_end {
            disjunction
                .outliving
                .iter()
                .for_each(|&id| self.initialise(id));
        }
        self.locations.clone_from(&disjunction.before);
        if matches!(steps[index], Step::Close) {
            for id in disjunction.outliving {
                self.locations[id.0] = Some(self.variables.all[id.0].home);
            }
            return self.resolve_jumps(&disjunction.to_end);
        }
        if reaches_end {
            disjunction.to_end.push(self.code.next_address());
            self.push(Instruction::Jump(CodeAddress::FAIL));
        }
        let jumps = std::mem::take(&mut disjunction.to_next_arm);
        if jumps
            .iter()
            .any(|&jump| matches!(self.code[jump], Instruction::Try(_)))
        {
            let map = self.frame_map(index);
            self.push(Instruction::Landing(map));
        }
        self.resolve_jumps(&jumps);
        self.open.push(disjunction);
    }

    /// Makes these instructions lead to the next one that is written.
    fn resolve_jumps(&mut self, jumps: &[CodeAddress]) {
        let here = self.code.next_address();
        self.last_label = here;
        for &jump in jumps {
            match &mut self.code[jump] {
                Instruction::Jump(target)
                | Instruction::Try(target)
                | Instruction::Compare(.., target)
                | Instruction::CompareSmall(.., target)
                | Instruction::CompareTerms(.., target)
                | Instruction::NotUnifiable(.., target)
                | Instruction::HasType(.., target) => *target = here,
                other => unreachable!("{other:?} does not jump"),
            }
        }
    }
}
