//! The instruction set, in the Warren family.
//!
//! It departs from Warren's machine in three ways. Every variable lives on the heap, so frames
//! hold no unsafe values. A body's term is laid out at compile time and pushed cell by cell, with
//! no registers for its parts. Clauses are chosen by [`super::index`], not by instructions.

use super::{ClauseId, PredicateId};
use crate::arithmetic::{Binary, Unary};
use crate::term::{Atom, BoxKind, Cell, Functor, Tag, TermRef};

/// One step of compiled code. Where there is a destination, it is the first operand.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Instruction {
    Move(Register, Register),
    Load(Register, Slot),
    Store(Slot, Register),
    // Each of these does two of those above.
    MoveTwo([(Register, Register); 2]),
    LoadTwo([(Register, Slot); 2]),
    StoreTwo([(Slot, Register); 2]),

    // Unify a register with something.
    GetValue(Register, Register),
    GetValueSlot(Register, Slot),
    GetConstant(Register, Cell),
    GetTerm(Register, TermId),
    /// Reads a compound, or starts to write one. The `Unify` instructions do its arguments.
    GetCompound(Register, Functor),
    UnifyVariable(Register),
    UnifyVariableSlot(Slot),
    UnifyValue(Register),
    UnifyValueSlot(Slot),
    UnifyConstant(Cell),
    UnifyVoid,
    /// `GetCompound`, `UnifyVariable`, `UnifyVariable` in one.
    GetVariables(Register, Register, Register, Functor),
    /// `GetCompound`, `UnifyValue`, `UnifyVariable` in one.
    GetValueVariable(Register, Register, Register, Functor),
    /// Unifies a register with `[Constant|Rest]`, and puts the rest in the second register.
    GetWord(Register, Register, Cell),

    // Build a term in a register.
    PutVariable(Register),
    PutVariableSlot(Register, Slot),
    PutConstant(Register, Cell),
    PutTerm(Register, TermId),
    /// Starts a compound. The `Set` instructions push its arguments, then its inner terms.
    PutCompound(Register, Functor),
    SetVariable(Register),
    SetVariableSlot(Slot),
    SetValue(Register),
    SetValueSlot(Slot),
    /// Pushes a cell. A pointer's address is taken as a distance from this cell.
    SetCell(Cell),
    SetTerm(TermId),

    Allocate(u32),
    Call(PredicateId, FrameMapId),
    /// Calls the goals that bindings have woken, if there are any.
    Wake(FrameMapId),
    Execute(PredicateId),
    Proceed,
    // These two first drop the clause's frame.
    DeallocateExecute(PredicateId),
    DeallocateProceed,
    /// Runs a deterministic predicate on the registers from this one up, and keeps all others.
    /// The atom is the caller's module.
    Builtin(PredicateId, Register, Atom),
    /// `arg/3` with a position and a compound.
    Argument(Register, Register, Register),
    /// Reads the next word of the selected hidden stream into a register.
    NextWord(Register),
    /// Reads this word from the selected hidden stream.
    Word(Cell),

    Jump(CodeAddress),
    /// Leaves a choice point that resumes at the address, which a `Landing` precedes.
    Try(CodeAddress),
    /// Never run. Like `Call`, it describes the frame to whatever resumes just after it.
    Landing(FrameMapId),
    /// Cuts before anything has been called.
    NeckCut,
    /// Notes the level that the clause's own cuts go back to.
    EntryLevel(Register),
    /// Notes the present level of the choice stack.
    Level(Register),
    Cut(Register),
    /// Disables the choice point just above a level, and keeps those above it.
    SoftCut(Register),
    Fail,

    Evaluate(Register, Register),
    Add(Register, Register, Register),
    AddSmall(Register, Register, i32),
    Subtract(Register, Register, Register),
    Binary(Register, Binary, Register, Register),
    Unary(Register, Unary, Register),

    // Tests, which jump to the address unless they hold.
    Compare(Orders, Register, Register, CodeAddress),
    CompareSmall(Orders, Register, i32, CodeAddress),
    CompareTerms(Orders, Register, Register, CodeAddress),
    NotUnifiable(Register, Register, CodeAddress),
    HasType(Types, Register, CodeAddress),

    /// Opens every clause, and is skipped unless the clause belongs to a non-terminal.
    EnterRule(ClauseId),
    ExitRule,
    /// Tells the observer that a call has succeeded.
    ExitPort,
    /// Makes the call that the machine has pending.
    Dispatch,
    /// Leaves the run loop. The machine has noted why.
    Stop,
    Solution,
}

const _: () = assert!(size_of::<Instruction>() == 16);

/// An argument or temporary register.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) struct Register(pub u16);

impl Register {
    pub const COUNT: usize = 2048;
    /// The most arguments that a predicate can have.
    pub const MAX_ARITY: usize = 1024;
}

/// A variable of the current frame.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub(crate) struct Slot(pub u16);

/// A stored term that code refers to: a large ground term, or a box.
#[derive(Clone, Copy, Debug)]
pub(crate) struct TermId(pub u32);

#[derive(Clone, Copy, Debug)]
pub(crate) struct FrameMapId(pub u32);

/// What the collector needs to know of a frame at one point of its clause.
#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub(crate) struct FrameMap {
    pub slots: u32,
    /// The slots that have been given a value and will be read again.
    pub live: Box<[Slot]>,
}

/// The position of an instruction.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub(crate) struct CodeAddress(pub u32);

impl CodeAddress {
    pub const FAIL: Self = Self(0);
    pub const PROCEED: Self = Self(1);
    pub const DISPATCH: Self = Self(2);
    pub const STOP: Self = Self(3);
    pub const SOLUTION: Self = Self(5);
    pub const EXIT_RULE: Self = Self(7);
    pub const EXIT_PORT: Self = Self(9);

    #[inline]
    pub fn next(self) -> Self {
        Self(self.0 + 1)
    }
}

/// The instructions at the named addresses. The two maps are of frames with no slot and with one.
pub(super) fn prelude(empty: FrameMapId, one_slot: FrameMapId) -> Vec<Instruction> {
    use Instruction::{Dispatch, ExitPort, ExitRule, Fail, Landing, Proceed, Solution, Stop};
    vec![
        Fail,
        Proceed,
        Dispatch,
        Stop,
        Landing(empty),
        Solution,
        Landing(empty),
        ExitRule,
        Landing(one_slot),
        ExitPort,
    ]
}

/// The outcomes of a comparison that a test accepts.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) struct Orders(u8);

impl Orders {
    pub const LESS: Self = Self(1);
    pub const EQUAL: Self = Self(2);
    pub const GREATER: Self = Self(4);
    pub const AT_MOST: Self = Self(1 | 2);
    pub const AT_LEAST: Self = Self(2 | 4);
    /// Also holds where there is no order, as with not-a-number.
    pub const UNEQUAL: Self = Self(1 | 4);

    #[inline]
    pub fn accept(self, order: std::cmp::Ordering) -> bool {
        self.0 >> (order as i8 + 1) & 1 != 0
    }

    /// The test that an arithmetic comparison of this name makes.
    pub fn arithmetic(name: &str) -> Option<Self> {
        Self::named(name, ["<", "=:=", ">", "=<", ">=", "=\\="])
    }

    /// The test that a comparison of terms of this name makes.
    pub fn standard(name: &str) -> Option<Self> {
        Self::named(name, ["@<", "==", "@>", "@=<", "@>=", "\\=="])
    }

    fn named(name: &str, names: [&str; 6]) -> Option<Self> {
        let tests = [
            Self::LESS,
            Self::EQUAL,
            Self::GREATER,
            Self::AT_MOST,
            Self::AT_LEAST,
            Self::UNEQUAL,
        ];
        Some(tests[names.iter().position(|&known| known == name)?])
    }
}

/// The kinds of term that a type test accepts.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) struct Types(u8);

impl Types {
    const VARIABLE: u8 = 1;
    const ATOM: u8 = 2;
    const NIL: u8 = 4;
    const INTEGER: u8 = 8;
    const FLOAT: u8 = 16;
    const STRING: u8 = 32;
    const COMPOUND: u8 = 64;

    /// The test that the predicate of this name makes.
    pub fn named(name: &str) -> Option<Self> {
        Some(Self(match name {
            "var" => Self::VARIABLE,
            "nonvar" => !Self::VARIABLE,
            "atom" => Self::ATOM,
            "integer" => Self::INTEGER,
            "float" => Self::FLOAT,
            "number" => Self::INTEGER | Self::FLOAT,
            "string" => Self::STRING,
            "atomic" => !(Self::VARIABLE | Self::COMPOUND),
            "compound" => Self::COMPOUND,
            "callable" => Self::ATOM | Self::COMPOUND,
            _ => return None,
        }))
    }

    #[inline]
    pub fn accept(self, term: TermRef<'_>) -> bool {
        self.0 & Self::of(term).0 != 0
    }

    /// What an index knows this set by.
    #[inline]
    pub fn key(self) -> Cell {
        Cell::count(self.0.into())
    }

    /// The key of each single kind in the set with this key, compounds first.
    pub fn keys_within(key: Cell) -> impl Iterator<Item = Cell> {
        let kinds = (0..=Self::COMPOUND.ilog2()).rev().map(|bit| 1 << bit);
        kinds
            .filter(move |kind| key.count_value() & kind != 0)
            .map(Cell::count)
    }

    /// The one kind that a term is.
    #[inline]
    pub fn of(term: TermRef<'_>) -> Self {
        Self(match term.cell().tag() {
            Tag::Reference => Self::VARIABLE,
            Tag::Compound => Self::COMPOUND,
            Tag::Integer => Self::INTEGER,
            Tag::Atom if term.cell() == Cell::NIL => Self::NIL,
            Tag::Atom => Self::ATOM,
            _ => match term.box_kind() {
                Some(BoxKind::Float) => Self::FLOAT,
                Some(BoxKind::BigInteger) => Self::INTEGER,
                _ => Self::STRING,
            },
        })
    }
}
