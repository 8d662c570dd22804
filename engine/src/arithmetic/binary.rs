//! Functions of two numbers.

use std::cmp::Ordering;
use std::sync::LazyLock;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive, Zero};
use rustc_hash::FxHashMap;

use super::{Outcome, check_size, checked, float, integer, not_negative};
use crate::exception::Exception;
use crate::term::{Atom, Number, atoms};

/// A function of two numbers, whose result depends on nothing else.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) enum Binary {
    Add,
    Subtract,
    Multiply,
    Divide,
    /// Division that rounds towards zero.
    Quotient,
    Remainder,
    /// Division that rounds down.
    FlooredQuotient,
    Modulo,
    Minimum,
    Maximum,
    Power,
    ShiftLeft,
    ShiftRight,
    And,
    Or,
    Xor,
    Bit,
    Gcd,
    Lcm,
    Atan2,
    Log,
    CopySign,
    NextToward,
}

const NAMES: &[(&str, Binary)] = &[
    ("/", Binary::Divide),
    ("//", Binary::Quotient),
    ("rem", Binary::Remainder),
    ("div", Binary::FlooredQuotient),
    ("mod", Binary::Modulo),
    ("min", Binary::Minimum),
    ("max", Binary::Maximum),
    ("**", Binary::Power),
    ("^", Binary::Power),
    ("<<", Binary::ShiftLeft),
    (">>", Binary::ShiftRight),
    ("/\\", Binary::And),
    ("\\/", Binary::Or),
    ("xor", Binary::Xor),
    ("getbit", Binary::Bit),
    ("gcd", Binary::Gcd),
    ("lcm", Binary::Lcm),
    ("atan2", Binary::Atan2),
    ("atan", Binary::Atan2),
    ("log", Binary::Log),
    ("copysign", Binary::CopySign),
    ("nexttoward", Binary::NextToward),
];

impl Binary {
    #[inline]
    pub fn from_name(name: Atom) -> Option<Self> {
        static TABLE: LazyLock<FxHashMap<Atom, Binary>> = LazyLock::new(|| {
            NAMES
                .iter()
                .map(|&(name, binary)| (name.into(), binary))
                .collect()
        });
        match name {
            atoms::PLUS => Some(Self::Add),
            atoms::MINUS => Some(Self::Subtract),
            atoms::STAR => Some(Self::Multiply),
            _ => TABLE.get(&name).copied(),
        }
    }

    /// The common case of [`Binary::apply`], or `None` where that is needed.
    #[inline]
    pub fn apply_small(self, a: i64, b: i64) -> Option<i64> {
        match self {
            Self::Add => a.checked_add(b),
            Self::Subtract => a.checked_sub(b),
            Self::Multiply => a.checked_mul(b),
            Self::Divide => (a.checked_rem(b)? == 0).then(|| a / b),
            Self::Quotient => a.checked_div(b),
            Self::Remainder => a.checked_rem(b),
            Self::FlooredQuotient if b > 0 => Some(a.div_euclid(b)),
            Self::Modulo if b > 0 => Some(a.rem_euclid(b)),
            Self::Minimum => Some(a.min(b)),
            Self::Maximum => Some(a.max(b)),
            Self::Power => a.checked_pow(b.try_into().ok()?),
            Self::ShiftLeft if (0..63).contains(&b) => a.checked_mul(1 << b),
            Self::ShiftRight if b >= 0 => Some(a >> b.min(63)),
            Self::And => Some(a & b),
            Self::Or => Some(a | b),
            Self::Xor => Some(a ^ b),
            _ => None,
        }
    }

    pub fn apply(self, a: Number, b: Number) -> Outcome {
        if let (Number::Integer(a), Number::Integer(b)) = (&a, &b)
            && let Some(result) = self.apply_small(*a, *b)
        {
            return Ok(Number::Integer(result));
        }
        let has_float = matches!(a, Number::Float(_)) || matches!(b, Number::Float(_));
        match self {
            Self::Add if has_float => checked(float(&a)? + float(&b)?),
            Self::Subtract if has_float => checked(float(&a)? - float(&b)?),
            Self::Multiply if has_float => checked(float(&a)? * float(&b)?),
            Self::Divide if has_float => divide_floats(float(&a)?, float(&b)?),
            Self::Power if has_float => float_power(&a, &b),
            Self::Add => sized(integer(a)? + integer(b)?),
            Self::Subtract => sized(integer(a)? - integer(b)?),
            Self::Multiply => multiply(integer(a)?, integer(b)?),
            Self::Divide => match integer(a.clone())?.div_rem(&divisor(b.clone())?) {
                (quotient, remainder) if remainder.is_zero() => Ok(quotient.into()),
                _ => checked(float(&a)? / float(&b)?),
            },
            Self::Power => power(integer(a)?, integer(b)?),
            Self::Quotient => Ok((integer(a)? / divisor(b)?).into()),
            Self::Remainder => Ok((integer(a)? % divisor(b)?).into()),
            Self::FlooredQuotient => Ok(integer(a)?.div_floor(&divisor(b)?).into()),
            Self::Modulo => Ok(integer(a)?.mod_floor(&divisor(b)?).into()),
            Self::Minimum => Ok(extreme(a, b, Ordering::Less)),
            Self::Maximum => Ok(extreme(a, b, Ordering::Greater)),
            Self::ShiftLeft => shift(integer(a)?, integer(b)?),
            Self::ShiftRight => shift(integer(a)?, -integer(b)?),
            Self::And => Ok((integer(a)? & integer(b)?).into()),
            Self::Or => Ok((integer(a)? | integer(b)?).into()),
            Self::Xor => Ok((integer(a)? ^ integer(b)?).into()),
            Self::Bit => {
                let (value, index) = (not_negative(a)?, not_negative(b)?.to_u64());
                Ok(Number::Integer(
                    index.is_some_and(|index| value.bit(index)).into(),
                ))
            }
            Self::Gcd => gcd(&integer(a)?, &integer(b)?).map(Number::from),
            Self::Lcm => lcm(integer(a)?, integer(b)?),
            Self::Atan2 => checked(float(&a)?.atan2(float(&b)?)),
            Self::Log => checked(float(&b)?.ln() / float(&a)?.ln()),
            Self::CopySign => match (a, float(&b)?) {
                (Number::Float(a), sign) => Ok(Number::Float(a.copysign(sign))),
                (a, sign) if sign.is_sign_negative() => Ok((-integer(a)?.abs()).into()),
                (a, _) => Ok(integer(a)?.abs().into()),
            },
            Self::NextToward => checked(libm::nextafter(float(&a)?, float(&b)?)),
        }
    }
}

fn zero_divisor() -> Exception {
    Exception::evaluation_error("zero_divisor")
}

fn divisor(number: Number) -> Result<BigInt, Exception> {
    Some(integer(number)?)
        .filter(|value| !value.is_zero())
        .ok_or_else(zero_divisor)
}

fn sized(value: BigInt) -> Outcome {
    check_size(value.bits())?;
    Ok(value.into())
}

fn multiply(a: BigInt, b: BigInt) -> Outcome {
    check_size(a.bits() + b.bits())?;
    Ok((a * b).into())
}

/// It takes time quadratic in the smaller number, whose limit is therefore lower than usual.
fn gcd(a: &BigInt, b: &BigInt) -> Result<BigInt, Exception> {
    let (small, large) = if a.bits() < b.bits() { (a, b) } else { (b, a) };
    check_size(small.bits() * 32)?;
    Ok(if small.is_zero() {
        large.abs()
    } else {
        small.gcd(&(large % small))
    })
}

fn lcm(a: BigInt, b: BigInt) -> Outcome {
    match gcd(&a, &b)? {
        common if common.is_zero() => Ok(Number::Integer(0)),
        common => multiply(a.abs() / common, b.abs()),
    }
}

fn divide_floats(a: f64, b: f64) -> Outcome {
    if b == 0.0 && a != 0.0 && a.is_finite() {
        return Err(zero_divisor());
    }
    checked(a / b)
}

/// The smaller or larger number. Of two equal ones it is the float, and not-a-number is least.
fn extreme(a: Number, b: Number, wanted: Ordering) -> Number {
    let order = match (a.compare(&b), &a, &b) {
        (Some(Ordering::Equal), Number::Float(a), Number::Float(b)) => a.total_cmp(b),
        (Some(Ordering::Equal), Number::Float(_), _) => wanted,
        (Some(order), ..) => order,
        (None, Number::Float(a), _) if a.is_nan() => Ordering::Less,
        (None, ..) => Ordering::Greater,
    };
    if order == wanted { a } else { b }
}

fn float_power(base: &Number, exponent: &Number) -> Outcome {
    let (x, y) = (float(base)?, float(exponent)?);
    if y == 0.0 || *base == Number::Integer(1) {
        Ok(Number::Integer(1))
    } else if x == 0.0 && y < 0.0 {
        Err(zero_divisor())
    } else if *base == Number::Integer(0) && y > 0.0 {
        Ok(Number::Integer(0))
    } else {
        checked(x.powf(y))
    }
}

fn power(base: BigInt, exponent: BigInt) -> Outcome {
    match base.to_i8() {
        _ if exponent.is_zero() => Ok(Number::Integer(1)),
        Some(0) if exponent.is_negative() => Err(zero_divisor()),
        Some(-1) if exponent.is_even() => Ok(Number::Integer(1)),
        Some(-1..=1) => Ok(base.into()),
        _ if exponent.is_negative() => float_power(&base.into(), &exponent.into()),
        _ => {
            let exponent = exponent.to_u32().unwrap_or(u32::MAX);
            let magnitude = base.abs().to_f64().map_or(f64::INFINITY, f64::log2);
            check_size((magnitude.min(base.bits() as f64) * f64::from(exponent)) as u64)?;
            Ok(base.pow(exponent).into())
        }
    }
}

/// Shifts to the left, or to the right by a negative distance.
fn shift(value: BigInt, distance: BigInt) -> Outcome {
    let bits = distance.magnitude().to_u64().unwrap_or(u64::MAX);
    if distance.is_negative() || value.is_zero() {
        let bits = bits.min(value.bits());
        return Ok((value >> bits).into());
    }
    check_size(value.bits().saturating_add(bits))?;
    Ok((value << bits).into())
}
