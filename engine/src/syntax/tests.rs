//! What only the reader and writer can show: recovery, places, depth and round trips. Agreement
//! with SWI-Prolog is in `tests/cases/syntax.txt`.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;
use crate::diagnostic::Source;
use crate::term::{Number, Term, atoms};

fn canonical() -> WriteOptions {
    WriteOptions {
        quoted: true,
        ignore_ops: true,
        variables: VariableStyle::Lettered,
        ..WriteOptions::default()
    }
}

/// Each clause of `text` without operators, or the error in its place.
fn read_all(text: &str) -> Vec<String> {
    let syntax = Syntax::default();
    let mut reader = Reader::new(&Source::new("f", text));
    std::iter::from_fn(|| reader.next(&syntax))
        .map(|result| match result {
            Ok(clause) => write(
                clause.heap.view(clause.root),
                &syntax.operators,
                &canonical(),
            ),
            Err(error) => error.to_string(),
        })
        .collect()
}

#[test]
fn shorthands_are_prefixes_only_where_nothing_else_fits() {
    let cases = [
        ("#a, #X, #'.'", "','(#(a),','(#(_A),#('.')))"),
        ("#is, #table, #mod", "','(#(is),','(#(table),#(mod)))"),
        ("#is -> #a ; #b", ";(->(#(is),#(a)),#(b))"),
        ("#a-b", "#(-(a,b))"),
        ("\\+ #a", "\\+(#(a))"),
        ("*n(1), +n(2), -n(3)", "','(*(n(1)),','(+(n(2)),-(n(3))))"),
        ("#< [a], #= p", "','(#<([a]),#=(p))"),
        ("[* - times, # - 1, #, *]", "[-(*,times),-(#,1),#,*]"),
        ("# = X", "=(#,_A)"),
        ("a => b -: c, d", "','(=>(a,-:(b,c)),d)"),
    ];
    for (text, expected) in cases {
        assert_eq!(read_all(&format!("{text}.")), [expected], "{text}");
    }
}

#[test]
fn each_error_has_its_place_and_reading_goes_on() {
    let cases = [
        ("a(1)", "f:1:4", "expected a full stop"),
        ("a(1 b).", "f:1:5", "is a comma missing?"),
        (
            "a :- b(1,\n  c.",
            "f:2:4",
            "the `(` at line 1, column 7 is not closed",
        ),
        ("a([1).", "f:1:5", "expected `]`"),
        ("a).", "f:1:2", "closes no bracket"),
        ("a(1,).", "f:1:5", "a comma too many"),
        ("a (1).", "f:1:3", "remove the space"),
        ("Noun(a).", "f:1:5", "is a variable"),
        ("a = b = c.", "f:1:3", "priority clash"),
        ("X is * 2.", "f:1:3", "priority clash"),
        ("w('cat).", "f:1:3", "is not closed"),
        ("w(don't).", "f:1:6", "apostrophe"),
        ("w(\"cat). % open", "f:1:3", "is not closed"),
        ("w(\"two\nlines\", a b).", "f:2:11", "is a comma missing?"),
        ("w(‘cat’).", "f:1:4", "straight quotes"),
        ("w('a\\zb').", "f:1:5", "escape"),
        ("w(p.m).", "f:1:4", "space after a full stop"),
        ("w(3rd).", "f:1:4", "'3rd'"),
        ("w(1e999).", "f:1:3", "float"),
        ("w(é, \u{1}).", "f:1:6", "U+0001"),
        ("a <=> b.", "f:1:3", "op/3"),
        ("[a|b,c].", "f:1:5", "only one term"),
    ];
    for (text, place, words) in cases {
        let results = read_all(&format!("{text}\nnext('x').\n"));
        assert_eq!(results[1..], ["next(x)"], "{text}: {results:?}");
        assert!(results[0].starts_with(&format!("{place}: ")), "{results:?}");
        assert!(results[0].contains(words), "{results:?}");
    }
}

#[test]
fn the_edges_of_a_file() {
    assert_eq!(
        read_all("#!/bin/env hornbook\na.% b.\n/* c. */ d."),
        ["a", "d"]
    );
    assert!(read_all(" % nothing").is_empty());
    assert!(read_all("a. b")[1].contains("no full stop"));
    assert!(read_all("a. /* b.")[1].contains("comment"));
    assert!(read_one("a. b", &Syntax::default()).is_err());
    assert!(read_one("", &Syntax::default()).is_err());
}

#[test]
fn depth_costs_no_native_stack() {
    const DEPTH: usize = 100_000;
    let syntax = Syntax::default();
    for (before, after) in [("f(", ")"), ("[", "]"), ("{", "}"), ("a,", ""), ("", "+a")] {
        let text = format!("{}a{}", before.repeat(DEPTH), after.repeat(DEPTH));
        let clause = read_one(&text, &syntax).unwrap();
        assert!(
            clause.heap.view(clause.root).to_string() == text,
            "{before}a{after}"
        );
    }
}

fn any_term() -> impl Strategy<Value = Term> {
    let names = r"a mod is dynamic - + * ^ = :- \+ , | ; . {} [] # $ -> post ~ ~> A é →";
    let name = prop_oneof![
        4 => prop::sample::select(names.split(' ').collect::<Vec<_>>()).prop_map(Atom::new),
        1 => "(?s).{0,3}".prop_map(|text| Atom::new(&text)),
    ];
    let leaf = prop_oneof![
        4 => name.clone().prop_map(Term::atom),
        1 => Just(Term::atom(atoms::NIL)),
        1 => Just(Term::variable()),
        2 => (-2..3i64).prop_map(Term::integer),
        1 => any::<i64>().prop_map(Term::integer),
        1 => any::<f64>().prop_map(|value| Term::build(|heap| heap.number(&Number::Float(value)))),
        1 => "(?s).{0,3}".prop_map(|text| Term::string(&text)),
    ];
    leaf.prop_recursive(4, 24, 3, move |inner| {
        let parts = prop::collection::vec(inner, 1..4);
        prop_oneof![
            5 => (name.clone(), parts.clone()).prop_map(|(name, parts)| Term::compound(name, parts)),
            1 => parts.prop_map(Term::list),
        ]
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 3000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn what_is_written_reads_back_the_same(term in any_term()) {
        let mut syntax = Syntax::default();
        syntax.operators.define(150, OperatorKind::Yf, Atom::new("post")).unwrap();
        syntax.operators.define(300, OperatorKind::Fx, Atom::new("~")).unwrap();
        let text = write(term.view(), &syntax.operators, &WriteOptions::writeq());
        let read = read_one(&text, &syntax).map_err(|error| TestCaseError::fail(format!("{text}: {error}")))?;
        let plain = |term| write(term, &syntax.operators, &canonical());
        prop_assert_eq!(plain(read.heap.view(read.root)), plain(term.view()), "{}", text);
    }

    #[test]
    fn any_text_is_read_to_its_end(text in r#"[a-cXx_0-2e.,|()\[\]{}'"`\\/*%#+=: \né→-]{0,24}"#) {
        prop_assert!(read_all(&text).len() <= text.len());
    }
}
