//! A copy of a grammar's rules with probes around their goals.
//!
//! An observer cannot see a word that an index has ruled out, nor change what a call is given. The
//! probes can do both, and the copy runs on the real machine in whatever state that is in.

use std::sync::Arc;

use hornbook_engine::{Atom, Builder, Built, CalleeKind, Notation, Rewriting, Rule, TermRef};
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashSet};

use crate::Grammar;
use crate::terms::{sought_assumption, subterms, variables};

/// The rules of a non-terminal that has more than this many keep their index, and get no probes.
const MOST_RULES: usize = 1000;

/// Goals that are nested deeper than this get none either.
const MOST_NESTING: usize = 200;

/// The built-in predicates that only test their arguments.
const TESTS: &str = "= == \\= \\== < > =< >= =:= =\\= @< @> @=< @>= \\+ dif member memberchk";

pub(crate) struct Instrumented {
    pub(super) rewriting: Rewriting,
    pub(super) sites: Arc<[Site]>,
    /// For each site, which of its rule's variables each argument is, if it is one.
    pub(super) arguments: Vec<Vec<Option<usize>>>,
    pub(super) categories: IndexMap<(Atom, Atom, usize), Category, FxBuildHasher>,
}

/// A non-terminal, filed under its module, name and arity.
pub(super) struct Category {
    pub is_dcg: bool,
    /// Whether trees show it.
    pub is_shown: bool,
    /// Whether one of its rules begins with a word that it leaves to a goal or to a lexicon.
    pub is_lexical: bool,
    /// Whether its rules take any word, so that its success says nothing.
    pub is_wildcard: bool,
    rules: usize,
}

/// A goal that has probes.
#[derive(Clone, Copy)]
pub(super) struct Site {
    pub rule: usize,
    pub name: Atom,
    pub kind: Kind,
    /// Whether coming here shows that the words so far have been analysed. In a helper it does not.
    pub counts: bool,
    /// A bit for each argument that this rule is to blame for: it has a constant, or a variable that
    /// an earlier goal had. A value that only comes from the head is the caller's affair.
    pub suspects: u32,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Words,
    /// With its index, if it is the grammar's own, and whether its success vouches for its words.
    Category {
        index: Option<usize>,
        accepts: bool,
    },
    Goal,
    Assumption,
}

/// How a goal gets at the words.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Context {
    Dcg,
    Braces,
    Hidden,
    Plain,
}

/// A term of the rule, and its copy.
#[derive(Clone, Copy)]
struct Piece<'t, 'b>(TermRef<'t>, Built<'b>);

struct Rewriter<'a, 'b> {
    grammar: &'a Grammar,
    rule: &'a Rule,
    builder: &'a mut Builder<'b>,
    categories: &'a IndexMap<(Atom, Atom, usize), Category, FxBuildHasher>,
    sites: &'a mut Vec<(Site, Vec<Option<usize>>)>,
    /// The variables of the goals so far, and those of them that stand for words.
    seen: FxHashSet<usize>,
    words: FxHashSet<usize>,
}

impl Instrumented {
    pub fn new(grammar: &Grammar) -> Self {
        let (categories, mut sites) = (categories(grammar), Vec::new());
        let rewriting = grammar.program().rewrite(|rule, builder, copy| {
            let (neck, context) = context(rule)?;
            let own = categories.get(&(rule.module(), rule.name(), rule.arity()));
            own.is_none_or(|own| own.rules <= MOST_RULES)
                .then_some(())?;
            let known = sites.len();
            let mut rewriter = Rewriter {
                grammar,
                rule,
                builder,
                categories: &categories,
                sites: &mut sites,
                seen: FxHashSet::default(),
                words: FxHashSet::default(),
            };
            let [head, body] = rewriter.parts(Piece(rule.term(), copy), neck)?;
            let body = rewriter.body(body, context, 0);
            (sites.len() > known).then(|| builder.compound(neck, &[head.1, body]))
        });
        let (sites, arguments): (Vec<_>, _) = sites.into_iter().unzip();
        Self {
            rewriting,
            sites: sites.into(),
            arguments,
            categories,
        }
    }
}

fn context(rule: &Rule) -> Option<(&'static str, Context)> {
    match (rule.term().name()?.as_str(), rule.notation()) {
        ("-->", _) => Some(("-->", Context::Dcg)),
        (":-", Notation::HiddenStream) => Some((":-", Context::Hidden)),
        (":-", _) => Some((":-", Context::Plain)),
        _ => None,
    }
}

/// The terminals of a goal that reads words.
fn terminals(goal: TermRef, context: Context) -> Option<Vec<TermRef>> {
    match context {
        Context::Dcg => goal.as_list(),
        Context::Hidden => (goal.as_compound("#").or(goal.as_compound("dcg_connect")))
            .map(|word: [_; 1]| word.to_vec()),
        _ => None,
    }
}

fn categories(grammar: &Grammar) -> IndexMap<(Atom, Atom, usize), Category, FxBuildHasher> {
    let mut all = IndexMap::<_, Category, _>::default();
    for rule in grammar.program().rules() {
        let Some((neck, context @ (Context::Dcg | Context::Hidden))) = context(&rule) else {
            continue;
        };
        let Some([_, body]) = rule.term().as_compound(neck) else {
            continue;
        };
        let key = (rule.module(), rule.name(), rule.arity());
        let own = all.entry(key).or_insert_with(|| Category {
            is_dcg: context == Context::Dcg,
            is_shown: !grammar.hides_rule(rule.number()),
            is_lexical: false,
            is_wildcard: true,
            rules: 0,
        });
        let is_open = |goal| {
            terminals(goal, context).is_some_and(|all| all.first().is_some_and(|w| w.is_variable()))
        };
        own.is_wildcard &= is_open(body);
        own.rules += 1;
        let extra = if context == Context::Dcg { 2 } else { 0 };
        let (mut rest, mut is_lexical) = (Some(body), false);
        // The first goal that reads anything decides. A hidden helper is taken to read a word.
        while let Some(goals) = rest.filter(|_| !is_lexical) {
            let pair = goals.as_compound(",");
            let goal = pair.map_or(goals, |[first, _]| first);
            rest = pair.map(|[_, rest]| rest);
            let (name, arity) = (goal.name(), goal.arguments().len() + extra);
            let is_helper = name.is_some_and(|name| grammar.hides(name, arity));
            is_lexical = is_open(goal) || is_helper || name.is_some_and(|n| n.as_str() == "word");
            let notation = name.and_then(|name| grammar.program().notation(name, arity));
            let reads = terminals(goal, context).is_some()
                || notation.is_some_and(|own| own != Notation::Plain);
            let is_own = name.and_then(|name| grammar.program().callee(rule.module(), name, arity));
            if reads && is_own.is_none_or(|own| own.kind == CalleeKind::Rules || extra == 0) {
                break;
            }
        }
        own.is_lexical |= is_lexical || own.rules > MOST_RULES;
    }
    all
}

impl<'b> Rewriter<'_, 'b> {
    fn parts<'t, const N: usize>(
        &self,
        piece: Piece<'t, 'b>,
        name: &str,
    ) -> Option<[Piece<'t, 'b>; N]> {
        let (terms, copies) = (
            piece.0.as_compound::<N>(name)?,
            self.builder.arguments(piece.1),
        );
        Some(std::array::from_fn(|at| Piece(terms[at], copies[at])))
    }

    fn body(&mut self, piece: Piece<'_, 'b>, context: Context, depth: usize) -> Built<'b> {
        let name = piece.0.name().map_or("", Atom::as_str);
        let (pair, deeper) = (self.parts::<2>(piece, name), depth + 1);
        let (name, parts) = match (name, pair) {
            _ if depth > MOST_NESTING || piece.0.is_variable() => return self.kept(piece, context),
            (",", Some(parts)) => (name, parts.map(|part| self.body(part, context, deeper))),
            (";" | "|" | "->" | "*->", Some([first, second])) if context != Context::Braces => {
                // A condition that fails only chooses a branch.
                let first = match name.ends_with("->") && !self.reads(first.0, context) {
                    true => self.kept(first, context),
                    false => self.body(first, context, deeper),
                };
                (name, [first, self.body(second, context, deeper)])
            }
            (";" | "|" | "->" | "*->", Some(_)) => {
                let inner = self.body(piece, Context::Plain, deeper);
                return self.kept(Piece(piece.0, inner), context);
            }
            ("=>" | "-:" | "=>>" | "-::" | "=:", Some([clause, goal]))
                if matches!(context, Context::Hidden | Context::Plain) =>
            {
                (name, [clause.1, self.body(goal, context, deeper)])
            }
            _ => match self.parts(piece, "{}").filter(|_| context == Context::Dcg) {
                Some([inner]) => return self.body(inner, Context::Braces, deeper),
                None => return self.goal(piece, context),
            },
        };
        self.builder.compound(name, &parts)
    }

    /// Whether a condition may read words.
    fn reads(&self, condition: TermRef, context: Context) -> bool {
        subterms(condition).any(|goal| {
            terminals(goal, context).is_some() || self.category(goal, context).is_some()
        }) && condition.as_compound::<1>("{}").is_none()
    }

    fn category(&self, goal: TermRef, context: Context) -> Option<usize> {
        let extra = if context == Context::Dcg { 2 } else { 0 };
        let (name, arity) = (goal.name()?, goal.arguments().len() + extra);
        let callee = (self.grammar.program()).callee(self.rule.module(), name, arity)?;
        let index = self.categories.get_index_of(&(callee.module, name, arity));
        index.filter(|_| matches!(context, Context::Dcg | Context::Hidden))
    }

    /// A goal as it is, fit to stand in the rule.
    fn kept(&mut self, piece: Piece<'_, 'b>, context: Context) -> Built<'b> {
        self.seen.extend(variables(piece.0));
        self.placed(piece.1, context)
    }

    fn placed(&mut self, goal: Built<'b>, context: Context) -> Built<'b> {
        match context {
            Context::Braces => self.builder.compound("{}", &[goal]),
            _ => goal,
        }
    }

    fn goal(&mut self, piece: Piece<'_, 'b>, context: Context) -> Built<'b> {
        let Piece(goal, copy) = piece;
        let is_dcg = context == Context::Dcg;
        let text = goal.as_string().filter(|_| is_dcg);
        if text.is_some() || terminals(goal, context).is_some() {
            self.words.extend(variables(goal));
            let list = match (text, is_dcg) {
                (Some(text), _) => {
                    let code = |own: char| self.builder.integer(u32::from(own).into());
                    let codes = Vec::from_iter(text.chars().map(code));
                    self.builder.list(&codes, None)
                }
                (None, true) => copy,
                (None, false) => self.builder.list(&self.builder.arguments(copy), None),
            };
            let site = self.site(goal, Kind::Words, 0);
            let probe = self.probe("expect", &[site, list]);
            return self.builder.compound(",", &[probe, copy]);
        }
        let arity = goal.arguments().len() + 2 * usize::from(is_dcg);
        let program = self.grammar.program();
        let callee = (goal.name()).and_then(|name| program.callee(self.rule.module(), name, arity));
        let name = goal.name().map_or("", Atom::as_str);
        let is_test = TESTS.split(' ').any(|test| test == name) && !is_dcg;
        let is_lookup = variables(goal).any(|own| self.words.contains(&own));
        let index = self.category(goal, context);
        let kind = callee.as_ref().map(|callee| callee.kind);
        let is_own = matches!(kind, Some(CalleeKind::Rules | CalleeKind::Dynamic));
        let is_first_order = callee.is_some_and(|callee| callee.goal_arguments.is_empty());
        let sought = sought_assumption(goal).filter(|_| !is_dcg && !is_own);
        let rewritten = if let Some((_, is_consumed)) = sought {
            let fact = self.builder.arguments(copy)[0];
            self.excusable(piece, fact, Kind::Assumption, is_consumed, context)
        } else if kind == Some(CalleeKind::Assumed) && !is_dcg {
            self.excusable(piece, copy, Kind::Assumption, false, context)
        } else if context == Context::Plain {
            copy
        } else if index.is_some() || (name == "word" && goal.arguments().len() == 3 && !is_own) {
            let own = index.map(|index| &self.categories[index]);
            let accepts =
                own.is_none_or(|own| !own.is_wildcard && (own.is_shown || !own.is_lexical));
            let has_suspects = is_first_order && own.is_some_and(|own| own.is_shown);
            let kind = Kind::Category { index, accepts };
            self.watched(piece, kind, has_suspects, false, context)
        } else if is_own && !is_dcg && is_first_order && goal.arguments().len() > 1 {
            self.watched(piece, Kind::Goal, true, !is_lookup, context)
        } else if (is_own && !is_dcg || is_test) && !is_lookup && !self.reads(goal, context) {
            self.excusable(piece, copy, Kind::Goal, false, context)
        } else {
            self.placed(copy, context)
        };
        self.seen.extend(variables(goal));
        rewritten
    }

    /// `enter, Called, leave`, where `Called` is the goal with arguments of its own.
    fn watched(
        &mut self,
        Piece(goal, copy): Piece<'_, 'b>,
        kind: Kind,
        has_suspects: bool,
        is_excusable: bool,
        context: Context,
    ) -> Built<'b> {
        let is_suspect = |argument: TermRef| {
            let has = |set: &FxHashSet<usize>| variables(argument).any(|own| set.contains(&own));
            has_suspects && !has(&self.words) && (!argument.is_variable() || has(&self.seen))
        };
        let arguments = goal.arguments().zip(0..u32::BITS);
        let suspects = arguments.filter(|own| is_suspect(own.0));
        let suspects = suspects.fold(0, |bits, (_, index)| bits | 1 << index);
        let called = match goal.name().filter(|_| suspects != 0) {
            Some(name) => {
                let fresh = Vec::from_iter(goal.arguments().map(|_| self.builder.variable()));
                self.builder.compound(name, &fresh)
            }
            None => copy,
        };
        let (site, mark) = (self.site(goal, kind, suspects), self.builder.variable());
        let enter = self.probe("enter", &[site, copy, called, mark]);
        let call = match is_excusable {
            true => self.excusable(Piece(goal, called), called, kind, false, context),
            false => self.placed(called, context),
        };
        let leave = self.probe("leave", &[mark, copy, called]);
        let rest = self.builder.compound(",", &[call, leave]);
        self.builder.compound(",", &[enter, rest])
    }

    /// `( Goal *-> true ; failed )`, in which `shown` is what a report would name.
    fn excusable(
        &mut self,
        piece: Piece<'_, 'b>,
        shown: Built<'b>,
        kind: Kind,
        is_consumed: bool,
        context: Context,
    ) -> Built<'b> {
        let site = self.site(piece.0, kind, 0);
        let then = match is_consumed {
            true => self.probe("spend", &[shown]),
            false => self.builder.compound("true", &[]),
        };
        let branch = [piece.1, then].map(|goal| self.placed(goal, context));
        let branch = self.builder.compound("*->", &branch);
        let otherwise = match context {
            Context::Plain => self.probe("failed_somewhere", &[site, shown]),
            _ => self.probe("failed", &[site, shown]),
        };
        self.builder.compound(";", &[branch, otherwise])
    }

    fn site(&mut self, goal: TermRef, kind: Kind, suspects: u32) -> Built<'b> {
        let site = Site {
            rule: self.rule.number(),
            name: goal.name().unwrap_or_else(|| self.rule.name()),
            kind,
            counts: !self.grammar.hides_rule(self.rule.number()),
            suspects,
        };
        let arguments = goal.arguments().map(TermRef::as_variable).collect();
        self.sites.push((site, arguments));
        self.builder.integer(self.sites.len() as i64 - 1)
    }

    fn probe(&mut self, name: &str, arguments: &[Built<'b>]) -> Built<'b> {
        let parts = [
            self.builder.compound("$why", &[]),
            self.builder.compound(name, arguments),
        ];
        self.builder.compound(":", &parts)
    }
}
