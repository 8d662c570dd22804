//! Numbers, apart from the cells that store them.

use std::cmp::Ordering;

use num_bigint::BigInt;
use num_traits::{FromPrimitive, ToPrimitive};

/// The value of a numeric term.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Number {
    Integer(i64),
    /// An integer outside the range of `i64`. Converting with `into` keeps that true.
    Big(BigInt),
    Float(f64),
}

impl From<BigInt> for Number {
    fn from(value: BigInt) -> Self {
        value.to_i64().map_or(Self::Big(value), Self::Integer)
    }
}

impl Number {
    /// Compares by exact value. Not-a-number has no order.
    pub fn compare(&self, other: &Self) -> Option<Ordering> {
        match (self, other) {
            (Self::Integer(a), Self::Integer(b)) => Some(a.cmp(b)),
            (Self::Float(a), Self::Float(b)) => a.partial_cmp(b),
            (Self::Big(a), Self::Big(b)) => Some(a.cmp(b)),
            (Self::Big(a), Self::Integer(b)) => Some(a.cmp(&BigInt::from(*b))),
            (Self::Float(a), Self::Integer(b)) if b.unsigned_abs() < 1 << f64::MANTISSA_DIGITS => {
                a.partial_cmp(&(*b as f64))
            }
            (Self::Float(a), Self::Integer(b)) => compare_float(*a, &BigInt::from(*b)),
            (Self::Float(a), Self::Big(b)) => compare_float(*a, b),
            _ => other.compare(self).map(Ordering::reverse),
        }
    }
}

/// Compares with an integer so large that no float near it has a fraction.
fn compare_float(float: f64, integer: &BigInt) -> Option<Ordering> {
    match BigInt::from_f64(float) {
        Some(whole) => Some(whole.cmp(integer)),
        None => float.partial_cmp(&0.0),
    }
}
