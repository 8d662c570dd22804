//! A taxonomy together with the words that mean its sorts.

use std::io::{self, Write};
use std::path::Path;
use std::sync::Arc;

use crate::words::{Category, Letters};
use crate::{Problem, Taxonomy, Words, file};

/// Sorts and words. Cloning it is cheap, whatever its size.
#[derive(Clone, Default)]
pub struct Lexicon {
    pub(crate) taxonomy: Taxonomy,
    pub(crate) words: Arc<Words>,
    pub(crate) letters: Arc<Letters>,
    /// In the order of their definition. Of those with one name, new words get the last.
    pub(crate) categories: Arc<Vec<Arc<Category>>>,
    /// The lines of a comment to open its file with, such as the licence of what was imported.
    pub(crate) notice: Arc<[String]>,
}

impl Lexicon {
    /// Its sorts.
    pub fn taxonomy(&self) -> &Taxonomy {
        &self.taxonomy
    }

    /// Its sorts, to add to.
    pub fn taxonomy_mut(&mut self) -> &mut Taxonomy {
        &mut self.taxonomy
    }

    /// Its words.
    pub fn words(&self) -> &Words {
        &self.words
    }

    /// Adds the sorts and words of a text in the RON format.
    ///
    /// # Errors
    /// The mistakes in the text, of which there is at least one. The lexicon is then as it was.
    pub fn add_ron(&mut self, text: &str) -> Result<(), Vec<Problem>> {
        file::read(self, text)
    }

    /// A text in the RON format that has the same sorts and entries, one sort or group a line.
    pub fn to_ron(&self) -> String {
        file::write(self)
    }

    /// Writes [`Lexicon::to_ron`] to a file, which has either all of it or its old contents.
    ///
    /// # Errors
    /// If the file or its folder cannot be written.
    pub fn save(&self, path: &Path) -> io::Result<()> {
        file::replace_file(path, |file| file.write_all(self.to_ron().as_bytes()))
    }

    pub(crate) fn category(&self, name: &str) -> Option<&Arc<Category>> {
        self.categories
            .iter()
            .rfind(|category| *category.name == *name)
    }
}
