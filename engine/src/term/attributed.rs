//! Variables with attributes.
//!
//! Such a variable is an ordinary one that lives in the compound `'$attributed'(Variable, Itself,
//! Attributes)`. So code that knows nothing of attributes treats it rightly as a variable, and only
//! binding, copying and collecting have to look at the cells around it.

use super::{Address, Cell, Functor, Heap, TermRef, atoms};

pub(super) const HOME: Functor = Functor::new(atoms::ATTRIBUTED, 3);

/// The compound that the variable at an address lives in, if it has attributes. It may be bound.
#[inline]
pub(crate) fn home_of(cells: &[Cell], variable: Address) -> Option<Cell> {
    let start = variable.0.checked_sub(1)?;
    let home = Cell::compound(Address(start));
    // The cell before might be the raw contents of a box, but the cell after cannot be.
    (cells.get(variable.0 + 1) == Some(&home) && cells[start] == HOME.cell()).then_some(home)
}

impl TermRef<'_> {
    /// Where its attributes are, if it is an unbound variable that has any.
    pub(crate) fn attributes_address(self) -> Option<Address> {
        let home = self
            .is_variable()
            .then(|| home_of(self.cells, self.cell.address()))??;
        Some(home.address() + 3)
    }
}

impl Heap {
    /// A new variable with these attributes.
    pub fn attributed_variable(&mut self, attributes: Cell) -> Cell {
        let (home, variable) = (self.top(), Cell::reference(self.top() + 1));
        self.compound(HOME.name(), &[variable, Cell::compound(home), attributes]);
        variable
    }
}
