//! A compiled resolution engine with DCGs, hidden streams and scoped assumptions.
//!
//! The language is Prolog as SWI-Prolog 9 reads it, with the linear and intuitionistic assumptions
//! and hidden accumulators of Tarau, Dahl and Fall (1995). A [`Loader`] compiles source texts into
//! a [`Program`], which any number of [`Machine`]s run.
//!
//! ```
//! use hornbook_engine::{Loader, Machine, Outcome, Source};
//!
//! let mut loader = Loader::new();
//! loader.load_source(Source::new("purse.pl", "pay(Coin) :- assumed(coin(Coin))."));
//! let mut machine = Machine::new(&loader.finish().program);
//!
//! machine.ask(machine.read_term("assumel(coin(gold)), assumel(coin(tin)), pay(_)")?.term.view());
//! assert!(matches!(machine.run(1000), Outcome::Solution));
//!
//! let left = machine.assumptions();
//! assert_eq!(left.len(), 1);
//! assert_eq!(left[0].term.to_string(), "coin(tin)");
//! # Ok::<(), hornbook_engine::Diagnostic>(())
//! ```

mod arithmetic;
mod builtins;
mod compile;
mod diagnostic;
mod exception;
mod io;
mod load;
mod machine;
mod program;
mod search_tree;
mod store;
mod suggest;
mod syntax;
mod term;
mod text_file;

pub use builtins::{Builder, Built, Call};
pub use diagnostic::{Diagnostic, Place, Severity, Source};
pub use exception::Exception;
pub use io::{CapturedIo, Channel, Io, StandardIo};
pub use load::{Loaded, Loader};
pub use machine::{
    Assumption, Branch, Event, Goal, Limit, LimitKind, Limits, Logged, Machine, Observer, Outcome,
    Port, Snapshot, Strategy,
};
pub use program::{Callee, CalleeKind, Notation, Program, Rewriting, Rule, Selection};
pub use search_tree::{SearchNode, SearchStep, SearchTree};
pub use store::text::Parsed;
pub use suggest::near_matches;
pub use term::{Atom, Term, TermRef};
pub use text_file::{TextLines, decode_text, read_text};
