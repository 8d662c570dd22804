//! What each anaphor of the current sentence could mean, and why.

use hornbook_grammar::stepping::Direction;
use hornbook_grammar::{Anaphor, CandidateStatus};
use ratatui::layout::Size;
use ratatui::text::{Line, Span};

use super::{Entry, Pane, Rows, Target, listing, remark};
use crate::keys::Action;
use crate::model::Model;
use crate::theme;
use crate::wrap::wrap;

pub(super) struct AnaphoraPane;

impl Pane for AnaphoraPane {
    fn rows<'a>(&self, model: &'a Model, size: Size) -> Rows<'a> {
        let Some(report) = model.report() else {
            return remark("", size);
        };
        if model.midway().is_some() {
            return remark("Known at the sentence's end.", size);
        }
        let (width, mut entries) = (usize::from(size.width), Vec::new());
        for revision in &report.revisions {
            let place = format!(" in sentence {}, revised", revision.number);
            for anaphor in &revision.reading.anaphors {
                let title = [
                    Span::styled(&anaphor.word, theme::KEY),
                    Span::styled(&place, theme::REVISED),
                ];
                entries.extend(describe(anaphor, revision.number - 1, title, width));
            }
        }
        let chains = model.chains();
        for anaphor in model.reading().iter().flat_map(|reading| &reading.anaphors) {
            let chosen = anaphor.chosen().map(|own| &own.referent);
            let chain = chains.iter().position(|own| Some(&own.referent) == chosen);
            let word = Span::styled(&anaphor.word, chain.map_or(theme::KEY, theme::chain).bold());
            let place = Span::styled(format!(" word {}", anaphor.position), theme::FAINT);
            entries.extend(describe(anaphor, model.current, [word, place], width));
        }
        match entries.is_empty() {
            true => remark("No word here refers back.", size),
            false => listing(entries),
        }
    }

    fn offered(&self) -> &'static [Action] {
        &[Action::Line(Direction::Forward)]
    }
}

fn describe(anaphor: &Anaphor, sentence: usize, title: [Span; 2], width: usize) -> Vec<Entry> {
    let mut entries = vec![(wrap([], title, width), None)];
    if anaphor.is_unresolved() {
        entries.push((vec![Line::styled("  unresolved", theme::BAD)], None));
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
        let target = Target::Referent(sentence, anaphor.position, candidate.referent.clone());
        entries.push((wrap([Span::styled(mark, style)], text, width), Some(target)));
    }
    entries
}
