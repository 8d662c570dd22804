//! The one way in and out for a running program.

use std::io::{self, Write};
use std::path::Path;
use std::sync::{Arc, Mutex, PoisonError};

use crate::diagnostic::Diagnostic;
use crate::text_file::read_text;

/// Where a program's output goes, and where its source files come from.
pub trait Io: Send {
    /// Writes text that the program has produced.
    ///
    /// # Errors
    ///
    /// An error becomes an exception in the program.
    fn write(&mut self, channel: Channel, text: &str) -> io::Result<()>;

    /// The text of a source file.
    ///
    /// # Errors
    ///
    /// If the file cannot be read, or is not text.
    fn read_source(&mut self, path: &Path) -> Result<String, Diagnostic> {
        read_text(path)
    }

    /// Gives a file new contents, as a program that saves its axioms asks.
    ///
    /// # Errors
    ///
    /// Always, unless an implementation allows it.
    fn write_file(&mut self, _path: &Path, _text: &str) -> io::Result<()> {
        Err(io::Error::other("a program may not write files here"))
    }

    /// Asks the user a question. Without anyone to ask, the answer is no.
    fn confirm(&mut self, _question: &str) -> bool {
        false
    }
}

/// One of the two streams that a program can write to.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Channel {
    /// `user_output`.
    Output,
    /// `user_error`.
    Error,
}

/// Writes to the process's standard output and standard error.
#[derive(Clone, Copy, Default, Debug)]
pub struct StandardIo;

impl Io for StandardIo {
    fn write(&mut self, channel: Channel, text: &str) -> io::Result<()> {
        match channel {
            Channel::Output => io::stdout().write_all(text.as_bytes()),
            Channel::Error => io::stderr().write_all(text.as_bytes()),
        }
    }
}

/// Keeps what is written. Its clones share that, so one can go to a machine and another be read.
#[derive(Clone, Default, Debug)]
pub struct CapturedIo(Arc<Mutex<[String; 2]>>);

impl CapturedIo {
    /// What has been written to a channel since it was last taken.
    pub fn take(&self, channel: Channel) -> String {
        std::mem::take(&mut self.0.lock().unwrap_or_else(PoisonError::into_inner)[channel as usize])
    }
}

impl Io for CapturedIo {
    fn write(&mut self, channel: Channel, text: &str) -> io::Result<()> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)[channel as usize].push_str(text);
        Ok(())
    }
}
