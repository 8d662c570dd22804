//! The text, what is known of each sentence so far, and the user's place in it.

use hornbook_grammar::{REVISION_WINDOW, Report, World};

#[derive(Default)]
pub(crate) struct Timeline {
    pub sentences: Vec<String>,
    /// For the sentences that have been read, each as it was before any later one was known.
    pub reports: Vec<Report>,
    /// The index of the current sentence.
    pub current: usize,
}

impl Timeline {
    pub fn report(&self) -> Option<&Report> {
        self.reports.get(self.current)
    }

    /// The world before the current sentence, if it has been reached.
    pub fn world_before(&self) -> Option<&World> {
        Some(&self.reports.get(self.current.checked_sub(1)?)?.world)
    }

    /// The number of the last sentence, up to the current one, that revised the one at `index`.
    pub fn revised_by(&self, index: usize) -> Option<usize> {
        let later = self.reports.iter().take(self.current + 1).skip(index + 1);
        let revises = |report: &&Report| report.revisions.iter().any(|r| r.number == index + 1);
        Some(later.take(REVISION_WINDOW).rfind(revises)?.number)
    }

    pub fn is_being_read(&self) -> bool {
        self.reports.len() < self.sentences.len()
    }

    pub fn step(&mut self, distance: isize) {
        let last = self.sentences.len().saturating_sub(1);
        self.current = self.current.saturating_add_signed(distance).min(last);
    }
}
