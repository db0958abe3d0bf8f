//! A partition of some states into classes: what every minimization finds.

use crate::automaton::{StateId, state_ids};

const OUTSIDE: u32 = u32::MAX;

/// Classes are numbered in the order of their first members, so equal partitions compare equal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Partition {
    class_of: Vec<u32>,
    first_members: Vec<StateId>,
}

impl Partition {
    /// Groups `states`, which must be in order, by a label less than `id_count`.
    pub fn by_label(id_count: usize, states: &[StateId], mut label: impl FnMut(StateId) -> usize) -> Self {
        let mut class_of_label = vec![OUTSIDE; id_count];
        let mut partition = Self { class_of: vec![OUTSIDE; id_count], first_members: Vec::new() };
        for &state in states {
            let class = &mut class_of_label[label(state)];
            if *class == OUTSIDE {
                *class = partition.first_members.len() as u32;
                partition.first_members.push(state);
            }
            partition.class_of[state.index()] = *class;
        }
        partition
    }

    pub fn class_count(&self) -> usize {
        self.first_members.len()
    }

    /// `None` for a state that took no part, such as an unreachable one.
    pub fn class_of(&self, state: StateId) -> Option<usize> {
        self.class_of.get(state.index()).filter(|&&class| class != OUTSIDE).map(|&class| class as usize)
    }

    pub fn first_members(&self) -> &[StateId] {
        &self.first_members
    }

    pub fn classes(&self) -> Vec<Vec<StateId>> {
        let mut classes = vec![Vec::new(); self.class_count()];
        for state in state_ids(self.class_of.len()) {
            if let Some(class) = self.class_of(state) {
                classes[class].push(state);
            }
        }
        classes
    }
}
