//! The start symbol: the goal that each sentence must satisfy.

use std::path::Path;

use hornbook_engine::{Atom, Diagnostic, Notation, Program, Rule, Term, TermRef, near_matches};
use rustc_hash::FxHashMap;

/// The most arguments that `name//N` may ask for.
const MOST_ARGUMENTS: i64 = 1024;

pub(crate) struct Start {
    /// Qualified by its module, unless that is `user`.
    pub goal: Term,
    /// Whether the words come from a hidden stream, and not from a DCG's two arguments.
    pub is_hidden: bool,
}

impl Start {
    /// The first grammar rule of the main file, or failing that of any file.
    pub fn first_rule(program: &Program, main: &Path) -> Result<Self, Diagnostic> {
        let candidates = || grammar_rules(program).filter(|rule| !supplies_words(rule.term()));
        let in_main = |rule: &Rule| Path::new(rule.place().source().name()) == main;
        let rule = candidates().find(in_main).or_else(|| candidates().next());
        let rule = rule.ok_or_else(|| {
            Diagnostic::error(format!("{} has no grammar rule", main.display())).hint(
                "write one, as in `s --> [hello].`, or name a start symbol with `:- start(Goal).`",
            )
        })?;
        Ok(Self::of_rule(&rule, fresh(rule.name(), own_arity(&rule))))
    }

    /// The start symbol that a user means by a goal, a bare name, `Name//Arity` or `Name/Arity`.
    pub fn named(program: &Program, written: TermRef) -> Result<Self, Diagnostic> {
        let (module, written) = match written.as_compound(":") {
            Some([module, goal]) => (module.as_atom(), goal),
            None => (None, written),
        };
        let indicator = written.as_compound("//").or(written.as_compound("/"));
        let indicator = indicator.and_then(|[name, arity]| {
            let arity = (arity.as_integer()).filter(|n| (0..=MOST_ARGUMENTS).contains(n))?;
            Some(fresh(name.as_atom()?, arity as usize))
        });
        let goal = indicator.unwrap_or_else(|| written.to_term());
        let Some(name) = goal.view().name() else {
            let text = program.write(written);
            let error = Diagnostic::error(format!("`{text}` cannot be a start symbol"));
            return Err(error.hint("give a category, such as `s`, `s(Meaning)` or `s//1`"));
        };
        let arity = goal.view().arguments().len();
        let is_named =
            |rule: &Rule| rule.name() == name && module.is_none_or(|m| rule.module() == m);
        let named = || grammar_rules(program).filter(is_named);
        if let Some(rule) = named().find(|rule| own_arity(rule) == arity) {
            return Ok(Self::of_rule(&rule, goal));
        }
        if let Some(rule) = named().next().filter(|_| written.as_atom().is_some()) {
            return Ok(Self::of_rule(&rule, fresh(name, own_arity(&rule))));
        }
        // What remains is a DCG body, a library's rule, a DCG translated by hand, or a predicate
        // that reaches its stream through a meta-call.
        let is_body = matches!((name.as_str(), arity), ("," | ";" | "|" | "[|]", 2));
        let is_hidden = match (
            program.notation(name, arity + 2),
            program.notation(name, arity),
        ) {
            _ if is_body => false,
            (Some(_), _) => false,
            (None, Some(Notation::Plain | Notation::HiddenStream)) => true,
            _ => return Err(undefined(program, name, arity)),
        };
        Ok(Self { goal, is_hidden })
    }

    /// Whether the DCG rules that it leads to have string literals as terminals, and no atoms.
    /// A literal stands for its character codes.
    pub fn reads_characters(&self, program: &Program) -> bool {
        let rules: Vec<_> = program.rules().collect();
        let mut bodies: FxHashMap<Atom, Vec<TermRef>> = FxHashMap::default();
        for rule in &rules {
            if let Some([_, body]) = rule.term().as_compound("-->") {
                bodies.entry(rule.name()).or_default().push(body);
            }
        }
        let (mut pending, mut has_literal) = (vec![self.goal.view()], false);
        while let Some(part) = pending.pop() {
            has_literal |= part.as_string().is_some_and(|text| !text.is_empty());
            if (part.as_list().iter().flatten()).any(|word| word.as_atom().is_some()) {
                return false;
            }
            match part.name().map(|name| (name, name.as_str())) {
                Some((_, "," | ";" | "|" | "->" | ":")) => pending.extend(part.arguments()),
                Some((name, _)) => pending.extend(bodies.remove(&name).into_iter().flatten()),
                None => {}
            }
        }
        has_literal
    }

    fn of_rule(rule: &Rule, goal: Term) -> Self {
        Self {
            goal: match rule.module().as_str() {
                "user" => goal,
                module => Term::compound(":", [Term::atom(module), goal]),
            },
            is_hidden: rule.notation() == Notation::HiddenStream,
        }
    }
}

fn grammar_rules(program: &Program) -> impl Iterator<Item = Rule> {
    (program.rules()).filter(|rule| rule.notation() != Notation::Plain)
}

/// The arity as the rule's author sees it.
fn own_arity(rule: &Rule) -> usize {
    match rule.notation() {
        Notation::Dcg => rule.arity() - 2,
        _ => rule.arity(),
    }
}

fn fresh(name: Atom, arity: usize) -> Term {
    Term::compound(name, (0..arity).map(|_| Term::variable()))
}

/// Whether a clause fills the hidden stream itself, as one that tries out the grammar does.
fn supplies_words(clause: TermRef) -> bool {
    let mut pending = vec![clause];
    while let Some(term) = pending.pop() {
        if term.as_compound::<1>("dcg_def").is_some() {
            return true;
        }
        if let Some(parts) = term.as_compound::<2>(":-").or(term.as_compound(",")) {
            pending.extend(parts);
        }
    }
    false
}

fn undefined(program: &Program, name: Atom, arity: usize) -> Diagnostic {
    let mut near = near_matches(
        name.as_str(),
        grammar_rules(program).map(|rule| rule.name().as_str()),
    );
    near.insert(0, name.as_str());
    let mut labels: Vec<String> = Vec::new();
    for near in near {
        for rule in grammar_rules(program).filter(|rule| rule.name().as_str() == near) {
            if !labels.contains(&rule.label()) {
                labels.push(rule.label());
            }
        }
    }
    let error = Diagnostic::error(format!("the start symbol {name}//{arity} is not defined"));
    match grammar_rules(program).next() {
        _ if !labels.is_empty() => error.hint(format!("did you mean {}?", labels.join(" or "))),
        Some(first) => error.hint(format!("the first grammar rule is {}", first.label())),
        None => error,
    }
}
