//! The crate's public interface, on small grammars written for each case.

mod discourse;
mod drawing;
mod loading;
mod parsing;
mod stepping;
mod text;

use hornbook_engine::Limits;
use hornbook_grammar::{Grammar, Parse, Parser, Wanted};

fn grammar(rules: &str) -> Grammar {
    let loaded = Grammar::from_files(&[("test.pl", rules)]).load();
    (loaded.into_result()).unwrap_or_else(|errors| panic!("{}\nin\n{rules}", errors[0]))
}

fn limits() -> Limits {
    Limits::default().steps(3_000_000)
}

fn parse(grammar: &Grammar, sentence: &str) -> Parse {
    Parser::new(grammar, limits()).parse(sentence, Wanted::Readings(10))
}

/// Each reading's tree, in brackets.
fn trees(parse: &Parse) -> Vec<String> {
    let trees = parse.readings.iter().flat_map(|reading| &reading.tree);
    trees.map(ToString::to_string).collect()
}
