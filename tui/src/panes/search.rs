//! How the search has gone up to this step: van Emden's search tree, or the chart.

use hornbook_grammar::printable;
use hornbook_grammar::stepping::{ChartEdge, Direction, SearchRow};
use ratatui::layout::Size;
use ratatui::text::{Line, Span};

use super::{Pane, Row, Rows, Target, remark, row};
use crate::keys::Action;
use crate::model::Model;
use crate::theme;
use crate::wrap::wrap;

pub(super) struct SearchPane;
pub(super) struct ChartPane;

impl Pane for SearchPane {
    fn caption(&self, _: &Model) -> String {
        "✗ dead end · ● live branch".to_owned()
    }

    fn rows<'a>(&self, model: &'a Model, size: Size) -> Rows<'a> {
        let all = model
            .moment
            .as_ref()
            .map_or(&[][..], |moment| &moment.search);
        if all.is_empty() {
            return remark("s steps into the sentence.", size);
        }
        // Only a choice is indented. Levels are counted from the shallowest of the newest rows.
        let newest = all.iter().rev().take(size.height.max(1).into());
        let base = newest
            .map(|own| own.level - usize::from(own.is_alternative))
            .min()
            .unwrap_or(0);
        let line = move |own: &SearchRow| {
            let level = own
                .level
                .saturating_sub(base)
                .min(usize::from(size.width) / 4);
            let guides = match level.checked_sub(1) {
                Some(above) if own.is_alternative => "│ ".repeat(above) + "├ ",
                _ => "│ ".repeat(level),
            };
            let (mark, style) = if own.is_live {
                ("● ", theme::STRONG)
            } else {
                ("  ", theme::PLAIN)
            };
            Line::from_iter([
                Span::styled(mark, theme::ACCENT),
                Span::styled(guides, theme::FAINT),
                Span::styled(if own.is_dead_end { "✗ " } else { "" }, theme::BAD),
                Span::styled(printable(&own.text).into_owned(), style),
            ])
        };
        Box::new(all.iter().enumerate().map(move |(number, own)| Row {
            is_anchor: number + 1 == all.len(),
            ..row(line(own), number, Some(Target::Step(own.step)))
        }))
    }

    fn has_anchor(&self) -> bool {
        true
    }

    fn offered(&self) -> &'static [Action] {
        &[Action::Line(Direction::Backward)]
    }
}

impl Pane for ChartPane {
    fn caption(&self, _: &Model) -> String {
        "━ complete · ─ active".to_owned()
    }

    fn rows<'a>(&self, model: &'a Model, size: Size) -> Rows<'a> {
        let edges = model
            .moment
            .as_ref()
            .and_then(|moment| moment.chart.as_deref());
        let edges = edges.unwrap_or_default();
        if edges.is_empty() {
            return remark("No rule can start with the first word.", size);
        }
        let words = model.report().map_or(0, |report| report.tokens.len());
        Box::new(edges.iter().enumerate().flat_map(move |(number, edge)| {
            let is_anchor = number + 1 == edges.len();
            let style = match edge.is_complete {
                _ if is_anchor && model.midway().is_some() => theme::KEY,
                true => theme::STRONG,
                false => theme::PLAIN,
            };
            let margin = Span::styled(
                stretch(edge, words, usize::from(size.width) / 3),
                theme::ACCENT,
            );
            let lines = wrap(
                [margin],
                [Span::styled(&edge.text, style)],
                size.width.into(),
            );
            lines.into_iter().map(move |line| Row {
                is_anchor,
                ..row(line, number, Some(Target::Step(edge.step)))
            })
        }))
    }

    fn has_anchor(&self) -> bool {
        true
    }

    fn offered(&self) -> &'static [Action] {
        &[Action::Line(Direction::Backward)]
    }
}

/// An edge as a bar over the sentence's words, or as two numbers if that needs more than `room`.
fn stretch(edge: &ChartEdge, words: usize, room: usize) -> String {
    let bar = if edge.is_complete { "━" } else { "─" };
    let Some(width @ 1..) = room.checked_div(words).map(|width| width.min(2)) else {
        let digits = words.to_string().len();
        return format!(
            "{:>digits$}{bar}{:<digits$} ",
            edge.words.start, edge.words.end
        );
    };
    let cell = |word| match edge.words.contains(&word) {
        true => bar.repeat(width),
        false => format!("{:width$}", "·"),
    };
    (0..words).map(cell).collect::<String>() + " "
}
