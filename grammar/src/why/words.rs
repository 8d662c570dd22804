//! The words that are worth trying in a sentence.

use hornbook_engine::{TermRef, near_matches};
use indexmap::IndexSet;
use rustc_hash::FxHashMap;

use crate::Grammar;

/// How many of the words in a grammar's rules are tried, and how many of each lexical category.
const MOST_WORDS: usize = 2000;
const MOST_OF_CATEGORY: usize = 12;

/// Where a lexicon has the words, the atoms in the rules are function words or no words at all.
const MOST_BESIDE_LEXICON: usize = 100;

/// Words that stand for the whole vocabulary, which they are if it is small. Short ones come first,
/// since those are the common ones.
pub(super) fn sample(grammar: &Grammar) -> Vec<&str> {
    let lexicon = grammar.lexicon().words();
    let mut counts = FxHashMap::<&str, usize>::default();
    let mut listed = Vec::new();
    let is_small = lexicon.entries_from(0).len() <= MOST_WORDS / 4;
    for entry in lexicon.entries_from(0) {
        let count = counts.entry(entry.category()).or_default();
        if (is_small || *count < MOST_OF_CATEGORY) && !entry.form().contains(' ') {
            *count += 1;
            listed.push((*count, entry.form()));
        }
    }
    listed.sort_by_key(|&(rank, _)| rank);
    let is_unlisted = |word: &&str| lexicon.by_form(word).next().is_none();
    let mut others = Vec::from_iter(grammar.vocabulary().words().filter(is_unlisted));
    let most = if listed.is_empty() {
        MOST_WORDS
    } else {
        MOST_BESIDE_LEXICON
    };
    others.sort_unstable_by_key(|word| (word.len(), *word));
    let listed = listed.into_iter().map(|(_, form)| form);
    let all: IndexSet<_> = others.into_iter().take(most).chain(listed).collect();
    all.into_iter().collect()
}

/// The other forms of a word's lemmas, and the words that are spelt like it.
pub(super) fn relatives<'g>(grammar: &'g Grammar, word: &str) -> Vec<&'g str> {
    let (lexicon, word) = (grammar.lexicon().words(), word.to_lowercase());
    let lemmas = lexicon.by_form(&word).map(|entry| entry.lemma());
    let forms = lemmas.flat_map(|lemma| lexicon.by_lemma(lemma).map(|entry| entry.form()));
    let mut found: IndexSet<_> = forms.collect();
    if found.is_empty() {
        found.extend(near_matches(&word, grammar.vocabulary().words()));
    }
    found.into_iter().filter(|own| *own != word).collect()
}

/// A DCG's terminal as one would type it.
pub(super) fn typed(grammar: &Grammar, terminal: TermRef) -> String {
    let code = (terminal.as_integer()).filter(|_| grammar.vocabulary().reads_characters);
    let character = code.and_then(|code| char::from_u32(u32::try_from(code).ok()?));
    (character.map(String::from))
        .or_else(|| terminal.as_atom().map(|atom| atom.to_string()))
        .or_else(|| terminal.as_string())
        .unwrap_or_else(|| grammar.program().write(terminal))
}
