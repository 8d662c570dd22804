//! Profiles of \[incr tsdb()\]: a folder whose `relations` names the columns of its other files.

use std::path::{Path, PathBuf};

use hornbook_engine::Diagnostic;
use rustc_hash::FxHashMap;

use super::{Format, Found, Lines};
use crate::{Expect, Item};

struct Profile {
    width: usize,
    input: usize,
    judgement: Option<usize>,
    id: Option<usize>,
    /// The names of each item's phenomena, by its identifier.
    phenomena: FxHashMap<String, Vec<String>>,
}

/// The columns of each table.
type Relations = FxHashMap<String, Vec<String>>;

/// The profile that a path means: a folder, or the one around its `item` or `relations`.
pub(super) fn profile(path: &Path) -> Option<&Path> {
    if path.is_dir() {
        return Some(path);
    }
    let name = path.file_name()?.to_str()?.trim_end_matches(".gz");
    let is_part = |folder: &&Path| {
        matches!(name, "item" | "relations") && table(folder, "relations").exists()
    };
    path.parent().filter(is_part)
}

pub(super) fn resembles(opening: &[&str]) -> bool {
    let mut fields = opening[0].split('@');
    fields.next().is_some_and(|id| id.parse::<u64>().is_ok()) && fields.count() > 5
}

pub(super) fn open(folder: &Path) -> Result<(Lines, Box<dyn Format>), Diagnostic> {
    if !table(folder, "relations").exists() {
        let shown = folder.display();
        let problem = format!("cannot read {shown}: it is a folder, and has no `relations` file");
        return Err(Diagnostic::error(problem).hint("name the corpus files inside it"));
    }
    let mut schema = Lines::open(&table(folder, "relations"))?;
    let relations = relations(&mut schema)?;
    let item = |name| column(&relations, "item", name);
    let profile = Profile {
        input: item("i-input").ok_or_else(|| schema.refuse("`item` has no column `i-input`"))?,
        width: relations["item"].len(),
        judgement: item("i-wf"),
        id: item("i-id"),
        phenomena: phenomena(folder, &relations)?,
    };
    Ok((Lines::open(&table(folder, "item"))?, Box::new(profile)))
}

impl Format for Profile {
    fn read(&mut self, lines: &mut Lines, found: &mut Found) -> Option<()> {
        let line = lines.find(|line| !line.trim().is_empty())?;
        let (fields, at) = (Vec::from_iter(line.split('@')), lines.number);
        if fields.len() != self.width {
            let (has, wanted) = (fields.len(), self.width);
            let problem = format!("the item has {has} fields, and `relations` names {wanted}");
            found.push_back(Err(lines.error(at, problem)));
            return Some(());
        }
        let expect = match self.judgement.map_or("", |column| fields[column].trim()) {
            "1" => Expect::Parsed,
            "0" => Expect::Rejected,
            "2" => Expect::Anything,
            // The tools write -1 for an integer that is missing.
            "" | "-1" => {
                found.push_back(Err(lines.warning(at, "the judgement (i-wf) is missing")));
                Expect::Anything
            }
            other => {
                let problem = format!("i-wf is `{other}`, and should be 1, 0 or 2");
                found.push_back(Err(lines.error(at, problem)));
                return Some(());
            }
        };
        let id = self.id.map(|column| fields[column].trim());
        let tags = id.and_then(|id| self.phenomena.get(id));
        found.push_back(Ok(Item {
            line: at,
            name: id.map(Into::into),
            tags: tags.cloned().unwrap_or_default(),
            expect: Some(expect),
            ..Item::sentence(unescape(fields[self.input]))
        }));
        Some(())
    }
}

/// A table's file: the plain one, or the gzipped one if that is newer or alone.
fn table(folder: &Path, name: &str) -> PathBuf {
    let [plain, gzipped] = [folder.join(name), folder.join(format!("{name}.gz"))];
    let modified = |path: &Path| path.metadata().and_then(|own| own.modified()).ok();
    match modified(&gzipped) > modified(&plain) {
        true => gzipped,
        false => plain,
    }
}

fn relations(lines: &mut Lines) -> Result<Relations, Diagnostic> {
    let (mut relations, mut table) = (Relations::default(), String::new());
    for line in lines.by_ref() {
        let first = line.split(|c: char| c.is_whitespace() || c == '#');
        let first = first.into_iter().find(|word| !word.is_empty());
        match first.filter(|_| !line.trim_start().starts_with('#')) {
            Some(word) if word.ends_with(':') => table = word.trim_end_matches(':').to_owned(),
            Some(word) => relations
                .entry(table.clone())
                .or_default()
                .push(word.into()),
            None => {}
        }
    }
    lines.check().map(|()| relations)
}

fn column(relations: &Relations, table: &str, name: &str) -> Option<usize> {
    relations.get(table)?.iter().position(|own| own == name)
}

fn phenomena(
    folder: &Path,
    relations: &Relations,
) -> Result<FxHashMap<String, Vec<String>>, Diagnostic> {
    let pairs = |name: &str, key: &str, value: &str| {
        let (path, mut pairs) = (table(folder, name), Vec::new());
        let columns = column(relations, name, key).zip(column(relations, name, value));
        if let Some((key, value)) = columns.filter(|_| path.exists()) {
            let mut lines = Lines::open(&path)?;
            for line in lines.by_ref() {
                let field = |column| line.split('@').nth(column).map(unescape);
                pairs.extend(field(key).zip(field(value)));
            }
            lines.check()?;
        }
        Ok::<_, Diagnostic>(pairs)
    };
    let names = FxHashMap::from_iter(pairs("phenomenon", "p-id", "p-name")?);
    let mut phenomena = FxHashMap::<_, Vec<_>>::default();
    for (item, phenomenon) in pairs("item-phenomenon", "i-id", "p-id")? {
        (phenomena.entry(item).or_default()).extend(names.get(&phenomenon).cloned());
    }
    Ok(phenomena)
}

fn unescape(field: &str) -> String {
    let parts = field.split("\\\\");
    Vec::from_iter(parts.map(|part| part.replace("\\s", "@").replace("\\n", "\n"))).join("\\")
}
