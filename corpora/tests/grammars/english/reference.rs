//! Texts with anaphors. A line is a text, ` => `, and checks on its last sentence, joined by `; `.
//!
//! | Written | Means |
//! |---|---|
//! | `he=Omar` | The referent of that word was introduced by this text |
//! | `he?Omar` | That candidate is possible, and was not chosen |
//! | `he!Omar: gender` | That candidate is rejected, for a reason with these words |
//! | `he=` | The word is unresolved |

use hornbook_grammar::{CandidateStatus, Report};

use super::{antecedent, candidates};
use crate::{bundled, read};

/// The number of cases, and those that fail.
fn run(cases: &str) -> (usize, Vec<&str>) {
    let grammar = bundled("english");
    let is_case = |line: &&str| !line.is_empty() && !line.starts_with('#');
    let cases: Vec<&str> = cases.lines().filter(is_case).collect();
    let fails = |case: &&str| {
        let (text, checks) = case.split_once(" => ").unwrap();
        let reports = read(&grammar, text);
        let last = reports.last().unwrap();
        reports.iter().any(|report| report.failure.is_some())
            || !checks.split("; ").all(|check| holds(check, last))
    };
    (cases.len(), cases.into_iter().filter(fails).collect())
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
    let (count, failures) = run(include_str!("../../cases/english-reference.txt"));
    assert!(count > 0 && failures.is_empty(), "{failures:#?}");
}
