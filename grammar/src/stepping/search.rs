//! The part of van Emden's search tree that lies before a step.
//!
//! A depth-first search meets the tree's nodes in the order of an outline, so any stretch of its
//! steps is a stretch of that outline, however large the whole tree is.

use hornbook_engine::Port;
use rustc_hash::FxHashSet;

use super::SearchRow;
use super::trace::{REACH, Step, Trace};

/// In `Trace::forks`, a step with this many children has several.
const SEVERAL: u8 = 2;

impl Trace {
    pub(super) fn search_rows(&mut self, at: usize) -> Vec<SearchRow> {
        let steps = &self.record.steps;
        let is_node = |step: &Step| matches!(step.port, Port::Call | Port::Try);
        if self.forks.is_empty() {
            self.forks = vec![0; steps.len()];
            for step in steps.iter().filter(|step| is_node(step)) {
                if let Some(children) = self.forks.get_mut(step.parent as usize) {
                    *children = SEVERAL.min(*children + 1);
                }
            }
        }
        let first = at.saturating_sub(REACH);
        let parent = |&step: &usize| Some(steps[step].parent as usize).filter(|&own| own < step);
        let is_alternative =
            |step: usize| parent(&step).is_some_and(|own| self.forks[own] == SEVERAL);
        let newest = Some(at).filter(|_| is_node(&steps[at])).or(parent(&at));
        let live: FxHashSet<_> = std::iter::successors(newest, parent)
            .take_while(|&own| own >= first)
            .collect();

        // The levels of the branch that leads into the stretch are counted back from its end.
        let mut levels = rustc_hash::FxHashMap::default();
        let (mut above, mut above_level) = (None, 0_isize);
        let mut rows = Vec::new();
        for step in (first..=at).filter(|&step| is_node(&steps[step])) {
            let outer = match parent(&step) {
                Some(own) if own >= first => levels.get(&own).copied().unwrap_or(0),
                wanted => {
                    while let Some(own) = above.filter(|&own| Some(own) > wanted) {
                        above_level -= isize::from(is_alternative(own));
                        above = parent(&own);
                    }
                    above = wanted;
                    above_level
                }
            };
            let level = outer + isize::from(is_alternative(step));
            levels.insert(step, level);
            let text = match (
                steps[step].port,
                self.grammar().rule_place(steps[step].rule as usize),
            ) {
                // The only rule for a goal is no choice, and would only lengthen the branch.
                (Port::Try, _) if !is_alternative(step) && self.forks[step] > 0 => continue,
                (Port::Try, Some(rule)) => {
                    let clashes = steps
                        .get(step + 1)
                        .is_some_and(|next| next.port == Port::Clash);
                    format!(
                        "line {}{}",
                        rule.line(),
                        if clashes && step < at {
                            ": no match"
                        } else {
                            ""
                        }
                    )
                }
                _ => self.subject(step).to_owned(),
            };
            let is_live = live.contains(&step);
            let row = SearchRow {
                step,
                text,
                level: 0,
                is_alternative: is_alternative(step),
                is_live,
                is_dead_end: !is_live && self.forks[step] == 0,
            };
            rows.push((level, row));
        }
        let least = rows
            .iter()
            .map(|(level, row)| level - isize::from(row.is_alternative))
            .min();
        let place = |(level, row): (isize, SearchRow)| SearchRow {
            level: level.abs_diff(least.unwrap_or(0)),
            ..row
        };
        rows.into_iter().map(place).collect()
    }
}
