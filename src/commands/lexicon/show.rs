//! `hornbook lexicon show`

use std::collections::HashSet;

use hornbook_engine::Diagnostic;
use hornbook_grammar::printable;
use hornbook_lexicon::{Lexicon, Property, Sort, Taxonomy};
use serde_json::json;

use crate::arguments::Format;
use crate::exit::Exit;
use crate::{console, json};

/// How many of the sort's children are drawn.
const MOST_CHILDREN: usize = 30;

/// Levels below this one are not indented further.
const MOST_LEVELS: usize = 40;

pub fn sort(lexicon: &Lexicon, sort: Sort, format: Format) -> Result<(), Exit> {
    let taxonomy = lexicon.taxonomy();
    let properties = taxonomy.provenance(sort);
    let properties =
        properties.map_err(|error| Exit::because(Diagnostic::error(error.to_string())))?;
    let (name, mut seen) = (taxonomy.name(sort), HashSet::new());
    let entries = lexicon.words().entries_from(0);
    let entries = entries.filter(|entry| entry.senses().any(|sense| sense == name));
    let words: Vec<_> = entries
        .map(|entry| entry.lemma())
        .filter(|&lemma| seen.insert(lemma))
        .collect();

    if matches!(format, Format::Json) {
        let property = |property: &Property| {
            json!({
                "index": property.index.to_string(),
                "value": property.value.to_string(),
                "from": names(taxonomy, &property.origins),
                "overrides": Vec::from_iter(property.overridden.iter().map(|(origin, value)| {
                    json!({"value": value.to_string(), "from": taxonomy.name(*origin)})
                })),
            })
        };
        json::print(&json!({
            "sort": name,
            "gloss": taxonomy.gloss(sort),
            "parents": names(taxonomy, taxonomy.parents(sort)),
            "children": names(taxonomy, taxonomy.children(sort)),
            "properties": Vec::from_iter(properties.iter().map(property)),
            "words": words,
        }));
        return Ok(());
    }
    let mut lines = vec![
        taxonomy
            .gloss(sort)
            .map_or(name.to_owned(), |gloss| format!("{name}: {gloss}")),
    ];
    lines.extend((!words.is_empty()).then(|| format!("words: {}", words.join(", "))));
    lines.push(String::new());
    lines.extend(hierarchy(taxonomy, sort));
    lines.extend((!properties.is_empty()).then(String::new));
    lines.extend(
        properties
            .iter()
            .map(|property| describe(taxonomy, property)),
    );
    lines
        .iter()
        .for_each(|line| console::print_line(&printable(line)));
    Ok(())
}

fn names<'a>(taxonomy: &'a Taxonomy, sorts: &[Sort]) -> Vec<&'a str> {
    sorts.iter().map(|&sort| taxonomy.name(sort)).collect()
}

fn describe(taxonomy: &Taxonomy, property: &Property) -> String {
    let mut notes = Vec::new();
    if !property.origins.is_empty() {
        notes.push(format!(
            "from {}",
            names(taxonomy, &property.origins).join(", ")
        ));
    }
    for (origin, value) in &property.overridden {
        notes.push(format!("overrides {value} from {}", taxonomy.name(*origin)));
    }
    format!(
        "{}: {}  ({})",
        property.index,
        property.value,
        notes.join("; ")
    )
}

/// Every path from `top` down to the sort, and the sorts just below it.
fn hierarchy(taxonomy: &Taxonomy, shown: Sort) -> Vec<String> {
    let (mut lines, mut drawn) = (Vec::new(), HashSet::new());
    // Each has the indentation of its own line, and of those below it.
    let mut pending = vec![(Taxonomy::TOP, String::new(), String::new())];
    while let Some((sort, own, below)) = pending.pop() {
        let is_new = drawn.insert(sort);
        let mark = match sort == shown {
            _ if !is_new => " (as above)",
            true => " ◀",
            false => "",
        };
        lines.push(format!("{own}{}{mark}", taxonomy.name(sort)));
        if is_new && sort == shown {
            let children = taxonomy.children(sort);
            let first = &children[..children.len().min(MOST_CHILDREN)];
            let mut labels: Vec<_> = names(taxonomy, first)
                .into_iter()
                .map(str::to_owned)
                .collect();
            let left = children.len() - first.len();
            labels.extend((left > 0).then(|| format!("... and {left} more")));
            for (at, label) in labels.iter().enumerate() {
                lines.push(format!(
                    "{below}{}{label}",
                    branch(at + 1 == labels.len())[0]
                ));
            }
        } else if is_new {
            let children = taxonomy.children(sort).iter().rev();
            for (from_end, &child) in children
                .filter(|&&child| taxonomy.subsumes(child, shown))
                .enumerate()
            {
                let [own, further] = branch(from_end == 0);
                let is_deep = below.chars().count() >= MOST_LEVELS * further.chars().count();
                let further = if is_deep { "" } else { further };
                pending.push((child, format!("{below}{own}"), format!("{below}{further}")));
            }
        }
    }
    lines
}

/// What goes before a child, and before the lines below that child.
fn branch(is_last: bool) -> [&'static str; 2] {
    if is_last {
        ["└─ ", "   "]
    } else {
        ["├─ ", "│  "]
    }
}
