//! How many readings a sentence has.

use std::fmt;
use std::str::FromStr;

use num_bigint::BigUint;

/// A whole number of any size, or infinity. It prints as its digits or as `infinite`, and is read
/// back from the same.
///
/// ```
/// use hornbook_grammar::Count;
///
/// assert_eq!("42".parse(), Ok(Count::from(42)));
/// assert!(Count::from(42) < Count::INFINITE);
/// assert_eq!(Count::INFINITE.to_u64(), None);
/// ```
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Count(Size);

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Size {
    Finite(BigUint),
    Infinite,
}

/// The text is neither digits nor `infinite`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseCountError;

impl Count {
    /// The count of a sentence whose derivation can go round a cycle.
    pub const INFINITE: Self = Self(Size::Infinite);

    pub(crate) fn finite(number: BigUint) -> Self {
        Self(Size::Finite(number))
    }

    /// The number, if it fits.
    pub fn to_u64(&self) -> Option<u64> {
        match &self.0 {
            Size::Finite(number) => number.try_into().ok(),
            Size::Infinite => None,
        }
    }

    /// Whether there is no reading.
    pub fn is_zero(&self) -> bool {
        self.to_u64() == Some(0)
    }

    /// Whether the readings have no end.
    pub fn is_infinite(&self) -> bool {
        self.0 == Size::Infinite
    }
}

impl From<u64> for Count {
    fn from(number: u64) -> Self {
        Self::finite(number.into())
    }
}

impl FromStr for Count {
    type Err = ParseCountError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        match text {
            "infinite" => Ok(Self::INFINITE),
            _ if !text.bytes().all(|byte| byte.is_ascii_digit()) => Err(ParseCountError),
            _ => text.parse().map(Self::finite).or(Err(ParseCountError)),
        }
    }
}

impl fmt::Display for Count {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Size::Finite(number) => number.fmt(f),
            Size::Infinite => f.pad("infinite"),
        }
    }
}

impl fmt::Display for ParseCountError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a count is a whole number or `infinite`")
    }
}

impl std::error::Error for ParseCountError {}
