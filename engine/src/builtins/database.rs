//! The dynamic database.

use std::sync::Arc;

use super::modules::indicators;
use super::terms::are_variants;
use super::{Builtin, is_protected};
use crate::exception::{Exception, Flow};
use crate::machine::{Machine, Port, Purpose, Survey, callable, wrap_variables};
use crate::program::{ClauseId, Code, CodeAddress, Definition, PredicateId};
use crate::store::{End, Record, RecordKind};
use crate::term::{Atom, Cell, Functor, Term, TermRef, atoms};

pub(super) const BUILTINS: &[Builtin] = &[
    Builtin::new("assert", 1, |m| assert(m, End::Back)),
    Builtin::new("assertz", 1, |m| assert(m, End::Back)),
    Builtin::new("asserta", 1, |m| assert(m, End::Front)),
    Builtin::new("$add_fact", 1, add_fact),
    Builtin::new("$begin_transaction", 0, begin_transaction),
    Builtin::new("$end_transaction", 1, end_transaction),
    Builtin::control("retract", 1, retract),
    Builtin::control("$dynamic_clause", 2, dynamic_clause),
    Builtin::new("$static_clauses", 2, static_clauses),
    Builtin::new("$declare_dynamic", 1, declare_dynamic),
    Builtin::new("dynamic", 1, dynamic),
    Builtin::new("abolish", 1, abolish),
];

const TRUE: Cell = Cell::atom(atoms::TRUE);

/// A clause taken apart.
struct Clause {
    module: Atom,
    functor: Functor,
    head: Cell,
    body_module: Atom,
    body: Cell,
}

impl Clause {
    fn of(term: TermRef<'_>, module: Atom) -> Result<Self, Exception> {
        let (body_module, term) = term.strip_module(module);
        let [head, body] = term.unpack(Functor::NECK).unwrap_or([term, term.at(TRUE)]);
        let (module, head) = head.strip_module(body_module);
        Ok(Self {
            module,
            functor: callable(head, 0)?,
            head: head.cell(),
            body_module,
            body: body.cell(),
        })
    }
}

fn assert(m: &mut Machine, end: End) -> Flow {
    m.add_dynamic_clause(m.arg(0), m.module, end, None)
        .map(|()| true)
}

/// `'$add_fact'(:Fact)` asserts a fact, and fails if a variant of it is there already.
fn add_fact(m: &mut Machine) -> Flow {
    let (module, fact) = m.term(0).strip_module(m.module);
    let functor = callable(fact, 0)?;
    let table = (m.store.database.get((module, functor))).or_else(|| {
        let home = m.dynamic_home(&m.code, module, functor)?;
        m.store.database.get((home, functor))
    });
    let is_known = table.is_some_and(|table| {
        let mut records = table.matching(&m.heap, fact.argument_cells(), i64::MIN);
        records.any(|record| are_variants(record.term.view(), fact))
    });
    if !is_known {
        let fact = fact.cell();
        m.add_dynamic_clause(fact, module, End::Back, None)?;
        m.report(Port::Derive, fact);
    }
    Ok(!is_known)
}

fn begin_transaction(m: &mut Machine) -> Flow {
    m.store.before_transaction = Some(Arc::new(m.store.clone()));
    Ok(true)
}

/// `'$end_transaction'(+Keep)`. Unless Keep is `true`, the clauses and other crates' state go back.
fn end_transaction(m: &mut Machine) -> Flow {
    if let Some(before) = m.store.before_transaction.take() {
        let before = Arc::unwrap_or_clone(before);
        m.store.before_transaction = before.before_transaction;
        if m.arg(0) != TRUE {
            m.freeze_searches();
            let undone = std::mem::replace(&mut m.store.database, before.database);
            m.store.database.follow(&undone);
            m.store.foreign = before.foreign;
        }
    }
    Ok(true)
}

impl Machine {
    pub(crate) fn add_dynamic_clause(
        &mut self,
        clause: Cell,
        module: Atom,
        end: End,
        source: Option<ClauseId>,
    ) -> Result<(), Exception> {
        let Clause {
            module,
            functor,
            head,
            body_module,
            body,
        } = Clause::of(self.heap.view(clause), module)?;
        let home = self.writable_home(module, functor)?;
        let mut stored = head;
        if body != TRUE {
            Survey::of(self.heap.view(body))?;
            let body = wrap_variables(&mut self.heap, body);
            stored = self.heap.compound(atoms::NECK, &[head, body]);
        }
        let term = self.heap.view(stored).to_bare_term();
        self.note_stored(&term);
        let serial = self.store.database.issue_serial(end);
        let record = Record {
            serial,
            term,
            module: body_module,
            kind: RecordKind::Asserted(source),
        };
        self.store
            .database
            .insert((home, functor), &Arc::new(record));
        Ok(())
    }

    /// The module whose dynamic predicate gets the clauses that `module` asserts for a name.
    fn writable_home(&mut self, module: Atom, functor: Functor) -> Result<Atom, Exception> {
        if self.store.database.get((module, functor)).is_some() {
            return Ok(module);
        }
        let own = self
            .code
            .defined_in(module, functor)
            .map(|predicate| &self.code[predicate]);
        let is_static = own.is_some_and(|own| {
            !matches!(
                own.definition,
                Definition::Dynamic(_) | Definition::Assumed | Definition::Unknown
            )
        });
        if is_static || is_protected(functor) {
            return Err(not_dynamic("modify", "static_procedure", module, functor));
        }
        self.store.shadows_library |= own.is_none() && self.code.resolve(module, functor).is_some();
        Ok(own.map_or(module, |own| own.module))
    }

    /// The dynamic predicate that a name means, or an error if it means a static one.
    fn home_to_modify(
        &self,
        code: &Code,
        module: Atom,
        functor: Functor,
    ) -> Result<Option<Atom>, Exception> {
        let home = self.dynamic_home(code, module, functor);
        let is_static = |predicate: PredicateId| {
            !code[predicate].static_clauses().is_empty() && !code.is_library(code[predicate].module)
        };
        if home.is_none()
            && (is_protected(functor) || code.resolve(module, functor).is_some_and(is_static))
        {
            return Err(not_dynamic("modify", "static_procedure", module, functor));
        }
        Ok(home)
    }
}

fn not_dynamic(action: &str, kind: &str, module: Atom, functor: Functor) -> Exception {
    Exception::permission_error(action, kind, Term::indicator(module, functor).view())
}

fn retract(m: &mut Machine, code: &Code) -> Result<CodeAddress, Exception> {
    let Clause {
        module,
        functor,
        head,
        body,
        ..
    } = Clause::of(m.term(0), m.module)?;
    let Some(home) = m.home_to_modify(code, module, functor)? else {
        return Ok(CodeAddress::FAIL);
    };
    m.load_arguments(head, &[body]);
    Ok(m.start_search(code, Purpose::Retract, home, functor))
}

/// `'$dynamic_clause'(:Head, ?Body)`
fn dynamic_clause(m: &mut Machine, code: &Code) -> Result<CodeAddress, Exception> {
    let (module, head) = m.term(0).strip_module(m.module);
    let (functor, head) = (callable(head, 0)?, head.cell());
    let Some(home) = m.dynamic_home(code, module, functor) else {
        return Ok(CodeAddress::FAIL);
    };
    m.load_arguments(head, &[m.arg(1)]);
    Ok(m.start_search(code, Purpose::Inspect, home, functor))
}

/// `'$static_clauses'(:Head, -Clauses)` lists as `Head-Body` the clauses that may match. It fails
/// unless the predicate is static.
fn static_clauses(m: &mut Machine) -> Flow {
    let code = Arc::clone(&m.code);
    let (module, head) = m.term(0).strip_module(m.module);
    let functor = callable(head, 0)?;
    let predicate = code
        .resolve(module, functor)
        .map(|predicate| &code[predicate]);
    if is_protected(functor) || predicate.is_some_and(|predicate| predicate.module == atoms::SYSTEM)
    {
        return Err(not_dynamic(
            "access",
            "private_procedure",
            atoms::USER,
            functor,
        ));
    }
    let Some(predicate) = predicate.filter(|_| m.dynamic_home(&code, module, functor).is_none())
    else {
        return Ok(false);
    };
    let may_match = |&&clause: &&ClauseId| {
        let mut demands = code[clause].demands.iter().filter(|demand| demand.in_head);
        demands.all(|demand| {
            demand
                .probe
                .key(&m.heap, head.argument_cells(), Cell::NIL)
                .is_none_or(|key| key == demand.key)
        })
    };
    let candidates: Vec<_> = predicate
        .static_clauses()
        .iter()
        .filter(may_match)
        .collect();
    let mut clauses = Vec::new();
    for &clause in candidates {
        let parts = code[clause].parts(&mut m.heap)?;
        let body = wrap_variables(&mut m.heap, parts.body);
        clauses.push(m.heap.compound(atoms::MINUS, &[parts.head, body]));
    }
    m.unify_list(1, clauses)
}

/// `'$declare_dynamic'(:Head)`, unless the head names a dynamic predicate already.
fn declare_dynamic(m: &mut Machine) -> Flow {
    let (module, head) = m.term(0).strip_module(m.module);
    let functor = callable(head, 0)?;
    if m.dynamic_home(&m.code, module, functor).is_none() {
        let home = m.writable_home(module, functor)?;
        m.store.database.declare((home, functor), functor.arity());
    }
    Ok(true)
}

fn dynamic(m: &mut Machine) -> Flow {
    for (module, functor) in indicators(m.term(0), m.module)? {
        // The loader moves the clauses that a file has given the predicate before declaring it.
        let is_own = m
            .code
            .defined_in(module, functor)
            .is_some_and(|own| m.code[own].module == module);
        let converts = is_own && m.loading.is_under_way() && !m.code.is_library(module);
        let home = if converts {
            module
        } else {
            m.writable_home(module, functor)?
        };
        m.store.database.declare((home, functor), functor.arity());
    }
    Ok(true)
}

fn abolish(m: &mut Machine) -> Flow {
    for (module, functor) in indicators(m.term(0), m.module)? {
        let home = m.writable_home(module, functor)?;
        if m.store.database.get((home, functor)).is_some() {
            m.freeze_searches();
            m.store.database.clear((home, functor), functor.arity());
        }
    }
    Ok(true)
}
