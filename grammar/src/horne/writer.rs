//! Writing a term as an S-expression that reads back.

use hornbook_engine::TermRef;
use rustc_hash::FxHashMap;

use super::reader::is_plain;

/// A cyclic term is cut after this many bytes.
const MOST_BYTES: usize = 1 << 24;

enum Piece<'a> {
    Term(TermRef<'a>),
    /// What follows the first element of a list.
    Rest(TermRef<'a>),
    Text(&'static str),
}

pub(crate) fn write(term: TermRef<'_>) -> String {
    let (mut text, mut variables) = (String::new(), FxHashMap::default());
    let mut pending = vec![Piece::Term(term)];
    while let Some(piece) = pending.pop() {
        if text.len() > MOST_BYTES {
            return text + " ...";
        }
        match piece {
            Piece::Text(own) => text += own,
            Piece::Rest(rest) if is_nil(rest) => text.push(')'),
            Piece::Rest(rest) => match rest.as_compound("[|]") {
                Some([next, rest]) => {
                    pending.extend([Piece::Rest(rest), Piece::Term(next), Piece::Text(" ")])
                }
                None => pending.extend([Piece::Text(")"), Piece::Term(rest), Piece::Text(" . ")]),
            },
            Piece::Term(term) => {
                if let Some([first, rest]) = term.as_compound("[|]") {
                    pending.extend([Piece::Rest(rest), Piece::Term(first), Piece::Text("(")]);
                } else if let Some([name]) = term.as_compound("$VAR") {
                    pending.extend([Piece::Term(name), Piece::Text("?")]);
                } else if let Some([name, kind]) = term.as_compound("$typed") {
                    let name = [Piece::Text(":"), Piece::Term(name), Piece::Text("?")];
                    pending.extend([Piece::Term(kind)].into_iter().chain(name));
                } else if let Some(number) = term.as_variable() {
                    let next = variables.len() + 1;
                    text += &format!("?x{}", variables.entry(number).or_insert(next));
                } else {
                    text += &constant(term);
                }
            }
        }
    }
    text
}

fn is_nil(term: TermRef<'_>) -> bool {
    term.arguments().len() == 0 && term.as_list().is_some()
}

fn constant(term: TermRef<'_>) -> String {
    let quoted = |text: &str, mark: char| {
        let escaped = text
            .replace('\\', "\\\\")
            .replace(mark, &format!("\\{mark}"));
        format!("{mark}{escaped}{mark}")
    };
    match (term.as_atom(), term.as_string()) {
        _ if is_nil(term) => "NIL".to_owned(),
        (Some(atom), _) if is_plain(atom.as_str()) => atom.to_string(),
        (Some(atom), _) => quoted(atom.as_str(), '|'),
        (_, Some(text)) => quoted(&text, '"'),
        // A Prolog predicate may have given a compound.
        _ if term.name().is_some() => quoted(&term.to_string(), '|'),
        _ => term.to_string(),
    }
}
