//! The predicates that are written in Rust, by topic.
//!
//! Most are deterministic, and compiled code runs them without leaving the clause. Those that
//! enumerate are written in Prolog over these, in `prolog/`.

mod assumptions;
mod attributes;
mod characters;
mod comparison;
mod control;
mod control_rules;
mod conversion;
mod database;
mod expect;
mod foreign;
mod format;
mod globals;
mod grammar;
mod integers;
mod lists;
mod modules;
mod output;
mod settings;
mod sorting;
mod substrings;
mod tabling;
mod terms;

use std::sync::{Arc, LazyLock};

pub use foreign::{Builder, Built, Call};
pub(crate) use modules::{indicators, items};
use rustc_hash::FxHashSet;

use crate::exception::{Exception, Flow};
use crate::machine::Machine;
use crate::program::{Code, CodeAddress, Definition};
use crate::term::{Atom, Functor};

/// A deterministic predicate.
#[derive(Clone)]
pub(crate) enum Native {
    Builtin(fn(&mut Machine) -> Flow),
    Foreign(Arc<dyn Fn(&mut Call<'_>) -> Flow + Send + Sync>),
}

impl Native {
    #[inline]
    pub fn run(&self, machine: &mut Machine) -> Flow {
        match self {
            Self::Builtin(function) => function(machine),
            Self::Foreign(function) => function(&mut Call { machine }),
        }
    }
}

/// A predicate that says where the machine goes next. It is called like any other, so its
/// arguments are in the first registers and it may leave a choice point.
pub(crate) type Control = fn(&mut Machine, &Code) -> Result<CodeAddress, Exception>;

/// A row in a topic's table.
struct Builtin {
    name: &'static str,
    arity: usize,
    run: Run,
}

enum Run {
    Deterministic(fn(&mut Machine) -> Flow),
    Control(Control),
}

impl Builtin {
    const fn new(name: &'static str, arity: usize, run: fn(&mut Machine) -> Flow) -> Self {
        Self {
            name,
            arity,
            run: Run::Deterministic(run),
        }
    }

    const fn control(name: &'static str, arity: usize, run: Control) -> Self {
        Self {
            name,
            arity,
            run: Run::Control(run),
        }
    }
}

const TOPICS: &[&[Builtin]] = &[
    assumptions::BUILTINS,
    attributes::BUILTINS,
    characters::BUILTINS,
    comparison::BUILTINS,
    control::BUILTINS,
    control_rules::BUILTINS,
    conversion::BUILTINS,
    database::BUILTINS,
    format::BUILTINS,
    globals::BUILTINS,
    grammar::BUILTINS,
    integers::BUILTINS,
    lists::BUILTINS,
    modules::BUILTINS,
    output::BUILTINS,
    settings::BUILTINS,
    sorting::BUILTINS,
    substrings::BUILTINS,
    tabling::BUILTINS,
    terms::BUILTINS,
];

pub(crate) fn definitions() -> impl Iterator<Item = (Functor, Definition)> {
    TOPICS.iter().copied().flatten().map(|builtin| {
        let definition = match builtin.run {
            Run::Deterministic(function) => Definition::Native(Native::Builtin(function)),
            Run::Control(function) => Definition::Control(function),
        };
        (
            Functor::new(Atom::new(builtin.name), builtin.arity),
            definition,
        )
    })
}

/// Whether a program is forbidden to define this name: the control constructs, and the built-in
/// predicates of ISO/IEC 13211-1 with its corrigenda. It may define any other.
pub(crate) fn is_protected(functor: Functor) -> bool {
    static PROTECTED: LazyLock<FxHashSet<Functor>> = LazyLock::new(|| {
        let by_arity = [
            "! true fail false repeat nl halt flush_output at_end_of_stream",
            "call \\+ once throw halt var nonvar atom number atomic compound integer float callable \
             ground acyclic_term current_predicate asserta assertz retract retractall abolish \
             current_input current_output set_input set_output close flush_output at_end_of_stream \
             get_char peek_char put_char get_code peek_code put_code get_byte peek_byte put_byte nl \
             read write writeq write_canonical",
            ", ; | -> *-> : :- call = \\= == \\== @< @> @=< @>= is =:= =\\= < > =< >= =.. copy_term \
             unify_with_occurs_check subsumes_term term_variables sort keysort clause close \
             stream_property set_stream_position get_char peek_char put_char get_code peek_code \
             put_code get_byte peek_byte put_byte read read_term write writeq write_canonical \
             write_term char_conversion current_char_conversion atom_length atom_chars atom_codes \
             char_code number_chars number_codes set_prolog_flag current_prolog_flag",
            "call catch compare functor arg findall bagof setof open read_term write_term op \
             current_op atom_concat",
            "call open",
            "call sub_atom",
            "call",
            "call",
            "call",
        ];
        let named = by_arity.into_iter().enumerate().flat_map(|(arity, names)| {
            names
                .split_whitespace()
                .map(move |name| Functor::new(Atom::new(name), arity))
        });
        named.collect()
    });
    PROTECTED.contains(&functor)
}
