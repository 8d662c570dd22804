//! Calling a predicate, whether compiled code names it or a term does.

use super::{Machine, Purpose};
use crate::builtins::Native;
use crate::exception::Exception;
use crate::program::{
    Code, CodeAddress, Definition, Entry, Index, MetaArgument, PredicateId, Register,
};
use crate::term::{Atom, Cell, Functor, Heap, PairGuard, TermRef, atoms};

/// A call whose arguments are in the registers.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Callee {
    /// None if no code mentions the name.
    pub predicate: Option<PredicateId>,
    pub functor: Functor,
    /// The module that makes the call.
    pub module: Atom,
}

impl Callee {
    /// `call/1` from the top level.
    pub const QUERY: Self = Self {
        predicate: Some(PredicateId::CALL),
        functor: Functor::new(atoms::CALL, 1),
        module: atoms::USER,
    };

    pub(super) fn of(code: &Code, predicate: PredicateId) -> Self {
        Self {
            predicate: Some(predicate),
            functor: code[predicate].functor,
            module: code[predicate].module,
        }
    }
}

/// In place of a level, for a body that has no cut.
const NO_LEVEL: Cell = Cell::NIL;

impl Machine {
    #[inline(always)]
    pub(super) fn call(
        &mut self,
        code: &Code,
        predicate: PredicateId,
        site: CodeAddress,
    ) -> CodeAddress {
        if let Entry::Clauses(index) = &code.entries[predicate.0 as usize]
            && self.meter.take_step()
        {
            let candidates = index.select(code, &self.heap, &self.registers.0, self.hidden.stream);
            return self.try_clauses(candidates, || code[predicate].functor.arity());
        }
        self.site = site;
        self.pending = Callee::of(code, predicate);
        self.dispatch(code)
    }

    /// Makes the pending call. Here the machine can pause, collect garbage and be observed.
    #[inline(never)]
    pub(super) fn dispatch(&mut self, code: &Code) -> CodeAddress {
        if !self.meter.take_step()
            && let Err(stop) = self.check_in(code)
        {
            return self.stop(stop);
        }
        if self.is_steered
            && let Some(next) = self.steer(code)
        {
            return next;
        }
        let Callee {
            predicate,
            functor,
            module,
        } = self.pending;
        let observed = self.observer.is_some() && self.call_port(code);
        (self.first_argument, self.module) = (0, module);
        let Some(predicate) = predicate else {
            return self.call_open(code);
        };
        let index = match &code.entries[predicate.0 as usize] {
            Entry::Clauses(index) => index,
            Entry::MetaClauses(index) => {
                self.qualify_arguments(&code[code[predicate].target].meta);
                index
            }
            Entry::Native(native) => {
                return self.call_native(native, functor, CodeAddress::PROCEED);
            }
            Entry::Control(control) => {
                return control(self, code)
                    .unwrap_or_else(|exception| self.raise(exception, Some(functor)));
            }
            Entry::Tabled => return self.call_tabled(code, code[predicate].target),
            Entry::Open => return self.call_open(code),
        };
        self.call_clauses(code, index, observed)
    }

    /// Makes the pending call to static clauses.
    #[inline(always)]
    pub(super) fn call_clauses(
        &mut self,
        code: &Code,
        index: &Index,
        observed: bool,
    ) -> CodeAddress {
        let arity = self.pending.functor.arity();
        let candidates = index.select(code, &self.heap, &self.registers.0, self.hidden.stream);
        if observed {
            return self.try_observed_clauses(code, candidates, arity);
        }
        self.try_clauses(candidates, || arity)
    }

    /// Runs a deterministic predicate in the middle of a clause.
    #[inline(never)]
    pub(super) fn call_inline(
        &mut self,
        code: &Code,
        predicate: PredicateId,
        first: Register,
        module: Atom,
        site: CodeAddress,
    ) -> CodeAddress {
        let Definition::Native(native) = &code[predicate].definition else {
            unreachable!("a native predicate is never redefined")
        };
        (self.first_argument, self.module, self.site) = (first.0.into(), module, site);
        self.call_native(native, code[predicate].functor, site.next())
    }

    #[inline(always)]
    fn call_native(&mut self, native: &Native, functor: Functor, then: CodeAddress) -> CodeAddress {
        let flow = native.run(self);
        self.notice_growth();
        match flow {
            Ok(true) => then,
            Ok(false) => CodeAddress::FAIL,
            Err(exception) => self.raise(exception, Some(functor)),
        }
    }

    pub(super) fn qualify_arguments(&mut self, meta: &[MetaArgument]) {
        for (register, _) in self
            .registers
            .0
            .iter_mut()
            .zip(meta)
            .filter(|(_, meta)| **meta != MetaArgument::Data)
        {
            if self.heap.view(*register).functor() != Some(Functor::COLON) {
                *register = self
                    .heap
                    .compound(atoms::COLON, &[Cell::atom(self.module), *register]);
            }
        }
    }

    /// Calls a predicate that has no static clauses.
    pub(super) fn call_open(&mut self, code: &Code) -> CodeAddress {
        let Callee {
            functor, module, ..
        } = self.pending;
        let home = self.dynamic_home(code, module, functor);
        if self.world.assumptions.get(functor).is_some() {
            return self.start_search(
                code,
                Purpose::CallAssumed {
                    then_asserted: home.is_some(),
                },
                home.unwrap_or(module),
                functor,
            );
        }
        if let Some(home) = home {
            return self.start_search(code, Purpose::CallAsserted, home, functor);
        }
        let unknown = self
            .store
            .flags
            .get(&Atom::new("unknown"))
            .and_then(|flag| flag.view().as_atom());
        if code.is_assumed(functor) || unknown == Some(atoms::FAIL) {
            return CodeAddress::FAIL;
        }
        let indicator = crate::term::Term::indicator(module, functor);
        self.raise(
            Exception::existence_error("procedure", indicator.view()),
            None,
        )
    }

    /// The module whose dynamic predicate a name means, if it means one.
    pub(crate) fn dynamic_home(&self, code: &Code, module: Atom, functor: Functor) -> Option<Atom> {
        let has_table = |module: &Atom| self.store.database.get((*module, functor)).is_some();
        Some(module).filter(has_table).or_else(|| {
            let defined = code
                .resolve(module, functor)
                .map(|predicate| code[predicate].module);
            defined
                .filter(has_table)
                .or(Some(atoms::USER).filter(|user| defined.is_none() && has_table(user)))
        })
    }

    /// Calls a term, with the `extra` arguments from register 1 on added to its own.
    pub(crate) fn call_term(
        &mut self,
        code: &Code,
        goal: Cell,
        module: Atom,
        extra: usize,
    ) -> Result<CodeAddress, Exception> {
        let (module, goal) = self.heap.view(goal).strip_module(module);
        let functor = callable(goal, extra)?;
        let goal = goal.cell();
        if !functor.is_transparent() && functor != Functor::CUT {
            return Ok(self.call_plain(code, goal, module, functor));
        }
        let mut body = goal;
        if extra > 0 {
            let arguments = [
                self.heap.view(goal).argument_cells(),
                &self.registers.0[1..=extra],
            ]
            .concat();
            body = self.heap.compound(functor.name(), &arguments);
        }
        self.call_body(code, body, module, self.choices.level())
    }

    /// Calls the body of a clause that is not compiled, whose cuts go back to `level`.
    pub(super) fn call_body(
        &mut self,
        code: &Code,
        body: Cell,
        module: Atom,
        level: usize,
    ) -> Result<CodeAddress, Exception> {
        let survey = Survey::of(self.heap.view(body))?;
        let body = if survey.has_variable {
            wrap_variables(&mut self.heap, body)
        } else {
            body
        };
        let body = code.select_in(&mut self.heap, module, body);
        let level = if survey.has_cut {
            Cell::level(level)
        } else {
            NO_LEVEL
        };
        self.call_in_body(code, body, module, level)
    }

    /// Calls a part of such a body.
    pub(crate) fn call_in_body(
        &mut self,
        code: &Code,
        goal: Cell,
        module: Atom,
        level: Cell,
    ) -> Result<CodeAddress, Exception> {
        let (module, goal) = self.heap.view(goal).strip_module(module);
        let (functor, goal) = (callable(goal, 0)?, goal.cell());
        if functor == Functor::CUT {
            // The level is an argument that any program can write, so it is not trusted.
            let kept = self.choices.points.len() - self.query_choices().len() + 1;
            if level.is_level() {
                self.choices
                    .cut(level.level_above(self.choices.dropped).max(kept));
            }
            return Ok(CodeAddress::PROCEED);
        }
        if !functor.is_transparent() {
            return Ok(self.call_plain(code, goal, module, functor));
        }
        self.registers.0[..3].copy_from_slice(&[goal, Cell::atom(module), level]);
        self.pending = Callee::of(code, PredicateId::INTERPRET);
        Ok(CodeAddress::DISPATCH)
    }

    fn call_plain(
        &mut self,
        code: &Code,
        goal: Cell,
        module: Atom,
        functor: Functor,
    ) -> CodeAddress {
        let own = self.heap.view(goal).argument_cells();
        self.registers
            .0
            .copy_within(1..=functor.arity() - own.len(), own.len());
        self.registers.0[..own.len()].copy_from_slice(own);
        let shadowed =
            self.store.shadows_library && self.store.database.get((module, functor)).is_some();
        let predicate = code.resolve(module, functor).filter(|_| !shadowed);
        self.pending = Callee {
            predicate,
            functor,
            module,
        };
        CodeAddress::DISPATCH
    }

    /// Puts a term's arguments in the first registers, and then the `extra` cells.
    pub(crate) fn load_arguments(&mut self, term: Cell, extra: &[Cell]) {
        let own = self.heap.view(term).argument_cells();
        self.registers.0[..own.len()].copy_from_slice(own);
        self.registers.0[own.len()..][..extra.len()].copy_from_slice(extra);
    }
}

/// The predicate that a term calls when it is given `extra` more arguments.
pub(crate) fn callable(goal: TermRef<'_>, extra: usize) -> Result<Functor, Exception> {
    let own = goal
        .callable()
        .ok_or_else(|| Exception::type_error("callable", goal))?;
    if own == Functor::COLON {
        return Err(Exception::type_error("module", goal.argument(0)));
    }
    if own.arity() + extra > Register::MAX_ARITY {
        return Err(Exception::representation_error("max_procedure_arity"));
    }
    Ok(Functor::new(own.name(), own.arity() + extra))
}

/// What the goals of a body include.
#[derive(Default)]
pub(crate) struct Survey {
    has_cut: bool,
    has_variable: bool,
}

impl Survey {
    /// Fails unless every goal is callable or a variable.
    pub fn of(body: TermRef<'_>) -> Result<Self, Exception> {
        let mut survey = Self::default();
        let mut guard = PairGuard::new(body);
        let (mut first, mut pending) = (Some(body), Vec::new());
        while let Some(goal) = first.take().or_else(|| pending.pop()) {
            let (_, goal) = goal.strip_module(atoms::USER);
            match goal.callable() {
                Some(functor) if functor.is_transparent() => {
                    if guard.enter(goal.cell(), goal.cell(), 2) {
                        first = Some(goal.argument(0));
                        pending.push(goal.argument(1));
                    } else if body.is_cyclic() {
                        return Err(Exception::representation_error("acyclic_term"));
                    }
                }
                Some(functor) => survey.has_cut |= functor == Functor::CUT,
                None if goal.is_variable() => survey.has_variable = true,
                None => return Err(Exception::type_error("callable", body)),
            }
        }
        Ok(survey)
    }
}

/// A body in which each goal that is a variable has become `call(Goal)`, and so opaque to cut.
pub(crate) fn wrap_variables(heap: &mut Heap, body: Cell) -> Cell {
    let result = heap.variable();
    let mut pending = vec![(body, result.address())];
    while let Some((goal, hole)) = pending.pop() {
        let goal = heap.deref(goal);
        heap[hole] = match heap.view(goal).functor() {
            Some(functor) if functor.is_transparent() || functor == Functor::COLON => {
                let parts = [heap.argument(goal, 0), heap.argument(goal, 1)];
                let copy = heap.compound(functor.name(), &parts);
                pending.push((parts[1], copy.address() + 2));
                pending.extend(
                    functor
                        .is_transparent()
                        .then_some((parts[0], copy.address() + 1)),
                );
                copy
            }
            None if goal.is_variable() => heap.compound(atoms::CALL, &[goal]),
            _ => goal,
        };
    }
    heap.deref(result)
}
