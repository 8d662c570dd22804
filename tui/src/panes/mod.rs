//! The panes. Each says what it shows of the model, and all share one frame, scrolling and selecting.

mod anaphora;
mod corpus;
mod frame;
mod generate;
mod lexicon;
mod search;
mod source;
mod text;
mod tree;
mod why;
mod world;

use std::ops::Range;
use std::path::Path;

use hornbook_engine::Place;
use hornbook_grammar::Fact;
use ratatui::layout::Size;
use ratatui::style::Style;
use ratatui::text::{Line, Span};

pub(crate) use frame::Panes;
pub(crate) use lexicon::{Lexeme, look_up};

use crate::keys::Action;
use crate::model::Model;
use crate::theme;
use crate::wrap::wrap;

trait Pane {
    /// A few words for the right of the title.
    fn caption(&self, _: &Model) -> String {
        String::new()
    }

    /// Its content, for an inside of this size. Only the rows that are seen are asked for.
    fn rows<'a>(&self, model: &'a Model, size: Size) -> Rows<'a>;

    /// Lines that stay at its foot while the rest scrolls.
    fn footer(&self, _: &Model, _: Size) -> Vec<Line<'static>> {
        Vec::new()
    }

    /// How many of the rows of such an inside it needs.
    fn needed_rows(&self, model: &Model, size: Size) -> usize {
        self.rows(model, size).take(size.height.into()).count()
    }

    /// Whether it opens at its first [anchor](Row::is_anchor), and not at its top.
    fn has_anchor(&self) -> bool {
        false
    }

    /// Its own actions, for the key bar.
    fn offered(&self) -> &'static [Action] {
        &[]
    }
}

type Rows<'a> = Box<dyn Iterator<Item = Row> + 'a>;

#[derive(Default)]
struct Row {
    line: Line<'static>,
    spots: Vec<Spot>,
    is_anchor: bool,
}

/// A part of a row that can be selected. A pane numbers its spots without gaps, and one thing
/// that takes several rows has one number.
struct Spot {
    number: usize,
    columns: Range<usize>,
    target: Target,
}

/// What a selection stands for.
#[derive(Clone)]
pub(crate) enum Target {
    Nothing,
    Rule(Place),
    Fact(Fact),
    /// A sentence's index, an anaphor's position in it, and a referent.
    Referent(usize, usize, String),
    Step(usize),
    Repair(String),
    /// Sentences to step through, and the index of the one to start at.
    Visit(Vec<String>, usize),
    Sort(String),
}

/// Some lines, and what they stand for if they can be selected.
type Entry = (Vec<Line<'static>>, Option<Target>);

/// Each one's name is its title.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PaneId {
    Text,
    Tree,
    World,
    Anaphora,
    Source,
    Goals,
    Streams,
    Search,
    Chart,
    Why,
    Lexicon,
    Entry,
    Corpus,
    Generate,
    Problems,
}

impl PaneId {
    pub const COUNT: usize = Self::Problems as usize + 1;

    /// Those that show something else when the user's place in the text changes.
    pub const OF_PLACE: [Self; 9] = {
        use PaneId::*;
        [
            Tree, World, Anaphora, Source, Goals, Streams, Search, Chart, Why,
        ]
    };

    fn pane(self) -> &'static dyn Pane {
        match self {
            Self::Text => &text::TextPane,
            Self::Tree => &tree::TreePane,
            Self::World => &world::WorldPane,
            Self::Anaphora => &anaphora::AnaphoraPane,
            Self::Source => &source::SourcePane,
            Self::Goals => &source::GoalsPane,
            Self::Streams => &source::StreamsPane,
            Self::Search => &search::SearchPane,
            Self::Chart => &search::ChartPane,
            Self::Why => &why::WhyPane,
            Self::Lexicon => &lexicon::LexiconPane,
            Self::Entry => &lexicon::EntryPane,
            Self::Corpus => &corpus::CorpusPane,
            Self::Generate => &generate::GeneratePane,
            Self::Problems => &why::ProblemsPane,
        }
    }

    pub fn offered(self) -> &'static [Action] {
        self.pane().offered()
    }

    pub fn first_rule(self, model: &Model) -> Option<Place> {
        self.spots(model, Size::new(80, 24))
            .find_map(|spot| match spot.target {
                Target::Rule(place) => Some(place),
                _ => None,
            })
    }

    pub fn first_repair(self, model: &Model) -> Option<usize> {
        let mut spots = self.spots(model, Size::new(80, 24));
        Some(
            spots
                .find(|spot| matches!(spot.target, Target::Repair(_)))?
                .number,
        )
    }

    fn spots(self, model: &Model, size: Size) -> impl Iterator<Item = Spot> {
        self.pane().rows(model, size).flat_map(|row| row.spots)
    }
}

/// The rows of some entries, with those that can be selected numbered.
fn listing<'a>(entries: impl IntoIterator<Item = Entry> + 'a) -> Rows<'a> {
    let mut count = 0;
    Box::new(entries.into_iter().flat_map(move |(lines, target)| {
        let number = count;
        count += usize::from(target.is_some());
        lines
            .into_iter()
            .map(move |line| row(line, number, target.clone()))
    }))
}

/// A row that is selected as a whole.
fn row(line: Line<'static>, number: usize, target: Option<Target>) -> Row {
    let columns = 0..line.width();
    let spots = Vec::from_iter(target.map(|target| Spot {
        number,
        columns,
        target,
    }));
    Row {
        line,
        spots,
        is_anchor: false,
    }
}

/// Text of one style after a margin.
fn lines(margin: &str, text: impl AsRef<str>, style: Style, size: Size) -> Vec<Line<'static>> {
    let margin = Span::styled(margin.to_owned(), style);
    wrap(
        [margin],
        [Span::styled(text.as_ref(), style)],
        size.width.into(),
    )
}

/// What a pane says when it has nothing to show.
fn remark(text: &str, size: Size) -> Rows<'static> {
    listing([(lines("", text, theme::FAINT, size), None)])
}

/// A place without its folder and column.
fn short(place: &Place) -> String {
    let name = Path::new(place.source().name());
    format!(
        "{}:{}",
        name.file_name().unwrap_or_default().display(),
        place.line()
    )
}

/// The line that a place starts on.
fn quote(place: &Place) -> &str {
    let (text, start) = (place.source().text(), place.span().start);
    let line = &text[text[..start].rfind('\n').map_or(0, |at| at + 1)..];
    line.lines().next().unwrap_or_default().trim()
}

/// The text in one style, with others laid over some of its bytes.
fn marked<'a>(text: &'a str, base: Style, marks: &[(Range<usize>, Style)]) -> Vec<Span<'a>> {
    let ends = marks.iter().flat_map(|(range, _)| [range.start, range.end]);
    let mut cuts = Vec::from_iter(
        ends.chain([0, text.len()])
            .map(|at| text.floor_char_boundary(at)),
    );
    cuts.sort_unstable();
    cuts.dedup();
    let span = |pair: &[usize]| {
        let over = marks.iter().filter(|(range, _)| range.contains(&pair[0]));
        Span::styled(
            &text[pair[0]..pair[1]],
            over.fold(base, |style, (_, own)| style.patch(*own)),
        )
    };
    cuts.windows(2).map(span).collect()
}
