//! Asking an entry for features, and reading off the values of variables.

use super::Entry;
use crate::sparse::{Graph, Order, Path, check_alternatives};
use crate::{Error, Expression, Index, SparseTerm, Taxonomy};

/// A sparse term that is wanted of a word, whose variables take the word's values.
pub struct Pattern {
    term: SparseTerm,
    /// Each variable that stands for an argument, with the first path to it.
    variables: Vec<(usize, Path)>,
}

/// One way in which an entry fits a [`Pattern`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Match {
    /// The entry, unified with the pattern.
    pub term: SparseTerm,
    /// The variables that the entry says something of, each with one case of that.
    pub values: Vec<(usize, SparseTerm)>,
}

impl Pattern {
    /// The pattern that an expression writes.
    ///
    /// # Errors
    /// If it is not a sparse term.
    pub fn new(expression: &Expression) -> Result<Self, Error> {
        let mut pattern = Self {
            term: expression.try_into()?,
            variables: Vec::new(),
        };
        let mut pending = vec![(expression, Path::new())];
        while let Some((expression, path)) = pending.pop() {
            let below = |index| [&path[..], &[index]].concat();
            let first = pending.len();
            match (expression, expression.as_infix()) {
                (_, Some(("=" | "^", left, right))) => {
                    pending.extend([(left, path.clone()), (right, path)]);
                }
                (_, Some(("/", _, rest))) => pending.push((rest, path)),
                (&Expression::Variable(label), _) => {
                    if !path.is_empty() && pattern.variables.iter().all(|known| known.0 != label) {
                        pattern.variables.push((label, path));
                    }
                }
                (Expression::Constant(_), _) => {}
                (Expression::Choice(members), _) => {
                    pending.extend(members.iter().map(|member| (member, path.clone())));
                }
                (Expression::List(items), _) => pending.extend(items.iter().filter_map(|item| {
                    let (_, index, value) = item.as_infix()?;
                    Some((value, below(index.as_constant()?.to_index()?)))
                })),
                (Expression::Compound(_, arguments), _) => {
                    pending.extend(arguments.iter().zip((1..).map(Index::Position).map(below)));
                }
            }
            pending[first..].reverse();
        }
        Ok(pattern)
    }

    /// Every way in which an entry fits: one for each choice among the variables' values.
    ///
    /// # Errors
    /// [`Error::Limit`] if there are too many.
    pub fn matches(&self, entry: Entry, taxonomy: &Taxonomy) -> Result<Vec<Match>, Error> {
        if (entry.features().pairs(&self.term)).all(|(a, b)| plainly_conflict(a, b, taxonomy)) {
            return Ok(Vec::new());
        }
        let both = taxonomy.unify(&entry.term(), &self.term)?;
        let mut matches = Vec::from_iter(both.map(|term| Match {
            term,
            values: Vec::new(),
        }));
        for (label, path) in &self.variables {
            for found in std::mem::take(&mut matches) {
                let value = found.term.at(path)?.filter(|value| !value.is_empty());
                let Some(cases) = value.as_ref().map(SparseTerm::cases) else {
                    matches.push(found);
                    continue;
                };
                for case in &cases {
                    let narrowed = match cases.len() {
                        1 => Some(found.term.clone()),
                        _ => taxonomy.set_projection(&found.term, path, case)?,
                    };
                    let values = [&found.values[..], &[(*label, case.clone())]].concat();
                    matches.extend(narrowed.map(|term| Match { term, values }));
                }
                check_alternatives(matches.len())?;
            }
        }
        Ok(matches)
    }
}

/// Whether the functors of some argument conflict. That settles most entries, and builds no term.
fn plainly_conflict(a: &Graph, b: &Graph, order: &impl Order) -> bool {
    a.root().arguments.iter().any(|(index, own)| {
        b.root().argument(index).is_some_and(|other| {
            (order.meet_sets(&a.nodes()[*own].functors, &b.nodes()[other].functors)).is_none()
        })
    })
}
