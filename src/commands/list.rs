//! `hornbook list`

use hornbook_corpora::bundled;
use serde_json::json;

use crate::arguments::{Format, List};
use crate::exit::{Ended, Exit};
use crate::{console, json};

pub fn run(arguments: &List) -> Ended {
    let width = bundled().iter().map(|grammar| grammar.name().len()).max();
    for grammar in bundled() {
        let (name, description) = (grammar.name(), grammar.description());
        match arguments.format {
            Format::Text => {
                console::print_line(&format!("{name:0$}  {description}", width.unwrap_or(0)));
            }
            Format::Json => json::print(&json!({"name": name, "description": description})),
        }
    }
    Ok(Exit::Success)
}
