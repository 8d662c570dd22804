//! The run loop.

use super::choices::{Hidden, Retry};
use super::frames::Continuation;
use super::{Machine, Port, Stop};
use crate::arithmetic::Binary;
use crate::program::{Code, CodeAddress, Instruction, Register};
use crate::term::{Address, Cell, Functor, Tag};

/// Where the `Unify` instructions find the next argument of a compound that exists already. They
/// write a new compound instead when this is [`WRITING`], where no argument can be.
type Cursor = Address;

const WRITING: Cursor = Address(0);

impl Machine {
    /// Runs from `self.resume` until something sets `self.stop`.
    #[expect(clippy::too_many_lines, reason = "one short arm for each instruction")]
    pub(super) fn execute(&mut self, code: &Code) {
        use Instruction as I;
        let instructions = &code.instructions[..];
        let mut next = self.resume;
        let mut cursor = WRITING;

        loop {
            let here = next;
            next = here.next();
            macro_rules! require {
                ($holds:expr) => {
                    require!($holds, CodeAddress::FAIL)
                };
                ($holds:expr, $otherwise:expr) => {
                    if !$holds {
                        next = $otherwise
                    }
                };
            }
            // The value of an operation that can raise an exception.
            macro_rules! attempt {
                ($result:expr) => {
                    match $result {
                        Ok(value) => value,
                        Err(exception) => {
                            next = self.raise_in_instruction(code, here, exception);
                            continue;
                        }
                    }
                };
            }
            match instructions[here.0 as usize] {
                I::Move(target, source) => self.registers[target] = self.registers[source],
                I::Load(target, slot) => self.registers[target] = self.frames[slot],
                I::Store(slot, source) => self.frames[slot] = self.registers[source],
                I::MoveTwo(pairs) => pairs
                    .into_iter()
                    .for_each(|(target, source)| self.registers[target] = self.registers[source]),
                I::LoadTwo(pairs) => pairs
                    .into_iter()
                    .for_each(|(target, slot)| self.registers[target] = self.frames[slot]),
                I::StoreTwo(pairs) => pairs
                    .into_iter()
                    .for_each(|(slot, source)| self.frames[slot] = self.registers[source]),

                I::GetValue(one, other) => {
                    require!(self.unify(self.registers[one], self.registers[other]))
                }
                I::GetValueSlot(source, slot) => {
                    require!(self.unify(self.registers[source], self.frames[slot]))
                }
                I::GetConstant(source, constant) => {
                    require!(self.unify_constant(self.registers[source], constant))
                }
                I::GetTerm(source, term) => {
                    let term = self.copy_in(&code[term]);
                    require!(self.unify(self.registers[source], term));
                }
                I::GetCompound(source, functor) => {
                    match self.open_compound(self.registers[source], functor) {
                        Some(first) => cursor = first,
                        None => next = CodeAddress::FAIL,
                    }
                }
                I::UnifyVariable(target) => {
                    self.registers[target] = self.next_argument(&mut cursor)
                }
                I::UnifyVariableSlot(slot) => self.frames[slot] = self.next_argument(&mut cursor),
                I::UnifyValue(source) => {
                    require!(self.unify_argument(&mut cursor, self.registers[source]))
                }
                I::UnifyValueSlot(slot) => {
                    require!(self.unify_argument(&mut cursor, self.frames[slot]))
                }
                I::UnifyConstant(constant) => {
                    require!(self.unify_constant_argument(&mut cursor, constant))
                }
                I::UnifyVoid => drop(self.next_argument(&mut cursor)),
                I::GetVariables(source, first, second, functor) => {
                    match self.get_variables(self.registers[source], functor) {
                        Some(pair) => [self.registers[first], self.registers[second]] = pair,
                        None => next = CodeAddress::FAIL,
                    }
                }
                I::GetValueVariable(source, first, second, functor) => {
                    let rest = self.get_pair(
                        self.registers[source],
                        functor,
                        self.registers[first],
                        Self::unify,
                    );
                    require!(self.receive(second, rest));
                }
                I::GetWord(source, second, word) => {
                    let rest = self.get_pair(
                        self.registers[source],
                        Functor::CONS,
                        word,
                        Self::unify_constant,
                    );
                    require!(self.receive(second, rest));
                }

                I::PutVariable(target) => self.registers[target] = self.heap.variable(),
                I::PutVariableSlot(target, slot) => {
                    let variable = self.heap.variable();
                    (self.registers[target], self.frames[slot]) = (variable, variable);
                }
                I::PutConstant(target, constant) => self.registers[target] = constant,
                I::PutTerm(target, term) => self.registers[target] = self.copy_in(&code[term]),
                I::PutCompound(target, functor) => {
                    self.registers[target] = Cell::compound(self.heap.top());
                    self.heap.push(functor.cell());
                }
                I::SetVariable(target) => self.registers[target] = self.heap.variable(),
                I::SetVariableSlot(slot) => self.frames[slot] = self.heap.variable(),
                I::SetValue(source) => self.heap.push(self.registers[source]),
                I::SetValueSlot(slot) => self.heap.push(self.frames[slot]),
                I::SetCell(cell) => self.heap.push(cell.shifted(self.heap.top().0)),
                I::SetTerm(term) => drop(self.copy_in(&code[term])),

                I::Allocate(slots) => self.frames.allocate(slots, self.choices.protected),
                I::Call(predicate, _) => {
                    self.frames.current.address = next;
                    next = self.call(code, predicate, here);
                }
                I::Execute(predicate) => next = self.call(code, predicate, here),
                I::Wake(_) => require!(self.waking.bound.is_empty(), self.wake(code, here, next)),
                I::Proceed => next = self.frames.current.address,
                I::DeallocateExecute(predicate) => {
                    self.frames.deallocate();
                    next = self.call(code, predicate, here);
                }
                I::DeallocateProceed => {
                    self.frames.deallocate();
                    next = self.frames.current.address;
                }
                I::Builtin(predicate, first, module) => {
                    next = self.call_inline(code, predicate, first, module, here)
                }
                I::Argument(target, position, term) => {
                    let argument =
                        attempt!(self.argument_at(self.registers[position], self.registers[term]));
                    require!(self.receive(target, argument));
                }
                I::NextWord(target) => {
                    let word = self.next_word(here);
                    require!(self.receive(target, word));
                }
                I::Word(word) => require!(self.read_word(here, word)),

                I::Jump(address) => next = address,
                I::Try(address) => self.push_choice(
                    Retry::Arm,
                    0,
                    Continuation {
                        address,
                        ..self.frames.current
                    },
                ),
                I::Landing(_) => unreachable!("nothing jumps to a landing, or runs into one"),
                I::NeckCut => self.choices.cut(self.choices.at_entry),
                I::EntryLevel(target) => {
                    self.registers[target] =
                        Cell::level(self.choices.at_entry + self.choices.dropped)
                }
                I::Level(target) => self.registers[target] = Cell::level(self.choices.level()),
                I::Cut(level) => self
                    .choices
                    .cut(self.registers[level].level_above(self.choices.dropped)),
                I::SoftCut(level) => self
                    .choices
                    .soft_cut(self.registers[level].level_above(self.choices.dropped)),
                I::Fail => next = self.backtrack(code),

                I::Evaluate(target, source) => {
                    self.registers[target] = attempt!(self.evaluate(self.registers[source]))
                }
                I::Add(target, left, right) => {
                    self.registers[target] = attempt!(self.binary(
                        Binary::Add,
                        self.registers[left],
                        self.registers[right]
                    ));
                }
                I::AddSmall(target, left, right) => {
                    self.registers[target] = attempt!(self.binary(
                        Binary::Add,
                        self.registers[left],
                        Cell::small(right)
                    ));
                }
                I::Subtract(target, left, right) => {
                    self.registers[target] = attempt!(self.binary(
                        Binary::Subtract,
                        self.registers[left],
                        self.registers[right]
                    ));
                }
                I::Binary(target, function, left, right) => {
                    self.registers[target] = attempt!(self.binary(
                        function,
                        self.registers[left],
                        self.registers[right]
                    ));
                }
                I::Unary(target, function, source) => {
                    self.registers[target] = attempt!(self.unary(function, self.registers[source]))
                }

                I::Compare(orders, left, right, otherwise) => {
                    require!(
                        attempt!(self.compare_numbers(
                            orders,
                            self.registers[left],
                            self.registers[right]
                        )),
                        otherwise
                    );
                }
                I::CompareSmall(orders, left, right, otherwise) => {
                    require!(
                        attempt!(self.compare_numbers(
                            orders,
                            self.registers[left],
                            Cell::small(right)
                        )),
                        otherwise
                    );
                }
                I::CompareTerms(orders, left, right, otherwise) => {
                    require!(
                        self.compare_terms(orders, self.registers[left], self.registers[right]),
                        otherwise
                    );
                }
                I::NotUnifiable(left, right, otherwise) => {
                    require!(
                        !self.can_unify(self.registers[left], self.registers[right]),
                        otherwise
                    );
                }
                I::HasType(types, source, otherwise) => require!(
                    types.accept(self.heap.view(self.registers[source])),
                    otherwise
                ),

                I::EnterRule(clause) => {
                    if self.hidden.derivation != Hidden::NO_DERIVATION {
                        self.enter_rule(code, clause);
                    }
                }
                I::ExitRule => next = self.exit_rule(),
                I::ExitPort => next = self.exit_port(),
                I::Dispatch => next = self.dispatch(code),
                I::Stop => return,
                I::Solution if !self.waking.bound.is_empty() => next = self.wake(code, here, here),
                I::Solution => next = self.stop(Stop::Solution),
            }
        }
    }

    #[inline(always)]
    fn receive(&mut self, target: Register, value: Option<Cell>) -> bool {
        value.map(|value| self.registers[target] = value).is_some()
    }

    #[inline(always)]
    fn open_compound(&mut self, term: Cell, functor: Functor) -> Option<Cursor> {
        let term = self.heap.deref(term);
        if term.is(Tag::Compound) {
            return (self.heap[term.address()] == functor.cell()).then(|| term.address() + 1);
        }
        term.is_variable().then(|| {
            self.bind(term, Cell::compound(self.heap.top()));
            self.heap.push(functor.cell());
            WRITING
        })
    }

    #[inline(always)]
    fn next_argument(&mut self, cursor: &mut Cursor) -> Cell {
        if *cursor == WRITING {
            return self.heap.variable();
        }
        self.heap[std::mem::replace(cursor, *cursor + 1)]
    }

    #[inline(always)]
    fn unify_argument(&mut self, cursor: &mut Cursor, value: Cell) -> bool {
        if *cursor == WRITING {
            self.heap.push(value);
            return true;
        }
        let argument = self.next_argument(cursor);
        self.unify(argument, value)
    }

    #[inline(always)]
    fn unify_constant_argument(&mut self, cursor: &mut Cursor, constant: Cell) -> bool {
        if *cursor == WRITING {
            self.heap.push(constant);
            return true;
        }
        let argument = self.next_argument(cursor);
        self.unify_constant(argument, constant)
    }

    /// The two arguments of a term with this functor, which an unbound term becomes.
    #[inline(always)]
    fn get_variables(&mut self, term: Cell, functor: Functor) -> Option<[Cell; 2]> {
        let term = self.heap.deref(term);
        if term.is(Tag::Compound) {
            return self.heap.pair_at(term.address(), functor);
        }
        term.is_variable().then(|| {
            let first = Cell::reference(self.heap.top() + 1);
            [first, self.bind_to_pair(term, functor, first)]
        })
    }

    /// The second argument of a term with this functor and first argument.
    #[inline(always)]
    fn get_pair(
        &mut self,
        term: Cell,
        functor: Functor,
        first: Cell,
        unify: impl FnOnce(&mut Self, Cell, Cell) -> bool,
    ) -> Option<Cell> {
        let term = self.heap.deref(term);
        if term.is(Tag::Compound) {
            let [own, second] = self.heap.pair_at(term.address(), functor)?;
            return unify(self, own, first).then_some(second);
        }
        term.is_variable()
            .then(|| self.bind_to_pair(term, functor, first))
    }

    /// Binds a variable to a compound whose second argument, which it returns, is a new variable.
    #[inline(always)]
    fn bind_to_pair(&mut self, variable: Cell, functor: Functor, first: Cell) -> Cell {
        let at = self.heap.top();
        let second = Cell::reference(at + 2);
        self.heap
            .cells
            .extend_from_slice(&[functor.cell(), first, second]);
        self.bind(variable, Cell::compound(at));
        second
    }

    /// Reads the next word of the selected stream, for a call that is not compiled.
    pub(crate) fn connect(&mut self) -> Option<Cell> {
        self.next_word(self.site)
    }

    #[inline(always)]
    fn next_word(&mut self, site: CodeAddress) -> Option<Cell> {
        let [word, rest] = self.get_variables(self.hidden.stream, Functor::CONS)?;
        Some(self.advance_stream(site, word, rest))
    }

    #[inline(always)]
    fn read_word(&mut self, site: CodeAddress, word: Cell) -> bool {
        let rest = self.get_pair(
            self.hidden.stream,
            Functor::CONS,
            word,
            Self::unify_constant,
        );
        rest.map(|rest| self.advance_stream(site, word, rest))
            .is_some()
    }

    #[inline(always)]
    fn advance_stream(&mut self, site: CodeAddress, word: Cell, rest: Cell) -> Cell {
        self.hidden.stream = rest;
        if self.observer.is_some() {
            self.site = site;
            self.report(Port::Word, word);
        }
        word
    }
}
