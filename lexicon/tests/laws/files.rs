//! Reading and writing the RON format.

use std::fs;

use hornbook_lexicon::Lexicon;
use proptest::prelude::*;

use crate::seeded;

fn example() -> &'static str {
    let (_, rest) = include_str!("../../../docs/lexicon.md")
        .split_once("```ron\n")
        .unwrap();
    rest.split_once("```").unwrap().0
}

pub fn load(text: &str) -> Lexicon {
    let mut lexicon = Lexicon::default();
    lexicon.add_ron(text).unwrap();
    lexicon
}

pub fn forms(lexicon: &Lexicon, lemma: &str, category: &str) -> String {
    let entries = lexicon
        .words()
        .by_lemma(lemma)
        .filter(|entry| entry.category() == category);
    Vec::from_iter(entries.map(|entry| entry.form())).join(", ")
}

pub fn entries(lexicon: &Lexicon) -> Vec<String> {
    let entries = lexicon.words().entries_from(0);
    entries
        .map(|entry| format!("{} {} {}", entry.form(), entry.lemma(), entry.term()))
        .collect()
}

#[test]
fn rules_and_irregular_forms_spell_the_words() {
    let lexicon = load(example());
    assert_eq!(forms(&lexicon, "pony", "noun"), "pony, ponies");
    assert_eq!(forms(&lexicon, "barn owl", "noun"), "barn owl, barn owls");
    assert_eq!(forms(&lexicon, "yap", "verb"), "yap, yaps, yapped, yapped");
    assert_eq!(
        forms(&lexicon, "give up", "verb"),
        "give up, gives up, gave up, given up"
    );
}

#[test]
fn a_saved_lexicon_reads_back_the_same() {
    let mut lexicon = load(example());
    let later = r#"(version: 1, letters: {"C": "x"}, categories: {"noun": ()},
        words: [(category: "noun", lemmas: ["o'\"é"]), (category: "verb", lemmas: ["give in"])])"#;
    lexicon.add_ron(later).unwrap();
    assert_eq!(
        forms(&lexicon, "give in", "verb"),
        "give in, gives in, gave in, given in"
    );

    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("farm.ron");
    fs::write(&path, "old").unwrap();
    lexicon.save(&path).unwrap();
    let text = fs::read_to_string(&path).unwrap();
    assert_eq!(entries(&load(&text)), entries(&lexicon));
    assert_eq!(load(&text).to_ron(), text);
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[test]
fn a_mistake_has_its_line_and_changes_nothing() {
    let cases = [
        ("", "line 1: the file is empty"),
        (
            "(\nversion: 2, colours: [])",
            "line 2: the lexicon has version 2",
        ),
        (
            "(version: 1,\nsorts: {\"a\": (parent: [])})",
            "line 2: unexpected field named `parent`",
        ),
        (
            "(version: 1, sorts: {\n\"a\": ()\n\"b\": ()})",
            "line 3: expected comma",
        ),
        (
            "(version: 1, sorts: {\"a\": (),\n\"a\": ()})",
            "line 2: the sort `a` is given twice",
        ),
        (
            "(version: 1, sorts: {\"a\": (\nproperties: \"[n-\")})",
            "line 2: expected a term",
        ),
        (
            "(version: 1, sorts: {\"new\": (),\n\"thing\": (parents: [\"dog\"])})",
            "line 2: the hierarchy would have a cycle: thing < dog < animal < thing",
        ),
        (
            "(version: 1, words: [\n(category: \"nuon\")])",
            "line 2: there is no category `nuon`; did you mean `noun`?",
        ),
        (
            "(version: 1, words: [(category: \"noun\",\nirregular: {\"ox\": {\"plurals\": []}})])",
            "line 2: there is no noun form `plurals`",
        ),
    ];
    let mut lexicon = load(example());
    let before = lexicon.to_ron();
    for (text, expected) in cases {
        let found = lexicon.add_ron(text).unwrap_err()[0].to_string();
        assert!(found.starts_with(expected), "{text}\n{found}");
        assert_eq!(lexicon.to_ron(), before);
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn a_slip_of_the_hand_is_placed_or_survives_saving(at in 0..example().len(), cut in 0..4usize, typed in "[a-c é\n\"\\\\,(){}\\[\\]^C]{0,2}") {
        let mut text = example().to_owned();
        text.replace_range(at..text.len().min(at + cut), &typed);
        let mut lexicon = Lexicon::default();
        match lexicon.add_ron(&text) {
            Ok(()) => prop_assert_eq!(entries(&load(&lexicon.to_ron())), entries(&lexicon)),
            Err(problems) => prop_assert!(problems.iter().all(|problem| text.get(problem.span.clone()).is_some())),
        }
    }
}
