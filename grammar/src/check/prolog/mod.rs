//! The outline of a grammar that the machine runs.

mod clauses;

use hornbook_engine::{Atom, Notation, Program, Rule, TermRef};
use indexmap::IndexMap;
use rustc_hash::FxHashMap;

use super::Findings;
use super::outline::{self, Category, Outline, Shape, Use};
use super::walk::{Goal, Survey, head_and_body};
use crate::Grammar;
use crate::derivation::unqualified;
use crate::terms::{may_unify, subterms};

/// A module, a name and an arity.
type Key = (Atom, Atom, usize);

struct Checker<'a> {
    grammar: &'a Grammar,
    program: &'a Program,
    rules: &'a [Rule],
    survey: Survey<'a>,
    /// The rules of each predicate, whose index here is its category.
    predicates: IndexMap<Key, Vec<usize>>,
    /// How often each name occurs in the program.
    occurrences: FxHashMap<Atom, usize>,
}

pub(super) fn outline(grammar: &Grammar, findings: &mut Findings) -> Outline {
    let program = grammar.program();
    let rules = Vec::from_iter(program.rules());
    let (mut survey, mut predicates) = (Survey::default(), IndexMap::<_, Vec<_>>::new());
    let (mut bodies, mut occurrences) = (Vec::new(), FxHashMap::default());
    for (number, rule) in rules.iter().enumerate() {
        bodies.push(survey.rule(program, number, rule));
        let key = (rule.module(), rule.name(), rule.arity());
        predicates.entry(key).or_default().push(number);
        for name in subterms(rule.term()).filter_map(TermRef::name) {
            *occurrences.entry(name).or_default() += 1;
        }
    }
    let checker = Checker {
        grammar,
        program,
        rules: &rules,
        survey,
        predicates,
        occurrences,
    };
    checker.undefined(findings);
    checker.never_assumed(findings);
    checker.dead_rules(findings);
    checker.misspellings(findings);
    checker.lexical_features(findings);
    (rules.iter()).for_each(|rule| clauses::singletons(program, rule, findings));
    checker.outline(bodies)
}

fn head(rule: &Rule) -> TermRef<'_> {
    head_and_body(rule.term()).0
}

impl Checker<'_> {
    fn category(&self, goal: &Goal) -> Option<usize> {
        (self.predicates).get_index_of(&(goal.callee.as_ref()?.module, goal.name, goal.arity))
    }

    fn outline(&self, bodies: Vec<Shape>) -> Outline {
        let mut outline = Outline::default();
        for rules in self.predicates.values() {
            let first = &self.rules[rules[0]];
            let supplies_words = |&rule: &usize| {
                let mut names = subterms(self.rules[rule].term()).filter_map(TermRef::name);
                names.any(|name| matches!(name.as_str(), "dcg_def" | "dcg_phrase"))
            };
            let reads_words = first.notation() != Notation::Plain;
            outline.categories.push(Category {
                name: first.name().to_string(),
                label: first.label(),
                rules: rules.clone(),
                leads_to: Vec::new(),
                reads_words,
                is_entry: !reads_words || rules.iter().any(supplies_words),
                has_known_uses: reads_words && first.is_definitive(),
            });
        }
        let owner = |rule: &Rule| {
            (self.predicates).get_index_of(&(rule.module(), rule.name(), rule.arity()))
        };
        let owners = Vec::from_iter(self.rules.iter().filter_map(owner));
        let (mut known, mut uses) = (FxHashMap::default(), Vec::new());
        let mut calls = FxHashMap::<Atom, usize>::default();
        for goal in &self.survey.goals {
            let category = self.category(goal);
            outline.categories[owners[goal.rule]]
                .leads_to
                .extend(category);
            *calls.entry(goal.name).or_default() += 1;
            let category = category.filter(|&own| outline.categories[own].has_known_uses);
            uses.push(category.map(|category| {
                *(known.entry((category, self.program.write(goal.term)))).or_insert_with(|| {
                    let mut rules = outline.categories[category].rules.clone();
                    rules.retain(|&rule| {
                        let mut pairs = head(&self.rules[rule])
                            .arguments()
                            .zip(goal.term.arguments());
                        pairs.all(|(own, wanted)| may_unify(own, wanted))
                    });
                    outline.uses.push(Use { category, rules });
                    outline.uses.len() - 1
                })
            }));
        }
        for ((rule, body), &category) in self.rules.iter().zip(bodies).zip(&owners) {
            outline.rules.push(outline::Rule {
                category,
                place: rule.place().clone(),
                body: resolved(body, &uses),
                descends: head(rule).arguments().any(|own| own.arguments().len() > 0),
            });
        }
        if self.survey.has_unknown_goal {
            self.add_mentions(&mut outline, &owners, &calls);
        }
        self.add_start(&mut outline);
        outline
    }

    /// Where goals are passed around, whatever names a predicate may be a call to it.
    fn add_mentions(
        &self,
        outline: &mut Outline,
        owners: &[usize],
        calls: &FxHashMap<Atom, usize>,
    ) {
        let mut namesakes = FxHashMap::<Atom, Vec<usize>>::default();
        for (category, key) in self.predicates.keys().enumerate() {
            namesakes.entry(key.1).or_default().push(category);
        }
        namesakes.retain(|name, all| {
            let heads: usize = all.iter().map(|&own| self.predicates[own].len()).sum();
            self.occurrences.get(name) > Some(&(heads + calls.get(name).unwrap_or(&0)))
        });
        for &category in namesakes.values().flatten() {
            outline.categories[category].has_known_uses = false;
        }
        for (rule, &owner) in self.rules.iter().zip(owners) {
            let names = subterms(rule.term()).filter_map(TermRef::name);
            let mentioned = names.filter_map(|name| namesakes.get(&name)).flatten();
            outline.categories[owner].leads_to.extend(mentioned);
        }
    }

    fn add_start(&self, outline: &mut Outline) {
        let start = self.grammar.start();
        let goal = unqualified(start.goal.view());
        let arity = goal.arguments().len() + 2 * usize::from(!start.is_hidden);
        let mut keys = self.predicates.keys();
        outline.start = keys.position(|key| (Some(key.1), key.2) == (goal.name(), arity));
        outline.start_directive = (!self.grammar.has_chosen_start()).then_some(":- start({}).");
        if let Some(start) = outline.start {
            outline.categories[start].has_known_uses = false;
        }
        // A plain predicate is a way in only if no rule calls it.
        for own in 0..outline.categories.len() {
            for other in outline.categories[own].leads_to.clone() {
                let is_own_affair = other == own || outline.categories[other].reads_words;
                outline.categories[other].is_entry &=
                    is_own_affair || !outline.categories[own].reads_words;
            }
        }
    }
}

/// A body whose goals have become uses of categories, or opaque.
fn resolved(shape: Shape, uses: &[Option<usize>]) -> Shape {
    let each = |parts: Vec<Shape>| parts.into_iter().map(|part| resolved(part, uses)).collect();
    match shape {
        Shape::Opaque => Shape::Opaque,
        Shape::Use(goal) => uses[goal].map_or(Shape::Opaque, Shape::Use),
        Shape::All(parts) => Shape::All(each(parts)),
        Shape::Any(parts) => Shape::Any(each(parts)),
    }
}
