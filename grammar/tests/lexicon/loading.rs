//! Grammars that load a lexicon.

use hornbook_engine::Limits;
use hornbook_grammar::{Failure, Grammar, Parse, Parser, Status, Wanted};

use crate::{MANUAL, blocks};

fn parse(rules: &str, sentence: &str) -> Parse {
    let files = [
        ("farm/farm.pl", rules),
        ("farm/farm.ron", blocks(MANUAL, "ron")[0]),
    ];
    let grammar = Grammar::from_files(&files).load().into_result().unwrap();
    Parser::new(&grammar, Limits::default()).parse(sentence, Wanted::Readings(10))
}

#[test]
fn the_manuals_grammar_checks_agreement_and_sorts() {
    let rules = blocks(MANUAL, "prolog")[0];
    assert_eq!(
        parse(rules, "The Dogs yap.").readings[0].meaning,
        "s(yap-dog)"
    );
    let reading = &parse(rules, "The barn owl gives up").readings[0];
    assert_eq!(
        reading.tree.as_ref().unwrap().to_string(),
        "(s the barn owl gives up)"
    );
    for sentence in ["The dogs yaps", "The farmer barks"] {
        assert_eq!(
            parse(rules, sentence).status(),
            Status::NoParse,
            "{sentence}"
        );
    }
}

#[test]
fn forms_and_declared_sorts_are_known_words() {
    let rules = ":- load_lexicon('farm.ron'), subsort(heron, animal).  s --> [the], [_], [fly].";
    let parse = parse(rules, "The ponis herron owls");
    let Some(Failure::NoParse(unknown)) = &parse.failure else {
        panic!("{parse:#?}")
    };
    let best: Vec<_> = unknown.iter().map(|word| &*word.suggestions[0]).collect();
    assert_eq!(best, ["ponies", "heron"]);
}

#[test]
fn each_mistake_is_shown_in_the_lexicons_own_file() {
    let lexicon = "(version: 1,\n sorts: {\"owl\": (parents: [\"brid\"]), \"bird\": ()},\n words: [(category: \"noun\")])";
    let files = [
        ("a.pl", ":- load_lexicon('words/b.ron').\ns --> []."),
        ("words/b.ron", lexicon),
    ];
    let errors = Grammar::from_files(&files).load().diagnostics;
    assert_eq!(
        errors.iter().map(ToString::to_string).collect::<Vec<_>>(),
        [
            "words/b.ron:2:29: there is no sort `brid`; did you mean `bird`?",
            "words/b.ron:3:22: there is no category `noun`",
        ]
    );
}
