//! bAbI's stories (Weston et al. 2015). Lines are numbered from 1 in each story, and a question has
//! its answer after a tab. A story is one item.

use super::{Format, Found, Lines, Opened};
use crate::Item;

struct Babi;

pub(super) fn resembles(opening: &[&str]) -> bool {
    let is_question = |line: &&str| {
        numbered(line).is_some_and(|(_, rest)| {
            (rest.split_once('\t')).is_some_and(|(text, _)| text.trim_end().ends_with('?'))
        })
    };
    starts_story(opening[0]) && opening.iter().any(is_question)
}

pub(super) fn open(_: &mut Lines) -> Opened {
    Ok(Box::new(Babi))
}

impl Format for Babi {
    /// A story with a malformed line is left out whole, since its answers may depend on that line.
    fn read(&mut self, lines: &mut Lines, found: &mut Found) -> Option<()> {
        let mut line = lines.find(|line| !line.trim().is_empty())?;
        let (first, mut sentences, mut problem) = (lines.number, Vec::new(), None);
        loop {
            if !line.trim().is_empty() && problem.is_none() {
                match sentence(&line, sentences.len() + 1) {
                    Ok(sentence) => sentences.push(sentence),
                    Err(fault) => problem = Some(lines.error(lines.number, fault)),
                }
            }
            if lines.ahead(0).is_none_or(starts_story) {
                break;
            }
            line = lines.next()?;
        }
        let story = Item {
            line: first,
            ..Item::discourse(sentences)
        };
        found.push_back(problem.map_or(Ok(story), Err));
        Some(())
    }
}

fn sentence(line: &str, number: usize) -> Result<Item, String> {
    let own = numbered(line).filter(|&(own, _)| own == number);
    let (_, rest) = own.ok_or_else(|| format!("expected sentence {number} of the story"))?;
    let mut fields = rest.split('\t').map(str::trim);
    let mut item = Item::sentence(fields.next().unwrap_or_default());
    item.answer = (fields.next().filter(|answer| !answer.is_empty())).map(Into::into);
    match item.text.ends_with('?') && item.answer.is_none() {
        true => Err("a question has its answer after a tab".into()),
        false => Ok(item),
    }
}

fn numbered(line: &str) -> Option<(usize, &str)> {
    let (number, rest) = line.trim().split_once([' ', '\u{a0}'])?;
    Some((number.parse().ok()?, rest)).filter(|_| !rest.starts_with(':'))
}

fn starts_story(line: &str) -> bool {
    numbered(line).is_some_and(|(number, _)| number == 1)
}
