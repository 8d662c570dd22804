//! One module for each command.

pub mod check;
pub mod generate;
pub mod help;
pub mod lexicon;
pub mod list;
pub mod new;
pub mod parse;
pub mod query;
pub mod read;
pub mod repl;
pub mod step;
pub mod test;
pub mod why;
