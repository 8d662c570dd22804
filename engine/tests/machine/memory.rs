//! The collector, and terms too large for the native stack.

use hornbook_engine::{Limits, Outcome};

use crate::{all, ask, machine};

#[test]
fn a_deterministic_loop_runs_in_bounded_memory() {
    let bodies = [
        "length(L, 20), copy_term(L, _)",
        "assumed(token(_, _)), assumel(token(N, _))",
        "(gap(_) -: true), (fact(N) => fact(_))",
        "dcg_tell(2), dcg_def([N]), dcg_tell(1), b_setval(v, f(N))",
        "once(member(_, [a, b])), catch(throw(N), _, true), findall(N, true, _)",
        "assertz(d(N)), assertz(d(N)), once(d(_)), retractall(d(_))",
        "_ is N * 1.5 + 2 ** 200",
    ];
    for body in bodies {
        let mut machine = machine(&format!(
            "loop(0) :- !. loop(N) :- {body}, M is N - 1, loop(M)."
        ));
        ask(
            &mut machine,
            "assumel(token(0, _)), member(_, [a, b]), loop(60000)",
        );
        let outcome = machine.run_within(&Limits::default().memory(1 << 19));
        assert!(matches!(outcome, Outcome::Solution), "{body}: {outcome:?}");
    }
}

#[test]
fn a_frame_does_not_keep_what_it_will_not_use() {
    let mut machine = machine(
        "
        main :- start(L), grow(200000, L), done.
        start(_). done.
        grow(0, []) :- !.
        grow(N, [N|T]) :- M is N - 1, grow(M, T).",
    );
    ask(&mut machine, "main");
    assert!(matches!(
        machine.run_within(&Limits::default().memory(1 << 19)),
        Outcome::Solution
    ));
}

#[test]
fn deep_and_cyclic_terms_never_overflow_the_native_stack() {
    let mut machine = machine("deep(0, z) :- !. deep(N, f(T, N)) :- M is N - 1, deep(M, T).");
    let uses = "copy_term(A, C), A = B, A == C, garbage_collect, assertz(kept(A)), kept(B), assumei(h(A)), h(B),
        findall(A, true, [_]), catch(throw(A), B, true), ground(A), term_variables(A, X)";
    for make in [
        "deep(200000, A), deep(200000, B)",
        "numlist(1, 200000, A), numlist(1, 200000, B)",
        "A = f(A, 1), B = f(f(B, 1), 1)",
    ] {
        ask(&mut machine, &format!("\\+ \\+ ({make}, {uses}, X == [])"));
        assert!(matches!(machine.run(u64::MAX), Outcome::Solution), "{make}");
        machine.reset();
    }
}

#[test]
fn very_large_clauses_compile() {
    let sequence = |item: fn(usize) -> String, separator| {
        (0..5000).map(item).collect::<Vec<_>>().join(separator)
    };
    let cases = [
        (
            format!(
                "p(X) :- L = [{}], length(L, X).",
                sequence(|n| format!("f({n}.5, _)"), ",")
            ),
            "5000",
        ),
        (
            format!(
                "q([{0}], [{0}]). p(X) :- numlist(1, 5000, L), q(L, M), last(M, X).",
                sequence(|n| format!("V{n}"), ",")
            ),
            "5000",
        ),
        (
            format!("p(X) :- X is {}.", sequence(|_| "1".into(), "+")),
            "5000",
        ),
        (
            format!(
                "p(X) :- ({}), X == 4999.",
                sequence(|n| format!("X = {n}"), ";")
            ),
            "4999",
        ),
        (
            format!(
                "s --> {}. w --> [_]. p(X) :- phrase(s, L), length(L, X).",
                sequence(|_| "w".into(), ",")
            ),
            "5000",
        ),
    ];
    for (text, expected) in cases {
        assert_eq!(all(&mut machine(&text), "p(X)"), [expected]);
    }
}
