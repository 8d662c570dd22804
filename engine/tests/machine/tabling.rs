//! Tables give what a plain fixed point does, and keep derivations, streams and assumptions.

use std::collections::BTreeSet;

use hornbook_engine::{LimitKind, Limits, Machine, Outcome, Strategy as Search};
use proptest::prelude::*;

use crate::random_programs::config;
use crate::{all, ask, first, machine};

fn auto(text: &str) -> Machine {
    let mut machine = machine(text);
    machine.set_strategy(Search::LeftRecursionTabled);
    machine
}

/// How many trees a goal has for a list of words `W`.
fn trees(machine: &mut Machine, goal: &str, words: &str) -> usize {
    all(
        machine,
        &format!("W = [{words}], derivation(({goal}), W, X)"),
    )
    .len()
}

#[test]
fn left_recursion_needs_no_declaration() {
    let mut machine = auto(
        "e(V) --> e(A), [+], t(B), { V is A + B }.  e(V) --> t(V).
         t(V) --> t(A), [*], [B], { V is A * B }.  t(V) --> [V], { number(V) }.
         hidden --> maybe, hidden, [x].  hidden --> [y].  maybe --> [].",
    );
    assert_eq!(
        all(&mut machine, "phrase(e(X), [2,*,3,+,4,*,5,+,1])"),
        ["27"]
    );
    assert_eq!(all(&mut machine, "phrase(hidden, [y,x,x]), X = ok"), ["ok"]);
    let long = "numlist(1, 20000, L), foldl([N,[+,N|T],T]>>true, L, W, []), phrase(e(X), [0|W])";
    assert_eq!(all(&mut machine, long), ["200010000"]);
}

#[test]
fn every_derivation_is_kept() {
    let mut machine = auto("n --> n, n, { true }.  n --> [tin].");
    assert_eq!(
        trees(&mut machine, "phrase(n, W, [])", "tin,tin,tin,tin,tin,tin"),
        42
    );
}

#[test]
fn a_derivation_that_holds_itself_is_noted() {
    let mut machine = auto("a --> a.  a --> [x].  b --> b, [x].  b --> [x].");
    first(
        &mut machine,
        "findall(N, derivation(phrase(b, [x,x], []), [x,x], N), X)",
    );
    assert!(!machine.has_endless_derivations());
    let count = "findall(N, derivation(phrase(a, [x], []), [x], N), L), length(L, X)";
    assert_eq!(first(&mut machine, count), "2");
    assert!(machine.has_endless_derivations());
}

#[test]
fn answers_carry_streams_and_assumptions() {
    let mut machine = auto(
        "list(N) :- list(M), #and, item, N is M + 1.  list(1) :- item.
         item :- #W, assumed(coin(W)), assumel(got(W, _)), dcg_tell(2), #W, dcg_tell(1).",
    );
    first(&mut machine, "assumel(coin(a))");
    let goal = "assumel(coin(B)), dcg_tell(2), dcg_def(Log), dcg_tell(1), dcg_def([a,and,b]), list(N), \
                dcg_val([]), dcg_tell(2), dcg_val([]), findall(G, assumption(got(G, _)), Got), \
                \\+ assumption(coin(_)), X = r(N, B, Log, Got)";
    assert_eq!(all(&mut machine, goal), ["r(2,b,[a,b],[a,b])"]);
    assert!(all(&mut machine, "dcg_phrase(list(X), [a,and,a])").is_empty());
}

#[test]
fn a_gap_is_used_once_under_left_recursion() {
    let mut machine = auto(
        "s --> np, [saw], np.
         np --> np, [that], gapped.  np --> [owls].  np --> { assumed(gap) }.
         gapped(A, B) :- gap =: s(A, B).",
    );
    assert_eq!(
        trees(
            &mut machine,
            "phrase(s, W, [])",
            "owls,that,owls,saw,saw,owls"
        ),
        1
    );
    assert_eq!(
        trees(&mut machine, "phrase(s, W, [])", "owls,that,saw,saw,owls"),
        0
    );
    assert_eq!(
        trees(
            &mut machine,
            "phrase(s, W, [])",
            "owls,that,owls,saw,owls,saw,owls"
        ),
        0
    );
}

#[test]
fn an_argument_that_keeps_growing_is_left_out_of_the_call() {
    let mut machine = auto(
        "vp(Rest) --> vp([C|Rest]), [C].  vp([np, pp]) --> [put].  vp([a,a,a,a,a,a,a,a,a]) --> [nine].",
    );
    assert_eq!(all(&mut machine, "phrase(vp([]), [put, np, X])"), ["pp"]);
    assert_eq!(trees(&mut machine, "phrase(vp([]), W, [])", "put,np,pp"), 1);
    assert_eq!(
        trees(
            &mut machine,
            "phrase(vp([]), W, [])",
            "nine,a,a,a,a,a,a,a,a,a"
        ),
        1
    );
}

#[test]
fn a_cut_after_the_recursive_call_commits_for_one_answer() {
    let mut machine = auto(
        "e(A+B) --> e(A), [+], !, t(B).  e(A-B) --> e(A), [-], !, t(B).  e(A) --> t(A).
         t(A) --> [A].  t(A*B) --> [A, *, B].",
    );
    assert_eq!(
        all(&mut machine, "phrase(e(X), [1,*,2,-,3,+,4,*,5,-,6])"),
        ["1*2-3+4*5-6"]
    );
}

#[test]
fn negation_through_an_open_table_is_an_error() {
    let mut machine = machine(":- table p/0, q/0.  p :- tnot(q).  q :- tnot(p).");
    assert_eq!(
        first(&mut machine, "catch(p, error(X, _), true)"),
        "permission_error(negate,incomplete_table,q/0)"
    );
}

#[test]
fn an_endless_table_ends_at_a_limit() {
    let mut machine = machine(":- table n/1.  n(0).  n(N) :- n(M), N is M + 1.");
    for (limits, kind) in [
        (Limits::default().steps(10_000), LimitKind::Steps),
        (Limits::default().memory(4 << 20), LimitKind::Memory),
    ] {
        ask(&mut machine, "n(_)");
        assert!(matches!(machine.run_within(&limits), Outcome::Limit(limit) if limit.kind == kind));
        machine.abandon();
    }
}

#[test]
fn abolishing_spares_a_table_in_use_and_frees_the_others() {
    let mut machine = machine(":- table t/2.  t(N, X) :- between(1, N, X).");
    assert_eq!(
        all(&mut machine, "t(3, X), abolish_all_tables, t(1, _)"),
        ["1", "2", "3"]
    );
    ask(
        &mut machine,
        "forall(between(1000, 1100, N), (once(t(N, _)), abolish_all_tables))",
    );
    assert!(matches!(
        machine.run_within(&Limits::default().memory(4 << 20)),
        Outcome::Solution
    ));
}

/// A rule `pH(X, Y) :- pA(X, _), ..., pZ(_, Y)` over three relations and the edges, which are `p3`.
type Chain = (usize, Vec<usize>);

fn fixed_point(rules: &[Chain], edges: &BTreeSet<(u8, u8)>) -> Vec<BTreeSet<(u8, u8)>> {
    let mut relations = vec![BTreeSet::new(); 3];
    relations.push(edges.clone());
    loop {
        let before = relations.clone();
        for (head, body) in rules {
            let joined = body[1..]
                .iter()
                .fold(before[body[0]].clone(), |pairs, &next| {
                    let step = |(from, via)| {
                        before[next]
                            .range((via, 0)..(via + 1, 0))
                            .map(move |&(_, to)| (from, to))
                    };
                    pairs.into_iter().flat_map(step).collect()
                });
            relations[*head].extend(joined);
        }
        if relations == before {
            return relations;
        }
    }
}

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn tables_hold_the_least_fixed_point(
        rules in prop::collection::vec((0..3usize, prop::collection::vec(prop_oneof![0..4usize, Just(3)], 1..4)), 3..9),
        edges in prop::collection::btree_set((0..7u8, 0..7u8), 4..10),
        start in 0..7u8,
    ) {
        let mut text = String::from(":- table p0/2, p1/2, p2/2.\n");
        for (head, body) in &rules {
            let goals: Vec<_> = body.iter().enumerate().map(|(at, p)| format!("p{p}(V{at}, V{})", at + 1)).collect();
            text += &format!("p{head}(V0, V{}) :- {}.\n", body.len(), goals.join(", "));
        }
        text.extend(edges.iter().map(|(from, to)| format!("p3({from}, {to}).\n")));
        let mut machine = machine(&text);
        let expected = fixed_point(&rules, &edges);
        let from_start = expected[0].iter().filter(|pair| pair.0 == start).map(|(_, to)| format!("0-{start}-{to}"));
        let others = (0..3).flat_map(|p| expected[p].iter().map(move |(from, to)| format!("{p}-{from}-{to}")));
        let mut expected: Vec<_> = from_start.chain(others).collect();
        let goal = format!("X = P-A-B, (P = 0, A = {start}, p0(A, B) ; P = 1, p1(A, B) ; P = 0, p0(A, B) ; P = 2, p2(A, B))");
        let mut found = all(&mut machine, &goal);
        expected.sort();
        found.sort();
        prop_assert_eq!(&found, &expected, "{}", text);
        let mut collecting = all(&mut machine, &format!("'$collect_garbage_at_every_step', {goal}"));
        collecting.sort();
        prop_assert_eq!(collecting, expected);
    }
}
