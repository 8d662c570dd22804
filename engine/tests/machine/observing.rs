//! What an observer is told.

use std::sync::mpsc;

use hornbook_engine::Event;

use crate::{ask, machine};

/// Each event up to the goal's last solution, as `Port term @line`.
fn check(text: &str, goal: &str, expected: &[&str]) {
    let mut machine = machine(text);
    let (sender, events) = mpsc::channel();
    machine.set_observer(Some(Box::new(move |event: &Event<'_>| {
        let line = event
            .rule
            .as_ref()
            .map_or(String::new(), |rule| format!(" @{}", rule.place().line()));
        sender
            .send(format!("{:?} {}{line}", event.port, event.term))
            .unwrap();
    })));
    ask(&mut machine, goal);
    while machine.depth() > 0 {
        machine.run(u64::MAX);
    }
    assert_eq!(Vec::from_iter(events.try_iter()), expected);
}

#[test]
fn the_four_ports_and_each_clause_are_reported() {
    check(
        "p :- q(X, X), X > 1.\nq(1, 1).\nq(1, 2).",
        "p",
        &[
            "Call p",
            "Try p @1",
            "Call q(_A,_A) @1",
            "Try q(_A,_A) @2",
            "Exit q(1,1) @1",
            "Redo q(1,1) @1",
            "Try q(_A,_A) @3",
            "Clash q(_A,_A) @3",
            "Fail q(_A,_A) @1",
            "Fail p",
        ],
    );
}

#[test]
fn assumptions_and_hidden_words_are_reported() {
    check(
        "s :- dcg_def([hi]), #W, assumel(w(W)), w(_).",
        "s",
        &[
            "Call s",
            "Try s @1",
            "Word hi @1",
            "Assume w(hi) @1",
            "Call w(_A) @1",
            "Consume w(hi) @1",
            "Exit w(hi) @1",
            "Exit s",
        ],
    );
}

#[test]
fn the_words_of_a_dcg_are_reported() {
    check(
        "s --> [a], t.\nt --> [b].",
        "s([a,b], [])",
        &[
            "Call s([a,b],[])",
            "Try s([a,b],[]) @1",
            "Word a @1",
            "Call t([b],[]) @1",
            "Try t([b],[]) @2",
            "Word b @1",
            "Exit t([b],[]) @1",
            "Exit s([a,b],[])",
        ],
    );
}
