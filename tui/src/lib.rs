//! The workbench: a text, and for each sentence its tree, the world and the anaphora, with the
//! steps that led to them a key away.
//!
//! It shows the reports and moments that `hornbook-grammar` makes, and knows nothing of how they
//! come about.

mod app;
mod bars;
mod editor;
mod headless;
mod keys;
mod model;
mod panes;
mod prompt;
mod screen;
mod terminal;
mod theme;
mod workbench;
mod worker;
mod wrap;

#[cfg(test)]
mod tests;

pub use editor::open_in_editor;
pub use headless::Headless;
pub use workbench::Workbench;
