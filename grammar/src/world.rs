//! The assumptions that a text has made and not used up.

use std::fmt;

use imbl::OrdMap;
use imbl::ordmap::DiffItem;
use rustc_hash::FxHashMap;

/// An assumption, as text.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Fact {
    /// The assumed clause, as `writeq/1` prints it.
    pub text: String,
    /// Whether using it consumes it. If not, it is intuitionistic.
    pub linear: bool,
}

/// The live assumptions at one point of a text, without those that the grammar hides.
///
/// The worlds of successive sentences share their storage, so keeping all of them is cheap.
#[derive(Clone, Debug, Default)]
pub struct World {
    /// By the machine's serial numbers, which give their order.
    facts: OrdMap<i64, Fact>,
}

/// How a sentence changed the world.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Changes {
    /// What is assumed now and was not before.
    pub added: Vec<Fact>,
    /// What was assumed before and is not now.
    pub removed: Vec<Fact>,
}

impl World {
    /// The facts, in the order in which the machine tries them.
    pub fn facts(&self) -> impl DoubleEndedIterator<Item = &Fact> {
        self.facts.values()
    }

    /// How many facts there are.
    pub fn len(&self) -> usize {
        self.facts.len()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.facts.is_empty()
    }

    /// How this world differs from an earlier one of the same discourse.
    pub fn changes_since(&self, earlier: &Self) -> Changes {
        let (mut added, mut removed) = (Vec::new(), Vec::new());
        for item in earlier.facts.diff(&self.facts) {
            match item {
                DiffItem::Add(_, fact) => added.push(fact.clone()),
                DiffItem::Remove(_, fact) => removed.push(fact.clone()),
                DiffItem::Update { old, new } => {
                    removed.push(old.1.clone());
                    added.push(new.1.clone());
                }
            }
        }
        Changes::net(added, removed)
    }

    pub(crate) fn new(facts: Vec<(i64, Fact)>) -> Self {
        Self {
            facts: facts.into(),
        }
    }

    pub(crate) fn update(&mut self, added: Vec<(i64, Fact)>, removed: Vec<(i64, Fact)>) -> Changes {
        for (serial, _) in &removed {
            self.facts.remove(serial);
        }
        self.facts.extend(added.iter().cloned());
        let facts = |numbered: Vec<(i64, Fact)>| numbered.into_iter().map(|(_, f)| f).collect();
        Changes::net(facts(added), facts(removed))
    }
}

impl Changes {
    /// Leaves out each fact that was both removed and added, as when a rule looks at a linear
    /// assumption by consuming it and making it again.
    fn net(added: Vec<Fact>, removed: Vec<Fact>) -> Self {
        Self {
            added: difference(&added, &removed),
            removed: difference(&removed, &added),
        }
    }
}

impl fmt::Display for Changes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let added = self.added.iter().map(|fact| format!("+{}", fact.text));
        let removed = self.removed.iter().map(|fact| format!("-{}", fact.text));
        match added.chain(removed).collect::<Vec<_>>().join(" ").as_str() {
            "" => f.write_str("unchanged"),
            text => f.write_str(text),
        }
    }
}

/// `facts` less one occurrence for each of `others`.
fn difference(facts: &[Fact], others: &[Fact]) -> Vec<Fact> {
    let mut counts: FxHashMap<&Fact, usize> = FxHashMap::default();
    for fact in others {
        *counts.entry(fact).or_default() += 1;
    }
    let is_unmatched = |fact: &&Fact| match counts.get_mut(*fact) {
        Some(count @ 1..) => {
            *count -= 1;
            false
        }
        _ => true,
    };
    facts.iter().filter(is_unmatched).cloned().collect()
}
