//! A clause's body as a flat list of steps, with control constructs made explicit.

use super::unfold::unfold;
use crate::exception::Exception;
use crate::program::{Code, Definition, Orders, PredicateId, Register, Types};
use crate::term::{Atom, Cell, Functor, Heap, TermRef, atoms};

/// One step of a body. A level of the choice stack is held in a variable like any other value.
#[derive(Debug)]
pub(super) enum Step {
    /// `last` says that the clause ends with it.
    Call {
        predicate: PredicateId,
        arguments: Vec<Cell>,
        last: bool,
    },
    Builtin {
        predicate: PredicateId,
        module: Atom,
        arguments: Vec<Cell>,
    },
    Unify([Cell; 2]),
    Is([Cell; 2]),
    Word([Cell; 1]),
    /// A position, a compound and its argument there.
    Argument([Cell; 3]),
    /// A guard goes on to the next arm when it does not hold, where another test fails.
    Test {
        test: Test,
        operands: Vec<Cell>,
        guard: bool,
    },
    /// Calls the goals that the steps before it have woken.
    Wake,
    NeckCut,
    EntryLevel([Cell; 1]),
    Level([Cell; 1]),
    Cut([Cell; 1]),
    SoftCut([Cell; 1]),
    Fail,
    Return,
    /// Starts a disjunction and its first arm. `joins` says that the clause goes on after it.
    Open {
        joins: bool,
    },
    /// Makes the next arm a choice point.
    Try,
    /// Ends one arm and starts the next.
    Else,
    Close,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Test {
    Numbers(Orders),
    Terms(Orders),
    NotUnifiable,
    Type(Types),
}

impl Step {
    /// The terms that the step uses.
    pub fn terms(&self) -> &[Cell] {
        match self {
            Self::Call { arguments, .. } | Self::Builtin { arguments, .. } => arguments,
            Self::Test { operands, .. } => operands,
            Self::Argument(terms) => terms,
            Self::Unify(terms) | Self::Is(terms) => terms,
            Self::Word(term)
            | Self::EntryLevel(term)
            | Self::Level(term)
            | Self::Cut(term)
            | Self::SoftCut(term) => term,
            _ => &[],
        }
    }

    /// Whether control can pass from this step to the one after it.
    pub fn falls_through(&self) -> bool {
        !matches!(
            self,
            Self::Call { last: true, .. } | Self::Fail | Self::Return
        )
    }
}

/// How deep disjunctions and conditions may nest. A chain of alternatives counts once.
const MAX_NESTING: usize = 200;

pub(super) fn lower(
    code: &mut Code,
    heap: &mut Heap,
    module: Atom,
    head: Cell,
    body: Cell,
) -> Result<Vec<Step>, Exception> {
    let head = heap.view(head);
    let may_have_bound = code.has_constraints
        && !(head.arguments().all(TermRef::is_variable)
            && head.variables().len() == head.arguments().len());
    let mut lowering = Lowering {
        code,
        heap,
        steps: Vec::new(),
        entry_level: None,
        at_neck: true,
        may_have_bound,
    };
    lowering.sequence(
        body,
        Context {
            module,
            cut: None,
            last: true,
            depth: 0,
        },
    )?;
    if let Some(level) = lowering.entry_level {
        lowering.steps.insert(0, Step::EntryLevel([level]));
    }
    Ok(lowering.steps)
}

struct Lowering<'a> {
    code: &'a mut Code,
    heap: &'a mut Heap,
    steps: Vec<Step>,
    entry_level: Option<Cell>,
    /// Whether the machine still knows the level that the clause was called at.
    at_neck: bool,
    /// Whether a variable may have been bound since goals were last woken.
    may_have_bound: bool,
}

#[derive(Clone, Copy)]
struct Context {
    module: Atom,
    /// The level that a cut goes back to, inside a condition.
    cut: Option<Cell>,
    /// Whether the clause ends here.
    last: bool,
    depth: usize,
}

impl Lowering<'_> {
    fn sequence(&mut self, body: Cell, context: Context) -> Result<(), Exception> {
        let goals = self.conjuncts(body, context.module);
        let mut ended = false;
        for (index, &(module, goal)) in goals.iter().enumerate() {
            let last = context.last && index + 1 == goals.len();
            ended = self.goal(
                goal,
                Context {
                    module,
                    last,
                    ..context
                },
            )? && last;
        }
        if context.last && !ended {
            self.steps.push(Step::Return);
        }
        Ok(())
    }

    fn conjuncts(&self, body: Cell, module: Atom) -> Vec<(Atom, Cell)> {
        let mut goals = Vec::new();
        let mut pending = vec![(module, self.heap.view(body))];
        while let Some((module, goal)) = pending.pop() {
            let (module, goal) = goal.strip_module(module);
            match goal.unpack(Functor::COMMA) {
                Some([left, right]) => pending.extend([(module, right), (module, left)]),
                None => goals.push((module, goal.cell())),
            }
        }
        goals
    }

    /// Returns whether the goal, if it is the last, has ended the clause by itself.
    fn goal(&mut self, goal: Cell, context: Context) -> Result<bool, Exception> {
        let term = self.heap.view(goal);
        let (functor, arguments) = match term.callable() {
            Some(functor) if functor != Functor::COLON => (functor, term.argument_cells().to_vec()),
            None if !term.is_variable() => return Err(Exception::type_error("callable", term)),
            _ => (Functor::new(atoms::CALL, 1), vec![goal]),
        };
        if !matches!(
            (functor.name(), functor.arity()),
            (atoms::TRUE, 0) | (atoms::EQUALS, 2)
        ) {
            self.wake();
        }
        if functor.is_transparent() || functor == Functor::NOT_PROVABLE {
            self.disjunction(goal, context)?;
            self.may_have_bound = true;
            return Ok(true);
        }
        if functor.arity() > Register::MAX_ARITY {
            return Err(Exception::representation_error("max_procedure_arity"));
        }
        let step = match (functor.name(), functor.arity()) {
            (atoms::TRUE, 0) => return Ok(false),
            (atoms::FAIL | atoms::FALSE, 0) => Step::Fail,
            (atoms::CUT, 0) => self.cut(context),
            _ if let Some((module, body)) = self.unfold(functor, &arguments, context) => {
                self.opaque(
                    body,
                    Context {
                        module,
                        depth: context.depth + 1,
                        ..context
                    },
                )?;
                return Ok(true);
            }
            _ => self.call(functor, arguments, context),
        };
        let ended = !step.falls_through();
        self.may_have_bound |= !matches!(step, Step::Test { .. } | Step::NeckCut | Step::Cut(_));
        self.steps.push(step);
        Ok(ended)
    }

    fn wake(&mut self) {
        if std::mem::take(&mut self.may_have_bound) && self.code.has_constraints {
            self.at_neck = false;
            self.steps.push(Step::Wake);
        }
    }

    /// A body whose cuts are its own.
    fn opaque(&mut self, body: Cell, context: Context) -> Result<(), Exception> {
        let (level, start) = (self.heap.variable(), self.steps.len());
        self.sequence(
            body,
            Context {
                cut: Some(level),
                ..context
            },
        )?;
        if self.steps[start..]
            .iter()
            .any(|step| matches!(step, Step::Cut([own]) if *own == level))
        {
            self.steps.insert(start, Step::Level([level]));
        }
        Ok(())
    }

    /// The body to compile in place of a call, with its module.
    fn unfold(
        &mut self,
        functor: Functor,
        arguments: &[Cell],
        context: Context,
    ) -> Option<(Atom, Cell)> {
        if context.depth >= MAX_NESTING / 2 {
            return None;
        }
        unfold(self.code, self.heap, context.module, functor, arguments)
    }

    fn cut(&mut self, context: Context) -> Step {
        match context.cut {
            Some(level) => Step::Cut([level]),
            None if self.at_neck => Step::NeckCut,
            None => Step::Cut([*self.entry_level.get_or_insert_with(|| self.heap.variable())]),
        }
    }

    fn call(&mut self, functor: Functor, arguments: Vec<Cell>, context: Context) -> Step {
        let Context { module, last, .. } = context;
        let Some(predicate) = self.inline(module, functor) else {
            self.at_neck = false;
            return Step::Call {
                predicate: self.code.predicate(module, functor),
                arguments,
                last,
            };
        };
        if let Some(test) = Test::named(functor) {
            return Step::Test {
                test,
                operands: arguments,
                guard: false,
            };
        }
        match (functor.name().as_str(), &arguments[..]) {
            ("=", &[left, right]) => Step::Unify([left, right]),
            ("is", &[result, expression]) => Step::Is([result, expression]),
            ("$arg", &[position, term, argument]) => Step::Argument([position, term, argument]),
            ("#" | "dcg_connect", &[word]) => Step::Word([word]),
            _ => Step::Builtin {
                predicate,
                module,
                arguments,
            },
        }
    }

    /// The deterministic built-in predicate that a name means, if it means one.
    fn inline(&mut self, module: Atom, functor: Functor) -> Option<PredicateId> {
        let target = self.code.resolve(module, functor)?;
        matches!(self.code[target].definition, Definition::Native(_)).then(|| {
            let name = self.code.predicate(module, functor);
            self.code[name].inlined = true;
            target
        })
    }

    /// Any of `;`, `->`, `*->` and `\+`.
    fn disjunction(&mut self, mut rest: Cell, mut context: Context) -> Result<(), Exception> {
        context.depth += 1;
        if context.depth > MAX_NESTING {
            return Err(Exception::resource_error("control_nesting"));
        }
        let (succeed, fail) = (Cell::atom(atoms::TRUE), Cell::atom(atoms::FAIL));
        self.steps.push(Step::Open {
            joins: !context.last,
        });
        loop {
            let alternatives = self.heap.unpack(rest, Functor::SEMICOLON);
            let alternatives = alternatives.or_else(|| self.heap.unpack(rest, Functor::BAR));
            let [arm, otherwise] = alternatives.unwrap_or([rest, fail]);
            rest = otherwise;
            if let Some([condition, then]) = self.heap.unpack(arm, Functor::ARROW) {
                self.condition(condition, Step::Cut, context)?;
                self.sequence(then, context)?;
            } else if let Some([condition, then]) = self.heap.unpack(arm, Functor::SOFT_ARROW) {
                self.condition(condition, Step::SoftCut, context)?;
                self.sequence(then, context)?;
            } else if alternatives.is_some() {
                self.try_next_arm();
                self.sequence(arm, context)?;
            } else if let Some([negated]) = self.heap.unpack(arm, Functor::NOT_PROVABLE) {
                self.condition(negated, Step::Cut, context)?;
                self.steps.push(Step::Fail);
                rest = succeed;
            } else {
                self.sequence(arm, context)?;
                self.steps.push(Step::Close);
                return Ok(());
            }
            self.steps.push(Step::Else);
            self.may_have_bound = false;
        }
    }

    fn condition(
        &mut self,
        condition: Cell,
        commit: fn([Cell; 1]) -> Step,
        context: Context,
    ) -> Result<(), Exception> {
        if let Some(guards) = self.guards(condition, context.module) {
            self.steps.extend(guards);
            return Ok(());
        }
        let level = self.heap.variable();
        self.steps.push(Step::Level([level]));
        self.try_next_arm();
        self.opaque(
            condition,
            Context {
                last: false,
                ..context
            },
        )?;
        self.wake();
        self.steps.push(commit([level]));
        Ok(())
    }

    /// A condition that only tests needs no choice point.
    fn guards(&mut self, condition: Cell, module: Atom) -> Option<Vec<Step>> {
        let goals = self.conjuncts(condition, module);
        let guard = |(module, goal)| {
            let term = self.heap.view(goal);
            let (functor, operands) = (term.functor()?, term.argument_cells().to_vec());
            let test = Test::named(functor)?;
            let target = self.inline(module, functor)?;
            (self.code[target].module == atoms::SYSTEM).then_some(Step::Test {
                test,
                operands,
                guard: true,
            })
        };
        goals.into_iter().map(guard).collect()
    }

    fn try_next_arm(&mut self) {
        self.at_neck = false;
        self.steps.push(Step::Try);
    }
}

impl Test {
    fn named(functor: Functor) -> Option<Self> {
        match (functor.name().as_str(), functor.arity()) {
            (name, 1) => Types::named(name).map(Self::Type),
            ("\\=", 2) => Some(Self::NotUnifiable),
            (name, 2) => (Orders::arithmetic(name).map(Self::Numbers))
                .or_else(|| Orders::standard(name).map(Self::Terms)),
            _ => None,
        }
    }
}
