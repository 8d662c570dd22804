//! `hornbook new`

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use clap::Args;
use hornbook_corpora::{Bundled, bundled, find};
use hornbook_engine::{Diagnostic, near_matches};
use hornbook_grammar::printable;

use crate::console;
use crate::exit::{Ended, Exit};

#[derive(Args)]
pub struct Arguments {
    /// The folder for the copy. It is made if it is missing, and no file in it is overwritten
    #[arg(value_name = "DIR")]
    folder: PathBuf,
    /// The bundled grammar to copy
    #[arg(long, value_name = "NAME", default_value = "giraffes")]
    from: String,
}

pub fn run(Arguments { folder, from }: &Arguments) -> Ended {
    let grammar = find(from).ok_or_else(|| Exit::because(unknown(from)))?;
    let inside = |path: &str| folder.join(path.split_once('/').map_or(path, |(_, own)| own));
    let files = Vec::from_iter(
        grammar
            .files()
            .iter()
            .map(|&(path, text)| (inside(path), text)),
    );
    if let Some((path, _)) = files
        .iter()
        .find(|(path, _)| path.symlink_metadata().is_ok())
    {
        let error = Diagnostic::error(format!("{} exists already", path.display()));
        return Err(Exit::because(
            error.hint("nothing was copied; give a new or empty folder"),
        ));
    }
    for (index, (path, text)) in files.iter().enumerate() {
        if let Err(error) = create(path, text) {
            // Half a grammar would stand in the way of a second try.
            files[..=index]
                .iter()
                .for_each(|(path, _)| drop(fs::remove_file(path)));
            let problem = format!("cannot write {}: {error}", path.display());
            return Err(Exit::because(Diagnostic::error(problem)));
        }
    }
    let [folder, main] = [folder, &files[0].0].map(|path| quoted(path));
    console::print_line(&format!("Copied {from} to {folder}. To try it:\n"));
    console::print_line(&format!("  hornbook test {main}\n  hornbook step {main}"));
    Ok(Exit::Success)
}

fn create(path: &Path, text: &str) -> io::Result<()> {
    fs::create_dir_all(path.parent().unwrap_or(path))?;
    File::create_new(path)?.write_all(text.as_bytes())
}

fn unknown(name: &str) -> Diagnostic {
    let names = Vec::from_iter(bundled().iter().map(Bundled::name));
    let mut error = Diagnostic::error(format!("there is no bundled grammar named `{name}`"));
    if let Some(near) = near_matches(name, names.iter().copied()).first() {
        error = error.hint(format!("did you mean `{near}`?"));
    }
    error.hint(format!("the bundled grammars are {}", names.join(", ")))
}

/// A path as it can be typed in a shell.
fn quoted(path: &Path) -> String {
    let text = printable(&path.to_string_lossy()).into_owned();
    match text
        .chars()
        .all(|c| c.is_alphanumeric() || "/\\._-:".contains(c))
    {
        true => text,
        false => format!("'{}'", text.replace('\'', r"'\''")),
    }
}
