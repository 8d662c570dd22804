//! The formulas of a `.fcfg` file: those of NLTK's `LogicParser` and of its `DrtParser`.

use std::ops::Range;
use std::sync::Arc;

use pest::Parser;

use super::mistake::Mistake;
use super::{MOST_NESTING, Pair, Rule, Syntax, span_of};
use crate::features::{Formula, MOST_DEPTH, Operator, TooLarge, VariableSort};

/// How loosely each construction binds. An operand takes in only those that bind more tightly.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Level {
    Prefix,
    Application,
    Equality,
    Quantifier,
    And,
    Or,
    Implication,
    Equivalence,
    Whole,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Sign {
    Not,
    Binder(Operator, Level),
    Infix(&'static str, Level),
    Punctuation,
}

/// Reads the formula at this offset of its line. Also gives the rule's variables that fill its slots.
pub(super) fn read(
    text: &str,
    offset: usize,
    has_drs: bool,
) -> Result<(Formula, Vec<&str>), Mistake> {
    let rule = [Rule::logic_tokens, Rule::drs_tokens][usize::from(has_drs)];
    let mut reader = Reader {
        tokens: Syntax::parse(rule, text).into_iter().flatten().collect(),
        next: 0,
        span: offset..offset + text.len(),
        has_drs,
        variables: Vec::new(),
        depth: 0,
    };
    let formula = reader.formula(Level::Whole)?;
    match reader.peek() {
        "" => Ok((formula, reader.variables)),
        _ => Err(reader.expected("an operator or the end of the formula")),
    }
}

struct Reader<'t> {
    tokens: Vec<Pair<'t>>,
    next: usize,
    span: Range<usize>,
    has_drs: bool,
    variables: Vec<&'t str>,
    depth: usize,
}

impl<'t> Reader<'t> {
    fn sign(&self, token: &str) -> Option<Sign> {
        let quantifier = |word| Sign::Binder(Operator::Quantifier(word), Level::Quantifier);
        Some(match token {
            "-" | "!" | "not" => Sign::Not,
            "\\" => Sign::Binder(Operator::Lambda, Level::Prefix),
            "exists" | "exist" | "some" => quantifier("exists"),
            "all" | "forall" => quantifier("all"),
            "iota" => quantifier("iota"),
            "=" | "==" => Sign::Infix("=", Level::Equality),
            "!=" => Sign::Infix("!=", Level::Equality),
            "&" | "^" | "and" => Sign::Infix("&", Level::And),
            "+" if self.has_drs => Sign::Infix("+", Level::And),
            "|" | "or" => Sign::Infix("|", Level::Or),
            "->" | "=>" | "implies" => Sign::Infix("->", Level::Implication),
            "<->" | "<=>" | "iff" => Sign::Infix("<->", Level::Equivalence),
            "" | "." | "(" | ")" | "," => Sign::Punctuation,
            "[" | "]" | ":" if self.has_drs => Sign::Punctuation,
            _ => return None,
        })
    }

    fn formula(&mut self, context: Level) -> Result<Formula, Mistake> {
        if self.depth == MOST_NESTING {
            return Err(self.too_deep(MOST_NESTING));
        }
        self.depth += 1;
        let mut formula = self.operand()?;
        loop {
            formula = match self.sign(self.peek()) {
                Some(Sign::Infix(sign, level)) if level < context => {
                    self.next += 1;
                    let second = self.formula(level)?;
                    self.checked(infix(sign, formula, second))?
                }
                _ if self.peek() == "(" && Level::Application < context => self.apply(formula)?,
                _ => break,
            };
        }
        self.depth -= 1;
        Ok(formula)
    }

    fn operand(&mut self) -> Result<Formula, Mistake> {
        let token = self.peek();
        let sign = self.sign(token);
        if token != "(" && matches!(sign, Some(Sign::Infix(..) | Sign::Punctuation)) {
            return Err(self.expected("a formula"));
        }
        self.next += 1;
        match sign {
            Some(Sign::Not) => {
                let negated = self.formula(Level::Prefix)?;
                self.checked(Formula::new(Operator::Not, Vec::new(), vec![negated]))
            }
            Some(Sign::Binder(operator, level)) => self.binder(operator, level),
            Some(_) if self.has_drs && self.peek() == "[" => self.drs(),
            Some(_) => {
                let inner = self.formula(Level::Whole)?;
                self.expect(")").map(|()| inner)
            }
            None if self.has_drs && token.eq_ignore_ascii_case("DRS") && self.accept("(") => {
                self.drs()
            }
            None if self.has_drs && self.accept(":") => {
                let parts = vec![self.name(token), self.formula(Level::Quantifier)?];
                self.checked(Formula::new(Operator::Label, Vec::new(), parts))
            }
            None => {
                let name = self.name(token);
                match self.peek() {
                    "(" => self.apply(name),
                    _ => Ok(name),
                }
            }
        }
    }

    fn name(&mut self, name: &'t str) -> Formula {
        if !name.starts_with(['?', '@']) {
            return Formula::name(name);
        }
        let known = self.variables.iter().position(|&known| known == name);
        Formula::slot(known.unwrap_or_else(|| {
            self.variables.push(name);
            self.variables.len() - 1
        }))
    }

    fn apply(&mut self, mut function: Formula) -> Result<Formula, Mistake> {
        if !function.takes_arguments() {
            let message = format!("`{function}` cannot take arguments");
            return Err(Mistake::new(self.here(), message)
                .hint("a function is a word of several letters, a capital, or a lambda term"));
        }
        self.next += 1;
        loop {
            let parts = vec![function, self.formula(Level::Whole)?];
            function = self.checked(Formula::new(Operator::Apply, Vec::new(), parts))?;
            if !self.accept(",") {
                return self.expect(")").map(|()| function);
            }
        }
    }

    fn binder(&mut self, operator: Operator, level: Level) -> Result<Formula, Mistake> {
        let mut variables = vec![self.variable()?];
        while self.sign(self.peek()).is_none() {
            variables.push(self.variable()?);
        }
        self.accept(".");
        let body = self.formula(level)?;
        let bind = |body, variable| Formula::new(operator, vec![variable], vec![body]);
        self.checked(variables.into_iter().rev().try_fold(body, bind))
    }

    /// What follows a DRS's opening bracket.
    fn drs(&mut self) -> Result<Formula, Mistake> {
        let referents = self.list(Self::variable)?;
        self.accept(",");
        let conditions = self.list(|reader| reader.formula(Level::Whole))?;
        self.expect(")")?;
        let operator = Operator::Drs { implies: false };
        self.checked(Formula::new(operator, referents, conditions))
    }

    fn list<T>(&mut self, member: fn(&mut Self) -> Result<T, Mistake>) -> Result<Vec<T>, Mistake> {
        self.expect("[")?;
        let mut members = Vec::new();
        while !self.accept("]") {
            members.push(member(self)?);
            self.accept(",");
        }
        Ok(members)
    }

    fn variable(&mut self) -> Result<Arc<str>, Mistake> {
        let name = self.peek();
        if VariableSort::of(name).is_none() {
            let hint = "a variable is one letter and perhaps digits, as in `\\x y1.see(x,y1)`";
            return Err(self.expected("a variable").hint(hint));
        }
        self.next += 1;
        Ok(name.into())
    }

    fn peek(&self) -> &'t str {
        self.tokens.get(self.next).map_or("", Pair::as_str)
    }

    fn accept(&mut self, token: &str) -> bool {
        let is_next = self.peek() == token;
        self.next += usize::from(is_next);
        is_next
    }

    fn expect(&mut self, token: &str) -> Result<(), Mistake> {
        match self.accept(token) {
            true => Ok(()),
            false => Err(self.expected(&format!("`{token}`"))),
        }
    }

    fn here(&self) -> Range<usize> {
        let Range { start, end } = self.span;
        let span = self.tokens.get(self.next).map(span_of);
        span.map_or(end..end + 1, |span| start + span.start..start + span.end)
    }

    fn expected(&self, what: &str) -> Mistake {
        let mistake = Mistake::new(self.here(), format!("expected {what}"));
        match self.peek() {
            "" => mistake.hint("a formula ends at the first `>` that follows no `-`"),
            _ => mistake,
        }
    }

    fn checked(&self, formula: Result<Formula, TooLarge>) -> Result<Formula, Mistake> {
        formula.map_err(|TooLarge| self.too_deep(MOST_DEPTH))
    }

    fn too_deep(&self, most: usize) -> Mistake {
        let message = format!("the formula is nested more than {most} deep");
        Mistake::new(self.span.clone(), message)
    }
}

fn infix(sign: &'static str, first: Formula, second: Formula) -> Result<Formula, TooLarge> {
    let operator = match sign {
        "->" => return first.implying(second),
        "!=" => return Formula::new(Operator::Not, Vec::new(), vec![infix("=", first, second)?]),
        "+" => Operator::Merge { implies: false },
        _ => Operator::Infix(sign),
    };
    Formula::new(operator, Vec::new(), vec![first, second])
}
