//! Grammar rules to clauses, as ISO/IEC TS 13211-3 and SWI-Prolog translate them.

use crate::exception::Exception;
use crate::program::Register;
use crate::term::{Address, Atom, Cell, Functor, Heap, ListEnd, atoms};

/// Translates within one heap, so the result shares its variables with the rule.
pub(crate) struct Translator<'a> {
    heap: &'a mut Heap,
    module: Atom,
    /// What is called for a body that is a variable.
    phrase: Atom,
    /// Bodies still to translate.
    pending: Vec<Task>,
    /// The non-terminals called so far, with their two list arguments counted.
    pub non_terminals: Vec<(Atom, Functor)>,
}

struct Task {
    body: Cell,
    module: Atom,
    input: Cell,
    rest: Cell,
    /// The argument that is to hold the translation.
    hole: Address,
}

impl<'a> Translator<'a> {
    /// A translator for programs that look at the result.
    pub fn new(heap: &'a mut Heap, module: Atom) -> Self {
        let phrase = Atom::new("phrase");
        Self {
            heap,
            module,
            phrase,
            pending: Vec::new(),
            non_terminals: Vec::new(),
        }
    }

    /// A translator whose result still works when the grammar has a `phrase//1` of its own.
    pub fn for_loading(heap: &'a mut Heap, module: Atom) -> Self {
        Self {
            phrase: Atom::new("$phrase"),
            ..Self::new(heap, module)
        }
    }

    /// The clause for `head --> body`.
    pub fn rule(&mut self, head: Cell, body: Cell) -> Result<Cell, Exception> {
        let (input, rest) = (self.heap.variable(), self.heap.variable());
        let (head, body) = match self.heap.unpack(head, Functor::COMMA) {
            Some([head, pushback]) => {
                let middle = self.heap.variable();
                let parts = [
                    self.body(body, input, middle)?,
                    self.body(pushback, rest, middle)?,
                ];
                (head, self.heap.compound(atoms::COMMA, &parts))
            }
            None => (head, self.body(body, input, rest)?),
        };
        let (module, plain) = self.heap.view(head).strip_module(self.module);
        let plain = plain.cell();
        let mut extended = self.extend(plain, input, rest)?;
        if plain != self.heap.deref(head) {
            extended = self
                .heap
                .compound(atoms::COLON, &[Cell::atom(module), extended]);
        }
        Ok(self.heap.compound(atoms::NECK, &[extended, body]))
    }

    /// The goal that holds when `body` takes `input` to `rest`.
    pub fn body(&mut self, body: Cell, input: Cell, rest: Cell) -> Result<Cell, Exception> {
        let result = self.heap.variable();
        let (module, hole) = (self.module, result.address());
        self.pending.push(Task {
            body,
            module,
            input,
            rest,
            hole,
        });
        let mut unchecked = self.heap.cells.len();
        while let Some(task) = self.pending.pop() {
            // A body with more parts than its heap had cells is shared, or else cyclic.
            unchecked = unchecked.wrapping_sub(1);
            if unchecked == 0 && self.heap.view(body).is_cyclic() {
                return Err(Exception::representation_error("acyclic_term"));
            }
            self.heap[task.hole] = self.translate(&task)?;
        }
        Ok(self.heap.deref(result))
    }

    fn translate(&mut self, task: &Task) -> Result<Cell, Exception> {
        const CURLY: Functor = Functor::new(atoms::CURLY, 1);
        const EMPTY_CURLY: Functor = Functor::new(atoms::CURLY, 0);
        const NIL: Functor = Functor::new(atoms::NIL, 0);
        let &Task {
            input,
            rest,
            module,
            ..
        } = task;
        let term = self.heap.view(task.body);
        let body = term.cell();
        if let Some(text) = term.as_string() {
            let codes = self
                .heap
                .partial_list(text.chars().map(|c| Cell::count(c as usize)), rest);
            return Ok(self.equal(input, codes));
        }
        let Some(functor) = term.callable() else {
            return match term.is_variable() {
                true => Ok(self.heap.compound(self.phrase, &[body, input, rest])),
                false => Err(Exception::type_error("callable", term)),
            };
        };
        let first = term.arguments().next();
        Ok(match functor {
            Functor::COMMA | Functor::ARROW | Functor::SOFT_ARROW => {
                let middle = self.heap.variable();
                self.control(functor, task, &[(input, middle), (middle, rest)])
            }
            Functor::SEMICOLON | Functor::BAR => {
                self.control(Functor::SEMICOLON, task, &[(input, rest), (input, rest)])
            }
            Functor::NOT_PROVABLE => {
                let anything = self.heap.variable();
                let negation = self.control(functor, task, &[(input, anything)]);
                self.without_reading(negation, task)
            }
            Functor::COLON => match first.and_then(|qualifier| qualifier.as_atom()) {
                Some(module) => {
                    let body = self.heap.argument(body, 1);
                    let goal = self
                        .heap
                        .compound(atoms::COLON, &[Cell::atom(module), Cell::NIL]);
                    self.pending.push(Task {
                        body,
                        module,
                        input,
                        rest,
                        hole: goal.address() + 2,
                    });
                    goal
                }
                None => self.heap.compound(self.phrase, &[body, input, rest]),
            },
            Functor::CUT => self.without_reading(body, task),
            CURLY => self.without_reading(self.heap.argument(body, 0), task),
            NIL | EMPTY_CURLY => self.equal(input, rest),
            Functor::CONS => self.terminals(body, input, rest)?,
            _ => {
                let goal = self.extend(body, input, rest)?;
                if functor.name() != atoms::CALL {
                    self.non_terminals
                        .push((module, Functor::new(functor.name(), functor.arity() + 2)));
                }
                goal
            }
        })
    }

    /// A control construct whose arguments are those of the task's body, each between two lists.
    fn control(&mut self, functor: Functor, task: &Task, lists: &[(Cell, Cell)]) -> Cell {
        let (source, goal) = (self.heap.deref(task.body), self.heap.skeleton(functor));
        for (index, &(input, rest)) in lists.iter().enumerate().rev() {
            let (body, hole) = (
                self.heap.argument(source, index),
                goal.address() + 1 + index,
            );
            self.pending.push(Task {
                body,
                module: task.module,
                input,
                rest,
                hole,
            });
        }
        goal
    }

    /// The rest is unified only after the goal, so that a bound rest cannot get round a cut.
    fn without_reading(&mut self, goal: Cell, task: &Task) -> Cell {
        let unchanged = self.equal(task.rest, task.input);
        self.heap.compound(atoms::COMMA, &[goal, unchanged])
    }

    fn terminals(&mut self, list: Cell, input: Cell, rest: Cell) -> Result<Cell, Exception> {
        let view = self.heap.view(list);
        match view.list_end().0 {
            ListEnd::Proper => {
                let words: Vec<_> = view.elements().map(|word| word.cell()).collect();
                let words = self.heap.partial_list(words, rest);
                Ok(self.equal(input, words))
            }
            ListEnd::Partial => Ok(self
                .heap
                .compound(Atom::new("$append"), &[list, rest, input])),
            ListEnd::Improper => Err(Exception::type_error("list_or_partial_list", view)),
        }
    }

    fn equal(&mut self, left: Cell, right: Cell) -> Cell {
        self.heap.compound(atoms::EQUALS, &[left, right])
    }

    fn extend(&mut self, non_terminal: Cell, input: Cell, rest: Cell) -> Result<Cell, Exception> {
        let term = self.heap.view(non_terminal);
        let functor = non_terminal_functor(term)?;
        let arguments = [term.argument_cells(), &[input, rest]].concat();
        Ok(self.heap.compound(functor.name(), &arguments))
    }
}

/// The predicate that a non-terminal stands for.
pub(crate) fn non_terminal_functor(term: crate::term::TermRef<'_>) -> Result<Functor, Exception> {
    let functor = term
        .callable()
        .ok_or_else(|| Exception::type_error("callable", term))?;
    let is_notation = functor.is_transparent()
        || matches!(
            functor,
            Functor::CONS | Functor::CUT | Functor::NOT_PROVABLE
        )
        || matches!(functor.name(), atoms::NIL | atoms::CURLY);
    if is_notation {
        return Err(Exception::permission_error(
            "define",
            "dcg_nonterminal",
            term,
        ));
    }
    if functor.arity() + 2 > Register::MAX_ARITY {
        return Err(Exception::representation_error("max_procedure_arity"));
    }
    Ok(Functor::new(functor.name(), functor.arity() + 2))
}
