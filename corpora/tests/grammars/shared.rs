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

/// Every question of a task is asked, and every sentence must be accepted.
fn babi(task: &str, least_percent: usize) {
    let grammar = bundled("world");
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
    assert!(asked > 0 && right * 100 >= asked * least_percent, "{task}");
    assert_eq!(unread, 0, "{task}");
}

/// One test for each task, so that they run in parallel.
macro_rules! babi_tasks {
    ($($test:ident: $task:literal >= $percent:literal,)*) => {$(
        #[test]
        #[ignore = "needs ../shared"]
        fn $test() {
            babi($task, $percent);
        }
    )*};
}

babi_tasks! {
    babi_01: "qa1_single-supporting-fact" >= 99,
    babi_02: "qa2_two-supporting-facts" >= 99,
    babi_03: "qa3_three-supporting-facts" >= 99,
    babi_04: "qa4_two-arg-relations" >= 99,
    babi_05: "qa5_three-arg-relations" >= 99,
    babi_06: "qa6_yes-no-questions" >= 99,
    babi_07: "qa7_counting" >= 99,
    babi_08: "qa8_lists-sets" >= 99,
    babi_09: "qa9_simple-negation" >= 99,
    babi_10: "qa10_indefinite-knowledge" >= 98,
    babi_11: "qa11_basic-coreference" >= 99,
    babi_12: "qa12_conjunction" >= 99,
    babi_13: "qa13_compound-coreference" >= 99,
    babi_14: "qa14_time-reasoning" >= 99,
    babi_15: "qa15_basic-deduction" >= 99,
    babi_16: "qa16_basic-induction" >= 99,
    babi_17: "qa17_positional-reasoning" >= 99,
    babi_18: "qa18_size-reasoning" >= 99,
    babi_19: "qa19_path-finding" >= 99,
    babi_20: "qa20_agents-motivations" >= 99,
}
