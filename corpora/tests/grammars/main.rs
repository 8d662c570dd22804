//! The bundled grammars, run as their users run them.

mod corpora;
mod english;
mod explaining;
mod hungarian;
mod manual;
mod relatives;
mod shared;
mod stories;
mod world;

use hornbook_engine::Limits;
use hornbook_grammar::{Discourse, Grammar, Report, Status};

/// Loads a grammar that must draw no warning.
fn load(files: &[(&str, &str)]) -> Grammar {
    let loaded = Grammar::from_files(files).load();
    assert!(loaded.diagnostics.is_empty(), "{:#?}", loaded.diagnostics);
    loaded.grammar.unwrap()
}

fn bundled(name: &str) -> Grammar {
    load(hornbook_corpora::find(name).unwrap().files())
}

fn read(grammar: &Grammar, text: &str) -> Vec<Report> {
    Discourse::new(grammar, Limits::default()).read_text(text)
}

fn answer(report: &Report) -> Option<&str> {
    report.reading.as_ref()?.answer.as_deref()
}

#[test]
fn each_story_is_understood_and_shows_one_refusal() {
    for grammar in hornbook_corpora::bundled() {
        let reports = read(&load(grammar.files()), grammar.story().unwrap());
        let failures: Vec<Status> = (reports.iter().map(Report::status))
            .filter(|&status| status != Status::Parsed)
            .collect();
        let is_one = matches!(failures[..], [Status::Refused | Status::NoParse]);
        assert!(is_one, "{}: {failures:?}", grammar.name());
    }
}

#[test]
fn an_unknown_name_finds_nothing() {
    assert!(hornbook_corpora::find("World").is_none());
}
