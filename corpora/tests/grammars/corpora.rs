//! Every bundled grammar passes its own corpora.

use hornbook_corpora::{Expect, Outcome, Tester, Verdict};
use hornbook_engine::Limits;
use rayon::prelude::*;

use crate::load;

#[test]
fn each_grammar_passes_its_corpora() {
    let mut faults = Vec::new();
    for bundled in hornbook_corpora::bundled() {
        let grammar = load(bundled.files());
        let items = bundled.corpora().unwrap().into_iter().flatten();
        let items = Vec::from_iter(items.map(Result::unwrap));
        assert!(!items.is_empty(), "{} has no corpus", bundled.name());
        let start = || Tester::new(&grammar, Limits::default());
        let outcomes = items.into_par_iter().map_init(start, Tester::test);
        faults.par_extend(outcomes.filter_map(|outcome| {
            let record = &outcome.record;
            let fault = match record.status {
                Verdict::Failed => Vec::from_iter(record.remarks()).join("; "),
                Verdict::Passed if bundled.name() == "world" => side_effect(&outcome)?,
                _ => return None,
            };
            Some(format!("{}:{}: {fault}", record.corpus, record.line))
        }));
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

/// In `world` only an accepted statement changes anything, and its corpora note every answer and
/// every revision.
fn side_effect(outcome: &Outcome) -> Option<String> {
    let mut pairs = outcome.item.sentences().iter().zip(&outcome.reports);
    let (sentence, _) = pairs.find(|(sentence, report)| {
        let is_statement = sentence.answer.is_none() && sentence.expectation() == Expect::Parsed;
        let is_unexpected = match is_statement {
            true => crate::answer(report).is_some(),
            false => report.changes != Default::default(),
        };
        is_unexpected || report.revised_by.is_some() != (sentence.revised == Some(true))
    })?;
    Some(format!("`{}` did more than it should", sentence.text))
}
