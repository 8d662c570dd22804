//! Texts with anaphors. A line is a text, ` => `, and checks on its last sentence, joined by `; `.
//!
//! | Written | Means |
//! |---|---|
//! | `he=Omar` | The referent of that word was introduced by this text |
//! | `he?Omar` | That candidate is possible, and was not chosen |
//! | `he!Omar: gender` | That candidate is rejected, for a reason with these words |
//! | `he=` | The word is unresolved |

use hornbook_engine::Limits;
use hornbook_grammar::{CandidateStatus, Discourse, Grammar, Report};

use super::{antecedent, candidates, cases, shares};
use crate::{bundled, load, read};

const KINDS: &str = include_str!("../../cases/english-reference.txt");

fn passes(grammar: &Grammar, case: &str) -> bool {
    let (text, checks) = case.split_once(" => ").unwrap();
    let reports = read(grammar, text);
    let last = reports.last().unwrap();
    reports.iter().all(|report| report.failure.is_none())
        && checks.split("; ").all(|check| holds(check, last))
}

fn holds(check: &str, report: &Report) -> bool {
    let (word, expected) = check.split_once(['=', '?', '!']).unwrap();
    let Some(candidates) = candidates(report, word) else {
        return false;
    };
    let status = match check.as_bytes()[word.len()] {
        b'=' => return antecedent(report, word).unwrap_or_default() == expected,
        b'?' => CandidateStatus::Possible,
        _ => CandidateStatus::Rejected,
    };
    let (mention, reason) = expected.split_once(": ").unwrap_or((expected, ""));
    (candidates.iter())
        .any(|own| own.mention == mention && own.status == status && own.reason.contains(reason))
}

#[test]
fn each_kind_of_anaphor() {
    let grammar = bundled("english");
    let failures: Vec<&str> = cases(KINDS)
        .filter(|case| !passes(&grammar, case))
        .collect();
    assert!(failures.is_empty(), "{failures:#?}");
}

#[test]
fn everyday_pronouns() {
    let grammar = bundled("english");
    let texts = cases(include_str!("../../cases/english-pronouns.txt"));
    let hits = texts.map(|case| passes(&grammar, case)).enumerate();
    assert!(shares("pronouns", hits).iter().all(|&share| share >= 85.0));
}

#[test]
fn the_accumulator_gives_the_same_story() {
    let english = hornbook_corpora::find("english").unwrap();
    let main = english.files()[0]
        .1
        .replace("method(assumptions)", "method(accumulator(2))");
    let mut files = english.files().to_vec();
    assert_ne!(files[0].1, main);
    files[0].1 = &main;
    let [first, second] = [english.files(), &files].map(|files| {
        let reports = read(&load(files), english.story().unwrap());
        let readings = reports.into_iter().filter_map(|report| report.reading);
        let said = readings.map(|reading| format!("{} {:?}", reading.meaning, reading.anaphors));
        said.collect::<Vec<_>>()
    });
    assert_eq!(first, second);
}

/// The limit counts per sentence, so work that grew with the text would reach it.
#[test]
fn a_sentence_costs_no_more_late_in_a_long_text() {
    let round = "Ida fed a dog. She likes the dog. It barked. ";
    let limits = Limits::default().steps(60_000);
    let reports = Discourse::new(&bundled("english"), limits).read_text(&round.repeat(40));
    let failed = reports.iter().find(|report| report.failure.is_some());
    assert!(failed.is_none(), "{failed:?}");
}
