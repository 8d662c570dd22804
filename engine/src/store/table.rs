//! The clauses of one predicate that change as a program runs: asserted, or assumed.
//!
//! A table is persistent, so a clone costs the same however large it is. An argument is indexed
//! when a call first needs it, and every clone that has not changed since shares that index.

use std::hash::{Hash, Hasher};
use std::sync::{Arc, OnceLock};

use rustc_hash::FxHasher;

use super::indexes::{Candidates, Index};
use crate::program::ClauseId;
use crate::term::{Atom, Cell, Functor, Heap, Term, TermRef};

/// A clause in a [`Table`].
#[derive(Debug)]
pub(crate) struct Record {
    /// Its place in the order of trying, which no other record has.
    pub serial: i64,
    /// A head, or `Head :- Body`.
    pub term: Term,
    /// The module that the body runs in.
    pub module: Atom,
    pub kind: RecordKind,
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) enum RecordKind {
    /// With the clause of a source text that it came from, if it did.
    Asserted(Option<ClauseId>),
    Intuitionistic,
    /// A linear assumption that is ground, so that a copy is as good as the original.
    Linear,
    /// A linear assumption that stays on the heap. The record has only enough to index it.
    SharedLinear,
}

impl Record {
    pub fn head(&self) -> TermRef<'_> {
        let term = self.term.view();
        term.unpack(Functor::NECK).map_or(term, |[head, _]| head)
    }

    pub fn functor(&self) -> Functor {
        self.head().callable().expect("a record's head is callable")
    }

    pub fn is_linear(&self) -> bool {
        matches!(self.kind, RecordKind::Linear | RecordKind::SharedLinear)
    }

    /// Roughly what it costs to keep, indexes included.
    pub fn bytes(&self) -> usize {
        self.term.size() * size_of::<Cell>() + 160
    }

    /// Whether no argument rules it out at first sight.
    fn may_match(&self, heap: &Heap, arguments: &[Cell]) -> bool {
        self.head()
            .arguments()
            .zip(arguments)
            .all(|(own, &argument)| {
                own.key()
                    .is_none_or(|key| heap.view(argument).key().is_none_or(|other| other == key))
            })
    }
}

#[derive(Clone)]
pub(crate) struct Table {
    /// One for each argument, one that keeps all records in order, and one on all the arguments at
    /// once. The first always exists.
    indexes: Box<[OnceLock<Index>]>,
    len: usize,
}

/// A call with no more candidates than this does not look for a better index.
const FEW: usize = 8;

impl Table {
    pub fn new(arity: usize) -> Self {
        let first = OnceLock::from(Index::default());
        let rest = std::iter::repeat_with(OnceLock::new).take(arity + 1);
        Self {
            indexes: std::iter::once(first).chain(rest).collect(),
            len: 0,
        }
    }

    pub fn len(&self) -> usize {
        self.len
    }

    pub fn insert(&mut self, record: &Arc<Record>) {
        self.len += 1;
        for (argument, index) in self.built_indexes() {
            index.insert(key_of(record, argument), record);
        }
    }

    /// Removes a record that is in the table.
    pub fn remove(&mut self, record: &Record) {
        self.len -= 1;
        for (argument, index) in self.built_indexes() {
            index.remove(key_of(record, argument), record.serial);
        }
    }

    /// The record with this serial number, given a head that is an instance of its own.
    pub fn get(&self, head: TermRef<'_>, serial: i64) -> Option<&Arc<Record>> {
        let key = head.arguments().next().and_then(TermRef::key);
        let found = self.index(0).candidates(key).first_from(serial);
        found.and_then(|(own, record)| (own == serial).then_some(record))
    }

    /// The records that may match a call, in order, from a serial number on.
    pub fn matching<'a>(
        &'a self,
        heap: &'a Heap,
        arguments: &'a [Cell],
        mut from: i64,
    ) -> impl Iterator<Item = &'a Arc<Record>> {
        let candidates = self.narrowest(heap, arguments);
        let records = std::iter::from_fn(move || {
            let (serial, record) = candidates.first_from(from)?;
            from = serial + 1;
            Some(record)
        });
        records.filter(move |record| record.may_match(heap, arguments))
    }

    /// Every record, in no particular order.
    pub fn records(&self) -> impl Iterator<Item = &Arc<Record>> {
        self.index(0).entries().map(|(_, record)| record)
    }

    fn narrowest(&self, heap: &Heap, arguments: &[Cell]) -> Candidates<'_> {
        let mut best: Option<Candidates<'_>> = None;
        let is_enough =
            |best: Option<Candidates<'_>>| best.map_or(self.len, Candidates::len) <= FEW;
        for (position, &argument) in arguments.iter().enumerate() {
            let argument = heap.view(argument);
            let Some(key) = argument.key() else {
                continue;
            };
            if position > 0 && is_enough(best) {
                break;
            }
            best = Some(self.index(position).candidates(Some(key)).or_fewer(best));
            if position == 0
                && !is_enough(best)
                && let Some(key) = ground_key(argument, arguments)
            {
                best = Some(
                    self.index(arguments.len() + 1)
                        .candidates(Some(key))
                        .or_fewer(best),
                );
            }
        }
        best.unwrap_or_else(|| self.index(arguments.len()).candidates(None))
    }

    fn index(&self, argument: usize) -> &Index {
        self.indexes[argument].get_or_init(|| {
            let mut index = Index::default();
            // In order, each record goes at the end of its bucket.
            let mut records: Vec<_> = self.index(0).entries().collect();
            records.sort_unstable_by_key(|&(serial, _)| serial);
            for (_, record) in records {
                index.insert(key_of(record, argument), record);
            }
            index
        })
    }

    fn built_indexes(&mut self) -> impl Iterator<Item = (usize, &mut Index)> {
        let numbered = self.indexes.iter_mut().enumerate();
        numbered.filter_map(|(argument, index)| Some((argument, index.get_mut()?)))
    }
}

fn key_of(record: &Record, argument: usize) -> Option<Cell> {
    let head = record.head();
    let arguments = head.argument_cells();
    if argument > arguments.len() {
        return ground_key(head, arguments);
    }
    head.at(*arguments.get(argument)?).key()
}

/// How many subterms a key for all the arguments takes in.
const MOST_HASHED: usize = 16;

/// A hash of arguments that lie in the heap of `near`, if they are ground as far as it looks.
fn ground_key(near: TermRef<'_>, arguments: &[Cell]) -> Option<Cell> {
    let mut hasher = FxHasher::default();
    let mut pending = [Cell::NIL; MOST_HASHED];
    let (mut next, mut end) = (0, arguments.len().min(MOST_HASHED));
    pending[..end].copy_from_slice(&arguments[..end]);
    while next < end {
        let term = near.at(pending[next]);
        term.key()?.hash(&mut hasher);
        for &argument in term.argument_cells().iter().take(MOST_HASHED - end) {
            pending[end] = argument;
            end += 1;
        }
        next += 1;
    }
    Some(Cell::count((hasher.finish() >> 4) as usize))
}
