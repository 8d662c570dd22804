//! Trees in other programs' formats.

use crate::Folder;

const AWKWARD: &str = r#"s(a_b) --> 'x<y'. 'x<y' --> ['('], ['&'], ['"'], ['\\'], ['%']."#;

fn export(format: &str) -> String {
    let folder = Folder::with(&[("odd.pl", AWKWARD)]);
    let arguments = [
        "parse",
        "odd.pl",
        r#"( & " \ %"#,
        "--features",
        "--format",
        format,
    ];
    let run = folder.run(&arguments, "");
    assert_eq!(run.code, 0, "{run:#?}");
    run.output
}

#[test]
fn each_format_escapes_what_it_would_misread() {
    let cases: [(&str, &[&str]); 4] = [
        ("svg", &[">x&lt;y</text>", ">&amp;</text>", "</svg>\n"]),
        (
            "forest",
            &[
                r"[{s(a\_b)}",
                r"{x\textless{}y}",
                r"{\textbackslash{}}",
                r"{\%}, font=\itshape]]]",
            ],
        ),
        ("dot", &[r#"[label="\""]"#, r#"[label="\\"]"#, "n0 -- n1;"]),
        ("brackets", &[r#"(s[a_b] (x<y -LRB- & " \ %))"#]),
    ];
    for (format, parts) in cases {
        let text = export(format);
        parts
            .iter()
            .for_each(|part| assert!(text.contains(part), "no {part} in\n{text}"));
    }
}

#[test]
fn all_readings_share_one_picture_and_a_failure_is_told_apart() {
    let folder = Folder::with(&[("a.cfg", "S -> S S | 'a'")]);
    let run = folder.run(&["parse", "a.cfg", "a a a", "b", "--format", "svg"], "");
    let counts = ["<svg", ">a</text>"].map(|part| run.output.matches(part).count());
    assert_eq!((run.code, counts), (1, [1, 6]), "{run:#?}");
    assert!(run.errors.contains("no parse: b"), "{run:#?}");
}
