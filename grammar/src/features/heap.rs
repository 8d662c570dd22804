//! Building, unifying and copying graphs. Nothing here recurses, and cycles are allowed.

use std::cmp::Ordering;

use rustc_hash::FxHashSet;

use super::{Cell, Constants, Recipe, Tag, TooLarge, Writer};

/// Room to unify in. There is no trail: after a failure, the heap is cleared and loaded again.
#[derive(Clone, Default)]
pub(crate) struct Heap {
    cells: Vec<Cell>,
    pairs: Vec<[Cell; 2]>,
    /// The computed values that the last unification has paired.
    computed: Vec<[Cell; 2]>,
    moved: Vec<(usize, Cell)>,
}

/// What a value is, with its bindings followed.
#[derive(Clone, Copy)]
pub(super) enum Node<'a> {
    Constant(Cell),
    Variable(Option<Cell>),
    Structure(&'a [[Cell; 2]]),
    Compound(Cell, &'a [Cell]),
    Computed(Recipe, &'a [Cell]),
}

impl Heap {
    pub fn clear(&mut self) {
        self.cells.clear();
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.cells[..])
    }

    /// Makes free variables with these names, and gives the address of the first.
    pub fn variables(&mut self, names: &[Cell]) -> usize {
        let base = self.cells.len();
        let variable = |name: &Cell| Cell::new(Tag::Variable, name.number());
        self.cells.extend(names.iter().map(variable));
        base
    }

    /// A variable that [`Heap::bind`] will give its value.
    pub fn placeholder(&mut self) -> Cell {
        self.node(Tag::Variable, 0, [])
    }

    pub fn bind(&mut self, variable: Cell, value: Cell) {
        self.cells[variable.number()] = value;
    }

    /// A structure with these features, all different, and their values.
    pub fn structure(&mut self, features: &mut [[Cell; 2]]) -> Cell {
        features.sort_unstable();
        let cells = features.as_flattened().iter().copied();
        self.node(Tag::Structure, features.len(), cells)
    }

    pub fn compound(&mut self, functor: Cell, parts: &[Cell]) -> Cell {
        let cells = [functor].into_iter().chain(parts.iter().copied());
        self.node(Tag::Compound, parts.len(), cells)
    }

    pub fn computed(&mut self, recipe: Recipe, parts: &[Cell]) -> Cell {
        let cells = [recipe.functor()].into_iter().chain(parts.iter().copied());
        self.node(Tag::Computed, parts.len(), cells)
    }

    fn node(&mut self, tag: Tag, size: usize, cells: impl IntoIterator<Item = Cell>) -> Cell {
        let address = self.cells.len();
        self.cells.push(Cell::new(tag, size));
        self.cells.extend(cells);
        Cell::new(Tag::Reference, address)
    }

    /// Copies a stored graph here, and gives the address of its roots. Its slots stand for the
    /// values from the address `slots` on.
    pub fn load(&mut self, graph: &[Cell], slots: usize) -> usize {
        let base = self.cells.len();
        self.cells
            .extend(graph.iter().map(|&cell| match cell.tag() {
                Tag::Reference => Cell::new(Tag::Reference, base + cell.number()),
                Tag::Slot => Cell::new(Tag::Reference, slots + cell.number()),
                _ => cell,
            }));
        base
    }

    /// The same for a graph with one root, which it gives.
    pub fn load_value(&mut self, graph: &[Cell], slots: usize) -> Cell {
        Cell::new(Tag::Reference, self.load(graph, slots))
    }

    /// Appends the graph of these values to `stored`, breadth first and without variables' names.
    pub fn store(&mut self, roots: impl IntoIterator<Item = Cell>, stored: &mut Vec<Cell>) {
        let base = stored.len();
        stored.extend(roots);
        let mut scan = base;
        while let Some(&cell) = stored.get(scan) {
            if cell.tag() == Tag::Reference {
                stored[scan] = self.evacuate(self.resolve(cell), stored, base);
            }
            scan += 1;
        }
        for (address, header) in self.moved.drain(..) {
            self.cells[address] = header;
        }
    }

    fn evacuate(&mut self, value: Cell, stored: &mut Vec<Cell>, base: usize) -> Cell {
        if value.tag() != Tag::Reference {
            return value;
        }
        let (address, copy) = (value.number(), stored.len() - base);
        let header = self.cells[address];
        match header.tag() {
            Tag::Moved => return Cell::new(Tag::Reference, header.number()),
            Tag::Variable => stored.push(Cell::new(Tag::Variable, 0)),
            _ => stored.extend(&self.cells[address..][..header.extent()]),
        }
        self.moved.push((address, header));
        self.cells[address] = Cell::new(Tag::Moved, copy);
        Cell::new(Tag::Reference, copy)
    }

    /// The value behind any bindings: a constant, a slot, or a reference to a node.
    pub fn resolve(&self, mut value: Cell) -> Cell {
        while value.tag() == Tag::Reference {
            let target = self.cells[value.number()];
            if !matches!(target.tag(), Tag::Reference | Tag::Constant | Tag::Slot) {
                break;
            }
            value = target;
        }
        value
    }

    pub(super) fn view(&self, value: Cell) -> Node<'_> {
        let value = self.resolve(value);
        if value.tag() != Tag::Reference {
            return Node::Constant(value);
        }
        let header = self.cells[value.number()];
        let cells = &self.cells[value.number()..][1..header.extent()];
        match header.tag() {
            Tag::Structure => Node::Structure(cells.as_chunks().0),
            Tag::Compound => Node::Compound(cells[0], &cells[1..]),
            Tag::Computed => Node::Computed(Recipe::of(cells[0]), &cells[1..]),
            _ => Node::Variable(match header.number() {
                0 => None,
                name => Some(Cell::new(Tag::Constant, name)),
            }),
        }
    }

    pub fn is_variable(&self, value: Cell) -> bool {
        matches!(self.view(value), Node::Variable(_))
    }

    /// A structure's features and their values. Anything else has none.
    pub fn features(&self, value: Cell) -> &[[Cell; 2]] {
        match self.view(value) {
            Node::Structure(features) => features,
            _ => &[],
        }
    }

    /// The values directly inside a value.
    pub fn parts(&self, value: Cell) -> &[Cell] {
        match self.view(value) {
            Node::Structure(features) => features.as_flattened(),
            Node::Compound(_, parts) | Node::Computed(_, parts) => parts,
            Node::Constant(_) | Node::Variable(_) => &[],
        }
    }

    /// Whether a value is a constant or a slot.
    pub fn is_leaf(&self, value: Cell) -> bool {
        self.resolve(value).tag() != Tag::Reference
    }

    /// The nodes of a value's graph, its own included.
    pub fn nodes_in(&self, value: Cell) -> FxHashSet<Cell> {
        let (mut nodes, mut pending) = (FxHashSet::default(), vec![value]);
        while let Some(value) = pending.pop() {
            if !self.is_leaf(value) && nodes.insert(self.resolve(value)) {
                pending.extend(self.parts(value));
            }
        }
        nodes
    }

    /// Takes some of a structure's features away.
    pub fn remove_features(&mut self, structure: Cell, unwanted: &[Cell]) {
        let address = self.resolve(structure).number();
        let mut kept = 0;
        for index in 0..self.cells[address].number() {
            let from = address + 1 + 2 * index;
            if !unwanted.contains(&self.cells[from]) {
                (self.cells).copy_within(from..from + 2, address + 1 + 2 * kept);
                kept += 1;
            }
        }
        self.cells[address] = Cell::new(Tag::Structure, kept);
    }

    /// Makes two values one, if they agree.
    pub fn unify(&mut self, a: Cell, b: Cell, constants: &Constants) -> Result<bool, TooLarge> {
        if !self.unify_except_computed(a, b) {
            return Ok(false);
        }
        for &[a, b] in &self.computed {
            if !Writer::new(self, constants).are_equal(a, b)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The same, taking any two computed values to agree, since their parts may not be known yet.
    pub fn unify_except_computed(&mut self, a: Cell, b: Cell) -> bool {
        self.clash(a, b).is_none()
    }

    /// The same, giving the two inner values that do not agree.
    pub fn clash(&mut self, a: Cell, b: Cell) -> Option<[Cell; 2]> {
        self.computed.clear();
        self.pairs.clear();
        self.pairs.push([a, b]);
        while let Some(pair) = self.pairs.pop() {
            let [a, b] = pair.map(|value| self.resolve(value));
            if a == b {
                continue;
            }
            let header = |value: Cell| match value.tag() {
                Tag::Reference => self.cells[value.number()],
                _ => value,
            };
            let headers = [header(a), header(b)];
            match headers.map(Cell::tag) {
                [_, Tag::Variable] => self.bind(b, a),
                [Tag::Variable, _] => self.bind(a, b),
                [Tag::Constant, Tag::Constant] if a.identity() == b.identity() => {}
                [Tag::Structure, Tag::Structure] => self.merge(a.number(), b.number()),
                [Tag::Computed, Tag::Computed] => self.computed.push([a, b]),
                [Tag::Compound, Tag::Compound]
                    if self.cells[a.number()..][..2] == self.cells[b.number()..][..2] =>
                {
                    for offset in 2..headers[0].extent() {
                        let parts = [a, b].map(|node| self.cells[node.number() + offset]);
                        self.pairs.push(parts);
                    }
                    self.bind(b, a);
                }
                _ => return Some([a, b]),
            }
        }
        None
    }

    /// Forwards two structures to one that has the features of both.
    fn merge(&mut self, a: usize, b: usize) {
        let merged = self.cells.len();
        self.cells.push(Cell::FALSE);
        let ends = [a, b].map(|address| address + self.cells[address].extent());
        let mut at = [a + 1, b + 1];
        loop {
            let order = match (at[0] < ends[0], at[1] < ends[1]) {
                (true, true) => self.cells[at[0]].cmp(&self.cells[at[1]]),
                (true, false) => Ordering::Less,
                (false, true) => Ordering::Greater,
                (false, false) => break,
            };
            let side = usize::from(order.is_gt());
            let [feature, value] = [self.cells[at[side]], self.cells[at[side] + 1]];
            self.cells.extend([feature, value]);
            at[side] += 2;
            if order.is_eq() {
                self.pairs.push([value, self.cells[at[1] + 1]]);
                at[1] += 2;
            } else if feature == Cell::SLASH {
                self.pairs.push([value, Cell::FALSE]);
            }
        }
        self.cells[merged] = Cell::new(Tag::Structure, (self.cells.len() - merged) / 2);
        let forward = Cell::new(Tag::Reference, merged);
        (self.cells[a], self.cells[b]) = (forward, forward);
    }
}
