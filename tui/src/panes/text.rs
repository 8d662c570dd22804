//! The text, a sentence to a line, with what became of the current one written under it.

use hornbook_grammar::{Failure, Grammar, Report, Status, printable};
use ratatui::layout::Size;
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::{Lines, Pane, remark};
use crate::theme;
use crate::timeline::Timeline;
use crate::wrap::wrap;

/// How many lines of the grammar's own output are shown for a sentence.
const MOST_OUTPUT_LINES: usize = 200;

pub(super) struct TextPane {
    name: String,
    has_open_vocabulary: bool,
}

impl Pane for TextPane {
    fn title(&self) -> &'static str {
        "Text"
    }

    fn caption(&self, timeline: &Timeline) -> String {
        let name = printable(&self.name);
        match timeline.sentences.len() {
            0 => name.into(),
            total => format!("{name} · sentence {} of {total}", timeline.current + 1),
        }
    }

    /// Lays out the sentences around the current one only, so that a long text costs no more.
    fn lines<'a>(&'a self, timeline: &'a Timeline, size: Size) -> Lines<'a> {
        if timeline.sentences.is_empty() {
            return remark(
                "Each sentence is read in the world that those before it built.",
                size,
            );
        }
        let (width, height) = (usize::from(size.width), usize::from(size.height));
        let lines_of = |index| self.sentence(timeline, index, width);
        let current = lines_of(timeline.current);
        let room = height.saturating_sub(current.len());
        let later = (timeline.current + 1..timeline.sentences.len()).flat_map(lines_of);
        let later: Vec<_> = later.take(room).collect();
        let earlier = (0..timeline.current)
            .rev()
            .flat_map(|i| lines_of(i).into_iter().rev());
        let mut lines: Vec<_> = earlier.take(room - later.len().min(room / 3)).collect();
        lines.reverse();
        Box::new(lines.into_iter().chain(current).chain(later))
    }

    /// The current sentence with its notes, and a line of what came before.
    fn needed_lines(&self, timeline: &Timeline, size: Size) -> usize {
        if timeline.sentences.is_empty() {
            return 0;
        }
        let current = self.sentence(timeline, timeline.current, size.width.into());
        (current.len() + 1).min(size.height.into())
    }

    fn scrolls(&self) -> bool {
        false
    }
}

impl TextPane {
    pub fn new(name: String, grammar: &Grammar) -> Self {
        Self {
            name,
            has_open_vocabulary: grammar.has_open_vocabulary(),
        }
    }

    fn sentence(&self, timeline: &Timeline, index: usize, width: usize) -> Vec<Line<'static>> {
        let (pointer, style) = match index.cmp(&timeline.current) {
            std::cmp::Ordering::Less => (' ', theme::PLAIN),
            std::cmp::Ordering::Equal => ('▶', theme::CURRENT),
            std::cmp::Ordering::Greater => (' ', theme::FAINT),
        };
        let digits = timeline.sentences.len().to_string().len();
        let margin = [
            Span::styled(format!("{pointer} "), theme::KEY),
            Span::styled(format!("{:>digits$} ", index + 1), theme::FAINT),
        ];
        let mut text = vec![Span::styled(&timeline.sentences[index], style)];
        if index < timeline.current {
            text.extend(timeline.reports.get(index).and_then(summary));
            let revised = |by| Span::styled(format!("  ↺ revised by {by}"), theme::REVISED);
            text.extend(timeline.revised_by(index).map(revised));
        }
        let mut lines = wrap(margin, text, width);
        if index == timeline.current {
            let waiting = || vec![Note('…', theme::FAINT, "reading".into())];
            for Note(mark, style, text) in timeline.report().map_or_else(waiting, |r| self.notes(r))
            {
                let margin = Span::styled(format!("{:digits$}   {mark} ", ""), style);
                lines.extend(wrap([margin], [Span::styled(text, style)], width));
            }
        }
        lines
    }

    fn notes(&self, report: &Report) -> Vec<Note> {
        let mut notes = Vec::new();
        let bad = |text| Note('✗', theme::BAD, text);
        let detail = |text| Note(' ', theme::PLAIN, text);
        match &report.failure {
            None => notes.extend(
                answer(report)
                    .map(|answer| Note('→', theme::GOOD.bold(), format!("answer: {answer}"))),
            ),
            Some(Failure::Refused(reason)) => notes.push(bad(format!("refused: {reason}"))),
            Some(Failure::NoParse(unknown)) => {
                notes.push(bad("no parse".into()));
                let named = (unknown.iter())
                    .filter(|word| !self.has_open_vocabulary || !word.suggestions.is_empty());
                notes.extend(named.map(|word| detail(word.to_string())));
            }
            Some(Failure::Stopped(stop)) => {
                notes.push(bad(stop.diagnostic.message.clone()));
                if let Some(place) = &stop.diagnostic.place {
                    let line = place.source().text().lines().nth(place.line() - 1);
                    notes.push(detail(format!("{place}: {}", line.unwrap_or("").trim())));
                }
                notes.extend(stop.diagnostic.hints.iter().cloned().map(detail));
            }
            Some(_) => notes.push(bad(report.status().to_string())),
        }
        for revision in &report.revisions {
            notes.extend(revision.differences.iter().map(|difference| {
                let text = format!("revises sentence {}: {difference}", revision.number);
                Note('↺', theme::REVISED, text)
            }));
        }
        let output = report.output.lines().take(MOST_OUTPUT_LINES);
        notes.extend(output.map(|line| Note('»', theme::FAINT, line.to_owned())));
        notes
    }
}

/// A line under the current sentence: its mark, its style and its text.
struct Note(char, Style, String);

/// What stays beside a sentence once the user has stepped past it.
fn summary(report: &Report) -> Option<Span<'static>> {
    match report.status() {
        Status::Parsed => Some(Span::styled(
            format!("  → {}", answer(report)?),
            theme::GOOD,
        )),
        Status::NoParse => Some(Span::styled("  ✗ no parse", theme::BAD)),
        status => Some(Span::styled(format!("  ✗ {status}"), theme::BAD)),
    }
}

fn answer(report: &Report) -> Option<&str> {
    report.reading.as_ref()?.answer.as_deref()
}
