//! Screens, drawn in memory after a series of keys and compared with stored snapshots.

use std::fs;
use std::path::Path;

use hornbook_engine::Limits;
use hornbook_grammar::Grammar;
use ratatui::crossterm::event::{KeyModifiers, MouseButton, MouseEvent, MouseEventKind};

use crate::headless::key_event;
use crate::{Headless, Workbench};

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

/// Its object wrongly has to agree with its verb.
const AGREEMENT: &str = "s --> np(Num), vp(Num).
np(Num) --> [the], n(Num).
np(pl) --> n(pl).
vp(Num) --> v(Num), np(Num).
n(sg) --> [owl].
n(pl) --> [mice].
v(sg) --> [sees].
v(pl) --> [see].
";

const FEATURES: &str = "S -> NP[NUM=?n] VP[NUM=?n]
NP[NUM=?n] -> N[NUM=?n] | NP[NUM=?n] PP
VP[NUM=?n] -> V[NUM=?n] NP | VP[NUM=?n] PP
PP -> 'in' NP
N[NUM=pl] -> 'owls' | 'mice' | '森林'
V[NUM=pl] -> 'see'
";

const CONSTRAINED: &str = "s --> [X], { freeze(Y, Y == X), Y = X }.";

const USUAL: (u16, u16) = (80, 24);

fn limits() -> Limits {
    Limits::default().steps(100_000)
}

fn bench(name: &str, rules: &str, text: &str) -> Workbench {
    let grammar = Grammar::from_files(&[(name, rules)]).load().into_result();
    Workbench::new(name, grammar.unwrap(), limits()).text(text)
}

fn birds(text: &str) -> Workbench {
    bench("birds.pl", RULES, text)
}

fn bundled(name: &str) -> Workbench {
    let bundled = hornbook_corpora::find(name).unwrap();
    let grammar = Grammar::from_files(bundled.files()).load().into_result();
    Workbench::new(name, grammar.unwrap(), Limits::default()).text(bundled.story().unwrap())
}

/// The grammar [`AGREEMENT`] and a text, as files in a folder.
fn on_disk(folder: &Path, text: &str) -> Headless {
    let (rules, story) = (folder.join("owls.pl"), folder.join("story.txt"));
    fs::write(&rules, AGREEMENT).unwrap();
    fs::write(&story, text).unwrap();
    let loader = Grammar::from_path(&rules);
    let bench = Workbench::new(
        "owls.pl",
        loader.clone().load().into_result().unwrap(),
        limits(),
    );
    (bench
        .text(text)
        .text_file(story)
        .grammar_file(rules, loader))
    .headless(200, 30)
    .unwrap()
}

fn screen_after(bench: Workbench, keys: &str, (width, height): (u16, u16)) -> String {
    let mut headless = bench.headless(width, height).unwrap();
    headless.press(keys).unwrap();
    headless.screen()
}

#[track_caller]
fn expect(headless: &mut Headless, keys: &str, part: &str) {
    headless.press(keys).unwrap();
    let screen = headless.screen();
    assert!(screen.contains(part), "no {part:?} in\n{screen}");
}

#[test]
fn screens() {
    let owls = || bench("owls.pl", AGREEMENT, "The owl sees mice.");
    let chart = || bench("owls.fcfg", FEATURES, "Owls see mice in 森林.");
    let cases = [
        ("first_sentence", birds(STORY), "", USUAL),
        (
            "first_reading_before_a_revision",
            birds(STORY),
            "→→→←",
            USUAL,
        ),
        ("revision", birds(STORY), "→→→", USUAL),
        ("refusal", birds(STORY), "→→→→", USUAL),
        ("unknown_word_after_an_answer", birds(STORY), "G→", USUAL),
        ("limit", birds("Loop."), "", USUAL),
        ("help", birds(STORY), "?", USUAL),
        ("ready_for_typing", birds(""), "", USUAL),
        ("typed", birds(""), "the owl sits\nwho sits?\nthe qu", USUAL),
        ("outline_with_features", birds(STORY), "of\tz", (40, 10)),
        ("small_and_scrolled", birds(STORY), "\t↓↓↓↓", (30, 8)),
        ("growing_tree", birds(STORY), "ww", USUAL),
        ("selected_node", birds(STORY), "\t↓↓", USUAL),
        ("consuming", birds(STORY), "b-perched(_)\nc", USUAL),
        (
            "source_goals_and_streams",
            birds(STORY),
            "b+bird\nc2n",
            USUAL,
        ),
        ("origin_of_a_fact", birds(STORY), "→→/perched\n↓↓\n", USUAL),
        ("chosen_referent", birds(STORY), "→→\t\t\t↓↓\n", USUAL),
        ("why", owls(), "y", USUAL),
        ("failed_goal", owls(), "2bnp\nccn", USUAL),
        ("search_tree", owls(), "3", USUAL),
        ("words_of_rules", owls(), "5/mi\n", USUAL),
        ("generated", owls(), "7/mice see ...\n", USUAL),
        ("generated_and_opened", owls(), "7↓\n", USUAL),
        ("chart", chart(), "wwws", USUAL),
        ("other_reading", chart(), "fr", USUAL),
        ("asking_before_quitting", birds(STORY), "dq", USUAL),
    ];
    for (name, bench, keys, size) in cases {
        insta::assert_snapshot!(name, screen_after(bench, keys, size));
    }
}

#[test]
fn the_readme_shows_the_real_screen() {
    let screen = screen_after(bundled("world"), "→→→→", USUAL);
    let readme = fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("../README.md"));
    let remedy = "cargo run -p hornbook-tui --example screen -- world →→→→";
    assert!(
        readme.unwrap().contains(&screen),
        "paste the output of `{remedy}`:\n{screen}"
    );
}

#[test]
fn any_size_can_be_drawn() {
    let mut headless = birds(STORY).headless(80, 24).unwrap();
    for keys in [
        "→→→\t↓",
        "2s\t↓",
        "3↑",
        "\x1bG4",
        "5\t↓",
        "6?↓",
        "\x1b1\t\t\t↓iword",
    ] {
        headless.press(keys).unwrap();
        for width in [0, 1, 2, 5, 20, 48, 160] {
            for height in [0, 1, 2, 3, 14, 15, 40] {
                headless.terminal.backend_mut().resize(width, height);
                let screen = headless.screen();
                assert!(
                    width < 20 || height < 2 || screen.contains("quit"),
                    "{screen}"
                );
            }
        }
    }
}

#[test]
fn stepping_back_shows_each_screen_again() {
    for view in ["1", "2", "3"] {
        let mut headless = birds(STORY).headless(100, 30).unwrap();
        headless.press(&format!("→→s{view}")).unwrap();
        let mut screens = Vec::new();
        for _ in 0..150 {
            screens.push(headless.screen());
            headless.press("→").unwrap();
        }
        assert!(headless.app.model.current > 3);
        for screen in screens.iter().rev() {
            headless.press("←").unwrap();
            assert_eq!(&headless.screen(), screen);
        }
    }
}

#[test]
fn a_woken_goal_is_a_step() {
    let mut headless = bench("wake.pl", CONSTRAINED, "owl")
        .headless(80, 24)
        .unwrap();
    let wakes = |_| headless.press("s").is_ok() && headless.screen().contains("◆ wake owl");
    assert!((0..20).any(wakes));
}

#[test]
fn the_lexicon_shows_what_a_word_inherits() {
    let mut headless = bundled("stories").headless(120, 60).unwrap();
    expect(&mut headless, "5/top\n", "↓ ");
    expect(&mut headless, "\t↓\n", "↑ top");
}

#[test]
fn keys_work_while_the_grammar_loops_and_escape_stops_it() {
    let mut headless = birds("The owl sits.").headless(80, 24).unwrap();
    let mut bench = birds("Loop. The owl sits.");
    bench.limits = Limits::default();
    headless.app = crate::app::App::new(bench);
    while headless.app.model.text.is_empty() {
        headless.app.wait().unwrap();
    }
    headless.app.press(key_event('→'));
    assert!(headless.screen().contains("… reading"));
    expect(&mut headless, "\x1b←", "interrupted");
    expect(&mut headless, "→w", "◆ word the");
}

#[test]
fn edits_are_saved_in_the_layout_of_the_file() {
    let folder = tempfile::tempdir().unwrap();
    let story = folder.path().join("story.txt");
    let mut headless = on_disk(
        folder.path(),
        "Mice see\n  mice.  The owl sees mice.\n\nMice see. Mice see mice.",
    );
    expect(&mut headless, "→e\x17\x17sees the owl.\n→dd\x1a", "unsaved");
    expect(&mut headless, "iMice see the mice\n\x13", "Saved");
    let saved = "Mice see\n  mice.  The owl sees the owl.\n\nMice see mice.\nMice see the mice\n";
    assert_eq!(fs::read_to_string(&story).unwrap(), saved);

    fs::write(&story, "Another text.").unwrap();
    expect(&mut headless, "\x1bd\x13", "changed by another program");
    expect(&mut headless, "nq", "not saved");
    assert_eq!(fs::read_to_string(&story).unwrap(), "Another text.");
    headless.press("sy").unwrap();
    assert!(
        headless.app.has_quit
            && fs::read_to_string(&story)
                .unwrap()
                .ends_with("\nMice see mice.\n")
    );
}

#[test]
fn a_broken_grammar_is_shown_and_a_mended_one_keeps_the_place() {
    let folder = tempfile::tempdir().unwrap();
    let rules = folder.path().join("owls.pl");
    let mut headless = on_disk(folder.path(), "Mice see mice. The owl sees mice.");
    expect(&mut headless, "→sss", "sentence 2 of 2 · step 3 of");
    fs::write(&rules, AGREEMENT.replace("np(Num).", "np(_.")).unwrap();
    expect(&mut headless, "\x12", "owls.pl:4");
    expect(&mut headless, "G", "no parse");
    fs::write(&rules, AGREEMENT.replace("np(Num).", "np(_).")).unwrap();
    expect(&mut headless, ":3\n\x12", "sentence 2 of 2 · step 3 of");
    assert!(!headless.screen().contains("Problems"));
    expect(&mut headless, "G", "end parsed");
}

#[test]
fn a_kept_sentence_is_tested_and_opens_when_it_fails() {
    let folder = tempfile::tempdir().unwrap();
    let mut headless = on_disk(folder.path(), "Mice see mice. The owl sees mice.");
    expect(&mut headless, "→t\n", "expected to have no parse");
    expect(&mut headless, "T\n6", "2 passed, 0 failed");
    fs::write(
        folder.path().join("owls.pl"),
        AGREEMENT.replace("np(Num).", "np(_)."),
    )
    .unwrap();
    expect(&mut headless, "\x12", "0 passed, 2 failed");
    expect(&mut headless, "\n", "sentence 1 of 1");
    expect(&mut headless, "\x1b", "sentence 2 of 2");
}

#[test]
fn a_repair_is_applied_and_its_tree_exported() {
    let folder = tempfile::tempdir().unwrap();
    let mut headless = on_disk(folder.path(), "Mice sees mice.");
    expect(&mut headless, "y\n", "1 Mice see mice.");
    let file = folder.path().join("tree.txt");
    let export = format!("x\x15{}\n", file.display());
    expect(&mut headless, &export, "Saved");
    let tree = "(s (np (n mice)) (vp (v see) (np (n mice))))\n";
    assert_eq!(fs::read_to_string(&file).unwrap(), tree);
    expect(&mut headless, &export, "exists. Replace it?");
}

#[test]
fn the_mouse_selects_sentences_nodes_and_times() {
    let mut headless = birds(STORY).headless(80, 24).unwrap();
    let mut click = |part: &str, offset: usize, outcome: &str| {
        let screen = headless.screen();
        let find =
            |(row, line): (usize, &str)| Some((row, line[..line.find(part)?].chars().count()));
        let (row, column) = screen.lines().enumerate().find_map(find).unwrap();
        headless.app.point(MouseEvent {
            kind: MouseEventKind::Down(MouseButton::Left),
            column: (column + offset) as u16,
            row: row as u16,
            modifiers: KeyModifiers::NONE,
        });
        headless.settle().unwrap();
        expect(&mut headless, "", outcome);
    };
    click("┗", 77, "sentence 8 of 8");
    click("Who sits", 0, "sentence 7 of 8");
    click("The wren sits", 0, "sentence 6 of 8");
    click("noun", 0, "▸ noun(wren)");
    click("noun", 0, "Source");
    click("? keys", 0, "Keys");
}
