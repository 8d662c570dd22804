//! Inheriting properties, expanding the sorts inside them, and saying where they came from.

use std::sync::{PoisonError, RwLock};

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Sort, Taxonomy};
use crate::sparse::{Graph, Order, Overlay, Path, check_alternatives};
use crate::{Error, Index, SparseTerm, Symbol};

pub(super) type Cache = RwLock<FxHashMap<(Sort, Instances), SparseTerm>>;

/// What c-unification does where a mere name displaces a sort, as `anne` displaces `person`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Instances {
    /// The name gets the sort's properties, as worked out with `Ignore`. Those depend on the sort's
    /// ancestors alone, so sorts that mention each other do not wait for each other.
    Expand,
    Ignore,
}

/// One of a sort's properties, and where it came from.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Property {
    /// Which property it is.
    pub index: Index,
    /// Its value for the sort.
    pub value: SparseTerm,
    /// The sorts that state some of that value, the dominant one first.
    pub origins: Vec<Sort>,
    /// The sorts that state a conflicting value, each with that value.
    pub overridden: Vec<(Sort, SparseTerm)>,
}

impl Taxonomy {
    /// The properties that were set on the sort itself.
    pub fn own_properties(&self, sort: Sort) -> &SparseTerm {
        &self.record(sort).own
    }

    /// A sort's own properties over those of each parent in turn. Sorts inside are not expanded.
    pub fn properties(&self, sort: Sort) -> Result<SparseTerm, Error> {
        self.inherited(sort, Instances::Expand)
    }

    /// A sort's properties one by one, with the sorts that stated them.
    pub fn provenance(&self, sort: Sort) -> Result<Vec<Property>, Error> {
        let all = self.properties(sort)?;
        let mut lineage = self.lineage(sort, |_| false);
        lineage.reverse();
        let mut properties = Vec::new();
        for index in all.indices() {
            let mut property = Property {
                value: all.argument(&index)?.unwrap_or_default(),
                index,
                origins: Vec::new(),
                overridden: Vec::new(),
            };
            for &origin in &lineage {
                let Some(stated) = self.own_properties(origin).argument(&property.index)? else {
                    continue;
                };
                let stands = self.covers_set(&stated.functors(), &property.value.functors())
                    && self.unify(&stated, &property.value)?.is_some();
                match stands {
                    true => property.origins.push(origin),
                    false => property.overridden.push((origin, stated)),
                }
            }
            properties.push(property);
        }
        Ok(properties)
    }

    /// A sort's properties, with every sort inside them expanded.
    ///
    /// # Errors
    /// [`Error::Recursive`] if that would never end.
    pub fn expand(&self, sort: Sort) -> Result<SparseTerm, Error> {
        // For each place that has been expanded, what stood there before.
        let start = FxHashMap::from_iter([(Path::new(), Graph::leaf(vec![self.symbol(sort)]))]);
        let properties = self.properties(sort)?;
        let with_start = |graph: &Graph| (graph.clone(), start.clone());
        let mut pending: Vec<_> = properties.graphs().iter().map(with_start).collect();
        let mut finished = Vec::new();
        while let Some((graph, mut expanded)) = pending.pop() {
            let Some((path, node)) = self.next_to_expand(&graph, &expanded)? else {
                finished.push(graph);
                continue;
            };
            let before = graph.subgraph(node)?;
            let above = (0..path.len()).filter_map(|length| expanded.get(&path[..length]));
            if above.clone().any(|earlier| *earlier == before) {
                let sorts = above.chain([&before]).map(|graph| {
                    let functors = Graph::leaf(graph.root().functors.clone());
                    SparseTerm::of(vec![functors], self).to_string()
                });
                return Err(Error::Recursive(sorts.collect()));
            }
            let mut graphs = self.expand_at(&graph, &path)?;
            expanded.insert(path, before);
            let last = graphs.pop();
            pending.extend(graphs.into_iter().map(|graph| (graph, expanded.clone())));
            pending.extend(last.map(|graph| (graph, expanded)));
            check_alternatives(pending.len() + finished.len())?;
        }
        Ok(SparseTerm::of(finished, self))
    }

    /// The first place with properties to add. Nodes are numbered depth first, so a recursion is
    /// met before the term grows wide.
    fn next_to_expand(
        &self,
        graph: &Graph,
        expanded: &FxHashMap<Path, Graph>,
    ) -> Result<Option<(Path, usize)>, Error> {
        let done: FxHashSet<_> = expanded
            .keys()
            .filter_map(|path| graph.follow(path))
            .collect();
        for (number, node) in graph.nodes().iter().enumerate() {
            if !done.contains(&number) && self.have_properties(&node.functors)? {
                return Ok(graph.places().into_iter().find(|place| place.1 == number));
            }
        }
        Ok(None)
    }

    pub(super) fn have_properties(&self, functors: &[Symbol]) -> Result<bool, Error> {
        for sort in functors.iter().filter_map(|functor| self.sort_of(functor)) {
            if !self.properties(sort)?.is_empty() {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Adds the properties of the sorts at the end of a path, below what the graph says itself.
    pub(super) fn expand_at(&self, graph: &Graph, path: &[Index]) -> Result<Vec<Graph>, Error> {
        let node = graph.follow(path).expect("callers have followed the path");
        if !self.have_properties(&graph.nodes()[node].functors)? {
            return Ok(vec![graph.clone()]);
        }
        let mut results = Vec::new();
        for case in graph.split(node) {
            let Some(sort) = self.sort_of(&case.nodes()[node].functors[0]) else {
                results.push(case);
                continue;
            };
            let properties = self.properties(sort)?.under(path)?;
            results.extend(self.overlay(&[case], &properties, Instances::Expand)?);
            check_alternatives(results.len())?;
        }
        Ok(results)
    }

    /// C-unifies, and gives the alternatives of the result.
    pub(super) fn overlay(
        &self,
        dominant: &[Graph],
        subordinate: &SparseTerm,
        instances: Instances,
    ) -> Result<Vec<Graph>, Error> {
        let overlays = Overlay::best(dominant, subordinate.graphs(), self)?.into_iter();
        let mut pending: Vec<_> = overlays
            .map(|overlay| (overlay.graph, overlay.instances))
            .collect();
        let mut finished = Vec::new();
        while let Some((graph, mut places)) = pending.pop() {
            let Some((path, sort)) = places.pop().filter(|_| instances == Instances::Expand) else {
                finished.push(graph);
                continue;
            };
            let sort = self.sort_of(&sort).expect("only a sort has instances");
            let properties = self.inherited(sort, Instances::Ignore)?.under(&path)?;
            for overlay in Overlay::best(std::slice::from_ref(&graph), properties.graphs(), self)? {
                // A cyclic term offers longer paths to the same place for ever.
                let is_new = |(longer, _): &(Path, Symbol)| {
                    let place = overlay.graph.follow(longer);
                    (0..longer.len()).all(|length| overlay.graph.follow(&longer[..length]) != place)
                };
                let further = overlay.instances.iter().filter(|place| is_new(place));
                let places = places.iter().chain(further).cloned().collect();
                pending.push((overlay.graph, places));
            }
            check_alternatives(pending.len() + finished.len())?;
        }
        Ok(finished)
    }

    /// The defaults, with each of a sort's own disjunctive functors in place of a default that it
    /// covers. This departs from the paper, whose c-unification would narrow `{female;neuter}` back
    /// to an inherited `neuter`, so that no sort could allow more than its parent does.
    pub(super) fn widened(&self, defaults: &SparseTerm, own: &SparseTerm) -> SparseTerm {
        let [own] = own.graphs() else {
            return defaults.clone();
        };
        let mut graphs = defaults.graphs().to_vec();
        for (path, node) in own.places() {
            let wide = &own.nodes()[node].functors;
            for graph in graphs.iter_mut().filter(|_| wide.len() > 1) {
                let is_covered =
                    |&node: &usize| self.covers_set(wide, &graph.nodes()[node].functors);
                if let Some(node) = graph.follow(&path).filter(is_covered) {
                    *graph = graph.with_functors(node, wide.clone());
                }
            }
        }
        SparseTerm::of(graphs, self)
    }

    fn inherited(&self, sort: Sort, instances: Instances) -> Result<SparseTerm, Error> {
        let cached = |sort| {
            let cache = self.cache.read().unwrap_or_else(PoisonError::into_inner);
            cache.get(&(sort, instances)).cloned()
        };
        if let Some(properties) = cached(sort) {
            return Ok(properties);
        }
        for sort in self.lineage(sort, |sort| cached(sort).is_some()) {
            let mut properties = self.own_properties(sort).clone();
            for inherited in self
                .parents(sort)
                .iter()
                .filter_map(|&parent| cached(parent))
            {
                if properties.is_empty() {
                    properties = inherited;
                } else if properties != inherited && !inherited.is_empty() {
                    let inherited = self.widened(&inherited, self.own_properties(sort));
                    let graphs = self.overlay(properties.graphs(), &inherited, instances)?;
                    properties = SparseTerm::of(graphs, self);
                }
            }
            let mut cache = self.cache.write().unwrap_or_else(PoisonError::into_inner);
            cache.insert((sort, instances), properties);
        }
        Ok(cached(sort).expect("a sort is the last of its lineage"))
    }
}

/// Refuses a term that is more than a list of arguments.
pub(crate) fn check_headless(term: &SparseTerm) -> Result<(), Error> {
    let mut roots = term.graphs().iter().map(Graph::root);
    match roots.all(|root| root.functors.is_empty() && root.arity.is_none()) {
        true => Ok(()),
        false => Err(Error::NotProperties(term.to_string())),
    }
}
