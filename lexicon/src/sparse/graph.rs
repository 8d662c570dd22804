//! One alternative of a sparse term: a rooted graph, in which coreference is sharing.

use rustc_hash::FxHashMap;

use super::{Index, Order, Symbol, check_limit};
use crate::Error;

/// How deep a term may be nested. This bounds every recursion over a graph.
pub(super) const MAX_DEPTH: usize = 64;

/// How many places an alternative may have.
const MAX_NODES: usize = 4096;

pub(crate) type Path = Vec<Index>;

/// Its nodes are numbered depth first from the root, so graphs of one shape are equal.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Graph(Vec<Node>);

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Node {
    /// In order. There are none if any will do.
    pub functors: Vec<Symbol>,
    pub arity: Option<u32>,
    /// In order of index, each with the number of its node.
    pub arguments: Vec<(Index, usize)>,
}

impl Node {
    pub fn argument(&self, index: &Index) -> Option<usize> {
        self.slot(index).ok().map(|slot| self.arguments[slot].1)
    }

    pub fn indices(&self) -> impl Iterator<Item = &Index> {
        self.arguments.iter().map(|(index, _)| index)
    }

    /// Where an index is among the arguments, or else where it belongs.
    pub(super) fn slot(&self, index: &Index) -> Result<usize, usize> {
        self.arguments.binary_search_by(|(own, _)| own.cmp(index))
    }

    /// Whether its arity allows an index.
    pub(super) fn admits(&self, index: &Index) -> bool {
        !matches!((index, self.arity), (&Index::Position(at), Some(arity)) if at > arity)
    }

    pub(super) fn is_empty(&self) -> bool {
        self.functors.is_empty() && self.arity.is_none() && self.arguments.is_empty()
    }
}

impl Graph {
    pub fn leaf(functors: Vec<Symbol>) -> Self {
        Self(vec![Node {
            functors,
            ..Node::default()
        }])
    }

    /// The graph of the nodes that can be reached from `root`. `fetch` gives each one once, with
    /// keys in place of the numbers of its arguments.
    pub(super) fn gather(root: usize, mut fetch: impl FnMut(usize) -> Node) -> Result<Self, Error> {
        let mut graph = Self(Vec::new());
        graph.visit(root, 1, &mut FxHashMap::default(), &mut fetch)?;
        Ok(graph)
    }

    fn visit(
        &mut self,
        key: usize,
        depth: usize,
        numbers: &mut FxHashMap<usize, usize>,
        fetch: &mut impl FnMut(usize) -> Node,
    ) -> Result<usize, Error> {
        if let Some(&number) = numbers.get(&key) {
            return Ok(number);
        }
        let number = self.0.len();
        check_depth(depth)?;
        check_limit(number + 1, MAX_NODES, "places in a sparse term")?;
        numbers.insert(key, number);
        self.0.push(Node::default());
        let mut node = fetch(key);
        for (_, argument) in &mut node.arguments {
            *argument = self.visit(*argument, depth + 1, numbers, fetch)?;
        }
        self.0[number] = node;
        Ok(number)
    }

    pub fn nodes(&self) -> &[Node] {
        &self.0
    }

    pub fn root(&self) -> &Node {
        &self.0[0]
    }

    /// The number of the node at the end of a path.
    pub fn follow(&self, path: &[Index]) -> Option<usize> {
        (path.iter()).try_fold(0, |node, index| self.0[node].argument(index))
    }

    /// The root and the target of every edge, each with a path to it, and parents first.
    pub fn places(&self) -> Vec<(Path, usize)> {
        let mut places = vec![(Path::new(), 0)];
        let mut is_seen = vec![false; self.0.len()];
        let mut next = 0;
        while let Some(&(_, node)) = places.get(next) {
            if !std::mem::replace(&mut is_seen[node], true) {
                for (index, argument) in &self.0[node].arguments {
                    let path = places[next].0.iter().chain([index]).cloned().collect();
                    places.push((path, *argument));
                }
            }
            next += 1;
        }
        places
    }

    pub fn subgraph(&self, root: usize) -> Result<Self, Error> {
        Self::gather(root, |node| self.0[node].clone())
    }

    /// The graph that has this one at the end of a path.
    pub fn under(&self, path: &[Index]) -> Result<Self, Error> {
        let size = self.0.len();
        let key = |step: usize| if step < path.len() { size + step } else { 0 };
        Self::gather(key(0), |node| match node.checked_sub(size) {
            None => self.0[node].clone(),
            Some(step) => Node {
                arguments: vec![(path[step].clone(), key(step + 1))],
                ..Node::default()
            },
        })
    }

    pub fn with_functors(&self, node: usize, functors: Vec<Symbol>) -> Self {
        let mut graph = self.clone();
        graph.0[node].functors = functors;
        graph
    }

    /// One graph for each functor that a node may have.
    pub fn split(&self, node: usize) -> Vec<Self> {
        let case = |functor: &Symbol| self.with_functors(node, vec![functor.clone()]);
        match &self.0[node].functors[..] {
            [] => vec![self.clone()],
            functors => functors.iter().map(case).collect(),
        }
    }

    /// The disjunction of two graphs, if they differ only in the functors of one node.
    pub(super) fn join(&self, other: &Self, order: &impl Order) -> Option<Self> {
        let pairs = self.0.iter().zip(&other.0).enumerate();
        let mut differences = pairs.filter(|(_, (a, b))| a != b);
        let (node, (a, b)) = differences.next()?;
        (a.arity == b.arity && a.arguments == b.arguments && differences.next().is_none())
            .then(|| self.with_functors(node, order.join_sets(&a.functors, &b.functors)))
    }

    /// Whether this graph can be mapped into the other, root to root.
    pub fn subsumes(&self, specific: &Self, order: &impl Order) -> bool {
        let mut images = vec![None; self.0.len()];
        images[0] = Some(0);
        // A node comes after its first parent, so it has an image by the time that it is reached.
        self.0.iter().enumerate().all(|(number, node)| {
            let image = &specific.0[images[number].unwrap_or_default()];
            let maps = |(index, argument): &(Index, usize)| {
                (image.argument(index))
                    .is_some_and(|target| *images[*argument].get_or_insert(target) == target)
            };
            (node.arity.is_none() || node.arity == image.arity)
                && order.covers_set(&node.functors, &image.functors)
                && node.arguments.iter().all(maps)
        })
    }

    /// The product of two graphs, in which places corefer if they do in both.
    pub(super) fn anti_unify(&self, other: &Self, order: &impl Order) -> Result<Self, Error> {
        let width = other.0.len();
        Self::gather(0, |pair| {
            let (a, b) = (&self.0[pair / width], &other.0[pair % width]);
            let shared = |(index, own): &(Index, usize)| {
                Some((index.clone(), own * width + b.argument(index)?))
            };
            Node {
                functors: order.join_sets(&a.functors, &b.functors),
                arity: a.arity.filter(|_| a.arity == b.arity),
                arguments: a.arguments.iter().filter_map(shared).collect(),
            }
        })
    }

    /// For each node, whether more than one path leads straight to it.
    pub(super) fn shared(&self) -> Vec<bool> {
        let mut references = vec![0; self.0.len()];
        references[0] = 1;
        for (_, argument) in self.0.iter().flat_map(|node| &node.arguments) {
            references[*argument] += 1;
        }
        references.into_iter().map(|count| count > 1).collect()
    }
}

pub(super) fn check_depth(depth: usize) -> Result<(), Error> {
    check_limit(depth, MAX_DEPTH, "levels in a sparse term")
}
