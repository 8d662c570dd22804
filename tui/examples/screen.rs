//! Prints the workbench's screen on a bundled grammar's story, after some keys.
//!
//! `cargo run -p hornbook-tui --example screen -- world →→→→` makes the one in the README.

use std::error::Error;

use hornbook_engine::Limits;
use hornbook_grammar::Grammar;
use hornbook_tui::Workbench;

fn main() -> Result<(), Box<dyn Error>> {
    let mut arguments = std::env::args().skip(1);
    let name = arguments.next().ok_or("usage: screen GRAMMAR [KEYS]")?;
    let bundled = hornbook_corpora::find(&name).ok_or("there is no such bundled grammar")?;
    let grammar = Grammar::from_files(bundled.files()).load().grammar;
    let workbench = Workbench::new(name, grammar.ok_or("it does not load")?, Limits::default());
    let mut workbench = (workbench.text(bundled.story().unwrap_or_default())).headless(80, 24)?;
    workbench.press(&arguments.next().unwrap_or_default())?;
    print!("{}", workbench.screen());
    Ok(())
}
