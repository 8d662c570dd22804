//! `hornbook test`

mod progress;
mod results;
mod watch;

use std::io;
use std::path::{Path, PathBuf};

use clap::{Arg, Args, value_parser};
use hornbook_corpora::{Accept, Baseline, Corpus, Event, Findings, Run, Shard, find, merge};
use hornbook_engine::Diagnostic;
use hornbook_grammar::Grammar;

use crate::arguments::{Format, GrammarChoice};
use crate::exit::{Ended, Exit};
use crate::{input, load};
use progress::Progress;
use results::Results;

#[derive(Args)]
#[command(mut_args(optional_for_merging))]
pub struct Arguments {
    #[command(flatten)]
    grammar: GrammarChoice,
    /// Text, RON, CSV, TSV, BLiMP or bAbI files, [incr tsdb()] profiles, or - for standard input.
    /// Without any, the files named corpus*.txt and corpus*.ron beside the grammar
    #[arg(value_name = "CORPUS")]
    corpora: Vec<PathBuf>,
    /// Fail the items whose readings differ from those stored in this file
    #[arg(long, value_name = "FILE")]
    baseline: Option<PathBuf>,
    /// Write the changes to the baseline: all of them, or those of some groups
    #[arg(long, value_name = "GROUP", num_args = 0.., require_equals = true, value_delimiter = ',')]
    #[arg(requires = "baseline", conflicts_with_all = ["shard", "watch"])]
    update: Option<Vec<String>>,
    /// List the rules and words that no item uses
    #[arg(long)]
    coverage: bool,
    /// Run this many items at once [default: one for each core]
    #[arg(long, short, value_name = "N", value_parser = value_parser!(u16).range(1..=1024))]
    jobs: Option<u16>,
    /// Run every Nth item, from the Ith on
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
    /// Run nothing, and report on the JSON results of all the shards of a run
    #[arg(long, value_name = "FILE", num_args = 1..)]
    #[arg(conflicts_with_all = ["name", "baseline", "coverage", "lcov", "shard", "watch"])]
    merge: Vec<PathBuf>,
    /// Run again whenever the grammar or a corpus is saved
    #[arg(long)]
    watch: bool,
    /// How to print the results
    #[arg(
        long,
        value_name = "NAME",
        value_enum,
        default_value_t,
        help_heading = "Results"
    )]
    format: Format,
    /// Give times in the results, as on a terminal
    #[arg(long, help_heading = "Results")]
    times: bool,
    /// Write JUnit XML
    #[arg(long, value_name = "FILE", help_heading = "Results")]
    junit: Option<PathBuf>,
    /// Write a table with a row for each item
    #[arg(long, value_name = "FILE", help_heading = "Results")]
    csv: Option<PathBuf>,
    /// Write the use of each rule in LCOV's format
    #[arg(long, value_name = "FILE", help_heading = "Results")]
    lcov: Option<PathBuf>,
}

/// `--merge` needs no grammar, so the name that other commands require gets a stand-in.
fn optional_for_merging(argument: Arg) -> Arg {
    if argument.get_id() != "name" {
        return argument;
    }
    let name = argument.required(false).required_unless_present("merge");
    name.default_value("-").hide_default_value(true)
}

pub fn run(arguments: &Arguments) -> Ended {
    arguments.check_outputs().map_err(Exit::because)?;
    if !arguments.merge.is_empty() {
        let mut results = Results::new(arguments, None).map_err(Exit::because)?;
        let mut findings = Findings::default();
        let merged = merge(&arguments.merge, |record| results.add(record));
        findings.malformed = merged.map_err(Exit::because)?;
        results.finish(&findings)
    } else if arguments.watch {
        watch::run(arguments)
    } else {
        test(arguments, &load::grammar(&arguments.grammar)?)
    }
}

fn test(arguments: &Arguments, grammar: &Grammar) -> Ended {
    let corpora = arguments.open_corpora().map_err(Exit::because)?;
    let mut run = Run::new(grammar, arguments.grammar.limits());
    if let Some(path) = &arguments.baseline {
        let accept = match &arguments.update {
            None => Accept::Nothing,
            Some(groups) if groups.is_empty() => Accept::Everything,
            Some(groups) => Accept::Groups(groups.clone()),
        };
        run = run.baseline(Baseline::open(path, accept).map_err(Exit::because)?);
    }
    if let Some(jobs) = arguments.jobs {
        run = run.jobs(jobs.into());
    }
    if let Some(shard) = arguments.shard {
        run = run.shard(shard);
    }
    if arguments.coverage || arguments.lcov.is_some() {
        run = run.coverage();
    }
    let mut results = Results::new(arguments, Some(grammar)).map_err(Exit::because)?;
    let mut progress = Progress::new(arguments);
    let findings = run.over(corpora, |event| match event {
        Event::Tested(outcome) => {
            progress.advance(&outcome.record);
            let is_silent = results.is_silent_on(&outcome.record);
            progress.aside(is_silent, || results.tested(*outcome));
        }
        Event::Problem(problem) => progress.aside(false, || results.problem(&problem)),
        _ => {}
    });
    drop(progress);
    results.finish(&findings.map_err(Exit::because)?)
}

impl Arguments {
    fn open_corpora(&self) -> Result<Vec<Corpus>, Diagnostic> {
        let grammar = &self.grammar.name;
        let bundled = grammar
            .to_str()
            .and_then(find)
            .filter(|_| !grammar.is_file());
        let corpora = match bundled.filter(|_| self.corpora.is_empty()) {
            Some(bundled) => bundled.corpora()?,
            None => (self.corpus_paths().iter().map(|path| self.open(path)))
                .collect::<Result<_, _>>()?,
        };
        match corpora.is_empty() {
            true => Err(
                Diagnostic::error(format!("{} has no corpus", grammar.display()))
                    .hint("name one, or put a corpus.txt or corpus.ron beside the grammar"),
            ),
            false => Ok(corpora),
        }
    }

    fn corpus_paths(&self) -> Vec<PathBuf> {
        let grammar = &self.grammar.name;
        let mut paths = self.corpora.clone();
        if let Some(folder) = grammar
            .parent()
            .filter(|_| paths.is_empty() && grammar.is_file())
        {
            paths = Corpus::files_in(folder);
            // A baseline may well be called corpus-baseline.ron.
            paths.retain(|path| !self.baseline.iter().any(|own| is_same_file(own, path)));
        }
        paths
    }

    fn open(&self, path: &Path) -> Result<Corpus, Diagnostic> {
        if path == "-" {
            return Corpus::from_reader("standard input", io::stdin());
        }
        let is_group = |name: &str| name.len() == 6 && name.bytes().all(|b| b.is_ascii_hexdigit());
        Corpus::open(path).map_err(|error| match path.to_str().filter(|name| is_group(name)) {
            Some(id) if self.update.is_some() => {
                error.hint(format!("for a group, write --update={id}"))
            }
            _ => input::suggest(error, path, &[]),
        })
    }

    fn reports(&self) -> impl Iterator<Item = &PathBuf> {
        [&self.junit, &self.csv, &self.lcov].into_iter().flatten()
    }

    /// A report must not take the place of what the run reads.
    fn check_outputs(&self) -> Result<(), Diagnostic> {
        let mut inputs = self.corpus_paths();
        inputs.extend(
            self.baseline
                .iter()
                .chain(&self.merge)
                .chain([&self.grammar.name])
                .cloned(),
        );
        match self
            .reports()
            .find(|path| inputs.iter().any(|own| is_same_file(own, path)))
        {
            Some(path) => Err(Diagnostic::error(format!(
                "{} is read by this run, so a report cannot be written to it",
                path.display()
            ))),
            None => Ok(()),
        }
    }
}

fn is_same_file(one: &Path, other: &Path) -> bool {
    let real = |path: &Path| {
        path.canonicalize()
            .or_else(|_| std::path::absolute(path))
            .ok()
    };
    real(one) == real(other)
}
