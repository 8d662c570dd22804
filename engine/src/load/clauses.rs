//! Adding a clause from a source text to its predicate.

use std::sync::Arc;

use super::text::Kind;
use crate::builtins::is_protected;
use crate::compile::defined_by;
use crate::diagnostic::{Diagnostic, Place};
use crate::exception::Exception;
use crate::machine::Machine;
use crate::program::{Clause, ClauseId, CodeAddress, Definition, Notation, PredicateId};
use crate::store::End;
use crate::term::{Atom, Cell, Functor, Term, atoms};

impl Machine {
    pub(super) fn add_clause(&mut self, mut term: Term, place: &Place) -> Result<(), Exception> {
        let (module, plain) = term.view().strip_module(self.unit().module);
        if plain.cell() != term.view().cell() {
            term = plain.to_term();
        }
        let (home, functor, notation) = defined_by(term.view(), module)?;
        if (is_protected(functor) || self.code.is_library(home))
            && self.unit().kind != Kind::Library
        {
            let indicator = Term::indicator(home, functor);
            return Err(Exception::permission_error(
                "modify",
                "static_procedure",
                indicator.view(),
            ));
        }
        if term.view().as_compound::<2>("=>").is_some() {
            let warning =
                Diagnostic::warning("this clause redefines `=>`, which is implication here")
                    .hint("for SWI-Prolog's `Head => Body`, write `Head :- !, Body`");
            self.loading.diagnostics.push(warning.at(place.clone()));
        }
        let predicate = self.code_mut().predicate(home, functor);
        self.claim(predicate, place);

        let code = self.code_mut();
        let clause = ClauseId(code.clauses.len() as u32);
        let (address, demands) = (CodeAddress::FAIL, [].into());
        code.clauses.push(Clause {
            term,
            place: place.clone(),
            predicate,
            module,
            address,
            demands,
            retired: false,
        });
        code.uncompiled.push(clause);
        if notation == Notation::Dcg {
            code.set_notation(predicate, notation);
        }
        match &mut code[predicate].definition {
            Definition::Static(clauses) => clauses.push(clause),
            Definition::Dynamic(clauses) => {
                clauses.push(clause);
                self.assert_source_clause(clause)?;
            }
            _ => code.define(predicate, Definition::Static(vec![clause])),
        }
        Ok(())
    }

    /// Drops the clauses that another file, or an earlier loading of this one, gave a predicate.
    fn claim(&mut self, predicate: PredicateId, place: &Place) {
        let number = self.unit().number;
        let code = self.code_mut();
        if code[predicate]
            .owner
            .replace(number)
            .is_none_or(|owner| owner == number)
        {
            return;
        }
        let is_dynamic = matches!(code[predicate].definition, Definition::Dynamic(_));
        let old = code[predicate].source_clauses().to_vec();
        let is_reread = |clause: &ClauseId| {
            let source = code[*clause].place.source();
            source.name() == place.source().name() && !Arc::ptr_eq(source, place.source())
        };
        let (reread, others): (Vec<_>, Vec<_>) = old.iter().copied().partition(is_reread);
        let (kept, dropped) = match is_dynamic || code[predicate].multifile {
            true => (others.clone(), reread),
            false => (Vec::new(), old),
        };
        if dropped.is_empty() {
            return;
        }
        dropped
            .iter()
            .for_each(|&clause| code[clause].retired = true);
        if let Some(&replaced) = others.first().filter(|_| kept.is_empty()) {
            let (label, before) = (code[predicate].label(), &code[replaced].place);
            let warning = Diagnostic::warning(format!(
                "this replaces the definition of {label} at {before}"
            ))
            .hint(format!(
                "to spread it over several files, declare `:- multifile {label}.`"
            ));
            self.loading.diagnostics.push(warning.at(place.clone()));
        }
        if is_dynamic {
            self.make_dynamic(predicate, &kept);
        } else {
            self.code_mut().define(predicate, Definition::Static(kept));
        }
    }

    /// Tells the code of the dynamic predicates that goals have made, so that it calls them
    /// instead of a library's and sends later clauses to them.
    pub(super) fn adopt_dynamic_predicates(&mut self) {
        let tables = self.store.database.iter();
        if std::mem::replace(&mut self.loading.tables_known, tables.len()) == tables.len() {
            return;
        }
        let is_new = |&(module, functor): &(Atom, Functor)| {
            let known = self.code.defined_in(module, functor);
            !known
                .is_some_and(|known| matches!(self.code[known].definition, Definition::Dynamic(_)))
        };
        for (module, functor) in tables
            .map(|(name, _)| name)
            .filter(is_new)
            .collect::<Vec<_>>()
        {
            let code = self.code_mut();
            let predicate = code.predicate(module, functor);
            match code[predicate].static_clauses().to_vec() {
                clauses if clauses.is_empty() => {
                    code.define(predicate, Definition::Dynamic(clauses))
                }
                clauses => self.make_dynamic(predicate, &clauses),
            }
        }
        self.store.shadows_library = false;
    }

    /// Makes a predicate dynamic, with just these clauses.
    fn make_dynamic(&mut self, predicate: PredicateId, clauses: &[ClauseId]) {
        let (module, functor) = (self.code[predicate].module, self.code[predicate].functor);
        self.freeze_searches();
        self.store
            .database
            .clear((module, functor), functor.arity());
        self.code_mut()
            .define(predicate, Definition::Dynamic(clauses.to_vec()));
        for &clause in clauses {
            if let Err(exception) = self.assert_source_clause(clause) {
                self.complain(&exception, self.code[clause].place.clone());
            }
        }
    }

    fn assert_source_clause(&mut self, clause: ClauseId) -> Result<(), Exception> {
        let top = self.heap.top();
        let (source, home) = (
            &self.code[clause],
            self.code[self.code[clause].predicate].module,
        );
        let module = source.module;
        let added = source.parts(&mut self.heap).and_then(|parts| {
            let head = self
                .heap
                .compound(atoms::COLON, &[Cell::atom(home), parts.head]);
            let term = self.heap.compound(atoms::NECK, &[head, parts.body]);
            self.add_dynamic_clause(term, module, End::Back, Some(clause))
        });
        self.heap.cells.truncate(top.0);
        self.code_mut()[clause].retired = added.is_err();
        added
    }
}
