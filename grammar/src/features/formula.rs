//! Lambda terms and DRSs, which are reduced and printed as `nltk.sem.logic` and `nltk.sem.drt` do.
//!
//! Variables have names, because merging DRSs binds those that a part leaves free. No formula is
//! deeper than [`MOST_DEPTH`], which bounds the recursion.

use std::fmt;
use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::{MOST_DEPTH, MOST_SIZE, TooLarge};

/// How many parts one reduction may go through in all.
const MOST_WORK: usize = 1 << 24;

#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Formula(Arc<Node>);

type Name = Arc<str>;

#[derive(PartialEq, Eq)]
struct Node {
    operator: Operator,
    /// Its own name, or the variables that it binds.
    names: Vec<Name>,
    parts: Vec<Formula>,
    depth: usize,
    size: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Operator {
    /// A constant or a variable.
    Name,
    /// Where the value of a rule's variable goes.
    Slot(usize),
    Apply,
    Not,
    Infix(&'static str),
    Lambda,
    Quantifier(&'static str),
    /// Its parts are its conditions, and last its consequent if it implies one.
    Drs {
        implies: bool,
    },
    /// Two DRSs that are to be merged, and perhaps a consequent.
    Merge {
        implies: bool,
    },
    /// A name and the DRS that it labels.
    Label,
}

/// What a variable's letter says that it stands for, in the order in which a DRS lists them.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum VariableSort {
    Event,
    Function,
    Individual,
}

impl VariableSort {
    pub fn of(name: &str) -> Option<Self> {
        let (letter, digits) = name.as_bytes().split_first()?;
        let sort = match letter {
            b'e' => Self::Event,
            b'a'..=b'z' => Self::Individual,
            b'A'..=b'Z' => Self::Function,
            _ => return None,
        };
        digits.iter().all(u8::is_ascii_digit).then_some(sort)
    }
}

impl Formula {
    pub fn new(operator: Operator, names: Vec<Name>, parts: Vec<Self>) -> Result<Self, TooLarge> {
        let depth = 1 + parts.iter().map(|part| part.0.depth).max().unwrap_or(0);
        let size = 1 + parts.iter().map(|part| part.0.size).sum::<usize>();
        if depth > MOST_DEPTH || size > MOST_SIZE {
            return Err(TooLarge);
        }
        Ok(Self(Arc::new(Node {
            operator,
            names,
            parts,
            depth,
            size,
        })))
    }

    pub fn name(name: impl Into<Name>) -> Self {
        Self::new(Operator::Name, vec![name.into()], Vec::new()).expect("a leaf is small")
    }

    pub fn slot(number: usize) -> Self {
        Self::new(Operator::Slot(number), Vec::new(), Vec::new()).expect("a leaf is small")
    }

    /// `self -> consequent`, which a DRS holds in itself so as to bind its variables.
    pub fn implying(self, consequent: Self) -> Result<Self, TooLarge> {
        let operator = match self.0.operator {
            Operator::Drs { implies: false } => Operator::Drs { implies: true },
            Operator::Merge { implies: false } => Operator::Merge { implies: true },
            _ => return Self::new(Operator::Infix("->"), Vec::new(), vec![self, consequent]),
        };
        let parts = self.0.parts.iter().cloned().chain([consequent]);
        Self::new(operator, self.0.names.clone(), parts.collect())
    }

    pub fn takes_arguments(&self) -> bool {
        match self.0.operator {
            Operator::Name => {
                VariableSort::of(&self.0.names[0]).is_none_or(|sort| sort == VariableSort::Function)
            }
            operator => matches!(
                operator,
                Operator::Slot(_) | Operator::Lambda | Operator::Apply
            ),
        }
    }

    /// The highest number in the name of one of its variables.
    pub(super) fn last_variable(&self) -> usize {
        let own = self.0.names.iter().map(|name| variable_number(name));
        (own.chain(self.0.parts.iter().map(Self::last_variable))
            .max())
        .unwrap_or(0)
    }

    /// The same with its bound variables named by their places, so that variants are equal.
    pub(super) fn canonical(&self, mut bound: usize) -> Result<Self, TooLarge> {
        let mut formula = self.clone();
        for name in self.binders() {
            formula = formula.renamed(name, &format!("#{bound}").into())?;
            bound += 1;
        }
        formula.map(|part| part.canonical(bound))
    }

    /// Whether another is the same, but for bound variables' names and for what stands in its slots.
    pub fn covers(&self, other: &Self) -> bool {
        let (Ok(own), Ok(other)) = (self.canonical(0), other.canonical(0)) else {
            return false;
        };
        let (mut pending, mut slots) = (vec![(&own, &other)], Vec::new());
        while let Some((own, other)) = pending.pop() {
            let (a, b) = (&own.0, &other.0);
            if let Operator::Slot(number) = a.operator {
                slots.push((number, other));
            } else if (a.operator, &a.names, a.parts.len()) == (b.operator, &b.names, b.parts.len())
            {
                pending.extend(a.parts.iter().zip(&b.parts));
            } else {
                return false;
            }
        }
        (slots.iter()).all(|one| slots.iter().all(|two| one.0 != two.0 || one.1 == two.1))
    }

    fn binders(&self) -> &[Name] {
        match self.0.operator {
            Operator::Name => &[],
            _ => &self.0.names,
        }
    }

    fn map(&self, each: impl FnMut(&Self) -> Result<Self, TooLarge>) -> Result<Self, TooLarge> {
        if self.0.parts.is_empty() {
            return Ok(self.clone());
        }
        let parts = self.0.parts.iter().map(each).collect::<Result<_, _>>()?;
        Self::new(self.0.operator, self.0.names.clone(), parts)
    }

    /// With `new` for every `old`, bound or free.
    fn renamed(&self, old: &Name, new: &Name) -> Result<Self, TooLarge> {
        let names = (self.0.names.iter()).map(|name| if name == old { new } else { name });
        let parts = self.0.parts.iter().map(|part| part.renamed(old, new));
        let parts = parts.collect::<Result<_, _>>()?;
        Self::new(self.0.operator, names.cloned().collect(), parts)
    }

    fn free_variables<'a>(&'a self, bound: &mut Vec<&'a Name>, free: &mut FxHashSet<&'a Name>) {
        if self.0.operator == Operator::Name && !bound.contains(&&self.0.names[0]) {
            free.insert(&self.0.names[0]);
        }
        let outer = bound.len();
        bound.extend(self.binders());
        (self.0.parts.iter()).for_each(|part| part.free_variables(bound, free));
        bound.truncate(outer);
    }

    /// The variables that it introduces at its top, or at any depth.
    fn referents(&self, at_any_depth: bool) -> Vec<Name> {
        let inner = match self.0.operator {
            _ if at_any_depth => &self.0.parts[..],
            Operator::Merge { .. } => &self.0.parts[..2],
            _ => &[],
        };
        let inner = inner.iter().flat_map(|part| part.referents(at_any_depth));
        self.binders().iter().cloned().chain(inner).collect()
    }
}

fn variable_number(name: &str) -> usize {
    let number = VariableSort::of(name).and_then(|_| name[1..].parse::<u32>().ok());
    number.unwrap_or(0) as usize
}

/// Reduces formulas, numbering the variables that it has to invent.
pub(super) struct Reducer {
    last_variable: usize,
    work: usize,
}

/// What is put for what.
struct Substitution<'a> {
    target: &'a Formula,
    value: &'a Formula,
    free: FxHashSet<&'a Name>,
}

impl Reducer {
    pub fn new(last_variable: usize) -> Self {
        Self {
            last_variable,
            work: 0,
        }
    }

    pub fn fresh(&mut self, like: &str) -> Name {
        self.last_variable += 1;
        let prefix = match VariableSort::of(like) {
            Some(VariableSort::Event) => "e0",
            Some(VariableSort::Function) => "F",
            _ => "z",
        };
        format!("{prefix}{}", self.last_variable).into()
    }

    /// The normal form of a formula whose slots have these values.
    pub fn fill(&mut self, formula: &Formula, values: &[Formula]) -> Result<Formula, TooLarge> {
        self.work = 0;
        let mut formula = formula.clone();
        for (number, value) in values.iter().enumerate() {
            formula = self.substitute(&formula, &Formula::slot(number), value)?;
        }
        self.reduce(&formula, 0)
    }

    fn reduce(&mut self, formula: &Formula, depth: usize) -> Result<Formula, TooLarge> {
        self.work += 1;
        if depth > MOST_DEPTH || self.work > MOST_WORK {
            return Err(TooLarge);
        }
        let formula = formula.map(|part| self.reduce(part, depth + 1))?;
        let is_drs = |part: &Formula| matches!(part.0.operator, Operator::Drs { .. });
        match (formula.0.operator, &formula.0.parts[..]) {
            (Operator::Apply, [function, argument]) if function.0.operator == Operator::Lambda => {
                let variable = Formula::name(function.0.names[0].clone());
                let body = self.substitute(&function.0.parts[0], &variable, argument)?;
                self.reduce(&body, depth + 1)
            }
            (Operator::Merge { .. }, [first, second, rest @ ..])
                if is_drs(first) && is_drs(second) =>
            {
                let merged = self.merge(first, second)?;
                rest.iter().cloned().try_fold(merged, Formula::implying)
            }
            _ => Ok(formula),
        }
    }

    fn merge(&mut self, first: &Formula, second: &Formula) -> Result<Formula, TooLarge> {
        let (taken, mut second) = (first.referents(true), second.clone());
        for name in second.referents(true) {
            if taken.contains(&name) {
                self.work += second.0.size;
                second = second.renamed(&name, &self.fresh(&name))?;
            }
        }
        let (mut names, mut conditions) = (Vec::new(), Vec::new());
        for drs in [first, &second] {
            // NLTK drops the consequent here, which changes the meaning.
            if drs.0.operator == (Operator::Drs { implies: true }) {
                conditions.push(drs.clone());
            } else {
                names.extend_from_slice(&drs.0.names);
                conditions.extend_from_slice(&drs.0.parts);
            }
        }
        Formula::new(Operator::Drs { implies: false }, names, conditions)
    }

    fn substitute(
        &mut self,
        formula: &Formula,
        target: &Formula,
        value: &Formula,
    ) -> Result<Formula, TooLarge> {
        self.work += formula.0.size + value.0.size;
        let mut free = FxHashSet::default();
        value.free_variables(&mut Vec::new(), &mut free);
        let substitution = Substitution {
            target,
            value,
            free,
        };
        self.replace(formula, &substitution)
    }

    fn replace(&mut self, formula: &Formula, with: &Substitution) -> Result<Formula, TooLarge> {
        if formula == with.target {
            return Ok(with.value.clone());
        }
        let bound = formula.referents(false);
        if with.target.0.names.iter().any(|name| bound.contains(name)) {
            return Ok(formula.clone());
        }
        let capturing = match formula.0.operator {
            Operator::Merge { .. } => formula.referents(true),
            _ => bound,
        };
        let mut formula = formula.clone();
        for name in capturing.iter().filter(|name| with.free.contains(name)) {
            formula = formula.renamed(name, &self.fresh(name))?;
        }
        formula.map(|part| self.replace(part, with))
    }
}

impl fmt::Display for Formula {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Node { names, parts, .. } = &*self.0;
        match self.0.operator {
            Operator::Name => f.write_str(&names[0]),
            Operator::Slot(number) => write!(f, "?{number}"),
            Operator::Apply => self.write_application(f),
            Operator::Not => write!(f, "-{}", parts[0]),
            Operator::Label => write!(f, "prop({}, {})", parts[0], parts[1]),
            Operator::Lambda => self.write_binders(f, "\\"),
            Operator::Quantifier(word) => self.write_binders(f, &format!("{word} ")),
            Operator::Drs { implies: true } | Operator::Merge { implies: true } => {
                let (consequent, rest) = parts.split_last().expect("it has a consequent");
                f.write_str("(")?;
                self.write_bracketed(f, rest)?;
                write!(f, " -> {consequent})")
            }
            _ => self.write_bracketed(f, parts),
        }
    }
}

impl Formula {
    fn write_bracketed(&self, f: &mut fmt::Formatter<'_>, parts: &[Self]) -> fmt::Result {
        if let Operator::Drs { .. } = self.0.operator {
            let mut names = self.0.names.clone();
            names.sort_by_key(|n| (VariableSort::of(n), n.bytes().next(), variable_number(n)));
            write!(f, "([{}],[", names.join(","))?;
            write_joined(f, parts, ", ")?;
            return f.write_str("])");
        }
        f.write_str("(")?;
        self.write_operands(f)?;
        f.write_str(")")
    }

    /// A chain of one associative operator has no inner brackets.
    fn write_operands(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (sign, chained) = match self.0.operator {
            Operator::Infix(sign @ ("&" | "|")) => (sign, Some(self.0.operator)),
            Operator::Infix(sign) => (sign, None),
            _ => ("+", Some(Operator::Merge { implies: false })),
        };
        let operand = |f: &mut fmt::Formatter<'_>, part: &Self| match chained {
            Some(operator) if part.0.operator == operator => part.write_operands(f),
            _ => write!(f, "{part}"),
        };
        operand(f, &self.0.parts[0])?;
        write!(f, " {sign} ")?;
        operand(f, &self.0.parts[1])
    }

    fn write_binders(&self, f: &mut fmt::Formatter<'_>, prefix: &str) -> fmt::Result {
        let (mut names, mut body) = (Vec::new(), self);
        while body.0.operator == self.0.operator {
            names.push(&*body.0.names[0]);
            body = &body.0.parts[0];
        }
        write!(f, "{prefix}{}.{body}", names.join(" "))
    }

    fn write_application(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (mut arguments, mut function) = (Vec::new(), self);
        while let (Operator::Apply, [inner, argument]) =
            (function.0.operator, &function.0.parts[..])
        {
            arguments.insert(0, argument.clone());
            function = inner;
        }
        write!(f, "{function}(")?;
        write_joined(f, &arguments, ",")?;
        f.write_str(")")
    }
}

fn write_joined(f: &mut fmt::Formatter<'_>, parts: &[Formula], separator: &str) -> fmt::Result {
    (parts.iter().enumerate()).try_for_each(|(index, part)| {
        write!(f, "{}{part}", if index == 0 { "" } else { separator })
    })
}
