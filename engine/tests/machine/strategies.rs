//! Fair strategies find what depth-first search loops before, and change no answer.

use hornbook_engine::{CapturedIo, Channel, Machine, Strategy};

use crate::{all, first, machine, next};

const FAIR: [Strategy; 2] = [Strategy::Deepening, Strategy::BreadthFirst];

fn searching(strategy: Strategy, text: &str) -> Machine {
    let mut machine = machine(text);
    machine.set_strategy(strategy);
    machine
}

#[test]
fn short_derivations_come_first_whatever_the_order_of_rules() {
    for strategy in FAIR {
        let mut machine = searching(strategy, "a --> a, [too].  a --> [very], a.  a --> [old].");
        assert_eq!(first(&mut machine, "phrase(a, X)"), "[old]");
        let mut second = [next(&mut machine).unwrap(), next(&mut machine).unwrap()];
        second.sort();
        assert_eq!(second, ["[old,too]", "[very,old]"], "{strategy:?}");
    }
}

#[test]
fn a_library_generator_does_not_starve_the_other_branches() {
    for strategy in FAIR {
        let mut machine = searching(strategy, "p(found).");
        assert_eq!(
            first(
                &mut machine,
                "length(L, _), L = [a|b] ; append(_, _, _), fail ; repeat, fail ; p(X)"
            ),
            "found"
        );
    }
}

#[test]
fn cuts_negation_and_counting_keep_their_meaning() {
    let text = "deep(0) :- !.  deep(N) :- M is N - 1, deep(M).
                p(slow) :- deep(200), !.  p(quick).
                n(1) :- deep(9).  n(2).";
    for strategy in FAIR {
        let mut machine = searching(strategy, text);
        assert_eq!(all(&mut machine, "p(X)"), ["slow"]);
        assert_eq!(
            all(&mut machine, "\\+ deep(50) -> X = no ; findall(N, n(N), X)"),
            ["[1,2]"]
        );
        assert_eq!(all(&mut machine, "call_nth(n(X), 2)"), ["2"]);
        assert_eq!(all(&mut machine, "n(X)"), ["2", "1"]);
    }
}

#[test]
fn deepening_writes_once_and_copes_with_a_long_branch() {
    let io = CapturedIo::default();
    let mut machine = searching(
        Strategy::Deepening,
        "count(0).  count(N) :- N > 0, (N < 4 -> write(N) ; true), M is N - 1, count(M).",
    );
    machine.set_io(io.clone());
    assert_eq!(
        all(&mut machine, "write(go), count(20000), write(done), X = 1"),
        ["1"]
    );
    assert_eq!(io.take(Channel::Output), "go321done");
    assert!(machine.steps() < 400_000);
}

#[test]
fn each_branch_keeps_its_own_assumptions() {
    for strategy in FAIR {
        let mut machine = searching(
            strategy,
            "pay(X) :- assumed(coin(X)), wait, assumel(paid(X)), wait.  wait.",
        );
        first(&mut machine, "assumel(coin(a)), assumel(coin(b))");
        assert_eq!(first(&mut machine, "pay(X)"), "a");
        assert_eq!(next(&mut machine).unwrap(), "b");
        let (added, removed) = machine.assumption_changes();
        let changes: Vec<_> = added
            .iter()
            .chain(&removed)
            .map(|change| change.term.to_string())
            .collect();
        assert_eq!(changes, ["paid(b)", "coin(b)"]);
    }
}

#[test]
fn the_tabled_strategy_needs_no_declaration() {
    let text = "path(X, Y) :- path(X, Z), edge(Z, Y).  path(X, Y) :- edge(X, Y).  edge(a, b).  edge(b, a).";
    assert_eq!(
        all(&mut searching(Strategy::Tabled, text), "path(a, X)"),
        ["b", "a"]
    );
}
