//! Runs a word on an automaton, following every choice at once.

use crate::automaton::{Nfa, StateId, Symbol};

/// Follows empty moves. It keeps its marks between uses, so each costs only as much as the closure that it finds.
pub struct Closures<'a> {
    nfa: &'a Nfa,
    is_member: Vec<bool>,
}

impl<'a> Closures<'a> {
    pub fn new(nfa: &'a Nfa) -> Self {
        Self { nfa, is_member: vec![false; nfa.state_count()] }
    }

    /// The given states and all that empty moves lead to from them, in order.
    pub fn of(&mut self, states: impl IntoIterator<Item = StateId>) -> Vec<StateId> {
        let mut is_new = |state: &StateId| !std::mem::replace(&mut self.is_member[state.index()], true);
        let mut closure: Vec<StateId> = states.into_iter().filter(&mut is_new).collect();
        let mut followed = 0;
        while let Some(&state) = closure.get(followed) {
            closure.extend(self.nfa.empty_targets(state).filter(&mut is_new));
            followed += 1;
        }
        closure.iter().for_each(|state| self.is_member[state.index()] = false);
        closure.sort_unstable();
        closure
    }

    pub fn after(&mut self, states: &[StateId], symbol: Symbol) -> Vec<StateId> {
        let nfa = self.nfa;
        self.of(states.iter().flat_map(|&state| nfa.targets(state, symbol)))
    }
}

pub fn accepts_from(nfa: &Nfa, starts: &[StateId], word: &[Symbol]) -> bool {
    let mut closures = Closures::new(nfa);
    let begun = closures.of(starts.iter().copied());
    word.iter().fold(begun, |states, &symbol| closures.after(&states, symbol)).iter().any(|&state| nfa.accepts(state))
}
