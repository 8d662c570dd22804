//! The live assumptions after the current sentence, with its changes first.

use std::collections::HashSet;

use hornbook_grammar::{Fact, Report, World};
use ratatui::layout::Size;
use ratatui::style::Style;
use ratatui::text::Span;

use super::{Lines, Pane, remark};
use crate::theme;
use crate::timeline::Timeline;
use crate::wrap::wrap;

/// Linear logic's mark for a formula that may be used any number of times.
const INTUITIONISTIC: char = '!';

/// How many facts are looked at to decide whether that mark needs explaining.
const MOST_EXAMINED: usize = 1000;

pub(super) struct WorldPane;

impl Pane for WorldPane {
    fn title(&self) -> &'static str {
        "World"
    }

    fn caption(&self, timeline: &Timeline) -> String {
        let Some(Report { world, .. }) = timeline.report() else {
            return String::new();
        };
        let mut newest = world.facts().rev().take(MOST_EXAMINED);
        let legend = match newest.all(|fact| fact.linear) {
            true => String::new(),
            false => format!(" · {INTUITIONISTIC} reusable"),
        };
        match world.len() {
            0 => String::new(),
            1 => format!("1 fact{legend}"),
            count => format!("{count} facts{legend}"),
        }
    }

    fn lines<'a>(&'a self, timeline: &'a Timeline, size: Size) -> Lines<'a> {
        let Some(report) = timeline.report() else {
            return remark("", size);
        };
        // After a revision, more has changed since the last screen than this sentence did itself.
        let changes = match timeline.world_before() {
            Some(before) if !report.revisions.is_empty() => report.world.changes_since(before),
            _ => report.changes.clone(),
        };
        if report.world.is_empty() && changes.removed.is_empty() {
            return remark("Nothing is assumed.", size);
        }
        let line = move |sign: char, style: Style, fact: &Fact| {
            let kind = if fact.linear { ' ' } else { INTUITIONISTIC };
            let margin = Span::styled(format!("{sign} {kind}"), style);
            wrap(
                [margin],
                [Span::styled(&fact.text, style)],
                size.width.into(),
            )
        };
        let added = (changes.added.iter()).flat_map(|fact| line('+', theme::GOOD.bold(), fact));
        let removed = (changes.removed.iter()).flat_map(|fact| line('-', theme::BAD, fact));
        let changed: Vec<_> = added.chain(removed).collect();
        let kept = kept(&report.world, changes.added);
        Box::new((changed.into_iter()).chain(kept.flat_map(move |f| line(' ', theme::PLAIN, f))))
    }
}

/// The facts other than those just added, newest first.
fn kept(world: &World, added: Vec<Fact>) -> impl Iterator<Item = &Fact> {
    let mut added: HashSet<Fact> = added.into_iter().collect();
    world.facts().rev().filter(move |fact| !added.remove(fact))
}
