//! A full explanation, in the manner of a compiler's message.

use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Snippet};
use hornbook_grammar::{Explanation, Failure, Fragment, RulePlace, Status, printable};

use crate::{console, diagnostics};

/// What `why` has found out.
pub struct Answer<'a> {
    pub status: Status,
    pub failure: Option<&'a Failure>,
    pub explanation: &'a Explanation,
    /// Whether trees show their features.
    pub features: bool,
}

impl Answer<'_> {
    pub fn tree(&self, fragment: &Fragment) -> String {
        match self.features {
            true => fragment.tree.with_features().to_string(),
            false => fragment.tree.to_string(),
        }
    }
}

pub fn print(answer: &Answer) {
    let why = answer.explanation;
    let title = match (answer.failure, why.standstill()) {
        (None, _) => return console::print_line("the sentence parses; `hornbook parse` shows how"),
        (Some(Failure::Refused(reason)), _) => format!("understood, but refused: {reason}"),
        (Some(Failure::Stopped(_)), _) => "the search did not end, so there may be a parse".into(),
        (_, Some(standstill)) => format!("no parse: {standstill}"),
        (_, None) => "no parse".into(),
    };
    let mut first = Group::with_title(Level::ERROR.primary_title(printable(&title).into_owned()));
    first = first.element(sentence(why));
    first = first.elements(why.start_note().map(|note| {
        let name = why.other_start.iter().flatten().next();
        note_of(&format!(
            "{note}; `--start {}` would take it",
            name.map_or("", String::as_str)
        ))
    }));
    let mut groups = vec![first];
    for clash in &why.clashes {
        let (words, [needed, found]) = (why.words[clash.span.clone()].join(" "), &clash.values);
        let label = match words.is_empty() {
            true => "in this rule".to_owned(),
            false => format!(
                "needs `{needed}`, but {} `{words}` has `{found}`",
                clash.category
            ),
        };
        groups.push(in_rule(
            &format!("nearest miss: {clash}"),
            &clash.place,
            &label,
        ));
    }
    for condition in &why.conditions {
        groups.push(in_rule(
            &condition.to_string(),
            &condition.place,
            "in this rule",
        ));
    }
    for missing in &why.assumptions {
        groups.push(in_rule(
            &missing.to_string(),
            &missing.place,
            "this rule needs it",
        ));
    }
    if !why.fragments.is_empty() {
        let trees = why.fragments.iter().map(|own| answer.tree(own));
        groups.push(listing(Level::NOTE, "the largest fragments are", trees));
    }
    if !why.repairs.is_empty() {
        let width = why.repairs.iter().map(|own| own.text.chars().count()).max();
        let lines = why.repairs.iter().map(|repair| {
            let edits = Vec::from_iter(repair.edits.iter().map(ToString::to_string));
            format!(
                "{:1$}   ({2})",
                repair.text,
                width.unwrap_or(0),
                edits.join(", ")
            )
        });
        let title = if why.repairs.len() == 1 {
            "this parses"
        } else {
            "these parse"
        };
        groups.push(listing(Level::HELP, title, lines));
    }
    if !why.is_complete && why.repairs.is_empty() {
        let title = "the search for causes and repairs was cut short";
        groups.push(Group::with_title(Level::NOTE.secondary_title(title)));
    }
    console::print_line(&diagnostics::renderer(&std::io::stdout()).render(&groups));
}

fn note_of(text: &str) -> annotate_snippets::Message<'static> {
    Level::NOTE.message(printable(text).into_owned())
}

/// The sentence, with its unknown words and the place where analysis stuck.
fn sentence(why: &Explanation) -> Snippet<'static, annotate_snippets::Annotation<'static>> {
    let text: String = why.input.trim().chars().map(diagnostics::visible).collect();
    let (mut spans, mut at) = (Vec::<Range<usize>>::new(), 0);
    for word in &why.words {
        let start = text[at..].find(word.as_str()).map(|offset| at + offset);
        spans.push(start.map_or(at..at, |start| start..start + word.len()));
        at = spans[spans.len() - 1].end;
    }
    let span = |position: usize| spans.get(position - 1).cloned().unwrap_or(at..at);
    let mut marks = Vec::from_iter(why.unknown_words.iter().map(|word| {
        let label = match &word.suggestions[..] {
            [] => "unknown word".to_owned(),
            near => format!("unknown word; did you mean `{}`?", near.join("` or `")),
        };
        (span(word.position), label)
    }));
    marks.extend(why.stuck_at.map(|position| {
        let label = why
            .expectation()
            .unwrap_or_else(|| "no analysis gets further".into());
        (span(position), label)
    }));
    let marks = marks.into_iter().map(|(span, label)| {
        (AnnotationKind::Primary.span(span)).label(printable(&label).into_owned())
    });
    Snippet::source(text).fold(false).annotations(marks)
}

fn in_rule<'a>(title: &str, rule: &'a RulePlace, label: &str) -> Group<'a> {
    let label = Some(printable(label).into_owned());
    Group::with_title(Level::NOTE.secondary_title(printable(title).into_owned()))
        .element(diagnostics::snippet(rule.place(), label))
}

fn listing(
    level: Level<'static>,
    title: &str,
    lines: impl Iterator<Item = String>,
) -> Group<'static> {
    let lines = Vec::from_iter(lines.map(|line| format!("\n{}", printable(&line))));
    Group::with_title(level.secondary_title(format!("{title}:{}", lines.concat())))
}
