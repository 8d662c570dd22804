//! Reading corpora and judging their items.

mod formats;
mod judging;

use std::path::{Path, PathBuf};

use hornbook_grammar::Grammar;

fn fixture(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("tests/fixtures")
        .join(name)
}

fn owls() -> Grammar {
    Grammar::from_path(fixture("owls.pl"))
        .load()
        .into_result()
        .unwrap()
}
