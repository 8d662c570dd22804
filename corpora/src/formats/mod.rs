//! The formats of corpora. Each has `resembles`, which looks at a text's first lines, and `open`,
//! which gives a [`Format`]. A profile, being a folder, has only `open`.

mod babi;
mod blimp;
mod lines;
pub(crate) mod list;
mod native;
mod plain;
mod table;
mod tsdb;

use std::collections::VecDeque;
use std::io::Read;
use std::path::{Path, PathBuf};

use hornbook_engine::{Diagnostic, Severity};

use crate::Item;
pub(crate) use lines::Lines;

/// The items of a file, read as they are needed.
///
/// A malformed item is an error that names its line, and the items after it still come. So do
/// warnings, with their own severity. A corpus without items ends with an error.
pub struct Corpus {
    lines: Lines,
    format: Box<dyn Format>,
    found: Found,
    is_empty: bool,
    has_ended: bool,
}

/// Items and problems, in the order of the file.
type Found = VecDeque<Result<Item, Diagnostic>>;

trait Format: Send {
    /// Reads on a little, and adds what it finds. Gives nothing at the end of the text.
    fn read(&mut self, lines: &mut Lines, found: &mut Found) -> Option<()>;
}

type Opened = Result<Box<dyn Format>, Diagnostic>;

/// How many lines are looked at to tell the format.
const OPENING_LINES: usize = 400;

impl Corpus {
    /// Opens a file, which may be gzipped, or an \[incr tsdb()\] profile.
    ///
    /// # Errors
    /// If it cannot be read, or its format or columns cannot be told.
    pub fn open(path: &Path) -> Result<Self, Diagnostic> {
        match tsdb::profile(path) {
            Some(folder) => tsdb::open(folder).map(|(lines, format)| Self::new(lines, format)),
            None => Self::recognise(Lines::open(path)?),
        }
    }

    /// Reads from elsewhere. The name's ending, if it has one, gives the format.
    ///
    /// # Errors
    /// As for [`Corpus::open`].
    pub fn from_reader(name: &str, input: impl Read + Send + 'static) -> Result<Self, Diagnostic> {
        Self::recognise(Lines::new(name, input))
    }

    /// The files named `corpus*.txt` and `corpus*.ron` in a folder, in order.
    pub fn files_in(folder: &Path) -> Vec<PathBuf> {
        let entries = Path::new(".").join(folder).read_dir().into_iter().flatten();
        let names = entries.filter_map(|entry| entry.ok()?.file_name().into_string().ok());
        let mut names = Vec::from_iter(names.filter(|name| is_corpus_name(name)));
        names.sort();
        names.iter().map(|name| folder.join(name)).collect()
    }

    /// Adds an item at the end of a RON corpus, which is made if it is missing. The file's
    /// comments and layout stay, and it is replaced all at once.
    ///
    /// # Errors
    /// If the item contradicts itself, or the file is no RON corpus or cannot be written.
    pub fn append(path: &Path, item: &Item) -> Result<(), Diagnostic> {
        native::append(path, item)
    }

    fn recognise(mut lines: Lines) -> Result<Self, Diagnostic> {
        let name = lines.name.to_lowercase();
        let ending = name.trim_end_matches(".gz").rsplit_once('.');
        let opening = lines.peek(OPENING_LINES)?;
        let open = match ending.map_or("", |(_, ending)| ending) {
            _ if opening.is_empty() => plain::open,
            "ron" => native::open,
            "jsonl" | "ndjson" | "json" => blimp::open,
            "csv" | "tsv" => table::open,
            "pl" | "cfg" | "pcfg" | "fcfg" | "horne" | "hcp" => {
                return Err(lines.refuse("it is a grammar, and a corpus is wanted here"));
            }
            _ if native::resembles(&opening) => native::open,
            _ if blimp::resembles(&opening) => blimp::open,
            _ if babi::resembles(&opening) => babi::open,
            _ if table::resembles(&opening) => table::open,
            _ if tsdb::resembles(&opening) => {
                let reason = "it looks like a profile's items, but has no `relations` beside it";
                return Err(lines.refuse(reason));
            }
            _ => plain::open,
        };
        let format = open(&mut lines)?;
        Ok(Self::new(lines, format))
    }

    fn new(lines: Lines, format: Box<dyn Format>) -> Self {
        Self {
            lines,
            format,
            found: Found::new(),
            is_empty: true,
            has_ended: false,
        }
    }
}

impl Iterator for Corpus {
    type Item = Result<Item, Diagnostic>;

    fn next(&mut self) -> Option<Self::Item> {
        while self.found.is_empty() && !self.has_ended {
            self.has_ended = self.format.read(&mut self.lines, &mut self.found).is_none();
            if self.has_ended {
                self.found.extend(self.lines.failure.take().map(Err));
            }
        }
        let Some(found) = self.found.pop_front() else {
            let empty = Diagnostic::error(format!("{} has no items", self.lines.name));
            return std::mem::take(&mut self.is_empty).then_some(Err(empty));
        };
        self.is_empty &= (found.as_ref()).is_err_and(|own| own.severity == Severity::Warning);
        Some(found.and_then(|mut item| {
            (item.validate()).map_err(|problem| self.lines.error(item.line, problem))?;
            item.corpus = self.lines.name.clone();
            Ok(item)
        }))
    }
}

pub(crate) fn is_corpus_name(name: &str) -> bool {
    name.starts_with("corpus") && (name.ends_with(".txt") || name.ends_with(".ron"))
}
