//! Random numbers from Steele, Lea and Flood's SplitMix64, whose whole state is one word that is
//! saved and restored with the machine.

use num_bigint::{BigInt, Sign};

fn word(state: &mut u64) -> u64 {
    *state = state.wrapping_add(0x9e37_79b9_7f4a_7c15);
    let mixed = (*state ^ (*state >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    mixed ^ (mixed >> 31)
}

/// A float strictly between 0 and 1.
pub(super) fn fraction(state: &mut u64) -> f64 {
    ((word(state) >> 12) as f64 + 0.5) / (1u64 << 52) as f64
}

/// An integer from 0 up to `bound`, which is positive. A spare word makes the bias negligible.
pub(super) fn below(bound: &BigInt, state: &mut u64) -> BigInt {
    let words = 0..=bound.bits().div_ceil(64);
    let bytes: Vec<u8> = words.flat_map(|_| word(state).to_le_bytes()).collect();
    BigInt::from_bytes_le(Sign::Plus, &bytes) % bound
}
