//! `hornbook why`

use std::path::PathBuf;
use std::time::Instant;

use clap::Args;
use hornbook_grammar::{Detail, Discourse, Failure, Parser, Status, Wanted};

use crate::arguments::{Display, Format, GrammarChoice};
use crate::exit::{Ended, Exit};
use crate::input::Lines;
use crate::show::why::Answer;
use crate::{console, diagnostics, json, load, show};

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    grammar: GrammarChoice,
    /// The sentence. Without one, or with -, standard input
    #[arg(value_name = "SENTENCE")]
    words: Vec<String>,
    /// Read this text first, and take the sentence as its next
    #[arg(long, value_name = "FILE")]
    after: Option<PathBuf>,
    #[command(flatten)]
    display: Display,
}

pub fn run(arguments: &Arguments) -> Ended {
    let grammar = load::grammar(&arguments.grammar)?;
    let text = |path| (Lines::open(path).and_then(Lines::into_text)).map_err(Exit::because);
    let sentence = match arguments.words.join(" ") {
        given if arguments.words.is_empty() || given == "-" => text(None)?.trim().to_owned(),
        given => given,
    };
    let mut limits = arguments.grammar.limits();
    let (failure, explanation, output);
    if let Some(path) = &arguments.after {
        let mut discourse = Discourse::new(&grammar, limits);
        for earlier in grammar.sentences(&text(Some(path))?) {
            discourse.read(&earlier);
        }
        let report = discourse.read(&sentence).latest;
        explanation = discourse.explain(&report, Detail::Full);
        (failure, output) = (report.failure, report.output);
    } else {
        let began = Instant::now();
        let parse = Parser::new(&grammar, limits.clone()).parse(&sentence, Wanted::Readings(1));
        limits.time = limits.time.map(|time| time.saturating_sub(began.elapsed()));
        explanation = Parser::new(&grammar, limits).explain(&parse, Detail::Full);
        // One reading answers the question, whatever became of the search for more.
        failure = parse.failure.filter(|_| parse.readings.is_empty());
        output = parse.output;
    }
    console::print_grammar_output(&output);
    let answer = Answer {
        status: failure.as_ref().map_or(Status::Parsed, Failure::status),
        failure: failure.as_ref(),
        explanation: &explanation,
        features: arguments.display.features,
    };
    match arguments.display.format {
        Format::Text => show::why::print(&answer),
        Format::Json => json::print(&json::why(&answer)),
    }
    if let Some(Failure::Stopped(stop)) = &failure {
        diagnostics::report_stop(stop);
        return Ok(answer.status.into());
    }
    Ok(Exit::Success)
}
