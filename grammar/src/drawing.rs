//! Trees laid out in rows of characters, for any medium with a fixed-width font.

use unicode_width::UnicodeWidthStr;

use crate::{Tree, printable};

/// Columns between the subtrees of two siblings, the roomier choice first.
const GAPS: [usize; 2] = [2, 1];

/// Stands under a category that covers no words.
const NOTHING: &str = "ε";

/// One row of a drawn tree, as stretches of text that may each have their own colour.
pub type Row = Vec<(Ink, String)>;

/// What a stretch of a [`Row`] shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Ink {
    /// Branches, and the space around them.
    Branch,
    /// The label of an inner node.
    Category,
    /// A word of the sentence.
    Word,
}

impl Tree {
    /// Draws the tree top-down if that fits in `width` columns, and as an outline if not.
    pub fn draw(&self, width: usize) -> Vec<Row> {
        let shape = Shape::new(self);
        GAPS.iter()
            .find_map(|&gap| shape.top_down(gap, width))
            .unwrap_or_else(|| shape.outline(width))
    }

    /// Draws the tree as an indented outline, whose indentation stays within `width` columns.
    pub fn outline(&self, width: usize) -> Vec<Row> {
        Shape::new(self).outline(width)
    }
}

/// A tree as it is shown. All vectors are indexed by node, parents before their children.
struct Shape {
    labels: Vec<(Ink, String)>,
    depths: Vec<usize>,
    children: Vec<Vec<usize>>,
}

/// The room that a subtree takes, in columns from its own left edge.
#[derive(Clone, Copy, Default)]
struct Extent {
    width: usize,
    /// Where the branch from the parent arrives.
    centre: usize,
    /// Where the first child's subtree begins.
    indent: usize,
}

impl Shape {
    fn new(tree: &Tree) -> Self {
        let mut shape = Self {
            labels: Vec::new(),
            depths: tree.nodes.iter().map(|node| node.depth).collect(),
            children: tree.children(),
        };
        for node in &tree.nodes {
            let ink = if node.is_word {
                Ink::Word
            } else {
                Ink::Category
            };
            shape.labels.push((ink, printable(&node.label).into()));
        }
        for (index, node) in tree.nodes.iter().enumerate() {
            if !node.is_word && shape.children[index].is_empty() {
                shape.children[index].push(shape.labels.len());
                shape.labels.push((Ink::Branch, NOTHING.into()));
                shape.depths.push(node.depth + 1);
                shape.children.push(Vec::new());
            }
        }
        shape
    }

    fn label_width(&self, node: usize) -> usize {
        self.labels[node].1.width().max(1)
    }

    fn extents(&self, gap: usize) -> Vec<Extent> {
        let mut extents = vec![Extent::default(); self.labels.len()];
        for node in (0..extents.len()).rev() {
            let (mut below, mut first, mut last) = (0, None, 0);
            for &child in &self.children[node] {
                below += if first.is_some() { gap } else { 0 };
                last = below + extents[child].centre;
                first.get_or_insert(last);
                below += extents[child].width;
            }
            let middle = first.map_or(0, |first| usize::midpoint(first, last));
            let label = self.label_width(node);
            let overhang = (label - 1) / 2;
            let indent = overhang.saturating_sub(middle);
            let centre = indent + middle;
            extents[node] = Extent {
                width: (indent + below).max(centre - overhang + label),
                centre,
                indent,
            };
        }
        extents
    }

    fn top_down(&self, gap: usize, width: usize) -> Option<Vec<Row>> {
        let extents = self.extents(gap);
        if extents.first()?.width > width {
            return None;
        }
        let mut rows = vec![Canvas::default(); 2 * self.depths.iter().max()? + 1];
        let mut pending = vec![(0, 0)];
        while let Some((node, left)) = pending.pop() {
            let centre = left + extents[node].centre;
            let row = 2 * self.depths[node];
            let (ink, label) = &self.labels[node];
            rows[row].put(centre - (self.label_width(node) - 1) / 2, *ink, label);

            let mut edge = left + extents[node].indent;
            let (mut placed, mut centres) = (Vec::new(), Vec::new());
            for &child in &self.children[node] {
                placed.push((child, edge));
                centres.push(edge + extents[child].centre);
                edge += extents[child].width + gap;
            }
            if let Some(&first) = centres.first() {
                rows[row + 1].put(first, Ink::Branch, &fork(centre, &centres));
            }
            pending.extend(placed.into_iter().rev());
        }
        Some(rows.into_iter().map(|canvas| canvas.row).collect())
    }

    fn outline(&self, width: usize) -> Vec<Row> {
        let most_guides = (width / 4).max(2);
        let mut rows = Vec::new();
        // For each enclosing level, whether more siblings follow.
        let mut guides: Vec<bool> = Vec::new();
        let mut pending = Vec::from_iter((!self.labels.is_empty()).then_some((0, 0, false)));
        while let Some((mut node, level, has_next)) = pending.pop() {
            let mut row = Row::new();
            if level > 0 {
                guides.truncate(level - 1);
                row.push((Ink::Branch, indentation(&guides, most_guides, has_next)));
                guides.push(has_next);
            }
            row.push(self.labels[node].clone());
            // An only child shares its parent's row while there is room.
            let mut used: usize = row.iter().map(|(_, text)| text.width()).sum();
            while let [only] = self.children[node][..] {
                used += 3 + self.label_width(only);
                if used > width {
                    break;
                }
                row.extend([(Ink::Branch, " ─ ".into()), self.labels[only].clone()]);
                node = only;
            }
            rows.push(row);
            let children = self.children[node].iter().rev().enumerate();
            pending.extend(children.map(|(later, &child)| (child, level + 1, later > 0)));
        }
        rows
    }
}

/// The branches from a parent in column `parent` to children in the ascending columns `children`.
fn fork(parent: usize, children: &[usize]) -> String {
    let (first, last) = (children[0], children[children.len() - 1]);
    let symbol = |column| match (column == parent, children.binary_search(&column).is_ok()) {
        _ if first == last => '│',
        _ if column == first => '┌',
        _ if column == last => '┐',
        (true, true) => '┼',
        (true, false) => '┴',
        (false, true) => '┬',
        (false, false) => '─',
    };
    (first..=last).map(symbol).collect()
}

/// What precedes a label in an outline. Beyond `most` levels, a number stands for the guides.
fn indentation(guides: &[bool], most: usize, has_next: bool) -> String {
    let guide = |&continues: &bool| if continues { "│ " } else { "  " };
    let mut text: String = guides.iter().take(most).map(guide).collect();
    if guides.len() > most {
        text += &format!("+{} ", guides.len() - most);
    }
    text + if has_next { "├ " } else { "└ " }
}

/// A row that is filled from left to right.
#[derive(Clone, Default)]
struct Canvas {
    row: Row,
    width: usize,
}

impl Canvas {
    fn put(&mut self, column: usize, ink: Ink, text: &str) {
        if column > self.width {
            let space = " ".repeat(column - self.width);
            self.row.push((Ink::Branch, space));
        }
        self.row.push((ink, text.to_owned()));
        self.width = column + text.width();
    }
}
