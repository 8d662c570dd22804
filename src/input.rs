//! Text from files and from standard input.

use std::collections::VecDeque;
use std::io::{self, BufRead, Read};
use std::path::Path;

use hornbook_engine::{Diagnostic, decode_text, near_matches, read_text};

/// The most that is taken from standard input without a line break.
const MOST_MEBIBYTES: u64 = 256;

/// The lines of a text. Those of standard input are given as they arrive.
pub struct Lines {
    ready: VecDeque<String>,
    has_more: bool,
}

impl Lines {
    /// Opens a file, or standard input for none or `-`.
    pub fn open(path: Option<&Path>) -> Result<Self, Diagnostic> {
        let text = match path.filter(|&path| path != "-") {
            Some(path) => Some(read_text(path).map_err(|error| suggest(error, path, &[]))?),
            None => None,
        };
        Ok(Self {
            has_more: text.is_none(),
            ready: text
                .iter()
                .flat_map(|text| text.lines())
                .map(Into::into)
                .collect(),
        })
    }

    /// All that is left, as one text.
    pub fn into_text(self) -> Result<String, Diagnostic> {
        Ok(self.collect::<Result<Vec<_>, _>>()?.join("\n"))
    }

    fn refill(&mut self) -> Result<(), String> {
        let mut input = io::stdin().lock().take(MOST_MEBIBYTES << 20);
        let mut bytes = Vec::new();
        input
            .read_until(b'\n', &mut bytes)
            .map_err(|error| error.to_string())?;
        // UTF-16 cannot be cut at a byte that looks like a line break, so it is read whole.
        if bytes.contains(&0) || bytes.starts_with(b"\xff\xfe") || bytes.starts_with(b"\xfe\xff") {
            input
                .read_to_end(&mut bytes)
                .map_err(|error| error.to_string())?;
        }
        if input.limit() == 0 {
            return Err(format!("a line passes the limit of {MOST_MEBIBYTES} MiB"));
        }
        let text = decode_text(&bytes).map_err(|error| error.message)?;
        self.ready.extend(text.lines().map(Into::into));
        self.has_more = !bytes.is_empty();
        Ok(())
    }
}

impl Iterator for Lines {
    type Item = Result<String, Diagnostic>;

    fn next(&mut self) -> Option<Self::Item> {
        while self.ready.is_empty() && std::mem::take(&mut self.has_more) {
            if let Err(reason) = self.refill() {
                let message = format!("cannot read standard input: {reason}");
                return Some(Err(Diagnostic::error(message)));
            }
        }
        self.ready.pop_front().map(Ok)
    }
}

/// Adds to an error about a missing file the files beside it, and the `names`, that it resembles.
pub fn suggest(error: Diagnostic, path: &Path, names: &[&str]) -> Diagnostic {
    let (Some(folder), Some(wanted), false) = (path.parent(), path.file_name(), path.exists())
    else {
        return error;
    };
    let wanted = wanted.to_string_lossy();
    let entries = Path::new(".").join(folder).read_dir().into_iter().flatten();
    let files = entries.filter_map(|entry| entry.ok()?.file_name().into_string().ok());
    let files: Vec<String> = files.collect();
    let lacks_ending = |file: &&str| {
        file.rsplit_once('.')
            .is_some_and(|(stem, _)| stem == wanted)
    };
    let mut near: Vec<_> = files
        .iter()
        .map(String::as_str)
        .filter(lacks_ending)
        .collect();
    if near.is_empty() {
        near = near_matches(&wanted, files.iter().map(String::as_str));
    }
    let near = near
        .iter()
        .map(|file| folder.join(file).display().to_string());
    let named = near_matches(&path.to_string_lossy(), names.iter().copied());
    let all: Vec<_> = named.into_iter().map(String::from).chain(near).collect();
    match all.is_empty() {
        true => error,
        false => error.hint(format!("did you mean `{}`?", all.join("` or `"))),
    }
}
