//! From clauses to instructions.
//!
//! A grammar rule is first translated to a clause ([`dcg`]). Its body is flattened to a list of
//! steps ([`lower`]), its variables are given registers or frame slots ([`variables`]), and then
//! the instructions are written ([`emit`]).

mod arithmetic;
pub(crate) mod dcg;
mod demands;
mod emit;
pub(crate) mod logical;
mod lower;
pub(crate) mod scan;
mod terms;
mod unfold;
mod variables;

use crate::builtins::is_protected;
use crate::exception::Exception;
use crate::machine::callable;
use crate::program::{Clause, ClauseId, Code, Definition, Notation, PredicateId, Selection};
use crate::term::{Atom, Cell, Functor, Heap, TermRef, atoms};

/// A clause's head and body in some heap.
pub(crate) struct Parts {
    /// Without any module.
    pub head: Cell,
    pub body: Cell,
    /// What the clause calls as non-terminals, if it is a grammar rule.
    pub non_terminals: Vec<(Atom, Functor)>,
}

/// The predicate that a clause or grammar rule belongs to.
pub(crate) fn defined_by(
    term: TermRef<'_>,
    module: Atom,
) -> Result<(Atom, Functor, Notation), Exception> {
    if let Some([head, _]) = term.unpack(Functor::RULE) {
        let head = head
            .unpack(Functor::COMMA)
            .map_or(head, |[head, _pushback]| head);
        let (module, head) = head.strip_module(module);
        return Ok((module, dcg::non_terminal_functor(head)?, Notation::Dcg));
    }
    let head = term.unpack(Functor::NECK).map_or(term, |[head, _]| head);
    let (module, head) = head.strip_module(module);
    Ok((module, callable(head, 0)?, Notation::Plain))
}

impl Clause {
    /// Copies the clause to `heap`, translated if it is a grammar rule.
    pub fn parts(&self, heap: &mut Heap) -> Result<Parts, Exception> {
        let mut term = heap.instantiate(&self.term);
        let mut non_terminals = Vec::new();
        if let Some([head, body]) = heap.unpack(term, Functor::RULE) {
            let mut translator = dcg::Translator::for_loading(heap, self.module);
            term = translator.rule(head, body)?;
            non_terminals = translator.non_terminals;
        }
        let [head, body] = heap
            .unpack(term, Functor::NECK)
            .unwrap_or([term, Cell::atom(atoms::TRUE)]);
        let (_, head) = heap.view(head).strip_module(self.module);
        Ok(Parts {
            head: head.cell(),
            body,
            non_terminals,
        })
    }
}

impl Code {
    /// Compiles what is waiting, and brings every call up to date. Returns the clauses that could
    /// not be compiled, which are dropped.
    pub fn link(&mut self) -> Vec<(ClauseId, Exception)> {
        let mut failures = Vec::new();
        let mut heap = Heap::default();
        while !self.uncompiled.is_empty() {
            for clause in std::mem::take(&mut self.uncompiled) {
                heap.cells.clear();
                if let Err(exception) = self.compile(clause, &mut heap) {
                    self.retire(clause);
                    failures.push((clause, exception));
                }
            }
        }
        self.update_entries();
        failures
    }

    fn compile(&mut self, clause: ClauseId, heap: &mut Heap) -> Result<(), Exception> {
        let Clause {
            module, predicate, ..
        } = self[clause];
        let parts = self[clause].parts(heap)?;
        self.note_goals(predicate, module, heap, &parts);
        if matches!(self[predicate].definition, Definition::Dynamic(_)) {
            return Ok(());
        }
        let body = self.select_in(heap, module, parts.body);
        let steps = lower::lower(self, heap, module, parts.head, body)?;
        let address = self.next_address();
        self.compilations.push((address, clause));
        emit::emit(self, heap, clause, parts.head, &steps)?;
        self[clause].address = address;
        self[clause].demands = demands::demands(heap, parts.head, &steps);
        self.touch(predicate);
        Ok(())
    }

    /// A body as the selection rule has it run.
    pub fn select_in(&self, heap: &mut Heap, module: Atom, body: Cell) -> Cell {
        match self.selection == Selection::Leftmost || self.is_library(module) {
            true => body,
            false => logical::with_selection(self, heap, module, body),
        }
    }

    /// Records what a clause calls and assumes.
    fn note_goals(&mut self, caller: PredicateId, module: Atom, heap: &Heap, parts: &Parts) {
        let found = scan::scan(self, module, heap.view(parts.body));
        for &(module, functor) in &found.called {
            let callee = self.predicate(module, functor);
            self[caller].callees.insert(callee);
        }
        if self.is_library(module) {
            return;
        }
        let terms = [parts.head, parts.body].map(|part| heap.view(part));
        let demands = self.demands_of(module, &terms, &found.called);
        self.demanded.extend(demands);
        for &(module, functor) in &parts.non_terminals {
            let callee = self.predicate(module, functor);
            self.set_notation(callee, Notation::Dcg);
        }
        for functor in found.assumed {
            let taken = self
                .resolve(module, functor)
                .is_some_and(|known| !self.is_library(self[known].module));
            if !taken && !is_protected(functor) {
                let assumed = self.predicate(module, functor);
                self.define(assumed, Definition::Assumed);
            }
        }
    }

    pub fn set_notation(&mut self, predicate: PredicateId, notation: Notation) {
        if self[predicate].notation != notation {
            self[predicate].notation = notation;
            self.touch(predicate);
        }
    }

    fn retire(&mut self, clause: ClauseId) {
        self[clause].retired = true;
        let predicate = self[clause].predicate;
        if let Definition::Static(clauses) = &mut self[predicate].definition {
            clauses.retain(|&other| other != clause);
        }
        self.touch(predicate);
    }
}
