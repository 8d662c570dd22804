//! `parse`, `read`, `list`, and the program without a command.

use std::io::{BufRead, BufReader, Write};

use serde_json::json;

use crate::{Folder, OWLS};

const KEYS: &str = r#"
s(put(X)) --> [put], thing(X), { assumel(on_table(X)), write(putting) }.
s(take(X)) --> [take], thing(X), { assumed(on_table(X)) -> true ; refuse("not there") }.
s(ask) --> [what], { findall(X, assumption(on_table(X)), Xs), answer(Xs) }.
thing(X) --> [X], { member(X, [key, cup]) }.
thing(X) --> word_position(At), [it],
    { anaphor(At, [possible(key, "a key", near), possible(cup, "a cup", far)], X) }.
"#;

fn folder() -> Folder {
    Folder::with(&[
        ("owls.pl", OWLS),
        ("keys.pl", KEYS),
        ("lines.txt", "owls\n\nowls hoot\n"),
    ])
}

#[test]
fn parse_prints_json() {
    let run = folder().run(&["parse", "owls.pl", "Owls hoot", "--format", "json"], "");
    let expected = json!({
        "input": "Owls hoot", "tokens": ["owls", "hoot"], "status": "parsed", "count": 1,
        "readings": [{"tree": "(s (np owls) (vp hoot))", "meaning": "s(hoot(owls))"}],
    });
    assert_eq!((run.code, run.objects()), (0, vec![expected]));
}

#[test]
fn parse_draws_trees() {
    let run = folder().run(&["parse", "owls.pl", "Owls hoot."], "");
    let expected = "\
Owls hoot.
      s
   ┌──┴──┐
   np    vp
   │     │
  owls  hoot
  meaning: s(hoot(owls))
  1 reading

";
    assert_eq!(run.output, expected);
}

#[test]
fn parse_takes_sentences_from_anywhere() {
    let cases: [(&[&str], _, _, _); _] = [
        (&[], "owls hoot\nowls\n", 1, json!([1, 0])),
        (&["-"], "owls hoot", 0, json!([1])),
        (&["--input", "lines.txt"], "", 1, json!([0, 1])),
        (
            &["owls hoot", "--input", "lines.txt", "--count"],
            "",
            1,
            json!([1, 0, 1]),
        ),
        (
            &["owls", "--start", "np", "--strategy", "depth-first"],
            "",
            0,
            json!([1]),
        ),
    ];
    for (arguments, input, code, counts) in cases {
        let arguments = [&["parse", "owls.pl", "--format", "json"], arguments].concat();
        let run = folder().run(&arguments, input);
        assert_eq!((run.code, run.column("count")), (code, counts), "{run:#?}");
    }
}

#[test]
fn read_prints_json() {
    let text = "Put it. Take cup. Take key. Put key. Put cup. What?";
    let run = folder().run(&["read", "keys.pl", "--format", "json", "--world"], text);
    assert_eq!(run.code, 1);
    let [revised, taken, refused, _, _, question] = &run.objects()[..] else {
        panic!("{run:#?}");
    };
    assert_eq!(revised["revised"], true);
    assert_eq!(revised["tree"], "(s put (thing it))");
    assert_eq!(revised["added"], json!(["on_table(cup)"]));
    let anaphor = &revised["anaphors"][0];
    assert_eq!(
        (&anaphor["word"], &anaphor["position"]),
        (&json!("it"), &json!(2))
    );
    let chosen =
        json!({"referent": "cup", "mention": "a cup", "status": "chosen", "reason": "far"});
    assert_eq!(anaphor["candidates"][0], chosen);
    assert_eq!(anaphor["candidates"][1]["status"], "rejected");
    assert_eq!(taken["removed"], json!(["on_table(cup)"]));
    assert_eq!(
        (&taken["revised"], &taken["answer"]),
        (&json!(false), &json!(null))
    );
    assert_eq!(
        (&refused["status"], &refused["reason"]),
        (&json!("refused"), &json!("not there"))
    );
    assert_eq!(question["answer"], "key,cup");
    assert_eq!(question["world"], json!(["on_table(key)", "on_table(cup)"]));
    assert_eq!(run.errors, "putting\n".repeat(3));
}

#[test]
fn paragraphs_can_be_separate_discourses() {
    let text = "Put key.\n\nTake key.";
    for (flags, second) in [(&[][..], "parsed"), (&["--paragraphs"], "refused")] {
        let run = folder().run(
            &[&["read", "keys.pl", "--format", "json"], flags].concat(),
            text,
        );
        assert_eq!(run.column("status"), json!(["parsed", second]));
    }
}

#[test]
fn results_come_before_the_input_ends() {
    let folder = folder();
    for command in ["parse", "read"] {
        let arguments = [command, "owls.pl", "--format", "json"];
        let mut child = folder.command(&arguments).spawn().unwrap();
        let mut input = child.stdin.take().unwrap();
        input.write_all(b"Owls hoot.\n").unwrap();
        let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
        assert!(lines.next().unwrap().unwrap().contains("parsed"));
        drop(input);
        assert!(child.wait().unwrap().success());
    }
}

#[test]
fn without_a_terminal_the_program_reads_its_story() {
    let story = hornbook_corpora::find("world").unwrap().story().unwrap();
    let (bare, read) = (
        folder().run(&[], ""),
        folder().run(&["read", "world"], story),
    );
    assert_eq!((bare.code, &bare.output), (0, &read.output));
    for part in ["refused: ", "revises sentence", "answer: ", "rejected"] {
        assert!(bare.output.contains(part), "{part}");
    }
}

#[test]
fn every_listed_grammar_loads_without_a_warning() {
    let names = folder()
        .run(&["list", "--format", "json"], "")
        .column("name");
    assert!(names.as_array().unwrap().contains(&json!("relatives")));
    for name in names.as_array().unwrap() {
        let run = folder().run(&["read", name.as_str().unwrap()], "");
        assert_eq!((run.code, run.errors.as_str()), (0, ""));
    }
}
