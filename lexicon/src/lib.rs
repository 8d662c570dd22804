//! Sparse terms, a taxonomy of sorts with inherited properties, and word forms, after section 6 of
//! Tarau, Dahl and Fall (1995). Nothing here knows the engine, or any one natural language.
//!
//! ```
//! use hornbook_lexicon::{Index, Lexicon};
//!
//! let mut lexicon = Lexicon::default();
//! lexicon.add_ron(r#"(
//!     version: 1,
//!     sorts: {"bird": (properties: "[legs-2]")},
//!     categories: {"noun": (forms: {"one": (), "many": (endings: {"": "s"})})},
//!     words: [(category: "noun", below: ["bird"], lemmas: ["owl"])],
//! )"#).unwrap();
//!
//! let entry = lexicon.words().by_form("owls").next().unwrap();
//! assert_eq!(entry.lemma(), "owl");
//! let legs = lexicon.taxonomy().project(&entry.term(), &[Index::from("legs")])?;
//! assert_eq!(legs.unwrap().to_string(), "2");
//! # Ok::<(), hornbook_lexicon::Error>(())
//! ```

mod error;
mod file;
mod lexicon;
mod sparse;
mod taxonomy;
mod wordnet;
mod words;

pub use error::{Error, Problem};
pub use file::replace_file;
pub use lexicon::Lexicon;
pub use sparse::{Expression, Index, SparseTerm, Symbol};
pub use taxonomy::{Clash, Property, Sort, Taxonomy};
pub use wordnet::{Import, ImportError};
pub use words::{Entry, Match, Pattern, Words};
