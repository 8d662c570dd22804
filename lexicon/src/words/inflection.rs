//! Spelling a lemma's forms by rules that are given as data.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::Deserialize;

use crate::SparseTerm;

/// Classes of letters, each named by a capital.
pub(crate) type Letters = BTreeMap<char, Arc<str>>;

/// For some of a category's forms, by number, the spellings that replace the regular one.
pub(crate) type Irregular = Vec<(usize, Vec<String>)>;

/// A class of words that have the same forms.
#[derive(Clone)]
pub(crate) struct Category {
    pub name: Arc<str>,
    pub head: Head,
    /// There is at least one.
    pub forms: Vec<Form>,
    /// The classes as they were when the category was defined.
    pub letters: Letters,
}

/// Which word of a multi-word lemma inflects.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
pub(crate) enum Head {
    First,
    #[default]
    Last,
}

#[derive(Clone, Default)]
pub(crate) struct Form {
    /// It is empty for the one form of a category that names none.
    pub name: String,
    pub features: SparseTerm,
    /// Each ending, with what replaces it.
    pub endings: Vec<(String, String)>,
    pub prefix: String,
    /// The number of an earlier form.
    pub like: Option<usize>,
}

impl Category {
    pub fn form(&self, name: &str) -> Option<usize> {
        self.forms.iter().position(|form| form.name == name)
    }

    /// The word that inflects, with the text before and after it.
    pub fn split<'a>(&self, lemma: &'a str) -> [&'a str; 3] {
        match self.head {
            Head::First => {
                let (head, after) = lemma.split_at(lemma.find(' ').unwrap_or(lemma.len()));
                ["", head, after]
            }
            Head::Last => {
                let (before, head) = lemma.split_at(lemma.rfind(' ').map_or(0, |at| at + 1));
                [before, head, ""]
            }
        }
    }

    /// The spellings of each form.
    pub fn spell(&self, lemma: &str, irregular: &Irregular) -> Vec<Vec<String>> {
        let mut spellings = Vec::with_capacity(self.forms.len());
        for number in 0..self.forms.len() {
            spellings.push(match irregular.iter().find(|form| form.0 == number) {
                Some((_, given)) => given.clone(),
                None => self.regular(lemma, number, &spellings),
            });
        }
        spellings
    }

    /// The irregular forms that a multi-word lemma gets from those of its head.
    pub fn around(&self, lemma: &str, of_head: &Irregular) -> Irregular {
        let [before, _, after] = self.split(lemma);
        let whole = |head: &String| format!("{before}{head}{after}");
        let form = |(form, heads): &(usize, Vec<_>)| (*form, heads.iter().map(whole).collect());
        of_head.iter().map(form).collect()
    }

    /// How a form is spelt unless it is irregular, given the spellings of the forms before it.
    pub fn regular(&self, lemma: &str, number: usize, earlier: &[Vec<String>]) -> Vec<String> {
        let form = &self.forms[number];
        if let Some(model) = form.like {
            return earlier[model].clone();
        }
        let [before, head, after] = self.split(lemma);
        let mut rules = form.endings.iter();
        let changed = rules.find_map(|(ending, new)| self.replace(head, ending, new));
        vec![
            [
                before,
                &form.prefix,
                changed.as_deref().unwrap_or(head),
                after,
            ]
            .concat(),
        ]
    }

    /// The word with a new ending, if it has the old one. Where a class matches several times, the
    /// replacement repeats those letters in order, and then the last of them.
    fn replace(&self, word: &str, ending: &str, replacement: &str) -> Option<String> {
        let (mut stem, mut matched) = (word.chars(), Vec::new());
        for wanted in ending.trim_start_matches('^').chars().rev() {
            let letter = stem.next_back()?;
            match self.letters.get(&wanted) {
                Some(class) if class.contains(letter) => matched.push((wanted, letter)),
                None if wanted == letter => {}
                _ => return None,
            }
        }
        if ending.starts_with('^') && !stem.as_str().is_empty() {
            return None;
        }
        let mut result = stem.as_str().to_owned();
        for new in replacement.chars() {
            let Some(first) = matched.iter().rposition(|pair| pair.0 == new) else {
                result.push(new);
                continue;
            };
            result.push(matched[first].1);
            if matched[..first].iter().any(|pair| pair.0 == new) {
                matched.remove(first);
            }
        }
        Some(result)
    }
}
