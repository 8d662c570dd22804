//! Mistakes get a clear message, the right exit code, and never a panic.

use serde_json::json;

use crate::{Folder, OWLS};

fn folder() -> Folder {
    Folder::with(&[
        ("owls.pl", OWLS),
        (
            "broken.pl",
            "s --> [a].\nt --> [b c].\nu --> [d].\nv --> (e.\n",
        ),
        ("typo.pl", "s --> nuon.\nnoun --> [a].\n"),
        (
            "loop.pl",
            "s --> [ok].\ns --> [spin], list.\nlist --> list, [x].\n",
        ),
        ("directive.pl", "s --> [a].\nspin :- spin.\n:- spin.\n"),
        ("empty.pl", ""),
        ("binary.pl", "\0\u{1}\u{2}\0\0\0\u{3}"),
        ("owls.abnf", "S = owls"),
        ("owls.cfg", "S -> 'o\\'clock'\nS = 'owls'"),
        ("escape.pl", "s --> [\u{1b}[2J \u{9b}].\n"),
        (
            "echo.pl",
            "s(W) --> [_, W], { write(W), refuse(W) ; true }.\n",
        ),
    ])
}

#[test]
fn messages() {
    // The arguments between spaces, the exit code, and parts of what is printed.
    let cases: [(&str, i32, &[&str]); _] = [
        (
            "parse broken.pl a",
            2,
            &["broken.pl:2:", "t --> [b c].", "broken.pl:4:", "v --> (e."],
        ),
        (
            "query broken.pl --goal true",
            2,
            &["broken.pl:2:", "broken.pl:4:"],
        ),
        ("query --goal foo(", 2, &["foo("]),
        ("query --goal lenght([],_)", 2, &["lenght/2", "length/2"]),
        ("parse typo.pl a", 2, &["nuon", "noun", "typo.pl:1:"]),
        (
            "parse owls.pl hoots",
            1,
            &["`hoots`, is unknown", "did you mean `hoot`?"],
        ),
        (
            "parse owls.pl owls --start pn",
            2,
            &["pn//0 is not defined"],
        ),
        (
            "parse loop.pl spin --strategy depth-first --max-steps 9999",
            3,
            &["list//0", "list --> list, [x].", "--max-steps"],
        ),
        (
            "parse loop.pl spin --strategy depth-first --max-memory 8",
            3,
            &["loop.pl:3:", "--max-memory"],
        ),
        (
            "parse directive.pl a --max-steps 9999",
            3,
            &["spin/0", "--max-steps"],
        ),
        (
            "parse owl.pl a",
            2,
            &["no such file", "did you mean `owls.pl`?"],
        ),
        ("parse typo a", 2, &["did you mean `typo.pl`?"]),
        ("parse wrold a", 2, &["did you mean `world`?"]),
        ("read owls.pl story.txt", 2, &["story.txt", "no such file"]),
        ("read owls.pl .", 2, &["folder"]),
        ("parse empty.pl a", 2, &["no grammar rule"]),
        ("parse binary.pl a", 2, &["not text"]),
        ("query owls.cfg --goal true", 2, &["not a Prolog file"]),
        ("parse owls.abnf a", 2, &["not supported"]),
        (
            "parse owls.cfg a",
            2,
            &["owls.cfg:1:", "double quotes", "owls.cfg:2:"],
        ),
        ("parse owls.pl a --strategy sideways", 2, &["depth-first"]),
        ("parse owls.pl a --timeout nan", 2, &["seconds"]),
        ("step owls.pl", 2, &["needs a terminal"]),
    ];
    let folder = folder();
    for (arguments, code, parts) in cases {
        let run = folder.run(&arguments.split(' ').collect::<Vec<_>>(), "");
        let printed = if code == 1 { &run.output } else { &run.errors };
        let has_all = parts.iter().all(|part| printed.contains(part));
        assert!(
            run.code == code && has_all,
            "{arguments}: {}\n{printed}",
            run.code
        );
    }
}

#[test]
fn one_bad_sentence_does_not_cost_the_rest() {
    for command in ["parse", "read"] {
        let arguments = [
            command,
            "loop.pl",
            "--strategy=depth-first",
            "--format",
            "json",
            "--max-steps",
            "9999",
        ];
        let run = folder().run(&arguments, "Spin.\nWhat?\nOk.\n");
        let statuses = json!(["limit", "no-parse", "parsed"]);
        assert_eq!((run.code, run.column("status")), (3, statuses));
    }
}

#[test]
fn control_characters_are_never_printed_raw() {
    let cases: [&[&str]; _] = [
        &["parse", "escape.pl"],
        &["parse", "echo.pl"],
        &["read", "echo.pl"],
        &["read", "echo.pl", "--format", "json"],
        &["parse", "\u{1b}[2J.pl"],
    ];
    for arguments in cases {
        let run = folder().run(arguments, "a \u{1b}\n\na \u{9b}\n");
        let printed = run.output + &run.errors;
        let has_control = printed.contains(|c: char| c.is_control() && c != '\n');
        assert!(
            !printed.is_empty() && !has_control,
            "{arguments:?}: {printed:?}"
        );
    }
}

#[test]
fn standard_input_may_be_in_any_usual_encoding() {
    let folder = Folder::with(&[("g.pl", "s --> [café].")]);
    let utf16 = "\u{feff}Café.\r\nCafé."
        .encode_utf16()
        .flat_map(u16::to_le_bytes);
    let inputs = [
        utf16.collect(),
        b"Caf\xe9.\rCaf\xe9.".to_vec(),
        "\u{feff}Café.\nCafé.".into(),
    ];
    for input in inputs {
        let run = folder.run(&["read", "g.pl", "--format", "json"], input);
        assert_eq!(
            (run.code, run.column("input")),
            (0, json!(["Café.", "Café."]))
        );
    }
}
