//! Setting a branch of the search aside, to be taken up later or elsewhere.

use std::sync::Arc;

use super::choices::Hidden;
use super::frames::Continuation;
use super::trail::Change;
use super::{Callee, Machine, Name};
use crate::program::{Code, CodeAddress};
use crate::store::Tables;
use crate::term::{Cell, Functor, Term};

/// What remained to do for one solution of a query, with its assumptions and streams.
#[derive(Clone)]
pub struct Branch {
    code: Arc<Code>,
    /// A list of the query, the hidden arguments, the call's arguments, the named terms, and the
    /// live slots of each frame. One term keeps the variables that they share.
    cells: Term,
    callee: Callee,
    names: Vec<Name>,
    /// Where each frame goes on, outermost first.
    continuations: Vec<CodeAddress>,
    assumptions: Tables<Functor>,
}

impl Machine {
    /// Takes away the branch that a [paused](super::Outcome::Paused) machine was on. Running again
    /// goes on with the next alternative, as if the branch had failed.
    ///
    /// Nothing is taken if the machine is not paused, or if the branch cannot do without the
    /// alternatives around it: before a cut, or inside a condition, a negation, `findall/3` or
    /// `catch/3`.
    pub fn suspend(&mut self) -> Option<Branch> {
        let choices = self.query_choices();
        let bottom = self.choices.level() - choices.len();
        let is_enclosed = choices.iter().any(|choice| self.is_running_catch(choice))
            || self.bags.last().is_some_and(|&(level, _)| level > bottom);
        if self.resume != CodeAddress::DISPATCH || choices.is_empty() || is_enclosed {
            return None;
        }

        let mut frames: Vec<_> = self.frames.chain(self.frames.current).collect();
        frames.reverse();
        let (names, named): (Vec<Name>, Vec<Cell>) = self.world.named.iter().unzip();
        let mut cells = vec![
            self.answer().cell(),
            self.hidden.stream,
            self.hidden.derivation,
        ];
        cells.extend(&self.registers.0[..self.live_registers()]);
        cells.extend(named);
        for &Continuation { frame, address } in &frames {
            let live = self.code.frame_map(address).live.iter();
            cells.extend(live.map(|&slot| self.frames.cells[frame.position(slot)]));
        }
        if cells.iter().any(|&cell| self.heap.deref(cell).is_level()) {
            return None;
        }

        let list = self.heap.list(cells);
        self.resume = CodeAddress::FAIL;
        Some(Branch {
            code: Arc::clone(&self.code),
            cells: self.heap.view(list).to_term(),
            callee: self.pending,
            names,
            continuations: frames.iter().map(|frame| frame.address).collect(),
            assumptions: self.world.assumptions.clone(),
        })
    }

    /// Puts a copy of a branch on top of the other queries, as a query of its own. It sees the
    /// assumptions and streams that it was suspended with, and this machine's dynamic clauses.
    ///
    /// # Panics
    ///
    /// If the branch was suspended by a machine with other code.
    pub fn resume(&mut self, branch: &Branch) {
        assert!(
            Arc::ptr_eq(&self.code, &branch.code),
            "the branch belongs to another program"
        );
        let list = self.heap.instantiate(&branch.cells);
        let cells: Vec<_> = self
            .heap
            .view(list)
            .elements()
            .map(|element| element.cell())
            .collect();
        let mut cells = cells.into_iter();
        let mut next = || cells.next().expect("a branch holds all that it counts");

        self.push_query(next());
        self.hidden = Hidden {
            stream: next(),
            derivation: next(),
        };
        self.pending = branch.callee;
        self.registers.0[..branch.callee.functor.arity()].fill_with(&mut next);
        for name in self.world.named.keys().copied().collect::<Vec<_>>() {
            self.set_named(name, None);
        }
        for &name in &branch.names {
            self.set_named(name, Some(next()));
        }
        let replaced = std::mem::replace(&mut self.world.assumptions, branch.assumptions.clone());
        self.world.assumptions.follow(&replaced);
        self.note_change(Change::AllAssumptions(Box::new(replaced)));
        for &address in &branch.continuations {
            let map = branch.code.frame_map(address);
            self.frames.allocate(map.slots, self.choices.protected);
            map.live.iter().for_each(|&slot| self.frames[slot] = next());
            self.frames.current.address = address;
        }
    }
}
