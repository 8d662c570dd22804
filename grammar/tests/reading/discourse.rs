//! Running text: the world, revision, and sentences that go wrong.

use hornbook_grammar::{Discourse, REVISION_WINDOW, Report};

use crate::{grammar, limits};

const RULES: &str = "
    :- dynamic noted/0.
    :- hide_assumptions(secret/0).
    s(put(X))  :- #put, #X, assumel(has(X)).
    s(keep(X)) :- #keep, #X, assumei(has(X)).
    s(take(X)) :- #take, #X, assumed(has(X)).
    s(see(X))  :- #see, #X, assumed(has(X)), assumel(has(X)).
    s(pick(X)) :- #pick, member(X, [a, b]), assumel(has(X)).
    s(quiet)   :- #quiet, member(X, [c, d]), assumel(has(X)).
    s(many(N)) :- #many, between(1, 40, N).
    s(trap)    :- #trap, ( true ; loop ).
    s(ask)     :- #ask, assumption(has(X)), !, answer(X).
    s(want(X)) :- #want, #X, ( assumption(has(X)) -> true ; refuse(missing) ).
    s(hide)    :- #hide, assumel(secret).
    s(say)     :- #say, write(said).
    s(note)    :- #note, assertz(noted), #now.
    s(check)   :- #check, noted.
    s(loop)    :- #loop, assumel(has(x)), loop.
    s(crash)   :- #crash, assumel(has(x)), throw(oops).
    s(halt)    :- #halt, halt.
    loop :- loop.
";

fn read(text: &str) -> Vec<Report> {
    Discourse::new(&grammar(RULES), limits()).read_text(text)
}

/// The status unless it is `parsed`, a star if revised, and the answer, changes and output.
fn summary(report: &Report) -> String {
    let mut parts = Vec::new();
    parts.extend(report.failure.as_ref().map(|_| report.status().to_string()));
    parts.extend(report.revised_by.map(|_| "*".into()));
    parts.extend(
        report
            .reading
            .as_ref()
            .and_then(|reading| reading.answer.clone()),
    );
    parts.extend(Some(report.changes.to_string()).filter(|text| text != "unchanged"));
    parts.extend(Some(report.output.clone()).filter(|text| !text.is_empty()));
    if parts.is_empty() {
        "ok".into()
    } else {
        parts.join(" ")
    }
}

#[test]
fn discourses() {
    let cases = [
        ("put a. take a. take a.", "+has(a), -has(a), no-parse"),
        ("keep a. take a. take a.", "+has(a), ok, ok"),
        ("put a. see a. hide.", "+has(a), ok, ok"),
        ("want a. put a. want a.", "refused, +has(a), ok"),
        // Revision.
        ("pick. take b.", "* +has(b), -has(b)"),
        ("pick. want b.", "* +has(b), ok"),
        ("quiet. take d.", "* +has(d), -has(d)"),
        (
            "pick. put c. say. take b.",
            "* +has(b), +has(c), said, -has(b)",
        ),
        ("pick. ask. take b.", "* +has(b), * b, -has(b)"),
        ("pick. see b. see a.", "* +has(b), ok, no-parse"),
        (
            "pick. many. many. many. take b.",
            "* +has(b), ok, ok, ok, -has(b)",
        ),
        ("pick. trap. take b.", "* +has(b), ok, -has(b)"),
        (
            "pick. pick. take b. take b.",
            "* +has(b), * +has(b), -has(b), -has(b)",
        ),
        (
            "pick. quiet. see d. take b.",
            "* +has(b), * +has(d), ok, -has(b)",
        ),
        // A failed revision leaves everything as it was, alternatives included.
        ("pick. take c. take a.", "+has(a), no-parse, -has(a)"),
        ("pick. take c. take b.", "* +has(b), no-parse, -has(b)"),
        (
            "many. many. many. many. many. nonsense.",
            "ok, ok, ok, ok, ok, no-parse",
        ),
        ("trap. want a.", "ok, refused"),
        // A sentence that goes wrong leaves nothing behind.
        (
            "note. check. note now. check.",
            "no-parse, no-parse, ok, ok",
        ),
        (
            "put a. loop. crash. halt. take x. take a.",
            "+has(a), limit, error, error, no-parse, -has(a)",
        ),
        ("pick. crash. take b.", "* +has(b), error, -has(b)"),
    ];
    for (text, expected) in cases {
        let summaries: Vec<_> = read(text).iter().map(summary).collect();
        assert_eq!(summaries.join(", "), expected, "{text}");
    }
}

#[test]
fn revision_reaches_as_far_as_the_window_and_no_further() {
    for (between, is_revised) in [(REVISION_WINDOW - 1, true), (REVISION_WINDOW, false)] {
        let reports = read(&format!("pick. {}take b.", "many. ".repeat(between)));
        assert_eq!(reports[0].revised_by.is_some(), is_revised);
        assert_eq!(reports[between + 1].failure.is_none(), is_revised);
    }
}

#[test]
fn a_report_comes_as_soon_as_it_is_final() {
    let mut discourse = Discourse::new(&grammar(RULES), limits());
    assert_eq!(discourse.read("nonsense").settled.len(), 1);
    assert_eq!(discourse.read("pick").settled.len(), 0);
    let settled = (0..REVISION_WINDOW).map(|_| discourse.read("many").settled.len());
    assert_eq!(settled.collect::<Vec<_>>(), [0, 0, 0, 0, 1]);
    assert_eq!(discourse.finish().len(), REVISION_WINDOW);
}

#[test]
fn the_world_that_is_kept_up_equals_the_machines_own() {
    let text = "put c. pick. nonsense. see c. keep d. hide. take b. quiet. want e. see d. take c.";
    let worlds = |discourse: Discourse| -> Vec<Vec<_>> {
        let reports = discourse.read_text(text).into_iter();
        reports
            .map(|r| r.world.facts().cloned().collect())
            .collect()
    };
    let new = || Discourse::new(&grammar(RULES), limits());
    assert_eq!(worlds(new()), worlds(new().listing_world()));
    assert_eq!(worlds(new())[2].len(), 2);
}

#[test]
fn a_revision_says_what_changed() {
    let reports = read("pick. take b.");
    let differences = &reports[1].revisions[0].differences;
    assert_eq!(
        differences[0].to_string(),
        "meaning was s(pick(a)), now s(pick(b))"
    );
}
