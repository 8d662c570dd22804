//! What all panes share: a frame, scrolling, and a selection that stays in view.

use hornbook_grammar::printable;
use hornbook_grammar::stepping::Direction;
use ratatui::Frame;
use ratatui::layout::{Position, Rect};
use ratatui::text::{Line, Span};
use ratatui::widgets::{Block, BorderType, Padding, Paragraph};

use super::{PaneId, Row, Target};
use crate::model::Model;
use crate::theme;

/// The state of every pane, in the order of [`PaneId`].
#[derive(Default)]
pub(crate) struct Panes([Slot; PaneId::COUNT]);

#[derive(Default)]
struct Slot {
    /// How many rows are scrolled out at the top, once that is settled.
    offset: Option<usize>,
    /// The selection that was last brought into view.
    revealed: Option<usize>,
    /// Where it was last drawn, and whether it is on the screen now.
    area: Rect,
    is_shown: bool,
    /// The spots that were seen then, each with its number.
    spots: Vec<(Rect, usize)>,
    /// The number of the spot at its anchor.
    anchor: Option<usize>,
}

impl PaneId {
    /// The height that a pane of this width needs, with its frame.
    pub fn height(self, width: u16, model: &Model) -> u16 {
        let area = Rect::new(0, 0, width, u8::MAX.into());
        let inside = border().inner(area).as_size();
        self.pane().needed_rows(model, inside) as u16 + area.height - inside.height
    }
}

impl Panes {
    pub fn hide(&mut self) {
        self.0.iter_mut().for_each(|slot| slot.is_shown = false);
    }

    pub fn area(&self, id: PaneId) -> Option<Rect> {
        let slot = &self.0[id as usize];
        slot.is_shown.then_some(slot.area)
    }

    pub fn at(&self, position: Position) -> Option<PaneId> {
        use PaneId::*;
        let mut all = PaneId::OF_PLACE
            .into_iter()
            .chain([Text, Lexicon, Entry, Corpus, Generate, Problems]);
        all.find(|&id| self.area(id).is_some_and(|area| area.contains(position)))
    }

    pub fn spot_at(&self, id: PaneId, position: Position) -> Option<usize> {
        let mut spots = self.0[id as usize].spots.iter();
        Some(spots.find(|(area, _)| area.contains(position))?.1)
    }

    /// What a pane's selection stands for.
    pub fn target(&self, id: PaneId, model: &Model) -> Option<Target> {
        self.find(id, model, model.selected[id as usize]?)
    }

    fn find(&self, id: PaneId, model: &Model, number: usize) -> Option<Target> {
        let size = border().inner(self.0[id as usize].area).as_size();
        Some(
            id.spots(model, size)
                .find(|spot| spot.number == number)?
                .target,
        )
    }

    /// Selects the next thing, or else scrolls by a row.
    pub fn select(&mut self, id: PaneId, model: &mut Model, direction: Direction) {
        let slot = &self.0[id as usize];
        let next = match (model.selected[id as usize], direction) {
            (None, _) => slot
                .anchor
                .or(slot.spots.iter().map(|&(_, number)| number).min()),
            (Some(number), Direction::Forward) => Some(number + 1),
            (Some(number), Direction::Backward) => number.checked_sub(1),
        };
        match next.filter(|&number| self.find(id, model, number).is_some()) {
            Some(number) => model.selected[id as usize] = Some(number),
            None => self.scroll(id, direction, Some(1)),
        }
        if id == PaneId::Lexicon {
            self.rewind(PaneId::Entry, model);
        }
    }

    /// Scrolls by so many rows, or by a page.
    pub fn scroll(&mut self, id: PaneId, direction: Direction, rows: Option<usize>) {
        let slot = &mut self.0[id as usize];
        let rows = rows.unwrap_or(border().inner(slot.area).height.into());
        let offset = slot.offset.unwrap_or(0);
        slot.offset = Some(match direction {
            Direction::Forward => offset + rows,
            Direction::Backward => offset.saturating_sub(rows),
        });
    }

    /// Takes a pane back to how it opens.
    pub fn rewind(&mut self, id: PaneId, model: &mut Model) {
        let slot = &mut self.0[id as usize];
        (slot.offset, slot.revealed, model.selected[id as usize]) = (None, None, None);
    }

    pub fn draw(
        &mut self,
        id: PaneId,
        frame: &mut Frame,
        area: Rect,
        model: &Model,
        has_focus: bool,
    ) {
        let (slot, selected) = (&mut self.0[id as usize], model.selected[id as usize]);
        (slot.area, slot.is_shown) = (area, true);
        let inside = border().inner(area);
        let mut footer = id.pane().footer(model, inside.as_size());
        if !footer.is_empty() {
            footer.insert(
                0,
                Line::styled("╌".repeat(inside.width.into()), theme::FAINT),
            );
            footer.truncate(usize::from(inside.height) / 2);
        }
        let page = usize::from(inside.height) - footer.len();
        let (rows, offset, has_more) = slot.window(id, model, page);
        let more = match (offset > 0, has_more && id != PaneId::Text) {
            (true, true) => " ↑↓ more ",
            (true, false) => " ↑ more ",
            (false, true) => " ↓ more ",
            (false, false) => "",
        };
        let (frame_style, title_style, shape) = match has_focus {
            _ if id == PaneId::Problems && !has_focus => {
                (theme::BAD, theme::BAD.bold(), BorderType::Rounded)
            }
            true => (theme::ACCENT, theme::KEY, BorderType::Thick),
            false => (theme::FAINT, theme::STRONG, BorderType::Rounded),
        };
        let title = Span::styled(format!(" {id:?} "), title_style.not_dim());
        // A caption that is too long loses its first parts.
        let caption = id.pane().caption(model);
        let tails = caption
            .match_indices(" · ")
            .map(|(at, mark)| &caption[at + mark.len()..]);
        let room = 3..=usize::from(inside.width).saturating_sub(title.width());
        let caption = (std::iter::once(&caption[..]).chain(tails))
            .map(|text| Line::from(format!(" {} ", printable(text))).right_aligned())
            .find(|line| room.contains(&line.width()));
        let block = border()
            .border_type(shape)
            .border_style(frame_style)
            .title(title)
            .title(caption.unwrap_or_default())
            .title_bottom(Line::from(more).right_aligned());

        slot.spots.clear();
        slot.anchor = rows
            .iter()
            .find(|row| row.is_anchor)
            .and_then(|row| Some(row.spots.first()?.number));
        for (y, row) in (inside.y..).zip(&rows) {
            slot.spots.extend(row.spots.iter().map(|spot| {
                let column = |at: usize| at.min(inside.width.into()) as u16;
                let (start, end) = (column(spot.columns.start), column(spot.columns.end));
                (Rect::new(inside.x + start, y, end - start, 1), spot.number)
            }));
        }
        let mut lines = Vec::from_iter(rows.into_iter().map(|row| row.line));
        lines.resize(page, Line::default());
        lines.extend(footer);
        frame.render_widget(Paragraph::new(lines).block(block), area);
        for (area, _) in slot
            .spots
            .iter()
            .filter(|&&(_, number)| Some(number) == selected)
        {
            frame
                .buffer_mut()
                .set_style(*area, theme::CURRENT.not_dim());
        }
    }
}

impl Slot {
    /// The rows that are seen, how many lie above them, and whether any lie below.
    fn window(&mut self, id: PaneId, model: &Model, page: usize) -> (Vec<Row>, usize, bool) {
        let inside = border().inner(self.area).as_size();
        let (selected, mut source) = (
            model.selected[id as usize],
            id.pane().rows(model, inside).fuse(),
        );
        let mut rows = Vec::new();
        // Takes rows up to the end of the first run of wanted ones, and says where that lies.
        let mut seek = |rows: &mut Vec<Row>, is_wanted: &dyn Fn(&Row) -> bool| {
            let mut found: Option<(usize, usize)> = None;
            for row in source.by_ref() {
                let (at, is_wanted) = (rows.len(), is_wanted(&row));
                rows.push(row);
                match &mut found {
                    _ if is_wanted => found.get_or_insert((at, at)).1 = at + 1,
                    Some(_) => break,
                    None => {}
                }
            }
            found
        };
        let mut offset = self.offset.unwrap_or(0);
        if selected.is_some() && selected != self.revealed {
            let has_it = |row: &Row| row.spots.iter().any(|spot| Some(spot.number) == selected);
            if let Some((start, end)) = seek(&mut rows, &has_it) {
                offset = offset.max(end.saturating_sub(page)).min(start);
            }
        } else if self.offset.is_none()
            && id.pane().has_anchor()
            && let Some((start, end)) = seek(&mut rows, &|row| row.is_anchor)
        {
            offset = start.saturating_sub(page.saturating_sub(end - start) / 2);
        }
        rows.extend(source.take((offset + page + 1).saturating_sub(rows.len())));
        offset = offset.min(rows.len().saturating_sub(page));
        let has_more = rows.len() > offset + page;
        (self.offset, self.revealed) = ((!rows.is_empty()).then_some(offset), selected);
        rows.truncate(offset + page);
        (rows.split_off(offset), offset, has_more)
    }
}

fn border() -> Block<'static> {
    Block::bordered().padding(Padding::horizontal(1))
}
