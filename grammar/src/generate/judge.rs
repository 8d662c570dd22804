//! Parsing a candidate, to learn whether it is a sentence that was asked for.

use hornbook_engine::Limits;

use super::meaning::Meaning;
use super::{Generated, Version, halted};
use crate::chart::Meter;
use crate::{Count, Failure, Grammar, Parse, Parser, Stop, Wanted};

/// How many of a sentence's readings are searched for a meaning.
const MOST_READINGS: usize = 1000;

/// What a parse counts as, in steps of the search.
const PARSE_STEPS: usize = 1 << 14;

pub(super) struct Judge {
    grammar: Grammar,
    parser: Parser,
    pub meaning: Option<Meaning>,
    pub wants_ambiguity: bool,
    /// A grammar that must not accept the sentence.
    pub rival: Option<Parser>,
    pub version: Option<Version>,
    /// The first candidate that did not parse, and why.
    pub rejected: Option<(String, Failure)>,
    /// Whether some candidate was a sentence.
    pub has_seen_one: bool,
}

impl Judge {
    pub fn new(grammar: &Grammar, limits: &Limits) -> Self {
        Self {
            grammar: grammar.clone(),
            parser: Parser::new(grammar, limits.clone()),
            meaning: None,
            wants_ambiguity: false,
            rival: None,
            version: None,
            rejected: None,
            has_seen_one: false,
        }
    }

    /// Whether it takes every sentence of the grammar.
    pub fn is_lenient(&self) -> bool {
        self.meaning.is_none() && !self.wants_ambiguity && self.rival.is_none()
    }

    /// Up to so many readings, unless there is none. It is an error if a limit leaves that open.
    pub fn parse(
        &mut self,
        text: &str,
        most: usize,
        meter: &mut Meter,
    ) -> Result<Option<Parse>, Stop> {
        meter.work(PARSE_STEPS).map_err(halted)?;
        let mut parse = self.parser.parse(text, Wanted::Readings(most));
        match parse.failure.take().filter(|_| parse.readings.is_empty()) {
            None => {
                self.has_seen_one = true;
                return Ok(Some(parse));
            }
            Some(Failure::Stopped(stop)) if stop.limit.is_some() => return Err(about(text, stop)),
            Some(failure) => self.rejected.get_or_insert((text.to_owned(), failure)),
        };
        Ok(None)
    }

    pub fn judge(&mut self, text: String, meter: &mut Meter) -> Result<Option<Generated>, Stop> {
        let most = match self.meaning {
            Some(_) => MOST_READINGS,
            None => 1 + usize::from(self.wants_ambiguity),
        };
        let Some(parse) = self.parse(&text, most, meter)? else {
            return Ok(None);
        };
        let is_ambiguous = parse.readings.len() > 1;
        let mut meanings = parse.readings.into_iter().map(|reading| reading.meaning);
        let meaning = match &mut self.meaning {
            Some(wanted) => meanings.find(|found| wanted.is(found, &self.grammar)),
            None => meanings.next(),
        };
        if meaning.is_none() || self.wants_ambiguity && !is_ambiguous {
            return Ok(None);
        }
        if let Some(rival) = &mut self.rival {
            let theirs = rival.parse(&text, Wanted::Readings(1));
            match theirs.failure {
                _ if !theirs.readings.is_empty() => return Ok(None),
                Some(Failure::Stopped(stop)) if stop.limit.is_some() => {
                    return Err(about(&text, stop));
                }
                _ => {}
            }
        }
        let count: Option<Count> = match parse.count {
            None if self.wants_ambiguity => self.parser.parse(&text, Wanted::Count).count,
            known => known,
        };
        Ok(Some(Generated {
            text,
            tokens: parse.tokens,
            meaning,
            count,
            only_in: self.version,
        }))
    }
}

fn about(text: &str, mut stop: Stop) -> Stop {
    stop.diagnostic = stop
        .diagnostic
        .hint(format!("this happened while parsing `{text}`"));
    stop
}
