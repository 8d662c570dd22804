//! `hornbook parse`

use clap::ValueEnum;
use hornbook_engine::Diagnostic;
use hornbook_grammar::{Detail, Failure, Parser, Status, Tree, TreeFormat, Wanted};

use crate::arguments::Parse;
use crate::exit::{Ended, Exit};
use crate::input::Lines;
use crate::show::Printer;
use crate::{console, diagnostics, json, load};

#[derive(Clone, Copy, Default, PartialEq, Eq, ValueEnum)]
pub enum Format {
    /// For people
    #[default]
    Text,
    /// One object a line
    Json,
    /// One picture with all the trees
    Svg,
    /// LaTeX, for the forest package
    #[value(aliases = ["latex", "tex"])]
    Forest,
    /// For Graphviz
    #[value(alias = "graphviz")]
    Dot,
    /// A tree a line, as in the Penn Treebank
    Brackets,
}

pub fn run(arguments: &Parse) -> Ended {
    if arguments.count && !matches!(arguments.format, Format::Text | Format::Json) {
        let error = Diagnostic::error("--count shows no tree, so there is nothing to export");
        return Err(Exit::because(error));
    }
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
    let features = arguments.features || grammar.shows_features();
    let mut printer = Printer::new(&grammar, features);
    let (mut exit, mut pictured) = (Exit::Success, Vec::new());
    for sentence in given.cloned().map(Ok).chain(lines) {
        let parse = match sentence {
            Ok(sentence) => parser.parse(&sentence, wanted),
            Err(error) => {
                exit = exit.max(Exit::because(error));
                continue;
            }
        };
        console::print_grammar_output(&parse.output);
        match arguments.format {
            Format::Text => {
                let why = (parse.failure.is_some()).then(|| parser.explain(&parse, Detail::Brief));
                printer.parse(&parse, why.as_ref());
            }
            Format::Svg => pictured.extend(trees(&parse, features)),
            Format::Forest => console::print(&TreeFormat::Forest.write(&trees(&parse, features))),
            Format::Dot => console::print(&TreeFormat::Dot.write(&trees(&parse, features))),
            Format::Brackets => {
                console::print(&TreeFormat::Brackets.write(&trees(&parse, features)))
            }
            Format::Json => json::print(&json::parse(&parse, features)),
        }
        if let Some(Failure::Stopped(stop)) = &parse.failure {
            diagnostics::report_stop(stop);
        }
        exit = exit.max(parse.status().into());
    }
    if !pictured.is_empty() {
        console::print(&TreeFormat::Svg.write(&pictured));
    }
    Ok(exit)
}

/// The trees to export. Those formats cannot say that there are none, so that is reported apart.
fn trees(parse: &hornbook_grammar::Parse, features: bool) -> Vec<Tree> {
    if parse.status() == Status::NoParse {
        let error = Diagnostic::error(format!("no parse: {}", parse.input));
        diagnostics::report(&error.hint("`hornbook why` says why"));
    }
    let trees = parse
        .readings
        .iter()
        .filter_map(|reading| reading.tree.as_ref());
    trees
        .map(|tree| {
            if features {
                tree.with_features()
            } else {
                tree.clone()
            }
        })
        .collect()
}
