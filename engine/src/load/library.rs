//! The Prolog that is part of the engine.

macro_rules! texts {
    ($($name:literal),* $(,)?) => {
        &[$(($name, include_str!(concat!("../prolog/", $name, ".pl")))),*]
    };
}

/// The files of module `system`.
pub(super) const SYSTEM: &[(&str, &str)] = texts!["system", "database", "grammar", "tabling"];

/// The libraries whose exports every program sees.
pub(super) const AUTOLOADED: &[(&str, &str)] = texts![
    "lists",
    "apply",
    "error",
    "enumeration",
    "text",
    "output",
    "settings",
    "pairs",
    "ordsets",
    "assoc",
    "aggregate",
    "yall",
    "solution_sequences",
    "terms",
    "option",
    "random",
    "debug",
    "listing",
    "backcomp",
    "assumption_grammars",
];

/// The libraries that need `use_module/1`.
pub(super) const ON_REQUEST: &[(&str, &str)] = texts!["dcg/basics", "dcg/high_order"];

/// The libraries that are loaded when a program mentions what they export.
pub(super) const ON_DEMAND: &[(&str, &str)] = texts!["constraints", "forward", "bottom_up"];

/// The names that SWI-Prolog has for parts of those.
pub(super) const ALIASES: &[(&str, &str)] = &[("dif", "constraints"), ("when", "constraints")];

/// Libraries of SWI-Prolog whose predicates, as far as there are any here, are always visible.
pub(super) const BUILT_IN: &[&str] = &[
    "apply_macros",
    "ctypes",
    "gensym",
    "occurs",
    "porter_stem",
    "quintus",
    "readutil",
    "sort",
    "statistics",
    "strings",
    "system",
    "tabling",
    "varnumbers",
];
