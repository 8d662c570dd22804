use serde_json::json;

use crate::Folder;

const OWL: &str = "\
S -> N[NUM=?n] V[NUM=?n]
N[NUM=sg] -> 'owl'
N[NUM=pl] -> 'owls'
V[NUM=sg] -> 'hoots'
V[NUM=pl] -> 'hoot'
";

const COINS: &str = "\
s :- #earn, #a, #coin, assumel(coin).
s :- #spend, #a, #coin, assumed(coin).
";

#[test]
fn why_gives_the_fields_that_scripts_rely_on() {
    let folder = Folder::with(&[("owl.fcfg", OWL)]);
    let run = folder.run(&["why", "owl.fcfg", "owls hoots", "--format", "json"], "");
    let expected = json!({
        "input": "owls hoots", "status": "no-parse", "unknown_words": [], "stuck_at": 2,
        "expected": ["hoot"],
        "clashes": [{"file": "owl.fcfg", "line": 1, "feature": "NUM", "values": ["pl", "sg"]}],
        "fragments": ["(N owls)", "(V hoots)"], "repairs": ["owl hoots", "owls hoot"],
    });
    for (field, value) in expected.as_object().unwrap() {
        assert_eq!(&run.objects()[0][field], value, "{field}");
    }
    assert_eq!(run.code, 0);
    let run = folder.run(&["why", "owl.fcfg", "--format", "json"], "owls hoot\n");
    assert_eq!((run.code, run.column("status")), (0, json!(["parsed"])));
}

#[test]
fn the_manual_shows_what_is_printed() {
    let manual = include_str!("../../docs/explaining.md");
    let folder = Folder::with(&[("owl.fcfg", OWL), ("coins.pl", COINS)]);
    let why = folder.run(&["why", "owl.fcfg", "owls hoots"], "");
    assert!(
        why.output.contains("help") && manual.contains(&why.output),
        "{why:#?}"
    );
    let read = folder.run(
        &["read", "coins.pl"],
        "Earn a coin. Spend a coin. Spend a coin.",
    );
    let last = &read.output[read.output.find("3. ").unwrap()..];
    assert!(manual.contains(last.trim_end()), "{last}");
}

#[test]
fn parse_and_test_print_the_short_form() {
    let folder = Folder::with(&[("owl.fcfg", OWL), ("corpus.txt", "owls hoots\n")]);
    for arguments in [
        ["parse", "owl.fcfg", "owls hoots"],
        ["test", "owl.fcfg", "corpus.txt"],
    ] {
        let run = folder.run(&arguments, "");
        assert!(
            run.output
                .contains("owl.fcfg:1: `NUM` is `pl` against `sg`"),
            "{run:#?}"
        );
    }
}

#[test]
fn why_takes_a_sentence_after_a_text() {
    let folder = Folder::with(&[("coins.pl", COINS), ("text", "Earn a coin. Spend a coin.")]);
    let arguments = [
        "why",
        "coins.pl",
        "Spend a coin.",
        "--after",
        "text",
        "--format=json",
    ];
    let assumption = &folder.run(&arguments, "").objects()[0]["assumptions"][0];
    assert_eq!(
        (&assumption["status"], &assumption["spent_by"]),
        (&json!("spent"), &json!(2))
    );
}

#[test]
fn why_never_calls_a_limit_no_parse() {
    let folder = Folder::with(&[("loop.pl", "s --> {loop}. loop :- loop.")]);
    let run = folder.run(
        &["why", "loop.pl", "a", "--max-steps=1000", "--format=json"],
        "",
    );
    assert_eq!((run.code, run.column("status")), (3, json!(["limit"])));
}

#[test]
fn check_exits_by_the_worst_finding() {
    let folder = Folder::with(&[
        ("clean.fcfg", OWL),
        ("warning.cfg", "S -> 'go' O\nO -> 'on' | ''"),
        (
            "error.pl",
            "s --> np(_), vp.\nnp(a) --> [a].\nvp(b) --> [b].",
        ),
        ("plain.pl", "main :- helper(1)."),
        ("broken.pl", "s --> ("),
    ]);
    let cases = [
        ("clean.fcfg", 0, json!([])),
        ("warning.cfg", 0, json!(["loading"])),
        ("error.pl", 1, json!(["wrong-arity", "unreachable"])),
        ("plain.pl", 1, json!(["undefined"])),
        ("broken.pl", 2, json!(["loading"])),
    ];
    for (name, code, lints) in cases {
        let run = folder.run(&["check", name, "--format=json"], "");
        assert_eq!((run.code, run.column("lint")), (code, lints), "{name}");
    }
    assert_eq!(
        folder.run(&["check", "warning.cfg", "--strict"], "").code,
        1
    );
    let text = folder.run(&["check", "error.pl"], "").output;
    assert!(
        text.contains("--> error.pl:1:14") && text.ends_with("1 error, 1 warning\n"),
        "{text}"
    );
}
