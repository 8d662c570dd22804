//! Looking into a machine while it runs: its goals, its streams and its derivation so far.

use super::derivation::{ENTER, EXIT};
use super::{Machine, Name};
use crate::program::{ClauseId, CodeAddress, Notation, Rule, Slot};
use crate::syntax::{self, VariableStyle, WriteOptions};
use crate::term::{Cell, TermRef};

/// A call that an observer has been told of.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct Goal<'a> {
    /// The goal, as far as it is instantiated now.
    pub term: TermRef<'a>,
    /// The [number](crate::Event::number) of its call.
    pub number: u64,
    /// How many such calls it is inside.
    pub depth: usize,
    /// How its predicate reads words.
    pub notation: Notation,
}

/// The start or the end of a grammar rule, in the derivation that `derivation/3` is keeping.
#[non_exhaustive]
pub struct Logged<'a> {
    /// The rule that starts, with its head. Without one, the innermost open rule ends.
    pub start: Option<(Rule, TermRef<'a>)>,
    /// What the first hidden stream held then.
    pub stream: TermRef<'a>,
}

impl Machine {
    /// The number and the contents of each hidden stream in use, the selected one first.
    pub fn streams(&self) -> Vec<(i64, TermRef<'_>)> {
        let selected = self.world.named.get(&Name::SelectedStream);
        let selected = selected.map_or(1, |number| number.integer_value());
        let mut streams = vec![(selected, self.heap.view(self.hidden.stream))];
        streams.extend(self.world.named.iter().filter_map(|pair| match pair {
            (&Name::Stream(number), &contents) => Some((number, self.heap.view(contents))),
            _ => None,
        }));
        streams[1..].sort_by_key(|&(number, _)| number);
        streams
    }

    /// The list that a DCG has yet to read, as far as the observer has been told.
    pub fn observed_input(&self) -> Option<TermRef<'_>> {
        Some(self.heap.view(*self.world.named.get(&Name::ObservedInput)?))
    }

    /// The derivation of the present branch, newest first. Answers from tables are left out.
    pub fn derivation_log(&self) -> impl Iterator<Item = Logged<'_>> {
        let newest = self.heap.view(self.hidden.derivation);
        let entries = std::iter::successors(Some(newest), |entry| entry.arguments().next());
        entries.take(self.heap.cells.len()).filter_map(|entry| {
            if let Some([_, stream]) = entry.unpack(EXIT) {
                let start = None;
                return Some(Logged { start, stream });
            }
            let [_, stream, head, clause] = entry.unpack(ENTER)?;
            let clause = ClauseId(u32::try_from(clause.as_integer()?).ok()?);
            self.code.clauses.get(clause.0 as usize)?;
            let start = Some((Rule::new(&self.code, clause), head));
            Some(Logged { start, stream })
        })
    }

    /// As [`Machine::write`], with `...` below `depth` levels, and these names for these variables.
    pub fn write_briefly(
        &self,
        term: TermRef<'_>,
        depth: usize,
        names: &[(TermRef<'_>, String)],
    ) -> String {
        let names = names.iter().map(|(own, name)| (own.cell(), name.clone()));
        let options = WriteOptions {
            variables: VariableStyle::Named(names.collect()),
            max_depth: depth.max(1),
            priority: 999,
            ..WriteOptions::writeq()
        };
        syntax::write(term, &self.store.syntax.operators, &options)
    }

    /// The notes of the observed calls that have not ended, innermost first.
    pub(super) fn open_calls(&self) -> impl Iterator<Item = Cell> {
        (self.frames.chain(self.frames.current))
            .filter(|continuation| continuation.address == CodeAddress::EXIT_PORT)
            .map(|continuation| self.frames.cells[continuation.frame.position(Slot(0))])
    }

    /// What such a note says.
    pub(super) fn goal_of(&self, call: Cell) -> Option<Goal<'_>> {
        let mut parts = self.heap.view(call).arguments();
        let (term, module) = (parts.next()?, parts.nth(1)?.as_atom()?);
        let predicate = self.code.resolve(module, term.callable()?);
        Some(Goal {
            term,
            number: parts.next()?.as_integer()? as u64,
            depth: parts.next()?.as_integer()? as usize,
            notation: predicate.map_or(Notation::Plain, |own| self.code[own].notation),
        })
    }

    /// About how many bytes a [snapshot](Machine::save) would take now.
    pub fn snapshot_bytes(&self) -> usize {
        self.cells_in_use() * size_of::<Cell>()
    }
}
