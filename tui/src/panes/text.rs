//! The text, a sentence to a line, with what became of the current one written under it.

use std::cmp::Ordering;
use std::ops::Range;

use hornbook_grammar::stepping::Moment;
use hornbook_grammar::{Failure, Report, Status};
use ratatui::layout::Size;
use ratatui::style::Style;
use ratatui::text::Span;

use super::{Pane, Row, Rows, Target, marked, quote, remark, row, short};
use crate::model::{Grain, Model};
use crate::theme;
use crate::wrap::wrap;

/// How many lines of the grammar's own output are shown for a sentence.
const MOST_OUTPUT_LINES: usize = 200;

pub(super) struct TextPane;

impl Pane for TextPane {
    fn caption(&self, model: &Model) -> String {
        let mut parts = vec![model.name.clone()];
        parts.extend(model.is_modified.then(|| "unsaved".to_owned()));
        parts.extend(model.is_visiting.then(|| "not your text".to_owned()));
        let total = model.text.len();
        parts.extend((total > 0).then(|| format!("sentence {} of {total}", model.current + 1)));
        if let Some(moment) = &model.moment {
            let grain = if model.grain == Grain::Word {
                "by word · "
            } else {
                ""
            };
            parts.push(format!(
                "{grain}step {} of {}",
                moment.step + 1,
                moment.steps
            ));
        }
        parts.join(" · ")
    }

    /// Lays out the sentences around the current one only, so that a long text costs no more.
    fn rows<'a>(&self, model: &'a Model, size: Size) -> Rows<'a> {
        if model.text.is_empty() {
            return remark(
                "Each sentence is read in the world that those before it built.",
                size,
            );
        }
        let (width, height) = (usize::from(size.width), usize::from(size.height));
        let rows_of = |index| sentence(model, index, width);
        let current = rows_of(model.current);
        let room = height.saturating_sub(current.len());
        let later = (model.current + 1..model.text.len()).flat_map(rows_of);
        let later: Vec<_> = later.take(room).collect();
        let earlier = (0..model.current)
            .rev()
            .flat_map(|i| rows_of(i).into_iter().rev());
        let mut rows: Vec<_> = earlier.take(room - later.len().min(room / 3)).collect();
        rows.reverse();
        Box::new(rows.into_iter().chain(current).chain(later))
    }

    /// The current sentence with its notes, and a line of what came before.
    fn needed_rows(&self, model: &Model, size: Size) -> usize {
        if model.text.is_empty() {
            return 0;
        }
        let current = sentence(model, model.current, size.width.into());
        (current.len() + 1).min(size.height.into())
    }
}

fn sentence(model: &Model, index: usize, width: usize) -> Vec<Row> {
    let input = model.text.sentence(index).unwrap_or_default();
    let report = model
        .reports
        .get(index)
        .filter(|report| report.input == input);
    let words = words_in_focus(model).filter(|_| index == model.current);
    let (pointer, style) = match index.cmp(&model.current) {
        Ordering::Less => (' ', theme::PLAIN),
        Ordering::Equal if words.is_some() => ('▶', theme::STRONG),
        Ordering::Equal => ('▶', theme::CURRENT),
        Ordering::Greater => (' ', theme::FAINT),
    };
    let digits = model.text.len().to_string().len();
    let margin = [
        Span::styled(format!("{pointer} "), theme::KEY),
        Span::styled(format!("{:>digits$} ", index + 1), theme::FAINT),
    ];
    let mut marks = Vec::new();
    if let Some(report) = report.filter(|_| index <= model.current) {
        let reading = if index == model.current {
            model.reading()
        } else {
            model.latest_reading(index)
        };
        let anaphors = reading.map_or(&[][..], |reading| &reading.anaphors);
        for (number, referent) in model.chains().into_iter().enumerate() {
            let mentions = report.mentions(anaphors, referent).into_iter();
            marks.extend(mentions.map(|bytes| (bytes, theme::chain(number))));
        }
        let spans = words.and_then(|words| Some(report.token_spans().get(words)?.to_vec()));
        let ends = spans
            .as_ref()
            .and_then(|spans| spans.first().zip(spans.last()));
        marks.extend(ends.map(|(first, last)| (first.start..last.end, theme::CURRENT)));
    }
    let mut text = marked(input, style, &marks);
    if model.text.choice(index).is_some() {
        text.push(Span::styled("  ✎ your choice", theme::REVISED));
    }
    if index < model.current {
        text.extend(report.and_then(|report| summary(report)));
        let revised = |(by, _)| Span::styled(format!("  ↺ revised by {by}"), theme::REVISED);
        text.extend(model.revision_of(index).map(revised));
    }
    let mut lines = wrap(margin, text, width);
    if index == model.current {
        // A failure speaks for itself.
        let is_told = model.midway().is_none()
            && report.is_some_and(|own| matches!(own.status(), Status::NoParse | Status::Refused));
        let mut all = Vec::from_iter(
            model
                .moment
                .as_ref()
                .filter(|_| !is_told)
                .map(|moment| step(moment, width.saturating_sub(digits + 5))),
        );
        match report {
            _ if model.midway().is_some() => {}
            Some(report) => all.extend(notes(report, model.grammar.has_open_vocabulary())),
            None => all.push(Note('…', theme::FAINT, "reading".into())),
        }
        for Note(mark, style, text) in all {
            let margin = Span::styled(format!("{:digits$}   {mark} ", ""), style);
            lines.extend(wrap([margin], [Span::styled(text, style)], width));
        }
    }
    Vec::from_iter(
        lines
            .into_iter()
            .map(|line| row(line, index, Some(Target::Nothing))),
    )
}

/// The words of the selected node, or else those of the edge or those that have been read.
fn words_in_focus(model: &Model) -> Option<Range<usize>> {
    let moment = model.midway();
    let edge = moment.and_then(|moment| moment.chart.as_ref()?.last());
    let words = edge
        .map(|edge| edge.words.clone())
        .or(moment.map(|own| 0..own.words_read));
    let Some(node) = model.selected_node() else {
        return words;
    };
    let Some(words) = words else {
        return Some(node.words);
    };
    let within = |word: usize| (words.start + word).min(words.end);
    Some(within(node.words.start)..within(node.words.end))
}

/// What happens at a step, on one line so that the panes below keep still.
fn step(moment: &Moment, width: usize) -> Note {
    let style = match moment.action {
        "fail" | "clash" => theme::BAD,
        "exit" | "assume" => theme::GOOD,
        "redo" | "consume" => theme::REVISED,
        _ => theme::ACCENT,
    };
    let place = moment
        .rule
        .as_ref()
        .map(|rule| format!("  {}", short(rule)))
        .unwrap_or_default();
    let mut text = format!("{} {}", moment.action, moment.subject);
    if let Some((end, _)) = text
        .char_indices()
        .nth(width.saturating_sub(place.len() + 1).max(16))
    {
        text.replace_range(end.., "…");
    }
    Note('◆', style, text + &place)
}

fn notes(report: &Report, has_open_vocabulary: bool) -> Vec<Note> {
    let mut notes = Vec::new();
    let bad = |text| Note('✗', theme::BAD, text);
    let detail = |text| Note(' ', theme::PLAIN, text);
    match &report.failure {
        None => notes.extend(
            answer(report).map(|answer| Note('→', theme::GOOD.bold(), format!("answer: {answer}"))),
        ),
        Some(Failure::Refused(reason)) => notes.push(bad(format!("refused: {reason}"))),
        Some(Failure::NoParse(unknown)) => {
            notes.push(bad("no parse".into()));
            let named = (unknown.iter())
                .filter(|word| !has_open_vocabulary || !word.suggestions.is_empty());
            notes.extend(named.map(|word| detail(word.to_string())));
        }
        Some(Failure::Stopped(stop)) => {
            notes.push(bad(stop.diagnostic.message.clone()));
            notes.extend(
                (stop.diagnostic.place.iter()).map(|own| detail(format!("{own}: {}", quote(own)))),
            );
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
