//! Single sentences: which are grammatical, and what they mean.

use hornbook_engine::Limits;
use hornbook_grammar::{Parser, Wanted};

use super::{accepts, cases};
use crate::{bundled, load};

fn meanings(parser: &mut Parser, sentence: &str) -> Vec<String> {
    let readings = parser.parse(sentence, Wanted::Readings(10)).readings;
    let inner = |meaning: &str| meaning["sentence(".len()..meaning.len() - 1].to_owned();
    readings.iter().map(|each| inner(&each.meaning)).collect()
}

/// A line is `sentence -> meaning`, with ` | ` between several, best first.
#[test]
fn logical_forms() {
    let mut parser = Parser::new(&bundled("english"), Limits::default());
    for case in cases(include_str!("../../cases/english-meanings.txt")) {
        let (sentence, expected) = case.split_once(" -> ").unwrap();
        assert_eq!(meanings(&mut parser, sentence).join(" | "), expected);
    }
}

/// Plain depth-first search would go through millions of attachments before it failed.
#[test]
fn attachments_do_not_multiply() {
    let mut parser = Parser::new(&bundled("english"), Limits::default().steps(1_000_000));
    let sentence = format!("Ida saw a man {}", "with a dog ".repeat(12));
    assert!(accepts(&mut parser, &sentence));
    assert!(!accepts(&mut parser, &format!("{sentence} the")));
}

/// The file stands for an imported WordNet, in that it has no sorts, frames or classes of ours.
#[test]
fn a_larger_lexicon_adds_words_and_no_readings() {
    let more = r#"(version: 1, sorts: {"okapi.n.01": (), "dog.n.01": (), "nuzzle.v.01": ()}, words: [
        (category: "noun", sorts: ["okapi.n.01"], lemmas: ["okapi"]),
        (category: "noun", sorts: ["dog.n.01"], lemmas: ["dog"]),
        (category: "verb", sorts: ["nuzzle.v.01"], lemmas: ["nuzzle", "arrive"])])"#;
    let main = ":- include('english/english.pl').\n:- load_lexicon('more.ron'), link_wordnet.";
    let mut files = vec![("main.pl", main), ("more.ron", more)];
    files.extend(hornbook_corpora::find("english").unwrap().files());
    let mut parser = Parser::new(&load(&files), Limits::default());
    assert_eq!(
        meanings(&mut parser, "An okapi nuzzles a dog."),
        ["[okapi(okapi1),dog(dog1),nuzzle(nuzzle1,okapi1,dog1)]"]
    );
    assert!(!accepts(&mut parser, "An okapi arrives a dog."));
}
