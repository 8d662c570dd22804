//! Trees from `derivation/3`.

use crate::{all, machine};

const SPANS: &str = "
    spans(node(Head, _, From, To, Children), Tree) :-
        maplist(spans, Children, Trees), Tree =.. [n, Head, From-To|Trees].
    dcg(Start, Ws, Trees) :- derivation(phrase(Start, Ws, []), Ws, Nodes), maplist(spans, Nodes, Trees).
    hidden(Start, Ws, Trees) :-
        derivation((dcg_def(Ws), Start, dcg_val([])), Ws, Nodes), maplist(spans, Nodes, Trees).
    :- use_module(library(dcg/basics)).
";

#[test]
fn a_tree_shows_the_non_terminals_that_read_the_sentence() {
    let cases: &[(&str, &str, &[&str])] = &[
        (
            "s --> np(N), [v], e. np(sg) --> [a]. e --> [].",
            "dcg(s, [a,v], X)",
            &["[n(s,0-2,n(np(sg),0-1),n(e,2-2))]"],
        ),
        (
            "s --> a, [no]. s --> b. s --> a. a --> [w]. b --> [w].",
            "dcg(s, [w], X)",
            &["[n(s,0-1,n(b,0-1))]", "[n(s,0-1,n(a,0-1))]"],
        ),
        (
            "s --> n. n([w|S], S).",
            "dcg(s, [w], X)",
            &["[n(s,0-1,n(n,0-1))]"],
        ),
        (
            ":- dynamic n//0. s --> n. n --> [w].",
            "dcg(s, [w], X)",
            &["[n(s,0-1,n(n,0-1))]"],
        ),
        (
            "s --> string(_), \\+ a, b. a --> [x]. b --> [y].",
            "dcg(s, [z,y], X)",
            &["[n(s,0-2,n(b,1-2))]"],
        ),
        (
            "s --> [W], {atom_chars(W, Cs), phrase(m, Cs), phrase(m, Cs, _)}. m --> [_, _].",
            "dcg(s, [ab], X)",
            &["[n(s,0-1)]"],
        ),
        (
            "s --> peek(_), a. peek(W), [W] --> [W]. a --> [w].",
            "dcg(s, [w], X)",
            &["[n(s,0-1,n(peek(w),0-0),n(a,0-1))]"],
        ),
        (
            "s :- gap -: (np, np). np :- assumed(gap). np :- #W, ok(W). ok(w).",
            "hidden(s, [w], X)",
            &[
                "[n(s,0-1,n(np,0-0),n(np,0-1))]",
                "[n(s,0-1,n(np,0-1),n(np,1-1))]",
            ],
        ),
        (
            "{W} :- dcg_connect(W). s :- a, {y}. a :- {x}.",
            "hidden(s, [x,y], X)",
            &["[n(s,0-2,n(a,0-1))]"],
        ),
    ];
    for &(text, goal, expected) in cases {
        assert_eq!(
            all(&mut machine(&format!("{SPANS}{text}")), goal),
            expected,
            "{text}"
        );
    }
}
