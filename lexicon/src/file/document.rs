//! A lexicon file as it is written, and the places of its mistakes.

use std::borrow::Cow;
use std::fmt;
use std::marker::PhantomData;
use std::ops::{Deref, Range};

use rustc_hash::FxHashSet;
use serde::Deserialize;
use serde::de::{Deserializer, MapAccess, Visitor};

use super::VERSION;
use crate::taxonomy::check_headless;
use crate::words::Head;
use crate::{Error, Problem, SparseTerm};

/// How many mistakes in one file are reported.
const MOST_PROBLEMS: usize = 20;

#[derive(Deserialize)]
#[serde(rename = "Lexicon", deny_unknown_fields)]
pub(super) struct Document<'a> {
    version: u64,
    #[serde(default, borrow)]
    pub sorts: Pairs<'a, SortText<'a>>,
    #[serde(default, borrow)]
    pub letters: Pairs<'a, Text<'a>>,
    #[serde(default, borrow)]
    pub categories: Pairs<'a, CategoryText<'a>>,
    #[serde(default, borrow)]
    pub words: Vec<Group<'a>>,
}

#[derive(Default, Deserialize)]
#[serde(rename = "Sort", default, deny_unknown_fields)]
pub(super) struct SortText<'a> {
    #[serde(borrow)]
    pub parents: Box<[Text<'a>]>,
    pub properties: Text<'a>,
    pub gloss: Text<'a>,
}

#[derive(Default, Deserialize)]
#[serde(rename = "Category", default, deny_unknown_fields)]
pub(super) struct CategoryText<'a> {
    pub head: Head,
    #[serde(borrow)]
    pub forms: Pairs<'a, FormText<'a>>,
}

#[derive(Default, Deserialize)]
#[serde(rename = "Form", default, deny_unknown_fields)]
pub(super) struct FormText<'a> {
    #[serde(borrow)]
    pub features: Text<'a>,
    pub endings: Pairs<'a, Text<'a>>,
    pub prefix: Text<'a>,
    pub like: Text<'a>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Group<'a> {
    #[serde(borrow)]
    pub category: Text<'a>,
    #[serde(default)]
    pub lemmas: Box<[Text<'a>]>,
    #[serde(default)]
    pub irregular: Pairs<'a, Pairs<'a, Vec<Text<'a>>>>,
    #[serde(default)]
    pub sorts: Box<[Text<'a>]>,
    #[serde(default)]
    pub below: Box<[Text<'a>]>,
    #[serde(default)]
    pub features: Text<'a>,
}

/// A string. Unless it has escapes it is a slice of the file, which gives its place.
#[derive(Default, Deserialize)]
#[serde(transparent)]
pub(super) struct Text<'a>(#[serde(borrow)] Cow<'a, str>);

/// A map that keeps its order, and any key that is given twice.
pub(super) struct Pairs<'a, T>(pub Vec<(Text<'a>, T)>);

/// Gathers the mistakes in a file.
pub(super) struct Mistakes<'a> {
    source: &'a str,
    problems: Vec<Problem>,
}

impl<'a> Mistakes<'a> {
    pub fn new(source: &'a str) -> Self {
        Self {
            source,
            problems: Vec::new(),
        }
    }

    /// Reads the file, unless it is broken or of another version.
    pub fn document(&mut self) -> Option<Document<'a>> {
        #[derive(Deserialize)]
        #[serde(rename = "Lexicon")]
        struct Versioned {
            version: u64,
        }
        let text = self.source.trim_start_matches('\u{feff}');
        let document = ron::from_str::<Document>(text);
        // Another version may have other fields, so its number says more than the error does.
        let version = match &document {
            Ok(document) => document.version,
            Err(_) => ron::from_str(text).map_or(VERSION, |Versioned { version }| version),
        };
        match document {
            _ if version != VERSION => self.other_version(version),
            Ok(document) => return Some(document),
            Err(_) if text.trim().is_empty() => {
                let hint = format!("the smallest lexicon is `(version: {VERSION})`");
                self.at(0..0, "the file is empty".to_owned(), Some(hint));
            }
            Err(error) => {
                let [start, end] = [error.span.start, error.span.end].map(|place| {
                    let lines = text
                        .split_inclusive('\n')
                        .take(place.line.saturating_sub(1));
                    let line = self.source.len() - text.len() + lines.map(str::len).sum::<usize>();
                    let before = self.source[line..]
                        .chars()
                        .take(place.col.saturating_sub(1));
                    line + before.map(char::len_utf8).sum::<usize>()
                });
                // The span may open with the white space and comments before the culprit.
                let line = self.source[..end].rfind('\n').map_or(0, |at| at + 1);
                let mut message = error.code.to_string();
                message
                    .get_mut(..1)
                    .into_iter()
                    .for_each(str::make_ascii_lowercase);
                self.at(start.clamp(line, end)..end, message, None);
            }
        }
        None
    }

    fn other_version(&mut self, version: u64) {
        let is_field = |&(at, field): &(usize, &str)| {
            self.source[at + field.len()..]
                .trim_start()
                .starts_with(':')
        };
        let field = self.source.match_indices("version").find(is_field);
        self.at(
            field.map_or(0..0, |(at, field)| at..at + field.len()),
            format!("the lexicon has version {version}, and only version {VERSION} can be read"),
            (version > VERSION).then(|| "a newer Hornbook wrote it".to_owned()),
        );
    }

    pub fn is_full(&self) -> bool {
        self.problems.len() >= MOST_PROBLEMS
    }

    pub fn add(&mut self, culprit: &Text, message: String, hint: Option<String>) {
        if self.is_full() {
            return;
        }
        let start = culprit
            .as_ptr()
            .addr()
            .wrapping_sub(self.source.as_ptr().addr());
        let span = match &culprit.0 {
            Cow::Borrowed(text) if start <= self.source.len() => start..start + text.len(),
            text => self.find_escaped(text),
        };
        self.at(span, message, hint);
    }

    /// The first string with escapes that spells this text.
    fn find_escaped(&self, text: &str) -> Range<usize> {
        let plain = text
            .split(|c: char| !c.is_ascii_alphanumeric())
            .next()
            .unwrap_or_default();
        let spells = |(at, _): (usize, &str)| {
            let mut reader = ron::Deserializer::from_str(&self.source[at..]).ok()?;
            let is_same = String::deserialize(&mut reader).ok()? == text;
            is_same.then(|| at..self.source.len() - reader.remainder().len())
        };
        let opening = format!("\"{plain}");
        self.source
            .match_indices(&opening)
            .find_map(spells)
            .unwrap_or_default()
    }

    /// The value, unless there is an error to blame on this text.
    pub fn check<T>(&mut self, culprit: &Text, result: Result<T, Error>) -> Option<T> {
        result
            .map_err(|error| self.add(culprit, error.to_string(), error.hint()))
            .ok()
    }

    /// The properties or features that a text gives.
    pub fn features(&mut self, text: &Text) -> SparseTerm {
        if text.is_empty() {
            return SparseTerm::default();
        }
        let term = text
            .parse()
            .and_then(|term| check_headless(&term).map(|()| term));
        self.check(text, term).unwrap_or_default()
    }

    /// Complains of each key that is given again.
    pub fn check_keys<T>(&mut self, pairs: &Pairs<T>, what: &str) {
        let mut seen = FxHashSet::default();
        for (key, _) in pairs.0.iter().filter(|(key, _)| !seen.insert(&**key)) {
            self.add(key, format!("the {what} `{key}` is given twice"), None);
        }
    }

    pub fn finish(mut self) -> Result<(), Vec<Problem>> {
        self.problems.sort_by_key(|problem| problem.span.start);
        self.problems.dedup();
        match self.problems.is_empty() {
            true => Ok(()),
            false => Err(self.problems),
        }
    }

    fn at(&mut self, span: Range<usize>, message: String, hint: Option<String>) {
        let line = self.source[..span.start].matches('\n').count() + 1;
        self.problems.push(Problem {
            message,
            hint,
            span,
            line,
        });
    }
}

impl Deref for Text<'_> {
    type Target = str;

    fn deref(&self) -> &str {
        &self.0
    }
}

impl fmt::Display for Text<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self)
    }
}

impl<T> Default for Pairs<'_, T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<'de: 'a, 'a, T: Deserialize<'de>> Deserialize<'de> for Pairs<'a, T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(PairsVisitor(PhantomData))
    }
}

struct PairsVisitor<'a, T>(PhantomData<Pairs<'a, T>>);

impl<'de: 'a, 'a, T: Deserialize<'de>> Visitor<'de> for PairsVisitor<'a, T> {
    type Value = Pairs<'a, T>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a map in braces")
    }

    fn visit_map<M: MapAccess<'de>>(self, mut map: M) -> Result<Self::Value, M::Error> {
        let pairs = std::iter::from_fn(|| map.next_entry().transpose());
        pairs.collect::<Result<_, _>>().map(Pairs)
    }
}
