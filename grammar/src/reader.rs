//! Putting sentences to a machine, through the predicates of `discourse.pl`.

use std::hash::{DefaultHasher, Hasher};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use hornbook_engine::{Channel, Diagnostic, Io, Machine, Term, TermRef};

use crate::allowance::Allowance;
use crate::derivation::Decoder;
use crate::start::Start;
use crate::stepping::Guidance;
use crate::tokens::{Token, Tokens};
use crate::vocabulary::Form;
use crate::{Failure, Grammar, REVISION_WINDOW, Reading, Stop};

/// How many bytes of a grammar's output are kept for one sentence.
const MOST_OUTPUT: usize = 1 << 20;

/// A machine with a grammar. Below the queries for sentences there is always one that has
/// succeeded, so that the first sentence is undone like any other.
pub(crate) struct Reader {
    pub grammar: Grammar,
    pub machine: Machine,
    pub transcript: Transcript,
    pub guidance: Guidance,
}

/// Why a sentence was not accepted, with what the grammar had made of it.
pub(crate) struct Rejection {
    pub failure: Failure,
    pub reading: Option<Reading>,
}

impl Reader {
    pub fn new(grammar: &Grammar) -> Self {
        let mut reader = Self {
            grammar: grammar.clone(),
            machine: Machine::new(grammar.program()),
            transcript: Transcript::default(),
            guidance: Guidance::default(),
        };
        reader.machine.set_io(reader.transcript.clone());
        reader.machine.set_strategy(grammar.strategy().into());
        reader.reset();
        reader
    }

    /// Goes back to the state just after loading.
    pub fn reset(&mut self) {
        self.machine.reset();
        self.machine.ask(Term::atom("true").view());
        self.machine.run(u64::MAX);
    }

    /// Looks for a sentence's first reading. With one, the sentence is the machine's top query;
    /// without, the machine is as it was.
    pub fn begin(
        &mut self,
        number: usize,
        tokens: &Tokens,
        allowance: &Allowance,
    ) -> Result<(), Box<Rejection>> {
        self.guidance.note_beginning(number, &self.machine);
        // A grammar may mention a stop for some purpose, and still not read one here.
        let (all, grammar) = (tokens.0.len(), self.grammar.clone());
        for length in (all - usize::from(tokens.has_final_stop())..=all).rev() {
            let written_before = self.transcript.take();
            let outcome = self.attempt(grammar.start(), number, tokens, length, allowance);
            let outcome = self.pass_over_unwanted(outcome, number, tokens, allowance);
            self.transcript.keep_if_silent(written_before);
            let rejection = match outcome {
                Ok(true) => return Ok(()),
                Ok(false) => self.refusal(number, tokens, allowance),
                Err(stop) => Some(Failure::Stopped(stop).into()),
            };
            self.machine.rewind_store();
            if let Some(rejection) = rejection {
                return Err(rejection);
            }
        }
        Err(Failure::NoParse(Vec::new()).into())
    }

    /// Runs a start symbol on the first `length` tokens. With a solution, it is the top query.
    pub fn attempt(
        &mut self,
        start: &Start,
        number: usize,
        tokens: &Tokens,
        length: usize,
        allowance: &Allowance,
    ) -> Result<bool, Stop> {
        let goal = self.goal(start, number, tokens, length);
        self.machine.ask(goal.view());
        allowance.run(&mut self.machine)
    }

    /// Looks for the top sentence's next reading. Without one, the sentence is undone.
    pub fn next(&mut self, allowance: &Allowance) -> Result<bool, Stop> {
        let outcome = allowance.run(&mut self.machine);
        if !matches!(outcome, Ok(true)) {
            self.machine.rewind_store();
        }
        outcome
    }

    /// Undoes the top sentence.
    pub fn abandon(&mut self) {
        self.machine.abandon();
        self.machine.rewind_store();
    }

    /// The top sentence's present reading.
    pub fn reading(&self, tokens: &Tokens) -> Reading {
        let [meaning, nodes, answer, anaphors] = self.solution();
        let decoder = self.decoder(tokens);
        Reading {
            answer: (answer.as_compound("answer")).map(|[text]| decoder.text(text)),
            ..decoder.reading(meaning, nodes, anaphors)
        }
    }

    /// A digest of that reading, long enough that distinct readings never share one.
    pub fn fingerprint(&self, tokens: &Tokens) -> [u64; 2] {
        let [meaning, nodes, ..] = self.solution();
        let mut hashers = HasherPair([DefaultHasher::new(), DefaultHasher::new()]);
        hashers.0[1].write_u8(1);
        self.decoder(tokens).identify(meaning, nodes, &mut hashers);
        hashers.0.map(|hasher| hasher.finish())
    }

    /// Names the unknown words in a failure to parse.
    pub fn explain(&self, failure: Failure, tokens: &Tokens) -> Failure {
        match failure {
            Failure::NoParse(_) => Failure::NoParse(tokens.unknown(self.grammar.vocabulary())),
            other => other,
        }
    }

    fn solution(&self) -> [TermRef<'_>; 4] {
        let reading = last_argument(last_argument(self.machine.answer()));
        (reading.as_compound("reading")).expect("read_sentence/6 gives a reading/4")
    }

    fn decoder<'a>(&'a self, tokens: &'a Tokens) -> Decoder<'a> {
        Decoder {
            grammar: &self.grammar,
            machine: &self.machine,
            tokens,
        }
    }

    /// The goal that reads the first `length` tokens.
    pub fn goal(&self, start: &Start, number: usize, tokens: &Tokens, length: usize) -> Term {
        let written = |token: &Token| Term::atom(token.written.as_str());
        let arguments = [
            integer(number),
            Term::atom(if start.is_hidden { "hidden" } else { "dcg" }),
            start.goal.clone(),
            Term::list(tokens.0[..length].iter().map(|token| self.word(token))),
            Term::list(tokens.0.iter().map(written)),
            Term::variable(),
        ];
        let committed = integer(number.saturating_sub(REVISION_WINDOW + 1));
        let forget = library_goal("forget", [committed]);
        Term::compound(",", [forget, library_goal("read_sentence", arguments)])
    }

    /// A token as `writeq/1` writes the term that the grammar gets.
    pub fn spelling(&self, token: &Token) -> String {
        self.grammar.program().write(self.word(token).view())
    }

    pub fn word(&self, token: &Token) -> Term {
        let atom = || Term::atom(token.word.as_str());
        match token.form {
            Form::Atom => atom(),
            Form::Code => integer(token.written.chars().next().map_or(0, |c| c as usize)),
            Form::String => Term::string(&token.word),
            Form::Number => {
                (self.machine.read_term(&token.word)).map_or_else(|_| atom(), |parsed| parsed.term)
            }
        }
    }

    fn refusal(
        &mut self,
        number: usize,
        tokens: &Tokens,
        allowance: &Allowance,
    ) -> Option<Box<Rejection>> {
        let goal = library_goal("refusal", [integer(number), Term::variable()]);
        self.machine.ask(goal.view());
        if !allowance.run(&mut self.machine).ok()? {
            return None;
        }
        let refusal = last_argument(self.machine.answer()).as_compound("refusal");
        let rejection = refusal.map(|[reason, meaning, nodes, anaphors]| {
            let decoder = self.decoder(tokens);
            let mut reading = decoder.reading(meaning, nodes, anaphors);
            if nodes.arguments().len() == 0 {
                reading.tree = None;
            }
            Box::new(Rejection {
                failure: Failure::Refused(decoder.text(reason)),
                reading: Some(reading),
            })
        });
        self.machine.abandon();
        rejection
    }
}

impl From<Failure> for Box<Rejection> {
    fn from(failure: Failure) -> Self {
        Self::new(Rejection {
            failure,
            reading: None,
        })
    }
}

/// A call to a predicate of `discourse.pl`.
pub(crate) fn library_goal(name: &str, arguments: impl IntoIterator<Item = Term>) -> Term {
    let goal = Term::compound(name, arguments);
    Term::compound(":", [Term::atom("discourse"), goal])
}

/// The last argument of a goal, behind any module, or the goal itself if it has none.
pub(crate) fn last_argument(goal: TermRef) -> TermRef {
    let goal = goal.as_compound(":").map_or(goal, |[_, goal]| goal);
    goal.arguments().next_back().unwrap_or(goal)
}

fn integer(number: usize) -> Term {
    Term::integer(number as i64)
}

/// Two hashes of the same bytes.
struct HasherPair([DefaultHasher; 2]);

impl Hasher for HasherPair {
    fn write(&mut self, bytes: &[u8]) {
        self.0.iter_mut().for_each(|hasher| hasher.write(bytes));
    }

    fn finish(&self) -> u64 {
        self.0[0].finish()
    }
}

/// Collects what a grammar writes, up to [`MOST_OUTPUT`] bytes between two takings.
#[derive(Clone, Default)]
pub(crate) struct Transcript(Arc<Mutex<String>>);

impl Transcript {
    pub fn take(&self) -> String {
        std::mem::take(&mut self.0.lock().unwrap_or_else(PoisonError::into_inner))
    }

    /// Puts back the output of an earlier attempt, unless a later one has replaced it.
    fn keep_if_silent(&self, earlier: String) {
        let mut text = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if text.is_empty() {
            *text = earlier;
        }
    }
}

impl Io for Transcript {
    fn write(&mut self, _: Channel, text: &str) -> io::Result<()> {
        let mut kept = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(room) = MOST_OUTPUT.checked_sub(kept.len()) {
            kept.push_str(&text[..text.floor_char_boundary(room)]);
            if text.len() > room {
                kept.push_str("\n[the rest of the output was dropped]\n");
            }
        }
        Ok(())
    }
}

/// A transcript that also notes the files that are asked for.
pub(crate) struct Noting(pub Transcript, pub Arc<Mutex<Vec<PathBuf>>>);

impl Io for Noting {
    fn write(&mut self, channel: Channel, text: &str) -> io::Result<()> {
        self.0.write(channel, text)
    }

    fn read_source(&mut self, path: &Path) -> Result<String, Diagnostic> {
        let mut paths = self.1.lock().unwrap_or_else(PoisonError::into_inner);
        paths.push(path.to_owned());
        self.0.read_source(path)
    }
}
