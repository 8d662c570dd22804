//! Everything that loading produces and running only reads: instructions, clauses and predicates.

use std::ops::{Index as Lookup, IndexMut};
use std::path::PathBuf;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::instruction::prelude;
use super::{
    CandidatePool, CodeAddress, Demand, Entry, FrameMap, FrameMapId, Instruction, Module,
    Predicate, PredicateId, Probe, Selection, Slot, TermId,
};
use crate::diagnostic::{Diagnostic, Place, Source};
use crate::term::{Atom, Cell, Functor, Term};

/// A compiled program. Instructions are only ever added, so a machine's addresses stay valid
/// when it loads more.
#[derive(Clone, Default)]
pub(crate) struct Code {
    pub instructions: Vec<Instruction>,
    /// What a call to each predicate does, kept apart from the rest so that it stays in cache.
    pub entries: Vec<Entry>,
    pub candidates: Arc<CandidatePool>,
    terms: Vec<Term>,
    frame_maps: Vec<FrameMap>,
    frame_map_ids: FxHashMap<FrameMap, FrameMapId>,

    pub clauses: Vec<Clause>,
    /// Where each compilation of a clause starts, in order of address.
    pub compilations: Vec<(CodeAddress, ClauseId)>,
    /// Clauses that wait to be compiled.
    pub uncompiled: Vec<ClauseId>,

    pub predicates: Vec<Predicate>,
    pub(super) predicate_ids: FxHashMap<(Atom, Functor), PredicateId>,
    /// The predicates of every module that share a name, and so may stand for one another.
    pub(super) namesakes: FxHashMap<Functor, Vec<PredicateId>>,
    /// Names whose entries are out of date.
    pub(super) changed: FxHashSet<Functor>,
    pub modules: FxHashMap<Atom, Module>,
    /// What libraries offer to every module without an import.
    pub(super) autoloaded: FxHashMap<Functor, PredicateId>,

    /// The library that has each name, of those that are loaded once they are mentioned.
    pub on_demand: FxHashMap<Functor, Atom>,
    /// The libraries that have been mentioned, and are not loaded yet.
    pub demanded: Vec<Atom>,
    /// Whether clauses are compiled to wake the goals that wait on variables.
    pub has_constraints: bool,
    pub selection: Selection,

    /// The files that have been loaded, each with the module that it declares.
    pub loaded: FxHashMap<PathBuf, Option<Atom>>,
    /// Files that exist only in memory.
    pub embedded: FxHashMap<PathBuf, Arc<str>>,
    /// The readers of other notations, by the ending of their files in lower case.
    pub notations: FxHashMap<String, Translation>,
    /// How many times any file has been loaded.
    pub loads: u32,
}

/// Gives the clauses and directives that stand for a text, and its mistakes.
pub(crate) type Translation =
    Arc<dyn Fn(&Arc<Source>) -> (Vec<(Term, Place)>, Vec<Diagnostic>) + Send + Sync>;

/// A clause's number, in order of loading.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub(crate) struct ClauseId(pub u32);

/// A clause or grammar rule from a source text.
#[derive(Clone)]
pub(crate) struct Clause {
    /// As written, so a grammar rule is not yet translated.
    pub term: Term,
    pub place: Place,
    pub predicate: PredicateId,
    /// The module that the body runs in.
    pub module: Atom,
    pub address: CodeAddress,
    pub demands: Box<[Demand]>,
    /// Whether a later definition has replaced it.
    pub retired: bool,
}

impl Clause {
    /// The key that a call must have at this place, if there is one.
    pub fn demand(&self, probe: Probe) -> Option<Cell> {
        self.demands
            .iter()
            .find(|demand| demand.probe == probe)
            .map(|demand| demand.key)
    }
}

impl Code {
    pub fn new() -> Self {
        let mut code = Self::default();
        let empty = code.add_frame_map(FrameMap {
            slots: 0,
            live: [].into(),
        });
        let one_slot = code.add_frame_map(FrameMap {
            slots: 1,
            live: [Slot(0)].into(),
        });
        code.instructions = prelude(empty, one_slot);
        code.add_system_module();
        code
    }

    pub fn next_address(&self) -> CodeAddress {
        CodeAddress(self.instructions.len() as u32)
    }

    pub fn add_term(&mut self, term: Term) -> TermId {
        self.terms.push(term);
        TermId(self.terms.len() as u32 - 1)
    }

    pub fn add_frame_map(&mut self, map: FrameMap) -> FrameMapId {
        *self.frame_map_ids.entry(map).or_insert_with_key(|map| {
            self.frame_maps.push(map.clone());
            FrameMapId(self.frame_maps.len() as u32 - 1)
        })
    }

    /// Has the static clauses that `is_stale` picks compiled again at the next linking.
    pub fn recompile(&mut self, is_stale: impl Fn(&Self, &Clause) -> bool) {
        let compiled = self.predicates.iter().flat_map(Predicate::static_clauses);
        let stale: Vec<_> = compiled
            .copied()
            .filter(|&id| self[id].address != CodeAddress::FAIL && is_stale(self, &self[id]))
            .collect();
        self.uncompiled.extend(stale);
    }

    /// Describes the frame that is current when `continuation` resumes.
    pub fn frame_map(&self, continuation: CodeAddress) -> &FrameMap {
        match self.instructions[continuation.0 as usize - 1] {
            Instruction::Call(_, map) | Instruction::Wake(map) | Instruction::Landing(map) => {
                &self.frame_maps[map.0 as usize]
            }
            other => unreachable!("a continuation follows {other:?}"),
        }
    }

    /// Where a call enters a clause.
    pub fn entry_address(&self, clause: ClauseId) -> CodeAddress {
        let Clause {
            address, predicate, ..
        } = self[clause];
        if self.is_node(predicate) {
            address
        } else {
            address.next()
        }
    }

    /// The clause that an instruction belongs to.
    pub fn clause_at(&self, address: CodeAddress) -> Option<ClauseId> {
        let after = self
            .compilations
            .partition_point(|&(start, _)| start <= address);
        Some(self.compilations[after.checked_sub(1)?].1)
    }

    /// The clause that an instruction belongs to, unless a library defines it.
    pub fn user_clause_at(&self, address: CodeAddress) -> Option<ClauseId> {
        self.clause_at(address)
            .filter(|&clause| !self.is_library(self[clause].module))
    }
}

macro_rules! table {
    ($id:ty => $field:ident: $item:ty) => {
        impl Lookup<$id> for Code {
            type Output = $item;

            #[inline]
            fn index(&self, id: $id) -> &$item {
                &self.$field[id.0 as usize]
            }
        }

        impl IndexMut<$id> for Code {
            fn index_mut(&mut self, id: $id) -> &mut $item {
                &mut self.$field[id.0 as usize]
            }
        }
    };
}

table!(CodeAddress => instructions: Instruction);
table!(TermId => terms: Term);
table!(ClauseId => clauses: Clause);
table!(PredicateId => predicates: Predicate);
