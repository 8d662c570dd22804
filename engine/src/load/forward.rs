//! The loader's part in forward rules: Contralog's sections and declarations, after Kilián (2016),
//! and compiling the clauses that `prolog/forward.pl` makes of rules.

use std::sync::Arc;

use super::text::{Kind, Unit};
use crate::builtins::{indicators, items};
use crate::diagnostic::Place;
use crate::exception::Exception;
use crate::machine::Machine;
use crate::program::Definition;
use crate::term::{Atom, Term, TermRef, atoms};

impl Machine {
    /// Whether Contralog's translation is to see this term, where the text has come to.
    pub(super) fn is_contralog(&mut self, term: TermRef<'_>) -> bool {
        let (is_forward, module) = (self.unit().is_forward, self.unit().module);
        let Some([goal]) = term.as_compound(":-") else {
            return is_forward;
        };
        let Some(functor) = goal.callable() else {
            return false;
        };
        let is_free = || self.code.resolve(module, functor).is_none();
        let is_plain = |item: &TermRef<'_>| item.as_compound::<2>(":").is_none();
        match (functor.name().as_str(), goal.arguments().next()) {
            (name @ ("contra" | "pro"), None) if is_free() => {
                self.unit().is_forward = name == "contra";
                true
            }
            _ if functor.arity() != 1 => false,
            ("lazy" | "key", _) => is_free(),
            ("var", Some(names)) => !names.is_variable(),
            ("export" | "import", Some(names)) => {
                is_forward || names.as_list().is_some_and(|all| all.iter().all(is_plain))
            }
            _ => false,
        }
    }

    /// The terms that stand for one of Contralog's.
    pub(super) fn translate_contralog(&mut self, term: Term, place: &Place) -> Vec<Term> {
        self.load_library_named("forward");
        let module = Term::atom(self.unit().module);
        let goal = Term::compound("translation", [module, term, Term::variable()]);
        self.expansion(&goal, Atom::new("$forward"), place)
            .unwrap_or_default()
    }

    /// Lets go of an imported predicate, so that the module can keep facts of its own in that name.
    pub(super) fn forget_import(&mut self, indicator: TermRef<'_>) -> Result<(), Exception> {
        for (module, functor) in indicators(indicator, self.unit().module)? {
            let code = self.code_mut();
            let predicate = code.predicate(module, functor);
            if matches!(code[predicate].definition, Definition::Imported(_)) {
                code.define(predicate, Definition::Unknown);
            }
        }
        Ok(())
    }

    /// Loads a list of `Rule-Terms` into a module. The terms are placed where that rule is written.
    pub(super) fn load_generated(
        &mut self,
        module: Atom,
        pairs: TermRef<'_>,
    ) -> Result<(), Exception> {
        self.code_mut().loads += 1;
        let number = self.code.loads;
        for (_, pair) in items(pairs, atoms::USER)? {
            let parts = pair.as_compound("-").and_then(|[rule, terms]| {
                let clause = self
                    .code
                    .clauses
                    .get(usize::try_from(rule.as_integer()?).ok()?)?;
                Some((clause.place.clone(), terms.as_list()?))
            });
            let (place, terms) = parts.ok_or_else(|| Exception::type_error("pair", pair))?;
            let source = Arc::clone(place.source());
            (self.loading.units).push(Unit::new(source, None, Kind::Program, number, module));
            for term in terms {
                self.take_plain_term(term.to_term(), &place);
            }
            self.loading.units.pop();
        }
        Ok(())
    }
}
