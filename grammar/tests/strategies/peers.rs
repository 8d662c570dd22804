//! Public grammars, against their published counts and against NLTK.

use std::path::{Path, PathBuf};
use std::process::Command;

use hornbook_engine::{Limits, read_text};
use hornbook_grammar::{Grammar, Parser, Wanted};
use serde_json::Value;

use crate::count;

fn shared(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("../../shared")
        .join(path)
}

fn parser(path: &Path) -> Parser {
    let grammar = Grammar::from_path(path).load().into_result().unwrap();
    Parser::new(&grammar, Limits::default())
}

/// A meaning with its invented variables numbered from 1, as they come in its conditions. NLTK
/// numbers them through a whole run, and sorts a DRS's referents by those numbers.
fn renumbered(meaning: &str) -> String {
    let is_invented = |piece: &str| {
        piece.len() > 1 && piece.starts_with(['z', 'F', 'e']) && piece[1..].parse::<u32>().is_ok()
    };
    let mut known = Vec::new();
    let pieces = Vec::from_iter(meaning.split_inclusive(|c: char| !c.is_alphanumeric()));
    let mut is_listing = false;
    let mut text = String::new();
    for (index, piece) in pieces.iter().enumerate() {
        let word = piece.trim_end_matches(|c: char| !c.is_alphanumeric());
        match (is_invented(word), is_listing) {
            (false, _) => text.push_str(word),
            (true, true) => text.push('#'),
            (true, false) => {
                known.extend((!known.contains(&word)).then_some(word));
                text += &format!("#{}", known.iter().position(|&own| own == word).unwrap());
            }
        }
        text.push_str(&piece[word.len()..]);
        is_listing = *piece == "[" && index > 0 && pieces[index - 1].ends_with('(')
            || is_listing && !piece.ends_with(']');
    }
    text
}

/// Checks a case's count, and its trees and meanings if it has them.
fn check(parser: &mut Parser, case: &Value) {
    let parse = parser.parse(case["input"].as_str().unwrap(), Wanted::Readings(200));
    assert_eq!(count(&parse), case["count"].to_string(), "{case}");
    let trees = (parse.readings.iter()).map(|reading| reading.tree.as_ref().unwrap().to_string());
    let meanings = parse.readings.iter().map(|reading| reading.meaning.clone());
    for (field, found) in [
        ("trees", Vec::from_iter(trees)),
        ("sem", meanings.collect()),
    ] {
        let expected = case[field].as_array().into_iter().flatten();
        let mut expected = Vec::from_iter(expected.map(|text| renumbered(text.as_str().unwrap())));
        let mut found = Vec::from_iter(found.iter().map(|text| renumbered(text)));
        expected.sort();
        found.sort();
        assert!(
            expected.is_empty() || found == expected,
            "{case}\n{found:?}"
        );
    }
}

#[test]
#[ignore = "needs ../shared"]
fn the_book_grammars() {
    for line in read_text(&shared("cases/nltk-book.jsonl")).unwrap().lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let path = shared("data/nltk/book").join(case["grammar"].as_str().unwrap());
        check(&mut parser(&path), &case);
    }
}

#[test]
#[ignore = "needs ../shared"]
fn the_published_counts() {
    let mut sentences = 0;
    let mut departures = Vec::new();
    for file in ["atis.cfg", "commandtalk.cfg", "alvey.fcfg"] {
        let (name, _) = file.split_once('.').unwrap();
        let mut parser = parser(&shared(&format!("data/nltk/large/{file}")));
        let text = read_text(&shared(&format!("data/nltk/large/{name}_sentences.txt"))).unwrap();
        let cases = text.lines().filter(|line| !line.starts_with('#'));
        for (number, (published, sentence)) in (1..).zip(cases.filter_map(|l| l.split_once(':'))) {
            let found = count(&parser.parse(sentence, Wanted::Count));
            if found != published.trim() {
                departures.push(format!("{name} {number}: {found}"));
            }
            sentences += 1;
        }
    }
    assert_eq!(sentences, 489);
    // These are NLTK's numbers too. The published ones are 447, 320 and 52.
    assert_eq!(
        departures,
        ["alvey 213: 375", "alvey 225: 360", "alvey 229: 62"]
    );
}

#[test]
#[ignore = "needs ../shared and NLTK"]
fn sentences_sampled_from_each_grammar() {
    let script = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/strategies/sample.py");
    for (folder, sentences) in [("book", "150"), ("large", "15")] {
        for entry in shared("data/nltk").join(folder).read_dir().unwrap() {
            let path = entry.unwrap().path();
            if path.extension().is_some_and(|ending| ending == "txt") {
                continue;
            }
            let run = Command::new("python3")
                .args([&script, &path])
                .arg(sentences)
                .output();
            let run = run.unwrap();
            assert!(
                run.status.success(),
                "{}",
                String::from_utf8_lossy(&run.stderr)
            );
            let mut parser = parser(&path);
            for line in String::from_utf8(run.stdout).unwrap().lines() {
                check(&mut parser, &serde_json::from_str(line).unwrap());
            }
        }
    }
}
