//! The rule that is at work with its bindings, the goals that are running, and the hidden streams.

use std::ops::Range;

use hornbook_engine::Place;
use hornbook_grammar::stepping::Direction;
use ratatui::layout::Size;
use ratatui::text::Span;

use super::{Pane, Row, Rows, Target, lines, listing, marked, quote, remark, row, short};
use crate::keys::Action;
use crate::model::Model;
use crate::theme;
use crate::wrap::wrap;

/// How many lines of the file are offered on either side of the rule.
const CONTEXT_LINES: usize = 200;

/// A longer line is cut after this many bytes.
const MOST_LINE_BYTES: usize = 2000;

pub(super) struct SourcePane;
pub(super) struct GoalsPane;
pub(super) struct StreamsPane;

impl Pane for SourcePane {
    fn caption(&self, model: &Model) -> String {
        model.rule().map(short).unwrap_or_default()
    }

    fn rows<'a>(&self, model: &'a Model, size: Size) -> Rows<'a> {
        let Some(rule) = model.rule() else {
            let text = if model.midway().is_some() {
                "No rule has started yet."
            } else {
                "No rule is at work."
            };
            return remark(text, size);
        };
        let goal = model
            .midway()
            .filter(|_| model.opened.is_none())
            .and_then(|own| own.goal.as_ref());
        let (text, span) = (rule.source().text(), rule.span());
        let breaks = text[..span.start].rmatch_indices('\n');
        let mut start = breaks.map(|(at, _)| at + 1).nth(CONTEXT_LINES).unwrap_or(0);
        let first = Place::new(rule.source(), start..start).line();
        let (focus, digits) = (
            goal.map_or(span.start, |own| own.span().start),
            (rule.line() + 9).to_string().len(),
        );
        let count = 2 * CONTEXT_LINES + text[span.clone()].lines().count();
        let mut rows = Vec::new();
        for (index, whole) in text[start..].split_inclusive('\n').take(count).enumerate() {
            let bytes = start..start + whole.len();
            let within =
                |own: Range<usize>| own.start.saturating_sub(start)..own.end.saturating_sub(start);
            let mut marks = vec![(within(span.clone()), theme::STRONG.not_dim())];
            marks.extend(goal.map(|goal| (within(goal.span()), theme::CURRENT.cyan())));
            let line = whole[..whole.floor_char_boundary(MOST_LINE_BYTES)].trim_end();
            let spans = marked(line, theme::FAINT, &marks).into_iter();
            let spans = spans.map(|own| Span::styled(own.content.replace('\t', "    "), own.style));
            let place = Place::new(rule.source(), bytes.clone());
            let is_anchor = bytes.contains(&focus);
            let mark = match model.breakpoints.iter().any(|own| own.is_at(&place)) {
                true => Span::styled("●", theme::BAD),
                false => Span::styled(if is_anchor { "▶" } else { " " }, theme::KEY),
            };
            let margin = [
                mark,
                Span::styled(format!("{:>digits$} ", first + index), theme::FAINT),
            ];
            rows.extend(
                wrap(margin, spans, size.width.into())
                    .into_iter()
                    .map(|line| Row {
                        is_anchor,
                        ..row(line, index, Some(Target::Rule(place.clone())))
                    }),
            );
            start = bytes.end;
        }
        Box::new(rows.into_iter())
    }

    fn footer(&self, model: &Model, size: Size) -> Vec<ratatui::text::Line<'static>> {
        let Some(moment) = model.midway().filter(|_| model.opened.is_none()) else {
            return Vec::new();
        };
        let mismatches = moment.mismatches.iter().flat_map(|(rule, reason)| {
            let text = [
                Span::styled(format!("line {}: {reason}", rule.line()), theme::BAD),
                Span::styled(format!("  {}", quote(rule)), theme::FAINT),
            ];
            wrap([Span::styled("✗ ", theme::BAD)], text, size.width.into())
        });
        let bindings = moment.bindings.iter().flat_map(|(name, value)| {
            [
                Span::styled(name, theme::KEY),
                Span::raw(format!(" = {value}   ")),
            ]
        });
        let bindings = (!moment.bindings.is_empty()).then(|| wrap([], bindings, size.width.into()));
        bindings.into_iter().flatten().chain(mismatches).collect()
    }

    fn has_anchor(&self) -> bool {
        true
    }

    fn offered(&self) -> &'static [Action] {
        &[Action::Line(Direction::Forward), Action::Break]
    }
}

impl Pane for GoalsPane {
    fn caption(&self, model: &Model) -> String {
        let innermost = model.midway().and_then(|moment| moment.goals.first());
        innermost
            .map(|goal| format!("depth {}", goal.depth + 1))
            .unwrap_or_default()
    }

    fn rows<'a>(&self, model: &'a Model, size: Size) -> Rows<'a> {
        let Some(moment) = model.midway().filter(|moment| !moment.goals.is_empty()) else {
            return remark("No goal is running.", size);
        };
        listing(moment.goals.iter().enumerate().map(move |(index, goal)| {
            let (mark, style) = if index == 0 {
                ("▶ ", theme::STRONG)
            } else {
                ("· ", theme::PLAIN)
            };
            let caller = goal
                .caller
                .as_ref()
                .map(|rule| format!("  {}", short(rule)));
            let text = [
                Span::styled(&goal.text, style),
                Span::styled(caller.unwrap_or_default(), theme::FAINT),
            ];
            (
                wrap([Span::styled(mark, theme::KEY)], text, size.width.into()),
                Some(Target::Step(goal.step)),
            )
        }))
    }

    fn offered(&self) -> &'static [Action] {
        &[Action::Line(Direction::Forward)]
    }
}

impl Pane for StreamsPane {
    fn rows<'a>(&self, model: &'a Model, size: Size) -> Rows<'a> {
        let streams = model
            .midway()
            .into_iter()
            .flat_map(|moment| &moment.streams);
        listing(streams.enumerate().map(move |(index, (number, contents))| {
            let (mark, style) = if index == 0 {
                ('▶', theme::STRONG)
            } else {
                (' ', theme::PLAIN)
            };
            (
                lines(&format!("{mark} {number} "), contents, style, size),
                None,
            )
        }))
    }
}
