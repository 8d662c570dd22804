//! The readings of a sentence on its own.

use std::time::Instant;

use hornbook_engine::Limits;
use rustc_hash::FxHashSet;

use crate::allowance::Allowance;
use crate::chart::{Chart, Findings, Halt, Meter, Request};
use crate::reader::Reader;
use crate::tokens::Tokens;
use crate::why::{Case, Impure, Pure};
use crate::{Count, Detail, Explanation, Failure, Grammar, Reading, Status, Strategy};

/// With as many readings as were wanted, the search goes on for this many steps more than it has
/// taken, to learn whether they are all.
pub(crate) const STEPS_TO_CONFIRM: u64 = 1_000_000;

/// Under [`Strategy::Auto`], the machine has this many steps for a sentence before the chart takes
/// over a pure DCG. So an easy sentence's readings come in Prolog's order, and cost no translation.
pub(crate) const TRIAL_STEPS: u64 = 20_000;

/// Parses sentences, each from the state in which loading left the grammar.
pub struct Parser {
    grammar: Grammar,
    limits: Limits,
    /// Each is made when it is first needed.
    reader: Option<Reader>,
    chart: Option<Chart>,
}

/// How much to find out about a sentence.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Wanted {
    /// At most this many readings.
    Readings(usize),
    /// The number of readings, and none of them.
    Count,
}

/// The readings of one sentence. Two are distinct if their trees, features or meanings are.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Parse {
    /// The sentence as it was given.
    pub input: String,
    /// Its words, as the grammar got them.
    pub tokens: Vec<String>,
    /// As many readings as were wanted, in the order of the search. Those of a `.pcfg` grammar
    /// come from the chart best first.
    pub readings: Vec<Reading>,
    /// How many readings there are, if the search came to its end.
    pub count: Option<Count>,
    /// Why there is no reading, or why the search for more was cut short.
    pub failure: Option<Failure>,
    /// What the grammar wrote.
    pub output: String,
}

impl Parse {
    fn blank() -> Self {
        Self {
            input: String::new(),
            tokens: Vec::new(),
            readings: Vec::new(),
            count: None,
            failure: None,
            output: String::new(),
        }
    }

    /// How the sentence fared. With no world to allow it, a refused sentence has no parse.
    pub fn status(&self) -> Status {
        match self.failure.as_ref().map(Failure::status) {
            Some(Status::Refused) => Status::NoParse,
            status => status.unwrap_or(Status::Parsed),
        }
    }
}

impl Parser {
    /// The limits count per sentence. The strategy is the one that the grammar was loaded with.
    pub fn new(grammar: &Grammar, limits: Limits) -> Self {
        Self {
            grammar: grammar.clone(),
            limits,
            reader: None,
            chart: None,
        }
    }

    /// Parses one sentence.
    pub fn parse(&mut self, sentence: &str, wanted: Wanted) -> Parse {
        self.parse_in_case(sentence, wanted, false)
    }

    /// Says why a sentence that this parser was given has no parse. The work stays within the limits.
    pub fn explain(&mut self, parse: &Parse, detail: Detail) -> Explanation {
        let grammar = self.grammar.clone();
        let case = Case::new(&grammar, &parse.input, false, detail);
        self.explain_case(&case, parse.failure.as_ref())
    }

    pub(crate) fn explain_case(&mut self, case: &Case, failure: Option<&Failure>) -> Explanation {
        let (grammar, limits) = (case.grammar, self.limits.clone());
        if !matches!(failure, Some(Failure::NoParse(_))) {
            return case.outline(failure);
        }
        if grammar.nltk().is_none() {
            self.reader().reset();
        }
        let Some(productions) = grammar.productions() else {
            let mut analyst = Impure::new(grammar, self.reader(), 1, Vec::new());
            return case.explain(&mut analyst, failure, &limits);
        };
        let chart = self.chart.get_or_insert_with(|| Chart::new(productions));
        let mut analyst = Pure::new(grammar, productions, chart, self.reader.as_ref());
        case.explain(&mut analyst, failure, &limits)
    }

    /// With `ignore_case`, `paris` finds a grammar's `'Paris'`.
    pub(crate) fn parse_in_case(
        &mut self,
        sentence: &str,
        wanted: Wanted,
        ignore_case: bool,
    ) -> Parse {
        let tokens = Tokens::new(sentence, self.grammar.vocabulary(), ignore_case);
        let mut parse = self.search(&tokens, wanted);
        if let Some(Failure::NoParse(unknown)) = &mut parse.failure {
            *unknown = tokens.unknown(self.grammar.vocabulary());
        }
        Parse {
            input: sentence.to_owned(),
            tokens: tokens.words(),
            ..parse
        }
    }

    /// Whether the grammar accepts or refuses the text as a sentence, in any letter case.
    pub(crate) fn understands(&mut self, text: &str) -> bool {
        let tokens = Tokens::new(text, self.grammar.vocabulary(), true);
        let limits = self.limits.clone();
        if self.grammar.nltk().is_some() {
            return self.search(&tokens, Wanted::Count).failure.is_none();
        }
        let reader = self.reader();
        reader.reset();
        let allowance = Allowance::new(&limits, &reader.machine);
        let outcome = reader.begin(1, &tokens, &allowance);
        reader.transcript.take();
        (outcome.err()).is_none_or(|rejection| matches!(rejection.failure, Failure::Refused(_)))
    }

    /// Chooses between the chart and the machine.
    fn search(&mut self, tokens: &Tokens, wanted: Wanted) -> Parse {
        let (began, mut limits) = (Instant::now(), self.limits.clone());
        let found = match self.grammar.strategy() {
            _ if self.grammar.nltk().is_some() => self.by_productions(tokens, wanted, &limits),
            Strategy::Chart => self.by_productions(tokens, wanted, &limits),
            Strategy::Auto if self.grammar.may_be_pure() => self.by_trial(tokens, wanted),
            _ => None,
        };
        found.unwrap_or_else(|| {
            limits.time = limits.time.map(|time| time.saturating_sub(began.elapsed()));
            self.by_machine(tokens, wanted, &limits)
        })
    }

    /// Gives the machine a moment, and then the chart half the time. Gives nothing if neither does.
    fn by_trial(&mut self, tokens: &Tokens, wanted: Wanted) -> Option<Parse> {
        let mut limits = self.limits.clone();
        limits.steps = Some(
            limits
                .steps
                .map_or(TRIAL_STEPS, |most| most.min(TRIAL_STEPS)),
        );
        let trial = self.by_machine(tokens, wanted, &limits);
        let has_enough = wanted == Wanted::Readings(trial.readings.len());
        if (trial.count.as_ref()).is_some_and(|count| !count.is_infinite()) {
            return Some(trial);
        }
        (limits.steps, limits.time) = (self.limits.steps, limits.time.map(|time| time / 2));
        let left = if has_enough { Wanted::Count } else { wanted };
        let parse = self.by_productions(tokens, left, &limits)?;
        match (has_enough, &parse.failure) {
            (true, _) => Some(Parse {
                count: parse.count,
                ..trial
            }),
            (false, Some(Failure::Stopped(_))) => None,
            (false, _) => Some(parse),
        }
    }

    /// Gives nothing for a DCG or a sentence that only the machine can deal with.
    fn by_productions(
        &mut self,
        tokens: &Tokens,
        wanted: Wanted,
        limits: &Limits,
    ) -> Option<Parse> {
        let grammar = self.grammar.clone();
        let (productions, is_dcg) = (grammar.productions()?, grammar.nltk().is_none());
        let words = Vec::from_iter(tokens.0.iter().map(|token| match is_dcg {
            true => productions.word(&self.reader().spelling(token)),
            false => productions.word(&token.word),
        }));
        let request = Request {
            tokens,
            words: &words,
            may_ignore_stop: tokens.may_ignore_stop(is_dcg),
            wanted,
            dcg: is_dcg.then_some(&grammar),
        };
        let chart = self.chart.get_or_insert_with(|| Chart::new(productions));
        let (mut meter, mut findings) = (Meter::new(limits), Findings::default());
        let failure = match chart.parse(&request, grammar.strategy(), &mut meter, &mut findings) {
            Err(Halt::Overlap | Halt::TooLarge) if is_dcg => return None,
            Err(halt) => Some(Failure::Stopped(chart.stop(
                halt,
                &meter,
                grammar.strategy(),
            ))),
            Ok(()) => (findings.count.as_ref().is_some_and(Count::is_zero))
                .then(|| Failure::NoParse(Vec::new())),
        };
        Some(Parse {
            readings: findings.readings,
            count: findings.count,
            failure,
            ..Parse::blank()
        })
    }

    fn by_machine(&mut self, tokens: &Tokens, wanted: Wanted, limits: &Limits) -> Parse {
        let (reader, mut parse) = (self.reader(), Parse::blank());
        reader.reset();
        let allowance = Allowance::new(limits, &reader.machine);
        match reader.begin(1, tokens, &allowance) {
            Ok(()) => collect(reader, tokens, wanted, allowance, &mut parse),
            Err(rejection) => {
                parse.count = (!matches!(rejection.failure, Failure::Stopped(_))).then(|| 0.into());
                parse.failure = Some(rejection.failure);
            }
        }
        parse.output = reader.transcript.take();
        parse
    }

    fn reader(&mut self) -> &mut Reader {
        (self.reader).get_or_insert_with(|| Reader::new(&self.grammar))
    }
}

/// Goes through the readings, with the machine standing at the first.
fn collect(
    reader: &mut Reader,
    tokens: &Tokens,
    wanted: Wanted,
    mut allowance: Allowance,
    parse: &mut Parse,
) {
    let mut seen = FxHashSet::default();
    let mut has_enough = false;
    loop {
        if seen.insert(reader.fingerprint(tokens))
            && let Wanted::Readings(most) = wanted
        {
            if seen.len() > most {
                return;
            }
            parse.readings.push(reader.reading(tokens));
            if seen.len() == most {
                let machine = &reader.machine;
                let steps = allowance.spent(machine) + STEPS_TO_CONFIRM;
                (allowance, has_enough) = (allowance.at_most(steps, machine), true);
            }
        }
        match reader.next(&allowance) {
            Ok(true) => {}
            Ok(false) if reader.machine.has_endless_derivations() => {
                return parse.count = Some(Count::INFINITE);
            }
            Ok(false) => return parse.count = Some((seen.len() as u64).into()),
            Err(_) if has_enough => return,
            Err(stop) => return parse.failure = Some(Failure::Stopped(stop)),
        }
    }
}
