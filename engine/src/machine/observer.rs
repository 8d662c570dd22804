//! Telling an observer what the machine does.
//!
//! With an observer the machine has fuel for one step at a time, so every call leaves the fast
//! path. There it wraps the call in a choice point and a frame of its own, which report the other
//! ports of Byrd's box model when control passes them.

use super::choices::Retry;
use super::{Callee, Goal, Machine, Name};
use crate::program::{Candidates, ClauseId, Code, CodeAddress, Notation, Rule, Slot};
use crate::term::{Cell, TermRef};

/// Is told of each thing that a machine does.
pub trait Observer: Send {
    /// Called as it happens.
    fn observe(&mut self, event: &Event<'_>);
}

impl<F: FnMut(&Event<'_>) + Send> Observer for F {
    fn observe(&mut self, event: &Event<'_>) {
        self(event);
    }
}

/// One thing that a machine has done.
#[non_exhaustive]
pub struct Event<'a> {
    /// What happened.
    pub port: Port,
    /// The goal, assumption or word that it happened to.
    pub term: TermRef<'a>,
    /// The rule that is tried or has clashed. Otherwise the innermost rule that is running.
    pub rule: Option<Rule>,
    /// How many events the machine reported before this one.
    pub number: u64,
    /// The latest call or try that backtracking has not undone: its parent in the search tree.
    pub parent: Option<u64>,
    /// The machine, to look into.
    pub machine: &'a Machine,
    /// The note of the call whose box this is a port of.
    call: Option<Cell>,
}

impl<'a> Event<'a> {
    /// The goal that this happened to or inside, and then those that are waiting for it.
    pub fn goals(&self) -> impl Iterator<Item = Goal<'a>> + use<'a> {
        let machine = self.machine;
        let calls = self.call.into_iter().chain(machine.open_calls());
        calls.filter_map(move |call| machine.goal_of(call))
    }
}

/// The kinds of [`Event`].
///
/// Goals are reported where the user's code calls them. Those that compile to instructions, such
/// as unification and arithmetic, are not.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub enum Port {
    /// A goal is called.
    Call,
    /// A rule that the index could not rule out is tried for a goal.
    Try,
    /// The head of the rule just tried does not unify with the goal.
    Clash,
    /// A goal has succeeded.
    Exit,
    /// A goal that left alternatives is asked for another solution.
    Redo,
    /// A goal has no more solutions.
    Fail,
    /// A clause is assumed.
    Assume,
    /// A linear assumption is used up.
    Consume,
    /// A word is read. A DCG's word is reported when a non-terminal next starts or ends.
    Word,
    /// A variable that goals wait on has been bound to this term.
    Wake,
    /// A forward rule has added a fact.
    Derive,
}

impl Machine {
    /// Sets or removes the observer. Calls that are running already do not report their ends.
    pub fn set_observer(&mut self, observer: Option<Box<dyn Observer>>) {
        self.observer = observer;
    }

    /// The [`Event::parent`] that an event would have now. At a solution, it is what led there.
    pub fn latest_event(&self) -> Option<u64> {
        let latest = self.world.named.get(&Name::ObservedEvent)?;
        Some(latest.count_value() as u64)
    }

    #[inline]
    pub(crate) fn report(&mut self, port: Port, term: Cell) {
        if self.observer.is_some() {
            let rule = self.running_rules().next();
            self.report_rule(port, term, rule, None);
        }
    }

    /// Reports a port of the call that [`Machine::call_port`] has noted.
    fn report_call(&mut self, port: Port, call: Cell) {
        let (goal, rule) = (self.heap.argument(call, 0), self.running_rules().next());
        self.report_rule(port, goal, rule, Some(call));
    }

    #[cold]
    fn report_rule(&mut self, port: Port, term: Cell, rule: Option<ClauseId>, call: Option<Cell>) {
        let parent = self.latest_event();
        if let Some(mut observer) = self.observer.take() {
            let rule = rule.map(|clause| Rule::new(&self.code, clause));
            let number = self.meter.events;
            observer.observe(&Event {
                port,
                term: self.heap.view(term),
                rule,
                number,
                parent,
                machine: self,
                call,
            });
            self.observer = Some(observer);
            self.meter.events += 1;
            if matches!(port, Port::Call | Port::Try) {
                self.set_named(Name::ObservedEvent, Some(Cell::count(number as usize)));
            }
        }
    }

    /// Reports the pending call and arranges to report its end, unless it is not the user's.
    #[cold]
    pub(super) fn call_port(&mut self, code: &Code) -> bool {
        let Callee {
            functor, module, ..
        } = self.pending;
        let name = functor.name();
        if code.is_library(module)
            || name.as_str().starts_with('$')
            || name == crate::term::atoms::CALL
        {
            return false;
        }
        let goal = self
            .heap
            .callable(name, &self.registers.0[..functor.arity()]);
        self.report_words(goal, 2);
        let caller = self.open_calls().next();
        let depth = caller.map_or(0, |caller| self.heap.argument(caller, 4).count_value() + 1);
        let [site, number, depth] =
            [self.site.0 as usize, self.meter.events as usize, depth].map(Cell::count);
        let note = [goal, site, Cell::atom(module), number, depth];
        let call = self.heap.compound(crate::term::atoms::CALL, &note);
        self.report_call(Port::Call, call);
        self.push_report(Port::Fail, call);
        self.frames.allocate(1, self.choices.protected);
        self.frames[Slot(0)] = call;
        self.frames.current.address = CodeAddress::EXIT_PORT;
        true
    }

    #[cold]
    pub(super) fn exit_port(&mut self) -> CodeAddress {
        let call = self.frames[Slot(0)];
        self.frames.deallocate();
        let newest = self.choices.newest();
        if newest.retry == Retry::Report(Port::Fail) && self.choices.saved_by(newest) == [call] {
            self.choices.pop();
        } else {
            self.push_report(Port::Redo, call);
        }
        let goal = self.recall(call);
        self.report_words(goal, 1);
        self.report_call(Port::Exit, call);
        CodeAddress::PROCEED
    }

    /// Reports the call that a choice point has just restored to register 0.
    pub(super) fn report_retry(&mut self, port: Port) {
        let call = self.registers.0[0];
        self.recall(call);
        self.report_call(port, call);
    }

    /// Like [`Machine::try_clauses`], and reports each clause that is tried.
    #[cold]
    pub(super) fn try_observed_clauses(
        &mut self,
        code: &Code,
        candidates: Candidates,
        arity: usize,
    ) -> CodeAddress {
        self.choices.at_entry = self.choices.points.len();
        if let Some(rest) = candidates.rest {
            self.push_choice(Retry::ObservedClauses(rest), arity, self.frames.current);
        }
        if let Some(clause) = code
            .user_clause_at(candidates.first)
            .filter(|_| self.observer.is_some())
        {
            let name = code[code[clause].predicate].functor.name();
            let goal = self.heap.callable(name, &self.registers.0[..arity]);
            self.report_rule(Port::Try, goal, Some(clause), None);
            if code[clause]
                .parts(&mut self.heap)
                .is_ok_and(|parts| !self.can_unify(parts.head, goal))
            {
                self.report_rule(Port::Clash, goal, Some(clause), None);
            }
        }
        candidates.first
    }

    fn push_report(&mut self, port: Port, call: Cell) {
        let argument = std::mem::replace(&mut self.registers.0[0], call);
        self.push_choice(Retry::Report(port), 1, self.frames.current);
        self.registers.0[0] = argument;
    }

    /// The goal of a call that `call_port` has noted. The call's site and module become current.
    fn recall(&mut self, call: Cell) -> Cell {
        let parts = [0, 1, 2].map(|index| self.heap.argument(call, index));
        self.site = CodeAddress(parts[1].count_value() as u32);
        self.module = parts[2].as_atom().unwrap_or(self.module);
        parts[0]
    }

    /// Reports the words between the last list that a DCG was seen at and this goal's, which is
    /// the argument that lies `from_end` places before the end.
    fn report_words(&mut self, goal: Cell, from_end: usize) {
        let (code, goal) = (&self.code, self.heap.view(goal));
        let module = if from_end == 2 {
            self.pending.module
        } else {
            self.module
        };
        let predicate = goal
            .functor()
            .and_then(|functor| code.resolve(module, functor));
        if predicate.is_none_or(|predicate| code[predicate].notation != Notation::Dcg) {
            return;
        }
        let input = goal.argument(goal.arguments().len() - from_end).cell();
        let Some(before) = self.set_named(Name::ObservedInput, Some(input)) else {
            return;
        };
        let mut words = Vec::new();
        let mut rest = self.heap.view(before);
        while rest.cell() != input {
            // The goal is parsing some other list, unless this one leads to it.
            let Some([word, tail]) = rest
                .as_cons()
                .filter(|_| words.len() < self.heap.cells.len())
            else {
                return;
            };
            words.push((word.cell(), tail.cell()));
            rest = tail;
        }
        for (word, rest) in words {
            self.set_named(Name::ObservedInput, Some(rest));
            self.report(Port::Word, word);
        }
    }
}
