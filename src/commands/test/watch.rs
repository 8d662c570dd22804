//! `hornbook test --watch`

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::mpsc;
use std::time::Duration;

use hornbook_engine::Diagnostic;
use notify::{Event, RecursiveMode, Watcher};

use super::{Arguments, is_same_file, test};
use crate::exit::{Ended, Exit};
use crate::{console, load};

/// An editor saves in several steps. The run starts once they have stopped for this long.
const QUIET: Duration = Duration::from_millis(100);

/// The endings of the files that a grammar may load.
const SOURCES: [&str; 7] = ["pl", "ron", "cfg", "pcfg", "fcfg", "horne", "hcp"];

/// Runs until it is interrupted, also through edits that keep the grammar from loading.
pub fn run(arguments: &Arguments) -> Ended {
    let refuse = |reason: &str| Exit::because(Diagnostic::error(format!("cannot watch: {reason}")));
    if arguments.corpora.iter().any(|path| path == "-") {
        return Err(refuse("standard input can be read only once"));
    }
    let (sender, events) = mpsc::channel::<notify::Result<Event>>();
    let mut watcher =
        notify::recommended_watcher(sender).map_err(|own| refuse(&own.to_string()))?;
    let (main, mut watched) = (&arguments.grammar.name, BTreeSet::new());
    // Folders are watched and not files, since editors save by replacing a file.
    let mut watch = |path: &Path, mode| {
        let Ok(path) = path.canonicalize() else {
            return false;
        };
        let folder = if path.is_dir() {
            &path
        } else {
            path.parent().unwrap_or(&path)
        };
        watched.contains(folder)
            || (watcher.watch(folder, mode))
                .or_else(|_| watcher.watch(folder, RecursiveMode::NonRecursive))
                .is_ok_and(|()| watched.insert(folder.to_owned()))
    };
    loop {
        let mut inputs = arguments.corpus_paths();
        inputs.extend(arguments.baseline.clone());
        let mut is_watching = main.is_file() && watch(main, RecursiveMode::Recursive);
        for path in &inputs {
            is_watching |= watch(path, RecursiveMode::NonRecursive);
        }
        let grammar = load::grammar(&arguments.grammar);
        if !is_watching {
            return Err(grammar
                .err()
                .unwrap_or_else(|| refuse("the run reads no file")));
        }
        if let Ok(grammar) = grammar {
            let rules = if main.is_file() {
                grammar.rules()
            } else {
                Vec::new()
            };
            for file in BTreeSet::from_iter(rules.iter().map(|rule| rule.file())) {
                watch(Path::new(file), RecursiveMode::NonRecursive);
            }
            test(arguments, &grammar).ok();
        }
        console::print_error("Waiting for changes. Ctrl-C ends.\n");
        let matters = |event: &Event| {
            !event.kind.is_access()
                && event
                    .paths
                    .iter()
                    .any(|own| is_input(own, &inputs, arguments))
        };
        if !events.iter().flatten().any(|event| matters(&event)) {
            return Err(refuse("the system stopped reporting changes"));
        }
        for _ in (0..50).map_while(|_| events.recv_timeout(QUIET).ok()) {}
        console::print_error("\n");
    }
}

fn is_input(path: &Path, inputs: &[PathBuf], arguments: &Arguments) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    let is_source = path
        .extension()
        .is_some_and(|own| SOURCES.iter().any(|&known| own == known));
    let is_named = |input: &PathBuf| {
        is_same_file(input, path) || path.parent().is_some_and(|own| is_same_file(input, own))
    };
    let is_beside = arguments.corpora.is_empty() && name.starts_with("corpus");
    (is_source || is_beside || inputs.iter().any(is_named))
        && !name.starts_with('.')
        && !arguments.reports().any(|report| is_same_file(report, path))
}
