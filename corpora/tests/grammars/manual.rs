//! The examples in `docs/grammars.md` do what it says.

use std::fs;

use hornbook_grammar::{Failure, Report};

use crate::{answer, load, read};

fn outcome(report: &Report) -> String {
    match &report.failure {
        None => answer(report).unwrap_or_default().to_owned(),
        Some(Failure::Refused(reason)) => format!("refused: {reason}"),
        Some(_) => report.status().to_string(),
    }
}

/// A `prolog` block that a `text` block follows is a grammar. Each line of the text is a sentence
/// and, after two spaces or more, its outcome.
#[test]
fn each_grammar_reads_its_text() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/grammars.md");
    let page = fs::read_to_string(path).unwrap();
    let blocks: Vec<&str> = page.split("```").skip(1).step_by(2).collect();
    let examples: Vec<(&str, &str)> = (blocks.windows(2))
        .filter_map(|pair| (pair[0].strip_prefix("prolog\n")).zip(pair[1].strip_prefix("text\n")))
        .collect();
    assert_eq!(examples.len(), 3);
    for (rules, text) in examples {
        let (sentences, expected): (Vec<&str>, Vec<&str>) = (text.lines())
            .map(|line| line.split_once("  ").unwrap_or((line, "")))
            .map(|(sentence, outcome)| (sentence, outcome.trim()))
            .unzip();
        let reports = read(&load(&[("example.pl", rules)]), &sentences.join(" "));
        let outcomes: Vec<String> = reports.iter().map(outcome).collect();
        assert_eq!(outcomes, expected);
    }
}
