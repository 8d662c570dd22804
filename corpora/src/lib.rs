//! Regression testing of grammars, and the grammars that come with Hornbook.
//!
//! A [`Corpus`] streams [`Item`]s from a file in any of the formats that people have. A [`Tester`]
//! judges one item, and a [`Run`] judges whole corpora on every core, against their own
//! expectations or a [`Baseline`]. Each item leaves a [`Record`], from which a [`Summary`] and the
//! reports for other programs are made. Nothing here knows a terminal.
//!
//! ```
//! use hornbook_corpora::{Corpus, Event, Run, Summary};
//! use hornbook_engine::Limits;
//! use hornbook_grammar::Grammar;
//!
//! let rules = "s --> [owls], [hoot].";
//! let grammar = Grammar::from_files(&[("owls.pl", rules)]).load().into_result().unwrap();
//! let corpus = Corpus::from_reader("owls.txt", "1: Owls hoot.\n* Hoot owls.".as_bytes())?;
//! let mut summary = Summary::default();
//! Run::new(&grammar, Limits::default()).over(vec![corpus], |event| {
//!     if let Event::Tested(outcome) = event {
//!         summary.add(&outcome.record);
//!     }
//! })?;
//! assert_eq!(summary.all.passed, 2);
//! # Ok::<(), hornbook_engine::Diagnostic>(())
//! ```

mod baseline;
mod bundled;
mod checks;
mod coverage;
mod formats;
mod item;
mod parallel;
mod record;
mod reports;
mod run;
mod shard;
mod summary;
mod tester;
mod variables;

pub use baseline::{Accept, Baseline, Cause, Contrast, Group};
pub use bundled::{Bundled, bundled, find};
pub use coverage::Coverage;
pub use formats::Corpus;
pub use item::{Expect, Item};
pub use record::{Record, Totals, Verdict};
pub use reports::{CsvReport, JunitReport};
pub use run::{Event, Findings, Run};
pub use shard::{Shard, merge};
pub use summary::{Summary, Tally};
pub use tester::{Outcome, Tester};
