//! Limits that are shared by all the runs of the machine for one sentence or goal.

use std::time::Instant;

use hornbook_engine::{Diagnostic, Limit, LimitKind, Limits, Machine, Outcome, Place};

/// What is left of some limits.
#[derive(Clone)]
pub struct Allowance {
    limits: Limits,
    first_step: u64,
    began: Instant,
}

/// Why a search ended without an answer either way.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Stop {
    /// What happened, and in which rule.
    pub diagnostic: Diagnostic,
    /// The limit that was reached. Without one, the grammar raised an error or halted.
    pub limit: Option<LimitKind>,
}

impl Allowance {
    /// Starts counting now.
    pub fn new(limits: &Limits, machine: &Machine) -> Self {
        Self {
            limits: limits.clone(),
            first_step: machine.steps(),
            began: Instant::now(),
        }
    }

    /// How many steps have been taken.
    pub(crate) fn spent(&self, machine: &Machine) -> u64 {
        machine.steps().saturating_sub(self.first_step)
    }

    /// The same allowance, but ending after at most `steps` more.
    pub(crate) fn at_most(&self, steps: u64, machine: &Machine) -> Self {
        let total = self.spent(machine).saturating_add(steps);
        let mut smaller = self.clone();
        smaller.limits.steps = Some(self.limits.steps.map_or(total, |most| most.min(total)));
        smaller
    }

    /// Runs the machine with what is left.
    pub fn run_within(&self, machine: &mut Machine) -> Outcome {
        let mut left = self.limits.clone();
        left.steps = left.steps.map(|n| n.saturating_sub(self.spent(machine)));
        left.time = left.time.map(|t| t.saturating_sub(self.began.elapsed()));
        machine.run_within(&left)
    }

    /// Whether the top query has a further solution. Unless it has, it is popped.
    pub(crate) fn run(&self, machine: &mut Machine) -> Result<bool, Stop> {
        let diagnostic = match self.run_within(machine) {
            Outcome::Solution => return Ok(true),
            Outcome::Exhausted => return Ok(false),
            Outcome::Limit(limit) => {
                machine.abandon();
                return Err(Stop::from(&limit));
            }
            Outcome::Error(error) => machine.explain(error.view()),
            Outcome::Halt(_) => Diagnostic::error("the grammar called halt"),
            _ => unreachable!("a run within limits does not pause"),
        };
        Err(Stop {
            diagnostic,
            limit: None,
        })
    }
}

impl Stop {
    /// A limit, with the label and place of the rule that seemed to be looping.
    pub(crate) fn at_limit(kind: LimitKind, rule: Option<(String, &Place)>) -> Self {
        let event = match kind {
            LimitKind::Steps => "the step limit was reached",
            LimitKind::Memory => "the memory limit was reached",
            LimitKind::Time => "the time limit was reached",
            _ => "interrupted",
        };
        let mut diagnostic = match &rule {
            Some((label, place)) => {
                Diagnostic::error(format!("{event} in {label}")).at(Place::clone(place))
            }
            None => Diagnostic::error(event),
        };
        if rule.is_some() && kind != LimitKind::Interrupt {
            let hint = "does this rule loop, calling itself without making progress?";
            diagnostic = diagnostic.hint(hint);
        }
        Self {
            diagnostic,
            limit: Some(kind),
        }
    }
}

impl From<&Limit> for Stop {
    fn from(limit: &Limit) -> Self {
        let rule = limit.rule.as_ref();
        Self::at_limit(limit.kind, rule.map(|rule| (rule.label(), rule.place())))
    }
}
