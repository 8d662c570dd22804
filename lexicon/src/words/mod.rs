//! Words and their forms.
//!
//! Every form is spelt when its word is added. So looking one up is one probe of a table, and
//! parsing and generation cannot disagree.

mod inflection;
mod pattern;

use std::ops::Range;
use std::sync::Arc;

pub(crate) use inflection::{Category, Form, Head, Irregular, Letters};
pub use pattern::{Match, Pattern};
use rustc_hash::FxHashMap;

use crate::{Error, Index, SparseTerm, Symbol};

/// The words of a [`Lexicon`](crate::Lexicon), by form and by lemma.
#[derive(Clone, Default)]
pub struct Words {
    pub(crate) words: Vec<Word>,
    slots: Vec<Slot>,
    texts: FxHashMap<Arc<str>, Uses>,
}

/// One form of one word.
#[derive(Clone, Copy)]
pub struct Entry<'a> {
    words: &'a Words,
    number: usize,
}

/// What the words of one group share.
pub(crate) struct Paradigm {
    pub category: Arc<Category>,
    /// What the group states.
    pub features: SparseTerm,
    /// All that is known of each form.
    terms: Vec<SparseTerm>,
}

#[derive(Clone)]
pub(crate) struct Word {
    pub lemma: Arc<str>,
    pub senses: Arc<[Symbol]>,
    pub paradigm: Arc<Paradigm>,
    slots: Range<u32>,
    /// The next word with this lemma.
    next: u32,
}

#[derive(Clone)]
struct Slot {
    spelling: Arc<str>,
    word: u32,
    form: u32,
    /// The next slot with this spelling.
    next: u32,
}

/// What a text is to the lexicon.
#[derive(Clone, Copy, Default)]
struct Uses {
    slots: Thread,
    words: Thread,
    begins_form: bool,
    is_token: bool,
}

/// The ends of a list that is threaded through a table, so that a text needs no vector of its own.
#[derive(Clone, Copy)]
struct Thread {
    first: u32,
    last: u32,
}

const END: u32 = u32::MAX;

impl Words {
    /// The entries that are spelt so, in the lexicon's order. One space separates tokens.
    pub fn by_form(&self, form: &str) -> impl Iterator<Item = Entry<'_>> + use<'_> {
        let numbers = self.uses(form).slots.walk(|slot| self.slots[slot].next);
        numbers.map(|number| self.entry(number))
    }

    /// The entries of a lemma, in the lexicon's order.
    pub fn by_lemma(&self, lemma: &str) -> impl Iterator<Item = Entry<'_>> + use<'_> {
        let words = self.uses(lemma).words.walk(|word| self.words[word].next);
        let numbers = words.flat_map(|word| self.words[word].slots.clone());
        numbers.map(|number| self.entry(number as usize))
    }

    /// The entries in the lexicon's order, from the one with this [number](Entry::number) on.
    pub fn entries_from(&self, number: usize) -> impl ExactSizeIterator<Item = Entry<'_>> {
        (number..self.slots.len()).map(|number| self.entry(number))
    }

    /// Whether a longer form starts with this text, and goes on with a space.
    pub fn begins_form(&self, text: &str) -> bool {
        self.uses(text).begins_form
    }

    /// Every token of every form, once each and in no particular order.
    pub fn tokens(&self) -> impl Iterator<Item = &str> {
        let tokens = self.texts.iter().filter(|(_, uses)| uses.is_token);
        tokens.map(|(text, _)| &**text)
    }

    /// Adds a word, with the spellings of each of its category's forms.
    pub(crate) fn add(
        &mut self,
        lemma: &str,
        senses: &Arc<[Symbol]>,
        paradigm: &Arc<Paradigm>,
        forms: &[Vec<String>],
    ) {
        let (word, first_slot) = (self.words.len() as u32, self.slots.len() as u32);
        for (form, spellings) in (0..).zip(forms) {
            for spelling in spellings {
                self.add_slot(spelling, word, form);
            }
        }
        let (lemma, earlier) = self.update(lemma, |uses| uses.words.push(word));
        if let Some(earlier) = earlier {
            self.words[earlier].next = word;
        }
        self.words.push(Word {
            lemma,
            senses: Arc::clone(senses),
            paradigm: Arc::clone(paradigm),
            slots: first_slot..self.slots.len() as u32,
            next: END,
        });
    }

    /// The spellings of each of a word's forms.
    pub(crate) fn spellings(&self, word: &Word) -> Vec<Vec<String>> {
        let mut forms = vec![Vec::new(); word.paradigm.terms.len()];
        for slot in word
            .slots
            .clone()
            .map(|number| &self.slots[number as usize])
        {
            forms[slot.form as usize].push(slot.spelling.to_string());
        }
        forms
    }

    /// The forms of a lemma in a category, if it is among the first `entries` entries.
    pub(crate) fn forms_before(
        &self,
        entries: usize,
        lemma: &str,
        category: &Arc<Category>,
    ) -> Irregular {
        let earlier = self
            .by_lemma(lemma)
            .take_while(|entry| entry.number < entries);
        let word = earlier
            .map(Entry::word)
            .find(|word| Arc::ptr_eq(&word.paradigm.category, category));
        let forms = word.map(|word| self.spellings(word)).unwrap_or_default();
        forms.into_iter().enumerate().collect()
    }

    fn add_slot(&mut self, text: &str, word: u32, form: u32) {
        let (number, is_single) = (self.slots.len() as u32, !text.contains(' '));
        let (spelling, earlier) = self.update(text, |uses| {
            uses.is_token = is_single;
            uses.slots.push(number)
        });
        self.slots.push(Slot {
            spelling,
            word,
            form,
            next: END,
        });
        if let Some(earlier) = earlier {
            self.slots[earlier].next = number;
        } else if !is_single {
            for (end, _) in text.match_indices(' ') {
                self.update(&text[..end], |uses| uses.begins_form = true);
            }
            for token in text.split(' ') {
                self.update(token, |uses| uses.is_token = true);
            }
        }
    }

    /// Changes what a text is used for, and gives the one copy of it.
    fn update<T>(&mut self, text: &str, change: impl FnOnce(&mut Uses) -> T) -> (Arc<str>, T) {
        let known = self
            .texts
            .get_key_value(text)
            .map(|(text, _)| Arc::clone(text));
        let text = known.unwrap_or_else(|| text.into());
        let result = change(self.texts.entry(Arc::clone(&text)).or_default());
        (text, result)
    }

    fn uses(&self, text: &str) -> Uses {
        self.texts.get(text).copied().unwrap_or_default()
    }

    fn entry(&self, number: usize) -> Entry<'_> {
        Entry {
            words: self,
            number,
        }
    }
}

impl<'a> Entry<'a> {
    /// Its place in the lexicon's order, from 0.
    pub fn number(self) -> usize {
        self.number
    }

    /// How it is spelt. One space separates tokens.
    pub fn form(self) -> &'a str {
        &self.words.slots[self.number].spelling
    }

    /// The word that it is a form of.
    pub fn lemma(self) -> &'a str {
        &self.word().lemma
    }

    /// The name of its word's category.
    pub fn category(self) -> &'a str {
        &self.word().paradigm.category.name
    }

    /// The sorts that its word may mean.
    pub fn senses(self) -> impl Iterator<Item = &'a str> {
        self.word().senses.iter().filter_map(Symbol::as_name)
    }

    /// Its features, with its word's sorts as the functor.
    pub fn term(self) -> SparseTerm {
        self.features().with_functors(&self.word().senses)
    }

    fn features(self) -> &'a SparseTerm {
        &self.word().paradigm.terms[self.words.slots[self.number].form as usize]
    }

    fn word(self) -> &'a Word {
        &self.words.words[self.words.slots[self.number].word as usize]
    }
}

impl Paradigm {
    pub fn new(category: &Arc<Category>, features: SparseTerm) -> Result<Arc<Self>, Error> {
        let name = SparseTerm::from(Symbol::Name(Arc::clone(&category.name)));
        let shared = features.c_unify(&name.under(&[Index::from("category")])?)?;
        let terms = category
            .forms
            .iter()
            .map(|form| form.features.c_unify(&shared));
        Ok(Arc::new(Self {
            terms: terms.collect::<Result<_, _>>()?,
            category: Arc::clone(category),
            features,
        }))
    }
}

impl Thread {
    /// Adds a number at the end, and gives the one that must now lead to it.
    fn push(&mut self, number: u32) -> Option<usize> {
        self.first = self.first.min(number);
        let earlier = std::mem::replace(&mut self.last, number);
        (earlier != END).then_some(earlier as usize)
    }

    fn walk(self, next: impl Fn(usize) -> u32) -> impl Iterator<Item = usize> {
        let present = |number: u32| (number != END).then_some(number as usize);
        std::iter::successors(present(self.first), move |&number| present(next(number)))
    }
}

impl Default for Thread {
    fn default() -> Self {
        Self {
            first: END,
            last: END,
        }
    }
}
