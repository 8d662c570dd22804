//! Importing the nouns and verbs of WordNet 3.0, with sorts named as NLTK names synsets.

mod database;
mod forms;

use std::borrow::Cow;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::FxHashMap;

use database::{File, Lemma, Synset, exception, spaced};
use forms::Evidence;

use crate::file::{Checked, add_words, parents_first};
use crate::words::Paradigm;
use crate::{Error, Lexicon, SparseTerm, Symbol, Taxonomy};

/// What came of importing WordNet.
#[non_exhaustive]
pub struct Import {
    /// Its sorts and words. It has WordNet's licence as its notice.
    pub lexicon: Lexicon,
    /// Each link that was left out because it closes a cycle, as one among the verbs of 3.0 does.
    pub cycles: Vec<Error>,
}

/// Why WordNet could not be imported.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ImportError {
    /// One of its files cannot be read.
    #[error("cannot read {}: {cause}", path.display())]
    Unreadable {
        /// The file.
        path: PathBuf,
        /// What the system said.
        cause: io::Error,
    },
    /// One of its files has a mistake.
    #[error("{}:{line}: {message}", path.display())]
    Malformed {
        /// The file.
        path: PathBuf,
        /// The line, from 1.
        line: usize,
        /// What is wrong.
        message: String,
    },
}

/// The files for one part of speech.
struct Files {
    category: &'static str,
    data: File,
    index: File,
    exceptions: File,
}

/// What those files say, each record with the number of its line.
struct Part<'a> {
    files: &'a Files,
    synsets: Vec<(usize, Synset<'a>)>,
    lemmas: Vec<(usize, Lemma<'a>)>,
    /// The place of each offset among `synsets`.
    places: FxHashMap<&'a str, usize>,
}

impl Import {
    /// Reads the `data`, `index` and `exc` files for nouns and verbs from a folder.
    ///
    /// # Errors
    /// If one of them is missing or malformed.
    pub fn wordnet(folder: &Path) -> Result<Self, ImportError> {
        let files = [Files::open(folder, "noun")?, Files::open(folder, "verb")?];
        let parts = [Part::read(&files[0])?, Part::read(&files[1])?];
        let mut english = Lexicon::default();
        (english.add_ron(include_str!("english.ron"))).expect("the embedded lexicon is sound");
        let mut import = Self {
            lexicon: Lexicon {
                words: Arc::default(),
                notice: files[0].data.licence().map(str::to_owned).collect(),
                ..english.clone()
            },
            cycles: Vec::new(),
        };
        let lines = files.iter().flat_map(|files| files.data.text().lines());
        let lemmas = parts
            .iter()
            .flat_map(|part| &part.lemmas)
            .map(|(_, lemma)| lemma.word);
        let evidence = Evidence::new(
            lines.filter_map(|line| Some(line.split_once('|')?.1)),
            lemmas.collect(),
        );
        for part in &parts {
            let names = part.names()?;
            part.add_sorts(&names, &mut import)?;
            add_words(
                &mut import.lexicon,
                &part.words(&names, &english, &evidence)?,
            );
        }
        Ok(import)
    }
}

impl Files {
    fn open(folder: &Path, category: &'static str) -> Result<Self, ImportError> {
        Ok(Self {
            category,
            data: File::open(folder, &format!("data.{category}"))?,
            index: File::open(folder, &format!("index.{category}"))?,
            exceptions: File::open(folder, &format!("{category}.exc"))?,
        })
    }
}

impl<'a> Part<'a> {
    fn read(files: &'a Files) -> Result<Self, ImportError> {
        let synsets = files.data.records(Synset::read)?;
        if synsets.is_empty() {
            return Err(files.data.mistake(1, "the file has no synsets"));
        }
        Ok(Self {
            files,
            lemmas: files.index.records(Lemma::read)?,
            places: synsets
                .iter()
                .map(|(_, synset)| synset.offset)
                .zip(0..)
                .collect(),
            synsets,
        })
    }

    /// The places of the synsets that a line of a file points to.
    fn find(&self, offsets: &[&str], file: &File, line: usize) -> Result<Vec<usize>, ImportError> {
        let place = |offset: &&str| {
            let missing = || file.mistake(line, format!("there is no synset {offset}"));
            self.places.get(offset).copied().ok_or_else(missing)
        };
        offsets.iter().map(place).collect()
    }

    /// Each synset is named after its first word, and its rank among that word's senses.
    fn names(&self) -> Result<Vec<String>, ImportError> {
        let lemmas = self
            .lemmas
            .iter()
            .map(|(_, lemma)| (lemma.word, &lemma.senses));
        let senses: FxHashMap<_, _> = lemmas.collect();
        let name = |(line, synset): &(usize, Synset)| {
            let word = synset.first_word.to_lowercase();
            let rank = senses
                .get(&*word)
                .and_then(|all| all.iter().position(|&own| own == synset.offset));
            let missing = || {
                self.files
                    .data
                    .mistake(*line, format!("the index lacks this sense of `{word}`"))
            };
            Ok(format!(
                "{word}.{}.{:02}",
                &self.files.category[..1],
                rank.ok_or_else(missing)? + 1
            ))
        };
        self.synsets.iter().map(name).collect()
    }

    fn add_sorts(&self, names: &[String], import: &mut Import) -> Result<(), ImportError> {
        let (data, taxonomy) = (&self.files.data, &mut import.lexicon.taxonomy);
        let parents = self
            .synsets
            .iter()
            .map(|(line, synset)| self.find(&synset.parents, data, *line));
        let parents = parents.collect::<Result<Vec<_>, _>>()?;
        for place in parents_first(names.len(), |place| parents[place].clone()) {
            let (name, (line, synset)) = (&names[place], &self.synsets[place]);
            let refused = |error| data.mistake(*line, error);
            for &parent in &parents[place] {
                // A parent is new only within a cycle.
                let known = taxonomy.get(&names[parent]);
                let parent =
                    known.map_or_else(|| taxonomy.subsort(&names[parent], Taxonomy::TOP), Ok);
                match taxonomy.subsort(name, parent.map_err(refused)?) {
                    Err(cycle @ Error::Cycle(_)) => import.cycles.push(cycle),
                    added => drop(added.map_err(refused)?),
                }
            }
            let sort = taxonomy.subsort(name, Taxonomy::TOP).map_err(refused)?;
            taxonomy.set_gloss(sort, synset.gloss);
        }
        Ok(())
    }

    /// A noun whose senses are all instances is a name.
    fn words(
        &self,
        names: &[String],
        english: &Lexicon,
        evidence: &Evidence,
    ) -> Result<Vec<Checked<'static>>, ImportError> {
        let mut exceptions: FxHashMap<_, Vec<_>> = FxHashMap::default();
        for (_, (spelling, lemmas)) in self.files.exceptions.records(exception)? {
            for lemma in lemmas {
                let (listed, spelling) = (exceptions.entry(lemma).or_default(), spaced(spelling));
                if !spelling.is_empty() && !listed.contains(&spelling) {
                    listed.push(spelling);
                }
            }
        }
        let [common, proper] = [self.files.category, "name"].map(|name| {
            let category = english.category(name).expect("the embedded lexicon has it");
            Paradigm::new(category, SparseTerm::default()).expect("its features are small")
        });
        let mut groups = Vec::with_capacity(self.lemmas.len());
        for (line, Lemma { word, senses }) in &self.lemmas {
            let (lemma, places) = (spaced(word), self.find(senses, &self.files.index, *line)?);
            if lemma.is_empty() {
                return Err(self.files.index.mistake(*line, "a word cannot be empty"));
            }
            let is_name = places
                .iter()
                .all(|&place| self.synsets[place].1.is_instance);
            let paradigm = if is_name { &proper } else { &common };
            let mut irregular = english
                .words
                .forms_before(usize::MAX, &lemma, &paradigm.category);
            if irregular.is_empty() {
                let listed = exceptions.get(word).map_or(&[][..], Vec::as_slice);
                irregular = evidence.irregular(&paradigm.category, &lemma, listed);
            }
            groups.push(Checked {
                paradigm: Arc::clone(paradigm),
                senses: Some(
                    places
                        .iter()
                        .map(|&place| Symbol::from(&*names[place]))
                        .collect(),
                ),
                lemmas: vec![(
                    Cow::Owned(lemma),
                    Some(irregular).filter(|forms| !forms.is_empty()),
                )],
            });
        }
        Ok(groups)
    }
}
