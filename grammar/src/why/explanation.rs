//! An explanation as values, and the sentences that say them.

use std::fmt;
use std::ops::Range;

use crate::{RulePlace, Tree, UnknownWord};

/// How many expected words, and how many categories, a line names.
pub(super) const MOST_NAMED: usize = 6;

/// How much of an explanation is wanted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Detail {
    /// Where analysis stuck, and the nearest miss. It is cheap enough for every failure in a corpus.
    Brief,
    /// Also all the expected words, the fragments and the repairs. It may take a few seconds.
    Full,
}

/// Why a sentence has no parse. For one that has, or that was refused, it is empty.
///
/// ```
/// use hornbook_engine::Limits;
/// use hornbook_grammar::{Detail, Grammar, Parser, Wanted};
///
/// let rules = "s --> n(Num), v(Num).  n(sg) --> [owl].  n(pl) --> [owls].
///              v(sg) --> [hoots].  v(pl) --> [hoot].";
/// let grammar = Grammar::from_files(&[("owls.pl", rules)]).load().into_result().unwrap();
/// let mut parser = Parser::new(&grammar, Limits::default());
/// let parse = parser.parse("owls hoots", Wanted::Count);
/// let why = parser.explain(&parse, Detail::Full);
/// assert_eq!(why.clashes[0].to_string(), "`Num` is `pl` against `sg`");
/// assert_eq!(why.repairs[0].text, "owl hoots");
/// ```
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Explanation {
    /// The sentence as it was given.
    pub input: String,
    /// Its words as they were written. Positions count these from 1, and spans index them.
    pub words: Vec<String>,
    /// The words that the grammar does not know. If it takes new words, only those that look misspelt.
    pub unknown_words: Vec<UnknownWord>,
    /// The first word that no analysis got past, or one more than the last word.
    pub stuck_at: Option<usize>,
    /// Words that an analysis could have gone on with there. Of a large lexicon it has a sample.
    pub expected: Vec<String>,
    /// The categories expected there whose words are too many to name, or are looked up by a goal.
    pub expected_categories: Vec<String>,
    /// Whether the words before that one are a sentence.
    pub may_end: bool,
    /// A category that has all the words, and the start symbol, which has not.
    pub other_start: Option<[String; 2]>,
    /// The nearest misses between features or arguments.
    pub clashes: Vec<Clash>,
    /// The goals in a rule that alone keep analysis from going further.
    pub conditions: Vec<FailedCondition>,
    /// The assumptions whose absence does.
    pub assumptions: Vec<MissingAssumption>,
    /// The largest phrases that do not overlap, from left to right.
    pub fragments: Vec<Fragment>,
    /// The fewest edits that were found to make it parse, those that change least first.
    pub repairs: Vec<Repair>,
    /// False if some part of the search for all this was cut short.
    pub is_complete: bool,
}

/// A phrase that a rule would take if one feature agreed.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Clash {
    /// The rule.
    pub place: RulePlace,
    /// A feature's path, such as `AGR.NUM`. In a DCG, the argument's variable or else its number.
    pub feature: String,
    /// What the rule needs, and what the phrase has.
    pub values: [String; 2],
    /// The name of the phrase's category, or of the predicate that looked its words up.
    pub category: String,
    /// The phrase's words. It is empty where a goal compares values.
    pub span: Range<usize>,
}

/// A goal that fails.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FailedCondition {
    /// The rule that has it.
    pub place: RulePlace,
    /// The goal as it was called.
    pub goal: String,
}

/// An assumption that a rule needs and does not find.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct MissingAssumption {
    /// The rule.
    pub place: RulePlace,
    /// What it looked for.
    pub fact: String,
    /// Whether there was one, and it has been used up.
    pub is_spent: bool,
    /// The sentence that used it up, if that was an earlier one.
    pub spent_by: Option<usize>,
}

/// A phrase within the sentence.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fragment {
    /// Its words.
    pub span: Range<usize>,
    /// One of its trees.
    pub tree: Tree,
}

/// A sentence close to the failed one, which has been parsed.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Repair {
    /// That sentence.
    pub text: String,
    /// What was done, in order.
    pub edits: Vec<Edit>,
}

/// A change to a sentence's words.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Edit {
    /// The first word gives way to the second.
    Replace(String, String),
    /// This word is put in.
    Insert(String),
    /// This word is left out.
    Delete(String),
    /// These neighbours change places.
    Swap(String, String),
}

impl Detail {
    pub(super) fn choose<T>(self, brief: T, full: T) -> T {
        match self {
            Self::Brief => brief,
            Self::Full => full,
        }
    }
}

impl Explanation {
    /// The short form, a line for each finding.
    pub fn summary(&self) -> Vec<String> {
        let at = |place: &RulePlace, what: &dyn fmt::Display| {
            format!("{}:{}: {what}", place.file(), place.line())
        };
        let mut lines = Vec::from_iter(self.unknown_words.iter().map(ToString::to_string));
        let is_told = |word: &UnknownWord| {
            Some(word.position) == self.stuck_at && !word.suggestions.is_empty()
        };
        if !self.unknown_words.iter().any(is_told) {
            lines.extend(self.standstill().map(|text| match self.expectation() {
                Some(expectation) => format!("{text}; {expectation}"),
                None => text,
            }));
        }
        lines.extend(self.start_note());
        lines.extend(self.clashes.first().map(|own| at(&own.place, own)));
        lines.extend(self.conditions.first().map(|own| at(&own.place, own)));
        lines.extend(self.assumptions.first().map(|own| at(&own.place, own)));
        lines
    }

    pub(super) fn has_miss(&self) -> bool {
        self.clashes.len() + self.conditions.len() + self.assumptions.len() > 0
    }

    /// Where analysis stuck, as in ``stuck at word 3, `x` ``.
    pub fn standstill(&self) -> Option<String> {
        let position = self.stuck_at?;

        Some(match self.words.get(position - 1) {
            Some(word) => format!("stuck at word {position}, `{word}`"),
            None if !self.has_miss() && self.expectation().is_some() => {
                "the sentence ends too soon".into()
            }
            None => "stuck after the last word".into(),
        })
    }

    /// What could have come there, as in ``expected `shut` or the end``.
    pub fn expectation(&self) -> Option<String> {
        let words = self.expected.iter().take(MOST_NAMED);
        let mut names = Vec::from_iter(words.map(|word| format!("`{word}`")));
        names.extend(self.expected_categories.iter().take(MOST_NAMED).cloned());
        names.extend(self.may_end.then(|| "the end".to_owned()));
        let has_more = self.expected.len().max(self.expected_categories.len()) > MOST_NAMED;
        names.extend(has_more.then(|| "others".to_owned()));
        let last = names.pop()?;
        Some(match names.is_empty() {
            true => format!("expected {last}"),
            false => format!("expected {} or {last}", names.join(", ")),
        })
    }

    /// What [`other_start`](Self::other_start) has to say.
    pub fn start_note(&self) -> Option<String> {
        let [found, start] = self.other_start.as_ref()?;
        Some(format!(
            "`{found}` spans the input, but the start symbol is `{start}`"
        ))
    }
}

impl fmt::Display for Clash {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (feature, [needed, found]) = (&self.feature, &self.values);
        match feature.parse::<usize>() {
            Ok(_) => write!(f, "argument {feature} of `{}`", self.category)?,
            Err(_) => write!(f, "`{feature}`")?,
        }
        write!(f, " is `{needed}` against `{found}`")
    }
}

impl fmt::Display for FailedCondition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the goal `{}` fails", self.goal)
    }
}

impl fmt::Display for MissingAssumption {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the assumption `{}` ", self.fact)?;
        match (self.is_spent, self.spent_by) {
            (_, Some(number)) => write!(f, "was spent by sentence {number}"),
            (true, None) => f.write_str("was spent earlier in the sentence"),
            (false, None) => f.write_str("is missing"),
        }
    }
}

impl fmt::Display for Edit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Replace(old, new) => write!(f, "replace `{old}` with `{new}`"),
            Self::Insert(word) => write!(f, "insert `{word}`"),
            Self::Delete(word) => write!(f, "delete `{word}`"),
            Self::Swap(first, second) => write!(f, "swap `{first}` and `{second}`"),
        }
    }
}
