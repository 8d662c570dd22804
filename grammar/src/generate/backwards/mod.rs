//! Running a Prolog grammar backwards on the machine. What comes of it has yet to be parsed.

mod guide;
mod relax;
mod shapes;

use hornbook_engine::{Atom, Diagnostic, Limits, Machine, Outcome, Rewriting, Term};

use super::dice::Dice;
use super::pattern::share_anew;
use super::{ENDLESS, Scope, halted, never_ends, nothing_because, separator, word_text};
use crate::chart::Meter;
use crate::reader::{Reader, last_argument, library_goal};
use crate::tokens::Token;
use crate::{Grammar, Stop};
use guide::Guide;
pub(crate) use guide::{install, load};
use shapes::{Context, Shapes};

/// How many steps the machine takes between two looks at the limits.
const SLICE: u64 = 20_000;

/// The steps of a first attempt at a random sentence.
const STEPS: u64 = 40_000;

/// For so many attempts, a sentence that is far shorter than it might have been is passed over.
const PICKY_ATTEMPTS: u32 = 24;

/// The steps that are always allowed for showing that there is no longer sentence.
const PROOF_STEPS: u64 = 1_000_000;

pub(super) struct Backwards {
    reader: Reader,
    scope: Scope,
    memory: Limits,
    shapes: Shapes,
    rewriting: Rewriting,
    /// The guide is away while the machine runs.
    guide: Option<Box<Guide>>,
    pub shortest: u32,
    /// How many words each `...` of the pattern stands for at present. At first there is nothing.
    widths: Option<Vec<u32>>,
    /// The length in hand, and the steps that it has taken.
    pub length: u32,
    steps: u64,
}

enum Found {
    Words(Vec<String>),
    NoMore,
    OutOfSteps,
}

impl Backwards {
    /// With a seed it makes [attempts](Self::attempt), and without one it [lists](Self::next).
    pub fn new(grammar: &Grammar, scope: &Scope, limits: &Limits, seed: Option<u64>) -> Self {
        let shapes = Shapes::new(grammar.program());
        let (rewriting, turns) = relax::relax(grammar.program(), &shapes, seed.is_some());
        let mut guide = Guide::new(grammar, &scope.quotas);
        guide.dice = seed.map(|seed| Dice::new(seed, shapes.sketches(), shapes.predicates.len()));
        guide.turns = turns;
        let least = shapes.least(grammar.start().goal.view(), context(grammar), 0);
        let least = if shapes.puts_back && least != ENDLESS {
            0
        } else {
            least
        };
        let mut memory = Limits::default();
        memory.memory = limits.memory;
        let mut reader = Reader::new(grammar);
        reader
            .machine
            .set_strategy(hornbook_engine::Strategy::DepthFirst);
        reader.machine.set_muted(true);
        Self {
            reader,
            scope: scope.clone(),
            memory,
            shapes,
            rewriting,
            guide: Some(Box::new(guide)),
            shortest: least.max(scope.pattern.lengths().0),
            widths: None,
            length: 0,
            steps: 0,
        }
    }

    fn guide(&mut self) -> &mut Guide {
        self.guide.as_mut().expect("the machine is not running")
    }

    pub fn dice(&mut self) -> &mut Dice {
        self.guide().dice.as_mut().expect("it was given a seed")
    }

    /// Leads the next sentences to a rule, and says whether it can come to an end.
    pub fn aim(&mut self, rule: usize) -> bool {
        rule < self.dice().lacking.len() && self.dice().aim(rule as u32, None)
    }

    /// The next words, shortest first. They may come more than once.
    pub fn next(&mut self, meter: &mut Meter) -> Result<Option<String>, Stop> {
        loop {
            if self.widths.is_some()
                && let Found::Words(words) = self.run(u64::MAX, meter)?
            {
                return Ok(Some(self.text(&words)));
            }
            if !self.widths.as_deref_mut().is_some_and(share_anew) {
                let longest = self.scope.longest.min(self.scope.pattern.lengths().1);
                let length = self
                    .widths
                    .as_ref()
                    .map_or(self.shortest, |_| self.length + 1);
                if length > longest
                    || length == ENDLESS
                    || self.widths.is_some() && !self.has_longer(meter)?
                {
                    self.reader.machine.reset();
                    self.scope.longest = 0;
                    return Ok(None);
                }
                (self.length, self.steps, self.guide().is_cramped) = (length, 0, false);
                let mut widths = vec![0; self.scope.pattern.gaps()];
                if let Some(first) = widths.first_mut() {
                    *first = length - self.scope.pattern.lengths().0;
                }
                self.widths = Some(widths);
            }
            let pattern = self.scope.pattern.clone();
            let template = pattern.template(self.widths.as_deref().unwrap_or_default());
            meter.step(template.len()).map_err(halted)?;
            self.ask(&template, false, self.length);
        }
    }

    /// False only if no sentence has more words than those in hand.
    fn has_longer(&mut self, meter: &mut Meter) -> Result<bool, Stop> {
        if self.guide().is_cramped {
            return Ok(true);
        }
        // Words may have been read in ways that the rules do not show, or been out of the pattern.
        let pattern = self.scope.pattern.clone();
        let mut template = pattern.template(&[]);
        template.resize(self.length as usize + 1, None);
        self.ask(&template, true, self.length + 1);
        let found = self.run(PROOF_STEPS + 4 * self.steps, meter)?;
        Ok(!matches!(found, Found::NoMore) || self.guide().is_cramped)
    }

    /// One try at a random sentence, after so many that have failed.
    pub fn attempt(&mut self, failures: u32, meter: &mut Meter) -> Result<Option<String>, Stop> {
        let (pattern, shortest) = (self.scope.pattern.clone(), self.shortest);
        let longest = self.scope.longest.min(pattern.lengths().1);
        let is_narrow = !pattern.is_any() || self.scope.start.is_some();
        let bound = self.dice().begin(shortest, longest, failures);
        // Some rules need to know how many words there are.
        let is_open = pattern.is_any() && failures % 4 < 3;
        let mut widths = vec![0; pattern.gaps()];
        let length = bound - self.dice().below((bound - shortest) as usize + 1) as u32;
        for _ in pattern.lengths().0..length {
            let gap = self.dice().below(widths.len());
            widths[gap] += 1;
        }
        self.guide().breadth = match self.dice().below(4) {
            0 | 1 if is_narrow => usize::MAX,
            0 if failures > 8 => usize::MAX,
            other => 2 + other,
        };
        self.guide().is_hasty = failures > 0 && self.dice().below(4) > 0;
        match is_open {
            true => self.ask(&[], true, bound),
            false => self.ask(&pattern.template(&widths), false, length),
        }
        let (steps, throws) = (STEPS * u64::from(1 + failures / 8), self.dice().throws);
        let Found::Words(mut words) = self.run(steps, meter)? else {
            return Ok(None);
        };
        // Dynamic rules are not relaxed, so chance has had no part. It picks among their solutions.
        if self.dice().throws == throws {
            for count in 2..=1000 {
                let Found::Words(other) = self.run(STEPS / 8, meter)? else {
                    break;
                };
                words = if self.dice().below(count) == 0 {
                    other
                } else {
                    words
                };
            }
        }
        // Short sentences fail least often, and would crowd out the others.
        let is_slight = !is_narrow && failures < PICKY_ATTEMPTS && words.len() < bound as usize / 4;
        Ok((!is_slight || self.dice().has_target()).then(|| self.text(&words)))
    }

    fn text(&self, words: &[String]) -> String {
        words.join(separator(&self.reader.grammar))
    }

    fn ask(&mut self, template: &[Option<&Token>], is_open: bool, bound: u32) {
        self.guide().bound = bound;
        let word =
            |slot: &Option<&Token>| slot.map_or_else(Term::variable, |own| self.reader.word(own));
        let words = match is_open {
            true => Term::partial_list(template.iter().map(word), &Term::variable()),
            false => Term::list(template.iter().map(word)),
        };
        let start = self.reader.grammar.start();
        let notation = Term::atom(if start.is_hidden { "hidden" } else { "dcg" });
        let goal = self.scope.start.as_ref().unwrap_or(&start.goal).clone();
        let category = (self.shapes).callee(goal.view(), context(&self.reader.grammar));
        let category = Term::integer(category.map_or(-1, |own| own as i64));
        let machine = &mut self.reader.machine;
        machine.reset();
        machine.adopt(&self.rewriting);
        machine.ask(guide_goal("sentence", [notation, category, goal, words]).view());
    }

    fn run(&mut self, mut steps: u64, meter: &mut Meter) -> Result<Found, Stop> {
        let (machine, grammar) = (&mut self.reader.machine, &self.reader.grammar);
        loop {
            let (before, slice) = (machine.steps(), self.memory.clone().steps(steps.min(SLICE)));
            let outcome = guide::lend(&mut self.guide, || machine.run_within(&slice));
            let spent = machine.steps().saturating_sub(before).max(1);
            (steps, self.steps) = (steps.saturating_sub(spent), self.steps + spent);
            meter.step(spent as usize).map_err(halted)?;
            let diagnostic = match outcome {
                Outcome::Solution => {
                    let words = last_argument(machine.answer())
                        .as_list()
                        .unwrap_or_default();
                    match words
                        .into_iter()
                        .map(|word| word_text(grammar, word))
                        .collect()
                    {
                        Some(words) => return Ok(Found::Words(words)),
                        None if steps > 0 => continue,
                        None => return Ok(Found::OutOfSteps),
                    }
                }
                Outcome::Exhausted => return Ok(Found::NoMore),
                Outcome::Limit(limit) if limit.kind != hornbook_engine::LimitKind::Steps => {
                    return Err(Stop::from(&limit));
                }
                Outcome::Error(error) => machine.explain(error.view()),
                Outcome::Halt(_) => Diagnostic::error("the grammar called halt"),
                _ if steps == 0 => return Ok(Found::OutOfSteps),
                _ => continue,
            };
            return Err(Stop {
                diagnostic: diagnostic.hint("this happened while the words were still unknown"),
                limit: None,
            });
        }
    }

    /// What keeps the start symbol from ever coming to words, if the text of the rules tells.
    pub fn obstacle(&self) -> Option<Diagnostic> {
        let (grammar, sketches) = (&self.reader.grammar, self.shapes.sketches());
        let mut own = (self.shapes).callee(grammar.start().goal.view(), context(grammar))?;
        let (predicates, mut seen) = (&self.shapes.predicates, Vec::new());
        (predicates[own].least == ENDLESS).then_some(())?;
        loop {
            seen.push(own);
            let rules = &predicates[own].rules;
            let mut children = rules
                .iter()
                .flat_map(|rule| &sketches[rule.number()].children);
            match children
                .find(|&&child| predicates[child].least == ENDLESS && !seen.contains(&child))
            {
                Some(&child) => own = child,
                None => {
                    let reason = nothing_because(&never_ends(&rules[0].label()));
                    return Some(reason.at(rules[0].place().clone()));
                }
            }
        }
    }

    /// Adds what the search has met that may be why it found nothing.
    pub fn add_clues(&mut self, mut diagnostic: Diagnostic) -> Diagnostic {
        let (error, refusal) = (self.guide().error.clone(), self.guide().refusal.clone());
        let program = self.reader.grammar.program();
        if let Some((rule, error)) = error.and_then(|(rule, e)| Some((program.rule(rule)?, e))) {
            let hint = format!(
                "with the words unknown, a goal of {} raised {error}",
                rule.label()
            );
            diagnostic = diagnostic.at(rule.place().clone()).hint(hint);
        }
        let mut machine = Machine::new(program);
        let reason = refusal.and_then(|reason| {
            machine.ask(library_goal("text", [reason, Term::variable()]).view());
            matches!(machine.run(PROOF_STEPS), Outcome::Solution).then_some(())?;
            last_argument(machine.answer()).as_string()
        });
        (diagnostic.hints).extend(reason.map(|reason| format!("a reading was refused: {reason}")));
        diagnostic
    }
}

fn context(grammar: &Grammar) -> Context {
    Context {
        module: Atom::new("user"),
        is_dcg: !grammar.start().is_hidden,
        is_escaped: false,
    }
}

/// A call to a predicate of `guide.pl`.
pub(super) fn guide_goal(name: &str, arguments: impl IntoIterator<Item = Term>) -> Term {
    Term::compound(
        ":",
        [Term::atom("$generate"), Term::compound(name, arguments)],
    )
}
