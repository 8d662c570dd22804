//! Our own format: a versioned RON list of [`Item`]s.

use std::io::{Cursor, Write};
use std::path::Path;

use hornbook_engine::{Diagnostic, read_text};
use serde::Deserialize;
use serde::de::IgnoredAny;

use super::list::{List, written};
use super::{Format, Found, Lines, Opened};
use crate::Item;
use crate::reports::save;

/// The version of the format that is written, and the newest that is read.
const VERSION: u64 = 1;

struct Native {
    list: List,
    tags: Vec<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Header {
    #[serde(rename = "version")]
    _version: u64,
    /// Those that all the items have.
    #[serde(default)]
    tags: Vec<String>,
    #[serde(rename = "items")]
    _items: IgnoredAny,
}

pub(super) fn resembles(opening: &[&str]) -> bool {
    let code = opening
        .iter()
        .filter(|line| !line.starts_with("//"))
        .take(2);
    let start: String = code.flat_map(|line| line.split_whitespace()).collect();
    start.starts_with("(version:")
}

pub(super) fn open(lines: &mut Lines) -> Opened {
    let (list, Header { tags, .. }) = List::open(lines, "corpus", VERSION)?;
    Ok(Box::new(Native { list, tags }))
}

impl Format for Native {
    fn read(&mut self, lines: &mut Lines, found: &mut Found) -> Option<()> {
        let item = self.list.next::<Item>(lines)?;
        found.push_back(item.map(|(line, mut item)| {
            item.tags.extend_from_slice(&self.tags);
            Item { line, ..item }
        }));
        Some(())
    }
}

pub(super) fn append(path: &Path, item: &Item) -> Result<(), Diagnostic> {
    item.validate().map_err(Diagnostic::error)?;
    let mut text = if path.exists() {
        read_text(path)?
    } else {
        String::new()
    };
    if text.trim().is_empty() {
        text = format!("(\n    version: {VERSION},\n    items: [\n    ],\n)\n");
    }
    let mut lines = Lines::new(&path.to_string_lossy(), Cursor::new(text.clone()));
    let (mut list, _) = List::open::<Header>(&mut lines, "corpus", VERSION)?;
    while list.next::<Item>(&mut lines).transpose()?.is_some() {}

    let before = text[..list.end].trim_end_matches([' ', '\t']).len();
    let fresh_line = if text[..before].ends_with('\n') {
        ""
    } else {
        "\n"
    };
    let new = written(item, if item.discourse.is_empty() { 0 } else { 2 });
    text.insert_str(before, &format!("{fresh_line}{new}"));
    if let Some(at) = list.missing_comma {
        text.insert(at, ',');
    }
    save(path, |file| file.write_all(text.as_bytes()))
}
