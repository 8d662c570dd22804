//! Reading one source text: its clauses, its directives and its conditional parts.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::diagnostic::{Diagnostic, Place, Source};
use crate::exception::Exception;
use crate::machine::{LimitKind, Machine, Outcome};
use crate::syntax::{ReadClause, Reader, Syntax};
use crate::term::{Atom, Functor, Term, TermRef, atoms};

/// A text that is being loaded.
pub(super) struct Unit {
    pub source: Arc<Source>,
    pub identity: Option<PathBuf>,
    pub kind: Kind,
    /// Which loading of a file this is part of. An included file shares its includer's.
    pub number: u32,
    /// Where its clauses go.
    pub module: Atom,
    /// Whether its clauses are forward rules, as they are after `:- contra.`
    pub is_forward: bool,
    /// Whether it has declared that module.
    declares_module: bool,
    /// The goals of `initialization/1`, which wait for its end.
    postponed: Vec<(Term, Place)>,
    /// Each open `:- if`, outermost first.
    conditions: Vec<(Condition, Place)>,
}

impl Unit {
    pub fn new(
        source: Arc<Source>,
        identity: Option<PathBuf>,
        kind: Kind,
        number: u32,
        module: Atom,
    ) -> Self {
        Self {
            source,
            identity,
            kind,
            number,
            module,
            is_forward: false,
            declares_module: false,
            postponed: Vec::new(),
            conditions: Vec::new(),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Program,
    Library,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Condition {
    /// This part is loaded.
    Holds,
    /// This part is skipped, and a later one may not be.
    Open,
    /// This part and all later ones are skipped.
    Settled,
}

/// What came of a goal that was run while loading.
enum Verdict {
    Solved(Term),
    Failed,
    /// It ended in some other way, which has been reported.
    Broke,
}

impl Machine {
    /// Loads a text into a module, and returns the module that it declares instead, if any.
    pub(super) fn load_text(
        &mut self,
        source: &Arc<Source>,
        identity: Option<&Path>,
        module: Atom,
        kind: Kind,
    ) -> Option<Atom> {
        let code = self.code_mut();
        code.loads += 1;
        code.loaded
            .extend(identity.map(|identity| (identity.to_owned(), None)));
        let number = code.loads;
        let outer_syntax = Arc::clone(&self.store.syntax);
        let identity = identity.map(Path::to_owned);
        let unit = self.read_unit(Unit::new(
            Arc::clone(source),
            identity,
            kind,
            number,
            module,
        ));

        // The flags for quotes end with the file, and a module's operators are its own.
        let with_operators = if unit.declares_module {
            &outer_syntax
        } else {
            &self.store.syntax
        };
        self.store.syntax = Arc::new(Syntax {
            operators: with_operators.operators.clone(),
            ..*outer_syntax
        });
        for (goal, place) in &unit.postponed {
            self.run_directive(goal.view(), unit.module, place);
        }
        unit.declares_module.then_some(unit.module)
    }

    fn read_unit(&mut self, unit: Unit) -> Unit {
        let source = Arc::clone(&unit.source);
        self.loading.units.push(unit);
        let ending = Path::new(source.name()).extension().unwrap_or_default();
        match self
            .code
            .notations
            .get(&ending.to_string_lossy().to_lowercase())
        {
            Some(translate) => {
                let (terms, problems) = translate(&source);
                self.loading.diagnostics.extend(problems);
                for (term, place) in terms {
                    self.take_plain_term(term, &place);
                }
            }
            None => self.read_clauses_of(&source),
        }
        self.end_unit()
    }

    fn read_clauses_of(&mut self, source: &Arc<Source>) {
        let mut reader = Reader::new(source);
        while !self.has_stopped_loading()
            && let Some(clause) = reader.next(&self.store.syntax)
        {
            match clause {
                Ok(ReadClause { heap, root, .. }) if is_word(heap.view(root), "end_of_file") => {
                    break;
                }
                Ok(ReadClause {
                    heap, root, place, ..
                }) => self.take_term(Term::from_heap(heap, root), &place),
                Err(_) if self.is_skipping() => {}
                Err(diagnostic) => self.loading.diagnostics.push(diagnostic),
            }
        }
    }

    fn end_unit(&mut self) -> Unit {
        let mut unit = self.loading.units.pop().expect("a text is being loaded");
        if let Some((_, place)) = unit
            .conditions
            .pop()
            .filter(|_| !self.has_stopped_loading())
        {
            self.loading
                .diagnostics
                .push(Diagnostic::error("this `:- if` has no `:- endif`").at(place));
        }
        unit
    }

    pub(super) fn unit(&mut self) -> &mut Unit {
        self.loading
            .units
            .last_mut()
            .expect("a text is being loaded")
    }

    fn has_stopped_loading(&self) -> bool {
        let interrupted = self
            .loading
            .limit
            .as_ref()
            .is_some_and(|limit| limit.kind == LimitKind::Interrupt);
        interrupted || self.loading.halt.is_some()
    }

    fn is_skipping(&mut self) -> bool {
        self.unit()
            .conditions
            .last()
            .is_some_and(|&(condition, _)| condition != Condition::Holds)
    }

    fn take_term(&mut self, term: Term, place: &Place) {
        if directive(term.view()).is_some_and(|goal| self.take_condition(goal, place))
            || self.is_skipping()
        {
            return;
        }
        for term in self.expand(term, place) {
            if self.unit().kind == Kind::Program && self.is_contralog(term.view()) {
                for term in self.translate_contralog(term, place) {
                    self.take_plain_term(term, place);
                }
            } else {
                self.take_plain_term(term, place);
            }
        }
    }

    /// Runs a directive, or adds a clause.
    pub(super) fn take_plain_term(&mut self, term: Term, place: &Place) {
        let taken = match directive(term.view()) {
            Some(goal) => self.take_directive(goal, place),
            None => self.add_clause(term, place),
        };
        if let Err(exception) = taken {
            self.complain(&exception, place.clone());
        }
    }

    /// What the program's `term_expansion/2` makes of a term.
    fn expand(&mut self, term: Term, place: &Place) -> Vec<Term> {
        const HOOK: Functor = Functor::new(atoms::TERM_EXPANSION, 2);
        let module = self.unit().module;
        if self.code.resolve(module, HOOK).is_none() {
            return vec![term];
        }
        let goal = Term::compound(HOOK.name(), [term.clone(), Term::variable()]);
        self.expansion(&goal, module, place)
            .unwrap_or_else(|| vec![term])
    }

    /// The term or terms that a goal gives as its last argument, if it succeeds.
    pub(super) fn expansion(
        &mut self,
        goal: &Term,
        module: Atom,
        place: &Place,
    ) -> Option<Vec<Term>> {
        let Verdict::Solved(answer) = self.solve(goal.view(), module, place) else {
            return None;
        };
        let expansion = answer.view().arguments().next_back()?;
        if expansion.is_cyclic() {
            self.complain(
                &Exception::representation_error("acyclic_term"),
                place.clone(),
            );
            return Some(Vec::new());
        }
        let terms = expansion.as_list().unwrap_or_else(|| vec![expansion]);
        Some(terms.into_iter().map(TermRef::to_term).collect())
    }

    /// Deals with `if`, `elif`, `else` and `endif`, and says whether the directive was one of them.
    fn take_condition(&mut self, goal: TermRef<'_>, place: &Place) -> bool {
        let Some(functor) = goal.callable() else {
            return false;
        };
        let name = functor.name().as_str();
        let before = match (name, functor.arity()) {
            ("if", 1) => Some(if self.is_skipping() {
                Condition::Settled
            } else {
                Condition::Open
            }),
            ("elif", 1) | ("else" | "endif", 0) => {
                self.unit().conditions.pop().map(|(condition, _)| condition)
            }
            _ => return false,
        };
        let Some(before) = before else {
            let message = format!("this `:- {name}` has no `:- if` before it");
            self.loading
                .diagnostics
                .push(Diagnostic::error(message).at(place.clone()));
            return true;
        };
        if name != "endif" {
            let module = self.unit().module;
            let mut holds = |test| matches!(self.solve(test, module, place), Verdict::Solved(_));
            let now = match before {
                Condition::Open if goal.arguments().all(&mut holds) => Condition::Holds,
                Condition::Open => Condition::Open,
                _ => Condition::Settled,
            };
            self.unit().conditions.push((now, place.clone()));
        }
        true
    }

    fn take_directive(&mut self, goal: TermRef<'_>, place: &Place) -> Result<(), Exception> {
        let module = self.unit().module;
        let arguments: Vec<_> = goal.arguments().collect();
        match (goal.name().map_or("", Atom::as_str), &arguments[..]) {
            ("module", &[name, exports]) => {
                let name = match name.as_atom() {
                    Some(atoms::SYSTEM) => {
                        return Err(Exception::permission_error("redefine", "module", name));
                    }
                    own => own.ok_or_else(|| Exception::type_error("atom", name))?,
                };
                (self.unit().module, self.unit().declares_module) = (name, true);
                self.declare_module(name, exports)?;
            }
            ("$forget_import", &[indicator]) => self.forget_import(indicator)?,
            ("$load_from", &[goal]) => {
                let (home, goal) = goal.strip_module(module);
                for term in self
                    .expansion(&goal.to_term(), home, place)
                    .unwrap_or_default()
                {
                    self.take_plain_term(term, place);
                }
            }
            ("include", &[file]) => self.include(file)?,
            // This one needs no machine, which lets the system's own files use it.
            ("meta_predicate", &[heads]) => self.declare_meta_predicates(heads, module)?,
            // That makes a script of the file, which is not how it is being used.
            ("initialization", &[_, when]) if is_word(when, "main") => {}
            ("initialization", &[goal, when]) if is_word(when, "now") => {
                self.run_directive(goal, module, place)
            }
            ("initialization", &[goal] | &[goal, _]) => {
                self.unit().postponed.push((goal.to_term(), place.clone()))
            }
            _ => self.run_directive(goal, module, place),
        }
        Ok(())
    }

    fn include(&mut self, name: TermRef<'_>) -> Result<(), Exception> {
        let file = self.find_file(name)?;
        self.check_nesting(&file, name)?;
        let outer = self.unit();
        let inner = Unit {
            source: file.source,
            identity: Some(file.identity),
            postponed: std::mem::take(&mut outer.postponed),
            conditions: Vec::new(),
            ..*outer
        };
        let Unit {
            module,
            declares_module,
            postponed,
            ..
        } = self.read_unit(inner);
        let outer = self.unit();
        (outer.module, outer.declares_module, outer.postponed) =
            (module, declares_module, postponed);
        Ok(())
    }

    fn run_directive(&mut self, goal: TermRef<'_>, module: Atom, place: &Place) {
        if let Verdict::Failed = self.solve(goal, module, place) {
            self.loading
                .diagnostics
                .push(Diagnostic::warning("this directive failed").at(place.clone()));
        }
    }

    fn solve(&mut self, goal: TermRef<'_>, module: Atom, place: &Place) -> Verdict {
        if self.has_stopped_loading() {
            return Verdict::Broke;
        }
        self.link();
        self.ask(Term::compound(atoms::COLON, [Term::atom(module), goal.to_term()]).view());
        self.loading.directives += 1;
        let outcome = self.run_within(&self.loading.limits.clone());
        self.loading.directives -= 1;
        let answer =
            matches!(outcome, Outcome::Solution).then(|| self.answer().argument(1).to_term());
        if matches!(outcome, Outcome::Solution | Outcome::Limit(_)) {
            self.abandon();
        }
        self.adopt_dynamic_predicates();
        let problem = match outcome {
            Outcome::Error(ball) => self.explain(ball.view()),
            Outcome::Limit(limit) => self.loading.limit.insert(limit).describe(),
            Outcome::Halt(status) => {
                self.loading.halt = Some(status);
                return Verdict::Broke;
            }
            _ => return answer.map_or(Verdict::Failed, Verdict::Solved),
        };
        self.loading.diagnostics.push(match &problem.place {
            Some(_) => problem.hint(format!("this happened in the directive at {place}")),
            None => problem.at(place.clone()),
        });
        Verdict::Broke
    }
}

/// The goal of `:- Goal` or `?- Goal`.
pub(super) fn directive(term: TermRef<'_>) -> Option<TermRef<'_>> {
    let functor = term.functor()?;
    (functor.arity() == 1 && matches!(functor.name(), atoms::NECK | atoms::QUERY))
        .then(|| term.argument(0))
}

fn is_word(term: TermRef<'_>, word: &str) -> bool {
    term.as_atom().is_some_and(|atom| atom.as_str() == word)
}
