//! Why the current sentence has no parse, and what is wrong with the grammar's files.

use std::fmt::Display;

use hornbook_engine::{Place, Severity};
use hornbook_grammar::stepping::Direction;
use hornbook_grammar::{Explanation, Failure, RulePlace};
use ratatui::layout::Size;
use ratatui::text::Span;

use super::{Entry, Pane, Rows, Target, lines, listing, quote, remark, short};
use crate::keys::Action;
use crate::model::Model;
use crate::theme;
use crate::wrap::wrap;

pub(super) struct WhyPane;
pub(super) struct ProblemsPane;

impl Pane for WhyPane {
    fn caption(&self, model: &Model) -> String {
        let is_partial = model.why.as_ref().is_some_and(|why| !why.is_complete);
        if is_partial {
            "the search was cut short"
        } else {
            ""
        }
        .to_owned()
    }

    fn rows<'a>(&self, model: &'a Model, size: Size) -> Rows<'a> {
        match (model.report().map(|report| &report.failure), &model.why) {
            (None, _) => remark("", size),
            (Some(None), _) => remark("This sentence has a reading.", size),
            (Some(Some(Failure::NoParse(_))), None) => remark("Looking for the cause…", size),
            (Some(Some(Failure::NoParse(_))), Some(why)) => listing(explain(model, why, size)),
            (Some(Some(Failure::Stopped(stop))), _) => {
                let place = stop.diagnostic.place.as_ref();
                listing([finding(place, &stop.diagnostic.message, size)])
            }
            _ => remark(
                "The grammar understands this sentence, and refuses it.",
                size,
            ),
        }
    }

    fn offered(&self) -> &'static [Action] {
        &[Action::Line(Direction::Backward)]
    }
}

fn explain(model: &Model, why: &Explanation, size: Size) -> Vec<Entry> {
    let plain = |text: String| (lines("", text, theme::PLAIN, size), None);
    let heading = |text| (lines("", text, theme::KEY, size), None);
    let at = |rule: &RulePlace, what: &dyn Display| finding(Some(rule.place()), what, size);
    let mut entries = Vec::from_iter(why.unknown_words.iter().map(|word| plain(word.to_string())));
    let standstill = Vec::from_iter(why.standstill().into_iter().chain(why.expectation()));
    entries.extend((!standstill.is_empty()).then(|| plain(standstill.join("; "))));
    entries.extend(why.start_note().map(plain));
    for clash in &why.clashes {
        let words = why
            .words
            .get(clash.span.clone())
            .unwrap_or_default()
            .join(" ");
        let phrase = if words.is_empty() {
            words
        } else {
            format!(" in “{words}”")
        };
        entries.push(at(&clash.place, &format!("{clash}{phrase}")));
    }
    entries.extend(why.conditions.iter().map(|own| at(&own.place, own)));
    entries.extend(why.assumptions.iter().map(|own| at(&own.place, own)));
    entries.extend((!why.repairs.is_empty()).then(|| heading("Repairs")));
    for repair in &why.repairs {
        // A grammar that never mentions the final stop gives its repairs without it.
        let stop = &why.input[why
            .input
            .trim_end_matches(|c: char| !c.is_alphanumeric())
            .len()..];
        let is_bare = repair.text.ends_with(char::is_alphanumeric)
            && why
                .words
                .last()
                .is_some_and(|last| last.contains(char::is_alphanumeric));
        let sentence = format!("{}{}", repair.text, if is_bare { stop } else { "" });
        let edits = Vec::from_iter(repair.edits.iter().map(ToString::to_string)).join(", ");
        let text = [
            Span::styled(&sentence, theme::GOOD),
            Span::styled(format!("  {edits}"), theme::FAINT),
        ];
        entries.push((
            wrap(["  ".into()], text, size.width.into()),
            Some(Target::Repair(sentence)),
        ));
    }
    entries.extend((!why.fragments.is_empty()).then(|| heading("Phrases that were found")));
    for fragment in &why.fragments {
        let rule = fragment.tree.node(0).and_then(|node| node.rule.cloned());
        let tree = match model.shows_features {
            true => fragment.tree.with_features().to_string(),
            false => fragment.tree.to_string(),
        };
        entries.push((
            lines("  ", tree, theme::PLAIN, size),
            rule.map(Target::Rule),
        ));
    }
    entries
}

/// Something that is wrong, above the line where it is.
fn finding(place: Option<&Place>, what: &dyn Display, size: Size) -> Entry {
    let mut all = lines("✗ ", what.to_string(), theme::BAD, size);
    if let Some(place) = place {
        let text = [
            Span::styled(format!("{}  ", short(place)), theme::FAINT),
            Span::raw(quote(place)),
        ];
        all.extend(wrap(["  ".into()], text, size.width.into()));
    }
    (all, place.cloned().map(Target::Rule))
}

impl Pane for ProblemsPane {
    fn caption(&self, _: &Model) -> String {
        "the last good grammar is in use".to_owned()
    }

    fn rows<'a>(&self, model: &'a Model, size: Size) -> Rows<'a> {
        listing(model.problems.iter().map(move |problem| {
            let kind = if problem.severity == Severity::Error {
                ""
            } else {
                "warning: "
            };
            let hints = String::from_iter(problem.hints.iter().map(|hint| format!("; {hint}")));
            finding(
                problem.place.as_ref(),
                &format!("{kind}{}{hints}", problem.message),
                size,
            )
        }))
    }
}
