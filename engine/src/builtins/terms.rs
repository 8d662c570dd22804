//! Taking terms apart, building them, and comparing their shapes.

use std::hash::{Hash, Hasher};

use rustc_hash::{FxHashMap, FxHasher};

use super::{Builtin, expect};
use crate::exception::{Exception, Flow};
use crate::machine::Machine;
use crate::term::{Atom, Cell, Functor, Kind, ListEnd, Number, PairGuard, TermRef, atoms};

pub(super) const BUILTINS: &[Builtin] = &[
    Builtin::new("is_list", 1, |m| {
        Ok(m.term(0).list_end().0 == ListEnd::Proper)
    }),
    Builtin::new("ground", 1, |m| Ok(m.term(0).is_ground())),
    Builtin::new("cyclic_term", 1, |m| Ok(m.term(0).is_cyclic())),
    Builtin::new("acyclic_term", 1, |m| Ok(!m.term(0).is_cyclic())),
    Builtin::new("=@=", 2, |m| Ok(are_variants(m.term(0), m.term(1)))),
    Builtin::new("\\=@=", 2, |m| Ok(!are_variants(m.term(0), m.term(1)))),
    Builtin::new("same_term", 2, same_term),
    Builtin::new("functor", 3, functor),
    Builtin::new("$arg", 3, arg),
    Builtin::new("=..", 2, univ),
    Builtin::new("compound_name_arity", 3, compound_name_arity),
    Builtin::new("compound_name_arguments", 3, compound_name_arguments),
    Builtin::new("copy_term", 2, copy_term),
    Builtin::new("duplicate_term", 2, copy_term),
    Builtin::new("term_variables", 2, |m| {
        m.unify_list(1, m.term(0).variables())
    }),
    Builtin::new("term_singletons", 2, term_singletons),
    Builtin::new("numbervars", 3, numbervars),
    Builtin::new("term_hash", 2, term_hash),
];

fn functor(m: &mut Machine) -> Flow {
    let term = m.term(0);
    if !term.is_variable() {
        let (name, arity) = (principal(term)?, term.arguments().len());
        return Ok(m.unify_arg(1, name)? && m.unify_arg(2, Cell::count(arity))?);
    }
    let name = atomic(m.term(1))?;
    match expect::count(m.term(2))? {
        0 => m.unify_arg(0, name),
        arity => unify_skeleton(m, expect::atom(m.term(1))?, arity),
    }
}

/// `arg/3` with a known position.
fn arg(m: &mut Machine) -> Flow {
    let argument = m.argument_at(m.arg(0), m.arg(1))?;
    argument.map_or(Ok(false), |argument| m.unify_arg(2, argument))
}

impl Machine {
    /// The argument of a compound at a position from 1, if it has one there.
    #[inline(always)]
    pub(crate) fn argument_at(
        &self,
        position: Cell,
        term: Cell,
    ) -> Result<Option<Cell>, Exception> {
        let term = self.heap.view(term);
        let arity = compound(term)?.arity();
        let position = expect::count(self.heap.view(position))?;
        Ok((1..=arity)
            .contains(&position)
            .then(|| self.heap[term.cell().address() + position]))
    }
}

fn univ(m: &mut Machine) -> Flow {
    let (term, list) = (m.term(0), m.term(1));
    if !term.is_variable() {
        if list.list_end().0 == ListEnd::Improper {
            return Err(Exception::type_error("list", list));
        }
        let parts = [&[principal(term)?], term.argument_cells()].concat();
        return m.unify_list(1, parts);
    }
    let parts: Vec<Cell> = expect::list(list)?.map(TermRef::cell).collect();
    match parts[..] {
        [] => Err(Exception::domain_error("non_empty_list", list)),
        [only] => m.unify_arg(0, atomic(list.at(only))?),
        [name, ..] => unify_compound(m, expect::atom(list.at(name))?, &parts[1..]),
    }
}

fn compound_name_arity(m: &mut Machine) -> Flow {
    match expect::optional(m.term(0), compound)? {
        Some(functor) => Ok(m.unify_arg(1, Cell::atom(functor.name()))?
            && m.unify_arg(2, Cell::count(functor.arity()))?),
        None => unify_skeleton(m, expect::atom(m.term(1))?, expect::count(m.term(2))?),
    }
}

fn compound_name_arguments(m: &mut Machine) -> Flow {
    match expect::optional(m.term(0), compound)? {
        Some(functor) => Ok(m.unify_arg(1, Cell::atom(functor.name()))?
            && m.unify_list(2, m.term(0).argument_cells().to_vec())?),
        None => {
            let arguments: Vec<Cell> = expect::list(m.term(2))?.map(TermRef::cell).collect();
            unify_compound(m, expect::atom(m.term(1))?, &arguments)
        }
    }
}

#[inline]
fn compound(term: TermRef<'_>) -> Result<Functor, Exception> {
    term.functor()
        .ok_or_else(|| Exception::type_error("compound", term))
}

fn atomic(term: TermRef<'_>) -> Result<Cell, Exception> {
    if term.is_variable() || term.functor().is_some() {
        return Err(Exception::type_error("atomic", term));
    }
    Ok(term.cell())
}

/// The name of a compound, or an atomic term itself. `f()` would be mistaken for `f`.
fn principal(term: TermRef<'_>) -> Result<Cell, Exception> {
    match term.functor() {
        None => Ok(term.cell()),
        Some(functor) if functor.arity() > 0 => Ok(Cell::atom(functor.name())),
        Some(_) => Err(Exception::domain_error("compound_non_zero_arity", term)),
    }
}

fn reserve_compound(m: &mut Machine, arity: usize) -> Result<(), Exception> {
    if arity > Functor::MAX_ARITY {
        return Err(Exception::representation_error("max_arity"));
    }
    m.reserve(arity + 1)
}

fn unify_skeleton(m: &mut Machine, name: Atom, arity: usize) -> Flow {
    reserve_compound(m, arity)?;
    let term = m.heap.skeleton(Functor::new(name, arity));
    m.unify_arg(0, term)
}

fn unify_compound(m: &mut Machine, name: Atom, arguments: &[Cell]) -> Flow {
    reserve_compound(m, arguments.len())?;
    let term = m.heap.compound(name, arguments);
    m.unify_arg(0, term)
}

fn copy_term(m: &mut Machine) -> Flow {
    let stored = m.term(0).to_term();
    m.reserve(stored.size())?;
    let copy = m.heap.instantiate(&stored);
    m.unify_arg(1, copy)
}

fn term_singletons(m: &mut Machine) -> Flow {
    m.unify_list(1, singletons(m.term(0)))
}

/// The variables that occur once, in order.
pub(super) fn singletons(term: TermRef<'_>) -> Vec<Cell> {
    let mut occurrences: FxHashMap<Cell, usize> = FxHashMap::default();
    for variable in term.subterms().filter(|part| part.is_variable()) {
        *occurrences.entry(variable.cell()).or_default() += 1;
    }
    let mut variables = term.variables();
    variables.retain(|variable| occurrences[variable] == 1);
    variables
}

fn numbervars(m: &mut Machine) -> Flow {
    let mut next = expect::integer(m.term(1))?;
    let variables = m.term(0).variables();
    m.reserve(variables.len() * 2)?;
    for variable in variables {
        let number = m.heap.integer(next);
        let name = m.heap.compound(atoms::VAR, &[number]);
        m.unify(variable, name);
        next = next
            .checked_add(1)
            .ok_or_else(|| Exception::representation_error("max_integer"))?;
    }
    m.unify_number(2, &Number::Integer(next))
}

/// Compounds must be one and the same in memory, which matters to `setarg/3`.
fn same_term(m: &mut Machine) -> Flow {
    let (left, right) = (m.term(0), m.term(1));
    Ok(left.cell() == right.cell() || (left.functor().is_none() && left.compare(right).is_eq()))
}

/// Whether the terms are the same but for the names of their variables.
pub(super) fn are_variants(left: TermRef<'_>, right: TermRef<'_>) -> bool {
    // Most facts are flat and ground, and these need nothing allocated.
    let is_same_constant =
        |(a, b): (TermRef<'_>, TermRef<'_>)| !a.cell().is_pointer() && a.cell() == b.cell();
    if left.functor().is_some()
        && left.functor() == right.functor()
        && left
            .arguments()
            .zip(right.arguments())
            .all(is_same_constant)
    {
        return true;
    }
    let (mut forward, mut backward) = (FxHashMap::default(), FxHashMap::default());
    let mut guard = PairGuard::new(left);
    let mut pending = vec![(left, right)];
    while let Some((left, right)) = pending.pop() {
        let (a, b) = (left.cell(), right.cell());
        let agree = if left.is_variable() && right.is_variable() {
            *forward.entry(a).or_insert(b) == b && *backward.entry(b).or_insert(a) == a
        } else if let Some(functor) = left.functor() {
            if guard.enter(a, b, functor.arity()) {
                pending.extend(left.arguments().zip(right.arguments()).rev());
            }
            right.functor() == Some(functor)
        } else {
            left.compare(right).is_eq()
        };
        if !agree {
            return false;
        }
    }
    true
}

/// How many subterms a hash takes in. A fixed number makes it end on any term, and makes it
/// blind to which parts are shared.
const HASHED_SUBTERMS: usize = 4096;

/// A hash of a ground term that is the same in every run. Other terms leave it unbound.
fn term_hash(m: &mut Machine) -> Flow {
    if !m.term(0).is_ground() {
        return Ok(true);
    }
    let mut hasher = FxHasher::default();
    let mut pending = vec![m.term(0)];
    for _ in 0..HASHED_SUBTERMS {
        let Some(term) = pending.pop() else { break };
        match term.kind() {
            Kind::Atom(name) => name.as_str().hash(&mut hasher),
            Kind::Compound(functor) => (functor.name().as_str(), functor.arity()).hash(&mut hasher),
            _ if term.box_kind().is_some() => term.box_cells().hash(&mut hasher),
            _ => term.cell().hash(&mut hasher),
        }
        pending.extend(term.arguments().take(HASHED_SUBTERMS).rev());
    }
    m.unify_arg(1, Cell::count((hasher.finish() & 0xff_ffff) as usize))
}
