//! Writing terms and characters. The only streams are `user_output` and `user_error`.

use rustc_hash::FxHashMap;

use super::terms::singletons;
use super::{Builtin, expect};
use crate::arithmetic::evaluate;
use crate::exception::{Exception, Flow};
use crate::syntax::{self, Quotes, VariableStyle, WriteOptions, is_symbol_char, variable_name};
use crate::term::{Atom, Cell, Number, Term, TermRef};
use crate::{io::Channel, machine::Machine};

pub(super) const BUILTINS: &[Builtin] = &[
    Builtin::new("$write_file", 2, |m| {
        let (path, text) = (expect::text(m.term(0))?, expect::text(m.term(1))?);
        m.output.write_file(&path, &text).map(|()| true)
    }),
    Builtin::new("$confirm", 1, |m| {
        let question = expect::text(m.term(0))?;
        Ok(m.output.confirm(&question))
    }),
    Builtin::new("write", 1, |m| to_current(m, write)),
    Builtin::new("write", 2, |m| to_stream(m, write)),
    Builtin::new("writeln", 1, |m| to_current(m, writeln)),
    Builtin::new("writeln", 2, |m| to_stream(m, writeln)),
    Builtin::new("writeq", 1, |m| to_current(m, writeq)),
    Builtin::new("writeq", 2, |m| to_stream(m, writeq)),
    Builtin::new("write_canonical", 1, |m| to_current(m, write_canonical)),
    Builtin::new("write_canonical", 2, |m| to_stream(m, write_canonical)),
    Builtin::new("write_term", 2, |m| to_current(m, write_term)),
    Builtin::new("write_term", 3, |m| to_stream(m, write_term)),
    Builtin::new("nl", 0, |m| to_current(m, |_, _| Ok("\n".into()))),
    Builtin::new("nl", 1, |m| to_stream(m, |_, _| Ok("\n".into()))),
    Builtin::new("tab", 1, |m| to_current(m, tab)),
    Builtin::new("tab", 2, |m| to_stream(m, tab)),
    Builtin::new("put_char", 1, |m| to_current(m, put_char)),
    Builtin::new("put_char", 2, |m| to_stream(m, put_char)),
    Builtin::new("put_code", 1, |m| to_current(m, put_char)),
    Builtin::new("put_code", 2, |m| to_stream(m, put_char)),
    Builtin::new("flush_output", 0, |_| Ok(true)),
    Builtin::new("flush_output", 1, |m| stream(m.term(0)).map(|_| true)),
    Builtin::new("current_output", 1, current_output),
    Builtin::new("set_output", 1, set_output),
    Builtin::new("line_position", 2, line_position),
    Builtin::new("$begin_capture", 1, begin_capture),
    Builtin::new("$end_capture", 1, end_capture),
];

/// Makes the text to write from the arguments that start at an index.
type Render = fn(&mut Machine, usize) -> Result<String, Exception>;

fn to_current(m: &mut Machine, render: Render) -> Flow {
    let text = render(m, 0)?;
    Destination::Stream(m.output.current).deliver(m, &text)
}

fn to_stream(m: &mut Machine, render: Render) -> Flow {
    let channel = stream(m.term(0))?;
    let text = render(m, 1)?;
    Destination::Stream(channel).deliver(m, &text)
}

fn stream(term: TermRef<'_>) -> Result<Channel, Exception> {
    match term.as_atom().map(Atom::as_str) {
        Some("user_output" | "user") => Ok(Channel::Output),
        Some("user_error") => Ok(Channel::Error),
        Some("user_input") => Err(Exception::permission_error("output", "stream", term)),
        Some(_) => Err(Exception::existence_error("stream", term)),
        None if term.is_variable() => Err(Exception::instantiation_error()),
        None => Err(Exception::domain_error("stream_or_alias", term)),
    }
}

/// Where text goes: to a stream, or into a term as in `atom(A)` and `codes(Codes, Tail)`.
pub(super) enum Destination {
    Stream(Channel),
    Term {
        form: Quotes,
        result: Cell,
        tail: Option<Cell>,
    },
}

impl Destination {
    pub fn of(term: TermRef<'_>) -> Result<Self, Exception> {
        let Some(functor) = term.functor() else {
            return stream(term).map(Self::Stream);
        };
        let form = match (functor.name().as_str(), functor.arity()) {
            ("atom", 1) => Quotes::Atom,
            ("string", 1) => Quotes::String,
            ("codes", 1 | 2) => Quotes::Codes,
            ("chars", 1 | 2) => Quotes::Chars,
            _ => return Err(Exception::type_error("output", term)),
        };
        Ok(Self::Term {
            form,
            result: term.argument(0).cell(),
            tail: term.arguments().nth(1).map(TermRef::cell),
        })
    }

    /// The column at which the text will start.
    pub fn column(&self, m: &Machine) -> usize {
        match *self {
            Self::Stream(channel) => m.output.column(channel),
            Self::Term { .. } => 0,
        }
    }

    pub fn deliver(&self, m: &mut Machine, text: &str) -> Flow {
        match *self {
            Self::Stream(channel) => m.output.write(channel, text).map(|()| true),
            Self::Term { form, result, tail } => {
                let mut built = m.build_text(form, text)?;
                if let Some(tail) = tail {
                    let items: Vec<Cell> =
                        m.heap.view(built).elements().map(TermRef::cell).collect();
                    built = m.heap.partial_list(items, tail);
                }
                Ok(m.unify(result, built))
            }
        }
    }
}

/// The text of a term with the program's operators.
pub(super) fn written(
    m: &Machine,
    term: TermRef<'_>,
    options: &WriteOptions,
) -> Result<String, Exception> {
    let text = syntax::write(term, &m.store.syntax.operators, options);
    expect::text_size(text.len())?;
    Ok(text)
}

/// The options of `write/1`.
pub(super) fn plain_options() -> WriteOptions {
    WriteOptions {
        numbervars: true,
        ..WriteOptions::default()
    }
}

/// The options with which `write_canonical/1` writes `term`.
pub(super) fn canonical_options(term: TermRef<'_>) -> WriteOptions {
    let anonymous = singletons(term)
        .into_iter()
        .map(|variable| (variable, "_".to_owned()));
    let mut names: FxHashMap<Cell, String> = anonymous.collect();
    let mut shared = term.variables();
    shared.retain(|variable| !names.contains_key(variable));
    names.extend(shared.into_iter().zip((0..).map(variable_name)));
    WriteOptions {
        quoted: true,
        ignore_ops: true,
        braces: false,
        variables: VariableStyle::Named(names),
        ..WriteOptions::default()
    }
}

/// The text that `write_term/2` writes. Unknown options are ignored.
pub(super) fn written_with(
    m: &Machine,
    term: TermRef<'_>,
    list: TermRef<'_>,
) -> Result<String, Exception> {
    let mut options = WriteOptions {
        unicode_escapes: true,
        ..WriteOptions::default()
    };
    let (mut has_stop, mut has_newline) = (false, false);
    for (name, value) in expect::options(list)? {
        match name {
            "quoted" => options.quoted = expect::boolean(value)?,
            "ignore_ops" => options.ignore_ops = expect::boolean(value)?,
            "numbervars" | "portray" => options.numbervars |= expect::boolean(value)?,
            "character_escapes_unicode" => options.unicode_escapes = expect::boolean(value)?,
            "max_depth" => options.max_depth = expect::count(value)?,
            "priority" => options.priority = expect::count(value)?.min(1200) as u16,
            "spacing" => options.spacing = expect::atom(value)?.as_str() == "next_argument",
            "variable_names" => options.variables = variable_names(value)?,
            "fullstop" => has_stop = expect::boolean(value)?,
            "nl" => has_newline = expect::boolean(value)?,
            _ => {}
        }
    }
    let mut text = written(m, term, &options)?;
    if has_stop {
        text += if text.ends_with(is_symbol_char) {
            " ."
        } else {
            "."
        };
    }
    match (has_newline, has_stop) {
        (true, _) => Ok(text + "\n"),
        (false, true) => Ok(text + " "),
        (false, false) => Ok(text),
    }
}

fn variable_names(list: TermRef<'_>) -> Result<VariableStyle, Exception> {
    let mut names = FxHashMap::default();
    for binding in expect::list(list)? {
        let malformed = || Exception::type_error("variable_assignment", binding);
        let [name, variable] = binding.as_compound("=").ok_or_else(malformed)?;
        let name = expect::atom(name)?;
        if variable.is_variable() {
            names
                .entry(variable.cell())
                .or_insert_with(|| name.to_string());
        }
    }
    Ok(VariableStyle::Named(names))
}

fn write(m: &mut Machine, index: usize) -> Result<String, Exception> {
    written(m, m.term(index), &plain_options())
}

fn writeln(m: &mut Machine, index: usize) -> Result<String, Exception> {
    Ok(write(m, index)? + "\n")
}

fn writeq(m: &mut Machine, index: usize) -> Result<String, Exception> {
    written(m, m.term(index), &WriteOptions::writeq())
}

fn write_canonical(m: &mut Machine, index: usize) -> Result<String, Exception> {
    written(m, m.term(index), &canonical_options(m.term(index)))
}

fn write_term(m: &mut Machine, index: usize) -> Result<String, Exception> {
    written_with(m, m.term(index), m.term(index + 1))
}

fn tab(m: &mut Machine, index: usize) -> Result<String, Exception> {
    let width = evaluated(m, m.arg(index))?;
    let width = expect::integer(Term::build(|heap| heap.number(&width)).view())?.max(0) as usize;
    expect::text_size(width)?;
    Ok(" ".repeat(width))
}

/// The value of an argument that may be an expression.
pub(super) fn evaluated(m: &mut Machine, expression: Cell) -> Result<Number, Exception> {
    evaluate(m.heap.view(expression), &mut m.store.random)
}

fn put_char(m: &mut Machine, index: usize) -> Result<String, Exception> {
    expect::character_or_code(m.term(index)).map(String::from)
}

fn current_output(m: &mut Machine) -> Flow {
    let name = match m.output.current {
        Channel::Error => "user_error",
        Channel::Output => "user_output",
    };
    m.unify_arg(0, Cell::atom(Atom::new(name)))
}

fn set_output(m: &mut Machine) -> Flow {
    m.output.current = stream(m.term(0))?;
    Ok(true)
}

fn line_position(m: &mut Machine) -> Flow {
    let column = m.output.column(stream(m.term(0))?);
    m.unify_arg(1, Cell::count(column))
}

/// Checks the destination of `with_output_to/2` before its goal runs.
fn begin_capture(m: &mut Machine) -> Flow {
    Destination::of(m.term(0))?;
    m.output.begin_capture();
    Ok(true)
}

fn end_capture(m: &mut Machine) -> Flow {
    let text = m.output.end_capture();
    Destination::of(m.term(0))?.deliver(m, &text)
}
