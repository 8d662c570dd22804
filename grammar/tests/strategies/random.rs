//! Seeded random grammars, each written for NLTK and as a DCG, on which all strategies must agree.

use std::collections::BTreeSet;

use hornbook_engine::Limits;
use hornbook_grammar::{Parser, Strategy, Wanted};
use proptest::collection::vec;
use proptest::prelude::{Strategy as _, prop_assert, prop_assert_eq, proptest};
use proptest::test_runner::{Config, RngSeed};

use crate::{STRATEGIES, load, tree};

/// A symbol below [`CATEGORIES`] is a category, whose one feature has the value with this index.
type Part = (usize, usize);

const CATEGORIES: usize = 3;
const VALUES: [(&str, &str); 4] = [("one", "one"), ("two", "two"), ("?x", "X"), ("?y", "Y")];

/// More readings than this are not compared one by one.
const MOST: usize = 40;

fn write(ending: &str, rules: &[(Part, Vec<Part>)]) -> String {
    let part = |&(symbol, value): &Part| match (symbol.checked_sub(CATEGORIES), ending) {
        (Some(word), "pl") => format!("[w{word}]"),
        (Some(word), _) => format!("'w{word}'"),
        (None, "pl") => format!("c{symbol}({})", VALUES[value].1),
        (None, "fcfg") => format!("c{symbol}[F={}]", VALUES[value].0),
        (None, _) => format!("c{symbol}"),
    };
    // Every category gets a word, and the first of them is the start symbol.
    let words =
        Vec::from_iter((0..CATEGORIES).map(|c| ((c, 2 - c), vec![(CATEGORIES + c % 2, 0)])));
    let rule = |(head, body): &(Part, Vec<Part>)| {
        let body = body.iter().map(part);
        match ending {
            "pl" => format!(
                "{} --> {}[].\n",
                part(head),
                String::from_iter(body.map(|p| p + ", "))
            ),
            _ => format!("{} -> {}\n", part(head), Vec::from_iter(body).join(" ")),
        }
    };
    words.iter().chain(rules).map(rule).collect()
}

proptest! {
    #![proptest_config(Config {
        rng_seed: RngSeed::Fixed(1977),
        failure_persistence: None,
        ..Config::with_cases(if cfg!(debug_assertions) { 20 } else { 200 })
    })]

    #[test]
    fn strategies_agree(
        rules in vec(((0..CATEGORIES, 0..4_usize), vec((0..CATEGORIES + 2, 0..4_usize), 0..4)), 2..7),
        sentences in vec(vec(0..2, 1..5).prop_map(|words| String::from_iter(words.iter().map(|w| format!("w{w} ")))), 5),
    ) {
        let mut shapes = Vec::new();
        for ending in ["cfg", "fcfg", "pl"] {
            let text = write(ending, &rules);
            let parser = |strategy, steps| Parser::new(&load(ending, &text, strategy), Limits::default().steps(steps));
            let mut chart = parser(Strategy::Chart, 200_000);
            let mut others = STRATEGIES.map(|strategy| (strategy, parser(strategy, 3000)));
            for sentence in &sentences {
                let all = chart.parse(sentence, Wanted::Readings(MOST));
                let Some(total) = (all.count.as_ref()).and_then(|count| count.to_u64()).filter(|&n| n <= MOST as u64) else {
                    shapes.push(None);
                    continue;
                };
                prop_assert_eq!(all.readings.len() as u64, total, "{}\n{}", text, sentence);
                let expected = BTreeSet::from_iter(all.readings.iter().map(tree));
                for (strategy, parser) in &mut others {
                    let parse = parser.parse(sentence, Wanted::Readings(MOST));
                    let found = BTreeSet::from_iter(parse.readings.iter().map(tree));
                    prop_assert!(found.is_subset(&expected), "{}\n{}\n{}\n{:?}", strategy, text, sentence, found);
                    prop_assert!(parse.count.is_none() || parse.count == all.count, "{}\n{}\n{}\n{:?} {:?}", strategy, text, sentence, parse.count, all.count);
                }
                let plain = all.readings.iter().flat_map(|reading| &reading.tree);
                shapes.push(Some(BTreeSet::from_iter(plain.map(ToString::to_string))));
            }
        }
        let (features, terms) = shapes[sentences.len()..].split_at(sentences.len());
        for pair in features.iter().zip(terms) {
            prop_assert!(pair.0.is_none() || pair.1.is_none() || pair.0 == pair.1, "{:?}", pair);
        }
    }
}
