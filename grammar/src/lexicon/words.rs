//! Finding the entries that fit a word list or a form, a lemma and a pattern.
//!
//! All the fits of a known form or lemma come back in one list, so the last leaves no choice point.
//! With neither known, the lexicon is gone through a stretch at a time.

use hornbook_engine::{Atom, Builder, Built, Call, Exception, TermRef};
use hornbook_lexicon::{Entry, Match, Pattern, Words};

use super::notation::{build, expression};
use super::{Fault, Native, Outcome, lexicon};

/// How many entries one call goes through. The machine's limits are checked between calls.
const STRETCH: usize = 128;

/// The arguments are `(+From, ?Text, ?Lemma, +Wanted, -Fits)`. `Fits` is `fits(List, Next)`, where
/// `Next` is the next `From`, or `none`. Each of `List` is `fit(Text, Rest, Lemma, Values, Entry)`,
/// with a value for each of the variables of `Wanted`.
pub(super) const NATIVES: &[Native] = &[
    ("$fits_of_tokens", 5, |call| fits(call, Text::Tokens)),
    ("$fits_of_form", 5, |call| fits(call, Text::Form)),
];

/// How a form is given.
#[derive(Clone, Copy)]
enum Text {
    /// As the start of a list.
    Tokens,
    /// As one atom.
    Form,
}

/// An entry, with the tokens as they were given if that is how it was found.
type Spelt<'a> = (Entry<'a>, Option<Vec<Atom>>);

struct Fit {
    atoms: Vec<Atom>,
    lemma: Atom,
    found: Match,
}

fn fits(call: &mut Call, text: Text) -> Outcome {
    let (words, given, lemma) = (lexicon(call).words(), call.argument(1), call.argument(2));
    let lemma = match lemma.as_atom() {
        None if !lemma.is_variable() => return Ok(false),
        lemma => lemma.map(Atom::as_str),
    };
    let known = match text {
        Text::Tokens => at_start(words, given),
        Text::Form if given.is_variable() => None,
        Text::Form => {
            let form = given
                .as_atom()
                .ok_or_else(|| Exception::type_error("atom", given))?;
            Some(
                words
                    .by_form(form.as_str())
                    .map(|entry| (entry, None))
                    .collect(),
            )
        }
    };
    let mut next = None;
    let mut entries: Vec<Spelt> = match (known, lemma) {
        (Some(entries), _) => entries,
        (None, Some(lemma)) => words.by_lemma(lemma).map(|entry| (entry, None)).collect(),
        (None, None) => {
            let from = call
                .argument(0)
                .as_integer()
                .and_then(|n| usize::try_from(n).ok());
            let mut rest = words.entries_from(from.unwrap_or(0));
            let stretch = rest
                .by_ref()
                .take(STRETCH)
                .map(|entry| (entry, None))
                .collect();
            next = rest.next().map(Entry::number);
            stretch
        }
    };
    entries.retain(|(entry, _)| lemma.is_none_or(|lemma| entry.lemma() == lemma));
    if entries.is_empty() {
        return Ok(false);
    }

    let wanted = call.argument(3);
    let (written, variables) = expression(wanted)?;
    let pattern = Pattern::new(&written).map_err(|error| Fault::about(error, wanted))?;
    let mut fits = Vec::new();
    for (entry, tokens) in entries {
        for found in pattern.matches(entry, lexicon(call).taxonomy())? {
            let atoms = tokens.clone().unwrap_or_else(|| match text {
                Text::Tokens => entry.form().split(' ').map(Atom::new).collect(),
                Text::Form => vec![Atom::new(entry.form())],
            });
            let lemma = Atom::new(entry.lemma());
            fits.push(Fit {
                atoms,
                lemma,
                found,
            });
        }
    }
    Ok(call.unify_with(4, |builder| {
        let fits: Vec<_> = fits
            .iter()
            .map(|fit| fit.build(builder, text, variables))
            .collect();
        let next = match next {
            Some(number) => builder.integer(number as i64),
            None => builder.compound("none", &[]),
        };
        let fits = builder.list(&fits, None);
        builder.compound("fits", &[fits, next])
    }))
}

/// The entries whose forms start a list, the longest first, unless too little of it is bound to say.
fn at_start<'a>(words: &'a Words, mut list: TermRef) -> Option<Vec<Spelt<'a>>> {
    let (mut entries, mut tokens, mut form) = (Vec::new(), Vec::new(), String::new());
    while let Some([first, rest]) = list.as_compound("[|]") {
        let Some(token) = first.as_atom() else {
            return (!first.is_variable()).then_some(entries);
        };
        let start = form.len();
        form.push_str(token.as_str());
        // A capital survives tokenising if the grammar's rules have the word with one.
        if words.by_form(&form).next().is_none() && !words.begins_form(&form) {
            form.replace_range(start.., &token.as_str().to_lowercase());
        }
        tokens.push(token);
        entries.splice(
            ..0,
            words
                .by_form(&form)
                .map(|entry| (entry, Some(tokens.clone()))),
        );
        if !words.begins_form(&form) {
            return Some(entries);
        }
        form.push(' ');
        list = rest;
    }
    (!list.is_variable()).then_some(entries)
}

impl Fit {
    fn build<'b>(&self, builder: &mut Builder<'b>, text: Text, variables: usize) -> Built<'b> {
        let atoms: Vec<_> = self
            .atoms
            .iter()
            .map(|&atom| builder.compound(atom, &[]))
            .collect();
        let rest = builder.variable();
        let text = match text {
            Text::Tokens => builder.list(&atoms, Some(rest)),
            Text::Form => atoms[0],
        };
        let value = |label| match self.found.values.iter().find(|value| value.0 == label) {
            Some((_, value)) => build(builder, value),
            None => builder.variable(),
        };
        let values: Vec<_> = (0..variables).map(value).collect();
        let (lemma, values) = (
            builder.compound(self.lemma, &[]),
            builder.list(&values, None),
        );
        let entry = build(builder, &self.found.term);
        builder.compound("fit", &[text, rest, lemma, values, entry])
    }
}
