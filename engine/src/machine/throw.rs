//! Exceptions, and the other thing that a jump out of a goal must clean up: `findall/3`'s solutions.

use super::choices::Retry;
use super::{Machine, Stop};
use crate::exception::{Exception, Raised};
use crate::program::{ClauseId, Code, CodeAddress, Instruction};
use crate::term::{Atom, Cell, Functor, Term, atoms};

impl Machine {
    /// Goes back to the newest running `catch/3` that accepts the exception. An error names the
    /// built-in predicate `raised_by` as its context.
    #[cold]
    pub(crate) fn raise(
        &mut self,
        exception: Exception,
        raised_by: Option<Functor>,
    ) -> CodeAddress {
        let culprit = self.running_rules().next();
        self.culprit = culprit;
        let ball = match *exception.0 {
            Raised::Ball(ball) => ball,
            Raised::Error(formal) => error_term(formal, raised_by),
            Raised::OutOfMemory => return self.stop(Stop::Overflow),
            Raised::Halt(status) => return self.stop(Stop::Halt(status)),
        };
        for index in (0..self.choices.points.len()).rev() {
            let choice = self.choices.points[index];
            if choice.retry == Retry::Query {
                break;
            }
            if self.is_running_catch(&choice) {
                self.unwind_to(index);
                let ([_, catcher, caught], copy) = (self.catch_registers(), self.copy_in(&ball));
                if self.unify(catcher, copy) && self.unify(caught, Cell::atom(atoms::TRUE)) {
                    self.choices.pop();
                    return CodeAddress::PROCEED;
                }
            }
        }
        self.stop(Stop::Error(ball))
    }

    #[cold]
    pub(super) fn raise_in_instruction(
        &mut self,
        code: &Code,
        site: CodeAddress,
        exception: Exception,
    ) -> CodeAddress {
        self.site = site;
        let raised_by = match code[site] {
            Instruction::Compare(..) | Instruction::CompareSmall(..) => None,
            Instruction::Argument(..) => Some(("arg", 3)),
            _ => Some(("is", 2)),
        };
        self.raise(
            exception,
            raised_by.map(|(name, arity)| Functor::new(Atom::new(name), arity)),
        )
    }

    /// Opens a `catch/3`. The registers hold a variable that is bound while its goal has exited,
    /// the catcher, and a variable that is bound when this call returns again with an exception.
    pub(crate) fn enter_catch(&mut self) {
        self.push_choice(Retry::Catch, 3, self.frames.current);
    }

    /// Closes the `catch/3` with this first variable, until backtracking goes back into its goal.
    pub(crate) fn exit_catch(&mut self, exited: Cell) -> bool {
        let newest = self.choices.newest();
        if newest.retry == Retry::Catch
            && self.heap.deref(self.choices.saved_by(newest)[0]) == exited
        {
            self.choices.pop();
        }
        self.unify(exited, Cell::atom(atoms::TRUE))
    }

    pub(super) fn is_running_catch(&self, choice: &super::choices::Choice) -> bool {
        choice.retry == Retry::Catch
            && self
                .heap
                .view(self.choices.saved_by(choice)[0])
                .is_variable()
    }

    fn catch_registers(&self) -> [Cell; 3] {
        std::array::from_fn(|index| self.registers.0[index])
    }

    /// Goes back to the state of the choice point at this index, which stays.
    pub(super) fn unwind_to(&mut self, index: usize) {
        self.choices.cut(index + 1);
        self.rewind();
        self.unwind_tables();
        while self
            .bags
            .last()
            .is_some_and(|&(level, _)| level >= self.choices.level())
        {
            self.close_bag();
        }
    }

    pub(crate) fn open_bag(&mut self) {
        self.bags.push((self.choices.level(), Vec::new()));
    }

    pub(crate) fn add_to_bag(&mut self, solution: Term) {
        self.note_stored(&solution);
        if let Some((_, bag)) = self.bags.last_mut() {
            self.meter.bag_bytes += bag_bytes(&solution);
            bag.push(solution);
        }
    }

    pub(crate) fn close_bag(&mut self) -> Vec<Term> {
        let (_, bag) = self.bags.pop().unwrap_or_default();
        self.meter.bag_bytes -= bag.iter().map(bag_bytes).sum::<usize>();
        bag
    }

    /// The user's rules that are running, innermost first, as far as frames still show them.
    pub(crate) fn running_rules(&self) -> impl Iterator<Item = ClauseId> {
        let continuations = self.frames.chain(self.frames.current).take(64);
        let addresses = std::iter::once(self.site)
            .chain(continuations.map(|continuation| continuation.address));
        addresses.filter_map(|address| self.code.user_clause_at(address))
    }
}

fn bag_bytes(solution: &Term) -> usize {
    size_of::<Term>() + solution.size() * size_of::<Cell>()
}

fn error_term(formal: Term, raised_by: Option<Functor>) -> Term {
    let context = match raised_by.filter(|functor| !functor.name().as_str().starts_with('$')) {
        Some(functor) => Term::compound(
            "context",
            [Term::indicator(atoms::SYSTEM, functor), Term::variable()],
        ),
        None => Term::variable(),
    };
    Term::compound(atoms::ERROR, [formal, context])
}
