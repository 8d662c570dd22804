//! The outline of an NLTK grammar, and the lints about its features and variables.

use indexmap::IndexMap;
use rustc_hash::{FxHashMap, FxHashSet};

use super::outline::{Category, Outline, Rule, Shape, Use};
use super::spelling::{Tally, suggestion};
use super::{Findings, Lint, name_in, name_in_body};
use crate::chart::{Part, Production, Productions, Symbol};
use crate::features::{Cell, Heap, Quoting, Tag, Writer};
use crate::spelling::is_wordlike;

/// Where more rules than this have a singleton, and they are a quarter of all, that is a habit.
const MOST_SLIPS: usize = 20;

/// How many undefined categories get a suggestion, each of which costs a pass over the others.
const MOST_SUGGESTED: usize = 200;

pub(super) fn outline(productions: &Productions, findings: &mut Findings) -> Outline {
    let category = |name: &str| Category {
        name: name.to_owned(),
        label: name.to_owned(),
        reads_words: true,
        has_known_uses: true,
        ..Category::default()
    };
    let is_first_head =
        productions.goal().place.span().start == productions.rule(0).place.span().start;
    let is_own =
        productions.goal().place.source().name() == productions.rule(0).place.source().name();
    let mut outline = Outline {
        categories: productions.categories().map(category).collect(),
        start: Some(productions.start().symbol.index()),
        start_directive: (is_first_head && is_own).then_some("%start {}"),
        ..Outline::default()
    };
    for (number, rule) in productions.rules().iter().enumerate() {
        (outline.categories[rule.head.symbol.index()].rules).push(number);
    }
    let mut known = FxHashMap::default();
    let mut shape = |outline: &mut Outline, owner: &Production, part: Part| {
        if part.symbol.is_word() {
            return Shape::Opaque;
        }
        let key = (part.symbol, productions.pattern(part));
        Shape::Use(*known.entry(key).or_insert_with(|| {
            let category = part.symbol.index();
            let mut rules = outline.categories[category].rules.clone();
            let mut heap = Heap::default();
            rules.retain(|&rule| fits(productions, &mut heap, (owner, part), rule));
            outline.uses.push(Use { category, rules });
            outline.uses.len() - 1
        }))
    };
    shape(&mut outline, productions.goal(), productions.start());
    for rule in productions.rules() {
        let (parts, category) = (productions.body(rule), rule.head.symbol.index());
        let body = parts.iter().map(|&part| shape(&mut outline, rule, part));
        let body = Shape::All(body.collect());
        let others = parts.iter().filter(|part| !part.symbol.is_word());
        (outline.categories[category].leads_to).extend(others.map(|part| part.symbol.index()));
        outline.rules.push(Rule {
            category,
            place: rule.place.clone(),
            body,
            descends: false,
        });
    }
    undefined(productions, &outline, findings);
    duplicates(productions, findings);
    if productions.has_features() {
        singletons(productions, findings);
        misspellings(productions, findings);
    }
    outline
}

fn load(productions: &Productions, heap: &mut Heap, (owner, part): (&Production, Part)) -> Cell {
    let slots = heap.variables(productions.variables(owner));
    heap.load_value(productions.pattern(part), slots)
}

fn fits(
    productions: &Productions,
    heap: &mut Heap,
    wanted: (&Production, Part),
    rule: usize,
) -> bool {
    let rule = &productions.rules()[rule];
    heap.clear();
    !productions.has_features() || {
        let [wanted, head] = [wanted, (rule, rule.head)].map(|own| load(productions, heap, own));
        heap.unify_except_computed(wanted, head)
    }
}

/// A rule's head, and the categories of its body.
fn categories<'a>(
    productions: &'a Productions,
    rule: &'a Production,
) -> impl Iterator<Item = Part> {
    let parts = [&rule.head].into_iter().chain(productions.body(rule));
    parts.copied().filter(|part| !part.symbol.is_word())
}

fn undefined(productions: &Productions, outline: &Outline, findings: &mut Findings) {
    let defined = || {
        outline
            .categories
            .iter()
            .filter(|own| !own.rules.is_empty())
    };
    let mut reported = FxHashSet::default();
    for rule in productions.rules().iter().chain([productions.goal()]) {
        for part in productions
            .body(rule)
            .iter()
            .filter(|own| !own.symbol.is_word())
        {
            let Category { name, rules, .. } = &outline.categories[part.symbol.index()];
            if !rules.is_empty() || !reported.insert(part.symbol) {
                continue;
            }
            let is_word = is_wordlike(name) && !name.contains(char::is_uppercase);
            let names = defined().map(|own| own.name.as_str());
            let near = (reported.len() <= MOST_SUGGESTED).then(|| suggestion(name, names));
            let hint = near.flatten().unwrap_or_else(|| match is_word {
                true => format!("if it is a word, quote it: `'{name}'`"),
                false => format!("add a rule for it, as in `{name} -> ...`"),
            });
            let message = format!("`{name}` is undefined");
            findings.add(
                Lint::Undefined,
                name_in_body(&rule.place, name),
                message,
                hint,
            );
        }
    }
}

fn duplicates(productions: &Productions, findings: &mut Findings) {
    let mut seen = FxHashMap::default();
    for rule in productions.rules() {
        // Equal formulas have different numbers, so those are compared as text.
        let key = |&part: &Part| match productions.pattern(part) {
            cells if cells.iter().any(|cell| cell.tag() == Tag::Computed) => {
                let mut heap = Heap::default();
                let value = load(productions, &mut heap, (rule, part));
                let text =
                    Writer::new(&heap, &productions.constants).structure(value, Quoting::Always);
                (part.symbol, text.map_err(|_| cells))
            }
            cells => (part.symbol, Err(cells)),
        };
        let parts = [&rule.head].into_iter().chain(productions.body(rule));
        let first = *seen.entry(Vec::from_iter(parts.map(key))).or_insert(rule);
        if !std::ptr::eq(first, rule) {
            let message = format!(
                "duplicate rule for `{}`",
                productions.name(rule.head.symbol)
            );
            let hint = format!("the same rule is at {}; remove one", first.place);
            findings.add(Lint::Duplicate, rule.place.clone(), message, hint);
        }
    }
}

/// In a rule without categories, a variable is the usual way to say that any value will do.
fn singletons(productions: &Productions, findings: &mut Findings) {
    let (mut found, mut phrasal) = (Vec::new(), 0);
    let rules = productions.rules().iter();
    for rule in rules.filter(|rule| categories(productions, rule).count() > 1) {
        let names = productions.variables(rule);
        let mut counts = vec![0; names.len()];
        for part in categories(productions, rule) {
            let cells = productions.pattern(part);
            for (before, cell) in cells.iter().zip(&cells[1..]) {
                if cell.tag() == Tag::Slot {
                    // After a slash or as a name, even a lone variable says something.
                    counts[cell.number()] +=
                        1 + usize::from([Cell::SLASH, Cell::TYPE].contains(before));
                }
            }
        }
        let names = Vec::from_iter(names.iter().map(|&name| productions.constants.text(name)));
        let lone = names
            .iter()
            .zip(counts)
            .filter(|(name, count)| *count == 1 && !name.starts_with("?_"));
        let lone = Vec::from_iter(lone.map(|own| *own.0));
        phrasal += 1;
        found.extend((!lone.is_empty()).then_some((rule, lone)));
    }
    if found.len() > MOST_SLIPS && 4 * found.len() > phrasal {
        return;
    }
    for (rule, lone) in found {
        for name in &lone {
            let other = lone.iter().find(|other| *other != name);
            let hint = match other {
                Some(other) => format!("it constrains nothing; should it be the same as `{other}`?"),
                None => "it constrains nothing; share it with another category, or leave the feature out".into(),
            };
            let message = format!("singleton variable `{name}`");
            findings.add(Lint::Singleton, name_in(&rule.place, name), message, hint);
        }
    }
}

fn misspellings(productions: &Productions, findings: &mut Findings) {
    let (constants, mut heap) = (&productions.constants, Heap::default());
    let (mut features, mut values) = (Tally::default(), IndexMap::<&str, Tally>::new());
    // The features that stand side by side, and those that each category has in heads and in bodies.
    let mut together = FxHashSet::default();
    let mut sides = IndexMap::<(Symbol, &str), ([bool; 2], &Production)>::new();
    let mut previous = None;
    for rule in productions.rules() {
        // The alternatives of a line share its head, which is written once.
        let head = productions.pattern(rule.head).as_ptr();
        let is_repeated = previous.replace(head) == Some(head);
        let parts = categories(productions, rule).enumerate();
        for (index, part) in parts.skip(is_repeated.into()) {
            heap.clear();
            let root = load(productions, &mut heap, (rule, part));
            let mut nodes = Vec::from_iter(heap.nodes_in(root));
            nodes.sort_unstable();
            for node in nodes {
                let pairs = heap
                    .features(node)
                    .iter()
                    .filter(|own| constants.is_string(own[0]));
                for &[feature, value] in pairs.clone() {
                    let (name, value) = (constants.text(feature), heap.resolve(value));
                    features.count(name, &rule.place);
                    let side = sides
                        .entry((part.symbol, name))
                        .or_insert(([false; 2], rule));
                    side.0[index.min(1)] = true;
                    together.extend(pairs.clone().map(|own| (name, constants.text(own[0]))));
                    if value.tag() == Tag::Constant && constants.is_string(value) {
                        (values.entry(name).or_default()).count(constants.text(value), &rule.place);
                    }
                }
            }
        }
    }
    let is_one_sided = |name| {
        sides
            .iter()
            .all(|own| own.0.1 != name || own.1.0 != [true; 2])
    };
    for (&(category, name), &(side, rule)) in sides.iter().filter(|own| own.1.0 != [true; 2]) {
        let (count, label) = (features.0[name].0, productions.name(category));
        let meant = (features.commoner(name, count))
            .filter(|meant| !together.contains(&(name, meant)) && is_one_sided(name));
        let hint = match meant {
            Some(meant) => format!("did you mean `{meant}`?"),
            None if count == 1 && side[1] => "it constrains nothing; is it misspelt?".into(),
            None => continue,
        };
        let message = match side[1] {
            true => format!("no rule gives `{label}` the feature `{name}`"),
            false => format!("no rule asks `{label}` for the feature `{name}`"),
        };
        findings.add(
            Lint::MisspeltFeature,
            name_in(&rule.place, name),
            message,
            hint,
        );
    }
    for (feature, tally) in &values {
        let is_word = |value: &str| productions.word(value) != Symbol::UNKNOWN;
        tally.report_values(&format!("`{feature}`"), tally, is_word, findings);
    }
}
