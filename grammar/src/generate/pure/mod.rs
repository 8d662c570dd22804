//! Generating from productions, without the machine.

mod classes;
mod listing;
mod prefixes;
mod sampler;

use std::sync::Arc;

use hornbook_engine::Diagnostic;

use super::ENDLESS;
use super::dice::Sketch;
use crate::Grammar;
use crate::chart::{Part, Productions, Symbol};
pub(super) use listing::Listing;
pub(super) use sampler::Sampler;

/// Productions, with how their words are written and how long their phrases can be.
pub(super) struct Rules {
    pub productions: Arc<Productions>,
    /// A word that cannot be typed as one, or that is not wanted, has no text.
    pub texts: Vec<Option<String>>,
    separator: &'static str,
    /// For each category, the fewest and the most words, as far as its name tells.
    lengths: Vec<(u32, u32)>,
}

impl Rules {
    pub fn new(
        grammar: &Grammar,
        productions: &Arc<Productions>,
        is_wanted: impl Fn(&str) -> bool,
    ) -> Self {
        let text = |word: &str| match grammar.nltk() {
            Some(_) => Some(word.to_owned()).filter(|word| !word.trim().is_empty()),
            None => super::word_text(grammar, grammar.program().read_term(word).ok()?.term.view()),
        };
        let texts = productions.words().map(text);
        let mut rules = Self {
            productions: Arc::clone(productions),
            texts: Vec::from_iter(texts.map(|text| text.filter(|text| is_wanted(text)))),
            separator: super::separator(grammar),
            lengths: vec![(ENDLESS, ENDLESS); productions.categories().len()],
        };
        while rules.shorten() {}
        while rules.bound() {}
        rules
    }

    fn shorten(&mut self) -> bool {
        let mut has_changed = false;
        for rule in self.productions.rules() {
            let least = self.span(self.productions.body(rule)).0;
            let known = &mut self.lengths[rule.head.symbol.index()].0;
            has_changed |= least < *known;
            *known = least.min(*known);
        }
        has_changed
    }

    /// A category has a longest phrase once all those that it calls have.
    fn bound(&mut self) -> bool {
        let mut longest = vec![0; self.lengths.len()];
        for rule in self.productions.rules() {
            let (least, most) = self.span(self.productions.body(rule));
            let known = &mut longest[rule.head.symbol.index()];
            *known = if least == ENDLESS {
                *known
            } else {
                most.max(*known)
            };
        }
        let mut has_changed = false;
        for (known, most) in self.lengths.iter_mut().zip(longest) {
            has_changed |= std::mem::replace(&mut known.1, most) != most;
        }
        has_changed
    }

    /// The fewest and the most words of some parts.
    fn span(&self, parts: &[Part]) -> (u32, u32) {
        let length = |part: &Part| match part.symbol.is_word() {
            true if self.texts[part.symbol.index()].is_some() => (1, 1),
            true => (ENDLESS, ENDLESS),
            false => self.lengths[part.symbol.index()],
        };
        parts.iter().map(length).fold((0, 0), sum)
    }

    fn body(&self, rule: u32) -> &[Part] {
        self.productions.body(self.productions.rule(rule))
    }

    fn text(&self, word: Symbol) -> &str {
        self.texts[word.index()].as_deref().unwrap_or_default()
    }

    fn sentence(&self, words: impl Iterator<Item = Symbol>) -> String {
        let mut text = String::with_capacity(64);
        for (index, word) in words.enumerate() {
            text.push_str(if index == 0 { "" } else { self.separator });
            text.push_str(self.text(word));
        }
        text
    }

    pub fn shortest(&self) -> u32 {
        self.span(&[self.productions.start()]).0
    }

    fn sketches(&self) -> Vec<Sketch> {
        let sketch = |number| {
            let parts = self.body(number);
            let categories = parts.iter().filter(|part| !part.symbol.is_word());
            Sketch {
                head: self.productions.rule(number).head.symbol.index(),
                children: categories.map(|part| part.symbol.index()).collect(),
                least: self.span(parts).0,
            }
        };
        (0..self.productions.goal_number()).map(sketch).collect()
    }

    /// What keeps the start symbol from ever coming to words, if the categories' names tell.
    pub fn obstacle(&self) -> Option<Diagnostic> {
        let productions = &self.productions;
        let (mut symbol, mut seen, mut place) = (productions.start().symbol, Vec::new(), None);
        (self.shortest() == ENDLESS).then_some(())?;
        let reason = loop {
            let name = productions.name(symbol);
            if symbol.is_word() {
                break format!("`{name}` cannot be typed as one word");
            }
            let own = || (productions.rules().iter()).filter(|rule| rule.head.symbol == symbol);
            seen.push(symbol);
            let barren = own().flat_map(|rule| {
                let parts = productions.body(rule).iter();
                (parts.filter(|&&part| self.span(&[part]).0 == ENDLESS)).map(move |p| (rule, p))
            });
            let mut barren = barren.filter(|(_, part)| !seen.contains(&part.symbol));
            match (barren.next(), own().next()) {
                (Some((rule, part)), _) => (symbol, place) = (part.symbol, Some(&rule.place)),
                (None, None) => break format!("`{name}` has no rule"),
                (None, Some(rule)) => {
                    place = Some(&rule.place);
                    break super::never_ends(name);
                }
            }
        };
        Some(super::nothing_because(&reason).at(place.cloned()))
    }
}

fn sum(a: (u32, u32), b: (u32, u32)) -> (u32, u32) {
    (a.0.saturating_add(b.0), a.1.saturating_add(b.1))
}
