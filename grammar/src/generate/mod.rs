//! Sentences from a grammar.
//!
//! A source proposes words, and the parser says what they mean and whether they are wanted. Pure
//! rules have sources of their own, and any others are run backwards on the machine.

mod backwards;
mod cover;
mod dice;
mod judge;
mod meaning;
mod pattern;
mod pure;
mod quotas;
mod source;
mod stream;

use hornbook_engine::{Diagnostic, Limits, Term, TermRef};

use crate::chart::{Halt, Meter};
use crate::{Count, Grammar, RulePlace, Stop};
pub(crate) use backwards::{install, load};
use cover::Cover;
use pattern::Pattern;
use quotas::Quotas;
use stream::{Step, Stream};

/// A number of words that stands for no bound, or for no phrase at all.
const ENDLESS: u32 = u32::MAX;

/// Gives a grammar's sentences one at a time. After a [`Stop`] there are no more.
///
/// ```
/// use hornbook_engine::Limits;
/// use hornbook_grammar::{Generator, Grammar, Request};
///
/// let rules = "a --> [very], a.  a --> [old].";
/// let grammar = Grammar::from_files(&[("old.pl", rules)]).load().into_result().unwrap();
/// let generator = Generator::new(&grammar, &Request::default(), Limits::default()).unwrap();
/// let texts: Vec<_> = generator.take(3).map(|found| found.unwrap().text).collect();
/// assert_eq!(texts, ["old", "very old", "very very old"]);
/// ```
pub struct Generator {
    /// One for each version of the grammar, with its next sentence and whether it has ended.
    lanes: Vec<Lane>,
    limits: Limits,
    is_random: bool,
    wants_cover: bool,
    cover: Option<Cover>,
    has_given: bool,
}

struct Lane {
    stream: Stream,
    next: Option<Generated>,
    has_ended: bool,
}

/// Which sentences are wanted. By default they all are, shortest first and each once.
#[derive(Clone, Default)]
#[non_exhaustive]
pub struct Request {
    /// With a seed they are drawn at random, without end, and may repeat.
    pub seed: Option<u64>,
    /// The most words that one may have.
    pub max_words: Option<usize>,
    /// A meaning as a [`Reading`](crate::Reading) has it, perhaps with `_` for parts of it.
    pub meaning: Option<String>,
    /// Words, with `_` for any one and `...` for any number.
    pub pattern: Option<String>,
    /// Only those that have several readings.
    pub is_ambiguous: bool,
    /// Only those that either the grammar or this other version accepts, and not both.
    pub against: Option<Grammar>,
    /// Only a few, which between them use every rule. Of the other fields, the seed, the pattern
    /// and the most words still count.
    pub is_cover: bool,
    /// Sentences need not have their tokens and meanings, which is much faster for pure rules.
    pub is_text_only: bool,
}

/// A sentence that the grammar accepts.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Generated {
    /// Its words as the grammar spells them, with spaces between.
    pub text: String,
    /// Its words, as parsing the text gives them.
    pub tokens: Vec<String>,
    /// The meaning that was asked for, or else that of its first reading.
    pub meaning: Option<String>,
    /// How many readings it has, if that is known.
    pub count: Option<Count>,
    /// Which of two versions accepts it.
    pub only_in: Option<Version>,
}

/// One of two grammars that are compared.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Version {
    /// The generator's own.
    This,
    /// [`Request::against`].
    Other,
}

/// What every candidate keeps to.
#[derive(Clone)]
struct Scope {
    longest: u32,
    pattern: Pattern,
    /// A Prolog grammar's start term with the meaning in it.
    start: Option<Term>,
    quotas: Quotas,
}

impl Generator {
    /// The limits count from one sentence to the next.
    ///
    /// # Errors
    /// If the meaning cannot be read, or cannot be one of this grammar's.
    pub fn new(grammar: &Grammar, request: &Request, limits: Limits) -> Result<Self, Diagnostic> {
        let mut request = request.clone();
        if request.is_cover {
            request.seed.get_or_insert(0);
            (request.meaning, request.against) = (None, None);
        }
        let lane = |own, rival: Option<&Grammar>, version| {
            let mut stream = Stream::new(own, rival, &request, &limits)?;
            stream.judge.version = rival.map(|_| version);
            Ok::<_, Diagnostic>(Lane {
                stream,
                next: None,
                has_ended: false,
            })
        };
        let mut lanes = vec![lane(grammar, request.against.as_ref(), Version::This)?];
        if let Some(other) = &request.against {
            lanes.push(lane(other, Some(grammar), Version::Other)?);
        }
        Ok(Self {
            lanes,
            limits,
            is_random: request.seed.is_some(),
            wants_cover: request.is_cover,
            cover: None,
            has_given: false,
        })
    }

    /// Why there was no sentence, once the generator has ended without one.
    pub fn silence(&mut self) -> Diagnostic {
        self.lanes[0].stream.silence()
    }

    /// The rules that no sentence of a cover uses, once it has begun to come.
    pub fn unused_rules(&self) -> &[RulePlace] {
        self.cover.as_ref().map_or(&[], |cover| &cover.unused)
    }

    /// Advances the lane that is at the fewest words, so that neither version starves the other.
    fn search(&mut self) -> Result<Option<Generated>, Stop> {
        let mut meter = Meter::new(&self.limits);
        for round in 0_u32.. {
            let count = self.lanes.len();
            let open = (self.lanes.iter_mut().enumerate()).filter(|(_, lane)| !lane.has_ended);
            let rank = |(index, lane): &(usize, &mut Lane)| match self.is_random {
                true => (0, (index + round as usize) % count),
                false => (
                    lane.stream.source.length(),
                    usize::from(lane.next.is_none()),
                ),
            };
            let Some((_, lane)) = open.min_by_key(rank) else {
                break;
            };
            if lane.next.is_some() {
                return Ok(lane.next.take());
            }
            match lane.stream.step(round / count as u32, &mut meter)? {
                Step::Found(found) if self.is_random => return Ok(Some(found)),
                Step::Found(found) => lane.next = Some(found),
                Step::Miss => {}
                Step::End => lane.has_ended = true,
            }
        }
        Ok(None)
    }

    /// Says how far a search had come when it stopped.
    fn explain(&mut self, mut stop: Stop) -> Stop {
        let open = self.lanes.iter().filter(|lane| !lane.has_ended);
        let length = open.map(|lane| lane.stream.source.length()).min();
        if let Some(length @ 2..) = length.filter(|_| !self.is_random && stop.limit.is_some()) {
            let hint = format!(
                "it had come to sentences of {length} words; `--max-words {}` ends the search there",
                length - 1
            );
            stop.diagnostic.hints.push(hint);
        }
        let stream = &self.lanes[0].stream;
        if stop.limit.is_some() && !stream.source.is_sound() && !stream.judge.has_seen_one {
            stop.diagnostic = stop.diagnostic.hint(match self.is_random {
                true => "these rules rule out too little while the words are unknown; `--pattern` can give some",
                false => "these rules rule out too little while the words are unknown; try `--random` or `--pattern`",
            });
        }
        if !self.has_given {
            stop.diagnostic = self.lanes[0].stream.add_clues(stop.diagnostic);
        }
        self.lanes.iter_mut().for_each(|lane| lane.has_ended = true);
        stop
    }
}

impl Iterator for Generator {
    type Item = Result<Generated, Stop>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.wants_cover {
            let stream = &mut self.lanes[0].stream;
            let cover = self.cover.get_or_insert_with(|| cover::cover(stream));
            return (cover.sentences.pop().map(Ok)).or_else(|| cover.stop.take().map(Err));
        }
        if let [lane] = &mut self.lanes[..]
            && let Some(ready) = (!lane.has_ended).then(|| lane.stream.ready()).flatten()
        {
            return Some(Ok(ready));
        }
        let found = self.search().map_err(|stop| self.explain(stop));
        self.has_given |= matches!(found, Ok(Some(_)));
        found.transpose()
    }
}

impl Generated {
    fn bare(text: String) -> Self {
        Self {
            text,
            tokens: Vec::new(),
            meaning: None,
            count: None,
            only_in: None,
        }
    }
}

impl Scope {
    fn any() -> Self {
        Self {
            longest: ENDLESS,
            pattern: Pattern::any(),
            start: None,
            quotas: Quotas::default(),
        }
    }
}

/// How a Prolog grammar's terminal is written, if it can be typed as one word.
fn word_text(grammar: &Grammar, word: TermRef) -> Option<String> {
    if grammar.vocabulary().reads_characters {
        let character = char::from_u32(word.as_integer()?.try_into().ok()?)?;
        return Some(character.into());
    }
    let text = match word.as_atom() {
        Some(atom) => atom.as_str().to_owned(),
        None if word.is_variable() || word.name().is_some() => return None,
        None => word.as_string().unwrap_or_else(|| word.to_string()),
    };
    (!text.is_empty() && !text.contains(char::is_whitespace)).then_some(text)
}

fn separator(grammar: &Grammar) -> &'static str {
    if grammar.vocabulary().reads_characters {
        ""
    } else {
        " "
    }
}

fn halted(halt: Halt) -> Stop {
    match halt {
        Halt::Limit(kind) => Stop::at_limit(kind, None),
        _ => Stop {
            diagnostic: Diagnostic::error("a feature's value has grown too large to compare"),
            limit: None,
        },
    }
}

fn nothing_because(reason: &str) -> Diagnostic {
    Diagnostic::error(format!("the grammar generates nothing: {reason}"))
}

fn never_ends(category: &str) -> String {
    format!("`{category}` never ends, since each of its rules leads back to it")
}
