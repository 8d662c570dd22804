//! Going through the body of a Prolog rule: what it calls, reads, assumes and asserts.

use hornbook_engine::{Atom, Callee, CalleeKind, Program, Rule, TermRef};

use super::outline::Shape;
use crate::terms::sought_assumption;

/// Goals that are nested deeper than this are not looked at.
const MOST_NESTING: usize = 200;

/// A goal in some rule.
pub(super) struct Goal<'t> {
    pub rule: usize,
    pub term: TermRef<'t>,
    pub name: Atom,
    /// With the arguments that a grammar rule or a meta-predicate adds.
    pub arity: usize,
    pub is_non_terminal: bool,
    pub callee: Option<Callee>,
}

/// What the bodies of a program have. A [`Shape::Use`] is an index into `goals`.
#[derive(Default)]
pub(super) struct Survey<'t> {
    pub goals: Vec<Goal<'t>>,
    /// Each with its rule.
    pub terminals: Vec<(usize, TermRef<'t>)>,
    pub sought: Vec<(usize, TermRef<'t>)>,
    /// The heads of what is assumed or asserted, which may be variables.
    pub assumed: Vec<TermRef<'t>>,
    pub asserted: Vec<TermRef<'t>>,
    /// Whether some goal is known only when it is called.
    pub has_unknown_goal: bool,
}

/// Where a goal stands.
#[derive(Clone, Copy)]
struct Setting<'p> {
    program: &'p Program,
    rule: usize,
    module: Atom,
    is_grammar_body: bool,
    /// The arguments that a meta-predicate adds.
    extra: usize,
    depth: usize,
}

/// A rule's head and body, without any pushback.
pub(super) fn head_and_body(clause: TermRef) -> (TermRef, Option<TermRef>) {
    let parts = clause.as_compound("-->").or(clause.as_compound(":-"));
    let (head, body) = parts.map_or((clause, None), |[head, body]| (head, Some(body)));
    let head = head.as_compound(",").map_or(head, |[head, _]| head);
    (crate::derivation::unqualified(head), body)
}

impl<'t> Survey<'t> {
    pub fn rule(&mut self, program: &Program, number: usize, rule: &'t Rule) -> Shape {
        let setting = Setting {
            program,
            rule: number,
            module: rule.module(),
            is_grammar_body: rule.term().as_compound::<2>("-->").is_some(),
            extra: 0,
            depth: 0,
        };
        let body = head_and_body(rule.term()).1;
        body.map_or(Shape::EMPTY, |body| self.body(body, setting))
    }

    fn body(&mut self, goal: TermRef<'t>, mut setting: Setting) -> Shape {
        setting.depth += 1;
        let plain = Setting {
            is_grammar_body: false,
            extra: 0,
            ..setting
        };
        let Some(name) = goal.name().filter(|_| setting.depth <= MOST_NESTING) else {
            let is_empty = goal.as_string().is_some_and(|text| text.is_empty());
            self.has_unknown_goal |= goal.as_string().is_none();
            return if is_empty {
                Shape::EMPTY
            } else {
                Shape::Opaque
            };
        };
        let arguments = Vec::from_iter(goal.arguments());
        match (name.as_str(), &arguments[..], setting.is_grammar_body) {
            ("," | ";" | "|", [_, _], _) => {
                let (mut parts, mut rest) = (Vec::new(), goal);
                while let Some([first, second]) = rest.as_compound(name.as_str()) {
                    parts.push(self.body(first, setting));
                    rest = second;
                }
                parts.push(self.body(rest, setting));
                match name.as_str() {
                    "," => Shape::All(parts),
                    _ => Shape::Any(parts),
                }
            }
            ("->" | "*->", &[test, then], _) => Shape::All(vec![
                self.body(test, setting),
                Shape::Opaque,
                self.body(then, setting),
            ]),
            (":", &[module, inner], _) => {
                self.has_unknown_goal |= module.is_variable();
                let own = |module| self.body(inner, Setting { module, ..setting });
                module.as_atom().map_or(Shape::Opaque, own)
            }
            ("[]" | "{}", [], true) | ("true", [], false) => Shape::EMPTY,
            ("!", [], _) => Shape::Opaque,
            ("[|]", [_, _], true) => {
                let words = goal.as_list().into_iter().flatten();
                self.terminals
                    .extend(words.map(|word| (setting.rule, word)));
                Shape::Opaque
            }
            ("{}", &[inner], true) => self.aside(inner, plain),
            ("\\+", &[inner], _) => self.aside(inner, setting),
            ("^", &[_, inner], false) => self.aside(inner, setting),
            ("call", [inner, more @ ..], _) => {
                let extra = more.len() + setting.extra + 2 * usize::from(setting.is_grammar_body);
                self.aside(*inner, Setting { extra, ..plain })
            }
            _ => self.call(goal, name, setting),
        }
    }

    /// A goal whose success is not the rule's own affair.
    fn aside(&mut self, goal: TermRef<'t>, setting: Setting) -> Shape {
        self.body(goal, setting);
        Shape::Opaque
    }

    fn call(&mut self, goal: TermRef<'t>, name: Atom, setting: Setting) -> Shape {
        let arguments = Vec::from_iter(goal.arguments());
        let arity = arguments.len() + setting.extra + 2 * usize::from(setting.is_grammar_body);
        // The modules of a notation's own machinery pass the user's goals on.
        let is_internal = setting.module.as_str().starts_with('$');
        let modules = [Some(setting.module), is_internal.then(|| Atom::new("user"))];
        let callee = (modules.into_iter().flatten())
            .find_map(|own| setting.program.callee(own, name, arity));
        let plain = Setting {
            is_grammar_body: false,
            extra: 0,
            ..setting
        };
        let is_built_in = (callee.as_ref()).is_some_and(|own| own.kind == CalleeKind::BuiltIn);
        let mut goals = (callee.as_ref()).map_or_else(Vec::new, |own| own.goal_arguments.clone());
        let head = |clause| head_and_body(clause).0;
        match (name.as_str(), &arguments[..]) {
            _ if !is_built_in => {}
            ("#" | "dcg_connect", &[word]) => self.terminals.push((setting.rule, word)),
            ("assumel" | "assumei" | "+" | "*", &[clause])
            | ("=>" | "-:" | "=>>" | "-::" | "=:", &[clause, _]) => {
                let clauses = clause.as_list().unwrap_or_else(|| vec![clause]);
                self.assumed.extend(clauses.into_iter().map(head));
                if let Some([_, body]) = clause.as_compound(":-") {
                    self.aside(body, plain);
                }
            }
            ("assert" | "asserta" | "assertz" | "retractall", &[clause, ..]) => {
                self.asserted.push(head(clause));
            }
            // A closure that is given no argument here assumes or asserts who knows what.
            ("assumel" | "assumei", []) => self.assumed.push(goal),
            ("phrase", &[body, ..]) => {
                goals.clear();
                self.aside(
                    body,
                    Setting {
                        is_grammar_body: true,
                        ..plain
                    },
                );
            }
            ("dcg_phrase", &[.., inner, _]) => {
                goals.clear();
                self.aside(inner, plain);
            }
            (">>", &[_, inner, ..]) => {
                goals.clear();
                let is_whole = arguments[0]
                    .as_list()
                    .is_some_and(|own| own.len() + 2 >= arity);
                match is_whole {
                    true => drop(self.aside(inner, plain)),
                    false => self.has_unknown_goal = true,
                }
            }
            _ => (self.sought).extend(sought_assumption(goal).map(|own| (setting.rule, own.0))),
        }
        for (index, extra) in goals {
            // A non-terminal's argument that gets two more is a grammar body.
            let inner = match setting.is_grammar_body && extra == 2 {
                true => setting,
                false => Setting { extra, ..plain },
            };
            match arguments.get(index) {
                Some(&argument) => drop(self.aside(argument, inner)),
                None => self.has_unknown_goal = true,
            }
        }
        self.goals.push(Goal {
            rule: setting.rule,
            term: goal,
            name,
            arity,
            is_non_terminal: setting.is_grammar_body,
            callee,
        });
        Shape::Use(self.goals.len() - 1)
    }
}
