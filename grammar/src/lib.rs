//! Reading sentences and running text with logic grammars.
//!
//! A [`Grammar`] is loaded once. A [`Parser`] finds the readings of sentences on their own, and a
//! [`Discourse`] reads a text as one computation, in which a sentence may revise those before it.
//! Nothing here knows a natural language or a terminal.
//!
//! ```
//! use hornbook_engine::Limits;
//! use hornbook_grammar::{Grammar, Parser, Wanted};
//!
//! let rules = "s --> np, vp.  np --> [owls].  vp --> [hoot].";
//! let grammar = Grammar::from_files(&[("owls.pl", rules)]).load().into_result().unwrap();
//! let parse = Parser::new(&grammar, Limits::default()).parse("Owls hoot.", Wanted::Readings(10));
//! let tree = parse.readings[0].tree.as_ref().unwrap();
//! assert_eq!(tree.to_string(), "(s (np owls) (vp hoot))");
//! ```

mod allowance;
mod chart;
mod check;
mod count;
mod derivation;
mod discourse;
mod drawing;
mod export;
mod features;
mod generate;
mod grammar;
mod horne;
mod inventory;
mod lexicon;
mod nltk;
mod parser;
mod probability;
mod reader;
mod report;
mod revision;
mod sentences;
mod spelling;
mod start;
pub mod stepping;
mod strategy;
mod terms;
mod tokens;
mod tree;
mod vocabulary;
mod why;
mod world;

pub use allowance::{Allowance, Stop};
pub use check::{Finding, Lint};
pub use count::{Count, ParseCountError};
pub use discourse::{Discourse, Progress, REVISION_WINDOW};
pub use drawing::{Ink, Row, Stretch};
pub use export::TreeFormat;
pub use generate::{Generated, Generator, Request, Version};
pub use grammar::{Grammar, GrammarLoader, LoadedGrammar};
pub use horne::{is_s_expressions, read_s_expressions};
pub use parser::{Parse, Parser, Wanted};
pub use probability::Probability;
pub use report::{
    Anaphor, Candidate, CandidateStatus, Difference, Failure, Reading, Report, Revision, RulePlace,
    Status,
};
pub use sentences::Splitter;
pub use spelling::printable;
pub use strategy::Strategy;
pub use tree::{Tree, TreeNode};
pub use vocabulary::UnknownWord;
pub use why::{
    Clash, Detail, Edit, Explanation, FailedCondition, Fragment, MissingAssumption, Repair,
};
pub use world::{Changes, Fact, World};
