//! What there is to see at one step of a sentence.

use std::ops::Range;

use hornbook_engine::Place;

use crate::{Changes, Fact, Tree, World};

/// One step of a sentence, and the state at it. The last step is the sentence's outcome.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Moment {
    /// The index of the sentence.
    pub sentence: usize,
    /// The index of the step.
    pub step: usize,
    /// How many steps the sentence has.
    pub steps: usize,
    /// What happens, in a word such as `call`, `clash`, `consume` or `edge`.
    pub action: &'static str,
    /// What it happens to.
    pub subject: String,
    /// How many of the sentence's words have been read on this branch.
    pub words_read: usize,
    /// The tree so far.
    pub tree: Option<Tree>,
    /// The numbers of its nodes whose rules have not ended.
    pub open_nodes: Vec<usize>,
    /// The live assumptions.
    pub world: World,
    /// How they differ from those before the sentence.
    pub changes: Changes,
    /// How they differ from those at the step before.
    pub shifts: Vec<(Shift, Fact)>,
    /// The rule that is at work.
    pub rule: Option<Place>,
    /// The goal of that rule that the step is about.
    pub goal: Option<Place>,
    /// The variables of the rule's head and of that goal, with their values.
    pub bindings: Vec<(String, String)>,
    /// For a clash or a failure, rules that do not match the goal, each with the reason.
    pub mismatches: Vec<(Place, String)>,
    /// The goals that are running, innermost first.
    pub goals: Vec<OpenGoal>,
    /// The number and the contents of each hidden stream, the selected one first.
    pub streams: Vec<(i64, String)>,
    /// The part of the search tree around this step, in the order of the search.
    pub search: Vec<SearchRow>,
    /// Under the chart, its latest edges. The machine's steps have none.
    pub chart: Option<Vec<ChartEdge>>,
}

impl Moment {
    /// Whether this is the sentence's outcome, which its report describes.
    pub fn is_outcome(&self) -> bool {
        self.step + 1 == self.steps
    }
}

/// What a step did to an assumption.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Shift {
    /// It made it.
    Assumed,
    /// It used it up.
    Consumed,
    /// Backtracking gave it back.
    Returned,
    /// Backtracking or the end of its scope took it away.
    Withdrawn,
}

/// A goal that has been called and has not ended.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct OpenGoal {
    /// The goal, as far as it is instantiated now.
    pub text: String,
    /// The step that called it.
    pub step: usize,
    /// How many goals it is inside.
    pub depth: usize,
    /// The rule that called it.
    pub caller: Option<Place>,
}

/// A goal that was selected, or a rule that was chosen for one.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SearchRow {
    /// Its step.
    pub step: usize,
    /// The goal as it stood then, or the line of the rule.
    pub text: String,
    /// How many choices between branches lie above it.
    pub level: usize,
    /// Whether it opens one of several branches.
    pub is_alternative: bool,
    /// Whether it lies on the branch that the search is on.
    pub is_live: bool,
    /// Whether its branch has ended here, in failure.
    pub is_dead_end: bool,
}

/// A rule, and the words that its first parts have matched.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ChartEdge {
    /// The step that added it.
    pub step: usize,
    /// The rule, with a dot after those parts.
    pub text: String,
    /// The words, counted from 0.
    pub words: Range<usize>,
    /// Whether all its parts are found.
    pub is_complete: bool,
    /// Where the rule is written.
    pub rule: Place,
}
