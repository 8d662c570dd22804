//! The pieces of a rule's line, and a short cut to those of the simplest lines.

use std::ops::Range;

use super::{Pair, Rule, span_of};

pub(super) struct Piece<'t> {
    pub kind: Rule,
    pub text: &'t str,
    pub span: Range<usize>,
    /// What pest made of it, unless it came by the short cut.
    pub pair: Option<Pair<'t>>,
}

impl<'t> From<Pair<'t>> for Piece<'t> {
    fn from(pair: Pair<'t>) -> Self {
        Self {
            kind: pair.as_rule(),
            text: pair.as_str(),
            span: span_of(&pair),
            pair: Some(pair),
        }
    }
}

/// What pest would make of a `.cfg` rule that has only ASCII names, words and bars between spaces.
/// Large grammars are all such lines, and pest took half the time of a whole run on them.
pub(super) fn simple_rule(line: &str) -> Option<Vec<Piece<'_>>> {
    let (mut pieces, mut start, mut has_arrow) = (Vec::with_capacity(8), 0, false);
    for text in line.split(' ') {
        let span = start..start + text.len();
        start = span.end + 1;
        let is_letter = |byte: &u8| byte.is_ascii_alphanumeric() | (*byte == b'_');
        let kind = match text.as_bytes() {
            [] => continue,
            b"->" if pieces.len() == 1 && !has_arrow => {
                has_arrow = true;
                continue;
            }
            name if name.iter().fold(true, |all, byte| all & is_letter(byte)) => Rule::name,
            b"|" if has_arrow => Rule::bar,
            [quote @ (b'"' | b'\''), inner @ .., last]
                if has_arrow && last == quote && !inner.contains(quote) =>
            {
                Rule::word
            }
            _ => return None,
        };
        pieces.push(Piece {
            kind,
            text,
            span,
            pair: None,
        });
    }
    has_arrow.then_some(pieces)
}

#[cfg(test)]
mod tests {
    use pest::Parser;

    use super::*;
    use crate::nltk::Syntax;

    #[test]
    fn the_short_cut_agrees_with_pest() {
        let chunks = [
            "A_1", "->", "|", "'a'", "\"o'", "'", "'a'b'", "\"\"", "#", "",
        ];
        let show = |piece: Piece| (piece.kind, piece.span);
        let mut taken = 0;
        for number in 0..10_000 {
            let parts = [1, 10, 100, 1000].map(|unit| chunks[number / unit % 10]);
            let line = parts.join(" ");
            if let Some(pieces) = simple_rule(line.trim()) {
                let pairs = Syntax::parse(Rule::plain_rule, line.trim()).unwrap();
                assert!(
                    pieces
                        .into_iter()
                        .map(show)
                        .eq(pairs.map(Piece::from).map(show)),
                    "{line}"
                );
                taken += 1;
            }
        }
        assert!(taken > 20);
    }
}
