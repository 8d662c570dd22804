//! Building the hierarchy, and asking about it.

use hornbook_engine::{Call, Term, TermRef};
use hornbook_lexicon::{Sort, Symbol, Taxonomy};

use super::notation::{atom, build_symbol, give, give_symbols, sparse_term};
use super::{Fault, Native, Outcome, State, taxonomy};

pub(super) const NATIVES: &[Native] = &[
    ("subsort", 2, subsort),
    ("set_property", 2, set_property),
    ("expandSort", 2, |call| {
        let properties = taxonomy(call).expand(sort(call, 0)?)?;
        give(call, 1, Some(properties))
    }),
    ("subsumesSort", 2, |call| {
        Ok(taxonomy(call).subsumes(sort(call, 0)?, sort(call, 1)?))
    }),
    ("glbSorts", 3, |call| bounds(call, Taxonomy::glb)),
    ("lubSorts", 3, |call| bounds(call, Taxonomy::lub)),
    ("$is_sort", 1, |call| {
        let name = call.argument(0).as_atom();
        Ok(name.is_some_and(|name| taxonomy(call).get(name.as_str()).is_some()))
    }),
    ("$sort_count", 1, |call| {
        let count = taxonomy(call).sorts().len();
        Ok(call.unify(0, &Term::integer(count as i64)))
    }),
    ("$unlink_sorts", 1, unlink),
    ("$nth_sort", 2, nth_sort),
    ("$sort_definition", 3, definition),
    ("$property_origins", 2, origins),
];

fn sort(call: &Call, index: usize) -> Result<Sort, Fault> {
    Ok(taxonomy(call).sort(atom(call.argument(index))?.as_str())?)
}

fn names(taxonomy: &Taxonomy, sorts: &[Sort]) -> Vec<Symbol> {
    sorts
        .iter()
        .map(|&sort| taxonomy.name(sort).into())
        .collect()
}

fn subsort(call: &mut Call) -> Outcome {
    let (name, parent) = (atom(call.argument(0))?, sort(call, 1)?);
    let is_new = taxonomy(call).get(name.as_str()).is_none();
    let state = call.state_mut::<State>();
    state
        .lexicon
        .taxonomy_mut()
        .subsort(name.as_str(), parent)?;
    state.declared.extend(is_new.then_some(name));
    Ok(true)
}

/// Takes a list of `Sort-Parent`.
fn unlink(call: &mut Call) -> Outcome {
    let taxonomy = taxonomy(call);
    let link = |pair: TermRef| {
        let [sort, parent] = pair
            .as_compound("-")?
            .map(|name| taxonomy.get(name.as_atom()?.as_str()));
        sort.zip(parent)
    };
    let pairs = call.argument(0).as_list().unwrap_or_default();
    let links: Vec<_> = pairs.into_iter().filter_map(link).collect();
    if !links.is_empty() {
        let rebuilt = taxonomy.without_links(&links)?;
        *call.state_mut::<State>().lexicon.taxonomy_mut() = rebuilt;
    }
    Ok(true)
}

fn set_property(call: &mut Call) -> Outcome {
    let (sort, properties) = (sort(call, 0)?, sparse_term(call.argument(1))?);
    let taxonomy = call.state_mut::<State>().lexicon.taxonomy_mut();
    let set = taxonomy.set_property(sort, &properties);
    set.map(|()| true)
        .map_err(|error| Fault::about(error, call.argument(1)))
}

fn bounds(call: &mut Call, find: fn(&Taxonomy, Sort, Sort) -> Vec<Sort>) -> Outcome {
    let taxonomy = taxonomy(call);
    let names = names(taxonomy, &find(taxonomy, sort(call, 0)?, sort(call, 1)?));
    Ok(give_symbols(call, 2, &names))
}

/// Sorts count from 1.
fn nth_sort(call: &mut Call) -> Outcome {
    let number = call
        .argument(0)
        .as_integer()
        .and_then(|n| usize::try_from(n).ok());
    let sort = number.and_then(|number| taxonomy(call).nth(number.checked_sub(1)?));
    let name = sort.map(|sort| Term::atom(taxonomy(call).name(sort)));
    Ok(name.is_some_and(|name| call.unify(1, &name)))
}

fn definition(call: &mut Call) -> Outcome {
    let (taxonomy, sort) = (taxonomy(call), sort(call, 0)?);
    let (properties, parents) = (
        taxonomy.properties(sort)?,
        names(taxonomy, taxonomy.parents(sort)),
    );
    Ok(give(call, 1, Some(properties))? && give_symbols(call, 2, &parents))
}

/// Gives a list of `Index-Origin`.
fn origins(call: &mut Call) -> Outcome {
    let taxonomy = taxonomy(call);
    let mut pairs = Vec::new();
    for property in taxonomy.provenance(sort(call, 0)?)? {
        let origins = names(taxonomy, &property.origins).into_iter();
        pairs.extend(origins.map(|origin| [Symbol::from(&property.index), origin]));
    }
    Ok(call.unify_with(1, |builder| {
        let pair = |pair: &[Symbol; 2]| {
            let parts = pair.each_ref().map(|part| build_symbol(builder, part));
            builder.compound("-", &parts)
        };
        let pairs: Vec<_> = pairs.iter().map(pair).collect();
        builder.list(&pairs, None)
    }))
}
