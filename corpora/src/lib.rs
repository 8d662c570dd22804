//! The grammars that come with Hornbook, embedded so that the program needs no files beside it.
//!
//! ```
//! let world = hornbook_corpora::find("world").expect("it is bundled");
//! let (path, text) = world.files()[0];
//! assert_eq!(path, "world/world.pl");
//! assert!(text.contains(":- start("));
//! ```

mod bundled;

pub use bundled::{Bundled, bundled, find};
