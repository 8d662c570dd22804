//! Both methods of co-specification, which must give the same reports.

use hornbook_engine::Limits;
use hornbook_grammar::{CandidateStatus, Discourse, Grammar, Reading};

use crate::blocks;

const RULES: &str = include_str!("pronouns.pl");

/// The reading of each sentence, once it is seen to be the same by both methods.
fn read(rules: &str, text: &str) -> Vec<Reading> {
    let [first, second] = ["assumptions", "accumulator(2)"].map(|method| {
        let rules = format!("{rules}\n:- cospecification([method({method})]).");
        let loaded = Grammar::from_files(&[("test.pl", &rules)]).load();
        assert!(loaded.diagnostics.is_empty(), "{:#?}", loaded.diagnostics);
        let reports = Discourse::new(&loaded.grammar.unwrap(), Limits::default()).read_text(text);
        let readings = reports.into_iter().map(|report| {
            assert!(
                report.failure.is_none() && report.changes.added.is_empty(),
                "{report:#?}"
            );
            report.reading.unwrap()
        });
        readings.collect::<Vec<_>>()
    });
    assert_eq!(format!("{first:#?}"), format!("{second:#?}"), "{text}");
    first
}

#[test]
fn each_anaphor_finds_its_referent() {
    for case in include_str!("pronouns.txt").lines() {
        let (text, referent) = case.split_once(" => ").unwrap();
        let last = read(RULES, text).pop().unwrap();
        assert_eq!(last.answer.as_deref(), Some(referent), "{text}\n{last:#?}");
    }
}

#[test]
fn every_candidate_has_a_reason() {
    let readings = read(RULES, "Ida sees a stone. Omar sees a dog. He barks.");
    let candidates = readings[2].anaphors[0].candidates.iter();
    let found: Vec<_> = candidates
        .map(|c| (&*c.referent, c.status, &*c.reason))
        .collect();
    assert_eq!(
        found,
        [
            (
                "dog2",
                CandidateStatus::Chosen,
                "usual agent of \"barks\": dog; in the last sentence; agrees in gender"
            ),
            (
                "omar",
                CandidateStatus::Possible,
                "unlikely agent of \"barks\": omar, usually dog; in the last sentence; a subject"
            ),
            (
                "stone1",
                CandidateStatus::Rejected,
                "gender: neuter, needs male"
            ),
        ]
    );
}

#[test]
fn an_unresolved_pronoun_has_its_rejected_candidates() {
    let readings = read(RULES, "Omar sees a stone. She waits.");
    let candidates = readings[1].anaphors[0].candidates.iter();
    let found: Vec<_> = candidates.map(|c| (&*c.referent, c.status)).collect();
    assert_eq!(
        found,
        ["stone1", "omar"].map(|name| (name, CandidateStatus::Rejected))
    );
}

#[test]
fn the_manuals_grammar_reads_its_text() {
    let page = include_str!("../../../docs/cospecification.md");
    let lines = blocks(page, "text\n")[0].lines();
    let (sentences, expected): (Vec<_>, Vec<_>) = lines
        .map(|line| line.split_once("  ").unwrap_or((line, "")))
        .map(|(sentence, answer)| (sentence, answer.trim()))
        .unzip();
    let readings = read(blocks(page, "prolog")[0], &sentences.join(" "));
    let answers = readings
        .iter()
        .map(|reading| reading.answer.as_deref().unwrap_or(""));
    assert_eq!(answers.collect::<Vec<_>>(), expected);
}

#[test]
fn a_rejection_comes_from_the_sense_for_that_sort() {
    let she = "[required-person^[gender-female], otherwise-[1-[required-animate^[gender-female]]]]";
    let rules = format!("{RULES}\n:- set_property(she, {she}).");
    let readings = read(&rules, "A dog sees a stone. She waits.");
    let candidates = readings[1].anaphors[0].candidates.iter();
    let reasons: Vec<_> = candidates.map(|c| &*c.reason).collect();
    assert_eq!(
        reasons,
        ["sort: stone, needs person", "gender: male, needs female"]
    );
}

/// The text is far longer than the span, so referents leave and come back to the stacks.
#[test]
fn the_methods_agree_on_a_long_mixed_text() {
    let phrases = [
        "Ida", "Omar", "Ben", "Carl", "a dog", "the dog", "a poet", "the poet", "a stone",
    ];
    let pronouns = ["he", "she", "it", "they", "one"];
    let verbs = ["waits", "barks", "sleeps", "hurts"];
    let mut state = 1_usize;
    let mut pick = |words: &[&'static str]| {
        state = state * 75 % 65_537;
        words[state % words.len()]
    };
    let sentences: Vec<String> = (0..200)
        .map(|_| match pick(&["sees", "kicks", "before", "", ""]) {
            "" => format!("{} {}.", pick(&pronouns), pick(&verbs)),
            "before" => format!(
                "Before {} sleeps {} waits.",
                pick(&pronouns),
                pick(&phrases)
            ),
            verb => format!("{} {verb} {}.", pick(&phrases), pick(&phrases)),
        })
        .collect();
    let readings = read(RULES, &sentences.join(" "));
    let resolved =
        |reading: &&Reading| reading.answer.as_deref().is_some_and(|a| a != "unresolved");
    assert_eq!(readings.len(), 200);
    assert!(readings.iter().filter(resolved).count() > 50);
}
