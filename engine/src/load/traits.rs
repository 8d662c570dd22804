//! What the graph of calls shows of each predicate, which tabling and the search strategies need.

use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::program::{Code, Definition, Notation, PredicateId, Traits};
use crate::term::{Atom, Functor, TermRef, atoms};

/// The built-in predicates that look at or change streams, assumptions or backtrackable globals.
const CONTEXTUAL: &str = "assumel assumei assumed assumption + * - # $open_scope dcg_connect dcg_def \
    dcg_val dcg_tell dcg_telling b_setval b_getval nb_getval $global";

/// The meta-predicates whose last argument runs where they stand, with at most a new assumption.
const SCOPES: [&str; 7] = ["=>", "-:", "=>>", "-::", "=:", "once", "call"];

/// Bodies that nest deeper than this are taken to read a word.
const MAX_NESTING: usize = 256;

impl Code {
    /// Works out every predicate's [`Traits`].
    pub(super) fn find_traits(&mut self) {
        let all = || (0..self.predicates.len() as u32).map(PredicateId);
        let calls: Vec<_> = all()
            .flat_map(|caller| self.callees(caller).map(move |callee| (caller, callee)))
            .collect();
        let (groups, recursive) = groups(self.predicates.len(), &calls);
        let left_recursive = self.left_recursive(&recursive);

        let mut contextual = FxHashSet::default();
        for group in &groups {
            let reaches = |&caller: &PredicateId| {
                self.callees(caller).any(|callee| {
                    contextual.contains(&callee) || self.may_use_context(caller, callee)
                })
            };
            if group
                .iter()
                .any(|&own| matches!(self[own].definition, Definition::Dynamic(_)) || reaches(&own))
            {
                contextual.extend(group.iter().copied());
            }
        }
        for id in all() {
            let traits = Traits {
                is_recursive: recursive.contains(&id),
                is_left_recursive: left_recursive.contains(&id),
                has_context: contextual.contains(&id),
                has_cut: (self.callees(id)).any(|callee| self[callee].functor.name() == atoms::CUT),
                keeps_state: self
                    .callees(id)
                    .any(|callee| self[callee].functor.name().as_str() == "nb_setarg"),
            };
            if std::mem::replace(&mut self[id].traits, traits).is_left_recursive
                != traits.is_left_recursive
            {
                self.touch(id);
            }
        }
    }

    fn callees(&self, caller: PredicateId) -> impl Iterator<Item = PredicateId> {
        self[caller]
            .callees
            .iter()
            .map(|&callee| self[callee].target)
    }

    fn may_use_context(&self, caller: PredicateId, callee: PredicateId) -> bool {
        let name = self[callee].functor.name();
        match self[callee].definition {
            Definition::Static(_) => false,
            // The goals that a library is given have been looked at where it is called.
            Definition::Control(_) if name == atoms::CALL => !self.is_library(self[caller].module),
            Definition::Native(_) | Definition::Control(_) => {
                CONTEXTUAL.split(' ').any(|own| own == name.as_str())
            }
            Definition::Unknown => !self.is_library(self[caller].module) && name != atoms::CUT,
            _ => true,
        }
    }

    /// The non-terminals that can call themselves before they have read a word.
    fn left_recursive(&self, recursive: &FxHashSet<PredicateId>) -> FxHashSet<PredicateId> {
        if !recursive.iter().any(|&id| self.is_node(id)) {
            return FxHashSet::default();
        }
        let ids = (0..self.predicates.len() as u32).map(PredicateId);
        let nodes: Vec<_> = ids.filter(|&id| self.is_node(id)).collect();
        let mut corners = Corners {
            code: self,
            nullable: FxHashSet::default(),
            found: Vec::new(),
        };
        let mut clauses: Vec<_> = nodes
            .iter()
            .flat_map(|&id| self[id].source_clauses())
            .collect();
        let mut openings = Vec::new();
        loop {
            let known = corners.nullable.len();
            openings.clear();
            // A rule that starts with a word has nothing more to tell.
            clauses.retain(|&&clause| {
                let clause = &self[clause];
                let term = clause.term.view();
                let (body, extra) = match (term.unpack(Functor::RULE), term.unpack(Functor::NECK)) {
                    (Some([_, body]), _) => (body, 2),
                    (_, Some([_, body]))
                        if self[clause.predicate].notation == Notation::HiddenStream =>
                    {
                        (body, 0)
                    }
                    (_, Some(_)) => return false,
                    _ => {
                        if self[clause.predicate].notation == Notation::HiddenStream {
                            corners.nullable.insert(clause.predicate);
                        }
                        return false;
                    }
                };
                if corners.visit(body, clause.module, extra, 0) {
                    corners.nullable.insert(clause.predicate);
                }
                let goals = std::mem::take(&mut corners.found);
                let has_corners = !goals.is_empty();
                openings.extend(has_corners.then(|| Opening {
                    predicate: clause.predicate,
                    head: term.argument(0),
                    goals,
                }));
                has_corners
            });
            if corners.nullable.len() == known {
                return on_cycles(&openings);
            }
        }
    }
}

/// A rule, with the non-terminals that it can start with.
struct Opening<'a> {
    predicate: PredicateId,
    head: TermRef<'a>,
    goals: Vec<(PredicateId, TermRef<'a>)>,
}

/// The predicates of the rules that can start with themselves. `v(a) --> v(b).` does not.
fn on_cycles(openings: &[Opening]) -> FxHashSet<PredicateId> {
    let mut rules: FxHashMap<PredicateId, Vec<_>> = FxHashMap::default();
    // The graph's nodes are the rules, though they are numbered as predicates are.
    let numbered = || (0..).map(PredicateId).zip(openings);
    for (number, rule) in numbered() {
        (rules.entry(rule.predicate).or_default()).push((number, rule.head));
    }
    let mut edges = Vec::new();
    for (caller, rule) in numbered() {
        for &(callee, goal) in &rule.goals {
            let callees = rules.get(&callee).into_iter().flatten();
            let callees = callees.filter(|(_, head)| may_match(*head, goal));
            edges.extend(callees.map(|&(callee, _)| (caller, callee)));
        }
    }
    let cyclic = groups(openings.len(), &edges).1.into_iter();
    cyclic.map(|n| openings[n.0 as usize].predicate).collect()
}

/// Whether no argument's principal functor tells a head from a goal.
fn may_match(head: TermRef<'_>, goal: TermRef<'_>) -> bool {
    let differ = |(a, b): (TermRef, TermRef)| a.key().zip(b.key()).is_some_and(|(a, b)| a != b);
    head.callable() != goal.callable() || !head.arguments().zip(goal.arguments()).any(differ)
}

/// The strongly connected components of a graph, callees first, and the predicates on a cycle.
fn groups(
    count: usize,
    edges: &[(PredicateId, PredicateId)],
) -> (Vec<Vec<PredicateId>>, FxHashSet<PredicateId>) {
    let mut graph = DiGraph::<(), ()>::with_capacity(count, edges.len());
    (0..count).for_each(|_| _ = graph.add_node(()));
    graph.extend_with_edges(edges.iter().map(|(from, to)| (from.0, to.0)));
    let ids = |group: Vec<NodeIndex>| {
        group
            .iter()
            .map(|node| PredicateId(node.index() as u32))
            .collect()
    };
    let groups: Vec<Vec<_>> = kosaraju_scc(&graph).into_iter().map(ids).collect();
    let in_groups = groups
        .iter()
        .filter(|group| group.len() > 1)
        .flatten()
        .copied();
    let alone = edges
        .iter()
        .filter(|(from, to)| from == to)
        .map(|&(from, _)| from);
    let cyclic = in_groups.chain(alone).collect();
    (groups, cyclic)
}

/// Finds the non-terminals that a body can start with.
struct Corners<'a> {
    code: &'a Code,
    /// The non-terminals that are known so far to succeed without a word.
    nullable: FxHashSet<PredicateId>,
    found: Vec<(PredicateId, TermRef<'a>)>,
}

impl<'a> Corners<'a> {
    /// Notes the corners of a body whose goals get `extra` arguments, and says whether it can
    /// succeed without a word.
    fn visit(
        &mut self,
        mut body: TermRef<'a>,
        mut module: Atom,
        extra: usize,
        depth: usize,
    ) -> bool {
        if depth > MAX_NESTING {
            return false;
        }
        // Whether an earlier alternative can. The loop follows the right-hand side of each operator.
        let mut nullable = false;
        loop {
            (module, body) = body.strip_module(module);
            let Some(functor) = body.callable() else {
                return nullable
                    || extra == 0
                    || body.as_string().is_some_and(|text| text.is_empty());
            };
            let name = functor.name();
            match functor {
                Functor::COMMA | Functor::ARROW | Functor::SOFT_ARROW => {
                    if !self.visit(body.argument(0), module, extra, depth + 1) {
                        return nullable;
                    }
                }
                Functor::SEMICOLON | Functor::BAR => {
                    nullable |= self.visit(body.argument(0), module, extra, depth + 1)
                }
                Functor::NOT_PROVABLE => {
                    return self.visit(body.argument(0), module, extra, depth + 1) | true;
                }
                Functor::CONS => return nullable,
                _ if matches!(name, atoms::NIL | atoms::CURLY | atoms::CUT) => return true,
                _ if functor.arity() > 0
                    && SCOPES.contains(&name.as_str())
                    && (name != atoms::CALL || functor.arity() == 1) => {}
                _ => {
                    let functor = Functor::new(name, functor.arity() + extra);
                    return self.visit_goal(module, functor, body, extra) || nullable;
                }
            }
            body = body.argument(functor.arity() - 1);
        }
    }

    fn visit_goal(
        &mut self,
        module: Atom,
        functor: Functor,
        goal: TermRef<'a>,
        extra: usize,
    ) -> bool {
        let name = functor.name().as_str();
        match self.code.resolve(module, functor) {
            Some(callee) if self.code.is_node(callee) => {
                self.found.push((callee, goal));
                self.nullable.contains(&callee)
            }
            _ if name.starts_with('#') => !matches!(name, "#" | "#:"),
            // Other symbols for reading a word are not categories either.
            Some(callee) if extra == 0 => {
                let reads = |name: &str| matches!(name, "#" | "dcg_connect");
                !reads(name)
                    && !self
                        .code
                        .callees(callee)
                        .any(|inner| reads(self.code[inner].functor.name().as_str()))
            }
            _ => extra == 0,
        }
    }
}
