//! Baselines: the readings that a grammar gave last time, and how it differs from them now.
//!
//! The file lists the grammar's rules and then the items in the order of their corpora, so that
//! it can be read in step with them. It has no line numbers, times or users' names of variables.

mod changes;
mod contrast;
mod rules;
mod stored;

use std::collections::VecDeque;
use std::path::{Path, PathBuf};

use hornbook_engine::Diagnostic;
use rustc_hash::FxHashMap;
use serde::Deserialize;

use crate::formats::Lines;
use crate::formats::list::{List, written};
use crate::reports::Draft;
use crate::{Findings, Record, Verdict};
use changes::Changes;
pub use changes::Group;
pub use contrast::Contrast;
pub use rules::Cause;
use rules::Edits;
pub(crate) use rules::Rules;
pub(crate) use stored::Stored;

/// The version of the format that is written, and the newest that is read.
const VERSION: u64 = 1;

/// A baseline file that has been checked, for a [`Run`](crate::Run) to compare with or update.
pub struct Baseline {
    path: PathBuf,
    accept: Accept,
    header: Header,
    entries: Entries,
}

/// Which changes are written to a baseline.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Accept {
    /// The file is only read.
    Nothing,
    /// The file gets every reading as it is now, and is made if it is missing.
    Everything,
    /// The changes in the [groups](Group) with these identifiers.
    Groups(Vec<String>),
}

#[derive(Default, Deserialize)]
struct Header {
    /// The identifier and the text of each grammar rule.
    rules: Vec<(String, String)>,
}

/// The stored items that the run has not asked for yet.
#[derive(Default)]
pub(crate) struct Entries {
    file: Option<(Lines, List)>,
    /// How many are still in the file, by the hash of their text. So looking for an item that is
    /// new reads nothing.
    unread: FxHashMap<u64, u32>,
    /// Those that were read on the way to another.
    passed_over: FxHashMap<String, VecDeque<Stored>>,
    failure: Option<Diagnostic>,
}

/// Judges items by their stored readings, and drafts the next baseline.
pub(crate) struct Comparison<'a> {
    accept: Accept,
    changes: Changes<'a>,
    draft: Option<Draft>,
}

impl Baseline {
    /// Opens a file and checks the whole of it.
    ///
    /// # Errors
    /// If it is damaged or is no baseline, or if it is missing and not everything is accepted.
    pub fn open(path: &Path, accept: Accept) -> Result<Self, Diagnostic> {
        let mut baseline = Self {
            path: path.to_owned(),
            accept,
            header: Header::default(),
            entries: Entries::default(),
        };
        let is_blank = path
            .metadata()
            .map_or(!path.exists(), |own| own.len() == 0 && !own.is_dir());
        if is_blank && baseline.accept == Accept::Everything {
            return Ok(baseline);
        } else if is_blank {
            let state = if path.exists() { "empty" } else { "missing" };
            let error = Diagnostic::error(format!("the baseline {} is {state}", path.display()));
            return Err(error.hint("to record one, add --update"));
        }
        let mut lines = Lines::open(path)?;
        let (mut list, _) = List::open::<Header>(&mut lines, "baseline", VERSION)?;
        while let Some(entry) = list.next::<Stored>(&mut lines) {
            let hint = "restore the baseline, or delete it and record it again";
            let (_, entry) = entry.map_err(|error| error.hint(hint))?;
            *baseline
                .entries
                .unread
                .entry(hash(&entry.text))
                .or_default() += 1;
        }
        lines.check()?;
        let mut lines = Lines::open(path)?;
        let (list, header) = List::open(&mut lines, "baseline", VERSION)?;
        (baseline.header, baseline.entries.file) = (header, Some((lines, list)));
        Ok(baseline)
    }

    pub(crate) fn start(
        self,
        rules: &Rules,
        is_sharded: bool,
    ) -> Result<(Entries, Comparison<'_>), Diagnostic> {
        let draft = match &self.accept {
            Accept::Nothing => None,
            _ if is_sharded => return Err(Diagnostic::error("a shard cannot update a baseline")),
            accept => {
                // The old rules stay while some changes do, so that those keep their groups.
                let listed = match accept {
                    Accept::Everything => &rules.listed,
                    _ => &self.header.rules,
                };
                let mut draft = Draft::new(&self.path)?;
                draft.write("// A baseline of `hornbook test`, which --update writes.\n")?;
                draft.write(&format!("(\n    version: {VERSION},\n    rules: [\n"))?;
                (listed.iter()).try_for_each(|rule| draft.write(&written(rule, 0)))?;
                draft.write("    ],\n    items: [\n")?;
                Some(draft)
            }
        };
        let comparison = Comparison {
            accept: self.accept,
            changes: Changes::new(Edits::new(self.header.rules, rules)),
            draft,
        };
        Ok((self.entries, comparison))
    }
}

impl Entries {
    pub fn take(&mut self, text: &str) -> Option<Stored> {
        if let Some(entry) = self.passed_over.get_mut(text).and_then(VecDeque::pop_front) {
            return Some(entry);
        }
        while self.unread.get(&hash(text)).is_some_and(|&count| count > 0) {
            let entry = self.read()?;
            if entry.text == text {
                return Some(entry);
            }
            (self.passed_over.entry(entry.text.clone()).or_default()).push_back(entry);
        }
        None
    }

    fn read(&mut self) -> Option<Stored> {
        let (lines, list) = self.file.as_mut()?;
        let entry = list
            .next::<Stored>(lines)
            .or_else(|| lines.failure.take().map(Err))?;
        let (_, entry) = entry.map_err(|error| self.failure = Some(error)).ok()?;
        (self.unread.entry(hash(&entry.text))).and_modify(|count| *count = count.saturating_sub(1));
        Some(entry)
    }
}

impl Comparison<'_> {
    /// Gives a record its verdict: it passes if it agrees with the baseline, or is accepted.
    pub fn judge(
        &mut self,
        record: &mut Record,
        old: Option<Stored>,
        new: Stored,
    ) -> Result<(), Diagnostic> {
        (record.status, record.note) = (Verdict::Passed, None);
        let mut kept = if self.accept == Accept::Everything {
            Some(&new)
        } else {
            old.as_ref()
        };
        if !old.as_ref().is_some_and(|old| old.agrees_with(&new)) {
            let group = self.changes.add(old.as_ref(), Some(&new));
            group.is_accepted = self.accept.has(&group.id);
            match group.is_accepted {
                true => kept = Some(&new),
                false => record.status = Verdict::Failed,
            }
            record.note = Some(format!("it {}", group.describe(1)));
            record.change = Some(group.id.clone());
        }
        self.keep(kept)
    }

    pub fn finish(
        mut self,
        mut entries: Entries,
        findings: &mut Findings,
    ) -> Result<(), Diagnostic> {
        let mut passed_over = Vec::from_iter(entries.passed_over.drain().flat_map(|(_, all)| all));
        passed_over.sort_by(|one, other| one.text.cmp(&other.text));
        for entry in passed_over
            .into_iter()
            .chain(std::iter::from_fn(|| entries.read()))
        {
            let group = self.changes.add(Some(&entry), None);
            group.is_accepted = self.accept.has(&group.id);
            let kept = (!group.is_accepted).then_some(&entry);
            self.keep(kept)?;
        }
        entries.failure.map_or(Ok(()), Err)?;
        findings.changes = self.changes.into_groups();
        let Some(mut draft) = self.draft else {
            return Ok(());
        };
        let untouched =
            |why: &str| Diagnostic::error(format!("the baseline is left as it was: {why}"));
        if findings.malformed > 0 {
            return Err(untouched("a corpus has errors"));
        }
        if let Accept::Groups(ids) = &self.accept
            && let Some(id) = ids
                .iter()
                .find(|&id| findings.changes.iter().all(|own| own.id != *id))
        {
            let error = untouched(&format!("no group of changes is called `{id}`"));
            return Err(error.hint("a run without --update lists the groups"));
        }
        draft.write("    ],\n)\n")?;
        findings.is_updated = true;
        draft.save()
    }

    fn keep(&mut self, entry: Option<&Stored>) -> Result<(), Diagnostic> {
        match self.draft.as_mut().zip(entry) {
            Some((draft, entry)) => draft.write(&written(entry, 3)),
            None => Ok(()),
        }
    }
}

impl Accept {
    fn has(&self, id: &str) -> bool {
        match self {
            Self::Nothing => false,
            Self::Everything => true,
            Self::Groups(ids) => ids.iter().any(|own| own == id),
        }
    }
}

/// FNV-1a. Identifiers and digests are stored, so this must never change, as a library's might.
fn hash(text: &str) -> u64 {
    let step = |hash: u64, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    text.bytes().fold(0xcbf2_9ce4_8422_2325, step)
}

/// A hash, folded into this many hexadecimal digits.
fn identifier(text: &str, digits: usize) -> String {
    let hash = hash(text);
    format!("{:016x}", hash ^ (hash << 32))[..digits].to_owned()
}
