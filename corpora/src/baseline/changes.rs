//! Grouping the differences from a baseline by their cause.
//!
//! Items are in one group if the same thing happened to them, and the same edited rule is the
//! highest that they use. A group's identifier comes from those two alone, so it is the same in
//! every run and every shard.

use std::cmp::{Ordering, Reverse};

use rustc_hash::FxHashMap;

use super::contrast::{self, Contrast};
use super::rules::{Cause, Edits};
use super::{Stored, identifier};

/// How many items and rules a group names.
const MOST_NAMED: usize = 3;

/// Items that changed in the same way.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Group {
    /// The name by which it is [accepted](crate::Accept::Groups).
    pub id: String,
    /// How many items it has.
    pub size: usize,
    /// The first few of them.
    pub examples: Vec<String>,
    /// Rules that all of them use, or used.
    pub causes: Vec<Cause>,
    /// How the first differs.
    pub contrasts: Vec<Contrast>,
    /// Whether the run was told to accept it.
    pub is_accepted: bool,
    kind: Kind,
    /// The identifiers of the rules that may still be its causes.
    suspects: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Kind {
    New,
    Absent,
    Stopped,
    Lost,
    Gained,
    /// As many readings as before, with a difference in the part that has this name.
    Other(&'static str),
}

pub(super) struct Changes<'a> {
    edits: Edits<'a>,
    groups: FxHashMap<String, Group>,
}

impl<'a> Changes<'a> {
    pub fn new(edits: Edits<'a>) -> Self {
        Self {
            edits,
            groups: FxHashMap::default(),
        }
    }

    /// Puts an item into its group. At least one of its two entries is there.
    pub fn add(&mut self, old: Option<&Stored>, new: Option<&Stored>) -> &mut Group {
        let (kind, suspects) = match (old, new) {
            (Some(old), Some(new)) => {
                let kind = Kind::of(old, new);
                (kind, self.suspects(kind, old, new))
            }
            (None, _) => (Kind::New, Vec::new()),
            (_, None) => (Kind::Absent, Vec::new()),
        };
        let edit = suspects.first().filter(|id| self.edits.is_edit(id));
        let id = identifier(&format!("{kind:?} {}", edit.map_or("", String::as_str)), 6);
        let group = self.groups.entry(id).or_insert_with_key(|id| Group {
            id: id.clone(),
            size: 0,
            examples: Vec::new(),
            causes: Vec::new(),
            contrasts: (old.zip(new))
                .map_or_else(Vec::new, |(old, new)| contrast::between(old, new)),
            is_accepted: false,
            kind,
            suspects: suspects.clone(),
        });
        group.size += 1;
        group.suspects.retain(|id| suspects.contains(id));
        if group.examples.len() < MOST_NAMED {
            group
                .examples
                .extend(new.or(old).map(|own| own.text.clone()));
        }
        group
    }

    pub fn into_groups(self) -> Vec<Group> {
        let mut groups = Vec::from_iter(self.groups.into_values());
        for group in &mut groups {
            let causes = group.suspects.iter().filter_map(|id| self.edits.cause(id));
            let is_edited = group
                .suspects
                .first()
                .is_some_and(|id| self.edits.is_edit(id));
            group.causes = causes
                .take(if is_edited { MOST_NAMED } else { 1 })
                .collect();
        }
        groups.sort_by_key(|group| (Reverse(group.size), group.id.clone()));
        groups
    }

    /// The edited rules that an item uses. Best are those that only its lost or gained readings
    /// have. If none was edited, the others will do, lowest first because those say most.
    fn suspects(&self, kind: Kind, old: &Stored, new: &Stored) -> Vec<String> {
        let [old, new] = [old, new].map(|own| {
            Vec::from_iter(
                own.rules()
                    .map(|id| (self.edits.original(id), self.edits.is_edit(id))),
            )
        });
        let (main, other) = if kind == Kind::Gained {
            (&new, &old)
        } else {
            (&old, &new)
        };
        let is_own = |id: &str| other.iter().all(|&(own, _)| own != id);
        let edited = || main.iter().chain(other).filter(|(_, is_edit)| *is_edit);
        let choices = [
            Vec::from_iter(edited().filter(|(id, _)| is_own(id))),
            edited().collect(),
            main.iter().rev().filter(|(id, _)| is_own(id)).collect(),
            main.iter().rev().collect(),
        ];
        let mut suspects: Vec<String> = Vec::new();
        for (id, _) in choices
            .into_iter()
            .find(|ids| !ids.is_empty())
            .unwrap_or_default()
        {
            if !suspects.iter().any(|own| own == id) {
                suspects.push(id.to_string());
            }
        }
        suspects
    }
}

impl Kind {
    fn of(old: &Stored, new: &Stored) -> Self {
        match new.size().cmp(&old.size()) {
            _ if new.is_stopped() && !old.is_stopped() => Self::Stopped,
            Ordering::Less => Self::Lost,
            Ordering::Greater => Self::Gained,
            Ordering::Equal if old.status != new.status => Self::Other("outcome"),
            Ordering::Equal => Self::Other(contrast::changed_part(old, new).unwrap_or("reading")),
        }
    }
}

impl Group {
    /// What happened, as the predicate of a sentence about this many items: `lost a reading`.
    pub fn describe(&self, items: usize) -> String {
        let (is, has) = if items == 1 {
            ("is", "has")
        } else {
            ("are", "have")
        };
        match self.kind {
            Kind::New => format!("{is} new to the baseline"),
            Kind::Absent => format!("{is} in the baseline and not in the corpora"),
            Kind::Stopped => "met a limit or an error".into(),
            Kind::Lost => "lost a reading".into(),
            Kind::Gained => "gained a reading".into(),
            Kind::Other(part) => format!("{has} a different {part}"),
        }
    }
}
