//! Recording and printing a query's search tree.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use clap::ValueEnum;
use hornbook_engine::{Diagnostic, Event, Machine, SearchNode, SearchStep, SearchTree};
use hornbook_grammar::printable;

use crate::{console, diagnostics};

/// How many steps are kept. A search goes on after that.
const MOST_STEPS: usize = 10_000;

/// A goal is cut after this many characters.
const MOST_CHARACTERS: usize = 200;

#[derive(Clone, Copy, ValueEnum)]
pub enum Form {
    /// An outline
    Text,
    /// For Graphviz
    #[value(alias = "graphviz")]
    Dot,
}

pub struct Recording(Arc<Mutex<SearchTree>>);

impl Recording {
    pub fn start(machine: &mut Machine) -> Self {
        let recording = Self(Arc::default());
        let shared = Self(Arc::clone(&recording.0));
        machine.set_observer(Some(Box::new(move |event: &Event<'_>| {
            let mut tree = shared.tree();
            if tree.nodes().len() < MOST_STEPS {
                tree.observe(event);
            }
        })));
        recording
    }

    pub fn add_solution(&self, machine: &Machine) {
        let mut tree = self.tree();
        if tree.nodes().len() < MOST_STEPS {
            tree.add_solution(machine.latest_event());
        }
    }

    pub fn print(&self, form: Form) {
        let tree = self.tree();
        let lines = match form {
            Form::Text => outline(&tree),
            Form::Dot => graph(&tree),
        };
        console::fresh_line();
        lines.iter().for_each(|line| console::print_line(line));
        if tree.nodes().len() >= MOST_STEPS {
            let message = format!("the tree shows only the first {MOST_STEPS} steps");
            diagnostics::report(&Diagnostic::warning(message));
        }
    }

    fn tree(&self) -> MutexGuard<'_, SearchTree> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

fn label(node: &SearchNode) -> String {
    match &node.step {
        SearchStep::Goal(goal) => {
            let mut text: String = printable(goal).chars().take(MOST_CHARACTERS).collect();
            text.extend(goal.chars().nth(MOST_CHARACTERS).map(|_| "..."));
            text.extend(node.children.is_empty().then_some(" ✗"));
            text
        }
        SearchStep::Solution => "□".to_owned(),
        SearchStep::Clash => "✗ no match".to_owned(),
        _ => "✗".to_owned(),
    }
}

fn edge(node: &SearchNode) -> Option<String> {
    Some(format!("line {}", node.rule.as_ref()?.place().line()))
}

/// Only a choice is indented, so a long branch runs straight down.
fn outline(tree: &SearchTree) -> Vec<String> {
    let entries = |nodes: &[usize], indent: &str| -> Vec<_> {
        let entry = |(from_end, &node)| {
            let (own, below) = match from_end {
                _ if nodes.len() == 1 => ("", ""),
                0 => ("└─ ", "   "),
                _ => ("├─ ", "│  "),
            };
            (node, format!("{indent}{own}"), format!("{indent}{below}"))
        };
        nodes.iter().rev().enumerate().map(entry).collect()
    };
    let (mut lines, mut pending) = (Vec::new(), entries(tree.roots(), ""));
    while let Some((node, own, below)) = pending.pop() {
        let node = &tree.nodes()[node];
        let edge = edge(node).map(|edge| edge + ": ").unwrap_or_default();
        lines.push(format!("{own}{edge}{}", label(node)));
        pending.extend(entries(&node.children, &below));
    }
    lines
}

fn graph(tree: &SearchTree) -> Vec<String> {
    let quoted = |text: String| {
        let escaped = text.replace('\\', "\\\\").replace('"', "\\\"");
        format!("\"{}\"", escaped.replace('&', "&amp;"))
    };
    let mut lines = vec![
        "digraph search {".to_owned(),
        "  node [shape=plaintext];".to_owned(),
    ];
    for (number, node) in tree.nodes().iter().enumerate() {
        lines.push(format!("  n{number} [label={}];", quoted(label(node))));
        lines.extend(node.children.iter().map(|&child| {
            let edge = quoted(edge(&tree.nodes()[child]).unwrap_or_default());
            format!("  n{number} -> n{child} [label={edge}];")
        }));
    }
    lines.push("}".to_owned());
    lines
}
