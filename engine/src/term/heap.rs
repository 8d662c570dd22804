//! A growing run of cells in which terms are built.

use std::ops::{Index, IndexMut};

use num_bigint::BigInt;

use super::{Address, Atom, BoxKind, Cell, Functor, Number, Term, TermRef, atoms};

/// Where terms are built: by the machine as it runs, and by the reader.
#[derive(Clone, Default, Debug)]
pub(crate) struct Heap {
    pub cells: Vec<Cell>,
}

impl Heap {
    /// The address that the next cell will have.
    #[inline]
    pub fn top(&self) -> Address {
        Address(self.cells.len())
    }

    #[inline]
    pub fn push(&mut self, cell: Cell) {
        self.cells.push(cell);
    }

    /// Looks at the term that `cell` stands for.
    #[inline]
    pub fn view(&self, cell: Cell) -> TermRef<'_> {
        TermRef::new(&self.cells, cell)
    }

    /// Follows references to a value or an unbound variable.
    #[inline]
    pub fn deref(&self, cell: Cell) -> Cell {
        self.view(cell).cell()
    }

    /// The dereferenced argument of a compound, counted from 0.
    #[inline]
    pub fn argument(&self, compound: Cell, index: usize) -> Cell {
        self.deref(self[compound.address() + 1 + index])
    }

    /// The dereferenced arguments of `term`, if it is a compound with this functor of arity `N`.
    #[inline]
    pub fn unpack<const N: usize>(&self, term: Cell, functor: Functor) -> Option<[Cell; N]> {
        Some(self.view(term).unpack(functor)?.map(TermRef::cell))
    }

    /// The two argument cells of the compound at an address, if it has this functor.
    #[inline(always)]
    pub fn pair_at(&self, address: Address, functor: Functor) -> Option<[Cell; 2]> {
        let &[own, first, second] = self.cells.get(address.0..address.0 + 3)?.first_chunk()?;
        (own == functor.cell()).then_some([first, second])
    }

    #[inline]
    pub fn variable(&mut self) -> Cell {
        let variable = Cell::reference(self.top());
        self.push(variable);
        variable
    }

    /// A compound term, even when there are no arguments.
    #[inline]
    pub fn compound(&mut self, name: Atom, arguments: &[Cell]) -> Cell {
        let at = self.top();
        self.push(Functor::new(name, arguments.len()).cell());
        self.cells.extend_from_slice(arguments);
        Cell::compound(at)
    }

    /// A compound term, or an atom when there are no arguments.
    pub fn callable(&mut self, name: Atom, arguments: &[Cell]) -> Cell {
        if arguments.is_empty() {
            Cell::atom(name)
        } else {
            self.compound(name, arguments)
        }
    }

    /// A compound term whose arguments are new variables.
    pub fn skeleton(&mut self, functor: Functor) -> Cell {
        let at = self.top();
        self.push(functor.cell());
        let arguments = (1..=functor.arity()).map(|offset| Cell::reference(at + offset));
        self.cells.extend(arguments);
        Cell::compound(at)
    }

    /// The proper list of `items`.
    pub fn list(&mut self, items: impl IntoIterator<Item = Cell>) -> Cell {
        self.partial_list(items, Cell::NIL)
    }

    /// The list of `items` that goes on with `tail`.
    pub fn partial_list(&mut self, items: impl IntoIterator<Item = Cell>, tail: Cell) -> Cell {
        let start = self.top();
        for item in items {
            let next = Cell::compound(self.top() + 3);
            self.compound(atoms::CONS, &[item, next]);
        }
        match self.cells[start.0..].last_mut() {
            Some(last) => {
                *last = tail;
                Cell::compound(start)
            }
            None => tail,
        }
    }

    #[inline]
    pub fn integer(&mut self, value: i64) -> Cell {
        Cell::integer(value).unwrap_or_else(|| self.big_integer(&value.into()))
    }

    pub fn number(&mut self, number: &Number) -> Cell {
        match number {
            Number::Integer(value) => self.integer(*value),
            Number::Big(value) => self.big_integer(value),
            Number::Float(value) => self.boxed(BoxKind::Float, &value.to_le_bytes()),
        }
    }

    pub fn string(&mut self, text: &str) -> Cell {
        self.boxed(BoxKind::String, text.as_bytes())
    }

    /// A copy of a stored term, with new variables.
    pub fn instantiate(&mut self, term: &Term) -> Cell {
        let (cells, root) = term.parts();
        let offset = self.cells.len();
        if term.has_boxes() {
            let mut rest = cells;
            while let Some((&cell, after)) = rest.split_first() {
                let raw = if cell.is(super::Tag::Header) {
                    cell.box_cells()
                } else {
                    0
                };
                self.push(cell.shifted(offset));
                self.cells.extend_from_slice(&after[..raw]);
                rest = &after[raw..];
            }
        } else {
            self.cells
                .extend(cells.iter().map(|cell| cell.shifted(offset)));
        }
        root.shifted(offset)
    }

    #[cold]
    fn big_integer(&mut self, value: &BigInt) -> Cell {
        self.boxed(BoxKind::BigInteger, &value.to_signed_bytes_le())
    }

    fn boxed(&mut self, kind: BoxKind, bytes: &[u8]) -> Cell {
        let at = self.top();
        self.push(Cell::header(kind, bytes.len()));
        self.cells
            .extend(bytes.chunks(size_of::<Cell>()).map(|chunk| {
                let mut word = [0; size_of::<Cell>()];
                word[..chunk.len()].copy_from_slice(chunk);
                Cell(u64::from_le_bytes(word))
            }));
        Cell::boxed(at)
    }
}

impl Index<Address> for Heap {
    type Output = Cell;

    #[inline]
    fn index(&self, address: Address) -> &Cell {
        &self.cells[address.0]
    }
}

impl IndexMut<Address> for Heap {
    #[inline]
    fn index_mut(&mut self, address: Address) -> &mut Cell {
        &mut self.cells[address.0]
    }
}
