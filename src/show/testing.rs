//! The results of `hornbook test`, as text for people.

use std::path::Path;

use hornbook_corpora::{Cause, Contrast, Coverage, Group, Record, Summary, Tally, Totals};
use hornbook_grammar::{Failure, RulePlace, printable};
use unicode_width::UnicodeWidthStr;

use super::{BAD, FAINT, GOOD, INDENT, PLAIN, Printer, REVISED, STRONG};
use crate::console;

/// How many faults of one item are shown, and how many characters of a text that is only quoted.
const MOST_FAULTS: usize = 10;
const MOST_QUOTED: usize = 100;

/// A heading of the summary, and how a row's cell is made. An empty column is left out.
type Column = (&'static str, fn(&Tally) -> Option<String>);

const COLUMNS: [Column; 9] = [
    ("items", |own| Some(own.totals().total.to_string())),
    ("failed", |own| Some(own.failed.to_string())),
    ("skipped", |own| {
        (own.skipped > 0).then(|| own.skipped.to_string())
    }),
    ("coverage", |own| share(own.coverage)),
    ("overgeneration", |own| share(own.overgeneration)),
    ("ambiguous", |own| share(own.ambiguity)),
    ("readings", |own| own.mean_readings().map(mean)),
    ("answers", |own| share(own.answers)),
    ("time", |own| Some(format!("{:.2} s", own.seconds))),
];

impl Printer {
    /// For results that were stored.
    pub fn without_grammar() -> Self {
        Self {
            has_colour: console::has_colour(&std::io::stdout()),
            width: console::width().saturating_sub(INDENT.len()),
            features: false,
            block: String::new(),
        }
    }

    /// The lines that `parse` and `read` print for a refusal or a stop, without colour.
    pub fn why(&mut self, failure: &Failure) -> Vec<String> {
        let has_colour = std::mem::take(&mut self.has_colour);
        self.failure(failure, None);
        self.has_colour = has_colour;
        let block = std::mem::take(&mut self.block);
        let lines = block
            .lines()
            .map(|line| line.strip_prefix(INDENT).unwrap_or(line));
        // An item's fault has said this much already.
        lines
            .filter(|&line| line != "no parse")
            .map(Into::into)
            .collect()
    }

    pub fn failed_item(&mut self, record: &Record) {
        let name = (record.name.as_ref()).map_or_else(String::new, |name| format!(" ({name})"));
        let place = format!("{}:{}{name} ", record.corpus, record.line);
        self.line([
            (BAD.bold(), "FAILED "),
            (FAINT, &place),
            (STRONG, &quoted(&record.input)),
        ]);
        if let Some(note) = &record.note {
            let group = (record.change.as_ref()).map_or_else(String::new, |id| format!(" [{id}]"));
            self.detail([(BAD, note.as_str()), (FAINT, &group)]);
        }
        for (index, fault) in record.faults.iter().take(MOST_FAULTS).enumerate() {
            self.detail([(BAD, fault.as_str())]);
            for line in record.why.iter().filter(|_| index == 0) {
                self.detail([(PLAIN, line.as_str())]);
            }
        }
        if let Some(more @ 1..) = record.faults.len().checked_sub(MOST_FAULTS) {
            self.detail([(FAINT, format!("and {more} more").as_str())]);
        }
        self.end_block();
    }

    pub fn group(&mut self, group: &Group) {
        let mut title = format!(
            "{} {}",
            counted(group.size, "item"),
            group.describe(group.size)
        );
        let mut causes = group.causes.iter().map(cause);
        let first = causes.next();
        if let Some((rule, _)) = &first {
            title += &format!(
                "; {} used {rule}",
                if group.size == 1 { "it" } else { "all" }
            );
        }
        self.line([(REVISED.bold(), title.as_str())]);
        for (rule, texts) in first
            .map(|(_, texts)| (String::new(), texts))
            .into_iter()
            .chain(causes)
        {
            if !rule.is_empty() {
                self.detail([(REVISED, "and "), (REVISED, rule.as_str())]);
            }
            for (label, text) in texts {
                self.detail([(FAINT, label), (PLAIN, &quoted(&text))]);
            }
        }
        for (index, example) in group.examples.iter().enumerate() {
            let label = if index == 0 { "such as: " } else { "also:    " };
            self.detail([(FAINT, label), (STRONG, &quoted(example))]);
            if index == 0 {
                group.contrasts.iter().for_each(|own| self.contrast(own));
            }
        }
        match group.is_accepted {
            true => self.detail([(GOOD, "accepted")]),
            false => self.detail([
                (FAINT, "to accept this: "),
                (PLAIN, &format!("--update={}", group.id)),
            ]),
        }
        self.end_block();
    }

    fn contrast(&mut self, contrast: &Contrast) {
        for (sign, style, stretches) in [('-', BAD, &contrast.before), ('+', GOOD, &contrast.after)]
        {
            if !stretches.is_empty() {
                let label = format!("{INDENT}{sign} {}: ", contrast.subject);
                let parts = (stretches.iter()).map(|(is_own, text)| {
                    (if *is_own { style.bold() } else { PLAIN }, text.as_str())
                });
                self.detail([(style, label.as_str())].into_iter().chain(parts));
            }
        }
    }

    pub fn coverage(&mut self, coverage: &Coverage) {
        let (rules, words) = (coverage.rules(), coverage.words());
        let unused = Vec::from_iter(rules.iter().filter(|(_, uses)| *uses == 0));
        self.usage("Rules", unused.len(), rules.len());
        for (rule, _) in unused {
            let place = format!("{}:{} ", rule.file(), rule.line());
            self.detail([(FAINT, place.as_str()), (PLAIN, &quoted(&rule.text()))]);
        }
        let unused = words.iter().filter(|(_, is_used)| !**is_used);
        self.usage("Words", unused.clone().count(), words.len());
        let mut line = String::new();
        for (word, _) in unused {
            if !line.is_empty() && line.width() + word.width() >= self.width {
                self.detail([(PLAIN, std::mem::take(&mut line).trim_end())]);
            }
            line.extend([word, ", "]);
        }
        if let Some(line) = line.strip_suffix(", ") {
            self.detail([(PLAIN, line)]);
        }
        self.end_block();
    }

    fn usage(&mut self, kind: &str, unused: usize, all: usize) {
        let more = if unused > 0 {
            ". No item uses these:"
        } else {
            ""
        };
        let used = format!("{kind} used: {} of {all}", all - unused);
        self.line([(STRONG, used.as_str()), (PLAIN, more)]);
    }

    pub fn summary(&mut self, summary: &Summary, has_times: bool) {
        if summary.corpora.is_empty() {
            return;
        }
        let corpora = summary.corpora.iter().filter(|_| summary.corpora.len() > 1);
        let rows = summary
            .tags
            .iter()
            .chain(corpora.map(|(name, tally)| (name, tally)));
        let rows = rows.map(|(name, tally)| (printable(name), tally));
        let rows = Vec::from_iter(rows.chain([("all".into(), &summary.all)]));
        let mut lines = Vec::from_iter(rows.iter().map(|(name, _)| name.to_string()));
        lines.insert(0, String::new());
        for (heading, cell) in COLUMNS
            .iter()
            .filter(|(name, _)| has_times || *name != "time")
        {
            let cells = Vec::from_iter(rows.iter().map(|(_, tally)| cell(tally)));
            if cells.iter().any(Option::is_some) {
                let cells = cells.iter().map(|cell| cell.as_deref().unwrap_or("-"));
                let cells = Vec::from_iter([*heading].into_iter().chain(cells));
                let pairs = lines.iter().zip(&cells);
                let left = pairs
                    .clone()
                    .map(|(line, _)| line.width())
                    .max()
                    .unwrap_or(0);
                let right = left + 2 + pairs.map(|(_, cell)| cell.len()).max().unwrap_or(0);
                for (line, cell) in lines.iter_mut().zip(cells) {
                    *line += &format!("{cell:>0$}", right - line.width());
                }
            }
        }
        for (index, line) in lines.iter().enumerate() {
            self.line([(if index == 0 { FAINT } else { PLAIN }, line.as_str())]);
        }
        self.end_block();
    }

    /// `unmet` items agree with the baseline only, and `updated` is a baseline that was written.
    pub fn totals(&mut self, totals: &Totals, unmet: usize, updated: Option<&Path>) {
        if let Some(path) = updated {
            self.line([(
                PLAIN,
                format!("Updated the baseline {}", path.display()).as_str(),
            )]);
        }
        if unmet > 0 {
            let items = counted(unmet, "item");
            let note = format!("{items} passed by the baseline, and would not by the corpus alone");
            self.line([(REVISED, note.as_str())]);
        }
        let Totals {
            passed,
            failed,
            skipped,
            ..
        } = totals;
        let items = counted(totals.total, "item");
        let mut text = format!("{items}: {passed} passed, {failed} failed, {skipped} skipped");
        text.extend(
            totals
                .shard
                .iter()
                .map(|shard| format!(", in shard {shard}")),
        );
        text.extend(
            totals
                .malformed
                .map(|n| format!("; {} in the corpora", counted(n, "error"))),
        );
        let is_good = *failed == 0 && totals.malformed.is_none();
        self.line([(if is_good { GOOD } else { BAD }.bold(), text.as_str())]);
        console::print(&std::mem::take(&mut self.block));
    }
}

/// What to call a rule, and its versions with their labels.
fn cause(cause: &Cause) -> (String, Vec<(&'static str, String)>) {
    let line = |rule: &RulePlace| format!("line {} of {}", rule.line(), rule.file());
    match cause {
        Cause::Edited { rule, was } => (
            format!("the rule at {}", line(rule)),
            vec![("it was:  ", was.clone()), ("it is:   ", rule.text())],
        ),
        Cause::Added(rule) => (
            format!("the new rule at {}", line(rule)),
            vec![("it is:   ", rule.text())],
        ),
        Cause::Removed { was, before } => {
            let place = before
                .as_ref()
                .map(|rule| format!(" from before {}", line(rule)));
            let rule = format!("a rule that is gone{}", place.unwrap_or_default());
            (rule, vec![("it was:  ", was.clone())])
        }
        Cause::Unchanged(rule) => (
            format!("the unedited rule at {}", line(rule)),
            vec![("it is:   ", rule.text())],
        ),
        _ => ("some rule".into(), Vec::new()),
    }
}

/// The start of a text, on one line.
fn quoted(text: &str) -> String {
    let text = Vec::from_iter(text.split_whitespace()).join(" ");
    match text.char_indices().nth(2 * MOST_QUOTED) {
        Some(_) => text.chars().take(MOST_QUOTED).chain(['…']).collect(),
        None => text,
    }
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// A percentage that is 0 or 100 only if it is exactly so.
fn share((part, whole): (usize, usize)) -> Option<String> {
    let percent = 100.0 * part as f64 / whole as f64;
    let is_exact = part == 0 || part == whole;
    (whole > 0).then(|| {
        format!(
            "{:.1}%",
            if is_exact {
                percent
            } else {
                percent.clamp(0.1, 99.9)
            }
        )
    })
}

fn mean(readings: f64) -> String {
    match readings < 1e9 {
        true => format!("{readings:.2}"),
        false => format!("{readings:.1e}"),
    }
}
