//! Fitting styled text to a pane. All of the user's text passes here, and is made safe to show.

use hornbook_grammar::printable;
use ratatui::text::{Line, Span};
use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

/// Breaks `text` into lines of `width` columns, after spaces and commas where it can. The first
/// line starts with `margin`, and the others are indented as far.
pub(crate) fn wrap<'a>(
    margin: impl IntoIterator<Item = Span<'static>>,
    text: impl IntoIterator<Item = Span<'a>>,
    width: usize,
) -> Vec<Line<'static>> {
    let mut line = Line::from_iter(margin);
    let indent = line.width();
    let room = width.saturating_sub(indent).max(1);
    let (mut lines, mut used) = (Vec::new(), 0);
    for span in text {
        for word in printable(&span.content).split_inclusive([' ', ',']) {
            let pieces = match word.trim_end().width() > room {
                true => word.graphemes(true).collect(),
                false => vec![word],
            };
            for piece in pieces {
                let needed = piece.trim_end().width();
                if used > 0 && needed > 0 && used + needed > room {
                    lines.push(std::mem::replace(&mut line, " ".repeat(indent).into()));
                    used = 0;
                }
                line.push_span(Span::styled(piece.to_owned(), span.style));
                used += piece.width();
            }
        }
    }
    lines.push(line);
    lines
}
