//! `hornbook lexicon`

use clap::Args;
use hornbook_engine::Diagnostic;

use crate::exit::{Ended, Exit};

#[derive(Args)]
pub struct Arguments {}

pub fn run(_: &Arguments) -> Ended {
    Err(Exit::because(Diagnostic::error(
        "this command has no actions yet",
    )))
}
