//! A persistent hash map, as flat shards that are copied when they are shared and changed.
//!
//! A lookup in a large one misses the cache twice, where a trie would miss it at every level.

use std::hash::{BuildHasher, Hash};
use std::sync::Arc;

use rustc_hash::{FxBuildHasher, FxHashMap};

/// The shards are doubled when they have this many entries on average.
const MOST: usize = 256;

#[derive(Clone)]
pub(super) struct Sharded<K, V> {
    /// Their number is a power of two.
    shards: imbl::Vector<Arc<FxHashMap<K, V>>>,
    len: usize,
}

impl<K: Copy + Eq + Hash, V: Clone + Default> Sharded<K, V> {
    #[inline]
    pub fn get(&self, key: K) -> Option<&V> {
        self.shards[self.shard_of(key)].get(&key)
    }

    pub fn values(&self) -> impl Iterator<Item = &V> {
        self.shards.iter().flat_map(|shard| shard.values())
    }

    /// Changes a key's value, which starts as the default. It is removed unless `change` gives true.
    #[inline]
    pub fn update(&mut self, key: K, change: impl FnOnce(&mut V) -> bool) {
        let number = self.shard_of(key);
        let shard = Arc::make_mut(&mut self.shards[number]);
        let before = shard.len();
        if !change(shard.entry(key).or_default()) {
            shard.remove(&key);
        }
        self.len = self.len + shard.len() - before;
        if self.len > MOST * self.shards.len() {
            self.double();
        }
    }

    #[cold]
    fn double(&mut self) {
        let bit = self.shards.len();
        for number in 0..bit {
            let shard = Arc::make_mut(&mut self.shards[number]);
            let moved = shard
                .extract_if(|&key, _| middle_bits(key) & bit != 0)
                .collect();
            self.shards.push_back(Arc::new(moved));
        }
    }

    #[inline]
    fn shard_of(&self, key: K) -> usize {
        middle_bits(key) & (self.shards.len() - 1)
    }
}

/// A shard itself uses the lowest and the highest bits of a hash.
#[inline]
fn middle_bits(key: impl Hash) -> usize {
    (FxBuildHasher
        .hash_one(key)
        .wrapping_mul(0x9E37_79B9_7F4A_7C15)
        >> 40) as usize
}

impl<K, V> Default for Sharded<K, V> {
    fn default() -> Self {
        Self {
            shards: imbl::Vector::unit(Arc::default()),
            len: 0,
        }
    }
}
