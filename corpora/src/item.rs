//! What a corpus says about one sentence or discourse. The RON format is this type, written down.

use std::fmt;
use std::sync::Arc;

use hornbook_grammar::Count;
use serde::de::value::MapAccessDeserializer;
use serde::de::{self, MapAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// A sentence or a discourse, with what is expected of it. Whatever is absent is not checked.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(remote = "Self", default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Item {
    /// The name of its corpus.
    #[serde(skip)]
    pub corpus: Arc<str>,
    /// The line on which it starts, from 1.
    #[serde(skip)]
    pub line: usize,
    /// A title or an identifier.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    /// The phenomena under which the summary counts it.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub tags: Vec<String>,
    /// Why the grammar is known to get it wrong.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub known_failure: Option<String>,
    /// The sentence. A discourse has none of its own.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub text: String,
    /// The sentences of a discourse, each with its own expectations.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub discourse: Vec<Item>,
    /// Whether the grammar should accept it. See [`Item::expectation`] for the default.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub expect: Option<Expect>,
    /// The grammar's reason for refusing it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<String>,
    /// How many readings it has.
    #[serde(with = "count", skip_serializing_if = "Option::is_none")]
    pub readings: Option<Count>,
    /// The tree of one of its readings, in brackets.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tree: Option<String>,
    /// The trees of all its readings, in any order.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub trees: Option<Vec<String>>,
    /// The meaning of one of its readings.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub meaning: Option<String>,
    /// The meanings of all its readings, in any order.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub meanings: Option<Vec<String>>,
    /// The answer to a question.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub answer: Option<String>,
    /// Anaphors, each with the referent or mention that is chosen for it.
    #[serde(with = "pairs", skip_serializing_if = "Vec::is_empty")]
    pub antecedents: Vec<(String, String)>,
    /// Anaphors, each with a candidate that is possible but not chosen.
    #[serde(with = "pairs", skip_serializing_if = "Vec::is_empty")]
    pub possible: Vec<(String, String)>,
    /// Anaphors, each with a candidate that is rejected.
    #[serde(with = "pairs", skip_serializing_if = "Vec::is_empty")]
    pub rejected: Vec<(String, String)>,
    /// Facts among those that it adds.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub added: Vec<String>,
    /// Facts among those that it removes.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub removed: Vec<String>,
    /// Facts among those that hold after it.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub world: Vec<String>,
    /// Whether a later sentence changes its reading.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub revised: Option<bool>,
}

/// What a grammar should make of a sentence.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Expect {
    /// It has a reading.
    Parsed,
    /// It has no parse, or is refused.
    Rejected,
    /// It has no parse, and is not refused either.
    NoParse,
    /// It is understood and refused.
    Refused,
    /// The corpus does not judge it.
    Anything,
}

impl Item {
    /// A sentence that should parse.
    pub fn sentence(text: impl Into<String>) -> Self {
        Self {
            text: text.into(),
            ..Self::default()
        }
    }

    /// Sentences that are read one after another.
    pub fn discourse(sentences: Vec<Self>) -> Self {
        Self {
            discourse: sentences,
            ..Self::default()
        }
    }

    /// The sentences of a discourse, or else the item itself.
    pub fn sentences(&self) -> &[Self] {
        match self.discourse.is_empty() {
            true => std::slice::from_ref(self),
            false => &self.discourse,
        }
    }

    /// All its text, on one line.
    pub fn input(&self) -> String {
        Vec::from_iter(self.sentences().iter().map(|own| own.text.as_str())).join(" ")
    }

    /// What is expected. Unless that is stated, a reason means a refusal, a count of 0 a
    /// rejection, and anything else a parse.
    pub fn expectation(&self) -> Expect {
        match self.expect {
            Some(expect) => expect,
            None if self.reason.is_some() => Expect::Refused,
            None if self.readings.as_ref().is_some_and(Count::is_zero) => Expect::Rejected,
            None => Expect::Parsed,
        }
    }

    /// Whether it has to be read as a discourse, as a lone sentence does if it speaks of the world.
    pub(crate) fn needs_world(&self) -> bool {
        let facts = self.added.len() + self.removed.len() + self.world.len();
        !self.discourse.is_empty() || facts > 0 || self.revised.is_some()
    }

    pub(crate) fn describes_reading(&self) -> bool {
        let anaphors = self.antecedents.len() + self.possible.len() + self.rejected.len();
        let single = [&self.tree, &self.meaning, &self.answer];
        anaphors > 0 || single.iter().any(|part| part.is_some())
    }

    pub(crate) fn lists_readings(&self) -> bool {
        self.trees.is_some() || self.meanings.is_some()
    }

    /// Refuses an item with an expectation that could not be checked, or could never be met.
    pub(crate) fn validate(&self) -> Result<(), &'static str> {
        if self.discourse.is_empty() {
            return self.validate_sentence(self.needs_world());
        }
        let has_own = self.describes_reading() || self.lists_readings() || self.readings.is_some();
        let facts = self.added.len() + self.removed.len() + self.world.len();
        let is_judged = self.expect.is_some() || self.reason.is_some() || self.revised.is_some();
        if has_own || is_judged || facts > 0 || !self.text.is_empty() {
            return Err("a discourse's text and expectations belong to its sentences");
        }
        self.discourse.iter().try_for_each(|own| {
            let is_labelled = own.name.is_some() || own.known_failure.is_some();
            match is_labelled || !own.tags.is_empty() || !own.discourse.is_empty() {
                true => {
                    Err("`name`, `tags`, `known_failure` and `discourse` belong to a whole item")
                }
                false => own.validate_sentence(true),
            }
        })
    }

    fn validate_sentence(&self, is_in_discourse: bool) -> Result<(), &'static str> {
        let expect = self.expectation();
        let has_readings = self.readings.as_ref().map(|count| !count.is_zero());
        let is_described = self.describes_reading() || self.lists_readings();
        if self.text.trim().is_empty() {
            Err("the item has no sentence")
        } else if self.text.contains(char::REPLACEMENT_CHARACTER) {
            Err("the sentence has a damaged character; save the file as UTF-8")
        } else if is_in_discourse && (has_readings.is_some() || self.lists_readings()) {
            Err("a sentence that is read in a world has one reading: give `tree` or `meaning`")
        } else if has_readings.is_some_and(|has| has != (expect == Expect::Parsed)) {
            Err("the count of readings contradicts the judgement")
        } else if self.reason.is_some() && expect != Expect::Refused {
            Err("only a refused sentence has a `reason`")
        } else if is_described
            && !(expect == Expect::Parsed || is_in_discourse && expect == Expect::Refused)
        {
            Err("a sentence that is not expected to parse has no reading to describe")
        } else {
            Ok(())
        }
    }
}

impl Serialize for Item {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match *self == Self::sentence(&self.text) {
            true => serializer.serialize_str(&self.text),
            false => Self::serialize(self, serializer),
        }
    }
}

/// A bare string is a sentence that should parse.
impl<'de> Deserialize<'de> for Item {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Either;
        impl<'de> Visitor<'de> for Either {
            type Value = Item;

            fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str("a sentence in quotes, or an item such as (text: \"...\")")
            }

            fn visit_str<E>(self, text: &str) -> Result<Item, E> {
                Ok(Item::sentence(text))
            }

            fn visit_map<A: MapAccess<'de>>(self, fields: A) -> Result<Item, A::Error> {
                Item::deserialize(MapAccessDeserializer::new(fields))
            }
        }
        deserializer.deserialize_any(Either)
    }
}

/// A count is a number, or a string if it is infinite or has more than 64 bits.
pub(crate) mod count {
    use super::*;

    pub fn serialize<S: Serializer>(count: &Option<Count>, to: S) -> Result<S::Ok, S::Error> {
        match count.as_ref().map(|count| (count, count.to_u64())) {
            Some((_, Some(small))) => to.serialize_u64(small),
            Some((large, None)) => to.collect_str(large),
            None => to.serialize_none(),
        }
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<Option<Count>, D::Error> {
        struct Either;
        impl Visitor<'_> for Either {
            type Value = Count;

            fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str("a whole number or \"infinite\"")
            }

            fn visit_u64<E>(self, number: u64) -> Result<Count, E> {
                Ok(number.into())
            }

            fn visit_str<E: de::Error>(self, text: &str) -> Result<Count, E> {
                text.parse().map_err(E::custom)
            }
        }
        from.deserialize_any(Either).map(Some)
    }
}

/// A map in which a key may come again.
mod pairs {
    use super::*;

    type Pairs = Vec<(String, String)>;

    pub fn serialize<S: Serializer>(pairs: &Pairs, to: S) -> Result<S::Ok, S::Error> {
        to.collect_map(pairs.iter().map(|(key, value)| (key, value)))
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<Pairs, D::Error> {
        struct Entries;
        impl<'de> Visitor<'de> for Entries {
            type Value = Pairs;

            fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str("a map such as {\"she\": \"Ida\"}")
            }

            fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Pairs, A::Error> {
                std::iter::from_fn(|| map.next_entry().transpose()).collect()
            }
        }
        from.deserialize_map(Entries)
    }
}
