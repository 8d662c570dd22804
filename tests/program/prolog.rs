//! `query` and `repl`.

use std::io::Read;

use serde_json::Value;

use crate::{Folder, OWLS};

fn folder() -> Folder {
    Folder::with(&[("n.pl", "n(1). n(2). n(3)."), ("m.pl", "m(4).")])
}

#[test]
fn queries() {
    let cases: [(&[&str], i32, &str); _] = [
        (&["n(X)"], 0, "X = 1\nX = 2\nX = 3\n"),
        (&["n(X).", "--max", "2"], 0, "X = 1\nX = 2\n"),
        (&["n(X), !. % the first. Only."], 0, "X = 1\n"),
        (&["n(1)"], 0, "true\n"),
        (&["n(4)"], 1, "false\n"),
        (&["X = f(Y, _, _Z), W = Y"], 0, "X = f(Y,_A,_Z), W = Y\n"),
        (&["X = (a :- b)"], 0, "X = (a:-b)\n"),
        (&["n(X), X > 1", "--template", "X-'A'"], 0, "2-'A'\n3-'A'\n"),
        (&["n(4)", "--template", "yes"], 1, ""),
        (&["write(hi)", "--template", "yes"], 0, "hiyes\n"),
        (&["write(hi)"], 0, "hi\ntrue\n"),
        (
            &["write(hi), X = 1", "--format", "json"],
            0,
            "{\"bindings\":{\"X\":\"1\"}}\n",
        ),
        (&["n(X), X < 2 + 0 * (1 // (2 - X))"], 2, "X = 1\n"),
        (&["halt(7)"], 7, ""),
        (&["repeat, fail", "--max-steps", "1000"], 3, ""),
        (&["repeat, fail", "--timeout", "0.05"], 3, ""),
    ];
    for (arguments, code, output) in cases {
        let run = folder().run(&[&["query", "n.pl", "--goal"], arguments].concat(), "");
        assert_eq!(
            (run.code, run.output.as_str()),
            (code, output),
            "{arguments:?}: {run:#?}"
        );
    }
}

#[test]
fn piped_sessions() {
    let cases = [
        ("n(X).\n;\n;\n;\n", 0, "X = 1 ;\nX = 2 ;\nX = 3.\n"),
        ("n(X).\nn(4).\n", 0, "X = 1.\nfalse.\n"),
        (
            "X = 1, % so far.\n  Y = '%'. % done\ntrue",
            0,
            "X = 1,\nY = '%'.\ntrue.\n",
        ),
        ("n(.\nnope.\nn(1).\n", 0, "true.\n"),
        ("assertz(k(1)).\nk(X).\n", 0, "true.\nX = 1.\n"),
        ("consult(m).\nm(X).\n", 0, "true.\nX = 4.\n"),
        ("halt(4).\nn(1).\n", 4, ""),
    ];
    for (input, code, output) in cases {
        let run = folder().run(&["repl", "n.pl"], input);
        assert_eq!(
            (run.code, run.output.as_str()),
            (code, output),
            "{input}: {run:#?}"
        );
    }
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    let folder = folder();
    for goal in ["repeat", "repeat, writeln(again), fail"] {
        let mut child = folder.command(&["query", "--goal", goal]).spawn().unwrap();
        child
            .stdout
            .take()
            .unwrap()
            .read_exact(&mut [0; 4])
            .unwrap();
        let ended = child.wait_with_output().unwrap();
        assert_eq!((ended.status.code(), ended.stderr), (Some(0), vec![]));
    }
}

#[test]
#[ignore = "needs ../shared"]
fn assumption_cases() {
    let path = concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/../shared/cases/assumptions.jsonl"
    );
    let cases = std::fs::read_to_string(path).unwrap();
    let mut wrong = Vec::new();
    for line in cases.lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let field = |name| case[name].as_str().unwrap();
        let arguments = [
            "query",
            "p.pl",
            "--goal",
            field("query"),
            "--template",
            field("template"),
        ];
        let run = Folder::with(&[("p.pl", field("program"))]).run(&arguments, "");
        let answers = Value::from_iter(run.output.lines());
        if answers != case["answers"] || run.code != i32::from(run.output.is_empty()) {
            wrong.push(format!(
                "{}: expected {}, got {run:?}",
                field("name"),
                case["answers"]
            ));
        }
    }
    assert!(
        !cases.is_empty() && wrong.is_empty(),
        "{}",
        wrong.join("\n")
    );
}

#[test]
fn waiting_goals_are_shown_with_the_bindings() {
    let folder = Folder::with(&[("owls.pl", OWLS)]);
    let run = folder.run(&["query", "--goal", "dif(X, a), Y = f(X)"], "");
    assert_eq!(run.output, "Y = f(X), dif(X,a)\n");
    let run = folder.run(
        &["query", "--goal", "freeze(X, nl)", "--format", "json"],
        "",
    );
    assert_eq!(run.objects()[0]["constraints"][0], "freeze(X,nl)");
}

#[test]
fn a_failed_search_has_a_finite_tree_in_which_text_stays_text() {
    let folder = Folder::with(&[("owls.pl", OWLS)]);
    let goal = "sentence(_, [giraffes, dreams], [])";
    let run = folder.run(&["query", "giraffes", "--goal", goal, "--search-tree"], "");
    assert_eq!((run.code, run.output.matches('✗').count()), (1, 3));
    assert!(
        run.output
            .contains("verb(plural,intransitive,_A,[dreams],[])")
    );
    let goal = r#"np("a\"&", _, _)"#;
    let run = folder.run(
        &["query", "owls.pl", "--goal", goal, "--search-tree", "dot"],
        "",
    );
    assert!(
        run.output
            .contains(r#"n0 [label="np(\"a\\\"&amp;\",_A,_B)"];"#),
        "{run:?}"
    );
}

#[test]
fn completions_and_the_manual_cover_the_commands_and_their_options() {
    let folder = Folder::with(&[("owls.pl", OWLS)]);
    let script = folder.run(&["completions", "bash"], "").output;
    assert!(script.contains("import-wordnet") && script.contains("--max-steps"));
    let page = folder.run(&["manual"], "").output;
    assert!(page.contains(".SH \"HORNBOOK LEXICON GLB\"") && page.contains("max\\-steps"));
}
