//! What a grammar is made of, for tools that compare its versions or measure its use.

use std::collections::BTreeMap;

use hornbook_engine::{Atom, Notation, Program, TermRef};
use rustc_hash::FxHashMap;

use crate::spelling::is_wordlike;
use crate::{Grammar, RulePlace};

impl Grammar {
    /// The places of the rules and facts that have a word written in them.
    pub fn places_of(&self, word: &str) -> impl Iterator<Item = hornbook_engine::Place> {
        let mut places = Vec::new();
        if let Some(productions) = self.nltk() {
            let symbol = productions.word(word);
            let has_it = |rule: &&_| {
                productions
                    .body(rule)
                    .iter()
                    .any(|part| part.symbol == symbol)
            };
            places.extend(
                productions
                    .rules()
                    .iter()
                    .filter(has_it)
                    .map(|rule| rule.place.clone()),
            );
        } else {
            let is_it = |term: TermRef| term.as_atom().is_some_and(|atom| atom.as_str() == word);
            let rules = self
                .program()
                .rules()
                .filter(|rule| crate::terms::subterms(rule.term()).any(is_it));
            places.extend(rules.map(|rule| rule.place().clone()));
        }
        places.into_iter()
    }

    /// A term as a [meaning](crate::Reading::meaning) is written: with this grammar's operators,
    /// and its variables named in order. Gives nothing if the text is no term, or the grammar is
    /// not in Prolog.
    pub fn rewrite(&self, text: &str) -> Option<String> {
        let program = self.nltk().is_none().then(|| self.program())?;
        Some(program.write(program.read_term(text).ok()?.term.view()))
    }

    /// The grammar's words, each with whether it is among the tokens that `is_met` knows.
    ///
    /// They are the terminals of its rules, the lemmas of its lexicon, of which any form will do,
    /// and the atoms in those arguments of facts where a token has been met.
    pub fn word_usage(&self, is_met: impl Fn(&str) -> bool) -> BTreeMap<String, bool> {
        let mut words = BTreeMap::new();
        let mut add = |word: &str, is_used: bool| {
            *words.entry(word.to_owned()).or_default() |= is_used;
        };
        for entry in self.lexicon().words().entries_from(0) {
            add(entry.lemma(), entry.form().split(' ').all(&is_met));
        }
        let written = match self.nltk() {
            Some(productions) => productions.words().collect(),
            None => written_words(self.program(), &is_met),
        };
        for word in written {
            add(word, is_met(word));
        }
        words
    }
}

fn written_words(program: &Program, is_met: impl Fn(&str) -> bool) -> Vec<&'static str> {
    let (mut words, mut columns) = (Vec::new(), FxHashMap::<_, Vec<_>>::default());
    for rule in program.rules() {
        let term = rule.term();
        if let Some([_, body]) = term.as_compound("-->").or(term.as_compound(":-")) {
            add_terminals(body, rule.notation() == Notation::Dcg, &mut words);
            continue;
        }
        for (index, argument) in term.arguments().enumerate() {
            let word = argument.as_atom().map(Atom::as_str);
            let column = columns.entry((rule.name(), rule.arity(), index));
            column
                .or_default()
                .extend(word.filter(|own| is_wordlike(own)));
        }
    }
    let has_words = |column: &Vec<&str>| column.iter().any(|word| is_met(word));
    words.extend(columns.into_values().filter(has_words).flatten());
    words
}

fn add_terminals(body: TermRef, is_dcg: bool, words: &mut Vec<&'static str>) {
    let mut pending = vec![body];
    while let Some(term) = pending.pop() {
        match (term.name().map_or("", Atom::as_str), term.arguments().len()) {
            ("," | ";" | "|" | "->" | "*->" | "=>" | "-:", 2) => pending.extend(term.arguments()),
            ("#" | "dcg_connect", 1) => words.extend(term.arguments().filter_map(word)),
            ("[|]", 2) if is_dcg => {
                words.extend(term.as_list().into_iter().flatten().filter_map(word))
            }
            _ => {}
        }
    }
}

fn word(term: TermRef) -> Option<&'static str> {
    term.as_atom().map(Atom::as_str)
}

impl RulePlace {
    /// The rule as it is written. An alternative of an NLTK grammar has its left side before it.
    pub fn text(&self) -> String {
        let (source, span) = (self.0.source().text(), self.0.span());
        let own = source[span.clone()].trim();
        let is_alternative = self.file().to_lowercase().ends_with("cfg");
        if !is_alternative {
            return own.to_owned();
        }
        // The left side is on this line, or on the first of those that a backslash joins to it.
        let mut start = source[..span.start].rfind('\n').map_or(0, |at| at + 1);
        while let Some(earlier) = source[..start].trim_end().strip_suffix('\\') {
            start = earlier.rfind('\n').map_or(0, |at| at + 1);
        }
        let before = &source[start..span.start];
        let arrow = (before.match_indices("->").map(|(at, _)| at))
            .find(|&at| before[..at].matches('[').count() == before[..at].matches(']').count());
        let left = arrow.map_or("", |at| &before[..at + 2]);
        Vec::from_iter(left.split_whitespace().chain(own.split_whitespace())).join(" ")
    }
}
