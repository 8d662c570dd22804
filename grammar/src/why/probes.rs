//! What the probes in an instrumented rule record while the machine runs it.

use std::cell::RefCell;
use std::ops::Range;
use std::sync::Arc;

use hornbook_engine::{Atom, Call, Loader, Source, Term, TermRef};
use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxBuildHasher;

use super::instrument::{Kind, Site};
use crate::derivation::MOST_SHOWN;
use crate::terms::{may_unify, subterms};

thread_local! {
    /// A native predicate has no state that outlives a failed query, so the run's is here.
    static RECORDING: RefCell<Option<Recording>> = const { RefCell::new(None) };
}

/// A site, and the position at which control came to it.
pub(super) type Visit = (usize, usize);

/// The one departure from the rules that a run may make.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Licence {
    /// A call does not get the arguments that have a bit here.
    Free(Visit, u32),
    /// A goal's failure is ignored.
    Excuse(Visit),
}

/// What a licence was used for.
#[derive(Clone)]
pub(super) enum Breach {
    /// Arguments by their number, as needed and as found, and the words that the call read.
    Differences(Vec<(usize, [Term; 2])>, Range<usize>),
    /// A goal, and whether an assumption like it had been used up.
    Failure(Term, bool),
}

impl Breach {
    /// Whether it only asks if a word of the sentence is some other word.
    pub fn compares_a_word(&self, words: &[Option<Atom>]) -> bool {
        let is_word = |term: TermRef| {
            let first = term.as_compound("[|]").map_or(term, |[first, _]| first);
            first
                .as_atom()
                .is_some_and(|own| words.contains(&Some(own)))
        };
        let goal = match self {
            Self::Differences(all, span) => {
                return span.is_empty() && all.iter().any(|own| is_word(own.1[0].view()));
            }
            Self::Failure(goal, _) => goal,
        };
        let name = goal.view().name().map_or("", Atom::as_str);

        matches!(name, "=" | "==" | "member" | "memberchk")
            && goal.view().arguments().next().is_some_and(is_word)
    }
}

#[derive(Default)]
pub(super) struct Recording {
    pub sites: Arc<[Site]>,
    /// The words that the grammar is given, where they are atoms.
    pub words: Vec<Option<Atom>>,
    pub licence: Option<Licence>,
    pub finds_all_ends: bool,

    pub reached: usize,
    /// The terminals that were wanted there.
    pub terminals: Vec<Term>,
    /// The calls, with a bit for each argument that could be set free, and whether one succeeded.
    pub calls: IndexMap<Visit, (u32, bool), FxBuildHasher>,
    pub failures: IndexMap<Visit, Breach, FxBuildHasher>,
    pub ends: IndexSet<usize, FxBuildHasher>,
    /// The breach on the way to the furthest word.
    pub breach: Option<Breach>,
    pub latest_breach: Option<Breach>,
    pub latest_position: usize,
}

type Probe = fn(&mut Recording, &mut Call) -> Option<bool>;

/// Gives a loader the probes. Outside a recording, and on a list that is not the sentence's, each
/// has the outcome that is given here.
pub(crate) fn install(loader: &mut Loader) {
    let probes: [(&str, usize, Probe, bool); 6] = [
        ("$why_expect", 3, Recording::expect, true),
        ("$why_enter", 4, Recording::enter, true),
        ("$why_differ", 3, Recording::differ, true),
        ("$why_leave", 3, Recording::leave, true),
        ("$why_failed", 4, Recording::failed, false),
        ("$why_ended", 1, Recording::ended, true),
    ];
    for (name, arity, probe, otherwise) in probes {
        loader.add_native(name, arity, move |call| {
            let outcome = RECORDING.with_borrow_mut(|own| probe(own.as_mut()?, call));
            Ok(outcome.unwrap_or(otherwise))
        });
    }
    loader.load_library(Source::new("library(why)", include_str!("probes.pl")));
}

impl Recording {
    /// Records what the probes hear during some work.
    pub fn during<T>(&mut self, work: impl FnOnce() -> T) -> T {
        RECORDING.set(Some(std::mem::take(self)));
        let result = work();
        *self = RECORDING.take().unwrap_or_default();
        result
    }

    /// How many words come before a list, if it looks like the rest of the sentence.
    fn position(&self, list: TermRef) -> Option<usize> {
        let (mut rest, mut position, mut first) = (list, self.words.len(), None);
        while let Some([word, tail]) = rest.as_compound("[|]") {
            (rest, position) = (tail, position.checked_sub(1)?);
            first.get_or_insert(word);
        }
        let is_own = first.is_none_or(|first| first.as_atom() == self.words[position]);
        (is_own && rest.as_list().is_some()).then_some(position)
    }

    fn site(&self, call: &Call) -> Option<(usize, Site)> {
        let number = usize::try_from(call.argument(0).as_integer()?).ok()?;
        Some((number, *self.sites.get(number)?))
    }

    fn reach(&mut self, position: usize) {
        if position > self.reached {
            self.reached = position;
            self.terminals.clear();
        }
        if position == self.reached && self.latest_breach.is_some() {
            self.breach.clone_from(&self.latest_breach);
        }
    }

    /// A word that a variable takes is not passed until something has accepted it.
    fn expect(&mut self, call: &mut Call) -> Option<bool> {
        let ((_, site), mut rest) = (self.site(call)?, call.argument(2));
        let first = self.position(rest)?;
        for (at, terminal) in (first..).zip(call.argument(1).as_list()?) {
            let next = rest.as_compound::<2>("[|]");
            if site.counts && (at == first || !terminal.is_variable()) {
                self.reach(at);
            }
            let Some([_, tail]) = next.filter(|[word, _]| may_unify(*word, terminal)) else {
                let is_word = !terminal.is_variable() && terminal.arguments().len() == 0;
                let is_known = |own: &Term| may_unify(own.view(), terminal);
                if at == self.reached && is_word && !self.terminals.iter().any(is_known) {
                    self.terminals.push(terminal.to_term());
                }
                break;
            };
            if !terminal.is_variable() {
                self.reach(at + 1);
            }
            (rest, self.latest_position) = (tail, at + 1);
        }
        Some(true)
    }

    fn enter(&mut self, call: &mut Call) -> Option<bool> {
        let mut free = 0;
        if let (Some((number, site)), Some(at)) = (self.site(call), self.position(call.argument(2)))
        {
            if site.counts && matches!(site.kind, Kind::Category { .. }) {
                self.reach(at);
            }
            self.latest_position = at;
            let arguments = call.argument(1).arguments().zip(0..u32::BITS);
            let bound = arguments.filter(|(argument, _)| !argument.is_variable());
            let bound = bound.fold(0, |bits, (_, index)| bits | 1 << index);
            self.calls.entry((number, at)).or_default().0 |= bound & site.suspects;
            match self.licence {
                Some(Licence::Free(visit, bits)) if visit == (number, at) => free = bits,
                _ => {}
            }
        }
        Some(call.unify(3, &Term::integer(free.into())))
    }

    fn differ(&mut self, call: &mut Call) -> Option<bool> {
        let [from, to] = [1, 2].map(|index| self.position(call.argument(index)));
        let difference = |term: TermRef| {
            let [number, needed, found] = term.as_compound("differ")?;
            Some((number.as_integer()? as usize, [needed, found].map(small)))
        };
        let differences = call.argument(0).as_list()?.into_iter();
        let differences = Vec::from_iter(differences.filter_map(difference));
        // A rule with pushback may end before it began.
        let span = from?..to?.max(from?);
        self.latest_breach =
            (!differences.is_empty()).then_some(Breach::Differences(differences, span));
        Some(true)
    }

    fn leave(&mut self, call: &mut Call) -> Option<bool> {
        let (number, site) = self.site(call)?;
        let (from, to) = (
            self.position(call.argument(1))?,
            self.position(call.argument(2))?,
        );
        self.calls.entry((number, from)).or_default().1 = true;
        self.latest_position = to;
        if site.counts && matches!(site.kind, Kind::Category { accepts: true, .. }) {
            self.reach(to);
        }
        Some(true)
    }

    fn failed(&mut self, call: &mut Call) -> Option<bool> {
        let at = self.position(call.argument(3));
        let visit = (self.site(call)?.0, at.unwrap_or(self.latest_position));
        let is_spent = call.argument(2).as_atom()?.as_str() == "true";
        let breach = || Breach::Failure(small(call.argument(1)), is_spent);
        self.failures.entry(visit).or_insert_with(breach);
        let is_excused = self.licence == Some(Licence::Excuse(visit));
        if is_excused {
            self.latest_breach = Some(breach());
        }
        Some(is_excused)
    }

    fn ended(&mut self, call: &mut Call) -> Option<bool> {
        let at = self.position(call.argument(0))?;
        self.reach(at);
        self.ends.insert(at);
        Some(!self.finds_all_ends)
    }
}

/// A copy of a term, or its outline if it is too large to show.
fn small(term: TermRef) -> Term {
    match (subterms(term).nth(MOST_SHOWN), term.name()) {
        (Some(_), Some(name)) => Term::compound(name, term.arguments().map(|_| Term::variable())),
        _ => term.to_term(),
    }
}
