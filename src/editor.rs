//! `edit(Name).` and `(edita Name)` in the `repl`.

use hornbook_engine::{Diagnostic, Program, near_matches};
use hornbook_grammar::read_s_expressions;

use crate::toplevel::Language;

/// The predicate that a goal asks to edit, if that is what it does.
pub fn requested(goal: &str, language: Language, program: &Program) -> Option<String> {
    let name = match language {
        Language::Prolog => {
            let goal = program.read_term(goal).ok()?.term;
            let [what] = goal.view().as_compound("edit")?;
            program.notation("edit", 1).is_none().then_some(())?;
            what.arguments().next().unwrap_or(what).as_atom()?
        }
        Language::SExpressions => {
            let goals = read_s_expressions(goal).ok()?;
            let [command, what] = goals
                .view()
                .as_list()?
                .first()?
                .as_list()?
                .try_into()
                .ok()?;
            matches!(command.as_atom()?.as_str(), "edita" | "edit-forward").then_some(())?;
            let quoted = what.as_list().and_then(|items| items.last().copied());
            quoted.unwrap_or(what).as_atom()?
        }
    };
    Some(name.to_string())
}

/// Opens the user's editor at a predicate's first rule, and waits for it.
pub fn edit(program: &Program, name: &str) -> Result<(), Diagnostic> {
    let Some(rule) = program.rules().find(|rule| rule.name().as_str() == name) else {
        let near = near_matches(name, program.rules().map(|rule| rule.name().as_str()));
        let mut error = Diagnostic::error(format!("no file defines {name}"));
        error
            .hints
            .extend(near.first().map(|near| format!("did you mean {near}?")));
        return Err(error);
    };
    hornbook_tui::open_in_editor(rule.place())
}
