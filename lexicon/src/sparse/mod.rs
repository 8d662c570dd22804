//! Sparse terms, after section 6.1 of Tarau, Dahl and Fall (1995).
//!
//! A term is kept as its alternatives, each a graph without disjunctive terms. So coreference and
//! disjunction never meet inside an algorithm, and a label may cross any braces. Printing factors
//! the alternatives again.

mod expression;
mod graph;
mod print;
mod symbol;
mod text;
mod unifier;

use std::sync::{Arc, LazyLock};

pub use expression::Expression;
pub(crate) use graph::{Graph, Node, Path};
pub(crate) use symbol::{Flat, Order};
pub use symbol::{Index, Symbol};
pub(crate) use unifier::Overlay;

use crate::Error;

/// The most alternatives that a term may have once its disjunctive terms are multiplied out.
const MAX_ALTERNATIVES: usize = 1024;

/// A term that lists only the arguments that it knows. Clones share it.
///
/// Its own operations compare functors by name. Those of a [`Taxonomy`](crate::Taxonomy) know sorts.
/// They fail with [`Error::Limit`] if a result would be too large.
///
/// ```
/// use hornbook_lexicon::SparseTerm;
///
/// let bark: SparseTerm = "bark^{[person-{first;second}]; [number-plural, person-third]}".parse()?;
/// let third = bark.unify(&"[person-third]".parse()?)?;
/// assert_eq!(third.unwrap().to_string(), "bark^[number-plural, person-third]");
/// # Ok::<(), hornbook_lexicon::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct SparseTerm(Arc<[Graph]>);

impl SparseTerm {
    /// All that both terms say, unless they conflict.
    pub fn unify(&self, other: &Self) -> Result<Option<Self>, Error> {
        let mut results = Alternatives::default();
        for (a, b) in self.pairs(other) {
            results.extend(a.unify(b, &Flat)?)?;
        }
        Ok(results.finish(&Flat))
    }

    /// All that this term says, with what `subordinate` says that does not conflict with it.
    pub fn c_unify(&self, subordinate: &Self) -> Result<Self, Error> {
        let overlays = Overlay::best(self.graphs(), subordinate.graphs(), &Flat)?;
        let graphs = overlays.into_iter().map(|overlay| overlay.graph);
        Ok(Self::of(graphs.collect(), &Flat))
    }

    /// What both terms say. Where their functors differ, it has a disjunctive one.
    pub fn anti_unify(&self, other: &Self) -> Result<Self, Error> {
        self.anti_unify_in(other, &Flat)
    }

    /// Whether `specific` says all that this term says.
    pub fn subsumes(&self, specific: &Self) -> bool {
        (specific.graphs().iter()).all(|graph| self.covers(graph, &Flat))
    }

    /// Whether the term says nothing.
    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }

    /// The functors that it may have, in order. There are none if any will do.
    pub fn functors(&self) -> Vec<Symbol> {
        let sets = self.graphs().iter().map(|graph| &graph.root().functors);
        if sets.clone().any(Vec::is_empty) {
            return Vec::new();
        }
        sorted(sets.flatten().cloned())
    }

    /// The indices of the arguments that it may have, in order.
    pub fn indices(&self) -> Vec<Index> {
        let roots = self.graphs().iter().map(Graph::root);
        sorted(roots.flat_map(|root| root.indices().cloned()))
    }

    /// The argument at an index, in those alternatives that have one.
    pub fn argument(&self, index: &Index) -> Result<Option<Self>, Error> {
        self.at(std::slice::from_ref(index))
    }

    /// The value at the end of a path, in those alternatives that have one.
    pub(crate) fn at(&self, path: &[Index]) -> Result<Option<Self>, Error> {
        let mut results = Alternatives::default();
        for graph in self.graphs() {
            if let Some(node) = graph.follow(path) {
                results.extend([graph.subgraph(node)?])?;
            }
        }
        Ok(results.finish(&Flat))
    }

    /// The term that has this one at the end of a path, and says nothing else.
    pub fn under(&self, path: &[Index]) -> Result<Self, Error> {
        let graphs = self.graphs().iter().map(|graph| graph.under(path));
        Ok(Self::of(graphs.collect::<Result<_, _>>()?, &Flat))
    }

    /// Its alternatives, each with at most one functor at its root.
    pub fn cases(&self) -> Vec<Self> {
        let cases = self.graphs().iter().flat_map(|graph| graph.split(0));
        cases.map(|graph| Self(Arc::new([graph]))).collect()
    }

    pub(crate) fn graphs(&self) -> &[Graph] {
        &self.0
    }

    /// Every choice of one alternative from each term.
    pub(crate) fn pairs<'a>(
        &'a self,
        other: &'a Self,
    ) -> impl Iterator<Item = (&'a Graph, &'a Graph)> {
        (self.graphs().iter()).flat_map(|a| other.graphs().iter().map(move |b| (a, b)))
    }

    /// The same term with other functors at its root.
    pub(crate) fn with_functors(&self, functors: &[Symbol]) -> Self {
        let functors = sorted(functors.iter().cloned());
        let relabel = |graph: &Graph| graph.with_functors(0, functors.clone());
        Self::of(self.graphs().iter().map(relabel).collect(), &Flat)
    }

    pub(crate) fn anti_unify_in(&self, other: &Self, order: &impl Order) -> Result<Self, Error> {
        for (general, specific) in [(self, other), (other, self)] {
            if (specific.graphs().iter()).all(|graph| general.covers(graph, order)) {
                return Ok(general.clone());
            }
        }
        let mut common = self.graphs()[0].clone();
        for graph in self.graphs()[1..].iter().chain(other.graphs()) {
            common = common.anti_unify(graph, order)?;
        }
        Ok(Self(Arc::new([common])))
    }

    /// Whether the alternatives subsume a graph, if need be by sharing out its disjunctive functors.
    /// After a bounded number of such cases the answer is no.
    pub(crate) fn covers(&self, specific: &Graph, order: &impl Order) -> bool {
        let is_covered = |case: &Graph| self.graphs().iter().any(|own| own.subsumes(case, order));
        if is_covered(specific) {
            return true;
        } else if self.graphs().len() == 1 {
            return false;
        }
        let mut cases = vec![specific.clone()];
        for _ in 0..4 * MAX_ALTERNATIVES {
            match cases.pop() {
                None => return true,
                Some(case) if is_covered(&case) => {}
                Some(case) => match case.nodes().iter().position(|n| n.functors.len() > 1) {
                    Some(node) => cases.extend(case.split(node)),
                    None => return false,
                },
            }
        }
        false
    }

    /// The disjunction of some graphs, of which there is at least one. It drops those that others
    /// subsume, and joins those that differ in one functor.
    pub(crate) fn of(mut graphs: Vec<Graph>, order: &impl Order) -> Self {
        debug_assert!(!graphs.is_empty());
        if graphs.len() == 1 {
            return Self(graphs.into());
        }
        graphs.sort_unstable();
        let mut kept: Vec<Graph> = Vec::new();
        while let Some(graph) = graphs.pop() {
            if kept.iter().any(|other| other.subsumes(&graph, order)) {
                continue;
            }
            kept.retain(|other| !graph.subsumes(other, order));
            let join = |(at, other)| Some((at, graph.join(other, order)?));
            match kept.iter().enumerate().find_map(join) {
                Some((at, joined)) => {
                    kept.remove(at);
                    graphs.push(joined);
                }
                None => kept.push(graph),
            }
        }
        kept.sort_unstable();
        Self(kept.into())
    }
}

/// The term that says nothing.
impl Default for SparseTerm {
    fn default() -> Self {
        static EMPTY: LazyLock<SparseTerm> =
            LazyLock::new(|| SparseTerm(Arc::new([Graph::leaf(Vec::new())])));
        EMPTY.clone()
    }
}

/// The term that has this functor, and any arguments.
impl From<Symbol> for SparseTerm {
    fn from(functor: Symbol) -> Self {
        Self(Arc::new([Graph::leaf(vec![functor])]))
    }
}

/// Gathers the alternatives of a result, up to the bound.
#[derive(Default)]
pub(crate) struct Alternatives(Vec<Graph>);

impl Alternatives {
    pub fn extend(&mut self, graphs: impl IntoIterator<Item = Graph>) -> Result<(), Error> {
        self.0.extend(graphs);
        check_alternatives(self.0.len())
    }

    /// Their disjunction, unless there are none.
    pub fn finish(self, order: &impl Order) -> Option<SparseTerm> {
        (!self.0.is_empty()).then(|| SparseTerm::of(self.0, order))
    }
}

pub(crate) fn check_alternatives(count: usize) -> Result<(), Error> {
    check_limit(count, MAX_ALTERNATIVES, "alternatives in a sparse term")
}

pub(crate) fn check_limit(count: usize, most: usize, what: &'static str) -> Result<(), Error> {
    match count <= most {
        true => Ok(()),
        false => Err(Error::Limit { what, most }),
    }
}

pub(crate) fn sorted<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut items = Vec::from_iter(items);
    items.sort_unstable();
    items.dedup();
    items
}
