//! What a baseline keeps of one item.

use hornbook_grammar::{Count, Failure, Reading, Report};
use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use super::{Rules, identifier};
use crate::Outcome;
use crate::item::count;

/// How many of a sentence's readings are written out. A digest stands for the whole of a longer list.
const MOST_WRITTEN: usize = 32;

#[derive(Debug, Default, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Stored {
    pub text: String,
    pub status: String,
    #[serde(default, with = "count", skip_serializing_if = "Option::is_none")]
    pub count: Option<Count>,
    /// Those of a lone sentence, sorted, or one for each sentence of a discourse.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub readings: Vec<StoredReading>,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub digest: String,
    /// The identifiers of the rules that it uses, highest first. They explain a change, and are none.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub rules: String,
}

#[derive(Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct StoredReading {
    #[serde(skip_serializing_if = "String::is_empty")]
    pub status: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    tree: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    meaning: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    answer: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    antecedents: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    changes: String,
}

impl Stored {
    pub fn of(outcome: &Outcome, rules: &Rules) -> Self {
        let mut used = Vec::from_iter(outcome.readings().map(|(reading, _)| reading));
        let mut stored = Self {
            text: outcome.record.input.clone(),
            status: outcome.record.outcome.clone().unwrap_or_default(),
            count: outcome.record.count.clone(),
            ..Self::default()
        };
        if outcome.parse.is_none() {
            let sentence = |report| StoredReading::of_sentence(report, rules);
            stored.readings = outcome.reports.iter().map(sentence).collect();
        } else if stored.count == Some(Count::from(used.len() as u64)) {
            // Which readings come first depends on the strategy, so only a whole list is kept.
            let mut all =
                Vec::from_iter(used.iter().map(|&own| (StoredReading::of(own, rules), own)));
            all.sort_by(|(one, _), (other, _)| one.cmp(other));
            (stored.readings, used) = all.into_iter().unzip();
            if stored.readings.len() > MOST_WRITTEN {
                let parts = stored.readings.iter().flat_map(StoredReading::parts);
                stored.digest = identifier(&Vec::from_iter(parts.map(|own| own.1)).join("\n"), 16);
                stored.readings.truncate(MOST_WRITTEN);
                stored.readings.shrink_to_fit();
            }
        }
        let mut seen = FxHashSet::default();
        let places = used.iter().flat_map(|reading| &reading.rules);
        let ids = places
            .filter_map(|own| rules.id(own))
            .filter(|&id| seen.insert(id));
        stored.rules = Vec::from_iter(ids).join(" ");
        stored
    }

    pub fn agrees_with(&self, other: &Self) -> bool {
        (&self.status, &self.count, &self.digest) == (&other.status, &other.count, &other.digest)
            && self.readings == other.readings
    }

    /// How many readings a lone sentence has, or how many sentences of a discourse are accepted.
    pub fn size(&self) -> Count {
        let accepted = self.readings.iter().filter(|own| own.status.is_empty());
        (self.count.clone()).unwrap_or_else(|| Count::from(accepted.count() as u64))
    }

    pub fn is_stopped(&self) -> bool {
        matches!(self.status.as_str(), "limit" | "error")
    }

    pub fn rules(&self) -> impl Iterator<Item = &str> + Clone {
        self.rules.split_whitespace()
    }
}

impl StoredReading {
    fn of(reading: &Reading, rules: &Rules) -> Self {
        let tree = reading
            .tree
            .as_ref()
            .map(|tree| tree.with_features().to_string());
        let antecedents = reading.anaphors.iter().map(|anaphor| {
            let chosen = anaphor.chosen().map_or("unresolved", |own| &own.referent);
            format!("{}: {chosen}", anaphor.word)
        });
        Self {
            tree: rules.neutral(tree.unwrap_or_default()),
            meaning: rules.neutral(reading.meaning.clone()),
            answer: reading.answer.clone().unwrap_or_default(),
            antecedents: Vec::from_iter(antecedents).join(", "),
            ..Self::default()
        }
    }

    fn of_sentence(report: &Report, rules: &Rules) -> Self {
        let mut stored = Self::default();
        match (&report.failure, &report.reading) {
            (None, Some(reading)) => stored = Self::of(reading, rules),
            (Some(Failure::Refused(reason)), _) => stored.status = format!("refused: {reason}"),
            _ => stored.status = report.status().to_string(),
        }
        if report.changes != Default::default() {
            stored.changes = report.changes.to_string();
        }
        stored
    }

    /// Each part with its name, those that say most about a change first.
    pub fn parts(&self) -> [(&'static str, &str); 6] {
        [
            ("outcome", &self.status),
            ("answer", &self.answer),
            ("antecedent", &self.antecedents),
            ("meaning", &self.meaning),
            ("tree", &self.tree),
            ("effect", &self.changes),
        ]
    }
}
