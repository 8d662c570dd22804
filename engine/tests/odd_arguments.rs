//! Every predicate that `docs/prolog.md` lists exists, and survives whatever it is given.

use hornbook_engine::{Limits, Loader, Machine, Outcome, Source, Term};

const MANUAL: &str = include_str!("../../docs/prolog.md");

/// Rows of the manual's tables that are directives, or that act on files.
const SKIPPED_ROWS: &[&str] = &["Loading"];

const MOST_ARGUMENTS: usize = 7;
const CALLS_PER_PREDICATE: usize = 60;

const PROGRAM: &str = r#"
    :- use_module(library(constraints)).
    :- use_module(library(dcg/basics)).
    :- use_module(library(dcg/high_order)).

    defined(Name, Arity) :- functor(Head, Name, Arity), predicate_property(Head, defined).

    one_of(Values, Value) :- random_member(Value, Values).

    try(Name, Arity, Seed) :-
        set_random(seed(Seed)),
        length(Arguments, Arity),
        Cycle = f(Cycle), Ring = [a|Ring], Huge is 2 ** 70, Tiny is -Huge,
        Values = [ _, _, Shared, Shared, a, '', 'é~', [], 0, 1, 2, -1, 0x110000, 9223372036854775807,
                   Huge, Tiny, 1.5, 1.5NaN, "", "é~w~*c~t~2|", f(), f(_), a-1, m:_, atom(_), [a, b],
                   [2, 1], [0xD800], [a|_], [a|b], [_], [b-1, a-2], Cycle, Ring, (@<), true ],
        maplist(one_of(Values), Arguments),
        Goal =.. [Name|Arguments],
        forall(limit(3, Goal), true).
"#;

/// The names in the tables of a section.
fn listed(heading: &str) -> impl Iterator<Item = &'static str> {
    let section = MANUAL
        .split("\n## ")
        .find(|section| section.starts_with(heading))
        .unwrap();
    let rows = section
        .lines()
        .filter_map(|line| line.strip_prefix("| ")?.split_once(" | "));
    rows.filter(|(topic, _)| !SKIPPED_ROWS.contains(topic))
        .flat_map(|(_, names)| names.split('`').skip(1).step_by(2))
        .map(|name| {
            name.split('/')
                .next()
                .filter(|name| !name.is_empty())
                .unwrap_or(name)
        })
}

#[test]
fn listed_predicates_exist_and_never_panic() {
    let mut loader = Loader::new();
    loader.load_source(Source::new("odd", PROGRAM));
    let loaded = loader.finish();
    assert!(loaded.diagnostics.is_empty(), "{:#?}", loaded.diagnostics);
    let mut machine = Machine::new(&loaded.program);
    machine.set_muted(true);
    let limits = Limits::default().steps(3000).memory(1 << 24);
    let mut run = |predicate: &str, name: &str, numbers: &[usize]| {
        let numbers = numbers.iter().map(|&number| Term::integer(number as i64));
        let goal = Term::compound(predicate, std::iter::once(Term::atom(name)).chain(numbers));
        machine.reset();
        machine.ask(goal.view());
        machine.run_within(&limits)
    };
    for name in listed("Built-in predicates").chain(listed("Libraries")) {
        let is_defined =
            |&arity: &usize| matches!(run("defined", name, &[arity]), Outcome::Solution);
        let arities: Vec<usize> = (0..=MOST_ARGUMENTS).filter(is_defined).collect();
        assert!(!arities.is_empty(), "{name} is listed, but not defined");
        for arity in arities {
            for seed in 0..CALLS_PER_PREDICATE.min(1 + 40 * arity) {
                run("try", name, &[arity, seed]);
            }
        }
    }
}
