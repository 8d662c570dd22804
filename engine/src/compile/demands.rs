//! What a clause demands of a call before it does anything else, for the index to use.

use super::lower::{Step, Test};
use crate::program::{Demand, Probe};
use crate::term::{Cell, Heap, TermRef};

/// The demands of the head, and of the unifications, type tests and word that open the body. A DCG
/// rule's first word is one of those unifications.
pub(super) fn demands(heap: &Heap, head: Cell, steps: &[Step]) -> Box<[Demand]> {
    let head = heap.view(head);
    let position_of = |term| {
        head.arguments()
            .position(|argument| argument.cell() == heap.deref(term))
    };
    let mut demands = Demands {
        all: Vec::new(),
        in_head: true,
    };
    head.arguments()
        .enumerate()
        .for_each(|(position, term)| demands.add_term(position, term));
    demands.in_head = false;
    for step in steps {
        match *step {
            Step::EntryLevel(_) | Step::Wake => {}
            Step::Unify([left, right]) => {
                for (variable, term) in [(left, right), (right, left)] {
                    if let Some(position) = position_of(variable) {
                        demands.add_term(position, heap.view(term));
                    }
                }
            }
            Step::Test {
                test: Test::Type(types),
                ref operands,
                ..
            } => {
                if let Some(position) = position_of(operands[0]) {
                    demands.add(Probe::type_of_argument(position), Some(types.key()));
                }
            }
            Step::Word([word]) => {
                demands.add(Probe::STREAM_WORD, heap.view(word).key());
                break;
            }
            _ => break,
        }
    }
    demands.all.into()
}

struct Demands {
    all: Vec<Demand>,
    in_head: bool,
}

impl Demands {
    fn add_term(&mut self, position: usize, term: TermRef<'_>) {
        self.add(Probe::argument(position), term.key());
        self.add(
            Probe::inside_argument(position),
            term.arguments().next().and_then(TermRef::key),
        );
    }

    fn add(&mut self, probe: Probe, key: Option<Cell>) {
        if let Some(key) = key.filter(|_| self.all.iter().all(|known| known.probe != probe)) {
            self.all.push(Demand {
                probe,
                key,
                in_head: self.in_head,
            });
        }
    }
}
