//! Standard output and standard error.

use std::borrow::Cow;
use std::io::{self, IsTerminal, Write};
use std::path::Path;
use std::sync::LazyLock;
use std::sync::atomic::{AtomicBool, Ordering};

use anstream::ColorChoice;
use hornbook_engine::{Channel, Diagnostic, Io};
use hornbook_grammar::printable;

use crate::diagnostics;

/// The width of drawings that do not go to a terminal.
const PIPE_WIDTH: usize = 120;

/// Whether the last thing on standard output was not a line break.
static MID_LINE: AtomicBool = AtomicBool::new(false);

/// Whether a person sees standard output as it is written, between the diagnostics.
pub static IS_WATCHED: LazyLock<bool> = LazyLock::new(|| io::stdout().is_terminal());

/// Writes to standard output. If nobody reads it any more, the program ends quietly.
pub fn print(text: &str) {
    if !text.is_empty() {
        MID_LINE.store(!text.ends_with('\n'), Ordering::Relaxed);
        end_if_failed(io::stdout().write_all(text.as_bytes()));
    }
}

pub fn print_line(text: &str) {
    print(&format!("{text}\n"));
}

/// Ends the line that the user's program has left open.
pub fn fresh_line() {
    if MID_LINE.load(Ordering::Relaxed) {
        print("\n");
    }
}

pub fn flush() {
    end_if_failed(io::stdout().flush());
}

/// Writes to standard error, where a failure has nowhere to be reported.
pub fn print_error(text: &str) {
    io::stdout().flush().ok();
    io::stderr().write_all(text.as_bytes()).ok();
}

/// Shows what a grammar wrote. It is no result, and it may quote the text being read.
pub fn print_grammar_output(output: &str) {
    for line in output.lines() {
        print_error(&(harmless(line) + "\n"));
    }
}

/// A program's text, with escapes for all control characters but line breaks and tabs.
fn harmless(text: &str) -> String {
    let line = |line: &str| Vec::from_iter(line.split('\t').map(printable)).join("\t");
    Vec::from_iter(text.split('\n').map(line)).join("\n")
}

fn end_if_failed(result: io::Result<()>) {
    match result {
        Ok(()) => {}
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => std::process::exit(0),
        Err(error) => {
            diagnostics::report(&Diagnostic::error(format!(
                "cannot write the results: {error}"
            )));
            std::process::exit(2);
        }
    }
}

/// Whether a stream takes colour: it is a terminal, and `NO_COLOR` and its kin agree.
pub fn has_colour(stream: &impl anstream::stream::RawStream) -> bool {
    anstream::AutoStream::choice(stream) != ColorChoice::Never
}

/// How many columns a drawing on standard output may take.
pub fn width() -> usize {
    match IS_WATCHED.then(crossterm::terminal::size) {
        Some(Ok((columns @ 1.., _))) => columns.into(),
        _ => PIPE_WIDTH,
    }
}

/// The output of a program that is run by `query` or `repl`.
#[derive(Clone, Copy)]
pub struct ProgramIo {
    /// Whether standard output is kept for JSON.
    pub is_diverted: bool,
    pub may_write_files: bool,
}

impl Io for ProgramIo {
    fn write(&mut self, channel: Channel, text: &str) -> io::Result<()> {
        let shown = |is_terminal| match is_terminal {
            true => Cow::Owned(harmless(text)),
            false => Cow::Borrowed(text),
        };
        match channel {
            Channel::Output if !self.is_diverted => print(&shown(*IS_WATCHED)),
            _ => print_error(&shown(io::stderr().is_terminal())),
        }
        if *IS_WATCHED {
            flush();
        }
        Ok(())
    }

    fn write_file(&mut self, path: &Path, text: &str) -> io::Result<()> {
        if !self.may_write_files {
            return Err(io::Error::other(
                "a program may write files only with --allow-write",
            ));
        }
        hornbook_lexicon::replace_file(path, |file| file.write_all(text.as_bytes()))
    }

    fn confirm(&mut self, question: &str) -> bool {
        print_error(&format!("{} [y/N] ", printable(question)));
        let mut answer = String::new();
        io::stdin().read_line(&mut answer).is_ok() && answer.trim().starts_with(['y', 'Y'])
    }
}
