//! `hornbook generate`

use std::collections::HashSet;
use std::io::{BufRead, BufReader};

use crate::{Folder, Run};

const FILES: &[(&str, &str)] = &[
    (
        "owl.fcfg",
        "S -> N[C=?c] V[C=?c]\nN[C=one] -> 'owl'\nN[C=many] -> 'owls'\nV[C=one] -> 'hoots'\nV[C=many] -> 'hoot'",
    ),
    (
        "owl.cfg",
        "S -> N V\nN -> 'owl' | 'owls'\nV -> 'hoots' | 'hoot'",
    ),
    ("old.cfg", "A -> 'very' A | 'old'"),
    ("tin.cfg", "N -> N N | 'tin'"),
    ("coin.pcfg", "S -> 'heads' [0.9] | 'tails' [0.1]"),
    ("loop.cfg", "S -> 'a' T\nT -> T 'b'"),
    ("clash.fcfg", "S -> N[C=one]\nN[C=many] -> 'owls'"),
    (
        "grow.fcfg",
        "%start A\nA[N=[S=?n]] -> A[N=?n]\nA[N=0] -> 'a'",
    ),
    (
        "sem.fcfg",
        "%start S\nS[SEM=<?n(?v)>] -> NP[SEM=?n] VP[SEM=?v]\nNP[SEM=<\\P.P(ida)>] -> 'Ida'\n\
      NP[SEM=<\\P.all x.(owl(x) -> P(x))>] -> 'every' 'owl'\nVP[SEM=<\\x.hoot(x)>] -> 'hoots'\n\
      VP[SEM=<\\x.nap(x)>] -> 'naps'\nVP[SEM=<\\x.(?a(x) & ?b(x))>] -> VP[SEM=?a] 'and' VP[SEM=?b]",
    ),
    ("tea.pl", "u(more(X)) --> u(X), [too].  u(tea) --> [tea]."),
    (
        "um.pl",
        "ws --> [].  ws --> gap, ws, {true}.  gap --> [].  gap --> [um].",
    ),
    (
        "sum.pl",
        "e(V) --> e(A), [plus], t(B), {V is A + B}.  e(V) --> t(V).\n\
      t(1) --> [one], !.  t(2) --> [W], {memberchk(W, [two, deux])}.",
    ),
    (
        "cut.pl",
        "s(N) --> d, n(N).  d --> [the], !.  d --> [a].  n(N) --> [N], {N \\== dog, pet(N)}.\n\
      pet(cat).  pet(dog).",
    ),
    (
        "coins.pl",
        "s :- assumel(coin), assumel(coin), buy.\n\
      buy :- assumed(coin), #tea, ( true ; buy ).  buy :- #gold, refuse(\"too dear\").",
    ),
    ("dear.pl", "s --> [gold], {refuse(\"too dear\")}."),
    ("digits.pl", "n --> \"0\" | \"1\", b.  b --> \"0\" | \"1\"."),
    (
        "pets.horne",
        "((S (?n . ?rest) (?v ?n) ?end) < (PET ?n) (VP ?rest ?v ?end))\n\
      ((VP (naps . ?end) nap ?end) <)\n((PET Rex) <)\n((PET Tom) <)",
    ),
];

fn generate(arguments: &[&str]) -> Run {
    Folder::with(FILES).run(&[&["generate"], arguments].concat(), "")
}

#[test]
fn sentences_come_shortest_first_and_once() {
    let cases: &[(&[&str], &str)] = &[
        (&["owl.fcfg"], "owl hoots|owls hoot"),
        (&["old.cfg", "--max", "3"], "old|very old|very very old"),
        (&["tin.cfg", "--max-words", "3"], "tin|tin tin|tin tin tin"),
        (&["grow.fcfg"], "a"),
        (&["tea.pl", "--max", "2"], "tea|tea too"),
        (&["um.pl", "--max-words", "2"], "|um|um um"),
        (&["sum.pl", "--max", "4"], "one|deux|two|one plus one"),
        (&["cut.pl"], "the cat|a cat"),
        (&["coins.pl"], "tea|tea tea"),
        (&["digits.pl"], "0|10|11"),
        (&["pets.horne"], "Rex naps|Tom naps"),
        (&["owl.cfg", "--pattern", "_ hoot"], "owl hoot|owls hoot"),
        (&["cut.pl", "--pattern", "... a ..."], "a cat"),
        (&["tea.pl", "--meaning", "more(tea)"], "tea too"),
        (
            &["tea.pl", "--meaning", "u(more(more(_)))", "--max", "1"],
            "tea too too",
        ),
        (
            &["sum.pl", "--meaning", "4", "--pattern", "two _ _"],
            "two plus deux|two plus two",
        ),
        (
            &["sem.fcfg", "--meaning", "all y.(owl(y) -> nap(y))"],
            "every owl naps",
        ),
        (
            &["sem.fcfg", "--meaning", "hoot(ida) & _", "--max-words", "4"],
            "Ida hoots and hoots|Ida hoots and naps",
        ),
        (&["pets.horne", "--meaning", "(?what Tom)"], "Tom naps"),
        (&["tin.cfg", "--ambiguous", "--max", "1"], "tin tin tin"),
        (
            &["owl.fcfg", "--against", "owl.cfg"],
            "- owl hoot|- owls hoots",
        ),
        (
            &["owl.cfg", "--against", "owl.fcfg"],
            "+ owl hoot|+ owls hoots",
        ),
    ];
    let wrong = Vec::from_iter(cases.iter().filter_map(|&(arguments, expected)| {
        let run = generate(arguments);
        let is_right = run.code == 0 && run.output.lines().eq(expected.split('|'));
        (!is_right).then_some((arguments, run))
    }));
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn ambiguity_does_not_slow_a_listing() {
    let run = generate(&["tin.cfg", "--max", "40", "--max-steps", "1000000"]);
    assert_eq!((run.code, run.output.lines().count()), (0, 40), "{run:#?}");
}

#[test]
fn silence_has_a_reason() {
    let cases: &[(&[&str], i32, &str)] = &[
        (&["loop.cfg"], 1, "`T` never ends"),
        (&["loop.cfg", "--seed", "1"], 1, "`T` never ends"),
        (&["loop.cfg", "--cover"], 1, "`T` never ends"),
        (&["clash.fcfg"], 1, "features never all agree"),
        (
            &["clash.fcfg", "--seed", "1"],
            1,
            "features never all agree",
        ),
        (&["dear.pl"], 1, "refused: too dear"),
        (&["owl.cfg", "--max-words", "1"], 1, "at least 2 words"),
        (
            &["owl.cfg", "--pattern", "_ hootz"],
            1,
            "did you mean `hoots`",
        ),
        (&["owl.cfg", "--meaning", "hoot"], 2, "no meanings"),
        (&["tea.pl", "--meaning", "more("], 2, "error"),
        (
            &["old.cfg", "--ambiguous", "--max-steps", "5000"],
            3,
            "step limit",
        ),
    ];
    for &(arguments, code, reason) in cases {
        let run = generate(arguments);
        assert_eq!(
            (run.code, &*run.output),
            (code, ""),
            "{arguments:?} {run:#?}"
        );
        assert!(run.errors.contains(reason), "{arguments:?} {run:#?}");
    }
}

#[test]
fn whatever_is_drawn_parses_back_with_its_meaning() {
    let folder = Folder::with(FILES);
    let grammars = [
        "sem.fcfg",
        "tea.pl",
        "sum.pl",
        "pets.horne",
        "giraffes",
        "relatives",
        "stories",
    ];
    for (seed, grammar) in grammars.into_iter().enumerate() {
        let seed = seed.to_string();
        let arguments = ["generate", grammar, "--seed", &seed, "--max", "25"];
        let texts = folder.run(&arguments, "").output;
        let drawn = folder.run(&[&arguments[..], &["--format", "json"]].concat(), "");
        assert_eq!(
            drawn.column("text"),
            serde_json::Value::from_iter(texts.lines())
        );
        let parses = folder
            .run(&["parse", grammar, "--format", "json"], &texts)
            .objects();
        assert_eq!(parses.len(), 25, "{drawn:#?}");
        for (sentence, parse) in drawn.objects().iter().zip(parses) {
            assert_eq!(
                sentence["meaning"], parse["readings"][0]["meaning"],
                "{parse}"
            );
        }
        assert!(HashSet::<_>::from_iter(texts.lines()).len() > 1, "{texts}");
    }
}

#[test]
fn a_sentence_is_found_again_from_its_meaning() {
    for grammar in ["sem.fcfg", "tea.pl", "giraffes"] {
        let drawn = generate(&[
            grammar,
            "--seed",
            "3",
            "--max",
            "4",
            "--max-words",
            "6",
            "--format",
            "json",
        ]);
        assert_eq!(drawn.objects().len(), 4);
        for sentence in drawn.objects() {
            let meaning = sentence["meaning"].as_str().unwrap();
            let run = generate(&[grammar, "--meaning", meaning, "--max-words", "6"]);
            assert!(
                run.output.lines().any(|text| sentence["text"] == text),
                "{sentence} {run:#?}"
            );
        }
    }
}

#[test]
fn weights_are_the_chances() {
    let run = generate(&["coin.pcfg", "--seed", "5", "--max", "2000"]);
    let tails = run.output.lines().filter(|&line| line == "tails").count();
    assert!((150..250).contains(&tails), "{tails}");
}

#[test]
fn stories_have_pronouns_and_come_once() {
    let run = generate(&["stories", "--pattern", "ida _ . ...", "--max", "100"]);
    let stories = HashSet::<_>::from_iter(run.output.lines());
    assert_eq!(stories.len(), 100, "{run:#?}");
    assert!(stories.contains("ida walks . she sleeps"));
    assert!(!stories.contains("ida walks . he sleeps"));
}

#[test]
fn a_cover_is_a_corpus_that_uses_every_rule() {
    let folder = Folder::with(FILES);
    for grammar in ["sem.fcfg", "sum.pl", "giraffes", "relatives"] {
        let cover = folder.run(&["generate", grammar, "--cover"], "");
        assert_eq!((cover.code, &*cover.errors), (0, ""), "{grammar}");
        let test = folder.run(
            &["test", grammar, "-", "--lcov", "lcov.info"],
            &cover.output,
        );
        assert_eq!(test.code, 0, "{test:#?}");
        let lcov = std::fs::read_to_string(folder.0.path().join("lcov.info")).unwrap();
        let mut counts = lcov
            .lines()
            .filter(|line| line.starts_with("DA:"))
            .peekable();
        assert!(
            counts.peek().is_some() && counts.all(|line| !line.ends_with(",0")),
            "{lcov}"
        );
    }
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    let folder = Folder::with(FILES);
    let mut child = folder.command(&["generate", "old.cfg"]).spawn().unwrap();
    let first = BufReader::new(child.stdout.take().unwrap()).lines().next();
    assert_eq!(first.unwrap().unwrap(), "old");
    let ended = child.wait_with_output().unwrap();
    assert!(ended.status.success() && ended.stderr.is_empty());
}
