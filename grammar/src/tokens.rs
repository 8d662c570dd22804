//! From a sentence to its words: Unicode's word boundaries, overruled by what the grammar knows.

use unicode_segmentation::UnicodeSegmentation;

use crate::spelling::{chunks, is_stop, is_wordlike, normalise};
use crate::vocabulary::{Form, UnknownWord, Vocabulary};

/// The most pieces between Unicode's word boundaries that are joined to find a known word inside
/// a longer chunk. `U.S.A.-made` has four.
const MOST_PIECES: usize = 16;

/// The words of one sentence.
#[derive(Clone, Debug)]
pub(crate) struct Tokens(pub Vec<Token>);

#[derive(Clone, Debug)]
pub(crate) struct Token {
    pub written: String,
    /// The word as the grammar spells it.
    pub word: String,
    pub form: Form,
    is_known: bool,
    /// Whether it comes after a space, or first.
    pub stands_apart: bool,
}

impl Tokens {
    /// With `ignore_case`, `paris` finds a grammar's `'Paris'`.
    pub fn new(sentence: &str, vocabulary: &Vocabulary, ignore_case: bool) -> Self {
        if vocabulary.reads_characters {
            return Self(sentence.trim().chars().map(Token::character).collect());
        }
        let tokeniser = Tokeniser {
            vocabulary,
            ignore_case,
        };
        let mut tokens = Vec::new();
        for chunk in chunks(&normalise(sentence)) {
            let first = tokens.len();
            tokeniser.split_chunk(chunk, &mut tokens);
            if let Some(token) = tokens.get_mut(first) {
                token.stands_apart = true;
            }
        }
        let last_word = tokens.iter().rposition(|token| is_wordlike(&token.written));
        let punctuation = tokens.split_off(last_word.map_or(0, |index| index + 1));
        let is_wanted = |token: &Token| token.is_known || !is_stop(&token.written);
        tokens.extend(punctuation.into_iter().filter(is_wanted));
        Self(tokens)
    }

    /// Whether the last token is a stop, which the grammar may or may not read.
    pub fn has_final_stop(&self) -> bool {
        self.0.last().is_some_and(|token| is_stop(&token.written))
    }

    /// Whether the last token is a stop that a reading need not have. NLTK's sentences come as
    /// tokens between spaces, and all of those count.
    pub fn may_ignore_stop(&self, is_dcg: bool) -> bool {
        self.has_final_stop() && (is_dcg || self.0.last().is_some_and(|own| !own.stands_apart))
    }

    pub fn words(&self) -> Vec<String> {
        self.0.iter().map(|token| token.word.clone()).collect()
    }

    pub fn unknown(&self, vocabulary: &Vocabulary) -> Vec<UnknownWord> {
        let unknown = (1..).zip(&self.0).filter(|(_, token)| !token.is_known);
        vocabulary.suggest(unknown.map(|(position, token)| (position, token.written.as_str())))
    }
}

impl Token {
    pub fn character(character: char) -> Self {
        Self {
            written: character.into(),
            word: if character == ' ' { '␣' } else { character }.into(),
            form: Form::Code,
            is_known: true,
            stands_apart: false,
        }
    }
}

struct Tokeniser<'a> {
    vocabulary: &'a Vocabulary,
    ignore_case: bool,
}

impl Tokeniser<'_> {
    fn knows(&self, text: &str) -> bool {
        text.len() <= self.vocabulary.longest()
            && self.vocabulary.find(text, self.ignore_case).is_some()
    }

    fn token(&self, written: &str) -> Token {
        let (word, form, is_known) = match self.vocabulary.find(written, self.ignore_case) {
            Some((word, form)) => (word.to_owned(), form, true),
            None => self.vocabulary.guess(written),
        };
        Token {
            written: written.to_owned(),
            word,
            form,
            is_known,
            stands_apart: false,
        }
    }

    /// Cuts at Unicode's word boundaries, keeping together the longest stretches that are known.
    fn split_chunk(&self, chunk: &str, tokens: &mut Vec<Token>) {
        if self.knows(chunk) {
            return tokens.push(self.token(chunk));
        }
        let starts = chunk.split_word_bound_indices().map(|(start, _)| start);
        let bounds: Vec<usize> = starts.chain([chunk.len()]).collect();
        let mut from = 0;
        while from + 1 < bounds.len() {
            let stretch = |to: usize| &chunk[bounds[from]..bounds[to]];
            let furthest = (from + MOST_PIECES).min(bounds.len() - 1);
            let known = (from + 1..=furthest).rfind(|&to| self.knows(stretch(to)));
            match known {
                Some(to) => tokens.push(self.token(stretch(to))),
                None => tokens.extend(
                    (self.split_clitics(stretch(from + 1)).into_iter())
                        .map(|part| self.token(part)),
                ),
            }
            from = known.unwrap_or(from + 1);
        }
    }

    /// Unicode keeps `Ida's` and `l'eau` whole. Cuts off any known part that has the apostrophe.
    fn split_clitics<'a>(&self, word: &'a str) -> Vec<&'a str> {
        let (mut stem, mut before, mut after) = (word, Vec::new(), Vec::new());
        while stem.contains('\'') && !self.knows(stem) && before.len() + after.len() < MOST_PIECES {
            let cuts = || stem.char_indices().skip(1).map(|(at, _)| stem.split_at(at));
            let is_clitic = |part: &str| self.knows(part) && part.contains('\'');
            let suffixes = || cuts().filter(|(_, suffix)| is_clitic(suffix));
            let suffix = suffixes().find(|(rest, _)| self.knows(rest));
            if let Some((rest, suffix)) = suffix.or_else(|| suffixes().next()) {
                after.push(suffix);
                stem = rest;
            } else if let Some((prefix, rest)) = cuts().find(|(prefix, _)| is_clitic(prefix)) {
                before.push(prefix);
                stem = rest;
            } else if let Some(at) = stem.find('\'').filter(|_| self.knows("'")) {
                before.extend([&stem[..at], "'"]);
                stem = &stem[at + 1..];
            } else {
                break;
            }
        }
        before.push(stem);
        before.extend(after.into_iter().rev());
        before.retain(|part| !part.is_empty());
        before
    }
}
