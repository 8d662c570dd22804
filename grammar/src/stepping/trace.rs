//! The steps that the machine takes for one sentence.
//!
//! One run notes a few numbers for each step, which are enough to move among them. What a step
//! looked like is found by running again from a snapshot, with the machine muted.

use std::ops::Range;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use hornbook_engine::{Atom, Event, LimitKind, Limits, Outcome, Port, Snapshot, Term};
use rustc_hash::FxHashMap;

use super::matching::Writer;
use super::scene::{self, Scene};
use super::{Choice, Moment, Shift};
use crate::reader::Reader;
use crate::terms::subterms;
use crate::tokens::Tokens;
use crate::{Fact, Grammar, World};

/// No step or rule.
pub(super) const NONE: u32 = u32::MAX;

/// The calls between two looks at how far a run has come.
const SLICE: u64 = 256;

/// A sentence's snapshots take at most this much. They are thinned out to stay within it.
const SNAPSHOT_BYTES: usize = 48 << 20;

/// The fewest steps between two snapshots.
const LEAST_SPACING: usize = 2048;

/// How many steps before the one that is shown have their goals written.
pub(super) const REACH: usize = 400;

/// A replay longer than this also keeps the scenes of so many steps on either side.
const LONG_REPLAY: usize = 100_000;
const SPARE_SCENES: usize = 24;

/// Of a larger assumption, only the name is kept for breakpoints.
const MOST_KEPT_SUBTERMS: usize = 256;

#[derive(Clone, Copy)]
pub(super) struct Step {
    pub port: Port,
    pub arity: u8,
    pub words_read: u16,
    /// The name of its goal.
    pub name: Atom,
    /// The step that called its goal, and how many goals that is inside.
    pub call: u32,
    pub depth: u32,
    pub rule: u32,
    /// Its parent in the search tree.
    pub parent: u32,
}

/// What the first run notes.
#[derive(Default)]
pub(super) struct Record {
    pub steps: Vec<Step>,
    /// What was assumed or consumed, by step.
    pub assumptions: Vec<(usize, Term)>,
}

/// What a later run finds, by step.
#[derive(Default)]
struct Findings {
    subjects: FxHashMap<usize, String>,
    scenes: FxHashMap<usize, Scene>,
}

/// A point from which the run can go on.
struct Waypoint {
    snapshot: Snapshot,
    /// How many steps lie before it.
    steps: usize,
    bytes: usize,
    /// How many tokens the sentence is being tried with.
    length: usize,
}

/// A sentence, and the machine that is about to read it.
pub(super) struct Beginning {
    pub reader: Reader,
    pub number: usize,
    pub tokens: Tokens,
    pub choice: Option<Choice>,
    pub world: World,
}

pub(super) struct Trace {
    beginning: Beginning,
    memory: Option<usize>,
    waypoints: Vec<Waypoint>,
    pub record: Arc<Record>,
    findings: Findings,
    /// Whether the search went on after the last step that was noted.
    pub is_cut_short: bool,
    /// For each step, its number of children in the search tree, up to 2. It is made on demand.
    pub(super) forks: Vec<u8>,
}

impl Trace {
    /// Runs the sentence, and notes up to about `most` steps.
    pub fn record(mut beginning: Beginning, limits: &Limits, most: usize) -> Self {
        let length = beginning.tokens.0.len();
        let reader = &mut beginning.reader;
        reader.machine.set_muted(true);
        let goal = reader.goal(
            reader.grammar.start(),
            beginning.number,
            &beginning.tokens,
            length,
        );
        reader.machine.ask(goal.view());
        let (record, is_hidden) = (
            Shared::<Record>::default(),
            reader.grammar.start().is_hidden,
        );
        let shared = record.clone();
        (reader.machine).set_observer(Some(Box::new(move |event: &Event<'_>| {
            shared.get().note(event, is_hidden);
        })));
        let mut trace = Self {
            beginning,
            memory: limits.memory,
            waypoints: Vec::new(),
            record: Arc::default(),
            findings: Findings::default(),
            is_cut_short: false,
            forks: Vec::new(),
        };
        let (mut length, mut spacing) = (length, LEAST_SPACING);
        let began = std::time::Instant::now();
        trace.add_waypoint(0, length, &mut spacing);
        while trace.advance(&mut length) {
            let steps = record.get().steps.len();
            let is_late = limits.time.is_some_and(|time| began.elapsed() > time);
            if steps >= most || is_late || super::is_interrupted(limits) {
                trace.is_cut_short = true;
                break;
            }
            trace.add_waypoint(steps, length, &mut spacing);
        }
        trace.record = Arc::new(std::mem::take(&mut record.get()));
        trace
    }

    pub fn grammar(&self) -> &Grammar {
        &self.beginning.reader.grammar
    }

    /// What a step did, if it is within [`REACH`] of the latest moment.
    pub fn subject(&self, step: usize) -> &str {
        self.findings.subjects.get(&step).map_or("", String::as_str)
    }

    /// The state at a step.
    pub fn moment(&mut self, at: usize) -> Moment {
        let before = at.saturating_sub(1);
        if ![before, at]
            .iter()
            .all(|step| self.findings.scenes.contains_key(step))
        {
            self.replay(at);
        }
        let scene = |step| self.findings.scenes.get(&step).cloned().unwrap_or_default();
        let (
            Scene {
                mut moment,
                added,
                removed,
            },
            step,
        ) = (scene(at), self.record.steps[at]);
        let earlier = if at == 0 {
            Scene::default()
        } else {
            scene(before)
        };
        let (gained, lost) = match step.port {
            Port::Assume => (Shift::Assumed, Shift::Withdrawn),
            Port::Consume => (Shift::Returned, Shift::Consumed),
            _ => (Shift::Returned, Shift::Withdrawn),
        };
        for (shift, facts, others) in [
            (gained, &added, &earlier.added),
            (lost, &earlier.added, &added),
            (lost, &removed, &earlier.removed),
            (Shift::Returned, &earlier.removed, &removed),
        ] {
            let is_new = |(serial, _): &&(i64, Fact)| {
                others
                    .binary_search_by_key(serial, |&(own, _)| own)
                    .is_err()
            };
            let new = facts.iter().filter(is_new);
            moment
                .shifts
                .extend(new.map(|(_, fact)| (shift, fact.clone())));
        }
        moment.world = self.beginning.world.clone();
        moment.changes = moment.world.update(added, removed);
        for goal in &mut moment.goals {
            let rule = self
                .record
                .steps
                .get(goal.step)
                .map_or(NONE, |call| call.rule);
            let rule = self.grammar().rule_place(rule as usize);
            goal.caller = rule.map(|rule| rule.place().clone());
        }
        moment.action = action(step.port);
        moment
    }

    /// Runs again up to a step, to see it and those near it.
    fn replay(&mut self, at: usize) {
        let from = at.saturating_sub(REACH + SPARE_SCENES);
        let waypoint = &self.waypoints[self.waypoints.partition_point(|own| own.steps <= from) - 1];
        let spare = if at - waypoint.steps > LONG_REPLAY {
            SPARE_SCENES
        } else {
            0
        };
        let end = (at + spare + 1).min(self.record.steps.len());
        let (seen, written): (Range<_>, Range<_>) = (at.saturating_sub(spare + 1)..end, from..end);

        let (findings, record) = (Shared::<Findings>::default(), Arc::clone(&self.record));
        let Beginning { reader, tokens, .. } = &mut self.beginning;
        let (shared, grammar, tokens) = (findings.clone(), reader.grammar.clone(), tokens.clone());
        reader.machine.restore(&waypoint.snapshot);
        (reader.machine).set_observer(Some(Box::new(move |event: &Event<'_>| {
            let number = event.number as usize;
            if written.contains(&number) {
                let subject = scene::subject(event, &mut Writer::new(event.machine));
                shared.get().subjects.insert(number, subject);
            }
            if seen.contains(&number) {
                let words_read = record.steps[number].words_read.into();
                let scene = Scene::new(
                    &grammar,
                    &tokens,
                    event,
                    words_read,
                    record.earlier_calls(number),
                );
                shared.get().scenes.insert(number, scene);
            }
        })));
        let mut length = waypoint.length;
        while self.advance(&mut length) && !findings.get().scenes.contains_key(&(end - 1)) {}
        self.findings = std::mem::take(&mut findings.get());
    }

    /// Runs a little further as [`Reader::begin`] would, and says whether there is more to come.
    fn advance(&mut self, length: &mut usize) -> bool {
        let Beginning {
            reader,
            number,
            tokens,
            choice,
            ..
        } = &mut self.beginning;
        let mut limits = Limits::default().steps(SLICE);
        limits.memory = self.memory;
        match reader.machine.run_within(&limits) {
            Outcome::Limit(limit) => {
                self.is_cut_short |= limit.kind != LimitKind::Steps;
                limit.kind == LimitKind::Steps
            }
            Outcome::Solution => choice
                .as_ref()
                .is_some_and(|own| !own.admits(&reader.reading(tokens))),
            Outcome::Exhausted if tokens.has_final_stop() && *length == tokens.0.len() => {
                *length -= 1;
                reader.machine.rewind_store();
                reader.machine.ask(
                    reader
                        .goal(reader.grammar.start(), *number, tokens, *length)
                        .view(),
                );
                true
            }
            _ => false,
        }
    }

    fn add_waypoint(&mut self, steps: usize, length: usize, spacing: &mut usize) {
        let machine = &self.beginning.reader.machine;
        let bytes = machine.snapshot_bytes();
        let is_due =
            |last: &Waypoint| steps >= last.steps + *spacing && bytes <= SNAPSHOT_BYTES / 2;
        if !self.waypoints.last().is_none_or(is_due) {
            return;
        }
        while self.waypoints.len() > 1
            && bytes + self.waypoints.iter().map(|own| own.bytes).sum::<usize>() > SNAPSHOT_BYTES
        {
            let mut is_kept = false;
            self.waypoints.retain(|_| {
                is_kept = !is_kept;
                is_kept
            });
            *spacing *= 2;
        }
        let snapshot = machine.save();
        self.waypoints.push(Waypoint {
            snapshot,
            steps,
            bytes,
            length,
        });
    }
}

impl Record {
    fn note(&mut self, event: &Event<'_>, is_hidden: bool) {
        let (machine, goal) = (event.machine, event.goals().next());
        let number = |step: Option<u64>| step.map_or(NONE, |step| step as u32);
        let unread = match is_hidden {
            true => machine
                .streams()
                .into_iter()
                .find(|own| own.0 == 1)
                .map(|own| own.1),
            false => machine.observed_input(),
        };
        // A rule may be reading some other list.
        let words_read = unread.and_then(|unread| scene::position(machine, unread));
        let inherited = || Some(self.steps.get(event.parent? as usize)?.words_read);
        let words_read = words_read.map(|count| count.try_into().unwrap_or(u16::MAX));
        let words_read = words_read.or_else(inherited).unwrap_or(0);
        if matches!(event.port, Port::Assume | Port::Consume) {
            let kept = match subterms(event.term)
                .nth(MOST_KEPT_SUBTERMS)
                .and(event.term.name())
            {
                Some(name) => {
                    Term::compound(name, event.term.arguments().map(|_| Term::variable()))
                }
                None => event.term.to_term(),
            };
            self.assumptions.push((self.steps.len(), kept));
        }
        self.steps.push(Step {
            port: event.port,
            arity: goal.map_or(0, |own| {
                own.term.arguments().len().try_into().unwrap_or(u8::MAX)
            }),
            words_read,
            name: goal
                .and_then(|own| own.term.name())
                .unwrap_or_else(|| Atom::new("")),
            call: number(goal.map(|own| own.number)),
            depth: goal.map_or(0, |own| own.depth as u32),
            rule: event
                .rule
                .as_ref()
                .map_or(NONE, |rule| rule.number() as u32),
            parent: number(event.parent),
        });
    }

    /// How many goals of the same name a step's rule has called before it, on its branch.
    fn earlier_calls(&self, at: usize) -> usize {
        let Some(call) = self.steps.get(self.steps[at].call as usize) else {
            return 0;
        };
        let parent = |step: &&Step| self.steps.get(step.parent as usize);
        let within =
            std::iter::successors(parent(&call), parent).take_while(|own| own.depth >= call.depth);
        let is_namesake =
            |own: &&Step| (own.port, own.depth, own.name) == (Port::Call, call.depth, call.name);
        within.take(LONG_REPLAY).filter(is_namesake).count()
    }
}

fn action(port: Port) -> &'static str {
    match port {
        Port::Call => "call",
        Port::Try => "try",
        Port::Clash => "clash",
        Port::Exit => "exit",
        Port::Redo => "redo",
        Port::Fail => "fail",
        Port::Assume => "assume",
        Port::Consume => "consume",
        Port::Word => "word",
        Port::Wake => "wake",
        Port::Derive => "derive",
        _ => "step",
    }
}

/// A value that an observer fills in, since the machine owns the observer.
#[derive(Default)]
struct Shared<T>(Arc<Mutex<T>>);

impl<T> Shared<T> {
    fn clone(&self) -> Self {
        Self(Arc::clone(&self.0))
    }

    fn get(&self) -> MutexGuard<'_, T> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
