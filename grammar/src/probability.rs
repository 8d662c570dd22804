//! How probable a reading is.

use std::cmp::Ordering;
use std::f64::consts::LN_10;
use std::fmt;

/// The product of the probabilities of a reading's rules. It prints to six significant digits,
/// even where it is too small for an `f64`.
#[derive(Clone, Copy, Debug)]
pub struct Probability {
    value: f64,
    logarithm: f64,
}

impl Probability {
    pub(crate) fn product(factors: impl Iterator<Item = f64> + Clone) -> Self {
        Self {
            value: factors.clone().product(),
            logarithm: factors.map(f64::ln).sum(),
        }
    }

    /// The number, which is 0 for a reading of some hundred words.
    pub fn value(self) -> f64 {
        self.value
    }

    /// Its natural logarithm, which does not underflow.
    pub fn ln(self) -> f64 {
        self.logarithm
    }
}

impl Ord for Probability {
    fn cmp(&self, other: &Self) -> Ordering {
        (self.value.total_cmp(&other.value)).then(self.logarithm.total_cmp(&other.logarithm))
    }
}

impl PartialOrd for Probability {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Probability {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Probability {}

impl fmt::Display for Probability {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rounded = |number: f64| format!("{number:.5e}").parse().unwrap_or(number);
        if self.value >= 1e-4 || self.logarithm.is_infinite() {
            return rounded(self.value).fmt(f);
        }
        let power = self.logarithm / LN_10;
        let exponent = (power + 1e-7).floor();
        write!(f, "{}e{exponent}", rounded(10_f64.powf(power - exponent)))
    }
}
