//! Checking a file, and adding all of it or none of it to a lexicon.

use std::borrow::Cow;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::document::{CategoryText, Document, FormText, Group, Mistakes, Pairs, Text};
use super::sorts::{add_sorts, find_sort};
use crate::error::{did_you_mean, near_names};
use crate::words::{Category, Form, Irregular, Paradigm};
use crate::{Lexicon, Problem, Symbol};

pub(crate) fn read(lexicon: &mut Lexicon, text: &str) -> Result<(), Vec<Problem>> {
    let mut mistakes = Mistakes::new(text);
    let Some(mut document) = mistakes.document() else {
        return mistakes.finish();
    };
    let mut reader = Reader {
        lexicon: lexicon.clone(),
        mistakes,
        paradigms: FxHashMap::default(),
    };
    add_sorts(
        &mut reader.lexicon.taxonomy,
        &document,
        &mut reader.mistakes,
    );
    // The words of a large lexicon can use this memory.
    document.sorts = Pairs::default();
    reader.add_categories(&document);
    let groups: Vec<_> = document
        .words
        .iter()
        .filter_map(|group| Some(reader.check(group)?.into_owned()))
        .collect();
    reader.mistakes.finish()?;
    // The old lexicon goes first, so that its words are not copied when they change.
    *lexicon = reader.lexicon;
    drop(document);
    add_words(lexicon, &groups);
    Ok(())
}

struct Reader<'a> {
    lexicon: Lexicon,
    mistakes: Mistakes<'a>,
    /// By the category and the features of a group.
    paradigms: FxHashMap<(&'a str, &'a str), Arc<Paradigm>>,
}

/// A group of words that has been found in order.
pub(crate) struct Checked<'a> {
    pub paradigm: Arc<Paradigm>,
    /// None if each lemma is a sort.
    pub senses: Option<Arc<[Symbol]>>,
    pub lemmas: Vec<(Cow<'a, str>, Option<Irregular>)>,
}

impl Checked<'_> {
    fn into_owned(self) -> Checked<'static> {
        let own = |(lemma, forms): (Cow<str>, _)| (Cow::Owned(lemma.into_owned()), forms);
        Checked {
            paradigm: self.paradigm,
            senses: self.senses,
            lemmas: self.lemmas.into_iter().map(own).collect(),
        }
    }
}

impl<'a> Reader<'a> {
    fn add_categories(&mut self, document: &Document) {
        self.mistakes
            .check_keys(&document.letters, "class of letters");
        for (name, letters) in &document.letters.0 {
            match name.parse::<char>().ok().filter(|name| name.is_uppercase()) {
                Some(name) => {
                    Arc::make_mut(&mut self.lexicon.letters).insert(name, (**letters).into());
                }
                None => self.complain(name, "a class of letters is named by one capital"),
            }
        }
        self.mistakes.check_keys(&document.categories, "category");
        for (name, text) in &document.categories.0 {
            let category = self.category(name, text);
            Arc::make_mut(&mut self.lexicon.categories).push(Arc::new(category));
        }
    }

    fn category(&mut self, name: &str, text: &CategoryText) -> Category {
        let mut category = Category {
            name: name.into(),
            head: text.head,
            forms: Vec::new(),
            letters: (*self.lexicon.letters).clone(),
        };
        self.mistakes.check_keys(&text.forms, "form");
        for (name, text) in &text.forms.0 {
            let form = self.form(name, text, &category);
            category.forms.push(form);
        }
        if category.forms.is_empty() {
            category.forms.push(Form::default());
        }
        category
    }

    fn form(&mut self, name: &Text, text: &FormText, category: &Category) -> Form {
        self.mistakes.check_keys(&text.endings, "ending");
        for (ending, replacement) in &text.endings.0 {
            let is_class = |letter: &char| category.letters.contains_key(letter);
            if let Some(unknown) = ending.chars().find(|c| c.is_uppercase() && !is_class(c)) {
                self.complain(ending, &format!("`letters` has no class `{unknown}`"));
            } else if let Some(class) =
                (replacement.chars()).find(|c| is_class(c) && !ending.contains(*c))
            {
                self.complain(
                    replacement,
                    &format!("the ending has no `{class}` to repeat"),
                );
            }
        }
        let added = text
            .endings
            .0
            .iter()
            .map(|pair| &pair.1)
            .chain([&text.prefix]);
        for added in added.filter(|added| tidy(&format!("a{added}a")) != format!("a{added}a")) {
            self.complain(added, "only single spaces may separate tokens");
        }
        let like = (!text.like.is_empty()).then(|| category.form(&text.like));
        if like == Some(None) {
            self.unknown(
                &text.like,
                "earlier form",
                category.forms.iter().map(|form| &*form.name),
            );
        } else if like.is_some() && !(text.endings.0.is_empty() && text.prefix.is_empty()) {
            self.complain(
                &text.like,
                "a form that is `like` another has no `endings` or `prefix`",
            );
        }
        let ending = |(old, new): &(Text, Text)| (old.to_string(), new.to_string());
        Form {
            name: name.to_string(),
            features: self.mistakes.features(&text.features),
            endings: text.endings.0.iter().map(ending).collect(),
            prefix: text.prefix.to_string(),
            like: like.flatten(),
        }
    }

    fn check(&mut self, group: &'a Group) -> Option<Checked<'a>> {
        let paradigm = self.paradigm(group)?;
        if let (Some(sort), Some(_)) = (group.sorts.first(), group.below.first()) {
            self.complain(sort, "a group has `sorts` or `below`, not both");
        }
        let taxonomy = &self.lexicon.taxonomy;
        let sorts = group
            .sorts
            .iter()
            .filter_map(|name| find_sort(taxonomy, name, &mut self.mistakes));
        let senses = sorts.map(|sort| taxonomy.symbol(sort)).collect();
        self.mistakes.check_keys(&group.irregular, "lemma");
        let mut lemmas = Vec::with_capacity(group.lemmas.len() + group.irregular.0.len());
        for lemma in &group.lemmas {
            lemmas.push((self.spelling(lemma), None));
        }
        for (lemma, forms) in &group.irregular.0 {
            lemmas.push((
                self.spelling(lemma),
                Some(self.irregular(forms, &paradigm.category)),
            ));
        }
        Some(Checked {
            paradigm,
            senses: group.below.is_empty().then_some(senses),
            lemmas: without_repeats(lemmas),
        })
    }

    fn paradigm(&mut self, group: &'a Group) -> Option<Arc<Paradigm>> {
        let key = (&*group.category, &*group.features);
        if let Some(paradigm) = self.paradigms.get(&key) {
            return Some(Arc::clone(paradigm));
        }
        let Some(category) = self.lexicon.category(&group.category) else {
            let categories = Arc::clone(&self.lexicon.categories);
            self.unknown(
                &group.category,
                "category",
                categories.iter().map(|known| &*known.name),
            );
            return None;
        };
        let paradigm = Paradigm::new(category, self.mistakes.features(&group.features));
        let paradigm = self.mistakes.check(&group.category, paradigm)?;
        self.paradigms.insert(key, Arc::clone(&paradigm));
        Some(paradigm)
    }

    fn irregular(&mut self, forms: &Pairs<Vec<Text>>, category: &Category) -> Irregular {
        self.mistakes.check_keys(forms, "form");
        let mut irregular = Irregular::new();
        for (name, spellings) in &forms.0 {
            let spellings = spellings
                .iter()
                .map(|text| self.spelling(text).into())
                .collect();
            match category.form(name) {
                Some(number) => irregular.push((number, spellings)),
                None => {
                    let what = format!("{} form", category.name);
                    self.unknown(name, &what, category.forms.iter().map(|form| &*form.name));
                }
            }
        }
        irregular
    }

    fn spelling<'t>(&mut self, text: &'t Text) -> Cow<'t, str> {
        if text.trim().is_empty() {
            self.complain(text, "a word cannot be empty");
        }
        tidy(text)
    }

    fn unknown<'k>(&mut self, name: &Text, what: &str, known: impl Iterator<Item = &'k str>) {
        let hint = did_you_mean(&near_names(name, known));
        self.mistakes
            .add(name, format!("there is no {what} `{name}`"), hint);
    }

    fn complain(&mut self, culprit: &Text, message: &str) {
        self.mistakes.add(culprit, message.to_owned(), None);
    }
}

/// Keeps each lemma once, where it first stands, with any irregular forms that it is given later.
fn without_repeats(
    lemmas: Vec<(Cow<str>, Option<Irregular>)>,
) -> Vec<(Cow<str>, Option<Irregular>)> {
    if lemmas.len() < 2 {
        return lemmas;
    }
    let (mut kept, mut places) = (Vec::new(), FxHashMap::default());
    for (lemma, irregular) in lemmas {
        let place = *places.entry(lemma.clone()).or_insert(kept.len());
        match kept.get_mut(place) {
            Some(earlier) => *earlier = (lemma, irregular),
            None => kept.push((lemma, irregular)),
        }
    }
    kept
}

pub(crate) fn add_words(lexicon: &mut Lexicon, groups: &[Checked]) {
    // A head is looked for in its own group, then in the file, and then in the earlier files.
    let mut heads = FxHashMap::default();
    for (number, group) in groups.iter().enumerate() {
        for (lemma, irregular) in &group.lemmas {
            let Some(irregular) = irregular else { continue };
            for scope in [Some(number), None] {
                let key = (scope, &*group.paradigm.category.name, &**lemma);
                heads.entry(key).or_insert(irregular);
            }
        }
    }
    let words = Arc::make_mut(&mut lexicon.words);
    let earlier_entries = words.entries_from(0).len();
    let none = Irregular::new();
    for (number, group) in groups.iter().enumerate() {
        let category = &group.paradigm.category;
        for (lemma, irregular) in &group.lemmas {
            let forms = match (irregular, category.split(lemma)) {
                (None, [_, head, _]) if head != lemma => {
                    let within = |scope| heads.get(&(scope, &*category.name, head));
                    let of_head = match within(Some(number)).or_else(|| within(None)) {
                        Some(&irregular) => Cow::Borrowed(irregular),
                        None => Cow::Owned(words.forms_before(earlier_entries, head, category)),
                    };
                    category.spell(lemma, &category.around(lemma, &of_head))
                }
                _ => category.spell(lemma, irregular.as_ref().unwrap_or(&none)),
            };
            let own = || Arc::from([Symbol::from(&**lemma)]);
            words.add(
                lemma,
                &group.senses.clone().unwrap_or_else(own),
                &group.paradigm,
                &forms,
            );
        }
    }
}

/// The text with single spaces between its tokens, and none around them.
pub(super) fn tidy(text: &str) -> Cow<'_, str> {
    match text
        .split(' ')
        .all(|token| !token.is_empty() && !token.contains(char::is_whitespace))
    {
        true => text.into(),
        false => text.split_whitespace().collect::<Vec<_>>().join(" ").into(),
    }
}
