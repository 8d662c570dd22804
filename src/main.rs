//! The `hornbook` program. Each command reads its arguments, calls a library and prints.

mod arguments;
mod commands;
mod console;
mod diagnostics;
mod editor;
mod exit;
mod input;
mod json;
mod load;
mod search_tree;
mod show;
mod toplevel;

use std::process::ExitCode;

use clap::Parser;

use arguments::{Arguments, Command};

fn main() -> ExitCode {
    let outcome = match Arguments::parse().command {
        None => commands::step::welcome(),
        Some(Command::Step(arguments)) => commands::step::run(&arguments),
        Some(Command::Parse(arguments)) => commands::parse::run(&arguments),
        Some(Command::Read(arguments)) => commands::read::run(&arguments),
        Some(Command::Why(arguments)) => commands::why::run(&arguments),
        Some(Command::Check(arguments)) => commands::check::run(&arguments),
        Some(Command::Test(arguments)) => commands::test::run(&arguments),
        Some(Command::Generate(arguments)) => commands::generate::run(&arguments),
        Some(Command::Query(arguments)) => commands::query::run(&arguments),
        Some(Command::Repl(arguments)) => commands::repl::run(&arguments),
        Some(Command::Lexicon(arguments)) => commands::lexicon::run(&arguments),
        Some(Command::List(arguments)) => commands::list::run(&arguments),
        Some(Command::New(arguments)) => commands::new::run(&arguments),
        Some(Command::Completions(arguments)) => commands::help::completions(&arguments),
        Some(Command::Manual) => commands::help::manual(),
    };
    console::flush();
    outcome.unwrap_or_else(|early| early).into()
}
