//! Unification and c-unification of graphs.

use rustc_hash::FxHashSet;

use super::{Graph, Node, Order, Path, Symbol, check_alternatives};
use crate::Error;

/// Nodes that can be made one.
#[derive(Clone, Default)]
pub(super) struct Unifier {
    pub nodes: Vec<Node>,
    /// The node that each has been merged into, or itself.
    links: Vec<usize>,
}

impl Unifier {
    pub fn add(&mut self, node: Node) -> usize {
        self.links.push(self.nodes.len());
        self.nodes.push(node);
        self.nodes.len() - 1
    }

    /// Adds a copy of a graph, and gives its root.
    fn add_graph(&mut self, graph: &Graph) -> usize {
        let root = self.nodes.len();
        for mut node in graph.nodes().iter().cloned() {
            (node.arguments.iter_mut()).for_each(|(_, argument)| *argument += root);
            self.add(node);
        }
        root
    }

    fn find(&mut self, mut node: usize) -> usize {
        while self.links[node] != node {
            self.links[node] = self.links[self.links[node]];
            node = self.links[node];
        }
        node
    }

    /// Makes two nodes one. After a conflict, the nodes are of no further use.
    pub fn merge(&mut self, a: usize, b: usize, order: &impl Order) -> bool {
        let mut pending = vec![(a, b)];
        while let Some((a, b)) = pending.pop() {
            let (a, b) = (self.find(a), self.find(b));
            if a == b {
                continue;
            }
            self.links[b] = a;
            let other = std::mem::take(&mut self.nodes[b]);
            let node = &mut self.nodes[a];
            match order.meet_sets(&node.functors, &other.functors) {
                Some(functors) => node.functors = functors,
                None => return false,
            }
            for (index, argument) in other.arguments {
                match node.slot(&index) {
                    Ok(slot) => pending.push((node.arguments[slot].1, argument)),
                    Err(slot) => node.arguments.insert(slot, (index, argument)),
                }
            }
            if !bind_arity(node, other.arity.or(node.arity)) {
                return false;
            }
        }
        true
    }

    pub fn finish(mut self, root: usize) -> Result<Graph, Error> {
        Graph::gather(self.find(root), |key| {
            let mut node = std::mem::take(&mut self.nodes[key]);
            for (_, argument) in &mut node.arguments {
                *argument = self.find(*argument);
            }
            node
        })
    }
}

/// Gives a node an arity, unless its own arity or its arguments rule that out.
fn bind_arity(node: &mut Node, arity: Option<u32>) -> bool {
    let bound = Node {
        arity,
        ..Node::default()
    };
    let fits = (node.arity.is_none() || node.arity == arity)
        && node.indices().all(|index| bound.admits(index));
    if fits {
        node.arity = arity;
    }
    fits
}

impl Graph {
    pub fn unify(&self, other: &Self, order: &impl Order) -> Result<Option<Self>, Error> {
        let mut unifier = Unifier::default();
        let (a, b) = (unifier.add_graph(self), unifier.add_graph(other));
        (unifier.merge(a, b, order).then(|| unifier.finish(a))).transpose()
    }
}

/// The c-unification of two graphs.
pub(crate) struct Overlay {
    pub graph: Graph,
    /// The places where a functor that is no sort has displaced a sort, with that sort. The paper
    /// takes it for an instance, which must get the sort's properties now or never.
    pub instances: Vec<(Path, Symbol)>,
    conflicts: usize,
}

impl Overlay {
    /// The overlays with the fewest conflicts. So terms that unify give their unification.
    pub fn best(
        dominants: &[Graph],
        subordinates: &[Graph],
        order: &impl Order,
    ) -> Result<Vec<Self>, Error> {
        let mut best: Vec<Self> = Vec::new();
        for dominant in dominants {
            for subordinate in subordinates {
                let overlay = Self::new(dominant, subordinate, order)?;
                best.retain(|other| other.conflicts <= overlay.conflicts);
                if (best.first()).is_none_or(|other| other.conflicts == overlay.conflicts) {
                    best.push(overlay);
                }
                check_alternatives(best.len())?;
            }
        }
        Ok(best)
    }

    fn new(dominant: &Graph, subordinate: &Graph, order: &impl Order) -> Result<Self, Error> {
        if let Some(graph) = dominant.unify(subordinate, order)? {
            return Ok(Self {
                graph,
                instances: Vec::new(),
                conflicts: 0,
            });
        }
        let mut unifier = Unifier::default();
        unifier.add_graph(dominant);
        let (mut conflicts, mut instances) = (1, Vec::new());
        // The subordinate's coreferences wait until last, when each can be tried on its own.
        let mut equations = Vec::new();
        let mut images = vec![None; subordinate.nodes().len()];
        let mut seen = FxHashSet::default();
        let mut pending = vec![(0, 0, Path::new())];
        while let Some((target, source, path)) = pending.pop() {
            if !seen.insert((target, source)) {
                continue;
            }
            let (node, other) = (&mut unifier.nodes[target], &subordinate.nodes()[source]);
            if let Some(functors) = order.meet_sets(&node.functors, &other.functors) {
                node.functors = functors;
            } else {
                conflicts += 1;
                let is_instance = !node.functors.iter().any(|own| order.is_sort(own));
                match &other.functors[..] {
                    [sort] if is_instance && order.is_sort(sort) => {
                        instances.push((path.clone(), sort.clone()));
                    }
                    _ => continue,
                }
            }
            conflicts += usize::from(other.arity.is_some() && !bind_arity(node, other.arity));
            let image = *images[source].get_or_insert(target);
            equations.extend((image != target).then_some((image, target)));
            for (index, argument) in other.arguments.iter().rev() {
                let child = match unifier.nodes[target].slot(index) {
                    Ok(slot) => unifier.nodes[target].arguments[slot].1,
                    Err(slot) if unifier.nodes[target].admits(index) => {
                        let image = &mut images[*argument];
                        let child = *image.get_or_insert_with(|| unifier.add(Node::default()));
                        (unifier.nodes[target].arguments).insert(slot, (index.clone(), child));
                        child
                    }
                    Err(_) => {
                        conflicts += 1;
                        continue;
                    }
                };
                let path = path.iter().chain([index]).cloned().collect();
                pending.push((child, *argument, path));
            }
        }
        for (a, b) in equations {
            let mut trial = unifier.clone();
            match trial.merge(a, b, order) {
                true => unifier = trial,
                false => conflicts += 1,
            }
        }
        Ok(Self {
            graph: unifier.finish(0)?,
            instances,
            conflicts,
        })
    }
}
