//! What is found out about a sentence, as values that any front end can show.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::ops::Range;

use hornbook_engine::Place;

use crate::{Changes, Probability, Stop, Tree, UnknownWord, World};

/// One sentence of a discourse.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    /// Its position in the discourse, from 1.
    pub number: usize,
    /// The sentence as it was given.
    pub input: String,
    /// Its words, as the grammar got them.
    pub tokens: Vec<String>,
    /// How it was read. A refused sentence has as much of a reading as the grammar had reached.
    pub reading: Option<Reading>,
    /// Why it was not accepted, if it was not.
    pub failure: Option<Failure>,
    /// What it did to the world.
    pub changes: Changes,
    /// The world after it.
    pub world: World,
    /// The number of the last sentence that changed this one's reading.
    pub revised_by: Option<usize>,
    /// The earlier sentences that had to be read another way to accept this one.
    pub revisions: Vec<Revision>,
    /// What the grammar wrote while reading it.
    pub output: String,
}

/// One way to understand a sentence.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// The derivation. Only a refused sentence may lack one.
    pub tree: Option<Tree>,
    /// The instantiated start term, as `writeq/1` prints it. In an NLTK grammar it is the root's
    /// `SEM`, or else the root's category, as NLTK prints it.
    pub meaning: String,
    /// The grammar's answer, if the sentence is a question.
    pub answer: Option<String>,
    /// The words that refer back, in order.
    pub anaphors: Vec<Anaphor>,
    /// The grammar rules of its derivation, parents before children, each as often as it is used.
    pub rules: Vec<RulePlace>,
    /// How probable it is, in a `.pcfg` grammar.
    pub probability: Option<Probability>,
}

/// Where a grammar rule is written, which identifies it. In an NLTK grammar, each alternative is
/// a rule. It prints as `file:line:column`.
#[derive(Clone, Debug)]
pub struct RulePlace(pub(crate) Place);

impl RulePlace {
    /// The file's path, as it was given.
    pub fn file(&self) -> &str {
        self.0.source().name()
    }

    /// The line where the rule starts, from 1.
    pub fn line(&self) -> usize {
        self.0.line()
    }

    /// The whole stretch of the file, for quoting the rule or pointing at it.
    pub fn place(&self) -> &Place {
        &self.0
    }

    fn key(&self) -> (Range<usize>, &str) {
        (self.0.span(), self.file())
    }
}

impl PartialEq for RulePlace {
    fn eq(&self, other: &Self) -> bool {
        self.key() == other.key()
    }
}

impl Eq for RulePlace {}

impl Hash for RulePlace {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.key().hash(state);
    }
}

impl fmt::Display for RulePlace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// Why a sentence was not accepted.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Failure {
    /// The search ended without a reading. These words are unknown to the grammar.
    NoParse(Vec<UnknownWord>),
    /// The grammar understood it and refused it, for this reason.
    Refused(String),
    /// The search did not end by itself.
    Stopped(Stop),
}

/// How a sentence fared, in a word. It prints as that word, such as `no-parse`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Status {
    /// It has a reading.
    Parsed,
    /// It has none.
    NoParse,
    /// The grammar understood it and refused it.
    Refused,
    /// A limit was reached.
    Limit,
    /// The grammar raised an error.
    Error,
}

/// A word that refers back, with what it could mean.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Anaphor {
    /// The word as it was written.
    pub word: String,
    /// Its position in the sentence, from 1.
    pub position: usize,
    /// Best first.
    pub candidates: Vec<Candidate>,
}

impl Anaphor {
    /// Whether it was left without a referent, every candidate having been rejected.
    pub fn is_unresolved(&self) -> bool {
        (self.candidates.iter()).all(|candidate| candidate.status == CandidateStatus::Rejected)
    }
}

/// Something that an anaphor might refer to.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Candidate {
    /// The grammar's term for it.
    pub referent: String,
    /// The text that introduced it.
    pub mention: String,
    /// What became of it.
    pub status: CandidateStatus,
    /// Why.
    pub reason: String,
}

/// What became of a [`Candidate`]. It prints as its name in lower case.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CandidateStatus {
    /// The reading uses it.
    Chosen,
    /// Nothing rules it out.
    Possible,
    /// It cannot be meant.
    Rejected,
}

/// A change to the reading of an earlier sentence.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Revision {
    /// The earlier sentence's number.
    pub number: usize,
    /// The earlier sentence.
    pub input: String,
    /// Its new reading.
    pub reading: Reading,
    /// What is different. There is at least one.
    pub differences: Vec<Difference>,
}

/// One respect in which two readings differ.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Difference {
    /// An anaphor in quotes, or `answer`, `meaning`, `tree` or `assumptions`.
    pub subject: String,
    /// What it was.
    pub before: String,
    /// What it is now.
    pub after: String,
}

impl Report {
    /// How the sentence fared.
    pub fn status(&self) -> Status {
        self.failure
            .as_ref()
            .map_or(Status::Parsed, Failure::status)
    }
}

impl Failure {
    /// How a sentence with this failure fared.
    pub fn status(&self) -> Status {
        match self {
            Self::NoParse(_) => Status::NoParse,
            Self::Refused(_) => Status::Refused,
            Self::Stopped(stop) if stop.limit.is_some() => Status::Limit,
            Self::Stopped(_) => Status::Error,
        }
    }
}

impl Anaphor {
    /// The candidate that the reading uses.
    pub fn chosen(&self) -> Option<&Candidate> {
        (self.candidates.iter()).find(|candidate| candidate.status == CandidateStatus::Chosen)
    }
}

impl Reading {
    /// How `after` differs: in referents and answer if it does, else in meaning, else in its tree.
    pub(crate) fn differences(&self, after: &Self) -> Vec<Difference> {
        let mut found = Vec::new();
        for new in &after.anaphors {
            let old = self
                .anaphors
                .iter()
                .find(|old| old.position == new.position);
            if let (Some(was), Some(is)) = (old.and_then(Anaphor::chosen), new.chosen())
                && was.referent != is.referent
            {
                let names = match was.mention == is.mention {
                    true => [&was.referent, &is.referent],
                    false => [&was.mention, &is.mention],
                };
                found.extend(Difference::between(&format!("\"{}\"", new.word), names));
            }
        }
        let answers = [self, after].map(|reading| reading.answer.as_deref().unwrap_or("none"));
        found.extend(Difference::between("answer", answers));
        if found.is_empty() {
            let meanings = [&self.meaning, &after.meaning];
            found.extend(Difference::between("meaning", meanings));
        }
        if let (Some(was), Some(is), true) = (&self.tree, &after.tree, found.is_empty()) {
            let with_features = || [was, is].map(Tree::with_features);
            let plain = Difference::between("tree", [was, is]);
            found.extend(plain.or_else(|| Difference::between("tree", with_features())));
        }
        found
    }
}

impl Difference {
    pub(crate) fn between(subject: &str, versions: [impl ToString; 2]) -> Option<Self> {
        let [before, after] = versions.map(|version| version.to_string());
        (before != after).then(|| Self {
            subject: subject.to_owned(),
            before,
            after,
        })
    }
}

impl fmt::Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{} was {}, now {}",
            self.subject, self.before, self.after
        )
    }
}

impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Parsed => "parsed",
            Self::NoParse => "no-parse",
            Self::Refused => "refused",
            Self::Limit => "limit",
            Self::Error => "error",
        })
    }
}

impl fmt::Display for CandidateStatus {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Chosen => "chosen",
            Self::Possible => "possible",
            Self::Rejected => "rejected",
        })
    }
}
