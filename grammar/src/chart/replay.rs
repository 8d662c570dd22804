//! From the rules of a derivation to its reading, by unifying them all again with every feature.

use super::productions::{Notation, Part, Production, Productions};
use crate::Grammar;
use crate::derivation::MOST_SHOWN;
use crate::features::{Cell, Heap, MOST_SIZE, Quoting, TooLarge, Writer};
use crate::{Probability, Reading, RulePlace, Tree};

/// The reading that some rules derive from a part of a rule, given parents before children. A DCG
/// needs its grammar, whose operators its terms are written with.
pub(crate) fn reading<'w>(
    productions: &Productions,
    (owner, root): (&Production, Part),
    rules: &[u32],
    mut words: impl Iterator<Item = &'w str>,
    dcg: Option<&Grammar>,
) -> Result<Reading, TooLarge> {
    let (mut heap, mut tree) = (Heap::default(), Tree::default());
    // Each category's place in the tree, and its value if it has features.
    let mut labels = Vec::new();
    let slots = heap.variables(productions.variables(owner));
    let mut pending: Vec<(Part, usize, usize)> = vec![(root, slots, 0)];
    let mut used = rules.iter().map(|&rule| productions.rule(rule));
    while let Some((part, outer, depth)) = pending.pop() {
        if part.symbol.is_word() {
            tree.push_word(depth, words.next().unwrap_or_default());
            continue;
        }
        let rule = used.next().expect("each category has its rule");
        let slots = heap.variables(productions.variables(rule));
        if productions.has_features() {
            // The label is a copy of its own, which does not gain the features that are asked of it.
            let [label, head] =
                [(); 2].map(|()| heap.load_value(productions.pattern(rule.head), slots));
            let wanted = heap.load_value(productions.pattern(part), outer);
            heap.unify_except_computed(wanted, head);
            labels.push((tree.nodes.len(), label));
        }
        tree.push_category(depth, productions.name(part.symbol), None);
        tree.note_rule(&rule.place);
        let children = productions.body(rule).iter().rev();
        pending.extend(children.map(|&child| (child, slots, depth + 1)));
    }
    let meaning = match dcg {
        _ if labels.is_empty() => tree.nodes[0].label.clone(),
        Some(dcg) => label_with_terms(productions, &heap, &labels, &mut tree, dcg)?,
        None => label_with_features(productions, &heap, &labels, &mut tree)?,
    };
    let rules = || rules.iter().map(|&rule| productions.rule(rule));
    Ok(Reading {
        tree: Some(tree),
        meaning,
        answer: None,
        anaphors: Vec::new(),
        rules: rules().map(|rule| RulePlace(rule.place.clone())).collect(),
        probability: (productions.notation == Notation::Pcfg)
            .then(|| Probability::product(rules().map(|rule| rule.probability))),
    })
}

/// Writes a DCG's categories into its tree, and gives the meaning.
fn label_with_terms(
    productions: &Productions,
    heap: &Heap,
    labels: &[(usize, Cell)],
    tree: &mut Tree,
    dcg: &Grammar,
) -> Result<String, TooLarge> {
    let writer = Writer::new(heap, &productions.constants);
    let program = dcg.program();
    let term = |label, most| {
        Ok(program
            .read_term(&writer.term(label, most)?)
            .or(Err(TooLarge))?
            .term)
    };
    for &(node, label) in labels {
        let node = &mut tree.nodes[node];
        node.label
            .truncate(node.label.rfind("//").unwrap_or(node.label.len()));
        if heap.features(label).len() > 1 {
            node.features = term(label, MOST_SHOWN)
                .ok()
                .map(|term| program.write(term.view()));
        }
    }
    let start = term(labels[0].1, MOST_SIZE)?;
    Ok(dcg.write_meaning(start.view(), |term| program.write(term)))
}

/// Writes an NLTK grammar's categories into its tree, and gives the meaning.
fn label_with_features(
    productions: &Productions,
    heap: &Heap,
    labels: &[(usize, Cell)],
    tree: &mut Tree,
) -> Result<String, TooLarge> {
    let mut writer = Writer::new(heap, &productions.constants);
    let root = labels[0].1;
    let is_meaning = |pair: &&[Cell; 2]| productions.constants.text(pair[0]) == "SEM";
    let meaning = match heap.features(root).iter().find(is_meaning) {
        Some(&[_, meaning]) => writer.value(meaning)?,
        None => writer.structure(root, Quoting::Always)?,
    };
    for &(node, label) in labels {
        let node = &mut tree.nodes[node];
        node.features = writer.structure(label, Quoting::WhereNeeded).ok();
        if let [[Cell::TYPE, name], ..] = heap.features(label) {
            node.label = writer.value(*name)?;
        }
    }
    Ok(meaning)
}
