//! `english`, on our own model-labelled cases and on public data.

mod public;
mod reference;

use hornbook_grammar::{Candidate, CandidateStatus, Report};

/// The candidates of the first anaphor that is spelt `word`, in any letter case.
fn candidates<'a>(report: &'a Report, word: &str) -> Option<&'a [Candidate]> {
    let mut anaphors = report.reading.as_ref()?.anaphors.iter();
    let anaphor = anaphors.find(|anaphor| anaphor.word.eq_ignore_ascii_case(word))?;
    Some(&anaphor.candidates)
}

/// The text that introduced what `word` stands for.
fn antecedent<'a>(report: &'a Report, word: &str) -> Option<&'a str> {
    let mut candidates = candidates(report, word)?.iter();
    let chosen = candidates.find(|candidate| candidate.status == CandidateStatus::Chosen)?;
    Some(&chosen.mention)
}
