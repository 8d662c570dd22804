//! Every expectation can fail, and the first version of each stored format still opens.

use std::io::Cursor;

use hornbook_corpora::{Accept, Baseline, Corpus, Event, Run, Summary, Tester, Verdict};
use hornbook_engine::Limits;
use hornbook_grammar::Grammar;

use crate::{fixture, owls};

#[track_caller]
fn check(grammar: &Grammar, cases: &[(&str, &str)]) {
    let mut tester = Tester::new(grammar, Limits::default());
    for (item, remark) in cases {
        let text = Cursor::new(format!("(version: 1, items: [{item}])"));
        let item = Corpus::from_reader("c.ron", text)
            .unwrap()
            .next()
            .unwrap()
            .unwrap();
        let record = tester.test(item).record;
        let remarks = Vec::from_iter(record.remarks()).join("; ");
        assert!(
            record.status == Verdict::Failed && remarks.contains(remark),
            "{record:#?}"
        );
    }
}

#[test]
fn what_a_sentence_can_get_wrong() {
    check(
        &owls(),
        &[
            (r#""hoot""#, "expected a parse, got no parse"),
            (
                r#"(text: "owls hoot", expect: rejected)"#,
                "got (s (np owls) (vp hoot))",
            ),
            (r#"(text: "owls", expect: refused)"#, "expected a refusal"),
            (
                r#"(text: "owls duck", readings: 1)"#,
                "expected 1 reading, got 2",
            ),
            (
                r#"(text: "owls hoot", meaning: "s(hoot(X))")"#,
                "got s(hoot(owls))",
            ),
            (
                r#"(text: "owls duck", meanings: ["s(duck(owls))"])"#,
                "unexpected meaning s(dodge(owls))",
            ),
            (
                r#"(text: "owls hoot", trees: ["(s owls hoot)"])"#,
                "no reading has the tree",
            ),
            (
                r#"(text: "owls hoot", tree: "(s owls hoot)")"#,
                "expected the tree",
            ),
            (
                r#"(text: "owls hoot", known_failure: "old")"#,
                "it passes now",
            ),
        ],
    );
}

#[test]
fn what_a_discourse_can_get_wrong() {
    let story = |last| format!(r#"(discourse: ["Ida has a key.", "Omar has a cup.", ({last})])"#);
    let cases = [
        (
            r#"text: "Who has the key?", answer: "Omar""#,
            "sentence 3, `Who has the key?`: expected the answer",
        ),
        (
            r#"text: "She drops it.", antecedents: {"she": "Omar"}"#,
            "got `Ida`",
        ),
        (
            r#"text: "She drops it.", antecedents: {"she": ""}"#,
            "to be unresolved",
        ),
        (
            r#"text: "She drops it.", possible: {"she": "omar"}"#,
            "got rejected",
        ),
        (
            r#"text: "She drops it.", rejected: {"1": "omar: too tall"}"#,
            "got rejected (gender",
        ),
        (
            r#"text: "She drops it.", added: ["has(ida,key1)"]"#,
            "expected it to add",
        ),
        (
            r#"text: "She drops it.", removed: ["has(omar,cup1)"]"#,
            "expected it to remove",
        ),
        (
            r#"text: "She drops it.", world: ["has(ida,key1)"]"#,
            "expected it to leave",
        ),
        (r#"text: "She drops it.", revised: true"#, "got no revision"),
        (
            r#"text: "Ida drops the cup.", reason: "no""#,
            "expected the reason `no`",
        ),
    ];
    let world = Grammar::from_files(hornbook_corpora::find("world").unwrap().files());
    let items = cases.map(|(last, remark)| (story(last), remark));
    let items = items
        .each_ref()
        .map(|(item, remark)| (item.as_str(), *remark));
    check(&world.load().into_result().unwrap(), &items);
}

fn verdicts(run: Run) -> [usize; 3] {
    let (corpus, mut summary) = (
        Corpus::open(&fixture("corpus-1.ron")).unwrap(),
        Summary::default(),
    );
    let findings = run.over(vec![corpus], |event| match event {
        Event::Tested(outcome) => summary.add(&outcome.record),
        other => panic!("{other:?}"),
    });
    assert!(findings.unwrap().changes.is_empty());
    [summary.all.passed, summary.all.failed, summary.all.skipped]
}

#[test]
fn version_1_of_the_corpus_and_of_the_baseline() {
    let run = || Run::new(&owls(), Limits::default());
    assert_eq!(verdicts(run()), [6, 0, 4]);
    let baseline = Baseline::open(&fixture("baseline-1.ron"), Accept::Nothing).unwrap();
    assert_eq!(verdicts(run().baseline(baseline)), [10, 0, 0]);
}
