//! Changing the text, and visiting another.

use std::ops::Range;

use hornbook_grammar::stepping::{Choice, Stepper, Text};

use super::App;
use crate::screen::View;

/// How many changes can be undone.
const MOST_UNDONE: usize = 200;

/// The user's own text and place, and the view from which another text was opened.
pub(super) struct Home {
    pub text: Text,
    current: usize,
    undo: Vec<(Text, usize)>,
    view: View,
}

impl App {
    pub(super) fn open_text(&mut self, text: String) {
        let job = move |stepper: &mut Stepper| {
            stepper.set_text(Text::new(stepper.grammar(), &text));
            stepper.text().clone()
        };
        self.ask(job, |app, text| {
            app.files.saved_text = text.clone();
            app.model.text = text;
        });
    }

    /// Puts the sentences of what was typed in the place of some others.
    pub(super) fn splice(&mut self, range: Range<usize>, typed: String) {
        if range.is_empty() && typed.trim().is_empty() {
            return;
        } else if typed.trim().is_empty() {
            self.tell(format!(
                "Deleted sentence {}. Ctrl-Z brings it back.",
                range.end
            ));
        }
        self.files.pending_edits += 1;
        let change = move |stepper: &Stepper, text: &mut Text| {
            let new = Text::new(stepper.grammar(), &typed);
            let last = range.start.min(text.len()) + new.len().saturating_sub(1);
            text.splice(range, new);
            last
        };
        self.change(change, |app, old| {
            app.files.pending_edits -= 1;
            app.remember(old);
        });
    }

    /// Makes a sentence take another reading, and the rest of the text follow from it.
    pub(super) fn choose(&mut self, index: usize, choice: Choice) {
        let current = self.model.current;
        let change = move |_: &Stepper, text: &mut Text| {
            text.choose(index, Some(choice));
            current
        };
        self.change(change, Self::remember);
    }

    pub(super) fn undo(&mut self) {
        match self.undo.pop() {
            Some((text, current)) => self.replace_text(text, current, |_, _| {}),
            None => self.complain("There is nothing to undo."),
        }
    }

    /// Steps through other sentences, until Esc brings the user's own text back.
    pub(super) fn visit(&mut self, sentences: Vec<String>, index: usize) {
        let view = self.view;
        self.show(View::Reading);
        self.replace_text(
            Text::of_sentences(sentences),
            index,
            move |app, (text, current)| {
                let undo = std::mem::take(&mut app.undo);
                app.home.get_or_insert(Home {
                    text,
                    current,
                    undo,
                    view,
                });
            },
        );
    }

    pub(super) fn go_home(&mut self) {
        if let Some(home) = &self.home {
            self.replace_text(home.text.clone(), home.current, |app, _| {
                if let Some(home) = app.home.take() {
                    app.undo = home.undo;
                    app.tell(format!(
                        "This is your own text. {} shows the list again.",
                        crate::keys::Action::Show(home.view).hint().0
                    ));
                }
            });
        }
    }

    /// The user's own text, whatever is being visited.
    pub fn own_text(&self) -> &Text {
        self.home
            .as_ref()
            .map_or(&self.model.text, |home| &home.text)
    }

    pub fn has_unsaved_text(&self) -> bool {
        self.files.pending_edits > 0 || !self.own_text().says_the_same(&self.files.saved_text)
    }

    fn remember(&mut self, old: (Text, usize)) {
        self.undo
            .drain(..self.undo.len().saturating_sub(MOST_UNDONE - 1));
        self.undo.push(old);
    }

    fn replace_text(
        &mut self,
        new: Text,
        current: usize,
        then: impl FnOnce(&mut Self, (Text, usize)) + Send + 'static,
    ) {
        let change = move |_: &Stepper, text: &mut Text| {
            *text = new;
            current
        };
        self.change(change, then);
    }

    /// Has the stepper change its text, and goes to the sentence that `change` gives. `then` gets
    /// the text and the sentence from before.
    fn change(
        &mut self,
        change: impl FnOnce(&Stepper, &mut Text) -> usize + Send + 'static,
        then: impl FnOnce(&mut Self, (Text, usize)) + Send + 'static,
    ) {
        let job = |stepper: &mut Stepper| {
            let mut text = stepper.text().clone();
            let current = change(stepper, &mut text);
            stepper.set_text(text.clone());
            (text, current)
        };
        self.ask(job, |app, (text, current)| {
            let old = (
                std::mem::replace(&mut app.model.text, text),
                app.model.current,
            );
            app.leave_place();
            app.go_to_sentence(current);
            then(app, old);
            app.model.is_modified = app.has_unsaved_text();
            app.model.is_visiting = app.home.is_some();
        });
    }
}
