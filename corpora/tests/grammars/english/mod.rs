//! `english`, on our own model-labelled cases and on public data.

mod public;
mod reference;
mod sentences;

use hornbook_grammar::{Candidate, CandidateStatus, Parser, Report, Status, Wanted};

/// The lines that are neither blank nor comments.
fn cases(text: &str) -> impl Iterator<Item = &str> {
    (text.lines()).filter(|line| !line.is_empty() && !line.starts_with('#'))
}

/// Whether the sentence has a reading. A limit or an error is a fault of the grammar.
fn accepts(parser: &mut Parser, sentence: &str) -> bool {
    let parse = parser.parse(sentence, Wanted::Readings(1));
    let status = parse.status();
    assert!(
        matches!(status, Status::Parsed | Status::NoParse),
        "{parse:#?}"
    );
    status == Status::Parsed
}

/// The share of hits among the items that were worked on, and among every fifth, which was held back.
fn shares(name: &str, hits: impl IntoIterator<Item = (usize, bool)>) -> [f64; 2] {
    let mut counts = [(0, 0); 2];
    for (index, is_hit) in hits {
        let (right, all) = &mut counts[usize::from(index % 5 == 4)];
        (*right, *all) = (*right + u32::from(is_hit), *all + 1);
    }
    let [(seen, of_seen), (held, of_held)] = counts;
    println!("{name}: {seen} of {of_seen} worked on, {held} of {of_held} held back");
    counts.map(|(right, all)| 100.0 * f64::from(right) / f64::from(all))
}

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
