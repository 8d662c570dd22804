//! Arithmetic on integers of any size and floats, with SWI-Prolog's results and errors.

mod binary;
mod random;
mod unary;

use std::sync::LazyLock;
use std::time::{Instant, SystemTime};

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};
use rustc_hash::FxHashMap;

pub(crate) use binary::Binary;
pub(crate) use unary::Unary;

use crate::exception::Exception;
use crate::term::{Atom, Cell, Functor, Number, Term, TermRef, atoms};

/// The size of the largest integer, about 2.5 million digits. One operation cannot be
/// interrupted, so none may take long.
pub(crate) const MAX_INTEGER_BITS: u64 = 1 << 23;

/// The most compounds in an expression that is evaluated on the native stack.
const SMALL_EXPRESSION: u32 = 64;

/// After this many compounds, the values of shared subexpressions are remembered.
const LARGE_EXPRESSION: usize = 1 << 16;

type Outcome = Result<Number, Exception>;

/// The value of an expression. `random` is the state of the random number generator.
#[inline]
pub(crate) fn evaluate(term: TermRef<'_>, random: &mut u64) -> Outcome {
    let mut fuel = SMALL_EXPRESSION;
    evaluate_small(term, random, &mut fuel).unwrap_or_else(|| evaluate_large(term, random))
}

/// Gives `None` when the fuel runs out.
fn evaluate_small(term: TermRef<'_>, random: &mut u64, fuel: &mut u32) -> Option<Outcome> {
    let function = match Node::of(term) {
        Ok(Node::Value(value)) => return Some(Ok(value)),
        Ok(Node::Function(function)) => function,
        Err(error) => return Some(Err(error)),
    };
    *fuel = fuel.checked_sub(1)?;
    let mut values = [const { Number::Integer(0) }; 3];
    for (value, argument) in values.iter_mut().zip(term.arguments()) {
        match evaluate_small(argument, random, fuel)? {
            Ok(number) => *value = number,
            error => return Some(error),
        }
    }
    Some(function.apply(values, random))
}

#[cold]
fn evaluate_large(term: TermRef<'_>, random: &mut u64) -> Outcome {
    if term.is_cyclic() {
        return Err(Exception::type_error("expression", term));
    }
    let mut known: FxHashMap<Cell, Number> = FxHashMap::default();
    let mut values = Vec::new();
    let mut pending = vec![(term, None::<Function>)];
    let mut applied = 0;
    while let Some((term, function)) = pending.pop() {
        if let Some(function) = function {
            let mut arguments = values.drain(values.len() - term.arguments().len()..);
            let three = std::array::from_fn(|_| arguments.next().unwrap_or(Number::Integer(0)));
            drop(arguments);
            let value = function.apply(three, random)?;
            applied += 1;
            if applied > LARGE_EXPRESSION && term.functor().is_some() {
                known.insert(term.cell(), value.clone());
            }
            values.push(value);
        } else if let Some(value) = known.get(&term.cell()) {
            values.push(value.clone());
        } else {
            match Node::of(term)? {
                Node::Value(value) => values.push(value),
                Node::Function(function) => {
                    pending.push((term, Some(function)));
                    pending.extend(term.arguments().rev().map(|argument| (argument, None)));
                }
            }
        }
    }
    Ok(values.swap_remove(0))
}

/// The top of an expression.
enum Node {
    Value(Number),
    Function(Function),
}

#[derive(Clone, Copy)]
enum Function {
    Unary(Unary),
    Binary(Binary),
    PowerModulo,
    Random,
    RandomFloat,
}

impl Node {
    #[inline]
    fn of(term: TermRef<'_>) -> Result<Self, Exception> {
        if let Some(number) = term.as_number() {
            return Ok(Self::Value(number));
        }
        let Some(functor) = term.callable().filter(|&functor| functor != Functor::CONS) else {
            return character_code(term).map(Self::Value);
        };
        let name = functor.name();
        let function = match functor.arity() {
            1 if let Some(unary) = Unary::from_name(name) => Function::Unary(unary),
            2 if let Some(binary) = Binary::from_name(name) => Function::Binary(binary),
            0 if let Some(value) = constant(name) => return Ok(Self::Value(value)),
            0 if name.as_str() == "random_float" => Function::RandomFloat,
            1 if name.as_str() == "random" => Function::Random,
            3 if name.as_str() == "powm" => Function::PowerModulo,
            0 if name == atoms::NIL => return Err(Exception::type_error("evaluable", term)),
            _ => {
                let indicator = Term::indicator(atoms::USER, functor);
                return Err(Exception::type_error("evaluable", indicator.view()));
            }
        };
        Ok(Self::Function(function))
    }
}

impl Function {
    /// Applies it to as many of the values as it takes.
    #[inline]
    fn apply(self, [first, second, third]: [Number; 3], random: &mut u64) -> Outcome {
        match self {
            Self::Unary(unary) => unary.apply(first),
            Self::Binary(binary) => binary.apply(first, second),
            Self::RandomFloat => Ok(Number::Float(random::fraction(random))),
            Self::Random => Ok(random::below(&positive(first)?, random).into()),
            Self::PowerModulo => {
                let (base, exponent) = (not_negative(first)?, not_negative(second)?);
                let modulus = positive(third)?;
                check_size(exponent.bits().saturating_mul(modulus.bits()) / 16)?;
                Ok(base.modpow(&exponent, &modulus).into())
            }
        }
    }
}

fn constant(name: Atom) -> Option<Number> {
    Some(match name.as_str() {
        "pi" => Number::Float(std::f64::consts::PI),
        "e" => Number::Float(std::f64::consts::E),
        "inf" | "infinite" => Number::Float(f64::INFINITY),
        "nan" => Number::Float(f64::NAN),
        "epsilon" => Number::Float(f64::EPSILON),
        "max_integer" => Number::Integer(i64::MAX),
        "min_integer" => Number::Integer(i64::MIN),
        "max_tagged_integer" => Number::Integer((1 << 60) - 1),
        "min_tagged_integer" => Number::Integer(-(1 << 60)),
        "cputime" => Number::Float(running_seconds()),
        "realtime" => Number::Integer(epoch_seconds() as i64),
        _ => return None,
    })
}

/// Seconds since this was first asked, which stands in for processor time.
pub(crate) fn running_seconds() -> f64 {
    static START: LazyLock<Instant> = LazyLock::new(Instant::now);
    START.elapsed().as_secs_f64()
}

/// Seconds since the start of 1970.
pub(crate) fn epoch_seconds() -> f64 {
    let elapsed = SystemTime::UNIX_EPOCH.elapsed();
    elapsed.unwrap_or_default().as_secs_f64()
}

/// The value of `"a"`, `[a]` or `[97]`.
#[cold]
fn character_code(term: TermRef<'_>) -> Outcome {
    let code = |text: &str| text.parse().ok().map(|c: char| Number::Integer(c as i64));
    let not_single = || {
        let arguments = [Term::atom(atoms::NIL), term.to_term()];
        Exception::error(Term::compound("type_error", arguments))
    };
    match (term.as_string(), term.as_cons()) {
        (Some(text), _) => code(&text).ok_or_else(not_single),
        (_, Some([head, tail])) if tail.cell() == Cell::NIL => {
            (head.as_integer().map(Number::Integer))
                .or_else(|| code(head.as_atom()?.as_str()))
                .ok_or_else(|| Exception::type_error("character", head))
        }
        (_, Some(_)) => Err(not_single()),
        _ => Err(Exception::instantiation_error()),
    }
}

fn to_term(number: &Number) -> Term {
    Term::build(|heap| heap.number(number))
}

fn integer(number: Number) -> Result<BigInt, Exception> {
    match number {
        Number::Integer(value) => Ok(value.into()),
        Number::Big(value) => Ok(value),
        Number::Float(_) => Err(Exception::type_error("integer", to_term(&number).view())),
    }
}

fn positive(number: Number) -> Result<BigInt, Exception> {
    integer_within(number, "not_less_than_one", BigInt::is_positive)
}

fn not_negative(number: Number) -> Result<BigInt, Exception> {
    integer_within(number, "not_less_than_zero", |value| !value.is_negative())
}

fn integer_within(
    number: Number,
    domain: &str,
    holds: fn(&BigInt) -> bool,
) -> Result<BigInt, Exception> {
    match integer(number)? {
        value if holds(&value) => Ok(value),
        value => Err(Exception::domain_error(
            domain,
            to_term(&value.into()).view(),
        )),
    }
}

/// The nearest float, unless the number is too large for one.
pub(crate) fn float(number: &Number) -> Result<f64, Exception> {
    match number {
        Number::Integer(value) => Ok(*value as f64),
        Number::Float(value) => Ok(*value),
        Number::Big(value) => (value.to_f64().filter(|value| value.is_finite()))
            .ok_or_else(|| Exception::evaluation_error("float_overflow")),
    }
}

/// The result of an operation on floats, which must be finite.
#[inline]
fn checked(value: f64) -> Outcome {
    if value.is_finite() {
        Ok(Number::Float(value))
    } else if value.is_nan() {
        Err(Exception::evaluation_error("undefined"))
    } else {
        Err(Exception::evaluation_error("float_overflow"))
    }
}

/// Refuses to compute an integer of so many bits, if that is too many.
fn check_size(bits: u64) -> Result<(), Exception> {
    if bits > MAX_INTEGER_BITS {
        return Err(Exception::resource_error("integer_size"));
    }
    Ok(())
}
