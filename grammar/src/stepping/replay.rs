//! Reading a text once, and getting back to the state before any of its sentences.

use std::sync::Arc;
use std::time::{Duration, Instant};

use hornbook_engine::Limits;
use rustc_hash::FxHashSet;

use super::Text;
use super::course::Course;
use super::trace::{Beginning, Trace};
use crate::chart::EdgeSteps;
use crate::discourse::Checkpoint;
use crate::parser::STEPS_TO_CONFIRM;
use crate::reader::Reader;
use crate::tokens::Tokens;
use crate::{
    Allowance, Detail, Discourse, Explanation, Grammar, Parser, REVISION_WINDOW, Reading, Report,
    Status, Strategy, Wanted,
};

/// There is a checkpoint after this many sentences, or this much work, whichever comes first.
const CHECKPOINT_SENTENCES: usize = 32;
const CHECKPOINT_TIME: Duration = Duration::from_millis(100);

/// How many steps of a sentence are kept, and how many if it reached a limit, as a loop does.
const MOST_STEPS: usize = 8_000_000;
const MOST_LOOPING_STEPS: usize = 100_000;

/// How many of the chart's readings are searched for the one that was chosen.
const MOST_CHOSEN_FROM: usize = 100;

pub(super) struct History {
    pub grammar: Grammar,
    pub limits: Limits,
    pub text: Text,
    pub reports: Vec<Arc<Report>>,
    /// In order, the first before any sentence.
    checkpoints: Vec<Checkpoint>,
    /// It stands after the last report, unless the text has changed since.
    front: Option<Discourse>,
    since_checkpoint: Duration,
    /// The index of the first sentence that was too much for the machine, and went to the chart.
    first_charted: usize,
}

impl History {
    pub fn new(grammar: &Grammar, limits: Limits, text: Text) -> Self {
        let front = Discourse::new(grammar, limits.clone());
        Self {
            grammar: grammar.clone(),
            limits,
            text,
            reports: Vec::new(),
            checkpoints: vec![front.checkpoint()],
            front: Some(front),
            since_checkpoint: Duration::ZERO,
            first_charted: usize::MAX,
        }
    }

    pub fn set_text(&mut self, text: Text) {
        let kept = self.text.common_start(&text);
        self.text = text;
        if kept < self.reports.len() {
            self.reports.truncate(kept);
            self.checkpoints.retain(|own| own.sentences <= kept);
            self.front = None;
            if self.first_charted >= kept {
                self.first_charted = usize::MAX;
            }
        }
    }

    pub fn read_next(&mut self) -> bool {
        let index = self.reports.len();
        if index >= self.text.len() {
            return false;
        }
        let mut front = self.front.take().unwrap_or_else(|| {
            let mut front = self.before(index);
            front.limit(self.limits.clone());
            front
        });
        let began = Instant::now();
        let mut report = self.read(&mut front, index);
        if front.reader().is_none() {
            self.first_charted = self.first_charted.min(index);
        }
        if let Some(choice) = self.text.choice(index) {
            if front.reader().is_none() {
                let mut readings = self.charted_readings(index, MOST_CHOSEN_FROM).into_iter();
                report.reading = readings.find(|reading| choice.admits(reading));
            }
            if report.failure.is_some() || report.reading.is_none() {
                self.text.choose(index, None);
                return self.read_next();
            }
        }
        self.reports.push(Arc::new(report));
        self.since_checkpoint += began.elapsed();
        let last = self.checkpoints.last().map_or(0, |own| own.sentences);
        if index + 1 - last >= CHECKPOINT_SENTENCES
            || self.since_checkpoint >= CHECKPOINT_TIME
            || front.reader().is_none()
        {
            self.checkpoints.push(front.checkpoint());
            self.since_checkpoint = Duration::ZERO;
        }
        self.front = Some(front);
        true
    }

    /// The steps of a sentence. There are none if reading up to it is interrupted.
    pub fn course(&mut self, index: usize) -> Option<Course> {
        self.read_up_to(index)?;
        let tokens = self.tokens(index);
        let wants_chart = index >= self.first_charted || self.grammar.strategy() == Strategy::Chart;
        if let Some(productions) = wants_chart.then(|| self.grammar.productions()).flatten() {
            let reader = self
                .grammar
                .nltk()
                .is_none()
                .then(|| Reader::new(&self.grammar));
            let words = Vec::from_iter(tokens.0.iter().map(|token| match &reader {
                Some(reader) => productions.word(&reader.spelling(token)),
                None => productions.word(&token.word),
            }));
            return Some(Course::Chart(Box::new(EdgeSteps::new(
                productions,
                &words,
                &self.limits,
            ))));
        }
        let most = match self.reports[index].status() {
            Status::Limit => MOST_LOOPING_STEPS,
            _ => MOST_STEPS,
        };
        let trace = Trace::record(self.beginning(index)?, &self.limits, most);
        Some(Course::Machine(Box::new(trace)))
    }

    pub fn readings(&mut self, index: usize, most: usize) -> Vec<Reading> {
        if self.read_up_to(index).is_none() || self.reports[index].failure.is_some() {
            return Vec::new();
        }
        let beginning = (index < self.first_charted).then(|| self.beginning(index));
        let Some(Beginning {
            mut reader, tokens, ..
        }) = beginning.flatten()
        else {
            return self.charted_readings(index, most);
        };
        let allowance = Allowance::new(&self.limits, &reader.machine);
        let mut goes_on = reader.begin(index + 1, &tokens, &allowance).is_ok();
        let steps = allowance.spent(&reader.machine) * most as u64 + STEPS_TO_CONFIRM;
        let allowance = allowance.at_most(steps, &reader.machine);
        let (mut readings, mut seen) = (Vec::new(), FxHashSet::default());
        while goes_on && readings.len() < most {
            let reading = reader.reading(&tokens);
            let chosen = reading
                .anaphors
                .iter()
                .map(|own| own.chosen().map(|c| c.referent.clone()));
            if seen.insert((reader.fingerprint(&tokens), Vec::from_iter(chosen))) {
                readings.push(reading);
            }
            goes_on = matches!(reader.next(&allowance), Ok(true));
        }
        readings
    }

    pub fn explain(&mut self, index: usize) -> Option<Explanation> {
        self.read_up_to(index)?;
        let (mut discourse, report) = (self.before(index), &self.reports[index]);
        discourse.limit(self.limits.clone());
        Some(discourse.explain(report, Detail::Full))
    }

    fn charted_readings(&self, index: usize, most: usize) -> Vec<Reading> {
        let sentence = self.text.sentence(index).unwrap_or_default();
        let mut parser = Parser::new(&self.grammar, self.limits.clone());
        (parser.parse_in_case(sentence, Wanted::Readings(most), ignores_case(sentence))).readings
    }

    fn read_up_to(&mut self, index: usize) -> Option<()> {
        while self.reports.len() <= index {
            (!super::is_interrupted(&self.limits) && self.read_next()).then_some(())?;
        }
        Some(())
    }

    /// The machine as it set about a sentence: after the revisions that it needed, if any.
    fn beginning(&self, index: usize) -> Option<Beginning> {
        let (mut discourse, report) = (self.before(index), &self.reports[index]);
        let (snapshot, world) = if report.failure.is_some() {
            (discourse.reader()?.machine.save(), report.world.clone())
        } else {
            discourse.reader()?.guidance.watched = Some(index + 1);
            self.read(&mut discourse, index);
            discourse.reader()?.guidance.beginning.take()?
        };
        let mut reader = Reader::new(&self.grammar);
        reader.machine.restore(&snapshot);
        reader.machine.set_muted(true);
        Some(Beginning {
            reader,
            number: index + 1,
            tokens: self.tokens(index),
            choice: self.text.choice(index).cloned(),
            world,
        })
    }

    /// The discourse before a sentence. It reads again what it once accepted, so it needs no clock.
    fn before(&self, index: usize) -> Discourse {
        let mut limits = self.limits.clone();
        (limits.time, limits.interrupt) = (None, None);
        let earlier = self
            .checkpoints
            .partition_point(|own| own.sentences <= index);
        let checkpoint = &self.checkpoints[earlier - 1];
        let mut discourse = Discourse::resume(&self.grammar, limits, checkpoint);
        for index in checkpoint.sentences..index {
            match &self.reports[index] {
                report if report.failure.is_some() => discourse.pass(report),
                _ => _ = self.read(&mut discourse, index),
            }
        }
        discourse
    }

    fn read(&self, discourse: &mut Discourse, index: usize) -> Report {
        if let Some(reader) = discourse.reader() {
            let open = index.saturating_sub(REVISION_WINDOW + 1)..=index;
            let choices = open.filter_map(|own| Some((own + 1, self.text.choice(own)?.clone())));
            reader.guidance.choices = choices.collect();
        }
        discourse
            .read(self.text.sentence(index).unwrap_or_default())
            .latest
    }

    fn tokens(&self, index: usize) -> Tokens {
        let sentence = self.text.sentence(index).unwrap_or_default();
        Tokens::new(sentence, self.grammar.vocabulary(), ignores_case(sentence))
    }
}

/// As in a discourse, a sentence without capitals may mean any.
fn ignores_case(sentence: &str) -> bool {
    !sentence.contains(char::is_uppercase)
}
