//! `hornbook read`

use std::collections::HashMap;
use std::io::{self, IsTerminal};

use hornbook_engine::Diagnostic;
use hornbook_grammar::{Detail, Discourse, Explanation, Failure, Grammar, Report, Splitter};

use crate::arguments::{Format, Read};
use crate::exit::{Ended, Exit};
use crate::input::Lines;
use crate::show::Printer;
use crate::{console, diagnostics, json, load};

pub fn run(arguments: &Read) -> Ended {
    let grammar = load::grammar(&arguments.grammar)?;
    let lines = Lines::open(arguments.text.as_deref()).map_err(Exit::because)?;
    let is_typed =
        arguments.text.as_ref().is_none_or(|path| path == "-") && io::stdin().is_terminal();
    Ok(read(arguments, &grammar, lines, is_typed))
}

/// Reads the lines of a text. Someone who types them sees each sentence's reading at once.
pub fn read(
    arguments: &Read,
    grammar: &Grammar,
    lines: impl Iterator<Item = Result<String, Diagnostic>>,
    is_typed: bool,
) -> Exit {
    let mut session = Session {
        arguments,
        grammar,
        discourse: None,
        explanations: HashMap::new(),
        printer: Printer::new(grammar, arguments.display.features),
        is_eager: is_typed && arguments.display.format == Format::Text,
        exit: Exit::Success,
    };
    let mut splitter = Splitter::new(grammar);
    for line in lines.chain([Ok(String::new())]) {
        let line = line.unwrap_or_else(|error| {
            session.exit = session.exit.max(Exit::because(error));
            String::new()
        });
        session.read(splitter.push_line(&line));
        if is_typed {
            session.read(splitter.push_line(""));
        }
        if arguments.paragraphs && line.trim().is_empty() {
            session.end_discourse();
        }
    }
    session.end_discourse();
    session.exit
}

struct Session<'a> {
    arguments: &'a Read,
    grammar: &'a Grammar,
    discourse: Option<Discourse>,
    /// By the numbers of the failed sentences that have not been shown yet.
    explanations: HashMap<usize, Explanation>,
    printer: Printer,
    /// Whether sentences are shown before they are final.
    is_eager: bool,
    exit: Exit,
}

impl Session<'_> {
    fn read(&mut self, sentences: Vec<String>) {
        for sentence in sentences {
            let discourse = self.discourse.get_or_insert_with(|| {
                let discourse = Discourse::new(self.grammar, self.arguments.grammar.limits());
                match self.arguments.world {
                    true => discourse.listing_world(),
                    false => discourse,
                }
            });
            let progress = discourse.read(&sentence);
            if progress.latest.failure.is_some() && self.arguments.display.format == Format::Text {
                let why = discourse.explain(&progress.latest, Detail::Brief);
                self.explanations.insert(progress.latest.number, why);
            }
            match self.is_eager {
                true => self.print(&progress.latest),
                false => progress
                    .settled
                    .iter()
                    .for_each(|report| self.print(report)),
            }
        }
    }

    fn end_discourse(&mut self) {
        if let Some(discourse) = self.discourse.take().filter(|_| !self.is_eager) {
            discourse
                .finish()
                .iter()
                .for_each(|report| self.print(report));
        }
    }

    fn print(&mut self, report: &Report) {
        let Read { display, world, .. } = self.arguments;
        console::print_grammar_output(&report.output);
        match display.format {
            Format::Text => {
                let why = self.explanations.remove(&report.number);
                self.printer.report(report, why.as_ref(), *world);
            }
            Format::Json => json::print(&json::report(
                report,
                display.features || self.grammar.shows_features(),
                *world,
            )),
        }
        if let Some(Failure::Stopped(stop)) = &report.failure {
            diagnostics::report_stop(stop);
        }
        self.exit = self.exit.max(report.status().into());
    }
}
