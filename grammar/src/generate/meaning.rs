//! A meaning that sentences are asked to have, whole or with holes.

use std::sync::Arc;

use hornbook_engine::{Diagnostic, Machine, Outcome, Source, Term, TermRef};
use rustc_hash::FxHashMap;

use super::backwards::guide_goal;
use crate::chart::{Notation, Productions};
use crate::features::Heap;
use crate::reader::last_argument;
use crate::terms::variables;
use crate::{Grammar, read_s_expressions};

/// The steps that comparing two meanings may take.
const MOST_STEPS: u64 = 10_000_000;

pub(super) struct Meaning {
    pub text: String,
    pub is_whole: bool,
    form: Form,
}

enum Form {
    /// The start term with the meaning in it, and a machine to compare on.
    Term(Term, Box<Machine>),
    Formula(Arc<Productions>),
    /// Any other value of a feature, or a category.
    Value(String),
}

impl Meaning {
    pub fn new(text: &str, grammar: &Grammar) -> Result<Self, Diagnostic> {
        let text = text.trim();
        let (form, is_whole) = match grammar.nltk() {
            Some(productions) if !productions.has_features() => {
                let error = Diagnostic::error("a grammar without features has no meanings");
                return Err(error.hint("`--pattern` picks sentences by their words"));
            }
            Some(_) => {
                let (bare, mut holed) = (text.strip_prefix('<'), String::new());
                let bare = bare.and_then(|own| own.strip_suffix('>')).unwrap_or(text);
                let is_name = |c: char| c.is_alphanumeric() || c == '_' || c == '?';
                for (index, piece) in bare.split_inclusive(|c| !is_name(c)).enumerate() {
                    match piece
                        .strip_prefix('_')
                        .filter(|rest| !rest.starts_with(is_name))
                    {
                        Some(rest) => holed.push_str(&format!("?hole{index}{rest}")),
                        None => holed.push_str(piece),
                    }
                }
                let is_whole = !holed.contains(['?', '[']);
                match read_formula(&holed) {
                    Ok(formula) => (Form::Formula(Arc::new(formula)), is_whole),
                    Err(_) if read_values(&holed, "?x").is_ok() => (Form::Value(holed), is_whole),
                    Err(error) => return Err(error),
                }
            }
            None => {
                let mut machine = Box::new(Machine::new(grammar.program()));
                let given = read_term(text, grammar, &mut machine)?;
                let start = with_meaning(grammar, &given, &mut machine)?;
                let mut uses = FxHashMap::<usize, u32>::default();
                variables(given.view()).for_each(|own| *uses.entry(own).or_default() += 1);
                (
                    Form::Term(start, machine),
                    uses.values().all(|&count| count > 1),
                )
            }
        };
        Ok(Self {
            text: text.to_owned(),
            is_whole,
            form,
        })
    }

    /// A Prolog grammar's start term, as far as the meaning instantiates it.
    pub fn start(&self) -> Option<&Term> {
        match &self.form {
            Form::Term(start, _) => Some(start),
            _ => None,
        }
    }

    /// Whether a reading's meaning is this one.
    pub fn is(&mut self, found: &str, grammar: &Grammar) -> bool {
        match &mut self.form {
            Form::Term(start, machine) => read_term(found, grammar, machine).is_ok_and(|found| {
                let given = unqualified(start.view()).to_term();
                solve(machine, &guide_goal("means", [given, found])).is_some()
            }),
            Form::Formula(given) => read_formula(found).is_ok_and(|found| {
                let both = given
                    .constants
                    .last_formula()
                    .zip(found.constants.last_formula());
                both.is_some_and(|(given, found)| given.covers(found))
            }),
            Form::Value(given) => read_values(given, found).is_ok_and(|both| {
                let (rule, mut heap) = (both.rule(0), Heap::default());
                let slots = heap.variables(both.variables(rule));
                let [given, found] = [rule.head, both.body(rule)[0]]
                    .map(|part| heap.load_value(both.pattern(part), slots));
                heap.unify(given, found, &both.constants).unwrap_or(false)
            }),
        }
    }
}

fn unqualified(goal: TermRef) -> TermRef {
    goal.as_compound(":").map_or(goal, |[_, goal]| goal)
}

/// The last argument of a goal's first solution.
fn solve(machine: &mut Machine, goal: &Term) -> Option<Term> {
    machine.reset();
    machine.ask(goal.view());
    let is_solved = matches!(machine.run(MOST_STEPS), Outcome::Solution);
    is_solved.then(|| last_argument(machine.answer()).to_term())
}

/// A meaning as readings print it. An S-expression is the start term's one argument.
fn read_term(text: &str, grammar: &Grammar, machine: &mut Machine) -> Result<Term, Diagnostic> {
    if !grammar.has_s_expressions() {
        return Ok(grammar.program().read_term(text)?.term);
    }
    let all = read_s_expressions(text)?;
    let name = unqualified(grammar.start().goal.view()).name();
    let term = match all.view().as_list().as_deref() {
        Some(&[one]) => {
            let arguments = [one.to_term(), Term::variable(), Term::variable()];
            solve(machine, &guide_goal("with_variables", arguments))
        }
        _ => None,
    };
    let start = name
        .zip(term)
        .map(|(name, term)| Term::compound(name, [term]));
    start.ok_or_else(|| Diagnostic::error("a meaning is one S-expression"))
}

/// The meaning is the whole start term, or else its one open argument.
fn with_meaning(
    grammar: &Grammar,
    given: &Term,
    machine: &mut Machine,
) -> Result<Term, Diagnostic> {
    let whole = grammar.start().goal.view();
    let start = unqualified(whole);
    let shape = |term: TermRef| (term.name(), term.arguments().len());
    let open = start.arguments().filter(|own| own.is_variable()).count();
    let filled = |own: TermRef| {
        if own.is_variable() {
            given.clone()
        } else {
            own.to_term()
        }
    };
    let wanted = match start.name() {
        _ if shape(given.view()) == shape(start) => Some(given.clone()),
        Some(name) if open == 1 => Some(Term::compound(name, start.arguments().map(filled))),
        _ => None,
    };
    let unified =
        wanted.and_then(|own| solve(machine, &Term::compound("=", [own, start.to_term()])));
    let unified = unified.ok_or_else(|| {
        let program = grammar.program();
        let (given, start) = (program.write(given.view()), program.write(start));
        Diagnostic::error(format!(
            "the meaning `{given}` does not fit the start symbol"
        ))
        .hint(format!(
            "give an instance of `{start}`, as `parse` prints it"
        ))
    })?;
    Ok(match whole.as_compound(":") {
        Some([module, _]) => Term::compound(":", [module.to_term(), unified]),
        None => unified,
    })
}

fn read_formula(text: &str) -> Result<Productions, Diagnostic> {
    read_rule(&format!("M[SEM=<{text}>] ->"))
}

fn read_values(first: &str, second: &str) -> Result<Productions, Diagnostic> {
    read_rule(&format!("M[SEM={first}] -> M[SEM={second}]"))
}

fn read_rule(rule: &str) -> Result<Productions, Diagnostic> {
    let (source, mut problems) = (
        Source::new("--meaning", rule.replace('\n', " ")),
        Vec::new(),
    );
    crate::nltk::read(&source, Notation::Fcfg, None, &mut problems).ok_or_else(|| {
        let first = problems.into_iter().next();
        first.unwrap_or_else(|| Diagnostic::error("the meaning cannot be read"))
    })
}
