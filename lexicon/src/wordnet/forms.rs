//! Working out which forms WordNet's exceptions are.
//!
//! It lists `gave` and `given` for `give`, and no more. Nor does it say that `brothers` stands beside
//! `brethren` while `childs` does not stand beside `children`: its own glosses are the evidence.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::words::{Category, Irregular};

/// How often the glosses must use a spelling for it to count as a word.
const LEAST_USES: usize = 3;

pub(super) struct Evidence<'a> {
    uses: FxHashMap<&'a str, usize>,
    lemmas: FxHashSet<&'a str>,
}

impl<'a> Evidence<'a> {
    pub fn new(glosses: impl Iterator<Item = &'a str>, lemmas: FxHashSet<&'a str>) -> Self {
        let mut uses = FxHashMap::default();
        for token in glosses.flat_map(|gloss| gloss.split(|c: char| !c.is_alphabetic())) {
            *uses.entry(token).or_default() += 1;
        }
        Self { uses, lemmas }
    }

    /// The irregular forms of a lemma that has these exceptions.
    pub fn irregular(&self, category: &Category, lemma: &str, listed: &[String]) -> Irregular {
        let regular = category.spell(lemma, &Irregular::new());
        let regular = |name| category.form(name).map_or("", |form| &regular[form][0]);
        let forms = match &*category.name {
            "verb" => self.of_verb(lemma, regular("past"), listed),
            _ => vec![("plural", self.plurals(lemma, regular("plural"), listed))],
        };
        let given = forms
            .into_iter()
            .filter(|(_, spellings)| !spellings.is_empty());
        given
            .filter_map(|(name, spellings)| Some((category.form(name)?, spellings)))
            .collect()
    }

    fn is_used(&self, spelling: &str) -> bool {
        self.uses
            .get(spelling)
            .is_some_and(|&uses| uses >= LEAST_USES)
    }

    fn plurals(&self, lemma: &str, regular: &str, listed: &[String]) -> Vec<String> {
        let (mut plurals, plain) = (listed.to_vec(), format!("{lemma}s"));
        if self.is_used(regular) {
            let is_missing = !listed.is_empty() && !listed.iter().any(|own| own == regular);
            plurals.splice(..0, is_missing.then(|| regular.to_owned()));
        } else if listed.is_empty() && self.is_used(&plain) {
            // So `human` does not follow `fireman`, nor `stomach` follow `church`.
            plurals.push(plain);
        }
        plurals
    }

    fn of_verb(
        &self,
        lemma: &str,
        regular_past: &str,
        listed: &[String],
    ) -> Vec<(&'static str, Vec<String>)> {
        let [mut third, mut past, mut participle, mut gerund] = [const { Vec::new() }; 4];
        for spelling in listed.iter().filter(|&spelling| spelling != lemma) {
            // Of a hyphenated verb, any part may be the one that has changed.
            let mut parts = spelling.split([' ', '-']);
            let changed = parts.find(|&part| !lemma.split([' ', '-']).any(|own| own == part));
            let changed = changed.unwrap_or(spelling);
            let has_a_for_u = |other: &String| {
                other != spelling
                    && other.replace('a', "u") == spelling.replace('a', "u")
                    && other < spelling
            };
            let form = if changed.ends_with("ing") {
                &mut gerund
            } else if changed.ends_with('s') {
                &mut third
            } else if ["en", "wn", "rn", "ain", "ne"]
                .iter()
                .any(|end| changed.ends_with(end))
                || listed.iter().any(has_a_for_u)
            {
                &mut participle
            } else {
                &mut past
            };
            form.push(spelling.clone());
        }
        let doubles = |gerund: &String| gerund.len() > lemma.len() + 3 && gerund.starts_with(lemma);
        // `seed` and `sited` are words, but not forms of `see` and `sit`.
        let is_another =
            self.lemmas.contains(regular_past) || self.lemmas.contains(&*format!("{lemma}e"));
        if past.is_empty() && lemma.ends_with(['t', 'd']) && gerund.iter().any(doubles) {
            // As `putting` without `putted`.
            past.push(lemma.to_owned());
        } else if !past.is_empty()
            && !past.iter().any(|own| own.ends_with("ed"))
            && self.is_used(regular_past)
            && !is_another
        {
            past.push(regular_past.to_owned());
        }
        vec![
            ("third", third),
            ("past", past),
            ("participle", participle),
            ("gerund", gerund),
        ]
    }
}
