//! What a name stands for, for tools that read a program's rules.

use super::{Definition, MetaArgument, Program, Register};
use crate::term::{Atom, Functor};

/// The predicate that a goal calls. It comes from [`Program::callee`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Callee {
    /// The module that defines it.
    pub module: Atom,
    /// Where its solutions come from.
    pub kind: CalleeKind,
    /// The arguments that it calls, each by its index and with how many arguments it adds.
    pub goal_arguments: Vec<(usize, usize)>,
}

/// Where the solutions of a [`Callee`] come from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CalleeKind {
    /// The program's own static rules.
    Rules,
    /// The database.
    Dynamic,
    /// Assumptions.
    Assumed,
    /// The engine or a library.
    BuiltIn,
}

impl Program {
    /// What a goal in this module calls, if it is defined. A non-terminal's arity counts its lists.
    pub fn callee(&self, module: Atom, name: Atom, arity: usize) -> Option<Callee> {
        let functor = (arity <= Register::MAX_ARITY).then(|| Functor::new(name, arity))?;
        let Some(id) = self.code.resolve(module, functor) else {
            return self.code.is_assumed(functor).then_some(Callee {
                module,
                kind: CalleeKind::Assumed,
                goal_arguments: Vec::new(),
            });
        };
        let predicate = &self.code[id];
        let goal = |(index, meta): (usize, &MetaArgument)| match *meta {
            MetaArgument::Goal(extra) => Some((index, extra.into())),
            _ => None,
        };
        Some(Callee {
            module: predicate.module,
            kind: match predicate.definition {
                _ if self.code.is_library(predicate.module) => CalleeKind::BuiltIn,
                Definition::Static(_) => CalleeKind::Rules,
                Definition::Dynamic(_) => CalleeKind::Dynamic,
                Definition::Assumed => CalleeKind::Assumed,
                _ => CalleeKind::BuiltIn,
            },
            goal_arguments: predicate.meta.iter().enumerate().filter_map(goal).collect(),
        })
    }
}
