//! The tables of one query, and the order in which they are filled.
//!
//! Evaluation is linear, after Zhou, Shen, Yuan and You (2001). A call whose table is still open
//! *follows* it: it takes the answers that there are, and fails. Tables that follow one another
//! form a group, and its oldest member runs its clauses again until no follower has missed an
//! answer. No continuation is ever copied, so streams and assumptions need only the trail.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::program::PredicateId;
use crate::store::Record;
use crate::term::{Cell, Variant};

#[derive(Clone, Default)]
pub(in crate::machine) struct Memo {
    pub tables: Vec<Table>,
    by_call: FxHashMap<Variant, TableId>,
    /// A number for each list of words that has been parsed.
    inputs: FxHashMap<Variant, usize>,
    /// The assumptions from before the query that some answer uses up, by serial number.
    pub spent: FxHashMap<i64, Arc<Record>>,
    /// The tables that have been evaluated in this round and are not complete, oldest first.
    open: Vec<TableId>,
    /// The tables whose clauses are running, outermost first.
    pub fillings: Vec<Filling>,
    /// The followers that have not run out of answers, oldest first.
    followers: Vec<Follower>,
    /// The non-terminals that have been called twice at one word on one branch.
    pub recurring: Vec<PredicateId>,
    /// Orders the opening of tables and followers.
    pub clock: u64,
    pub bytes: usize,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub(in crate::machine) struct TableId(pub usize);

#[derive(Clone, Default)]
pub(in crate::machine) struct Table {
    pub answers: Vec<Answer>,
    /// The position of each answer. With modes, the key leaves out the aggregated arguments.
    by_key: FxHashMap<Arc<Variant>, usize>,
    /// With modes, the evaluation in which each value was first offered.
    offered: FxHashMap<Variant, u64>,
    derivations: FxHashSet<Arc<Variant>>,
    /// Whether calls and answers include the streams, globals and assumptions.
    pub has_context: bool,
    /// Whether they refer to the words being parsed by position.
    pub has_positions: bool,
    pub state: State,
    opened_at: u64,
    round: Round,
    bytes: usize,
}

#[derive(Clone)]
pub(in crate::machine) struct Answer {
    pub term: Arc<Variant>,
    /// Whether a better one has taken its place.
    pub is_replaced: bool,
    /// The ways in which one rule yields it, while a derivation is being kept.
    pub derivations: Vec<Arc<Variant>>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(in crate::machine) enum State {
    /// Its clauses have to run before its answers are used.
    #[default]
    Due,
    /// It has this position in [`Memo::open`].
    Open(usize),
    Complete,
}

/// What the followers of a table do in one round of its group.
#[derive(Clone, Copy, Default)]
struct Round {
    /// The answers that every follower has had already.
    skip: usize,
    /// Whether they get one answer a round. A cut then commits for that answer alone.
    is_stepwise: bool,
    /// The fewest answers that one of them has got through.
    reached: Option<usize>,
    /// Whether one has run within another, where an old answer can still lead to a new one.
    is_nested: bool,
    /// Whether a cut has removed one.
    is_pruned: bool,
}

/// A table whose clauses are running.
#[derive(Clone)]
pub(in crate::machine) struct Filling {
    pub table: TableId,
    pub predicate: PredicateId,
    /// The level of the choice point that ends each round.
    pub level: usize,
    /// The live assumptions that the query had made before the call, in order.
    pub assumed: Vec<Arc<Record>>,
    /// For a non-terminal, how many words are left, and the sizes of its arguments if they matter.
    pub words_left: Option<usize>,
    pub sizes: Vec<usize>,
    /// When its clauses last followed a table.
    pub followed_at: u64,
    /// Its own position among the open tables, and the lowest that it depends on.
    position: usize,
    lowest: usize,
    followers_before: usize,
}

#[derive(Clone)]
struct Follower {
    table: TableId,
    opened_at: u64,
}

/// How far a call has come through a table's answers.
#[derive(Clone, Copy)]
pub(in crate::machine) struct Cursor {
    pub table: TableId,
    pub next: usize,
    /// Its position among the followers, unless the table is complete.
    pub follower: Option<usize>,
}

/// A cut has removed a follower in a group where one answer at a time would not be enough.
pub(in crate::machine) struct UnsafeCut;

/// Roughly what a table, and an entry in one, cost beside their terms.
const TABLE_BYTES: usize = size_of::<Table>() + 128;
const ENTRY_BYTES: usize = 160;

fn bytes(term: &Variant) -> usize {
    term.size() * size_of::<Cell>() + ENTRY_BYTES
}

impl Memo {
    /// The table for a call, which is made if there is none.
    pub fn table_for(&mut self, call: Variant, has_context: bool) -> TableId {
        *self.by_call.entry(call).or_insert_with_key(|call| {
            let bytes = bytes(call) + TABLE_BYTES;
            self.bytes += bytes;
            self.tables.push(Table {
                has_context,
                has_positions: call.has_positions,
                bytes,
                ..Table::default()
            });
            TableId(self.tables.len() - 1)
        })
    }

    pub fn input_number(&mut self, words: Variant) -> usize {
        let next = self.inputs.len();
        *self.inputs.entry(words).or_insert_with_key(|words| {
            self.bytes += bytes(words);
            next
        })
    }

    pub fn input(&self, number: usize) -> Option<&Variant> {
        self.inputs
            .iter()
            .find_map(|(words, &own)| (own == number).then_some(words))
    }

    /// Starts to fill a table that is due.
    pub fn begin(&mut self, table: TableId, predicate: PredicateId, level: usize) -> &mut Filling {
        let position = self.open.len();
        self.open.push(table);
        self.clock += 1;
        let own = &mut self.tables[table.0];
        (own.state, own.opened_at) = (State::Open(position), self.clock);
        self.fillings.push_mut(Filling {
            table,
            predicate,
            level,
            assumed: Vec::new(),
            words_left: None,
            sizes: Vec::new(),
            followed_at: 0,
            position,
            lowest: position,
            followers_before: self.followers.len(),
        })
    }

    /// Ends a round of the innermost filling, and says whether its clauses must run again.
    pub fn end_round(&mut self) -> Result<bool, UnsafeCut> {
        let Some(&Filling {
            position,
            lowest,
            followers_before,
            ..
        }) = self.fillings.last()
        else {
            return Ok(false);
        };
        self.prune_followers(followers_before);
        if lowest < position {
            self.pop_filling();
            return Ok(false);
        }
        let again = self.plan_round(position)?;
        self.clock += 1;
        for table in self.open.drain(position + usize::from(again)..) {
            self.tables[table.0].state = if again { State::Due } else { State::Complete };
        }
        match self.open.get(position) {
            Some(leader) => self.tables[leader.0].opened_at = self.clock,
            None => self.pop_filling(),
        }
        Ok(again)
    }

    /// Sets up the next round of the group that starts at this position, if it needs one.
    fn plan_round(&mut self, position: usize) -> Result<bool, UnsafeCut> {
        let group = &self.open[position..];
        let any = |test: fn(&Table) -> bool| group.iter().any(|id| test(&self.tables[id.0]));
        let is_nested = any(|table| table.round.is_nested);
        let was_stepwise = any(|table| table.round.is_stepwise);
        let is_stepwise = was_stepwise || any(|table| table.round.is_pruned);
        if is_nested && is_stepwise {
            return Err(UnsafeCut);
        }
        let again = if is_stepwise {
            !was_stepwise || any(|table| table.round.skip < table.answers.len())
        } else {
            any(|table| {
                table
                    .round
                    .reached
                    .is_some_and(|reached| reached < table.answers.len())
            }) || is_nested && any(|table| table.round.skip > 0)
        };
        for id in group {
            let Table { round, answers, .. } = &mut self.tables[id.0];
            let skip = match (round.is_stepwise, is_stepwise || is_nested) {
                (true, _) => {
                    round.skip
                        + usize::from(
                            round.skip < answers.len() && round.reached != Some(round.skip),
                        )
                }
                (false, true) => 0,
                (false, false) => round.reached.unwrap_or(0),
            };
            *round = Round {
                skip,
                is_stepwise,
                is_nested,
                ..Round::default()
            };
        }
        Ok(again)
    }

    fn pop_filling(&mut self) {
        if let (Some(inner), Some(outer)) = (self.fillings.pop(), self.fillings.last_mut()) {
            outer.lowest = outer.lowest.min(inner.lowest);
        }
    }

    /// Gives up the fillings that an exception has left. Their answers so far still hold.
    pub fn unwind_to(&mut self, level: usize) {
        while let Some(filling) = self.fillings.last().filter(|own| own.level >= level) {
            self.followers.truncate(filling.followers_before);
            for table in self.open.drain(filling.position..) {
                let table = &mut self.tables[table.0];
                (table.state, table.round) = (State::Due, Round::default());
            }
            self.pop_filling();
        }
    }

    /// Starts to go through a table's answers.
    pub fn cursor(&mut self, table: TableId) -> Cursor {
        let mut cursor = Cursor {
            table,
            next: 0,
            follower: None,
        };
        let own = &mut self.tables[table.0];
        if let (State::Open(position), Some(filling)) = (own.state, self.fillings.last_mut()) {
            self.clock += 1;
            (filling.lowest, filling.followed_at) = (filling.lowest.min(position), self.clock);
            match self.followers.last() {
                Some(outer) if outer.opened_at > own.opened_at => own.round.is_nested = true,
                _ => cursor.next = own.round.skip,
            }
            cursor.follower = Some(self.followers.len());
            self.followers.push(Follower {
                table,
                opened_at: self.clock,
            });
        }
        cursor
    }

    /// The position of the next answer.
    pub fn advance(&mut self, cursor: &mut Cursor) -> Option<usize> {
        if let Some(own) = cursor.follower {
            self.prune_followers(own + 1);
        }
        let Table { answers, round, .. } = &mut self.tables[cursor.table.0];
        let end = match cursor.follower.is_some() && round.is_stepwise {
            true => answers.len().min(round.skip + 1),
            false => answers.len(),
        };
        let found = (cursor.next..end).find(|&position| !answers[position].is_replaced);
        cursor.next = found.map_or(end, |position| position + 1);
        if let (None, Some(own)) = (found, cursor.follower) {
            round.reached = Some(round.reached.map_or(end, |reached| reached.min(end)));
            self.followers.truncate(own);
        }
        found
    }

    /// Notes that all but this many followers have been cut away.
    fn prune_followers(&mut self, keep: usize) {
        for follower in self.followers.drain(keep.min(self.followers.len())..) {
            self.tables[follower.table.0].round.is_pruned = true;
        }
    }

    /// The answer that a table has under a key.
    pub fn answer(&self, table: TableId, key: &Variant) -> Option<&Answer> {
        let table = &self.tables[table.0];
        table
            .by_key
            .get(key)
            .map(|&position| &table.answers[position])
    }

    /// Makes `term`, or else the key itself, the answer under a key, and returns its position.
    pub fn add_answer(&mut self, id: TableId, key: Variant, term: Option<Variant>) -> usize {
        let table = &mut self.tables[id.0];
        let (key, mut added) = match table.by_key.get_key_value(&key) {
            Some((own, &old))
                if term
                    .as_ref()
                    .is_some_and(|new| *new != *table.answers[old].term) =>
            {
                table.answers[old].is_replaced = true;
                (Arc::clone(own), 0)
            }
            Some((_, &old)) => return old,
            None => {
                let added = bytes(&key);
                (Arc::new(key), added)
            }
        };
        added += term.as_ref().map_or(0, bytes);
        table.by_key.insert(Arc::clone(&key), table.answers.len());
        table.answers.push(Answer {
            term: term.map_or(key, Arc::new),
            is_replaced: false,
            derivations: Vec::new(),
        });
        table.bytes += added;
        self.bytes += added;
        table.answers.len() - 1
    }

    pub fn add_derivation(&mut self, id: TableId, answer: usize, derivation: Variant) {
        let (table, derivation) = (&mut self.tables[id.0], Arc::new(derivation));
        if table.derivations.insert(Arc::clone(&derivation)) {
            table.bytes += bytes(&derivation);
            self.bytes += bytes(&derivation);
            table.answers[answer].derivations.push(derivation);
        }
    }

    /// Whether no earlier round has offered this value, which would then be aggregated twice.
    pub fn is_new_offer(&mut self, id: TableId, offer: Variant) -> bool {
        let table = &mut self.tables[id.0];
        let first = table.offered.entry(offer).or_insert_with_key(|offer| {
            table.bytes += bytes(offer);
            self.bytes += bytes(offer);
            table.opened_at
        });
        *first == table.opened_at
    }

    /// Forgets the complete tables, and frees those that are not `in_use`.
    pub fn abolish(&mut self, in_use: impl Fn(TableId) -> bool) {
        let tables = &mut self.tables;
        self.by_call.retain(|_, id| {
            let table = &mut tables[id.0];
            let is_complete = table.state == State::Complete;
            if is_complete && !in_use(*id) {
                self.bytes -= std::mem::take(table).bytes;
                table.state = State::Complete;
            }
            !is_complete
        });
        while tables.pop_if(|table| table.bytes == 0).is_some() {}
    }
}
