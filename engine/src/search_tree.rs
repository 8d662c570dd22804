//! A query's search tree, after section 5 of van Emden (1977), as an observer's events show it.

use rustc_hash::FxHashMap;

use crate::machine::{Event, Port};
use crate::program::Rule;

/// The goals that a search selected, each below the one that was selected before it on its branch.
#[derive(Clone, Default, Debug)]
pub struct SearchTree {
    nodes: Vec<SearchNode>,
    roots: Vec<usize>,
    /// By the number of each call and try.
    origins: FxHashMap<u64, Origin>,
}

/// A step of a search.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SearchNode {
    /// What happened.
    pub step: SearchStep,
    /// The rule that was chosen for the goal above, if a choice of rule led here.
    pub rule: Option<Rule>,
    /// The positions of the steps that followed it, in the order in which they were taken.
    pub children: Vec<usize>,
}

/// The kinds of [`SearchNode`].
#[derive(Clone, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub enum SearchStep {
    /// A goal was selected. It is written as it then stood.
    Goal(String),
    /// The rule's head did not unify with the goal.
    Clash,
    /// The rule has led to no goal. Unless it is the latest, one of its tests failed.
    DeadEnd,
    /// No goal was left.
    Solution,
}

impl SearchTree {
    /// Takes in an event of the search.
    pub fn observe(&mut self, event: &Event<'_>) {
        let origin = match event.port {
            Port::Call => Origin {
                goal: Some(self.add(event.parent, SearchStep::Goal(event.term.to_string()))),
                tried: None,
            },
            Port::Try => {
                let goal = self.origin(event.parent).goal;
                let tried = Some(self.push(goal, SearchStep::DeadEnd, event.rule.clone()));
                Origin { goal, tried }
            }
            Port::Clash => {
                self.add(event.parent, SearchStep::Clash);
                return;
            }
            _ => return,
        };
        self.origins.insert(event.number, origin);
    }

    /// Notes a solution, given [`Machine::latest_event`](crate::Machine::latest_event).
    pub fn add_solution(&mut self, latest_event: Option<u64>) {
        self.add(latest_event, SearchStep::Solution);
    }

    /// Every step, in the order of taking.
    pub fn nodes(&self) -> &[SearchNode] {
        &self.nodes
    }

    /// The positions of the steps that followed no other.
    pub fn roots(&self) -> &[usize] {
        &self.roots
    }

    fn origin(&self, event: Option<u64>) -> Origin {
        let known = event.and_then(|event| self.origins.get(&event));
        known.copied().unwrap_or_default()
    }

    fn add(&mut self, parent: Option<u64>, step: SearchStep) -> usize {
        let Origin { goal, tried } = self.origin(parent);
        match tried {
            Some(tried) if self.nodes[tried].step == SearchStep::DeadEnd => {
                self.nodes[tried].step = step;
                tried
            }
            _ => self.push(
                goal,
                step,
                tried.and_then(|tried| self.nodes[tried].rule.clone()),
            ),
        }
    }

    fn push(&mut self, parent: Option<usize>, step: SearchStep, rule: Option<Rule>) -> usize {
        let (node, children) = (self.nodes.len(), Vec::new());
        self.nodes.push(SearchNode {
            step,
            rule,
            children,
        });
        match parent {
            Some(parent) => self.nodes[parent].children.push(node),
            None => self.roots.push(node),
        }
        node
    }
}

/// Where the steps that follow a call or a try belong.
#[derive(Clone, Copy, Default, Debug)]
struct Origin {
    goal: Option<usize>,
    /// The node that was made for the try, which the first step to follow takes over.
    tried: Option<usize>,
}
