//! `english` on the reference cases and public suites.

use std::fs;
use std::path::PathBuf;

use hornbook_engine::Limits;
use hornbook_grammar::Parser;
use serde_json::Value;

use super::{accepts, antecedent, shares};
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

/// The shares that are accepted of a profile's items whose `i-wf` is `judgement`.
fn accepted(profile: &str, judgement: &str) -> [f64; 2] {
    const INPUT: usize = 6;
    const JUDGEMENT: usize = 10;
    let mut parser = Parser::new(&bundled("english"), Limits::default());
    let items = fs::read_to_string(shared(&format!("data/tsdb/{profile}/item"))).unwrap();
    let hits = items.lines().enumerate().filter_map(|(index, item)| {
        let fields: Vec<&str> = item.split('@').collect();
        (fields[JUDGEMENT] == judgement).then(|| (index, accepts(&mut parser, fields[INPUT])))
    });
    shares(&format!("{profile}, i-wf {judgement}, accepted"), hits)
}

#[test]
#[ignore = "needs ../shared"]
fn csli() {
    assert!(accepted("csli", "1").iter().all(|&share| share >= 92.0));
    let [seen, held_back] = accepted("csli", "0");
    assert!(seen <= 10.0 && held_back <= 15.0);
}

#[test]
#[ignore = "needs ../shared"]
fn mrs() {
    assert!(accepted("mrs", "1").iter().all(|&share| share >= 90.0));
}

#[test]
#[ignore = "needs ../shared"]
fn blimp() {
    let mut parser = Parser::new(&bundled("english"), Limits::default());
    let mut hits = Vec::new();
    for paradigm in fs::read_dir(shared("data/blimp")).unwrap() {
        let pairs = fs::read_to_string(paradigm.unwrap().path()).unwrap();
        hits.extend(pairs.lines().enumerate().map(|(index, line)| {
            let pair: Value = serde_json::from_str(line).unwrap();
            let [good, bad] = ["sentence_good", "sentence_bad"]
                .map(|field| accepts(&mut parser, pair[field].as_str().unwrap()));
            (index, good && !bad)
        }));
    }
    assert!(shares("BLiMP", hits).iter().all(|&share| share >= 90.0));
}
