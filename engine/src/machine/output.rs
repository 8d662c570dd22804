//! What a program writes: to its [`Io`], into a string, or nowhere while it is muted.

use std::ops::{Deref, DerefMut};

use crate::exception::Exception;
use crate::io::{Channel, Io, StandardIo};
use crate::term::Term;

pub(crate) struct Output {
    pub io: Box<dyn Io>,
    pub muted: bool,
    pub page: Page,
}

/// The part of the output's state that a program can see, and a snapshot therefore saves.
#[derive(Clone)]
pub(crate) struct Page {
    /// Where output goes that names no stream.
    pub current: Channel,
    /// Whether the running branch has written its output in an earlier round of deepening.
    pub is_repeated: bool,
    output_column: usize,
    error_column: usize,
    /// Each string that is being written, with the column and channel to go back to after it.
    captures: Vec<(String, usize, Channel)>,
}

impl Output {
    pub fn write(&mut self, channel: Channel, text: &str) -> Result<(), Exception> {
        if self.page.is_repeated && (channel != Channel::Output || self.page.captures.is_empty()) {
            return Ok(());
        }
        let column = match channel {
            Channel::Output => &mut self.page.output_column,
            Channel::Error => &mut self.page.error_column,
        };
        *column = text
            .chars()
            .fold(*column, |column, character| match character {
                '\n' | '\r' => 0,
                '\t' => (column | 7) + 1,
                _ => column + 1,
            });
        match self.page.captures.last_mut() {
            Some((captured, ..)) if channel == Channel::Output => captured.push_str(text),
            _ if self.muted => {}
            _ => self.io.write(channel, text).map_err(|error| {
                Exception::error(Term::compound(
                    "io_error",
                    [Term::atom("write"), Term::atom(&*error.to_string())],
                ))
            })?,
        }
        Ok(())
    }

    /// A muted machine is going over old ground, so it writes no file and asks nothing.
    pub fn write_file(&mut self, path: &str, text: &str) -> Result<(), Exception> {
        if self.muted || self.page.is_repeated {
            return Ok(());
        }
        self.io.write_file(path.as_ref(), text).map_err(|error| {
            let parts = [format!("write {path}"), error.to_string()];
            Exception::error(Term::compound(
                "io_error",
                parts.map(|text| Term::string(&text)),
            ))
        })
    }

    pub fn confirm(&mut self, question: &str) -> bool {
        !self.muted && self.io.confirm(question)
    }
}

impl Page {
    /// How many characters stand on a channel's last line.
    pub fn column(&self, channel: Channel) -> usize {
        match channel {
            Channel::Output => self.output_column,
            Channel::Error => self.error_column,
        }
    }

    /// Sends standard output to a string, until [`Page::end_capture`].
    pub fn begin_capture(&mut self) {
        let column = std::mem::take(&mut self.output_column);
        self.captures.push((
            String::new(),
            column,
            std::mem::replace(&mut self.current, Channel::Output),
        ));
    }

    pub fn end_capture(&mut self) -> String {
        let Some((text, column, current)) = self.captures.pop() else {
            return String::new();
        };
        (self.output_column, self.current) = (column, current);
        text
    }

    pub fn captures(&self) -> usize {
        self.captures.len()
    }

    pub fn drop_captures(&mut self, keep: usize) {
        while self.captures.len() > keep {
            self.end_capture();
        }
    }

    pub fn captured_bytes(&self) -> usize {
        self.captures.iter().map(|(text, ..)| text.len()).sum()
    }
}

impl Deref for Output {
    type Target = Page;

    fn deref(&self) -> &Page {
        &self.page
    }
}

impl DerefMut for Output {
    fn deref_mut(&mut self) -> &mut Page {
        &mut self.page
    }
}

impl Default for Output {
    fn default() -> Self {
        Self {
            io: Box::new(StandardIo),
            muted: false,
            page: Page::default(),
        }
    }
}

impl Default for Page {
    fn default() -> Self {
        Self {
            current: Channel::Output,
            is_repeated: false,
            output_column: 0,
            error_column: 0,
            captures: Vec::new(),
        }
    }
}
