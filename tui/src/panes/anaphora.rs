//! What each anaphor of the current sentence could mean, and why.

use hornbook_grammar::{Anaphor, CandidateStatus};
use ratatui::layout::Size;
use ratatui::text::{Line, Span};

use super::{Lines, Pane, remark};
use crate::theme;
use crate::timeline::Timeline;
use crate::wrap::wrap;

pub(super) struct AnaphoraPane;

impl Pane for AnaphoraPane {
    fn title(&self) -> &'static str {
        "Anaphora"
    }

    fn lines<'a>(&'a self, timeline: &'a Timeline, size: Size) -> Lines<'a> {
        let Some(report) = timeline.report() else {
            return remark("", size);
        };
        let width = usize::from(size.width);
        let mut lines = Vec::new();
        for revision in &report.revisions {
            let place = format!(" in sentence {}, revised", revision.number);
            for anaphor in &revision.reading.anaphors {
                lines.extend(describe(
                    anaphor,
                    Span::styled(&place, theme::REVISED),
                    width,
                ));
            }
        }
        for anaphor in report.reading.iter().flat_map(|reading| &reading.anaphors) {
            let place = Span::styled(format!(" word {}", anaphor.position), theme::FAINT);
            lines.extend(describe(anaphor, place, width));
        }
        match lines.is_empty() {
            true => remark("No word here refers back.", size),
            false => Box::new(lines.into_iter()),
        }
    }
}

fn describe(anaphor: &Anaphor, place: Span, width: usize) -> Vec<Line<'static>> {
    let mut lines = wrap([], [Span::styled(&anaphor.word, theme::KEY), place], width);
    if anaphor.is_unresolved() {
        lines.push(Line::styled("  unresolved", theme::BAD));
    }
    for candidate in &anaphor.candidates {
        let (mark, style) = match candidate.status {
            CandidateStatus::Chosen => ("✓ ", theme::GOOD),
            CandidateStatus::Rejected => ("✗ ", theme::BAD),
            _ => ("? ", theme::PLAIN),
        };
        let text = [
            Span::styled(&candidate.mention, style.bold()),
            Span::styled(format!(" {}", candidate.status), style),
            Span::raw(format!(" ({})", candidate.reason)),
        ];
        lines.extend(wrap([Span::styled(mark, style)], text, width));
    }
    lines
}
