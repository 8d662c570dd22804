//! The machine, driven through its Rust interface.

mod control;
mod derivations;
mod forward;
mod loading;
mod memory;
mod observing;
mod random_programs;
mod strategies;
mod tabling;

use hornbook_engine::{Limits, Loader, Machine, Outcome, Program, Source};

/// A program that must load without a word.
fn program(text: &str) -> Program {
    let mut loader = Loader::new();
    loader.load_source(Source::new("test.pl", text));
    let loaded = loader.finish();
    assert!(
        loaded.diagnostics.is_empty(),
        "{}\n{text}",
        loaded.diagnostics[0]
    );
    loaded.program
}

fn machine(text: &str) -> Machine {
    Machine::new(&program(text))
}

fn ask(machine: &mut Machine, goal: &str) {
    let goal = machine.read_term(goal).unwrap();
    machine.ask(goal.term.view());
}

/// The value of `X` in a query `X = X, Goal`.
fn result(machine: &Machine) -> String {
    let [first, _] = machine.answer().as_compound(",").unwrap();
    machine.write(first.arguments().next().unwrap())
}

/// Asks a goal and leaves it at its first solution. Returns the value of `X`.
fn first(machine: &mut Machine, goal: &str) -> String {
    ask(machine, &format!("X = X, ({goal})"));
    next(machine).unwrap_or_else(|| panic!("{goal} failed"))
}

fn next(machine: &mut Machine) -> Option<String> {
    match machine.run_within(&Limits::default().memory(1 << 30)) {
        Outcome::Solution => Some(result(machine)),
        Outcome::Exhausted => None,
        Outcome::Error(ball) => panic!("{}", machine.explain(ball.view())),
        other => panic!("{other:?}"),
    }
}

/// Every value of `X`.
fn all(machine: &mut Machine, goal: &str) -> Vec<String> {
    ask(machine, &format!("X = X, ({goal})"));
    std::iter::from_fn(|| next(machine)).collect()
}
