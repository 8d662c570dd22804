//! The written form of a sparse term, and what it means.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::graph::MAX_DEPTH;
use super::unifier::Unifier;
use super::{
    Alternatives, Flat, Index, Node, SparseTerm, Symbol, check_alternatives, check_limit, sorted,
};
use crate::Error;

/// A sparse term as it is written, in the shape of a Prolog term. Text is read into this, and so
/// are the terms of a program, so that both have one meaning.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Expression {
    /// A label. Equal numbers corefer.
    Variable(usize),
    /// An atom, number or string.
    Constant(Symbol),
    /// `[A, B]`.
    List(Vec<Expression>),
    /// `{A; B}`.
    Choice(Vec<Expression>),
    /// `f(A, B)`, or one of the operators `=`, `-`, `/` and `^`.
    Compound(Arc<str>, Vec<Expression>),
}

impl Expression {
    /// How deep an expression may be nested. Writing one level of a term takes several.
    pub const MAX_DEPTH: usize = 6 * MAX_DEPTH;

    pub(super) fn infix(operator: &str, left: Self, right: Self) -> Self {
        Self::Compound(operator.into(), vec![left, right])
    }

    /// The operator and its operands, if this is a compound with two arguments.
    pub fn as_infix(&self) -> Option<(&str, &Self, &Self)> {
        match self {
            Self::Compound(name, arguments) => match &arguments[..] {
                [left, right] => Some((name, left, right)),
                _ => None,
            },
            _ => None,
        }
    }

    pub(crate) fn as_constant(&self) -> Option<&Symbol> {
        match self {
            Self::Constant(symbol) => Some(symbol),
            _ => None,
        }
    }
}

impl TryFrom<&Expression> for SparseTerm {
    type Error = Error;

    /// Builds one graph for each way through the expression's disjunctive terms.
    fn try_from(expression: &Expression) -> Result<Self, Error> {
        let mut results = Alternatives::default();
        let mut choices = Vec::new();
        for count in 1.. {
            check_alternatives(count)?;
            let mut builder = Builder {
                choices,
                ..Builder::default()
            };
            let root = builder.build(expression, 1)?;
            choices = builder.choices;
            if !builder.has_conflict {
                results.extend([builder.unifier.finish(root)?])?;
            }
            while choices
                .pop_if(|choice| choice.taken + 1 == choice.of)
                .is_some()
            {}
            match choices.last_mut() {
                Some(choice) => choice.taken += 1,
                None => break,
            }
        }
        (results.finish(&Flat)).ok_or_else(|| mistake("the term contradicts itself", expression))
    }
}

struct Choice {
    taken: usize,
    of: usize,
}

#[derive(Default)]
struct Builder {
    unifier: Unifier,
    labels: FxHashMap<usize, usize>,
    /// Which way to take through each disjunctive term, in the order of meeting them.
    choices: Vec<Choice>,
    choices_met: usize,
    has_conflict: bool,
}

impl Builder {
    fn build(&mut self, expression: &Expression, depth: usize) -> Result<usize, Error> {
        check_limit(depth, Expression::MAX_DEPTH, "levels in a written term")?;
        let depth = depth + 1;
        let mut node = Node::default();
        match (expression, expression.as_infix()) {
            (_, Some(("=" | "^", left, right))) => {
                let (left, right) = (self.build(left, depth)?, self.build(right, depth)?);
                return Ok(self.merge(left, right));
            }
            (_, Some(("/", functor, rest))) => return self.bound(functor, rest, depth),
            (_, Some(("-", ..))) => {
                return Err(mistake("`Index-Value` belongs in a list", expression));
            }
            (_, Some((";" | "|", ..))) => {
                return Err(mistake("a disjunction needs braces", expression));
            }
            (Expression::Variable(label), _) => {
                let label = self.labels.entry(*label);
                return Ok(*label.or_insert_with(|| self.unifier.add(node)));
            }
            (Expression::Constant(symbol), _) => node.functors.push(symbol.clone()),
            (Expression::Choice(members), _) if members.is_empty() => {
                return Err(mistake("a disjunction needs a member", expression));
            }
            (Expression::Choice(members), _) => {
                let constants = members.iter().map(|member| member.as_constant().cloned());
                match constants.collect::<Option<Vec<_>>>() {
                    Some(symbols) => node.functors = sorted(symbols),
                    None => {
                        let taken = self.choose(members.len());
                        return self.build(&members[taken], depth);
                    }
                }
            }
            (Expression::List(items), _) => node.arguments = self.arguments(items, depth)?,
            (Expression::Compound(name, arguments), _) => {
                node.functors.push(Symbol::Name(Arc::clone(name)));
                node.arity = u32::try_from(arguments.len()).ok();
                for (position, argument) in (1..).zip(arguments) {
                    let argument = self.build(argument, depth)?;
                    node.arguments.push((Index::Position(position), argument));
                }
            }
        }
        Ok(self.unifier.add(node))
    }

    /// Prolog reads `f/2^[1-a]` as `f/(2^[1-a])`.
    fn bound(
        &mut self,
        functor: &Expression,
        rest: &Expression,
        depth: usize,
    ) -> Result<usize, Error> {
        let (arity, arguments) = match rest.as_infix() {
            Some(("^", arity, arguments)) => (arity, Some(arguments)),
            _ => (rest, None),
        };
        let count = match arity.as_constant() {
            Some(&Symbol::Integer(count)) => u32::try_from(count).ok(),
            _ => None,
        };
        let mut node = self.unifier.add(Node {
            arity: Some(count.ok_or_else(|| mistake("an arity is an integer from 0", arity))?),
            ..Node::default()
        });
        for part in [functor].into_iter().chain(arguments) {
            let part = self.build(part, depth)?;
            node = self.merge(node, part);
        }
        Ok(node)
    }

    fn arguments(
        &mut self,
        items: &[Expression],
        depth: usize,
    ) -> Result<Vec<(Index, usize)>, Error> {
        let mut arguments = Vec::new();
        for item in items {
            let (index, value) = match item.as_infix() {
                Some(("-", index, value)) => (index, self.build(value, depth)?),
                _ => (item, self.unifier.add(Node::default())),
            };
            let index = index.as_constant().and_then(Symbol::to_index);
            let complaint =
                "an argument is `Index-Value`, with an atom or a positive integer as Index";
            arguments.push((index.ok_or_else(|| mistake(complaint, item))?, value));
        }
        arguments.sort_unstable();
        match arguments.windows(2).find(|pair| pair[0].0 == pair[1].0) {
            Some(pair) => Err(Error::Notation(format!(
                "the index `{}` is given twice",
                pair[0].0
            ))),
            None => Ok(arguments),
        }
    }

    fn choose(&mut self, of: usize) -> usize {
        if self.choices_met == self.choices.len() {
            self.choices.push(Choice { taken: 0, of });
        }
        self.choices_met += 1;
        self.choices[self.choices_met - 1].taken
    }

    fn merge(&mut self, a: usize, b: usize) -> usize {
        self.has_conflict = self.has_conflict || !self.unifier.merge(a, b, &Flat);
        a
    }
}

fn mistake(complaint: &str, culprit: &Expression) -> Error {
    const MOST_QUOTED: usize = 80;
    let mut text = culprit.to_string();
    if let Some((end, _)) = text.char_indices().nth(MOST_QUOTED) {
        text.replace_range(end.., "...");
    }
    Error::Notation(format!("{complaint}: `{text}`"))
}
