//! Laws that hold of any sparse terms and any hierarchy, and the format's cases.

mod files;
mod sorts;
mod terms;
mod wordnet;

use proptest::test_runner::{Config, RngSeed};

/// The same cases on every run.
fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1995),
        failure_persistence: None,
        ..Config::default()
    }
}
