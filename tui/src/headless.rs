//! The workbench without a terminal, for pictures of it, tests and benchmarks.

use std::io;

use ratatui::Terminal;
use ratatui::backend::TestBackend;
use ratatui::crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
use unicode_width::UnicodeWidthStr;

use crate::app::App;
use crate::{Workbench, screen};

/// A workbench that draws in memory. It comes from [`Workbench::headless`].
pub struct Headless {
    pub(crate) app: App,
    pub(crate) terminal: Terminal<TestBackend>,
}

impl Workbench {
    /// Opens on a screen of this size in memory, and reads the whole text.
    ///
    /// # Errors
    /// If the engine's thread has died.
    pub fn headless(self, width: u16, height: u16) -> io::Result<Headless> {
        let Ok(terminal) = Terminal::new(TestBackend::new(width, height));
        let mut headless = Headless {
            app: App::new(self),
            terminal,
        };
        headless.settle()?;
        Ok(headless)
    }
}

impl Headless {
    /// Presses keys, each once the one before has had its effect. `←→↑↓` stand for the arrows,
    /// and control characters for what a terminal sends them for, such as `\x1b` for Esc.
    ///
    /// # Errors
    /// If the engine's thread has died.
    pub fn press(&mut self, keys: &str) -> io::Result<()> {
        keys.chars().try_for_each(|key| {
            self.app.press(key_event(key));
            self.settle()
        })
    }

    /// The characters on the screen, a line for each row.
    pub fn screen(&mut self) -> String {
        self.draw();
        let buffer = self.terminal.backend().buffer();
        let mut text = String::new();
        for row in buffer.content().chunks(buffer.area.width.max(1).into()) {
            let mut column = 0;
            while let Some(cell) = row.get(column) {
                text += cell.symbol();
                column += cell.symbol().width().max(1);
            }
            text.truncate(text.trim_end_matches(' ').len());
            text.push('\n');
        }
        text
    }

    pub(crate) fn settle(&mut self) -> io::Result<()> {
        self.app.tick()?;
        while self.app.is_busy() {
            self.app.wait()?;
        }
        self.draw();
        Ok(())
    }

    fn draw(&mut self) {
        let Ok(_) = self
            .terminal
            .draw(|frame| screen::draw(frame, &mut self.app));
    }
}

pub(crate) fn key_event(key: char) -> KeyEvent {
    match key {
        '→' => KeyCode::Right.into(),
        '←' => KeyCode::Left.into(),
        '↓' => KeyCode::Down.into(),
        '↑' => KeyCode::Up.into(),
        '\t' => KeyCode::Tab.into(),
        '\n' | '\r' => KeyCode::Enter.into(),
        '\x1b' => KeyCode::Esc.into(),
        '\x7f' => KeyCode::Backspace.into(),
        '\x01'..='\x1a' => KeyEvent::new(
            KeyCode::Char((key as u8 | 0x60).into()),
            KeyModifiers::CONTROL,
        ),
        other => KeyCode::Char(other).into(),
    }
}
