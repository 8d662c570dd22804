//! The order in which a query's search tree is explored, after section 5 of van Emden (1977).
//!
//! A step down the tree is a call to a predicate of the program, or to a recursive one of a
//! library. A branch is never cut off or set aside while it [is enclosed](Machine::is_enclosed),
//! so cuts, negation and `findall/3` keep their meaning.

use std::collections::VecDeque;
use std::sync::Arc;

use super::frames::Continuation;
use super::{Branch, Callee, Machine, Name};
use crate::program::{Code, CodeAddress, Entry, Predicate, PredicateId};
use crate::store::Store;
use crate::term::{Cell, atoms};

/// How a machine searches. Predicates that are declared with `table/1` are tabled under each.
#[derive(Clone, Copy, Default, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub enum Strategy {
    /// Prolog's order.
    #[default]
    DepthFirst,
    /// Depth-first to a bound that grows. Each solution comes once, and so does each piece of
    /// output. Every round starts from the dynamic clauses that the query began with.
    Deepening,
    /// The shortest derivations first.
    BreadthFirst,
    /// Depth-first, with a table for each left-recursive non-terminal that is given all its words.
    LeftRecursionTabled,
    /// Depth-first, with a table for each recursive predicate of the program.
    Tabled,
    /// Bottom-up: a predicate's rules are fired to a fixed point, and calls are answered from the
    /// facts. A rule that is not pure is an error.
    Forward,
}

/// How far a query has come with its strategy.
#[derive(Clone)]
pub(super) enum Course {
    Direct,
    Deepening(Box<Deepening>),
    Breadth(Frontier),
    /// It says whether the query has yet to fire any rules.
    Forward(bool),
}

#[derive(Clone)]
pub(super) struct Deepening {
    /// The depths at which this round and the one before cut branches off.
    bound: usize,
    earlier_bound: Option<usize>,
    has_cut_off: bool,
    /// The step at which this round began, and how many the one before took.
    began: u64,
    earlier_work: u64,
    store: Store,
}

#[derive(Clone, Default)]
pub(super) struct Frontier {
    branches: VecDeque<Arc<Branch>>,
    bytes: usize,
    /// Whether the pending call is the one at which a branch has just been taken up.
    has_resumed: bool,
}

/// Up to this depth a round goes one step deeper, so that short solutions come in order of length.
/// Beyond it, the bound grows fast enough for each round to take twice the work of the last.
const FINE_DEPTH: usize = 64;

/// What [`Name::Depth`] holds: the depth, and whether the branch has left the last round behind.
fn depth_cell(depth: usize, is_new: bool) -> Cell {
    Cell::count(2 * depth + usize::from(is_new))
}

/// Whether a branch with this [`Name::Depth`] repeats an earlier round.
pub(super) fn is_repeated(depth: Option<Cell>) -> bool {
    depth.is_some_and(|depth| depth.count_value() % 2 == 0)
}

impl Course {
    /// Whether branches remain beside those on the stack.
    pub fn has_more(&self) -> bool {
        match self {
            Self::Direct | Self::Forward(_) => false,
            Self::Deepening(deepening) => deepening.has_cut_off,
            Self::Breadth(frontier) => !frontier.branches.is_empty(),
        }
    }

    pub fn bytes(&self) -> usize {
        match self {
            Self::Breadth(frontier) => frontier.bytes,
            _ => 0,
        }
    }
}

impl Machine {
    /// Sets how the queries that are asked from now on are searched.
    ///
    /// ```
    /// use hornbook_engine::{Loader, Machine, Outcome, Source, Strategy};
    ///
    /// let mut loader = Loader::new();
    /// loader.load_source(Source::new("tea.pl", "u --> u, [too].  u --> [tea]."));
    /// let mut machine = Machine::new(&loader.finish().program);
    ///
    /// machine.set_strategy(Strategy::BreadthFirst);
    /// machine.ask(machine.read_term("phrase(u, Words)")?.term.view());
    /// assert!(matches!(machine.run(1000), Outcome::Solution));
    /// assert_eq!(machine.write(machine.answer()), "phrase(u,[tea])");
    /// # Ok::<(), hornbook_engine::Diagnostic>(())
    /// ```
    pub fn set_strategy(&mut self, strategy: Strategy) {
        self.strategy = strategy;
    }

    pub(super) fn strategy_in_force(&self) -> Strategy {
        self.queries
            .last()
            .map_or(Strategy::DepthFirst, |query| query.strategy)
    }

    /// Whether the top query's strategy has to see every call.
    pub(super) fn needs_steering(&self) -> bool {
        matches!(
            self.strategy_in_force(),
            Strategy::Deepening | Strategy::BreadthFirst | Strategy::Tabled | Strategy::Forward
        )
    }

    /// Gives the query that has just been pushed the machine's strategy.
    pub(super) fn set_course(&mut self) {
        // A directive runs as it was written, whatever the query that loads its file does.
        let strategy = if self.loading.is_under_way() {
            Strategy::DepthFirst
        } else {
            self.strategy
        };
        let course = match strategy {
            Strategy::Deepening => {
                self.set_depth(0, true);
                Course::Deepening(Box::new(Deepening {
                    bound: 1,
                    earlier_bound: None,
                    has_cut_off: false,
                    began: self.steps(),
                    earlier_work: 0,
                    store: self.store.clone(),
                }))
            }
            Strategy::BreadthFirst => Course::Breadth(Frontier::default()),
            Strategy::Forward => Course::Forward(true),
            _ => Course::Direct,
        };
        if let Some(query) = self.queries.last_mut() {
            (query.strategy, query.course) = (strategy, course);
        }
    }

    /// Where to go instead of making the pending call in the usual way, if anywhere.
    #[cold]
    pub(super) fn steer(&mut self, code: &Code) -> Option<CodeAddress> {
        let target = self.pending.predicate.map(|id| code[id].target);
        let is_own = target.is_none_or(|id| !code.is_library(code[id].module));
        if self.strategy_in_force() == Strategy::Forward {
            return self.steer_forward(code, target.filter(|_| is_own)?);
        }
        let recursive = target.filter(|&id| code[id].traits.is_recursive);
        if self.strategy_in_force() == Strategy::Tabled {
            let untabled = recursive
                .filter(|id| is_own && !matches!(code.entries[id.0 as usize], Entry::Tabled))?;
            self.module = self.pending.module;
            return Some(self.call_tabled(code, untabled));
        }
        let is_stopped = (is_own || recursive.is_some())
            && match self.course()? {
                Course::Deepening(deepening) => {
                    let bounds = (deepening.bound, deepening.earlier_bound);
                    self.cuts_off(bounds)
                }
                Course::Breadth(frontier) => {
                    !std::mem::take(&mut frontier.has_resumed) && self.sets_aside()
                }
                Course::Direct | Course::Forward(_) => false,
            };
        is_stopped.then_some(CodeAddress::FAIL)
    }

    fn steer_forward(&mut self, code: &Code, target: PredicateId) -> Option<CodeAddress> {
        let Predicate {
            module, functor, ..
        } = code[target];
        // The forward rules themselves are in modules whose names start so.
        if module.as_str().starts_with('$') || !code.has_rules(target) {
            return None;
        }
        let is_fresh = matches!(
            std::mem::replace(self.course()?, Course::Forward(false)),
            Course::Forward(true)
        );
        let goal = (self.heap).callable(functor.name(), &self.registers.0[..functor.arity()]);
        self.registers.0[0] = (self.heap).compound(atoms::COLON, &[Cell::atom(module), goal]);
        self.registers.0[1] = Cell::atom(if is_fresh { atoms::TRUE } else { atoms::FALSE });
        self.pending = Callee::of(code, PredicateId::BOTTOM_UP);
        Some(CodeAddress::DISPATCH)
    }

    fn cuts_off(&mut self, (bound, earlier_bound): (usize, Option<usize>)) -> bool {
        let cell = self.world.named.get(&Name::Depth).copied();
        let (depth, mut is_new) = (
            cell.map_or(0, |cell| cell.count_value() / 2),
            !is_repeated(cell),
        );
        let matters =
            depth >= bound || !is_new && earlier_bound.is_some_and(|earlier| depth >= earlier);
        if matters && !self.is_enclosed() {
            if let (true, Some(Course::Deepening(deepening))) = (depth >= bound, self.course()) {
                deepening.has_cut_off = true;
                return true;
            }
            is_new = true;
        }
        self.set_depth(depth + 1, is_new);
        false
    }

    fn set_depth(&mut self, depth: usize, is_new: bool) {
        self.set_named(Name::Depth, Some(depth_cell(depth, is_new)));
        self.output.is_repeated = !is_new;
    }

    fn sets_aside(&mut self) -> bool {
        if !self.has_alternatives() || self.is_enclosed() {
            return false;
        }
        let branch = self.capture();
        self.meter.note_stored(branch.size());
        if let Some(Course::Breadth(frontier)) = self.course() {
            frontier.bytes += branch.size() * size_of::<Cell>();
            frontier.branches.push_back(Arc::new(branch));
        }
        true
    }

    /// Whether the solution at hand was found in an earlier round.
    pub(super) fn is_old_solution(&self) -> bool {
        self.strategy_in_force() == Strategy::Deepening && self.output.is_repeated
    }

    /// With the machine back at the bottom of the top query, starts on what its strategy has left
    /// for later. Returns whether there was anything.
    pub(super) fn take_up_more(&mut self) -> bool {
        let (steps, goal) = (self.steps(), self.answer().cell());
        match self.course().filter(|course| course.has_more()) {
            Some(Course::Deepening(deepening)) => {
                let work = steps - std::mem::replace(&mut deepening.began, steps);
                let stride = deepening.bound - deepening.earlier_bound.unwrap_or(0);
                let is_slow = deepening.bound >= FINE_DEPTH && work < 2 * deepening.earlier_work;
                deepening.earlier_bound = Some(deepening.bound);
                deepening.bound += if is_slow { 2 * stride } else { stride };
                (deepening.earlier_work, deepening.has_cut_off) = (work, false);
                self.store = deepening.store.clone();
                self.set_depth(0, false);
                (self.registers.0[0], self.pending) = (goal, Callee::QUERY);
                self.frames.current = Continuation::SOLUTION;
            }
            Some(Course::Breadth(frontier)) => {
                let branch = frontier.branches.pop_front().expect("it has more");
                frontier.bytes -= branch.size() * size_of::<Cell>();
                frontier.has_resumed = true;
                self.resume_in_place(&branch, goal);
            }
            _ => return false,
        }
        true
    }

    fn course(&mut self) -> Option<&mut Course> {
        Some(&mut self.queries.last_mut()?.course)
    }
}
