//! Which goals mean the same wherever in a body they run, and so may be moved.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use crate::program::{Code, Definition};
use crate::term::{Atom, Cell, Functor, Heap, TermRef, atoms};

/// The logical predicates of the libraries, with a letter for each argument: `+` where it must be
/// ground for the answer to be right. One that works in several directions raises its own error.
const MODES: &str = "true: fail: false: =:?? dif:?? is:?+ <:++ >:++ =<:++ >=:++ =:=:++ =\\=:++ \
    ==:++ \\==:++ \\=:++ @<:++ @>:++ @=<:++ @>=:++ compare:?++ \\+:+ not:+ \
    atom:+ number:+ integer:+ float:+ atomic:+ string:+ between:++? numlist:++? succ:?? plus:??? \
    functor:??? arg:??? =..:?? atom_length:+? atom_chars:?? atom_codes:?? atom_number:?? \
    atom_concat:??? sub_atom:+???? upcase_atom:+? downcase_atom:+? atomic_list_concat:+? \
    length:?? member:?? memberchk:++ append:??? select:??? nth0:??? nth1:??? last:?? reverse:?? \
    permutation:?? msort:+? sort:+? sum_list:+? max_list:+? min_list:+?";

/// What a logical predicate needs of its arguments.
#[derive(Clone, Copy)]
pub(crate) struct Needs(&'static str);

impl Needs {
    /// The arguments of a goal that must be ground.
    pub fn inputs(self, goal: TermRef<'_>) -> impl Iterator<Item = TermRef<'_>> {
        let arguments = goal.arguments().zip(self.0.chars());
        arguments.filter_map(|(argument, mode)| (mode == '+').then_some(argument))
    }
}

/// What a name needs, if it means one of the libraries' logical predicates.
pub(crate) fn needs(code: &Code, module: Atom, functor: Functor) -> Option<Needs> {
    static TABLE: LazyLock<FxHashMap<Functor, Needs>> = LazyLock::new(|| {
        let entries = MODES
            .split_whitespace()
            .filter_map(|text| text.rsplit_once(':'));
        entries
            .map(|(name, modes)| (Functor::new(Atom::new(name), modes.len()), Needs(modes)))
            .collect()
    });
    let needs = *TABLE.get(&functor)?;
    let predicate = code.resolve(module, functor)?;
    code.is_library(code[predicate].module).then_some(needs)
}

/// A body in which each run of goals that may be moved is left to `'$select'/2` to put in order.
pub(crate) fn with_selection(code: &Code, heap: &mut Heap, module: Atom, body: Cell) -> Cell {
    Selector { code, heap, module }.body(body, 0)
}

/// Control constructs that nest deeper than this keep their order.
const MAX_NESTING: usize = 100;

struct Selector<'a> {
    code: &'a Code,
    heap: &'a mut Heap,
    module: Atom,
}

impl Selector<'_> {
    fn body(&mut self, body: Cell, depth: usize) -> Cell {
        let (mut goals, mut run, mut pending) = (Vec::new(), Vec::new(), vec![body]);
        while let Some(goal) = pending.pop() {
            match self.heap.unpack(goal, Functor::COMMA) {
                Some([left, right]) => pending.extend([right, left]),
                None if self.may_move(goal) => run.push(goal),
                None => {
                    goals.extend(self.close(&mut run));
                    goals.push(self.construct(goal, depth));
                }
            }
        }
        goals.extend(self.close(&mut run));
        let join = |rest, goal| self.heap.compound(atoms::COMMA, &[goal, rest]);
        goals.into_iter().rev().reduce(join).unwrap_or(body)
    }

    fn construct(&mut self, goal: Cell, depth: usize) -> Cell {
        match self.heap.view(goal).functor() {
            Some(functor) if functor.is_transparent() && depth < MAX_NESTING => {
                let parts = [0, 1].map(|index| self.heap.argument(self.heap.deref(goal), index));
                let parts = parts.map(|part| self.body(part, depth + 1));
                self.heap.compound(functor.name(), &parts)
            }
            _ => goal,
        }
    }

    fn close(&mut self, run: &mut Vec<Cell>) -> Option<Cell> {
        if run.len() < 2 {
            return run.pop();
        }
        let arguments = [self.heap.list(run.drain(..)), Cell::atom(self.module)];
        Some(self.heap.compound(Atom::new("$select"), &arguments))
    }

    fn may_move(&self, goal: Cell) -> bool {
        let (module, goal) = self.heap.view(goal).strip_module(self.module);
        let Some(functor) = goal.callable() else {
            return false;
        };
        let is_own = self.code.resolve(module, functor).is_some_and(|id| {
            let predicate = &self.code[id];
            !self.code.is_library(predicate.module)
                && !functor.name().as_str().starts_with('$')
                && !predicate.module.as_str().starts_with('$')
                && match predicate.definition {
                    Definition::Static(_) => !predicate.traits.has_context,
                    Definition::Dynamic(_) => true,
                    _ => false,
                }
        });
        is_own || needs(self.code, module, functor).is_some()
    }
}
