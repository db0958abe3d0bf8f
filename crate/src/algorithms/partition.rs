//! A partition of some states into classes: what every minimization finds.

use crate::automaton::StateId;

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
    #[inline(always)]
    pub fn class_of(&self, state: StateId) -> Option<usize> {
        self.class_of.get(state.index()).filter(|&&class| class != OUTSIDE).map(|&class| class as usize)
    }

    pub fn first_members(&self) -> &[StateId] {
        &self.first_members
    }

    /// By counting sort.
    pub fn members(&self) -> Members {
        let mut ends = vec![0u32; self.class_count() + 1];
        for &class in &self.class_of {
            if class != OUTSIDE {
                ends[class as usize + 1] += 1;
            }
        }
        for class in 1..ends.len() {
            ends[class] += ends[class - 1];
        }
        let mut states = vec![StateId(0); ends[self.class_count()] as usize];
        for (state, &class) in self.class_of.iter().enumerate() {
            if class != OUTSIDE {
                states[ends[class as usize] as usize] = StateId::new(state);
                ends[class as usize] += 1;
            }
        }
        Members { states, ends }
    }

    pub fn classes(&self) -> Vec<Vec<StateId>> {
        let members = self.members();
        (0..self.class_count()).map(|class| members.of(class).to_vec()).collect()
    }
}

/// The members of all classes, end to end and in order.
pub struct Members {
    pub states: Vec<StateId>,
    ends: Vec<u32>,
}

impl Members {
    #[inline(always)]
    pub fn of(&self, class: usize) -> &[StateId] {
        let start = class.checked_sub(1).map_or(0, |previous| self.ends[previous]);
        &self.states[start as usize..self.ends[class] as usize]
    }
}
