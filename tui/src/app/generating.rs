//! Generating sentences for the Generate view.

use hornbook_grammar::{Generated, Generator, Request};

use super::App;
use crate::model::Generation;
use crate::panes::PaneId;

/// How many sentences are generated at a time.
const MOST_GENERATED: usize = 200;

impl App {
    pub(super) fn generate(&mut self) {
        self.stop_errand();
        self.model.generation = Some(Generation::default());
        self.panes.rewind(PaneId::Generate, &mut self.model);
        let (grammar, mut request) = (self.model.grammar.clone(), Request::default());
        request.seed = self.model.seed;
        match self.model.pattern.strip_prefix('=') {
            Some(meaning) => request.meaning = Some(meaning.trim().to_owned()),
            None => {
                request.pattern = Some(self.model.pattern.clone()).filter(|own| !own.is_empty())
            }
        }
        self.errand = Some(self.worker.errand(move |limits, send| {
            let give = |found| send(Box::new(|app| app.take_generated(found)));
            let ending = Generator::new(&grammar, &request, limits).and_then(|mut generator| {
                let mut count = 0;
                for found in generator.by_ref().take(MOST_GENERATED) {
                    give(found.map_err(|stop| stop.diagnostic)?);
                    count += 1;
                }
                match count {
                    0 => Err(generator.silence()),
                    MOST_GENERATED => Ok("There may be more: / narrows them, and 7 draws others."),
                    _ => Ok("That is all."),
                }
            });
            let ending = ending.map(str::to_owned).unwrap_or_else(|mut error| {
                // The command line's options are keys here.
                error.hints.retain(|hint| !hint.contains("`--"));
                error
                    .hint("7 draws at random, and / takes a pattern")
                    .to_string()
            });
            send(Box::new(|app| {
                (app.model.generation.get_or_insert_default()).ending = Some(ending);
                app.errand = None;
            }));
        }));
    }

    fn take_generated(&mut self, found: Generated) {
        (self.model.generation.get_or_insert_default().sentences).push(found);
        self.model.selected[PaneId::Generate as usize].get_or_insert(0);
    }

    /// Generates the shortest sentences with this pattern of words, or after `=` this meaning.
    pub(super) fn generate_for(&mut self, pattern: &str) {
        (self.model.pattern, self.model.seed) = (pattern.trim().to_owned(), None);
        self.generate();
    }

    /// Draws other sentences at random.
    pub(super) fn generate_others(&mut self) {
        self.model.seed = Some(self.model.seed.map_or(1, |seed| seed + 1));
        self.generate();
    }
}
