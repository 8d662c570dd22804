//! The indexes of a [`Table`](super::Table).

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use rustc_hash::FxHasher;

use super::sorted::Sorted;
use super::{Record, SharedMap};
use crate::term::{Cell, TermRef};

/// A record with its serial number, which can so be compared without looking into the record.
type Entry<'a> = (i64, &'a Arc<Record>);

/// Records by the key of one argument.
#[derive(Clone, Default)]
pub(super) struct ArgumentIndex {
    keyed: SharedMap<Cell, Bucket>,
    /// The records that have a variable there.
    open: Bucket,
}

impl ArgumentIndex {
    pub fn candidates(&self, key: Option<Cell>) -> Candidates<'_> {
        let bucket = key.and_then(|key| self.keyed.get(&key));
        Candidates {
            keyed: Keyed::Bucket(bucket.unwrap_or(&Bucket::Empty)),
            open: &self.open,
        }
    }

    pub fn entries(&self) -> impl Iterator<Item = Entry<'_>> {
        let buckets = self.keyed.values().chain([&self.open]);
        buckets.flat_map(Bucket::entries)
    }

    pub fn insert(&mut self, key: Option<Cell>, record: &Arc<Record>) {
        let Some(key) = key else {
            return self.open.insert(record);
        };
        match self.keyed.get_mut(&key) {
            Some(bucket) => bucket.insert(record),
            None => drop(self.keyed.insert(key, Bucket::One(Arc::clone(record)))),
        }
    }

    pub fn remove(&mut self, key: Option<Cell>, serial: i64) {
        let Some(key) = key else {
            return self.open.remove(serial);
        };
        match self.keyed.get_mut(&key) {
            Some(bucket) if bucket.len() > 1 => bucket.remove(serial),
            _ => drop(self.keyed.remove(&key)),
        }
    }
}

/// Records by all their arguments at once, for a ground call that no single argument narrows down.
#[derive(Clone, Default)]
pub(super) struct GroundIndex {
    hashed: Sorted<(u64, i64), Arc<Record>>,
    /// The records that have a variable within the part that is hashed.
    open: Bucket,
}

/// How many subterms its hash takes in.
const MOST_HASHED: usize = 32;

impl GroundIndex {
    /// A hash of arguments that lie in the heap of `near`, if they are ground as far as it looks.
    /// Its high half is the first argument's, since facts about one thing tend to come together.
    pub fn hash(near: TermRef<'_>, arguments: &[Cell]) -> Option<u64> {
        let (mut hasher, mut first) = (FxHasher::default(), None);
        let mut pending = [Cell::NIL; MOST_HASHED];
        let (mut next, mut end) = (0, arguments.len().min(MOST_HASHED));
        pending[..end].copy_from_slice(&arguments[..end]);
        while next < end {
            let term = near.at(pending[next]);
            term.key()?.hash(&mut hasher);
            first.get_or_insert_with(|| hasher.finish());
            for &argument in term.argument_cells().iter().take(MOST_HASHED - end) {
                pending[end] = argument;
                end += 1;
            }
            next += 1;
        }
        Some(first? << 32 | hasher.finish() >> 32)
    }

    pub fn candidates(&self, hash: u64) -> Candidates<'_> {
        Candidates {
            keyed: Keyed::Hashed(self, hash),
            open: &self.open,
        }
    }

    pub fn insert(&mut self, record: &Arc<Record>) {
        match Self::hash(record.head(), record.head().argument_cells()) {
            Some(hash) => (self.hashed).insert((hash, record.serial), Arc::clone(record)),
            None => self.open.insert(record),
        }
    }

    pub fn remove(&mut self, record: &Record) {
        match Self::hash(record.head(), record.head().argument_cells()) {
            Some(hash) => self.hashed.remove((hash, record.serial)),
            None => self.open.remove(record.serial),
        }
    }
}

/// The records with a call's key and those with a variable, read as one sequence.
#[derive(Clone, Copy)]
pub(super) struct Candidates<'a> {
    keyed: Keyed<'a>,
    open: &'a Bucket,
}

#[derive(Clone, Copy)]
enum Keyed<'a> {
    Bucket(&'a Bucket),
    Hashed(&'a GroundIndex, u64),
}

impl<'a> Candidates<'a> {
    /// Those of one hash count as one, since no index could tell them apart.
    pub fn len(self) -> usize {
        self.open.len()
            + match self.keyed {
                Keyed::Bucket(bucket) => bucket.len(),
                Keyed::Hashed(..) => 1,
            }
    }

    pub fn or_fewer(self, other: Option<Self>) -> Self {
        other
            .filter(|other| other.len() <= self.len())
            .unwrap_or(self)
    }

    pub fn first_from(self, serial: i64) -> Option<Entry<'a>> {
        let keyed = match self.keyed {
            Keyed::Bucket(bucket) => bucket.first_from(serial),
            Keyed::Hashed(index, hash) => (index.hashed.first_from((hash, serial)))
                .and_then(|((own, serial), record)| (*own == hash).then_some((*serial, record))),
        };
        match (keyed, self.open.first_from(serial)) {
            (Some(keyed), Some(open)) => Some(std::cmp::min_by_key(keyed, open, |entry| entry.0)),
            (keyed, open) => keyed.or(open),
        }
    }
}

/// Records in order of their serial numbers.
#[derive(Clone, Default)]
enum Bucket {
    #[default]
    Empty,
    One(Arc<Record>),
    Many(Arc<Sorted<i64, Arc<Record>>>),
}

impl Bucket {
    fn len(&self) -> usize {
        match self {
            Self::Empty => 0,
            Self::One(_) => 1,
            Self::Many(records) => records.len(),
        }
    }

    fn first_from(&self, serial: i64) -> Option<Entry<'_>> {
        match self {
            Self::Empty => None,
            Self::One(record) => Some((record.serial, record)).filter(|entry| entry.0 >= serial),
            Self::Many(records) => (records.first_from(serial)).map(|(own, record)| (*own, record)),
        }
    }

    fn entries(&self) -> impl Iterator<Item = Entry<'_>> {
        let (one, many) = match self {
            Self::Many(records) => (None, Some(records.iter())),
            _ => (self.first_from(i64::MIN), None),
        };
        let many = many.into_iter().flatten();
        one.into_iter()
            .chain(many.map(|(serial, record)| (*serial, record)))
    }

    fn insert(&mut self, record: &Arc<Record>) {
        match self {
            Self::Empty => *self = Self::One(Arc::clone(record)),
            Self::One(first) => {
                let mut records = Sorted::default();
                records.insert(first.serial, Arc::clone(first));
                records.insert(record.serial, Arc::clone(record));
                *self = Self::Many(Arc::new(records));
            }
            Self::Many(records) => Arc::make_mut(records).insert(record.serial, Arc::clone(record)),
        }
    }

    fn remove(&mut self, serial: i64) {
        match self {
            Self::Many(records) => Arc::make_mut(records).remove(serial),
            _ => *self = Self::Empty,
        }
    }
}
