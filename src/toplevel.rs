//! Running a goal that was given as text, for `query` and `repl`.

use std::sync::Arc;

use hornbook_engine::{Diagnostic, Machine, Outcome, Source, TermRef};
use hornbook_grammar::Allowance;

use crate::exit::Exit;
use crate::{console, diagnostics};

pub fn library() -> Arc<Source> {
    Source::new("library(toplevel)", include_str!("toplevel.pl"))
}

/// Makes a goal the machine's top query. Each solution ends with the value of `template` if there
/// is one, and with the goal's bindings if not.
pub fn ask(machine: &mut Machine, goal: &str, template: Option<&str>) -> Result<(), Diagnostic> {
    let variables = machine.read_term(goal)?.variable_names;
    let result = match template {
        Some(template) => {
            machine.read_term(template)?;
            format!("system:(_ = {})", bracketed(machine, template))
        }
        None => {
            let pairs = variables
                .iter()
                .map(|(name, _)| format!("'{name}' = {name}"));
            let pairs = pairs.collect::<Vec<_>>().join(", ");
            format!("'$toplevel':bindings([{pairs}], _)")
        }
    };
    // Reading the two as one term is what makes them share their variables.
    let query = machine.read_term(&format!("{}, {result}", bracketed(machine, goal)))?;
    machine.ask(query.term.view());
    Ok(())
}

/// The text of a well-formed term, in brackets and without its final stop.
fn bracketed(machine: &Machine, text: &str) -> String {
    let ends = std::iter::once(text.len()).chain(text.rmatch_indices('.').map(|(at, _)| at));
    let mut candidates = ends.map(|end| format!("({}\n)", &text[..end]));
    let found = candidates.find(|candidate| machine.read_term(candidate).is_ok());
    found.unwrap_or_else(|| text.to_owned())
}

/// Looks for the top query's next solution. Any other end has been reported, and pops the query.
pub fn solve(machine: &mut Machine, allowance: &Allowance) -> Result<bool, Exit> {
    let outcome = allowance.run_within(machine);
    if *console::IS_WATCHED && matches!(outcome, Outcome::Error(_) | Outcome::Limit(_)) {
        console::fresh_line();
    }
    machine.take_warnings().iter().for_each(diagnostics::report);
    match outcome {
        Outcome::Solution => Ok(true),
        Outcome::Error(error) => Err(Exit::because(machine.explain(error.view()))),
        Outcome::Halt(code) => Err(Exit::Halt(code)),
        Outcome::Limit(limit) => {
            machine.abandon();
            diagnostics::report_stop(&(&limit).into());
            Err(Exit::Limit)
        }
        _ => Ok(false),
    }
}

/// The template's value in the present solution.
pub fn template(machine: &Machine) -> String {
    machine.write(result(machine))
}

/// The names and values of the goal's variables in the present solution.
pub fn bindings(machine: &Machine) -> Vec<(String, String)> {
    let binding = |pair: TermRef| {
        let [name, text] = pair.as_compound("=")?;
        Some((name.as_atom()?.to_string(), text.as_string()?))
    };
    let pairs = result(machine).as_list().unwrap_or_default();
    pairs.into_iter().filter_map(binding).collect()
}

/// The goals that still wait on the present solution's variables.
pub fn constraints(machine: &Machine) -> Vec<String> {
    let items = result(machine).as_list().unwrap_or_default();
    items.into_iter().filter_map(TermRef::as_string).collect()
}

/// The bindings and constraints as one text, or `true` if there are none.
pub fn solution(machine: &Machine, separator: &str) -> String {
    let equations = bindings(machine).into_iter();
    let equations: Vec<_> = equations
        .map(|(name, text)| format!("{name} = {text}"))
        .chain(constraints(machine))
        .collect();
    match equations.is_empty() {
        true => "true".into(),
        false => equations.join(separator),
    }
}

fn result(machine: &Machine) -> TermRef<'_> {
    fn last(term: TermRef) -> TermRef {
        term.arguments().next_back().unwrap_or(term)
    }
    let goal = last(machine.answer());
    last(goal.as_compound(":").map_or(goal, |[_, goal]| goal))
}
