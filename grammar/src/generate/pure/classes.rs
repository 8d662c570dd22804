//! Words that the rules cannot tell apart. One of them is searched for, and stands for them all.

use hornbook_engine::Limits;
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::Rules;
use crate::chart::{Category, Matcher, Meter, Symbol, WORD};

/// The categories that a word has on its own, or the word itself if a longer rule names it.
type Uses = Vec<(Symbol, Category)>;

/// For each word that stands for a class, the members. Two words are of a class if they have the
/// same uses here and in the `other` rules, and neither `is_apart`.
pub(super) fn classes(
    rules: &Rules,
    other: Option<&Rules>,
    is_apart: impl Fn(&str) -> bool,
) -> FxHashMap<Symbol, Vec<Symbol>> {
    let elsewhere = other.map_or_else(FxHashMap::default, |other| {
        let all = uses(other).into_iter();
        all.map(|(word, uses)| (other.text(word), uses)).collect()
    });
    let mut classes = IndexMap::<_, Vec<Symbol>, FxBuildHasher>::default();
    for (word, uses) in uses(rules) {
        let text = rules.text(word);
        let key = (uses, elsewhere.get(text), is_apart(text).then_some(word));
        classes.entry(key).or_default().push(word);
    }
    let members = classes.into_values();
    members.map(|members| (members[0], members)).collect()
}

fn uses(rules: &Rules) -> IndexMap<Symbol, Uses, FxBuildHasher> {
    let mut matcher = Matcher::new(&rules.productions);
    let mut meter = Meter::new(&Limits::default());
    let mut all = IndexMap::<Symbol, Uses, _>::default();
    for number in 0..rules.productions.goal_number() {
        let parts = rules.body(number);
        let is_word = |word: &Symbol| word.is_word() && rules.texts[word.index()].is_some();
        for word in parts.iter().map(|part| part.symbol).filter(is_word) {
            let own = (parts.len() == 1).then(|| {
                let begun = matcher.begin(number);
                let finished = matcher.step(begun, WORD, &mut meter).ok()??;
                let head = rules.productions.rule(number).head.symbol;
                Some((head, matcher.result(finished)))
            });
            (all.entry(word).or_default()).push(own.flatten().unwrap_or((word, WORD)));
        }
    }
    all.values_mut().for_each(|uses| uses.sort_unstable());
    all
}
