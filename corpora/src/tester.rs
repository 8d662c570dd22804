//! Judging one item. The parser is asked for no more than the item needs.

use std::time::Instant;

use hornbook_engine::Limits;
use hornbook_grammar::{
    Count, Detail, Discourse, Failure, Grammar, Parse, Parser, Reading, Report, Status, Wanted,
};

use crate::checks::{Checker, has_answer};
use crate::{Expect, Item, Record, Verdict};

/// How many readings of a sentence are looked at, where all of them matter.
const MOST_READINGS: usize = 5000;

/// Judges items by what they expect, each from the state in which loading left the grammar.
///
/// ```
/// use hornbook_corpora::{Item, Tester, Verdict};
/// use hornbook_grammar::Grammar;
///
/// let grammar = Grammar::from_files(&[("a.pl", "s(_) --> [hi].")]).load().into_result().unwrap();
/// let mut item = Item::sentence("Hi!");
/// item.meaning = Some("s(Anyone)".into());
/// let outcome = Tester::new(&grammar, Default::default()).test(item);
/// assert_eq!(outcome.record.status, Verdict::Passed);
/// ```
pub struct Tester {
    grammar: Grammar,
    limits: Limits,
    parser: Parser,
    /// Whether every reading of every item is wanted, for a baseline or for coverage.
    pub(crate) is_thorough: bool,
}

/// An item, with what became of it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Outcome {
    /// The item.
    pub item: Item,
    /// How it fared.
    pub record: Record,
    /// The parse of a lone sentence. A [`Run`](crate::Run) keeps it only for a failed item.
    pub parse: Option<Parse>,
    /// The sentences of a discourse. A run keeps them only for a failed item.
    pub reports: Vec<Report>,
    /// The index of the first sentence that is not as expected.
    pub first_fault: Option<usize>,
}

impl Tester {
    /// The limits count per sentence.
    pub fn new(grammar: &Grammar, limits: Limits) -> Self {
        Self {
            grammar: grammar.clone(),
            parser: Parser::new(grammar, limits.clone()),
            limits,
            is_thorough: false,
        }
    }

    /// Runs an item, unless it has no judgement, and compares the result with what it expects.
    pub fn test(&mut self, item: Item) -> Outcome {
        let began = Instant::now();
        let mut outcome = Outcome::new(item);
        let sentences = outcome.item.sentences();
        let is_judged = (sentences.iter()).any(|own| own.expectation() != Expect::Anything);
        match (is_judged || self.is_thorough, outcome.item.needs_world()) {
            (true, true) => self.read(&mut outcome),
            (true, false) => self.parse(&mut outcome),
            (false, _) => {}
        }
        let record = &mut outcome.record;
        (record.status, record.note) = match (&outcome.item.known_failure, outcome.first_fault) {
            _ if !is_judged => (Verdict::Skipped, Some("it has no judgement".into())),
            (None, None) => (Verdict::Passed, None),
            (None, Some(_)) => (Verdict::Failed, None),
            (Some(note), Some(_)) => (Verdict::Skipped, Some(format!("known failure: {note}"))),
            (Some(_), None) => {
                let note = "it passes now, so take away its `known_failure`";
                (Verdict::Failed, Some(note.into()))
            }
        };
        record.seconds = Some(began.elapsed().as_secs_f64());
        outcome
    }

    fn parse(&mut self, outcome: &mut Outcome) {
        let Outcome { item, record, .. } = outcome;
        let is_counted = item.readings.as_ref().is_some_and(|count| !count.is_zero());
        let wanted = match self.is_thorough || item.describes_reading() || item.lists_readings() {
            true => Wanted::Readings(MOST_READINGS),
            false if is_counted => Wanted::Count,
            // The search goes just far enough to tell whether there is a second reading.
            false => Wanted::Readings(1),
        };
        let mut parse = self.parser.parse(&item.text, wanted);
        if parse.count.is_none() && parse.failure.is_none() && (is_counted || self.is_thorough) {
            let counted = self.parser.parse(&item.text, Wanted::Count);
            (parse.count, parse.failure) = (counted.count, counted.failure);
        }
        record.faults = Checker::new(&self.grammar, item).parse(&parse);
        record.count.clone_from(&parse.count);
        let status = match &parse.failure {
            _ if record.faults.is_empty() && !parse.readings.is_empty() => Status::Parsed,
            Some(Failure::Refused(_)) => Status::Refused,
            _ => parse.status(),
        };
        record.outcome = Some(status.to_string());
        let is_ambiguous = || parse.count != Some(Count::from(1));
        record.ambiguous = (parse.failure.is_none()).then(is_ambiguous);
        record.answers = item.answer.as_ref().map(|answer| {
            let is_right = parse.readings.iter().any(|own| has_answer(own, answer));
            (is_right.into(), 1)
        });
        if wants_why(item, parse.failure.as_ref()) && !record.faults.is_empty() {
            record.why = self.parser.explain(&parse, Detail::Brief).summary();
        }
        outcome.first_fault = (!record.faults.is_empty()).then_some(0);
        outcome.parse = Some(parse);
    }

    fn read(&self, outcome: &mut Outcome) {
        let Outcome {
            item,
            record,
            reports,
            ..
        } = outcome;
        let mut discourse = Discourse::new(&self.grammar, self.limits.clone());
        if item.sentences().iter().any(|own| !own.world.is_empty()) {
            discourse = discourse.listing_world();
        }
        let mut explained = None;
        for (index, sentence) in item.sentences().iter().enumerate() {
            let progress = discourse.read(&sentence.text);
            if explained.is_none() && wants_why(sentence, progress.latest.failure.as_ref()) {
                explained = Some((index, discourse.explain(&progress.latest, Detail::Brief)));
            }
            reports.extend(progress.settled);
        }
        reports.extend(discourse.finish());

        for (index, (sentence, report)) in item.sentences().iter().zip(&*reports).enumerate() {
            for fault in Checker::new(&self.grammar, sentence).report(report) {
                outcome.first_fault.get_or_insert(index);
                record.faults.push(match item.discourse.is_empty() {
                    true => fault,
                    false => format!("sentence {}, `{}`: {fault}", index + 1, sentence.text),
                });
            }
            if let Some(answer) = &sentence.answer {
                let (right, asked) = record.answers.get_or_insert_default();
                let reading = report.reading.as_ref().filter(|_| report.failure.is_none());
                *right += usize::from(reading.is_some_and(|own| has_answer(own, answer)));
                *asked += 1;
            }
        }
        if let Some((_, why)) = explained.filter(|own| Some(own.0) == outcome.first_fault) {
            record.why = why.summary();
        }
        let worst = reports
            .iter()
            .map(Report::status)
            .max_by_key(|status| match status {
                Status::Parsed => 0,
                Status::Refused | Status::NoParse => 1,
                _ => 2,
            });
        record.outcome = worst.map(|status| status.to_string());
    }
}

/// Whether a sentence has no parse, should have one, and is not known to fail.
fn wants_why(item: &Item, failure: Option<&Failure>) -> bool {
    matches!(failure, Some(Failure::NoParse(_)))
        && matches!(item.expectation(), Expect::Parsed | Expect::Refused)
        && item.known_failure.is_none()
}

impl Outcome {
    fn new(item: Item) -> Self {
        let is_good = |own: &Item| own.expectation() == Expect::Parsed;
        let grammatical = match item.sentences() {
            all if all.iter().all(is_good) => Some(true),
            [only] if only.expectation() != Expect::Anything => Some(false),
            _ => None,
        };
        let record = Record {
            input: item.input(),
            status: Verdict::Skipped,
            number: 1,
            corpus: item.corpus.clone(),
            line: item.line,
            name: item.name.clone(),
            tags: item.tags.clone(),
            grammatical,
            outcome: None,
            count: None,
            ambiguous: None,
            answers: None,
            faults: Vec::new(),
            why: Vec::new(),
            note: None,
            change: None,
            seconds: None,
        };
        Self {
            item,
            record,
            parse: None,
            reports: Vec::new(),
            first_fault: None,
        }
    }

    /// Why the lone sentence, or the first faulty one of a discourse, was not accepted.
    pub fn failure(&self) -> Option<&Failure> {
        match &self.parse {
            Some(parse) => parse.failure.as_ref(),
            None => self.reports.get(self.first_fault?)?.failure.as_ref(),
        }
    }

    /// Every reading that was found, with the words of its sentence.
    pub(crate) fn readings(&self) -> impl Iterator<Item = (&Reading, &[String])> {
        let parsed = self.parse.iter().flat_map(|parse| {
            (parse.readings.iter()).map(|reading| (reading, parse.tokens.as_slice()))
        });
        let reports = self.reports.iter();
        parsed.chain(reports.filter_map(|own| Some((own.reading.as_ref()?, own.tokens.as_slice()))))
    }
}
