//! Parse trees from the derivation, so that a grammar needs no arguments to build them.
//!
//! While `derivation/3` runs, each rule of a non-terminal logs its start and its end in a list on
//! the heap. Backtracking shortens the list, so at a solution it holds just the rules that led there.

use rustc_hash::FxHashMap;

use super::choices::Hidden;
use super::{Machine, Name};
use crate::program::{ClauseId, Code, CodeAddress, Notation};
use crate::term::{Atom, Cell, Functor, Heap, TermRef, atoms};

pub(super) const ENTER: Functor = Functor::new(atoms::ENTER, 4);
pub(super) const EXIT: Functor = Functor::new(atoms::EXIT, 2);

impl Machine {
    pub(super) fn keeps_derivation(&self) -> bool {
        self.hidden.derivation != Hidden::NO_DERIVATION
    }

    /// Logs the start of a rule whose arguments are in the registers, and makes it log its end.
    #[inline(never)]
    pub(super) fn enter_rule(&mut self, code: &Code, clause: ClauseId) {
        let functor = code[code[clause].predicate].functor;
        let head = self
            .heap
            .callable(functor.name(), &self.registers.0[..functor.arity()]);
        let entry = [
            self.hidden.derivation,
            self.first_stream(),
            head,
            Cell::count(clause.0 as usize),
        ];
        self.hidden.derivation = self.heap.compound(atoms::ENTER, &entry);
        self.frames.allocate(0, self.choices.protected);
        self.frames.current.address = CodeAddress::EXIT_RULE;
    }

    #[inline(never)]
    pub(super) fn exit_rule(&mut self) -> CodeAddress {
        self.hidden.derivation = self
            .heap
            .compound(atoms::EXIT, &[self.hidden.derivation, self.first_stream()]);
        self.frames.deallocate();
        self.frames.current.address
    }

    fn first_stream(&self) -> Cell {
        self.world
            .named
            .get(&Name::Stream(1))
            .copied()
            .unwrap_or(self.hidden.stream)
    }

    /// The list of `node(Head, Rule, From, To, Children)` terms for a log of parsing `words`.
    pub(crate) fn derivation_nodes(&mut self, log: Cell, words: Cell) -> Cell {
        let earlier = |entry: &TermRef<'_>| entry.arguments().next().map(TermRef::cell);
        let entries = std::iter::successors(Some(log), |&entry| earlier(&self.heap.view(entry)));
        let entries: Vec<_> = entries.take(self.heap.cells.len()).collect();
        let mut builder = TreeBuilder {
            sentence: Sentence::new(self.heap.view(words)),
            heap: &mut self.heap,
            node: Atom::new("node"),
            open: Vec::new(),
            finished: Vec::new(),
            position: 0,
            skipped: 0,
        };
        for entry in entries.into_iter().rev() {
            if let Some([_, stream, head, clause]) = builder.heap.unpack(entry, ENTER) {
                let predicate = self
                    .code
                    .clauses
                    .get(clause.count_value())
                    .map(|clause| clause.predicate);
                let notation =
                    predicate.map_or(Notation::Plain, |predicate| self.code[predicate].notation);
                builder.enter(notation, head, clause, stream);
            } else if let Some([_, stream]) = builder.heap.unpack(entry, EXIT) {
                builder.exit(stream);
            }
        }
        builder.heap.list(builder.finished)
    }
}

struct TreeBuilder<'a> {
    heap: &'a mut Heap,
    sentence: Sentence,
    node: Atom,
    open: Vec<OpenNode>,
    /// The nodes whose parents are still open, in order.
    finished: Vec<Cell>,
    /// How many words have been read. It never goes back, even where a rule pushes words back.
    position: usize,
    /// How deep the log is inside a rule that parses something other than the sentence.
    skipped: usize,
}

struct OpenNode {
    notation: Notation,
    head: Cell,
    clause: Cell,
    from: usize,
    /// The list that a DCG rule leaves.
    rest: Option<Cell>,
    first_child: usize,
}

impl TreeBuilder<'_> {
    fn enter(&mut self, notation: Notation, mut head: Cell, clause: Cell, stream: Cell) {
        let (mut input, mut rest) = (stream, None);
        let goal = self.heap.view(head);
        if let (Notation::Dcg, Some(name), [own @ .., first, second]) =
            (notation, goal.name(), goal.argument_cells())
        {
            (input, rest) = (*first, Some(*second));
            let own = own.to_vec();
            head = self.heap.callable(name, &own);
        }
        let position = self.sentence.position(self.heap.view(input));
        // An empty list could be the end of anything, so it counts only in the parent's notation.
        let is_mixed = self
            .open
            .last()
            .is_some_and(|parent| parent.notation != notation);
        match position.filter(|&position| {
            self.skipped == 0 && !(is_mixed && position == self.sentence.length)
        }) {
            Some(position) => {
                self.position = self.position.max(position);
                let (from, first_child) = (self.position, self.finished.len());
                self.open.push(OpenNode {
                    notation,
                    head,
                    clause,
                    from,
                    rest,
                    first_child,
                });
            }
            None => self.skipped += 1,
        }
    }

    fn exit(&mut self, stream: Cell) {
        if self.skipped > 0 {
            self.skipped -= 1;
        } else if let Some(OpenNode {
            head,
            clause,
            from,
            rest,
            first_child,
            ..
        }) = self.open.pop()
        {
            let end = self
                .sentence
                .position(self.heap.view(rest.unwrap_or(stream)));
            self.position = self.position.max(end.unwrap_or(0));
            let children = self.heap.list(self.finished.drain(first_child..));
            let parts = [
                head,
                clause,
                Cell::count(from),
                Cell::count(self.position),
                children,
            ];
            self.finished.push(self.heap.compound(self.node, &parts));
        }
    }
}

/// Says how far into the words a list of those remaining lies.
struct Sentence {
    length: usize,
    last_word: Option<Cell>,
    /// The length of each list seen so far, or `None` if it does not end as the sentence does.
    remaining: FxHashMap<Cell, Option<usize>>,
}

impl Sentence {
    fn new(words: TermRef<'_>) -> Self {
        let (_, length, _) = words.list_end();
        let last_word = words.elements().take(length).last().and_then(TermRef::key);
        Self {
            length,
            last_word,
            remaining: FxHashMap::default(),
        }
    }

    fn position(&mut self, mut list: TermRef<'_>) -> Option<usize> {
        let mut unknown = Vec::new();
        let mut last_word = self.last_word;
        let mut remaining = loop {
            if let Some(&known) = self.remaining.get(&list.cell()) {
                break known;
            }
            let Some([word, rest]) = list.as_cons() else {
                break (last_word == self.last_word).then_some(0);
            };
            // Should the list be cyclic, this entry ends the walk.
            self.remaining.insert(list.cell(), None);
            unknown.push(list.cell());
            (last_word, list) = (word.key(), rest);
        };
        for cell in unknown.into_iter().rev() {
            remaining = remaining.map(|length| length + 1);
            self.remaining.insert(cell, remaining);
        }
        Some(self.length.saturating_sub(remaining?))
    }
}
