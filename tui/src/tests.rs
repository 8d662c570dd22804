//! Screens, drawn in memory after a series of keys and compared with stored snapshots.

use hornbook_engine::Limits;
use hornbook_grammar::Grammar;
use ratatui::Terminal;
use ratatui::backend::TestBackend;
use ratatui::crossterm::event::KeyCode;

use crate::app::App;
use crate::screen;

const RULES: &str = r#"
    :- hide_rules(word/1).
    s(sits(Bird)) :- subject(Bird), word(sits), assumel(perched(Bird)).
    s(flies(Bird)) :- subject(Bird), word(flies),
        ( assumed(perched(Bird)) -> true ; refuse("~w is not perched"-[Bird]) ).
    s(who) :- word(who), word(sits), findall(B, assumption(perched(B)), Bs), answer(Bs).
    s(loop) :- word(loop), loop.
    subject(Bird) :- word(the), noun(Bird),
        ( assumption(bird(Bird)) -> true ; assumei(bird(Bird)) ).
    subject(Bird) :- word_position(At), word(it),
        findall(possible(B, B, "a known bird"), assumption(bird(B)), Birds),
        anaphor(At, Birds, Bird).
    noun(Bird) :- #Bird, member(Bird, [owl, lark, wren]).
    word(Word) :- #Word.
    loop :- loop.
"#;

const STORY: &str = "The owl sits. The lark sits. It flies. The owl flies. The wren flies.
    The wren sits. Who sits? The owel\u{1b}[2J sits.";

fn open(text: &str, limits: Limits) -> App {
    let loaded = Grammar::from_files(&[("birds.pl", RULES)]).load();
    App::new(
        "birds.pl".into(),
        loaded.into_result().unwrap(),
        limits,
        text.into(),
    )
}

fn settle(app: &mut App) {
    while app.is_busy() {
        app.take_news().unwrap();
        std::thread::yield_now();
    }
}

fn draw(app: &mut App, width: u16, height: u16) -> String {
    let mut terminal = Terminal::new(TestBackend::new(width, height)).unwrap();
    terminal.draw(|frame| screen::draw(frame, app)).unwrap();
    let cells = terminal.backend().buffer().content();
    let rows = cells.chunks(width.max(1).into());
    rows.flat_map(|row| row.iter().map(|cell| cell.symbol()).chain(["\n"]))
        .collect()
}

/// The screen after some keys. Arrows, a tab, a line break and `␛` stand for those keys.
fn screen_after(text: &str, keys: &str, (width, height): (u16, u16)) -> String {
    let mut app = open(text, Limits::default().steps(100_000));
    settle(&mut app);
    for key in keys.chars() {
        draw(&mut app, width, height);
        let code = match key {
            '→' => KeyCode::Right,
            '←' => KeyCode::Left,
            '↓' => KeyCode::Down,
            '\t' => KeyCode::Tab,
            '\n' => KeyCode::Enter,
            '␛' => KeyCode::Esc,
            other => KeyCode::Char(other),
        };
        app.press(code.into());
        settle(&mut app);
    }
    draw(&mut app, width, height)
}

#[test]
fn screens() {
    let usual = (80, 24);
    let cases = [
        ("first_sentence", STORY, "", usual),
        ("first_reading_before_a_revision", STORY, "→→→←", usual),
        ("revision", STORY, "→→→", usual),
        ("refusal", STORY, "→→→→", usual),
        ("unknown_word_after_an_answer", STORY, "G→", usual),
        ("limit", "Loop.", "", usual),
        ("help", STORY, "?", usual),
        ("ready_for_typing", "", "", usual),
        ("typed", "", "the owl sits\nwho sits?\nthe qu", usual),
        ("outline_with_features", STORY, "of\tz", (40, 10)),
        ("small_and_scrolled", STORY, "\t↓↓", (30, 6)),
    ];
    for (name, text, keys, size) in cases {
        insta::assert_snapshot!(name, screen_after(text, keys, size));
    }
}

#[test]
fn any_size_can_be_drawn() {
    for width in [0, 1, 2, 5, 20, 48, 200] {
        for height in [0, 1, 2, 3, 14, 70] {
            let screen = screen_after(STORY, "→→→\t↓\t↓\t↓?␛iword", (width, height));
            assert_eq!(
                screen.contains("Anaphora"),
                width >= 20 && height >= 3,
                "{screen}"
            );
        }
    }
}

#[test]
fn keys_work_while_the_grammar_loops_and_escape_stops_it() {
    let mut app = open("Loop. The owl sits.", Limits::default());
    while app.timeline.sentences.is_empty() {
        app.take_news().unwrap();
    }
    app.press(KeyCode::Right.into());
    assert!(draw(&mut app, 80, 24).contains("… reading"));
    while app.timeline.reports.is_empty() {
        app.press(KeyCode::Esc.into());
        app.take_news().unwrap();
    }
    app.press(KeyCode::Left.into());
    assert!(draw(&mut app, 80, 24).contains("interrupted"));
}
