//! The lints that are the same for every notation.

use hornbook_engine::Place;
use indexmap::IndexSet;
use petgraph::algo::kosaraju_scc;
use petgraph::graph::DiGraph;

use super::outline::{Category, Outline};
use super::{Findings, Lint, name_in, name_in_body};

/// How many categories that nothing uses are weighed as the start symbol.
const MOST_CANDIDATES: usize = 200;

/// How many members of a cycle a message names.
const MOST_NAMED: usize = 6;

pub(super) fn check(outline: &Outline, findings: &mut Findings) {
    let reached = reachability(outline, findings);
    unproductive(outline, findings);
    empty_cycles(outline, findings);
    never_applying(outline, &reached, findings);
}

fn definition(outline: &Outline, category: &Category) -> Place {
    name_in(&outline.rules[category.rules[0]].place, &category.name)
}

/// Gives the categories that are in use.
fn reachability(outline: &Outline, findings: &mut Findings) -> Vec<bool> {
    let all = || outline.categories.iter().enumerate();
    let Some(start) = outline
        .start
        .filter(|&own| !outline.categories[own].rules.is_empty())
    else {
        return vec![false; outline.categories.len()];
    };
    let label = &outline.categories[start].label;
    let likelier = outline.start_directive.zip(likelier_start(outline, start));
    if let Some((directive, other)) = likelier {
        let other = &outline.categories[other];
        findings.add(
            Lint::StartSymbol,
            definition(outline, &outline.categories[start]),
            format!(
                "the start symbol is `{label}`, but `{}` looks like the one meant",
                other.label
            ),
            format!(
                "the first rule gives the start symbol; to change it, add `{}`",
                directive.replace("{}", &other.label)
            ),
        );
    }
    let entries = all().filter(|own| own.1.is_entry).map(|own| own.0);
    let reached = outline.reach(entries.chain([start]).chain(likelier.map(|own| own.1)));
    for (number, category) in all() {
        if !reached[number] && category.reads_words && !category.rules.is_empty() {
            findings.add(
                Lint::Unreachable,
                definition(outline, category),
                format!(
                    "`{}` is unreachable from the start symbol `{label}`",
                    category.label
                ),
                "use it in a rule that the start symbol leads to, or remove it",
            );
        }
    }
    reached
}

/// The category that leads to most others, if the start symbol does not lead to it, and it leads
/// to the start symbol or to far more.
fn likelier_start(outline: &Outline, start: usize) -> Option<usize> {
    let size = |reached: &[bool]| {
        let all = reached.iter().zip(&outline.categories);
        all.filter(|own| *own.0 && own.1.reads_words).count()
    };
    let own = outline.reach([start]);
    let mut is_used = vec![false; own.len()];
    for (number, category) in outline.categories.iter().enumerate() {
        let others = category.leads_to.iter().filter(|&&other| other != number);
        others.for_each(|&other| is_used[other] |= category.reads_words);
    }
    let mut candidates = Vec::from_iter((0..own.len()).filter(|&number| {
        let category = &outline.categories[number];
        !own[number] && category.reads_words && !category.is_entry && !category.rules.is_empty()
    }));
    candidates.sort_by_key(|&number| is_used[number]);
    let weigh = |number| {
        let reached = outline.reach([number]);
        (reached[start] || size(&reached) > 2 * size(&own)).then(|| (size(&reached), number))
    };
    let weighed = candidates
        .into_iter()
        .take(MOST_CANDIDATES)
        .filter_map(weigh);
    weighed
        .min_by_key(|own| std::cmp::Reverse(own.0))
        .map(|own| own.1)
}

/// The groups of rules that lead round to themselves, by the uses that `next` gives for a rule.
fn cycles(outline: &Outline, next: impl Fn(usize) -> Vec<usize>) -> Vec<Vec<usize>> {
    let (count, mut graph) = (outline.rules.len(), DiGraph::<(), ()>::new());
    let down =
        (0..count).flat_map(|rule| next(rule).into_iter().map(move |own| (rule, count + own)));
    let uses = outline.uses.iter().enumerate();
    let up = uses.flat_map(|(own, fits)| fits.rules.iter().map(move |&rule| (count + own, rule)));
    graph.extend_with_edges(down.chain(up).map(|(from, to)| (from as u32, to as u32)));
    let groups = kosaraju_scc(&graph)
        .into_iter()
        .filter(|group| group.len() > 1);
    Vec::from_iter(groups.map(|group| {
        let mut rules = Vec::from_iter(group.iter().map(|node| node.index()));
        rules.retain(|&node| node < count);
        rules.sort_unstable();
        rules
    }))
}

fn names(labels: &IndexSet<&str>) -> String {
    let named = labels.iter().take(MOST_NAMED).map(|own| format!("`{own}`"));
    let more = (labels.len() > MOST_NAMED).then(|| "others".to_owned());
    let mut all = Vec::from_iter(named.chain(more));
    let last = all.pop().unwrap_or_default();
    match all.is_empty() {
        true => last,
        false => format!("{} and {last}", all.join(", ")),
    }
}

fn labels<'a>(outline: &'a Outline, rules: &[usize]) -> IndexSet<&'a str> {
    let label = |&rule: &usize| {
        outline.categories[outline.rules[rule].category]
            .label
            .as_str()
    };
    rules.iter().map(label).collect()
}

/// Only the cycles are to blame, and not what merely needs one.
fn unproductive(outline: &Outline, findings: &mut Findings) {
    let productive = outline.fixed_point(true);
    let is_barren = |rule: usize| !outline.rules[rule].body.holds(&productive, true);
    let barren_uses = |rule: usize| {
        let uses = outline.rules[rule].body.uses().into_iter();
        uses.filter(|&own| is_barren(rule) && !productive[own])
            .collect()
    };
    for rules in cycles(outline, barren_uses) {
        let (first, all) = (&outline.rules[rules[0]], labels(outline, &rules));
        let category = &outline.categories[first.category];
        let (label, place) = (&category.label, name_in(&first.place, &category.name));
        let hint = format!("add a rule that does without {}", names(&all));
        match category.rules.iter().all(|&rule| is_barren(rule)) {
            true => {
                let message = format!("`{label}` is unproductive: its recursion never ends");
                findings.add(Lint::Unproductive, place, message, hint);
            }
            false => {
                let message =
                    "this rule can never apply: with these features its recursion never ends";
                findings.add(Lint::NeverApplies, place, message.into(), hint);
            }
        }
    }
}

fn empty_cycles(outline: &Outline, findings: &mut Findings) {
    let (empty, productive) = (outline.fixed_point(false), outline.fixed_point(true));
    let wholes = |rule: usize| match &outline.rules[rule] {
        rule if rule.descends || !rule.body.holds(&productive, true) => Vec::new(),
        rule => rule.body.wholes(&empty),
    };
    for rules in cycles(outline, wholes) {
        let mut others = labels(outline, &rules);
        let first = &outline.rules[rules[0]];
        let label = others.shift_remove_index(0).unwrap_or_default();
        let through = match others.is_empty() {
            true => String::new(),
            false => format!(", through {}", names(&others)),
        };
        let beside = first.body.uses().into_iter().filter(|&own| empty[own]);
        let beside = beside.map(|own| {
            outline.categories[outline.uses[own].category]
                .label
                .as_str()
        });
        let beside: IndexSet<_> = beside
            .filter(|own| *own != label && !others.contains(own))
            .collect();
        let cause = match beside.is_empty() {
            true => String::new(),
            false => format!("{} can be empty, so ", names(&beside)),
        };
        findings.add(
            Lint::EmptyCycle,
            first.place.clone(),
            format!("empty cycle: `{label}` can be itself with no other word{through}"),
            format!("{cause}a phrase has infinitely many trees; have the cycle read a word"),
        );
    }
}

fn never_applying(outline: &Outline, reached: &[bool], findings: &mut Findings) {
    let mut is_wanted = vec![false; outline.rules.len()];
    // Whether a category has uses, and each has some rule. One without is reported for itself.
    let mut is_sound = vec![None; outline.categories.len()];
    for own in &outline.uses {
        own.rules.iter().for_each(|&rule| is_wanted[rule] = true);
        *is_sound[own.category].get_or_insert(true) &= !own.rules.is_empty();
    }
    for (number, rule) in outline.rules.iter().enumerate() {
        let uses = rule.body.uses().into_iter().map(|own| &outline.uses[own]);
        let unmet = uses.filter(|own| own.rules.is_empty());
        for other in unmet.map(|own| &outline.categories[own.category]) {
            if let Some(&first) = other.rules.first() {
                findings.add(
                    Lint::NeverApplies,
                    name_in_body(&rule.place, &other.name),
                    format!(
                        "this can never apply: no rule for `{}` has these features",
                        other.label
                    ),
                    format!(
                        "compare them with the rule at {}",
                        outline.rules[first].place
                    ),
                );
            }
        }
        let category = &outline.categories[rule.category];
        let is_sure = category.has_known_uses
            && reached[rule.category]
            && is_sound[rule.category] == Some(true);
        if is_sure && !is_wanted[number] {
            findings.add(
                Lint::NeverApplies,
                rule.place.clone(),
                format!(
                    "this rule can never apply: no rule uses `{}` with these features",
                    category.label
                ),
                "is a value misspelt, or a rule that would use it missing?",
            );
        }
    }
}
