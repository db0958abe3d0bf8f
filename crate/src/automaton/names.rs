//! The names of states. They are only labels: two states may share one.

use super::StateId;

/// All names end to end in one string, since a million small allocations would outweigh the automaton.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Names {
    text: String,
    ends: Vec<u32>,
}

impl Names {
    #[inline(always)]
    pub fn push(&mut self, name: &str) {
        self.text.push_str(name);
        self.ends.push(self.text.len() as u32);
    }

    pub fn len(&self) -> usize {
        self.ends.len()
    }

    #[inline(always)]
    pub fn get(&self, state: StateId) -> &str {
        let start = state.index().checked_sub(1).map_or(0, |previous| self.ends[previous]);
        &self.text[start as usize..self.ends[state.index()] as usize]
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> {
        super::state_ids(self.len()).map(|state| self.get(state))
    }

    pub fn contains(&self, name: &str) -> bool {
        self.iter().any(|other| other == name)
    }
}

impl<S: AsRef<str>> FromIterator<S> for Names {
    fn from_iter<I: IntoIterator<Item = S>>(names: I) -> Self {
        let mut collected = Self::default();
        for name in names {
            collected.push(name.as_ref());
        }
        collected
    }
}

/// `wish`, with as many primes as it takes to be new.
pub fn unused_name(wish: &str, is_taken: impl Fn(&str) -> bool) -> String {
    let mut name = wish.to_owned();
    while is_taken(&name) {
        name.push('\'');
    }
    name
}
