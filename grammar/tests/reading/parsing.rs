//! Sentences on their own.

use hornbook_grammar::{Count, Failure, Parser, Status, Wanted};

use crate::{grammar, limits, parse, trees};

#[test]
fn readings() {
    // The rules, a sentence, and its trees.
    let cases: &[(&str, &str, &[&str])] = &[
        (
            "s --> n, [hoot]. n --> [owls].",
            "Owls hoot.",
            &["(s (n owls) hoot)"],
        ),
        (
            "s :- n, #hoot. n :- #owls.",
            "Owls hoot!",
            &["(s (n owls) hoot)"],
        ),
        ("s --> [a].", "a a", &[]),
        ("s :- #a.", "a a", &[]),
        ("s --> d, [a]. d --> [].", "a", &["(s (d) a)"]),
        ("s --> [a]. s --> [a].", "a", &["(s a)"]),
        (
            "s --> n(_). n(one) --> [a]. n(many) --> [a].",
            "a",
            &["(s (n a))"; 2],
        ),
        ("s(1) --> [a]. s(2) --> [a].", "a", &["(s a)"; 2]),
        (
            ":- hide_rules(h//0). s --> h, [c]. h --> [a], b. b --> [b].",
            "a b c",
            &["(s a (b b) c)"],
        ),
        ("s --> [a], ([] ; ['?']).", "a?", &["(s a ?)"]),
        ("s --> [a]. s --> [b, '.'].", "a.", &["(s a)"]),
        ("s --> [a, '.'].", "a", &[]),
        ("s --> [1, +, 2.5].", "1 + 2.5", &["(s 1 + 2.5)"]),
        ("s --> [N], { integer(N) }.", "42.", &["(s 42)"]),
        ("s --> [A], { atom_number(A, N), N >= 0 }.", "0", &["(s 0)"]),
        (r#"s --> "a ", b. b --> "B"."#, "a B.", &["(s a ␣ (b B))"]),
        (
            r#"s --> [W], { atom(W) }. suffix --> "s"."#,
            "owls",
            &["(s owls)"],
        ),
        (
            "s --> n(_, _). n(X, X) --> [a]. n(_, _) --> [a].",
            "a",
            &["(s (n a))"; 2],
        ),
        (
            "s :- v, answer(yes). v :- v, #b. v :- #a, word_position(_).",
            "a b",
            &["(s (v (v a) b))"],
        ),
        (r#"s --> ["owl"]."#, "Owl", &["(s owl)"]),
        (
            ":- extra_words(w). w(W) :- atom_concat(o, wl, W). s --> [_].",
            "Owl",
            &["(s owl)"],
        ),
    ];
    for &(rules, sentence, expected) in cases {
        let parse = parse(&grammar(rules), sentence);
        assert_eq!(trees(&parse), expected, "{rules}: {:?}", parse.failure);
        assert_eq!(parse.count, Some((expected.len() as u64).into()), "{rules}");
    }
}

#[test]
fn counts() {
    let three = "s(N) --> [a], { between(1, 3, N) }.";
    let then_loops = "s --> [a]. s --> { between(1, inf, N) }, [a], t(N).  t(_) --> [].";
    let one_then_loops = "s --> [a]. s --> { repeat, fail }.";
    // The rules and what is wanted, then the status, the count and how many readings are given.
    let cases = [
        (three, Wanted::Readings(2), (Status::Parsed, None, 2)),
        (three, Wanted::Readings(3), (Status::Parsed, Some(3), 3)),
        (three, Wanted::Count, (Status::Parsed, Some(3), 0)),
        (then_loops, Wanted::Readings(4), (Status::Parsed, None, 4)),
        (
            one_then_loops,
            Wanted::Readings(1),
            (Status::Parsed, None, 1),
        ),
        (
            one_then_loops,
            Wanted::Readings(2),
            (Status::Limit, None, 1),
        ),
        (
            "s --> s, [a].",
            Wanted::Count,
            (Status::NoParse, Some(0), 0),
        ),
        (
            "s --> { throw(oops) }.",
            Wanted::Count,
            (Status::Error, None, 0),
        ),
        (
            "s --> [a], { refuse(no) }.",
            Wanted::Count,
            (Status::NoParse, Some(0), 0),
        ),
    ];
    for (rules, wanted, expected) in cases {
        let parse = Parser::new(&grammar(rules), limits()).parse("a", wanted);
        let count = parse.count.as_ref().and_then(Count::to_u64);
        let found = (parse.status(), count, parse.readings.len());
        assert_eq!(found, expected, "{rules} with {wanted:?}");
    }
}

#[test]
fn each_sentence_starts_from_the_loaded_state() {
    let rules = ":- dynamic seen/0. s --> [a], { \\+ seen, assertz(seen) }.";
    let mut parser = Parser::new(&grammar(rules), limits());
    let statuses = ["a", "a"].map(|text| parser.parse(text, Wanted::Count).status());
    assert_eq!(statuses, [Status::Parsed; 2]);
}

#[test]
fn an_unknown_word_gets_suggestions() {
    let grammar = grammar("s --> [owl], hooty. hooty --> [hoots].");
    let Some(Failure::NoParse(unknown)) = parse(&grammar, "Owl hootz.").failure else {
        panic!("expected no parse");
    };
    let messages: Vec<_> = unknown.iter().map(ToString::to_string).collect();
    assert_eq!(
        messages,
        ["word 2, `hootz`, is unknown; did you mean `hoots`?"]
    );
}

#[test]
fn a_deep_tree_needs_no_deep_stack() {
    let words = 20_000;
    let parse = parse(&grammar("s --> [a], s. s --> []."), &"a ".repeat(words));
    let tree = parse.readings[0].tree.as_ref().unwrap();
    assert_eq!(tree.to_string().matches("(s").count(), words + 1);
    assert_eq!(tree.draw(80).len(), 2 * words + 1);
}
