//! A copy of a grammar's rules that is fit to run on unknown words.
//!
//! A cut, a condition or a negation that has looked at words would commit to the first that came
//! to hand, so the copy does without. It then allows more than the grammar does, and the parser has
//! the last word. It also counts the words that each rule still owes, which ends left recursion.

use hornbook_engine::{Builder, Built, Program, Rewriting, Rule, TermRef};

use super::shapes::{Context, MOST_NESTING, Shape, Shapes, conjuncts, mentions, parts, reads};
use crate::terms::variables;

/// The rules of a predicate that has more than this many do not take turns, unless they read words.
const MOST_TURNS: usize = 400;

/// A term of the rule, and its copy.
#[derive(Clone, Copy)]
struct Piece<'t, 'b>(TermRef<'t>, Built<'b>);

struct Relaxer<'a, 'b> {
    shapes: &'a Shapes,
    turns: &'a [bool],
    rule: &'a Rule,
    builder: &'a mut Builder<'b>,
    is_random: bool,
    has_read: bool,
}

/// Also says, for each predicate, whether its rules take turns by chance.
pub(super) fn relax(program: &Program, shapes: &Shapes, is_random: bool) -> (Rewriting, Vec<bool>) {
    let turns = Vec::from_iter(shapes.predicates.values().map(|own| {
        let is_free = |rule: &Rule| !keeps_a_cut(shapes, rule);
        let is_small = own.rules.len() <= MOST_TURNS || reads(&own.rules[0]);
        is_random && own.rules.len() > 1 && is_small && own.rules.iter().all(is_free)
    }));
    let rewriting = program.rewrite(|rule, builder, copy| {
        let own = (shapes.predicates).get_index_of(&(rule.module(), rule.name(), rule.arity()))?;
        (turns[own] || reads(rule)).then_some(())?;
        let context = Context::of(rule);
        let mut relaxer = Relaxer {
            shapes,
            turns: &turns,
            rule,
            builder,
            is_random,
            has_read: false,
        };
        let mut goals = Vec::new();
        if turns[own] {
            let number = relaxer.builder.integer(rule.number() as i64);
            goals.push(relaxer.aside("has_turn", &[number], context));
        }
        let head = match parts(rule).1 {
            None => copy,
            Some(_) => {
                let pieces = relaxer.parts(Piece(rule.term(), copy));
                goals.push(match reads(rule) {
                    true => relaxer.body(pieces[1], context, 0, 0),
                    false => pieces[1].1,
                });
                pieces[0].1
            }
        };
        let body = relaxer.joined(",", &goals, context);
        let neck = if context.is_dcg { "-->" } else { ":-" };
        Some(builder.compound(neck, &[head, body]))
    });
    (rewriting, turns)
}

/// Whether a rule has a cut that may come before it has read anything, and so stays.
fn keeps_a_cut(shapes: &Shapes, rule: &Rule) -> bool {
    let goals = parts(rule).1.map_or(Vec::new(), conjuncts);
    let matters = |goal: &TermRef| {
        mentions(*goal, &["!"]) || reads(rule) && shapes.may_read(*goal, Context::of(rule))
    };
    (goals.into_iter().find(matters)).is_some_and(|goal| mentions(goal, &["!"]))
}

impl<'b> Relaxer<'_, 'b> {
    fn parts<'t>(&self, piece: Piece<'t, 'b>) -> Vec<Piece<'t, 'b>> {
        let pairs = piece.0.arguments().zip(self.builder.arguments(piece.1));
        pairs.map(|(term, copy)| Piece(term, copy)).collect()
    }

    /// The goals of a conjunction, with those of its braces.
    fn goals<'t>(&self, body: Piece<'t, 'b>, context: Context) -> Vec<(Piece<'t, 'b>, Context)> {
        let (mut goals, mut pending) = (Vec::new(), vec![(body, context)]);
        while let Some((piece, context)) = pending.pop() {
            let context = match self.shapes.shape(piece.0, context) {
                Shape::Control(",", _) => context,
                Shape::Control("{}", _) => context.escaped(),
                _ => {
                    goals.push((piece, context));
                    continue;
                }
            };
            pending.extend(
                self.parts(piece)
                    .into_iter()
                    .rev()
                    .map(|part| (part, context)),
            );
        }
        goals
    }

    /// `after` is how many words its rule must read after it.
    fn body(
        &mut self,
        body: Piece<'_, 'b>,
        context: Context,
        after: u32,
        depth: usize,
    ) -> Built<'b> {
        if depth > MOST_NESTING {
            return self.placed(body.1, context);
        }
        let goals = self.goals(body, context);
        let mut owed = vec![after; goals.len()];
        for (index, &(goal, context)) in goals.iter().enumerate().skip(1).rev() {
            let least = self.shapes.least(goal.0, context, 0);
            owed[index - 1] =
                owed[index].saturating_add(if self.shapes.puts_back { 0 } else { least });
        }
        let mut relaxed = Vec::new();
        for &(goal, own) in goals.iter().take_while(|goal| !mentions(goal.0.0, &["!"])) {
            if goal.0.as_compound::<2>("=..").is_some() && !own.has_lists() {
                relaxed.push(self.aside("early", &self.builder.arguments(goal.1), own));
            }
        }
        // The words that are left for a later goal to bind, each with that goal's index.
        let mut offered = Vec::new();
        for (index, &(goal, own)) in goals.iter().enumerate() {
            let mut is_looked_up = false;
            for &(_, word) in offered
                .iter()
                .filter(|offer: &&(usize, Built)| offer.0 == index)
            {
                is_looked_up = goal.0.as_compound::<4>("word_form").is_some()
                    && self.shapes.callee(goal.0, own).is_none();
                if self.is_random && !is_looked_up {
                    let module = self.builder.compound(own.module, &[]);
                    let goal = self.builder.compound(":", &[module, goal.1]);
                    relaxed.push(self.aside("offer", &[word, goal], own));
                }
            }
            relaxed.push(match is_looked_up {
                true => self.aside("form", &self.builder.arguments(goal.1), own),
                false => self.goal(goal, own, owed[index], depth + 1),
            });
            for word in self.open_words(goal, own) {
                let variable = word.0.as_variable().unwrap_or_default();
                let has = |at: &usize| variables(goals[*at].0.0).any(|own| own == variable);
                let binds =
                    |&at: &usize| self.shapes.binds(goals[at].0.0, variable, goals[at].1, 0);
                match (index + 1..goals.len()).find(has).filter(binds) {
                    Some(binder) => offered.push((binder, word.1)),
                    None => relaxed.push(self.aside("choose", &[word.1], own)),
                }
            }
        }
        self.joined(",", &relaxed, context)
    }

    /// The terminals of a goal that are variables.
    fn open_words<'t>(&self, goal: Piece<'t, 'b>, context: Context) -> Vec<Piece<'t, 'b>> {
        let mut words = Vec::new();
        if let Shape::Words(_) = self.shapes.shape(goal.0, context) {
            let mut parts = self.parts(goal);
            while let Some(&word) = parts.first() {
                words.extend(word.0.is_variable().then_some(word));
                parts = parts.get(1).map_or(Vec::new(), |&rest| self.parts(rest));
            }
        }
        words
    }

    fn goal(
        &mut self,
        goal: Piece<'_, 'b>,
        context: Context,
        after: u32,
        depth: usize,
    ) -> Built<'b> {
        let least = self.shapes.least(goal.0, context, 0);
        let parts = self.parts(goal);
        let may_read = self.shapes.may_read(goal.0, context);
        let relaxed = match self.shapes.shape(goal.0, context) {
            Shape::Words(_) | Shape::Literal(_) if least == 0 => goal.1,
            Shape::Words(_) | Shape::Literal(_) => self.in_room(least, after, goal.1, context),
            Shape::Lexeme => {
                let lexeme = self.guide("lexeme", &self.builder.arguments(goal.1));
                self.in_room(least, after, lexeme, context)
            }
            Shape::Category(own) => {
                let numbers = [own as i64, least.into(), after.into()];
                let [own, least, after] = numbers.map(|number| self.builder.integer(number));
                let outer = self.builder.variable();
                let enter = self.guide("enter", &[own, least, after, goal.1, outer]);
                let leave = self.aside("leave", &[outer], context);
                self.joined(",", &[enter, goal.1, leave], context)
            }
            Shape::Control(";" | "|" | "->" | "*->", _) => {
                self.branches(goal, context, after, depth)
            }
            Shape::Control("\\+", _) if may_read => self.joined(",", &[], context),
            Shape::Control(name @ ("once" | "ignore"), _) if may_read => {
                let arms = [
                    self.body(parts[0], context, after, depth),
                    self.joined(",", &[], context),
                ];
                self.either(&arms[..if name == "once" { 1 } else { 2 }], context)
            }
            Shape::Control(name, _) if may_read && parts.len() == 2 => {
                let inner = self.body(parts[1], context, after, depth);
                self.builder.compound(name, &[parts[0].1, inner])
            }
            Shape::Unknown => goal.1,
            _ => self.plain(goal, context),
        };
        self.has_read |= may_read;
        relaxed
    }

    fn plain(&mut self, goal: Piece<'_, 'b>, context: Context) -> Built<'b> {
        let name = goal.0.name().map_or("", |name| name.as_str());
        if name == "!" && self.has_read {
            return self.joined(",", &[], context);
        }
        if name == "=" || context.has_lists() || mentions(goal.0, &["!"]) {
            return self.placed(goal.1, context);
        }
        let own = self.shapes.callee(goal.0, context);
        let mut goals = Vec::new();
        if let Some(own) = own.filter(|&own| self.turns[own]) {
            let own = self.builder.integer(own as i64);
            goals.push(self.aside("turn", &[own], context));
        }
        let [error, place] = [(); 2].map(|()| self.builder.variable());
        let ball = self.builder.compound("error", &[error, place]);
        let rule = self.builder.integer(self.rule.number() as i64);
        let raised = self.guide("raised", &[rule, error]);
        let caught = self.builder.compound("catch", &[goal.1, ball, raised]);
        goals.push(self.placed(caught, context));
        self.joined(",", &goals, context)
    }

    /// A disjunction, some of whose arms may have conditions.
    fn branches(
        &mut self,
        goal: Piece<'_, 'b>,
        context: Context,
        after: u32,
        depth: usize,
    ) -> Built<'b> {
        let (had_read, mut arms, mut rest) = (self.has_read, Vec::new(), Some(goal));
        while let Some(piece) = rest.take() {
            let name = |piece: Piece| piece.0.name().filter(|_| piece.0.arguments().len() == 2);
            let name = |piece| name(piece).map_or("", |name| name.as_str());
            let arm = match (name(piece), self.parts(piece)) {
                (";" | "|", parts) => {
                    rest = Some(parts[1]);
                    parts[0]
                }
                _ => piece,
            };
            self.has_read = had_read;
            let (arrow @ ("->" | "*->"), &[condition, then]) = (name(arm), &self.parts(arm)[..])
            else {
                arms.push(self.body(arm, context, after, depth));
                continue;
            };
            if self.shapes.may_read(condition.0, context) {
                let both = [condition, then].map(|part| self.body(part, context, after, depth));
                arms.push(self.joined(",", &both, context));
                continue;
            }
            let both = [
                self.placed(condition.1, context),
                self.body(then, context, after, depth),
            ];
            let mut choice = vec![self.builder.compound(arrow, &both)];
            self.has_read = had_read;
            choice.extend(
                rest.take()
                    .map(|rest| self.body(rest, context, after, depth)),
            );
            arms.push(self.joined(";", &choice, context));
        }
        self.has_read = had_read;
        match mentions(goal.0, &["!"]) {
            true => self.joined(";", &arms, context),
            false => self.either(&arms, context),
        }
    }

    /// Each of the arms, in a random order if that is wanted.
    fn either(&mut self, arms: &[Built<'b>], context: Context) -> Built<'b> {
        if !self.is_random || arms.len() == 1 {
            return self.joined(";", arms, context);
        }
        let (count, chosen) = (
            self.builder.integer(arms.len() as i64),
            self.builder.variable(),
        );
        let mut guarded = Vec::new();
        for (number, &arm) in (1..).zip(arms) {
            let number = self.builder.integer(number);
            let test = self.builder.compound("==", &[chosen, number]);
            let test = self.placed(test, context.escaped());
            guarded.push(self.builder.compound("->", &[test, arm]));
        }
        let goals = [
            self.aside("arm", &[count, chosen], context),
            self.joined(";", &guarded, context),
        ];
        self.joined(",", &goals, context)
    }

    fn in_room(&mut self, least: u32, after: u32, goal: Built<'b>, context: Context) -> Built<'b> {
        let least = self.builder.integer(least.saturating_add(after).into());
        let room = self.guide("room", &[least]);
        self.joined(",", &[room, goal], context)
    }

    fn joined(&mut self, operator: &str, goals: &[Built<'b>], context: Context) -> Built<'b> {
        let join = |rest, first| self.builder.compound(operator, &[first, rest]);
        goals.iter().copied().rev().reduce(join).unwrap_or_else(|| {
            let nothing = self.builder.compound("true", &[]);
            self.placed(nothing, context.escaped())
        })
    }

    /// A goal, fit to stand in the rule.
    fn placed(&mut self, goal: Built<'b>, context: Context) -> Built<'b> {
        match context.is_escaped {
            true => self.builder.compound("{}", &[goal]),
            false => goal,
        }
    }

    /// A call to `guide.pl` that takes no words.
    fn aside(&mut self, name: &str, arguments: &[Built<'b>], context: Context) -> Built<'b> {
        let goal = self.guide(name, arguments);
        self.placed(goal, context.escaped())
    }

    fn guide(&mut self, name: &str, arguments: &[Built<'b>]) -> Built<'b> {
        let module = self.builder.compound("$generate", &[]);
        let goal = self.builder.compound(name, arguments);
        self.builder.compound(":", &[module, goal])
    }
}
