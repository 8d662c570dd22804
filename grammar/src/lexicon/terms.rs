//! The operations on sparse terms.

use hornbook_engine::Call;
use hornbook_lexicon::{SparseTerm, Symbol};

use super::notation::{build, build_symbols, give, give_symbols, path, sparse_term};
use super::{Fault, Native, Outcome, taxonomy};

pub(super) const NATIVES: &[Native] = &[
    ("unifyST", 3, |call| {
        let [a, b] = operands(call, 0)?;
        let result = taxonomy(call).unify(&a, &b)?;
        give(call, 2, result)
    }),
    ("cUnifyST", 3, |call| {
        let [dominant, other] = operands(call, 0)?;
        let result = Some(taxonomy(call).c_unify(&dominant, &other)?);
        give(call, 2, result)
    }),
    ("antiUnifyST", 3, |call| {
        let [a, b] = operands(call, 0)?;
        let result = Some(taxonomy(call).anti_unify(&a, &b)?);
        give(call, 2, result)
    }),
    ("subsumesST", 2, |call| {
        let [general, specific] = operands(call, 0)?;
        Ok(taxonomy(call).subsumes_term(&general, &specific)?)
    }),
    ("clashST", 3, clash),
    ("$project", 3, |call| {
        let (path, term) = (path(call.argument(0))?, sparse_term(call.argument(1))?);
        let result = taxonomy(call).project(&term, &path)?;
        give(call, 2, result)
    }),
    ("setProjectST", 4, |call| {
        let (path, [value, term]) = (path(call.argument(0))?, operands(call, 1)?);
        let result = taxonomy(call).set_projection(&term, &path, &value)?;
        give(call, 3, result)
    }),
    ("sortsST", 2, |call| {
        let functors = sparse_term(call.argument(0))?.functors();
        Ok(give_symbols(call, 1, &functors))
    }),
];

fn operands(call: &Call, first: usize) -> Result<[SparseTerm; 2], Fault> {
    Ok([
        sparse_term(call.argument(first))?,
        sparse_term(call.argument(first + 1))?,
    ])
}

fn clash(call: &mut Call) -> Outcome {
    let [a, b] = operands(call, 0)?;
    let Some(clash) = taxonomy(call).clash(&a, &b)? else {
        return Ok(false);
    };
    let path: Vec<_> = clash.path.iter().map(Symbol::from).collect();
    Ok(call.unify_with(2, |builder| {
        let path = build_symbols(builder, &path);
        let [a, b] = clash.values.each_ref().map(|value| build(builder, value));
        builder.compound("clash", &[path, a, b])
    }))
}
