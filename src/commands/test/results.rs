//! Where the records of a run go: the screen or JSON, the summary, and the reports' files.

use std::time::Instant;

use hornbook_corpora::{
    CsvReport, Findings, JunitReport, Outcome, Record, Summary, Totals, Verdict,
};
use hornbook_engine::{Diagnostic, Severity};
use hornbook_grammar::{Failure, Grammar};
use serde_json::json;

use super::Arguments;
use crate::arguments::Format;
use crate::exit::{Ended, Exit};
use crate::show::Printer;
use crate::{console, diagnostics, json};

/// How many warnings about the corpora are shown.
const MOST_WARNINGS: usize = 20;

pub struct Results<'a> {
    arguments: &'a Arguments,
    printer: Printer,
    summary: Summary,
    junit: Option<JunitReport>,
    csv: Option<CsvReport>,
    /// The last error or limit that was shown with its source.
    last_stop: String,
    warnings: usize,
    exit: Exit,
    began: Instant,
}

impl<'a> Results<'a> {
    pub fn new(arguments: &'a Arguments, grammar: Option<&Grammar>) -> Result<Self, Diagnostic> {
        Ok(Self {
            arguments,
            printer: grammar.map_or_else(Printer::without_grammar, |own| Printer::new(own, false)),
            summary: Summary::default(),
            junit: arguments.junit.as_ref().map(|_| JunitReport::default()),
            csv: arguments.csv.as_deref().map(CsvReport::new).transpose()?,
            last_stop: String::new(),
            warnings: 0,
            exit: Exit::Success,
            began: Instant::now(),
        })
    }

    /// Whether a record leaves nothing on the terminal.
    pub fn is_silent_on(&self, record: &Record) -> bool {
        let is_listed = self.arguments.format == Format::Json && *console::IS_WATCHED;
        record.status != Verdict::Failed && !is_listed
    }

    pub fn tested(&mut self, mut outcome: Outcome) {
        if outcome.record.status == Verdict::Failed {
            let parsed = outcome.parse.iter().map(|parse| &parse.output);
            let outputs = parsed.chain(outcome.reports.iter().map(|report| &report.output));
            outputs.for_each(|output| console::print_grammar_output(output));
            if let Some(Failure::Stopped(stop)) = outcome.failure() {
                let last = std::mem::replace(&mut self.last_stop, stop.diagnostic.to_string());
                if last != self.last_stop {
                    diagnostics::report_stop(stop);
                }
            }
            if let Some(failure) = outcome.failure().filter(|_| outcome.record.why.is_empty()) {
                outcome.record.why = self.printer.why(failure);
            }
        }
        self.add(outcome.record);
    }

    pub fn add(&mut self, mut record: Record) {
        self.summary.add(&record);
        if let Some(junit) = &mut self.junit {
            junit.add(&record);
        }
        if let Some(Err(error)) = self.csv.as_mut().map(|csv| csv.add(&record)) {
            (self.csv, self.exit) = (None, self.exit.max(Exit::because(error)));
        }
        if record.status == Verdict::Failed {
            self.exit = self.exit.max(match record.outcome.as_deref() {
                Some("limit") => Exit::Limit,
                Some("error") => Exit::Error,
                _ => Exit::Failure,
            });
        }
        // The changes of a run are shown by the group, at its end.
        let is_grouped = record.change.is_some() && self.arguments.merge.is_empty();
        if self.arguments.format == Format::Json {
            record.seconds = record.seconds.filter(|_| self.arguments.times);
            json::print(&serde_json::to_string(&record).expect("a record is plain data"));
        } else if record.status == Verdict::Failed && !is_grouped {
            self.printer.failed_item(&record);
        }
    }

    pub fn problem(&mut self, problem: &Diagnostic) {
        if problem.severity == Severity::Warning {
            self.warnings += 1;
        } else if let Some(junit) = &mut self.junit {
            junit.add_error(&problem.message);
        }
        if problem.severity == Severity::Error || self.warnings <= MOST_WARNINGS {
            diagnostics::report(problem);
        }
    }

    pub fn finish(mut self, findings: &Findings) -> Ended {
        let arguments = self.arguments;
        if let Some(more @ 1..) = self.warnings.checked_sub(MOST_WARNINGS) {
            diagnostics::report(&Diagnostic::warning(format!(
                "{more} more warnings are not shown"
            )));
        }
        if findings.malformed > 0 && !arguments.merge.is_empty() {
            self.problem(&Diagnostic::error("the shards met errors in the corpora"));
        }
        // The files come first, since a closed pipe ends the program.
        let saved = [
            (self.junit.take().zip(arguments.junit.as_ref())).map(|(own, path)| own.save(path)),
            self.csv.take().map(CsvReport::save),
            (findings.coverage.as_ref().zip(arguments.lcov.as_ref()))
                .map(|(own, path)| own.save_lcov(path)),
        ];
        for error in saved.into_iter().flatten().filter_map(Result::err) {
            self.exit = self.exit.max(Exit::because(error));
        }
        let mut totals = self.summary.all.totals();
        totals.malformed = Some(findings.malformed).filter(|&count| count > 0);
        totals.shard = arguments.shard.map(|shard| shard.to_string());
        match arguments.format {
            Format::Text => self.print_text(findings, &totals),
            Format::Json => self.print_json(findings, &totals),
        }
        Ok(self
            .exit
            .max(totals.malformed.map_or(Exit::Success, |_| Exit::Error)))
    }

    fn print_text(&mut self, findings: &Findings, totals: &Totals) {
        let arguments = self.arguments;
        (findings.changes.iter()).for_each(|group| self.printer.group(group));
        if let Some(coverage) = findings.coverage.as_ref().filter(|_| arguments.coverage) {
            self.printer.coverage(coverage);
        }
        // Times differ from run to run, so they stay out of what is compared or kept.
        let has_times = arguments.times || *console::IS_WATCHED;
        self.printer.summary(&self.summary, has_times);
        let updated = arguments
            .baseline
            .as_deref()
            .filter(|_| findings.is_updated);
        self.printer.totals(totals, self.summary.all.unmet, updated);
        if !has_times && arguments.merge.is_empty() {
            let seconds = self.began.elapsed().as_secs_f64();
            console::print_error(&format!("time: {seconds:.2} s\n"));
        }
    }

    fn print_json(&self, findings: &Findings, totals: &Totals) {
        let mut object = json!(totals);
        if let Some(coverage) = findings
            .coverage
            .as_ref()
            .filter(|_| self.arguments.coverage)
        {
            let (rules, words) = (coverage.rules(), coverage.words());
            let unused_rules = rules.iter().filter(|(_, uses)| *uses == 0).map(
                |(rule, _)| json!({"file": rule.file(), "line": rule.line(), "text": rule.text()}),
            );
            let unused_words = words.iter().filter(|(_, is_used)| !**is_used);
            object["coverage"] = json!({
                "rules": rules.len(),
                "unused_rules": Vec::from_iter(unused_rules),
                "words": words.len(),
                "unused_words": Vec::from_iter(unused_words.map(|(word, _)| word)),
            });
        }
        json::print(&object);
    }
}
