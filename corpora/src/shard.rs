//! Splitting a run over machines, and putting the results together again.

use std::fmt;
use std::path::PathBuf;
use std::str::FromStr;

use hornbook_engine::Diagnostic;

use crate::formats::Lines;
use crate::{Record, Totals};

/// Every Nth item, from the Ith on. It is written `I/N`, where I counts from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shard {
    index: usize,
    count: usize,
}

impl Shard {
    /// Whether it has the item with this number, from 1.
    pub fn has(self, number: usize) -> bool {
        number % self.count == self.index % self.count
    }
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let numbers = text.split_once('/');
        match numbers.map(|(index, count)| (index.trim().parse(), count.trim().parse())) {
            Some((Ok(index @ 1..), Ok(count))) if index <= count => Ok(Self { index, count }),
            _ => Err("expected I/N with I from 1 to N, such as 2/8"),
        }
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.index, self.count)
    }
}

/// Reads the JSON results of all the shards of a run, and gives their records in the order of a
/// single run. Returns how many errors the corpora had.
///
/// # Errors
/// If a file is not the whole result of a shard, or a shard is missing or comes twice.
pub fn merge(paths: &[PathBuf], mut take: impl FnMut(Record)) -> Result<usize, Diagnostic> {
    let mut parts = Vec::new();
    for path in paths {
        let mut lines = Lines::open(path)?;
        parts.push((next(&mut lines)?, lines));
    }
    // A shard's first item has the shard's own number, and one with no items comes last.
    parts.sort_by_key(|(line, _)| match line {
        Line::Item(record) => record.number,
        Line::End(_) => usize::MAX,
    });
    let mismatch = || {
        Diagnostic::error("the files are not the shards of one run, each once")
            .hint("give the results of every shard from 1/N to N/N")
    };
    for (number, turn) in (1..).zip((0..parts.len()).cycle()) {
        let (line, lines) = &mut parts[turn];
        if matches!(line, Line::End(_)) {
            break;
        }
        match std::mem::replace(line, next(lines)?) {
            Line::Item(record) if record.number == number => take(*record),
            _ => return Err(mismatch()),
        }
    }
    let (mut unseen, mut malformed, mut total) = (Vec::from_iter(1..=paths.len()), 0, 0);
    for (line, _) in parts {
        let Line::End(totals) = line else {
            return Err(mismatch());
        };
        let shard = totals.shard.as_deref().unwrap_or("1/1").parse::<Shard>();
        unseen.retain(|&index| {
            shard
                != Ok(Shard {
                    index,
                    count: paths.len(),
                })
        });
        // Every shard reads the whole of the corpora, and so meets the same errors.
        malformed = malformed.max(totals.malformed.unwrap_or(0));
        total += totals.total;
    }
    match (unseen.is_empty(), total) {
        (false, _) => Err(mismatch()),
        (true, 0) => Err(Diagnostic::error("the shards have no items")),
        (true, _) => Ok(malformed),
    }
}

enum Line {
    Item(Box<Record>),
    End(Totals),
}

fn next(lines: &mut Lines) -> Result<Line, Diagnostic> {
    let Some(text) = lines.find(|line| !line.trim().is_empty()) else {
        lines.check()?;
        return Err(lines.refuse("it ends before its totals, so its run did not finish"));
    };
    let line = serde_json::from_str(&text).map(Line::Item);
    match line.or_else(|_| serde_json::from_str(&text).map(Line::End)) {
        Ok(Line::End(_)) if lines.any(|line| !line.trim().is_empty()) => Err(lines.error(
            lines.number,
            "more follows the totals; give each shard its own file",
        )),
        Ok(line) => Ok(line),
        Err(_) => Err(lines.error(lines.number, "this is no result of `test --format json`")),
    }
}
