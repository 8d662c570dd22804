//! Trees in the formats of other programs.

use std::fmt::Write;
use std::path::Path;

use unicode_width::UnicodeWidthStr;

use crate::{Tree, printable};

/// An SVG's measures, in pixels. The font is monospaced, so a label's width is known without it.
const COLUMN: usize = 10;
const GAP: usize = 16;
const LEVEL: usize = 48;

/// Indentation stops at this depth, so that a file's size is in proportion to its tree's.
const MOST_INDENTED: usize = 32;

/// A notation for trees.
///
/// ```
/// use hornbook_grammar::{Grammar, Parser, TreeFormat, Wanted};
///
/// let rules = "s --> noun_phrase.  noun_phrase --> ['%'].";
/// let grammar = Grammar::from_files(&[("g.pl", rules)]).load().into_result().unwrap();
/// let parse = Parser::new(&grammar, Default::default()).parse("%", Wanted::Readings(1));
/// let latex = TreeFormat::Forest.write(&parse.readings[0].tree);
/// assert!(latex.contains(r"[{noun\_phrase}") && latex.contains(r"\%"));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TreeFormat {
    /// One picture, with the trees below each other.
    Svg,
    /// For LaTeX's `forest` package: an environment for each tree.
    Forest,
    /// For Graphviz: a graph for each tree.
    Dot,
    /// A line for each tree, as in the Penn Treebank.
    Brackets,
}

impl TreeFormat {
    /// The format that a file's ending stands for: `.svg`, `.tex`, `.dot`, `.gv`, `.txt` or `.mrg`.
    pub fn of_path(path: &Path) -> Option<Self> {
        match path.extension()?.to_str()?.to_lowercase().as_str() {
            "svg" => Some(Self::Svg),
            "tex" => Some(Self::Forest),
            "dot" | "gv" => Some(Self::Dot),
            "txt" | "mrg" => Some(Self::Brackets),
            _ => None,
        }
    }

    /// The text of a file with these trees. It has no control character but line breaks.
    pub fn write<'a>(self, trees: impl IntoIterator<Item = &'a Tree>) -> String {
        let trees = trees.into_iter();
        match self {
            Self::Svg => svg(trees),
            Self::Forest => trees.map(forest).collect(),
            Self::Dot => trees.map(dot).collect(),
            Self::Brackets => trees.map(brackets).collect(),
        }
    }
}

/// The text with controls made visible, and each character that `special` knows replaced.
fn escape(text: &str, special: impl Fn(char) -> Option<&'static str>) -> String {
    let mut escaped = String::new();
    for character in printable(text).chars() {
        match special(character) {
            Some(replacement) => escaped.push_str(replacement),
            None => escaped.push(character),
        }
    }
    escaped
}

fn brackets(tree: &Tree) -> String {
    let mut tree = tree.clone();
    for node in &mut tree.nodes {
        node.label = escape(&node.label, |character| match (character, node.is_word) {
            ('(', true) => Some("-LRB-"),
            (')', true) => Some("-RRB-"),
            ('(', false) => Some("["),
            (')', false) => Some("]"),
            _ => character.is_whitespace().then_some("_"),
        });
    }
    format!("{tree}\n")
}

fn forest(tree: &Tree) -> String {
    let special = |character| match character {
        '\\' => Some(r"\textbackslash{}"),
        '^' => Some(r"\textasciicircum{}"),
        '~' => Some(r"\textasciitilde{}"),
        '<' => Some(r"\textless{}"),
        '>' => Some(r"\textgreater{}"),
        '|' => Some(r"\textbar{}"),
        '{' => Some(r"\{"),
        '}' => Some(r"\}"),
        '#' => Some(r"\#"),
        '$' => Some(r"\$"),
        '%' => Some(r"\%"),
        '&' => Some(r"\&"),
        '_' => Some(r"\_"),
        _ => None,
    };
    let (mut text, mut open) = (String::from(r"\begin{forest}"), 0);
    for node in &tree.nodes {
        text += &"]".repeat(open - node.depth.min(open));
        let indent = 2 * (1 + node.depth.min(MOST_INDENTED));
        // The braces keep commas, brackets and equals signs from being taken as forest's own.
        _ = write!(
            text,
            "\n{:indent$}[{{{}}}",
            "",
            escape(&node.label, special)
        );
        text += if node.is_word { r", font=\itshape" } else { "" };
        open = node.depth + 1;
    }
    text + &"]".repeat(open) + "\n\\end{forest}\n"
}

fn dot(tree: &Tree) -> String {
    let special = |character| match character {
        '\\' => Some(r"\\"),
        '"' => Some("\\\""),
        '&' => Some("&amp;"),
        _ => None,
    };
    let mut text = String::from("graph tree {\n  ordering=out;\n  node [shape=plaintext];\n");
    for (number, (node, children)) in tree.nodes.iter().zip(tree.children()).enumerate() {
        let label = escape(&node.label, special);
        _ = writeln!(text, "  n{number} [label=\"{label}\"];");
        (children.iter()).for_each(|child| _ = writeln!(text, "  n{number} -- n{child};"));
    }
    text + "}\n"
}

fn svg<'a>(trees: impl Iterator<Item = &'a Tree>) -> String {
    let special = |character| match character {
        '&' => Some("&amp;"),
        '<' => Some("&lt;"),
        '>' => Some("&gt;"),
        '\u{fffe}' | '\u{ffff}' => Some("\u{fffd}"),
        _ => None,
    };
    let (mut shapes, mut width, mut height) = (String::new(), GAP, 0);
    for tree in trees {
        let children = tree.children();
        let (centres, breadth) = centres(tree, &children);
        let top = height;
        for (number, node) in tree.nodes.iter().enumerate() {
            let (x, y) = (centres[number], top + node.depth * LEVEL + LEVEL / 2);
            let style = if node.is_word {
                " font-style=\"italic\""
            } else {
                ""
            };
            let label = escape(&node.label, special);
            _ = writeln!(shapes, r#"<text x="{x}" y="{y}"{style}>{label}</text>"#);
            for &child in &children[number] {
                let (from, across, to) = (y + 6, centres[child], y + LEVEL - 16);
                _ = writeln!(
                    shapes,
                    r#"<path d="M{x} {from}L{across} {to}" stroke="black"/>"#
                );
            }
            height = height.max(y + LEVEL / 2);
        }
        width = width.max(breadth);
    }
    let height = height.max(GAP);
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" font-family=\"monospace\" font-size=\"16\" \
         text-anchor=\"middle\">\n<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n\
         {shapes}</svg>\n"
    )
}

/// How far each node's middle is from the left, and how wide the tree is.
fn centres(tree: &Tree, children: &[Vec<usize>]) -> (Vec<usize>, usize) {
    let count = tree.nodes.len();
    let own = |node: usize| printable(&tree.nodes[node].label).width() * COLUMN + GAP;
    let (mut widths, mut lefts, mut centres) = (vec![0; count], vec![0; count], vec![0; count]);
    let below = |node: usize, widths: &[usize]| children[node].iter().map(|&c| widths[c]).sum();
    for node in (0..count).rev() {
        widths[node] = own(node).max(below(node, &widths));
    }
    for node in 0..count {
        let mut left = lefts[node] + (widths[node] - below(node, &widths)) / 2;
        for &child in &children[node] {
            lefts[child] = left;
            left += widths[child];
        }
    }
    for node in (0..count).rev() {
        let (left, half) = (lefts[node], own(node) / 2);
        let middle = match (children[node].first(), children[node].last()) {
            (Some(&first), Some(&last)) => usize::midpoint(centres[first], centres[last]),
            _ => left + half,
        };
        centres[node] = middle.clamp(left + half, left + widths[node] - half);
    }
    (centres, widths.first().copied().unwrap_or(0))
}
