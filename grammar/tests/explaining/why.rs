use std::time::Duration;

use hornbook_engine::Limits;
use hornbook_grammar::{Detail, Discourse, Explanation, Grammar, Parser, Status, Wanted};

use crate::load;

const OWLS: &str = "S -> N[C=?c] V[C=?c] ;; N[C=one] -> 'owl' ;; N[C=many] -> 'owls' ;; \
    V[C=one] -> 'hoots' ;; V[C=many] -> 'hoot'";

/// One language, as a pure DCG, with goals, and on a hidden stream.
const AGREEMENT: [&str; 3] = [
    "s --> np(Num), vp(Num). ;; np(N) --> det(N), n(N). ;; vp(N) --> v(N), np(_). ;;
     det(_) --> [the]. det(sg) --> [one]. n(sg) --> [owl]. n(pl) --> [owls].
     v(sg) --> [sees]. v(pl) --> [see].",
    "s --> np(Num), vp(Num). ;; np(N) --> det(N), n(N). ;; vp(N) --> v(N), np(_). ;;
     det(_) --> [the], !. det(sg) --> [one]. n(N) --> [W], {noun(W, N)}. v(N) --> [W], {verb(W, N)}.
     noun(owl, sg). noun(owls, pl). verb(sees, sg). verb(see, pl).",
    "s :- np(Num), vp(Num). ;; np(N) :- det(N), n(N). ;; vp(N) :- v(N), np(_). ;;
     det(_) :- #the. det(sg) :- #one. n(N) :- #W, noun(W, N). v(sg) :- #sees. v(pl) :- #see.
     noun(owl, sg). noun(owls, pl).",
];

/// Also makes sure that every repair parses.
fn explain(grammar: &Grammar, sentence: &str, detail: Detail) -> Explanation {
    let mut parser = Parser::new(grammar, Limits::default());
    let parse = parser.parse(sentence, Wanted::Count);
    assert_eq!(parse.status(), Status::NoParse, "{sentence}");
    let why = parser.explain(&parse, detail);
    for repair in &why.repairs {
        let parse = parser.parse(&repair.text, Wanted::Count);
        assert_eq!(parse.status(), Status::Parsed, "{}", repair.text);
    }
    why
}

fn repairs(why: &Explanation) -> Vec<&str> {
    why.repairs.iter().map(|own| own.text.as_str()).collect()
}

fn fragments(why: &Explanation) -> Vec<String> {
    why.fragments
        .iter()
        .map(|own| own.tree.to_string())
        .collect()
}

#[test]
fn the_short_form_names_the_fault() {
    let cases = [
        (
            "fcfg",
            OWLS,
            "owls hoots",
            "g.fcfg:1: `C` is `many` against `one`",
        ),
        (
            "fcfg",
            OWLS,
            "owl hootz",
            "word 2, `hootz`, is unknown; did you mean `hoots` or `hoot`?",
        ),
        (
            "fcfg",
            OWLS,
            "owl",
            "the sentence ends too soon; expected `hoots`",
        ),
        (
            "fcfg",
            OWLS,
            "owl hoots owl",
            "stuck at word 3, `owl`; expected the end",
        ),
        (
            "fcfg",
            "S -> N[A=?a] V[A=?a] ;; N[A=[P=1,N=sg]] -> 'i' ;; V[A=[P=3,N=sg]] -> 'is'",
            "i is",
            "g.fcfg:1: `A.P` is `1` against `3`",
        ),
        (
            "fcfg",
            "S -> N[CASE=nom] 'runs' ;; N[CASE=acc] -> 'him'",
            "him runs",
            "g.fcfg:1: `CASE` is `nom` against `acc`",
        ),
        (
            "cfg",
            "W -> 'hi' ;; S -> W W",
            "hi hi",
            "`S` spans the input, but the start symbol is `W`",
        ),
        (
            "pcfg",
            "S -> 'a' S [0.5] | 'b' [0.5]",
            "a a",
            "the sentence ends too soon; expected `a` or `b`",
        ),
        (
            "pl",
            "s --> [open], [x], [shut].",
            "open x x",
            "stuck at word 3, `x`; expected `shut`",
        ),
        (
            "pl",
            "s --> [open, x, shut], !.",
            "open x x",
            "stuck at word 3, `x`; expected `shut`",
        ),
        (
            "pl",
            "s :- #open, #x, #shut.",
            "Open x x.",
            "stuck at word 3, `x`; expected `shut`",
        ),
        (
            "pl",
            "s --> \"ab\", {true}.",
            "aa",
            "stuck at word 2, `a`; expected `b`",
        ),
        (
            "pl",
            "u --> u, [too], {true}. u --> [tea].",
            "tea too tea",
            "stuck at word 3, `tea`; expected `too` or the end",
        ),
        (
            "pl",
            "s --> p(nom), [runs]. p(acc) --> [him].",
            "him runs",
            "g.pl:1: argument 1 of `p` is `nom` against `acc`",
        ),
        (
            "pl",
            "s --> p(nom), [runs], !. p(acc) --> [him].",
            "him runs",
            "g.pl:1: argument 1 of `p` is `nom` against `acc`",
        ),
        (
            "pl",
            "s --> n(A), n(B), {A = B}. n(1) --> [a]. n(2) --> [b].",
            "a b",
            "g.pl:1: `A` is `1` against `2`",
        ),
        (
            "pl",
            "s --> n(A), n(B), {A > B}. n(1) --> [a]. n(2) --> [b].",
            "a b",
            "g.pl:1: the goal `1>2` fails",
        ),
        (
            "pl",
            "s :- #pay, pay. ;; pay :- assumed(coin(_)).",
            "pay",
            "g.pl:2: the assumption `coin(_A)` is missing",
        ),
        (
            "pl",
            "s :- #pay, -coin, -purse.",
            "pay",
            "g.pl:1: the assumption `coin` is missing",
        ),
        (
            "pl",
            "s :- assumel(gap), g, #and, g. ;; g :- assumed(gap).",
            "and",
            "g.pl:2: the assumption `gap` was spent earlier in the sentence",
        ),
        (
            "hcp",
            "(VARIABLES R) ;; ((S (OPEN SHUT . R) BOX R) <)",
            "open open",
            "stuck at word 2, `open`; expected `SHUT`",
        ),
    ];
    let mut wrong = Vec::new();
    for (ending, rules, sentence, line) in cases {
        let summary = explain(&load(ending, rules), sentence, Detail::Brief).summary();
        if summary.last().map(String::as_str) != Some(line) {
            wrong.push((rules, summary));
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn the_full_form_has_fragments_and_repairs() {
    let why = explain(&load("fcfg", OWLS), "owls hoots", Detail::Full);
    assert_eq!(
        (why.stuck_at, &why.expected[..]),
        (Some(2), &["hoot".to_owned()][..])
    );
    assert_eq!(fragments(&why), ["(N owls)", "(V hoots)"]);
    assert_eq!(repairs(&why), ["owl hoots", "owls hoot"]);
    assert!(why.is_complete);
}

#[test]
fn the_chart_and_the_machine_tell_the_same() {
    let cases = [
        (
            "the owls sees the owl",
            3,
            "see",
            Some((1, "Num", ["pl", "sg"])),
            "the owl sees the owl",
        ),
        (
            "one owls sees the owl",
            2,
            "owl",
            Some((2, "N", ["sg", "pl"])),
            "one owl sees the owl",
        ),
        (
            "the owl sees one owls",
            5,
            "owl",
            Some((2, "N", ["sg", "pl"])),
            "the owl sees one owl",
        ),
        ("the owls the owl", 3, "see", None, "the owls see the owl"),
        (
            "owl the sees the owl",
            1,
            "one the",
            None,
            "the owl sees the owl",
        ),
        (
            "thee owl sees one owll",
            1,
            "one the",
            None,
            "the owl sees one owl",
        ),
    ];
    for (sentence, stuck_at, expected, clash, repair) in cases {
        let all = AGREEMENT.map(|rules| explain(&load("pl", rules), sentence, Detail::Full));
        for why in &all {
            let mut words = why.expected.clone();
            words.sort();
            assert_eq!(
                (why.stuck_at, words.join(" ").as_str()),
                (Some(stuck_at), expected),
                "{why:#?}"
            );
            let found = why.clashes.first().map(|own| {
                (
                    own.place.line(),
                    own.feature.as_str(),
                    own.values.each_ref().map(String::as_str),
                )
            });
            assert_eq!(found, clash, "{why:#?}");
            assert_eq!(repairs(why).first(), Some(&repair), "{why:#?}");
            assert_eq!(fragments(why), fragments(&all[0]), "{sentence}");
        }
    }
}

#[test]
fn several_missing_words_are_found_also_where_goals_look_them_up() {
    for rules in AGREEMENT {
        let why = explain(&load("pl", rules), "the owl", Detail::Full);
        assert_eq!(why.repairs[0].edits.len(), 3, "{rules}");
    }
}

#[test]
fn a_discourse_is_questioned_in_its_own_state_and_left_so() {
    let rules = "s :- #earn, assumel(coin). ;; s :- #spend, assumed(coin).";
    let mut discourse = Discourse::new(&load("pl", rules), Limits::default());
    let mut read = |sentence| {
        let report = discourse.read(sentence).latest;
        (report.status(), discourse.explain(&report, Detail::Full))
    };
    assert!(!read("Spend.").1.assumptions[0].is_spent);
    read("Earn.");
    assert!(repairs(&read("Spend spend.").1).contains(&"spend"));
    assert_eq!(read("Spend.").0, Status::Parsed);
    let (status, why) = read("Spend.");
    assert_eq!(
        (status, why.assumptions[0].spent_by),
        (Status::NoParse, Some(4))
    );
    assert_eq!(repairs(&why), ["earn"]);
}

#[test]
fn a_repair_that_loops_does_not_keep_the_explanation_from_ending() {
    let grammar = load("pl", "s --> [go], {loop}. s --> [stay]. loop :- loop.");
    let limits = Limits::default()
        .steps(50_000)
        .time(Duration::from_secs(60));
    let mut parser = Parser::new(&grammar, limits);
    let parse = parser.parse("goo", Wanted::Count);
    let why = parser.explain(&parse, Detail::Full);
    assert_eq!((repairs(&why), why.is_complete), (vec!["stay"], false));
}

#[test]
fn features_that_grow_to_the_left_end() {
    let grammar = load("pl", "s --> a(z). a(N) --> a(s(N)), [x]. a(_) --> [y].");
    assert_eq!(explain(&grammar, "y x y", Detail::Full).stuck_at, Some(3));
}
