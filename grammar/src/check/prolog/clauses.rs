//! The lints that need a rule's own terms.

use hornbook_engine::{Atom, Callee, CalleeKind, Notation, Program, Rule, TermRef};
use indexmap::{IndexMap, IndexSet};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Checker, head};
use crate::check::spelling::{Tally, suggestion};
use crate::check::walk::{Goal, Survey, head_and_body};
use crate::check::{Findings, Lint, name_in, name_in_body};
use crate::terms::{may_unify, subterms, variable_names, variables};

impl Checker<'_> {
    pub(super) fn undefined(&self, findings: &mut Findings) {
        let asserted = self.survey.asserted.iter().filter_map(|own| own.name());
        let (asserted, mut reported) = (FxHashSet::from_iter(asserted), FxHashSet::default());
        let asserts_anything = self.survey.asserted.iter().any(|own| own.is_variable());
        for goal in &self.survey.goals {
            let (name, rule) = (goal.name, &self.rules[goal.rule]);
            // In S-expressions, whatever is called is dynamic without being declared so.
            let is_blank = |own: &&Callee| {
                own.kind == CalleeKind::Dynamic
                    && self.category(goal).is_none()
                    && crate::is_s_expressions(rule.place().source().name().as_ref())
            };
            let callee = goal.callee.as_ref().filter(|own| !is_blank(own));
            let may_be_added = asserts_anything || goal.callee.is_some();
            // A forgotten argument may turn a non-terminal into a built-in predicate.
            let is_built_in = callee.map(|own| own.kind == CalleeKind::BuiltIn);
            if is_built_in.is_some_and(|is| !is || !goal.is_non_terminal)
                || asserted.contains(&name)
            {
                continue;
            }
            let namesakes = self.predicates.iter().filter(|own| own.0.1 == name);
            let namesakes = Vec::from_iter(namesakes.map(|own| &self.rules[own.1[0]]));
            let label = match goal.is_non_terminal {
                true => format!("{name}//{}", goal.arity - 2),
                false => format!("{name}/{}", goal.arity),
            };
            let place = name_in_body(rule.place(), name.as_str());
            let is_called = |own: &&Goal| own.name == name;
            if let Some(other) = namesakes
                .iter()
                .min_by_key(|own| own.arity().abs_diff(goal.arity))
            {
                let hint = match other.notation() {
                    _ if other.arity() == goal.arity => {
                        format!("module `{}` has it, and it is not imported", other.module())
                    }
                    Notation::Plain if goal.is_non_terminal && other.arity() + 2 == goal.arity => {
                        format!(
                            "`{}` is no grammar rule, so call it inside `{{ }}`",
                            other.label()
                        )
                    }
                    _ => format!("`{}` is defined at {}", other.label(), other.place()),
                };
                match other.arity() == goal.arity {
                    true => findings.add(
                        Lint::Undefined,
                        place,
                        format!("`{label}` is undefined here"),
                        hint,
                    ),
                    false => {
                        let message = format!(
                            "wrong arity: `{label}` is used, but `{}` is defined",
                            other.label()
                        );
                        findings.add(Lint::WrongArity, place, message, hint);
                    }
                }
            } else if is_built_in.is_none()
                && !(may_be_added
                    && self.occurrences[&name] > self.survey.goals.iter().filter(is_called).count())
                && reported.insert(label.clone())
            {
                let names = self.predicates.keys().map(|key| key.1.as_str());
                let is_goal = self
                    .program
                    .callee(rule.module(), name, goal.term.arguments().len());
                let hint = match (suggestion(name.as_str(), names), goal.is_non_terminal) {
                    (_, true) if is_goal.is_some() => {
                        "a Prolog goal in a grammar rule goes inside `{ }`".into()
                    }
                    (Some(near), _) => near,
                    (None, true) if goal.arity == 2 => {
                        format!("add a rule for it, or write `[{name}]` if it is a word")
                    }
                    (None, true) => "add a rule for it".into(),
                    (None, false) if goal.callee.is_some() => "add an axiom for it".into(),
                    (None, false) => "define it, or declare it dynamic".into(),
                };
                findings.add(
                    Lint::Undefined,
                    place,
                    format!("`{label}` is undefined"),
                    hint,
                );
            }
        }
    }

    pub(super) fn never_assumed(&self, findings: &mut Findings) {
        let Survey {
            assumed, sought, ..
        } = &self.survey;
        let is_open = |own: &TermRef| {
            matches!(
                own.name().map(Atom::as_str),
                None | Some("assumel" | "assumei")
            )
        };
        let is_open = self.survey.has_unknown_goal || assumed.iter().any(is_open);
        let made = || assumed.iter().filter(|own| !own.is_variable());
        for &(rule, fact) in sought {
            let Some(name) = fact.name() else { continue };
            let seekers = sought
                .iter()
                .filter(|own| own.1.name() == Some(name))
                .count();
            let like = made().find(|own| own.name() == Some(name));
            let is_passed_around = self.occurrences[&name]
                > seekers + made().filter(|own| own.name() == Some(name)).count();
            let is_loaded = || {
                let mut rules = self.rules.iter().map(Rule::term).flat_map(subterms);
                rules.any(|own| {
                    ["=>", "-:"].iter().any(|arrow| {
                        own.as_compound(arrow)
                            .is_some_and(|[files, _]| files.as_list().is_some())
                    })
                })
            };
            if made().any(|&own| may_unify(own, fact))
                || (is_open && is_passed_around)
                || is_loaded()
            {
                continue;
            }
            let hint = match like {
                Some(&like) => Some(format!("what is assumed is `{}`", self.program.write(like))),
                None => suggestion(
                    name.as_str(),
                    made().filter_map(|own| own.name()).map(Atom::as_str),
                ),
            };
            findings.add(
                Lint::NeverAssumed,
                name_in_body(self.rules[rule].place(), name.as_str()),
                format!(
                    "the assumption `{}` is needed here, but never made",
                    self.program.write(fact)
                ),
                hint.unwrap_or_else(|| "make it somewhere, with `assumel/1` or `assumei/1`".into()),
            );
        }
    }

    /// Duplicates, rules behind a cut that takes every call, and words that no sentence has.
    pub(super) fn dead_rules(&self, findings: &mut Findings) {
        for numbers in self.predicates.values() {
            let (mut seen, mut catch_all) = (FxHashMap::default(), None::<&Rule>);
            for rule in numbers.iter().map(|&own| &self.rules[own]) {
                let (place, (head, body)) = (rule.place().clone(), head_and_body(rule.term()));
                let first: &Rule = seen.entry(self.program.write(rule.term())).or_insert(rule);
                if first.number() != rule.number() {
                    let hint = format!(
                        "the same rule is at {}, so each solution comes twice",
                        first.place()
                    );
                    findings.add(
                        Lint::Duplicate,
                        place,
                        format!("duplicate rule for `{}`", rule.label()),
                        hint,
                    );
                } else if let Some(earlier) = catch_all {
                    let hint =
                        format!("the rule at {} takes every call, and cuts", earlier.place());
                    findings.add(
                        Lint::NeverApplies,
                        place,
                        "this rule can never apply".into(),
                        hint,
                    );
                }
                let opening =
                    body.map(|body| body.as_compound(",").map_or(body, |[first, _]| first));
                let distinct =
                    FxHashSet::from_iter(head.arguments().filter_map(TermRef::as_variable));
                if opening
                    .and_then(TermRef::as_atom)
                    .is_some_and(|own| own.as_str() == "!")
                    && distinct.len() == head.arguments().len()
                {
                    catch_all.get_or_insert(rule);
                }
            }
        }
        for &(rule, word) in &self.survey.terminals {
            let text = word.as_atom().map_or("", Atom::as_str);
            if text.trim().contains(' ') {
                findings.add(
                    Lint::NeverApplies,
                    name_in_body(self.rules[rule].place(), text),
                    format!("this can never apply: `{text}` has a space, which no word has"),
                    "write each word as a terminal of its own",
                );
            }
        }
    }

    /// The atoms that non-terminals have as arguments are a DCG's feature values.
    pub(super) fn misspellings(&self, findings: &mut Findings) {
        let reads = |rule: &Rule| rule.notation() != Notation::Plain;
        let heads = self
            .rules
            .iter()
            .filter(|own| reads(own))
            .map(|own| (own, head(own)));
        let is_category = |goal: &&Goal| {
            (self.category(goal)).is_some_and(|own| reads(&self.rules[self.predicates[own][0]]))
        };
        let goals = self.survey.goals.iter().filter(is_category);
        let (mut all, mut slots) = (Tally::default(), IndexMap::<_, Tally>::new());
        for (rule, term) in heads.chain(goals.map(|goal| (&self.rules[goal.rule], goal.term))) {
            for (index, value) in term.arguments().enumerate() {
                if let (Some(name), Some(value)) = (term.name(), value.as_atom()) {
                    all.count(value.as_str(), rule.place());
                    (slots.entry((name, index + 1)).or_default())
                        .count(value.as_str(), rule.place());
                }
            }
        }
        let words = self
            .survey
            .terminals
            .iter()
            .filter_map(|own| own.1.as_atom());
        let words: IndexSet<_> = words.map(Atom::as_str).collect();
        all.0.retain(|value, _| !words.contains(value));
        for ((name, number), tally) in &slots {
            let is_known = |value: &str| self.occurrences[&Atom::new(value)] > 1;
            tally.report_values(
                &format!("argument {number} of `{name}`"),
                &all,
                is_known,
                findings,
            );
        }
    }

    /// A lexicon is asked for features in lists such as `[category-noun]`, which rules pass around.
    pub(super) fn lexical_features(&self, findings: &mut Findings) {
        if self.grammar.lexicon().words().entries_from(0).len() == 0 {
            return;
        }
        let mut features = Tally::default();
        for rule in self.rules {
            let feature = |list: TermRef| {
                list.as_compound::<2>("[|]")?[0].as_compound::<2>("-")?[0].as_atom()
            };
            let names = subterms(rule.term()).filter_map(feature);
            names.for_each(|name| features.count(name.as_str(), rule.place()));
        }
        for (&name, (_, rule)) in &features.0 {
            let is_lone = self.occurrences[&Atom::new(name)] == 1 && name.chars().count() > 3;
            if let Some(meant) = is_lone.then(|| features.commoner(name, 1)).flatten() {
                let message = format!("the feature `{name}` is asked for nowhere else");
                let hint = format!("did you mean `{meant}`?");
                findings.add(Lint::MisspeltFeature, name_in(rule, name), message, hint);
            }
        }
    }
}

pub(super) fn singletons(program: &Program, rule: &Rule, findings: &mut Findings) {
    let mut counts = IndexMap::<usize, usize>::new();
    variables(rule.term()).for_each(|own| *counts.entry(own).or_default() += 1);
    if counts.values().all(|&count| count > 1) {
        return;
    }
    let (names, place) = (variable_names(program, rule), rule.place());
    let mut written = IndexMap::<&str, usize>::new();
    // S-expressions have no anonymous variable, so there only a likely slip is reported.
    let has_anonymous = !crate::is_s_expressions(place.source().name().as_ref());
    if !has_anonymous {
        let lines = place.source().text()[place.span()].lines();
        let code = lines.filter_map(|line| line.split(';').next());
        let symbols = code
            .flat_map(|line| line.split(|own: char| own.is_whitespace() || "():".contains(own)));
        for symbol in symbols.filter(|own| own.len() > 1 && own.starts_with('?')) {
            *written.entry(symbol).or_default() += 1;
        }
    } else {
        let named = counts
            .iter()
            .filter_map(|(own, &count)| Some((names.get(own)?.as_str(), count)));
        written.extend(named.filter(|own| !own.0.starts_with('_')));
    }
    for (&name, _) in written.iter().filter(|own| *own.1 == 1) {
        let near = suggestion(name, written.keys().copied().filter(|own| own.len() > 2));
        let Some(hint) = near.or(has_anonymous.then(|| "if any value will do, write `_`".into()))
        else {
            continue;
        };
        findings.add(
            Lint::Singleton,
            name_in(place, name),
            format!("singleton variable `{name}`"),
            hint,
        );
    }
}
