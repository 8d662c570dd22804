//! What a clause demands of a call before it does anything else, for the index to use.

use super::lower::Step;
use crate::program::{Demand, Probe};
use crate::term::{Cell, Heap};

/// The demands of the head, and of the unifications and the word that open the body. A DCG rule's
/// first word is one of those unifications.
pub(super) fn demands(heap: &Heap, head: Cell, steps: &[Step]) -> Box<[Demand]> {
    let arguments: Vec<_> = heap
        .view(head)
        .arguments()
        .map(|argument| argument.cell())
        .collect();
    let mut demands: Vec<Demand> = Vec::new();
    let mut demand = |probe, key: Option<Cell>, in_head| {
        if let Some(key) = key.filter(|_| demands.iter().all(|known| known.probe != probe)) {
            demands.push(Demand {
                probe,
                key,
                in_head,
            });
        }
    };
    let mut demand_term = |position, term, in_head| {
        let term = heap.view(term);
        demand(Probe::argument(position), term.key(), in_head);
        demand(
            Probe::inside_argument(position),
            term.arguments().next().and_then(|first| first.key()),
            in_head,
        );
    };

    arguments
        .iter()
        .enumerate()
        .for_each(|(position, &term)| demand_term(position, term, true));
    let mut word = None;
    for step in steps {
        match *step {
            Step::EntryLevel(_) => {}
            Step::Unify([left, right]) => {
                for (variable, term) in [(heap.deref(left), right), (heap.deref(right), left)] {
                    let position = arguments.iter().position(|&argument| argument == variable);
                    position
                        .into_iter()
                        .for_each(|position| demand_term(position, term, false));
                }
            }
            Step::Word([term]) => {
                word = heap.view(term).key();
                break;
            }
            _ => break,
        }
    }
    demand(Probe::STREAM_WORD, word, false);
    demands.into()
}
