//! Where everything goes: the panes of each view, and the lines below them.

use ratatui::Frame;
use ratatui::layout::Constraint::{Fill, Length, Percentage};
use ratatui::layout::{Layout, Rect};
use ratatui::text::Span;
use ratatui::widgets::Paragraph;

use crate::app::App;
use crate::model::Model;
use crate::panes::PaneId;
use crate::wrap::wrap;
use crate::{bars, theme};

/// Below this size there is room for one pane only.
const LEAST_WIDTH: u16 = 48;
const LEAST_HEIGHT: u16 = 14;

/// From this width, a view has three columns.
const THREE_COLUMNS: u16 = 150;

/// The most lines that a notice takes.
const NOTICE_LINES: usize = 3;

/// A set of panes that are shown together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum View {
    Reading,
    Source,
    Search,
    Why,
    Lexicon,
    Corpus,
    Generate,
}

impl View {
    /// Its panes, in the order of reading.
    pub fn panes(self, model: &Model) -> Vec<PaneId> {
        use PaneId::*;
        let moment = model.moment.as_ref();
        let has_chart = moment.is_some_and(|moment| moment.chart.is_some());
        let has_streams = moment.is_some_and(|moment| !moment.streams.is_empty());
        let mut panes = match self {
            Self::Reading if has_chart => vec![Text, Tree, Chart],
            Self::Reading => vec![Text, Tree, World, Anaphora],
            Self::Source if has_chart => vec![Text, Source, Chart],
            Self::Source if model.why.is_some() => vec![Text, Source, Why],
            Self::Source if moment.is_none() => vec![Text, Source, Tree],
            Self::Source if has_streams => vec![Text, Source, Goals, Streams],
            Self::Source => vec![Text, Source, Goals],
            Self::Search if has_chart => vec![Text, Chart],
            Self::Search => vec![Text, Search],
            Self::Why => vec![Text, Why],
            Self::Lexicon => vec![Lexicon, Entry],
            Self::Corpus => vec![Corpus],
            Self::Generate => vec![Generate],
        };
        panes.extend((!model.problems.is_empty()).then_some(Problems));
        panes
    }
}

pub(crate) fn draw(frame: &mut Frame, app: &mut App) {
    let width = usize::from(frame.area().width);
    let waiting = app
        .is_awaiting()
        .then(|| (theme::FAINT, "Working… Esc stops.".to_owned()));
    let notice = (app.notice.as_ref().or(waiting.as_ref()))
        .map(|(style, text)| wrap([" ".into()], [Span::styled(text, *style)], width));
    let notice = notice.unwrap_or_default();
    let rows = [
        notice.len().min(NOTICE_LINES) as u16,
        app.prompt.is_some().into(),
        1,
    ]
    .map(Length);
    let [body, notice_lines, prompt_line, bar] =
        Layout::vertical([Fill(1), rows[0], rows[1], rows[2]]).areas(frame.area());
    app.panes.hide();
    for (id, area) in arrange(app, body) {
        app.panes
            .draw(id, frame, area, &app.model, id == app.focus());
    }
    draw_timeline(frame, app);
    frame.render_widget(Paragraph::new(notice), notice_lines);
    if let Some(prompt) = app.prompt.as_ref().filter(|_| app.help.is_none()) {
        prompt.draw(frame, prompt_line);
    }
    app.buttons = bars::draw_keys(frame, bar, app);
    if let Some(offset) = &mut app.help {
        bars::draw_help(frame, body, offset);
    }
}

fn arrange(app: &App, mut area: Rect) -> Vec<(PaneId, Rect)> {
    let needs = |id: PaneId, width| id.height(width, &app.model);
    let (mut ids, mut placed) = (app.view.panes(&app.model), Vec::new());
    let shows_one = app.is_zoomed || area.width < LEAST_WIDTH || area.height < LEAST_HEIGHT;
    if shows_one && app.focus() == PaneId::Problems {
        return vec![(PaneId::Problems, area)];
    }
    if let Some(id) = ids.pop_if(|id| *id == PaneId::Problems) {
        let rows = needs(id, area.width).min(area.height / 3);
        let [above, own] = Layout::vertical([Fill(1), Length(rows)]).areas(area);
        placed.push((id, own));
        area = above;
    }
    if shows_one {
        placed.push((app.focus(), area));
        return placed;
    }
    if ids[0] == PaneId::Text {
        let usual = (area.height / 4 + 1).min(16).min(area.height / 2);
        let rows = needs(PaneId::Text, area.width).clamp(usual, area.height / 2);
        let [own, below] = Layout::vertical([Length(rows), Fill(1)]).areas(area);
        placed.push((ids.remove(0), own));
        area = below;
    }
    let share = match ids[..] {
        [PaneId::Lexicon, ..] | [PaneId::Tree, PaneId::Chart] => 40,
        _ => 56,
    };
    let [main, side] = Layout::horizontal([Percentage(share), Fill(1)]).areas(area);
    let areas = match ids[..] {
        [_, _, _] if area.width >= THREE_COLUMNS => Layout::horizontal([Fill(3), Fill(2), Fill(2)])
            .split(area)
            .to_vec(),
        [_, upper, lower] => {
            // Each has half, and gives up what it does not need if the other does.
            let spare = side.height - needs(upper, side.width).min(side.height / 2);
            let rows = needs(lower, side.width).clamp(side.height / 3, spare);
            let [upper, lower] = Layout::vertical([Fill(1), Length(rows)]).areas(side);
            vec![main, upper, lower]
        }
        [_, _] => vec![main, side],
        _ => vec![area],
    };
    placed.extend(ids.into_iter().zip(areas));
    placed
}

/// The timeline is the lower edge of the Text pane.
pub(crate) fn timeline(app: &App) -> Option<Rect> {
    let text = app
        .panes
        .area(PaneId::Text)
        .filter(|area| area.width > 5 && area.height > 2)?;
    Some(Rect::new(text.x + 2, text.bottom() - 1, text.width - 4, 1))
}

fn draw_timeline(frame: &mut Frame, app: &App) {
    if let (Some(line), (place, length @ 2..)) = (timeline(app), app.model.progress()) {
        let column = place.min(length - 1) * usize::from(line.width - 1) / (length - 1);
        let mark = if app.model.moment.is_some() {
            "◆"
        } else {
            "●"
        };
        frame
            .buffer_mut()
            .set_string(line.x + column as u16, line.y, mark, theme::KEY.not_dim());
    }
}
