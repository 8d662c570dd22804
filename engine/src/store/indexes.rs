//! The indexes of a [`Table`](super::Table).

use std::sync::Arc;

use super::Record;
use super::sharded::Sharded;
use super::sorted::Sorted;
use crate::term::Cell;

/// A record with its serial number, which can so be compared without looking into the record.
type Entry<'a> = (i64, &'a Arc<Record>);

/// Records by a key.
#[derive(Clone, Default)]
pub(super) struct Index {
    keyed: Sharded<Cell, Bucket>,
    /// The records that have a variable where the key would be.
    open: Bucket,
}

impl Index {
    pub fn candidates(&self, key: Option<Cell>) -> Candidates<'_> {
        let bucket = key.and_then(|key| self.keyed.get(key));
        Candidates(bucket.unwrap_or(&Bucket::Empty), &self.open)
    }

    pub fn entries(&self) -> impl Iterator<Item = Entry<'_>> {
        let buckets = self.keyed.values().chain([&self.open]);
        buckets.flat_map(Bucket::entries)
    }

    pub fn insert(&mut self, key: Option<Cell>, record: &Arc<Record>) {
        self.change(key, |bucket| bucket.insert(record));
    }

    pub fn remove(&mut self, key: Option<Cell>, serial: i64) {
        self.change(key, |bucket| bucket.remove(serial));
    }

    fn change(&mut self, key: Option<Cell>, change: impl FnOnce(&mut Bucket)) {
        match key {
            Some(key) => self.keyed.update(key, |bucket| {
                change(bucket);
                bucket.len() > 0
            }),
            None => change(&mut self.open),
        }
    }
}

/// The records with a call's key and those with a variable, read as one sequence.
#[derive(Clone, Copy)]
pub(super) struct Candidates<'a>(&'a Bucket, &'a Bucket);

impl<'a> Candidates<'a> {
    pub fn len(self) -> usize {
        self.0.len() + self.1.len()
    }

    pub fn or_fewer(self, other: Option<Self>) -> Self {
        other
            .filter(|other| other.len() <= self.len())
            .unwrap_or(self)
    }

    pub fn first_from(self, serial: i64) -> Option<Entry<'a>> {
        match (self.0.first_from(serial), self.1.first_from(serial)) {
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
