//! The keys that apply now, and the help that lists them all.

use hornbook_grammar::Status;
use hornbook_grammar::stepping::Direction::{Backward, Forward};
use ratatui::Frame;
use ratatui::layout::Constraint::Length;
use ratatui::layout::Rect;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Block, BorderType, Clear, Padding, Paragraph};

use crate::app::{App, Question};
use crate::keys::{Action, BINDINGS, Hint};
use crate::model::Grain;
use crate::panes::PaneId;
use crate::prompt::Purpose;
use crate::screen::View;
use crate::theme;

/// The columns that a key takes in the help, and a key with its description.
const KEY_WIDTH: usize = 11;
const COLUMN_WIDTH: usize = 38;

/// Draws the key bar, and says where each action can be clicked.
pub(crate) fn draw_keys(frame: &mut Frame, area: Rect, app: &App) -> Vec<(Rect, Action)> {
    let plain = |key: &str, label| (key.to_owned(), label, None);
    let (optional, essential) = if app.help.is_some() {
        (
            vec![plain("↓", "more"), plain("any key", "close")],
            vec![Action::Quit.hint()],
        )
    } else if let Some(Question::Quit) = app.question {
        (
            vec![
                plain("y", "quit without saving"),
                plain("s", "save and quit"),
            ],
            vec![plain("n", "stay")],
        )
    } else if app.question.is_some() {
        (vec![plain("y", "replace it")], vec![plain("n", "keep it")])
    } else if let Some(prompt) = &app.prompt {
        let mut optional = vec![plain("Enter", prompt.purpose.words()[2])];
        match prompt.purpose {
            Purpose::Append => {
                let escape = if app.is_held_up() {
                    "stop"
                } else {
                    "stop typing"
                };
                optional.extend([
                    Action::Cancel.labelled(escape),
                    plain("↑↓", "step"),
                    plain("F1", "keys"),
                ]);
            }
            _ => optional.extend([Action::Cancel.labelled("cancel"), plain("Ctrl-U", "clear")]),
        }
        (optional, vec![plain("Ctrl-C", "quit")])
    } else {
        (offered(app), vec![Action::Help.hint(), Action::Quit.hint()])
    };
    let line = |(key, label, _): &Hint| {
        Line::from_iter([
            Span::styled(format!(" {key}"), theme::KEY),
            format!(" {label} ").into(),
        ])
    };
    let width = |hint: &Hint| line(hint).width() as u16;
    let end = area
        .right()
        .saturating_sub(essential.iter().map(width).sum());
    let mut buttons = Vec::new();
    for (hints, mut x, end) in [(optional, area.x, end), (essential, end, area.right())] {
        for hint in hints {
            if x + width(&hint) <= end {
                let own = Rect {
                    x,
                    width: width(&hint),
                    ..area
                };
                frame.render_widget(line(&hint), own);
                buttons.extend(hint.2.map(|action| (own, action)));
                x = own.right();
            }
        }
    }
    buttons
}

/// The keys that are worth a place in the bar now, the most useful first.
fn offered(app: &App) -> Vec<Hint> {
    let (model, mut hints) = (&app.model, Vec::new());
    let has_text = app.view.panes(model).contains(&PaneId::Text);
    let show = |view| (app.view != view).then(|| Action::Show(view).hint());
    if has_text {
        hints.extend([Action::Step(Forward).hint(), Action::Step(Backward).hint()]);
    }
    hints.extend(app.is_held_up().then(|| Action::Cancel.hint()));
    hints.extend(app.opening().map(|label| Action::Open.labelled(label)));
    let wants_editor = !model.problems.is_empty() || matches!(app.view, View::Why | View::Source);
    hints.extend((wants_editor && app.can_edit_rules()).then(|| Action::Editor.hint()));
    if has_text && model.grain != Grain::Sentence {
        hints.extend(
            app.focus()
                .offered()
                .iter()
                .take(1)
                .map(|action| action.hint()),
        );
        hints.extend(match model.grain {
            Grain::Word => vec![Action::Into(Forward).hint()],
            _ => vec![Action::Over(Forward).hint(), Action::Out(Forward).hint()],
        });
        hints.extend(show(View::Source).or(show(View::Search)));
        hints.extend((!model.breakpoints.is_empty()).then(|| Action::Run(Forward).hint()));
        hints.extend([
            Action::Cancel.labelled("leave"),
            Action::Break.hint(),
            Action::Pane(Forward).hint(),
        ]);
        hints.extend(show(View::Reading));
        return hints;
    }
    let has_failed = model
        .report()
        .is_some_and(|report| report.status() == Status::NoParse);
    hints.extend(
        show(View::Why)
            .filter(|_| has_text && has_failed)
            .map(|(_, label, action)| ("y".into(), label, action)),
    );
    hints.extend(
        app.way_back()
            .filter(|_| !app.is_held_up())
            .map(|label| Action::Cancel.labelled(label)),
    );
    hints.extend((app.view.panes(model).len() > 1).then(|| Action::Pane(Forward).hint()));
    hints.extend(app.focus().offered().iter().map(|action| action.hint()));
    hints.extend((app.view == View::Generate).then(|| Action::Show(app.view).labelled("random")));
    if has_text {
        hints.extend(model.is_modified.then(|| Action::Save.hint()));
        hints.extend([Action::Into(Forward), Action::Type].map(Action::hint));
        hints.push(("1-7".into(), "views", Some(Action::Help)));
        hints.extend([Action::Edit, Action::Zoom].map(Action::hint));
    }
    hints
}

/// `offset` is how many lines are scrolled out, and is brought within bounds.
pub(crate) fn draw_help(frame: &mut Frame, area: Rect, offset: &mut usize) {
    let groups = BINDINGS.chunk_by(|_, next| next.description.is_empty());
    let entries = Vec::from_iter(groups.map(|group| {
        let names = |most| {
            Vec::from_iter(group.iter().flat_map(|own| own.key_names().take(most))).join(" ")
        };
        let keys = Some(names(usize::MAX)).filter(|all| all.chars().count() < KEY_WIDTH);
        let keys = Span::styled(
            format!("{:<KEY_WIDTH$}", keys.unwrap_or_else(|| names(1))),
            theme::KEY,
        );
        let room = COLUMN_WIDTH - KEY_WIDTH;
        [keys, Span::raw(format!("{:<room$}", group[0].description))]
    }));
    let columns = if usize::from(area.width) >= 2 * COLUMN_WIDTH + 4 {
        2
    } else {
        1
    };
    let rows = entries.len().div_ceil(columns);
    let area = area.centered(
        Length((columns * COLUMN_WIDTH + 4) as u16),
        Length(rows as u16 + 2),
    );
    *offset = rows
        .saturating_sub(area.height.saturating_sub(2).into())
        .min(*offset);
    let line = |row| Line::from_iter(entries.iter().skip(row).step_by(rows).flatten().cloned());
    let block = Block::bordered()
        .border_type(BorderType::Rounded)
        .border_style(theme::ACCENT)
        .padding(Padding::horizontal(1))
        .title(Span::styled(" Keys ", theme::KEY));
    frame.render_widget(Clear, area);
    frame.render_widget(
        Paragraph::new(Vec::from_iter((*offset..rows).map(line))).block(block),
        area,
    );
}
