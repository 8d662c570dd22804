//! Functors and indices, and the order in which functors are compared.

use std::fmt;
use std::sync::Arc;

use super::sorted;

/// A functor.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Symbol {
    /// An integer.
    Integer(i64),
    /// A finite float, as [`f64::to_bits`] gives it.
    Float(u64),
    /// An atom, which may name a sort.
    Name(Arc<str>),
    /// A string.
    Text(Arc<str>),
}

/// Where an argument stands.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Index {
    /// A position, from 1.
    Position(u32),
    /// An attribute.
    Attribute(Arc<str>),
}

impl Symbol {
    /// The text, if this is an atom.
    pub fn as_name(&self) -> Option<&str> {
        match self {
            Self::Name(name) => Some(name),
            _ => None,
        }
    }

    /// The index that this spells, if it is an atom or a positive integer.
    pub fn to_index(&self) -> Option<Index> {
        match self {
            Self::Name(name) => Some(Index::Attribute(Arc::clone(name))),
            &Self::Integer(number @ 1..) => number.try_into().ok().map(Index::Position),
            _ => None,
        }
    }
}

impl From<&str> for Symbol {
    fn from(name: &str) -> Self {
        Self::Name(name.into())
    }
}

impl From<&Index> for Symbol {
    fn from(index: &Index) -> Self {
        match index {
            Index::Position(position) => Self::Integer((*position).into()),
            Index::Attribute(name) => Self::Name(Arc::clone(name)),
        }
    }
}

impl From<&str> for Index {
    fn from(attribute: &str) -> Self {
        Self::Attribute(attribute.into())
    }
}

impl fmt::Display for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (quote, text) = match self {
            Self::Integer(value) => return write!(f, "{value}"),
            Self::Float(bits) => {
                // Prolog wants a fraction before an exponent.
                let text = format!("{:?}", f64::from_bits(*bits));
                let exponent = if text.contains('.') { "e" } else { ".0e" };
                return f.write_str(&text.replace('e', exponent));
            }
            Self::Name(name) if is_plain(name) => return f.write_str(name),
            Self::Name(name) => ('\'', name),
            Self::Text(text) => ('"', text),
        };
        let escaped =
            (text.replace('\\', "\\\\").replace('\n', "\\n")).replace(quote, &format!("\\{quote}"));
        write!(f, "{quote}{escaped}{quote}")
    }
}

impl fmt::Display for Index {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Symbol::from(self).fmt(f)
    }
}

/// Whether an atom needs no quotes.
pub(super) fn is_plain(name: &str) -> bool {
    name.starts_with(char::is_lowercase) && name.chars().all(|c| c.is_alphanumeric() || c == '_')
}

/// A partial order on functors. A set of functors is sorted, and stands for any functor if empty.
pub(crate) trait Order {
    /// Whether `below` is `above` or lies below it.
    fn covers(&self, above: &Symbol, below: &Symbol) -> bool;

    /// Adds the highest functors below two that are not comparable.
    fn meet_apart(&self, _a: &Symbol, _b: &Symbol, _results: &mut Vec<Symbol>) {}

    /// Whether this covers every functor.
    fn is_top(&self, _symbol: &Symbol) -> bool {
        false
    }

    /// Whether this names a sort.
    fn is_sort(&self, _symbol: &Symbol) -> bool {
        false
    }

    fn covers_set(&self, above: &[Symbol], below: &[Symbol]) -> bool {
        let is_covered = |b| above.contains(b) || above.iter().any(|a| self.covers(a, b));
        above.is_empty()
            || (!below.is_empty() && below.iter().all(is_covered))
            || above.iter().any(|a| self.is_top(a))
    }

    /// What both sets allow, unless that is nothing.
    fn meet_sets(&self, first: &[Symbol], second: &[Symbol]) -> Option<Vec<Symbol>> {
        if second.is_empty() || first == second {
            return Some(first.to_vec());
        } else if first.is_empty() {
            return Some(second.to_vec());
        }
        let mut results = Vec::new();
        for a in first {
            for b in second {
                if self.covers(a, b) {
                    results.push(b.clone());
                } else if self.covers(b, a) {
                    results.push(a.clone());
                } else {
                    self.meet_apart(a, b, &mut results);
                }
            }
        }
        (!results.is_empty()).then(|| self.highest(results))
    }

    /// What either set allows.
    fn join_sets(&self, first: &[Symbol], second: &[Symbol]) -> Vec<Symbol> {
        match first.is_empty() || second.is_empty() {
            true => Vec::new(),
            false => self.highest([first, second].concat()),
        }
    }

    /// The set without those members that others cover.
    fn highest(&self, symbols: Vec<Symbol>) -> Vec<Symbol> {
        let all = sorted(symbols);
        let is_highest = |b: &&Symbol| !all.iter().any(|a| a != *b && self.covers(a, b));
        all.iter().filter(is_highest).cloned().collect()
    }
}

/// The order in which no two functors are comparable.
pub(crate) struct Flat;

impl Order for Flat {
    fn covers(&self, above: &Symbol, below: &Symbol) -> bool {
        above == below
    }
}
