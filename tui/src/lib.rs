//! The workbench: a text, and for each sentence its tree, the world and the anaphora.
//!
//! It shows the reports that `hornbook-grammar` makes, and knows nothing of how they come about.

mod app;
mod editor;
mod keys;
mod panes;
mod prompt;
mod screen;
mod terminal;
mod theme;
mod timeline;
mod worker;
mod wrap;

#[cfg(test)]
mod tests;

pub use editor::open_in_editor;
pub use terminal::Workbench;
