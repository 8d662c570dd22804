//! The RON format, which docs/lexicon.md describes.

mod document;
mod read;
mod sorts;
mod write;

use std::fs::{self, File};
use std::io;
use std::path::Path;

pub(crate) use read::{Checked, add_words, read};
pub(crate) use sorts::parents_first;
pub(crate) use write::write;

/// The version of the format that is written, and the newest that is read.
const VERSION: u64 = 1;

/// Gives a file new contents all at once. It keeps its permissions, and a link to it stays a link.
///
/// # Errors
/// If the file or its folder cannot be written, or `fill` fails. The file is then as it was.
pub fn replace_file(path: &Path, fill: impl FnOnce(&mut File) -> io::Result<()>) -> io::Result<()> {
    let old = fs::metadata(path).ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        // A device or a pipe must be written to, not replaced.
        return fill(&mut File::create(path)?);
    } else if old.as_ref().is_some_and(|old| old.permissions().readonly()) {
        return Err(io::ErrorKind::PermissionDenied.into());
    }
    let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let folder = Path::new(".").join(path.parent().unwrap_or(Path::new("")));
    // Unlike an ordinary temporary file, this one has the permissions of any new file.
    let mut new = tempfile::Builder::new().make_in(folder, |path| File::create_new(path))?;
    fill(new.as_file_mut())?;
    if let Some(old) = old {
        new.as_file().set_permissions(old.permissions())?;
    }
    new.as_file().sync_all()?;
    new.persist(path).map(drop).map_err(|error| error.error)
}
