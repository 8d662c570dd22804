//! Parse trees.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::ops::Range;

use hornbook_engine::Place;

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
    origin: Origin,
}

/// Where a node's rule is written. Trees are equal whatever rules made them.
#[derive(Clone, Debug, Default)]
struct Origin(Option<Place>);

impl PartialEq for Origin {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Eq for Origin {}

impl Hash for Origin {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

/// A category or a word of a [`Tree`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TreeNode<'a> {
    /// The word, or the category with its arguments unless they are very large.
    pub text: &'a str,
    /// Its own number and those of the nodes below it.
    pub nodes: Range<usize>,
    /// The words that it covers, counted from 0.
    pub words: Range<usize>,
    /// The rule that made it or, for a word, that read it.
    pub rule: Option<&'a Place>,
}

impl Tree {
    /// The node with this number. They count from 0, parents before their children.
    pub fn node(&self, number: usize) -> Option<TreeNode<'_>> {
        let node = self.nodes.get(number)?;
        let (before, after) = (&self.nodes[..number], &self.nodes[number + 1..]);
        let end = number
            + 1
            + after
                .iter()
                .take_while(|own| own.depth > node.depth)
                .count();
        let words = |nodes: &[Node]| nodes.iter().filter(|own| own.is_word).count();
        let parent = || before.iter().rfind(|own| own.depth < node.depth);
        let made = if node.is_word { parent() } else { Some(node) };
        Some(TreeNode {
            text: node.features.as_ref().unwrap_or(&node.label),
            nodes: number..end,
            words: words(before)..words(&self.nodes[..end]),
            rule: made.and_then(|made| made.origin.0.as_ref()),
        })
    }

    /// The numbers of the categories that another tree does not have over the same words. If it
    /// has them all, the numbers of those whose arguments differ there.
    pub fn differences(&self, other: &Self) -> Vec<usize> {
        let between = |own: &Self, other: &Self| -> Vec<usize> {
            let theirs = other.constituents().into_iter().map(|(_, phrase)| phrase);
            let theirs: rustc_hash::FxHashSet<_> = theirs.collect();
            let own = own.constituents().into_iter();
            own.filter_map(|(number, phrase)| (!theirs.contains(&phrase)).then_some(number))
                .collect()
        };
        let plain = between(self, other);
        match plain.is_empty() {
            true => between(&self.with_features(), &other.with_features()),
            false => plain,
        }
    }

    /// The same tree with a mark after the labels of the nodes with these numbers.
    #[must_use]
    pub fn with_marks(&self, numbers: &[usize], mark: &str) -> Self {
        let mut tree = self.clone();
        for &number in numbers {
            tree.nodes
                .get_mut(number)
                .into_iter()
                .for_each(|node| node.label += mark);
        }
        tree
    }

    /// Each category's number, with its label and its words.
    fn constituents(&self) -> Vec<(usize, (&str, Range<usize>))> {
        let mut found: Vec<(usize, (&str, Range<usize>))> = Vec::new();
        let (mut open, mut words) = (Vec::<usize>::new(), 0);
        for (number, node) in self.nodes.iter().enumerate() {
            for closed in open.drain(node.depth.min(open.len())..) {
                found[closed].1.1.end = words;
            }
            if node.is_word {
                words += 1;
            } else {
                open.push(found.len());
                found.push((number, (&node.label, words..words)));
            }
        }
        open.into_iter()
            .for_each(|closed| found[closed].1.1.end = words);
        found
    }

    /// Says which rule made the newest node.
    pub(crate) fn note_rule(&mut self, place: &Place) {
        if let Some(node) = self.nodes.last_mut() {
            node.origin = Origin(Some(place.clone()));
        }
    }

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
            origin: Origin::default(),
        });
    }

    pub(crate) fn push_word(&mut self, depth: usize, word: &str) {
        self.nodes.push(Node {
            label: word.to_owned(),
            features: None,
            depth,
            is_word: true,
            origin: Origin::default(),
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
