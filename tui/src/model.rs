//! All that the panes show: the text, what is known of it so far, and the user's place in it.

use std::sync::Arc;

use hornbook_corpora::Outcome;
use hornbook_engine::{Diagnostic, Place};
use hornbook_grammar::stepping::{Breakpoint, Moment, Text};
use hornbook_grammar::{
    Explanation, Generated, Grammar, REVISION_WINDOW, Reading, Report, Tree, TreeNode, World,
};

use crate::panes::{Lexeme, PaneId};

pub(crate) struct Model {
    pub name: String,
    pub grammar: Grammar,
    pub text: Text,
    pub is_modified: bool,
    /// Whether the text is a corpus item or a generated sentence, and not the user's own.
    pub is_visiting: bool,
    /// For the sentences that have been read, each as it was before any later one was known.
    pub reports: Vec<Arc<Report>>,
    /// The index of the current sentence.
    pub current: usize,
    pub grain: Grain,
    /// The step of that sentence, at the finer grains.
    pub moment: Option<Moment>,
    pub breakpoints: Vec<Breakpoint>,
    /// The sentence's readings once they are asked for, and which is shown.
    pub readings: Option<(Vec<Reading>, usize)>,
    /// The rule that the user has opened.
    pub opened: Option<Place>,
    pub why: Option<Explanation>,
    /// What is wrong with the grammar's files as they are now.
    pub problems: Vec<Diagnostic>,
    /// For each pane, the number of what is selected in it.
    pub selected: [Option<usize>; PaneId::COUNT],
    pub shows_features: bool,
    pub prefers_outline: bool,
    pub filter: String,
    pub search: String,
    /// What the lexicon has for that search, and whether there is more.
    pub lexemes: Option<(Vec<Lexeme>, bool)>,
    pub tests: Option<Tests>,
    /// What is to be generated, and with a seed that it is drawn at random.
    pub pattern: String,
    pub seed: Option<u64>,
    pub generation: Option<Generation>,
}

/// How far the arrows step.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Grain {
    Sentence,
    Word,
    Inference,
}

/// A run of the corpora, so far.
#[derive(Default)]
pub(crate) struct Tests {
    pub passed: usize,
    pub failed: usize,
    pub skipped: usize,
    /// The first of those that failed.
    pub failures: Vec<Outcome>,
    pub errors: Vec<Diagnostic>,
    pub is_over: bool,
    pub was_stopped: bool,
}

/// The sentences that have been generated so far.
#[derive(Default)]
pub(crate) struct Generation {
    pub sentences: Vec<Generated>,
    /// Why there are no more, once it is over.
    pub ending: Option<String>,
}

impl Model {
    pub fn new(name: String, grammar: Grammar) -> Self {
        Self {
            name,
            shows_features: grammar.shows_features(),
            grammar,
            text: Text::default(),
            is_modified: false,
            is_visiting: false,
            reports: Vec::new(),
            current: 0,
            grain: Grain::Sentence,
            moment: None,
            breakpoints: Vec::new(),
            readings: None,
            opened: None,
            why: None,
            problems: Vec::new(),
            selected: [None; _],
            prefers_outline: false,
            filter: String::new(),
            search: String::new(),
            lexemes: None,
            tests: None,
            pattern: String::new(),
            seed: None,
            generation: None,
        }
    }

    pub fn report(&self) -> Option<&Report> {
        self.reports.get(self.current).map(Arc::as_ref)
    }

    /// The moment, unless it is the outcome that the report tells of.
    pub fn midway(&self) -> Option<&Moment> {
        self.moment.as_ref().filter(|moment| !moment.is_outcome())
    }

    /// The reading that is shown.
    pub fn reading(&self) -> Option<&Reading> {
        match &self.readings {
            _ if self.midway().is_some() => None,
            Some((readings, shown)) if !self.shows_own_reading() => readings.get(*shown),
            _ => self.report()?.reading.as_ref(),
        }
    }

    /// Whether that is the reading that the discourse goes on from.
    pub fn shows_own_reading(&self) -> bool {
        (self.readings.as_ref()).is_none_or(|(all, shown)| self.own_among(all) == Some(*shown))
    }

    pub fn own_among(&self, readings: &[Reading]) -> Option<usize> {
        use hornbook_grammar::stepping::Choice;
        let own = Choice::reading(self.report()?.reading.as_ref()?);
        readings
            .iter()
            .position(|reading| Choice::reading(reading) == own)
    }

    pub fn tree(&self) -> Option<&Tree> {
        match self.midway() {
            Some(moment) => moment.tree.as_ref(),
            None => self.reading()?.tree.as_ref(),
        }
    }

    pub fn selected_node(&self) -> Option<TreeNode<'_>> {
        self.tree()?.node(self.selected[PaneId::Tree as usize]?)
    }

    /// The rule that the Source pane is on.
    pub fn rule(&self) -> Option<&Place> {
        let of_root = || self.tree()?.node(0)?.rule;
        let of_moment = || self.moment.as_ref()?.rule.as_ref();
        self.opened.as_ref().or_else(of_moment).or_else(of_root)
    }

    /// The world before the current sentence, if it has been reached.
    pub fn world_before(&self) -> Option<&World> {
        Some(&self.reports.get(self.current.checked_sub(1)?)?.world)
    }

    /// The number of the last sentence, up to the current one, that revised the one at `index`,
    /// and the reading that it gave it.
    pub fn revision_of(&self, index: usize) -> Option<(usize, &Reading)> {
        let later = self.reports.iter().take(self.current + 1).skip(index + 1);
        later.take(REVISION_WINDOW).rev().find_map(|report| {
            let revision = report
                .revisions
                .iter()
                .find(|own| own.number == index + 1)?;
            Some((report.number, &revision.reading))
        })
    }

    /// The reading of a sentence, as far as is known at the current one.
    pub fn latest_reading(&self, index: usize) -> Option<&Reading> {
        let revised = self.revision_of(index).map(|(_, reading)| reading);
        revised.or(self.reports.get(index)?.reading.as_ref())
    }

    /// The referents of the reading that is shown, each once. Their order gives their colours.
    pub fn chains(&self) -> Vec<&hornbook_grammar::Candidate> {
        let mut chains: Vec<&hornbook_grammar::Candidate> = Vec::new();
        let anaphors = self
            .reading()
            .into_iter()
            .flat_map(|reading| &reading.anaphors);
        for chosen in anaphors.filter_map(|anaphor| anaphor.chosen()) {
            if !chains.iter().any(|own| own.referent == chosen.referent) {
                chains.push(chosen);
            }
        }
        chains
    }

    /// The user's place along the timeline, and how long that is: in steps, or else in sentences.
    pub fn progress(&self) -> (usize, usize) {
        let of_steps = self
            .moment
            .as_ref()
            .map(|moment| (moment.step, moment.steps));
        of_steps.unwrap_or((self.current, self.text.len()))
    }
}
