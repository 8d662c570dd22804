//! Programs written as S-expressions: HORNE (Allen, Giuliano and Frisch 1984) and HCPRVR (Chester
//! 1980). docs/s-expressions.md describes them for their writers.
//!
//! Rust reads and writes the text. `library(horne)` makes clauses of the axioms, and has the
//! built-in predicates and the commands.

mod reader;
mod writer;

use std::path::Path;
use std::sync::Arc;

use hornbook_engine::{Call, Diagnostic, Exception, Loader, Place, Source, Term};
use reader::Form;
pub(crate) use writer::write;

const LIBRARY: &str = concat!(
    include_str!("expressions.pl"),
    include_str!("formulas.pl"),
    include_str!("categories.pl"),
    include_str!("axioms.pl"),
    include_str!("prover.pl"),
    include_str!("builtins.pl"),
    include_str!("posting.pl"),
    include_str!("equality.pl"),
    include_str!("triggers.pl"),
    include_str!("lisp.pl"),
    include_str!("commands.pl"),
    include_str!("files.pl"),
);

const ENDINGS: [&str; 2] = ["horne", "hcp"];

/// Whether a file's ending says that it holds S-expressions.
pub fn is_s_expressions(path: &Path) -> bool {
    let ending = path.extension().unwrap_or_default();
    ENDINGS.iter().any(|own| ending.eq_ignore_ascii_case(own))
}

/// The S-expressions of a goal or template, as a list for `library(horne)`.
///
/// # Errors
/// If the text is not a sequence of well-formed expressions.
pub fn read_s_expressions(text: &str) -> Result<Term, Diagnostic> {
    all_or_first_mistake(&Source::new("query", text))
}

pub(crate) fn install(loader: &mut Loader) {
    loader.add_autoloaded_library("types", include_str!("../types.pl"));
    loader.add_autoloaded_library("horne", LIBRARY);
    for dialect in ENDINGS {
        loader.add_notation(dialect, move |source| directives(dialect, source));
    }
    loader.add_native("$expression_text", 2, |call| {
        let text = write(call.argument(0));
        Ok(call.unify(1, &Term::string(&text)))
    });
    loader.add_native("$file_expressions", 2, file_expressions);
}

/// The directives that load a file. Each axiom has one, so that it has its own place.
fn directives(dialect: &str, source: &Arc<Source>) -> (Vec<(Term, Place)>, Vec<Diagnostic>) {
    let (forms, problems) = reader::read(source);
    let forms: Vec<_> = forms.into_iter().flat_map(single_axioms).collect();
    let directive = |goal, span| (Term::compound(":-", [goal]), Place::new(source, span));
    let step = |name: &str, argument: Term, span| {
        let goal = Term::compound(name, [Term::atom(dialect), argument, Term::variable()]);
        let goal = Term::compound(":", [Term::atom("$horne"), goal]);
        directive(Term::compound("$load_from", [goal]), span)
    };
    let library = Term::compound("library", [Term::atom("horne")]);
    let all = Term::list(forms.iter().map(|form| form.term.clone()));
    let opening = [
        directive(Term::compound("ensure_loaded", [library]), 0..0),
        step("survey", all, 0..0),
    ];
    let steps = (forms.into_iter()).map(|form| step("loaded", form.term, form.span));
    (opening.into_iter().chain(steps).collect(), problems)
}

/// A form that adds several axioms at the end, as one form for each.
fn single_axioms(mut form: Form) -> Vec<Form> {
    let command = form.elements.first().map(|first| first.term.clone());
    let name = command
        .as_ref()
        .and_then(|command| command.view().as_atom());
    let is_list = form.term.view().as_list().is_some();
    let axioms = match name.map_or("", |name| name.as_str()) {
        "addz" | "addzq" if is_list => form.elements.split_off(1),
        "axioms" | "AXIOMS"
            if form.elements.len() == 2 && !form.elements[1].elements.is_empty() =>
        {
            form.elements.remove(1).elements
        }
        _ => return vec![form],
    };
    let single = |axiom: Form| Form {
        term: Term::list([Term::atom("addz"), axiom.term]),
        ..axiom
    };
    axioms.into_iter().map(single).collect()
}

fn file_expressions(call: &mut Call<'_>) -> Result<bool, Exception> {
    let forms = all_or_first_mistake(&call.read_file(0)?);
    let forms = forms.map_err(|problem| Exception::syntax_error(&problem.to_string()))?;
    Ok(call.unify(1, &forms))
}

fn all_or_first_mistake(source: &Arc<Source>) -> Result<Term, Diagnostic> {
    let (forms, problems) = reader::read(source);
    match problems.into_iter().next() {
        Some(problem) => Err(problem),
        None => Ok(Term::list(forms.into_iter().map(|form| form.term))),
    }
}
