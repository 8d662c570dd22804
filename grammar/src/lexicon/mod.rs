//! The lexicon's predicates, which docs/lexicon.md describes for grammar writers.

use hornbook_engine::Loader;

/// Gives a loader the lexicon's predicates.
pub(crate) fn install(_loader: &mut Loader) {}
