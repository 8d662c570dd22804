use crate::load;

/// Each grammar with all its findings, as the lint and the text that it points at.
const CASES: &[(&str, &str, &[&str])] = &[
    ("cfg", "S -> NP 'hoot' ;; NP -> 'owls'", &[]),
    ("cfg", "S -> N V ;; N -> 'owls'", &["undefined V"]),
    ("cfg", "S -> 'a' ;; X -> 'b'", &["unreachable X"]),
    (
        "cfg",
        "S -> 'a' | A ;; A -> 'x' B ;; B -> A 'y'",
        &["unproductive A"],
    ),
    ("cfg", "W -> 'hi' ;; S -> W W", &["start-symbol W"]),
    (
        "cfg",
        "%start W ;; W -> 'hi' ;; S -> W W",
        &["unreachable S"],
    ),
    ("cfg", "S -> 'a' | 'b' | 'a'", &["duplicate 'a'"]),
    ("cfg", "S -> A | 'a' ;; A -> S", &["empty-cycle S -> A"]),
    ("pcfg", "S -> 'a' [0.5] | T [0.5]", &["undefined T"]),
    (
        "fcfg",
        "S -> N[NUM=?n] V[NUM=?n] ;; N[NUM=sg] -> 'a' ;; V[NUM=?n] -> 'b'",
        &[],
    ),
    (
        "fcfg",
        "S -> N[NUM=?n] V[NUM=?m] ;; N[NUM=sg] -> 'a' ;; V[NUM=sg] -> 'b'",
        &["singleton ?n", "singleton ?m"],
    ),
    (
        "fcfg",
        "S -> N[NUM=?n] V[NMU=?n] ;; N[NUM=sg] -> 'a' ;; V[NUM=sg] -> 'b'",
        &["misspelt-feature NMU"],
    ),
    (
        "fcfg",
        "S -> N[NUM=?n] V[NUM=?n] ;; N[NUM=sg] -> 'a' ;; V[num=sg] -> 'b'",
        &["misspelt-feature num"],
    ),
    (
        "fcfg",
        "S -> N[C=?c] N[C=?c] ;; N[C=many] -> 'a' ;; N[C=many] -> 'b' ;; N[C=mnay] -> 'c'",
        &["misspelt-feature mnay"],
    ),
    (
        "fcfg",
        "S -> N[C=a] | 'x' N[C=dat] ;; N[C=a] -> 'a'",
        &["never-applies N"],
    ),
    (
        "fcfg",
        "S -> N[C=a] ;; N[C=a] -> 'a' ;; N[C=b] -> 'b'",
        &["never-applies N[C=b] -> 'b'"],
    ),
    (
        "fcfg",
        "S -> X[B=1] ;; X[B=1] -> X[B=0] ;; X[B=0] -> 'x'",
        &[],
    ),
    (
        "fcfg",
        "%start S ;; S[SEM=<run(x)>] -> 'a' ;; S[SEM=<run(x)>] -> 'a'",
        &["duplicate S[SEM=<run(x)>] -> 'a'"],
    ),
    (
        "pl",
        "s --> np, vb. np --> [a]. vp --> [b].",
        &["undefined vb", "unreachable vp"],
    ),
    ("pl", "s --> [W], {nuon(W)}. noun(a).", &["undefined nuon"]),
    ("pl", "s --> np(_), np. np(a) --> [a].", &["wrong-arity np"]),
    (
        "pl",
        "s --> name(_), name. name(a) --> [a].",
        &["wrong-arity name"],
    ),
    (
        "pl",
        "s --> n(Num), n(Nun), n(_Any). n(a) --> [a].",
        &["singleton Num", "singleton Nun"],
    ),
    ("pl", "s --> [a], s.", &["unproductive s"]),
    (
        "pl",
        "ws --> []. ws --> gap, ws. gap --> []. gap --> [um].",
        &["empty-cycle ws --> gap, ws."],
    ),
    (
        "pl",
        "s --> n(3). n(0) --> [a]. n(N) --> {N > 0, M is N - 1}, n(M).",
        &[],
    ),
    (
        "pl",
        "s --> n(X), n(X). s --> n(Y), n(Y). n(a) --> [a].",
        &["duplicate s --> n(Y), n(Y)."],
    ),
    (
        "pl",
        "s --> n(dual) ; n(sg). n(sg) --> [a].",
        &["never-applies n"],
    ),
    (
        "pl",
        "s --> !, [a]. s --> [b].",
        &["never-applies s --> [b]."],
    ),
    ("pl", "s --> ['new york'].", &["never-applies new york"]),
    (
        "pl",
        "s --> n(X), n(X). n(plural) --> [a]. n(plural) --> [b]. n(plurl) --> [c].",
        &["misspelt-feature plurl"],
    ),
    ("pl", "n --> [a]. s --> n, n.", &["start-symbol n"]),
    (
        "pl",
        "s --> opt(n). opt(_) --> []. opt(G) --> call(G). n --> [a].",
        &[],
    ),
    (
        "pl",
        "s --> [a], {assertz(seen), seen, findall(X, p(X), _)}.",
        &["undefined p"],
    ),
    (
        "pl",
        "s :- #a, assumel(coin). s :- #b, assumed(cion).",
        &["never-assumed cion"],
    ),
    (
        "pl",
        "s :- #a, +has(key). s :- #b, -has(lamp).",
        &["never-assumed has"],
    ),
    ("pl", "s :- #a, (gap -: t). t :- #b, assumed(gap).", &[]),
    (
        "pl",
        "s :- #a, note(coin). s :- #b, assumed(coin). note(X) :- assumel(X).",
        &[],
    ),
    ("pl", "s :- #a, t. t :- #b. u :- #c.", &["unreachable u"]),
    (
        "horne",
        "(addzq ((S (A . ?rest) ?thing ?rest) < (THING ?thign) (THNIG B)) ((THING B) <))",
        &["singleton ?thing", "singleton ?thign", "undefined THNIG"],
    ),
];

#[test]
fn each_mistake_is_found_at_its_place_and_nothing_else_is() {
    let mut wrong = Vec::new();
    for &(ending, rules, expected) in CASES {
        let found = Vec::from_iter(load(ending, rules).check().into_iter().map(|finding| {
            assert!(!finding.diagnostic.hints[0].is_empty());
            let place = finding.diagnostic.place.unwrap();
            format!("{} {}", finding.lint, &place.source().text()[place.span()])
        }));
        if found != expected {
            wrong.push((rules, found));
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}
