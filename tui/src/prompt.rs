//! The line on which sentences are typed.

use ratatui::Frame;
use ratatui::crossterm::event::{Event, KeyCode, KeyEvent};
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::text::Span;
use ratatui::widgets::Paragraph;
use tui_input::backend::crossterm::to_input_request;
use tui_input::{Input, InputRequest};

use crate::theme;

#[derive(Default)]
pub(crate) struct Prompt {
    input: Input,
}

/// What became of a key.
pub(crate) enum Response {
    Edited,
    Entered(String),
    /// It keeps the meaning that it has elsewhere.
    Unused,
}

impl Prompt {
    pub fn press(&mut self, key: KeyEvent) -> Response {
        if key.code == KeyCode::Enter {
            return Response::Entered(self.input.value_and_reset());
        }
        let Some(request) = to_input_request(&Event::Key(key)) else {
            return Response::Unused;
        };
        // An empty line has nothing to move along, and no sentence starts with a question mark.
        let starts_sentence = matches!(request, InputRequest::InsertChar(c) if c != '?');
        if self.input.value().is_empty() && !starts_sentence {
            return Response::Unused;
        }
        self.input.handle(request);
        Response::Edited
    }

    pub fn draw(&self, frame: &mut Frame, area: Rect) {
        let [mark, line] =
            Layout::horizontal([Constraint::Length(3), Constraint::Fill(1)]).areas(area);
        frame.render_widget(Span::styled(" > ", theme::KEY), mark);
        let scroll = self
            .input
            .visual_scroll(line.width.saturating_sub(1).into());
        let text = match self.input.value() {
            "" => Span::styled("Type a sentence", theme::FAINT),
            value => Span::raw(value),
        };
        frame.render_widget(Paragraph::new(text).scroll((0, scroll as u16)), line);
        let cursor = self.input.visual_cursor().saturating_sub(scroll);
        frame.set_cursor_position((line.x + cursor as u16, line.y));
    }
}
