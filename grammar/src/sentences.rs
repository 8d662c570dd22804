//! From running text to its sentences, a line at a time.
//!
//! Unicode's sentence boundaries assume capitals, no abbreviations, and no line break inside a
//! sentence. People's files keep none of these rules, so the grammar is asked as well.

use hornbook_engine::Limits;
use unicode_segmentation::UnicodeSegmentation;

use crate::spelling::{chunks, ends_in_stop, is_capitalised, is_wordlike, normalise};
use crate::tokens::Tokens;
use crate::{Grammar, Parser};

/// The effort spent on asking the grammar whether some lines are a sentence.
const PROBE_STEPS: u64 = 200_000;
const PROBE_MEMORY: usize = 64 << 20;

/// Finds the sentences in a text that arrives line by line. For a text that is all there, see
/// [`Grammar::sentences`].
pub struct Splitter {
    grammar: Grammar,
    prober: Option<Parser>,
    /// The lines, or parts of lines, since the last stop.
    lines: Vec<String>,
    /// Whether those began after another sentence on the same line.
    began_mid_line: bool,
    /// Whether they end in an abbreviation that may also end a sentence.
    after_abbreviation: bool,
    /// Whether this writer ends sentences with full stops.
    seen_full_stop: bool,
    found: Vec<String>,
}

impl Splitter {
    /// Stands at the start of a text.
    pub fn new(grammar: &Grammar) -> Self {
        Self {
            grammar: grammar.clone(),
            prober: None,
            lines: Vec::new(),
            began_mid_line: false,
            after_abbreviation: false,
            seen_full_stop: false,
            found: Vec::new(),
        }
    }

    /// Takes the next line, and returns the sentences that are now known to be complete, each on
    /// one line and with single spaces. A blank line completes all, so give one at the end.
    pub fn push_line(&mut self, line: &str) -> Vec<String> {
        let parts: Vec<_> = chunks(line).flat_map(|chunk| self.parts(chunk)).collect();
        if parts.is_empty() {
            self.end_run(false);
        }
        for (index, &(part, follows_space)) in parts.iter().enumerate() {
            if self.after_abbreviation && self.opens_sentence(part) {
                self.end_run(index > 0);
            }
            match self.lines.last_mut() {
                Some(line) if index > 0 => {
                    line.extend([if follows_space { " " } else { "" }, part]);
                }
                Some(_) => self.lines.push(part.to_owned()),
                None => {
                    self.began_mid_line = index > 0;
                    self.lines.push(part.to_owned());
                }
            }
            self.after_abbreviation = false;
            if !ends_in_stop(part) {
                continue;
            }
            let next = parts.get(index + 1).map(|&(next, _)| next);
            if self.is_known_with_stop(part) {
                // One with a capital, such as a title, belongs to the word after it.
                self.after_abbreviation = !is_capitalised(part) || has_inner_stop(part);
            } else if !next.is_some_and(|next| continues_after(part, next)) {
                self.seen_full_stop |= part.contains('.');
                self.end_run(next.is_some());
            }
        }
        std::mem::take(&mut self.found)
    }

    /// Cuts a chunk where a sentence ends without a space. Says of each part if it is the first.
    fn parts<'a>(&self, chunk: &'a str) -> Vec<(&'a str, bool)> {
        let mut parts: Vec<_> = (chunk.split_sentence_bound_indices())
            .map(|(start, part)| (part, start == 0))
            .collect();
        let is_known = || {
            self.grammar
                .vocabulary()
                .find(&normalise(chunk), true)
                .is_some()
        };
        if parts.len() > 1 && is_known() {
            parts = vec![(chunk, true)];
        }
        parts
    }

    /// Whether the chunk's stop is part of a word that the grammar knows.
    fn is_known_with_stop(&self, chunk: &str) -> bool {
        let vocabulary = self.grammar.vocabulary();
        let tokens = Tokens::new(chunk, vocabulary, true).0;
        let Some(word) = tokens.iter().rfind(|token| is_wordlike(&token.written)) else {
            return false;
        };
        let chunk = normalise(chunk);
        let after = chunk
            .rsplit_once(&word.written)
            .map_or("", |(_, rest)| rest);
        ends_in_stop(&word.written) && !ends_in_stop(after)
    }

    /// Whether the chunk has a capital that the grammar's own spelling does not account for.
    fn opens_sentence(&self, chunk: &str) -> bool {
        let tokens = Tokens::new(chunk, self.grammar.vocabulary(), false).0;
        let word = tokens.iter().find(|token| is_wordlike(&token.written));
        word.is_some_and(|token| is_capitalised(&token.written) && !is_capitalised(&token.word))
    }

    /// Makes sentences of the text since the last stop.
    fn end_run(&mut self, ends_mid_line: bool) {
        self.after_abbreviation = false;
        let lines = std::mem::take(&mut self.lines);
        let sentences = match &lines[..] {
            [] | [_] => lines,
            [.., last] => {
                let has_stop = self.seen_full_stop && ends_in_stop(last);
                let looks_wrapped = has_stop || self.began_mid_line || ends_mid_line;
                self.join_lines(lines, looks_wrapped)
            }
        };
        self.found.extend(sentences);
    }

    /// Decides which breaks between lines without stops end a sentence. The layout is believed
    /// unless the grammar understands the text only when it is cut the other way.
    fn join_lines(&mut self, lines: Vec<String>, looks_wrapped: bool) -> Vec<String> {
        let whole = lines.join(" ");
        if lines.iter().all(|line| self.is_sentence(line)) {
            let is_one = looks_wrapped && self.is_sentence(&whole);
            return if is_one { vec![whole] } else { lines };
        }
        if self.is_sentence(&whole) {
            return vec![whole];
        }
        let by_capitals: Vec<String> = (lines.chunk_by(|_, next| !is_capitalised(next)))
            .map(|lines| lines.join(" "))
            .collect();
        if looks_wrapped {
            let helps = by_capitals.iter().any(|part| self.is_sentence(part));
            return if helps { by_capitals } else { vec![whole] };
        }
        let mut sentences = Vec::new();
        for group in lines.chunk_by(|_, next| !is_capitalised(next)) {
            let joined = group.join(" ");
            if group.len() > 1 && self.is_sentence(&joined) {
                sentences.push(joined);
            } else {
                sentences.extend_from_slice(group);
            }
        }
        sentences
    }

    fn is_sentence(&mut self, text: &str) -> bool {
        let limits = Limits::default().steps(PROBE_STEPS).memory(PROBE_MEMORY);
        (self.prober)
            .get_or_insert_with(|| Parser::new(&self.grammar, limits))
            .understands(text)
    }
}

/// Whether a chunk that ends in a stop leaves its sentence open, given the chunk after it.
fn continues_after(chunk: &str, next: &str) -> bool {
    let is_more_stops = !is_wordlike(next) && ends_in_stop(next);
    let may_be_inside = has_inner_stop(chunk) || chunk.ends_with("..") || chunk.ends_with('…');
    is_more_stops || (may_be_inside && !is_capitalised(next))
}

/// Whether the chunk has the shape of `e.g.`, and not of `3.5.`.
fn has_inner_stop(chunk: &str) -> bool {
    let word = chunk.trim_matches(|c: char| !c.is_alphanumeric());
    word.contains('.') && word.contains(char::is_alphabetic)
}
