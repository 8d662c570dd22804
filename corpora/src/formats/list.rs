//! A RON file of the shape `(version: 1, ..., items: [...])`, read an item at a time.
//!
//! `ron` wants a whole text and stops at its first mistake. So this finds where each item ends, by
//! its brackets and quotes alone, and gives `ron` one at a time.

use std::collections::VecDeque;
use std::sync::LazyLock;

use hornbook_engine::Diagnostic;
use ron::extensions::Extensions;
use ron::ser::PrettyConfig;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::Lines;

static OPTIONS: LazyLock<ron::Options> =
    LazyLock::new(|| ron::Options::default().with_default_extension(Extensions::IMPLICIT_SOME));

#[derive(Default)]
pub(crate) struct List {
    part: Part,
    /// The piece being gathered, with spaces for its comments.
    piece: Piece,
    ready: VecDeque<Piece>,
    /// The brackets that are open in the piece.
    brackets: Vec<char>,
    inside: Inside,
    /// How many bytes the earlier lines have, with their line breaks.
    offset: usize,
    /// Where the bracket is that closes the list.
    pub end: usize,
    /// Where the last item ends, if no comma has followed it.
    pub missing_comma: Option<usize>,
}

#[derive(Default, PartialEq)]
enum Part {
    #[default]
    Header,
    Items,
    Tail,
    Ended,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Inside {
    #[default]
    Code,
    Text,
    /// A raw string, with so many `#`.
    Raw(usize),
    /// Block comments, to this depth.
    Comment(usize),
}

#[derive(Default)]
struct Piece {
    text: String,
    line: usize,
    column: usize,
}

impl List {
    /// Reads what stands before the items. `kind` names the format, whose version is `newest`.
    pub fn open<H: DeserializeOwned>(
        lines: &mut Lines,
        kind: &str,
        newest: u64,
    ) -> Result<(Self, H), Diagnostic> {
        #[derive(Deserialize)]
        struct Versioned {
            version: u64,
        }
        let mut list = Self::default();
        let Some(mut header) = list.next_piece(lines) else {
            lines.check()?;
            let hint =
                format!("a {kind} starts with `(version: {newest},` and ends with `items: [...])`");
            return Err(lines.refuse(format!("it is no {kind}")).hint(hint));
        };
        header.text.push_str("])");
        let Versioned { version } = header.parse(lines)?;
        if !(1..=newest).contains(&version) {
            let problem = format!("it has version {version}, and the newest known is {newest}");
            return Err(lines.refuse(problem).hint("a newer Hornbook may read it"));
        }
        let header = header.parse(lines);
        Ok((
            list,
            header.map_err(|error| error.hint(format!("is it a {kind}?")))?,
        ))
    }

    /// The next item with its line, or what is wrong with it or with the end of the file.
    pub fn next<T: DeserializeOwned>(
        &mut self,
        lines: &mut Lines,
    ) -> Option<Result<(usize, T), Diagnostic>> {
        if let Some(piece) = self.next_piece(lines) {
            return Some(piece.parse(lines).map(|item| (piece.line, item)));
        }
        let rest: String = self.piece.text.split_whitespace().collect();
        let line = if rest.is_empty() {
            lines.number
        } else {
            self.piece.line
        };
        let problem = match std::mem::replace(&mut self.part, Part::Ended) {
            Part::Ended => return None,
            _ if lines.failure.is_some() => return None,
            Part::Tail if rest == ")" || rest == ",)" => return None,
            Part::Tail => "the list of items ends here, and only `)` may follow it",
            _ if rest.is_empty() => "the file ends before its list of items does",
            _ => "the file ends inside this item",
        };
        Some(Err(lines.error(line, problem)))
    }

    fn next_piece(&mut self, lines: &mut Lines) -> Option<Piece> {
        while self.ready.is_empty() {
            let line = lines.next()?;
            self.scan(&line, lines.number);
            self.offset += line.len() + 1;
        }
        self.ready.pop_front()
    }

    fn scan(&mut self, line: &str, number: usize) {
        if self.is_left_open(line) {
            self.end_piece();
        }
        let mut at = 0;
        while at < line.len() && !(self.inside == Inside::Code && line[at..].starts_with("//")) {
            let was_comment = matches!(self.inside, Inside::Comment(_));
            let was_code = self.inside == Inside::Code;
            let token = self.token(&line[at..]);
            let is_comment = was_comment || matches!(self.inside, Inside::Comment(_));
            let is_between = self.piece.text.is_empty() && self.part == Part::Items;
            match token {
                _ if is_comment || was_code && token.trim().is_empty() => {
                    if !self.piece.text.is_empty() {
                        self.piece.text.push(' ');
                    }
                }
                "," if is_between => self.missing_comma = None,
                "]" if is_between => (self.part, self.end) = (Part::Tail, self.offset + at),
                _ => {
                    if self.piece.text.is_empty() {
                        (self.piece.line, self.piece.column) = (number, at);
                    }
                    self.piece.text.push_str(token);
                    if self.inside == Inside::Code && self.ends_piece(token, was_code) {
                        let is_item = self.part == Part::Items;
                        self.missing_comma = is_item.then_some(self.offset + at + token.len());
                        self.end_piece();
                    }
                }
            }
            at += token.len();
        }
        if !self.piece.text.is_empty() {
            self.piece.text.push('\n');
        }
    }

    /// Takes a character, or the few that open or close a string or a comment.
    fn token<'a>(&mut self, rest: &'a str) -> &'a str {
        let hashes = |text: &str| text.len() - text.trim_start_matches('#').len();
        let one = rest.ceil_char_boundary(1);
        let (inside, length) = match (self.inside, rest.as_bytes()) {
            (Inside::Code, [b'"', ..]) => (Inside::Text, 1),
            (Inside::Code, [b'/', b'*', ..]) => (Inside::Comment(1), 2),
            (Inside::Code, [b'r', ..]) if rest[1..].trim_start_matches('#').starts_with('"') => {
                (Inside::Raw(hashes(&rest[1..])), hashes(&rest[1..]) + 2)
            }
            (Inside::Text, [b'\\', _, ..]) => (Inside::Text, rest.ceil_char_boundary(2)),
            (Inside::Text, [b'"', ..]) => (Inside::Code, 1),
            (Inside::Raw(count), [b'"', ..]) if hashes(&rest[1..]) >= count => {
                (Inside::Code, count + 1)
            }
            (Inside::Comment(1), [b'*', b'/', ..]) => (Inside::Code, 2),
            (Inside::Comment(depth), [b'*', b'/', ..]) => (Inside::Comment(depth - 1), 2),
            (Inside::Comment(depth), [b'/', b'*', ..]) => (Inside::Comment(depth + 1), 2),
            (Inside::Text, _) => (
                Inside::Text,
                rest.find(['"', '\\']).unwrap_or(rest.len()).max(one),
            ),
            (same, _) => (same, one),
        };
        self.inside = inside;
        &rest[..length]
    }

    /// Keeps count of the brackets, and says whether this token completes the piece.
    fn ends_piece(&mut self, token: &str, was_code: bool) -> bool {
        let opener = match token {
            "(" | "[" | "{" => {
                self.brackets.extend(token.chars());
                let field = self.piece.text.trim_end_matches(['[', ':', ' ', '\n']);
                let opens_list = self.brackets == ['(', '['] && field.ends_with("items");
                return self.part == Part::Header && opens_list;
            }
            ")" => Some('('),
            "]" => Some('['),
            "}" => Some('{'),
            "," => None,
            _ if was_code => return false,
            _ => None,
        };
        if let Some(at) = self.brackets.iter().rposition(|&own| Some(own) == opener) {
            self.brackets.truncate(at);
        }
        self.part == Part::Items && self.brackets.is_empty()
    }

    /// Whether this line starts an item although the last one lacks a closing quote or bracket.
    fn is_left_open(&self, line: &str) -> bool {
        let start = line.trim_start();
        let is_aligned = line.len() - start.len() <= self.piece.column;
        let cannot_go_on = match self.inside {
            Inside::Text => true,
            Inside::Code => self.brackets == ['('],
            _ => false,
        };
        self.part == Part::Items
            && start.starts_with(['(', '"', ']'])
            && is_aligned
            && cannot_go_on
            && !self.piece.text.trim_end().ends_with(':')
    }

    fn end_piece(&mut self) {
        self.ready.push_back(std::mem::take(&mut self.piece));
        self.brackets.clear();
        (self.part, self.inside) = (Part::Items, Inside::Code);
    }
}

impl Piece {
    fn parse<T: DeserializeOwned>(&self, lines: &Lines) -> Result<T, Diagnostic> {
        (OPTIONS.from_str(self.text.trim_end()))
            .map_err(|error| lines.error(self.line + error.span.end.line - 1, error.code))
    }
}

/// An item as it stands in the list, on lines of its own. Below `depth`, values stay on one line.
pub(crate) fn written(item: &impl Serialize, depth: usize) -> String {
    let layout = PrettyConfig::new().depth_limit(depth).new_line("\n");
    let text = (OPTIONS.to_string_pretty(item, layout)).expect("items are shallow and plain");
    format!("        {},\n", text.replace('\n', "\n        "))
}
