//! Disjoint sets of states as a forest, with union by size and path compression.

use crate::automaton::{StateId, state_ids};

#[derive(Clone, Debug)]
pub struct UnionFind {
    parents: Vec<StateId>,
    sizes: Vec<u32>,
}

impl UnionFind {
    pub fn new(id_count: usize) -> Self {
        Self { parents: state_ids(id_count).collect(), sizes: vec![1; id_count] }
    }

    pub fn parent(&self, state: StateId) -> Option<StateId> {
        Some(self.parents[state.index()]).filter(|&parent| parent != state)
    }

    /// The size of a root's tree. For any other state, the size when it stopped being a root.
    pub fn size(&self, state: StateId) -> u32 {
        self.sizes[state.index()]
    }

    pub fn root(&self, mut state: StateId) -> StateId {
        while let Some(parent) = self.parent(state) {
            state = parent;
        }
        state
    }

    /// The root, to which every state on the way then points directly.
    pub fn find(&mut self, mut state: StateId) -> StateId {
        let root = self.root(state);
        while state != root {
            state = std::mem::replace(&mut self.parents[state.index()], root);
        }
        root
    }

    /// False when the two were together already. On a tie in size, `v`'s root goes under `u`'s.
    pub fn unite(&mut self, u: StateId, v: StateId) -> bool {
        let (u, v) = (self.find(u), self.find(v));
        if u == v {
            return false;
        }
        let (root, child) = if self.size(u) >= self.size(v) { (u, v) } else { (v, u) };
        self.parents[child.index()] = root;
        self.sizes[root.index()] += self.size(child);
        true
    }
}
