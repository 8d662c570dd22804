//! The workbench on a real terminal: taking it over, the event loop, and giving it back.

use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use hornbook_engine::Limits;
use hornbook_grammar::Grammar;
use ratatui::DefaultTerminal;
use ratatui::crossterm::event::{self, Event, KeyEventKind};
use signal_hook::consts::TERM_SIGNALS;

use crate::app::App;
use crate::{screen, theme};

/// How long to wait for a key before looking for news from the engine.
const TICK: Duration = Duration::from_millis(25);

/// A workbench that is ready to open.
#[must_use]
pub struct Workbench {
    name: String,
    grammar: Grammar,
    limits: Limits,
    text: String,
}

impl Workbench {
    /// A workbench that is ready for typing. `name` is shown, and the limits count per sentence.
    pub fn new(name: impl Into<String>, grammar: Grammar, limits: Limits) -> Self {
        Self {
            name: name.into(),
            grammar,
            limits,
            text: String::new(),
        }
    }

    /// Opens on the first sentence of this text instead.
    pub fn text(mut self, text: impl Into<String>) -> Self {
        self.text = text.into();
        self
    }

    /// Takes over the terminal until the user quits or the process is told to end. The terminal
    /// is restored then, and also on a panic.
    ///
    /// # Errors
    /// Fails if there is no terminal, or it cannot be read or written.
    pub fn run(self) -> io::Result<()> {
        let must_end = Arc::new(AtomicBool::new(false));
        for &signal in TERM_SIGNALS {
            signal_hook::flag::register(signal, Arc::clone(&must_end))?;
        }
        let mut app = App::new(self.name, self.grammar, self.limits, self.text);
        let result =
            ratatui::try_init().and_then(|mut terminal| serve(&mut terminal, &mut app, &must_end));
        let restored = ratatui::try_restore();
        result.and(restored)
    }
}

fn serve(terminal: &mut DefaultTerminal, app: &mut App, must_end: &AtomicBool) -> io::Result<()> {
    let is_plain = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
    let mut is_stale = true;
    while !app.has_quit && !must_end.load(Ordering::Relaxed) {
        is_stale |= app.take_news()?;
        if std::mem::take(&mut is_stale) {
            terminal.draw(|frame| {
                screen::draw(frame, app);
                if is_plain {
                    theme::remove_colour(frame.buffer_mut());
                }
            })?;
        }
        if event::poll(TICK)? {
            is_stale = true;
            if let Event::Key(key) = event::read()?
                && key.kind != KeyEventKind::Release
            {
                app.press(key);
            }
        }
    }
    Ok(())
}
