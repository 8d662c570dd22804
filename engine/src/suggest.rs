//! Guessing what a misspelt name was meant to be.

/// How many suggestions are worth showing.
const MOST_MATCHES: usize = 3;

/// Nothing is suggested for a longer word, since comparing takes quadratic time.
const LONGEST_WORD: usize = 100;

/// The known words nearest to `word`, at most three, and none if all are far from it.
///
/// Case counts for nothing. A slip is a letter added, dropped, changed or swapped with the next,
/// and a word may have one for every three letters, up to three.
///
/// ```
/// use hornbook_engine::near_matches;
///
/// assert_eq!(near_matches("hootz", ["owl", "hoot", "hoots"]), ["hoots", "hoot"]);
/// assert_eq!(near_matches("Teh", ["the", "a"]), ["the"]);
/// assert!(near_matches("badger", ["owl", "hoots"]).is_empty());
/// ```
pub fn near_matches<'a>(word: &str, known: impl IntoIterator<Item = &'a str>) -> Vec<&'a str> {
    let length = word.chars().count();
    if length > LONGEST_WORD {
        return Vec::new();
    }
    let folded = word.to_lowercase();
    let allowed = (length / 3).clamp(1, 3);
    let mut matches: Vec<_> = known
        .into_iter()
        .filter_map(|candidate| {
            let other = candidate.chars().count();
            if candidate == word || length.abs_diff(other) > allowed {
                return None;
            }
            let slips = strsim::osa_distance(&folded, &candidate.to_lowercase());
            let is_near = slips <= allowed && slips < length.max(other);
            is_near.then_some((slips, length.abs_diff(other), candidate))
        })
        .collect();
    matches.sort_unstable();
    matches.dedup();
    let nearest = matches
        .chunk_by(|a, b| a.0 == b.0)
        .next()
        .unwrap_or_default();
    nearest
        .iter()
        .take(MOST_MATCHES)
        .map(|found| found.2)
        .collect()
}
