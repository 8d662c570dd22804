//! Making a sentence take the reading that its user wants, through any revision.

use hornbook_engine::{Machine, Snapshot};
use rustc_hash::FxHashMap;

use crate::reader::Reader;
use crate::tokens::Tokens;
use crate::{Allowance, Candidate, CandidateStatus, Reading, Stop, Tree, World};

/// What a sentence's reading must be like. It describes the reading and does not count it, so it
/// outlasts changes to the grammar and to earlier sentences.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Choice {
    form: Option<(Option<Tree>, String)>,
    /// The positions of anaphors, each with its referent.
    referents: Vec<(usize, String)>,
}

impl Choice {
    /// This very reading.
    pub fn reading(reading: &Reading) -> Self {
        let chosen =
            |anaphor: &crate::Anaphor| Some((anaphor.position, anaphor.chosen()?.referent.clone()));
        Self {
            form: Some((reading.tree.clone(), reading.meaning.clone())),
            referents: reading.anaphors.iter().filter_map(chosen).collect(),
        }
    }

    /// The first reading in which the anaphor at `position` has this referent. Referents that were
    /// chosen `earlier` for its other anaphors stay.
    pub fn referent(position: usize, referent: &str, earlier: Option<&Self>) -> Self {
        let earlier = earlier.filter(|earlier| earlier.form.is_none());
        let mut referents = earlier.map_or_else(Vec::new, |own| own.referents.clone());
        referents.retain(|&(own, _)| own != position);
        referents.push((position, referent.to_owned()));
        let form = None;
        Self { form, referents }
    }

    pub(crate) fn admits(&self, reading: &Reading) -> bool {
        let has = |(position, referent): &(usize, String)| {
            let anaphors = reading.anaphors.iter();
            let mut chosen = anaphors
                .filter(|own| own.position == *position)
                .map(|a| a.chosen());
            chosen.any(|candidate| candidate.is_some_and(|own| own.referent == *referent))
        };
        let is_same =
            |(tree, meaning): &(_, _)| reading.tree == *tree && reading.meaning == *meaning;
        self.form.as_ref().is_none_or(is_same) && self.referents.iter().all(has)
    }
}

/// What a stepper asks of a reader. By default it asks nothing.
#[derive(Default)]
pub(crate) struct Guidance {
    /// By the sentence's number.
    pub choices: FxHashMap<usize, Choice>,
    /// The candidates of the readings that were passed over for the latest one, by position.
    passed: Vec<(usize, Candidate)>,
    /// The sentence whose `beginning` is wanted.
    pub watched: Option<usize>,
    /// The machine when it last set about that sentence, and the world then.
    pub beginning: Option<(Snapshot, World)>,
}

impl Guidance {
    pub fn note_beginning(&mut self, number: usize, machine: &Machine) {
        if self.watched == Some(number) {
            self.beginning = Some((machine.save(), World::default()));
        }
    }

    pub fn note_world(&mut self, world: &World) {
        if let Some((_, own)) = &mut self.beginning {
            own.clone_from(world);
        }
    }
}

impl Reader {
    /// Goes on from the outcome of a run to the first reading that the sentence's choice admits.
    pub fn pass_over_unwanted(
        &mut self,
        mut outcome: Result<bool, Stop>,
        number: usize,
        tokens: &Tokens,
        allowance: &Allowance,
    ) -> Result<bool, Stop> {
        self.guidance.passed.clear();
        while let (Ok(true), Some(choice)) = (&outcome, self.guidance.choices.get(&number)) {
            let reading = self.reading(tokens);
            if choice.admits(&reading) {
                break;
            }
            for anaphor in &reading.anaphors {
                let passed = anaphor.chosen().map(|own| (anaphor.position, own.clone()));
                let passed = passed.filter(|own| !self.guidance.passed.contains(own));
                self.guidance.passed.extend(passed);
            }
            outcome = allowance.run(&mut self.machine);
        }
        outcome
    }

    /// As [`Reader::next`], keeping to the sentence's choice.
    pub fn next_wanted(
        &mut self,
        number: usize,
        tokens: &Tokens,
        allowance: &Allowance,
    ) -> Result<bool, Stop> {
        let outcome = allowance.run(&mut self.machine);
        let outcome = self.pass_over_unwanted(outcome, number, tokens, allowance);
        if !matches!(outcome, Ok(true)) {
            self.machine.rewind_store();
        }
        outcome
    }

    /// As [`Reader::reading`]. A candidate that only a choice has ruled out is still possible.
    pub fn guided_reading(&self, tokens: &Tokens) -> Reading {
        let mut reading = self.reading(tokens);
        for (position, passed) in &self.guidance.passed {
            let anaphors = reading.anaphors.iter_mut();
            let anaphors = anaphors.filter(|anaphor| anaphor.position == *position);
            for candidate in anaphors.flat_map(|anaphor| &mut anaphor.candidates) {
                if candidate.referent == passed.referent
                    && candidate.status == CandidateStatus::Rejected
                {
                    candidate.status = CandidateStatus::Possible;
                    candidate.reason.clone_from(&passed.reason);
                }
            }
        }
        reading
    }
}
