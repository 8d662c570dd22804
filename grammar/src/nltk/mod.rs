//! Reading NLTK's `.cfg`, `.pcfg` and `.fcfg` files, as `nltk.grammar.read_grammar` does.

mod category;
mod logic;
mod mistake;
mod piece;

use std::borrow::Cow;
use std::ops::Range;
use std::sync::Arc;

use hornbook_engine::{Diagnostic, Place, Severity, Source, near_matches};
use pest::Parser;
use pest::iterators::Pairs;

use crate::chart::{Builder, Notation, Part, Productions};
use crate::features::Tag;
use category::Categories;
use mistake::Mistake;
use piece::{Piece, simple_rule};

#[derive(pest_derive::Parser)]
#[grammar = "nltk/nltk.pest"]
struct Syntax;

type Pair<'a> = pest::iterators::Pair<'a, Rule>;

/// How deep a line's brackets may be nested.
const MOST_NESTING: usize = 100;

/// How far the probabilities of a category's rules may be from 1 in sum.
const TOLERANCE: f64 = 0.01;

/// Reads a grammar and reports all that is wrong with it. `start` overrides its start symbol.
pub(crate) fn read(
    source: &Arc<Source>,
    notation: Notation,
    start: Option<&str>,
    diagnostics: &mut Vec<Diagnostic>,
) -> Option<Productions> {
    let mut reader = Reader {
        builder: Builder::new(notation),
        categories: Categories::new(source.text()),
        notation,
        origin: (Arc::clone(source), 0),
        body: Vec::new(),
        has_start: false,
        diagnostics,
    };
    for (offset, line) in lines(source.text()) {
        reader.origin.1 = offset;
        let outcome = reader.line(&line);
        reader.report(outcome);
    }
    if let Some(start) = start {
        reader.origin = (Source::new("--start", start.trim()), 0);
        let outcome = reader.start(start.trim());
        reader.report(outcome);
    }
    let Reader { builder, .. } = reader;
    let has_errors = |all: &[Diagnostic]| all.iter().any(|one| one.severity == Severity::Error);
    if has_errors(diagnostics) {
        return None;
    }
    let Some(productions) = builder.finish() else {
        let error = Diagnostic::error(format!("{} has no grammar rule", source.name()));
        diagnostics.push(error.hint("write one, as in `S -> 'hello'`"));
        return None;
    };
    if notation == Notation::Pcfg {
        diagnostics.extend(improper_sums(&productions));
    }
    diagnostics.extend(undefined_start(&productions, start.is_some()));
    diagnostics.extend(computed_start(&productions));
    (!has_errors(diagnostics)).then_some(productions)
}

/// The lines that are not blank or comments, each with its offset. A continued line keeps its
/// length, with spaces for its breaks.
fn lines(text: &str) -> impl Iterator<Item = (usize, Cow<'_, str>)> {
    let (mut rest, mut offset) = (text.split_inclusive('\n'), 0);
    std::iter::from_fn(move || {
        loop {
            let whole = rest.next()?;
            let line = whole.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
            offset += whole.len();
            if line.is_empty() || line.starts_with('#') {
                continue;
            }
            let start = offset - line.len();
            if !line.trim_end().ends_with('\\') {
                return Some((start, line.trim_end().into()));
            }
            let (mut joined, mut part) = (String::new(), line);
            while let Some(continued) = part.trim_end().strip_suffix('\\') {
                joined.push_str(continued);
                joined.extend(std::iter::repeat_n(' ', part.len() - continued.len()));
                part = rest.next().unwrap_or_default();
                offset += part.len();
            }
            return Some((start, (joined + part).trim_end().to_owned().into()));
        }
    })
}

struct Reader<'a> {
    builder: Builder,
    categories: Categories,
    notation: Notation,
    /// The text that is being read, and its offset there.
    origin: (Arc<Source>, usize),
    body: Vec<Part>,
    has_start: bool,
    diagnostics: &'a mut Vec<Diagnostic>,
}

impl Reader<'_> {
    fn line(&mut self, line: &str) -> Result<(), Mistake> {
        let Some(directive) = line.strip_prefix('%') else {
            return self.rule(line);
        };
        match directive.trim_start().split_once(char::is_whitespace) {
            Some(("start", category)) => {
                self.origin.1 += line.len() - category.trim_start().len();
                self.start(category.trim_start())
            }
            _ => Err(
                Mistake::new(0..line.len(), "expected `%start` and a category")
                    .hint("that is the only directive, and a comment starts with `#`"),
            ),
        }
    }

    fn start(&mut self, text: &str) -> Result<(), Mistake> {
        let mut pairs = self.parse([Rule::plain_start, Rule::feature_start], text)?;
        let start = self.category(pairs.next().expect("every line has a head").into())?;
        if let Some(rest) = pairs.next() {
            return Err(mistake::explain(&rest, self.notation));
        }
        self.builder.set_start(start, self.place(0..text.len()));
        self.has_start = true;
        Ok(())
    }

    fn rule(&mut self, line: &str) -> Result<(), Mistake> {
        let simple = (self.notation == Notation::Cfg).then(|| simple_rule(line));
        let pieces = match simple.flatten() {
            Some(pieces) => pieces,
            None => (self.parse([Rule::plain_rule, Rule::feature_rule], line)?)
                .map(Piece::from)
                .collect(),
        };
        let mut pieces = pieces.into_iter();
        let head = pieces.next().expect("every line has a head");
        let mut span = head.span.clone();
        let head = self.category(head)?;
        if !std::mem::replace(&mut self.has_start, true) {
            self.builder.set_start(head, self.place(span.clone()));
        }
        let (mut probability, mut is_after_bar) = (None, false);
        self.body.clear();
        for piece in pieces {
            let own = piece.span.clone();
            match piece.kind {
                Rule::bar => {
                    self.alternative(head, probability.take(), span);
                    (span, is_after_bar) = (own, true);
                    continue;
                }
                Rule::word => self.words(&piece),
                Rule::probability => probability = Some(self.probability(&piece)?),
                _ => {
                    let part = self.category(piece)?;
                    self.body.push(part);
                }
            }
            if std::mem::take(&mut is_after_bar) {
                span.start = own.start;
            }
            span.end = own.end;
        }
        self.alternative(head, probability, span);
        Ok(())
    }

    fn alternative(&mut self, head: Part, probability: Option<f64>, span: Range<usize>) {
        let unstated = f64::from(self.notation != Notation::Pcfg);
        let (probability, place) = (probability.unwrap_or(unstated), self.place(span));
        self.builder.add(head, &self.body, probability, place);
        self.body.clear();
    }

    /// A terminal with spaces in it stands for its words, since no token has any.
    fn words(&mut self, piece: &Piece) {
        let quoted = piece.text;
        let text = &quoted[1..quoted.len() - 1];
        if text.trim().is_empty() {
            let warning = format!("{quoted} is a word that no sentence has");
            let warning = Diagnostic::warning(warning).at(self.place(piece.span.clone()));
            let hint = "for a phrase without words, leave the alternative empty: `A -> 'a' |`";
            self.diagnostics.push(warning.hint(hint));
            self.body.push(self.builder.word(text));
        }
        (self.body).extend(text.split_whitespace().map(|word| self.builder.word(word)));
    }

    fn probability(&self, piece: &Piece) -> Result<f64, Mistake> {
        let refuse = |message| Mistake::new(piece.span.clone(), message);
        if self.notation != Notation::Pcfg {
            return Err(refuse("a `.cfg` file has no probabilities")
                .hint("give the file the ending `.pcfg`"));
        }
        let number = piece.text.trim_matches(['[', ']']).trim().parse().ok();
        (number.filter(|&number| number <= 1.0)).ok_or_else(|| {
            refuse("expected a probability").hint("write a number from 0 to 1, as in `[0.25]`")
        })
    }

    fn category(&mut self, piece: Piece) -> Result<Part, Mistake> {
        match (piece.kind, piece.pair) {
            (Rule::name | Rule::tight_name, _) | (_, None) => {
                Ok(self.builder.plain_category(piece.text))
            }
            (Rule::category, Some(pair)) => self.categories.read(pair, &mut self.builder),
            (_, Some(pair)) => Err(mistake::explain(&pair, self.notation)),
        }
    }

    /// Parses a line by the rule for grammars without features, or that for those with them.
    fn parse<'t>(&mut self, rules: [Rule; 2], line: &'t str) -> Result<Pairs<'t, Rule>, Mistake> {
        self.builder.begin_rule();
        let has_features = self.notation == Notation::Fcfg;
        let too_deep = || {
            let message = format!("brackets are nested more than {MOST_NESTING} deep");
            Mistake::new(0..line.len(), message)
        };
        if has_features && nesting(line) > MOST_NESTING {
            return Err(too_deep());
        }
        Syntax::parse(rules[usize::from(has_features)], line).map_err(|_| too_deep())
    }

    fn report(&mut self, outcome: Result<(), Mistake>) {
        if let Err(mistake) = outcome {
            let place = self.place(mistake.span);
            self.diagnostics.push(mistake.diagnostic.at(place));
        }
    }

    fn place(&self, span: Range<usize>) -> Place {
        let (source, offset) = &self.origin;
        Place::new(source, offset + span.start..offset + span.end)
    }
}

fn span_of(pair: &Pair) -> Range<usize> {
    let span = pair.as_span();
    span.start()..span.end()
}

fn nesting(line: &str) -> usize {
    let depths = line.bytes().scan(0_usize, |depth, byte| {
        match byte {
            b'[' | b'(' | b'{' => *depth += 1,
            b']' | b')' | b'}' => *depth = depth.saturating_sub(1),
            _ => {}
        }
        Some(*depth)
    });
    depths.max().unwrap_or(0)
}

fn improper_sums(productions: &Productions) -> Vec<Diagnostic> {
    let mut sums = vec![None; productions.categories().len()];
    for rule in productions.rules() {
        (sums[rule.head.symbol.index()].get_or_insert((rule, 0.0))).1 += rule.probability;
    }
    let is_proper = |sum: f64| 1.0 - TOLERANCE < sum && sum < 1.0 + TOLERANCE;
    let mut improper = Vec::from_iter(sums.into_iter().flatten().filter(|s| !is_proper(s.1)));
    improper.sort_by_key(|(rule, _)| rule.place.span().start);
    let errors = improper.into_iter().map(|(rule, sum)| {
        let (name, sum) = (productions.name(rule.head.symbol), sum as f32);
        Diagnostic::error(format!("the probabilities for `{name}` add up to {sum}"))
            .at(rule.place.clone())
            .hint("give each alternative one, as in `[0.25]`, so that they add up to 1")
    });
    errors.collect()
}

/// NLTK loads a file whose start symbol has no rule, so that is an error only if the user chose it.
fn undefined_start(productions: &Productions, is_chosen: bool) -> Option<Diagnostic> {
    let start = productions.start().symbol;
    let heads = || productions.rules().iter().map(|rule| rule.head.symbol);
    if heads().any(|head| head == start) {
        return None;
    }
    let name = productions.name(start);
    let message = format!("the start symbol `{name}` is not defined");
    let hint = match near_matches(name, heads().map(|head| productions.name(head))).first() {
        Some(near) => format!("did you mean `{near}`?"),
        None => format!(
            "the first rule is for `{}`",
            productions.name(heads().next()?)
        ),
    };
    let diagnostic = match is_chosen {
        true => Diagnostic::error(message),
        false => Diagnostic::warning(message).at(productions.goal().place.clone()),
    };
    Some(diagnostic.hint(hint))
}

/// Without `%start`, the start symbol has the features of the first rule's head. Where those are
/// worked out from variables, no sentence has them.
fn computed_start(productions: &Productions) -> Option<Diagnostic> {
    let start = productions.start();
    let has = |tag| (productions.pattern(start).iter()).any(|cell| cell.tag() == tag);
    let is_first_head =
        productions.goal().place.span().start == productions.rule(0).place.span().start;
    (is_first_head && has(Tag::Computed) && has(Tag::Slot)).then(|| {
        Diagnostic::warning("this is the start symbol, so a sentence must have these very values")
            .at(productions.goal().place.clone())
            .hint(format!(
                "add the line `%start {}`",
                productions.name(start.symbol)
            ))
    })
}
