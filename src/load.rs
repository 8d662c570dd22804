//! From the names on the command line to loaded grammars and programs.

use std::path::Path;

use hornbook_corpora::{Bundled, bundled, find};
use hornbook_engine::{Diagnostic, Limit, Limits, Program, Selection, Severity};
use hornbook_grammar::{Grammar, GrammarLoader};

use crate::arguments::{GrammarChoice, ProgramChoice, Select};
use crate::console::{self, ProgramIo};
use crate::exit::Exit;
use crate::{diagnostics, input, toplevel};

/// Loads a grammar, and reports every problem with it.
pub fn grammar(choice: &GrammarChoice) -> Result<Grammar, Exit> {
    grammar_from(loader(choice)?, choice)
}

/// The same for another grammar, with the options of the chosen one.
pub fn other_grammar(name: &Path, choice: &GrammarChoice) -> Result<Grammar, Exit> {
    grammar_from(loader_of(name)?, choice)
}

/// Finds the grammar that a name means.
pub fn loader(choice: &GrammarChoice) -> Result<GrammarLoader, Exit> {
    loader_of(&choice.name)
}

fn loader_of(name: &Path) -> Result<GrammarLoader, Exit> {
    Ok(match resolve(name).map_err(Exit::because)? {
        Some(bundled) => Grammar::from_files(bundled.files()),
        None => Grammar::from_path(name),
    })
}

/// Gives a loader the options of the command line.
pub fn configured(mut loader: GrammarLoader, choice: &GrammarChoice) -> GrammarLoader {
    if let Some(start) = &choice.start {
        loader = loader.start(start);
    }
    loader.strategy(choice.strategy()).limits(choice.limits())
}

/// Loads a grammar that has been found already, and reports every problem with it.
pub fn grammar_from(loader: GrammarLoader, choice: &GrammarChoice) -> Result<Grammar, Exit> {
    let loaded = configured(loader, choice).load();
    console::print_grammar_output(&loaded.output);
    let exit = report(&loaded.diagnostics, loaded.limit.as_ref());
    loaded.grammar.ok_or(exit)
}

/// Loads what it can of a program, and says how that went.
pub fn program(choice: &ProgramChoice, limits: &Limits, io: ProgramIo) -> (Program, Exit) {
    let mut loader = Grammar::engine_loader();
    loader.load_library(toplevel::library());
    loader.set_io(io);
    loader.set_limits(limits.clone());
    let mut exit = Exit::Success;
    for name in &choice.files {
        match resolve(name) {
            Ok(None) if is_nltk(name) => {
                let error = Diagnostic::error(format!("{} is not a Prolog file", name.display()));
                exit = Exit::because(error.hint("use `hornbook parse` with NLTK's grammars"));
            }
            Ok(None) => loader.load_file(name),
            Ok(Some(bundled)) => {
                for &(path, text) in bundled.files() {
                    loader.add_file(path, text);
                }
                loader.load_file(Path::new(bundled.files()[0].0));
            }
            Err(error) => exit = Exit::because(error),
        }
    }
    let loaded = loader.finish();
    exit = exit.max(report(&loaded.diagnostics, loaded.limit.as_ref()));
    if let Some(code) = loaded
        .halt
        .filter(|&code| code != 0 || exit == Exit::Success)
    {
        exit = Exit::Halt(code);
    }
    let selection = match choice.select {
        Select::Leftmost => Selection::Leftmost,
        Select::Instantiated => Selection::MostInstantiated,
    };
    (loaded.program.with_selection(selection), exit)
}

fn is_nltk(name: &Path) -> bool {
    let ending = name.extension().unwrap_or_default();
    ["cfg", "pcfg", "fcfg"]
        .iter()
        .any(|own| ending.eq_ignore_ascii_case(own))
}

/// The bundled grammar that a name means, or none if it means a file.
fn resolve(name: &Path) -> Result<Option<&'static Bundled>, Diagnostic> {
    let found = name.to_str().and_then(find).filter(|_| !name.is_file());
    if found.is_some() || name.try_exists().unwrap_or(true) {
        return Ok(found);
    }
    let names: Vec<_> = bundled().iter().map(Bundled::name).collect();
    let shown = name.display();
    if name.extension().is_some() {
        let error = Diagnostic::error(format!("cannot read {shown}: there is no such file"));
        return Err(input::suggest(error, name, &names));
    }
    let error = Diagnostic::error(format!(
        "there is no file or bundled grammar named `{shown}`"
    ));
    let listing = format!("the bundled grammars are {}", names.join(", "));
    Err(input::suggest(error, name, &names).hint(listing))
}

pub fn report(problems: &[Diagnostic], limit: Option<&Limit>) -> Exit {
    problems.iter().for_each(diagnostics::report);
    if let Some(limit) = limit {
        diagnostics::report_stop(&limit.into());
        Exit::Limit
    } else if problems
        .iter()
        .any(|problem| problem.severity == Severity::Error)
    {
        Exit::Error
    } else {
        Exit::Success
    }
}
