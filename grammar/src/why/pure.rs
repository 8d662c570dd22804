//! Questioning pure rules, in the chart.

use std::cmp::Reverse;

use indexmap::IndexSet;

use super::explanation::MOST_NAMED;
use super::{Analyst, Budget, Case, Detail, Explanation, Fragment, Frontier, clashes, words};
use crate::chart::{Chart, Filter, Found, Halt, Meter, Prefix, Productions, Symbol};
use crate::reader::Reader;
use crate::tokens::Tokens;
use crate::{Grammar, Tree};

pub(crate) struct Pure<'a> {
    grammar: &'a Grammar,
    productions: &'a Productions,
    chart: &'a mut Chart,
    /// A DCG's, which spells its words.
    reader: Option<&'a Reader>,
    /// That of the last frontier.
    prefix: Option<Prefix>,
}

impl<'a> Pure<'a> {
    pub fn new(
        grammar: &'a Grammar,
        productions: &'a Productions,
        chart: &'a mut Chart,
        reader: Option<&'a Reader>,
    ) -> Self {
        Self {
            grammar,
            productions,
            chart,
            reader,
            prefix: None,
        }
    }

    fn symbols(&self, tokens: &Tokens) -> Vec<Symbol> {
        Vec::from_iter(tokens.0.iter().map(|token| match self.reader {
            Some(reader) => self.productions.word(&reader.spelling(token)),
            None => self.productions.word(&token.word),
        }))
    }

    fn typed(&self, word: Symbol) -> String {
        let spelt = self.productions.name(word);
        match self.reader.map(|_| self.grammar.program().read_term(spelt)) {
            Some(Ok(parsed)) => words::typed(self.grammar, parsed.term.view()),
            _ => spelt.to_owned(),
        }
    }

    fn metered<T>(
        &mut self,
        budget: &mut Budget,
        work: impl FnOnce(&mut Chart, &mut Meter) -> Result<T, Halt>,
    ) -> Option<T> {
        let mut meter = Meter::new(&budget.limits()?);
        let result = work(self.chart, &mut meter);
        budget.spend(meter.steps());
        budget.has_run_out |= matches!(result, Err(Halt::Limit(_)));
        result.ok()
    }

    /// The longest phrases that do not overlap. Of those with the same words, the last found is the
    /// one on top.
    fn fragments(&mut self, case: &Case, phrases: &[Found], budget: &mut Budget) -> Vec<Fragment> {
        let mut ranked = Vec::from_iter(phrases);
        ranked.sort_by_key(|own| (Reverse(own.span.len()), own.span.start, Reverse(own.number)));
        let (mut fragments, mut is_taken) = (Vec::new(), vec![false; case.tokens.0.len()]);
        let dcg = self.reader.map(|_| self.grammar);
        for phrase in ranked {
            let span = phrase.span.clone();
            if is_taken[span.clone()].contains(&true) {
                continue;
            }
            is_taken[span.clone()].fill(true);
            let words = || (case.tokens.0[span.clone()].iter()).map(|token| token.word.as_str());
            let tree = self.metered(budget, |chart, meter| {
                chart.tree(phrase.number, words(), dcg, meter)
            });
            let flat = || Tree::flat(self.productions.label(phrase.symbol), words());
            let tree = tree.flatten().unwrap_or_else(flat);
            fragments.push(Fragment { span, tree });
        }
        fragments.sort_by_key(|fragment| fragment.span.start);
        fragments
    }
}

impl Analyst for Pure<'_> {
    fn parses(&mut self, tokens: &Tokens, budget: &mut Budget) -> bool {
        let (words, is_dcg) = (self.symbols(tokens), self.reader.is_some());
        let shortest = words.len() - usize::from(tokens.may_ignore_stop(is_dcg));
        self.metered(budget, |chart, meter| {
            chart.accepts(&words, shortest, meter)
        }) == Some(true)
    }

    fn frontier(&mut self, tokens: &Tokens, budget: &mut Budget) -> Option<Frontier> {
        let symbols = self.symbols(tokens);
        self.prefix = self.metered(budget, |chart, meter| chart.prefix(&symbols, meter));
        let prefix = self.prefix.as_ref()?;
        let words: IndexSet<_> = prefix.next.iter().map(|own| own.0).collect();
        let is_lexical = |rules: &[(Symbol, Option<Symbol>)]| rules[0].1;
        let mut categories = Vec::new();
        if words.len() > MOST_NAMED {
            let mut next = prefix.next.clone();
            next.sort_by_key(|own| own.1);
            let mut groups = Vec::from_iter(next.chunk_by(|a, b| a.1 == b.1));
            groups.sort_by_key(|group| Reverse(group.len()));
            let large = groups.into_iter().filter(|group| group.len() > 2);
            let label = |symbol| self.productions.label(symbol).to_owned();
            categories.extend(large.filter_map(is_lexical).map(label));
            categories.retain(|label| label != "?");
        }
        let words = words.into_iter().map(|word| self.typed(word));
        Some(Frontier {
            reached: prefix.length,
            words: words.filter(|word| !word.is_empty()).collect(),
            categories,
            may_end: prefix.is_sentence,
        })
    }

    fn examine(&mut self, case: &Case, budget: &mut Budget, explanation: &mut Explanation) {
        let (words, productions) = (self.symbols(&case.tokens), self.productions);
        let edges = productions.has_features().then(|| {
            budget.share(40, |budget| {
                self.metered(budget, |chart, meter| {
                    chart.edges(&words, Filter::LeftContext, meter)
                })
            })
        });
        let phrases = self.metered(budget, |chart, meter| chart.phrases(&words, meter));
        let (Some(phrases), Some(prefix)) = (phrases, self.prefix.take()) else {
            return;
        };
        if let Some(edges) = edges.flatten() {
            let scene = clashes::Scene::new(case, productions, &words, &phrases);
            explanation.clashes = budget.share(80, |budget| scene.nearest(edges, &prefix, budget));
        }
        let start = productions.start().symbol;
        let is_whole = |own: &&Found| own.span.start == 0 && own.span.end >= case.length();
        let whole = || phrases.iter().filter(is_whole);
        if whole().all(|own| own.symbol != start) {
            let names = |own: &Found| [own.symbol, start].map(|s| productions.label(s).to_owned());
            explanation.other_start = whole().next_back().map(names);
        }
        if case.detail == Detail::Full {
            explanation.fragments = self.fragments(case, &phrases, budget);
        }
    }
}
