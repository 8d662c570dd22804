//! `hornbook test --baseline`

use std::fs;
use std::process::Stdio;

use serde_json::json;

use crate::{Folder, Run};

const RULES: &str = "\
s(E) --> np(X), vp(X, E).
np(X) --> [X].
vp(X, hoot(X)) --> [hoot].
vp(X, duck(X)) --> [duck].
vp(X, dodge(X)) --> [duck].
";

/// A folder whose baseline is recorded: 50 items hoot, and one ducks.
fn recorded() -> Folder {
    let corpus = String::from_iter((0..50).map(|number| format!("owl{number} hoot\n")));
    let folder = Folder::with(&[
        ("g.pl", RULES),
        ("corpus.txt", &(corpus + "owl duck\n* owl fly\n")),
    ]);
    assert_eq!(folder.test(&["--update"]).code, 0);
    folder
}

impl Folder {
    fn test(&self, more: &[&str]) -> Run {
        self.run(
            &[&["test", "g.pl", "--baseline", "b.ron"], more].concat(),
            "",
        )
    }

    fn save(&self, name: &str, text: &str) {
        fs::write(self.0.path().join(name), text).unwrap();
    }

    fn baseline(&self) -> String {
        fs::read_to_string(self.0.path().join("b.ron")).unwrap()
    }
}

#[test]
fn changes_are_grouped_by_their_rule_and_accepted_by_the_group() {
    let folder = recorded();
    let edited = RULES
        .replace("hoot(X)", "call(X)")
        .replace("vp(X, dodge(X)) --> [duck].", "");
    folder.save(
        "g.pl",
        &format!("% a comment\n{edited}vp(X, fly(X)) --> [fly]."),
    );
    let run = folder.test(&[]);
    for part in [
        "50 items have a different meaning; all used the rule at line 4 of g.pl",
        "- meaning: s(hoot(owl0))",
        "+ meaning: s(call(owl0))",
        "1 item lost a reading",
        "it was:  vp(_A,dodge(_A))-->[duck]",
        "1 item gained a reading",
    ] {
        assert!(
            run.code == 1 && run.output.contains(part),
            "{part}\n{}",
            run.output
        );
    }
    let groups = folder.test(&["--format", "json"]).column("change");
    let update =
        |item: usize| folder.test(&[&format!("--update={}", groups[item].as_str().unwrap())]);
    assert_eq!(update(0).code, 1);
    let left = folder.test(&["--format", "json"]).column("change");
    assert_eq!(
        [&left[49], &left[50], &left[51]],
        [&json!(null), &groups[50], &groups[51]]
    );
    assert_eq!(
        [update(50).code, update(51).code, folder.test(&[]).code],
        [1, 0, 0]
    );
}

#[test]
fn names_lines_and_order_are_no_change() {
    let folder = recorded();
    let before = folder.baseline();
    folder.save(
        "g.pl",
        &format!("\n\n{}", RULES.replace('X', "Who").replace(", ", ",\n  ")),
    );
    assert_eq!(folder.test(&["--update", "--jobs", "3"]).code, 0);
    assert_eq!(folder.baseline(), before);
    let mut lines = Vec::from_iter(RULES.lines());
    lines[1..].reverse();
    folder.save("g.pl", &lines.join("\n"));
    folder.save("corpus.txt", "owl duck\nowl7 hoot\nlark hoot\n");
    let statuses = folder.test(&["--format", "json"]).column("status");
    assert_eq!(statuses, json!(["passed", "passed", "failed", null]));
}

#[test]
fn a_change_among_many_readings_is_seen() {
    let rules = "s(A-B) --> [x], {between(1, 99, A), (A < 99 -> B = old ; B = last)}.";
    let folder = Folder::with(&[("g.pl", rules), ("corpus.txt", "x")]);
    assert_eq!(
        [folder.test(&["--update"]).code, folder.test(&[]).code],
        [0, 0]
    );
    folder.save("g.pl", &rules.replace("last", "final"));
    assert_eq!(folder.test(&[]).code, 1);
}

#[test]
fn a_missing_or_damaged_baseline_is_never_a_pass() {
    let folder = recorded();
    let whole = folder.baseline();
    for damaged in [
        &whole[..whole.len() - 9],
        &whole[..whole.len() / 2],
        "(version: 1, items: [\"a\"])",
    ] {
        folder.save("b.ron", damaged);
        assert_eq!(
            [folder.test(&[]).code, folder.test(&["--update"]).code],
            [2, 2]
        );
        assert_eq!(folder.baseline(), damaged);
    }
    fs::remove_file(folder.0.path().join("b.ron")).unwrap();
    let run = folder.test(&[]);
    assert!(
        run.code == 2 && run.errors.contains("b.ron is missing"),
        "{run:#?}"
    );
}

#[test]
fn a_run_that_goes_wrong_leaves_the_baseline() {
    let folder = recorded();
    let before = folder.baseline();
    for (rules, corpus, update) in [
        ("s --> (", "a hoot", "--update"),
        (RULES, "", "--update"),
        (RULES, "a hoot\n*", "--update"),
        (RULES, "a hoot", "--update=none"),
    ] {
        folder.save("g.pl", rules);
        folder.save("corpus.txt", corpus);
        assert_eq!(
            (folder.test(&[update]).code, &folder.baseline()),
            (2, &before),
            "{corpus}"
        );
    }
}

/// The program is killed ever later after its last item, which is when it replaces the file.
#[test]
fn a_killed_update_leaves_the_old_file_or_the_new() {
    use std::io::{BufRead, BufReader};

    let folder = recorded();
    let old = folder.baseline();
    folder.save("g.pl", &RULES.replace("hoot(X)", "call(X)"));
    folder.test(&["--update"]);
    let new = folder.baseline();
    assert_ne!(old, new);
    for (items, delay) in [
        (1, 0),
        (51, 0),
        (52, 0),
        (52, 100),
        (52, 400),
        (52, 1600),
        (52, 6400),
    ] {
        folder.save("b.ron", &old);
        let mut command = folder.command(&[
            "test",
            "g.pl",
            "--baseline",
            "b.ron",
            "--update",
            "--format",
            "json",
        ]);
        let mut child = command.stderr(Stdio::null()).spawn().unwrap();
        let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
        lines.nth(items - 1).unwrap().unwrap();
        std::thread::sleep(std::time::Duration::from_micros(delay));
        child.kill().unwrap();
        child.wait().unwrap();
        assert!(
            [&old, &new].contains(&&folder.baseline()),
            "{items} {delay}"
        );
    }
}

/// A limit on the size of files stands in for the disk.
#[cfg(unix)]
#[test]
fn a_full_disk_leaves_the_old_file() {
    let folder = recorded();
    let old = folder.baseline();
    folder.save("g.pl", &RULES.replace("hoot(X)", "call(X)"));
    let script = "trap '' XFSZ; ulimit -f 2; exec \"$0\" test g.pl --baseline b.ron --update";
    let mut shell = std::process::Command::new("sh");
    let ended = shell
        .args(["-c", script, crate::PROGRAM])
        .current_dir(folder.0.path())
        .output()
        .unwrap();
    assert!(String::from_utf8_lossy(&ended.stderr).contains("cannot write b.ron"));
    assert_eq!((ended.status.code(), folder.baseline()), (Some(2), old));
    assert_eq!(folder.0.path().read_dir().unwrap().count(), 3);
}

#[test]
fn an_nltk_grammar_has_its_alternatives_told_apart() {
    let rules = "S[C=?c] -> N[C=?c] V\nN[C=?c] -> 'fish'\nV -> 'swim' | 'dive'\n";
    let folder = Folder::with(&[("g.fcfg", rules), ("corpus.txt", "fish swim\nfish dive")]);
    let test = |more| folder.run(&["test", "g.fcfg", "--baseline", "b.ron", more], "");
    assert_eq!(test("--update").code, 0);
    folder.save("g.fcfg", &rules.replace("?c", "?n").replace("dive", "sink"));
    let output = test("--coverage").output;
    for part in [
        "1 passed",
        "1 item lost a reading",
        "it was:  V -> 'dive'",
        "g.fcfg:3 V -> 'sink'",
    ] {
        assert!(output.contains(part), "{part}\n{output}");
    }
}
