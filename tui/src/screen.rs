//! Where everything goes: the panes, the prompt, the key bar and the help.

use ratatui::Frame;
use ratatui::layout::Constraint::{Fill, Length, Percentage};
use ratatui::layout::{Layout, Rect};
use ratatui::text::{Line, Span};
use ratatui::widgets::{Block, BorderType, Clear, Padding, Paragraph};

use crate::app::App;
use crate::keys::{Action, BINDINGS};
use crate::panes::PaneId;
use crate::theme;

/// Below this size there is room for one pane only.
const LEAST_WIDTH: u16 = 48;
const LEAST_HEIGHT: u16 = 14;

/// From this width, World and Anaphora stand side by side.
const THREE_COLUMNS: u16 = 150;

pub(crate) fn draw(frame: &mut Frame, app: &mut App) {
    let prompt_rows = Length(app.prompt.is_some().into());
    let [body, prompt_line, bar] =
        Layout::vertical([Fill(1), prompt_rows, Length(1)]).areas(frame.area());
    for (id, area) in arrange(app, body) {
        (app.panes).draw(id, frame, area, &app.timeline, id == app.focus);
    }
    if let Some(prompt) = app.prompt.as_ref().filter(|_| !app.shows_help) {
        prompt.draw(frame, prompt_line);
    }
    draw_key_bar(frame, bar, app);
    if app.shows_help {
        draw_help(frame, body);
    }
}

fn arrange(app: &App, area: Rect) -> Vec<(PaneId, Rect)> {
    if app.is_zoomed || area.width < LEAST_WIDTH || area.height < LEAST_HEIGHT {
        return vec![(app.focus, area)];
    }
    let needs = |id, width| app.panes.height(id, width, &app.timeline);
    let usual = (area.height / 4 + 1).min(16);
    let text_rows = needs(PaneId::Text, area.width).clamp(usual, area.height / 2);
    let [text, below] = Layout::vertical([Length(text_rows), Fill(1)]).areas(area);
    let [tree, world, anaphora] = if area.width >= THREE_COLUMNS {
        Layout::horizontal([Fill(3), Fill(2), Fill(2)]).areas(below)
    } else {
        let [tree, side] = Layout::horizontal([Percentage(56), Fill(1)]).areas(below);
        // Each has half, and gives up what it does not need if the other does.
        let half = side.height / 2;
        let spare = side.height - needs(PaneId::World, side.width).min(half);
        let rows = needs(PaneId::Anaphora, side.width).clamp(side.height / 3, spare);
        let [world, anaphora] = Layout::vertical([Fill(1), Length(rows)]).areas(side);
        [tree, world, anaphora]
    };
    PaneId::ALL
        .into_iter()
        .zip([text, tree, world, anaphora])
        .collect()
}

fn draw_key_bar(frame: &mut Frame, area: Rect, app: &App) {
    let hints = |actions: &[Action]| actions.iter().filter_map(|a| a.hint()).collect::<Vec<_>>();
    let (optional, essential) = if app.shows_help {
        (vec![("any key".into(), "close")], hints(&[Action::Quit]))
    } else if app.prompt.is_some() {
        let escape = if app.is_busy() { "stop" } else { "stop typing" };
        let mut optional = vec![("Enter".into(), "read"), ("Esc".into(), escape)];
        optional.extend([("↑↓".into(), "step"), ("F1".into(), "keys")]);
        (optional, vec![("Ctrl-C".into(), "quit")])
    } else {
        (hints(&app.offered()), hints(&[Action::Help, Action::Quit]))
    };
    let spans = |(key, label): (String, &str)| {
        let key = Span::styled(format!(" {key}"), theme::KEY);
        [key, Span::raw(format!(" {label} "))]
    };
    let essential = Line::from_iter(essential.into_iter().flat_map(spans));
    let mut line = Line::default();
    for hint in optional.into_iter().map(spans) {
        let width: usize = hint.iter().map(Span::width).sum();
        if line.width() + width + essential.width() <= area.width.into() {
            line.extend(hint);
        }
    }
    frame.render_widget(line, area);
    frame.render_widget(essential.right_aligned(), area);
}

fn draw_help(frame: &mut Frame, area: Rect) {
    let lines = BINDINGS.iter().map(|binding| {
        let keys = binding.key_names().collect::<Vec<_>>().join(" ");
        let keys = Span::styled(format!("{keys:<12}"), theme::KEY);
        Line::from_iter([keys, Span::raw(binding.description)])
    });
    let help = Paragraph::new(Vec::from_iter(lines));
    let block = Block::bordered()
        .border_type(BorderType::Rounded)
        .border_style(theme::ACCENT)
        .padding(Padding::horizontal(2))
        .title(Span::styled(" Keys ", theme::KEY));
    let area = area.centered(Length(50), Length(BINDINGS.len() as u16 + 2));
    frame.render_widget(Clear, area);
    frame.render_widget(help.block(block), area);
}
