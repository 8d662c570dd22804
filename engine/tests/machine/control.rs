//! Budgets, limits, snapshots, and queries that continue one another.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use hornbook_engine::{Assumption, CapturedIo, Channel, LimitKind, Limits, Machine, Outcome};

use crate::{all, ask, first, machine, next, program};

fn written(assumptions: &[Assumption]) -> Vec<String> {
    assumptions
        .iter()
        .map(|assumption| assumption.term.to_string())
        .collect()
}

/// The limit that a goal reaches, and the line of the rule that is blamed.
fn limit(text: &str, goal: &str, limits: &Limits) -> (LimitKind, Option<usize>) {
    let mut machine = machine(text);
    ask(&mut machine, goal);
    let Outcome::Limit(limit) = machine.run_within(limits) else {
        panic!("{goal} reached no limit")
    };
    machine.abandon();
    assert_eq!(all(&mut machine, "X = alive"), ["alive"]);
    (limit.kind, limit.rule.map(|rule| rule.place().line()))
}

#[test]
fn a_budget_is_spent_exactly_and_a_run_goes_on_after_it() {
    let mut machine = machine("count(0).\ncount(N) :- N > 0, M is N - 1, count(M).");
    ask(&mut machine, "count(5000)");
    assert!(matches!(machine.run(1234), Outcome::Paused));
    assert_eq!(machine.steps(), 1234);
    assert!(matches!(machine.run(u64::MAX), Outcome::Solution));
    assert_eq!(machine.steps(), 5002);
}

#[test]
fn a_limit_names_the_rule_that_loops() {
    let steps = Limits::default().steps(200_000);
    let left = "s --> np, [sleeps].\nnp --> [tea].\nnp --> np, [too].";
    assert_eq!(
        limit(left, "phrase(s, [tea, boils])", &steps),
        (LimitKind::Steps, Some(3))
    );
    assert_eq!(
        limit("go :- spin, x.\nx.\nspin :- x, spin.", "go", &steps),
        (LimitKind::Steps, Some(3))
    );
    assert_eq!(
        limit(":- dynamic p/0.\np :- p.", "p", &steps),
        (LimitKind::Steps, Some(2))
    );
    assert_eq!(limit("", "repeat, fail", &steps), (LimitKind::Steps, None));
    assert_eq!(
        limit("", "G = call(G), G", &steps),
        (LimitKind::Steps, None)
    );
}

#[test]
fn time_and_an_interrupt_end_a_loop() {
    let time = Limits::default().time(Duration::from_millis(20));
    assert_eq!(limit("p :- p.", "p", &time), (LimitKind::Time, Some(1)));
    let interrupt = Limits::default().interrupt(Arc::new(AtomicBool::new(true)));
    assert_eq!(
        limit("p :- p.", "catch(p, _, true)", &interrupt),
        (LimitKind::Interrupt, Some(1))
    );
}

#[test]
fn every_way_of_using_memory_meets_the_limit() {
    let text = "
        frames :- frames, frames.
        heap(X) :- heap(f(X)), nonvar(X).
        choices :- choices. choices.
        assuming :- assumei(a(1)), assuming.
        doubling(S) :- string_concat(S, S, T), doubling(T).";
    let goals = [
        "frames",
        "heap(a)",
        "choices",
        "assuming",
        "doubling(\"a\")",
        "repeat, assertz(a(1)), fail",
        "findall(a, repeat, _)",
        "length(_, 100000000)",
        "with_output_to(string(_), (repeat, write(aaaaaaaaaaaaaaaa), fail))",
    ];
    for goal in goals {
        let mut machine = machine(text);
        ask(&mut machine, &format!("catch(({goal}), _, true)"));
        let outcome = machine.run_within(&Limits::default().memory(4 << 20));
        assert!(
            matches!(&outcome, Outcome::Limit(limit) if limit.kind == LimitKind::Memory),
            "{goal}: {outcome:?}"
        );
    }
}

#[test]
fn a_query_continues_the_one_below_and_fails_back_into_it() {
    let mut machine = machine("");
    assert_eq!(
        first(&mut machine, "member(X, [hall, attic]), assumel(at(X))"),
        "hall"
    );
    assert!(all(&mut machine, "assumed(at(attic))").is_empty());
    assert_eq!(machine.depth(), 1);

    assert_eq!(next(&mut machine).unwrap(), "attic");
    assert!(!machine.has_alternatives());
    first(
        &mut machine,
        "assumed(at(attic)), assumel(up(X)), assumel(gone), assumed(gone), X = 1",
    );
    let (added, removed) = machine.assumption_changes();
    assert_eq!(
        (written(&added), written(&removed)),
        (vec!["up(1)".into()], vec!["at(attic)".into()])
    );

    machine.abandon();
    assert_eq!(written(&machine.assumptions()), ["at(attic)"]);
}

#[test]
fn committing_drops_old_alternatives_and_keeps_new_ones() {
    let mut machine = machine(
        "pick(X) :- member(X, [1, 2, 3]), once((member(Y, [a, b]), atom(Y))), assumel(n(X, _)).",
    );
    for _ in 0..3 {
        first(&mut machine, "pick(X)");
    }
    machine.commit(1);
    assert_eq!(machine.depth(), 1);
    assert_eq!(
        [next(&mut machine), next(&mut machine), next(&mut machine)],
        [Some("2".into()), Some("3".into()), None]
    );
    assert_eq!(next(&mut machine), None);
    assert_eq!(all(&mut machine, "assumed(n(X, _))"), ["1", "1"]);
}

#[test]
fn a_long_discourse_keeps_its_facts_and_its_window() {
    let mut machine = machine(":- dynamic d/1. d(1). d(2).
        step(N, X) :- d(X), assumed(total(T0)), T is T0 + X, assumel(total(T)), assumel(said(N, _)), dcg_val(S), dcg_def([N|S]).");
    first(&mut machine, "assumel(total(0))");
    for number in 0..3000 {
        first(&mut machine, &format!("step({number}, X)"));
        machine.commit(3);
    }
    machine.abandon();
    machine.abandon();
    assert_eq!(next(&mut machine).unwrap(), "2");
    assert_eq!(
        all(
            &mut machine,
            "assumed(total(T)), assumed(said(7, w)), dcg_val(S), length(S, L), X = T-L"
        ),
        ["2999-2998"]
    );
}

#[test]
fn a_snapshot_brings_back_everything() {
    let mut machine = machine(":- dynamic fact/1. fact(1).");
    first(
        &mut machine,
        "member(X, [a, b]), assumel(h(X)), nb_setval(g, 1)",
    );
    let saved = machine.save();
    let look = "findall(F, fact(F), Fs), assumed(h(H)), nb_getval(g, G), R is random(1000000), X = [Fs, H, G, R]";
    let before = all(&mut machine, look);

    assert_eq!(next(&mut machine).unwrap(), "b");
    first(
        &mut machine,
        "retract(fact(1)), assertz(fact(2)), nb_setval(g, 2), op(700, xfx, likes)",
    );
    machine.commit(0);
    for _ in 0..2 {
        machine.restore(&saved);
        assert_eq!(all(&mut machine, look), before);
        assert!(machine.read_term("a likes b").is_err());
        assert_eq!(next(&mut machine).unwrap(), "b");
    }
}

#[test]
fn the_store_can_be_rewound_to_a_solution() {
    let mut machine = machine(":- dynamic seen/1.");
    first(&mut machine, "assertz(seen(1))");
    assert!(all(&mut machine, "assertz(seen(2)), fail").is_empty());
    assert_eq!(all(&mut machine, "seen(X)"), ["1", "2"]);
    machine.rewind_store();
    assert_eq!(all(&mut machine, "seen(X)"), ["1"]);
}

#[test]
fn machines_share_a_program_and_nothing_else() {
    let program = program(":- dynamic seen/1. seen(0). word(owl). word(hen).");
    std::thread::scope(|scope| {
        for number in 1..=4 {
            let mut machine = Machine::new(&program);
            scope.spawn(move || {
                let goal = format!("word(owl), assertz(seen({number})), findall(N, seen(N), X)");
                assert_eq!(all(&mut machine, &goal), [format!("[0,{number}]")]);
                machine.reset();
                assert_eq!(all(&mut machine, "seen(X)"), ["0"]);
            });
        }
    });
}

#[test]
fn a_muted_machine_writes_only_to_strings() {
    let (mut machine, io) = (machine(""), CapturedIo::default());
    machine.set_io(io.clone());
    machine.set_muted(true);
    assert_eq!(
        first(
            &mut machine,
            "write(lost), with_output_to(atom(X), write(kept))"
        ),
        "kept"
    );
    machine.set_muted(false);
    first(&mut machine, "write(heard)");
    assert_eq!(io.take(Channel::Output), "heard");
}

#[test]
fn suspending_lets_a_fair_search_get_past_an_endless_branch() {
    let mut machine = machine("s --> s, [x]. s --> [].");
    ask(&mut machine, "s([x, x], [])");
    let mut waiting = std::collections::VecDeque::new();
    for _ in 0..1000 {
        match machine.run(1) {
            Outcome::Solution => return assert_eq!(machine.write(machine.answer()), "s([x,x],[])"),
            Outcome::Paused => waiting.push_back(machine.suspend().unwrap()),
            _ => machine.resume(&waiting.pop_front().unwrap()),
        }
    }
    panic!("the search found nothing");
}

#[test]
fn a_branch_that_has_a_cut_ahead_is_not_suspended() {
    for goal in [
        "cutting",
        "\\+ spin",
        "findall(_, spin, _)",
        "catch(spin, _, true)",
        "(spin -> true ; true)",
    ] {
        let mut machine = machine("spin :- spin. cutting :- spin, !.");
        ask(&mut machine, goal);
        assert!(matches!(machine.run(50), Outcome::Paused));
        assert!(machine.suspend().is_none(), "{goal}");
    }
}

#[test]
fn indexes_leave_no_choice_point() {
    let words = |rule: fn(usize) -> String| (0..500).map(rule).collect::<String>();
    let cases = [
        (
            words(|n| format!("noun(n{n}) --> [w{n}].\n")),
            "phrase(noun(X), [w7])",
        ),
        (
            words(|n| format!("noun(n{n}) :- #w{n}.\n")),
            "dcg_phrase(noun(X), [w7])",
        ),
        (
            words(|n| format!("noun(sg, n{n}, w{n}).\n")),
            "noun(sg, X, w7)",
        ),
        (
            words(|n| format!("noun(n{n}, \"w{n}\").\n")),
            "noun(X, \"w7\")",
        ),
        (
            "p(T, n7) :- compound(T). p(T, no) :- var(T). p(T, no) :- atomic(T).".into(),
            "p(f(a), X)",
        ),
        (
            words(|n| format!(":- assertz(noun(n{n}, w{n})).\n")),
            "noun(X, w7)",
        ),
        (
            String::new(),
            "numlist(0, 499, Ns), maplist([N]>>(atom_concat(n, N, A), assumel(noun(A, N))), Ns), noun(X, 7)",
        ),
    ];
    for (text, goal) in cases {
        let mut machine = machine(&text);
        assert_eq!(first(&mut machine, goal), "n7");
        assert!(!machine.has_alternatives(), "{goal}");
    }
}
