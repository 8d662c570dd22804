//! Exceptions and limits, put into words.

use super::{Limit, LimitKind, Machine};
use crate::diagnostic::Diagnostic;
use crate::exception::{Exception, Raised};
use crate::program::{Definition, Notation, Predicate};
use crate::suggest::near_matches;
use crate::term::{Atom, Functor, TermRef, atoms};

/// A term in a message is cut after this many characters.
const MAX_QUOTED: usize = 200;

impl Machine {
    /// Says what the exception that has just ended a query means, and in which rule it arose.
    pub fn explain(&self, ball: TermRef<'_>) -> Diagnostic {
        let diagnostic = self.explain_ball(ball);
        match diagnostic.place {
            Some(_) => diagnostic,
            None => diagnostic.at(self.culprit.map(|clause| self.code[clause].place.clone())),
        }
    }

    pub(crate) fn explain_exception(&self, exception: &Exception) -> Diagnostic {
        match &*exception.0 {
            Raised::Error(formal) => self.explain_error(formal.view()),
            Raised::Ball(ball) => self.explain_ball(ball.view()),
            Raised::OutOfMemory => Limit {
                kind: LimitKind::Memory,
                rule: None,
            }
            .describe(),
            Raised::Halt(status) => Diagnostic::error(format!("halted with status {status}")),
        }
    }

    fn explain_ball(&self, ball: TermRef<'_>) -> Diagnostic {
        let Some([formal, context]) = ball.as_compound("error") else {
            return Diagnostic::error(format!("uncaught exception: {}", self.quote(ball)));
        };
        let mut diagnostic = self.explain_error(formal);
        if let Some([predicate, message]) = context.as_compound("context") {
            // An error of a kind that has no wording here is told by its own message.
            let message = match plain_text(message) {
                Some(text) if diagnostic.message == self.unworded(formal) => {
                    diagnostic.message = text;
                    None
                }
                other => other,
            };
            if !predicate.is_variable() {
                let predicate = self.quote(predicate.strip_module(atoms::USER).1);
                diagnostic.message = format!("{predicate}: {}", diagnostic.message);
            }
            diagnostic.hints.extend(message);
        }
        diagnostic
    }

    fn explain_error(&self, formal: TermRef<'_>) -> Diagnostic {
        let arguments: Vec<_> = formal.arguments().collect();
        let words = |term: TermRef<'_>| {
            plain_text(term).map_or_else(|| self.quote(term), |text| text.replace('_', " "))
        };
        let is = |term: TermRef<'_>, word| term.as_atom().is_some_and(|atom| atom.as_str() == word);
        Diagnostic::error(
            match (formal.name().map_or("", Atom::as_str), &arguments[..]) {
                ("existence_error", &[kind, indicator]) if is(kind, "procedure") => {
                    return self.explain_unknown(indicator);
                }
                ("permission_error", &[action, kind, indicator])
                    if is(action, "modify") && is(kind, "static_procedure") =>
                {
                    return self.explain_static(indicator);
                }
                ("permission_error", &[action, kind, indicator])
                    if is(kind, "incomplete_table") =>
                {
                    let name = self.quote(indicator);
                    return Diagnostic::error(format!("{name} cannot {} a call to itself here, since its table is not complete", words(action)))
                        .hint("move the cut or negation into a predicate that the recursion does not pass through");
                }
                ("unsuited_rule", &[strategy, number, reason]) => {
                    let number = number.as_integer().and_then(|n| usize::try_from(n).ok());
                    let clause = number.and_then(|number| self.code.clauses.get(number));
                    let (strategy, reason) =
                        (words(strategy), plain_text(reason).unwrap_or_default());
                    return Diagnostic::error(format!(
                        "the {strategy} strategy cannot run this rule: {reason}"
                    ))
                    .at(clause.map(|clause| clause.place.clone()));
                }
                ("instantiation_error", []) => {
                    "an argument is unbound where a value is needed".to_owned()
                }
                ("uninstantiation_error", &[found]) => {
                    format!("expected an unbound variable, found {}", self.quote(found))
                }
                ("type_error", &[kind, found]) if is(kind, "evaluable") => {
                    format!("{} is not an arithmetic function", self.quote(found))
                }
                ("type_error", &[kind, found]) => format!(
                    "type error: expected {}, found {}",
                    words(kind),
                    self.quote(found)
                ),
                ("domain_error", &[kind, found]) => format!(
                    "domain error: expected {}, found {}",
                    words(kind),
                    self.quote(found)
                ),
                ("existence_error", &[kind, name]) if is(kind, "source_sink") => {
                    format!("cannot find the file {}", self.quote(name))
                }
                ("existence_error", &[kind, name]) => {
                    format!("there is no {} {}", words(kind), self.quote(name))
                }
                ("permission_error", &[action, kind, name]) => format!(
                    "no permission to {} {} {}",
                    words(action),
                    words(kind),
                    self.quote(name)
                ),
                ("evaluation_error", &[kind]) if is(kind, "zero_divisor") => {
                    "division by zero".to_owned()
                }
                ("evaluation_error", &[kind]) => format!("arithmetic error: {}", words(kind)),
                ("representation_error", &[kind]) if is(kind, "acyclic_term") => {
                    "the term is cyclic".to_owned()
                }
                ("representation_error" | "resource_error", &[kind]) => {
                    format!("the limit on {} is passed", words(kind))
                }
                ("syntax_error", &[kind]) => format!(
                    "syntax error: {}",
                    plain_text(kind).unwrap_or_else(|| self.quote(kind))
                ),
                ("io_error", &[action, reason]) => {
                    let [action, reason] =
                        [action, reason].map(|part| plain_text(part).unwrap_or_default());
                    format!("cannot {action}: {reason}")
                }
                ("format", &[message]) => format!("format/2: {}", words(message)),
                ("format_argument_type", &[letter, found]) => format!(
                    "format/2: ~{} cannot write {}",
                    words(letter),
                    self.quote(found)
                ),
                ("assertion_failed", &[goal]) => format!(
                    "the assertion {} does not hold",
                    self.quote(goal.strip_module(atoms::USER).1)
                ),
                _ => self.unworded(formal),
            },
        )
    }

    fn unworded(&self, formal: TermRef<'_>) -> String {
        format!("error: {}", self.quote(formal))
    }

    fn explain_unknown(&self, indicator: TermRef<'_>) -> Diagnostic {
        let Some((module, functor)) = parse_indicator(indicator) else {
            return Diagnostic::error(format!("unknown predicate {}", self.quote(indicator)));
        };
        let code = &self.code;
        let called_as = code
            .predicates
            .iter()
            .find(|own| own.module == module && own.functor == functor);
        let mut diagnostic = Diagnostic::error(match called_as {
            Some(called) if called.notation == Notation::Dcg => {
                format!("unknown non-terminal {}", called.label())
            }
            _ => format!("unknown predicate {}", self.quote(indicator)),
        });

        if let Some(library) = code.on_demand.get(&functor) {
            return diagnostic.hint(format!(
                "no clause names it, so it is not loaded: add `:- use_module(library({library})).`"
            ));
        }
        let exists = |known: &&Predicate| {
            !matches!(
                known.definition,
                Definition::Unknown | Definition::Imported(_)
            )
        };
        let is_visible = |known: &&Predicate| {
            code.resolve(module, known.functor)
                .is_some_and(|seen| code[seen].module == known.module)
        };
        let (mut visible, hidden): (Vec<_>, Vec<_>) =
            code.predicates.iter().filter(exists).partition(is_visible);
        visible.sort_by_key(|known| code.is_library(known.module));
        let names = visible
            .iter()
            .map(|known| known.functor.name().as_str())
            .filter(|name| !name.starts_with('$'));
        let name = functor.name().as_str();
        let has_namesake = visible
            .iter()
            .any(|known| known.functor.name() == functor.name());
        let near = if has_namesake {
            vec![name]
        } else {
            near_matches(name, names)
        };
        let of_name = |name| {
            visible
                .iter()
                .filter(move |known| known.functor.name().as_str() == name)
        };
        let labels: Vec<_> = near
            .into_iter()
            .flat_map(of_name)
            .map(|known| known.label())
            .take(4)
            .collect();
        if !labels.is_empty() {
            diagnostic = diagnostic.hint(format!("did you mean {}?", labels.join(" or ")));
        }
        if let Some(elsewhere) = hidden
            .iter()
            .find(|known| known.functor == functor && !code.is_library(known.module))
        {
            diagnostic = diagnostic.hint(format!(
                "module {} defines it, but it is not imported",
                elsewhere.module
            ));
        }
        diagnostic
    }

    fn explain_static(&self, indicator: TermRef<'_>) -> Diagnostic {
        let name = self.quote(indicator);
        match parse_indicator(indicator) {
            Some((_, Functor::COMMA)) => Diagnostic::error("a clause cannot have several heads")
                .hint("is there a full stop where a comma belongs, or a comma where a full stop does?"),
            Some((_, functor)) if crate::builtins::is_protected(functor) => {
                Diagnostic::error(format!("{name} is built in, and cannot be redefined")).hint("give yours another name")
            }
            _ => Diagnostic::error(format!("{name} is static, so its clauses cannot change")).hint(format!("declare `:- dynamic {name}.`")),
        }
    }

    fn quote(&self, term: TermRef<'_>) -> String {
        let mut text = self.write(term);
        if let Some((end, _)) = text.char_indices().nth(MAX_QUOTED) {
            text.replace_range(end.., "...");
        }
        text
    }
}

impl Limit {
    pub(crate) fn describe(&self) -> Diagnostic {
        let what = match self.kind {
            LimitKind::Steps => "the limit on steps was reached",
            LimitKind::Memory => "the limit on memory was reached",
            LimitKind::Time => "the limit on time was reached",
            LimitKind::Interrupt => "interrupted",
        };
        match &self.rule {
            Some(rule) => {
                Diagnostic::error(format!("{what} in {}", rule.label())).at(rule.place().clone())
            }
            None => Diagnostic::error(what),
        }
    }
}

fn plain_text(term: TermRef<'_>) -> Option<String> {
    term.as_atom()
        .map(|atom| atom.to_string())
        .or_else(|| term.as_string())
}

fn parse_indicator(term: TermRef<'_>) -> Option<(Atom, Functor)> {
    crate::builtins::indicators(term, atoms::USER).ok()?.pop()
}
