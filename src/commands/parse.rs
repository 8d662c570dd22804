//! `hornbook parse`

use hornbook_grammar::{Detail, Failure, Parser, Wanted};

use crate::arguments::{Format, Parse};
use crate::exit::{Ended, Exit};
use crate::input::Lines;
use crate::show::Printer;
use crate::{console, diagnostics, json, load};

pub fn run(arguments: &Parse) -> Ended {
    let grammar = load::grammar(&arguments.grammar)?;
    let given = arguments.sentences.iter().filter(|&text| text != "-");
    let reads_lines = arguments.input.is_some()
        || arguments.sentences.is_empty()
        || arguments.sentences.iter().any(|text| text == "-");
    let lines = reads_lines.then(|| Lines::open(arguments.input.as_deref()));
    let lines = lines
        .transpose()
        .map_err(Exit::because)?
        .into_iter()
        .flatten();
    let lines = lines.filter(|line| !line.as_ref().is_ok_and(|text| text.trim().is_empty()));

    let wanted = match arguments.count {
        true => Wanted::Count,
        false => Wanted::Readings(arguments.max),
    };
    let mut parser = Parser::new(&grammar, arguments.grammar.limits());
    let features = arguments.display.features || grammar.shows_features();
    let mut printer = Printer::new(&grammar, features);
    let mut exit = Exit::Success;
    for sentence in given.cloned().map(Ok).chain(lines) {
        let parse = match sentence {
            Ok(sentence) => parser.parse(&sentence, wanted),
            Err(error) => {
                exit = exit.max(Exit::because(error));
                continue;
            }
        };
        console::print_grammar_output(&parse.output);
        match arguments.display.format {
            Format::Text => {
                let why = (parse.failure.is_some()).then(|| parser.explain(&parse, Detail::Brief));
                printer.parse(&parse, why.as_ref());
            }
            Format::Json => json::print(&json::parse(&parse, features)),
        }
        if let Some(Failure::Stopped(stop)) = &parse.failure {
            diagnostics::report_stop(stop);
        }
        exit = exit.max(parse.status().into());
    }
    Ok(exit)
}
