//! One module for each command.

pub mod list;
pub mod parse;
pub mod query;
pub mod read;
pub mod repl;
pub mod step;
