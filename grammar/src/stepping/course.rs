//! Moving among the steps of one sentence, whether the machine or the chart took them.

use hornbook_engine::Port;

use super::breakpoint::Kind;
use super::matching::mismatch;
use super::scene::is_box_port;
use super::trace::{REACH, Step, Trace};
use super::{Breakpoint, ChartEdge, Direction, Moment, Motion};
use crate::chart::EdgeSteps;
use crate::{Fact, Failure, Report};

/// A sentence's steps. After them comes one more, its outcome.
pub(super) enum Course {
    Machine(Box<Trace>),
    Chart(Box<EdgeSteps>),
}

impl Course {
    /// The index of the outcome.
    pub fn end(&self) -> usize {
        match self {
            Self::Machine(trace) => trace.record.steps.len(),
            Self::Chart(edges) => edges.len(),
        }
    }

    /// Whether the search went on after its last step.
    pub fn is_cut_short(&self) -> bool {
        match self {
            Self::Machine(trace) => trace.is_cut_short,
            Self::Chart(edges) => edges.is_cut_short,
        }
    }

    /// The nearest step of the kind that a motion stops at. Without `from`, the search starts
    /// outside the sentence.
    pub fn next(
        &self,
        from: Option<usize>,
        motion: &Motion,
        direction: Direction,
        report: &Report,
    ) -> Option<usize> {
        let (end, is_forward) = (self.end(), direction == Direction::Forward);
        let find = |stops: &dyn Fn(usize) -> bool| match (is_forward, from) {
            (true, _) => (from.map_or(0, |from| from + 1)..=end).find(|&step| stops(step)),
            (false, _) => (0..from.unwrap_or(end + 1)).rfind(|&step| stops(step)),
        };
        match (motion, self) {
            (Motion::Breakpoints(all), _) => {
                find(&|step| step < end && all.iter().any(|own| self.is_hit(step, own, report)))
            }
            (Motion::Word, _) | (Motion::Out, Self::Chart(_)) => {
                let stops = self.word_stops(report);
                find(&|step| step == end || stops.binary_search(&step).is_ok())
            }
            (Motion::Over, Self::Chart(edges)) => {
                find(&|step| step == end || edges.is_complete(step))
            }
            (Motion::Over | Motion::Out, Self::Machine(trace)) => {
                let steps = &trace.record.steps;
                let Some(here) = from.and_then(|from| steps.get(from)) else {
                    return find(&|_| true);
                };
                let is_entry = |step: &Step| matches!(step.port, Port::Call | Port::Redo);
                let faces = |step: &Step| is_box_port(step.port) && is_entry(step) == is_forward;
                let depth = match motion {
                    Motion::Over if !faces(here) => return find(&|_| true),
                    Motion::Over => here.depth + 1,
                    _ => here.depth + u32::from(!is_box_port(here.port)),
                };
                let leaves =
                    |step: &Step| is_box_port(step.port) && !faces(step) && step.depth < depth;
                find(&|step| steps.get(step).is_none_or(leaves) || step == 0)
            }
            _ => find(&|_| true),
        }
    }

    /// The steps that read each word on the way to the reading, or else on the first branch that
    /// got furthest. Under the chart, they are the last edge that ends at each word.
    fn word_stops(&self, report: &Report) -> Vec<usize> {
        let steps = match self {
            Self::Machine(trace) => &trace.record.steps,
            Self::Chart(edges) => {
                let ends = |&edge: &usize| {
                    edge + 1 == edges.len() || edges.span(edge).end != edges.span(edge + 1).end
                };
                return (0..edges.len()).filter(ends).collect();
            }
        };
        let words = || {
            steps
                .iter()
                .enumerate()
                .filter(|(_, step)| step.port == Port::Word)
        };
        let last = match report.failure {
            None => words().max_by_key(|(_, step)| step.words_read),
            Some(_) => words().rev().max_by_key(|(_, step)| step.words_read),
        };
        let mut stops = Vec::from_iter(last.map(|(at, _)| at));
        for (at, step) in words().rev() {
            if stops
                .last()
                .is_some_and(|&later| at < later && step.words_read < steps[later].words_read)
            {
                stops.push(at);
            }
        }
        stops.reverse();
        stops
    }

    fn is_hit(&self, at: usize, breakpoint: &Breakpoint, report: &Report) -> bool {
        let is_word = |read: usize, word: &str| {
            let token = report.tokens.get(read.wrapping_sub(1));
            token.is_some_and(|token| token.to_lowercase() == word)
        };
        let trace = match self {
            Self::Machine(trace) => trace,
            Self::Chart(edges) => {
                let end = edges.span(at).end;
                return match &breakpoint.kind {
                    Kind::Predicate(name, _) => edges.category(at) == name,
                    Kind::Word(word) => {
                        is_word(end, word) && (at == 0 || edges.span(at - 1).end < end)
                    }
                    other => other.is_at(edges.place(at)),
                };
            }
        };
        let step = &trace.record.steps[at];
        match (&breakpoint.kind, step.port) {
            (Kind::Predicate(name, arity), Port::Call) => {
                step.name.as_str() == name && arity.is_none_or(|own| own == usize::from(step.arity))
            }
            (Kind::Word(word), Port::Word) => is_word(step.words_read.into(), word),
            (kind @ Kind::Rule(..), Port::Try) => {
                let rule = trace.grammar().rule_place(step.rule as usize);
                rule.is_some_and(|rule| kind.is_at(rule.place()))
            }
            (kind, Port::Assume | Port::Consume) => {
                let all = &trace.record.assumptions;
                let own = &all[all.partition_point(|&(own, _)| own < at)].1;
                kind.matches_assumption(own.view(), step.port == Port::Consume)
            }
            _ => false,
        }
    }

    /// The last step that assumed a fact, perhaps with some of it still unbound.
    pub fn making_of(&self, fact: &Fact, before: usize) -> Option<usize> {
        let Self::Machine(trace) = self else {
            return None;
        };
        let fact = trace.grammar().program().read_term(&fact.text).ok()?.term;
        let made = trace.record.assumptions.iter().rfind(|(step, term)| {
            *step <= before
                && trace.record.steps[*step].port == Port::Assume
                && mismatch(term.view(), fact.view()).is_none()
        });
        made.map(|&(step, _)| step)
    }

    pub fn moment(&mut self, at: usize, report: &Report) -> Moment {
        let end = self.end();
        let last = end.checked_sub(1).map(|last| last.min(at));
        let mut moment = match self {
            Self::Machine(trace) => {
                let mut moment = last.map(|last| trace.moment(last)).unwrap_or_default();
                moment.search = last.map(|last| trace.search_rows(last)).unwrap_or_default();
                moment
            }
            Self::Chart(edges) => {
                let shown = last
                    .into_iter()
                    .flat_map(|last| last.saturating_sub(REACH)..=last);
                let edge = |step| ChartEdge {
                    step,
                    text: edges.text(step),
                    words: edges.span(step),
                    is_complete: edges.is_complete(step),
                    rule: edges.place(step).clone(),
                };
                Moment {
                    action: "edge",
                    subject: last.map(|last| edges.text(last)).unwrap_or_default(),
                    words_read: last.map_or(0, |last| edges.span(last).end),
                    tree: last.map(|last| edges.tree(last, &report.tokens)),
                    open_nodes: Vec::from_iter(
                        last.filter(|&own| !edges.is_complete(own)).map(|_| 0),
                    ),
                    rule: last.map(|last| edges.place(last).clone()),
                    chart: Some(shown.map(edge).collect()),
                    ..Moment::default()
                }
            }
        };
        if at >= end {
            moment = Moment {
                action: "end",
                subject: match &report.failure {
                    _ if self.is_cut_short() => format!("only the first {end} steps are kept"),
                    Some(Failure::NoParse(_)) => "no parse".to_owned(),
                    _ => report.status().to_string(),
                },
                words_read: report.reading.as_ref().map_or(0, |_| report.tokens.len()),
                tree: report
                    .reading
                    .as_ref()
                    .and_then(|reading| reading.tree.clone()),
                world: report.world.clone(),
                changes: report.changes.clone(),
                search: moment.search,
                chart: moment.chart,
                ..Moment::default()
            };
        }
        Moment {
            sentence: report.number - 1,
            step: at.min(end),
            steps: end + 1,
            ..moment
        }
    }
}
