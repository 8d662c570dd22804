//! Running text as one continuation, after section 3 of Tarau, Dahl and Fall (1995).
//!
//! Each sentence is a query that continues the one before, with its assumptions alive. The choice
//! points of the last few are kept, so that a sentence with no reading can ask them for another.

mod checkpoint;

use std::collections::VecDeque;

use hornbook_engine::{Assumption, Limits};

use crate::allowance::Allowance;
use crate::parser::TRIAL_STEPS;
use crate::reader::Reader;
use crate::revision::{Interpretation, Search, Utterance};
use crate::tokens::Tokens;
use crate::why::{Case, Impure};
use crate::{
    Changes, Detail, Difference, Explanation, Fact, Failure, Grammar, Parser, Report, Revision,
    Strategy, Wanted, World,
};

pub(crate) use checkpoint::Checkpoint;

/// How many sentences back a later one can revise.
pub const REVISION_WINDOW: usize = 5;

/// How many used-up assumptions are remembered, to say which sentence spent one.
const MOST_SPENT: usize = 1000;

/// Reads a text sentence by sentence.
///
/// ```
/// use hornbook_engine::Limits;
/// use hornbook_grammar::{Discourse, Grammar};
///
/// let rules = "s :- #toss, (assumel(heads) ; assumel(tails)).  s :- #Side, assumed(Side).";
/// let grammar = Grammar::from_files(&[("coin.pl", rules)]).load().into_result().unwrap();
/// let reports = Discourse::new(&grammar, Limits::default()).read_text("Toss. Tails.");
/// assert_eq!(reports[0].changes.added[0].text, "tails");
/// assert_eq!(reports[0].revised_by, Some(2));
/// ```
pub struct Discourse {
    grammar: Grammar,
    course: Course,
    sentences: usize,
}

enum Course {
    Continued(Box<Continuation>),
    /// An NLTK grammar or a pure DCG assumes nothing, so each sentence can stand alone.
    Separate(Box<Parser>),
}

struct Continuation {
    reader: Reader,
    limits: Limits,
    lists_world: bool,
    /// The sentences that are not yet final. The accepted ones are the machine's newest queries.
    window: VecDeque<Entry>,
    /// The world before the first of them.
    committed: World,
    /// What the sentences before them removed, with their numbers, latest first.
    spent: VecDeque<(usize, String)>,
}

#[derive(Clone)]
struct Entry {
    report: Report,
    tokens: Tokens,
    /// Which of the grammar's solutions is its reading, from 0.
    ordinal: usize,
    has_alternatives: bool,
    /// What its first reading cost.
    steps: u64,
}

/// What reading one more sentence brought.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Progress {
    /// That sentence as it is read for now.
    pub latest: Report,
    /// The sentences that can no longer be revised, in order. Each comes once.
    pub settled: Vec<Report>,
}

impl Discourse {
    /// Starts with an empty world. The limits count per sentence.
    pub fn new(grammar: &Grammar, limits: Limits) -> Self {
        Self {
            grammar: grammar.clone(),
            course: match grammar.nltk() {
                Some(_) => Course::Separate(Box::new(Parser::new(grammar, limits))),
                None => Course::Continued(Box::new(Continuation::new(grammar, limits))),
            },
            sentences: 0,
        }
    }

    /// Lists the world anew after every sentence, which takes time in proportion to its size.
    /// Otherwise a fact keeps the text that it had when it was assumed, even if a later sentence
    /// binds one of its variables.
    #[must_use]
    pub fn listing_world(mut self) -> Self {
        if let Course::Continued(continuation) = &mut self.course {
            continuation.lists_world = true;
        }
        self
    }

    /// Reads a whole text, and gives the final report on each sentence.
    pub fn read_text(mut self, text: &str) -> Vec<Report> {
        let mut reports = Vec::new();
        for sentence in self.grammar.sentences(text) {
            reports.extend(self.read(&sentence).settled);
        }
        reports.extend(self.finish());
        reports
    }

    /// Reads one more sentence. If it is not accepted, the discourse goes on as if it were absent.
    pub fn read(&mut self, sentence: &str) -> Progress {
        self.sentences += 1;
        let ignore_case = !sentence.contains(char::is_uppercase);
        let mut settled = Vec::new();
        if let Course::Continued(continuation) = &mut self.course
            && continuation.needs_chart(sentence, ignore_case)
        {
            settled.extend(continuation.window.drain(..).map(|entry| entry.report));
            let parser = Parser::new(&self.grammar, continuation.limits.clone());
            self.course = Course::Separate(Box::new(parser));
        }
        let mut report = Report {
            number: self.sentences,
            input: sentence.to_owned(),
            tokens: Vec::new(),
            reading: None,
            failure: None,
            changes: Changes::default(),
            world: World::default(),
            revised_by: None,
            revisions: Vec::new(),
            output: String::new(),
        };
        let parse = match &mut self.course {
            Course::Continued(continuation) => return continuation.read(report, ignore_case),
            Course::Separate(parser) => {
                parser.parse_in_case(sentence, Wanted::Readings(1), ignore_case)
            }
        };
        (report.tokens, report.failure) = (parse.tokens, parse.failure);
        report.reading = parse.readings.into_iter().next();
        settled.push(report.clone());
        Progress {
            latest: report,
            settled,
        }
    }

    /// Says why the sentence that was just read has no parse, with the assumptions as they are now.
    /// The discourse stays as it is, and the work within the limits.
    pub fn explain(&mut self, report: &Report, detail: Detail) -> Explanation {
        let (grammar, failure) = (&self.grammar, report.failure.as_ref());
        let ignore_case = !report.input.contains(char::is_uppercase);
        let case = Case::new(grammar, &report.input, ignore_case, detail);
        match &mut self.course {
            _ if !matches!(failure, Some(Failure::NoParse(_))) => case.outline(failure),
            Course::Separate(parser) => parser.explain_case(&case, failure),
            Course::Continued(own) if grammar.productions().is_some() => {
                Parser::new(grammar, own.limits.clone()).explain_case(&case, failure)
            }
            Course::Continued(own) => {
                let open = own.window.iter().rev().map(|entry| &entry.report);
                let spent = open.flat_map(|report| {
                    (report.changes.removed.iter()).map(|fact| (report.number, fact.text.as_str()))
                });
                let spent = spent.chain(own.spent.iter().map(|own| (own.0, own.1.as_str())));
                let mut analyst =
                    Impure::new(grammar, &mut own.reader, report.number, spent.collect());
                case.explain(&mut analyst, failure, &own.limits)
            }
        }
    }

    /// Ends the text, and gives the reports that were not yet final.
    pub fn finish(self) -> Vec<Report> {
        match self.course {
            Course::Continued(own) => own.window.into_iter().map(|entry| entry.report).collect(),
            Course::Separate(_) => Vec::new(),
        }
    }
}

impl Continuation {
    fn new(grammar: &Grammar, limits: Limits) -> Self {
        let reader = Reader::new(grammar);
        Self {
            committed: World::new(visible(&reader, reader.machine.assumptions())),
            reader,
            limits,
            lists_world: false,
            window: VecDeque::new(),
            spent: VecDeque::new(),
        }
    }

    /// Whether the grammar is a pure DCG, and the machine does not decide the sentence in a moment.
    fn needs_chart(&mut self, sentence: &str, ignore_case: bool) -> bool {
        let grammar = self.reader.grammar.clone();
        let has_chart = matches!(grammar.strategy(), Strategy::Auto | Strategy::Chart);
        if !has_chart || !grammar.may_be_pure() || grammar.productions().is_none() {
            return false;
        }
        let tokens = Tokens::new(sentence, grammar.vocabulary(), ignore_case);
        let machine = &self.reader.machine;
        let moment = Allowance::new(&self.limits, machine).at_most(TRIAL_STEPS, machine);
        let outcome = self
            .reader
            .begin(0, &tokens, &moment)
            .map(|()| self.reader.abandon());
        outcome.is_err_and(|rejection| matches!(rejection.failure, Failure::Stopped(_)))
    }

    /// Reads the sentence of a blank report.
    fn read(&mut self, blank: Report, ignore_case: bool) -> Progress {
        let tokens = Tokens::new(&blank.input, self.reader.grammar.vocabulary(), ignore_case);
        let allowance = Allowance::new(&self.limits, &self.reader.machine);
        let outcome = self.reader.begin(blank.number, &tokens, &allowance);
        let mut entry = Entry {
            report: Report {
                tokens: tokens.words(),
                output: self.reader.transcript.take(),
                ..blank
            },
            tokens,
            ordinal: 0,
            has_alternatives: false,
            steps: allowance.spent(&self.reader.machine),
        };
        let accepted = match outcome {
            Ok(()) => Ok(Interpretation::of(
                &self.reader,
                &entry.tokens,
                0,
                self.lists_world,
            )),
            Err(rejection) if matches!(rejection.failure, Failure::Stopped(_)) => Err(rejection),
            Err(rejection) => self.revise(&mut entry, &allowance).ok_or(rejection),
        };
        let last = self.window.back().map(|entry| &entry.report.world);
        entry.report.world = last.unwrap_or(&self.committed).clone();
        self.reader.guidance.note_world(&entry.report.world);
        match accepted {
            Ok(interpretation) => entry.adopt(interpretation),
            Err(rejection) => {
                entry.report.failure = Some(self.reader.explain(rejection.failure, &entry.tokens));
                entry.report.reading = rejection.reading;
            }
        }
        let latest = entry.report.clone();
        self.window.push_back(entry);
        Progress {
            latest,
            settled: self.settle(),
        }
    }

    /// Looks for other readings of the window under which `new` has one, and adopts them.
    fn revise(&mut self, new: &mut Entry, allowance: &Allowance) -> Option<Interpretation> {
        let accepted = self.window.iter().filter(|entry| entry.is_accepted());
        let utterances: Vec<_> = accepted.chain([&*new]).map(Entry::utterance).collect();
        let search = Search::new(&mut self.reader, &utterances, self.lists_world);
        let mut found = search.run(allowance)?;
        let own = found.pop().flatten()?;
        if !own.output.is_empty() {
            new.report.output.clone_from(&own.output);
        }

        let mut found = found.into_iter();
        let mut world = None;
        for entry in &mut self.window {
            let interpretation = entry.is_accepted().then(|| found.next().flatten());
            if let Some(interpretation) = interpretation.flatten() {
                let before = entry.report.clone();
                let was_backtracked = entry.ordinal != interpretation.ordinal;
                entry.report.world = world.unwrap_or_else(|| self.committed.clone());
                entry.adopt(interpretation);
                if let Some(revision) = compare(&before, &entry.report, was_backtracked) {
                    entry.report.revised_by = Some(new.report.number);
                    new.report.revisions.push(revision);
                }
            } else if let (false, Some(world)) = (entry.is_accepted(), world) {
                entry.report.world = world;
            }
            world = Some(entry.report.world.clone());
        }
        Some(own)
    }

    /// Commits the sentences that have left the window, or that have no other reading and follow
    /// only such.
    fn settle(&mut self) -> Vec<Report> {
        let mut settled = Vec::new();
        while let Some(entry) = self.window.pop_front() {
            if entry.has_alternatives && self.window.len() < REVISION_WINDOW {
                self.window.push_front(entry);
                break;
            }
            self.committed = entry.report.world.clone();
            for fact in &entry.report.changes.removed {
                (self.spent).push_front((entry.report.number, fact.text.clone()));
            }
            self.spent.truncate(MOST_SPENT);
            settled.push(entry.report);
        }
        let open = self.window.iter().filter(|entry| entry.is_accepted());
        // One more query stays, as the state to which the first open sentence is undone.
        self.reader.machine.commit(open.count() + 1);
        settled
    }
}

impl Entry {
    fn is_accepted(&self) -> bool {
        self.report.failure.is_none()
    }

    fn utterance(&self) -> Utterance<'_> {
        Utterance {
            number: self.report.number,
            tokens: &self.tokens,
            ordinal: self.ordinal,
            steps: self.steps,
        }
    }

    /// Takes a reading. The report's world must be the one before the sentence.
    fn adopt(&mut self, interpretation: Interpretation) {
        let report = &mut self.report;
        report.reading = Some(interpretation.reading);
        report.changes = (report.world).update(interpretation.added, interpretation.removed);
        if let Some(world) = interpretation.world {
            report.world = world;
        }
        self.ordinal = interpretation.ordinal;
        self.has_alternatives = interpretation.has_alternatives;
    }
}

/// How a sentence's reading changed, if it did. The same reading may do other things in another
/// world, so changed assumptions count only where the grammar made another choice.
fn compare(before: &Report, after: &Report, was_backtracked: bool) -> Option<Revision> {
    let reading = after.reading.as_ref()?;
    let mut differences = before.reading.as_ref()?.differences(reading);
    if differences.is_empty() && was_backtracked {
        let versions = [&before.changes, &after.changes];
        differences.extend(Difference::between("assumptions", versions));
    }
    (!differences.is_empty()).then(|| Revision {
        number: after.number,
        input: after.input.clone(),
        reading: reading.clone(),
        differences,
    })
}

/// The assumptions that the grammar does not hide, with their serial numbers.
pub(crate) fn visible(reader: &Reader, assumptions: Vec<Assumption>) -> Vec<(i64, Fact)> {
    let is_shown =
        |assumption: &&Assumption| !reader.grammar.hides_assumption(assumption.term.view());
    let fact = |assumption: &Assumption| Fact {
        text: reader.machine.write(assumption.term.view()),
        linear: assumption.linear,
    };
    let shown = assumptions.iter().filter(is_shown);
    shown
        .map(|assumption| (assumption.serial, fact(assumption)))
        .collect()
}
