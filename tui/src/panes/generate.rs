//! Sentences that the grammar generates.

use hornbook_grammar::stepping::Direction;
use ratatui::layout::Size;
use ratatui::text::Span;

use super::{Pane, Rows, Target, lines, listing, remark};
use crate::keys::Action;
use crate::model::Model;
use crate::theme;
use crate::wrap::wrap;

pub(super) struct GeneratePane;

impl Pane for GeneratePane {
    fn caption(&self, model: &Model) -> String {
        let mut parts =
            Vec::from_iter((!model.pattern.is_empty()).then(|| format!("/{}", model.pattern)));
        parts.push(model.seed.map_or("shortest first".to_owned(), |seed| {
            format!("random, seed {seed}")
        }));
        parts.extend(
            model
                .generation
                .as_ref()
                .map(|own| own.sentences.len().to_string()),
        );
        parts.join(" · ")
    }

    fn rows<'a>(&self, model: &'a Model, size: Size) -> Rows<'a> {
        let Some(generation) = &model.generation else {
            return remark("", size);
        };
        let sentences = generation.sentences.iter().map(move |found| {
            let mut text = vec![Span::styled(&found.text, theme::STRONG)];
            text.extend(
                (found.meaning.iter())
                    .map(|meaning| Span::styled(format!("  = {meaning}"), theme::FAINT)),
            );
            let visit = Target::Visit(vec![found.text.clone()], 0);
            (wrap([" ".into()], text, size.width.into()), Some(visit))
        });
        let ending = lines(
            "",
            generation.ending.as_deref().unwrap_or("Generating…"),
            theme::FAINT,
            size,
        );
        listing(sentences.chain([(ending, None)]))
    }

    fn offered(&self) -> &'static [Action] {
        &[Action::Line(Direction::Forward), Action::Find]
    }
}
