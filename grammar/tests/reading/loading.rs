//! Loading, and the choice of the start symbol.

use hornbook_grammar::{Grammar, GrammarLoader};

use crate::parse;

/// The first meaning of `hi`, or the errors.
fn outcome(loader: GrammarLoader) -> String {
    match loader.load().into_result() {
        Ok(grammar) => parse(&grammar, "hi").readings[0].meaning.clone(),
        Err(errors) => errors.iter().map(|error| format!("{error}\n")).collect(),
    }
}

#[test]
fn start_symbols() {
    let two = "word(hi). first(1) --> [hi]. second(2, b) --> [hi]. second(3, c) --> [hi].";
    // The rules, the start symbol that the user gives, and what the outcome must contain.
    let cases = [
        (two, None, "first(1)"),
        (two, Some("second"), "second(2,b)"),
        (two, Some("second//2"), "second(2,b)"),
        (two, Some("second(_, c)"), "second(3,c)"),
        (two, Some("secnod"), "did you mean second//2?"),
        (
            two,
            Some("second(X)"),
            "second//1 is not defined; did you mean second//2?",
        ),
        (two, Some("7"), "cannot be a start symbol"),
        (":- start(b(_)). a --> [hi]. b(x) --> [hi].", None, "b(x)"),
        (":- start(b(_)). a --> [hi]. b(x) --> [hi].", Some("a"), "a"),
        (
            "try :- dcg_def([hi]), s(_). s(W) :- w(W). w(W) :- #W.",
            None,
            "s(hi)",
        ),
        (
            "by_hand(x, [hi|Rest], Rest).",
            Some("by_hand(_)"),
            "by_hand(x)",
        ),
        (":- module(m, []). s(m) --> [hi].", None, "s(m)"),
        ("fact(1).", None, "has no grammar rule"),
        (":- halt. s --> [hi].", None, "called halt"),
    ];
    for (rules, start, expected) in cases {
        let mut loader = Grammar::from_files(&[("test.pl", rules)]);
        if let Some(start) = start {
            loader = loader.start(start);
        }
        let outcome = outcome(loader);
        assert!(
            outcome.contains(expected),
            "{rules} from {start:?}: {outcome}"
        );
    }
}

#[test]
fn the_first_rule_is_that_of_the_main_file() {
    let files = [
        ("main.pl", ":- include(words). s(W) --> word(W)."),
        ("words.pl", "word(hi) --> [hi]."),
    ];
    assert_eq!(outcome(Grammar::from_files(&files)), "s(hi)");
}

#[test]
fn other_notations_are_not_taken_for_prolog() {
    let outcome = outcome(Grammar::from_files(&[("a.abnf", "S = hi")]));
    assert!(outcome.contains("`.abnf` are not supported"), "{outcome}");
}
