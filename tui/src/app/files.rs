//! Files: saving the text, exporting a tree, and loading the grammar again when it is saved.

use std::collections::BTreeMap;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant, SystemTime};

use hornbook_engine::{Diagnostic, Severity};
use hornbook_grammar::stepping::{Breakpoint, Stepper, Text};
use hornbook_grammar::{Grammar, GrammarLoader, LoadedGrammar, Stop, TreeFormat};
use hornbook_lexicon::replace_file;

use super::{App, Question};
use crate::model::Grain;
use crate::panes::{PaneId, Target};
use crate::prompt::Purpose;
use crate::workbench::Corpora;
use crate::{Workbench, editor, theme};

/// How often the grammar's files are looked at.
const WATCH_INTERVAL: Duration = Duration::from_millis(200);

/// What tells one version of a file from another. A missing file has none.
type Stamp = Option<(SystemTime, u64)>;

pub(super) struct Files {
    /// The text's file, as it was last read or written.
    text: Option<(PathBuf, Stamp)>,
    pub saved_text: Text,
    /// How many edits the stepper has yet to make.
    pub pending_edits: usize,
    loader: Option<GrammarLoader>,
    watched: BTreeMap<PathBuf, Stamp>,
    last_look: Instant,
    pub corpora: Corpora,
    /// Where new corpus items go.
    pub corpus: PathBuf,
}

impl Files {
    pub fn new(bench: Workbench) -> Self {
        let (main, loader) = bench.source.unzip();
        let mut files = Self {
            text: bench.text_file.map(|path| (path.clone(), stamp(&path))),
            saved_text: Text::default(),
            pending_edits: 0,
            loader,
            watched: BTreeMap::new(),
            last_look: Instant::now(),
            corpora: bench.corpora,
            corpus: main
                .clone()
                .unwrap_or_default()
                .with_file_name("corpus.ron"),
        };
        if let Some(main) = main {
            files.watch(bench.grammar.files().iter().cloned().chain([main]));
        }
        files
    }

    fn watch(&mut self, paths: impl IntoIterator<Item = PathBuf>) {
        for path in paths {
            self.watched
                .entry(path)
                .or_insert_with_key(|path| stamp(path));
        }
    }
}

fn stamp(path: &Path) -> Stamp {
    let facts = path.metadata().ok()?;
    Some((facts.modified().ok()?, facts.len()))
}

/// The file that a typed name means.
pub(super) fn path(typed: &str) -> PathBuf {
    let within_home = |rest| Some(std::env::home_dir()?.join(rest));
    let typed = typed.trim();
    typed
        .strip_prefix("~/")
        .and_then(within_home)
        .unwrap_or_else(|| typed.into())
}

impl App {
    pub(super) fn save(&mut self, then_quits: bool) {
        let purpose = Purpose::Save { then_quits };
        match self.files.text.clone() {
            Some((path, _)) => self.write_with_care(purpose, path),
            None => self.ask_for(purpose, ""),
        }
    }

    /// Asks before it replaces a file, unless that is the text's and nobody else has changed it.
    pub(super) fn write_with_care(&mut self, purpose: Purpose, path: PathBuf) {
        let own = (self.files.text.as_ref())
            .filter(|(own, _)| *own == path && purpose != Purpose::Export);
        let trouble = match own {
            _ if purpose == Purpose::Export && TreeFormat::of_path(&path).is_none() => {
                self.ask_for(purpose, &path.to_string_lossy());
                return self.complain(
                    "End the name in .svg, .tex (forest), .dot (Graphviz) or .txt (brackets).",
                );
            }
            _ if !path.is_file() => return self.write(purpose, &path),
            Some(&(_, known)) if known == stamp(&path) => return self.write(purpose, &path),
            Some(_) => "has been changed by another program",
            None => "exists",
        };
        self.notice = Some((
            theme::STRONG,
            format!("{} {trouble}. Replace it?", path.display()),
        ));
        self.question = Some(Question::Replace(purpose, path));
    }

    pub(super) fn write(&mut self, purpose: Purpose, path: &Path) {
        if purpose == Purpose::Export {
            let featured = self
                .model
                .tree()
                .filter(|_| self.model.shows_features)
                .map(|tree| tree.with_features());
            let tree = featured.as_ref().or(self.model.tree());
            let text = TreeFormat::of_path(path).map(|format| format.write(tree));
            self.store(purpose, path, &text.unwrap_or_default());
        } else if self.files.pending_edits > 0 {
            // What was typed before belongs in the file.
            let path = path.to_owned();
            self.ask(|_| (), move |app, ()| app.write(purpose, &path));
        } else if self.store(purpose, path, &self.own_text().to_string()) {
            self.files.saved_text = self.own_text().clone();
            self.files.text = Some((path.to_owned(), stamp(path)));
            self.model.is_modified = false;
            self.has_quit = purpose == Purpose::Save { then_quits: true };
        }
    }

    /// Says whether it could. If not, another name is asked for.
    fn store(&mut self, purpose: Purpose, path: &Path, text: &str) -> bool {
        let outcome = replace_file(path, |file| file.write_all(text.as_bytes()));
        match &outcome {
            Ok(()) => self.tell(format!("Saved {}.", path.display())),
            Err(error) => {
                self.complain(format!(
                    "Cannot write {}: {}.",
                    path.display(),
                    error.kind()
                ));
                self.ask_for(purpose, &path.to_string_lossy());
            }
        }
        outcome.is_ok()
    }

    pub fn can_edit_rules(&self) -> bool {
        self.files.loader.is_some()
    }

    /// Opens the editor on the selected rule, or else on the first error or the rule in view.
    pub(super) fn edit_rule(&mut self) {
        let model = &self.model;
        let selected = match self.target() {
            Some(Target::Rule(place)) => Some(place),
            _ => None,
        };
        let broken = model
            .problems
            .iter()
            .find_map(|problem| problem.place.clone());
        let blamed = || PaneId::Why.first_rule(model);
        let stopped = || match &model.report()?.failure {
            Some(hornbook_grammar::Failure::Stopped(stop)) => stop.diagnostic.place.clone(),
            _ => None,
        };
        let first = || Some(model.grammar.rules().first()?.place().clone());
        let place = match self.focus() {
            PaneId::Problems => selected.or(broken),
            _ => broken.or(selected),
        };
        let place = place.or_else(|| model.rule().cloned());
        match place.or_else(blamed).or_else(stopped).or_else(first) {
            _ if !self.can_edit_rules() => self.complain(editor::built_in(&self.model.name)),
            Some(place) => match editor::file_of(&place) {
                Ok(_) => self.to_edit = Some(place),
                Err(error) => self.complain(error),
            },
            None => self.complain("There is no rule to open."),
        }
    }

    pub(super) fn watch_files(&mut self) {
        if self.files.last_look.elapsed() < WATCH_INTERVAL {
            return;
        }
        self.files.last_look = Instant::now();
        if (self.files.watched.iter()).any(|(path, &known)| stamp(path) != known) {
            self.reload();
        }
    }

    /// Loads the grammar's files again, if it has any, and reads the text anew.
    pub(super) fn reload(&mut self) {
        (self.files.watched.iter_mut()).for_each(|(path, known)| *known = stamp(path));
        let loader = (self.files.loader.clone()).map(|own| own.limits(self.worker.limits.clone()));
        // The old grammar may be looping, which is likely to be what the user has just mended.
        self.wants_stop = self.is_stepper_busy();
        let job = |stepper: &mut Stepper| {
            let grammar =
                loader.map_or_else(|| Ok(stepper.grammar().clone()), |own| outcome(own.load()));
            grammar.inspect(|grammar| stepper.set_grammar(grammar))
        };
        self.ask(job, |app, loaded| match loaded {
            Ok(grammar) => app.adopt(grammar),
            Err(problems) => {
                let places = problems.iter().filter_map(|problem| problem.place.as_ref());
                app.files
                    .watch(places.map(|place| place.source().name().into()));
                app.model.problems = problems;
                app.panes.rewind(PaneId::Problems, &mut app.model);
            }
        });
    }

    fn adopt(&mut self, grammar: Grammar) {
        self.files.watch(grammar.files().iter().cloned());
        self.stop_errand();
        self.leave_place();
        let model = &mut self.model;
        let again = |old: &Breakpoint| Breakpoint::new(&grammar, &old.to_string()).ok();
        model.breakpoints = model.breakpoints.iter().filter_map(again).collect();
        (model.grammar, model.lexemes, model.tests) = (grammar, None, None);
        (model.generation, model.seed) = (None, None);
        model.problems.clear();
        if self.question.is_none() {
            self.tell(format!("Loaded {} again.", self.model.name));
        }
        if self.model.grain != Grain::Sentence {
            self.travel(self.model.grain, |_| true, "");
        }
    }
}

fn outcome(loaded: LoadedGrammar) -> Result<Grammar, Vec<Diagnostic>> {
    let limit = loaded
        .limit
        .as_ref()
        .map(|limit| Stop::from(limit).diagnostic);
    loaded.into_result().map_err(|mut problems| {
        problems.extend(limit);
        problems.sort_by_key(|problem| problem.severity != Severity::Error);
        problems
    })
}
