//! The clauses of one predicate that change as a program runs: asserted, or assumed.
//!
//! A table is persistent, so a clone costs the same however large it is. An argument is indexed
//! when a call first needs it, and every clone that has not changed since shares that index.

use std::hash::{Hash, Hasher};
use std::sync::{Arc, OnceLock};

use imbl::OrdMap;
use rustc_hash::FxHasher;

use super::SharedMap;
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
    indexes: Box<[OnceLock<ArgumentIndex>]>,
    len: usize,
}

/// A call with no more candidates than this does not look for a better index.
const FEW: usize = 8;

impl Table {
    pub fn new(arity: usize) -> Self {
        let first = OnceLock::from(ArgumentIndex::default());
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
        self.index(0)
            .buckets(key)
            .first_from(serial)
            .filter(|record| record.serial == serial)
    }

    /// The records that may match a call, in order, from a serial number on.
    pub fn matching<'a>(
        &'a self,
        heap: &'a Heap,
        arguments: &'a [Cell],
        mut from: i64,
    ) -> impl Iterator<Item = &'a Arc<Record>> {
        let buckets = self.narrowest(heap, arguments);
        let records = std::iter::from_fn(move || {
            let record = buckets.first_from(from)?;
            from = record.serial + 1;
            Some(record)
        });
        records.filter(move |record| record.may_match(heap, arguments))
    }

    /// Every record, in no particular order.
    pub fn records(&self) -> impl Iterator<Item = &Arc<Record>> {
        let index = self.indexes[0]
            .get()
            .expect("the first index always exists");
        index
            .keyed
            .values()
            .chain([&index.open])
            .flat_map(Bucket::records)
    }

    fn narrowest<'a>(&'a self, heap: &Heap, arguments: &[Cell]) -> Buckets<'a> {
        let mut best: Option<Buckets<'a>> = None;
        for (position, &argument) in arguments.iter().enumerate() {
            let Some(key) = heap.view(argument).key() else {
                continue;
            };
            if position > 0 && best.map_or(self.len, Buckets::len) <= FEW {
                break;
            }
            let mut offer = |buckets: Buckets<'a>| {
                if best.is_none_or(|best| buckets.len() < best.len()) {
                    best = Some(buckets);
                }
                buckets.len()
            };
            if offer(self.index(position).buckets(Some(key))) > FEW
                && position == 0
                && let Some(key) = ground_key(heap.view(argument), arguments)
            {
                offer(self.index(arguments.len() + 1).buckets(Some(key)));
            }
        }
        best.unwrap_or_else(|| self.index(arguments.len()).buckets(None))
    }

    fn index(&self, argument: usize) -> &ArgumentIndex {
        self.indexes[argument].get_or_init(|| {
            let mut index = ArgumentIndex::default();
            self.records()
                .for_each(|record| index.insert(key_of(record, argument), record));
            index
        })
    }

    fn built_indexes(&mut self) -> impl Iterator<Item = (usize, &mut ArgumentIndex)> {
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
const MOST_HASHED: usize = 32;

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

#[derive(Clone, Default)]
struct ArgumentIndex {
    keyed: SharedMap<Cell, Bucket>,
    /// The records that have a variable there.
    open: Bucket,
}

impl ArgumentIndex {
    fn buckets(&self, key: Option<Cell>) -> Buckets<'_> {
        Buckets(
            key.and_then(|key| self.keyed.get(&key))
                .unwrap_or(&Bucket::Empty),
            &self.open,
        )
    }

    fn insert(&mut self, key: Option<Cell>, record: &Arc<Record>) {
        let Some(key) = key else {
            return self.open.insert(record);
        };
        match self.keyed.get_mut(&key) {
            Some(bucket) => bucket.insert(record),
            None => drop(self.keyed.insert(key, Bucket::One(Arc::clone(record)))),
        }
    }

    fn remove(&mut self, key: Option<Cell>, serial: i64) {
        let Some(key) = key else {
            return self.open.remove(serial);
        };
        match self.keyed.get_mut(&key) {
            Some(bucket) if bucket.len() > 1 => bucket.remove(serial),
            _ => drop(self.keyed.remove(&key)),
        }
    }
}

/// The records with a call's key and those with a variable, read as one sequence.
#[derive(Clone, Copy)]
struct Buckets<'a>(&'a Bucket, &'a Bucket);

impl<'a> Buckets<'a> {
    fn len(self) -> usize {
        self.0.len() + self.1.len()
    }

    fn first_from(self, serial: i64) -> Option<&'a Arc<Record>> {
        let firsts = self
            .0
            .first_from(serial)
            .into_iter()
            .chain(self.1.first_from(serial));
        firsts.min_by_key(|record| record.serial)
    }
}

/// Records in order of their serial numbers.
#[derive(Clone, Default)]
enum Bucket {
    #[default]
    Empty,
    One(Arc<Record>),
    Many(OrdMap<i64, Arc<Record>>),
}

impl Bucket {
    fn len(&self) -> usize {
        match self {
            Self::Empty => 0,
            Self::One(_) => 1,
            Self::Many(records) => records.len(),
        }
    }

    fn first_from(&self, serial: i64) -> Option<&Arc<Record>> {
        match self {
            Self::Empty => None,
            Self::One(record) => Some(record).filter(|record| record.serial >= serial),
            Self::Many(records) => records.get_next(&serial).map(|(_, record)| record),
        }
    }

    fn records(&self) -> impl Iterator<Item = &Arc<Record>> {
        std::iter::successors(self.first_from(i64::MIN), |record| {
            self.first_from(record.serial + 1)
        })
    }

    fn insert(&mut self, record: &Arc<Record>) {
        let entry = |record: &Arc<Record>| (record.serial, Arc::clone(record));
        match self {
            Self::Empty => *self = Self::One(Arc::clone(record)),
            Self::One(first) => {
                *self = Self::Many([entry(first), entry(record)].into_iter().collect())
            }
            Self::Many(records) => drop(records.insert(record.serial, Arc::clone(record))),
        }
    }

    fn remove(&mut self, serial: i64) {
        match self {
            Self::Many(records) => drop(records.remove(&serial)),
            _ => *self = Self::Empty,
        }
    }
}
