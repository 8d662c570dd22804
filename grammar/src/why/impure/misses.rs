//! A near miss is found by experiment: the sentence is parsed again with one licence, such as a call
//! that is not given one argument, and the licence that takes analysis furthest names the fault.

use std::cmp::Reverse;
use std::ops::Range;

use super::Impure;
use crate::terms::{may_unify, variable_names};
use crate::why::instrument::Kind;
use crate::why::probes::{Breach, Licence, Recording};
use crate::why::{
    Budget, Case, Clash, Edit, Explanation, FailedCondition, MOST_MISSES, MissingAssumption,
};

/// How many licences a brief explanation tries, and a full one.
const MOST_TRIALS: [usize; 2] = [12, 400];

/// Among more licences than this, one of them is bound to gain a word by chance.
const FEW_LICENCES: usize = 12;

impl Impure<'_> {
    pub(super) fn add_misses(
        &mut self,
        case: &Case,
        budget: &mut Budget,
        explanation: &mut Explanation,
    ) {
        let baseline = std::mem::take(&mut self.baseline);
        let mut misses = self.misses(case, &baseline, explanation, budget);
        if misses.is_empty() && explanation.expectation().is_none() {
            // No one licence is enough, as where two assumptions are missing.
            let is_in_way = |&(&(site, at), _): &(&(usize, usize), _)| {
                at >= baseline.reached && baseline.sites[site].kind == Kind::Assumption
            };
            let in_way = baseline.failures.iter().filter(is_in_way).take(MOST_MISSES);
            misses.extend(in_way.map(|(visit, breach)| (visit.0, breach.clone())));
        }
        for (site, breach) in misses {
            self.report(site, breach, explanation);
        }
    }

    /// The licences worth trying. First come those beside a word whose other form mends the
    /// sentence, then the calls that never succeeded, and of those the latest.
    fn licences(&self, baseline: &Recording, why: &Explanation) -> Vec<Licence> {
        let is_replaced = |at: usize| {
            let mut edits = why
                .repairs
                .iter()
                .take(MOST_MISSES)
                .flat_map(|own| &own.edits);
            edits.any(|own| matches!(own, Edit::Replace(old, _) if why.words.get(at) == Some(old)))
        };
        let is_far = |at: usize| !is_replaced(at) && !is_replaced(at.wrapping_sub(1));
        let mut ranked = Vec::new();
        for (&visit, &(bits, has_succeeded)) in &baseline.calls {
            let arguments = &self.instrumented().arguments[visit.0];
            // A phrase may have been found with its features open, and so have succeeded in vain.
            let is_lookup =
                baseline.sites[visit.0].kind == Kind::Goal && is_replaced(visit.1.wrapping_sub(1));
            let rank = |is_constant, order| {
                (
                    u8::from(!is_lookup) + u8::from(is_far(visit.1)),
                    has_succeeded && !is_lookup,
                    is_constant,
                    Reverse(visit.1),
                    order,
                )
            };
            // A lookup's key comes first, and its features after.
            for index in (0..u32::BITS).rev().filter(|index| bits >> index & 1 == 1) {
                let is_constant = arguments[index as usize].is_none();
                ranked.push((rank(is_constant, 1), Licence::Free(visit, 1 << index)));
            }
            if bits.count_ones() > 1 && !has_succeeded {
                ranked.push((rank(true, 2), Licence::Free(visit, bits)));
            }
        }
        for (&visit, breach) in &baseline.failures {
            let site = baseline.sites[visit.0];
            let is_assumption = site.kind == Kind::Assumption;
            if is_assumption || (site.counts && !breach.compares_a_word(&baseline.words)) {
                let order = if is_assumption { 0 } else { 3 };
                let rank = (
                    1 + u8::from(!is_assumption && is_far(visit.1)),
                    false,
                    false,
                    Reverse(visit.1),
                    order,
                );
                ranked.push((rank, Licence::Excuse(visit)));
            }
        }
        ranked.sort_by_key(|own| own.0);
        ranked.into_iter().map(|own| own.1).collect()
    }

    /// The sites and breaches that take analysis furthest, if any takes it further.
    fn misses(
        &mut self,
        case: &Case,
        baseline: &Recording,
        why: &Explanation,
        budget: &mut Budget,
    ) -> Vec<(usize, Breach)> {
        let licences = self.licences(baseline, why);
        let is_few = licences.len() <= FEW_LICENCES;
        let (mut best, mut misses) = ((false, baseline.reached + 1), Vec::new());
        let trials = case.detail.choose(MOST_TRIALS[0], MOST_TRIALS[1]);
        for licence in licences.into_iter().take(trials) {
            let (Licence::Free((site, _), _) | Licence::Excuse((site, _))) = licence;
            let mut recording = Recording {
                licence: Some(licence),
                ..Recording::default()
            };
            let sentence = (self.grammar.start(), &case.tokens);
            let outcome = budget.share(50, |budget| {
                self.record(sentence, &mut recording, u64::MAX, budget)
            });
            let score = (outcome == Some(true), recording.reached);
            let is_telling = score.0 || is_few || score.1 > baseline.reached + 2;
            let breach = (recording.breach).filter(|own| !own.compares_a_word(&baseline.words));
            if let Some(breach) = breach.filter(|_| score >= best && is_telling) {
                if std::mem::replace(&mut best, score) < score {
                    misses.clear();
                }
                let rule = |site: usize| baseline.sites[site].rule;
                if misses
                    .iter()
                    .all(|own: &(usize, _)| rule(own.0) != rule(site))
                {
                    misses.push((site, breach));
                }
            }
            if (best.0 && misses.len() >= case.detail.choose(1, MOST_MISSES)) || budget.is_spent() {
                break;
            }
        }
        misses.truncate(MOST_MISSES);
        misses
    }

    fn report(&self, number: usize, breach: Breach, explanation: &mut Explanation) -> Option<()> {
        let (program, instrumented) = (self.grammar.program(), self.instrumented());
        let site = instrumented.sites[number];
        let place = self.grammar.rule_place(site.rule)?;
        let names = variable_names(program, &program.rule(site.rule)?);
        let name = |index: usize| names.get(&(*instrumented.arguments[number].get(index)?)?);
        let clash = |index: usize, values: [String; 2], span: Range<usize>| Clash {
            place: place.clone(),
            feature: name(index).map_or_else(|| (index + 1).to_string(), String::clone),
            values,
            category: site.name.to_string(),
            span,
        };
        match breach {
            Breach::Differences(differences, span) => {
                for (argument, values) in differences {
                    let values = values.map(|value| self.grammar.write(value.view()));
                    (explanation.clashes).push(clash(argument - 1, values, span.clone()));
                }
            }
            Breach::Failure(fact, is_spent) if site.kind == Kind::Assumption => {
                let is_it = |own: &&(usize, &str)| {
                    (program.read_term(own.1))
                        .is_ok_and(|own| may_unify(own.term.view(), fact.view()))
                };
                let spent_by = self.spent.iter().find(is_it).filter(|_| !is_spent);
                explanation.assumptions.push(MissingAssumption {
                    place,
                    fact: program.write(fact.view()),
                    is_spent: is_spent || spent_by.is_some(),
                    spent_by: spent_by.map(|own| own.0),
                });
            }
            Breach::Failure(goal, _) => {
                let goal = goal.view();
                let sides = goal.as_compound("=").or(goal.as_compound("=="));
                match (sides, (0..2).find(|&side| name(side).is_some())) {
                    (Some(sides), Some(side)) => {
                        let values = sides.map(|value| self.grammar.write(value));
                        explanation.clashes.push(clash(side, values, 0..0));
                    }
                    _ => explanation.conditions.push(FailedCondition {
                        place,
                        goal: program.write(goal),
                    }),
                }
            }
        }
        Some(())
    }
}
