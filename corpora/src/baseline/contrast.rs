//! How the stored and the present readings of one item differ, token by token.

use std::time::{Duration, Instant};

use similar::{Algorithm, DiffTag, capture_diff_slices_deadline};

use super::Stored;
use super::stored::StoredReading;
use crate::checks::readings;
use crate::variables::tokens;

/// After this long, a rougher difference will do.
const DIFF_TIME: Duration = Duration::from_secs(1);

/// Two versions of a text. Each is a list of stretches, with whether only that version has it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Contrast {
    /// What the text is, such as `tree` or `meaning`.
    pub subject: &'static str,
    /// The baseline's version, which is empty for a reading that is gained.
    pub before: Vec<(bool, String)>,
    /// The present version, which is empty for a reading that is lost.
    pub after: Vec<(bool, String)>,
}

pub(super) fn between(old: &Stored, new: &Stored) -> Vec<Contrast> {
    let outcome = |own: &Stored| match &own.count {
        Some(count) if own.status != "refused" => readings(count),
        _ => own.status.clone(),
    };
    let (outcomes, blank) = ([old, new].map(outcome), StoredReading::default());
    let [lost, gained] = differing(old, new).map(|own| own.unwrap_or(&blank).parts());
    let parts = (lost.into_iter().zip(gained)).map(|((name, was), (_, is))| (name, was, is));
    let all = [("result", &*outcomes[0], &*outcomes[1])]
        .into_iter()
        .chain(parts);
    // Where one reading has become another, the tree's features would only repeat the meanings.
    let has_meanings = lost.iter().zip(&gained).any(|(&(name, was), &(_, is))| {
        name == "meaning" && was != is && !was.is_empty() && !is.is_empty()
    });
    let is_telling =
        |&(name, was, is): &(&str, &str, &str)| was != is && !(has_meanings && name == "tree");
    all.filter(is_telling).map(contrast).collect()
}

/// The name of the most telling part in which two readings differ.
pub(super) fn changed_part(old: &Stored, new: &Stored) -> Option<&'static str> {
    let [lost, gained] = differing(old, new);
    let mut pairs = lost?.parts().into_iter().zip(gained?.parts());
    pairs.find(|(was, is)| was != is).map(|((name, _), _)| name)
}

/// A reading that only the old entry has, and one that only the new entry has.
fn differing<'a>(old: &'a Stored, new: &'a Stored) -> [Option<&'a StoredReading>; 2] {
    if old.count.is_none() && new.count.is_none() {
        let mut sentences = old.readings.iter().zip(&new.readings);
        return sentences.find(|(was, is)| was != is).unzip().into();
    }
    [(old, new), (new, old)].map(|(own, other)| {
        // A reading past the end of a list that was cut short may well be in the whole list.
        let is_whole = other.size().to_u64() == Some(other.readings.len() as u64);
        let is_comparable = |reading| is_whole || Some(reading) < other.readings.last();
        let mut only = own
            .readings
            .iter()
            .filter(|own| !other.readings.contains(own));
        only.find(|&reading| is_comparable(reading))
    })
}

fn contrast((subject, was, is): (&'static str, &str, &str)) -> Contrast {
    let (old, new, deadline) = (tokens(was), tokens(is), Instant::now() + DIFF_TIME);
    let (mut before, mut after) = (Vec::new(), Vec::new());
    for step in capture_diff_slices_deadline(Algorithm::Myers, &old, &new, Some(deadline)) {
        let is_own = step.tag() != DiffTag::Equal;
        let stretch = |tokens: &[&str]| (!tokens.is_empty()).then(|| (is_own, tokens.concat()));
        before.extend(stretch(&old[step.old_range()]));
        after.extend(stretch(&new[step.new_range()]));
    }
    Contrast {
        subject,
        before,
        after,
    }
}
