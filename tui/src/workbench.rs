//! What a workbench is opened on.

use std::path::PathBuf;
use std::sync::Arc;

use hornbook_corpora::Corpus;
use hornbook_engine::{Diagnostic, Limits};
use hornbook_grammar::{Grammar, GrammarLoader};

pub(crate) type Corpora = Arc<dyn Fn() -> Result<Vec<Corpus>, Diagnostic> + Send + Sync>;

/// A workbench that is ready to open.
#[must_use]
pub struct Workbench {
    pub(crate) name: String,
    pub(crate) grammar: Grammar,
    pub(crate) limits: Limits,
    pub(crate) text: String,
    pub(crate) text_file: Option<PathBuf>,
    pub(crate) source: Option<(PathBuf, GrammarLoader)>,
    pub(crate) corpora: Corpora,
}

impl Workbench {
    /// A workbench that is ready for typing. `name` is shown, and the limits count per sentence.
    pub fn new(name: impl Into<String>, grammar: Grammar, limits: Limits) -> Self {
        Self {
            name: name.into(),
            grammar,
            limits,
            text: String::new(),
            text_file: None,
            source: None,
            corpora: Arc::new(|| Ok(Vec::new())),
        }
    }

    /// Opens on the first sentence of this text instead.
    pub fn text(mut self, text: impl Into<String>) -> Self {
        self.text = text.into();
        self
    }

    /// Says which file the text is from, and is saved to.
    pub fn text_file(mut self, path: impl Into<PathBuf>) -> Self {
        self.text_file = Some(path.into());
        self
    }

    /// Says which file the grammar is from, and how to load it again when that file or one that
    /// it loads is saved. The corpora in its folder become the workbench's.
    pub fn grammar_file(mut self, path: impl Into<PathBuf>, loader: GrammarLoader) -> Self {
        let path = path.into();
        let folder = path.parent().map(PathBuf::from).unwrap_or_default();
        self.source = Some((path, loader));
        self.corpora(move || {
            Corpus::files_in(&folder)
                .iter()
                .map(|own| Corpus::open(own))
                .collect()
        })
    }

    /// Says how to open the corpora that the workbench runs.
    pub fn corpora(
        mut self,
        open: impl Fn() -> Result<Vec<Corpus>, Diagnostic> + Send + Sync + 'static,
    ) -> Self {
        self.corpora = Arc::new(open);
        self
    }
}
