//! Comparing a rule as it is written with the terms of a running machine, and writing those.

use std::ops::Range;

use hornbook_engine::{Atom, Goal, Machine, Notation, TermRef};

use crate::terms::subterms;

/// How many pairs of subterms are compared. A term may be cyclic.
const MOST_COMPARED: usize = 4096;

/// A term is written level by level until it has more subterms than this.
const MOST_WRITTEN: usize = 64;

/// The corresponding subterms of two terms, as far as their shapes agree.
pub(super) fn pairs<'a, 'b>(
    left: TermRef<'a>,
    right: TermRef<'b>,
) -> impl Iterator<Item = (TermRef<'a>, TermRef<'b>)> {
    let mut pending = vec![(left, right)];
    let next = move || {
        let (left, right) = pending.pop()?;
        if left.name() == right.name() && left.arguments().len() == right.arguments().len() {
            pending.extend(left.arguments().zip(right.arguments()).rev());
        }
        Some((left, right))
    };
    std::iter::from_fn(next).take(MOST_COMPARED)
}

/// The first two corresponding subterms that differ, with every variable taken as a new one.
pub(super) fn mismatch<'a, 'b>(
    left: TermRef<'a>,
    right: TermRef<'b>,
) -> Option<(TermRef<'a>, TermRef<'b>)> {
    pairs(left, right).find(|&(left, right)| match (left.name(), right.name()) {
        _ if left.is_variable() || right.is_variable() => false,
        (None, None) => left.to_string() != right.to_string(),
        (a, b) => a != b || left.arguments().len() != right.arguments().len(),
    })
}

/// The head of a clause or grammar rule, and its body if it has one.
pub(super) fn head_and_body(clause: TermRef<'_>) -> (TermRef<'_>, Option<TermRef<'_>>) {
    let Some([head, body]) = clause.as_compound(":-").or(clause.as_compound("-->")) else {
        return (clause, None);
    };
    let head = head.as_compound(",").map_or(head, |[head, _]| head);
    (
        head.as_compound(":").map_or(head, |[_, own]| own),
        Some(body),
    )
}

/// The goal of a rule that `goal` is an instance of, and its bytes in the rule's `text`. `earlier`
/// is how many goals of that name the rule has called before on this branch.
pub(super) fn locate<'a>(
    (clause, text): (TermRef<'a>, &str),
    goal: &Goal<'_>,
    earlier: usize,
) -> Option<(TermRef<'a>, Option<Range<usize>>)> {
    let name = goal.term.name()?;
    let is_named = |term: &TermRef| term.name() == Some(name);
    let in_head = subterms(head_and_body(clause).0).filter(is_named).count();
    let arity = goal.term.arguments().len();
    let fits = |(_, (_, term)): &(usize, (usize, TermRef))| {
        let mut arguments = term.arguments().zip(goal.term.arguments());
        arguments.all(|(own, given)| mismatch(own, given).is_none())
    };
    let has_arity = |(_, term): &(usize, TermRef)| {
        let own = term.arguments().len();
        own == arity || goal.notation == Notation::Dcg && own + 2 == arity
    };
    let namesakes = subterms(clause).filter(is_named).enumerate().skip(in_head);
    let candidates: Vec<_> = namesakes
        .filter(has_arity)
        .enumerate()
        .filter(fits)
        .collect();
    let due = candidates.iter().find(|&&(rank, _)| rank >= earlier);
    let &(_, (occurrence, term)) = due.or(candidates.last())?;
    let has_arguments = term.arguments().len() > 0;
    Some((term, find(text, name, occurrence, has_arguments)))
}

/// The bytes of an occurrence of a name with its arguments, outside comments and quotes.
fn find(text: &str, name: Atom, occurrence: usize, has_arguments: bool) -> Option<Range<usize>> {
    let mut tokens = tokens(text);
    let is_name = |token: &Range<usize>| text[token.clone()].trim_matches('\'') == name.as_str();
    let mut span = tokens.by_ref().filter(is_name).nth(occurrence)?;
    let mut depth = 0;
    while (has_arguments && text[span.end..].starts_with('(')) || depth > 0 {
        let token = tokens.next()?;
        depth += i32::from(&text[token.clone()] == "(") - i32::from(&text[token.clone()] == ")");
        span.end = token.end;
    }
    Some(span)
}

/// Words, comments and quoted items, and every other character on its own.
fn tokens(text: &str) -> impl Iterator<Item = Range<usize>> {
    let is_word = |c: char| c.is_alphanumeric() || c == '_';
    let mut at = 0;
    std::iter::from_fn(move || {
        let rest = &text[at..];
        let first = rest.chars().next()?;
        let length = match first {
            '%' => rest.find('\n'),
            '/' if rest.starts_with("/*") => rest.find("*/").map(|end| end + 2),
            '0' if rest.starts_with("0'") => rest.char_indices().nth(3).map(|(end, _)| end),
            '\'' | '"' | '`' => {
                let mut is_escaped = true;
                let closes = |c| {
                    let was_escaped = std::mem::take(&mut is_escaped);
                    is_escaped = !was_escaped && c == '\\';
                    !was_escaped && c == first
                };
                rest.find(closes).map(|end| end + 1)
            }
            _ if is_word(first) => rest.find(|c| !is_word(c)),
            _ => Some(first.len_utf8()),
        };
        let start = at;
        at += length.unwrap_or(rest.len());
        Some(start..at)
    })
}

/// Writes terms briefly, with one name for a variable in all of them.
pub(super) struct Writer<'a> {
    machine: &'a Machine,
    names: Vec<(TermRef<'a>, String)>,
    unnamed: usize,
}

impl<'a> Writer<'a> {
    pub fn new(machine: &'a Machine) -> Self {
        let (names, unnamed) = (Vec::new(), 0);
        Self {
            machine,
            names,
            unnamed,
        }
    }

    /// Gives a variable a name, unless it has one or is no variable, and says whether it did.
    pub fn name(&mut self, term: TermRef<'a>, name: impl FnOnce() -> String) -> bool {
        let is_same = |(own, _): &(TermRef, _)| own.as_variable() == term.as_variable();
        let is_new = term.is_variable() && !self.names.iter().any(is_same);
        self.names.extend(is_new.then(|| (term, name())));
        is_new
    }

    pub fn term(&mut self, term: TermRef<'a>) -> String {
        let (mut level, mut depth, mut size) = (vec![term], 0, 0);
        while !level.is_empty() && (depth < 2 || size + level.len() <= MOST_WRITTEN) {
            for &part in level.iter().take(MOST_WRITTEN) {
                let (letter, round) = (
                    char::from(b'A' + (self.unnamed % 26) as u8),
                    self.unnamed / 26,
                );
                self.unnamed += usize::from(self.name(part, || match round {
                    0 => format!("_{letter}"),
                    _ => format!("_{letter}{round}"),
                }));
            }
            (depth, size) = (depth + 1, size + level.len());
            level = level
                .iter()
                .flat_map(|part| part.arguments())
                .take(MOST_COMPARED)
                .collect();
        }
        self.machine.write_briefly(term, depth, &self.names)
    }

    /// A goal as its author would write it: a DCG's has no lists of words.
    pub fn goal(&mut self, term: TermRef<'a>, notation: Notation) -> String {
        let (Notation::Dcg, Some(name)) = (notation, term.name()) else {
            return self.term(term);
        };
        let own = term
            .arguments()
            .take(term.arguments().len().saturating_sub(2));
        let own: Vec<_> = own.map(|argument| self.term(argument)).collect();
        match own.is_empty() {
            true => name.to_string(),
            false => format!("{name}({})", own.join(",")),
        }
    }
}
