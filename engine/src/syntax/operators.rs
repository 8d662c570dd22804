//! The table of operators.

use std::sync::{Arc, LazyLock};

use rustc_hash::FxHashMap;

use crate::exception::Exception;
use crate::term::{Atom, Term, atoms};

/// The operators in force. Clones share their storage until one of them changes.
#[derive(Clone, Debug)]
pub(crate) struct Operators(Arc<FxHashMap<Atom, [Option<Operator>; 3]>>);

/// One definition of a name as an operator.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Operator {
    pub priority: u16,
    pub kind: OperatorKind,
}

/// Where an operator stands, and how it associates.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) enum OperatorKind {
    Fx,
    Fy,
    Xfx,
    Xfy,
    Yfx,
    Xf,
    Yf,
}

/// Where an operator stands. A name has at most one definition for each place.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) enum Fixity {
    Prefix,
    Infix,
    Postfix,
}

/// SWI-Prolog's table, in which `=>` has moved to join the other scoped assumptions.
const STANDARD: &[(u16, OperatorKind, &str)] = {
    use OperatorKind::{Fx, Fy, Xfx, Xfy, Yfx};
    &[
        (1200, Xfx, ":- -->"),
        (1200, Fx, ":- ?-"),
        (
            1150,
            Fx,
            "discontiguous dynamic initialization meta_predicate module_transparent",
        ),
        (
            1150,
            Fx,
            "multifile public table thread_initialization thread_local volatile",
        ),
        (1105, Xfy, "|"),
        (1100, Xfy, ";"),
        (1050, Xfy, "-> *->"),
        (1000, Xfy, ","),
        (950, Xfy, "=> -: -:: =>>"),
        (950, Xfx, "=:"),
        (900, Fy, r"\+"),
        (800, Xfx, ":="),
        (
            700,
            Xfx,
            r"< = =.. =@= \=@= =:= =< == =\= > >= @< @=< @> @>= \= \== as is >:< :<",
        ),
        (600, Xfy, ":"),
        (500, Yfx, r"+ - /\ \/"),
        (400, Yfx, "* / // << >> div mod rdiv rem xor"),
        (200, Xfx, "**"),
        (200, Xfy, "^"),
        (200, Fy, r"- + \"),
        (1, Fx, "$"),
    ]
};

impl Operators {
    /// The operators that every program starts with.
    pub fn standard() -> Self {
        static TABLE: LazyLock<Operators> = LazyLock::new(|| {
            let mut operators = Operators(Arc::default());
            for &(priority, kind, names) in STANDARD {
                for name in names.split(' ') {
                    operators.set(priority, kind, Atom::new(name));
                }
            }
            operators
        });
        TABLE.clone()
    }

    /// Does what `op/3` does for one name. Priority 0 removes the definition.
    pub fn define(
        &mut self,
        priority: u16,
        kind: OperatorKind,
        name: Atom,
    ) -> Result<(), Exception> {
        if priority > 1200 {
            let culprit = Term::integer(priority.into());
            return Err(Exception::domain_error("operator_priority", culprit.view()));
        }
        let refuse = |action| {
            let culprit = Term::atom(name);
            Err(Exception::permission_error(
                action,
                "operator",
                culprit.view(),
            ))
        };
        match name {
            atoms::COMMA => return refuse("modify"),
            atoms::BAR if kind.fixity() != Fixity::Infix || (1..=1000).contains(&priority) => {
                return refuse("create");
            }
            _ => self.set(priority, kind, name),
        }
        Ok(())
    }

    pub fn get(&self, name: Atom, fixity: Fixity) -> Option<Operator> {
        self.0.get(&name)?[fixity as usize]
    }

    pub fn is_operator(&self, name: Atom) -> bool {
        self.0
            .get(&name)
            .is_some_and(|definitions| definitions.iter().any(Option::is_some))
    }

    /// Every definition, in the order of the names' texts.
    pub fn definitions(&self) -> Vec<(Atom, Operator)> {
        let mut all = Vec::new();
        for (&name, definitions) in self.0.iter() {
            all.extend(definitions.iter().flatten().map(|&found| (name, found)));
        }
        all.sort_by_key(|(name, _)| name.as_str());
        all
    }

    fn set(&mut self, priority: u16, kind: OperatorKind, name: Atom) {
        Arc::make_mut(&mut self.0).entry(name).or_default()[kind.fixity() as usize] =
            (priority > 0).then_some(Operator { priority, kind });
    }
}

impl Operator {
    /// The highest priority that the operand on its left may have.
    pub fn left(self) -> u16 {
        self.priority - u16::from(!matches!(self.kind, OperatorKind::Yfx | OperatorKind::Yf))
    }

    /// The highest priority that the operand on its right may have.
    pub fn right(self) -> u16 {
        self.priority - u16::from(!matches!(self.kind, OperatorKind::Xfy | OperatorKind::Fy))
    }
}

impl OperatorKind {
    pub fn from_name(name: &str) -> Option<Self> {
        use OperatorKind::{Fx, Fy, Xf, Xfx, Xfy, Yf, Yfx};
        [Fx, Fy, Xfx, Xfy, Yfx, Xf, Yf]
            .into_iter()
            .find(|kind| kind.name() == name)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Fx => "fx",
            Self::Fy => "fy",
            Self::Xfx => "xfx",
            Self::Xfy => "xfy",
            Self::Yfx => "yfx",
            Self::Xf => "xf",
            Self::Yf => "yf",
        }
    }

    fn fixity(self) -> Fixity {
        match self {
            Self::Fx | Self::Fy => Fixity::Prefix,
            Self::Xfx | Self::Xfy | Self::Yfx => Fixity::Infix,
            Self::Xf | Self::Yf => Fixity::Postfix,
        }
    }
}
