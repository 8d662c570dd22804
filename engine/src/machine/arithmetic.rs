//! What the arithmetic and comparison instructions do: small integers at once, the rest in general.

use super::Machine;
use crate::arithmetic::{self, Binary, Unary};
use crate::exception::Exception;
use crate::program::Orders;
use crate::term::{Cell, Number, Tag};

impl Machine {
    #[inline(always)]
    pub(crate) fn evaluate(&mut self, expression: Cell) -> Result<Cell, Exception> {
        let expression = self.heap.deref(expression);
        if expression.is(Tag::Integer) {
            return Ok(expression);
        }
        self.compute(|machine| machine.number(expression))
    }

    #[inline(always)]
    pub(super) fn unary(&mut self, function: Unary, operand: Cell) -> Result<Cell, Exception> {
        let small = self
            .heap
            .deref(operand)
            .as_integer()
            .and_then(|value| function.apply_small(value));
        match small.and_then(Cell::integer) {
            Some(result) => Ok(result),
            None => self.compute(|machine| function.apply(machine.number(operand)?)),
        }
    }

    #[inline(always)]
    pub(super) fn binary(
        &mut self,
        function: Binary,
        left: Cell,
        right: Cell,
    ) -> Result<Cell, Exception> {
        let small = self
            .small_pair(left, right)
            .and_then(|(left, right)| function.apply_small(left, right));
        match small.and_then(Cell::integer) {
            Some(result) => Ok(result),
            None => self
                .compute(|machine| function.apply(machine.number(left)?, machine.number(right)?)),
        }
    }

    #[inline(always)]
    pub(crate) fn compare_numbers(
        &mut self,
        orders: Orders,
        left: Cell,
        right: Cell,
    ) -> Result<bool, Exception> {
        match self.small_pair(left, right) {
            Some((left, right)) => Ok(orders.accept(left.cmp(&right))),
            None => self.compare_values(orders, left, right),
        }
    }

    #[inline(always)]
    pub(crate) fn compare_terms(&self, orders: Orders, left: Cell, right: Cell) -> bool {
        let (left, right) = (self.heap.view(left), self.heap.view(right));
        let only_identity = orders == Orders::EQUAL || orders == Orders::UNEQUAL;
        let has_parts = |cell: Cell| cell.is_pointer() && !cell.is_variable();
        if only_identity && !has_parts(left.cell()) {
            return (left.cell() == right.cell()) == (orders == Orders::EQUAL);
        }
        orders.accept(left.compare(right))
    }

    #[inline(always)]
    fn small_pair(&self, left: Cell, right: Cell) -> Option<(i64, i64)> {
        Some((
            self.heap.deref(left).as_integer()?,
            self.heap.deref(right).as_integer()?,
        ))
    }

    #[inline(never)]
    fn compare_values(
        &mut self,
        orders: Orders,
        left: Cell,
        right: Cell,
    ) -> Result<bool, Exception> {
        let order = self.number(left)?.compare(&self.number(right)?);
        Ok(order.map_or(orders == Orders::UNEQUAL, |order| orders.accept(order)))
    }

    #[inline(never)]
    fn compute(
        &mut self,
        value: impl FnOnce(&mut Self) -> Result<Number, Exception>,
    ) -> Result<Cell, Exception> {
        let number = value(self)?;
        let result = self.heap.number(&number);
        self.notice_growth();
        Ok(result)
    }

    fn number(&mut self, expression: Cell) -> Result<Number, Exception> {
        arithmetic::evaluate(self.heap.view(expression), &mut self.store.random)
    }
}
