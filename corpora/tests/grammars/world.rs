//! What `world` does beyond what its corpora can say.

use hornbook_engine::Limits;
use hornbook_grammar::{Discourse, Parser, Wanted};

use crate::{answer, bundled, read};

#[test]
fn the_bundled_story_has_a_revision() {
    let story = hornbook_corpora::find("world").unwrap().story().unwrap();
    let reports = read(&bundled("world"), story);
    let revised = reports.iter().filter(|report| report.revised_by.is_some());
    let inputs: Vec<&str> = revised.map(|report| report.input.as_str()).collect();
    assert_eq!(inputs, ["He takes the map."]);
}

#[test]
fn a_sentence_has_one_reading_with_a_linguists_tree() {
    let mut parser = Parser::new(&bundled("world"), Limits::default());
    let parse = parser.parse("Ida picks the red key up", Wanted::Readings(10));
    let trees: Vec<String> = (parse.readings.iter())
        .map(|reading| reading.tree.as_ref().unwrap().to_string())
        .collect();
    let vp = "(vp (v picks) (np (det the) (adj red) (n key)) (prt up))";
    assert_eq!(trees, [format!("(sentence (s (np (name ida)) {vp}))")]);
}

/// The limit counts per sentence, so work that grew with the story would reach it.
#[test]
fn a_sentence_costs_no_more_late_in_a_long_story() {
    let limits = Limits::default().steps(20_000);
    let round = "There is a key in the hall. Ida goes to the hall. She takes the key. \
        Omar goes there. She gives it to him. Who gave the key to Omar? He goes to the yard. \
        He drops it. Where is it? ";
    let reports = Discourse::new(&bundled("world"), limits).read_text(&round.repeat(150));
    let failed = reports.iter().find(|report| report.failure.is_some());
    assert!(failed.is_none(), "{failed:?}");
    assert_eq!(answer(reports.last().unwrap()), Some("yard"));
}
