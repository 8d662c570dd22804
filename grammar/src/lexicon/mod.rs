//! The lexicon's predicates, which docs/lexicon.md describes for grammar writers.
//!
//! Those in Rust are deterministic, and `lexicon.pl` adds the ones that enumerate. The lexicon is
//! the machine's own state, kept as dynamic clauses are.

mod fault;
mod notation;
mod sorts;
mod terms;
mod words;

use std::sync::LazyLock;

use hornbook_engine::{Atom, Call, Diagnostic, Loader, Place, Program, Source, Term};
use hornbook_lexicon::{Lexicon, Taxonomy};

use fault::{Fault, Outcome};

/// A predicate in Rust: its name and arity, and what it does.
type Native = (&'static str, usize, fn(&mut Call) -> Outcome);

#[derive(Clone, Default)]
struct State {
    lexicon: Lexicon,
    /// The sorts that `subsort/2` has made. A grammar like the paper's uses those as its words.
    declared: imbl::Vector<Atom>,
}

static EMPTY: LazyLock<State> = LazyLock::new(State::default);

/// Gives a loader the lexicon's predicates.
pub(crate) fn install(loader: &mut Loader) {
    let loading: &[Native] = &[("load_lexicon", 1, load_lexicon)];
    for &(name, arity, run) in [loading, sorts::NATIVES, terms::NATIVES, words::NATIVES]
        .into_iter()
        .flatten()
    {
        loader.add_native(name, arity, move |call| {
            run(call).map_err(|fault| fault.raised_by(name, arity))
        });
    }
    loader.load_library(Source::new("library(lexicon)", include_str!("lexicon.pl")));
}

/// The lexicon as loading left it.
pub(crate) fn of_program(program: &Program) -> &Lexicon {
    &program.state::<State>().unwrap_or(&EMPTY).lexicon
}

/// Visits the words that a program knows through its lexicon.
pub(crate) fn each_word(program: &Program, visit: impl FnMut(&str)) {
    let state = program.state::<State>().unwrap_or(&EMPTY);
    let declared = state.declared.iter().map(|name| name.as_str());
    (state.lexicon.words().tokens().chain(declared)).for_each(visit);
}

fn lexicon<'a>(call: &'a Call) -> &'a Lexicon {
    &call.state::<State>().unwrap_or(&EMPTY).lexicon
}

fn taxonomy<'a>(call: &'a Call) -> &'a Taxonomy {
    lexicon(call).taxonomy()
}

/// A directive reports each mistake at its place in the file. Any other call throws the first.
fn load_lexicon(call: &mut Call) -> Outcome {
    let source = call.read_file(0)?;
    let added = call.state_mut::<State>().lexicon.add_ron(source.text());
    for problem in added.err().into_iter().flatten() {
        let mut diagnostic =
            Diagnostic::error(problem.message).at(Place::new(&source, problem.span));
        diagnostic.hints.extend(problem.hint);
        if let Some(diagnostic) = call.report(diagnostic) {
            let message = Term::string(&diagnostic.to_string());
            return Err(Fault::new("syntax_error", [message], None));
        }
    }
    Ok(true)
}
