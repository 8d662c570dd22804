//! Numbers as the directives of `format/2` lay them out.

use num_bigint::BigInt;
use num_traits::Signed;

use crate::exception::Exception;

/// The most digits of a float that can be asked for. No float has more that differ from zero.
const MAX_PRECISION: usize = 1100;

/// An integer with a point before its last `decimals` digits, and a mark between groups of digits.
pub(super) fn fixed_point(
    value: &BigInt,
    decimals: usize,
    groups: Option<(char, usize)>,
) -> String {
    let digits = value.magnitude().to_string();
    let digits = "0".repeat((decimals + 1).saturating_sub(digits.len())) + &digits;
    let (whole, fraction) = digits.split_at(digits.len() - decimals);
    let mut text = String::from(if value.is_negative() { "-" } else { "" });
    for (index, digit) in whole.chars().enumerate() {
        if let Some((mark, size)) = groups
            && index > 0
            && (whole.len() - index).is_multiple_of(size)
        {
            text.push(mark);
        }
        text.push(digit);
    }
    if decimals > 0 {
        text + "." + fraction
    } else {
        text
    }
}

/// A float as C's `printf` writes it with the conversion `e`, `f` or `g`.
pub(super) fn real(value: f64, conversion: char, precision: usize) -> Result<String, Exception> {
    if precision > MAX_PRECISION {
        return Err(Exception::representation_error("float_precision"));
    }
    if !value.is_finite() {
        return Ok(value.to_string().to_lowercase());
    }
    let scientific = |decimals: usize| {
        let text = format!("{value:.decimals$e}");
        let (digits, exponent) = text.split_once('e').unwrap_or((&text, "0"));
        (digits.to_owned(), exponent.parse::<isize>().unwrap_or(0))
    };
    let trimmed = |digits: String| match digits.contains('.') {
        true => digits
            .trim_end_matches('0')
            .trim_end_matches('.')
            .to_owned(),
        false => digits,
    };
    Ok(match conversion {
        'f' => format!("{value:.precision$}"),
        'e' => {
            let (digits, exponent) = scientific(precision);
            format!("{digits}e{exponent:+03}")
        }
        _ => {
            let decimals = precision.saturating_sub(1);
            let (digits, exponent) = scientific(decimals);
            match decimals.checked_add_signed(-exponent) {
                Some(decimals) if exponent >= -4 => trimmed(format!("{value:.decimals$}")),
                _ => format!("{}e{exponent:+03}", trimmed(digits)),
            }
        }
    })
}
