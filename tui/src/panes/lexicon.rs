//! The grammar's words and sorts, and what each of them has or inherits.

use std::collections::HashSet;

use hornbook_grammar::Grammar;
use hornbook_grammar::stepping::Direction;
use hornbook_lexicon::{Sort, Taxonomy};
use ratatui::layout::Size;
use ratatui::text::Span;

use super::{Entry, Pane, PaneId, Rows, Target, lines, listing, quote, remark, short};
use crate::keys::Action;
use crate::model::Model;
use crate::theme;
use crate::wrap::wrap;

/// How many matches are listed, and how many rules or sorts in one entry.
const MOST_LISTED: usize = 500;

/// Something to look up.
pub(crate) enum Lexeme {
    /// A lemma of the lexicon, and its category.
    Lemma(String, String),
    Sort(String),
    /// A word that rules have written in them.
    Word(String),
}

pub(super) struct LexiconPane;
pub(super) struct EntryPane;

/// What has the text in its name or in a form, whole names and beginnings first, and whether
/// there is more.
pub(crate) fn look_up(grammar: &Grammar, search: &str) -> (Vec<Lexeme>, bool) {
    let (search, lexicon) = (search.trim().to_lowercase(), grammar.lexicon());
    let mut found = Vec::new();
    let mut offer = |text: &str, name: &str, lexeme: &dyn Fn() -> Lexeme| {
        let text = text.to_lowercase();
        if let Some(at) = text.find(&search) {
            found.push(((text != search, at > 0, name.to_lowercase()), lexeme()));
        }
    };
    let mut lemmas = HashSet::new();
    for entry in lexicon.words().entries_from(0) {
        lemmas.insert(entry.lemma());
        offer(entry.form(), entry.lemma(), &|| {
            Lexeme::Lemma(entry.lemma().into(), entry.category().into())
        });
    }
    let written = grammar.word_usage(|_| lemmas.is_empty());
    for word in written
        .keys()
        .filter(|word| !lemmas.contains(word.as_str()))
    {
        offer(word, word, &|| Lexeme::Word(word.clone()));
    }
    let taxonomy = lexicon.taxonomy();
    for name in taxonomy
        .sorts()
        .filter(|_| taxonomy.sorts().len() > 1)
        .map(|sort| taxonomy.name(sort))
    {
        offer(name, name, &|| Lexeme::Sort(name.into()));
    }
    found.sort_by(|a, b| a.0.cmp(&b.0));
    let mut seen = HashSet::new();
    let mut found = found.into_iter().map(|(_, lexeme)| lexeme);
    let distinct = found
        .by_ref()
        .filter(|own| seen.insert(own.words().map(str::to_owned)));
    (distinct.take(MOST_LISTED).collect(), found.next().is_some())
}

impl Lexeme {
    fn words(&self) -> [&str; 2] {
        match self {
            Self::Lemma(lemma, category) => [lemma, category],
            Self::Sort(name) => [name, "(sort)"],
            Self::Word(word) => [word, ""],
        }
    }
}

impl Pane for LexiconPane {
    fn caption(&self, model: &Model) -> String {
        let (count, has_more) = model
            .lexemes
            .as_ref()
            .map_or((0, false), |(all, more)| (all.len(), *more));
        let search = if model.search.is_empty() {
            String::new()
        } else {
            format!("/{} · ", model.search)
        };
        format!("{search}{count}{}", if has_more { "+" } else { "" })
    }

    fn rows<'a>(&self, model: &'a Model, size: Size) -> Rows<'a> {
        let Some((all, _)) = model.lexemes.as_ref().filter(|(all, _)| !all.is_empty()) else {
            return remark("Nothing is found.", size);
        };
        listing(all.iter().map(move |lexeme| {
            let [name, kind] = lexeme.words();
            let text = [
                Span::raw(name),
                Span::styled(format!(" {kind}"), theme::FAINT),
            ];
            (wrap([], text, size.width.into()), Some(Target::Nothing))
        }))
    }

    fn offered(&self) -> &'static [Action] {
        &[Action::Find, Action::Line(Direction::Forward)]
    }
}

impl Pane for EntryPane {
    fn rows<'a>(&self, model: &'a Model, size: Size) -> Rows<'a> {
        let selected = model.selected[PaneId::Lexicon as usize];
        let (lexicon, mut entries) = (model.grammar.lexicon(), Vec::new());
        let taxonomy = lexicon.taxonomy();
        match selected.and_then(|index| model.lexemes.as_ref()?.0.get(index)) {
            None => {}
            Some(Lexeme::Lemma(lemma, category)) => {
                let forms = lexicon
                    .words()
                    .by_lemma(lemma)
                    .filter(|entry| entry.category() == category);
                let mut senses = Vec::new();
                for entry in forms {
                    let text = [
                        Span::styled(entry.form(), theme::STRONG),
                        Span::raw(format!(" {}", entry.term())),
                    ];
                    entries.push((wrap([], text, size.width.into()), None));
                    senses.extend(entry.senses().filter_map(|name| taxonomy.get(name)));
                }
                let mut seen = HashSet::new();
                for sort in senses.into_iter().filter(|&sort| seen.insert(sort)) {
                    entries.push((vec!["".into()], None));
                    entries.extend(describe(taxonomy, sort, size));
                }
            }
            Some(Lexeme::Sort(name)) => {
                for sort in taxonomy.get(name).into_iter() {
                    entries.extend(describe(taxonomy, sort, size));
                    let below = taxonomy.children(sort).iter().take(MOST_LISTED);
                    entries.extend(below.map(|&child| link("  ↓ ", taxonomy.name(child), size)));
                }
            }
            Some(Lexeme::Word(word)) => {
                entries.push((lines("", word, theme::KEY, size), None));
                for place in model.grammar.places_of(word).take(MOST_LISTED) {
                    let text = [
                        Span::styled(format!("{}  ", short(&place)), theme::FAINT),
                        Span::raw(quote(&place)),
                    ];
                    entries.push((
                        wrap(["  ".into()], text, size.width.into()),
                        Some(Target::Rule(place.clone())),
                    ));
                }
            }
        }
        listing(entries)
    }

    fn offered(&self) -> &'static [Action] {
        &[Action::Line(Direction::Forward), Action::Find]
    }
}

/// A sort, its properties with where each comes from, and the sorts above it, nearest first.
fn describe(taxonomy: &Taxonomy, sort: Sort, size: Size) -> Vec<Entry> {
    let gloss = taxonomy
        .gloss(sort)
        .map(|gloss| format!(" {gloss}"))
        .unwrap_or_default();
    let title = [
        Span::styled(taxonomy.name(sort), theme::KEY),
        Span::raw(gloss),
    ];
    let mut entries = vec![(wrap([], title, size.width.into()), None)];
    let properties = taxonomy.provenance(sort).unwrap_or_else(|error| {
        entries.push((lines("✗ ", error.to_string(), theme::BAD, size), None));
        Vec::new()
    });
    for property in properties {
        let origins = property.origins.iter().filter(|&&origin| origin != sort);
        let mut notes =
            Vec::from_iter(origins.map(|&origin| format!("from {}", taxonomy.name(origin))));
        notes.extend(
            (property.overridden.iter()).map(|(origin, value)| {
                format!("overrides {value} from {}", taxonomy.name(*origin))
            }),
        );
        let text = [
            Span::raw(format!("{}: {}", property.index, property.value)),
            Span::styled(format!("  {}", notes.join(", ")), theme::FAINT),
        ];
        entries.push((wrap(["  ".into()], text, size.width.into()), None));
    }
    let (mut above, mut next) = (vec![sort], 0);
    while let Some(&lower) = above.get(next).filter(|_| above.len() < MOST_LISTED) {
        let new = Vec::from_iter(
            taxonomy
                .parents(lower)
                .iter()
                .filter(|parent| !above.contains(parent)),
        );
        above.extend(new);
        next += 1;
    }
    entries.extend(
        above[1..]
            .iter()
            .map(|&own| link("  ↑ ", taxonomy.name(own), size)),
    );
    entries
}

fn link(margin: &str, name: &str, size: Size) -> Entry {
    (
        lines(margin, name, theme::ACCENT, size),
        Some(Target::Sort(name.to_owned())),
    )
}
