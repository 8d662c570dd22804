//! The operator-precedence pass, from the tokens of a clause to a term.
//!
//! It alternates between wanting an operand and wanting an operator. Open brackets and operators
//! that still lack their right operand wait on stacks of its own.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::mistake::{Critic, Mistake};
use super::operators::{Fixity, Operator};
use super::token::{Token, TokenKind};
use super::{ReadClause, Syntax, literal};
use crate::diagnostic::{Place, Source};
use crate::term::{Atom, Cell, Heap, atoms};

pub(super) struct Parser<'a> {
    source: &'a Arc<Source>,
    syntax: &'a Syntax,
    /// They end with a `Stop` or an `End`, which is never passed.
    tokens: &'a [Token],
    /// The next token. After a mistake, the one at fault.
    pub at: usize,
    heap: Heap,
    variables: Vec<(String, Cell)>,
    known_variables: FxHashMap<&'a str, Cell>,
    brackets: Vec<Bracket<'a>>,
    waiting: Vec<Waiting<'a>>,
    /// The finished arguments and elements of all open brackets.
    items: Vec<Cell>,
}

#[derive(Clone, Copy)]
struct Operand {
    cell: Cell,
    priority: u16,
}

#[derive(Clone, Copy)]
struct Bracket<'a> {
    token: &'a Token,
    role: Role,
    /// How many waiting operators and items belong to the brackets outside it.
    waiting: usize,
    items: usize,
}

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Group,
    Arguments(Atom),
    List,
    ListTail,
    Curly,
}

/// A prefix or infix operator whose right operand is being read.
struct Waiting<'a> {
    token: &'a Token,
    name: Atom,
    left: Option<Cell>,
    priority: u16,
    /// The highest priority of its right operand.
    right: u16,
}

/// The operand of a shorthand may be `word-tag` or `word:tag`, but not a comparison.
const SHORTHAND_OPERAND: u16 = 650;

/// The priorities of a shorthand and of its operand: for assumptions and hidden streams, as in `#word`
/// and `*fact`, and for Contralog's declarations.
///
/// These are not in the table of operators. They act as prefixes only where the text has no other
/// reading, so a program that uses them as plain atoms reads and prints as it does in SWI-Prolog.
fn shorthand_priority(name: Atom) -> Option<(u16, u16)> {
    match name.as_str() {
        "#" | "#<" | "#>" | "#:" | "#+" | "#*" | "#-" | "#?" | "#=" => {
            Some((200, SHORTHAND_OPERAND))
        }
        // Only a goal, so that `X is * 2` stays an error.
        "*" => Some((900, SHORTHAND_OPERAND)),
        "lazy" | "var" | "key" | "export" | "import" => Some((1150, 1149)),
        _ => None,
    }
}

impl<'a> Parser<'a> {
    pub fn new(source: &'a Arc<Source>, syntax: &'a Syntax, tokens: &'a [Token]) -> Self {
        Self {
            source,
            syntax,
            tokens,
            at: 0,
            heap: Heap::default(),
            variables: Vec::new(),
            known_variables: FxHashMap::default(),
            brackets: Vec::new(),
            waiting: Vec::new(),
            items: Vec::new(),
        }
    }

    /// Reads up to the last token.
    pub fn clause(&mut self) -> Result<ReadClause, Mistake> {
        let mut operand = None;
        let root = loop {
            operand = match operand {
                None => self.operand()?.map(|cell| Operand { cell, priority: 0 }),
                Some(whole) if self.at + 1 == self.tokens.len() && self.brackets.is_empty() => {
                    break self.reduce(whole, u16::MAX)?.cell;
                }
                Some(left) => self.after_operand(left)?,
            };
        };
        let span = self.tokens[0].span.start..self.token(0).span.end;
        Ok(ReadClause {
            heap: std::mem::take(&mut self.heap),
            root,
            variables: std::mem::take(&mut self.variables),
            place: Place::new(self.source, span),
        })
    }

    /// Reads a simple term, or else the bracket or prefix operator that opens a larger one.
    fn operand(&mut self) -> Result<Option<Cell>, Mistake> {
        let (token, next) = (self.token(0), self.token(1));
        let text = self.source.text();
        let cell = match (token.kind, next.kind) {
            (TokenKind::Name(atoms::MINUS), TokenKind::Number) if self.touches_next(0) => {
                self.at += 1;
                self.heap
                    .number(&literal::number(text, next.span.clone(), true)?)
            }
            (TokenKind::Number, _) => {
                self.heap
                    .number(&literal::number(text, token.span.clone(), false)?)
            }
            (TokenKind::Variable, _) => self.variable(&text[token.span.clone()]),
            (TokenKind::Name(name), _) => return Ok(self.name(name)),
            (TokenKind::Quoted(quote), _) => {
                let content = literal::quoted(text, token.span.clone())?;
                let quotes = match quote {
                    b'\'' => return Ok(self.name(Atom::new(&content))),
                    b'"' => self.syntax.double_quotes,
                    _ => self.syntax.back_quotes,
                };
                quotes.build(&mut self.heap, &content)
            }
            (TokenKind::Punctuation(b'['), TokenKind::Punctuation(b']')) => {
                self.at += 1;
                return Ok(self.name(atoms::NIL));
            }
            (TokenKind::Punctuation(b'{'), TokenKind::Punctuation(b'}')) => {
                self.at += 1;
                return Ok(self.name(atoms::CURLY));
            }
            (TokenKind::Punctuation(b'('), _) => return Ok(self.open(Role::Group)),
            (TokenKind::Punctuation(b'['), _) => return Ok(self.open(Role::List)),
            (TokenKind::Punctuation(b'{'), _) => return Ok(self.open(Role::Curly)),
            _ => {
                let previous = self.tokens[..self.at].last();
                return Err(Critic(self.source).term_expected(previous, token));
            }
        };
        self.at += 1;
        Ok(Some(cell))
    }

    /// Reads a name as a functor, a prefix operator or an atom.
    fn name(&mut self, name: Atom) -> Option<Cell> {
        if self.has_arguments(0) {
            self.at += 1;
            if self.token(1).kind != TokenKind::Punctuation(b')') {
                return self.open(Role::Arguments(name));
            }
            self.at += 2;
            return Some(self.heap.compound(name, &[]));
        }
        let token = self.token(0);
        let prefix = self.prefix(name);
        self.at += 1;
        let Some((priority, right)) = prefix else {
            return Some(Cell::atom(name));
        };
        self.waiting.push(Waiting {
            token,
            name,
            left: None,
            priority,
            right,
        });
        None
    }

    /// The priorities of this name and its operand, if it acts as a prefix operator here.
    fn prefix(&self, name: Atom) -> Option<(u16, u16)> {
        if !self.starts_term(1) {
            return None;
        }
        let declared = self.syntax.operators.get(name, Fixity::Prefix);
        let priorities = match declared {
            Some(operator) => (operator.priority, operator.right()),
            None => shorthand_priority(name)?,
        };
        let is_eager = declared.is_some() && matches!(self.token(0).kind, TokenKind::Name(_));
        // An infix operator that follows is a mere atom if it has no right operand, as in
        // `#is, ...`, or if another one takes it as its left operand, as in `#is -> ...`.
        let applies = self.operator(1, Fixity::Infix).is_none()
            || (is_eager && self.may_open_operand(1))
            || !self.starts_term(2)
            || (self.operator(2, Fixity::Infix).is_some()
                && !self.may_open_operand(2)
                && self.starts_term(3));
        applies.then_some(priorities)
    }

    /// Reads what follows an operand. Gives the larger operand that results, if there is one.
    fn after_operand(&mut self, operand: Operand) -> Result<Option<Operand>, Mistake> {
        let token = self.token(0);
        let bracket = self.brackets.last().copied();
        let critic = Critic(self.source);
        match (token.kind, bracket.map(|bracket| bracket.role)) {
            (TokenKind::Punctuation(b','), Some(Role::Arguments(_) | Role::List)) => {
                self.finish_item(operand)?;
            }
            (TokenKind::Punctuation(b'|'), Some(Role::List)) => {
                self.finish_item(operand)?;
                let innermost = self.brackets.len() - 1;
                self.brackets[innermost].role = Role::ListTail;
            }
            (TokenKind::Punctuation(b',' | b'|'), Some(Role::ListTail)) => {
                let message = "only one term may follow the `|` of a list";
                return Err(Mistake::new("list_rest", token.span.clone(), message));
            }
            (TokenKind::Punctuation(b')' | b']' | b'}') | TokenKind::Stop | TokenKind::End, _) => {
                let bracket = bracket.ok_or_else(|| critic.unopened(token))?;
                let cell = self.close(bracket, operand)?;
                return Ok(Some(Operand { cell, priority: 0 }));
            }
            _ => return self.infix_or_postfix(operand),
        }
        Ok(None)
    }

    fn infix_or_postfix(&mut self, operand: Operand) -> Result<Option<Operand>, Mistake> {
        let (token, critic) = (self.token(0), Critic(self.source));
        let name = match token.kind {
            TokenKind::Name(name) => Some(name),
            TokenKind::Punctuation(b',') => Some(atoms::COMMA),
            TokenKind::Punctuation(b'|') => Some(atoms::BAR),
            TokenKind::Quoted(b'\'') => Some(Atom::new(&literal::quoted(
                self.source.text(),
                token.span.clone(),
            )?)),
            _ => None,
        };
        let find = |fixity| Some((name?, self.syntax.operators.get(name?, fixity)?, fixity));
        let found = match find(Fixity::Infix) {
            Some(infix) if self.starts_term(1) => Some(infix),
            infix => find(Fixity::Postfix).or(infix),
        };
        let Some((name, operator, fixity)) = found else {
            let open = self.brackets.last().map(|bracket| bracket.token);
            return Err(critic.operator_expected(&self.tokens[self.at - 1], token, open));
        };
        let left = self.reduce(operand, operator.left())?;
        if left.priority > operator.left() {
            return Err(critic.clash(token, operator.left(), left.priority));
        }
        self.at += 1;
        let priority = operator.priority;
        if fixity == Fixity::Postfix {
            let cell = self.heap.compound(name, &[left.cell]);
            return Ok(Some(Operand { cell, priority }));
        }
        self.waiting.push(Waiting {
            token,
            name,
            left: Some(left.cell),
            priority,
            right: operator.right(),
        });
        Ok(None)
    }

    /// Gives `operand` to the waiting operators of the innermost bracket, up to priority `most`.
    fn reduce(&mut self, mut operand: Operand, most: u16) -> Result<Operand, Mistake> {
        let outer = self.brackets.last().map_or(0, |bracket| bracket.waiting);
        while self.waiting.len() > outer
            && let Some(top) = self
                .waiting
                .pop_if(|top| top.priority.max(top.right) <= most)
        {
            if operand.priority > top.right {
                return Err(Critic(self.source).clash(top.token, top.right, operand.priority));
            }
            let cell = match top.left {
                Some(left) => self.heap.compound(top.name, &[left, operand.cell]),
                None => self.heap.compound(top.name, &[operand.cell]),
            };
            let priority = top.priority;
            operand = Operand { cell, priority };
        }
        Ok(operand)
    }

    fn open(&mut self, role: Role) -> Option<Cell> {
        self.brackets.push(Bracket {
            token: self.token(0),
            role,
            waiting: self.waiting.len(),
            items: self.items.len(),
        });
        self.at += 1;
        None
    }

    /// Ends an argument or element, and passes the token that ends it.
    fn finish_item(&mut self, operand: Operand) -> Result<(), Mistake> {
        let item = self.reduce(operand, u16::MAX)?;
        self.items.push(item.cell);
        self.at += 1;
        Ok(())
    }

    fn close(&mut self, bracket: Bracket<'a>, operand: Operand) -> Result<Cell, Mistake> {
        let closer = match bracket.role {
            Role::Group | Role::Arguments(_) => b')',
            Role::List | Role::ListTail => b']',
            Role::Curly => b'}',
        };
        if self.token(0).kind != TokenKind::Punctuation(closer) {
            return Err(Critic(self.source).unclosed(bracket.token, closer, self.token(0)));
        }
        self.finish_item(operand)?;
        self.brackets.pop();
        let items = &self.items[bracket.items..];
        let last = items.len() - 1;
        let cell = match bracket.role {
            Role::Group => items[last],
            Role::Arguments(name) => self.heap.compound(name, items),
            Role::List => self.heap.list(items.iter().copied()),
            Role::ListTail => self
                .heap
                .partial_list(items[..last].iter().copied(), items[last]),
            Role::Curly => self.heap.compound(atoms::CURLY, items),
        };
        self.items.truncate(bracket.items);
        Ok(cell)
    }

    fn variable(&mut self, name: &'a str) -> Cell {
        if name == "_" {
            return self.heap.variable();
        }
        *self.known_variables.entry(name).or_insert_with(|| {
            let variable = self.heap.variable();
            self.variables.push((name.to_owned(), variable));
            variable
        })
    }

    fn token(&self, ahead: usize) -> &'a Token {
        &self.tokens[(self.at + ahead).min(self.tokens.len() - 1)]
    }

    fn touches_next(&self, ahead: usize) -> bool {
        self.token(ahead).span.end == self.token(ahead + 1).span.start
    }

    fn has_arguments(&self, ahead: usize) -> bool {
        self.token(ahead + 1).kind == TokenKind::Punctuation(b'(') && self.touches_next(ahead)
    }

    /// Whether a name is a functor or a prefix operator.
    fn may_open_operand(&self, ahead: usize) -> bool {
        self.has_arguments(ahead) || self.operator(ahead, Fixity::Prefix).is_some()
    }

    fn starts_term(&self, ahead: usize) -> bool {
        !matches!(
            self.token(ahead).kind,
            TokenKind::Punctuation(b')' | b']' | b'}' | b',' | b'|')
                | TokenKind::Stop
                | TokenKind::End
        )
    }

    fn operator(&self, ahead: usize, fixity: Fixity) -> Option<Operator> {
        match self.token(ahead).kind {
            TokenKind::Name(name) => self.syntax.operators.get(name, fixity),
            _ => None,
        }
    }
}
