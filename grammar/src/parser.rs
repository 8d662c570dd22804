//! The readings of a sentence on its own.

use hornbook_engine::Limits;
use rustc_hash::FxHashSet;

use crate::allowance::Allowance;
use crate::reader::Reader;
use crate::tokens::Tokens;
use crate::{Count, Failure, Grammar, Reading, Status};

/// With as many readings as were wanted, the search goes on for this many steps more than it has
/// taken, to learn whether they are all.
const STEPS_TO_CONFIRM: u64 = 1_000_000;

/// Parses sentences, each from the state in which loading left the grammar.
pub struct Parser {
    reader: Reader,
    limits: Limits,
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
    /// As many readings as were wanted, in the order in which they were found.
    pub readings: Vec<Reading>,
    /// How many readings there are, if the search came to its end.
    pub count: Option<Count>,
    /// Why there is no reading, or why the search for more was cut short.
    pub failure: Option<Failure>,
    /// What the grammar wrote.
    pub output: String,
}

impl Parse {
    /// How the sentence fared. With no world to allow it, a refused sentence has no parse.
    pub fn status(&self) -> Status {
        match self.failure.as_ref().map(Failure::status) {
            Some(Status::Refused) => Status::NoParse,
            status => status.unwrap_or(Status::Parsed),
        }
    }
}

impl Parser {
    /// The limits count per sentence.
    pub fn new(grammar: &Grammar, limits: Limits) -> Self {
        Self {
            reader: Reader::new(grammar),
            limits,
        }
    }

    /// Parses one sentence.
    pub fn parse(&mut self, sentence: &str, wanted: Wanted) -> Parse {
        let tokens = Tokens::new(sentence, self.reader.grammar.vocabulary(), false);
        let mut parse = Parse {
            input: sentence.to_owned(),
            tokens: tokens.words(),
            readings: Vec::new(),
            count: None,
            failure: None,
            output: String::new(),
        };
        self.reader.reset();
        let allowance = Allowance::new(&self.limits, &self.reader.machine);
        match self.reader.begin(1, &tokens, &allowance) {
            Ok(()) => self.collect(&tokens, wanted, allowance, &mut parse),
            Err(rejection) => {
                parse.count = (!matches!(rejection.failure, Failure::Stopped(_))).then(|| 0.into());
                parse.failure = Some(self.reader.explain(rejection.failure, &tokens));
            }
        }
        parse.output = self.reader.transcript.take();
        parse
    }

    /// Whether the grammar accepts or refuses the text as a sentence, in any letter case.
    pub(crate) fn understands(&mut self, text: &str) -> bool {
        let tokens = Tokens::new(text, self.reader.grammar.vocabulary(), true);
        self.reader.reset();
        let allowance = Allowance::new(&self.limits, &self.reader.machine);
        let outcome = self.reader.begin(1, &tokens, &allowance);
        self.reader.transcript.take();
        (outcome.err()).is_none_or(|rejection| matches!(rejection.failure, Failure::Refused(_)))
    }

    /// Goes through the readings, with the machine standing at the first.
    fn collect(
        &mut self,
        tokens: &Tokens,
        wanted: Wanted,
        mut allowance: Allowance,
        parse: &mut Parse,
    ) {
        let mut seen = FxHashSet::default();
        let mut has_enough = false;
        loop {
            if seen.insert(self.reader.fingerprint(tokens))
                && let Wanted::Readings(most) = wanted
            {
                if seen.len() > most {
                    return;
                }
                parse.readings.push(self.reader.reading(tokens));
                if seen.len() == most {
                    let machine = &self.reader.machine;
                    let steps = allowance.spent(machine) + STEPS_TO_CONFIRM;
                    (allowance, has_enough) = (allowance.at_most(steps, machine), true);
                }
            }
            match self.reader.next(&allowance) {
                Ok(true) => {}
                Ok(false) if self.reader.machine.has_endless_derivations() => {
                    return parse.count = Some(Count::INFINITE);
                }
                Ok(false) => return parse.count = Some((seen.len() as u64).into()),
                Err(_) if has_enough => return,
                Err(stop) => return parse.failure = Some(Failure::Stopped(stop)),
            }
        }
    }
}
