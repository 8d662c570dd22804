//! The numbered lines of a file, which a reader may look ahead in.

use std::collections::VecDeque;
use std::fmt::Display;
use std::fs::File;
use std::io::{ErrorKind, Read};
use std::path::Path;
use std::sync::Arc;

use flate2::read::MultiGzDecoder;
use hornbook_engine::{Diagnostic, TextLines};

pub(crate) struct Lines {
    pub name: Arc<str>,
    /// The number of the line that was last given.
    pub number: usize,
    /// Why the lines ended before the text did.
    pub failure: Option<Diagnostic>,
    text: TextLines<Box<dyn Read + Send>>,
    ahead: VecDeque<String>,
}

impl Lines {
    pub fn open(path: &Path) -> Result<Self, Diagnostic> {
        let name = path.to_string_lossy();
        let file = File::open(path).map_err(|error| match error.kind() {
            ErrorKind::NotFound => format!("cannot read {name}: there is no such file"),
            _ => format!("cannot read {name}: {error}"),
        });
        let file = file.map_err(Diagnostic::error)?;
        Ok(match name.to_lowercase().ends_with(".gz") {
            true => Self::new(&name, MultiGzDecoder::new(file)),
            false => Self::new(&name, file),
        })
    }

    pub fn new(name: &str, input: impl Read + Send + 'static) -> Self {
        Self {
            name: name.into(),
            number: 0,
            failure: None,
            text: TextLines::new(Box::new(input)),
            ahead: VecDeque::new(),
        }
    }

    /// The line that lies this many after the next, without moving on.
    pub fn ahead(&mut self, distance: usize) -> Option<&str> {
        while self.ahead.len() <= distance {
            let line = self.decode()?;
            self.ahead.push_back(line);
        }
        Some(&self.ahead[distance])
    }

    /// Those of the next lines that are not blank, without moving on.
    pub fn peek(&mut self, count: usize) -> Result<Vec<&str>, Diagnostic> {
        self.ahead(count);
        self.check()?;
        let lines = self.ahead.iter().map(|line| line.trim());
        Ok(lines.filter(|line| !line.is_empty()).collect())
    }

    /// Fails if the lines have ended before the text.
    pub fn check(&mut self) -> Result<(), Diagnostic> {
        self.failure.take().map_or(Ok(()), Err)
    }

    /// An error about the whole text.
    pub fn refuse(&self, reason: impl Display) -> Diagnostic {
        Diagnostic::error(format!("cannot read {}: {reason}", self.name))
    }

    pub fn error(&self, line: usize, problem: impl Display) -> Diagnostic {
        Diagnostic::error(format!("{}:{line}: {problem}", self.name))
    }

    pub fn warning(&self, line: usize, problem: impl Display) -> Diagnostic {
        Diagnostic::warning(self.error(line, problem).message)
    }

    fn decode(&mut self) -> Option<String> {
        match self.text.next()? {
            // DOS ends a text with Ctrl-Z, and joining files leaves byte order marks inside.
            Ok(line) if line.ends_with('\u{1a}') || line.starts_with('\u{feff}') => {
                Some(line.trim_matches(['\u{1a}', '\u{feff}']).to_owned())
            }
            Ok(line) => Some(line),
            Err(error) => {
                self.failure = Some(self.refuse(error.message));
                None
            }
        }
    }
}

impl Iterator for Lines {
    type Item = String;

    fn next(&mut self) -> Option<String> {
        let line = self.ahead.pop_front().or_else(|| self.decode())?;
        self.number += 1;
        Some(line)
    }
}
