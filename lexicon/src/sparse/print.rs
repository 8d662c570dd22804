//! From a sparse term to its written form, and from that to text.

use std::fmt;

use super::symbol::is_plain;
use super::{Expression, Graph, Index, Node, SparseTerm, Symbol, sorted};

impl From<&SparseTerm> for Expression {
    fn from(term: &SparseTerm) -> Self {
        Writer::default().alternatives(term.graphs())
    }
}

#[derive(Default)]
struct Writer {
    labels_used: usize,
}

impl Writer {
    /// Moves the disjunction as far inwards as it will go.
    fn alternatives(&mut self, graphs: &[Graph]) -> Expression {
        if let [graph] = graphs {
            return self.graph(graph);
        }
        let head = graphs[0].root();
        let shares_head = |graph: &Graph| {
            (&graph.root().functors, graph.root().arity) == (&head.functors, head.arity)
                && !graph.shared().contains(&true)
        };
        if !graphs.iter().all(shares_head) {
            return Expression::Choice(graphs.iter().map(|graph| self.graph(graph)).collect());
        }
        if let Some(factors) = factors(graphs) {
            let values = factors.iter().map(|factor| self.alternatives(factor));
            let values = values.collect();
            return self.compose(head, values);
        }
        let lists = graphs.iter().map(|graph| {
            let values = self.values(graph, 0, &graph.shared(), &mut []);
            list(graph.root(), values)
        });
        let lists = Expression::Choice(lists.collect());
        self.headed(head, Some(lists))
    }

    fn graph(&mut self, graph: &Graph) -> Expression {
        let mut labels = vec![None; graph.nodes().len()];
        self.node(graph, 0, &graph.shared(), &mut labels)
    }

    fn node(
        &mut self,
        graph: &Graph,
        number: usize,
        shared: &[bool],
        labels: &mut [Option<usize>],
    ) -> Expression {
        let mut label = None;
        if shared[number] {
            if let Some(label) = labels[number] {
                return Expression::Variable(label);
            }
            label = Some(self.variable());
            labels[number] = Some(self.labels_used - 1);
        }
        let node = &graph.nodes()[number];
        let values = self.values(graph, number, shared, labels);
        match label {
            None => self.compose(node, values),
            Some(label) if node.is_empty() => label,
            Some(label) => Expression::infix("=", label, self.compose(node, values)),
        }
    }

    fn values(
        &mut self,
        graph: &Graph,
        number: usize,
        shared: &[bool],
        labels: &mut [Option<usize>],
    ) -> Vec<Expression> {
        let arguments = graph.nodes()[number].arguments.iter();
        arguments
            .map(|&(_, argument)| self.node(graph, argument, shared, labels))
            .collect()
    }

    /// Writes a node whose arguments have these values.
    fn compose(&mut self, node: &Node, values: Vec<Expression>) -> Expression {
        let is_ordinary = node
            .arity
            .is_some_and(|arity| arity as usize == values.len())
            && node
                .indices()
                .all(|index| matches!(index, Index::Position(_)));
        match &node.functors[..] {
            _ if values.is_empty() => self.headed(node, None),
            [Symbol::Name(name)] if is_ordinary && is_plain(name) => {
                let value = |value| match is_nothing(&value) {
                    true => self.variable(),
                    false => value,
                };
                Expression::Compound(name.clone(), values.into_iter().map(value).collect())
            }
            _ => self.headed(node, Some(list(node, values))),
        }
    }

    /// Puts a node's functors and arity before its arguments.
    fn headed(&mut self, node: &Node, arguments: Option<Expression>) -> Expression {
        let mut constants = node.functors.iter().cloned().map(Expression::Constant);
        let functor = match node.functors.len() {
            0 | 1 => constants.next(),
            _ => Some(Expression::Choice(constants.collect())),
        };
        let attach = |left, arguments| match arguments {
            Some(arguments) => Expression::infix("^", left, arguments),
            None => left,
        };
        match (functor, node.arity) {
            (None, None) => arguments.unwrap_or(Expression::List(Vec::new())),
            (Some(functor), None) => attach(functor, arguments),
            (functor, Some(arity)) => {
                let arity = Expression::Constant(Symbol::Integer(arity.into()));
                let functor = functor.unwrap_or_else(|| self.variable());
                Expression::infix("/", functor, attach(arity, arguments))
            }
        }
    }

    fn variable(&mut self) -> Expression {
        self.labels_used += 1;
        Expression::Variable(self.labels_used - 1)
    }
}

/// The alternatives of each argument, if the graphs are all the ways of choosing among those.
fn factors(graphs: &[Graph]) -> Option<Vec<Vec<Graph>>> {
    let head = graphs[0].root();
    if !graphs
        .iter()
        .all(|graph| graph.root().indices().eq(head.indices()))
    {
        return None;
    }
    let factor = |index| {
        let value = |graph: &Graph| graph.subgraph(graph.root().argument(index)?).ok();
        graphs
            .iter()
            .map(value)
            .collect::<Option<Vec<_>>>()
            .map(sorted)
    };
    let factors: Vec<_> = head.indices().map(factor).collect::<Option<_>>()?;
    let ways = (factors.iter()).try_fold(1, |ways, factor| factor.len().checked_mul(ways));
    (ways == Some(graphs.len())).then_some(factors)
}

fn list(node: &Node, values: Vec<Expression>) -> Expression {
    let item = |(index, value): (&Index, Expression)| match is_nothing(&value) {
        true => Expression::Constant(index.into()),
        false => Expression::infix("-", Expression::Constant(index.into()), value),
    };
    Expression::List(node.indices().zip(values).map(item).collect())
}

fn is_nothing(value: &Expression) -> bool {
    matches!(value, Expression::List(items) if items.is_empty())
}

/// The operators, from the loosest to the tightest.
pub(super) const OPERATORS: [&str; 4] = ["=", "-", "/", "^"];

impl Expression {
    /// Writes it, in parentheses if its operator is looser than `OPERATORS[loosest]`.
    fn write(&self, f: &mut fmt::Formatter<'_>, loosest: usize, depth: usize) -> fmt::Result {
        let depth = depth + 1;
        if depth > Self::MAX_DEPTH {
            return f.write_str("...");
        }
        if let Some((operator, left, right)) = self.as_infix()
            && let Some(rank) = OPERATORS.iter().position(|&known| known == operator)
        {
            let (open, close) = if rank < loosest { ("(", ")") } else { ("", "") };
            f.write_str(open)?;
            left.write(f, rank + usize::from(operator != "-"), depth)?;
            f.write_str(operator)?;
            right.write(f, rank + 1, depth)?;
            return f.write_str(close);
        }
        let (open, members, separator, close) = match self {
            Self::Variable(label @ ..26) => {
                return write!(f, "_{}", char::from(b'A' + *label as u8));
            }
            Self::Variable(label) => return write!(f, "_V{label}"),
            Self::Constant(symbol) => {
                let text = symbol.to_string();
                return match loosest > 0 && text.starts_with('-') {
                    true => write!(f, "({text})"),
                    false => f.write_str(&text),
                };
            }
            Self::List(items) => ("[", items, ", ", "]"),
            Self::Choice(members) if members.iter().all(|m| matches!(m, Self::Constant(_))) => {
                ("{", members, ";", "}")
            }
            Self::Choice(members) => ("{", members, "; ", "}"),
            Self::Compound(name, arguments) => {
                write!(f, "{}", Symbol::Name(name.clone()))?;
                ("(", arguments, ", ", ")")
            }
        };
        f.write_str(open)?;
        for (position, member) in members.iter().enumerate() {
            f.write_str(if position > 0 { separator } else { "" })?;
            member.write(f, 0, depth)?;
        }
        f.write_str(close)
    }
}

impl fmt::Display for Expression {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, 0, 0)
    }
}

impl fmt::Display for SparseTerm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Expression::from(self).fmt(f)
    }
}

impl fmt::Debug for SparseTerm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
