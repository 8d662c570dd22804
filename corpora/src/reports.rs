//! Results for other programs: JUnit XML for CI, and CSV for spreadsheets.

use std::fs::File;
use std::io::{self, BufWriter, Seek, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use hornbook_engine::Diagnostic;
use hornbook_grammar::printable;
use hornbook_lexicon::replace_file;
use quick_junit::{NonSuccessKind, Report, TestCase, TestCaseStatus, TestSuite};

use crate::{Record, Verdict};

/// A JUnit report, with a suite for each corpus. It is held in memory until it is saved.
#[derive(Debug, Default)]
pub struct JunitReport {
    suites: Vec<TestSuite>,
}

impl JunitReport {
    /// Adds an item.
    pub fn add(&mut self, record: &Record) {
        let mut status = match (record.status, record.outcome.as_deref()) {
            (Verdict::Passed, _) => TestCaseStatus::success(),
            (Verdict::Skipped, _) => TestCaseStatus::skipped(),
            (_, Some("limit" | "error")) => TestCaseStatus::non_success(NonSuccessKind::Error),
            (Verdict::Failed, _) => TestCaseStatus::non_success(NonSuccessKind::Failure),
        };
        let remarks = Vec::from_iter(record.remarks().map(xml));
        if let Some(first) = remarks.first() {
            status
                .set_message(first.as_str())
                .set_description(remarks.join("\n"));
        }
        let corpus = xml(&record.corpus);
        let mut case = TestCase::new(xml(&record.input), status);
        case.set_classname(corpus.as_str());
        case.extra
            .insert("line".into(), record.line.to_string().into());
        case.time = (record.seconds).and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
        self.suite(&corpus).add_test_case(case);
    }

    /// Adds an error in a corpus, so that the report does not look like a pass.
    pub fn add_error(&mut self, message: &str) {
        let mut status = TestCaseStatus::non_success(NonSuccessKind::Error);
        status.set_message(xml(message));
        (self.suite("malformed items")).add_test_case(TestCase::new(xml(message), status));
    }

    /// Writes the report.
    ///
    /// # Errors
    /// If the file cannot be written.
    pub fn save(self, path: &Path) -> Result<(), Diagnostic> {
        let mut report = Report::new("hornbook");
        report.add_test_suites(self.suites);
        save(path, |file| {
            report.serialize(file).map_err(io::Error::other)
        })
    }

    fn suite(&mut self, name: &str) -> &mut TestSuite {
        let known = self
            .suites
            .iter()
            .rposition(|own| own.name.as_str() == name);
        let index = known.unwrap_or(self.suites.len());
        self.suites
            .extend(known.is_none().then(|| TestSuite::new(name)));
        &mut self.suites[index]
    }
}

/// XML can hold neither control characters nor the last two of the first plane.
fn xml(text: &str) -> String {
    printable(text).replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}")
}

/// A table with a row for each item.
pub struct CsvReport {
    draft: Draft,
}

impl CsvReport {
    /// Prepares to write a file, which is untouched until the report is saved.
    ///
    /// # Errors
    /// If its folder cannot be written.
    pub fn new(path: &Path) -> Result<Self, Diagnostic> {
        let mut draft = Draft::new(path)?;
        // Without the byte order mark, Excel takes UTF-8 for a code page.
        draft.write("\u{feff}corpus,line,name,tags,sentence,status,outcome,readings,remarks\n")?;
        Ok(Self { draft })
    }

    /// Adds an item.
    ///
    /// # Errors
    /// If the disk is full.
    pub fn add(&mut self, record: &Record) -> Result<(), Diagnostic> {
        let cells = [
            record.corpus.to_string(),
            record.line.to_string(),
            record.name.clone().unwrap_or_default(),
            record.tags.join(", "),
            record.input.clone(),
            record.status.to_string(),
            record.outcome.clone().unwrap_or_default(),
            (record.count.as_ref()).map_or_else(String::new, ToString::to_string),
            Vec::from_iter(record.remarks()).join("; "),
        ];
        // A spreadsheet would run a cell that starts like a formula.
        let inert = |cell: &String| match cell.trim_start().starts_with(['=', '+', '-', '@']) {
            true => format!("'{}", printable(cell)),
            false => printable(cell).into_owned(),
        };
        let mut row = csv::Writer::from_writer(Vec::new());
        let row = (row.write_record(cells.iter().map(inert)).ok()).and(row.into_inner().ok());
        (self.draft).write(&String::from_utf8_lossy(
            &row.expect("memory takes any row"),
        ))
    }

    /// Writes the file.
    ///
    /// # Errors
    /// If it cannot be written.
    pub fn save(self) -> Result<(), Diagnostic> {
        self.draft.save()
    }
}

/// The next contents of a file. They gather in a file without a name, so that a program that is
/// killed meanwhile leaves nothing behind.
pub(crate) struct Draft {
    path: PathBuf,
    contents: BufWriter<File>,
}

impl Draft {
    pub fn new(path: &Path) -> Result<Self, Diagnostic> {
        let file = match path.exists() && !path.is_file() {
            true => tempfile::tempfile(),
            false => tempfile::tempfile_in(Path::new(".").join(path.parent().unwrap_or(path))),
        };
        // The error would name the temporary file, which the user has never heard of.
        let file = file.map_err(|error| unwritable(path, &error.kind().into()))?;
        Ok(Self {
            path: path.to_owned(),
            contents: BufWriter::new(file),
        })
    }

    pub fn write(&mut self, text: &str) -> Result<(), Diagnostic> {
        (self.contents.write_all(text.as_bytes())).map_err(|error| unwritable(&self.path, &error))
    }

    pub fn save(mut self) -> Result<(), Diagnostic> {
        save(&self.path, |file| {
            self.contents.rewind()?;
            io::copy(self.contents.get_mut(), file).map(drop)
        })
    }
}

/// Replaces a file all at once.
pub(crate) fn save(
    path: &Path,
    fill: impl FnOnce(&mut BufWriter<&mut File>) -> io::Result<()>,
) -> Result<(), Diagnostic> {
    let saved = replace_file(path, |file| {
        let mut file = BufWriter::new(file);
        fill(&mut file).and_then(|()| file.flush())
    });
    saved.map_err(|error| unwritable(path, &error))
}

fn unwritable(path: &Path, error: &io::Error) -> Diagnostic {
    let reason = match error.kind() {
        io::ErrorKind::NotFound => "there is no such folder".into(),
        _ => error.to_string(),
    };
    Diagnostic::error(format!("cannot write {}: {reason}", path.display()))
}
