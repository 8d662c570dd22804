//! The register machine.
//!
//! Its state is a heap, a stack of frames, a stack of choice points and a trail. Each is a plain
//! vector that holds positions and never pointers, so the collector can slide them and a snapshot
//! can copy them.

mod arithmetic;
mod assumptions;
mod call;
mod choices;
mod collector;
mod derivation;
mod explain;
mod frames;
mod inspection;
mod limits;
mod meter;
mod observer;
mod output;
mod query;
mod run;
mod search;
mod snapshot;
mod strategy;
mod suspend;
mod tabling;
mod throw;
mod trail;
mod unify;
mod waking;

use std::sync::Arc;

pub use assumptions::Assumption;
pub(crate) use assumptions::Use;
pub(crate) use call::{Callee, Survey, callable, wrap_variables};
pub use inspection::{Goal, Logged};
pub use limits::{Limit, LimitKind, Limits};
pub use observer::{Event, Observer, Port};
pub use query::Outcome;
pub(crate) use query::Stop;
pub(crate) use search::Purpose;
pub use snapshot::Snapshot;
pub use strategy::Strategy;
pub use suspend::Branch;
pub(crate) use trail::Name;

use crate::diagnostic::Diagnostic;
use crate::exception::{Exception, Flow};
use crate::io::Io;
use crate::load::Loading;
use crate::program::{ClauseId, Code, CodeAddress, Program, Register};
use crate::store::Store;
use crate::store::text::Parsed;
use crate::term::{Atom, Cell, Heap, Term, TermRef, atoms};

/// Runs queries against a [`Program`].
///
/// ```
/// use hornbook_engine::{Loader, Machine, Outcome, Source};
///
/// let mut loader = Loader::new();
/// loader.load_source(Source::new("owls.pl", "s --> [owls], ([hoot] | [fly])."));
/// let mut machine = Machine::new(&loader.finish().program);
///
/// let goal = machine.read_term("phrase(s, Words)")?;
/// machine.ask(goal.term.view());
/// let mut answers = Vec::new();
/// while let Outcome::Solution = machine.run(u64::MAX) {
///     answers.push(machine.write(machine.answer()));
/// }
/// assert_eq!(answers, ["phrase(s,[owls,hoot])", "phrase(s,[owls,fly])"]);
/// # Ok::<(), hornbook_engine::Diagnostic>(())
/// ```
pub struct Machine {
    registers: Registers,
    pub(crate) heap: Heap,
    frames: frames::Frames,
    choices: choices::Choices,
    trail: trail::Trail,
    pub(crate) hidden: choices::Hidden,
    pub(crate) world: trail::World,
    pub(crate) store: Store,
    pub(crate) output: output::Output,
    meter: meter::Meter,
    waking: waking::Waking,
    queries: Vec<query::Query>,
    /// The solutions that each running `findall/3` has found, with its level.
    bags: Vec<(usize, Vec<Term>)>,

    pub(crate) code: Arc<Code>,
    /// What [`Machine::reset`] goes back to. The machine of a loader has none.
    origin: Option<Program>,
    observer: Option<Box<dyn Observer>>,
    pub(crate) loading: Loading,
    /// The strategy for new queries, and whether that of the running one has to see every call.
    strategy: Strategy,
    is_steered: bool,
    /// Whether some derivation that has been unpacked holds itself.
    is_endless: bool,

    /// The call that `Dispatch` makes.
    pub(crate) pending: Callee,
    /// Where the run loop starts next time, and why it stopped last time.
    resume: CodeAddress,
    stop: Stop,
    /// The latest instruction to call anything but plain clauses.
    pub(crate) site: CodeAddress,
    /// The latest dynamic rule from a source text to be tried.
    interpreted: Option<ClauseId>,
    /// The rule that was running when the latest exception was raised.
    culprit: Option<ClauseId>,
    /// The register of the running built-in predicate's first argument.
    first_argument: usize,
    /// The module that called it.
    pub(crate) module: Atom,
    /// Room for unification to work in.
    pairs: Vec<(Cell, Cell)>,
}

impl Machine {
    /// A machine in the state that loading the program left. It writes to the standard streams.
    pub fn new(program: &Program) -> Self {
        Self {
            origin: Some(program.clone()),
            ..Self::with(program.clone())
        }
    }

    /// Forgets all queries and everything that they changed.
    pub fn reset(&mut self) {
        if let Some(origin) = self.origin.clone() {
            self.restore(&Snapshot::initial(origin));
        }
    }

    /// Sets where output goes and source files come from.
    pub fn set_io(&mut self, io: impl Io + 'static) {
        self.output.io = Box::new(io);
    }

    /// While it is muted, a machine drops what its program writes.
    pub fn set_muted(&mut self, muted: bool) {
        self.output.muted = muted;
    }

    /// Reads one term with the operators now in force. The final stop may be left out.
    ///
    /// # Errors
    ///
    /// If the text is not one well-formed term.
    pub fn read_term(&self, text: &str) -> Result<Parsed, Diagnostic> {
        self.store.read_term(text)
    }

    /// Writes a term as `writeq/1` would, with its variables named `_A`, `_B` and so on.
    pub fn write(&self, term: TermRef<'_>) -> String {
        self.store.write(term)
    }

    pub(crate) fn with(program: Program) -> Self {
        Self {
            registers: Registers([Cell::NIL; Register::COUNT]),
            heap: Heap::default(),
            frames: frames::Frames::default(),
            choices: choices::Choices::default(),
            trail: trail::Trail::default(),
            hidden: choices::Hidden::default(),
            world: trail::World::default(),
            store: program.store,
            output: output::Output::default(),
            meter: meter::Meter::default(),
            waking: waking::Waking::default(),
            queries: Vec::new(),
            bags: Vec::new(),
            code: program.code,
            origin: None,
            observer: None,
            loading: Loading::default(),
            strategy: Strategy::DepthFirst,
            is_steered: false,
            is_endless: false,
            pending: Callee::QUERY,
            resume: CodeAddress::FAIL,
            stop: Stop::Paused,
            site: CodeAddress::FAIL,
            interpreted: None,
            culprit: None,
            first_argument: 0,
            module: atoms::USER,
            pairs: Vec::new(),
        }
    }

    /// An argument of the running built-in predicate, counted from 0 and dereferenced.
    #[inline]
    pub(crate) fn arg(&self, index: usize) -> Cell {
        self.term(index).cell()
    }

    /// An argument of the running built-in predicate, counted from 0.
    #[inline]
    pub(crate) fn term(&self, index: usize) -> TermRef<'_> {
        self.heap
            .view(self.registers.0[self.first_argument + index])
    }

    /// Unifies an argument of the running built-in predicate with a term.
    #[inline]
    #[expect(
        clippy::unnecessary_wraps,
        reason = "it is the last thing that most predicates do"
    )]
    pub(crate) fn unify_arg(&mut self, index: usize, term: Cell) -> Flow {
        Ok(self.unify(self.arg(index), term))
    }

    /// A copy of a stored term on the heap, if the memory limit allows.
    pub(crate) fn instantiate(&mut self, term: &Term) -> Result<Cell, Exception> {
        self.reserve(term.size())?;
        Ok(self.heap.instantiate(term))
    }
}

struct Registers([Cell; Register::COUNT]);

impl std::ops::Index<Register> for Registers {
    type Output = Cell;

    /// The compiler keeps within the count. The remainder only saves a check of the bounds.
    #[inline(always)]
    fn index(&self, register: Register) -> &Cell {
        &self.0[usize::from(register.0) % Register::COUNT]
    }
}

impl std::ops::IndexMut<Register> for Registers {
    #[inline(always)]
    fn index_mut(&mut self, register: Register) -> &mut Cell {
        &mut self.0[usize::from(register.0) % Register::COUNT]
    }
}
