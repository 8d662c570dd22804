//! The views that have work done for them: why, the lexicon and the corpora.

use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::Ordering;

use hornbook_corpora::{Corpus, Expect, Item, Outcome, Tester, Verdict};
use hornbook_engine::Diagnostic;
use hornbook_grammar::stepping::Stepper;
use hornbook_grammar::{Failure, Status};

use super::App;
use crate::model::{Grain, Tests};
use crate::panes::{self, PaneId};
use crate::prompt::Purpose;
use crate::screen::View;

/// How many failed items are listed.
const MOST_FAILURES: usize = 1000;

impl App {
    pub(super) fn show(&mut self, view: View) {
        let (model, was_shown) = (&mut self.model, self.view == view);
        self.view = view;
        if !was_shown {
            self.is_zoomed = false;
            self.focus = match view {
                View::Why => PaneId::Why,
                View::Search => PaneId::Search,
                _ => PaneId::Text,
            };
        }
        let (sentence, can_start) = (
            model.current,
            model.grain == Grain::Sentence && !model.text.is_empty(),
        );
        match view {
            View::Source if can_start => {
                match model.selected_node().and_then(|node| node.rule.cloned()) {
                    Some(rule) => model.opened = Some(rule),
                    None => self.go_to_step(sentence, 0, Grain::Inference),
                }
            }
            View::Search if can_start => self.go_to_step(sentence, usize::MAX, Grain::Inference),
            View::Why => self.go_to_sentence(sentence),
            View::Corpus if was_shown => model.tests = None,
            View::Generate if was_shown => self.generate_others(),
            _ => {}
        }
    }

    /// Asks for whatever the view lacks.
    pub(super) fn fill_view(&mut self) {
        let has_no_parse = || {
            self.model
                .report()
                .is_some_and(|own| own.status() == Status::NoParse)
        };
        match self.view {
            View::Why if !self.has_asked_why && has_no_parse() => self.ask_why(),
            View::Lexicon if self.model.lexemes.is_none() => self.search_lexicon(),
            View::Corpus if self.model.tests.is_none() => self.run_corpora(),
            View::Generate if self.model.generation.is_none() => self.generate(),
            _ => {}
        }
    }

    fn ask_why(&mut self) {
        self.has_asked_why = true;
        let sentence = self.model.current;
        self.ask(
            move |stepper| stepper.explain(sentence),
            move |app, why| {
                if app.has_asked_why && app.model.current == sentence {
                    let has_repair = why.as_ref().is_some_and(|why| !why.repairs.is_empty());
                    app.model.why = why;
                    app.model.selected[PaneId::Why as usize] =
                        PaneId::Why.first_repair(&app.model).filter(|_| has_repair);
                }
            },
        );
    }

    pub(super) fn find(&mut self) {
        if self.view == View::Lexicon {
            self.focus = PaneId::Lexicon;
            self.ask_for(Purpose::Search, "");
        } else if self.view == View::Generate {
            self.ask_for(Purpose::Pattern, &self.model.pattern.clone());
        } else {
            self.show(View::Reading);
            self.focus = PaneId::World;
            self.ask_for(Purpose::Filter, &self.model.filter.clone());
        }
    }

    /// Filters or searches for what has been typed so far.
    pub(super) fn follow_prompt(&mut self) {
        match self
            .prompt
            .as_ref()
            .map(|own| (own.purpose, own.text().to_owned()))
        {
            Some((Purpose::Filter, text)) => {
                self.model.filter = text;
                self.panes.rewind(PaneId::World, &mut self.model);
            }
            Some((Purpose::Search, text)) => self.look_up(text),
            _ => {}
        }
    }

    pub(super) fn look_up(&mut self, text: String) {
        self.model.search = text;
        self.search_lexicon();
    }

    fn search_lexicon(&mut self) {
        let search = self.model.search.clone();
        self.model.lexemes.get_or_insert_default();
        self.ask(
            move |stepper| panes::look_up(stepper.grammar(), &search),
            |app, found| {
                [PaneId::Lexicon, PaneId::Entry]
                    .into_iter()
                    .for_each(|id| app.panes.rewind(id, &mut app.model));
                app.model.selected[PaneId::Lexicon as usize] = (!found.0.is_empty()).then_some(0);
                app.model.lexemes = Some(found);
            },
        );
    }

    fn run_corpora(&mut self) {
        self.stop_errand();
        self.model.tests = Some(Tests::default());
        self.panes.rewind(PaneId::Corpus, &mut self.model);
        let (grammar, open) = (self.model.grammar.clone(), Arc::clone(&self.files.corpora));
        self.errand = Some(self.worker.errand(move |limits, send| {
            let stop = limits.interrupt.clone().unwrap_or_default();
            let mut tester = Tester::new(&grammar, limits);
            let (corpora, error) =
                open().map_or_else(|error| (Vec::new(), Some(Err(error))), |all| (all, None));
            let items = corpora.into_iter().flatten().chain(error);
            for item in items.take_while(|_| !stop.load(Ordering::Relaxed)) {
                let outcome = item.map(|item| tester.test(item));
                send(Box::new(|app| app.take_outcome(outcome)));
            }
            send(Box::new(|app| {
                app.model
                    .tests
                    .iter_mut()
                    .for_each(|tests| tests.is_over = true);
                app.errand = None;
            }));
        }));
    }

    fn take_outcome(&mut self, outcome: Result<Outcome, Diagnostic>) {
        let Some(tests) = &mut self.model.tests else {
            return;
        };
        match outcome {
            Err(error) => tests
                .errors
                .extend((tests.errors.len() < MOST_FAILURES).then_some(error)),
            Ok(outcome) if outcome.record.status == Verdict::Passed => tests.passed += 1,
            Ok(outcome) if outcome.record.status == Verdict::Failed => {
                tests.failed += 1;
                tests
                    .failures
                    .extend((tests.failed <= MOST_FAILURES).then_some(outcome));
                self.model.selected[PaneId::Corpus as usize].get_or_insert(0);
            }
            Ok(_) => tests.skipped += 1,
        }
    }

    pub(super) fn stop_errand(&mut self) {
        if self.errand.take().is_some() {
            let running = self.model.tests.iter_mut().filter(|tests| !tests.is_over);
            running.for_each(|tests| (tests.is_over, tests.was_stopped) = (true, true));
            if let Some(generation) = &mut self.model.generation {
                generation
                    .ending
                    .get_or_insert_with(|| "Stopped.".to_owned());
            }
        }
    }

    pub(super) fn ask_for_corpus(&mut self, is_discourse: bool) {
        let path = self.files.corpus.to_string_lossy().into_owned();
        self.ask_for(Purpose::Keep { is_discourse }, &path);
    }

    /// Adds the current sentence, or the text up to it, to a corpus, expecting what is shown now.
    pub(super) fn keep(&mut self, path: PathBuf, is_discourse: bool) {
        let first = if is_discourse { 0 } else { self.model.current };
        let items: Option<Vec<_>> = (first..=self.model.current)
            .map(|index| self.item(index))
            .collect();
        let item = match items {
            None => {
                return self.complain("A sentence that is not read to its end cannot be a test.");
            }
            Some(items) if is_discourse => Item::discourse(items),
            Some(mut items) => items.remove(0),
        };
        let limits = self.worker.limits.clone();
        let job = move |stepper: &mut Stepper| {
            let outcome = Tester::new(stepper.grammar(), limits).test(item);
            let passes = outcome.record.status == Verdict::Passed;
            if !passes && !is_discourse && stepper.text().choice(first).is_none() {
                let error = Diagnostic::error("on its own this sentence is read otherwise");
                return Err(error.hint("T keeps it with the text before it"));
            }
            Corpus::append(&path, &outcome.item)?;
            let remark = match outcome.item.expectation() {
                _ if !passes => " It fails until the grammar prefers the reading that you chose.",
                Expect::NoParse => " It is expected to have no parse.",
                _ => "",
            };
            Ok((format!("Added to {}.{remark}", path.display()), path))
        };
        self.ask(job, |app, added| match added {
            Ok((message, path)) => {
                app.tell(message);
                app.stop_errand();
                (app.files.corpus, app.model.tests) = (path, None);
            }
            Err(error) => app.complain(error),
        });
    }

    fn item(&self, index: usize) -> Option<Item> {
        let report = self.model.reports.get(index)?;
        let mut item = Item::sentence(&report.input);
        match &report.failure {
            Some(Failure::NoParse(_)) => item.expect = Some(Expect::NoParse),
            Some(Failure::Refused(reason)) => item.reason = Some(reason.clone()),
            Some(_) => return None,
            None => {
                let reading = self.model.latest_reading(index)?;
                item.tree = reading.tree.as_ref().map(ToString::to_string);
                (item.meaning, item.answer) =
                    (Some(reading.meaning.clone()), reading.answer.clone());
                let antecedent = |own: &hornbook_grammar::Anaphor| {
                    Some((own.word.clone(), own.chosen()?.referent.clone()))
                };
                item.antecedents = reading.anaphors.iter().filter_map(antecedent).collect();
            }
        }
        Some(item)
    }
}
