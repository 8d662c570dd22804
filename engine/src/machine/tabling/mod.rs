//! Tabling: a call's answers are worked out once, and a call within itself does not loop.
//!
//! This file makes the call. [`memo`] orders the work, [`answers`] stores and returns answers,
//! and `prolog/tabling.pl` holds the loop that runs the clauses. Tables belong to a query.

mod answers;
mod context;
mod memo;

use std::sync::Arc;

pub(super) use memo::Memo;
use memo::{Filling, State};

use super::{Callee, Machine, Name, Strategy};
use crate::exception::Exception;
use crate::program::{Code, CodeAddress, Notation, Predicate, PredicateId};
use crate::term::{Cell, Functor, ListEnd, Words, atoms};

/// The term that stands for a tabled call: its variables, its aggregated arguments, the goal as
/// it was called, and the goal that is tabled, which may be more general.
const CALL: Functor = Functor::new(atoms::TABLED, 4);

/// The term that [`Name::Input`] names: a number for the words, their count, and the list.
const INPUT: Functor = Functor::new(atoms::TABLED, 3);

/// A non-terminal that has called itself this often without reading a word is tabled without the
/// arguments that keep growing.
const MOST_NESTED: usize = 6;

impl Machine {
    /// Makes the pending call, to a predicate that some strategy tables.
    #[inline(never)]
    pub(super) fn call_tabled(&mut self, code: &Code, id: PredicateId) -> CodeAddress {
        let predicate = &code[id];
        self.qualify_arguments(&predicate.meta);
        let is_wanted = match self.strategy_in_force() {
            _ if predicate.table.is_some() => true,
            Strategy::Tabled => predicate.traits.is_recursive,
            Strategy::LeftRecursionTabled => {
                predicate.traits.is_left_recursive && self.recurs(id, predicate)
            }
            _ => false,
        };
        let words_left = is_wanted.then(|| self.prepare_input(predicate)).flatten();
        // With no end to the words, there would be none to the answers.
        let is_endless = predicate.notation != Notation::Plain && words_left.is_none();
        if !is_wanted || is_endless && predicate.table.is_none() {
            return self.call_untabled(code, id);
        }

        let mut arguments = self.registers.0[..predicate.functor.arity()].to_vec();
        let original = self.heap.callable(predicate.functor.name(), &arguments);
        let sizes =
            words_left.map(|left| self.drop_growing_arguments(code, id, left, &mut arguments));
        // One table then serves every place where the phrase may have to end.
        if let (Notation::Dcg, None, Some(rest)) =
            (predicate.notation, &predicate.table, arguments.last_mut())
        {
            *rest = self.heap.variable();
        }
        let aggregated = self.free_aggregated_arguments(predicate, &mut arguments);
        let goal = self.heap.callable(predicate.functor.name(), &arguments);

        let has_context = predicate.traits.has_context;
        let reachable = if has_context {
            self.reachable_terms()
        } else {
            Cell::NIL
        };
        let visible = self.heap.compound(atoms::MINUS, &[goal, reachable]);
        let (assumed, state) = if has_context {
            self.assumption_state()
        } else {
            (Vec::new(), Cell::NIL)
        };
        let (input, words) = self.input();
        let logs = Cell::count(self.keeps_derivation().into());
        let key = [Cell::count(id.0 as usize), logs, visible, state];
        let key = self.heap.compound(atoms::TABLED, &key);
        let (key, mut variables) = self.heap.view(key).to_variant_with_variables(&words, input);
        // The copies in `state` are the newest, and their variables are their own.
        variables.retain(|variable| {
            variable.address() < visible.address() && !aggregated.contains(variable)
        });

        let parts = [
            self.heap.compound(atoms::TABLED, &variables),
            self.heap.list(aggregated),
            original,
            goal,
        ];
        let call = self.heap.compound(atoms::TABLED, &parts);
        self.meter.note_stored(key.size());
        let level = self.choices.level();
        let memo = self.memo_mut();
        let table = memo.table_for(key, has_context);
        if memo.tables[table.0].state != State::Due {
            let cursor = memo.cursor(table);
            return self.next_answer(call, cursor);
        }
        let filling = memo.begin(table, id, level);
        (filling.assumed, filling.words_left, filling.sizes) =
            (assumed, words_left, sizes.unwrap_or_default());
        let modes = predicate
            .table
            .as_ref()
            .map_or(Cell::NIL, |modes| self.heap.instantiate(&modes.aggregates));
        self.registers.0[..2].copy_from_slice(&[call, modes]);
        self.pending = Callee::of(code, PredicateId::FILL_TABLE);
        CodeAddress::DISPATCH
    }

    /// Runs the clauses of the innermost filling, for its call.
    pub(crate) fn call_table_clauses(&mut self, code: &Code, call: Cell) -> CodeAddress {
        let (Some(filling), Some([.., goal])) = (self.filling(), self.heap.unpack::<4>(call, CALL))
        else {
            return CodeAddress::FAIL;
        };
        let id = filling.predicate;
        if self.heap.view(goal).callable() != Some(code[id].functor) {
            return CodeAddress::FAIL;
        }
        if self.keeps_derivation() {
            self.hidden.derivation = Cell::NIL;
        }
        self.load_arguments(goal, &[]);
        self.pending = Callee::of(code, id);
        self.call_untabled(code, id)
    }

    /// Ends a round of the innermost filling. Fails if another is needed, and returns the answers if not.
    pub(crate) fn end_table_round(
        &mut self,
        code: &Code,
        call: Cell,
    ) -> Result<CodeAddress, Exception> {
        let Some(&Filling {
            table, predicate, ..
        }) = self.filling()
        else {
            return Ok(CodeAddress::FAIL);
        };
        let memo = self.memo_mut();
        match memo.end_round() {
            Ok(true) => {
                self.pending = Callee::of(code, PredicateId::FILL_TABLE);
                Ok(CodeAddress::DISPATCH)
            }
            Ok(false) => {
                let cursor = memo.cursor(table);
                Ok(self.next_answer(call, cursor))
            }
            Err(_) => Err(self.refuse_tabling(code, predicate, "cut")),
        }
    }

    /// A moment to give to [`Machine::check_stratified`].
    pub(crate) fn table_clock(&self) -> u64 {
        self.memo().map_or(0, |memo| memo.clock)
    }

    /// Fails if a goal that has run since that moment depends on a table that is not complete.
    pub(crate) fn check_stratified(&mut self, since: u64) -> Result<(), Exception> {
        match self.filling().filter(|filling| filling.followed_at > since) {
            Some(&Filling { predicate, .. }) => {
                Err(self.refuse_tabling(&Arc::clone(&self.code), predicate, "negate"))
            }
            None => Ok(()),
        }
    }

    fn refuse_tabling(&mut self, code: &Code, id: PredicateId, action: &str) -> Exception {
        if let Some(&clause) = code[id].static_clauses().first() {
            self.site = code[clause].address;
        }
        let indicator = crate::term::Term::indicator(code[id].module, code[id].functor);
        Exception::permission_error(action, "incomplete_table", indicator.view())
    }

    /// Whether a non-terminal has by now been called twice at one word. Many that look
    /// left-recursive never are, and a table would have them find all their answers for nothing.
    fn recurs(&mut self, id: PredicateId, predicate: &Predicate) -> bool {
        // In an untabled first call, a cut would take away the inner call's other answers.
        if predicate.traits.has_cut || self.memo().is_some_and(|memo| memo.recurring.contains(&id))
        {
            return true;
        }
        let input = match predicate.notation {
            Notation::Dcg => self.registers.0[predicate.functor.arity() - 2],
            _ => self.hidden.stream,
        };
        let input = self.heap.view(input).cell();
        let last = self.set_named(Name::LastInput(id), Some(input));
        let recurs = last.is_some_and(|last| self.heap.view(last).cell() == input);
        if recurs {
            self.memo_mut().recurring.push(id);
        }
        recurs
    }

    fn call_untabled(&mut self, code: &Code, id: PredicateId) -> CodeAddress {
        match code[id].index() {
            Some(index) => self.call_clauses(code, index, self.observer.is_some()),
            None => self.call_open(code),
        }
    }

    /// How many words a non-terminal is given, if they end. Unless a table is being filled, they
    /// are first laid side by side, so that no call or answer has to copy those that remain.
    fn prepare_input(&mut self, predicate: &Predicate) -> Option<usize> {
        let register = (predicate.notation == Notation::Dcg).then(|| predicate.functor.arity() - 2);
        let list = match predicate.notation {
            Notation::Plain => return None,
            _ => self
                .heap
                .view(register.map_or(self.hidden.stream, |at| self.registers.0[at])),
        };
        let (_, words) = self.input();
        if let Some(position) = words.position(list.cell()) {
            return Some(words.len() - position);
        }
        let (ListEnd::Proper, length, _) = list.list_end() else {
            return None;
        };
        if length > 0 && self.filling().is_none() && list.is_ground() {
            let content = list.to_variant(&Words::default());
            let elements: Vec<_> = list.elements().map(|word| word.cell()).collect();
            let number = self.memo_mut().input_number(content);
            let list = self.set_input(number, elements).suffix(0);
            *register.map_or(&mut self.hidden.stream, |at| &mut self.registers.0[at]) = list;
        }
        Some(length)
    }

    fn set_input(&mut self, number: usize, elements: Vec<Cell>) -> Words {
        let parts = [
            Cell::count(number),
            Cell::count(elements.len()),
            self.heap.list(elements),
        ];
        let input = self.heap.compound(atoms::TABLED, &parts);
        self.set_named(Name::Input, Some(input));
        self.input().1
    }

    /// The words with this number, which become the input if they are not.
    fn words_numbered(&mut self, number: usize) -> Option<Words> {
        if let (true, (own, words)) = (self.world.named.contains_key(&Name::Input), self.input())
            && own == number
        {
            return Some(words);
        }
        let list = self.memo()?.input(number)?.view().to_term();
        let list = self.heap.instantiate(&list);
        Some(self.set_input(number, self.cells_of(list)))
    }

    /// The words being parsed, with the number that they go by.
    fn input(&self) -> (usize, Words) {
        let input = self.world.named.get(&Name::Input);
        match input.and_then(|&input| self.heap.unpack(input, INPUT)) {
            Some([number, length, list]) => {
                (number.count_value(), Words::new(list, length.count_value()))
            }
            None => Default::default(),
        }
    }

    /// Replaces the arguments that have grown since the non-terminal was last called at this word,
    /// once that has happened often. Returns the sizes for the next call to compare with.
    fn drop_growing_arguments(
        &mut self,
        code: &Code,
        id: PredicateId,
        words_left: usize,
        arguments: &mut [Cell],
    ) -> Vec<usize> {
        let fillings = self
            .memo()
            .map_or(&[][..], |memo| &memo.fillings)
            .iter()
            .rev();
        let here =
            fillings.take_while(|outer| outer.words_left.is_none_or(|left| left == words_left));
        let outer: Vec<_> = here
            .filter(|outer| outer.predicate == id)
            .take(MOST_NESTED)
            .collect();
        if outer.len() + 1 < MOST_NESTED {
            return Vec::new();
        }
        let before = outer[0].sizes.clone();
        let own = arguments.len()
            - if code[id].notation == Notation::Dcg {
                2
            } else {
                0
            };
        let measure = |(position, argument): (usize, &mut Cell)| {
            let size = self.heap.view(*argument).subterms().count();
            if before.get(position).is_some_and(|&before| size > before) {
                *argument = self.heap.variable();
                return 1;
            }
            size
        };
        arguments[..own]
            .iter_mut()
            .enumerate()
            .map(measure)
            .collect()
    }

    /// Puts a new variable in place of each argument that has a mode, and returns them.
    fn free_aggregated_arguments(
        &mut self,
        predicate: &Predicate,
        arguments: &mut [Cell],
    ) -> Vec<Cell> {
        let positions = predicate.table.iter().flat_map(|modes| &modes.positions);
        let free = |&position: &usize| {
            arguments[position] = self.heap.variable();
            arguments[position]
        };
        positions.map(free).collect()
    }

    pub(super) fn filling(&self) -> Option<&Filling> {
        self.memo()?.fillings.last()
    }

    fn memo(&self) -> Option<&Memo> {
        self.queries.last()?.memo.as_deref()
    }

    fn memo_mut(&mut self) -> &mut Memo {
        let query = self
            .queries
            .last_mut()
            .expect("the machine runs only for a query");
        Arc::make_mut(query.memo.get_or_insert_default())
    }

    /// Gives up the tables that were being filled above the newest choice point.
    pub(super) fn unwind_tables(&mut self) {
        let level = self.choices.level();
        if self.filling().is_some_and(|filling| filling.level >= level) {
            self.memo_mut().unwind_to(level);
        }
    }
}
