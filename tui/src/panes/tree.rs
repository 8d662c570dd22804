//! The current sentence's parse tree, or as much of it as has grown, and its meaning.

use hornbook_grammar::stepping::Direction;
use hornbook_grammar::{Ink, Stretch, Tree};
use ratatui::layout::Size;
use ratatui::text::Span;

use super::{Pane, PaneId, Row, Rows, Spot, Target, lines, listing, remark, short};
use crate::app::MOST_READINGS;
use crate::keys::Action;
use crate::model::Model;
use crate::theme;
use crate::wrap::wrap;

pub(super) struct TreePane;

impl Pane for TreePane {
    fn caption(&self, model: &Model) -> String {
        let Some((readings, shown)) = &model.readings else {
            return String::new();
        };
        let more = if readings.len() == MOST_READINGS {
            "+"
        } else {
            ""
        };
        let state = if model.shows_own_reading() {
            "in use"
        } else {
            "* differs"
        };
        format!(
            "{state} · reading {} of {}{more}",
            shown + 1,
            readings.len()
        )
    }

    fn rows<'a>(&self, model: &'a Model, size: Size) -> Rows<'a> {
        let mut rows = match (model.tree(), model.reading()) {
            (Some(tree), _) => draw(model, tree, size),
            (_, Some(_)) => Vec::new(),
            _ if model.report().is_none() => return remark("", size),
            _ if model.midway().is_some() => return remark("There is no tree at this step.", size),
            _ => return remark("This sentence has no tree.", size),
        };
        let mut below = Vec::new();
        if let Some(reading) = model.reading() {
            let sign = Span::styled("= ", theme::FAINT);
            below = wrap([sign], [Span::raw(&reading.meaning)], size.width.into());
            below.extend(
                reading
                    .probability
                    .iter()
                    .flat_map(|own| lines("p ", own.to_string(), theme::FAINT, size)),
            );
        }
        if !below.is_empty() && rows.len() + below.len() < size.height.into() {
            rows.push(Row::default());
        }
        Box::new(rows.into_iter().chain(listing([(below, None)])))
    }

    fn footer(&self, model: &Model, size: Size) -> Vec<ratatui::text::Line<'static>> {
        let Some(node) = model.selected_node() else {
            return Vec::new();
        };
        let place = node
            .rule
            .map(|rule| format!("  {}", short(rule)))
            .unwrap_or_default();
        let text = [Span::raw(node.text), Span::styled(place, theme::FAINT)];
        wrap([Span::styled("▸ ", theme::KEY)], text, size.width.into())
    }

    fn has_anchor(&self) -> bool {
        true
    }

    fn offered(&self) -> &'static [Action] {
        &[
            Action::Line(Direction::Forward),
            Action::Features,
            Action::Reading(Direction::Forward),
            Action::Outline,
            Action::Export,
        ]
    }
}

fn draw(model: &Model, tree: &Tree, size: Size) -> Vec<Row> {
    let width = usize::from(size.width);
    let own = model
        .report()
        .and_then(|report| report.reading.as_ref()?.tree.as_ref());
    let differing = own
        .filter(|_| !model.shows_own_reading())
        .map(|own| tree.differences(own));
    let differing = differing.unwrap_or_default();
    let open = model.midway().map_or(&[][..], |moment| &moment.open_nodes);
    let featured = model.shows_features.then(|| tree.with_features());
    let shown = featured
        .as_ref()
        .unwrap_or(tree)
        .with_marks(&differing, "*");
    let style = |stretch: &Stretch| match (stretch.ink, stretch.node) {
        (_, Some(node)) if differing.contains(&node) => theme::MARKED,
        (_, Some(node)) if open.contains(&node) => theme::KEY.underlined(),
        (Ink::Category, _) => theme::ACCENT,
        (Ink::Word, _) => theme::STRONG,
        _ => theme::FAINT,
    };
    let selected = model.selected[PaneId::Tree as usize];
    let target = |number| {
        let rule = (selected == Some(number)).then(|| tree.node(number)?.rule.cloned());
        rule.flatten().map_or(Target::Nothing, Target::Rule)
    };
    let anchor = open.last().or(differing.first()).copied().unwrap_or(0);
    let mut rows = Vec::new();
    for stretches in shown.lay_out(width, model.prefers_outline) {
        let mut spans = stretches
            .iter()
            .map(|own| Span::styled(own.text.clone(), style(own)))
            .peekable();
        let (mut column, mut spots) = (0, Vec::new());
        for (stretch, span) in stretches.iter().zip(spans.clone()) {
            let columns = column..column + span.width();
            column = columns.end;
            spots.extend(stretch.node.map(|number| Spot {
                number,
                columns,
                target: target(number),
            }));
        }
        // Only an outline's rows can be too long, and those wrap to the right of their guides.
        let guides = spans.next_if(|span| span.style == theme::FAINT);
        for line in wrap(guides, spans, width) {
            let spots = std::mem::take(&mut spots);
            let is_anchor = spots.iter().any(|spot| spot.number == anchor);
            rows.push(Row {
                line,
                spots,
                is_anchor,
            });
        }
    }
    rows
}
