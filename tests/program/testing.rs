//! `hornbook test` without a baseline, and `hornbook new`.

use std::fs;
use std::io::{BufRead, BufReader};

use serde_json::json;

use crate::{Folder, OWLS};

#[test]
fn failures_are_explained_and_counted() {
    let corpus = "Owls hoot.\n*\n2: Owls hoot.\n* Hoot.\nOwls hootz.\n";
    let folder = Folder::with(&[("owls.pl", OWLS), ("corpus.txt", corpus)]);
    let run = folder.run(&["test", "owls.pl"], "");
    assert!(
        run.code == 2 && run.errors.contains("corpus.txt:2:"),
        "{run:#?}"
    );
    for part in [
        "corpus.txt:3",
        "expected 2 readings, got 1",
        "did you mean `hoot`",
        "66.7%",
    ] {
        assert!(run.output.contains(part), "{part}: {run:#?}");
    }
    let run = folder.run(
        &["test", "owls.pl", "-", "--format", "json"],
        corpus.replace("*\n", ""),
    );
    assert_eq!(
        run.column("status"),
        json!(["passed", "failed", "passed", "failed", null])
    );
    let totals = json!({"total": 4, "passed": 2, "failed": 2, "skipped": 0});
    assert_eq!((run.code, &run.objects()[4]), (1, &totals));
}

#[test]
fn nothing_to_test_is_never_a_pass() {
    let folder = Folder::with(&[("owls.pl", OWLS), ("empty.txt", "# soon\n")]);
    for arguments in [
        &["test"][..],
        &["test", "owls.pl"],
        &["test", "owls.pl", "empty.txt"],
        &["test", "owls.pl", "absent"],
    ] {
        assert_eq!(folder.run(arguments, "").code, 2, "{arguments:?}");
    }
}

#[test]
fn a_starred_sentence_that_loops_has_not_been_rejected() {
    let folder = Folder::with(&[("loop.pl", "s --> [a], {repeat, fail}.  s --> [b].")]);
    let run = folder.run(
        &[
            "test",
            "loop.pl",
            "-",
            "--max-steps",
            "9999",
            "--format",
            "json",
        ],
        "* a\nb",
    );
    assert_eq!(
        (run.code, run.column("status")),
        (3, json!(["failed", "passed", null]))
    );
}

#[test]
fn jobs_and_shards_give_the_results_of_one_run() {
    let line = |number: usize| format!("owls hoot{}\n", " hoot".repeat(number % 3));
    let corpus = String::from_iter((0..2000).map(line));
    let folder = Folder::with(&[("owls.pl", OWLS), ("corpus.txt", &corpus)]);
    let run = |more: &[&str]| folder.run(&[&["test", "--format", "json"], more].concat(), "");
    let whole = run(&["owls.pl", "--jobs", "1"]).output;
    assert_eq!(whole.lines().count(), 2001);
    assert!(run(&["owls.pl", "--jobs", "3"]).output == whole);
    for (name, shard) in [("a", "1/3"), ("b", "2/3"), ("c", "3/3")] {
        let output = run(&["owls.pl", "--shard", shard]).output;
        fs::write(folder.0.path().join(name), &output).unwrap();
        fs::write(
            folder.0.path().join("cut"),
            &output[..output.rfind("{\"total").unwrap()],
        )
        .unwrap();
    }
    let merged = run(&["--merge", "c", "a", "b"]);
    assert!(
        merged.code == 1 && merged.output == whole,
        "{}",
        merged.errors
    );
    for files in [&["a", "b"][..], &["a", "b", "b"], &["a", "b", "cut"]] {
        assert_eq!(run(&[&["--merge"], files].concat()).code, 2, "{files:?}");
    }
}

#[test]
fn coverage_names_unused_rules_and_words_of_every_kind() {
    let rules = ":- load_lexicon('words.ron').\ns --> n, v.\nn --> [W], {word_form(W, _, [], _)}.\nn --> [we].\nv --> [W], {verb(W, plural)}.\nverb(hoot, plural).  verb(fly, plural).";
    let words = r#"(version: 1, categories: {"noun": (forms: {"one": (), "many": (endings: {"": "s"})})},
        words: [(category: "noun", lemmas: ["owl", "lark"])])"#;
    let folder = Folder::with(&[
        ("g.pl", rules),
        ("words.ron", words),
        ("corpus.txt", "owls hoot\n* larks"),
    ]);
    let run = folder.run(
        &[
            "test",
            "g.pl",
            "--coverage",
            "--lcov",
            "out",
            "--format",
            "json",
        ],
        "",
    );
    let unused = json!([{"file": "g.pl", "line": 4, "text": "n --> [we]."}]);
    assert_eq!(run.objects()[2]["coverage"]["unused_rules"], unused);
    assert_eq!(
        run.objects()[2]["coverage"]["unused_words"],
        json!(["fly", "lark", "we"])
    );
    let lcov = fs::read_to_string(folder.0.path().join("out")).unwrap();
    assert!(
        lcov.ends_with("DA:2,1\nDA:3,1\nDA:4,0\nDA:5,1\nLF:4\nLH:3\nend_of_record\n"),
        "{lcov}"
    );
}

#[test]
fn text_stays_text() {
    let corpus = "=1+1, <a b=\"c\">&\u{1b}[2J\n";
    let folder = Folder::with(&[("owls.pl", OWLS), ("corpus.txt", corpus)]);
    let run = folder.run(&["test", "owls.pl", "--junit", "j", "--csv", "c"], "");
    let [junit, csv] =
        ["j", "c"].map(|name| fs::read_to_string(folder.0.path().join(name)).unwrap());
    assert!(
        junit.contains(r#"name="=1+1, &lt;a b=&quot;c&quot;&gt;&amp;\u{1b}[2J""#),
        "{junit}"
    );
    assert!(junit.contains(r#"failures="1""#));
    assert!(
        csv.contains(r#","'=1+1, <a b=""c"">&\u{1b}[2J",failed,"#),
        "{csv}"
    );
    assert!(!run.output.contains('\u{1b}') && run.output.contains(r"\u{1b}"));
    assert_eq!(
        folder
            .run(&["test", "owls.pl", "--csv", "./corpus.txt"], "")
            .code,
        2
    );
}

#[test]
fn watching_outlives_a_grammar_that_does_not_load() {
    let folder = Folder::with(&[("owls.pl", OWLS), ("corpus.txt", "owls hoot")]);
    let mut child = folder
        .command(&["test", "owls.pl", "--watch"])
        .spawn()
        .unwrap();
    let mut errors = BufReader::new(child.stderr.take().unwrap())
        .lines()
        .map(Result::unwrap);
    for (awaited, rules) in [
        ("time", "s --> ("),
        ("error", "s --> [owls]."),
        ("time", ""),
    ] {
        assert!(errors.any(|line| line.starts_with(awaited)));
        assert!(errors.any(|line| line.starts_with("Waiting")));
        if !rules.is_empty() {
            fs::write(folder.0.path().join("new"), rules).unwrap();
            fs::rename(folder.0.path().join("new"), folder.0.path().join("owls.pl")).unwrap();
        }
    }
    child.kill().unwrap();
    let output = String::from_utf8(child.wait_with_output().unwrap().stdout).unwrap();
    assert!(
        output.contains("1 passed") && output.contains("1 failed"),
        "{output}"
    );
}

#[test]
fn a_copied_grammar_passes_its_corpus_and_overwrites_nothing() {
    let folder = Folder::with(&[("owls.pl", OWLS)]);
    assert_eq!(
        folder.run(&["new", "my own", "--from", "stories"], "").code,
        0
    );
    let runs = ["stories", "my own/stories.pl"].map(|grammar| folder.run(&["test", grammar], ""));
    assert_eq!((runs[0].code, &runs[0].output), (0, &runs[1].output));
    let words = folder.0.path().join("my own/words.ron");
    fs::write(&words, "mine").unwrap();
    assert_eq!(
        folder.run(&["new", "my own", "--from", "stories"], "").code,
        2
    );
    assert_eq!(fs::read_to_string(words).unwrap(), "mine");
    assert!(
        folder
            .run(&["new", "other", "--from", "storys"], "")
            .errors
            .contains("`stories`?")
    );
}
