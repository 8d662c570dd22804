//! Names that look like slips for others.

use hornbook_engine::{Place, near_matches};
use indexmap::IndexMap;

use super::{Findings, Lint, name_in};

/// A feature with more values than this is an open class, in which near neighbours are normal.
const MOST_VALUES: usize = 8;

/// How often each name occurs, and the first rule that has it.
#[derive(Default)]
pub(super) struct Tally<'a>(pub IndexMap<&'a str, (usize, Place)>);

impl<'a> Tally<'a> {
    pub fn count(&mut self, name: &'a str, rule: &Place) {
        self.0.entry(name).or_insert_with(|| (0, rule.clone())).0 += 1;
    }

    /// A commoner name that is one slip from this one. Names that differ in a digit are a series.
    pub fn commoner(&self, name: &str, count: usize) -> Option<&'a str> {
        let letters = |name: &str| name.replace(|own: char| own.is_ascii_digit(), "");
        let commoner = self
            .0
            .iter()
            .filter(|own| own.1.0 > count)
            .map(|own| *own.0);
        let near = near_matches(name, commoner.filter(|own| letters(own) != letters(name)));
        let slips = |own: &str| strsim::osa_distance(&own.to_lowercase(), &name.to_lowercase());
        near.into_iter().find(|own| slips(own) <= 1)
    }

    /// Reports the values of one feature that occur once, look like a slip for one of `known`, and
    /// have no other `excuse`.
    pub fn report_values(
        &self,
        feature: &str,
        known: &Self,
        excuse: impl Fn(&str) -> bool,
        findings: &mut Findings,
    ) {
        for (&value, (count, rule)) in self.0.iter().filter(|_| self.0.len() <= MOST_VALUES) {
            if *count == 1
                && value.chars().count() > 2
                && !excuse(value)
                && let Some(meant) = known.commoner(value, 1)
            {
                findings.add(
                    Lint::MisspeltFeature,
                    name_in(rule, value),
                    format!("the value `{value}` of {feature} occurs nowhere else"),
                    format!("did you mean `{meant}`?"),
                );
            }
        }
    }
}

/// A hint that names what `name` may be a slip for.
pub(super) fn suggestion<'a>(
    name: &str,
    known: impl IntoIterator<Item = &'a str>,
) -> Option<String> {
    let near = near_matches(name, known);
    (!near.is_empty()).then(|| format!("did you mean `{}`?", near.join("` or `")))
}
