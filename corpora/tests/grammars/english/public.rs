//! `english` on the reference cases and public suites.

use std::fs;
use std::path::PathBuf;

use serde_json::Value;

use super::antecedent;
use crate::{bundled, read};

fn shared(path: &str) -> PathBuf {
    let root = PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("../../shared");
    root.join(path)
}

#[test]
#[ignore = "needs ../shared"]
fn the_papers_discourses() {
    let grammar = bundled("english");
    let cases = fs::read_to_string(shared("cases/anaphora.jsonl")).unwrap();
    assert!(!cases.is_empty());
    for line in cases.lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let reports = read(&grammar, case["text"].as_str().unwrap());
        assert!(reports.iter().all(|each| each.failure.is_none()), "{line}");
        for (word, expected) in case["is"].as_object().unwrap() {
            let found = antecedent(reports.last().unwrap(), word).unwrap_or_default();
            assert!(
                found.contains(expected.as_str().unwrap()),
                "{line}: {found}"
            );
        }
    }
}
