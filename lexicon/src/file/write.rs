//! Writing a lexicon with one sort or one group of words on each line, so that it diffs well.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::VERSION;
use crate::words::{Category, Form, Head, Irregular, Word};
use crate::{Index, Lexicon, SparseTerm, Symbol, Taxonomy};

pub(crate) fn write(lexicon: &Lexicon) -> String {
    let categories = Categories::of(lexicon);
    let letters = (lexicon.letters.iter())
        .map(|(name, class)| format!("{}: {}", quote(&name.to_string()), quote(class)));
    let mut text = String::new();
    for line in lexicon.notice.iter() {
        text.extend([format!("// {line}").trim_end(), "\n"]);
    }
    text += &format!("(\n    version: {VERSION},\n");
    section(&mut text, "sorts", "{}", sorts(&lexicon.taxonomy));
    section(&mut text, "letters", "{}", letters);
    section(
        &mut text,
        "categories",
        "{}",
        categories.0.iter().map(|pair| category(&pair.1)),
    );
    section(
        &mut text,
        "words",
        "[]",
        groups(lexicon, &categories).into_iter(),
    );
    text + ")\n"
}

/// Each of a lexicon's categories, with the one that reading the text will make of it.
struct Categories<'a>(Vec<(&'a Arc<Category>, Category)>);

impl<'a> Categories<'a> {
    /// One file has one meaning for each name. So a category that a later one has displaced gets
    /// another name, and a word that the last classes of letters would misspell becomes irregular.
    fn of(lexicon: &'a Lexicon) -> Self {
        let mut names: FxHashSet<_> = lexicon
            .categories
            .iter()
            .map(|own| own.name.clone())
            .collect();
        let pairs = lexicon.categories.iter().map(|original| {
            let mut written = Category {
                letters: (*lexicon.letters).clone(),
                ..(**original).clone()
            };
            if lexicon
                .category(&original.name)
                .is_some_and(|last| !Arc::ptr_eq(last, original))
            {
                while !names.insert(Arc::clone(&written.name)) {
                    written.name = format!("earlier {}", written.name).into();
                }
            }
            (original, written)
        });
        Self(pairs.collect())
    }

    fn of_word(&self, word: &Word) -> &Category {
        let pair = self
            .0
            .iter()
            .find(|pair| Arc::ptr_eq(pair.0, &word.paradigm.category));
        &pair.expect("a lexicon keeps every category").1
    }
}

fn sorts(taxonomy: &Taxonomy) -> impl Iterator<Item = String> {
    taxonomy.sorts().skip(1).map(|sort| {
        let parents = taxonomy
            .parents(sort)
            .iter()
            .filter(|&&parent| parent != Taxonomy::TOP);
        let fields = record([
            (
                "parents",
                list(parents.map(|&parent| taxonomy.name(parent))),
            ),
            ("properties", term(taxonomy.own_properties(sort))),
            ("gloss", taxonomy.gloss(sort).map(quote)),
        ]);
        format!("{}: {fields}", quote(taxonomy.name(sort)))
    })
}

fn category(category: &Category) -> String {
    let text = |text: &str| (!text.is_empty()).then(|| quote(text));
    let form = |form: &Form| {
        let fields = record([
            ("features", term(&form.features)),
            (
                "endings",
                map(form.endings.iter().map(|(old, new)| (&**old, quote(new)))),
            ),
            ("prefix", text(&form.prefix)),
            (
                "like",
                form.like.map(|model| quote(&category.forms[model].name)),
            ),
        ]);
        format!("            {}: {fields},\n", quote(&form.name))
    };
    let forms: String = category.forms.iter().map(form).collect();
    let has_forms = forms != form(&Form::default());
    let fields = record([
        (
            "head",
            (category.head == Head::First).then(|| "First".to_owned()),
        ),
        ("forms", has_forms.then(|| format!("{{\n{forms}        }}"))),
    ]);
    format!("{}: {fields}", quote(&category.name))
}

fn groups(lexicon: &Lexicon, categories: &Categories) -> Vec<String> {
    let words = &lexicon.words.words;
    let mut listed: Vec<_> = (words.iter())
        .map(|word| {
            (
                word,
                irregularities(lexicon, word, categories.of_word(word)),
            )
        })
        .collect();
    let irregular = listed.iter().filter(|(_, irregular)| irregular.is_some());
    let key = |word: &Word, lemma: &str| (Arc::as_ptr(&word.paradigm.category), lemma.to_owned());
    let heads: FxHashSet<_> = irregular.map(|(word, _)| key(word, &word.lemma)).collect();
    for (word, irregular) in &mut listed {
        // Among `lemmas`, it would take the irregular forms of its head.
        let [_, head, _] = word.paradigm.category.split(&word.lemma);
        if *head != *word.lemma && heads.contains(&key(word, head)) {
            irregular.get_or_insert_default();
        }
    }
    let mut in_group = FxHashSet::default();
    let groups = listed.chunk_by(|(a, a_irregular), (b, b_irregular)| {
        in_group.insert(Arc::clone(&a.lemma));
        let goes_on = Arc::ptr_eq(&a.paradigm, &b.paradigm)
            && a.senses == b.senses
            && (a_irregular.is_none() || b_irregular.is_some())
            && !in_group.contains(&b.lemma);
        if !goes_on {
            in_group.clear();
        }
        goes_on
    });
    groups
        .map(|words| group(words, categories.of_word(words[0].0)))
        .collect()
}

/// The forms that a category's rules do not give, if there are any.
fn irregularities(lexicon: &Lexicon, word: &Word, category: &Category) -> Option<Irregular> {
    let forms = lexicon.words.spellings(word);
    let odd = (0..forms.len()).filter(|&at| category.regular(&word.lemma, at, &forms) != forms[at]);
    Some(odd.map(|at| (at, forms[at].clone())).collect::<Vec<_>>()).filter(|odd| !odd.is_empty())
}

fn group(words: &[(&Word, Option<Irregular>)], category: &Category) -> String {
    let (first, _) = words[0];
    let mut features = first.paradigm.features.clone();
    let true_name = &first.paradigm.category.name;
    if *true_name != category.name {
        let named = SparseTerm::from(Symbol::from(&**true_name)).under(&[Index::from("category")]);
        features = named
            .and_then(|named| features.c_unify(&named))
            .unwrap_or(features);
    }
    let regular = words.iter().filter(|(_, irregular)| irregular.is_none());
    let irregular = words.iter().filter_map(|(word, irregular)| {
        let forms = irregular.as_ref()?.iter().map(|(form, spellings)| {
            let spellings = list(spellings.iter().map(String::as_str));
            (
                &*category.forms[*form].name,
                spellings.unwrap_or_else(|| "[]".to_owned()),
            )
        });
        Some((&*word.lemma, map(forms).unwrap_or_else(|| "{}".to_owned())))
    });
    record([
        ("category", Some(quote(&category.name))),
        ("lemmas", list(regular.map(|(word, _)| &*word.lemma))),
        ("irregular", map(irregular)),
        (
            "sorts",
            list(first.senses.iter().filter_map(Symbol::as_name)),
        ),
        ("features", term(&features)),
    ])
}

fn section(text: &mut String, name: &str, brackets: &str, items: impl Iterator<Item = String>) {
    let (open, close) = brackets.split_at(1);
    let mut items = items.peekable();
    if items.peek().is_some() {
        text.extend(["    ", name, ": ", open, "\n"]);
        items.for_each(|item| text.extend(["        ", &item, ",\n"]));
        text.extend(["    ", close, ",\n"]);
    }
}

fn record<const N: usize>(fields: [(&str, Option<String>); N]) -> String {
    let present = fields
        .iter()
        .filter_map(|(name, value)| Some(format!("{name}: {}", value.as_ref()?)));
    format!("({})", joined(present).unwrap_or_default())
}

fn list<'a>(texts: impl Iterator<Item = &'a str>) -> Option<String> {
    Some(format!("[{}]", joined(texts.map(quote))?))
}

fn map<'a>(pairs: impl Iterator<Item = (&'a str, String)>) -> Option<String> {
    let pairs = pairs.map(|(key, value)| format!("{}: {value}", quote(key)));
    Some(format!("{{{}}}", joined(pairs)?))
}

fn joined(items: impl Iterator<Item = String>) -> Option<String> {
    items.reduce(|all, item| all + ", " + &item)
}

fn term(term: &SparseTerm) -> Option<String> {
    (!term.is_empty()).then(|| quote(&term.to_string()))
}

/// RON's strings are Rust's.
fn quote(text: &str) -> String {
    format!("{text:?}")
}
