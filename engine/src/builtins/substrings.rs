//! Joining texts, splitting them, and finding one in another. Positions count characters.

use super::output::Destination;
use super::{Builtin, expect};
use crate::exception::{Exception, Flow};
use crate::machine::Machine;
use crate::syntax::Quotes;
use crate::term::{Atom, Cell, TermRef, atoms};

pub(super) const BUILTINS: &[Builtin] = &[
    Builtin::new("$atom_concat", 3, |m| concatenate(m, Quotes::Atom)),
    Builtin::new("atomic_concat", 3, |m| concatenate(m, Quotes::Atom)),
    Builtin::new("$string_concat", 3, |m| concatenate(m, Quotes::String)),
    Builtin::new("$sub_atom", 6, |m| sub_text(m, Quotes::Atom)),
    Builtin::new("$sub_string", 6, |m| sub_text(m, Quotes::String)),
    Builtin::new("atomic_list_concat", 2, |m| {
        m.unify_text(1, Quotes::Atom, &join(m.term(0), "")?)
    }),
    Builtin::new("atomics_to_string", 2, |m| {
        m.unify_text(1, Quotes::String, &join(m.term(0), "")?)
    }),
    Builtin::new("atomic_list_concat", 3, join_or_split),
    Builtin::new("split_string", 4, split_string),
    Builtin::new("normalize_space", 2, normalize_space),
];

fn concatenate(m: &mut Machine, form: Quotes) -> Flow {
    let part = |index| expect::atomic_text(m.term(index), "atomic");
    let whole = [part(0)?, part(1)?].concat();
    m.unify_text(2, form, &whole)
}

/// `sub_atom/5` as far as it is determined. The sixth argument says what is left to choose:
/// `none`, `among(BeforeAfterPairs)`, or `within(LengthOfText)` when the part is unknown.
fn sub_text(m: &mut Machine, form: Quotes) -> Flow {
    let text = expect::atomic_text(m.term(0), "atom")?;
    let given = |index| expect::optional(m.term(index), expect::count);
    let (before, length, after) = (given(1)?, given(2)?, given(3)?);
    let part = expect::optional(m.term(4), |term| expect::atomic_text(term, "atom"))?;
    let total = text.chars().count();
    let length = part.as_ref().map(|part| part.chars().count()).or(length);
    let rest = |a: usize, b: usize| total.checked_sub(a)?.checked_sub(b);
    let place = match (before, length, after, &part) {
        (Some(before), Some(length), ..) => {
            rest(before, length).map(|after| [before, length, after])
        }
        (Some(before), _, Some(after), _) => {
            rest(before, after).map(|length| [before, length, after])
        }
        (_, Some(length), Some(after), _) => {
            rest(length, after).map(|before| [before, length, after])
        }
        (_, Some(length), _, Some(part)) => {
            let befores = occurrences(&text, part);
            m.reserve(befores.len() * 6)?;
            let pair = |before| {
                let counts = [before, total - length - before].map(Cell::count);
                m.heap.compound(atoms::MINUS, &counts)
            };
            let pairs: Vec<Cell> = befores.into_iter().map(pair).collect();
            let pairs = m.heap.list(pairs);
            let choice = m.heap.compound(Atom::new("among"), &[pairs]);
            return Ok(m.unify_arg(2, Cell::count(length))? && m.unify_arg(5, choice)?);
        }
        _ => {
            let choice = m.heap.compound(Atom::new("within"), &[Cell::count(total)]);
            return m.unify_arg(5, choice);
        }
    };
    let Some(place @ [before, length, _]) = place else {
        return Ok(false);
    };
    let skip = |text: &str, count| match total == text.len() {
        true => count,
        false => text
            .char_indices()
            .nth(count)
            .map_or(text.len(), |(at, _)| at),
    };
    let found = &text[skip(&text, before)..skip(&text, before + length)];
    Ok((1..)
        .zip(place)
        .all(|(index, count)| m.unify(m.arg(index), Cell::count(count)))
        && m.unify_text(4, form, found)?
        && m.unify_arg(5, Cell::atom(Atom::new("none")))?)
}

/// How many characters come before each occurrence of `part`, overlapping ones included.
fn occurrences(text: &str, part: &str) -> Vec<usize> {
    let mut found = Vec::new();
    let (mut rest, mut passed) = (text, 0);
    while let Some(at) = rest.find(part) {
        passed += rest[..at].chars().count();
        found.push(passed);
        let mut characters = rest[at..].chars();
        if characters.next().is_none() {
            break;
        }
        (rest, passed) = (characters.as_str(), passed + 1);
    }
    found
}

fn join(list: TermRef<'_>, separator: &str) -> Result<String, Exception> {
    let mut whole = String::new();
    for (index, part) in expect::list(list)?.enumerate() {
        whole += if index > 0 { separator } else { "" };
        whole += &expect::atomic_text(part, "text")?;
        expect::text_size(whole.len())?;
    }
    Ok(whole)
}

fn join_or_split(m: &mut Machine) -> Flow {
    let separator = expect::atomic_text(m.term(1), "text")?;
    if m.term(0).is_ground() || m.term(2).is_variable() {
        return m.unify_text(2, Quotes::Atom, &join(m.term(0), &separator)?);
    }
    if separator.is_empty() {
        return Err(Exception::domain_error("non_empty_atom", m.term(1)));
    }
    let whole = expect::atomic_text(m.term(2), "text")?;
    let parts = whole
        .split(&*separator)
        .map(|part| m.build_text(Quotes::Atom, part));
    let parts = parts.collect::<Result<_, _>>()?;
    m.unify_list(0, parts)
}

fn split_string(m: &mut Machine) -> Flow {
    let given = |index| expect::text(m.term(index));
    let (text, separators, padding) = (given(0)?, given(1)?, given(2)?);
    let is_padding = |c| padding.contains(c);
    let mut rest = Some(text.trim_matches(is_padding));
    let mut fields = Vec::new();
    while let Some(text) = rest {
        let end = text.find(|c| separators.contains(c)).unwrap_or(text.len());
        fields.push(m.build_text(Quotes::String, text[..end].trim_matches(is_padding))?);
        let mut after = text[end..].chars();
        // A separator that is also padding takes the padding after it along.
        rest = after.next().map(|separator| match is_padding(separator) {
            true => after.as_str().trim_start_matches(is_padding),
            false => after.as_str(),
        });
    }
    m.unify_list(3, fields)
}

fn normalize_space(m: &mut Machine) -> Flow {
    let text = expect::text(m.term(1))?;
    let words: Vec<&str> = text.split_whitespace().collect();
    Destination::of(m.term(0))?.deliver(m, &words.join(" "))
}
