//! Working out the values on a heap, and writing them as NLTK or Prolog would.

use std::fmt::Write;

use rustc_hash::{FxHashMap, FxHashSet};

use super::formula::Reducer;
use super::heap::Node;
use super::{Cell, Constants, Formula, Heap, MOST_DEPTH, MOST_SIZE, Recipe, Tag, TooLarge};

/// Writes the values of one heap. A variable keeps its name from one value to the next.
pub(crate) struct Writer<'a> {
    heap: &'a Heap,
    constants: &'a Constants,
    reducer: Reducer,
    /// What each variable and computed value that has been met came to.
    known: FxHashMap<Cell, Value>,
    /// How many variables have had each name.
    namesakes: FxHashMap<Option<Cell>, usize>,
    depth: usize,
}

/// Which strings are written in quotes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Quoting {
    Always,
    WhereNeeded,
}

#[derive(Clone, PartialEq)]
enum Value {
    Constant(Cell),
    Variable(String),
    Formula(Formula),
    Sequence(Recipe, Vec<Value>),
    /// A structure or a list, as it is written.
    Structure(String),
}

/// The text of one structure, and the tags of the parts that it has more than once.
struct Text {
    text: String,
    quoting: Quoting,
    /// Whether the next structure is a category or follows its slash, and so needs no empty brackets.
    may_be_bare: bool,
    shared: FxHashSet<Cell>,
    tags: FxHashMap<Cell, usize>,
}

impl<'a> Writer<'a> {
    pub fn new(heap: &'a Heap, constants: &'a Constants) -> Self {
        Self {
            heap,
            constants,
            reducer: Reducer::new(constants.last_variable),
            known: FxHashMap::default(),
            namesakes: FxHashMap::default(),
            depth: 0,
        }
    }

    /// A value on its own, as Python's `str` has it. A structure is written on one line.
    pub fn value(&mut self, value: Cell) -> Result<String, TooLarge> {
        let value = self.evaluate(value)?;
        Ok(self.show(&value))
    }

    /// A structure or a list, as Python's `repr` has it.
    pub fn structure(&mut self, root: Cell, quoting: Quoting) -> Result<String, TooLarge> {
        let mut text = Text {
            text: String::new(),
            quoting,
            may_be_bare: quoting == Quoting::WhereNeeded,
            shared: FxHashSet::default(),
            tags: FxHashMap::default(),
        };
        let (mut seen, mut pending) = (FxHashSet::default(), vec![root]);
        while let Some(value) = pending.pop() {
            if let Node::Structure(_) | Node::Compound(..) = self.heap.view(value) {
                match seen.insert(self.heap.resolve(value)) {
                    true => pending.extend(self.heap.parts(value)),
                    false => drop(text.shared.insert(self.heap.resolve(value))),
                }
            }
        }
        self.write(root, &mut text)?;
        Ok(text.text)
    }

    /// A DCG's category as Prolog text without operators, unless it has more than `most` subterms.
    pub fn term(&self, category: Cell, most: usize) -> Result<String, TooLarge> {
        let (mut text, mut size) = (String::new(), 0);
        let mut pending = vec![Ok(category)];
        while let Some(task) = pending.pop() {
            let value = match task {
                Ok(value) => self.heap.resolve(value),
                Err(punctuation) => {
                    text.push(punctuation);
                    continue;
                }
            };
            size += 1;
            if size > most {
                return Err(TooLarge);
            }
            let (functor, arguments) = match self.heap.view(value) {
                Node::Constant(constant) => (constant, Vec::new()),
                Node::Compound(functor, parts) => (functor, parts.to_vec()),
                Node::Structure([[_, name], arguments @ ..]) => {
                    (*name, arguments.iter().map(|&[_, value]| value).collect())
                }
                _ => {
                    write!(text, "V{}", value.number()).ok();
                    continue;
                }
            };
            text.push_str(self.constants.text(functor));
            pending.extend(arguments.first().map(|_| Err(')')));
            for (index, &argument) in arguments.iter().enumerate().rev() {
                pending.extend([Ok(argument), Err(if index == 0 { '(' } else { ',' })]);
            }
        }
        Ok(text)
    }

    /// Whether two computed values are the same but for the names of bound variables.
    pub(super) fn are_equal(&mut self, a: Cell, b: Cell) -> Result<bool, TooLarge> {
        let (a, b) = (self.evaluate(a)?, self.evaluate(b)?);
        Ok(self.canonical(&a)? == self.canonical(&b)?)
    }

    fn canonical(&self, value: &Value) -> Result<Value, TooLarge> {
        Ok(match value {
            Value::Constant(constant) => {
                Value::Constant(Cell::new(Tag::Constant, constant.identity()))
            }
            Value::Formula(formula) => Value::Formula(formula.canonical(0)?),
            Value::Sequence(recipe, members) => {
                let members = members.iter().map(|member| self.canonical(member));
                self.sequence(*recipe, members.collect::<Result<_, _>>()?)
            }
            other => other.clone(),
        })
    }

    fn nested<T>(
        &mut self,
        work: impl FnOnce(&mut Self) -> Result<T, TooLarge>,
    ) -> Result<T, TooLarge> {
        if self.depth == MOST_DEPTH {
            return Err(TooLarge);
        }
        self.depth += 1;
        let result = work(self);
        self.depth -= 1;
        result
    }

    fn evaluate(&mut self, cell: Cell) -> Result<Value, TooLarge> {
        let cell = self.heap.resolve(cell);
        if let Some(value) = self.known.get(&cell) {
            return Ok(value.clone());
        }
        let value = match self.heap.view(cell) {
            Node::Constant(constant) => return Ok(Value::Constant(constant)),
            Node::Variable(name) => self.variable(name),
            Node::Computed(recipe, parts) => self.nested(|w| w.compute(recipe, parts))?,
            _ => Value::Structure(self.structure(cell, Quoting::Always)?),
        };
        self.known.insert(cell, value.clone());
        Ok(value)
    }

    fn variable(&mut self, name: Option<Cell>) -> Value {
        let written = name.map_or("?x", |name| self.constants.text(name));
        if written.starts_with('@') {
            return Value::Formula(Formula::name(self.reducer.fresh("z")));
        }
        let count = self.namesakes.entry(name).or_default();
        *count += 1;
        Value::Variable(match count {
            1 => written.to_owned(),
            _ => format!("{written}{count}"),
        })
    }

    fn compute(&mut self, recipe: Recipe, parts: &[Cell]) -> Result<Value, TooLarge> {
        let mut members = Vec::new();
        for &part in parts {
            members.push(self.evaluate(part)?);
        }
        let whole = match recipe {
            Recipe::Formula(number) => {
                let values = Vec::from_iter(members.iter().map(|member| match member {
                    Value::Formula(formula) => formula.clone(),
                    other => Formula::name(self.show(other)),
                }));
                let formula = &self.constants.formulas[number];
                return self.reducer.fill(formula, &values).map(Value::Formula);
            }
            Recipe::Concatenation | Recipe::Tuple => Recipe::Tuple,
            Recipe::Union | Recipe::Set => Recipe::Set,
        };
        if members.iter().map(Value::size).sum::<usize>() > MOST_SIZE {
            return Err(TooLarge);
        }
        if recipe == whole {
            return Ok(self.sequence(whole, members));
        }
        let members = flatten(members, recipe);
        Ok(
            match members.iter().any(|m| matches!(m, Value::Variable(_))) {
                true => self.sequence(recipe, members),
                false => self.sequence(whole, flatten(members, whole)),
            },
        )
    }

    fn sequence(&self, recipe: Recipe, mut members: Vec<Value>) -> Value {
        if let Recipe::Set | Recipe::Union = recipe {
            members.sort_by_cached_key(|member| self.show(member));
            members.dedup();
        }
        Value::Sequence(recipe, members)
    }

    fn show(&self, value: &Value) -> String {
        match value {
            Value::Constant(constant) => self.constants.text(*constant).to_owned(),
            Value::Variable(text) | Value::Structure(text) => text.clone(),
            Value::Formula(formula) => formula.to_string(),
            Value::Sequence(recipe, members) => {
                let members = Vec::from_iter(members.iter().map(|member| self.show(member)));
                match recipe {
                    Recipe::Set if members.is_empty() => "{/}".to_owned(),
                    Recipe::Set => format!("{{{}}}", members.join(", ")),
                    Recipe::Union => format!("{{{}}}", members.join("+")),
                    Recipe::Concatenation => format!("({})", members.join("+")),
                    _ => format!("({})", members.join(", ")),
                }
            }
        }
    }

    fn write(&mut self, value: Cell, out: &mut Text) -> Result<(), TooLarge> {
        let value = self.heap.resolve(value);
        if let Some(tag) = out.tags.get(&value) {
            write!(out.text, "->({tag})").ok();
            return Ok(());
        }
        if out.shared.contains(&value) {
            out.tags.insert(value, out.tags.len() + 1);
            write!(out.text, "({})", out.tags.len()).ok();
        }
        match self.heap.view(value) {
            Node::Structure(features) => self.nested(|w| w.write_features(features, out))?,
            Node::Compound(_, members) => {
                out.text.push('[');
                for (index, &member) in members.iter().enumerate() {
                    out.text.push_str(if index == 0 { "" } else { ", " });
                    self.nested(|writer| writer.write(member, out))?;
                }
                out.text.push(']');
            }
            Node::Constant(constant) if self.constants.is_string(constant) => {
                out.push_string(self.constants.text(constant));
            }
            _ => out.text.push_str(&self.value(value)?),
        }
        Ok(())
    }

    fn write_features(&mut self, features: &[[Cell; 2]], out: &mut Text) -> Result<(), TooLarge> {
        let (mut listed, mut slash) = (Vec::new(), None);
        for &[feature, value] in features {
            let value = self.heap.resolve(value);
            match (feature, self.heap.view(value)) {
                (Cell::TYPE, Node::Constant(_) | Node::Variable(_)) => {
                    out.text.push_str(&self.value(value)?);
                }
                (Cell::SLASH, _) if !out.tags.contains_key(&value) => slash = Some(value),
                _ => listed.push((self.constants.text(feature), value)),
            }
        }
        listed.sort_unstable();
        let has_name = features.first().is_some_and(|pair| pair[0] == Cell::TYPE);
        let may_be_bare = std::mem::take(&mut out.may_be_bare);
        let is_bare = may_be_bare && has_name && listed.is_empty();
        out.text.push_str(if is_bare { "" } else { "[" });
        for (index, (name, value)) in listed.into_iter().enumerate() {
            out.text.push_str(if index == 0 { "" } else { ", " });
            self.write_feature(name, value, out)?;
        }
        out.text.push_str(if is_bare { "" } else { "]" });
        if let Some(value) = slash {
            out.text.push('/');
            out.may_be_bare = may_be_bare;
            self.write(value, out)?;
        }
        Ok(())
    }

    fn write_feature(&mut self, name: &str, value: Cell, out: &mut Text) -> Result<(), TooLarge> {
        let computed = match self.heap.view(value) {
            Node::Computed(..) | Node::Variable(_) => Some(self.evaluate(value)?),
            _ => None,
        };
        match (value, computed) {
            (Cell::TRUE, _) => drop(write!(out.text, "+{name}")),
            (Cell::FALSE, _) => drop(write!(out.text, "-{name}")),
            (_, Some(Value::Formula(formula))) => drop(write!(out.text, "{name}=<{formula}>")),
            _ => {
                out.text.push_str(name);
                out.text
                    .extend((!out.tags.contains_key(&value)).then_some('='));
                self.write(value, out)?;
            }
        }
        Ok(())
    }
}

impl Value {
    fn size(&self) -> usize {
        match self {
            Self::Sequence(_, members) => 1 + members.iter().map(Self::size).sum::<usize>(),
            Self::Structure(text) => text.len(),
            _ => 1,
        }
    }
}

/// Puts the members of each sequence of this kind in its place.
fn flatten(members: Vec<Value>, kind: Recipe) -> Vec<Value> {
    let inner = |member| match member {
        Value::Sequence(recipe, members) if recipe == kind => members,
        other => vec![other],
    };
    members.into_iter().flat_map(inner).collect()
}

impl Text {
    fn push_string(&mut self, string: &str) {
        let is_name = string.starts_with(|c: char| c.is_alphabetic() || c == '_')
            && string.chars().all(|c| c.is_alphanumeric() || c == '_')
            && !matches!(string, "None" | "True" | "False");
        if is_name && self.quoting == Quoting::WhereNeeded {
            return self.text.push_str(string);
        }
        let quote = match string.contains('\'') && !string.contains('"') {
            true => '"',
            false => '\'',
        };
        self.text.push(quote);
        for character in string.chars() {
            if character == quote || matches!(character, '\\' | '\n' | '\r' | '\t') {
                self.text.extend(character.escape_default());
            } else {
                self.text.push(character);
            }
        }
        self.text.push(quote);
    }
}
