//! `hornbook check`

use clap::Args;
use hornbook_engine::{Diagnostic, Severity};
use hornbook_grammar::Lint;

use crate::arguments::{Format, GrammarChoice};
use crate::exit::{Ended, Exit};
use crate::{console, diagnostics, json, load};

/// What stands for a lint's name where the loader has found the problem.
const LOADING: &str = "loading";

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    grammar: GrammarChoice,
    /// Exit with 1 for a warning too
    #[arg(long)]
    strict: bool,
    /// How to print the results
    #[arg(long, value_name = "NAME", value_enum, default_value_t)]
    format: Format,
}

pub fn run(arguments: &Arguments) -> Ended {
    let choice = &arguments.grammar;
    let loaded = load::configured(load::loader(choice)?, choice);
    let loaded = loaded.without_need_of_grammar_rules().load();
    console::print_grammar_output(&loaded.output);
    let Some(grammar) = &loaded.grammar else {
        if arguments.format == Format::Json {
            (loaded.diagnostics.iter()).for_each(|own| json::print(&json::finding(LOADING, own)));
        }
        return Err(load::report(&loaded.diagnostics, loaded.limit.as_ref()));
    };
    let findings = grammar.check();
    let is_repeated = |own: &&Diagnostic| {
        let start = |own: &Diagnostic| own.place.as_ref().map(|place| place.line());
        let mut undefined = findings.iter().filter(|own| own.lint == Lint::Undefined);
        undefined.any(|other| {
            start(&other.diagnostic) == start(own) && own.message.contains("start symbol")
        })
    };
    let loading = loaded.diagnostics.iter().filter(|own| !is_repeated(own));
    let lints = (findings.iter()).map(|own| (own.lint.to_string(), &own.diagnostic));
    let (mut errors, mut warnings) = (0, 0);
    for (name, diagnostic) in loading.map(|own| (LOADING.to_owned(), own)).chain(lints) {
        match diagnostic.severity {
            Severity::Warning => warnings += 1,
            _ => errors += 1,
        }
        match arguments.format {
            Format::Text => diagnostics::print_finding(&name, diagnostic),
            Format::Json => json::print(&json::finding(&name, diagnostic)),
        }
    }
    if arguments.format == Format::Text {
        let count = |number, noun| format!("{number} {noun}{}", if number == 1 { "" } else { "s" });
        console::print_line(&match (errors, warnings) {
            (0, 0) => "no problems found".to_owned(),
            _ => format!("{}, {}", count(errors, "error"), count(warnings, "warning")),
        });
    }
    Ok(match errors > 0 || (arguments.strict && warnings > 0) {
        true => Exit::Failure,
        false => Exit::Success,
    })
}
