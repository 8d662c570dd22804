//! Putting answers into tables, and taking them out.
//!
//! An answer is a term of the call's variables, its aggregated arguments and its effects. While a
//! derivation is kept, each answer also keeps the logs of the rules that yield it. A log names the
//! answers that it used and does not repeat theirs, so the logs make a packed forest.

use super::super::choices::Retry;
use super::super::{Machine, Name};
use super::CALL;
use super::memo::{Cursor, TableId};
use crate::program::CodeAddress;
use crate::term::{Cell, Functor, Variant, Words, atoms};

const ANSWER: Functor = Functor::new(atoms::TABLED, 3);

impl Machine {
    /// Adds the present solution of a call to the innermost filling. With modes, `aggregated` are
    /// the values to keep, which replace those that it has.
    pub(crate) fn add_table_answer(&mut self, call: Cell, aggregated: Cell) {
        let Some((table, words, [variables, own, effects])) = self.answer_parts(call) else {
            return;
        };
        let mut answer = self
            .heap
            .compound(atoms::TABLED, &[variables, Cell::NIL, effects]);
        let key = self.stored(answer, &words);
        let term = (own != Cell::NIL).then(|| {
            answer = self
                .heap
                .compound(atoms::TABLED, &[variables, aggregated, effects]);
            self.stored(answer, &words)
        });
        let position = self.memo_mut().add_answer(table, key, term);
        if self.keeps_derivation() {
            let derivation = self
                .heap
                .compound(atoms::MINUS, &[answer, self.hidden.derivation]);
            let derivation = self.stored(derivation, &words);
            self.memo_mut().add_derivation(table, position, derivation);
        }
    }

    /// For a solution of a call with modes: its aggregated arguments, and those that the table has
    /// for the same other arguments, or `[]`. There is nothing if an earlier round has offered it.
    pub(crate) fn offer_table_answer(&mut self, call: Cell) -> Option<[Cell; 2]> {
        let (table, words, [variables, own, effects]) = self.answer_parts(call)?;
        let [offer, key] = [own, Cell::NIL].map(|aggregated| {
            let answer = self
                .heap
                .compound(atoms::TABLED, &[variables, aggregated, effects]);
            self.stored(answer, &words)
        });
        let memo = self.memo_mut();
        memo.is_new_offer(table, offer).then_some(())?;
        let Some(old) = memo.answer(table, &key).map(|old| old.term.clone()) else {
            return Some([own, Cell::NIL]);
        };
        let old = old.instantiate(&mut self.heap, &words);
        let [old_variables, aggregated, _] = self.heap.unpack(old, ANSWER)?;
        self.unify(old_variables, variables)
            .then_some([own, aggregated])
    }

    fn answer_parts(&mut self, call: Cell) -> Option<(TableId, Words, [Cell; 3])> {
        let [variables, aggregated, _, _] = self.heap.unpack(call, CALL)?;
        let id = self.filling()?.table;
        let table = &self.memo()?.tables[id.0];
        let words = if table.has_positions {
            self.input().1
        } else {
            Words::default()
        };
        let effects = if table.has_context {
            self.effects()
        } else {
            Cell::NIL
        };
        Some((id, words, [variables, aggregated, effects]))
    }

    fn stored(&mut self, term: Cell, words: &Words) -> Variant {
        let variant = self.heap.view(term).to_variant(words);
        self.meter.note_stored(variant.size());
        variant
    }

    /// Returns a call's next answer, with a choice point for the others.
    pub(super) fn next_answer(&mut self, call: Cell, mut cursor: Cursor) -> CodeAddress {
        let memo = self.memo_mut();
        let Some(position) = memo.advance(&mut cursor) else {
            return CodeAddress::FAIL;
        };
        let table = &memo.tables[cursor.table.0];
        let (answer, has_positions) = (table.answers[position].term.clone(), table.has_positions);
        if cursor.follower.is_some() || cursor.next < table.answers.len() {
            let follower = cursor.follower.map_or(Cell::NIL, Cell::count);
            let saved = [
                call,
                Cell::count(cursor.table.0),
                Cell::count(cursor.next),
                follower,
            ];
            self.registers.0[..saved.len()].copy_from_slice(&saved);
            self.push_choice(Retry::Answers, saved.len(), self.frames.current);
        }

        let (input, words) = if has_positions {
            self.input()
        } else {
            Default::default()
        };
        let answer = answer.instantiate(&mut self.heap, &words);
        self.notice_growth();
        let (Some([variables, aggregated, original, goal]), Some([bindings, values, effects])) = (
            self.heap.unpack(call, CALL),
            self.heap.unpack(answer, ANSWER),
        ) else {
            return CodeAddress::FAIL;
        };
        if !(self.unify(variables, bindings)
            && self.unify(aggregated, values)
            && self.unify(original, goal))
        {
            return CodeAddress::FAIL;
        }
        if self.keeps_derivation() {
            let entry = [
                self.hidden.derivation,
                Cell::count(cursor.table.0),
                Cell::count(position),
                answer,
                Cell::count(input),
            ];
            self.hidden.derivation = self.heap.compound(atoms::TABLED, &entry);
        }
        match self.repeat_effects(effects) {
            Ok(()) => CodeAddress::PROCEED,
            Err(exception) => self.raise(exception, None),
        }
    }

    /// Goes on from the choice point that [`Machine::next_answer`] has left.
    pub(in crate::machine) fn retry_answers(&mut self) -> CodeAddress {
        let [call, table, next, follower] = std::array::from_fn(|index| self.registers.0[index]);
        let cursor = Cursor {
            table: TableId(table.count_value()),
            next: next.count_value(),
            follower: (follower != Cell::NIL).then(|| follower.count_value()),
        };
        self.next_answer(call, cursor)
    }

    /// The `index`th derivation of an answer, as `Answer-Log`, and whether it has more.
    pub(crate) fn table_derivation(
        &mut self,
        [table, answer, index]: [usize; 3],
        input: usize,
    ) -> Option<(Cell, bool)> {
        let derivations = &self
            .memo()?
            .tables
            .get(table)?
            .answers
            .get(answer)?
            .derivations;
        let (derivation, has_more) = (
            derivations.get(index)?.clone(),
            index + 1 < derivations.len(),
        );
        let words = if derivation.has_positions {
            self.words_numbered(input)?
        } else {
            Words::default()
        };
        Some((derivation.instantiate(&mut self.heap, &words), has_more))
    }

    pub(crate) fn has_tables(&self) -> bool {
        self.memo().is_some()
    }

    pub(crate) fn note_endless_derivations(&mut self) {
        self.is_endless = true;
    }

    /// Whether `derivation/3` has left out trees because they contain themselves, since a query
    /// was last asked. There are then infinitely many.
    pub fn has_endless_derivations(&self) -> bool {
        self.is_endless
    }

    /// Forgets the complete tables. A call that is going through one still gets all its answers.
    pub(crate) fn abolish_tables(&mut self) {
        let consuming = self
            .query_choices()
            .iter()
            .filter(|choice| choice.retry == Retry::Answers);
        let in_use: Vec<_> = consuming
            .map(|choice| self.choices.saved_by(choice)[1].count_value())
            .collect();
        let is_parsing = self.keeps_derivation() || self.world.named.contains_key(&Name::Input);
        if self.has_tables() {
            self.memo_mut()
                .abolish(|table| is_parsing || in_use.contains(&table.0));
        }
    }
}
