//! The `hornbook` program.

fn main() {}
