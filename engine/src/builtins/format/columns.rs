//! Column stops, and the padding that brings text up to them.

use crate::builtins::expect;
use crate::exception::Exception;

/// The text that a format has made so far.
pub(super) struct Page {
    text: String,
    column: usize,
    last_stop: usize,
    /// Where in the text the padding for the next stop may go, and of what character.
    fills: Vec<(usize, char)>,
}

impl Page {
    pub fn new(column: usize) -> Self {
        Self {
            text: String::new(),
            column,
            last_stop: 0,
            fills: Vec::new(),
        }
    }

    pub fn column(&self) -> usize {
        self.column
    }

    pub fn last_stop(&self) -> usize {
        self.last_stop
    }

    pub fn push(&mut self, text: &str) -> Result<(), Exception> {
        expect::text_size(self.text.len() + text.len())?;
        self.text.push_str(text);
        for character in text.chars() {
            match character {
                '\n' => {
                    (self.column, self.last_stop) = (0, 0);
                    self.fills.clear();
                }
                '\t' => self.column = (self.column + 1).next_multiple_of(8),
                _ => self.column += 1,
            }
        }
        Ok(())
    }

    pub fn fill_here(&mut self, fill: char) {
        self.fills.push((self.text.len(), fill));
    }

    /// Shares out the padding among the fills since the last stop. With none, it goes at the end.
    pub fn stop_at(&mut self, column: usize) -> Result<(), Exception> {
        let padding = column.saturating_sub(self.column);
        expect::text_size(self.text.len() + padding)?;
        if self.fills.is_empty() {
            self.fill_here(' ');
        }
        let (share, spare) = (padding / self.fills.len(), padding % self.fills.len());
        for (index, (at, fill)) in self.fills.drain(..).rev().enumerate() {
            let width = share + usize::from(index < spare);
            self.text.insert_str(at, &fill.to_string().repeat(width));
        }
        // Text that overflows its column moves the later ones along with it.
        (self.column, self.last_stop) = (column, column);
        Ok(())
    }

    pub fn finish(self) -> String {
        self.text
    }
}
