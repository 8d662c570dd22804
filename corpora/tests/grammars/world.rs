//! Stories for `world`, from the files in `tests/cases`. All of them are model-labelled.
//!
//! A blank line ends a story, and its first line is `# its name`. Each other line is a sentence,
//! then any checks in brackets, then `-> outcome` unless it is an accepted statement.
//!
//! | Written | Means |
//! |---|---|
//! | `-> hall` | The answer |
//! | `-> no-parse`, `-> refused`, `-> refused: reason` | The sentence is not accepted |
//! | `[He=omar]`, `[He?omar]`, `[He!omar]` | For that word, the candidate is chosen, possible or rejected |
//! | `[+fact]`, `[-fact]` | The sentence adds or removes the fact |
//! | `[revised]` | A later sentence revises this one; no other may be revised |

use hornbook_engine::Limits;
use hornbook_grammar::{CandidateStatus, Discourse, Failure, Parser, Report, Wanted};

use crate::{answer, bundled, read};

fn check(cases: &str) {
    let grammar = bundled("world");
    let mut faults = Vec::new();
    for story in cases.trim().split("\n\n") {
        let (name, body) = story.split_once('\n').unwrap();
        let lines: Vec<Line> = body.lines().map(Line::new).collect();
        let text: Vec<&str> = lines.iter().map(|line| line.sentence).collect();
        let reports = read(&grammar, &text.join(" "));
        assert_eq!(reports.len(), lines.len(), "{name}");
        for (line, report) in lines.iter().zip(&reports) {
            let fault = line.fault(report);
            faults.extend(fault.map(|fault| format!("{name}: {} {fault}", line.sentence)));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

struct Line<'a> {
    sentence: &'a str,
    checks: Vec<&'a str>,
    outcome: &'a str,
}

impl<'a> Line<'a> {
    fn new(line: &'a str) -> Self {
        let (line, outcome) = line.split_once(" -> ").unwrap_or((line, ""));
        let mut parts = line.split(" [");
        Self {
            sentence: parts.next().unwrap(),
            checks: parts.map(|check| check.trim_end_matches(']')).collect(),
            outcome,
        }
    }

    fn fault(&self, report: &Report) -> Option<String> {
        let outcome = match &report.failure {
            None => answer(report).unwrap_or_default().to_owned(),
            Some(Failure::Refused(reason)) if self.outcome != "refused" => {
                format!("refused: {reason}")
            }
            Some(_) => report.status().to_string(),
        };
        let changes = &report.changes;
        let must_be_inert = !self.outcome.is_empty();
        if outcome != self.outcome {
            Some(format!("gave {outcome:?}, not {:?}", self.outcome))
        } else if must_be_inert && changes.added.len() + changes.removed.len() > 0 {
            Some("changed the world".to_owned())
        } else if report.revised_by.is_some() != self.checks.contains(&"revised") {
            Some(format!("was revised by {:?}", report.revised_by))
        } else {
            let failed = self.checks.iter().find(|check| !holds(check, report));
            failed.map(|check| format!("fails [{check}]"))
        }
    }
}

fn holds(check: &str, report: &Report) -> bool {
    if let Some(fact) = check.strip_prefix('+') {
        return report.changes.added.iter().any(|own| own.text == fact);
    }
    if let Some(fact) = check.strip_prefix('-') {
        return report.changes.removed.iter().any(|own| own.text == fact);
    }
    let Some((word, referent)) = check.split_once(['=', '?', '!']) else {
        return check == "revised";
    };
    let status = match check.as_bytes()[word.len()] {
        b'=' => CandidateStatus::Chosen,
        b'?' => CandidateStatus::Possible,
        _ => CandidateStatus::Rejected,
    };
    (report.reading.iter().flat_map(|reading| &reading.anaphors))
        .filter(|anaphor| anaphor.word == word)
        .flat_map(|anaphor| &anaphor.candidates)
        .any(|candidate| candidate.referent == referent && candidate.status == status)
}

#[test]
fn everyday_stories() {
    check(include_str!("../cases/world-everyday.txt"));
}

#[test]
fn reference() {
    check(include_str!("../cases/world-reference.txt"));
}

#[test]
fn physics_and_grammaticality() {
    check(include_str!("../cases/world-physics.txt"));
}

#[test]
fn constructions_combine() {
    check(include_str!("../cases/world-combined.txt"));
}

#[test]
fn constructions_combine_with_any_names_and_nouns() {
    check(include_str!("../cases/world-mixed.txt"));
}

#[test]
fn known_limits() {
    check(include_str!("../cases/world-limits.txt"));
}

#[test]
fn the_bundled_story_has_a_revision() {
    let story = hornbook_corpora::find("world").unwrap().story().unwrap();
    let reports = read(&bundled("world"), story);
    let revised = reports.iter().filter(|report| report.revised_by.is_some());
    let inputs: Vec<&str> = revised.map(|report| report.input.as_str()).collect();
    assert_eq!(inputs, ["He takes the map."]);
}

#[test]
fn a_sentence_has_one_reading_with_a_linguists_tree() {
    let mut parser = Parser::new(&bundled("world"), Limits::default());
    let parse = parser.parse("Ida picks the red key up", Wanted::Readings(10));
    let trees: Vec<String> = (parse.readings.iter())
        .map(|reading| reading.tree.as_ref().unwrap().to_string())
        .collect();
    let vp = "(vp (v picks) (np (det the) (adj red) (n key)) (prt up))";
    assert_eq!(trees, [format!("(sentence (s (np (name ida)) {vp}))")]);
}

/// The limit counts per sentence, so work that grew with the story would reach it.
#[test]
fn a_sentence_costs_no_more_late_in_a_long_story() {
    let limits = Limits::default().steps(20_000);
    let round = "There is a key in the hall. Ida goes to the hall. She takes the key. \
        Omar goes there. She gives it to him. Who gave the key to Omar? He goes to the yard. \
        He drops it. Where is it? ";
    let reports = Discourse::new(&bundled("world"), limits).read_text(&round.repeat(150));
    let failed = reports.iter().find(|report| report.failure.is_some());
    assert!(failed.is_none(), "{failed:?}");
    assert_eq!(answer(reports.last().unwrap()), Some("yard"));
}
