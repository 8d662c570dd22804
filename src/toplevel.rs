//! Running a goal that was given as text, for `query` and `repl`.

use std::path::PathBuf;
use std::sync::Arc;

use hornbook_engine::{Diagnostic, Machine, Outcome, Source, Term, TermRef};
use hornbook_grammar::{Allowance, is_s_expressions, read_s_expressions};

use crate::exit::Exit;
use crate::{console, diagnostics};

pub fn library() -> Arc<Source> {
    Source::new("library(toplevel)", include_str!("toplevel.pl"))
}

/// What goals, templates and answers are written in.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Language {
    Prolog,
    SExpressions,
}

/// A solution as it is shown.
pub struct Answer {
    /// The template's value. S-expressions have one in any case: the goal itself.
    pub text: Option<String>,
    /// The names and values of the goal's variables.
    pub bindings: Vec<(String, String)>,
    /// The goals that still wait, or the overlaps of types that were assumed.
    pub constraints: Vec<String>,
}

impl Language {
    pub fn of(files: &[PathBuf]) -> Self {
        match files.iter().any(|file| is_s_expressions(file)) {
            true => Self::SExpressions,
            false => Self::Prolog,
        }
    }

    /// Makes a goal the machine's top query, whose last argument is what [`Language::answer`] reads.
    pub fn ask(
        self,
        machine: &mut Machine,
        goal: &str,
        template: Option<&str>,
    ) -> Result<(), Diagnostic> {
        if self == Self::Prolog {
            return ask_prolog(machine, goal, template);
        }
        let [goals, templates] = [goal, template.unwrap_or_default()].map(read_s_expressions);
        let (goals, templates) = (goals?, templates?);
        let count = |list: &Term| list.view().as_list().map_or(0, |items| items.len());
        if count(&goals) == 0 || count(&templates) != usize::from(template.is_some()) {
            let message = "a goal is one or more formulas, and a template is one expression";
            return Err(Diagnostic::error(message));
        }
        let goal = Term::compound("toplevel", [goals, templates, Term::variable()]);
        machine.ask(Term::compound(":", [Term::atom("$horne"), goal]).view());
        Ok(())
    }

    pub fn answer(self, machine: &Machine, has_template: bool) -> Answer {
        fn items(list: TermRef) -> Vec<TermRef> {
            list.as_list().unwrap_or_default()
        }
        let binding = |pair: TermRef| {
            let [name, text] = pair.as_compound("=")?;
            Some((name.as_atom()?.to_string(), text.as_string()?))
        };
        let last = |term| TermRef::arguments(term).next_back().unwrap_or(term);
        let result = match self {
            Self::Prolog => last(machine.answer()),
            Self::SExpressions => machine.answer(),
        };
        let result = last(result.as_compound(":").map_or(result, |[_, goal]| goal));
        let (text, bindings, constraints) = match result.as_compound("result") {
            Some([text, bindings, supposed]) if self == Self::SExpressions => {
                (text.as_string(), items(bindings), items(supposed))
            }
            _ if has_template => (Some(machine.write(result)), Vec::new(), Vec::new()),
            _ => (None, items(result), items(result)),
        };
        Answer {
            text,
            bindings: bindings.into_iter().filter_map(binding).collect(),
            constraints: constraints
                .into_iter()
                .filter_map(TermRef::as_string)
                .collect(),
        }
    }
}

impl Answer {
    /// All that there is to say of it, or `true` if there is nothing.
    pub fn describe(&self, separator: &str) -> String {
        let constraints = self.constraints.iter();
        let parts: Vec<_> = match &self.text {
            Some(text) => (Some(text.clone())
                .filter(|text| !text.is_empty())
                .into_iter())
            .chain(constraints.map(|overlap| format!("assuming {overlap}")))
            .collect(),
            None => (self
                .bindings
                .iter()
                .map(|(name, text)| format!("{name} = {text}")))
            .chain(constraints.cloned())
            .collect(),
        };
        match parts.is_empty() {
            true => "true".into(),
            false => parts.join(separator),
        }
    }
}

fn ask_prolog(machine: &mut Machine, goal: &str, template: Option<&str>) -> Result<(), Diagnostic> {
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
