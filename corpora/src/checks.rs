//! How what a grammar made of a sentence falls short of what its item expects.

use hornbook_grammar::{
    Anaphor, CandidateStatus, Count, Fact, Failure, Grammar, Parse, Reading, Report,
};

use crate::variables::{are_alike, renamed, squeezed};
use crate::{Expect, Item};

/// How many trees, meanings or facts a message quotes.
const MOST_QUOTED: usize = 3;

pub(crate) struct Checker<'a> {
    grammar: &'a Grammar,
    item: &'a Item,
    faults: Vec<String>,
}

impl<'a> Checker<'a> {
    pub fn new(grammar: &'a Grammar, item: &'a Item) -> Self {
        Self {
            grammar,
            item,
            faults: Vec::new(),
        }
    }

    /// The faults of a sentence on its own.
    pub fn parse(mut self, parse: &Parse) -> Vec<String> {
        let item = self.item;
        // One reading shows that a sentence parses, even if the search for more was cut short.
        let needs_all = item.readings.is_some() || item.lists_readings();
        let failure = (parse.failure.as_ref()).filter(|_| needs_all || parse.readings.is_empty());
        if !self.judgement(failure, parse.readings.first()) || failure.is_some() {
            return self.faults;
        }
        if let Some(expected) = item
            .readings
            .as_ref()
            .filter(|&n| Some(n) != parse.count.as_ref())
        {
            let found = (parse.count.as_ref()).map_or("more".into(), Count::to_string);
            self.differs(&readings(expected), &found);
        }
        if let Some(trees) = &item.trees {
            self.all("tree", trees, parse, has_tree, tree);
        }
        if let Some(meanings) = &item.meanings {
            let grammar = self.grammar;
            let has = |reading: &Reading, own: &str| are_alike(grammar, &reading.meaning, own);
            self.all("meaning", meanings, parse, has, |own| own.meaning.clone());
        }
        if item.describes_reading() {
            let faults = parse.readings.iter().map(|reading| {
                let mut checker = Checker::new(self.grammar, item);
                checker.reading(reading);
                checker.faults
            });
            let nearest = faults.min_by_key(Vec::len);
            self.faults.extend(nearest.into_iter().flatten());
        }
        self.faults
    }

    /// The faults of a sentence in a discourse.
    pub fn report(mut self, report: &Report) -> Vec<String> {
        let item = self.item;
        if !self.judgement(report.failure.as_ref(), report.reading.as_ref()) {
            return self.faults;
        }
        match &report.reading {
            Some(reading) => self.reading(reading),
            None if item.describes_reading() => self.differs("a reading", "none"),
            None => {}
        }
        self.facts("add", &item.added, report.changes.added.iter());
        self.facts("remove", &item.removed, report.changes.removed.iter());
        self.facts("leave", &item.world, report.world.facts());
        match (item.revised, report.revised_by) {
            (Some(true), None) => self.differs("a later sentence to revise it", "no revision"),
            (Some(false), Some(by)) => {
                self.differs("no revision", &format!("one by sentence {by}"))
            }
            _ => {}
        }
        self.faults
    }

    /// Whether the sentence was accepted or rejected as it should be.
    fn judgement(&mut self, failure: Option<&Failure>, reading: Option<&Reading>) -> bool {
        let expected = match (self.item.expectation(), failure) {
            (Expect::Refused, Some(Failure::Refused(reason))) => {
                if let Some(expected) = self.item.reason.as_ref().filter(|&own| own != reason) {
                    self.differs(&format!("the reason `{expected}`"), &format!("`{reason}`"));
                }
                return true;
            }
            (Expect::Anything, _)
            | (Expect::Parsed, None)
            | (Expect::Rejected, Some(Failure::Refused(_)))
            | (Expect::Rejected | Expect::NoParse, Some(Failure::NoParse(_))) => return true,
            (Expect::Parsed, _) => (self.item.readings.as_ref()).map_or("a parse".into(), readings),
            (Expect::Refused, _) => "a refusal".into(),
            (Expect::Rejected | Expect::NoParse, _) => "no parse".into(),
        };
        let found = match failure {
            None => reading.map_or("a parse".into(), tree),
            Some(Failure::Refused(_)) => "a refusal".into(),
            Some(Failure::Stopped(_)) => "a search that did not end".into(),
            Some(_) => "no parse".into(),
        };
        self.differs(&expected, &found);
        false
    }

    fn reading(&mut self, reading: &Reading) {
        let item = self.item;
        if let Some(expected) = item.tree.as_ref().filter(|own| !has_tree(reading, own)) {
            self.differs(&format!("the tree {expected}"), &tree(reading));
        }
        if let Some(expected) = &item.meaning
            && !are_alike(self.grammar, &reading.meaning, expected)
        {
            self.differs(&format!("the meaning {expected}"), &reading.meaning);
        }
        if let Some(expected) = item.answer.as_ref().filter(|own| !has_answer(reading, own)) {
            let found = (reading.answer.as_ref()).map_or("none".into(), |own| format!("`{own}`"));
            self.differs(&format!("the answer `{expected}`"), &found);
        }
        for (pairs, status) in [
            (&item.antecedents, CandidateStatus::Chosen),
            (&item.possible, CandidateStatus::Possible),
            (&item.rejected, CandidateStatus::Rejected),
        ] {
            for (word, expected) in pairs {
                self.candidate(reading, word, expected, status);
            }
        }
    }

    /// `expected` is a referent or a mention, then perhaps a colon and words from the reason.
    fn candidate(
        &mut self,
        reading: &Reading,
        word: &str,
        expected: &str,
        status: CandidateStatus,
    ) {
        let is_same = |one: &str, other: &str| one.to_lowercase() == other.to_lowercase();
        let is_meant =
            |own: &&Anaphor| is_same(&own.word, word) || word.parse() == Ok(own.position);
        let anaphors = Vec::from_iter(reading.anaphors.iter().filter(is_meant));
        let (name, reason) = expected.split_once(": ").unwrap_or((expected, ""));
        let candidates = anaphors.iter().flat_map(|anaphor| &anaphor.candidates);
        let named = candidates.filter(|own| own.referent == name || is_same(&own.mention, name));
        if (named.clone()).any(|own| own.status == status && own.reason.contains(reason))
            || expected.is_empty() && anaphors.iter().any(|own| own.is_unresolved())
        {
            return;
        }
        let found = match (anaphors.first(), named.clone().next()) {
            (None, _) => "no such anaphor".into(),
            (Some(anaphor), _) if status == CandidateStatus::Chosen => (anaphor.chosen())
                .map_or("no antecedent".into(), |own| format!("`{}`", own.mention)),
            (_, Some(own)) => format!("{} ({})", own.status, own.reason),
            (_, None) => "no such candidate".into(),
        };
        match expected {
            "" => self.differs(&format!("`{word}` to be unresolved"), &found),
            _ => self.differs(&format!("`{expected}` to be {status} for `{word}`"), &found),
        }
    }

    /// Checks that the readings have each of the expected trees or meanings, and no other.
    fn all(
        &mut self,
        kind: &str,
        expected: &[String],
        parse: &Parse,
        has: impl Fn(&Reading, &str) -> bool,
        show: impl Fn(&Reading) -> String,
    ) {
        let found = &parse.readings;
        let missing = (expected.iter()).filter(|own| !found.iter().any(|one| has(one, own)));
        let extra = (found.iter()).filter(|one| !expected.iter().any(|own| has(one, own)));
        let missing = missing.map(|own| format!("no reading has the {kind} {own}"));
        let extra = extra.map(|one| format!("a reading has the unexpected {kind} {}", show(one)));
        self.faults.extend(missing.chain(extra.take(MOST_QUOTED)));
        if parse.count != Some(Count::from(found.len() as u64)) {
            let listed = found.len();
            (self.faults).push(format!(
                "only the first {listed} readings could be compared"
            ));
        }
    }

    fn facts<'f>(
        &mut self,
        verb: &str,
        expected: &[String],
        found: impl Iterator<Item = &'f Fact>,
    ) {
        if expected.is_empty() {
            return;
        }
        let found = Vec::from_iter(found.map(|fact| fact.text.as_str()));
        for fact in expected {
            if !found.iter().any(|own| are_alike(self.grammar, own, fact)) {
                let quoted = match found.len() {
                    0 => "nothing".into(),
                    1..=MOST_QUOTED => found.join(", "),
                    count => format!("{count} other facts"),
                };
                self.differs(&format!("it to {verb} {fact}"), &quoted);
            }
        }
    }

    fn differs(&mut self, expected: &str, found: &str) {
        self.faults
            .push(format!("expected {expected}, got {found}"));
    }
}

/// Letter case and the spaces in a list make no difference.
pub(crate) fn has_answer(reading: &Reading, expected: &str) -> bool {
    let normal = |text: &str| squeezed(&text.to_lowercase());
    reading.answer.as_deref().map(normal) == Some(normal(expected))
}

/// A tree may be written with its features or without.
fn has_tree(reading: &Reading, expected: &str) -> bool {
    let normal = |text: &str| squeezed(&renamed(text));
    let is_expected = |tree: String| normal(&tree) == normal(expected);
    (reading.tree.as_ref()).is_some_and(|tree| {
        is_expected(tree.to_string()) || is_expected(tree.with_features().to_string())
    })
}

fn tree(reading: &Reading) -> String {
    (reading.tree.as_ref()).map_or("no tree".into(), ToString::to_string)
}

pub(crate) fn readings(count: &Count) -> String {
    match count.to_u64() {
        Some(0) => "no parse".into(),
        Some(1) => "1 reading".into(),
        _ if count.is_infinite() => "infinitely many readings".into(),
        _ => format!("{count} readings"),
    }
}
