//! The operations on sparse terms, with functors compared as sorts and expanded lazily.

use super::Taxonomy;
use super::properties::Instances;
use crate::sparse::{Alternatives, Graph, Node, Order, check_alternatives};
use crate::{Error, Index, SparseTerm};

/// Where two terms conflict.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Clash {
    /// The path to the conflict.
    pub path: Vec<Index>,
    /// What each term has there.
    pub values: [SparseTerm; 2],
}

/// The longest path that a clash is traced along, since terms may be cyclic.
const MAX_CLASH_PATH: usize = 16;

/// These fail with [`Error::Limit`] if a result would be too large.
impl Taxonomy {
    /// All that both terms say, unless they conflict. A sort is expanded where the other term asks
    /// it for an argument, unless that term is of the sort too, and so may override its properties.
    pub fn unify(&self, a: &SparseTerm, b: &SparseTerm) -> Result<Option<SparseTerm>, Error> {
        let mut results = Alternatives::default();
        for (a, b) in a.pairs(b) {
            let seconds = self.prepare(b, a, Purpose::Unification)?;
            for first in self.prepare(a, b, Purpose::Unification)? {
                for second in &seconds {
                    results.extend(first.unify(second, self)?)?;
                }
            }
        }
        Ok(results.finish(self))
    }

    /// All that `dominant` says, with what `subordinate` says that does not conflict with it.
    pub fn c_unify(
        &self,
        dominant: &SparseTerm,
        subordinate: &SparseTerm,
    ) -> Result<SparseTerm, Error> {
        let graphs = self.overlay(dominant.graphs(), subordinate, Instances::Expand)?;
        Ok(SparseTerm::of(graphs, self))
    }

    /// What both terms say. Where neither's sort covers the other's, it has a disjunctive functor.
    pub fn anti_unify(&self, a: &SparseTerm, b: &SparseTerm) -> Result<SparseTerm, Error> {
        a.anti_unify_in(b, self)
    }

    /// Whether `specific`, with the properties of its sorts, says all that `general` says.
    pub fn subsumes_term(
        &self,
        general: &SparseTerm,
        specific: &SparseTerm,
    ) -> Result<bool, Error> {
        let mut cases = specific.graphs().to_vec();
        for guide in general.graphs() {
            let mut expanded = Vec::new();
            for case in &cases {
                expanded.extend(self.prepare(case, guide, Purpose::Subsumption)?);
                check_alternatives(expanded.len())?;
            }
            cases = expanded;
        }
        Ok(cases.iter().all(|case| general.covers(case, self)))
    }

    /// The value at the end of a path, expanding sorts along the way. Of a disjunctive term, it is
    /// that of the alternatives that have one.
    pub fn project(&self, term: &SparseTerm, path: &[Index]) -> Result<Option<SparseTerm>, Error> {
        let mut term = term.clone();
        for index in path {
            match self.expand_root(&term, index)?.argument(index)? {
                Some(value) => term = value,
                None => return Ok(None),
            }
        }
        Ok(Some(term))
    }

    /// The term with a value unified in at the end of a path, unless they conflict.
    pub fn set_projection(
        &self,
        term: &SparseTerm,
        path: &[Index],
        value: &SparseTerm,
    ) -> Result<Option<SparseTerm>, Error> {
        self.unify(term, &value.under(path)?)
    }

    /// The deepest conflict along the first path that has one, unless the terms unify.
    pub fn clash(&self, a: &SparseTerm, b: &SparseTerm) -> Result<Option<Clash>, Error> {
        if self.unify(a, b)?.is_some() {
            return Ok(None);
        }
        let mut clash = Clash {
            path: Vec::new(),
            values: [a.clone(), b.clone()],
        };
        'descent: while clash.path.len() < MAX_CLASH_PATH {
            let [a, b] = &clash.values;
            if self.meet_sets(&a.functors(), &b.functors()).is_none() {
                let head =
                    |term: &SparseTerm| SparseTerm::default().with_functors(&term.functors());
                clash.values = [head(a), head(b)];
                break;
            }
            for index in crate::sparse::sorted([a.indices(), b.indices()].concat()) {
                let path = [index];
                if let (Some(a), Some(b)) = (self.project(a, &path)?, self.project(b, &path)?)
                    && self.unify(&a, &b)?.is_none()
                {
                    clash.path.extend(path);
                    clash.values = [a, b];
                    continue 'descent;
                }
            }
            break;
        }
        Ok(Some(clash))
    }

    /// A term whose argument at `index` is that of this term once its root is expanded.
    fn expand_root(&self, term: &SparseTerm, index: &Index) -> Result<SparseTerm, Error> {
        let mut results = Vec::new();
        for graph in term.graphs() {
            let mut is_relevant = false;
            for sort in graph
                .root()
                .functors
                .iter()
                .filter_map(|name| self.sort_of(name))
            {
                let properties = self.properties(sort)?;
                let has_index = |graph: &Graph| graph.root().argument(index).is_some();
                is_relevant |= properties.graphs().iter().any(has_index);
            }
            match is_relevant {
                true => results.extend(self.expand_at(graph, &[])?),
                false if term.graphs().len() == 1 => return Ok(term.clone()),
                false => results.push(graph.clone()),
            }
            check_alternatives(results.len())?;
        }
        Ok(SparseTerm::of(results, self))
    }

    /// Expands a graph wherever the guide has an argument that it lacks.
    fn prepare(&self, graph: &Graph, guide: &Graph, purpose: Purpose) -> Result<Vec<Graph>, Error> {
        let mut cases = vec![graph.clone()];
        for (path, asker) in guide.places() {
            let asker = &guide.nodes()[asker];
            if asker.arguments.is_empty() {
                continue;
            }
            for case in std::mem::take(&mut cases) {
                let narrowed = case.follow(&path).and_then(|node| {
                    let functors = self.sorts_asked(&case.nodes()[node], asker, purpose)?;
                    Some(case.with_functors(node, functors))
                });
                match narrowed {
                    Some(narrowed) => cases.extend(self.expand_at(&narrowed, &path)?),
                    None => cases.push(case),
                }
                check_alternatives(cases.len())?;
            }
        }
        Ok(cases)
    }

    /// The functors whose properties a node should have before it meets `asker`, if any.
    fn sorts_asked(
        &self,
        node: &Node,
        asker: &Node,
        purpose: Purpose,
    ) -> Option<Vec<crate::Symbol>> {
        let has_all = asker.indices().all(|index| node.argument(index).is_some());
        match purpose {
            _ if has_all || node.functors.is_empty() => None,
            Purpose::Subsumption => Some(node.functors.clone()),
            Purpose::Unification if self.covers_set(&node.functors, &asker.functors) => None,
            Purpose::Unification => self.meet_sets(&node.functors, &asker.functors),
        }
    }
}

#[derive(Clone, Copy)]
enum Purpose {
    Unification,
    Subsumption,
}
