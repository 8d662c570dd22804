//! The line on which sentences, names of files and the like are typed.

use hornbook_grammar::printable;
use ratatui::Frame;
use ratatui::crossterm::event::{Event, KeyCode, KeyEvent};
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::text::Span;
use ratatui::widgets::Paragraph;
use tui_input::backend::crossterm::to_input_request;
use tui_input::{Input, InputRequest};

use crate::theme;

pub(crate) struct Prompt {
    pub purpose: Purpose,
    input: Input,
}

/// What is being typed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Purpose {
    /// Sentences after the text. This prompt stays open.
    Append,
    /// Sentences before, or in the place of, the one with this index.
    Insert(usize),
    Edit(usize),
    Filter,
    Search,
    Pattern,
    Breakpoint,
    GoTo,
    Save {
        then_quits: bool,
    },
    Export,
    Keep {
        is_discourse: bool,
    },
}

/// What became of a key.
pub(crate) enum Response {
    Edited,
    Entered(String),
    /// It keeps the meaning that it has elsewhere.
    Unused,
}

impl Purpose {
    /// What stands before the line, what stands in an empty one, and what Enter does.
    pub fn words(self) -> [&'static str; 3] {
        match self {
            Self::Append => ["", "Type a sentence", "read"],
            Self::Insert(_) => ["Insert ", "Type a sentence", "read"],
            Self::Edit(_) => ["Edit ", "An empty line deletes the sentence", "read"],
            Self::Filter => ["Filter ", "Part of a fact", "keep"],
            Self::Search => ["Search ", "Part of a word or a sort", "keep"],
            Self::Pattern => ["Generate ", "the _ sees ...   or   = a meaning", "generate"],
            Self::Breakpoint => [
                "Break at ",
                "np   rules.pl:12   \"owl\"   +has(_,key)   -has(_,key)",
                "set",
            ],
            Self::GoTo => ["Go to ", "A number", "go"],
            Self::Save { .. } => ["Save the text as ", "story.txt", "save"],
            Self::Export => ["Export as .svg .tex .dot .txt ", "", "export"],
            Self::Keep { .. } => ["Add to the corpus ", "", "add"],
        }
    }
}

impl Prompt {
    pub fn new(purpose: Purpose, text: &str) -> Self {
        let input = Input::new(printable(text).into());
        Self { purpose, input }
    }

    pub fn text(&self) -> &str {
        self.input.value()
    }

    pub fn press(&mut self, key: KeyEvent) -> Response {
        if key.code == KeyCode::Enter {
            return Response::Entered(self.input.value_and_reset());
        }
        let Some(request) = to_input_request(&Event::Key(key)) else {
            return Response::Unused;
        };
        // An empty line has nothing to move along, and no sentence starts with a question mark.
        let starts_sentence = matches!(request, InputRequest::InsertChar(c) if c != '?');
        if self.purpose == Purpose::Append && self.text().is_empty() && !starts_sentence {
            return Response::Unused;
        }
        if !matches!(request, InputRequest::InsertChar(c) if printable(&c.to_string()).starts_with('\\') && c != '\\')
        {
            self.input.handle(request);
        }
        Response::Edited
    }

    pub fn draw(&self, frame: &mut Frame, area: Rect) {
        let [title, example, _] = self.purpose.words();
        let title = Span::styled(format!(" {title}> "), theme::KEY);
        let width = (title.width() as u16).min(area.width / 2);
        let [mark, line] =
            Layout::horizontal([Constraint::Length(width), Constraint::Fill(1)]).areas(area);
        frame.render_widget(title, mark);
        let scroll = self
            .input
            .visual_scroll(line.width.saturating_sub(1).into());
        let text = match self.text() {
            "" => Span::styled(example, theme::FAINT),
            value => Span::raw(value),
        };
        frame.render_widget(Paragraph::new(text).scroll((0, scroll as u16)), line);
        let cursor = self.input.visual_cursor().saturating_sub(scroll);
        frame.set_cursor_position((line.x + cursor as u16, line.y));
    }
}
