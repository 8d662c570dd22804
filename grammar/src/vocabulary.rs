//! The words that a grammar knows. They guide tokenising and suggestions, and forbid nothing.

use std::fmt;

use hornbook_engine::{Atom, Notation, Program, Term, TermRef, near_matches};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::spelling::{chunks, is_wordlike, normalise};

/// How many of a sentence's unknown words get suggestions, each of which costs a pass over
/// the vocabulary.
const MOST_SUGGESTED: usize = 10;

/// A word of a sentence that the grammar does not know.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct UnknownWord {
    /// The word as it was written.
    pub word: String,
    /// Its position in the sentence, from 1.
    pub position: usize,
    /// Known words that it resembles, best first.
    pub suggestions: Vec<String>,
}

/// How a word is handed to the grammar.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Form {
    Atom,
    Number,
    String,
    /// The code of one character.
    Code,
}

#[derive(Default)]
pub(crate) struct Vocabulary {
    /// Atoms in argument positions and terminals of any type, by their normalised spelling.
    words: FxHashMap<String, (String, Form)>,
    /// The keys of `words` that have capitals, by their lower-case spelling.
    capitalised: FxHashMap<String, String>,
    /// Weaker evidence: the names of predicates, the words inside strings, and numbers.
    mentions: FxHashSet<String>,
    /// The length in bytes of the longest key of `words`.
    longest: usize,
    /// The terminals by their lower-case spelling, if capitals in the grammar's words mean nothing,
    /// as in those of Lisp systems.
    caseless: Option<FxHashMap<String, String>>,
    tests_numbers: bool,
    converts_numerals: bool,
    /// Whether the grammar says that it takes words that it does not know.
    pub is_open: bool,
    /// Whether the grammar takes character codes, and so does its own tokenising.
    pub reads_characters: bool,
}

/// What a subterm of a rule stands for.
#[derive(Clone, Copy)]
enum Role {
    GrammarBody,
    Goal,
    Terminal,
    Data,
}

impl Vocabulary {
    pub fn new(program: &Program, is_caseless: bool) -> Self {
        let mut vocabulary = Self {
            caseless: is_caseless.then(FxHashMap::default),
            ..Self::default()
        };
        for rule in program.rules() {
            let role = match rule.notation() {
                Notation::Dcg => Role::GrammarBody,
                _ => Role::Goal,
            };
            vocabulary.collect(program, rule.term(), role);
        }
        vocabulary
    }

    fn collect(&mut self, program: &Program, rule: TermRef, role: Role) {
        let mut pending = vec![(rule, role)];
        while let Some((term, role)) = pending.pop() {
            let Some(name) = term.name().map(Atom::as_str) else {
                self.add_literal(program, term, role);
                continue;
            };
            let arguments = term.arguments();
            let inner = match (role, name, arguments.len()) {
                (_, "[]", 0) => continue,
                (Role::Terminal | Role::Data, _, 0) => {
                    self.add(name, Form::Atom);
                    if let (Role::Terminal, Some(terminals)) = (role, &mut self.caseless) {
                        let key = normalise(name);
                        terminals.insert(key.to_lowercase(), key.into());
                    }
                    continue;
                }
                (Role::GrammarBody | Role::Terminal, "[|]", 2) => Role::Terminal,
                (Role::GrammarBody | Role::Goal, "#" | "dcg_connect", 1) => Role::Terminal,
                (Role::GrammarBody, "{}", 1) => Role::Goal,
                (_, "-->" | ":-" | "," | ";" | "|" | "->" | "*->", 2) | (_, "\\+", 1) => role,
                (Role::GrammarBody | Role::Goal, "=>" | "-:", 2) => role,
                _ => {
                    self.tests_numbers |= matches!(name, "number" | "integer" | "float");
                    self.converts_numerals |= name == "atom_number";
                    self.mention(name);
                    Role::Data
                }
            };
            pending.extend(arguments.map(|argument| (argument, inner)));
        }
    }

    fn add_literal(&mut self, program: &Program, term: TermRef, role: Role) {
        match (term.as_string(), role) {
            _ if term.is_variable() => {}
            (Some(text), Role::Terminal) => self.add(&text, Form::String),
            (Some(text), _) => chunks(&text)
                .for_each(|chunk| self.mention(chunk.trim_matches(|c: char| !c.is_alphanumeric()))),
            (None, Role::Terminal) => self.add(&program.write(term), Form::Number),
            (None, _) => self.mention(&program.write(term)),
        }
    }

    pub fn add(&mut self, word: &str, form: Form) {
        let key = normalise(word);
        if (self.words.get(&*key)).is_some_and(|(_, known)| *known == Form::Atom) {
            return;
        }
        self.longest = self.longest.max(key.len());
        if key.contains(char::is_uppercase) {
            let entry = self.capitalised.entry(key.to_lowercase());
            entry.or_insert_with(|| key.to_string());
        }
        self.words.insert(key.into(), (word.to_owned(), form));
    }

    fn mention(&mut self, word: &str) {
        let word = normalise(word);
        if is_wordlike(&word) && !self.mentions.contains(&*word) {
            self.mentions.insert(word.into());
        }
    }

    /// The words as the grammar spells them, in no particular order.
    pub fn words(&self) -> impl Iterator<Item = &str> {
        self.words.values().map(|(word, _)| word.as_str())
    }

    /// What a rule that takes any word might be given, in a fixed order.
    pub fn terminals(&self) -> Vec<Term> {
        if self.reads_characters {
            return (32..127).map(Term::integer).collect();
        }
        let mut words = Vec::from_iter(self.words.keys().map(String::as_str));
        let digits = ["0", "1", "2", "3", "4", "5", "6", "7", "8", "9"];
        words.extend((digits.iter()).filter(|_| self.tests_numbers || self.converts_numerals));
        words.extend((self.mentions.iter().map(String::as_str)).filter(|own| is_numeral(own)));
        words.sort_unstable();
        let term = |word: &str| match self.words.get(word).cloned().unwrap_or_else(|| {
            let (word, form, _) = self.guess(word);
            (word, form)
        }) {
            (word, Form::Number) => Term::number(&word),
            (word, Form::String) => Some(Term::string(&word)),
            (word, _) => Some(Term::atom(word.as_str())),
        };
        words.into_iter().filter_map(term).collect()
    }

    /// No known word has more bytes than this, however its case is changed.
    pub fn longest(&self) -> usize {
        3 * self.longest
    }

    /// The grammar's own spelling of a normalised word: as written if it knows that, else folded.
    /// A word in capitals, or any word if `ignore_case`, also finds one such as `'Paris'`.
    pub fn find(&self, written: &str, ignore_case: bool) -> Option<(&str, Form)> {
        let terminal = (self.caseless.as_ref()).and_then(|all| all.get(&written.to_lowercase()));
        let entry = self
            .words
            .get(terminal.map_or(written, String::as_str))
            .or_else(|| {
                let folded = written.to_lowercase();
                self.words.get(&folded).or_else(|| {
                    let caseless = ignore_case
                        || self.caseless.is_some()
                        || !written.contains(char::is_lowercase);
                    self.words
                        .get(self.capitalised.get(&folded).filter(|_| caseless)?)
                })
            });
        entry.map(|(word, form)| (word.as_str(), *form))
    }

    /// How to hand over a word that [`Vocabulary::find`] does not find, and whether the grammar
    /// shows any sign of expecting it.
    pub fn guess(&self, written: &str) -> (String, Form, bool) {
        let is_mentioned = self.mentions.contains(written);
        if is_numeral(written) {
            let as_number = !self.converts_numerals && (self.tests_numbers || is_mentioned);
            let form = if as_number { Form::Number } else { Form::Atom };
            return (written.into(), form, as_number || self.converts_numerals);
        }
        let folded = written.to_lowercase();
        if !is_mentioned && self.mentions.contains(&folded) {
            return (folded, Form::Atom, true);
        }
        (written.into(), Form::Atom, is_mentioned)
    }

    /// Finds near matches for words, each given with its position.
    pub fn suggest<'a>(&self, words: impl Iterator<Item = (usize, &'a str)>) -> Vec<UnknownWord> {
        let suggestions = |word: &str| {
            if !is_wordlike(word) {
                return Vec::new();
            }
            let known = self.words.keys().map(String::as_str);
            let near = near_matches(word, known.filter(|known| is_wordlike(known)));
            near.into_iter().map(str::to_owned).collect()
        };
        let unknown = |(index, (position, word)): (usize, (usize, &str))| UnknownWord {
            word: word.to_owned(),
            position,
            suggestions: match index {
                ..MOST_SUGGESTED => suggestions(word),
                _ => Vec::new(),
            },
        };
        words.enumerate().map(unknown).collect()
    }
}

/// Whether this is an unsigned integer or decimal fraction without leading zeros.
fn is_numeral(word: &str) -> bool {
    let is_digits = |part: &str| !part.is_empty() && part.bytes().all(|b| b.is_ascii_digit());
    let (whole, fraction) = word.split_once('.').unwrap_or((word, "0"));
    is_digits(whole) && is_digits(fraction) && (whole == "0" || !whole.starts_with('0'))
}

impl fmt::Display for UnknownWord {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "word {}, `{}`, is unknown", self.position, self.word)?;
        match &self.suggestions[..] {
            [] => Ok(()),
            near => write!(f, "; did you mean `{}`?", near.join("` or `")),
        }
    }
}
