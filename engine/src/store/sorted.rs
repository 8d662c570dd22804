//! A persistent sorted map, in chunks.
//!
//! Records are mostly added at the end and read in order. Here that touches one short vector, where
//! a tree with an entry for each record would miss the cache at every level.

use std::sync::Arc;

use imbl::OrdMap;

/// A chunk is split when it grows beyond this.
const MOST: usize = 64;

type Chunk<K, V> = Arc<Vec<(K, V)>>;

#[derive(Clone)]
pub(super) struct Sorted<K, V> {
    /// Chunks that are never empty. Each is under a key that is at least its own last, and is below
    /// all those of later chunks.
    earlier: OrdMap<K, Chunk<K, V>>,
    last: Chunk<K, V>,
    len: usize,
}

impl<K: Ord + Copy, V: Clone> Sorted<K, V> {
    pub fn len(&self) -> usize {
        self.len
    }

    /// The first entry whose key is not below this one.
    pub fn first_from(&self, key: K) -> Option<&(K, V)> {
        if !self.is_for_last(key) {
            let (&bound, chunk) = self.earlier.get_next(&key)?;
            if let Some(entry) = chunk.get(position(chunk, key)) {
                return Some(entry);
            }
            let later = (std::ops::Bound::Excluded(bound), std::ops::Bound::Unbounded);
            if let Some((_, chunk)) = self.earlier.range(later).next() {
                return chunk.first();
            }
        }
        self.last.get(position(&self.last, key))
    }

    pub fn iter(&self) -> impl Iterator<Item = &(K, V)> {
        let chunks = self.earlier.values().chain([&self.last]);
        chunks.flat_map(|chunk| chunk.iter())
    }

    /// Adds an entry whose key is new.
    pub fn insert(&mut self, key: K, value: V) {
        self.len += 1;
        let (_, chunk) = self.chunk_mut(key);
        let at = position(chunk, key);
        if chunk.len() < MOST {
            return chunk.insert(at, (key, value));
        }
        // A run of additions at the end leaves its chunks full.
        let cut = if at == MOST { MOST } else { MOST / 2 };
        let back = chunk.split_off(cut);
        let mut front = std::mem::replace(chunk, back);
        match at.checked_sub(cut) {
            Some(at) => chunk.insert(at, (key, value)),
            None => front.insert(at, (key, value)),
        }
        self.earlier
            .insert(front[front.len() - 1].0, Arc::new(front));
    }

    /// Removes an entry that is there.
    pub fn remove(&mut self, key: K) {
        self.len -= 1;
        let (bound, chunk) = self.chunk_mut(key);
        chunk.remove(position(chunk, key));
        if let Some(bound) = bound.filter(|_| chunk.is_empty()) {
            self.earlier.remove(&bound);
        }
    }

    fn is_for_last(&self, key: K) -> bool {
        self.last.first().is_some_and(|(first, _)| *first <= key)
            || self.earlier.get_max().is_none_or(|(bound, _)| *bound < key)
    }

    fn chunk_mut(&mut self, key: K) -> (Option<K>, &mut Vec<(K, V)>) {
        if self.is_for_last(key) {
            return (None, Arc::make_mut(&mut self.last));
        }
        let found = self.earlier.get_next_mut(&key);
        let (&bound, chunk) = found.expect("some bound is not below the key");
        (Some(bound), Arc::make_mut(chunk))
    }
}

fn position<K: Ord + Copy, V>(chunk: &[(K, V)], key: K) -> usize {
    match chunk.last() {
        Some((last, _)) if *last < key => chunk.len(),
        _ => chunk.partition_point(|(own, _)| *own < key),
    }
}

impl<K, V> Default for Sorted<K, V> {
    fn default() -> Self {
        Self {
            earlier: OrdMap::new(),
            last: Arc::default(),
            len: 0,
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::Sorted;

    #[test]
    fn it_agrees_with_a_tree_and_leaves_its_clones_alone() {
        let (mut sorted, mut model) = (Sorted::default(), BTreeSet::new());
        let mut kept = Vec::new();
        let scattered = (0..6000u64).map(|step| step * step * 7919 % 1009);
        for (step, key) in (0..500).chain(scattered).chain((0..1009).rev()).enumerate() {
            if model.insert(key) {
                sorted.insert(key, ());
            } else {
                model.remove(&key);
                sorted.remove(key);
            }
            for from in [0, key, key + 1] {
                let found = sorted.first_from(from).map(|(key, ())| key);
                assert_eq!(found, model.range(from..).next());
            }
            kept.extend((step % 500 == 0).then(|| (sorted.clone(), model.clone())));
        }
        for (sorted, model) in kept {
            assert_eq!(sorted.len(), model.len());
            assert!(sorted.iter().map(|(key, ())| key).eq(&model));
        }
    }
}
