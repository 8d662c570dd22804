//! Arithmetic in registers, so that an expression is never built as a term.

use super::emit::Emitter;
use crate::arithmetic::{Binary, Unary};
use crate::program::{CodeAddress, Instruction, Orders, Register};
use crate::term::Cell;

/// Below this depth an expression is left as a term, which an operation evaluates as it would a
/// variable's value.
const MAX_DEPTH: usize = 32;

/// An instruction that has its operands but not yet its destination.
enum Operation {
    Evaluate(Register),
    AddSmall(Register, i32),
    Binary(Binary, Register, Register),
    Unary(Unary, Register),
}

impl Operation {
    fn to(self, target: Register) -> Instruction {
        match self {
            Self::Evaluate(operand) => Instruction::Evaluate(target, operand),
            Self::AddSmall(left, right) => Instruction::AddSmall(target, left, right),
            Self::Binary(Binary::Add, left, right) => Instruction::Add(target, left, right),
            Self::Binary(Binary::Subtract, left, right) => {
                Instruction::Subtract(target, left, right)
            }
            Self::Binary(function, left, right) => {
                Instruction::Binary(target, function, left, right)
            }
            Self::Unary(function, operand) => Instruction::Unary(target, function, operand),
        }
    }
}

impl Emitter<'_> {
    pub fn is(&mut self, result: Cell, expression: Cell) {
        let operation = self.operation(expression, 0);
        self.produce(result, |target| operation.to(target));
    }

    pub fn comparison(&mut self, orders: Orders, left: Cell, right: Cell) -> Instruction {
        let left = self.value(left, 0);
        match self.small(right) {
            Some(right) => Instruction::CompareSmall(orders, left, right, CodeAddress::FAIL),
            None => Instruction::Compare(orders, left, self.value(right, 0), CodeAddress::FAIL),
        }
    }

    /// A register that holds the expression's value, or a term with that value.
    fn value(&mut self, expression: Cell, depth: usize) -> Register {
        let first_free = self.next_scratch;
        match self.operation(expression, depth) {
            Operation::Evaluate(register) => register,
            operation => {
                self.next_scratch = first_free;
                let target = self.scratch();
                self.push(operation.to(target));
                target
            }
        }
    }

    fn operation(&mut self, expression: Cell, depth: usize) -> Operation {
        let term = self.heap.view(expression);
        let name = term.name().filter(|_| depth < MAX_DEPTH);
        match (name, term.argument_cells()) {
            (Some(name), &[operand]) if let Some(function) = Unary::from_name(name) => {
                Operation::Unary(function, self.value(operand, depth + 1))
            }
            (Some(name), &[left, right]) if let Some(function) = Binary::from_name(name) => {
                let left = self.value(left, depth + 1);
                match (function, self.small(right)) {
                    (Binary::Add, Some(right)) => Operation::AddSmall(left, right),
                    (Binary::Subtract, Some(right @ 1..)) => Operation::AddSmall(left, -right),
                    _ => Operation::Binary(function, left, self.value(right, depth + 1)),
                }
            }
            _ => Operation::Evaluate(self.operand(expression)),
        }
    }

    fn small(&self, term: Cell) -> Option<i32> {
        self.heap.deref(term).as_integer()?.try_into().ok()
    }
}
