//! Finding the files that a program names.

use std::path::{Component, Path, PathBuf};
use std::sync::Arc;

use super::text::directive;
use crate::diagnostic::{Diagnostic, Source};
use crate::exception::Exception;
use crate::machine::Machine;
use crate::syntax::Reader;
use crate::term::{Cell, Term, TermRef};

/// How deep files may load one another.
const MAX_NESTING: usize = 64;

pub(super) struct File {
    pub source: Arc<Source>,
    /// The same for every way of naming the file.
    pub identity: PathBuf,
}

impl Machine {
    pub(super) fn open_file(&mut self, path: &Path) -> Result<File, Diagnostic> {
        let name = normalise(path);
        let (text, identity) = match self.code.embedded.get(&name) {
            Some(text) => (text.to_string(), name.clone()),
            None => (
                self.output.io.read_source(path)?,
                path.canonicalize().unwrap_or_else(|_| name.clone()),
            ),
        };
        Ok(File {
            source: Source::new(name.to_string_lossy(), text),
            identity,
        })
    }

    /// The file that a term names, with or without `.pl`, beside the text that names it or else
    /// in the working directory.
    pub(super) fn find_file(&mut self, name: TermRef<'_>) -> Result<File, Exception> {
        let text = path_text(name)?;
        let clause = self.running_rules().next().map(|clause| &self.code[clause]);
        let clause = clause.or_else(|| {
            self.code
                .clauses
                .iter()
                .find(|clause| !self.code.is_library(clause.module))
        });
        let asker = self
            .loading
            .units
            .last()
            .map(|unit| &unit.source)
            .or(clause.map(|clause| clause.place.source()));
        let beside = asker
            .and_then(|source| Path::new(source.name()).parent())
            .map(Path::to_owned);
        for directory in beside.into_iter().chain([PathBuf::new()]) {
            for path in [directory.join(format!("{text}.pl")), directory.join(&text)] {
                match self.open_file(&path) {
                    Ok(file) => return Ok(file),
                    Err(problem) if path.is_file() => return Err(unreadable(&problem)),
                    Err(_) => {}
                }
            }
        }
        Err(Exception::existence_error("source_sink", name))
    }

    /// The text of the file that [`Machine::find_file`] finds.
    pub(crate) fn find_source(&mut self, name: TermRef<'_>) -> Result<Arc<Source>, Exception> {
        Ok(self.find_file(name)?.source)
    }

    /// Refuses a file that is being read already, or lies too deep.
    pub(super) fn check_nesting(&self, file: &File, name: TermRef<'_>) -> Result<(), Exception> {
        let units = &self.loading.units;
        if units
            .iter()
            .any(|unit| unit.identity.as_ref() == Some(&file.identity))
        {
            return Err(Exception::permission_error(
                "load",
                "file_within_itself",
                name,
            ));
        }
        match self.loading.directives.max(units.len()) >= MAX_NESTING {
            true => Err(Exception::resource_error("file_nesting")),
            false => Ok(()),
        }
    }

    /// Reads a file's clauses onto the heap. Its directives are not run, since they could not be
    /// undone with the clauses.
    pub(crate) fn read_clauses(&mut self, name: TermRef<'_>) -> Result<Vec<Cell>, Exception> {
        let mut reader = Reader::new(&self.find_file(name)?.source);
        let mut clauses = Vec::new();
        while let Some(read) = reader.next(&self.store.syntax) {
            let read = read.map_err(|problem| unreadable(&problem))?;
            if directive(read.heap.view(read.root)).is_none() {
                clauses.push(self.instantiate(&Term::from_heap(read.heap, read.root))?);
            }
        }
        Ok(clauses)
    }
}

fn unreadable(problem: &Diagnostic) -> Exception {
    Exception::syntax_error(&problem.to_string())
}

/// The path that an atom, a string or `Directory/Name` spells.
pub(super) fn path_text(name: TermRef<'_>) -> Result<String, Exception> {
    let (mut segments, mut rest) = (Vec::new(), Some(name));
    while let Some(term) = rest.filter(|_| segments.len() < MAX_NESTING) {
        let (directory, last) = term
            .as_compound("/")
            .map_or((None, term), |[directory, last]| (Some(directory), last));
        let text = last
            .as_atom()
            .map(|atom| atom.to_string())
            .or_else(|| last.as_string());
        segments.push(text.ok_or_else(|| match last.is_variable() {
            true => Exception::instantiation_error(),
            false => Exception::existence_error("source_sink", name),
        })?);
        rest = directory;
    }
    segments.reverse();
    Ok(segments.join("/"))
}

/// A path without `.`, and without `..` where a name comes before it.
pub(super) fn normalise(path: &Path) -> PathBuf {
    let mut normal = PathBuf::new();
    for component in path.components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir if normal.file_name().is_some() => drop(normal.pop()),
            other => normal.push(other),
        }
    }
    normal
}
