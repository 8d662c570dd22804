//! Cutting text into sentences and words.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::{grammar, parse};

#[test]
fn words() {
    // The grammar's terminals, a sentence, and its tokens between spaces.
    let cases = [
        ("owls, hoot", "Owls hoot.", "owls hoot"),
        ("owls, hoot", "OWLS HOOT?!", "owls hoot"),
        ("owls, hoot", "owls hoot ...", "owls hoot"),
        ("owls, hoot, '.'", "Owls hoot.", "owls hoot ."),
        ("owls, hoot, '.'", "Owls hoot!", "owls hoot"),
        ("owls, hoot", "Owls, Ida, hoot", "owls , Ida , hoot"),
        ("'Bill', bill", "Bill bill BILL", "Bill bill bill"),
        ("'Paris'", "PARIS paris", "Paris paris"),
        ("at, 'p.m.'", "at 5 p.m.", "at 5 p.m."),
        ("'p.m.'", "(P.M.), then", "( p.m. ) , then"),
        ("'1,000,000'", "1,000,000.", "1,000,000"),
        ("'ice-cream'", "ice-cream, ice-age", "ice-cream , ice - age"),
        ("'c++'", "C++!", "c++"),
        (r"ida, '\'s'", "Ida's Omar’s 's", "ida 's Omar 's 's"),
        (r"does, 'n\'t', '\'t'", "doesn't", "does n't"),
        (r"'l\'', eau", "L'eau", "l' eau"),
        (r"owl, '\'', s", "owl's", "owl ' s"),
        ("owl", "owl's", "owl's"),
        ("'o’clock'", "o'clock", "o’clock"),
        ("café", "Cafe\u{301}\u{a0}caf\u{ad}é", "café café"),
        ("ёж", "Ёж。", "ёж"),
    ];
    for (terminals, sentence, expected) in cases {
        let grammar = grammar(&format!("s --> [{terminals}], !."));
        assert_eq!(parse(&grammar, sentence).tokens.join(" "), expected);
    }
}

#[test]
fn a_capital_in_a_message_does_not_stop_folding() {
    let grammar = grammar(r#"s --> [the, end], { format("The end.~n") }."#);
    assert_eq!(parse(&grammar, "The end.").tokens, ["the", "end"]);
}

#[test]
fn sentences() {
    let grammar = grammar(
        "s --> np, [hoot], time.  s --> np, [see], np.  s --> [who, hoots].
         np --> [owls] ; [larks] ; ['Ida'] ; ['mr.', owl].
         time --> [] ; [at, five, 'p.m.'], ([] ; [today]).",
    );
    // A text, and its sentences between bars.
    let cases = [
        ("", ""),
        (
            "Owls hoot. Larks hoot!  Who hoots?",
            "Owls hoot.|Larks hoot!|Who hoots?",
        ),
        (
            "owls hoot. larks hoot. who hoots?",
            "owls hoot.|larks hoot.|who hoots?",
        ),
        (
            "Owls hoot . Larks hoot . . .",
            "Owls hoot .|Larks hoot . . .",
        ),
        ("“Owls hoot.”\u{a0}Larks hoot.", "“Owls hoot.”|Larks hoot."),
        (
            "Owls hoot!Larks hoot。Who hoots",
            "Owls hoot!|Larks hoot。|Who hoots",
        ),
        (
            "Owls see Mr. Owl. Larks hoot.",
            "Owls see Mr. Owl.|Larks hoot.",
        ),
        ("Owls see (Mr. Owl).", "Owls see (Mr. Owl)."),
        (
            "Owls hoot at five p.m. today.",
            "Owls hoot at five p.m. today.",
        ),
        (
            "Owls hoot at five p.m. Larks hoot.",
            "Owls hoot at five p.m.|Larks hoot.",
        ),
        (
            "Birds, e.g. owls, weigh 1.5 kg.",
            "Birds, e.g. owls, weigh 1.5 kg.",
        ),
        ("Owls see\nIda. Larks\r\nhoot.", "Owls see Ida.|Larks hoot."),
        ("Bats dislike\nIda.", "Bats dislike Ida."),
        ("Who\nhoots?", "Who hoots?"),
        (
            "Owls hoot\nLarks hoot\nWho hoots?",
            "Owls hoot|Larks hoot|Who hoots?",
        ),
        (
            "owls hoot\nbats fly\nlarks hoot",
            "owls hoot|bats fly|larks hoot",
        ),
        ("Owls hoot\nLarks hoot.", "Owls hoot|Larks hoot."),
        ("A Title\nOwls hoot.", "A Title|Owls hoot."),
        ("Owls\n \nhoot.", "Owls|hoot."),
    ];
    for (text, expected) in cases {
        assert_eq!(grammar.sentences(text).join("|"), expected);
    }
}

#[test]
fn no_text_is_lost_between_sentences() {
    let grammar = grammar(r"s --> [a, 'a.', '\'a', '\'', '.'].");
    let config = ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    };
    proptest!(config, |(text in "[aAİß1.?'’\"(。…\u{301}\u{1b} \n]{0,40}")| {
        let sentences = grammar.sentences(&text);
        prop_assert_eq!(sentences.concat().replace(' ', ""), text.replace([' ', '\n'], ""));
        for sentence in sentences {
            prop_assert!(parse(&grammar, &sentence).tokens.iter().all(|token| !token.is_empty()));
        }
    });
}
