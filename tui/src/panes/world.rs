//! The live assumptions at the user's place, with the latest changes first.

use std::collections::HashSet;

use hornbook_grammar::stepping::{Direction, Shift};
use hornbook_grammar::{Changes, Fact, World};
use ratatui::layout::Size;
use ratatui::style::Style;
use ratatui::text::Span;

use super::{Pane, Rows, Target, listing, remark};
use crate::keys::Action;
use crate::model::Model;
use crate::theme;
use crate::wrap::wrap;

/// Linear logic's mark for a formula that may be used any number of times.
const INTUITIONISTIC: char = '!';

/// How many facts are looked at to decide whether that mark needs explaining.
const MOST_EXAMINED: usize = 100;

pub(super) struct WorldPane;

impl Pane for WorldPane {
    fn caption(&self, model: &Model) -> String {
        let Some(world) = world(model) else {
            return String::new();
        };
        let mut newest = world.facts().rev().take(MOST_EXAMINED);
        let legend = match newest.all(|fact| fact.linear) {
            _ if !model.filter.is_empty() => format!(" · /{}", model.filter),
            true => String::new(),
            false => format!(" · {INTUITIONISTIC} reusable"),
        };
        match world.len() {
            0 => String::new(),
            1 => format!("1 fact{legend}"),
            count => format!("{count} facts{legend}"),
        }
    }

    fn rows<'a>(&self, model: &'a Model, size: Size) -> Rows<'a> {
        let Some(world) = world(model) else {
            return remark("", size);
        };
        let mut changed: Vec<(char, Style, Fact, &str)> = Vec::new();
        for (shift, fact) in model.midway().iter().flat_map(|moment| &moment.shifts) {
            let (sign, style, what) = match shift {
                Shift::Assumed => ('+', theme::GOOD, " ◆ assumed"),
                Shift::Consumed => ('-', theme::BAD, " ◆ consumed"),
                Shift::Returned => ('↩', theme::REVISED, " ◆ given back"),
                _ => ('×', theme::REVISED, " ◆ withdrawn"),
            };
            changed.push((sign, style.bold(), fact.clone(), what));
        }
        let mut listed: HashSet<Fact> =
            changed.iter().map(|(_, _, fact, _)| fact.clone()).collect();
        let Changes { added, removed, .. } = changes(model);
        for (sign, style, facts) in [('+', theme::GOOD.bold(), added), ('-', theme::BAD, removed)] {
            let others = facts.into_iter().filter(|fact| !listed.remove(fact));
            changed.extend(others.map(|fact| (sign, style, fact, "")));
        }
        if world.is_empty() && changed.is_empty() {
            return remark("Nothing is assumed.", size);
        }
        let live = changed
            .iter()
            .filter(|(sign, ..)| matches!(sign, '+' | '↩'));
        let mut listed: HashSet<Fact> = live.map(|(_, _, fact, _)| fact.clone()).collect();
        let kept = world.facts().rev().filter(move |fact| !listed.remove(fact));
        let all = changed
            .into_iter()
            .chain(kept.map(|fact| (' ', theme::PLAIN, fact.clone(), "")));
        let filter = model.filter.to_lowercase();
        let wanted = all.filter(move |(_, _, fact, _)| {
            filter.is_empty() || fact.text.to_lowercase().contains(&filter)
        });
        let mut wanted = wanted.peekable();
        if wanted.peek().is_none() {
            return remark("No fact has that in it.", size);
        }
        listing(wanted.map(move |(sign, style, fact, what)| {
            let kind = if fact.linear { ' ' } else { INTUITIONISTIC };
            let margin = Span::styled(format!("{sign} {kind}"), style);
            let text = [
                Span::styled(&fact.text, style),
                Span::styled(what, style.not_bold()),
            ];
            (
                wrap([margin], text, size.width.into()),
                Some(Target::Fact(fact)),
            )
        }))
    }

    fn offered(&self) -> &'static [Action] {
        &[Action::Line(Direction::Forward), Action::Find]
    }
}

fn world(model: &Model) -> Option<&World> {
    let midway = model.midway().map(|moment| &moment.world);
    midway.or(model.report().map(|report| &report.world))
}

fn changes(model: &Model) -> Changes {
    match (model.midway(), model.report(), model.world_before()) {
        (Some(moment), ..) => moment.changes.clone(),
        // After a revision, more has changed since the last screen than this sentence did itself.
        (_, Some(report), Some(before)) if !report.revisions.is_empty() => {
            report.world.changes_since(before)
        }
        (_, report, _) => report
            .map(|report| report.changes.clone())
            .unwrap_or_default(),
    }
}
