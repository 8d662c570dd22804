//! The bar that a long run shows on a terminal.

use std::io::{self, IsTerminal};
use std::thread;
use std::time::Duration;

use hornbook_corpora::{Record, Verdict};
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressFinish, ProgressStyle};

use super::Arguments;

/// A shorter run shows no bar, and its corpora are not counted.
const DELAY: Duration = Duration::from_millis(500);

pub struct Progress {
    bar: Option<ProgressBar>,
    failed: usize,
}

impl Progress {
    pub fn new(arguments: &Arguments) -> Self {
        let style = |template| ProgressStyle::with_template(template).expect("it is well formed");
        let bar = io::stderr().is_terminal().then(|| {
            let bar = ProgressBar::with_draw_target(None, ProgressDrawTarget::hidden());
            bar.set_style(style("{spinner} {human_pos} items, {elapsed}{msg}"));
            // A pipe can be read only once, so its length stays unknown.
            let paths = arguments.corpus_paths();
            let can_count = paths.iter().all(|path| path.is_file() || path.is_dir());
            let corpora = can_count.then(|| arguments.open_corpora().ok()).flatten();
            let shown = bar.downgrade();
            thread::spawn(move || {
                thread::sleep(DELAY);
                let bar = shown.upgrade().filter(|bar| !bar.is_finished())?;
                bar.set_draw_target(ProgressDrawTarget::stderr());
                bar.enable_steady_tick(DELAY / 4);
                let items = corpora?.into_iter().flatten().flatten();
                bar.set_length(items.take_while(|_| !bar.is_finished()).count() as u64);
                bar.set_style(style("{wide_bar} {human_pos}/{human_len}, {eta} left{msg}"));
                Some(())
            });
            bar.with_finish(ProgressFinish::AndClear)
        });
        Self { bar, failed: 0 }
    }

    pub fn advance(&mut self, record: &Record) {
        let Some(bar) = &self.bar else { return };
        bar.set_position(record.number as u64);
        if record.status == Verdict::Failed {
            self.failed += 1;
            bar.set_message(format!(", {} failed", self.failed));
        }
    }

    /// Takes the bar away while something is printed.
    pub fn aside(&self, is_silent: bool, print: impl FnOnce()) {
        match self.bar.as_ref().filter(|_| !is_silent) {
            Some(bar) => bar.suspend(print),
            None => print(),
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.bar.iter().for_each(ProgressBar::finish_and_clear);
    }
}
