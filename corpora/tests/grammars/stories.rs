//! What `stories` generates, it reads back with the same meaning.

use std::collections::HashSet;

use hornbook_engine::{Limits, Machine, Outcome};
use hornbook_grammar::{Grammar, Parser, Wanted};

use crate::bundled;

/// The text and the events of each of the first stories that fit a list of words.
fn generate(words: &str, most: usize) -> Vec<(String, String)> {
    let (mut loader, files) = (
        Grammar::engine_loader(),
        hornbook_corpora::find("stories").unwrap().files(),
    );
    files
        .iter()
        .for_each(|&(path, text)| loader.add_file(path, text));
    loader.load_file(files[0].0);
    let mut machine = Machine::new(&loader.finish().program);
    let goal = machine
        .read_term(&format!("dcg_phrase(story(_), {words})"))
        .unwrap();
    machine.ask(goal.term.view());
    let mut stories = Vec::new();
    while stories.len() < most && matches!(machine.run(u64::MAX), Outcome::Solution) {
        let [story, words] = machine.answer().as_compound("dcg_phrase").unwrap();
        let words = words.as_list().unwrap().into_iter();
        let words: Vec<_> = words.map(|word| word.as_atom().unwrap().as_str()).collect();
        stories.push((words.join(" ").replace(" .", "."), machine.write(story)));
    }
    stories
}

#[test]
fn each_story_comes_once_and_parses_to_its_events() {
    let grammar = bundled("stories");
    let mut parser = Parser::new(&grammar, Limits::default());
    for words in [
        "_",
        "[a, boy, finds, a, dog, '.', the, _, that | _]",
        "[ida, finds, john, '.', mary, finds, ida, '.' | _]",
    ] {
        let stories = generate(words, 30);
        assert_eq!(
            HashSet::<_>::from_iter(stories.iter().map(|story| &story.0)).len(),
            30
        );
        assert!(
            stories
                .iter()
                .any(|(text, _)| text.contains(" she ") || text.contains(" he "))
        );
        for (text, events) in stories {
            let readings = parser.parse(&text, Wanted::Readings(2)).readings;
            assert_eq!(
                Vec::from_iter(readings.iter().map(|reading| &reading.meaning)),
                [&events],
                "{text}"
            );
        }
    }
}

#[test]
fn patience_runs_out_after_three_sentences() {
    assert_eq!(
        generate("[ida, walks, '.', she, laughs, '.', she, sleeps | _]", 2).len(),
        1
    );
}
