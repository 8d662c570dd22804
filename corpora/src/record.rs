//! What is kept of a tested item. It is the line of JSON that scripts read and shards merge.

use std::fmt;
use std::sync::Arc;

use hornbook_grammar::Count;
use serde::{Deserialize, Serialize};

use crate::item::count;

/// How an item fared.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Record {
    /// Its text.
    pub input: String,
    /// Whether it passed.
    pub status: Verdict,
    /// Its position among all the items of the corpora, from 1, whatever the shard.
    pub number: usize,
    /// The name of its corpus.
    pub corpus: Arc<str>,
    /// The line on which it starts.
    pub line: usize,
    /// Its title or identifier.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    /// Its phenomena.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub tags: Vec<String>,
    /// Whether the corpus wants it accepted. It is silent on a discourse that is partly rejected.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub grammatical: Option<bool>,
    /// `parsed`, `no-parse`, `refused`, `limit` or `error`, unless the item was not run.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub outcome: Option<String>,
    /// How many readings a lone sentence has, where they were counted.
    #[serde(default, with = "count", skip_serializing_if = "Option::is_none")]
    pub count: Option<Count>,
    /// Whether a lone sentence that parsed has more than one reading.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub ambiguous: Option<bool>,
    /// How many of its questions were answered rightly, and how many it has.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub answers: Option<(usize, usize)>,
    /// How it differs from what the corpus expects.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub faults: Vec<String>,
    /// Why it was not accepted. A front end fills this in from the [outcome](crate::Outcome).
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub why: Vec<String>,
    /// Why it was skipped, or how it differs from the baseline.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
    /// The identifier of its [group of changes](crate::Group).
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub change: Option<String>,
    /// How long it took.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub seconds: Option<f64>,
}

/// Whether an item passed. It prints as its name in lower case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    /// It is as expected.
    Passed,
    /// It is not.
    Failed,
    /// It has no judgement, or is a known failure.
    Skipped,
}

/// The last line of a run's JSON.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Totals {
    /// How many items there were.
    pub total: usize,
    /// How many passed.
    pub passed: usize,
    /// How many failed.
    pub failed: usize,
    /// How many were skipped.
    pub skipped: usize,
    /// How many errors the corpora had, if any.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub malformed: Option<usize>,
    /// Which shard was run, as in `2/8`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub shard: Option<String>,
}

impl Record {
    /// Everything that there is to say about a failed or skipped item, a line each.
    pub fn remarks(&self) -> impl Iterator<Item = &str> {
        let remarks = self.note.iter().chain(&self.faults).chain(&self.why);
        remarks.map(String::as_str)
    }

    pub(crate) fn is_parsed(&self) -> bool {
        self.outcome.as_deref() == Some("parsed")
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Passed => "passed",
            Self::Failed => "failed",
            Self::Skipped => "skipped",
        })
    }
}
