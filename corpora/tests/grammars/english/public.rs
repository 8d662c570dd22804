//! `english` on the reference cases and public suites.

use std::path::{Path, PathBuf};
use std::{fs, thread};

use hornbook_engine::Limits;
use hornbook_grammar::{Grammar, Parser};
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
    let grammar = &bundled("english");
    let hits: Vec<_> = thread::scope(|scope| {
        let runs: Vec<_> = (fs::read_dir(shared("data/blimp")).unwrap())
            .map(|file| scope.spawn(move || paradigm(grammar, &file.unwrap().path())))
            .collect();
        let hits = runs.into_iter().flat_map(|run| run.join().unwrap());
        hits.collect()
    });
    assert!(shares("BLiMP", hits).iter().all(|&share| share >= 90.0));
}

/// For each pair, its number and whether only its good sentence is accepted.
fn paradigm(grammar: &Grammar, path: &Path) -> Vec<(usize, bool)> {
    let mut parser = Parser::new(grammar, Limits::default());
    let is_hit = |line| {
        let pair: Value = serde_json::from_str(line).unwrap();
        let [good, bad] = ["sentence_good", "sentence_bad"]
            .map(|field| accepts(&mut parser, pair[field].as_str().unwrap()));
        good && !bad
    };
    let pairs = fs::read_to_string(path).unwrap();
    pairs.lines().map(is_hit).enumerate().collect()
}
