//! The mouse: a click selects, a second click opens, the wheel scrolls, and the timeline is dragged.

use hornbook_grammar::stepping::Direction::{Backward, Forward};
use ratatui::crossterm::event::{MouseButton, MouseEvent, MouseEventKind};
use ratatui::layout::Position;

use super::App;
use crate::keys::Action;
use crate::panes::PaneId;
use crate::screen;

/// How many lines a notch of the wheel scrolls.
const NOTCH: usize = 3;

impl App {
    /// Says whether the event meant anything.
    pub fn point(&mut self, event: MouseEvent) -> bool {
        let at = Position::new(event.column, event.row);
        let timeline = screen::timeline(self).filter(|line| line.contains(at));
        match (event.kind, self.panes.at(at), timeline) {
            _ if self.question.is_some() => return false,
            (MouseEventKind::Down(_), ..) if self.help.take().is_some() => {}
            (
                MouseEventKind::Down(MouseButton::Left) | MouseEventKind::Drag(MouseButton::Left),
                _,
                Some(line),
            ) => {
                let (last, columns) = (
                    self.model.progress().1.saturating_sub(1),
                    usize::from(line.width - 1),
                );
                // A drag must not queue up more replays than the engine can keep up with.
                if self.awaited == 0 || matches!(event.kind, MouseEventKind::Down(_)) {
                    self.jump((usize::from(at.x - line.x) * last + columns / 2) / columns);
                }
            }
            (MouseEventKind::Down(MouseButton::Left), pane, _) => self.click(at, pane),
            (MouseEventKind::ScrollDown | MouseEventKind::ScrollUp, Some(id), _) => {
                let direction = if event.kind == MouseEventKind::ScrollDown {
                    Forward
                } else {
                    Backward
                };
                match id {
                    PaneId::Text => self.act(Action::Step(direction)),
                    _ => self.panes.scroll(id, direction, Some(NOTCH)),
                }
            }
            _ => return false,
        }
        true
    }

    fn click(&mut self, at: Position, pane: Option<PaneId>) {
        self.notice = None;
        if let Some(&(_, action)) = self.buttons.iter().find(|(area, _)| area.contains(at)) {
            self.act(action);
        } else if let Some(id) = pane {
            self.focus = id;
            match self.panes.spot_at(id, at) {
                Some(index) if id == PaneId::Text => self.go_to_sentence(index),
                Some(spot)
                    if self.model.selected[id as usize] == Some(spot)
                        && self.opening().is_some() =>
                {
                    self.open()
                }
                spot => self.model.selected[id as usize] = spot,
            }
        }
    }
}
