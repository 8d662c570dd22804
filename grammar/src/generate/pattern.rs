//! A sentence with holes: `_` for one word, and `...` for any number.

use super::ENDLESS;
use crate::Grammar;
use crate::spelling::{chunks, is_wordlike};
use crate::tokens::{Token, Tokens};
use crate::vocabulary::{Form, UnknownWord};

#[derive(Clone)]
pub(super) struct Pattern {
    slots: Vec<Slot>,
    pub unknown: Vec<UnknownWord>,
}

#[derive(Clone)]
enum Slot {
    Word(Token),
    One,
    Any,
}

/// The slots at which the words so far may have left off.
pub(super) type Places = Vec<usize>;

/// A token as it stands in a sentence.
pub(super) fn text_of(token: &Token) -> &str {
    match token.form {
        Form::Code => &token.written,
        _ => &token.word,
    }
}

impl Pattern {
    pub fn new(text: &str, grammar: &Grammar) -> Self {
        let (mut slots, mut unknown) = (Vec::new(), Vec::new());
        let vocabulary = grammar.vocabulary();
        for (index, stretch) in text.replace('…', "...").split("...").enumerate() {
            if index > 0 && !matches!(slots.last(), Some(Slot::Any)) {
                slots.push(Slot::Any);
            }
            if vocabulary.reads_characters {
                slots.extend(stretch.chars().map(|character| match character {
                    '_' => Slot::One,
                    other => Slot::Word(Token::character(other)),
                }));
                continue;
            }
            for mut chunk in chunks(stretch) {
                if let Some(marks) = chunk.strip_prefix('_').filter(|rest| !is_wordlike(rest)) {
                    slots.push(Slot::One);
                    chunk = marks;
                }
                let tokens = Tokens::new(chunk, vocabulary, true);
                unknown.extend(tokens.unknown(vocabulary).into_iter().map(|mut word| {
                    word.position += slots.len();
                    word
                }));
                slots.extend(tokens.0.into_iter().map(Slot::Word));
            }
        }
        Self { slots, unknown }
    }

    /// The pattern that every sentence fits.
    pub fn any() -> Self {
        Self {
            slots: vec![Slot::Any],
            unknown: Vec::new(),
        }
    }

    pub fn is_any(&self) -> bool {
        matches!(self.slots[..], [Slot::Any])
    }

    pub fn words(&self) -> impl Iterator<Item = &Token> {
        self.slots.iter().filter_map(|slot| match slot {
            Slot::Word(token) => Some(token),
            _ => None,
        })
    }

    pub fn start(&self) -> Places {
        self.closed(vec![0])
    }

    pub fn after(&self, places: &Places, word: &str) -> Places {
        let next = |&place: &usize| match self.slots.get(place)? {
            Slot::Any => Some(place),
            Slot::One => Some(place + 1),
            Slot::Word(token) => (text_of(token) == word).then_some(place + 1),
        };
        self.closed(places.iter().filter_map(next).collect())
    }

    fn closed(&self, mut places: Places) -> Places {
        for index in 0..places.len() {
            if let Some(Slot::Any) = self.slots.get(places[index]) {
                places.push(places[index] + 1);
            }
        }
        places.sort_unstable();
        places.dedup();
        places
    }

    /// The fewest and the most words that may follow, unless the words so far do not fit.
    pub fn room(&self, places: &Places) -> Option<(u32, u32)> {
        let is_any = |slot: &&Slot| matches!(slot, Slot::Any);
        let (widest, narrowest) = (
            &self.slots[*places.first()?..],
            &self.slots[*places.last()?..],
        );
        let least = narrowest.len() - narrowest.iter().filter(is_any).count();
        Some(match widest.iter().find(is_any) {
            Some(_) => (least as u32, ENDLESS),
            None => (least as u32, widest.len() as u32),
        })
    }

    pub fn lengths(&self) -> (u32, u32) {
        self.room(&self.start()).unwrap_or_default()
    }

    pub fn fits<'a>(&self, words: impl Iterator<Item = &'a str>) -> bool {
        let places = words.fold(self.start(), |places, word| self.after(&places, word));
        places.contains(&self.slots.len())
    }

    /// How many `...` it has.
    pub fn gaps(&self) -> usize {
        self.slots.len() - self.lengths().0 as usize
    }

    /// The words and holes, when each `...` stands for so many. It ends before the first that
    /// has no width.
    pub fn template(&self, widths: &[u32]) -> Vec<Option<&Token>> {
        let (mut template, mut widths) = (Vec::new(), widths.iter());
        for slot in &self.slots {
            match slot {
                Slot::Word(token) => template.push(Some(token)),
                Slot::One => template.push(None),
                Slot::Any => match widths.next() {
                    Some(&width) => template.extend((0..width).map(|_| None)),
                    None => break,
                },
            }
        }
        template
    }
}

/// Goes on to the next way of sharing out the same total. The first has it all at the front.
pub(super) fn share_anew(widths: &mut [u32]) -> bool {
    let Some((last, others)) = widths.split_last_mut() else {
        return false;
    };
    let Some(giver) = others.iter().rposition(|&width| width > 0) else {
        return false;
    };
    let moved = std::mem::take(last) + 1;
    widths[giver] -= 1;
    widths[giver + 1] = moved;
    true
}
