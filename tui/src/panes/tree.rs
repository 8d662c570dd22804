//! The current sentence's parse tree, and its meaning.

use hornbook_grammar::{Ink, Row, Tree};
use ratatui::layout::Size;
use ratatui::text::{Line, Span};

use super::{Lines, Pane, remark};
use crate::keys::Action;
use crate::theme;
use crate::timeline::Timeline;
use crate::wrap::wrap;

#[derive(Default)]
pub(super) struct TreePane {
    shows_features: bool,
    prefers_outline: bool,
}

impl Pane for TreePane {
    fn title(&self) -> &'static str {
        "Tree"
    }

    fn lines<'a>(&'a self, timeline: &'a Timeline, size: Size) -> Lines<'a> {
        let Some(report) = timeline.report() else {
            return remark("", size);
        };
        let Some(reading) = &report.reading else {
            return remark("This sentence has no tree.", size);
        };
        let width = usize::from(size.width);
        let mut lines =
            (reading.tree.as_ref()).map_or_else(Vec::new, |tree| self.draw(tree, width));
        let meaning = wrap(
            [Span::styled("= ", theme::FAINT)],
            [Span::raw(&reading.meaning)],
            width,
        );
        if lines.len() + meaning.len() < size.height.into() {
            lines.push(Line::default());
        }
        Box::new(lines.into_iter().chain(meaning))
    }

    fn act(&mut self, action: Action) -> bool {
        match action {
            Action::Features => self.shows_features = !self.shows_features,
            Action::Outline => self.prefers_outline = !self.prefers_outline,
            _ => return false,
        }
        true
    }

    fn offered(&self) -> &'static [Action] {
        &[Action::Features, Action::Outline]
    }
}

impl TreePane {
    fn draw(&self, tree: &Tree, width: usize) -> Vec<Line<'static>> {
        let featured = self.shows_features.then(|| tree.with_features());
        let tree = featured.as_ref().unwrap_or(tree);
        let rows = match self.prefers_outline {
            true => tree.outline(width),
            false => tree.draw(width),
        };
        rows.into_iter().flat_map(|row| fit(row, width)).collect()
    }
}

/// Only an outline's rows can be too long, and those wrap to the right of their guides.
fn fit(row: Row, width: usize) -> Vec<Line<'static>> {
    let style = |ink| match ink {
        Ink::Category => theme::ACCENT,
        Ink::Word => theme::STRONG,
        _ => theme::FAINT,
    };
    let mut spans = (row
        .into_iter()
        .map(|(ink, text)| Span::styled(text, style(ink))))
    .peekable();
    let guides = spans.next_if(|span| span.style == theme::FAINT);
    wrap(guides, spans, width)
}
