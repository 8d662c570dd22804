//! Parsing with pure rules, apart from the machine: the chart, and the top-down strategies.

mod analysis;
mod automaton;
pub(crate) mod dcg;
mod descent;
mod edges;
mod fill;
mod forest;
mod index;
mod matching;
mod meter;
mod prefix;
mod productions;
mod ranking;
mod replay;
mod steps;

use std::sync::Arc;

use hornbook_engine::Diagnostic;

use crate::features::{MOST_DEPTH, MOST_SIZE};
use crate::parser::STEPS_TO_CONFIRM;
use crate::tokens::Tokens;
use crate::{Count, Reading, Stop, Strategy, Wanted};
use automaton::Automaton;
use descent::Descent;
pub(crate) use edges::{Edge, Found};
pub(crate) use fill::Filter;
use fill::{Filler, Workspace};
use forest::{Forest, NONE};
pub(crate) use matching::{Category, Matcher, WORD};
pub(crate) use meter::{Halt, Meter};
pub(crate) use prefix::Prefix;
pub(crate) use productions::{Builder, Notation, Part, Production, Productions, Symbol};
use ranking::Ranking;
pub(crate) use steps::EdgeSteps;

/// The tables are kept from one sentence to the next until they take this part of the memory limit.
const SHARE_KEPT: u64 = 8;

/// A parser for some productions.
pub(crate) struct Chart {
    productions: Arc<Productions>,
    automaton: Automaton,
    space: Workspace,
    forest: Forest,
    /// For each category, its rules. Only a top-down search needs them.
    alternatives: Vec<Vec<u32>>,
}

/// A sentence, and what is asked about it.
pub(crate) struct Request<'a> {
    pub tokens: &'a Tokens,
    /// The tokens' symbols.
    pub words: &'a [Symbol],
    /// Whether the last token is a stop that a reading need not have.
    pub may_ignore_stop: bool,
    pub wanted: Wanted,
    /// The grammar, if it is a DCG.
    pub dcg: Option<&'a crate::Grammar>,
}

/// What has been found so far.
#[derive(Default)]
pub(crate) struct Findings {
    pub readings: Vec<Reading>,
    pub count: Option<Count>,
}

impl Chart {
    pub fn new(productions: &Arc<Productions>) -> Self {
        Self {
            productions: Arc::clone(productions),
            automaton: Automaton::new(productions),
            space: Workspace::default(),
            forest: Forest::default(),
            alternatives: Vec::new(),
        }
    }

    /// Parses a sentence. Whatever was found before a halt stays in `findings`.
    pub fn parse(
        &mut self,
        request: &Request,
        strategy: Strategy,
        meter: &mut Meter,
        findings: &mut Findings,
    ) -> Result<(), Halt> {
        let kept = self.automaton.bytes() + self.space.bytes();
        if kept as u64 > meter.most_bytes() / SHARE_KEPT {
            *self = Self::new(&self.productions);
        }
        let is_chart = matches!(strategy, Strategy::Auto | Strategy::Chart);
        if is_chart {
            self.fill(request.words, Filter::Both, meter)?;
        }
        // A grammar may mention a stop for some purpose, and still not read one here.
        let all = request.words.len();
        for length in (all - usize::from(request.may_ignore_stop)..=all).rev() {
            match is_chart {
                true => self.read_forest(request, length, meter, findings)?,
                false => self.descend(request, length, strategy, meter, findings)?,
            }
            if !findings.count.as_ref().is_some_and(Count::is_zero) {
                break;
            }
        }
        Ok(())
    }

    /// What to tell the user about a halt.
    pub fn stop(&self, halt: Halt, meter: &Meter, strategy: Strategy) -> Stop {
        let Halt::Limit(kind) = halt else {
            let message = format!(
                "a value is nested more than {MOST_DEPTH} deep, or has more than {MOST_SIZE} parts"
            );
            let hint = "does a lambda term apply to itself, so that its reduction never ends?";
            return Stop {
                diagnostic: Diagnostic::error(message).hint(hint),
                limit: None,
            };
        };
        let is_chart = matches!(strategy, Strategy::Auto | Strategy::Chart);
        let rule = (meter.rule.filter(|_| !is_chart)).map(|rule| self.productions.rule(rule));
        let label = |rule: &productions::Production| self.productions.name(rule.head.symbol);
        Stop::at_limit(kind, rule.map(|rule| (label(rule).to_owned(), &rule.place)))
    }

    fn fill(&mut self, words: &[Symbol], filter: Filter, meter: &mut Meter) -> Result<(), Halt> {
        let (space, forest) = (&mut self.space, &mut self.forest);
        let index = &self.productions.index;
        Filler::new(&mut self.automaton, index, space, forest, meter, filter).fill(words)
    }

    fn list_alternatives(&mut self) {
        if self.alternatives.is_empty() {
            self.alternatives = vec![Vec::new(); self.productions.categories().len()];
            for (number, rule) in (0..).zip(self.productions.rules()) {
                self.alternatives[rule.head.symbol.index()].push(number);
            }
        }
    }

    /// Notes the phrases that are sentences of the first `length` words.
    fn find_roots(&mut self, length: usize, meter: &mut Meter) -> Result<(), Halt> {
        let whole = match length {
            0 => (NONE, NONE),
            _ => (0, length as u32),
        };
        let start = self.productions.start().symbol;
        for (number, phrase) in (0..).zip(&self.forest.phrases) {
            if (phrase.symbol, (phrase.start, phrase.end)) == (start, whole)
                && self.automaton.matcher.is_start(phrase.category, meter)?
            {
                self.forest.roots.push(number);
            }
        }
        Ok(())
    }

    /// Counts and lists the readings of the first `length` words.
    fn read_forest(
        &mut self,
        request: &Request,
        length: usize,
        meter: &mut Meter,
        findings: &mut Findings,
    ) -> Result<(), Halt> {
        self.find_roots(length, meter)?;
        let survey = self.forest.survey(meter)?;
        findings.count = Some(self.forest.count(&survey, meter)?);
        let Wanted::Readings(most @ 1..) = request.wanted else {
            return Ok(());
        };
        let mut ranking = Ranking::new(&self.forest, &self.productions, &survey, meter)?;
        while findings.readings.len() < most
            && let Some(rules) = ranking.next(meter)?
        {
            findings.add(&self.productions, &rules, request, meter)?;
        }
        // Equal probabilities may differ in their last bits, by the order of multiplying.
        (findings.readings).sort_by_key(|reading| std::cmp::Reverse(reading.probability));
        Ok(())
    }

    fn descend(
        &mut self,
        request: &Request,
        length: usize,
        strategy: Strategy,
        meter: &mut Meter,
        findings: &mut Findings,
    ) -> Result<(), Halt> {
        self.list_alternatives();
        let words = &request.words[..length];
        let mut descent = Descent::new(&mut self.automaton, &self.alternatives, words, strategy);
        let (mut count, mut has_enough) = (0_u64, false);
        findings.count = None;
        loop {
            let rules = match descent.next(meter) {
                Ok(None) => break,
                _ if has_enough => return Ok(()),
                found => found?.unwrap_or_default(),
            };
            count += 1;
            if let Wanted::Readings(most @ 1..) = request.wanted {
                findings.add(&self.productions, &rules, request, meter)?;
                if findings.readings.len() == most {
                    has_enough = true;
                    meter.shorten(meter.steps() + STEPS_TO_CONFIRM);
                }
            }
        }
        findings.count = Some(count.into());
        Ok(())
    }
}

impl Findings {
    fn add(
        &mut self,
        productions: &Productions,
        rules: &[u32],
        request: &Request,
        meter: &mut Meter,
    ) -> Result<(), Halt> {
        let words = request.tokens.0.iter().map(|token| token.word.as_str());
        let reading = replay::reading(
            productions,
            (productions.goal(), productions.start()),
            rules,
            words,
            request.dcg,
        )?;
        let bytes = reading.meaning.len() + reading.tree.as_ref().map_or(0, |tree| tree.bytes());
        self.readings.push(reading);
        meter.keep(bytes)
    }
}
