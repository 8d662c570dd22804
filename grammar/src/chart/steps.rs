//! A chart's edges as the steps of a parse, each with its rule and its tree.

use std::ops::Range;
use std::sync::Arc;

use hornbook_engine::{Limits, Place};

use super::edges::Edge;
use super::fill::Filter;
use super::forest::NONE;
use super::productions::Notation;
use super::{Chart, Meter, Part, Productions, Symbol};
use crate::Tree;
use crate::derivation::MOST_SHOWN;
use crate::features::{Heap, Quoting, Writer};

/// An edge's tree is cut after this many nodes. Wordless phrases can make it huge.
const MOST_NODES: usize = 5000;

pub(crate) struct EdgeSteps {
    chart: Chart,
    edges: Vec<Edge>,
    /// Whether a limit was reached, so that there are no edges to show.
    pub is_cut_short: bool,
}

impl EdgeSteps {
    /// Keeps the edges that the next word rules out, since they show what was expected, unless
    /// there are too many.
    pub fn new(productions: &Arc<Productions>, words: &[Symbol], limits: &Limits) -> Self {
        let mut chart = Chart::new(productions);
        let edges = [Filter::LeftContext, Filter::Both]
            .into_iter()
            .find_map(|filter| chart.edges(words, filter, &mut Meter::new(limits)).ok());
        let is_cut_short = edges.is_none();
        let mut edges = edges.unwrap_or_default();
        edges.retain(|edge| edge.rule != productions.goal_number());
        Self {
            chart,
            edges,
            is_cut_short,
        }
    }

    pub fn len(&self) -> usize {
        self.edges.len()
    }

    pub fn span(&self, edge: usize) -> Range<usize> {
        self.edges[edge].span.clone().unwrap_or(0..0)
    }

    pub fn is_complete(&self, edge: usize) -> bool {
        self.edges[edge].expects.is_none()
    }

    pub fn place(&self, edge: usize) -> &Place {
        &self.chart.productions.rule(self.edges[edge].rule).place
    }

    /// The name of its category.
    pub fn category(&self, edge: usize) -> &str {
        let productions = &self.chart.productions;
        self.name(productions.rule(self.edges[edge].rule).head.symbol)
    }

    /// Its rule with a dot after the parts that are found, and with the features that are known.
    pub fn text(&self, edge: usize) -> String {
        let (productions, edge) = (&self.chart.productions, &self.edges[edge]);
        let rule = productions.rule(edge.rule);
        let mut heap = Heap::default();
        let slots = match edge.bindings.is_empty() {
            true => heap.variables(productions.variables(rule)),
            false => heap.load(&edge.bindings, 0),
        };
        let mut write = |part: Part| {
            let name = self.name(part.symbol);
            let is_dcg = productions.notation == Notation::Dcg;
            if part.symbol.is_word() {
                return if is_dcg {
                    format!("[{name}]")
                } else {
                    format!("'{name}'")
                };
            } else if !productions.has_features() {
                return name.to_owned();
            }
            let value = heap.load_value(productions.pattern(part), slots);
            let mut writer = Writer::new(&heap, &productions.constants);
            let written = match is_dcg {
                true => writer.term(value, MOST_SHOWN),
                false => writer.structure(value, Quoting::WhereNeeded),
            };
            let written = written.unwrap_or_else(|_| name.to_owned());
            match written.strip_prefix(name) {
                Some("[]") => name.to_owned(),
                _ => written,
            }
        };
        let mut parts = vec![write(rule.head), "→".to_owned()];
        parts.extend(productions.body(rule).iter().map(|&part| write(part)));
        parts.insert(2 + edge.dot, "•".to_owned());
        parts.join(" ")
    }

    /// The first derivation of the parts that it has found.
    pub fn tree(&self, edge: usize, words: &[String]) -> Tree {
        let (productions, forest) = (&self.chart.productions, &self.chart.forest);
        let (mut tree, mut next_word) = (Tree::default(), self.span(edge).start);
        let edge = &self.edges[edge];
        // Each is a word, or a rule with the item that has its children.
        let mut pending = vec![(0, Some((edge.rule, edge.item)))];
        while let Some((depth, node)) = pending.pop().filter(|_| tree.nodes.len() < MOST_NODES) {
            let Some((rule, mut item)) = node else {
                tree.push_word(depth, words.get(next_word).map_or("", String::as_str));
                next_word += 1;
                continue;
            };
            let rule = productions.rule(rule);
            tree.push_category(depth, self.name(rule.head.symbol), None);
            tree.note_rule(&rule.place);
            // The oldest link and way come last, and never lead round a cycle.
            let links = |item: u32| {
                let first = forest.links.get(forest.items[item as usize].links as usize);
                std::iter::successors(first, |link| forest.links.get(link.next as usize))
            };
            while let Some(link) = links(item).last() {
                let way = (link.child != NONE).then(|| {
                    let newest = forest
                        .ways
                        .get(forest.phrases[link.child as usize].ways as usize);
                    std::iter::successors(newest, |way| forest.ways.get(way.next as usize)).last()
                });
                pending.push((depth + 1, way.flatten().map(|way| (way.rule, way.item))));
                item = link.before;
            }
        }
        tree
    }

    fn name(&self, symbol: Symbol) -> &str {
        let name = self.chart.productions.name(symbol);
        match self.chart.productions.notation == Notation::Dcg && !symbol.is_word() {
            true => name.rsplit_once("//").map_or(name, |(name, _)| name),
            false => name,
        }
    }
}
