//! The workbench on a real terminal: taking it over, the event loop, and giving it back.

use std::io::{self, Write};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use ratatui::DefaultTerminal;
use ratatui::crossterm::event::{
    self, DisableMouseCapture, EnableMouseCapture, Event, KeyEventKind,
};
use ratatui::crossterm::terminal::{EnterAlternateScreen, enable_raw_mode};
use ratatui::crossterm::{cursor, execute};
use signal_hook::consts::{SIGINT, TERM_SIGNALS};

use crate::app::App;
use crate::{Workbench, open_in_editor, screen, theme};

/// How long to wait for a key before looking for news from the engine, when it is idle and not.
const IDLE_TICK: Duration = Duration::from_millis(100);
const BUSY_TICK: Duration = Duration::from_millis(8);

#[derive(Default)]
struct Signals {
    must_end: Arc<AtomicBool>,
    /// This one is kept apart, since Ctrl-C in the user's editor sends it here too.
    is_interrupted: Arc<AtomicBool>,
}

impl Workbench {
    /// Takes over the terminal until the user quits or the process is told to end. The terminal
    /// is restored then, and also on a panic.
    ///
    /// # Errors
    /// Fails if there is no terminal, or it cannot be read or written, or it has to end with
    /// unsaved text. The error then says where that was kept.
    pub fn run(self) -> io::Result<()> {
        let signals = Signals::default();
        for &signal in TERM_SIGNALS {
            let flag = if signal == SIGINT {
                &signals.is_interrupted
            } else {
                &signals.must_end
            };
            signal_hook::flag::register(signal, Arc::clone(flag))?;
        }
        let report_panic = std::panic::take_hook();
        let has_panicked = Arc::new(AtomicBool::new(false));
        let flags = [&signals.must_end, &has_panicked].map(Arc::clone);
        std::panic::set_hook(Box::new(move |panic| {
            (flags.iter()).for_each(|flag| flag.store(true, Ordering::Relaxed));
            give_back().ok();
            report_panic(panic);
        }));
        let mut app = App::new(self);
        let result = ratatui::try_init().and_then(|mut terminal| {
            execute!(io::stdout(), EnableMouseCapture)?;
            serve(&mut terminal, &mut app, &signals)
        });
        let result = result.and(give_back());
        if !app.has_quit && app.has_unsaved_text() {
            return Err(rescue(&app.own_text().to_string()).unwrap_or_else(|error| error));
        } else if has_panicked.load(Ordering::Relaxed) {
            return Err(io::Error::other("one of its threads has stopped"));
        }
        result
    }
}

/// Keeps a text that the user was not asked about, and gives the error that says where.
fn rescue(text: &str) -> io::Result<io::Error> {
    let (mut file, path) = tempfile::Builder::new()
        .prefix("hornbook-")
        .suffix(".txt")
        .tempfile()?
        .keep()?;
    file.write_all(text.as_bytes())?;
    let message = format!(
        "it had to end, and kept the unsaved text in {}",
        path.display()
    );
    Ok(io::Error::other(message))
}

fn give_back() -> io::Result<()> {
    let released = execute!(io::stdout(), DisableMouseCapture, cursor::Show);
    ratatui::try_restore().and(released)
}

fn serve(terminal: &mut DefaultTerminal, app: &mut App, signals: &Signals) -> io::Result<()> {
    let is_plain = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
    let is_set = |flag: &AtomicBool| flag.load(Ordering::Relaxed);
    let mut is_stale = true;
    while !app.has_quit && !is_set(&signals.must_end) && !is_set(&signals.is_interrupted) {
        if let Some(place) = app.to_edit.take() {
            give_back()?;
            let outcome = open_in_editor(&place);
            signals.is_interrupted.store(false, Ordering::Relaxed);
            enable_raw_mode()?;
            execute!(io::stdout(), EnterAlternateScreen, EnableMouseCapture)?;
            // Unlike clearing, this does not ask the terminal where its cursor is.
            terminal.resize(terminal.size()?.into())?;
            outcome.unwrap_or_else(|error| app.complain(error));
            is_stale = true;
        }
        is_stale |= app.tick()?;
        if std::mem::take(&mut is_stale) {
            terminal.draw(|frame| {
                screen::draw(frame, app);
                if is_plain {
                    theme::remove_colour(frame.buffer_mut());
                }
            })?;
        }
        if event::poll(if app.is_busy() { BUSY_TICK } else { IDLE_TICK })? {
            is_stale = match event::read()? {
                Event::Key(key) if key.kind != KeyEventKind::Release => {
                    app.press(key);
                    true
                }
                Event::Mouse(mouse) => app.point(mouse),
                _ => true,
            };
        }
    }
    Ok(())
}
