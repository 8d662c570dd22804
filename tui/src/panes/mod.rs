//! The panes. Each says what it shows of the current sentence, and shares one frame and scrolling.

mod anaphora;
mod text;
mod tree;
mod world;

use hornbook_grammar::Grammar;
use ratatui::Frame;
use ratatui::layout::{Rect, Size};
use ratatui::text::{Line, Span};
use ratatui::widgets::{Block, BorderType, Padding, Paragraph};

use crate::keys::Action;
use crate::theme;
use crate::timeline::Timeline;
use crate::wrap::wrap;

pub(crate) trait Pane {
    fn title(&self) -> &'static str;

    /// A few words for the right of the title.
    fn caption(&self, _: &Timeline) -> String {
        String::new()
    }

    /// Its content, for an inside of this size. Only the lines that are seen are asked for.
    fn lines<'a>(&'a self, timeline: &'a Timeline, size: Size) -> Lines<'a>;

    /// How many of the lines of such an inside it needs.
    fn needed_lines(&self, timeline: &Timeline, size: Size) -> usize {
        self.lines(timeline, size).take(size.height.into()).count()
    }

    /// Whether the scrolling keys move its content. If not, they step through the text.
    fn scrolls(&self) -> bool {
        true
    }

    /// Does what a key asks, and says whether the key was for this pane.
    fn act(&mut self, _: Action) -> bool {
        false
    }

    /// Its own actions, for the key bar.
    fn offered(&self) -> &'static [Action] {
        &[]
    }
}

pub(crate) type Lines<'a> = Box<dyn Iterator<Item = Line<'static>> + 'a>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PaneId {
    Text,
    Tree,
    World,
    Anaphora,
}

impl PaneId {
    pub const ALL: [Self; 4] = [Self::Text, Self::Tree, Self::World, Self::Anaphora];

    /// The pane that many places on, going round.
    pub fn offset(self, places: isize) -> Self {
        Self::ALL[(self as isize + places).rem_euclid(Self::ALL.len() as isize) as usize]
    }
}

/// All the panes, in the order of [`PaneId`].
pub(crate) struct Panes([Slot; 4]);

struct Slot {
    pane: Box<dyn Pane>,
    /// How many lines are scrolled out at the top.
    offset: usize,
    /// How many were seen when it was last drawn.
    page: usize,
}

impl Panes {
    pub fn new(name: String, grammar: &Grammar) -> Self {
        let panes: [Box<dyn Pane>; _] = [
            Box::new(text::TextPane::new(name, grammar)),
            Box::new(tree::TreePane::default()),
            Box::new(world::WorldPane),
            Box::new(anaphora::AnaphoraPane),
        ];
        Self(panes.map(|pane| Slot {
            pane,
            offset: 0,
            page: 1,
        }))
    }

    pub fn get(&self, id: PaneId) -> &dyn Pane {
        self.0[id as usize].pane.as_ref()
    }

    /// Offers an action to a pane, and says whether it was used.
    pub fn act(&mut self, id: PaneId, action: Action) -> bool {
        let slot = &mut self.0[id as usize];
        let distance = match action {
            _ if !slot.pane.scrolls() => return slot.pane.act(action),
            Action::ScrollDown => 1,
            Action::ScrollUp => -1,
            Action::PageDown => slot.page as isize,
            Action::PageUp => -(slot.page as isize),
            _ => return slot.pane.act(action),
        };
        slot.offset = slot.offset.saturating_add_signed(distance);
        true
    }

    /// Scrolls every pane back to its top.
    pub fn rewind(&mut self) {
        self.0.iter_mut().for_each(|slot| slot.offset = 0);
    }

    /// The height that a pane of this width needs, with its frame.
    pub fn height(&self, id: PaneId, width: u16, timeline: &Timeline) -> u16 {
        let area = Rect::new(0, 0, width, u8::MAX.into());
        let inside = border().inner(area).as_size();
        self.get(id).needed_lines(timeline, inside) as u16 + area.height - inside.height
    }

    pub fn draw(
        &mut self,
        id: PaneId,
        frame: &mut Frame,
        area: Rect,
        timeline: &Timeline,
        has_focus: bool,
    ) {
        let Slot { pane, offset, page } = &mut self.0[id as usize];
        let inside = border().inner(area).as_size();
        *page = inside.height.into();
        let mut lines: Vec<_> = pane
            .lines(timeline, inside)
            .take(*offset + *page + 1)
            .collect();
        *offset = lines.len().saturating_sub(*page).min(*offset);
        lines.drain(..*offset);
        let more = match (*offset > 0, lines.len() > *page && pane.scrolls()) {
            (true, true) => " ↑↓ more ",
            (true, false) => " ↑ more ",
            (false, true) => " ↓ more ",
            (false, false) => "",
        };

        let (frame_style, title_style, shape) = match has_focus {
            true => (theme::ACCENT, theme::KEY, BorderType::Thick),
            false => (theme::FAINT, theme::STRONG, BorderType::Rounded),
        };
        let title = Span::styled(format!(" {} ", pane.title()), title_style.not_dim());
        let caption = Line::from(format!(" {} ", pane.caption(timeline))).right_aligned();
        let has_room = (3..=usize::from(inside.width).saturating_sub(title.width()))
            .contains(&caption.width());
        let block = border()
            .border_type(shape)
            .border_style(frame_style)
            .title(title)
            .title(if has_room { caption } else { Line::default() })
            .title_bottom(Line::from(more).right_aligned());
        frame.render_widget(Paragraph::new(lines).block(block), area);
    }
}

fn border() -> Block<'static> {
    Block::bordered().padding(Padding::horizontal(1))
}

/// What a pane says when it has nothing to show.
fn remark(text: &str, size: Size) -> Lines<'static> {
    Box::new(wrap([], [Span::styled(text, theme::FAINT)], size.width.into()).into_iter())
}
