//! Sparse terms form a lattice under subsumption.

use hornbook_lexicon::{Error, SparseTerm, Taxonomy};
use proptest::prelude::*;

use crate::seeded;

/// Few functors and indices, so that terms often meet.
fn text() -> impl Strategy<Value = String> {
    let leaves = [
        "a", "b", "c", "{a;b}", "{b;c}", "_", "_", "X", "X", "Y", "a/2", "-1", "'A b'", "\"s\"",
    ];
    let leaf = prop::sample::select(leaves.to_vec()).prop_map(str::to_owned);
    leaf.prop_recursive(3, 12, 3, |inner| {
        let heads = prop::sample::select(vec!["", "", "", "", "a^", "{a;b}^", "_/2^", "X=", "Y=b^"]);
        let indices = prop::sample::select(vec!["1", "3", "m", "n"]);
        let list = (heads, prop::collection::btree_map(indices, inner.clone(), 0..3));
        prop_oneof![
            6 => list.prop_map(|(head, arguments)| {
                let items: Vec<_> = arguments.iter().map(|(index, value)| format!("{index}-({value})")).collect();
                format!("{head}[{}]", items.join(", "))
            }),
            1 => (inner.clone(), inner.clone()).prop_map(|(a, b)| format!("{{{a}; {b}}}")),
            1 => (inner.clone(), inner).prop_map(|(a, b)| format!("a({a}, {b})")),
        ]
    })
}

fn term() -> impl Strategy<Value = SparseTerm> {
    text().prop_filter_map("the term contradicts itself", |text| text.parse().ok())
}

fn are_equivalent(a: &Option<SparseTerm>, b: &Option<SparseTerm>) -> bool {
    match (a, b) {
        (Some(a), Some(b)) => a.subsumes(b) && b.subsumes(a),
        _ => a == b,
    }
}

fn unify(a: &SparseTerm, b: &SparseTerm) -> Option<SparseTerm> {
    a.unify(b).unwrap()
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn a_printed_term_reads_back(a in term()) {
        prop_assert!(are_equivalent(&a.to_string().parse().ok(), &Some(a)));
    }

    #[test]
    fn unification_is_idempotent_commutative_and_associative(a in term(), b in term(), c in term()) {
        prop_assert!(are_equivalent(&unify(&a, &a), &Some(a.clone())));
        prop_assert!(are_equivalent(&unify(&a, &b), &unify(&b, &a)));
        let left = unify(&a, &b).and_then(|ab| unify(&ab, &c));
        let right = unify(&b, &c).and_then(|bc| unify(&a, &bc));
        prop_assert!(are_equivalent(&left, &right));
    }

    #[test]
    fn unification_agrees_with_subsumption(a in term(), b in term()) {
        let both = unify(&a, &b);
        prop_assert!(both.iter().all(|both| a.subsumes(both) && b.subsumes(both)));
        prop_assert_eq!(a.subsumes(&b), are_equivalent(&both, &Some(b)));
    }

    #[test]
    fn anti_unification_subsumes_both(a in term(), b in term()) {
        let common = a.anti_unify(&b).unwrap();
        prop_assert!(common.subsumes(&a) && common.subsumes(&b), "{common}");
        prop_assert!(are_equivalent(&b.anti_unify(&a).ok(), &Some(common)));
    }

    /// A disjunctive term can say more than the one graph that anti-unification gives.
    #[test]
    fn anti_unification_keeps_what_both_were_given(a in term(), b in term(), shared in term()) {
        let shared = &shared.cases()[0];
        if let (Some(a), Some(b)) = (unify(&a, shared), unify(&b, shared)) {
            prop_assert!(shared.subsumes(&a.anti_unify(&b).unwrap()));
        }
    }

    #[test]
    fn c_unification_keeps_the_dominant_term(a in term(), b in term()) {
        let result = a.c_unify(&b).unwrap();
        prop_assert!(a.subsumes(&result), "{result}");
        let both = unify(&a, &b);
        prop_assert!(both.is_none() || are_equivalent(&both, &Some(result)));
    }

    /// Its sorts have properties that are random too, so they are often recursive or cyclic.
    #[test]
    fn under_a_taxonomy_a_clash_is_a_failure_to_unify(a in term(), b in term(), of_a in term(), of_b in term()) {
        let mut taxonomy = Taxonomy::default();
        let upper = taxonomy.subsort("a", Taxonomy::TOP).unwrap();
        let lower = taxonomy.subsort("b", upper).unwrap();
        for (sort, value) in [(upper, of_a), (lower, of_b)] {
            taxonomy.set_property(sort, &value.under(&["m".into()]).unwrap()).unwrap();
        }
        // A name that displaces a sort within that sort's own properties can expand without end.
        let both = taxonomy.unify(&a, &b);
        prop_assume!(!matches!(both, Err(Error::Limit { .. })));
        let both = both.unwrap();
        prop_assert_eq!(both.is_none(), taxonomy.clash(&a, &b).unwrap().is_some());
        prop_assert_eq!(both.is_none(), taxonomy.unify(&b, &a).unwrap().is_none());
        for both in both.iter() {
            prop_assert!(taxonomy.subsumes_term(&a, both).unwrap() && taxonomy.subsumes_term(&b, both).unwrap());
        }
        if let Ok(expanded) = taxonomy.expand(lower) {
            prop_assert!(taxonomy.subsumes_term(&taxonomy.properties(lower).unwrap(), &expanded).unwrap());
        }
    }
}
