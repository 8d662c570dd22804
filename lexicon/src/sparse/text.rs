//! Reading a sparse term from text, as Prolog would read it.

use std::str::FromStr;

use pest::Parser;
use pest::error::InputLocation;
use rustc_hash::FxHashMap;

use super::print::OPERATORS;
use super::{Expression, SparseTerm, Symbol, check_limit};
use crate::Error;

#[derive(pest_derive::Parser)]
#[grammar = "sparse/tokens.pest"]
struct Tokeniser;

impl FromStr for SparseTerm {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let tokens = Tokeniser::parse(Rule::tokens, text).map_err(|error| {
            let (InputLocation::Pos(at) | InputLocation::Span((at, _))) = error.location;
            Error::Notation(match text[at..].chars().next() {
                Some('\'' | '"') | None => "a quotation is not closed".to_owned(),
                Some(found) => format!("`{found}` cannot stand outside quotes in a sparse term"),
            })
        })?;
        let mut reader = Reader {
            tokens: tokens
                .rev()
                .map(|token| (token.as_rule(), token.as_str()))
                .collect(),
            labels: FxHashMap::default(),
        };
        let expression = reader.expression(0, 1)?;
        match reader.peek() {
            (Rule::EOI, _) => Self::try_from(&expression),
            _ => Err(reader.expected("the end of the term")),
        }
    }
}

struct Reader<'a> {
    /// Those not yet read, the next one last.
    tokens: Vec<(Rule, &'a str)>,
    labels: FxHashMap<&'a str, usize>,
}

impl<'a> Reader<'a> {
    fn peek(&self) -> (Rule, &'a str) {
        self.tokens.last().copied().unwrap_or((Rule::EOI, ""))
    }

    fn take(&mut self, mark: &str) -> bool {
        self.tokens
            .pop_if(|token| *token == (Rule::mark, mark))
            .is_some()
    }

    fn expected(&self, wanted: &str) -> Error {
        Error::Notation(match self.peek() {
            (Rule::EOI, _) => format!("expected {wanted}, but the term ends"),
            (_, found) => format!("expected {wanted}, found `{found}`"),
        })
    }

    /// Reads an expression with no operator looser than `OPERATORS[loosest]`.
    fn expression(&mut self, loosest: usize, mut depth: usize) -> Result<Expression, Error> {
        let check = |depth| check_limit(depth, Expression::MAX_DEPTH, "levels in a written term");
        check(depth)?;
        let mut left = self.primary(depth + 1)?;
        while let Some(rank) = (loosest..OPERATORS.len()).find(|&rank| self.take(OPERATORS[rank])) {
            depth += 1;
            let operator = OPERATORS[rank];
            let right = self.expression(rank + usize::from(operator != "^"), depth)?;
            left = Expression::infix(operator, left, right);
        }
        Ok(left)
    }

    fn primary(&mut self, depth: usize) -> Result<Expression, Error> {
        if self.take("[") {
            return Ok(Expression::List(match self.take("]") {
                true => Vec::new(),
                false => self.sequence(",", "]", depth)?,
            }));
        } else if self.take("{") {
            return Ok(Expression::Choice(self.sequence(";", "}", depth)?));
        } else if self.take("(") {
            let inner = self.expression(0, depth)?;
            return if self.take(")") {
                Ok(inner)
            } else {
                Err(self.expected("`)`"))
            };
        } else if let (Rule::variable, name) = self.peek() {
            // No two tokens have as many after them.
            let fresh = self.tokens.len();
            self.tokens.pop();
            return Ok(Expression::Variable(match name {
                "_" => fresh,
                _ => *self.labels.entry(name).or_insert(fresh),
            }));
        }
        Ok(match self.constant()? {
            Symbol::Name(name) if self.take("(") => {
                Expression::Compound(name, self.sequence(",", ")", depth)?)
            }
            symbol => Expression::Constant(symbol),
        })
    }

    fn constant(&mut self) -> Result<Symbol, Error> {
        let sign = if self.take("-") { "-" } else { "" };
        let (rule, text) = self.peek();
        let number = format!("{sign}{text}");
        let symbol = match (rule, sign) {
            (Rule::integer, _) => number.parse().ok().map(Symbol::Integer),
            (Rule::float, _) => (number.parse::<f64>().ok())
                .filter(|value| value.is_finite())
                .map(|value| Symbol::Float(value.to_bits())),
            (Rule::name, "") => Some(text.into()),
            (Rule::quoted, "") => Some(Symbol::Name(unquote(text)?.into())),
            (Rule::text, "") => Some(Symbol::Text(unquote(text)?.into())),
            _ => {
                return Err(self.expected(if sign.is_empty() {
                    "a term"
                } else {
                    "a number"
                }));
            }
        };
        self.tokens.pop();
        symbol.ok_or_else(|| Error::Notation(format!("the number {number} is too large")))
    }

    fn sequence(
        &mut self,
        separator: &str,
        close: &str,
        depth: usize,
    ) -> Result<Vec<Expression>, Error> {
        let mut members = vec![self.expression(0, depth)?];
        while self.take(separator) {
            members.push(self.expression(0, depth)?);
        }
        match self.take(close) {
            true => Ok(members),
            false => Err(self.expected(&format!("`{separator}` or `{close}`"))),
        }
    }
}

fn unquote(token: &str) -> Result<String, Error> {
    let mut characters = token.chars();
    let quote = characters.next_back();
    characters.next();
    let mut text = String::new();
    while let Some(character) = characters.next() {
        text.extend(match character {
            '\\' => match characters.next() {
                Some('n') => Some('\n'),
                Some('t') => Some('\t'),
                escaped @ Some('\\' | '\'' | '"') => escaped,
                _ => return Err(Error::Notation(format!("{token} has an unknown escape"))),
            },
            _ if Some(character) == quote => characters.next(),
            _ => Some(character),
        });
    }
    Ok(text)
}
