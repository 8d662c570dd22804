//! Traversals that end on cyclic terms, and cost small terms nothing for it.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Cell, TermRef};

/// A number of cells that a term without cycles or sharing is unlikely to pass. A traversal that
/// has seen so many starts to remember where it has been.
pub(super) fn suspicious_size(cells: &[Cell]) -> usize {
    cells.len().min(1 << 23)
}

impl<'a> TermRef<'a> {
    /// This term and all terms within it, depth first from the left. A compound that occurs
    /// twice is visited at least once.
    pub(crate) fn subterms(self) -> impl Iterator<Item = Self> + 'a {
        self.walk(PairGuard::new(self))
    }

    /// Like [`TermRef::subterms`], with every occurrence. The term must not be cyclic.
    pub(crate) fn occurrences(self) -> impl Iterator<Item = Self> + 'a {
        self.walk(PairGuard {
            unwatched: usize::MAX,
            entered: FxHashSet::default(),
        })
    }

    fn walk(self, mut guard: PairGuard) -> impl Iterator<Item = Self> + 'a {
        let mut first = Some(self.cell);
        let mut pending = Vec::new();
        std::iter::from_fn(move || {
            let term = self.at(first.take().or_else(|| pending.pop())?);
            let arguments = term.argument_cells();
            if let Some((&leftmost, rest)) = arguments.split_first()
                && guard.enter(term.cell, term.cell, arguments.len())
            {
                first = Some(leftmost);
                pending.extend(rest.iter().rev());
            }
            Some(term)
        })
    }

    pub(crate) fn is_ground(self) -> bool {
        !self.subterms().any(TermRef::is_variable)
    }

    /// The distinct variables, in order of first occurrence.
    pub(crate) fn variables(self) -> Vec<Cell> {
        let mut seen = FxHashSet::default();
        let cells = self.subterms().map(TermRef::cell);
        cells
            .filter(|&cell| cell.is_variable() && seen.insert(cell))
            .collect()
    }

    /// Whether the term contains itself, or a term that does.
    pub(crate) fn is_cyclic(self) -> bool {
        let bound = suspicious_size(self.cells);
        let mut pending = vec![self.cell];
        let mut seen = 0;
        while let Some(cell) = pending.pop() {
            let arguments = self.at(cell).argument_cells();
            seen += arguments.len();
            if seen > bound {
                return !self.cycle_entries().is_empty();
            }
            pending.extend(arguments.iter().filter(|cell| cell.is_pointer()));
        }
        false
    }

    /// Compounds at which the term leads back into itself. Every cycle passes through one.
    pub(crate) fn cycle_entries(self) -> Vec<Cell> {
        #[derive(Clone, Copy, PartialEq)]
        enum Visit {
            Open,
            Entry,
            Closed,
        }
        let mut entries = Vec::new();
        let mut visits = FxHashMap::from_iter([(self.cell, Visit::Open)]);
        let mut path = vec![(self, 0)];
        while let Some((term, next)) = path.last_mut() {
            let Some(&cell) = term.argument_cells().get(*next) else {
                visits.insert(term.cell, Visit::Closed);
                path.pop();
                continue;
            };
            *next += 1;
            let argument = self.at(cell);
            match visits.get(&argument.cell) {
                None if argument.functor().is_some() => {
                    visits.insert(argument.cell, Visit::Open);
                    path.push((argument, 0));
                }
                Some(Visit::Open) => {
                    visits.insert(argument.cell, Visit::Entry);
                    entries.push(argument.cell);
                }
                _ => {}
            }
        }
        entries
    }
}

/// Keeps a walk over two terms at once from entering the same pair of compounds for ever.
pub(crate) struct PairGuard {
    unwatched: usize,
    entered: FxHashSet<(Cell, Cell)>,
}

impl PairGuard {
    /// A guard for terms of the heap that `term` lives in.
    #[inline]
    pub fn new(term: TermRef<'_>) -> Self {
        Self {
            unwatched: suspicious_size(term.cells),
            entered: FxHashSet::default(),
        }
    }

    /// Whether the arguments of this pair still have to be visited.
    #[inline]
    pub fn enter(&mut self, left: Cell, right: Cell, arity: usize) -> bool {
        self.unwatched = self.unwatched.saturating_sub(arity);
        self.unwatched > 0 || self.entered.insert((left, right))
    }
}
