//! A persistent set of tables: the dynamic database, or the live assumptions.

use std::hash::Hash;
use std::sync::Arc;

use super::{Record, SharedMap, Table};

/// Tables by the name of their predicate. A table stays when it empties, which is how a predicate
/// with no clauses is told from one that does not exist.
#[derive(Clone)]
pub(crate) struct Tables<Name> {
    tables: SharedMap<Name, Arc<Table>>,
    serials_issued: i64,
    bytes: usize,
}

/// Which end of the order a new record takes.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) enum End {
    Front,
    Back,
}

impl<Name: Copy + Eq + Hash> Tables<Name> {
    pub fn get(&self, name: Name) -> Option<&Arc<Table>> {
        self.tables.get(&name)
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = (Name, &Table)> {
        self.tables.iter().map(|(&name, table)| (name, &**table))
    }

    /// Makes sure that there is a table of this name.
    pub fn declare(&mut self, name: Name, arity: usize) {
        if !self.tables.contains_key(&name) {
            self.tables.insert(name, Arc::new(Table::new(arity)));
        }
    }

    /// Makes the table of this name an empty one.
    pub fn clear(&mut self, name: Name, arity: usize) {
        if let Some(table) = self.tables.insert(name, Arc::new(Table::new(arity))) {
            self.bytes -= table.records().map(|record| record.bytes()).sum::<usize>();
        }
    }

    pub fn rename(&mut self, old: Name, new: Name) {
        if let Some(table) = self.tables.remove(&old) {
            self.tables.insert(new, table);
        }
    }

    /// A serial number beyond all earlier ones, at one end or the other.
    pub fn issue_serial(&mut self, end: End) -> i64 {
        self.serials_issued += 1;
        match end {
            End::Front => -self.serials_issued,
            End::Back => self.serials_issued,
        }
    }

    /// Issues none of the serial numbers that other tables have issued.
    pub fn follow(&mut self, other: &Self) {
        self.serials_issued = self.serials_issued.max(other.serials_issued);
    }

    /// The highest serial number that any record can have so far.
    pub fn last_serial(&self) -> i64 {
        self.serials_issued
    }

    pub fn insert(&mut self, name: Name, record: &Arc<Record>) {
        self.bytes += record.bytes();
        if let Some(table) = self.tables.get_mut(&name) {
            return Arc::make_mut(table).insert(record);
        }
        let mut table = Table::new(record.functor().arity());
        table.insert(record);
        self.tables.insert(name, Arc::new(table));
    }

    /// Removes a record that is in the table of this name.
    pub fn remove(&mut self, name: Name, record: &Record) {
        self.bytes -= record.bytes();
        let table = self.tables.get_mut(&name).expect("a record's table exists");
        Arc::make_mut(table).remove(record);
    }

    /// Roughly how much memory the records take.
    pub fn bytes(&self) -> usize {
        self.bytes
    }
}

impl<Name> Default for Tables<Name> {
    fn default() -> Self {
        Self {
            tables: SharedMap::default(),
            serials_issued: 0,
            bytes: 0,
        }
    }
}
