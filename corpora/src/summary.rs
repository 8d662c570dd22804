//! The figures of a run, as \[incr tsdb()\] has them: coverage, overgeneration, ambiguity and time.

use std::collections::BTreeMap;

use hornbook_grammar::Count;

use crate::{Record, Totals, Verdict};

/// Adds up records.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Summary {
    /// Every item.
    pub all: Tally,
    /// The items of each corpus, in the order of the run.
    pub corpora: Vec<(String, Tally)>,
    /// The items that have each tag.
    pub tags: BTreeMap<String, Tally>,
}

/// The figures of some items. Each pair is a part and the whole that it is part of.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Tally {
    /// How many passed.
    pub passed: usize,
    /// How many failed.
    pub failed: usize,
    /// How many were skipped.
    pub skipped: usize,
    /// How many agree with the baseline, and not with what their corpus expects.
    pub unmet: usize,
    /// The grammatical items that were accepted.
    pub coverage: (usize, usize),
    /// The ungrammatical items that were accepted.
    pub overgeneration: (usize, usize),
    /// The accepted sentences that have several readings.
    pub ambiguity: (usize, usize),
    /// The questions that were answered rightly.
    pub answers: (usize, usize),
    /// The time that they took, over all jobs.
    pub seconds: f64,
    /// The readings of the accepted sentences, which is not a number if some were not counted.
    readings: f64,
}

impl Summary {
    /// Counts one more item.
    pub fn add(&mut self, record: &Record) {
        self.all.add(record);
        if (self.corpora.last()).is_none_or(|(name, _)| **name != *record.corpus) {
            (self.corpora).push((record.corpus.to_string(), Tally::default()));
        }
        if let Some((_, tally)) = self.corpora.last_mut() {
            tally.add(record);
        }
        for (index, tag) in record.tags.iter().enumerate() {
            if !record.tags[..index].contains(tag) {
                self.tags.entry(tag.clone()).or_default().add(record);
            }
        }
    }
}

impl Tally {
    /// How many items there are, and how they fared.
    pub fn totals(&self) -> Totals {
        Totals {
            total: self.passed + self.failed + self.skipped,
            passed: self.passed,
            failed: self.failed,
            skipped: self.skipped,
            ..Totals::default()
        }
    }

    /// The mean number of readings of an accepted sentence, if they were all counted.
    pub fn mean_readings(&self) -> Option<f64> {
        Some(self.readings / self.ambiguity.1 as f64).filter(|mean| !mean.is_nan())
    }

    fn add(&mut self, record: &Record) {
        let count = |pair: &mut (usize, usize), is_part: bool| {
            *pair = (pair.0 + usize::from(is_part), pair.1 + 1);
        };
        match record.status {
            Verdict::Passed => self.passed += 1,
            Verdict::Failed => self.failed += 1,
            Verdict::Skipped => self.skipped += 1,
        }
        self.unmet += usize::from(record.status == Verdict::Passed && !record.faults.is_empty());
        match record.grammatical {
            Some(true) => count(&mut self.coverage, record.is_parsed()),
            Some(false) => count(&mut self.overgeneration, record.is_parsed()),
            None => {}
        }
        if let Some(is_ambiguous) = record.ambiguous {
            count(&mut self.ambiguity, is_ambiguous);
            self.readings += record.count.as_ref().map_or(f64::NAN, approximate);
        }
        if let Some((right, asked)) = record.answers {
            self.answers = (self.answers.0 + right, self.answers.1 + asked);
        }
        self.seconds += record.seconds.unwrap_or(0.0);
    }
}

fn approximate(count: &Count) -> f64 {
    let large = || count.to_string().parse().unwrap_or(f64::INFINITY);
    count.to_u64().map_or_else(large, |small| small as f64)
}
