//! Explanations of failures, and lints.

mod check;
mod why;

use hornbook_grammar::Grammar;

/// `;;` separates lines.
fn load(ending: &str, rules: &str) -> Grammar {
    let (name, text) = (format!("g.{ending}"), rules.replace(";;", "\n"));
    let loaded = Grammar::from_files(&[(&name, &text)]).load();
    loaded.into_result().unwrap()
}
