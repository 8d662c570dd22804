//! Results as text for people.

mod testing;
pub mod why;

use std::fmt::Write;

use anstyle::{AnsiColor, Style};
use hornbook_grammar::{
    Anaphor, CandidateStatus, Explanation, Fact, Failure, Grammar, Ink, Parse, Reading, Report,
    printable,
};

use crate::console;

const PLAIN: Style = Style::new();
const FAINT: Style = PLAIN.dimmed();
const STRONG: Style = PLAIN.bold();
const CATEGORY: Style = AnsiColor::Cyan.on_default();
const GOOD: Style = AnsiColor::Green.on_default();
const BAD: Style = AnsiColor::Red.on_default();
const REVISED: Style = AnsiColor::Magenta.on_default();

const INDENT: &str = "  ";

/// Prints results to standard output, each as one block.
pub struct Printer {
    has_colour: bool,
    width: usize,
    features: bool,
    block: String,
}

impl Printer {
    pub fn new(grammar: &Grammar, features: bool) -> Self {
        Self {
            has_colour: console::has_colour(&std::io::stdout()),
            width: console::width().saturating_sub(INDENT.len()),
            features: features || grammar.shows_features(),
            block: String::new(),
        }
    }

    pub fn parse(&mut self, parse: &Parse, why: Option<&Explanation>) {
        self.line([(STRONG, parse.input.trim())]);
        let shown = parse.readings.len();
        for (number, reading) in (1..).zip(&parse.readings) {
            if shown > 1 {
                self.detail([(FAINT, format!("reading {number}").as_str())]);
            }
            self.reading(reading);
            self.outcome(reading);
            if shown > 1 {
                self.block.push('\n');
            }
        }
        match (&parse.count, &parse.failure) {
            (_, Some(failure)) => self.failure(failure, why),
            (Some(count), _) if count.to_u64() == Some(1) => self.detail([(GOOD, "1 reading")]),
            (Some(count), _) if count.is_infinite() => {
                self.detail([(GOOD, "infinitely many readings")]);
            }
            (Some(count), _) => self.detail([(GOOD, format!("{count} readings").as_str())]),
            (None, _) => self.detail([
                (GOOD, format!("{shown} shown").as_str()),
                (PLAIN, "; --max N shows more, and --count counts them all"),
            ]),
        }
        self.end_block();
    }

    pub fn report(&mut self, report: &Report, why: Option<&Explanation>, with_world: bool) {
        let number = format!("{}. ", report.number);
        self.line([(FAINT, number.as_str()), (STRONG, &report.input)]);
        if let Some(reading) = &report.reading {
            self.reading(reading);
            self.outcome(reading);
        }
        for (sign, style, facts) in [
            ("+ ", GOOD, &report.changes.added),
            ("- ", BAD, &report.changes.removed),
        ] {
            facts.iter().for_each(|fact| self.fact(sign, style, fact));
        }
        if let Some(failure) = &report.failure {
            self.failure(failure, why);
        }
        if let Some(later) = report.revised_by {
            self.detail([(REVISED, format!("revised by sentence {later}").as_str())]);
        }
        for revision in &report.revisions {
            for difference in &revision.differences {
                let text = format!("revises sentence {}: {difference}", revision.number);
                self.detail([(REVISED, text.as_str())]);
            }
        }
        if with_world {
            let empty = if report.world.is_empty() {
                " empty"
            } else {
                ""
            };
            self.detail([(FAINT, "world:"), (PLAIN, empty)]);
            (report.world.facts()).for_each(|fact| self.fact(INDENT, PLAIN, fact));
        }
        self.end_block();
    }

    fn reading(&mut self, reading: &Reading) {
        if let Some(tree) = &reading.tree {
            let featured = self.features.then(|| tree.with_features());
            for row in featured.as_ref().unwrap_or(tree).draw(self.width) {
                self.detail(row.iter().map(|(ink, text)| match ink {
                    Ink::Category => (CATEGORY, text.as_str()),
                    Ink::Word => (STRONG, text.as_str()),
                    _ => (FAINT, text.as_str()),
                }));
            }
        }
        self.detail([(FAINT, "meaning: "), (PLAIN, &reading.meaning)]);
        if let Some(probability) = reading.probability {
            self.detail([(FAINT, "probability: "), (PLAIN, &probability.to_string())]);
        }
    }

    fn outcome(&mut self, reading: &Reading) {
        reading.anaphors.iter().for_each(|a| self.anaphor(a));
        if let Some(answer) = &reading.answer {
            self.detail([(GOOD, "answer: "), (GOOD.bold(), answer)]);
        }
    }

    fn anaphor(&mut self, anaphor: &Anaphor) {
        let place = format!(" (word {}):", anaphor.position);
        let verdict = if anaphor.is_unresolved() {
            " unresolved"
        } else {
            ""
        };
        self.detail([
            (STRONG, anaphor.word.as_str()),
            (FAINT, &place),
            (BAD, verdict),
        ]);
        for candidate in &anaphor.candidates {
            let style = match candidate.status {
                CandidateStatus::Chosen => GOOD,
                CandidateStatus::Rejected => BAD,
                _ => PLAIN,
            };
            self.detail([
                (style, format!("{INDENT}{:9}", candidate.status).as_str()),
                (PLAIN, &candidate.mention),
                (FAINT, &format!(" ({})", candidate.reason)),
            ]);
        }
    }

    fn fact(&mut self, sign: &str, style: Style, fact: &Fact) {
        let kind = if fact.linear { "" } else { " (reusable)" };
        self.detail([(style, sign), (style, &fact.text), (FAINT, kind)]);
    }

    fn failure(&mut self, failure: &Failure, why: Option<&Explanation>) {
        match failure {
            Failure::NoParse(_) => {
                self.detail([(BAD.bold(), "no parse")]);
                for line in why.into_iter().flat_map(Explanation::summary) {
                    self.detail([(PLAIN, line.as_str())]);
                }
            }
            Failure::Refused(reason) => self.detail([(BAD.bold(), "refused: "), (BAD, reason)]),
            Failure::Stopped(stop) => {
                self.detail([(BAD.bold(), "stopped: "), (BAD, &stop.diagnostic.message)]);
            }
            _ => self.detail([(BAD.bold(), "not accepted")]),
        }
    }

    fn detail<'a>(&mut self, parts: impl IntoIterator<Item = (Style, &'a str)>) {
        self.block.push_str(INDENT);
        self.line(parts);
    }

    /// All text passes here, and is made safe to show.
    fn line<'a>(&mut self, parts: impl IntoIterator<Item = (Style, &'a str)>) {
        for (style, text) in parts {
            let style = if self.has_colour { style } else { PLAIN };
            write!(self.block, "{style}{}{style:#}", printable(text)).ok();
        }
        self.block.push('\n');
    }

    fn end_block(&mut self) {
        console::print_line(&std::mem::take(&mut self.block));
    }
}
