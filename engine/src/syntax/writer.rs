//! Writing a term as text, from a stack of things still to be written.

use std::fmt;

use rustc_hash::{FxHashMap, FxHashSet};

use super::operators::{Fixity, Operator, Operators};
use super::spelling::{
    is_symbol_char, is_word_char, number_text, quote, quoted_atom, variable_name,
};
use crate::term::{Atom, Cell, Kind, Term, TermRef, atoms};

/// The length at which [`write`] gives up and ends with `...`. A small term whose parts are
/// shared can stand for more text than any memory holds.
pub(crate) const MAX_TEXT_BYTES: usize = 1 << 27;

/// How to write a term. The default is `write/1` without `numbervars`.
#[derive(Clone, Debug)]
pub(crate) struct WriteOptions {
    pub quoted: bool,
    pub ignore_ops: bool,
    /// Whether `{a}` is written so, and not as `{}(a)`.
    pub braces: bool,
    /// Whether `'$VAR'(1)` is written as `B`.
    pub numbervars: bool,
    /// Whether an invisible character is quoted as `\u001B`, and not as `\x1B\`.
    pub unicode_escapes: bool,
    /// The depth below which `...` stands for the rest, or 0 for no limit.
    pub max_depth: usize,
    /// The highest priority that needs no parentheses.
    pub priority: u16,
    /// Whether a space follows each comma.
    pub spacing: bool,
    pub variables: VariableStyle,
}

/// How unbound variables are named.
#[derive(Clone, Debug)]
pub(crate) enum VariableStyle {
    /// `_123`, after its place in the heap.
    Address,
    /// `_A`, `_B` and so on, in order of first occurrence.
    Lettered,
    /// These names for these dereferenced cells, and letters for the rest.
    Named(FxHashMap<Cell, String>),
}

impl Default for WriteOptions {
    fn default() -> Self {
        Self {
            quoted: false,
            ignore_ops: false,
            braces: true,
            numbervars: false,
            unicode_escapes: false,
            max_depth: 0,
            priority: 1200,
            spacing: false,
            variables: VariableStyle::Address,
        }
    }
}

impl WriteOptions {
    /// The options of `writeq/1`.
    pub fn writeq() -> Self {
        Self {
            quoted: true,
            numbervars: true,
            ..Self::default()
        }
    }
}

/// The text of a term. A cyclic one is written as `@(Skeleton, Substitutions)`.
pub(crate) fn write(term: TermRef<'_>, operators: &Operators, options: &WriteOptions) -> String {
    let names = match &options.variables {
        VariableStyle::Named(names) => names.clone(),
        _ => FxHashMap::default(),
    };
    let mut writer = Writer {
        operators,
        options,
        text: String::new(),
        tasks: Vec::new(),
        after_prefix: None,
        taken: names.values().cloned().collect(),
        names,
        letters: 0,
    };
    if options.max_depth == 0 && term.is_cyclic() {
        writer.plan_cycles(term);
    } else {
        writer
            .tasks
            .push(Task::Term(term, Slot::whole(options.priority, 1)));
    }
    while let Some(task) = writer.tasks.pop() {
        if writer.text.len() >= MAX_TEXT_BYTES {
            return writer.text + "...";
        }
        writer.perform(task);
    }
    writer.text
}

struct Writer<'a> {
    operators: &'a Operators,
    options: &'a WriteOptions,
    text: String,
    tasks: Vec<Task<'a>>,
    /// The prefix operator that the text ends with, if it does.
    after_prefix: Option<Atom>,
    /// The names of variables, and of the compounds at which cycles are cut.
    names: FxHashMap<Cell, String>,
    taken: FxHashSet<String>,
    letters: u64,
}

enum Task<'a> {
    Term(TermRef<'a>, Slot),
    /// A compound in full, although it has a name.
    Definition(TermRef<'a>),
    /// What follows an element of a list, with that element's depth.
    Tail(TermRef<'a>, usize),
    Infix(Atom),
    Postfix(Atom),
    Comma,
    Text(&'static str),
}

/// The place that a term is written into.
#[derive(Clone, Copy)]
struct Slot {
    priority: u16,
    depth: usize,
    /// As an operand, an atom that is an operator needs parentheses.
    is_operand: bool,
}

impl Slot {
    fn whole(priority: u16, depth: usize) -> Self {
        Self {
            priority,
            depth,
            is_operand: false,
        }
    }

    fn argument(depth: usize) -> Self {
        Self::whole(999, depth)
    }

    fn operand(priority: u16, depth: usize) -> Self {
        Self {
            is_operand: true,
            ..Self::whole(priority, depth)
        }
    }
}

impl<'a> Writer<'a> {
    fn plan_cycles(&mut self, term: TermRef<'a>) {
        self.text.push_str("@(");
        self.tasks.push(Task::Text("])"));
        for (index, entry) in term.cycle_entries().into_iter().enumerate().rev() {
            self.names.insert(entry, format!("S_{}", index + 1));
            self.tasks.extend([
                Task::Definition(term.at(entry)),
                Task::Infix(atoms::EQUALS),
                Task::Term(term.at(entry), Slot::argument(1)),
                if index == 0 {
                    Task::Text("[")
                } else {
                    Task::Comma
                },
            ]);
        }
        self.tasks
            .extend([Task::Comma, Task::Term(term, Slot::argument(1))]);
    }

    fn perform(&mut self, task: Task<'a>) {
        match task {
            Task::Term(term, slot) => self.term(term, slot),
            Task::Definition(term) => self.compound(term, Slot::operand(699, 1)),
            Task::Tail(tail, depth) => self.tail(tail, depth),
            Task::Comma | Task::Infix(atoms::COMMA) => self.separator(','),
            Task::Infix(atoms::BAR) => self.separator('|'),
            Task::Infix(name) => {
                if self.atom(name) {
                    self.text.push(' ');
                }
            }
            Task::Postfix(name) => _ = self.atom(name),
            Task::Text(text) => self.text.push_str(text),
        }
    }

    fn term(&mut self, term: TermRef<'a>, slot: Slot) {
        if self.is_too_deep(slot.depth) {
            self.token("...");
            return;
        }
        if let Some(name) = self.names.get(&term.cell()) {
            self.token(&name.clone());
            return;
        }
        let text = match term.kind() {
            Kind::Compound(_) => return self.compound(term, slot),
            Kind::Atom(name) => {
                self.parenthesise_if(slot.is_operand && self.operators.is_operator(name));
                self.atom(name);
                return;
            }
            Kind::Number(number) => number_text(&number),
            Kind::String(text) if self.options.quoted => {
                quote(&text, '"', self.options.unicode_escapes)
            }
            Kind::String(text) => text,
            Kind::Variable(address) => match self.options.variables {
                VariableStyle::Address => format!("_{}", address.0),
                _ => self.next_letter(term.cell()),
            },
        };
        self.token(&text);
    }

    fn compound(&mut self, term: TermRef<'a>, slot: Slot) {
        let Some(functor) = term.functor() else {
            return;
        };
        let (name, depth) = (functor.name(), slot.depth + 1);
        let operand =
            |index, priority| Task::Term(term.argument(index), Slot::operand(priority, depth));
        match (name, functor.arity()) {
            (atoms::CONS, 2) => {
                self.token("[");
                self.tasks.push(Task::Text("]"));
                self.element(term, depth);
            }
            (atoms::CURLY, 1) if self.options.braces => {
                self.token("{");
                let inside = Task::Term(term.argument(0), Slot::whole(1200, depth));
                self.tasks.extend([Task::Text("}"), inside]);
            }
            (atoms::VAR, 1) if let Some(text) = self.numbered_variable(term.argument(0)) => {
                self.token(&text);
            }
            (_, 1) if let Some(operator) = self.operator(name, Fixity::Prefix) => {
                self.parenthesise_if(operator.priority > slot.priority);
                self.atom(name);
                self.after_prefix = Some(name);
                self.tasks.push(operand(0, operator.right()));
            }
            (_, 1) if let Some(operator) = self.operator(name, Fixity::Postfix) => {
                self.parenthesise_if(operator.priority > slot.priority);
                self.tasks
                    .extend([Task::Postfix(name), operand(0, operator.left())]);
            }
            (_, 2) if let Some(operator) = self.operator(name, Fixity::Infix) => {
                self.parenthesise_if(operator.priority > slot.priority);
                let (left, right) = (operand(0, operator.left()), operand(1, operator.right()));
                self.tasks.extend([right, Task::Infix(name), left]);
            }
            _ => {
                self.atom(name);
                self.text.push('(');
                self.tasks.push(Task::Text(")"));
                for (index, argument) in term.arguments().enumerate().rev() {
                    self.tasks.push(Task::Term(argument, Slot::argument(depth)));
                    self.tasks.extend((index > 0).then_some(Task::Comma));
                }
            }
        }
    }

    fn element(&mut self, list: TermRef<'a>, depth: usize) {
        self.tasks.extend([
            Task::Tail(list.argument(1), depth),
            Task::Term(list.argument(0), Slot::argument(depth)),
        ]);
    }

    fn tail(&mut self, tail: TermRef<'a>, depth: usize) {
        if tail.cell() == Cell::NIL {
            return;
        }
        if self.is_too_deep(depth + 1) {
            self.text.push_str("|...");
        } else if tail.as_cons().is_some() && !self.names.contains_key(&tail.cell()) {
            self.separator(',');
            self.element(tail, depth + 1);
        } else {
            self.text.push('|');
            self.tasks.push(Task::Term(tail, Slot::argument(depth)));
        }
    }

    fn is_too_deep(&self, depth: usize) -> bool {
        (1..depth).contains(&self.options.max_depth)
    }

    fn operator(&self, name: Atom, fixity: Fixity) -> Option<Operator> {
        self.operators
            .get(name, fixity)
            .filter(|_| !self.options.ignore_ops)
    }

    /// The name that the argument of `'$VAR'/1` stands for.
    fn numbered_variable(&self, argument: TermRef<'_>) -> Option<String> {
        if !self.options.numbervars {
            return None;
        }
        if let Some(number) = argument.as_integer() {
            let negative = |_| format!("S_{}", number.unsigned_abs());
            return Some(u64::try_from(number).map_or_else(negative, variable_name));
        }
        let name = argument.as_atom()?.as_str();
        let starts_well = name.starts_with(|c: char| c == '_' || c.is_uppercase());
        (starts_well && name.chars().all(is_word_char)).then(|| name.to_owned())
    }

    fn next_letter(&mut self, variable: Cell) -> String {
        loop {
            let name = format!("_{}", variable_name(self.letters));
            self.letters += 1;
            if !self.taken.contains(&name) {
                self.names.insert(variable, name.clone());
                return name;
            }
        }
    }

    fn parenthesise_if(&mut self, needed: bool) {
        if needed {
            self.token("(");
            self.tasks.push(Task::Text(")"));
        }
    }

    fn separator(&mut self, mark: char) {
        self.text.push(mark);
        if self.options.spacing {
            self.text.push(' ');
        }
    }

    fn atom(&mut self, name: Atom) -> bool {
        if self.options.quoted {
            self.token(&quoted_atom(name, self.options.unicode_escapes))
        } else {
            self.token(name.as_str())
        }
    }

    /// Appends a token, after a space if it would run into the last. Tells whether it needed one.
    fn token(&mut self, token: &str) -> bool {
        let prefix = self.after_prefix.take();
        let needs_space = match (self.text.chars().next_back(), token.chars().next()) {
            (Some(last), Some(first)) => {
                (is_word_char(last) && is_word_char(first))
                    || (is_symbol_char(last) && is_symbol_char(first))
                    || (first == '\'' && (last == '\'' || last.is_ascii_digit()))
                    || (prefix.is_some() && matches!(first, '(' | '{'))
                    || (prefix == Some(atoms::MINUS) && first.is_ascii_digit())
            }
            _ => false,
        };
        if needs_space {
            self.text.push(' ');
        }
        self.text.push_str(token);
        needs_space
    }
}

/// Writes as `writeq/1` does with the standard operators, naming variables `_A`, `_B` and so on.
impl fmt::Display for TermRef<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let options = WriteOptions {
            variables: VariableStyle::Lettered,
            ..WriteOptions::writeq()
        };
        f.pad(&write(*self, &Operators::standard(), &options))
    }
}

impl fmt::Debug for TermRef<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl fmt::Display for Term {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.view(), f)
    }
}

impl fmt::Debug for Term {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
