//! One grammar's candidates, and those of them that pass.

use hornbook_engine::{Diagnostic, LimitKind, Limits};
use rustc_hash::FxHashSet;

use super::judge::Judge;
use super::meaning::Meaning;
use super::pattern::Pattern;
use super::quotas::Quotas;
use super::source::Source;
use super::{ENDLESS, Generated, Request, Scope, halted, nothing_because};
use crate::chart::{Halt, Meter};
use crate::{Failure, Grammar, Stop};

/// How many random sentences show which words leave a trace in meanings, and the steps for them.
const SAMPLES: usize = 300;
const SAMPLE_STEPS: u64 = 5_000_000;

/// After so many attempts without a sentence, a listing has these steps to show that there is none.
const PATIENCE: u32 = 64;
const PROOF_STEPS: u64 = 2_000_000;

/// What remembering a sentence costs beside its text.
const ENTRY_BYTES: usize = 48;

pub(super) struct Stream {
    pub grammar: Grammar,
    pub limits: Limits,
    pub scope: Scope,
    pub source: Source,
    pub judge: Judge,
    is_random: bool,
    /// Whether each sentence is parsed, even if it is known to be one.
    is_parsed: bool,
    /// Whether the variants of the last candidate may pass.
    has_variants: bool,
    has_given: bool,
    /// The candidates of the length in hand, if they may come again, and their bytes.
    seen: (u32, FxHashSet<String>, usize),
}

impl Stream {
    pub fn new(
        grammar: &Grammar,
        rival: Option<&Grammar>,
        request: &Request,
        limits: &Limits,
    ) -> Result<Self, Diagnostic> {
        let (mut judge, mut scope) = (Judge::new(grammar, limits), Scope::any());
        let words = request.max_words.and_then(|most| u32::try_from(most).ok());
        scope.longest = words.unwrap_or(ENDLESS);
        if let Some(text) = &request.pattern {
            scope.pattern = Pattern::new(text, grammar);
        }
        if let Some(text) = &request.meaning {
            let meaning = judge.meaning.insert(Meaning::new(text, grammar)?);
            scope.start = meaning.start().cloned();
            // The productions of a DCG are steered by its start term alone.
            if meaning.is_whole && (grammar.nltk().is_some() || grammar.productions().is_none()) {
                scope.quotas = Quotas::new(grammar, text, &samples(grammar, limits));
            }
        }
        judge.wants_ambiguity = request.is_ambiguous;
        judge.rival = rival.map(|rival| crate::Parser::new(rival, limits.clone()));
        let source = match request.seed {
            Some(seed) => Source::random(grammar, &scope, seed, limits),
            None => Source::listing(grammar, &scope, rival, limits),
        };
        Ok(Self {
            grammar: grammar.clone(),
            limits: limits.clone(),
            is_random: request.seed.is_some(),
            is_parsed: !(request.is_text_only && source.is_sound() && judge.is_lenient()),
            scope,
            source,
            judge,
            has_variants: false,
            has_given: false,
            seen: Default::default(),
        })
    }

    /// The next sentence, if it takes no search.
    pub fn ready(&mut self) -> Option<Generated> {
        (!self.is_parsed).then(|| self.source.next_variant().map(Generated::bare))?
    }

    /// Tries one candidate, after so many that have failed.
    pub fn step(&mut self, failures: u32, meter: &mut Meter) -> Result<Step, Stop> {
        if self.is_random {
            return self.attempt(failures, meter);
        }
        let variant = (self.has_variants).then(|| self.source.next_variant());
        let text = match variant.flatten() {
            Some(text) => text,
            None => match self.source.next(meter)? {
                Some(text) => text,
                None => return Ok(Step::End),
            },
        };
        if !self.source.is_sound() && !self.is_new(&text, meter)? {
            return Ok(Step::Miss);
        }
        let step = self.pass(text, meter)?;
        // Words of one class differ in nothing but what they mean.
        self.has_variants = matches!(step, Step::Found(_))
            || self.judge.meaning.is_some() && self.scope.start.is_none();
        Ok(step)
    }

    fn pass(&mut self, text: String, meter: &mut Meter) -> Result<Step, Stop> {
        let found = match self.is_parsed {
            true => self.judge.judge(text, meter)?,
            false => Some(Generated::bare(text)),
        };
        self.has_given |= found.is_some();
        Ok(found.map_or(Step::Miss, Step::Found))
    }

    fn is_new(&mut self, text: &str, meter: &Meter) -> Result<bool, Stop> {
        if self.seen.0 != self.source.length() {
            self.seen = (self.source.length(), FxHashSet::default(), 0);
        }
        let is_new = self.seen.1.insert(text.to_owned());
        self.seen.2 += usize::from(is_new) * (text.len() + ENTRY_BYTES);
        match self.seen.2 as u64 > meter.most_bytes() {
            true => Err(halted(Halt::Limit(LimitKind::Memory))),
            false => Ok(is_new),
        }
    }

    fn attempt(&mut self, failures: u32, meter: &mut Meter) -> Result<Step, Stop> {
        if self.has_no_room() || failures == PATIENCE && !self.has_given && self.is_barren() {
            return Ok(Step::End);
        }
        match self.source.attempt(failures, meter)? {
            Some(text) => self.pass(text, meter),
            None => Ok(Step::Miss),
        }
    }

    pub fn has_no_room(&self) -> bool {
        let (least, most) = self.scope.pattern.lengths();
        let shortest = self.source.shortest().max(least);
        shortest == ENDLESS || shortest > most.min(self.scope.longest)
    }

    /// Whether a short listing shows that there is nothing to find.
    fn is_barren(&mut self) -> bool {
        let mut listing = Source::listing(&self.grammar, &self.scope, None, &self.limits);
        let mut meter = Meter::new(&self.limits.clone().steps(PROOF_STEPS));
        loop {
            let text = listing.next_variant().map(|text| Ok(Some(text)));
            match text.unwrap_or_else(|| listing.next(&mut meter)) {
                Ok(Some(text)) if meter.step(1000).is_ok() => {
                    if !matches!(self.judge.judge(text, &mut meter), Ok(None)) {
                        return false;
                    }
                }
                other => return matches!(other, Ok(None)),
            }
        }
    }

    /// Why nothing came.
    pub fn silence(&mut self) -> Diagnostic {
        let scope = self.scope.clone();
        let whole = Source::listing(&self.grammar, &Scope::any(), None, &self.limits);
        if let Some(obstacle) = whole.obstacle() {
            return obstacle;
        }
        let mut demands = Vec::new();
        if scope.longest != ENDLESS {
            let plural = if scope.longest == 1 { "" } else { "s" };
            demands.push(format!("has at most {} word{plural}", scope.longest));
        }
        demands.extend((!scope.pattern.is_any()).then(|| "fits the pattern".to_owned()));
        demands.extend(
            self.judge
                .meaning
                .as_ref()
                .map(|own| format!("means `{}`", own.text)),
        );
        demands.extend(
            self.judge
                .wants_ambiguity
                .then(|| "is ambiguous".to_owned()),
        );
        let mut diagnostic = match demands.is_empty() {
            true if self.source.is_sound() => {
                nothing_because("its rules' features never all agree")
            }
            true => nothing_because("every derivation fails or is refused"),
            false => Diagnostic::error(format!("no sentence {}", demands.join(" and "))),
        };
        (diagnostic.hints).extend(scope.pattern.unknown.iter().map(ToString::to_string));
        if whole.shortest() > scope.longest.min(scope.pattern.lengths().1) {
            let hint = format!("a sentence has at least {} words", whole.shortest());
            diagnostic = diagnostic.hint(hint);
        }
        self.add_clues(diagnostic)
    }

    pub fn add_clues(&mut self, diagnostic: Diagnostic) -> Diagnostic {
        if self.judge.has_seen_one {
            return diagnostic;
        }
        let clue = self
            .judge
            .rejected
            .as_ref()
            .map(|(text, failure)| match failure {
                Failure::Refused(reason) => format!("`{text}` is refused: {reason}"),
                Failure::Stopped(stop) => {
                    format!("parsing `{text}` fails: {}", stop.diagnostic.message)
                }
                _ => format!("the rules give `{text}`, which does not parse; `why` says more"),
            });
        let mut diagnostic = self.source.add_clues(diagnostic);
        diagnostic.hints.extend(clue);
        diagnostic
    }
}

pub(super) enum Step {
    Found(Generated),
    Miss,
    End,
}

/// The tokens and meanings of some random sentences.
fn samples(grammar: &Grammar, limits: &Limits) -> Vec<(Vec<String>, String)> {
    let mut source = Source::random(grammar, &Scope::any(), 0, limits);
    let mut judge = Judge::new(grammar, limits);
    let mut meter = Meter::new(&limits.clone().steps(SAMPLE_STEPS));
    let (mut samples, mut failures) = (Vec::new(), 0);
    while samples.len() < SAMPLES
        && let Ok(text) = source.attempt(failures, &mut meter)
    {
        let parse = text.and_then(|text| judge.parse(&text, 1, &mut meter).ok()?);
        failures = if parse.is_some() { 0 } else { failures + 1 };
        samples.extend(parse.map(|mut own| (own.tokens, own.readings.remove(0).meaning)));
    }
    samples
}
