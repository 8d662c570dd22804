//! A look at a chart's edges, for those who explain or show a parse. Parsing itself needs none of it.

use std::ops::Range;

use super::fill::Filter;
use super::forest::NONE;
use super::ranking::Ranking;
use super::{Chart, Halt, Meter, Symbol, replay};
use crate::features::Cell;
use crate::{Grammar, Tree};

/// A rule, and a stretch of words that its first `dot` parts have matched.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Edge {
    /// The item of the forest that it belongs to.
    pub item: u32,
    pub rule: u32,
    pub dot: usize,
    /// What has no words stands at every position, and has none.
    pub span: Option<Range<usize>>,
    /// The part that the rule expects at the end of the span, unless it is complete.
    pub expects: Option<Symbol>,
    /// The values of the rule's variables, for [`Heap::load`](crate::features::Heap::load), whose
    /// result is then the `slots` of the rule's patterns. It is empty if none has a value.
    pub bindings: Vec<Cell>,
}

/// A phrase that has words.
pub(crate) struct Found {
    /// Its place in the order of finding.
    pub number: u32,
    pub symbol: Symbol,
    pub span: Range<usize>,
    /// Its category but for the passive features, for [`Heap::load_value`](crate::features::Heap::load_value).
    pub features: Vec<Cell>,
}

impl Chart {
    /// Whether the words are a sentence, or at least the first `shortest` are.
    pub fn accepts(
        &mut self,
        words: &[Symbol],
        shortest: usize,
        meter: &mut Meter,
    ) -> Result<bool, Halt> {
        self.fill(words, Filter::Both, meter)?;
        (shortest..=words.len()).try_for_each(|length| self.find_roots(length, meter))?;
        Ok(!self.forest.roots.is_empty())
    }

    /// Every phrase, whatever comes before it.
    pub fn phrases(&mut self, words: &[Symbol], meter: &mut Meter) -> Result<Vec<Found>, Halt> {
        self.fill(words, Filter::Nothing, meter)?;
        let phrases = (0..).zip(&self.forest.phrases);
        let found = phrases
            .filter(|own| own.1.start != NONE)
            .map(|(number, phrase)| Found {
                number,
                symbol: phrase.symbol,
                span: phrase.start as usize..phrase.end as usize,
                features: self.automaton.matcher.features(phrase.category).to_vec(),
            });
        Ok(found.collect())
    }

    /// The first tree of one of the phrases that were found last.
    pub fn tree<'w>(
        &mut self,
        phrase: u32,
        words: impl Iterator<Item = &'w str>,
        dcg: Option<&Grammar>,
        meter: &mut Meter,
    ) -> Result<Option<Tree>, Halt> {
        self.forest.roots = vec![phrase];
        let (productions, survey) = (&*self.productions, self.forest.survey(meter)?);
        let Some(rules) = Ranking::new(&self.forest, productions, &survey, meter)?.next(meter)?
        else {
            return Ok(None);
        };
        let top = productions.rule(rules[0]);
        Ok(replay::reading(productions, (top, top.head), &rules, words, dcg)?.tree)
    }

    /// Parses with a weaker filter, and gives the edges in the order in which they were added.
    /// Those that have not begun are left out.
    pub fn edges(
        &mut self,
        words: &[Symbol],
        filter: Filter,
        meter: &mut Meter,
    ) -> Result<Vec<Edge>, Halt> {
        self.fill(words, filter, meter)?;
        let (productions, mut edges) = (&self.productions, Vec::new());
        for (number, item) in (0..).zip(&self.forest.items) {
            let prefix = productions.index.prefix(self.automaton.prefix(item.state));
            let dot = prefix.length as usize;
            let members = self.automaton.members(item.state);
            meter.step(members.len())?;
            edges.extend(members.into_iter().map(|(rule, bindings)| Edge {
                item: number,
                rule,
                dot,
                span: (item.start != NONE).then_some(item.start as usize..item.end as usize),
                expects:
                    (productions.body(productions.rule(rule)).get(dot)).map(|part| part.symbol),
                bindings: bindings.to_vec(),
            }));
            meter.weigh(super::meter::Store::Readings, size_of_val(&edges[..]))?;
        }
        Ok(edges)
    }
}

#[cfg(test)]
mod tests {
    use hornbook_engine::Limits;

    use super::*;

    #[test]
    fn weaker_filters_show_expectations_and_fragments() {
        let rules = "S -> 'open' X 'shut'\nX -> 'x'";
        let grammar = Grammar::from_files(&[("box.cfg", rules)]).load();
        let productions = grammar
            .into_result()
            .unwrap()
            .productions()
            .unwrap()
            .clone();
        let words = ["open", "x", "x"].map(|word| productions.word(word));
        let mut chart = Chart::new(&productions);
        let mut last = |filter| {
            let edges = chart.edges(&words, filter, &mut Meter::new(&Limits::default()));
            let edge = edges.unwrap().pop().unwrap();
            (edge.rule, edge.span.unwrap(), edge.expects)
        };
        let shut = productions.word("shut");
        assert_eq!(last(Filter::Both), (1, 1..2, None));
        assert_eq!(last(Filter::LeftContext), (0, 0..2, Some(shut)));
        assert_eq!(last(Filter::Nothing), (1, 2..3, None));
    }
}
