//! Functions of one number.

use std::sync::LazyLock;

use num_bigint::BigInt;
use num_traits::{FromPrimitive, Signed};
use rustc_hash::FxHashMap;

use super::{Binary, Outcome, checked, float, integer, not_negative, positive};
use crate::term::{Atom, Number};

/// A function of one number, whose result depends on nothing else.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) enum Unary {
    Negate,
    Identity,
    Absolute,
    Sign,
    Successor,
    Complement,
    HighestBit,
    LowestBit,
    CountBits,
    Float,
    Round,
    Truncate,
    Floor,
    Ceiling,
    IntegerPart,
    FractionalPart,
    SquareRoot,
    Exp,
    Log,
    Log2,
    Log10,
    Sin,
    Cos,
    Tan,
    Cot,
    Asin,
    Acos,
    Atan,
    Acot,
    Sinh,
    Cosh,
    Tanh,
    Asinh,
    Acosh,
    Atanh,
    LogGamma,
    Erf,
    Erfc,
}

const NAMES: &[(&str, Unary)] = &[
    ("-", Unary::Negate),
    ("+", Unary::Identity),
    ("eval", Unary::Identity),
    ("abs", Unary::Absolute),
    ("sign", Unary::Sign),
    ("succ", Unary::Successor),
    ("\\", Unary::Complement),
    ("msb", Unary::HighestBit),
    ("lsb", Unary::LowestBit),
    ("popcount", Unary::CountBits),
    ("float", Unary::Float),
    ("integer", Unary::Round),
    ("round", Unary::Round),
    ("truncate", Unary::Truncate),
    ("trunc", Unary::Truncate),
    ("floor", Unary::Floor),
    ("ceiling", Unary::Ceiling),
    ("ceil", Unary::Ceiling),
    ("float_integer_part", Unary::IntegerPart),
    ("float_fractional_part", Unary::FractionalPart),
    ("sqrt", Unary::SquareRoot),
    ("exp", Unary::Exp),
    ("log", Unary::Log),
    ("log2", Unary::Log2),
    ("log10", Unary::Log10),
    ("sin", Unary::Sin),
    ("cos", Unary::Cos),
    ("tan", Unary::Tan),
    ("cot", Unary::Cot),
    ("asin", Unary::Asin),
    ("acos", Unary::Acos),
    ("atan", Unary::Atan),
    ("acot", Unary::Acot),
    ("sinh", Unary::Sinh),
    ("cosh", Unary::Cosh),
    ("tanh", Unary::Tanh),
    ("asinh", Unary::Asinh),
    ("acosh", Unary::Acosh),
    ("atanh", Unary::Atanh),
    ("lgamma", Unary::LogGamma),
    ("erf", Unary::Erf),
    ("erfc", Unary::Erfc),
];

impl Unary {
    pub fn from_name(name: Atom) -> Option<Self> {
        static TABLE: LazyLock<FxHashMap<Atom, Unary>> = LazyLock::new(|| {
            NAMES
                .iter()
                .map(|&(name, unary)| (name.into(), unary))
                .collect()
        });
        TABLE.get(&name).copied()
    }

    /// The common case of [`Unary::apply`], or `None` where that is needed.
    #[inline]
    pub fn apply_small(self, value: i64) -> Option<i64> {
        match self {
            Self::Negate => value.checked_neg(),
            Self::Absolute => value.checked_abs(),
            Self::Sign => Some(value.signum()),
            Self::Complement => Some(!value),
            Self::Identity | Self::Round | Self::Truncate | Self::Floor | Self::Ceiling => {
                Some(value)
            }
            _ => None,
        }
    }

    pub fn apply(self, number: Number) -> Outcome {
        if let Number::Integer(value) = number
            && let Some(result) = self.apply_small(value)
        {
            return Ok(Number::Integer(result));
        }
        let real = |function: fn(f64) -> f64| checked(function(float(&number)?));
        let whole = |function: fn(f64) -> f64| match number {
            Number::Float(value) => Ok(whole_number(function(value))),
            _ => Ok(number.clone()),
        };
        let either = |on_float: fn(f64) -> f64, on_integer: fn(BigInt) -> BigInt| match number {
            Number::Float(value) => Ok(Number::Float(on_float(value))),
            _ => Ok(on_integer(integer(number.clone())?).into()),
        };
        let count = |bits: u64| Ok(Number::Integer(bits as i64));
        match self {
            Self::Identity => Ok(number),
            Self::Negate => either(|x| -x, |n| -n),
            Self::Absolute => either(f64::abs, |n| n.abs()),
            Self::Sign => either(|x| if x == 0.0 { 0.0 } else { x.signum() }, |n| n.signum()),
            Self::IntegerPart => either(f64::trunc, |n| n),
            Self::FractionalPart => either(f64::fract, |_| BigInt::ZERO),
            Self::Successor => Binary::Add.apply(integer(number)?.into(), Number::Integer(1)),
            Self::Complement => Ok((!integer(number)?).into()),
            Self::HighestBit => count(positive(number)?.bits() - 1),
            Self::LowestBit => count(positive(number)?.trailing_zeros().unwrap_or(0)),
            Self::CountBits => count(not_negative(number)?.magnitude().count_ones()),
            Self::Float => float(&number).map(Number::Float),
            Self::Round => whole(f64::round),
            Self::Truncate => whole(f64::trunc),
            Self::Floor => whole(f64::floor),
            Self::Ceiling => whole(f64::ceil),
            Self::SquareRoot => real(f64::sqrt),
            Self::Exp => real(f64::exp),
            Self::Log => real(f64::ln),
            Self::Log2 => real(f64::log2),
            Self::Log10 => real(f64::log10),
            Self::Sin => real(f64::sin),
            Self::Cos => real(f64::cos),
            Self::Tan => real(f64::tan),
            Self::Cot => real(|x| x.tan().recip()),
            Self::Asin => real(f64::asin),
            Self::Acos => real(f64::acos),
            Self::Atan => real(f64::atan),
            Self::Acot => real(|x| x.recip().atan()),
            Self::Sinh => real(f64::sinh),
            Self::Cosh => real(f64::cosh),
            Self::Tanh => real(f64::tanh),
            Self::Asinh => real(libm::asinh),
            Self::Acosh => real(libm::acosh),
            Self::Atanh => real(libm::atanh),
            Self::LogGamma => real(libm::lgamma),
            Self::Erf => real(libm::erf),
            Self::Erfc => real(libm::erfc),
        }
    }
}

/// The integer that equals a float without a fraction. Infinity and not-a-number stay as they are.
fn whole_number(value: f64) -> Number {
    match i64::from_f64(value) {
        Some(small) => Number::Integer(small),
        None => BigInt::from_f64(value).map_or(Number::Float(value), Number::from),
    }
}
