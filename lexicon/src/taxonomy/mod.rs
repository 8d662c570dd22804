//! The hierarchy of sorts, after section 6.2 of Tarau, Dahl and Fall (1995).
//!
//! The paper copies a parent's properties when an edge is added. Here they are worked out when
//! asked for, with the same precedence, so the order of the declarations matters less.

mod encoding;
mod operations;
mod properties;

use std::sync::Arc;

use rustc_hash::{FxBuildHasher, FxHashMap};

use encoding::{Chain, Code};
pub use operations::Clash;
use properties::Cache;
pub use properties::Property;
pub(crate) use properties::check_headless;

use crate::error::near_names;
use crate::sparse::Order;
use crate::{Error, SparseTerm, Symbol};

/// Sorts under `top`, with their properties. Cloning it takes constant time.
///
/// ```
/// use hornbook_lexicon::Taxonomy;
///
/// let mut taxonomy = Taxonomy::default();
/// let bird = taxonomy.subsort("bird", Taxonomy::TOP)?;
/// let emu = taxonomy.subsort("emu", bird)?;
/// taxonomy.set_property(bird, &"[flies-yes, legs-2]".parse()?)?;
/// taxonomy.set_property(emu, &"[flies-no]".parse()?)?;
///
/// assert!(taxonomy.subsumes(bird, emu));
/// assert_eq!(taxonomy.properties(emu)?.to_string(), "[flies-no, legs-2]");
/// assert!(taxonomy.subsort("bird", emu).is_err());
/// # Ok::<(), hornbook_lexicon::Error>(())
/// ```
#[derive(Clone)]
pub struct Taxonomy {
    records: imbl::Vector<Arc<Record>>,
    names: imbl::GenericHashMap<Arc<str>, Sort, FxBuildHasher, imbl::shared_ptr::DefaultSharedPtr>,
    /// Kept apart from the records, so that a question touches little memory.
    codes: imbl::Vector<Code>,
    chains: imbl::Vector<Chain>,
    /// Replaced at every change, so the clones that share it agree on what is in it.
    cache: Arc<Cache>,
}

/// A sort of one [`Taxonomy`] and of its later states. Another one's methods may panic on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Sort {
    number: u32,
    /// Its chain in the encoding, which never changes.
    chain: u32,
}

#[derive(Clone)]
struct Record {
    sort: Sort,
    name: Arc<str>,
    gloss: Option<Box<str>>,
    /// The dominant one first. `top` is among them only if there is no other.
    parents: Vec<Sort>,
    children: Vec<Sort>,
    own: SparseTerm,
}

impl Taxonomy {
    /// The sort above all others.
    pub const TOP: Sort = Sort {
        number: 0,
        chain: 0,
    };

    /// The sort of this name, if there is one.
    pub fn get(&self, name: &str) -> Option<Sort> {
        self.names.get(name).copied()
    }

    /// The sort of this name.
    ///
    /// # Errors
    /// If there is none. The error has near matches.
    pub fn sort(&self, name: &str) -> Result<Sort, Error> {
        self.get(name).ok_or_else(|| Error::UnknownSort {
            name: name.to_owned(),
            near: near_names(name, self.records.iter().map(|record| &*record.name)),
        })
    }

    /// Every sort, in the order of their making.
    pub fn sorts(&self) -> impl ExactSizeIterator<Item = Sort> {
        self.records.iter().map(|record| record.sort)
    }

    /// The sort at this place in that order, where `top` has place 0.
    pub fn nth(&self, place: usize) -> Option<Sort> {
        self.records.get(place).map(|record| record.sort)
    }

    /// A sort's name.
    pub fn name(&self, sort: Sort) -> &str {
        &self.record(sort).name
    }

    /// A sort's description for people.
    pub fn gloss(&self, sort: Sort) -> Option<&str> {
        self.record(sort).gloss.as_deref()
    }

    /// The sorts that it was put below, the dominant one first.
    pub fn parents(&self, sort: Sort) -> &[Sort] {
        &self.record(sort).parents
    }

    /// The sorts that were put below it.
    pub fn children(&self, sort: Sort) -> &[Sort] {
        &self.record(sort).children
    }

    /// Puts a sort below a parent, and makes the sort if it is new.
    ///
    /// # Errors
    /// If that would make a cycle, or change `top`. The taxonomy is then as it was.
    pub fn subsort(&mut self, name: &str, parent: Sort) -> Result<Sort, Error> {
        let Some(sort) = self.get(name) else {
            return self.add_sort(name.into(), parent);
        };
        if sort == Self::TOP && parent == Self::TOP {
            return Err(Error::Top);
        } else if self.subsumes(sort, parent) {
            return Err(Error::Cycle(self.cycle(sort, parent)));
        } else if parent == Self::TOP || self.parents(sort).contains(&parent) {
            return Ok(sort);
        }
        let codes = self.codes_with_edge(sort, parent)?;
        if self.parents(sort) == [Self::TOP] {
            self.record_mut(sort).parents.clear();
            let orphans = &mut self.record_mut(Self::TOP).children;
            if let Some(at) = orphans.iter().rposition(|&orphan| orphan == sort) {
                orphans.remove(at);
            }
        }
        self.link(sort, parent);
        self.install_codes(sort, codes);
        Ok(sort)
    }

    /// The same sorts and properties without some links, each from a sort to a parent. The encoding
    /// cannot lose a link, so it is made anew, and the result has other [`Sort`]s for the same names.
    ///
    /// # Errors
    /// If the new encoding passes its limit.
    pub fn without_links(&self, links: &[(Sort, Sort)]) -> Result<Self, Error> {
        let mut rebuilt = Self::default();
        let kept = |sort: Sort| {
            let parents = self.parents(sort).iter().copied();
            parents.filter(move |&parent| !links.contains(&(sort, parent)))
        };
        for sort in self.sorts().skip(1) {
            let first = kept(sort)
                .next()
                .and_then(|parent| rebuilt.get(self.name(parent)));
            let new = rebuilt.subsort(self.name(sort), first.unwrap_or(Self::TOP))?;
            let (old, record) = (self.record(sort), rebuilt.record_mut(new));
            (record.gloss, record.own) = (old.gloss.clone(), old.own.clone());
        }
        for sort in self.sorts().skip(1) {
            for parent in kept(sort) {
                rebuilt.subsort(self.name(sort), rebuilt.sort(self.name(parent))?)?;
            }
        }
        Ok(rebuilt)
    }

    /// Gives a sort properties, which override those that it has.
    ///
    /// # Errors
    /// If the sort is `top`, or the term has a functor or an arity.
    pub fn set_property(&mut self, sort: Sort, properties: &SparseTerm) -> Result<(), Error> {
        if sort == Self::TOP {
            return Err(Error::Top);
        }
        check_headless(properties)?;
        let earlier = self.widened(self.own_properties(sort), properties);
        self.record_mut(sort).own = self.c_unify(properties, &earlier)?;
        self.cache = Arc::default();
        Ok(())
    }

    pub(crate) fn set_gloss(&mut self, sort: Sort, gloss: &str) {
        self.record_mut(sort).gloss = Some(gloss.into());
    }

    pub(crate) fn symbol(&self, sort: Sort) -> Symbol {
        Symbol::Name(Arc::clone(&self.record(sort).name))
    }

    fn add_sort(&mut self, name: Arc<str>, parent: Sort) -> Result<Sort, Error> {
        let sort = self.encode_new(parent)?;
        self.names.insert(Arc::clone(&name), sort);
        self.records.push_back(Record::new(name, sort));
        self.link(sort, parent);
        Ok(sort)
    }

    fn link(&mut self, sort: Sort, parent: Sort) {
        self.record_mut(sort).parents.push(parent);
        self.record_mut(parent).children.push(sort);
        self.cache = Arc::default();
    }

    /// The sorts from `sort` up through `parent`, which lies below it, and back to `sort`.
    fn cycle(&self, sort: Sort, parent: Sort) -> Vec<String> {
        let upwards = std::iter::successors(Some(parent), |&lower| {
            let mut parents = self.parents(lower).iter().copied();
            parents.find(|&higher| self.subsumes(sort, higher))
        });
        let sorts = [sort].into_iter().chain(upwards);
        sorts.map(|sort| self.name(sort).to_owned()).collect()
    }

    /// A sort and those above it, each after its parents. It stops at those that are `known`.
    fn lineage(&self, sort: Sort, mut is_known: impl FnMut(Sort) -> bool) -> Vec<Sort> {
        let (mut order, mut seen) = (Vec::new(), FxHashMap::default());
        let mut pending = vec![sort];
        while let Some(&sort) = pending.last() {
            match seen.insert(sort, true) {
                None if !is_known(sort) => {
                    seen.insert(sort, false);
                    pending.extend(self.parents(sort).iter().filter(|p| !seen.contains_key(p)));
                    continue;
                }
                Some(false) => order.push(sort),
                _ => {}
            }
            pending.pop();
        }
        order
    }

    fn sort_of(&self, symbol: &Symbol) -> Option<Sort> {
        self.get(symbol.as_name()?)
    }

    fn record(&self, sort: Sort) -> &Record {
        &self.records[sort.number as usize]
    }

    fn record_mut(&mut self, sort: Sort) -> &mut Record {
        Arc::make_mut(&mut self.records[sort.number as usize])
    }
}

/// The taxonomy that has only `top`.
impl Default for Taxonomy {
    fn default() -> Self {
        let name = Arc::<str>::from("top");
        Self {
            names: [(Arc::clone(&name), Self::TOP)].into_iter().collect(),
            records: imbl::Vector::unit(Record::new(name, Self::TOP)),
            codes: imbl::Vector::unit(Code::top()),
            chains: imbl::Vector::unit(Chain::new(Self::TOP)),
            cache: Arc::default(),
        }
    }
}

impl Record {
    fn new(name: Arc<str>, sort: Sort) -> Arc<Self> {
        Arc::new(Self {
            sort,
            name,
            gloss: None,
            parents: Vec::new(),
            children: Vec::new(),
            own: SparseTerm::default(),
        })
    }
}

impl Order for Taxonomy {
    fn covers(&self, above: &Symbol, below: &Symbol) -> bool {
        let sorts = || Some((self.sort_of(above)?, self.sort_of(below)?));
        above == below
            || self.is_top(above)
            || sorts().is_some_and(|(above, below)| self.subsumes(above, below))
    }

    fn meet_apart(&self, a: &Symbol, b: &Symbol, results: &mut Vec<Symbol>) {
        if let (Some(a), Some(b)) = (self.sort_of(a), self.sort_of(b)) {
            results.extend(self.glb(a, b).into_iter().map(|sort| self.symbol(sort)));
        }
    }

    fn is_top(&self, symbol: &Symbol) -> bool {
        symbol.as_name() == Some("top")
    }

    fn is_sort(&self, symbol: &Symbol) -> bool {
        self.sort_of(symbol).is_some()
    }
}
