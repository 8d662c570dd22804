//! Running other versions of a program's rules, as a tool that instruments them does.

use std::sync::Arc;

use super::{Code, Definition, Program, Rule};
use crate::builtins::{Builder, Built};
use crate::machine::Machine;
use crate::term::Term;

/// A program's code with some rules replaced. It comes from [`Program::rewrite`].
pub struct Rewriting {
    original: Arc<Code>,
    rewritten: Arc<Code>,
}

impl Program {
    /// Compiles what `rewrite` makes of each static rule, given a copy of its term. A rule for
    /// which it gives nothing stays as it is. The new term must have the same head.
    pub fn rewrite(
        &self,
        mut rewrite: impl for<'b> FnMut(&Rule, &mut Builder<'b>, Built<'b>) -> Option<Built<'b>>,
    ) -> Rewriting {
        let mut code = Code::clone(&self.code);
        for rule in self.rules() {
            let id = super::ClauseId(rule.number() as u32);
            if !matches!(code[code[id].predicate].definition, Definition::Static(_)) {
                continue;
            }
            let mut is_changed = false;
            let term = Term::build(|heap| {
                let copy = heap.instantiate(&self.code[id].term);
                let changed = Builder::change(heap, copy, |b, copy| rewrite(&rule, b, copy));
                is_changed = changed.is_some();
                changed.unwrap_or(copy)
            });
            if is_changed {
                code[id].term = term;
                code.uncompiled.push(id);
            }
        }
        code.link();
        Rewriting {
            original: Arc::clone(&self.code),
            rewritten: Arc::new(code),
        }
    }
}

impl Machine {
    /// Has new calls run the rewritten rules, until a [snapshot is restored](Self::restore) or the
    /// machine is reset. Its state stays. It refuses, and gives false, if its code is not the one
    /// that was rewritten, as when it has loaded a file since.
    pub fn adopt(&mut self, rewriting: &Rewriting) -> bool {
        let is_original = Arc::ptr_eq(&self.code, &rewriting.original);
        if is_original {
            self.code = Arc::clone(&rewriting.rewritten);
        }
        is_original
    }
}
