//! The closure constructions that need no search, each in linear time.
//!
//! The first automaton's states keep their numbers, the second's follow, and a new state comes last.

use crate::automaton::{Dfa, Nfa, StateId, Transition};

fn empty_move(from: StateId, to: StateId) -> Transition {
    Transition { from, symbol: None, to }
}

fn accepting(nfa: &Nfa) -> impl Iterator<Item = bool> {
    nfa.states().map(|state| nfa.accepts(state))
}

fn accepting_states(nfa: &Nfa) -> impl Iterator<Item = StateId> + Clone {
    nfa.states().filter(|&state| nfa.accepts(state))
}

fn after(first: &Nfa, state: StateId) -> StateId {
    StateId::new(first.state_count() + state.index())
}

fn both_moves(first: &Nfa, second: &Nfa) -> impl Iterator<Item = Transition> + Clone {
    first.transitions().chain(second.transitions().map(|t| Transition {
        from: after(first, t.from),
        to: after(first, t.to),
        ..t
    }))
}

/// A new start guesses which of the two will accept.
pub fn union(first: &Nfa, second: &Nfa) -> Nfa {
    let start = StateId::new(first.state_count() + second.state_count());
    let old_starts = first.starts().iter().copied().chain(second.starts().iter().map(|&state| after(first, state)));
    let moves = both_moves(first, second).chain(old_starts.map(|old| empty_move(start, old)));
    Nfa::new(
        first.alphabet().clone(),
        vec![start],
        accepting(first).chain(accepting(second)).chain([false]).collect(),
        moves,
    )
}

/// Wherever the first could accept, the second may begin. Several starts are reached through one new state.
pub fn concatenation(first: &Nfa, second: &Nfa) -> Nfa {
    let mut flags: Vec<bool> = first.states().map(|_| false).chain(accepting(second)).collect();
    let (entry, fan) = match second.starts() {
        [only] => (after(first, *only), &[][..]),
        several => (StateId::new(flags.len()), several),
    };
    flags.extend(fan.first().map(|_| false));
    let links = accepting_states(first)
        .map(|state| empty_move(state, entry))
        .chain(fan.iter().map(|&start| empty_move(entry, after(first, start))));
    Nfa::new(first.alphabet().clone(), first.starts().to_vec(), flags, both_moves(first, second).chain(links))
}

/// A new start accepts the empty word, and each accepting state may return to it.
pub fn star(nfa: &Nfa) -> Nfa {
    let start = StateId::new(nfa.state_count());
    let links = nfa
        .starts()
        .iter()
        .map(|&old| empty_move(start, old))
        .chain(accepting_states(nfa).map(|state| empty_move(state, start)));
    Nfa::new(
        nfa.alphabet().clone(),
        vec![start],
        accepting(nfa).chain([true]).collect(),
        nfa.transitions().chain(links),
    )
}

/// Starts and accepting states trade places. With no accepting state, a new one with no moves starts.
pub fn reversal(nfa: &Nfa) -> Nfa {
    let mut flags: Vec<bool> = nfa.states().map(|state| nfa.is_start(state)).collect();
    let mut starts: Vec<StateId> = accepting_states(nfa).collect();
    if starts.is_empty() {
        starts.push(StateId::new(flags.len()));
        flags.push(false);
    }
    Nfa::new(
        nfa.alphabet().clone(),
        starts,
        flags,
        nfa.transitions().map(|t| Transition { from: t.to, to: t.from, ..t }),
    )
}

/// The dead state is written out first, since it is about to accept.
pub fn complement(dfa: &Dfa) -> Nfa {
    let complete = dfa.completed().to_nfa();
    Nfa::new(
        dfa.alphabet().clone(),
        vec![dfa.start()],
        accepting(&complete).map(|accepts| !accepts).collect(),
        complete.transitions(),
    )
}
