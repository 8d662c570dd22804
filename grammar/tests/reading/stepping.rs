//! Stepping, replaying and choosing.

use hornbook_engine::Limits;
use hornbook_grammar::stepping::Direction::{Backward, Forward};
use hornbook_grammar::stepping::{Breakpoint, Choice, Motion, Shift, Stepper, Text};
use hornbook_grammar::{Grammar, Status};

const COINS: &str = "
    s(toss(Side)) :- #toss, write(tossed), sentence_number(N),
        (Side = heads ; Side = tails), assumel(coin(Side, N)).
    s(Side) :- #Side, (Side = heads ; Side = tails), assumed(coin(Side, _)).
    s(fickle) :- #fickle, (assumed(coin(_, _)), never ; assumel(doubt), never ; always).
    s(long) :- #long, between(1, 3000, N), last(N).
    s(loop) :- #loop, loop.
    last(3000).  loop :- loop.  never :- fail.  always.
";

fn open(rules: &str, text: &str) -> Stepper {
    let grammar = Grammar::from_files(&[("coins.pl", rules)])
        .load()
        .into_result()
        .unwrap();
    let mut stepper = Stepper::new(&grammar, Limits::default().steps(50_000));
    stepper.set_text(Text::new(&grammar, text));
    while stepper.read_next() {}
    stepper
}

fn here(stepper: &mut Stepper) -> String {
    let moment = stepper.moment().unwrap();
    format!(
        "{} {} {}",
        moment.sentence + 1,
        moment.action,
        moment.subject
    )
}

fn run_to(stepper: &mut Stepper, text: &str) -> String {
    let breakpoint = Breakpoint::new(stepper.grammar(), text).unwrap();
    assert!(
        stepper.step(&Motion::Breakpoints(vec![breakpoint]), Forward),
        "{text}"
    );
    here(stepper)
}

#[test]
fn a_replay_from_any_checkpoint_has_the_revisions_and_no_new_output() {
    let mut stepper = open(
        COINS,
        &"Toss. Loop. Nonsense. Tails. Toss. Heads. ".repeat(15),
    );
    for round in (0..15).rev() {
        stepper.go_to(6 * round + 3, None);
        let expected = format!("{} consume coin(tails,{})", 6 * round + 4, 6 * round + 1);
        assert_eq!(run_to(&mut stepper, "-coin"), expected);
        assert_eq!(stepper.reports()[6 * round].output, "tossed");
    }
}

#[test]
fn the_steps_of_a_long_sentence_are_found_in_any_order() {
    let mut stepper = open(COINS, "Long.");
    stepper.go_to(0, Some(usize::MAX));
    let calls = Motion::Breakpoints(vec![Breakpoint::new(stepper.grammar(), "last/1").unwrap()]);
    for number in (1..=3000).rev() {
        assert!(stepper.step(&calls, Backward));
        if number % 149 == 1 {
            assert_eq!(here(&mut stepper), format!("1 call last({number})"));
        }
    }
    assert!(!stepper.step(&calls, Backward));
}

#[test]
fn over_and_out_go_to_the_ends_of_goals_both_ways() {
    let mut stepper = open("s --> a, b.  a --> c, c.  b --> [y].  c --> [x].", "x x y");
    assert_eq!(run_to(&mut stepper, "c//0"), "1 call c");
    for (motion, direction, expected) in [
        (Motion::Over, Forward, "1 exit c"),
        (Motion::Out, Forward, "1 exit a"),
        (Motion::Over, Backward, "1 call a"),
        (Motion::Out, Backward, "1 call s"),
        (Motion::Over, Forward, "1 exit s"),
        (Motion::Word, Backward, "1 word y"),
    ] {
        assert!(stepper.step(&motion, direction));
        assert_eq!(here(&mut stepper), expected);
    }
}

#[test]
fn backtracking_gives_back_and_withdraws() {
    let mut stepper = open(COINS, "Toss. Fickle.");
    stepper.go_to(1, None);
    let mut shifts = Vec::new();
    while stepper.step(&Motion::Into, Forward) {
        let own = stepper.moment().unwrap().shifts.into_iter();
        shifts.extend(own.map(|(shift, fact)| (shift, fact.text)));
    }
    let expected = [
        (Shift::Consumed, "coin(heads,1)"),
        (Shift::Assumed, "doubt"),
        (Shift::Returned, "coin(heads,1)"),
        (Shift::Withdrawn, "doubt"),
    ];
    assert_eq!(
        shifts,
        expected.map(|(shift, fact)| (shift, fact.to_owned()))
    );
}

#[test]
fn a_choice_withstands_revision_and_is_dropped_when_it_cannot_be_met() {
    let mut stepper = open(COINS, "Toss. Heads.");
    let readings = stepper.readings(0, 10);
    assert_eq!(readings.len(), 2);
    for (reading, status) in readings.iter().zip([Status::Parsed, Status::NoParse]) {
        let mut text = stepper.text().clone();
        text.choose(0, Some(Choice::reading(reading)));
        stepper.set_text(text);
        while stepper.read_next() {}
        assert_eq!(stepper.reports()[1].status(), status);
    }
    assert_eq!(
        run_to(&mut stepper, "+coin(tails, _)"),
        "1 assume coin(tails,1)"
    );
    let unfair = open(&COINS.replace("; Side = tails", ""), "");
    stepper.set_grammar(unfair.grammar());
    while stepper.read_next() {}
    assert!(stepper.text().choice(0).is_none());
    assert_eq!(stepper.reports()[1].status(), Status::Parsed);
}

#[test]
fn a_breakpoint_that_could_never_be_met_is_refused() {
    let stepper = open(COINS, "");
    for (text, message) in [
        ("lopo", "did you mean loop?"),
        ("last/2", "no last/2"),
        ("coins.pl:99", "no rule"),
    ] {
        let error = Breakpoint::new(stepper.grammar(), text).unwrap_err();
        assert!(error.to_string().contains(message), "{error}");
    }
}
