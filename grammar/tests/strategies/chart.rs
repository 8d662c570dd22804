//! What only the chart does: counting, ranking, and ending on endless grammars.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use hornbook_engine::{LimitKind, Limits};
use hornbook_grammar::{Discourse, Failure, Grammar, Parser, Status, Strategy, Wanted};

use crate::{count, load, parse, tree};

const CATALAN_49: &str = "509552245179617138054608572";

#[test]
fn counts() {
    let growing = "A[N=[S=?n]] -> A[N=?n] ; A[N=z] -> 'a'";
    let cycle = "ws --> []. ws --> gap, ws. gap --> []. gap --> [um].";
    // The file ending, the rules, a word and how often it is said, and the count.
    #[rustfmt::skip]
    let cases = [
        ("cfg", "N -> N N | 'tin'", "tin", 6, "42"),
        ("cfg", "N -> N N | 'tin'", "tin", 50, CATALAN_49),
        ("pl", "n --> n, n. n --> [tin].", "tin", 50, CATALAN_49),
        ("pl", "n(of(A, B)) --> n(A), n(B). n(tin) --> [tin].", "tin", 50, CATALAN_49),
        ("pl", "s --> []. s --> w(_), s. w(a) --> [x]. w(b) --> [x].", "x", 70, "1180591620717411303424"),
        ("fcfg", "%start N ; N[SEM=<of(?a,?b)>, C=?c] -> N[SEM=?a, C=?c] N[SEM=?b, C=?c] ; N[SEM=<tin>, C=1] -> 'tin'", "tin", 50, CATALAN_49),
        ("cfg", "N -> N N | 'tin'", "tin", 101, "896519947090131496687170070074100632420837521538745909320"),
        ("cfg", "A -> B | 'a' ; B -> A", "a", 1, "infinite"),
        ("cfg", "S -> 'a' | B 'b' ; B -> B | 'a'", "a", 1, "1"),
        ("cfg", "S -> S S | 'a' |", "a", 2, "infinite"),
        ("pl", cycle, "um", 1, "infinite"),
        ("pl", cycle, "oh", 1, "0"),
        ("pl", "a --> a, { true }. a --> [x].", "x", 1, "infinite"),
        ("fcfg", growing, "a", 1, "infinite"),
        ("fcfg", &format!("S -> A[N=[S=[S=z]]] ; {growing}"), "a", 1, "1"),
        ("fcfg", &format!("S -> A[N=[S=?n]] ; {growing}"), "a", 1, "infinite"),
        ("fcfg", &format!("S -> A[N=y] ; {growing}"), "a", 1, "0"),
        ("fcfg", "S -> E[N=?n] L[N=?n] ; E[N=z] -> ; E[N=[S=?n]] -> E[N=?n] ; L[N=z] -> ; L[N=[S=?n]] -> 'a' L[N=?n]", "a", 40, "1"),
    ];
    for (ending, rules, word, times, expected) in cases {
        for strategy in [Strategy::Auto, Strategy::Chart] {
            let parse = parse(
                &load(ending, rules, strategy),
                &vec![word; times].join(" "),
                3,
            );
            assert_eq!(count(&parse), expected, "{strategy}: {rules}");
            assert_eq!(parse.readings.is_empty(), expected == "0", "{rules}");
        }
    }
}

#[test]
fn a_text_is_read_with_a_highly_ambiguous_dcg() {
    let rules = "n(of(A, B)) --> n(A), n(B). n(tin) --> [tin].";
    let limits = Limits::default().steps(1_000_000);
    let text = format!("Tin tin. Tin{}. Can. Tin.", " tin".repeat(30));
    let reports = Discourse::new(&load("pl", rules, Strategy::Auto), limits).read_text(&text);
    let statuses = Vec::from_iter(reports.iter().map(|report| report.status().to_string()));
    assert_eq!(statuses, ["parsed", "parsed", "no-parse", "parsed"]);
}

#[test]
fn endless_readings_come_smallest_first() {
    let parse = parse(&load("cfg", "A -> A | 'a'", Strategy::Auto), "a", 3);
    let trees = Vec::from_iter(parse.readings.iter().map(tree));
    assert_eq!(trees, ["(A a)", "(A (A a))", "(A (A (A a)))"]);
}

#[test]
fn probable_readings_come_first() {
    let rules = "S -> A [0.1] | B [0.6] | S [0.3] | C [0] ; A -> 'a' [1] ; B -> 'a' [0.5] | 'b' [0.5] ; C -> 'a' [1]";
    let parse = parse(&load("pcfg", rules, Strategy::Auto), "a", 4);
    let show = |reading| format!("{} {}", tree(reading), reading.probability.unwrap());
    assert_eq!(
        Vec::from_iter(parse.readings.iter().map(show)),
        [
            "(S (B a)) 0.3",
            "(S (A a)) 0.1",
            "(S (S (B a))) 0.09",
            "(S (S (A a))) 0.03"
        ]
    );
}

#[test]
fn a_long_sentence_needs_no_deep_stack() {
    let sentence = "a ".repeat(5000);
    let grammar = load("pcfg", "S -> S 'a' [0.1] | 'a' [0.9]", Strategy::Auto);
    let probability = parse(&grammar, &sentence, 2).readings[0].probability;
    assert_eq!(probability.unwrap().to_string(), "9e-5000");
    let grammar = load("pl", "s(f(X)) --> s(X), [a]. s(z) --> [].", Strategy::Chart);
    assert_eq!(
        parse(&grammar, &sentence, 2).readings[0].meaning.len(),
        15_004
    );
}

#[test]
fn a_meaning_that_never_reduces_is_an_error() {
    let grammar = load(
        "fcfg",
        r"S[SEM=<(\P.P(P))(\P.P(P))>] -> 'a'",
        Strategy::Auto,
    );
    assert_eq!(parse(&grammar, "a", 1).status(), Status::Error);
}

#[test]
fn the_work_grows_cubically() {
    let grammar = load("cfg", "S -> S S | 'a'", Strategy::Auto);
    for words in [30_u64, 90] {
        let mut parser = Parser::new(&grammar, Limits::default().steps(words.pow(3) / 3));
        let parse = parser.parse(&"a ".repeat(words as usize), Wanted::Count);
        assert_eq!(parse.status(), Status::Parsed);
    }
}

#[test]
fn a_limit_is_not_a_verdict_and_costs_only_its_sentence() {
    let none = Limits::default;
    let cases = [
        (none().steps(1000), LimitKind::Steps, Status::Parsed),
        (none().memory(50_000), LimitKind::Memory, Status::Parsed),
        (none().time(Duration::ZERO), LimitKind::Time, Status::Limit),
        (
            none().interrupt(Arc::new(AtomicBool::new(true))),
            LimitKind::Interrupt,
            Status::Limit,
        ),
    ];
    for (limits, kind, next) in cases {
        let mut parser = Parser::new(&load("cfg", "S -> S S | 'a'", Strategy::Auto), limits);
        let parse = parser.parse(&"a ".repeat(80), Wanted::Count);
        assert!(matches!(parse.failure, Some(Failure::Stopped(stop)) if stop.limit == Some(kind)));
        assert_eq!(parse.count, None);
        assert_eq!(parser.parse("a a", Wanted::Count).status(), next);
    }
}

#[test]
fn the_chart_refuses_a_cut() {
    let rules = "s --> t.\nunused --> !.\nt --> [a], !.";
    let loaded = Grammar::from_files(&[("cut.pl", rules)])
        .strategy(Strategy::Chart)
        .load();
    let error = loaded.diagnostics[0].to_string();
    assert!(
        error.starts_with("cut.pl:3:1: the chart cannot honour the cut in t//0"),
        "{error}"
    );
    assert!(loaded.grammar.is_none());
}
