//! How often each word can occur in a sentence with a given whole meaning.
//!
//! Chart generators start from the words whose semantics the meaning holds (Kay 1996). A grammar
//! does not declare those, so each word is taken to stand for the symbols of its own entry. Random
//! sentences then show for which kinds of entry that is true, and only those are rationed.

use std::sync::Arc;

use hornbook_engine::Atom;
use rustc_hash::{FxHashMap, FxHashSet};

use super::{ENDLESS, word_text};
use crate::Grammar;
use crate::features::{Heap, Quoting, VariableSort, Writer};
use crate::terms::subterms;

#[derive(Clone, Default)]
pub(super) struct Quotas(Arc<FxHashMap<String, u32>>);

/// The kinds of entry that a word has, and the symbols in those entries.
#[derive(Default)]
struct Entries {
    kinds: FxHashSet<String>,
    symbols: FxHashSet<String>,
}

/// What the samples have shown of a kind of entry. A later one is weaker.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Trace {
    EachUse,
    SomeUse,
    Missing,
}

impl Quotas {
    /// `samples` are the tokens and meanings of some sentences.
    pub fn new(grammar: &Grammar, meaning: &str, samples: &[(Vec<String>, String)]) -> Self {
        let words = entries(grammar);
        let found = |word: &Entries, meaning: &[String]| {
            meaning
                .iter()
                .filter(|own| word.symbols.contains(*own))
                .count() as u32
        };
        let mut traces = FxHashMap::<&str, Trace>::default();
        for (tokens, meaning) in samples {
            let meaning = symbols(meaning);
            for (token, word) in tokens.iter().filter_map(|own| Some((own, words.get(own)?))) {
                let uses = tokens.iter().filter(|own| *own == token).count() as u32;
                let trace = match found(word, &meaning) {
                    0 => Trace::Missing,
                    count if count < uses => Trace::SomeUse,
                    _ => Trace::EachUse,
                };
                // A word of several kinds that leaves no trace is held against the weakest.
                let known = |kind: &String| traces.get(kind.as_str()).copied();
                if trace > Trace::EachUse && word.kinds.iter().any(|own| known(own) >= Some(trace))
                {
                    continue;
                }
                for kind in &word.kinds {
                    let known = traces.entry(kind).or_insert(trace);
                    *known = trace.max(*known);
                }
            }
        }
        let meaning = symbols(meaning);
        let quota = |(text, word): (&String, &Entries)| {
            let trace = word
                .kinds
                .iter()
                .filter_map(|kind| traces.get(kind.as_str()));
            match (trace.max()?, found(word, &meaning)) {
                (Trace::EachUse, count) | (Trace::SomeUse, count @ 0) => {
                    Some((text.clone(), count))
                }
                _ => None,
            }
        };
        Self(Arc::new(words.iter().filter_map(quota).collect()))
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn of(&self, word: &str) -> Option<u32> {
        (!self.is_empty()).then(|| self.0.get(word).copied())?
    }

    pub fn allow(&self, words: &[&str]) -> bool {
        let uses = |word| words.iter().filter(|own| *own == word).count() as u32;
        (words.iter()).all(|word| uses(word) <= self.of(word).unwrap_or(ENDLESS))
    }
}

/// The names in a text, in their parts: `look_at(dog1)` has `look`, `at` and `dog`.
fn symbols(text: &str) -> Vec<String> {
    let names = text.split(|c: char| !c.is_alphanumeric() && c != '_');
    let parts = (names.filter(|name| !name.starts_with('_'))).flat_map(|name| name.split('_'));
    let stem = |part: &str| match part.trim_end_matches(|c: char| c.is_ascii_digit()) {
        "" => part.to_owned(),
        stem => stem.to_lowercase(),
    };
    parts.filter(|part| !part.is_empty()).map(stem).collect()
}

fn entries(grammar: &Grammar) -> FxHashMap<String, Entries> {
    let mut all = FxHashMap::<String, Entries>::default();
    let mut add = |word: &str, kind: &str, symbols: &[String]| {
        let own = all.entry(word.to_owned()).or_default();
        own.kinds.insert(kind.to_owned());
        own.symbols.extend(symbols.iter().cloned());
    };
    if let Some(productions) = grammar.nltk() {
        for rule in productions
            .rules()
            .iter()
            .filter(|_| productions.has_features())
        {
            let mut heap = Heap::default();
            let slots = heap.variables(productions.variables(rule));
            let head = heap.load_value(productions.pattern(rule.head), slots);
            let text = Writer::new(&heap, &productions.constants).structure(head, Quoting::Always);
            let mut symbols = symbols(&text.unwrap_or_default());
            symbols.retain(|name| VariableSort::of(name).is_none());
            // An entry without semantics is not of a kind with those that have some.
            let has = |pair: &[_; 2]| productions.constants.text(pair[0]) == "SEM";
            let kind = (
                productions.name(rule.head.symbol),
                heap.features(head).iter().any(has),
            );
            let parts = productions.body(rule);
            for part in parts.iter().filter(|part| part.symbol.is_word()) {
                let word = productions.name(part.symbol);
                add(word, &format!("{kind:?} {}", parts.len()), &symbols);
            }
        }
        return all;
    }
    for rule in grammar.program().rules() {
        let term = rule.term();
        let parts = term.as_compound("-->").or(term.as_compound(":-"));
        let is_entry = parts.is_none_or(|[_, body]| body.as_list().is_some());
        let (mut words, mut kind) = (Vec::new(), rule.label());
        for part in subterms(parts.map_or(term, |[_, body]| body)) {
            match part.as_compound("[|]").map(|[word, _]| word) {
                _ if is_entry && part.arguments().len() == 0 => words.push(part),
                word => words.extend(word.or(part.as_compound("#").map(|[word]| word))),
            }
        }
        if !is_entry {
            kind = rule.place().to_string();
        }
        let names = subterms(parts.map_or(term, |[head, _]| head)).skip(1);
        let name = |part: hornbook_engine::TermRef| match part.name() {
            Some(name) => Atom::as_str(name).to_owned(),
            None => part.to_string(),
        };
        let symbols = Vec::from_iter(names.flat_map(|part| symbols(&name(part))));
        for word in words
            .into_iter()
            .filter_map(|word| word_text(grammar, word))
        {
            add(&word, &kind, &symbols);
        }
    }
    for entry in grammar.lexicon().words().entries_from(0) {
        let mut own = symbols(entry.lemma());
        own.extend(entry.senses().flat_map(symbols));
        (entry.form().split(' ')).for_each(|word| add(word, entry.category(), &own));
    }
    all
}
