//! How a command ended.

use std::process::ExitCode;

use hornbook_engine::Diagnostic;
use hornbook_grammar::Status;

use crate::diagnostics;

/// When several apply, the greatest is the program's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Exit {
    Success,
    /// A sentence was not accepted, or a goal failed.
    Failure,
    /// Bad usage, an unusable file, or an uncaught error.
    Error,
    Limit,
    /// The user's program called `halt/1`.
    Halt(i32),
}

/// `Err` is a command that could not go on, and has said why.
pub type Ended = Result<Exit, Exit>;

impl Exit {
    /// Reports a problem that ends the command.
    pub fn because(problem: Diagnostic) -> Self {
        diagnostics::report(&problem);
        Self::Error
    }
}

impl From<Status> for Exit {
    fn from(status: Status) -> Self {
        match status {
            Status::Parsed => Self::Success,
            Status::NoParse | Status::Refused => Self::Failure,
            Status::Limit => Self::Limit,
            _ => Self::Error,
        }
    }
}

impl From<Exit> for ExitCode {
    fn from(exit: Exit) -> Self {
        Self::from(match exit {
            Exit::Success => 0,
            Exit::Failure => 1,
            Exit::Error => 2,
            Exit::Limit => 3,
            Exit::Halt(code) => code as u8,
        })
    }
}
