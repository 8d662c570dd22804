//! Opening a place in the user's editor.

use std::path::Path;
use std::process::Command;

use hornbook_engine::{Diagnostic, Place};

/// Runs `$VISUAL` or `$EDITOR`, or else `vi`, on a place's file and line, and waits for it to end.
///
/// # Errors
/// If the place is not in a file, or the editor cannot be started or ends in failure.
pub fn open_in_editor(place: &Place) -> Result<(), Diagnostic> {
    let path = file_of(place)?;
    let setting = |name| {
        std::env::var(name)
            .ok()
            .filter(|value| !value.trim().is_empty())
    };
    let editor = setting("VISUAL").or_else(|| setting("EDITOR"));
    let editor = editor.unwrap_or_else(|| "vi".to_owned());
    let words = shlex::split(&editor).filter(|words| !words.is_empty());
    let words = words.unwrap_or_else(|| vec![editor.clone()]);
    let status = Command::new(&words[0])
        .args(&words[1..])
        .arg(format!("+{}", place.line()))
        .arg(Path::new(".").join(path))
        .status();
    let problem = match status {
        Ok(status) if status.success() => return Ok(()),
        Ok(status) => format!("the editor `{editor}` ended with {status}"),
        Err(error) => format!("cannot start the editor `{editor}`: {error}"),
    };
    Err(Diagnostic::error(problem).hint("set EDITOR to the one that you use"))
}

/// The file that a place is in.
pub(crate) fn file_of(place: &Place) -> Result<&Path, Diagnostic> {
    let path = Path::new(place.source().name());
    path.is_file()
        .then_some(path)
        .ok_or_else(|| built_in(&path.display()))
}

pub(crate) fn built_in(name: &dyn std::fmt::Display) -> Diagnostic {
    let error = Diagnostic::error(format!("{name} is built in"));
    error.hint("`hornbook new` makes a copy that can be edited")
}
