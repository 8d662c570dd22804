//! `hornbook step`, and `hornbook` on its own.

use std::io::{self, IsTerminal};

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
    open(&arguments.grammar, grammar, text)
}

pub fn welcome() -> Ended {
    let bundled = hornbook_corpora::find(WELCOME).expect("the welcome grammar is bundled");
    let story = bundled.story().unwrap_or_default();
    let mut choice = GrammarChoice::default();
    choice.name = WELCOME.into();
    let grammar = load::grammar_from(Grammar::from_files(bundled.files()), &choice)?;
    if io::stdin().is_terminal() && io::stdout().is_terminal() {
        return open(&choice, grammar, story.to_owned());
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

fn open(choice: &GrammarChoice, grammar: Grammar, text: String) -> Ended {
    let name = choice
        .name
        .file_name()
        .unwrap_or_default()
        .to_string_lossy();
    match Workbench::new(name, grammar, choice.limits())
        .text(text)
        .run()
    {
        Ok(()) => Ok(Exit::Success),
        Err(error) => Err(Exit::because(Diagnostic::error(format!(
            "the workbench failed: {error}"
        )))),
    }
}
