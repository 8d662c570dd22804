//! What is said about NLTK files that are not right.

use hornbook_grammar::{Failure, Grammar, Strategy};

use crate::{count, load, parse};

/// A line, the column of its mistake, and a part of the message.
type Line<'a> = (&'a str, usize, &'a str);

fn diagnostics(name: &str, text: &str) -> Vec<String> {
    let loaded = Grammar::from_files(&[(name, text)]).load();
    loaded.diagnostics.iter().map(ToString::to_string).collect()
}

#[test]
fn every_mistake_is_reported_at_its_place() {
    let deep = format!("S{} -> 'a'", "[F=".repeat(200));
    let files: [(&str, &[Line]); _] = [
        (
            "g.cfg",
            &[
                (r"S -> 'o\'clock'", 8, "double quotes"),
                ("S -> 'a", 6, "never closed"),
                ("S -> ‘a’", 6, "curly"),
                ("S -> A, B", 7, "separated by spaces"),
                ("S = A", 3, "expected `->`"),
                ("  | A", 3, "continue"),
                ("S -> A -> B", 8, "second arrow"),
                ("S -> A[F=1]", 7, ".fcfg"),
                ("S -> A [0.5]", 8, ".pcfg"),
                ("%begin S", 1, "%start"),
                ("%start S T", 10, "one start symbol"),
                ("S -> 'on' | ''", 13, "leave the alternative empty"),
            ],
        ),
        (
            "g.pcfg",
            &[
                ("S -> A [1.5]", 8, "from 0 to 1"),
                ("S -> A [1..]", 8, "from 0 to 1"),
            ],
        ),
        (
            "g.pcfg",
            &[
                ("S -> A [0.5] | B [0.4]", 1, "add up to 0.9"),
                ("A -> 'a'", 1, "add up to 0"),
            ],
        ),
        (
            "g.fcfg",
            &[
                ("S[F] -> A", 4, "expected `=`"),
                ("S[F=] -> A", 5, "expected a value"),
                ("S -> A[F=", 10, "expected a value"),
                ("S[F=1 -> A", 7, "still open"),
                ("S[F=1 G=2] -> A", 7, "comma"),
                ("S[F=1, +F] -> A", 8, "given twice"),
                ("S[F->(1)] -> A", 6, "tag"),
                ("S[*name*=a] -> A", 3, "*type*"),
                ("S -> A/", 8, "after `/`"),
                ("S[F=<p & q] -> A", 5, "never closed"),
                ("S[F=<see(x>] -> A", 11, "expected `)`"),
                (r"S[F=<\owl.owl>] -> A", 7, "one letter"),
                ("S[F=<x(y)>] -> A", 7, "cannot take arguments"),
                (&deep, 1, "100 deep"),
            ],
        ),
    ];
    for (name, lines) in files {
        let text = Vec::from_iter(lines.iter().map(|line| line.0)).join("\r\n");
        let found = diagnostics(name, &text);
        assert_eq!(found.len(), lines.len(), "{found:#?}");
        for ((number, (_, column, part)), message) in (1..).zip(lines).zip(found) {
            let place = format!("{name}:{number}:{column}: ");
            assert!(
                message.starts_with(&place) && message.contains(part),
                "{message}"
            );
        }
    }
}

#[test]
fn a_category_that_is_cut_short_anywhere_is_an_error() {
    let whole = r"[+a, b=?x, c=u'\xe9', d=(2)[1, ->(1)], e={?x+y}, f=<\x.(([y],[p:-P(x)])+?x)>]";
    let problems = |features| diagnostics("g.fcfg", &format!("S -> (1)É{features}"));
    assert_eq!(problems(whole), [""; 0]);
    for end in 1..whole.len() {
        assert_eq!(problems(&whole[..end]).len(), 1, "{}", &whole[..end]);
    }
}

#[test]
fn a_start_symbol_with_a_formula_gets_a_warning() {
    let found = diagnostics("g.fcfg", "S[SEM=<?v(ida)>] -> V[SEM=?v]");
    assert!(found[0].ends_with("add the line `%start S`"), "{found:?}");
}

#[test]
fn the_start_symbol_can_be_chosen() {
    let choose = |start| {
        let rules = "S -> Noun\nNoun[N=sg] -> 'owl'";
        Grammar::from_files(&[("g.fcfg", rules)])
            .start(start)
            .load()
            .into_result()
    };
    assert_eq!(count(&parse(&choose("Noun").unwrap(), "owl", 1)), "1");
    assert_eq!(count(&parse(&choose("Noun[N=pl]").unwrap(), "owl", 1)), "0");
    assert_eq!(
        choose("Nuon").err().unwrap()[0].hints,
        ["did you mean `Noun`?"]
    );
}

#[test]
fn a_file_may_be_latin_1() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("g.cfg");
    std::fs::write(&path, b"# Caf\xe9\nS -> 'th\xe9'").unwrap();
    let grammar = Grammar::from_path(path).load().into_result().unwrap();
    assert_eq!(count(&parse(&grammar, "thé", 1)), "1");
}

#[test]
fn an_unknown_word_gets_suggestions() {
    let grammar = load("cfg", "S -> 'owl' 'hoots'", Strategy::Auto);
    let Some(Failure::NoParse(unknown)) = parse(&grammar, "owl hootz", 1).failure else {
        panic!("expected no parse");
    };
    assert_eq!(
        unknown[0].to_string(),
        "word 2, `hootz`, is unknown; did you mean `hoots`?"
    );
}
