//! Between Prolog terms and sparse terms.

use hornbook_engine::{Atom, Builder, Built, Call, Exception, TermRef};
use hornbook_lexicon::{Error, Expression, Index, SparseTerm, Symbol};
use rustc_hash::FxHashMap;

use super::{Fault, Outcome};

/// The most subterms that are read. A term that shares its parts can be far larger than its heap.
const MOST_SUBTERMS: usize = 100_000;

/// The expression that a term spells. Its variables are numbered as `term_variables/2` lists them,
/// and their count comes with it.
pub(super) fn expression(term: TermRef) -> Result<(Expression, usize), Fault> {
    let mut reader = Reader::default();
    let expression = reader
        .read(term, 1)
        .map_err(|error| Fault::about(error, term))?;
    Ok((expression, reader.labels.len()))
}

pub(super) fn sparse_term(term: TermRef) -> Result<SparseTerm, Fault> {
    if term.is_variable() {
        return Ok(SparseTerm::default());
    }
    SparseTerm::try_from(&expression(term)?.0).map_err(|error| Fault::about(error, term))
}

pub(super) fn atom(term: TermRef) -> Result<Atom, Exception> {
    term.as_atom()
        .ok_or_else(|| Exception::type_error("atom", term))
}

pub(super) fn path(term: TermRef) -> Result<Vec<Index>, Exception> {
    let index = |index| {
        let known = constant(index).and_then(|symbol| symbol.to_index());
        known.ok_or_else(|| Exception::type_error("attribute_or_position", index))
    };
    let indices = term
        .as_list()
        .ok_or_else(|| Exception::type_error("list", term))?;
    indices.into_iter().map(index).collect()
}

/// Unifies an argument with a result, and fails if there is none.
pub(super) fn give(call: &mut Call, index: usize, result: Option<SparseTerm>) -> Outcome {
    Ok(result.is_some_and(|term| call.unify_with(index, |builder| build(builder, &term))))
}

/// Unifies an argument with a list of constants.
pub(super) fn give_symbols(call: &mut Call, index: usize, symbols: &[Symbol]) -> bool {
    call.unify_with(index, |builder| build_symbols(builder, symbols))
}

pub(super) fn build<'b>(builder: &mut Builder<'b>, term: &SparseTerm) -> Built<'b> {
    build_expression(builder, &term.into(), &mut FxHashMap::default())
}

pub(super) fn build_symbols<'b>(builder: &mut Builder<'b>, symbols: &[Symbol]) -> Built<'b> {
    let symbols: Vec<_> = symbols
        .iter()
        .map(|symbol| build_symbol(builder, symbol))
        .collect();
    builder.list(&symbols, None)
}

pub(super) fn build_symbol<'b>(builder: &mut Builder<'b>, symbol: &Symbol) -> Built<'b> {
    match symbol {
        &Symbol::Integer(value) => builder.integer(value),
        &Symbol::Float(bits) => builder.float(f64::from_bits(bits)),
        Symbol::Name(name) => builder.compound(&**name, &[]),
        Symbol::Text(text) => builder.string(text),
        other => builder.string(&other.to_string()),
    }
}

/// Its depth is bounded by that of a sparse term.
fn build_expression<'b>(
    builder: &mut Builder<'b>,
    expression: &Expression,
    labels: &mut FxHashMap<usize, Built<'b>>,
) -> Built<'b> {
    let parts = match expression {
        Expression::Variable(label) => {
            return *labels.entry(*label).or_insert_with(|| builder.variable());
        }
        Expression::Constant(symbol) => return build_symbol(builder, symbol),
        Expression::List(parts) | Expression::Choice(parts) | Expression::Compound(_, parts) => {
            parts
        }
    };
    let parts = parts
        .iter()
        .map(|part| build_expression(builder, part, labels));
    let parts: Vec<_> = parts.collect();
    match expression {
        Expression::Compound(name, _) => builder.compound(&**name, &parts),
        Expression::Choice(_) => {
            let members = parts.into_iter().rev();
            let members = members.reduce(|rest, first| builder.compound(";", &[first, rest]));
            builder.compound("{}", members.as_slice())
        }
        _ => builder.list(&parts, None),
    }
}

fn constant(term: TermRef) -> Option<Symbol> {
    (term.as_atom().map(|atom| atom.as_str().into()))
        .or_else(|| term.as_integer().map(Symbol::Integer))
        .or_else(|| term.as_string().map(|text| Symbol::Text(text.into())))
        .or_else(|| {
            let value = term.as_float().filter(|value| value.is_finite())?;
            Some(Symbol::Float(value.to_bits()))
        })
}

#[derive(Default)]
struct Reader {
    labels: FxHashMap<usize, usize>,
    subterms: usize,
}

impl Reader {
    fn read(&mut self, term: TermRef, depth: usize) -> Result<Expression, Error> {
        let refuse = |message: &str| Err(Error::Notation(message.to_owned()));
        self.subterms += 1;
        if depth > Expression::MAX_DEPTH || self.subterms > MOST_SUBTERMS {
            return refuse(
                "it is too large or cyclic; write a cycle with a label, as in `X=[next-X]`",
            );
        } else if let Some(variable) = term.as_variable() {
            let next = self.labels.len();
            return Ok(Expression::Variable(
                *self.labels.entry(variable).or_insert(next),
            ));
        } else if let Some(items) = term.as_list() {
            return Ok(Expression::List(self.read_all(items, depth)?));
        } else if let Some(symbol) = constant(term) {
            return Ok(Expression::Constant(symbol));
        } else if let Some([mut rest]) = term.as_compound("{}") {
            let mut members = Vec::new();
            while let Some([first, others]) = rest.as_compound(";").or(rest.as_compound("|")) {
                members.push(self.read(first, depth + 1)?);
                rest = others;
            }
            members.push(self.read(rest, depth + 1)?);
            return Ok(Expression::Choice(members));
        }
        match term.name().map(Atom::as_str) {
            None => refuse("a number in it is too large"),
            Some("[|]") => refuse("a list of arguments must be proper; it is open already"),
            Some(",") => refuse("`;` separates alternatives, and `[` and `]` enclose arguments"),
            Some(name) => Ok(Expression::Compound(
                name.into(),
                self.read_all(term.arguments(), depth)?,
            )),
        }
    }

    fn read_all<'t>(
        &mut self,
        terms: impl IntoIterator<Item = TermRef<'t>>,
        depth: usize,
    ) -> Result<Vec<Expression>, Error> {
        terms
            .into_iter()
            .map(|term| self.read(term, depth + 1))
            .collect()
    }
}
