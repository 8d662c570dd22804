//! Trees laid out in rows of characters, for any medium with a fixed-width font.

use std::iter;
use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use crate::{Tree, printable};

/// The ways to draw a tree top-down, the roomiest first.
const SPACINGS: [Spacing; 4] = [
    Spacing::new(2, false),
    Spacing::new(1, false),
    Spacing::new(2, true),
    Spacing::new(1, true),
];

/// The largest tree whose subtrees are nested, which takes quadratic time at worst.
const MOST_NESTED: usize = 1000;

/// Stands under a category that covers no words.
const NOTHING: &str = "ε";

/// One row of a drawn tree, as stretches of text that may each have their own colour.
pub type Row = Vec<(Ink, String)>;

/// A stretch of a row that knows its place in the tree.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Stretch {
    /// What it shows.
    pub ink: Ink,
    /// Its characters.
    pub text: String,
    /// The number of the [node](Tree::node) whose label it is.
    pub node: Option<usize>,
}

impl Stretch {
    fn branch(text: impl Into<String>) -> Self {
        Self {
            ink: Ink::Branch,
            text: text.into(),
            node: None,
        }
    }
}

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
        plain(self.lay_out(width, false))
    }

    /// As [`Tree::draw`] or [`Tree::outline`], saying which node each label belongs to.
    pub fn lay_out(&self, width: usize, as_outline: bool) -> Vec<Vec<Stretch>> {
        let shape = Shape::new(self);
        (SPACINGS.iter().filter(|_| !as_outline))
            .filter(|spacing| !spacing.nests || self.nodes.len() <= MOST_NESTED)
            .find_map(|&spacing| shape.top_down(spacing, width))
            .unwrap_or_else(|| shape.outline(width))
    }

    /// Draws the tree as an indented outline, whose indentation stays within `width` columns.
    pub fn outline(&self, width: usize) -> Vec<Row> {
        plain(self.lay_out(width, true))
    }
}

fn plain(rows: Vec<Vec<Stretch>>) -> Vec<Row> {
    let row = |row: Vec<Stretch>| row.into_iter().map(|own| (own.ink, own.text)).collect();
    rows.into_iter().map(row).collect()
}

/// A tree as it is shown. All vectors are indexed by node, parents before their children.
struct Shape {
    labels: Vec<Stretch>,
    depths: Vec<usize>,
    children: Vec<Vec<usize>>,
}

#[derive(Clone, Copy)]
struct Spacing {
    /// Columns between neighbouring subtrees.
    gap: isize,
    /// Whether a subtree may reach under a shallower neighbour, as in Reingold and Tilford's tidy
    /// trees. If not, the words keep to their own columns, in the order of the sentence.
    nests: bool,
}

impl Spacing {
    const fn new(gap: isize, nests: bool) -> Self {
        Self { gap, nests }
    }
}

/// The columns that a subtree takes at each level from the top, counted from its root's centre.
/// Without nesting, one range stands for all the levels.
type Contour = Vec<Range<isize>>;

impl Shape {
    fn new(tree: &Tree) -> Self {
        let mut shape = Self {
            labels: Vec::new(),
            depths: tree.nodes.iter().map(|node| node.depth).collect(),
            children: tree.children(),
        };
        for (index, node) in tree.nodes.iter().enumerate() {
            let ink = if node.is_word {
                Ink::Word
            } else {
                Ink::Category
            };
            shape.labels.push(Stretch {
                ink,
                text: printable(&node.label).into(),
                node: Some(index),
            });
        }
        for (index, node) in tree.nodes.iter().enumerate() {
            if !node.is_word && shape.children[index].is_empty() {
                shape.children[index].push(shape.labels.len());
                shape.labels.push(Stretch::branch(NOTHING));
                shape.depths.push(node.depth + 1);
                shape.children.push(Vec::new());
            }
        }
        shape
    }

    fn label_width(&self, node: usize) -> usize {
        self.labels[node].text.width().max(1)
    }

    /// Each node's centre counted from its parent's, and the columns that the whole tree takes.
    fn offsets(&self, spacing: Spacing) -> Option<(Vec<isize>, Range<isize>)> {
        let mut offsets = vec![0; self.labels.len()];
        let mut contours = vec![Contour::new(); self.labels.len()];
        for node in (0..offsets.len()).rev() {
            let (mut below, mut last) = (Contour::new(), 0);
            for &child in &self.children[node] {
                let contour = std::mem::take(&mut contours[child]);
                let clearances = below
                    .iter()
                    .zip(&contour)
                    .map(|(left, right)| left.end - right.start);
                last = clearances
                    .max()
                    .map_or(0, |clearance| clearance + spacing.gap);
                offsets[child] = last;
                for (level, columns) in contour.into_iter().enumerate() {
                    match below.get_mut(level) {
                        Some(taken) => taken.end = columns.end + last,
                        None => below.push(columns.start + last..columns.end + last),
                    }
                }
            }
            let middle = last / 2;
            (self.children[node].iter()).for_each(|&child| offsets[child] -= middle);
            let label = self.label_width(node) as isize;
            let own = -((label - 1) / 2)..label / 2 + 1;
            let levels =
                iter::once(own).chain(below.iter().map(|c| c.start - middle..c.end - middle));
            contours[node] = match spacing.nests {
                true => levels.collect(),
                false => Vec::from_iter(hull(levels)),
            };
        }
        Some((offsets, hull(contours.into_iter().next()?)?))
    }

    fn top_down(&self, spacing: Spacing, width: usize) -> Option<Vec<Vec<Stretch>>> {
        let (offsets, columns) = self
            .offsets(spacing)
            .filter(|(_, columns)| columns.len() <= width)?;
        let mut rows = vec![Canvas::default(); 2 * self.depths.iter().max()? + 1];
        let mut pending = vec![(0, columns.start.unsigned_abs())];
        while let Some((node, centre)) = pending.pop() {
            let row = 2 * self.depths[node];
            let label = self.labels[node].clone();
            rows[row].put(centre - (self.label_width(node) - 1) / 2, label);
            let children = self.children[node].iter().copied();
            let centre_of = |child: usize| centre.saturating_add_signed(offsets[child]);
            let centres: Vec<_> = children.clone().map(centre_of).collect();
            if let Some(&first) = centres.first() {
                rows[row + 1].put(first, Stretch::branch(fork(centre, &centres)));
            }
            pending.extend(children.zip(centres).rev());
        }
        Some(rows.into_iter().map(|canvas| canvas.row).collect())
    }

    fn outline(&self, width: usize) -> Vec<Vec<Stretch>> {
        let most_guides = (width / 4).max(2);
        let mut rows = Vec::new();
        // For each enclosing level, whether more siblings follow.
        let mut guides: Vec<bool> = Vec::new();
        let mut pending = Vec::from_iter((!self.labels.is_empty()).then_some((0, 0, false)));
        while let Some((mut node, level, has_next)) = pending.pop() {
            let mut row = Vec::new();
            if level > 0 {
                guides.truncate(level - 1);
                row.push(Stretch::branch(indentation(&guides, most_guides, has_next)));
                guides.push(has_next);
            }
            row.push(self.labels[node].clone());
            // An only child shares its parent's row while there is room.
            let mut used: usize = row.iter().map(|own| own.text.width()).sum();
            while let [only] = self.children[node][..] {
                used += 3 + self.label_width(only);
                if used > width {
                    break;
                }
                row.extend([Stretch::branch(" ─ "), self.labels[only].clone()]);
                node = only;
            }
            rows.push(row);
            let children = self.children[node].iter().rev().enumerate();
            pending.extend(children.map(|(later, &child)| (child, level + 1, later > 0)));
        }
        rows
    }
}

/// The least range that covers all these.
fn hull(ranges: impl IntoIterator<Item = Range<isize>>) -> Option<Range<isize>> {
    (ranges.into_iter()).reduce(|a, b| a.start.min(b.start)..a.end.max(b.end))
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
    row: Vec<Stretch>,
    width: usize,
}

impl Canvas {
    fn put(&mut self, column: usize, stretch: Stretch) {
        if column > self.width {
            let space = " ".repeat(column - self.width);
            self.row.push(Stretch::branch(space));
        }
        self.width = column + stretch.text.width();
        self.row.push(stretch);
    }
}
