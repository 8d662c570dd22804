//! What can go wrong with terms, sorts and files.

use std::fmt;
use std::ops::Range;

/// Why an operation was refused. It has then changed nothing.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A text or an expression is not a sparse term.
    #[error("{0}")]
    Notation(String),
    /// No sort has this name.
    #[error("there is no sort `{name}`")]
    UnknownSort {
        /// What was asked for.
        name: String,
        /// Sorts that it resembles, best first.
        near: Vec<String>,
    },
    /// The first of these sorts would lie below the next, and so on back to itself.
    #[error("the hierarchy would have a cycle: {}", route(.0, " < "))]
    Cycle(Vec<String>),
    /// Expanding each of these sorts calls for expanding the next, without end.
    #[error("a recursive sort has no full expansion: {}", route(.0, " contains "))]
    Recursive(Vec<String>),
    /// Something tried to give `top` a parent or a property.
    #[error("the sort `top` cannot be changed")]
    Top,
    /// A term given as properties has a functor.
    #[error("properties are a list such as `[legs-4]`, not `{0}`")]
    NotProperties(String),
    /// A result would pass a bound on size.
    #[error("the limit of {most} {what} is passed")]
    Limit {
        /// What is counted.
        what: &'static str,
        /// How many there may be.
        most: usize,
    },
}

impl Error {
    /// A suggested repair.
    pub fn hint(&self) -> Option<String> {
        match self {
            Self::UnknownSort { near, .. } => did_you_mean(near),
            _ => None,
        }
    }
}

/// A path of sorts, without its middle if it is very long.
fn route(sorts: &[String], link: &str) -> String {
    const ENDS: usize = 20;
    if sorts.len() <= 2 * ENDS {
        return sorts.join(link);
    }
    let (first, last) = (&sorts[..ENDS], &sorts[sorts.len() - ENDS..]);
    format!("{}{link}...{link}{}", first.join(link), last.join(link))
}

/// A mistake in the text of a lexicon.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Problem {
    /// What is wrong.
    pub message: String,
    /// A suggested repair.
    pub hint: Option<String>,
    /// The bytes of the text that are wrong.
    pub span: Range<usize>,
    /// The line where they start, from 1.
    pub line: usize,
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}: {}", self.line, self.message)?;
        self.hint.iter().try_for_each(|hint| write!(f, "; {hint}"))
    }
}

impl std::error::Error for Problem {}

pub(crate) fn did_you_mean(near: &[String]) -> Option<String> {
    (!near.is_empty()).then(|| format!("did you mean `{}`?", near.join("` or `")))
}

/// The few known names nearest to `name`. One with a dotted suffix, such as `dog.n.01`, is also
/// compared without it.
pub(crate) fn near_names<'a>(name: &str, known: impl Iterator<Item = &'a str>) -> Vec<String> {
    const MOST_MATCHES: usize = 3;
    const LONGEST_NAME: usize = 100;
    if name.len() > LONGEST_NAME {
        return Vec::new();
    }
    let name = name.to_lowercase();
    let allowed = (name.chars().count() / 3).clamp(1, 3);
    let slips = |other: &str| {
        (name.len().abs_diff(other.len()) <= allowed)
            .then(|| strsim::osa_distance(&name, &other.to_lowercase()))
            .filter(|&slips| slips <= allowed && slips < name.len().max(other.len()))
    };
    let nearness = |other: &'a str| {
        let stem = other.split_once('.').and_then(|(stem, _)| slips(stem));
        Some((slips(other).into_iter().chain(stem).min()?, other))
    };
    let mut matches: Vec<_> = known.filter_map(nearness).collect();
    matches.sort_unstable();
    let nearest = matches.chunk_by(|a, b| a.0 == b.0).take(1).flatten();
    let nearest = nearest.take(MOST_MATCHES);
    nearest.map(|&(_, name)| name.to_owned()).collect()
}
