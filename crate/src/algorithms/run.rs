//! Runs a word on an automaton, following every choice at once.

use std::collections::BTreeSet;

use crate::automaton::{Nfa, StateId, Symbol};

/// The given states and all that empty moves lead to from them, in order.
pub fn empty_closure(nfa: &Nfa, mut states: Vec<StateId>) -> Vec<StateId> {
    if !nfa.has_empty_moves() {
        states.sort_unstable();
        states.dedup();
        return states;
    }
    let mut closure: BTreeSet<StateId> = states.iter().copied().collect();
    while let Some(state) = states.pop() {
        states.extend(nfa.empty_targets(state).filter(|&target| closure.insert(target)));
    }
    closure.into_iter().collect()
}

pub fn advance(nfa: &Nfa, states: &[StateId], symbol: Symbol) -> Vec<StateId> {
    empty_closure(nfa, states.iter().flat_map(|&state| nfa.targets(state, symbol)).collect())
}

pub fn accepts_from(nfa: &Nfa, starts: &[StateId], word: &[Symbol]) -> bool {
    let ends = word.iter().fold(empty_closure(nfa, starts.to_vec()), |states, &symbol| advance(nfa, &states, symbol));
    ends.iter().any(|&state| nfa.accepts(state))
}
