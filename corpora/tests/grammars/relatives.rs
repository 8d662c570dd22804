//! Sentences for `relatives`, with all their meanings.

use hornbook_engine::Limits;
use hornbook_grammar::{Parser, Status, Wanted};

use crate::{bundled, read};

/// A line is `sentence -> meaning`, with ` | ` between several; or a sentence with a star.
#[test]
fn meanings() {
    let mut parser = Parser::new(&bundled("relatives"), Limits::default());
    let cases = include_str!("../cases/relatives.txt").lines();
    for case in cases.filter(|line| !line.is_empty() && !line.starts_with('#')) {
        let (sentence, expected) = match case.strip_prefix('*') {
            Some(sentence) => (sentence, ""),
            None => case.split_once(" -> ").unwrap(),
        };
        let parse = parser.parse(sentence, Wanted::Readings(10));
        let meanings: Vec<&str> = (parse.readings.iter())
            .map(|reading| &reading.meaning["sentence(".len()..reading.meaning.len() - 1])
            .collect();
        assert_eq!(meanings.join(" | "), expected, "{sentence}");
    }
}

#[test]
fn a_clause_without_a_gap_is_refused_and_no_gap_is_left_over() {
    let text = "The cake that Omar baked the bread is good. Ida likes the cake that Omar baked.";
    let reports = read(&bundled("relatives"), text);
    assert_eq!(reports[0].status(), Status::Refused);
    assert_eq!(reports[1].status(), Status::Parsed);
    assert!(reports[1].changes.added.is_empty());
}
