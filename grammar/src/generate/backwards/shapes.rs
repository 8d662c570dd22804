//! What the text of a program's rules tells about the words that they read.

use hornbook_engine::{Atom, Notation, Program, Rule, TermRef};
use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use crate::generate::ENDLESS;
use crate::generate::dice::Sketch;
use crate::terms::{subterms, variables};

/// Goals that are nested deeper than this are left as they are.
pub(super) const MOST_NESTING: usize = 200;

/// How many calls deep a word is followed, to learn whether it gets bound before it is tested.
const MOST_FOLLOWED: usize = 4;

/// The program's own predicates, by module, name and arity.
pub(super) struct Shapes {
    program: Program,
    pub predicates: IndexMap<(Atom, Atom, usize), Predicate, FxBuildHasher>,
    /// Whether rules put words back, so that what one reads says nothing of the sentence's length.
    pub puts_back: bool,
}

pub(super) struct Predicate {
    pub rules: Vec<Rule>,
    /// The fewest words that it reads.
    pub least: u32,
}

/// Where a goal stands.
#[derive(Clone, Copy)]
pub(super) struct Context {
    pub module: Atom,
    pub is_dcg: bool,
    /// Whether it is inside the braces of a DCG.
    pub is_escaped: bool,
}

/// What a goal is, as far as words go.
pub(super) enum Shape<'t> {
    Words(Vec<TermRef<'t>>),
    /// A string literal of so many characters.
    Literal(u32),
    /// `word//3` or `word/3`.
    Lexeme,
    Category(usize),
    /// A control construct, with its name and parts.
    Control(&'static str, Vec<TermRef<'t>>),
    /// A non-terminal whose rules are not known.
    Unknown,
    Plain,
}

impl Context {
    pub fn of(rule: &Rule) -> Self {
        Self {
            module: rule.module(),
            is_dcg: rule.term().as_compound::<2>("-->").is_some(),
            is_escaped: false,
        }
    }

    pub fn has_lists(self) -> bool {
        self.is_dcg && !self.is_escaped
    }

    pub fn escaped(self) -> Self {
        Self {
            is_escaped: self.is_dcg,
            ..self
        }
    }
}

/// A rule's head, and its body unless it is a fact.
pub(super) fn parts(rule: &Rule) -> (TermRef<'_>, Option<TermRef<'_>>) {
    let term = rule.term();
    let parts = term.as_compound("-->").or(term.as_compound(":-"));
    parts.map_or((term, None), |[head, body]| (head, Some(body)))
}

pub(super) fn mentions(term: TermRef, names: &[&str]) -> bool {
    subterms(term).any(|part| part.name().is_some_and(|own| names.contains(&own.as_str())))
}

pub(super) fn conjuncts(body: TermRef) -> Vec<TermRef> {
    let (mut goals, mut pending) = (Vec::new(), vec![body]);
    while let Some(goal) = pending.pop() {
        match goal.as_compound(",") {
            Some([first, second]) => pending.extend([second, first]),
            None => goals.push(goal),
        }
    }
    goals
}

/// Whether a rule reads words in a way that can be seen. A DCG translated by hand does not.
pub(super) fn reads(rule: &Rule) -> bool {
    rule.notation() == Notation::HiddenStream || Context::of(rule).is_dcg
}

impl Shapes {
    pub fn new(program: &Program) -> Self {
        let mut shapes = Self {
            program: program.clone(),
            predicates: IndexMap::default(),
            puts_back: false,
        };
        for rule in program.rules().filter(Rule::is_definitive) {
            let (head, body) = parts(&rule);
            shapes.puts_back |= head.as_compound::<2>(",").is_some()
                || body.is_some_and(|body| mentions(body, &["dcg_def", "dcg_tell"]));
            let key = (rule.module(), rule.name(), rule.arity());
            let own = shapes.predicates.entry(key).or_insert(Predicate {
                rules: Vec::new(),
                least: ENDLESS,
            });
            own.least = if reads(&rule) { own.least } else { 0 };
            own.rules.push(rule);
        }
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) {
            for index in (0..shapes.predicates.len()).rev() {
                let own = &shapes.predicates[index];
                let rules = own.rules.iter().take_while(|_| own.least > 0);
                let least = rules.map(|rule| shapes.least_of(rule)).min().unwrap_or(0);
                has_changed |= least < own.least;
                shapes.predicates[index].least = least;
            }
        }
        shapes
    }

    /// The predicate of the program that a goal calls.
    pub fn callee(&self, goal: TermRef, context: Context) -> Option<usize> {
        let (module, goal) = match goal.as_compound(":") {
            Some([module, goal]) => (module.as_atom()?, goal),
            None => (context.module, goal),
        };
        let name = goal.name()?;
        let arity = goal.arguments().len() + 2 * usize::from(context.has_lists());
        let callee = self.program.callee(module, name, arity)?;
        self.predicates.get_index_of(&(callee.module, name, arity))
    }

    pub fn shape<'t>(&self, goal: TermRef<'t>, context: Context) -> Shape<'t> {
        const PAIRS: [&str; 10] = [",", ";", "|", "->", "*->", "=>", "-:", "=>>", "-::", "=:"];
        let (name, parts) = (goal.name().map_or("", Atom::as_str), goal.arguments());
        let (has_lists, is_hidden) = (context.has_lists(), !context.is_dcg);
        let control = match parts.len() {
            2 => PAIRS.iter().find(|own| **own == name),
            1 if has_lists => ["\\+", "{}"].iter().find(|own| **own == name),
            1 => ["\\+", "once", "ignore"].iter().find(|own| **own == name),
            _ => None,
        };
        if let Some(name) = control {
            return Shape::Control(name, parts.collect());
        }
        if let Some(words) = goal.as_list().filter(|_| has_lists) {
            return Shape::Words(words);
        }
        if let Some(text) = goal.as_string().filter(|_| has_lists) {
            return Shape::Literal(text.chars().count() as u32);
        }
        let own = self.callee(goal, context);
        match (name, parts.len(), own) {
            (_, _, Some(own)) if has_lists => Shape::Category(own),
            (_, _, Some(own)) if is_hidden && reads(&self.predicates[own].rules[0]) => {
                Shape::Category(own)
            }
            ("#" | "dcg_connect", 1, None) if is_hidden => Shape::Words(parts.collect()),
            ("word", 3, None) if (has_lists || is_hidden) && self.is_built_in(context) => {
                Shape::Lexeme
            }
            ("!", 0, _) => Shape::Plain,
            _ if has_lists => Shape::Unknown,
            _ => Shape::Plain,
        }
    }

    fn is_built_in(&self, context: Context) -> bool {
        let arity = 3 + 2 * usize::from(context.has_lists());
        let callee = (self.program).callee(context.module, Atom::new("word"), arity);
        callee.is_some_and(|callee| callee.module.as_str() == "$lexicon")
    }

    fn least_of(&self, rule: &Rule) -> u32 {
        let body = parts(rule).1.filter(|_| reads(rule));
        body.map_or(0, |body| self.least(body, Context::of(rule), 0))
    }

    /// The fewest words that a goal reads.
    pub fn least(&self, goal: TermRef, context: Context, depth: usize) -> u32 {
        let least = |part| self.least(part, context, depth + 1);
        match self.shape(goal, context) {
            _ if depth > MOST_NESTING => 0,
            Shape::Words(words) => words.len() as u32,
            Shape::Literal(length) => length,
            Shape::Lexeme => 1,
            Shape::Category(own) => self.predicates[own].least,
            Shape::Control(";" | "|", parts) => least(parts[0]).min(least(parts[1])),
            Shape::Control("," | "->" | "*->" | "once", parts) => {
                let goals = parts.into_iter().flat_map(conjuncts);
                goals.map(least).fold(0, u32::saturating_add)
            }
            Shape::Control("\\+" | "{}" | "ignore", _) | Shape::Unknown | Shape::Plain => 0,
            Shape::Control(_, parts) => least(parts[1]),
        }
    }

    /// A goal's simple goals, but for those in braces.
    fn leaves<'t>(&self, goal: TermRef<'t>, context: Context) -> Vec<Shape<'t>> {
        let (mut leaves, mut pending) = (Vec::new(), vec![goal]);
        while let Some(goal) = pending.pop() {
            match self.shape(goal, context) {
                Shape::Control("{}", _) => {}
                Shape::Control(_, parts) => pending.extend(parts),
                leaf => leaves.push(leaf),
            }
        }
        leaves
    }

    /// Whether a goal may read words, or look at them.
    pub fn may_read(&self, goal: TermRef, context: Context) -> bool {
        let is_silent = |leaf: &Shape| match leaf {
            Shape::Words(words) => words.is_empty(),
            other => matches!(other, Shape::Plain),
        };
        !self.leaves(goal, context).iter().all(is_silent)
    }

    /// Whether a goal that is called with this variable unbound gives all the values for which it
    /// holds, as a table does and a test does not.
    pub fn binds(&self, goal: TermRef, variable: usize, context: Context, depth: usize) -> bool {
        let has = |goal: &TermRef| variables(*goal).any(|own| own == variable);
        let binds = |goal| self.binds(goal, variable, context, depth + 1);
        let is_it = |term: TermRef| term.as_variable() == Some(variable);
        let name = goal.name().map_or("", Atom::as_str);
        let arguments = Vec::from_iter(goal.arguments());
        match (name, &arguments[..], self.callee(goal, context)) {
            _ if depth > 2 * MOST_FOLLOWED || self.may_read(goal, context) => false,
            (",", [_, _], _) => conjuncts(goal).into_iter().find(has).is_none_or(binds),
            (";", &[first, second], _) => [first, second].into_iter().filter(has).all(binds),
            ("=", [_, _], _) => true,
            ("member", &[word, list], None) => is_it(word) && list.as_list().is_some(),
            ("word_form", &[word, _, _, _], None) | ("between", &[_, _, word], None) => is_it(word),
            (_, _, Some(own)) => arguments
                .iter()
                .position(|&own| is_it(own))
                .is_some_and(|at| {
                    self.predicates[own].rules.iter().all(|rule| {
                        let (head, Some(body)) = parts(rule) else {
                            return true;
                        };
                        let inner = head.arguments().nth(at).and_then(TermRef::as_variable);
                        let binds = |inner| self.binds(body, inner, Context::of(rule), depth + 2);
                        !mentions(body, &["!", "->"]) && inner.is_none_or(binds)
                    })
                }),
            _ => false,
        }
    }

    /// A sketch of each rule, at its number. One that is not the program's own reads without end.
    pub fn sketches(&self) -> Vec<Sketch> {
        let mut sketches = Vec::new();
        let absent = Sketch {
            least: ENDLESS,
            ..Sketch::default()
        };
        for (head, predicate) in self.predicates.values().enumerate() {
            for rule in &predicate.rules {
                let body = parts(rule).1.filter(|_| reads(rule));
                let leaves = body.map_or(Vec::new(), |body| self.leaves(body, Context::of(rule)));
                let children = leaves.into_iter().filter_map(|leaf| match leaf {
                    Shape::Category(own) => Some(own),
                    _ => None,
                });
                sketches.resize(sketches.len().max(rule.number() + 1), absent.clone());
                sketches[rule.number()] = Sketch {
                    head,
                    children: children.collect(),
                    least: self.least_of(rule),
                };
            }
        }
        sketches
    }
}
