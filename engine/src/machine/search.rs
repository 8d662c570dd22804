//! Going through assumptions and dynamic clauses, which are stored terms and not code.

use std::sync::Arc;

use super::choices::Retry;
use super::{Machine, Name, Port};
use crate::exception::Exception;
use crate::program::{Code, CodeAddress, Register};
use crate::store::{Record, RecordKind, Table};
use crate::term::{Atom, Cell, Functor, atoms};

/// What to do with each record that matches the arguments in the registers.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) enum Purpose {
    /// Calls an assumption, and consumes it if it is linear.
    CallAssumed {
        then_asserted: bool,
    },
    /// Matches an assumed fact, and leaves it.
    Peek,
    CallAsserted,
    /// Matches a clause, with its body in the register after the arguments.
    Inspect,
    /// As `Inspect`, and removes the clause.
    Retract,
}

/// How far a search has come.
#[derive(Clone)]
pub(super) struct Search {
    purpose: Purpose,
    module: Atom,
    functor: Functor,
    /// The serial numbers still to look at.
    first: i64,
    last: i64,
    /// The clauses as they were before any was removed, which with `last` makes the logical update
    /// view. Assumptions need no such copy, since backtracking puts them back as they were.
    frozen: Option<Arc<Table>>,
    /// Whether this search and all older ones have been frozen, if they need to be.
    is_settled: bool,
}

impl Search {
    fn is_for_assumptions(&self) -> bool {
        matches!(self.purpose, Purpose::CallAssumed { .. } | Purpose::Peek)
    }

    fn registers(&self) -> usize {
        self.functor.arity()
            + usize::from(matches!(self.purpose, Purpose::Inspect | Purpose::Retract))
    }
}

impl Machine {
    pub(crate) fn start_search(
        &mut self,
        code: &Code,
        purpose: Purpose,
        module: Atom,
        functor: Functor,
    ) -> CodeAddress {
        let mut search = Search {
            purpose,
            module,
            functor,
            first: i64::MIN,
            last: i64::MAX,
            frozen: None,
            is_settled: false,
        };
        if !search.is_for_assumptions() {
            search.last = self.store.database.last_serial();
        }
        self.search(code, search)
    }

    pub(super) fn search(&mut self, code: &Code, search: Search) -> CodeAddress {
        let Search {
            purpose,
            module,
            functor,
            ..
        } = search;
        let goes_on = purpose
            == Purpose::CallAssumed {
                then_asserted: true,
            };
        let Some((record, rest)) = self.next_record(&search) else {
            return match goes_on {
                true => self.start_search(code, Purpose::CallAsserted, module, functor),
                false => CodeAddress::FAIL,
            };
        };
        let level = self.choices.level();
        if let Some(rest) = rest.or_else(|| {
            goes_on.then(|| Search {
                first: i64::MAX,
                ..search
            })
        }) {
            self.choices.drop_stale_searches();
            self.push_choice(Retry::Search, rest.registers(), self.frames.current);
            self.choices.searches.push((level, rest));
        }
        self.use_record(code, &record, purpose, (module, functor), level)
            .unwrap_or_else(|exception| self.raise(exception, None))
    }

    /// The first record that may match, and the search for the others unless there are none.
    fn next_record(&self, search: &Search) -> Option<(Arc<Record>, Option<Search>)> {
        let table = match &search.frozen {
            Some(table) => table,
            None if search.is_for_assumptions() => self.world.assumptions.get(search.functor)?,
            None => self.store.database.get((search.module, search.functor))?,
        };
        let arguments = &self.registers.0[..search.functor.arity()];
        let mut records = table
            .matching(&self.heap, arguments, search.first)
            .take_while(|record| record.serial <= search.last);
        let record = Arc::clone(records.next()?);
        let rest = records.next().map(|next| Search {
            first: next.serial,
            ..search.clone()
        });
        Some((record, rest))
    }

    /// To be called before clauses are removed: the searches under way keep their tables as they
    /// are. Were that done when they began, every addition would have to copy part of a table.
    pub(crate) fn freeze_searches(&mut self) {
        self.choices.drop_stale_searches();
        for (_, search) in self.choices.searches.iter_mut().rev() {
            if std::mem::replace(&mut search.is_settled, true) {
                break;
            }
            // A clause cannot be retracted twice, so `retract/1` has no use for one that has gone.
            if matches!(search.purpose, Purpose::CallAsserted | Purpose::Inspect) {
                search.frozen = self
                    .store
                    .database
                    .get((search.module, search.functor))
                    .cloned();
            }
        }
    }

    fn use_record(
        &mut self,
        code: &Code,
        record: &Arc<Record>,
        purpose: Purpose,
        name: (Atom, Functor),
        level: usize,
    ) -> Result<CodeAddress, Exception> {
        const TRUE: Cell = Cell::atom(atoms::TRUE);
        let clause = match record.kind {
            RecordKind::SharedLinear => self.world.named[&Name::Assumption(record.serial)],
            _ => self.copy_in(&record.term),
        };
        let [head, body] = self
            .heap
            .unpack(clause, Functor::NECK)
            .unwrap_or([self.heap.deref(clause), TRUE]);
        let arity = name.1.arity();
        let mut pairs = (0..arity).map(|index| (index, head.address() + 1 + index));
        if !pairs.all(|(index, argument)| self.unify(self.heap[argument], self.registers.0[index]))
        {
            return Ok(CodeAddress::FAIL);
        }
        let proceed_if = |holds| {
            if holds {
                CodeAddress::PROCEED
            } else {
                CodeAddress::FAIL
            }
        };
        match (purpose, record.kind) {
            (Purpose::Peek, _) => return Ok(proceed_if(body == TRUE)),
            (Purpose::Inspect | Purpose::Retract, _) => {
                let matches = self.unify(body, self.registers[Register(arity as u16)]);
                if matches && purpose == Purpose::Retract {
                    self.freeze_searches();
                    self.store.database.remove(name, record);
                }
                return Ok(proceed_if(matches));
            }
            (_, RecordKind::Linear | RecordKind::SharedLinear) => {
                self.withdraw(record);
                self.report(Port::Consume, clause);
            }
            (_, RecordKind::Asserted(Some(source))) => {
                self.interpreted = Some(source);
                if self.keeps_derivation() && code.is_node(code[source].predicate) {
                    self.enter_rule(code, source);
                }
            }
            _ => {}
        }
        if body == TRUE {
            return Ok(CodeAddress::PROCEED);
        }
        let body = match self.take_woken() {
            Some(woken) => {
                let wake = self.heap.compound(atoms::WAKE, &[woken]);
                self.heap.compound(atoms::COMMA, &[wake, body])
            }
            None => body,
        };
        self.call_body(code, body, record.module, level)
    }
}
