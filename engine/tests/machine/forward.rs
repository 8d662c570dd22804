//! Forward rules, the forward strategy, and the selection rule.

use hornbook_engine::{Limits, Loader, Machine, Outcome, Selection, Source, Strategy};

use crate::{all, ask, first, machine, program};

const RUN: &str = "( goal, fail ; true )";

fn facts(text: &str, fact: &str) -> Vec<String> {
    all(&mut machine(text), &format!("{RUN}, X = {fact}, X"))
}

/// The message and line of the error or limit that a goal ends in.
fn problem(mut machine: Machine, goal: &str) -> (String, usize) {
    ask(&mut machine, goal);
    match machine.run_within(&Limits::default().steps(200_000)) {
        Outcome::Error(ball) => {
            let diagnostic = machine.explain(ball.view());
            (diagnostic.message, diagnostic.place.unwrap().line())
        }
        Outcome::Limit(limit) => ("limit".into(), limit.rule.unwrap().place().line()),
        other => panic!("{other:?}"),
    }
}

#[test]
fn a_fact_is_added_once_so_a_cycle_ends() {
    let text = ":- contra. p(X, Y) :- e(X, Y). p(X, Z) :- p(X, Y), p(Y, Z). e(a, b). e(b, a).";
    let found = facts(text, "p(_, _)");
    assert_eq!(found, ["p(a,b)", "p(b,a)", "p(b,b)", "p(a,a)"]);
}

#[test]
fn firing_is_depth_first_and_can_be_backtracked_into() {
    let text = "
        :- contra.
        b(X) :- a(X).
        goal :- c(_).
        c(X) :- b(X) ; a(Y), {X is 10 * Y}.
        a(1). a(2).";
    let solutions = all(&mut machine(text), "goal, findall(C, c(C), X)");
    assert_eq!(solutions, ["[1]", "[1,10]", "[1,10,2]", "[1,10,2,20]"]);
}

#[test]
fn declarations_hold_wherever_they_stand() {
    let rules = "last(X) :- n(X). best(K, X) :- n(X), {K is X mod 2}. seen(X) :- held(X).
                 held(X) :- n(X). n(1). n(2). n(3).";
    let declarations = ":- var last/1. :- key(best(+, -)). :- lazy held/1.";
    for text in [
        format!("{declarations} :- contra. {rules}"),
        format!(":- contra. {rules} {declarations}"),
    ] {
        assert_eq!(facts(&text, "last(_)"), ["last(3)"]);
        assert_eq!(facts(&text, "best(_, _)"), ["best(0,2)", "best(1,3)"]);
        assert_eq!(facts(&text, "held(_)").len(), 3);
        assert_eq!(facts(&text, "seen(_)").len(), 0);
    }
}

#[test]
fn clean_empties_the_blackboard_and_prolog_can_fire() {
    let text = ":- contra. b(X) :- a(X), {small(X)}. a(1). :- pro. small(X) :- X < 5.";
    let goal = format!("{RUN}, clean, \\+ fire_a(2), \\+ fire_a(7), findall(B, b(B), X)");
    assert_eq!(first(&mut machine(text), &goal), "[2]");
}

#[test]
fn an_export_fires_in_the_module_that_imports_it() {
    let mut loader = Loader::new();
    let giver = ":- module(giver, []). :- contra. :- export([even/1]).
                 even(X) :- n(X), {X mod 2 =:= 0}. n(1). n(2). n(4).";
    let taker = ":- module(taker, []). :- use_module(giver). :- import([even/1]). :- contra.
                 half(Y) :- even(X), {Y is X // 2}.";
    loader.add_file("giver.pl", giver);
    loader.load_source(Source::new("taker.pl", taker));
    let loaded = loader.finish();
    assert!(loaded.diagnostics.is_empty(), "{}", loaded.diagnostics[0]);
    let goal = "\\+ giver:goal, taker:half(X)";
    assert_eq!(all(&mut Machine::new(&loaded.program), goal), ["1", "2"]);
}

#[test]
fn rules_see_assumptions_and_assertb_is_undone() {
    let text = ":- contra. b(X) :- a(X), {assumption(ok(X))}. a(1). a(2).";
    let goal = format!("assumei(ok(2)), {RUN}, b(X)");
    assert_eq!(all(&mut machine(text), &goal), ["2"]);
    let goal = "( assertb(f(1)), f(X) ; findall(Y, f(Y), X) )";
    assert_eq!(all(&mut machine(""), goal), ["1", "[]"]);
}

#[test]
fn an_endless_chain_names_its_rule() {
    let text = ":- contra.\nn(1).\nbig(X) :- n(X), {X > 9}.\nn(Y) :- n(X), {Y is X + 1}.";
    assert_eq!(problem(machine(text), "goal"), ("limit".into(), 4));
}

#[test]
fn a_bad_rule_or_declaration_has_its_line() {
    let text = ":- contra.\na(1).\nb :- 3.\n:- key(a(x)).\n:- lazy a.\natom(X) :- a(X).\ns --> t.";
    let mut loader = Loader::new();
    loader.load_source(Source::new("bad.pl", text));
    let problems = loader.finish().diagnostics;
    let lines = problems
        .iter()
        .map(|problem| problem.place.as_ref().unwrap().line());
    assert_eq!(Vec::from_iter(lines), [3, 4, 5, 6, 7]);
}

fn bottom_up(text: &str) -> Machine {
    let mut machine = machine(text);
    machine.set_strategy(Strategy::Forward);
    machine
}

#[test]
fn the_forward_strategy_reaches_a_fixed_point_stratum_by_stratum() {
    let mut machine = bottom_up(
        "edge(a, b). edge(b, a). edge(c, a). node(X) :- edge(X, _) ; edge(_, X).
         path(X, Z) :- path(X, Y), edge(Y, Z).
         path(X, Y) :- edge(X, Y).
         source(X) :- node(X), \\+ path(_, X).
         fib(0, 0). fib(1, 1).
         fib(N, F) :- fib(A, G), A < 30, B is A - 1, fib(B, H), N is A + 1, F is G + H.",
    );
    assert_eq!(all(&mut machine, "path(c, X)"), ["a", "b"]);
    assert_eq!(all(&mut machine, "source(X)"), ["c"]);
    assert_eq!(all(&mut machine, "fib(30, X)"), ["832040"]);
}

#[test]
fn the_forward_strategy_parses_and_generates() {
    let mut machine = bottom_up(
        "np(and(A, B)) --> np(A), [and], np(B).  np(N) --> det, [N], { noun(N) }.
         det --> [] | [the].  noun(owl). noun(bat).
         s --> [owls], ([hoot] | [fly]).",
    );
    let mut readings = all(
        &mut machine,
        "phrase(np(X), [owl, and, the, bat, and, owl])",
    );
    readings.sort();
    assert_eq!(readings, ["and(and(owl,bat),owl)", "and(owl,and(bat,owl))"]);
    assert_eq!(all(&mut machine, "phrase(s, X)").len(), 2);
}

#[test]
fn the_forward_strategy_names_the_rule_that_it_cannot_run() {
    for (rule, reason) in [
        ("p(X) :- q(X), !.", "!/0 is not pure"),
        ("p(X) :- q(X), write(X).", "write/1 is not pure"),
        ("p(X) :- X \\== 1, q(X).", "needs a value"),
        ("p(X) :- q(X), \\+ p(X).", "its own negation"),
        ("p(Y) :- Y = 1 ; p(X), Y is X + 1.", "limit"),
    ] {
        let (message, line) = problem(bottom_up(&format!("q(1).\n{rule}")), "p(2)");
        assert!(message.contains(reason) && line == 2, "{message} {line}");
    }
}

#[test]
fn the_most_instantiated_goal_goes_first_but_passes_no_cut_or_effect() {
    let text = "
        double(X, Y) :- Y is 2 * X, small(X).   small(1). small(2).
        once_only(X) :- small(X), !, X > 1.
        spent(X) :- assumed(coin(X)), assumel(coin(1)).
        :- dynamic half/2.
        half(Y, X) :- Y =:= 2 * X, small(X).";
    let mut machine = Machine::new(&program(text).with_selection(Selection::MostInstantiated));
    assert_eq!(all(&mut machine, "double(_, X)"), ["2", "4"]);
    assert_eq!(all(&mut machine, "X > 1, small(X)"), ["2"]);
    assert_eq!(all(&mut machine, "half(4, X)"), ["2"]);
    assert!(all(&mut machine, "once_only(X) ; spent(X)").is_empty());
}

#[test]
fn constraints_work_with_assumptions_streams_tables_and_every_search() {
    let text = "
        s(X) :- dif(X, a), assumei(word(X)), word(Y), #Y.
        :- table n/1.  n(X) :- n(X) ; member(X, [a, b]).
        t(X) :- freeze(X, assumed(pass(X))), assumel(pass(b)), n(X).";
    for strategy in [
        Strategy::DepthFirst,
        Strategy::Deepening,
        Strategy::BreadthFirst,
    ] {
        let mut machine = machine(text);
        machine.set_strategy(strategy);
        let goal = "member(X, [a, b]), dcg_phrase(s(_), [X])";
        assert_eq!(all(&mut machine, goal), ["b"], "{strategy:?}");
        assert_eq!(all(&mut machine, "t(X)"), ["b"], "{strategy:?}");
    }
}

#[test]
fn a_constraint_that_no_clause_names_says_how_to_load_it() {
    let text = "p :- Goal =.. [dif, _, a], Goal.";
    let mut machine = machine(text);
    ask(&mut machine, "p");
    let Outcome::Error(ball) = machine.run(1000) else {
        panic!("dif/2 is loaded unasked")
    };
    assert!(machine.explain(ball.view()).hints[0].contains("library(constraints)"));
    assert_eq!(all(&mut machine, "dif(X, a), p, member(X, [a, b])"), ["b"]);
}

#[test]
fn a_goal_in_a_fact_loads_its_library_and_a_meaning_does_not() {
    let mut machine = machine("case((dif(X, a), member(X, [a, b])), X).");
    assert_eq!(all(&mut machine, "case(Goal, X), Goal"), ["b"]);
    let mut machine = crate::machine("meaning(when(rain, _)).");
    assert_eq!(all(&mut machine, "current_module('$constraints')").len(), 0);
}
