//! Parse trees.

use std::fmt;

/// A parse tree. It prints in brackets, as `(s (np owls) (vp hoot))`.
///
/// The nodes are stored flat, parents before their children, because the input decides how deep
/// a tree is.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Tree {
    pub(crate) nodes: Vec<Node>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Node {
    /// The word, or the category's name.
    pub label: String,
    /// The category with its arguments, where it has any and they are small enough to show.
    pub features: Option<String>,
    /// How many ancestors it has.
    pub depth: usize,
    pub is_word: bool,
}

impl Tree {
    /// The same tree with each category's arguments in its label, as in `np(plural)`.
    #[must_use]
    pub fn with_features(&self) -> Self {
        let mut tree = self.clone();
        for node in &mut tree.nodes {
            if let Some(features) = node.features.take() {
                node.label = features;
            }
        }
        tree
    }

    /// A category with its words directly below it.
    pub(crate) fn flat<'w>(name: &str, words: impl Iterator<Item = &'w str>) -> Self {
        let mut tree = Self::default();
        tree.push_category(0, name, None);
        words.for_each(|word| tree.push_word(1, word));
        tree
    }

    pub(crate) fn push_category(&mut self, depth: usize, name: &str, features: Option<String>) {
        self.nodes.push(Node {
            label: name.to_owned(),
            features,
            depth,
            is_word: false,
        });
    }

    pub(crate) fn push_word(&mut self, depth: usize, word: &str) {
        self.nodes.push(Node {
            label: word.to_owned(),
            features: None,
            depth,
            is_word: true,
        });
    }

    /// About how much memory it takes.
    pub(crate) fn bytes(&self) -> usize {
        let text = |node: &Node| node.label.len() + node.features.as_ref().map_or(0, String::len);
        self.nodes
            .iter()
            .map(|node| 2 * size_of::<Node>() + text(node))
            .sum()
    }

    /// For each node, the indices of its children.
    pub(crate) fn children(&self) -> Vec<Vec<usize>> {
        let mut children = vec![Vec::new(); self.nodes.len()];
        let mut ancestors: Vec<usize> = Vec::new();
        for (index, node) in self.nodes.iter().enumerate() {
            ancestors.truncate(node.depth);
            if let Some(&parent) = ancestors.last() {
                children[parent].push(index);
            }
            ancestors.push(index);
        }
        children
    }
}

impl fmt::Display for Tree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut open = 0;
        for (index, node) in self.nodes.iter().enumerate() {
            (node.depth..open).try_for_each(|_| f.write_str(")"))?;
            let space = if index == 0 { "" } else { " " };
            let bracket = if node.is_word { "" } else { "(" };
            write!(f, "{space}{bracket}{}", node.label)?;
            open = node.depth + usize::from(!node.is_word);
        }
        (0..open).try_for_each(|_| f.write_str(")"))
    }
}
