//! `world` on public data. The grammar is given the sentences and questions, never the answers.

use std::fs;
use std::path::PathBuf;

use serde_json::Value;

use crate::{answer, bundled, read};

fn shared(path: &str) -> String {
    let root = PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("../../shared");
    fs::read_to_string(root.join(path)).unwrap()
}

#[test]
#[ignore = "needs ../shared"]
fn reference_stories() {
    let grammar = bundled("world");
    for line in shared("cases/stories.jsonl").lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let reports = read(&grammar, case["text"].as_str().unwrap());
        let answers: Vec<&str> = reports.iter().filter_map(answer).collect();
        let failures = reports.iter().filter(|report| report.failure.is_some());
        assert_eq!(Value::from(answers), case["answers"], "{}", case["name"]);
        assert_eq!(case["refused"], failures.count(), "{}", case["name"]);
    }
}

/// The text of each story in a bAbI file, with its answers in order.
fn babi_stories(file: &str) -> Vec<(String, Vec<String>)> {
    let mut stories: Vec<(String, Vec<String>)> = Vec::new();
    for line in file.lines() {
        let (number, rest) = line.split_once(' ').unwrap();
        if number == "1" {
            stories.push(Default::default());
        }
        let (text, answers) = stories.last_mut().unwrap();
        let mut fields = rest.split('\t');
        text.extend([fields.next().unwrap(), "\n"]);
        answers.extend(fields.next().map(str::to_lowercase));
    }
    stories
}

#[test]
#[ignore = "needs ../shared"]
fn babi() {
    let grammar = bundled("world");
    for task in [
        "qa1_single-supporting-fact",
        "qa2_two-supporting-facts",
        "qa5_three-arg-relations",
        "qa11_basic-coreference",
    ] {
        let (mut right, mut asked, mut unread) = (0, 0, 0);
        for (text, answers) in babi_stories(&shared(&format!("data/babi/{task}_train.txt"))) {
            let reports = read(&grammar, &text);
            let questions = reports.iter().filter(|report| report.input.ends_with('?'));
            right += (questions.zip(&answers))
                .filter(|(report, expected)| answer(report) == Some(expected))
                .count();
            asked += answers.len();
            unread += reports.iter().filter(|each| each.failure.is_some()).count();
        }
        println!("{task}: {right} of {asked} right, {unread} sentences not accepted");
        assert!(asked > 0 && right * 100 >= asked * 99, "{task}");
        assert_eq!(unread, 0, "{task}");
    }
}
