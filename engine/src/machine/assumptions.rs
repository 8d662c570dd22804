//! Linear and intuitionistic assumptions, after section 2.1 of Tarau, Dahl and Fall (1995).
//!
//! An assumption is a record in an indexed table, with an entry on the trail that takes it out
//! again. Only a linear one with variables has to stay on the heap. The others are copied off it,
//! so a long discourse's facts cost the collector and a snapshot nothing.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::trail::Change;
use super::{Machine, Name, Port, Survey, callable};
use crate::exception::Exception;
use crate::store::{End, Record, RecordKind};
use crate::term::{Atom, Cell, Functor, Heap, Term, TermRef};

/// A clause that has been assumed.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Assumption {
    /// The fact or rule, as far as it is instantiated now.
    pub term: Term,
    /// Whether it can be used only once.
    pub linear: bool,
    /// Its place in the order of trying, which no other assumption has.
    pub serial: i64,
}

/// How often an assumption can be used.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) enum Use {
    Linear,
    Intuitionistic,
}

/// Assumptions that have been made, and assumptions that have been used up.
pub(super) type Changes = (Vec<Arc<Record>>, Vec<Arc<Record>>);

/// A linear assumption of more cells stays on the heap, so that making one takes constant time.
const MAX_COPIED: usize = 128;

impl Machine {
    /// The live assumptions, in the order in which they are tried.
    pub fn assumptions(&self) -> Vec<Assumption> {
        let records = self
            .world
            .assumptions
            .iter()
            .flat_map(|(_, table)| table.records());
        self.describe(records, &FxHashMap::default())
    }

    /// The assumptions that the top query has made and left, and the older ones that it has used up.
    pub fn assumption_changes(&self) -> (Vec<Assumption>, Vec<Assumption>) {
        let changes = &self.trail.changes[self.trail.changes_before(self.query_trail_top())..];
        let gone = changes.iter().filter_map(|change| match change {
            &Change::Named(name, Some(term)) => Some((name, term)),
            _ => None,
        });
        let ((added, removed), gone) = (self.query_changes(), gone.collect());
        (
            self.describe(added.iter(), &gone),
            self.describe(removed.iter(), &gone),
        )
    }

    /// The [net changes](Machine::net_changes) of the top query.
    pub(super) fn query_changes(&self) -> Changes {
        self.net_changes(self.query_trail_top())
    }

    fn query_trail_top(&self) -> usize {
        self.query_choice()
            .map_or(0, |choice| choice.trail_top as usize)
    }

    /// The assumptions that have been made and left since the trail had this length, and the older
    /// ones that have been used up, each in the order of their making.
    pub(super) fn net_changes(&self, start: usize) -> Changes {
        let (mut added, mut removed) = Changes::default();
        if self.trail.changes.is_empty() {
            return (added, removed);
        }
        for change in &self.trail.changes[self.trail.changes_before(start)..] {
            match change {
                Change::Assumed(record) => added.push(Arc::clone(record)),
                Change::Withdrawn(record) => removed.push(Arc::clone(record)),
                _ => {}
            }
        }
        let [made, gone] = [&added, &removed].map(|records| {
            records
                .iter()
                .map(|record| record.serial)
                .collect::<FxHashSet<_>>()
        });
        added.retain(|record| !gone.contains(&record.serial));
        removed.retain(|record| !made.contains(&record.serial));
        removed.sort_unstable_by_key(|record| record.serial.abs());
        (added, removed)
    }

    fn describe<'a>(
        &self,
        records: impl Iterator<Item = &'a Arc<Record>>,
        gone: &FxHashMap<Name, Cell>,
    ) -> Vec<Assumption> {
        let describe = |record: &Arc<Record>| {
            let name = Name::Assumption(record.serial);
            let shared = self.world.named.get(&name).or_else(|| gone.get(&name));
            Assumption {
                term: shared.map_or_else(
                    || record.term.clone(),
                    |&term| self.heap.view(term).to_term(),
                ),
                linear: record.is_linear(),
                serial: record.serial,
            }
        };
        let mut assumptions: Vec<_> = records.map(describe).collect();
        assumptions.sort_by_key(|assumption| assumption.serial);
        assumptions
    }

    /// Assumes a clause until backtracking undoes it, and returns its head and serial number.
    pub(crate) fn assume(
        &mut self,
        clause: Cell,
        module: Atom,
        usable: Use,
        end: End,
    ) -> Result<(Cell, i64), Exception> {
        let (module, clause) = self.heap.view(clause).strip_module(module);
        let head = match clause.unpack(Functor::NECK) {
            Some([head, body]) => Survey::of(body).map(|_| head)?,
            None => clause,
        };
        let functor = callable(head, 0)?;
        let (term, kind) = match usable {
            Use::Intuitionistic => (clause.to_term(), RecordKind::Intuitionistic),
            Use::Linear => match clause.to_small_ground_term(MAX_COPIED) {
                Some(copy) => (copy, RecordKind::Linear),
                None => (outline(head), RecordKind::SharedLinear),
            },
        };
        let (clause, head) = (clause.cell(), head.cell());
        let serial = self.world.assumptions.issue_serial(end);
        let record = Arc::new(Record {
            serial,
            term,
            module,
            kind,
        });
        if kind == RecordKind::SharedLinear {
            self.set_named(Name::Assumption(serial), Some(clause));
        }
        self.meter.note_stored(record.term.size());
        self.world.assumptions.insert(functor, &record);
        self.note_change(Change::Assumed(record));
        self.report(Port::Assume, clause);
        Ok((head, serial))
    }

    /// Ends the scope of an assumption, and says whether it was still live.
    pub(crate) fn end_assumption(&mut self, head: Cell, serial: i64) -> bool {
        let head = self.heap.view(head);
        let table = head
            .callable()
            .and_then(|functor| self.world.assumptions.get(functor));
        let record = table.and_then(|table| table.get(head, serial)).cloned();
        record.map(|record| self.withdraw(&record)).is_some()
    }

    /// Takes a live assumption out until backtracking puts it back.
    pub(super) fn withdraw(&mut self, record: &Arc<Record>) {
        if record.kind == RecordKind::SharedLinear {
            self.set_named(Name::Assumption(record.serial), None);
        }
        self.world.assumptions.remove(record.functor(), record);
        self.note_change(Change::Withdrawn(Arc::clone(record)));
    }
}

/// A head whose arguments have the keys that those of `head` have now, and nothing more.
fn outline(head: TermRef<'_>) -> Term {
    Term::build(|heap| {
        let outline = |argument: TermRef<'_>| match argument.functor() {
            Some(functor) => heap.skeleton(functor),
            None => Heap::instantiate(heap, &argument.to_term()),
        };
        let arguments: Vec<_> = head.arguments().map(outline).collect();
        heap.callable(head.name().expect("the head is callable"), &arguments)
    })
}
