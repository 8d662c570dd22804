//! Seeded random programs give the same answers however they are run, and SWI-Prolog's.

use std::collections::VecDeque;
use std::io::Write;
use std::process::Command;

use hornbook_engine::{Event, Machine, Outcome, Strategy as Search};
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::{RngSeed, TestRunner};

use crate::{ask, first, machine, result};

/// The arities of `p0`, `p1` and so on. Each calls only later ones, so every program ends.
const ARITIES: [usize; 4] = [3, 2, 4, 1];

/// Runs the program. The answers are made printable, and an error counts as the last of them.
const DRIVER: &str = "
    answers(Answers) :- findall(Answer, limit(40, answer(Answer)), Answers).
    answer(Answer) :-
        catch(p0(A, B, C), Ball, functor(Ball, Error, _)),
        (   acyclic_term(r(A, B, C))
        ->  copy_term(r(A, B, C, Error), Answer), numbervars(Answer, 0, _)
        ;   Answer = cyclic
        ).
";

fn variable() -> impl Strategy<Value = String> + Clone {
    prop::sample::select(&["A", "B", "C", "D", "E", "F", "_"][..]).prop_map(String::from)
}

fn term() -> BoxedStrategy<String> {
    let large = format!("{:?}", Vec::from_iter(0..20));
    let constants = [
        "a",
        "b",
        "[]",
        "1",
        "2",
        "1.5",
        "\"s\"",
        "36893488147419103232",
        &large,
    ]
    .map(String::from);
    let leaf = prop_oneof![7 => variable(), 2 => prop::sample::select(constants.to_vec())];
    let compound = |inner: BoxedStrategy<String>| {
        prop_oneof![
            inner.clone().prop_map(|one| format!("f({one})")),
            [inner.clone(), inner.clone()].prop_map(|[head, tail]| format!("[{head}|{tail}]")),
            [inner.clone(), inner.clone(), inner]
                .prop_map(|parts| format!("g({})", parts.join(","))),
        ]
    };
    prop_oneof![3 => leaf.clone(), 1 => leaf.prop_recursive(2, 6, 2, compound)].boxed()
}

fn call(predicate: usize) -> impl Strategy<Value = String> {
    prop::collection::vec(term(), ARITIES[predicate])
        .prop_map(move |arguments| format!("p{predicate}({})", arguments.join(",")))
}

/// A goal from these patterns, with terms for `<t>` and `<u>` and a variable for `<v>`.
fn filled(patterns: &'static [&'static str]) -> BoxedStrategy<String> {
    (prop::sample::select(patterns), term(), term(), variable())
        .prop_map(|(pattern, t, u, v)| {
            pattern
                .replace("<t>", &t)
                .replace("<u>", &u)
                .replace("<v>", &v)
        })
        .boxed()
}

fn body(predicate: usize, extended: bool) -> impl Strategy<Value = String> {
    let mut goals = vec![
        filled(&[
            "<v> = <t>",
            "<t> = <u>",
            "<v> = <t>",
            "member(<v>, [<t>, <u>])",
            "true",
            "!",
        ]),
        filled(&[
            "var(<v>)",
            "nonvar(<v>)",
            "<v> \\== <t>",
            "<v> \\= <t>",
            "atomic(<t>)",
            "compound(<v>)",
            "number(<v>)",
            "fail",
            "!",
        ]),
        filled(&[
            "(integer(<v>) -> E is <v> * 2 - 1 ; D = 3)",
            "(number(A), A >= 2)",
            "functor(f(<t>), <v>, _)",
            "copy_term(<t>, <v>)",
            "arg(_, g(<t>, <u>), <v>)",
        ]),
    ];
    if extended {
        goals.push(filled(&[
            "assumel(h(<t>))",
            "assumei(h(<t>))",
            "assumed(h(<t>))",
            "dcg_def(<t>)",
            "#(<t>)",
            "dcg_tell(2)",
            "dcg_val(<v>)",
        ]));
    }
    goals.extend((predicate + 1..ARITIES.len()).map(|callee| call(callee).boxed()));
    let mut forms = vec![
        "<1>, <2>",
        "<1>, <2>, <3>",
        "<1>, <2>",
        "<1> ; <2>",
        "<1> -> <2> ; <3>",
        "<1> *-> <2> ; <3>",
        "<1> -> <2>",
        "\\+ <1>",
        "\\+ \\+ <1>",
        "<1> ; <2> ; <3>",
        "findall(A, <1>, F)",
        "once(<1>)",
        "call(<1>)",
        "forall(<1>, <2>)",
        "catch((<1>, throw(t)), t, <2>)",
        "catch(<1>, _, <2>)",
    ];
    if extended {
        forms.extend(["h(B) -: <1>", "h(C) => <1>"]);
    }
    prop::strategy::Union::new(goals).prop_recursive(3, 12, 3, move |inner| {
        (
            prop::sample::select(forms.clone()),
            [inner.clone(), inner.clone(), inner],
        )
            .prop_map(|(form, [one, two, three])| {
                let filled = form
                    .replace("<1>", &format!("({one})"))
                    .replace("<2>", &format!("({two})"));
                format!("({})", filled.replace("<3>", &format!("({three})")))
            })
    })
}

/// With `extended`, the clauses also use assumptions and streams.
fn clauses(extended: bool) -> impl Strategy<Value = String> {
    let predicate = |number| {
        let clause = (call(number), body(number, extended))
            .prop_map(|(head, body)| format!("{head} :- {body}.\n"));
        prop::collection::vec(clause, 1..5).prop_map(|clauses| clauses.concat())
    };
    std::array::from_fn::<_, 4, _>(predicate).prop_map(|predicates| predicates.concat())
}

/// Runs one step at a time, and moves to another machine after each.
fn through_snapshots(machine: &mut Machine, spare: &mut Machine) -> String {
    ask(machine, "X = X, answers(X)");
    while let Outcome::Paused = machine.run(1) {
        spare.restore(&machine.save());
        std::mem::swap(machine, spare);
    }
    result(machine)
}

/// The solutions of `p0`, sorted. With `suspending`, every branch that can be is set aside at once.
fn solutions(machine: &mut Machine, suspending: bool) -> Option<Vec<String>> {
    let (mut found, mut waiting) = (Vec::new(), VecDeque::new());
    ask(machine, "p0(_, _, _)");
    for _ in 0..2000 {
        match machine.run(2) {
            Outcome::Solution => found.push(machine.write(machine.answer())),
            Outcome::Paused if suspending => waiting.extend(machine.suspend()),
            Outcome::Paused => {}
            Outcome::Exhausted => match waiting.pop_front() {
                Some(branch) => machine.resume(&branch),
                None => {
                    found.sort();
                    return Some(found);
                }
            },
            _ => break,
        }
    }
    None
}

pub fn config(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1995),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

proptest! {
    #![proptest_config(config(150))]

    #[test]
    fn every_way_of_running_agrees(clauses in clauses(true)) {
        let program = crate::program(&format!("{DRIVER}{clauses}"));
        let new = || Machine::new(&program);
        let compiled = first(&mut new(), "answers(X)");

        let mut interpreted = machine(&format!(":- dynamic p0/3, p1/2, p2/4, p3/1.{DRIVER}{clauses}"));
        prop_assert_eq!(&first(&mut interpreted, "answers(X)"), &compiled, "interpreted");

        let collecting = "'$collect_garbage_at_every_step', answers(X)";
        prop_assert_eq!(&first(&mut new(), collecting), &compiled, "collecting");
        interpreted.reset();
        prop_assert_eq!(&first(&mut interpreted, collecting), &compiled, "interpreted and collecting");

        let mut observed = new();
        observed.set_observer(Some(Box::new(|_: &Event<'_>| {})));
        prop_assert_eq!(&first(&mut observed, collecting), &compiled, "observed");

        prop_assert_eq!(&through_snapshots(&mut new(), &mut new()), &compiled, "through snapshots");

        if let Some(plain) = solutions(&mut new(), false) {
            let ways = [(Search::DepthFirst, true), (Search::Deepening, false), (Search::BreadthFirst, false)];
            for (strategy, suspending) in ways {
                let mut machine = new();
                machine.set_strategy(strategy);
                if let Some(found) = solutions(&mut machine, suspending) {
                    prop_assert_eq!(&found, &plain, "{:?}", strategy);
                }
            }
        }
    }
}

#[test]
#[ignore = "needs swipl"]
fn swi_prolog_agrees() {
    let (mut runner, strategy) = (TestRunner::new(config(1)), clauses(false));
    let mut fruitful = 0;
    for _ in 0..500 {
        let text = format!(
            "{DRIVER}{}",
            strategy.new_tree(&mut runner).unwrap().current()
        );
        let mut file = tempfile::Builder::new().suffix(".pl").tempfile().unwrap();
        // The flag keeps SWI-Prolog from moving unifications, so that it runs what is written.
        write!(
            file,
            ":- set_prolog_flag(optimise_unify, false).\n:- style_check(-no_effect).\n{text}"
        )
        .unwrap();
        let output = Command::new("swipl")
            .args(["-g", "answers(X), writeq(X)", "-t", "halt"])
            .arg(file.path())
            .output()
            .unwrap();
        let ours = first(&mut machine(&text), "answers(X)");
        assert_eq!(ours, String::from_utf8_lossy(&output.stdout), "{text}");
        fruitful += usize::from(ours != "[]");
    }
    assert!(fruitful > 250, "only {fruitful} programs had an answer");
}
