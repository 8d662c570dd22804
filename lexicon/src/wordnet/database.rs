//! The files of WordNet's database, in the formats of its manual page wndb(5).

use std::fs;
use std::path::{Path, PathBuf};

use super::ImportError;

/// One file of the database.
pub(super) struct File {
    path: PathBuf,
    text: String,
}

/// A line of `data.noun` or `data.verb`.
pub(super) struct Synset<'a> {
    pub offset: &'a str,
    pub first_word: &'a str,
    /// The offsets of its hypernyms.
    pub parents: Vec<&'a str>,
    pub is_instance: bool,
    pub gloss: &'a str,
}

/// A line of `index.noun` or `index.verb`.
pub(super) struct Lemma<'a> {
    pub word: &'a str,
    /// The offsets of its synsets, the commonest first.
    pub senses: Vec<&'a str>,
}

impl File {
    pub fn open(folder: &Path, name: &str) -> Result<Self, ImportError> {
        let path = folder.join(name);
        match fs::read(&path) {
            Ok(bytes) => Ok(Self {
                path,
                text: String::from_utf8_lossy(&bytes).into(),
            }),
            Err(cause) => Err(ImportError::Unreadable { path, cause }),
        }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// The licence, which opens the file on numbered lines that are indented.
    pub fn licence(&self) -> impl Iterator<Item = &str> {
        let lines = self.text.lines().take_while(|line| line.starts_with(' '));
        lines.map(|line| {
            line.trim()
                .trim_start_matches(|c: char| c.is_ascii_digit())
                .trim()
        })
    }

    /// Reads each line but those of the licence, and gives its number with what it says.
    pub fn records<'a, T>(
        &'a self,
        read: impl Fn(&'a str) -> Option<T>,
    ) -> Result<Vec<(usize, T)>, ImportError> {
        let lines = (1..).zip(self.text.lines());
        let lines = lines.filter(|(_, line)| !line.starts_with(' ') && !line.is_empty());
        let record = |(number, line)| match read(line) {
            Some(record) => Ok((number, record)),
            None => Err(self.mistake(number, "this is not in WordNet's format")),
        };
        lines.map(record).collect()
    }

    pub fn mistake(&self, line: usize, message: impl ToString) -> ImportError {
        ImportError::Malformed {
            path: self.path.clone(),
            line,
            message: message.to_string(),
        }
    }
}

impl<'a> Synset<'a> {
    pub fn read(line: &'a str) -> Option<Self> {
        let (fields, gloss) = line.split_once('|')?;
        let fields: Vec<_> = fields.split_ascii_whitespace().collect();
        let words = usize::from(u8::from_str_radix(fields.get(3)?, 16).ok()?);
        let (count, rest) = fields.get(4 + 2 * words..)?.split_first()?;
        let pointers = rest
            .get(..4 * usize::from(count.parse::<u16>().ok()?))?
            .chunks(4);
        let hypernyms = pointers.filter(|pointer| matches!(pointer[0], "@" | "@i"));
        Some(Self {
            offset: fields[0],
            first_word: fields[4],
            is_instance: hypernyms.clone().any(|pointer| pointer[0] == "@i"),
            parents: hypernyms.map(|pointer| pointer[1]).collect(),
            // Examples in quotes follow the definition.
            gloss: gloss.split("; \"").next()?.trim(),
        })
    }
}

impl<'a> Lemma<'a> {
    pub fn read(line: &'a str) -> Option<Self> {
        let fields: Vec<_> = line.split_ascii_whitespace().collect();
        let count = |at: usize| fields.get(at)?.parse::<u16>().ok().map(usize::from);
        let senses = fields.get(6 + count(3)?..)?;
        (senses.len() == count(2)?).then(|| Self {
            word: fields[0],
            senses: senses.to_vec(),
        })
    }
}

/// A line of `noun.exc` or `verb.exc`: a spelling, and the lemmas that it is a form of.
pub(super) fn exception(line: &str) -> Option<(&str, Vec<&str>)> {
    let mut words = line.split_ascii_whitespace();
    Some((words.next()?, words.collect()))
}

/// WordNet joins the tokens of a lemma with underscores.
pub(super) fn spaced(word: &str) -> String {
    let tokens = word.split('_').filter(|token| !token.is_empty());
    tokens.collect::<Vec<_>>().join(" ")
}
