//! A run of the grammar's corpora, with the items that fail.

use hornbook_corpora::Outcome;
use hornbook_grammar::stepping::Direction;
use ratatui::layout::Size;
use ratatui::text::Span;

use super::{Entry, Pane, Rows, Target, lines, listing, remark};
use crate::keys::Action;
use crate::model::Model;
use crate::theme;
use crate::wrap::wrap;

pub(super) struct CorpusPane;

impl Pane for CorpusPane {
    fn caption(&self, model: &Model) -> String {
        let Some(tests) = &model.tests else {
            return String::new();
        };
        let state = match tests.is_over {
            _ if tests.was_stopped => "stopped · ",
            true => "",
            false => "running · ",
        };
        format!(
            "{state}{} passed, {} failed, {} skipped",
            tests.passed, tests.failed, tests.skipped
        )
    }

    fn rows<'a>(&self, model: &'a Model, size: Size) -> Rows<'a> {
        let Some(tests) = &model.tests else {
            return remark("", size);
        };
        if tests.failed + tests.errors.len() == 0 {
            let text = match tests.passed + tests.skipped {
                _ if !tests.is_over || tests.was_stopped => "Nothing has failed so far.",
                0 => {
                    "There is no corpus.ron or corpus.txt beside the grammar. In the text, t keeps a sentence as a test."
                }
                _ => "Nothing has failed.",
            };
            return remark(text, size);
        }
        let errors = (tests.errors.iter())
            .map(move |error| (lines("✗ ", error.to_string(), theme::BAD, size), None));
        listing(
            errors.chain(
                tests
                    .failures
                    .iter()
                    .map(move |outcome| failure(outcome, size)),
            ),
        )
    }

    fn offered(&self) -> &'static [Action] {
        &[Action::Line(Direction::Forward), Action::Reload]
    }
}

fn failure(outcome: &Outcome, size: Size) -> Entry {
    let sentences = Vec::from_iter(outcome.item.sentences().iter().map(|own| own.text.clone()));
    let (record, index) = (&outcome.record, outcome.first_fault.unwrap_or(0));
    let text = [
        Span::styled(
            sentences.get(index).cloned().unwrap_or_default(),
            theme::STRONG,
        ),
        Span::styled(format!("  {}:{}", record.corpus, record.line), theme::FAINT),
    ];
    let mut all = wrap([Span::styled("✗ ", theme::BAD)], text, size.width.into());
    all.extend(
        record
            .remarks()
            .flat_map(|remark| lines("    ", remark, theme::PLAIN, size)),
    );
    (all, Some(Target::Visit(sentences, index)))
}
