//! A text that is being edited sentence by sentence, and keeps its layout.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use super::Choice;
use crate::spelling::{chunks, ends_in_stop};
use crate::{Grammar, Report};

/// Sentences, with the readings that were chosen for them. It prints as the text of a file, in
/// which all that was not edited is laid out as it was. Clones share the sentences.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Text(Vec<Arc<Sentence>>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Sentence {
    /// On one line, with single spaces.
    text: String,
    /// The space before it, and the sentence with its own spaces and line breaks.
    space: String,
    written: String,
    choice: Option<Choice>,
}

impl Text {
    /// Splits a text as [`Grammar::sentences`] does.
    pub fn new(grammar: &Grammar, mut text: &str) -> Self {
        let is_ink = |c: char| !c.is_whitespace() && c != '\u{200b}';
        let sentences = grammar.sentences(text).into_iter().map(|sentence| {
            let start = text.find(is_ink).unwrap_or(text.len());
            let length = sentence.chars().filter(|&c| is_ink(c)).count();
            let last = text.match_indices(is_ink).take(length).last();
            let end = last.map_or(start, |(at, last)| at + last.len());
            let (space, written) = (text[..start].to_owned(), text[start..end].to_owned());
            text = &text[end..];
            Arc::new(Sentence {
                text: sentence,
                space,
                written,
                choice: None,
            })
        });
        Self(sentences.collect())
    }

    /// These sentences, a line each, whatever stops they have inside.
    pub fn of_sentences(sentences: impl IntoIterator<Item = String>) -> Self {
        let sentence = |(index, text): (usize, String)| {
            Arc::new(Sentence {
                space: if index == 0 { "" } else { "\n" }.to_owned(),
                written: text.clone(),
                text,
                choice: None,
            })
        };
        Self(sentences.into_iter().enumerate().map(sentence).collect())
    }

    /// How many sentences it has.
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether it has none.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// A sentence on one line. They count from 0.
    pub fn sentence(&self, index: usize) -> Option<&str> {
        Some(&self.0.get(index)?.text)
    }

    /// What has been chosen for a sentence.
    pub fn choice(&self, index: usize) -> Option<&Choice> {
        self.0.get(index)?.choice.as_ref()
    }

    /// Sets or withdraws a sentence's choice.
    pub fn choose(&mut self, index: usize, choice: Option<Choice>) {
        if let Some(sentence) = self.0.get_mut(index) {
            Arc::make_mut(sentence).choice = choice;
        }
    }

    /// Whether the two have the same sentences, whatever was chosen for them.
    pub fn says_the_same(&self, other: &Self) -> bool {
        self.len() == other.len() && self.0.iter().zip(&other.0).all(|(a, b)| a.text == b.text)
    }

    /// Puts the sentences of `new` in the place of those in `range`, which is cut to fit.
    pub fn splice(&mut self, range: Range<usize>, mut new: Self) {
        let end = range.end.min(self.len());
        let start = range.start.min(end);
        let line_break = if start == 0 { "" } else { "\n" };
        let space = self.0[start..end].first().map(|old| old.space.clone());
        if let Some(first) = new.0.first_mut() {
            Arc::make_mut(first).space = space.unwrap_or_else(|| line_break.to_owned());
        } else if let (Some(space), Some(next)) = (space, self.0.get_mut(end)) {
            // A paragraph's break outlasts its first sentence.
            if start == 0 || space.matches('\n').count() > next.space.matches('\n').count() {
                Arc::make_mut(next).space = space;
            }
        }
        let after = start + new.len();
        self.0.splice(start..end, new.0);
        for seam in [start, after] {
            let Some([before, next]) = self.0.get_mut(seam.wrapping_sub(1)..seam + 1) else {
                continue;
            };
            let has_stop = chunks(&before.text).last().is_some_and(ends_in_stop);
            if next.space.is_empty() || !has_stop && !next.space.contains('\n') {
                Arc::make_mut(next).space = "\n".to_owned();
            }
        }
    }

    /// How many of the first sentences are read alike in the two.
    pub(super) fn common_start(&self, other: &Self) -> usize {
        let pairs = self.0.iter().zip(&other.0);
        (pairs.take_while(|(a, b)| a.text == b.text && a.choice == b.choice)).count()
    }
}

impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (self.0.iter()).try_for_each(|own| write!(f, "{}{}", own.space, own.written))?;
        f.write_str(if self.is_empty() { "" } else { "\n" })
    }
}

impl Report {
    /// For each token, its bytes in the input. One that is spelt otherwise there has none.
    pub fn token_spans(&self) -> Vec<Range<usize>> {
        let mut from = 0;
        let span = |token: &String| {
            let found = find_ignoring_case(&self.input, from, token).unwrap_or(from..from);
            from = found.end;
            found
        };
        self.tokens.iter().map(span).collect()
    }

    /// The bytes of the input that belong to the chain of a referent: its anaphors, and the words
    /// that introduced it. `anaphors` are those of the sentence's latest reading.
    pub fn mentions(
        &self,
        anaphors: &[crate::Anaphor],
        referent: &crate::Candidate,
    ) -> Vec<Range<usize>> {
        let is_ours = |anaphor: &&crate::Anaphor| {
            (anaphor.chosen()).is_some_and(|own| own.referent == referent.referent)
        };
        let spans = self.token_spans();
        let span = |anaphor: &crate::Anaphor| spans.get(anaphor.position.checked_sub(1)?).cloned();
        let mut found: Vec<_> = anaphors.iter().filter(is_ours).filter_map(span).collect();
        let others: Vec<_> = anaphors
            .iter()
            .filter(|a| !is_ours(a))
            .filter_map(span)
            .collect();
        let mut from = 0;
        while let Some(mention) = find_ignoring_case(&self.input, from, &referent.mention) {
            from = mention.end;
            let is_whole = spans.iter().any(|span| span.start == mention.start)
                && spans.iter().any(|span| span.end == mention.end);
            if is_whole && !others.iter().any(|other| mention.contains(&other.start)) {
                found.push(mention);
            }
        }
        found
    }
}

fn find_ignoring_case(text: &str, from: usize, wanted: &str) -> Option<Range<usize>> {
    let is_same = |a: char, b: char| a == b || a.to_lowercase().eq(b.to_lowercase());
    text[from..].char_indices().find_map(|(start, _)| {
        let (start, mut rest) = (from + start, text[from + start..].chars());
        let matches = (wanted.chars()).all(|own| rest.next().is_some_and(|c| is_same(c, own)));
        (matches && !wanted.is_empty()).then(|| start..text.len() - rest.as_str().len())
    })
}
