//! NLTK's notations, the chart, and the agreement of all the strategies.

mod cases;
mod chart;
mod loading;
mod peers;
mod random;

use hornbook_engine::Limits;
use hornbook_grammar::{Grammar, Parse, Parser, Reading, Strategy, Wanted};

const STRATEGIES: [Strategy; 5] = [
    Strategy::Auto,
    Strategy::Chart,
    Strategy::DepthFirst,
    Strategy::Deepening,
    Strategy::BreadthFirst,
];

/// Loads rules in the notation of this file ending. In NLTK's, ` ; ` separates lines.
fn load(ending: &str, rules: &str, strategy: Strategy) -> Grammar {
    let text = match ending {
        "pl" => rules.to_owned(),
        _ => rules.replace(" ; ", "\n"),
    };
    let loader = Grammar::from_files(&[(&format!("test.{ending}"), &text)]);
    let loaded = loader.strategy(strategy).load().into_result();
    loaded.unwrap_or_else(|errors| panic!("{}\nin\n{text}", errors[0]))
}

fn parse(grammar: &Grammar, sentence: &str, most: usize) -> Parse {
    Parser::new(grammar, Limits::default().steps(3_000_000)).parse(sentence, Wanted::Readings(most))
}

/// A reading's tree in brackets, with its features.
fn tree(reading: &Reading) -> String {
    reading.tree.as_ref().unwrap().with_features().to_string()
}

fn count(parse: &Parse) -> String {
    (parse.count.as_ref()).map_or_else(|| format!("{:?}", parse.failure), ToString::to_string)
}
