//! BLiMP's minimal pairs (Warstadt et al. 2020), one JSON object a line. A pair is two items.

use serde::Deserialize;

use super::{Format, Found, Lines, Opened};
use crate::{Expect, Item};

struct Blimp;

#[derive(Deserialize)]
struct Pair {
    sentence_good: String,
    sentence_bad: String,
    #[serde(rename = "UID")]
    paradigm: Option<String>,
    linguistics_term: Option<String>,
}

pub(super) fn resembles(opening: &[&str]) -> bool {
    opening[0].starts_with('{') && opening[0].contains("\"sentence_good\"")
}

pub(super) fn open(lines: &mut Lines) -> Opened {
    let first = lines.peek(1)?.first().copied().unwrap_or_default();
    match first.starts_with('[') || first == "{" {
        true => Err(lines.refuse("a JSON corpus has one whole object on each line, as BLiMP does")),
        false => Ok(Box::new(Blimp)),
    }
}

impl Format for Blimp {
    fn read(&mut self, lines: &mut Lines, found: &mut Found) -> Option<()> {
        let line = lines.find(|line| !line.trim().is_empty())?;
        match serde_json::from_str::<Pair>(line.trim()) {
            Ok(pair) => {
                let tags = Vec::from_iter(pair.linguistics_term.into_iter().chain(pair.paradigm));
                let good = (pair.sentence_good, Expect::Parsed);
                for (text, expect) in [good, (pair.sentence_bad, Expect::Rejected)] {
                    found.push_back(Ok(Item {
                        line: lines.number,
                        tags: tags.clone(),
                        expect: Some(expect),
                        ..Item::sentence(text)
                    }));
                }
            }
            Err(error) => {
                let problem = error.to_string().replace(" at line 1 column", " at column");
                found.push_back(Err(lines.error(lines.number, problem)));
            }
        }
        Some(())
    }
}
