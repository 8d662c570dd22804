//! The control that is added to a grammar's logic, after section 5 of van Emden.

use std::fmt;

/// How to search for readings. Strategies that end give the same ones, perhaps in another order.
/// It prints as its name on the command line, such as `depth-first`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Strategy {
    /// Whichever suits the grammar and the sentence.
    #[default]
    Auto,
    /// Prolog's own order.
    DepthFirst,
    /// Depth-first to a bound that is raised again and again.
    Deepening,
    /// All branches in turn, a step at a time.
    BreadthFirst,
    /// Each phrase is found once, and shared by all the readings that have it.
    Chart,
    /// Bottom-up to a fixed point. It refuses a rule that is not pure.
    Forward,
}

/// How the machine searches where the chart parser has no part.
impl From<Strategy> for hornbook_engine::Strategy {
    fn from(strategy: Strategy) -> Self {
        match strategy {
            Strategy::Auto => Self::LeftRecursionTabled,
            Strategy::DepthFirst => Self::DepthFirst,
            Strategy::Deepening => Self::Deepening,
            Strategy::BreadthFirst => Self::BreadthFirst,
            Strategy::Chart => Self::Tabled,
            Strategy::Forward => Self::Forward,
        }
    }
}

impl fmt::Display for Strategy {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Auto => "auto",
            Self::DepthFirst => "depth-first",
            Self::Deepening => "deepening",
            Self::BreadthFirst => "breadth-first",
            Self::Chart => "chart",
            Self::Forward => "forward",
        })
    }
}
