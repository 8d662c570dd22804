//! `format/3`. The goals of `~@` and `~p` have been run by the time that the text is laid out here.

mod columns;
mod numbers;

use std::str::Chars;

use columns::Page;

use super::output::{
    Destination, canonical_options, evaluated, plain_options, written, written_with,
};
use super::{Builtin, expect};
use crate::arithmetic::float;
use crate::exception::{Exception, Flow};
use crate::machine::Machine;
use crate::syntax::WriteOptions;
use crate::term::{Atom, Cell, Number, Term, TermRef};

pub(super) const BUILTINS: &[Builtin] = &[
    Builtin::new("$format_goals", 3, format_goals),
    Builtin::new("$format", 4, format),
];

/// `'$format_goals'(+Format, +Arguments, -Goals)`: the goals whose output the format needs.
fn format_goals(m: &mut Machine) -> Flow {
    let format = expect::text(m.term(0))?;
    let mut arguments = argument_cells(m.term(1)).into_iter();
    let mut goals = Vec::new();
    for piece in Pieces(format.chars()) {
        let Piece::Directive(count, letter) = piece else {
            continue;
        };
        if matches!(count, Count::Argument) {
            arguments.next();
        }
        match letter {
            '@' => goals.extend(arguments.next()),
            'p' => goals.extend(
                arguments
                    .next()
                    .map(|term| m.heap.compound(Atom::new("print"), &[term])),
            ),
            'W' => _ = arguments.nth(1),
            '~' | 'n' | 'N' | 't' | '|' | '+' => {}
            _ => _ = arguments.next(),
        }
    }
    m.unify_list(2, goals)
}

/// `'$format'(+Destination, +Format, +Arguments, +Outputs)`, with what those goals wrote.
fn format(m: &mut Machine) -> Flow {
    let destination = Destination::of(m.term(0))?;
    let format = expect::text(m.term(1))?;
    let mut formatter = Formatter {
        page: Page::new(destination.column(m)),
        arguments: argument_cells(m.term(2)).into_iter(),
        outputs: argument_cells(m.term(3)).into_iter(),
    };
    let outcome = formatter.run(m, &format);
    let text = formatter.page.finish();
    if outcome.is_err() && matches!(destination, Destination::Stream(_)) {
        destination.deliver(m, &text)?;
    }
    outcome.and_then(|()| destination.deliver(m, &text))
}

/// A term that is not a list stands for the list of itself.
fn argument_cells(term: TermRef<'_>) -> Vec<Cell> {
    let arguments = term.as_list().unwrap_or_else(|| vec![term]);
    arguments.into_iter().map(TermRef::cell).collect()
}

enum Piece<'a> {
    Literal(&'a str),
    /// Its letter is NUL where the format ends too soon.
    Directive(Count, char),
}

/// What stands between the `~` and the letter.
enum Count {
    Absent,
    Given(usize),
    Argument,
}

struct Pieces<'a>(Chars<'a>);

impl<'a> Iterator for Pieces<'a> {
    type Item = Piece<'a>;

    fn next(&mut self) -> Option<Piece<'a>> {
        let text = Some(self.0.as_str()).filter(|text| !text.is_empty())?;
        let Some(directive) = text.strip_prefix('~') else {
            let (literal, rest) = text.split_at(text.find('~').unwrap_or(text.len()));
            self.0 = rest.chars();
            return Some(Piece::Literal(literal));
        };
        let rest = directive.trim_start_matches(|c: char| c.is_ascii_digit());
        let digits = &directive[..directive.len() - rest.len()];
        self.0 = rest.chars();
        let count = if !digits.is_empty() {
            Count::Given(digits.parse().unwrap_or(usize::MAX))
        } else if rest.starts_with('*') {
            self.0.next();
            Count::Argument
        } else if rest.starts_with('`') {
            self.0
                .nth(1)
                .map_or(Count::Absent, |fill| Count::Given(fill as usize))
        } else {
            Count::Absent
        };
        // A colon asks for the locale's digit groups, and there is no locale.
        let letter = self.0.find(|&c| c != ':').unwrap_or('\0');
        Some(Piece::Directive(count, letter))
    }
}

struct Formatter {
    page: Page,
    arguments: std::vec::IntoIter<Cell>,
    outputs: std::vec::IntoIter<Cell>,
}

impl Formatter {
    fn run(&mut self, m: &mut Machine, format: &str) -> Result<(), Exception> {
        for piece in Pieces(format.chars()) {
            match piece {
                Piece::Literal(text) => self.page.push(text)?,
                Piece::Directive(count, letter) => {
                    let count = self.count(m, count)?;
                    self.directive(m, count, letter)?;
                }
            }
        }
        match self.arguments.next() {
            Some(_) => Err(format_error("too many arguments")),
            None => Ok(()),
        }
    }

    fn argument(&mut self) -> Result<Cell, Exception> {
        self.arguments
            .next()
            .ok_or_else(|| format_error("not enough arguments"))
    }

    fn count(&mut self, m: &Machine, count: Count) -> Result<Option<usize>, Exception> {
        let count = match count {
            Count::Absent => return Ok(None),
            Count::Given(count) => count,
            Count::Argument => expect::count(m.heap.view(self.argument()?))
                .map_err(|_| format_error("no or negative integer for `*' argument"))?,
        };
        expect::text_size(count)?;
        Ok(Some(count))
    }

    fn directive(
        &mut self,
        m: &mut Machine,
        count: Option<usize>,
        letter: char,
    ) -> Result<(), Exception> {
        let text = match letter {
            '~' => "~".to_owned(),
            'n' => "\n".repeat(count.unwrap_or(1)),
            'N' => "\n".repeat(usize::from(self.page.column() > 0)),
            't' => {
                let fill = count.and_then(|code| char::from_u32(code as u32));
                self.page.fill_here(fill.unwrap_or(' '));
                return Ok(());
            }
            '|' => return self.page.stop_at(count.unwrap_or(self.page.column())),
            '+' => {
                return self
                    .page
                    .stop_at(self.page.last_stop() + count.unwrap_or(8));
            }
            'd' | 'D' | 'I' | 'r' | 'R' | 'e' | 'f' | 'g' => {
                let argument = self.argument()?;
                let number = evaluated(m, argument)?;
                number_directive(&number, count, letter, m.heap.view(argument))?
            }
            'a' | 'c' | 'i' | 'k' | 'p' | 'q' | 's' | 'w' | 'W' | '@' => {
                let argument = m.heap.view(self.argument()?);
                self.term_directive(m, argument, count, letter)?
            }
            _ => {
                let culprit = Term::atom(Atom::from_char(letter));
                return Err(Exception::existence_error(
                    "format_character",
                    culprit.view(),
                ));
            }
        };
        self.page.push(&text)
    }

    fn term_directive(
        &mut self,
        m: &Machine,
        term: TermRef<'_>,
        count: Option<usize>,
        letter: char,
    ) -> Result<String, Exception> {
        let unfit = |_| argument_error(letter, term);
        match letter {
            'a' => Ok(expect::atomic_text(term, "atomic").map_err(unfit)?.into()),
            's' => Ok(expect::text(term).map_err(unfit)?.into()),
            'c' => {
                let character = expect::character_or_code(term).map_err(unfit)?;
                Ok(character.to_string().repeat(count.unwrap_or(1)))
            }
            'i' => Ok(String::new()),
            'k' => written(m, term, &canonical_options(term)),
            'q' => written(m, term, &WriteOptions::writeq()),
            'w' => written(m, term, &plain_options()),
            'W' => written_with(m, term, term.at(self.argument()?)),
            _ => Ok(self
                .outputs
                .next()
                .and_then(|output| term.at(output).as_string())
                .unwrap_or_default()),
        }
    }
}

fn number_directive(
    number: &Number,
    count: Option<usize>,
    letter: char,
    argument: TermRef<'_>,
) -> Result<String, Exception> {
    let integer = match (number, letter) {
        (Number::Float(_), 'e' | 'f' | 'g') | (_, 'e' | 'g') => {
            return numbers::real(float(number)?, letter, count.unwrap_or(6));
        }
        (Number::Float(_), _) => return Err(argument_error(letter, argument)),
        (Number::Integer(value), _) => (*value).into(),
        (Number::Big(value), _) => value.clone(),
    };
    Ok(match (letter, count) {
        ('f', Some(0)) => integer.to_string(),
        ('f', _) => format!("{integer}.{}", "0".repeat(count.unwrap_or(6))),
        ('d', _) => numbers::fixed_point(&integer, count.unwrap_or(0), None),
        ('D', _) => numbers::fixed_point(&integer, count.unwrap_or(0), Some((',', 3))),
        ('I', _) => numbers::fixed_point(&integer, 0, Some(('_', count.unwrap_or(3).max(1)))),
        ('r', None | Some(2..=36)) => integer.to_str_radix(count.unwrap_or(8) as u32),
        (_, None | Some(2..=36)) => integer
            .to_str_radix(count.unwrap_or(8) as u32)
            .to_uppercase(),
        (_, Some(radix)) => {
            return Err(Exception::domain_error(
                "radix",
                Term::integer(radix as i64).view(),
            ));
        }
    })
}

fn format_error(message: &str) -> Exception {
    Exception::error(Term::compound("format", [Term::atom(message)]))
}

fn argument_error(letter: char, argument: TermRef<'_>) -> Exception {
    let parts = [Term::atom(Atom::from_char(letter)), argument.to_term()];
    Exception::error(Term::compound("format_argument_type", parts))
}
