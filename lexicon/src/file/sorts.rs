//! Adding a file's sorts, which may come in any order, to a taxonomy.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use super::document::{Document, Mistakes, Text};
use super::read::tidy;
use crate::{Sort, Taxonomy};

pub(super) fn add_sorts(taxonomy: &mut Taxonomy, document: &Document, mistakes: &mut Mistakes) {
    mistakes.check_keys(&document.sorts, "sort");
    let mut declarations = Vec::new();
    for (name, sort) in &document.sorts.0 {
        if name.trim().is_empty() {
            mistakes.add(name, "a sort needs a name".to_owned(), None);
        }
        declarations.push((Cow::Borrowed(&**name), name, &sort.parents[..]));
    }
    for group in document
        .words
        .iter()
        .filter(|group| !group.below.is_empty())
    {
        let lemmas = group
            .lemmas
            .iter()
            .chain(group.irregular.0.iter().map(|pair| &pair.0));
        declarations.extend(lemmas.map(|lemma| (tidy(lemma), lemma, &group.below[..])));
    }
    let mut first_of = FxHashMap::default();
    for (number, (name, ..)) in declarations.iter().enumerate() {
        first_of.entry(&**name).or_insert(number);
    }
    let order = parents_first(declarations.len(), |number| {
        let parents = declarations[number].2.iter();
        parents
            .filter_map(|parent| first_of.get(&**parent).copied())
            .collect()
    });
    let mut postponed = Vec::new();
    for &(ref name, place, parents) in order.into_iter().map(|number| &declarations[number]) {
        let known = parents.iter().map_while(|parent| taxonomy.get(parent));
        let known: Vec<_> = known.collect();
        let first = known.first().copied().unwrap_or(Taxonomy::TOP);
        let added = taxonomy.subsort(name, first);
        mistakes.check(parents.first().unwrap_or(place), added);
        for (&parent, place) in known.iter().zip(parents).skip(1) {
            mistakes.check(place, taxonomy.subsort(name, parent));
        }
        postponed.extend(parents[known.len()..].iter().map(|parent| (name, parent)));
    }
    // These parents are misspelt, or close a cycle. Both are best explained once all sorts exist.
    for (name, place) in postponed {
        if let Some(parent) = find_sort(taxonomy, place, mistakes) {
            mistakes.check(place, taxonomy.subsort(name, parent));
        }
    }
    for (name, text) in &document.sorts.0 {
        let Some(sort) = taxonomy.get(name) else {
            continue;
        };
        if !text.properties.is_empty() {
            let properties = mistakes.features(&text.properties);
            mistakes.check(&text.properties, taxonomy.set_property(sort, &properties));
        }
        if !text.gloss.is_empty() {
            taxonomy.set_gloss(sort, &text.gloss);
        }
    }
}

pub(super) fn find_sort(taxonomy: &Taxonomy, name: &Text, mistakes: &mut Mistakes) -> Option<Sort> {
    // Near matches cost a pass over all the sorts.
    match mistakes.is_full() {
        true => taxonomy.get(name),
        false => mistakes.check(name, taxonomy.sort(name)),
    }
}

/// Orders numbered sorts so that each comes after its parents, where there is no cycle, since adding
/// a leaf costs least.
pub(crate) fn parents_first(count: usize, parents: impl Fn(usize) -> Vec<usize>) -> Vec<usize> {
    let (mut order, mut is_met) = (Vec::new(), vec![false; count]);
    let mut pending: Vec<_> = (0..count).rev().map(|at| (at, false)).collect();
    while let Some((number, is_ready)) = pending.pop() {
        if is_ready {
            order.push(number);
        } else if !std::mem::replace(&mut is_met[number], true) {
            pending.push((number, true));
            pending.extend(parents(number).into_iter().rev().map(|at| (at, false)));
        }
    }
    order
}
