//! The encoded order is the transitive closure of the links, in whatever order they come.

use std::collections::HashSet;

use hornbook_lexicon::{Error, Sort, Taxonomy};
use proptest::prelude::*;

use crate::seeded;

/// A sort and all above it, by a walk of the graph.
fn closure(taxonomy: &Taxonomy, sort: Sort) -> HashSet<Sort> {
    let (mut found, mut pending) = (HashSet::new(), vec![sort]);
    while let Some(sort) = pending.pop() {
        if found.insert(sort) {
            pending.extend(taxonomy.parents(sort));
        }
    }
    found
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn questions_agree_with_the_closure(links in prop::collection::vec((0..14, any::<prop::sample::Index>()), 1..40)) {
        let mut taxonomy = Taxonomy::default();
        for (number, parent) in links {
            let (name, parent) = (format!("s{number}"), *parent.get(&Vec::from_iter(taxonomy.sorts())));
            let is_cycle = taxonomy.get(&name).is_some_and(|sort| closure(&taxonomy, parent).contains(&sort));
            match taxonomy.subsort(&name, parent) {
                Ok(sort) => prop_assert!(!is_cycle && closure(&taxonomy, sort).contains(&parent)),
                Err(Error::Cycle(path)) => {
                    prop_assert!(is_cycle && path.first() == Some(&name) && path.last() == Some(&name));
                    let path: Vec<_> = path.iter().map(|name| taxonomy.get(name).unwrap()).collect();
                    prop_assert!(path[1..].windows(2).all(|link| taxonomy.parents(link[0]).contains(&link[1])));
                }
                Err(other) => panic!("{other}"),
            }
        }
        let all: Vec<_> = taxonomy.sorts().collect();
        let closures: Vec<_> = all.iter().map(|&sort| closure(&taxonomy, sort)).collect();
        let holds = |above: usize, below: usize| closures[below].contains(&all[above]);
        // The members of a set that no other member is `before`.
        let first = |is_member: &dyn Fn(usize) -> bool, before: &dyn Fn(usize, usize) -> bool| {
            let members = Vec::from_iter((0..all.len()).filter(|&sort| is_member(sort)));
            let is_first = |&&sort: &&usize| members.iter().all(|&other| other == sort || !before(other, sort));
            Vec::from_iter(members.iter().filter(is_first).map(|&sort| all[sort]))
        };
        for (a, b) in (0..all.len()).flat_map(|a| (0..all.len()).map(move |b| (a, b))) {
            prop_assert_eq!(taxonomy.subsumes(all[a], all[b]), holds(a, b));
            prop_assert_eq!(taxonomy.glb(all[a], all[b]), first(&|s| holds(a, s) && holds(b, s), &holds));
            prop_assert_eq!(taxonomy.lub(all[a], all[b]), first(&|s| holds(s, a) && holds(s, b), &|x, y| holds(y, x)));
        }
    }
}

#[test]
fn a_deep_hierarchy_needs_no_stack() {
    let (mut taxonomy, mut lowest) = (Taxonomy::default(), Taxonomy::TOP);
    for number in 0..20_000 {
        lowest = taxonomy.subsort(&format!("s{number}"), lowest).unwrap();
    }
    let highest = taxonomy.sort("s0").unwrap();
    taxonomy
        .set_property(highest, &"[n-1]".parse().unwrap())
        .unwrap();
    assert_eq!(taxonomy.properties(lowest).unwrap().to_string(), "[n-1]");
    assert!(
        taxonomy
            .subsort("s0", lowest)
            .unwrap_err()
            .to_string()
            .len()
            < 1000
    );
}

#[test]
fn a_sort_inherits_through_parents_that_are_related() {
    let mut taxonomy = Taxonomy::default();
    let upper = taxonomy.subsort("upper", Taxonomy::TOP).unwrap();
    let middle = taxonomy.subsort("middle", upper).unwrap();
    taxonomy
        .set_property(upper, &"[a-1]".parse().unwrap())
        .unwrap();
    taxonomy
        .set_property(middle, &"[b-2]".parse().unwrap())
        .unwrap();
    for (name, parents) in [("one", [upper, middle]), ("other", [middle, upper])] {
        let [_, sort] = parents.map(|parent| taxonomy.subsort(name, parent).unwrap());
        assert_eq!(taxonomy.properties(sort).unwrap().to_string(), "[a-1, b-2]");
        assert_eq!(
            taxonomy.properties(middle).unwrap().to_string(),
            "[a-1, b-2]"
        );
    }
}
