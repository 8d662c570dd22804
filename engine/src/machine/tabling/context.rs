//! What a tabled call depends on beside its arguments, and what an answer does beside binding them.
//!
//! A call is keyed on the streams, the backtrackable globals, and the assumptions that the query
//! has made or used up. An answer carries their new values, and what it has assumed and consumed.

use std::sync::Arc;

use super::super::{Machine, Name, Use};
use crate::exception::Exception;
use crate::store::{End, Record, RecordKind};
use crate::term::{Cell, Functor, TermRef, atoms};

impl Machine {
    /// The terms that a call can reach without an argument, and whose variables it may bind.
    pub(super) fn reachable_terms(&mut self) -> Cell {
        let shared = self
            .world
            .named
            .iter()
            .filter_map(|(name, &term)| match name {
                Name::Assumption(serial) => Some((*serial, term)),
                _ => None,
            });
        let mut shared: Vec<_> = shared.collect();
        shared.sort_unstable_by_key(|&(serial, _)| serial);
        let parts = [self.hidden.stream, self.named_terms()];
        self.heap.list(
            parts
                .into_iter()
                .chain(shared.into_iter().map(|(_, term)| term)),
        )
    }

    /// The assumptions that the query has made so far, with a term that tells this state of the
    /// assumptions from every other.
    pub(super) fn assumption_state(&mut self) -> (Vec<Arc<Record>>, Cell) {
        let (assumed, spent) = self.query_changes();
        let mut parts: Vec<_> = spent
            .iter()
            .map(|old| self.heap.integer(old.serial))
            .collect();
        parts.extend(
            assumed
                .iter()
                .map(|record| self.assumption_term(record, false)),
        );
        (assumed, self.heap.list(parts))
    }

    /// What the innermost filling has done to its context by now.
    pub(super) fn effects(&mut self) -> Cell {
        let level = self.filling().map_or(0, |filling| filling.level);
        let start = self
            .choices
            .points
            .get(level.wrapping_sub(self.choices.dropped));
        let (assumed, spent) =
            self.net_changes(start.map_or(0, |choice| choice.trail_top as usize));
        let spent: Vec<_> = spent.iter().map(|record| self.spent_term(record)).collect();
        let assumed: Vec<_> = assumed
            .iter()
            .map(|new| self.assumption_term(new, true))
            .collect();
        let parts = [
            self.hidden.stream,
            self.named_terms(),
            self.heap.list(spent),
            self.heap.list(assumed),
        ];
        self.heap.compound(atoms::TABLED, &parts)
    }

    /// Does again what [`Machine::effects`] has described, for another call with the same key.
    pub(super) fn repeat_effects(&mut self, effects: Cell) -> Result<(), Exception> {
        let Some([stream, named, spent, assumed]) =
            self.heap.unpack(effects, Functor::new(atoms::TABLED, 4))
        else {
            return Ok(());
        };
        self.hidden.stream = stream;
        let named = self
            .heap
            .view(named)
            .elements()
            .filter_map(decode_named)
            .collect();
        self.replace_named(named, |name| encode_name(name).is_some());

        let spent = self.cells_of(spent);
        let made = if spent.is_empty() {
            Vec::new()
        } else {
            self.query_changes().0
        };
        for term in spent {
            let term = self.heap.view(term);
            let record = match term.arguments().next() {
                Some(serial) => serial
                    .as_integer()
                    .and_then(|serial| self.memo()?.spent.get(&serial)),
                None => made.get(term.cell().count_value()),
            };
            if let Some(record) = record.cloned() {
                self.withdraw(&record);
            }
        }
        for term in self.cells_of(assumed) {
            if let Some([clause, module, linear, first]) =
                self.heap.unpack(term, Functor::new(atoms::TABLED, 4))
            {
                let usable = if linear == flag(true) {
                    Use::Linear
                } else {
                    Use::Intuitionistic
                };
                let end = if first == flag(true) {
                    End::Front
                } else {
                    End::Back
                };
                self.assume(clause, module.as_atom().unwrap_or(atoms::USER), usable, end)?;
            }
        }
        Ok(())
    }

    /// The globals and the streams that are not selected, in a fixed order.
    fn named_terms(&mut self) -> Cell {
        let named = self.world.named.iter();
        let mut named: Vec<_> = named
            .filter_map(|(&name, &term)| Some((encode_name(name)?, term)))
            .collect();
        named.sort_unstable_by_key(|&(name, _)| {
            (name.as_integer(), name.as_atom().map(|atom| atom.as_str()))
        });
        let pair = |(name, term)| self.heap.compound(atoms::MINUS, &[name, term]);
        let pairs: Vec<_> = named.into_iter().map(pair).collect();
        self.heap.list(pairs)
    }

    /// Describes a live assumption. One that is on the heap is left out unless `with_shared`.
    fn assumption_term(&mut self, record: &Record, with_shared: bool) -> Cell {
        let clause = match record.kind {
            RecordKind::SharedLinear if with_shared => {
                self.world.named[&Name::Assumption(record.serial)]
            }
            RecordKind::SharedLinear => Cell::NIL,
            _ => self.heap.instantiate(&record.term),
        };
        let parts = [
            clause,
            Cell::atom(record.module),
            flag(record.is_linear()),
            flag(record.serial < 0),
        ];
        self.heap.compound(atoms::TABLED, &parts)
    }

    /// Names an assumption that the filling has used up. One that the query has made has another
    /// serial number in another branch, so it goes by its position.
    fn spent_term(&mut self, record: &Arc<Record>) -> Cell {
        let made = self.filling().map_or(&[][..], |filling| &filling.assumed);
        if let Some(position) = made.iter().position(|own| own.serial == record.serial) {
            return Cell::count(position);
        }
        self.memo_mut()
            .spent
            .insert(record.serial, Arc::clone(record));
        let serial = self.heap.integer(record.serial);
        self.heap.compound(atoms::TABLED, &[serial])
    }

    pub(super) fn cells_of(&self, list: Cell) -> Vec<Cell> {
        self.heap.view(list).elements().map(TermRef::cell).collect()
    }
}

fn flag(holds: bool) -> Cell {
    Cell::atom(if holds { atoms::TRUE } else { atoms::FALSE })
}

/// The cell for a name that a program can give a term.
fn encode_name(name: Name) -> Option<Cell> {
    match name {
        Name::Global(name) => Some(Cell::atom(name)),
        Name::Stream(number) => Cell::integer(number),
        Name::SelectedStream => Some(Cell::count(0)),
        _ => None,
    }
}

fn decode_named(pair: TermRef<'_>) -> Option<(Name, Cell)> {
    let [name, term] = pair.unpack(Functor::PAIR)?;
    let name = match name.as_integer() {
        Some(0) => Name::SelectedStream,
        Some(number) => Name::Stream(number),
        None => Name::Global(name.as_atom()?),
    };
    Some((name, term.cell()))
}
