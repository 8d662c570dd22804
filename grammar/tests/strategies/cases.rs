//! One suite, which every strategy must pass.

use hornbook_engine::Limits;
use hornbook_grammar::{Discourse, Parser, Status, Strategy, Wanted};

use crate::{STRATEGIES, count, load, parse, tree};

/// A file ending, rules, a sentence, and what its readings show, in any order.
type Case = (
    &'static str,
    &'static str,
    &'static str,
    &'static [&'static str],
);

const OWLS: &str = "S -> N[C=?c] V[C=?c] ; N[C=one] -> 'owl' ; N[C=many] -> 'owls' ; \
                    V[C=one] -> 'hoots' ; V[C=many] -> 'hoot' ; V[C=?c] -> 'slept'";

#[rustfmt::skip]
const TREES: &[Case] = &[
    ("cfg", "S -> A 'b' | 'a' B ; A -> 'a' ; B -> 'b'", "a b", &["(S (A a) b)", "(S a (B b))"]),
    ("cfg", "S -> 'a' | 'a' ; S -> 'a'", "A.", &["(S a)"]),
    ("cfg", "S -> E E 'a' E ; E -> | 'e'", "e a", &["(S (E e) (E) a (E))", "(S (E) (E e) a (E))"]),
    ("cfg", "S -> E E ; E ->", "", &["(S (E) (E))"]),
    ("cfg", "W -> 'hi' ; S -> W W", "hi hi", &[]),
    ("cfg", "%start W ; W -> 'hi' ; S -> W W ; % start S", "hi hi", &["(S (W hi) (W hi))"]),
    ("cfg", "S -> 'go' O ; O -> 'on' | ''", "go", &[]),
    ("cfg", "S->É/x^2 \\ ;  \"o'clock\" # late ; É/x^2 -> 'New York'", "New York o'clock", &["(S (É/x^2 New York) o'clock)"]),
    ("cfg", "A->B -> 'a' | 'a' '.'", "a.", &["(A->B a .)"]),
    ("cfg", "S -> 'a' | 'b' '.'", "a.", &["(S a)"]),
    ("cfg", "S -> 'a' | 'b' '.'", "a .", &[]),
    ("pcfg", "S -> [0.5] 'a' | A [.5] ; A -> 'a' [1.0]", "a", &["(S a)", "(S (A a))"]),
    ("fcfg", OWLS, "owls hoot", &["(S (N[C=many] owls) (V[C=many] hoot))"]),
    ("fcfg", OWLS, "owls hoots", &[]),
    ("fcfg", OWLS, "owl slept", &["(S (N[C=one] owl) (V[C=one] slept))"]),
    ("fcfg", "S -> A ; A/B -> 'a'", "a", &[]),
    ("fcfg", "S -> A/B ; A/?x -> 'a' C/?x ; C/B -> ; C/D ->", "a", &["(S (A/B a (C/B)))"]),
    ("fcfg", "S[X=?x] -> A[X=?x]/B ; A[X=C[]]/B -> 'a'", "a", &["(S[X=C[]] (A[X=C[]]/B a))"]),
    ("fcfg", "S -> A[+F, G=x, H=1] ; A[F=1, G='x'] -> 'a' ; A[H='1'] -> 'a'", "a", &["(S (A[F=1, G=x] a))"]),
    ("fcfg", "S -> A[X=[P=1], Y=[P=2]] ; A[X=(1)[], Y->(1)] -> 'a' ; A[X=[], Y=[]] -> 'a'", "a", &["(S (A[X=[], Y=[]] a))"]),
    ("fcfg", "S -> A[X=[X=[P=1]]] ; (1)A[X->(1), P=1] -> 'a' ; (1)A[X->(1), P=2] -> 'a'", "a", &["(S ((1)A[P=1, X->(1)] a))"]),
    ("fcfg", "S[X=?x] -> A[X=?x] B[X=?x] ; A[X=[P=1]] -> 'a' ; B[X=[Q=2]] -> 'b'", "a b", &["(S[X=[P=1, Q=2]] (A[X=[P=1]] a) (B[X=[Q=2]] b))"]),
    ("fcfg", "S[X=?x] -> A[L=[1, ?x]] ; A[L=[1, 3sg]] -> 'a' ; A[L=[1]] -> 'a'", "a", &["(S[X='3sg'] (A[L=[1, '3sg']] a))"]),
    ("fcfg", "S -> A[X={b, a}] | A[X=(?x, b)] ; A[X={a, b}] -> 'a' ; A[X=(a, b)] -> 'a'", "a", &["(S (A[X={a, b}] a))"]),
    ("fcfg", r"S -> A[X=<\y.owl(y)>] ; A[X=<\x.owl(x)>] -> 'a' ; A[X=<\x.owl(y)>] -> 'a'", "a", &[r"(S (A[X=<\x.owl(x)>] a))"]),
    ("fcfg", "%start S ; S[N=?n] -> A[N=?n] ; S[N=sg] -> A[N=sg] ; A[N=sg] -> 'a'", "a", &["(S[N=sg] (A[N=sg] a))"]),
    ("fcfg", "X[BAR=2] -> X[BAR=1] ; X[BAR=1] -> X[BAR=0] ; X[BAR=0] -> 'a'", "a", &["(X[BAR=2] (X[BAR=1] (X[BAR=0] a)))"]),
    ("fcfg", "%start S ; S -> 'both' ?c[+W] ?c[+W] ; A[+W] -> 'a' ; B[+W] -> 'a' | 'b'", "both a b", &["(S both (B[+W] a) (B[+W] b))"]),
    ("pl", "s --> n(N), v(N). n(one) --> [owl]. v(_) --> [slept].", "owl slept", &["(s (n(one) owl) (v(one) slept))"]),
    ("pl", "s --> n(one). n(one) --> [a]. n(_) --> [a].", "a", &["(s (n(one) a))"]),
    ("pl", "s(X) --> a(X). s(one) --> a(_). a(one) --> [a].", "a", &["(s(one) (a(one) a))"]),
    ("pl", "s --> ([a] ; [] ; [a]), ([1] | b). b --> [1].", "a 1", &["(s a 1)", "(s a (b 1))"]),
    ("pl", "s --> \"a\", b. b --> \"b\".", "ab", &["(s a (b b))"]),
    ("pl", ":- dynamic n//0. :- assertz(n([b|S], S)). s --> n, [c]. n --> [a].", "b c", &["(s b c)"]),
    ("pl", "s --> [N], { N > 1, integer(N) }, t. t --> [] ; [a].", "2 a", &["(s 2 (t a))"]),
    ("pl", "s :- gap -: t. t :- #a, n. n :- assumed(gap). n :- #b.", "a", &["(s (t a (n)))"]),
];

#[rustfmt::skip]
const MEANINGS: &[Case] = &[
    ("cfg", "S -> 'a'", "a", &["S"]),
    ("fcfg", "S -> 'a'", "a", &["S[]"]),
    ("fcfg", r#"S[N=sg, -Q, T="it's", V=?v, Z=None]/NP -> 'a'"#, "a", &[r#"S[N='sg', -Q, T="it's", V=?v, Z=None]/NP[]"#]),
    ("fcfg", r"%start S ; S[SEM=<?f(?x)>] -> F[SEM=?f] X[SEM=?x] ; F[SEM=<\P.all x.P(x)>] -> 'f' ; X[SEM=<\y.exists x.see(y,x)>] -> 'x'", "f x", &["all x.exists z1.see(x,z1)"]),
    ("fcfg", r"%start S ; S[SEM=<app(?f,?x)>] -> F[SEM=?f] X[SEM=?x] ; F[SEM=<\x y.(x != y & (p | q or r) implies -P(x))>] -> 'f' ; X[SEM=<ida>] -> 'x' ; X[SEM=<omar>] -> 'x'", "f x",
        &[r"\y.((-(ida = y) & (p | q | r)) -> -P(ida))", r"\y.((-(omar = y) & (p | q | r)) -> -P(omar))"]),
    ("fcfg", r"%start S ; S[SEM=<?f(?x)>] -> F[SEM=?f] X[SEM=?x] ; F[SEM=<\P.(DRS([x],[owl(x)])+P(x))>] -> 'f' ; X[SEM=<\y.([x],[PRO(x), see(y,x)])>] -> 'x'", "f x", &["([x,z1],[owl(x), PRO(z1), see(x,z1)])"]),
    ("fcfg", "S[SEM=<DRS([],[([x],[owl(x)]) + ([e],[]) -> ([],[hoot(e,x)])])>] -> 'a'", "a", &["([],[(([e,x],[owl(x)]) -> ([],[hoot(e,x)]))])"]),
    ("fcfg", "%start S ; S[SEM=(?a + ON + ?b)] -> A[SEM=?a] A[SEM=?b] ; A[SEM=(x, 'y z')] -> 'a' ; A[SEM=(/)] -> 'b'", "a b", &["(x, y z, ON)"]),
    ("fcfg", "%start S ; S[SEM={?a + ?b}] -> A[SEM=?a] A[SEM=?b] ; A[SEM={y, x}] -> 'a'", "a a", &["{x, y}"]),
    ("fcfg", "%start S ; S[SEM=(?a, ?b)] -> A[SEM=?a] A[SEM=?b] ; A[SEM=<see(@x,@x)>] -> 'a'", "a a", &["(see(z1,z1), see(z2,z2))"]),
    ("pl", "s(A+B, [{A}|T], T, \"x\", -1, - 1, (-), 'A b') --> n(A), n(B). n(f(_)) --> [a].", "a a", &["s(f(_A)+f(_B),[{f(_A)}|_C],_C,\"x\",-1,- 1,-,'A b')"]),
];

/// Depth-first search does not end on these, and deepening and breadth-first search only find them.
#[rustfmt::skip]
const LEFT_RECURSIVE: &[Case] = &[
    ("pl", "u --> u, [too]. u --> [tea].", "tea too", &["(u (u tea) too)"]),
    ("pl", "u(M) --> u(N), [too], { M is N + 1 }. u(0) --> [tea].", "tea too", &["(u(1) (u(0) tea) too)"]),
    ("pl", "u :- u, #too, assumed(cup). u :- #tea, assumel(cup).", "tea too", &["(u (u tea) too)"]),
    ("cfg", "N -> N N | 'a'", "a a a", &["(N (N (N a) (N a)) (N a))", "(N (N a) (N (N a) (N a)))"]),
    ("cfg", "U -> E U 'b' | 'a' ; E ->", "a b", &["(U (E) (U a) b)"]),
    ("fcfg", "%start V[L=end] ; V[L=?r] -> V[L=[H=?h, T=?r]] ?h ; V[L=[H=N, T=end]] -> 'v' ; N -> 'n'", "v n", &["(V[L=end] (V[L=[H=N, T=end]] v) (N n))"]),
];

fn check(cases: &[Case], show: fn(&hornbook_grammar::Reading) -> String) {
    for &(ending, rules, sentence, expected) in cases {
        for strategy in STRATEGIES {
            let parse = parse(&load(ending, rules, strategy), sentence, 10);
            let found = sorted(parse.readings.iter().map(show));
            assert_eq!(
                found,
                sorted(expected),
                "{strategy}: {rules}\n{:?}",
                parse.failure
            );
            assert_eq!(
                count(&parse),
                expected.len().to_string(),
                "{strategy}: {rules}"
            );
        }
    }
}

fn sorted(texts: impl IntoIterator<Item = impl ToString>) -> Vec<String> {
    let mut texts = Vec::from_iter(texts.into_iter().map(|text| text.to_string()));
    texts.sort();
    texts
}

#[test]
fn trees() {
    check(TREES, tree);
}

#[test]
fn meanings() {
    check(MEANINGS, |reading| reading.meaning.clone());
}

#[test]
fn left_recursion() {
    for &(ending, rules, sentence, expected) in LEFT_RECURSIVE {
        for strategy in STRATEGIES {
            let mut parser = Parser::new(
                &load(ending, rules, strategy),
                Limits::default().steps(5000),
            );
            let parse = parser.parse(sentence, Wanted::Readings(10));
            let ends = matches!(strategy, Strategy::Auto | Strategy::Chart);
            let status = if ends { Status::Parsed } else { Status::Limit };
            assert_eq!(parse.status(), status, "{strategy}: {rules}");
            if strategy != Strategy::DepthFirst {
                let found = sorted(parse.readings.iter().map(tree));
                assert_eq!(found, sorted(expected), "{strategy}: {rules}");
            }
        }
    }
}

#[test]
fn a_text_is_read_with_an_nltk_grammar() {
    for strategy in STRATEGIES {
        let discourse = Discourse::new(&load("fcfg", OWLS, strategy), Limits::default());
        let reports = discourse.read_text("Owls hoot. Owl hootz. Owl\nslept!");
        let statuses = Vec::from_iter(reports.iter().map(|report| report.status()));
        assert_eq!(statuses, [Status::Parsed, Status::NoParse, Status::Parsed]);
    }
}

#[test]
fn a_reading_names_the_places_of_its_rules() {
    for strategy in STRATEGIES {
        let grammar = load("cfg", "S -> A ; A -> 'a' | 'b'", strategy);
        let used = &parse(&grammar, "b", 1).readings[0].rules;
        assert_eq!(sorted(used), ["test.cfg:1:1", "test.cfg:2:12"]);
        assert_eq!(used[1], grammar.rules()[2]);
    }
}
