//! A DCG as productions, if the rules that its start symbol leads to are pure: they have only words,
//! non-terminals, `,` and `;`.

use hornbook_engine::{Atom, Diagnostic, Notation as Reads, Place, Program, Rule, Source, TermRef};
use rustc_hash::{FxHashMap, FxHashSet};

use super::productions::{Builder, Notation, Part, Productions};
use crate::features::Cell;
use crate::start::Start;

/// How many alternatives the disjunctions of one rule may come to.
const MOST_ALTERNATIVES: usize = 1024;

type Definitions = FxHashMap<(Atom, usize), Vec<Rule>>;

/// Gives nothing if some rule is not pure, or is one that `is_hidden` leaves out of trees.
pub(crate) fn productions(
    program: &Program,
    start: &Start,
    is_hidden: impl Fn(&Rule) -> bool,
) -> Option<Productions> {
    translate(program, start, is_hidden, &mut None)
}

/// Names a rule that the start symbol leads to and that is not pure.
pub(crate) fn refuse_impure(program: &Program, start: &Start) -> Result<(), Diagnostic> {
    let mut latest = None;
    translate(program, start, |_| false, &mut latest)
        .map(drop)
        .ok_or_else(|| {
            let rule =
                latest.or_else(|| program.rules().find(|rule| rule.notation() != Reads::Plain));
            Diagnostic::error("the forward strategy cannot parse with this rule, which is not pure")
                .at(rule.map(|rule| rule.place().clone()))
                .hint("it takes words, non-terminals, `,` and `;`; for more, use `--strategy auto`")
        })
}

/// Leaves the rule that it came to in `latest`.
fn translate(
    program: &Program,
    start: &Start,
    is_hidden: impl Fn(&Rule) -> bool,
    latest: &mut Option<Rule>,
) -> Option<Productions> {
    let (module, goal) = match start.goal.view().as_compound(":") {
        Some([module, goal]) => (module.as_atom()?, goal),
        None => (Atom::new("user"), start.goal.view()),
    };
    let mut translator = Translator {
        program,
        builder: Builder::new(Notation::Dcg),
        unvisited: Definitions::default(),
        known: FxHashSet::default(),
        pending: Vec::new(),
    };
    for rule in program.rules() {
        if rule.module() == module && rule.notation() == Reads::Dcg && !start.is_hidden {
            let key = (rule.name(), rule.arity() - 2);
            translator.unvisited.entry(key).or_default().push(rule);
        }
    }
    let start = translator.non_terminal(goal)?;
    let nowhere = Place::new(&Source::new("", ""), 0..0);
    translator.builder.set_start(start, nowhere);
    while let Some(rules) = translator.pending.pop() {
        for rule in rules {
            let rule = &*latest.insert(rule);
            (rule.is_definitive() && !is_hidden(rule)).then_some(())?;
            translator.rule(rule)?;
        }
    }
    translator.builder.finish()
}

/// Names a rule with a cut that the start symbol may lead to, since a chart has no order to cut.
pub(crate) fn refuse_cuts(program: &Program, start: &Start) -> Result<(), Diagnostic> {
    let mut definitions: FxHashMap<Atom, Vec<&Rule>> = FxHashMap::default();
    let rules = Vec::from_iter(
        program
            .rules()
            .filter(|rule| rule.notation() != Reads::Plain),
    );
    for rule in rules.iter().rev() {
        definitions.entry(rule.name()).or_default().push(rule);
    }
    let mut pending: Vec<(TermRef, Option<&Rule>)> = vec![(start.goal.view(), None)];
    while let Some((goal, owner)) = pending.pop() {
        let Some(name) = goal.name() else { continue };
        match (name.as_str(), owner) {
            ("!", Some(rule)) => {
                let message = format!("the chart cannot honour the cut in {}", rule.label());
                let hint = "a cut depends on the order of the search, so use `--strategy auto`";
                return Err(Diagnostic::error(message)
                    .at(rule.place().clone())
                    .hint(hint));
            }
            ("-->" | ":-", _) => pending.extend(goal.arguments().skip(1).map(|body| (body, owner))),
            (
                "," | ";" | "|" | "->" | "*->" | ":" | "{}" | "=>" | "-:" | "=>>" | "-::" | "=:",
                _,
            ) => {
                pending.extend(goal.arguments().map(|part| (part, owner)));
            }
            _ => {
                let rules = definitions.remove(&name).into_iter().flatten();
                pending.extend(rules.map(|rule| (rule.term(), Some(rule))));
            }
        }
    }
    Ok(())
}

struct Translator<'a> {
    program: &'a Program,
    builder: Builder,
    unvisited: Definitions,
    known: FxHashSet<(Atom, usize)>,
    pending: Vec<Vec<Rule>>,
}

impl Translator<'_> {
    fn rule(&mut self, rule: &Rule) -> Option<()> {
        let [head, body] = rule.term().as_compound("-->")?;
        self.builder.begin_rule();
        let head = self.non_terminal(head)?;
        // Each has the parts so far, and the rest of the body, last first.
        let (mut alternatives, mut count) = (vec![(Vec::new(), vec![body])], 1);
        while let Some((mut parts, mut rest)) = alternatives.pop() {
            while let Some(goal) = rest.pop() {
                if let Some([first, second]) = goal.as_compound(",") {
                    rest.extend([second, first]);
                } else if let Some([first, second]) =
                    goal.as_compound(";").or(goal.as_compound("|"))
                {
                    count += 1;
                    (count <= MOST_ALTERNATIVES).then_some(())?;
                    alternatives.push((parts.clone(), [&rest[..], &[second]].concat()));
                    rest.push(first);
                } else {
                    self.part(goal, &mut parts)?;
                }
            }
            self.builder.add(head, &parts, 1.0, rule.place().clone());
        }
        Some(())
    }

    fn part(&mut self, goal: TermRef, parts: &mut Vec<Part>) -> Option<()> {
        if let Some(words) = goal.as_list() {
            for word in words {
                (!word.is_variable() && word.arguments().len() == 0).then_some(())?;
                parts.push(self.builder.word(&self.program.write(word)));
            }
        } else if let Some(text) = goal.as_string() {
            let codes = text
                .chars()
                .map(|character| u32::from(character).to_string());
            parts.extend(codes.map(|code| self.builder.word(&code)));
        } else {
            parts.push(self.non_terminal(goal)?);
        }
        Some(())
    }

    fn non_terminal(&mut self, goal: TermRef) -> Option<Part> {
        let key = (goal.name()?, goal.arguments().len());
        if self.known.insert(key) {
            self.pending.push(self.unvisited.remove(&key)?);
        }
        let mut features = vec![[Cell::TYPE, self.functor(key.0, key.1)]];
        for (index, argument) in goal.arguments().enumerate() {
            features.push([Cell::argument(index), self.value(argument)]);
        }
        let structure = self.builder.heap().structure(&mut features);
        let name = self
            .builder
            .plain_category(&format!("{}//{}", key.0, key.1));
        Some(self.builder.with_features(name.symbol, structure))
    }

    fn value(&mut self, term: TermRef) -> Cell {
        let root = self.builder.heap().placeholder();
        let mut pending = vec![(term, root)];
        while let Some((term, place)) = pending.pop() {
            let value = match (term.as_variable(), term.name()) {
                (Some(number), _) => self.builder.variable(&number.to_string()),
                (_, Some(name)) if term.arguments().len() > 0 => {
                    let functor = self.functor(name, term.arguments().len());
                    let heap = self.builder.heap();
                    let places = Vec::from_iter(term.arguments().map(|_| heap.placeholder()));
                    pending.extend(term.arguments().zip(places.iter().copied()));
                    heap.compound(functor, &places)
                }
                _ => {
                    let text = self.program.write(term);
                    self.builder.constants().string(&text)
                }
            };
            self.builder.heap().bind(place, value);
        }
        root
    }

    /// A name as it can be read back before its arguments.
    fn functor(&mut self, name: Atom, arity: usize) -> Cell {
        let text = match (name.as_str(), arity) {
            ("{}", 1..) => "'{}'".to_owned(),
            _ => self.program.write(hornbook_engine::Term::atom(name).view()),
        };
        self.builder.constants().string(&text)
    }
}
