//! `hornbook step`, and `hornbook` on its own.

use std::io::{self, IsTerminal};
use std::path::Path;

use hornbook_engine::Diagnostic;
use hornbook_grammar::Grammar;
use hornbook_tui::Workbench;

use super::read;
use crate::arguments::{Display, GrammarChoice, Read, Step};
use crate::exit::{Ended, Exit};
use crate::input::Lines;
use crate::load;

/// The bundled grammar whose story greets a new user.
const WELCOME: &str = "world";

pub fn run(arguments: &Step) -> Ended {
    let grammar = load::grammar(&arguments.grammar)?;
    let lines = Lines::open(arguments.text.as_deref()).map_err(Exit::because)?;
    if !io::stdout().is_terminal() {
        let error = Diagnostic::error("the workbench needs a terminal");
        return Err(Exit::because(
            error.hint("`hornbook read` prints the same results"),
        ));
    }
    let text = match arguments.text.is_none() && io::stdin().is_terminal() {
        true => String::new(),
        false => lines.into_text().map_err(Exit::because)?,
    };
    let file = arguments.text.as_deref().filter(|path| path.is_file());
    open(&arguments.grammar, grammar, text, file)
}

pub fn welcome() -> Ended {
    let bundled = hornbook_corpora::find(WELCOME).expect("the welcome grammar is bundled");
    let story = bundled.story().unwrap_or_default();
    let mut choice = GrammarChoice::default();
    choice.name = WELCOME.into();
    let grammar = load::grammar_from(Grammar::from_files(bundled.files()), &choice)?;
    if io::stdin().is_terminal() && io::stdout().is_terminal() {
        return open(&choice, grammar, story.to_owned(), None);
    }
    let arguments = Read {
        grammar: choice,
        text: None,
        paragraphs: false,
        world: false,
        display: Display::default(),
    };
    // The story has a refused sentence on purpose, which is no failure of the command.
    read::read(
        &arguments,
        &grammar,
        story.lines().map(|line| Ok(line.into())),
        false,
    );
    Ok(Exit::Success)
}

fn open(choice: &GrammarChoice, grammar: Grammar, text: String, file: Option<&Path>) -> Ended {
    let path = &choice.name;
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    let mut workbench = Workbench::new(name, grammar, choice.limits()).text(text);
    if let Some(file) = file {
        workbench = workbench.text_file(file);
    }
    let bundled = path.to_str().and_then(hornbook_corpora::find);
    workbench = match bundled.filter(|_| !path.is_file()) {
        Some(bundled) => workbench.corpora(|| bundled.corpora()),
        None => workbench.grammar_file(path, load::configured(Grammar::from_path(path), choice)),
    };
    let failure = |error| Diagnostic::error(format!("the workbench failed: {error}"));
    workbench
        .run()
        .map_err(|error| Exit::because(failure(error)))?;
    Ok(Exit::Success)
}
