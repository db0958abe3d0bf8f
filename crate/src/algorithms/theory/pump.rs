//! The pumping lemma on a DFA: a long run repeats a state, and what lies between can be repeated at will.

use std::ops::Range;

use crate::automaton::{Dfa, StateId, Symbol, Word};

/// The first stretch of a word that leads from a state back to it.
pub fn first_loop(dfa: &Dfa, word: impl IntoIterator<Item = Symbol>) -> Option<Range<usize>> {
    let (mut met_after, mut state) = (vec![None; dfa.id_count()], dfa.start());
    met_after[state.index()] = Some(0);
    (1..).zip(word).find_map(|(read, symbol)| {
        state = dfa.next(state, symbol);
        Some(met_after[state.index()].replace(read)?..read)
    })
}

pub fn pumped(word: &[Symbol], round: &Range<usize>, times: usize) -> Word {
    [&word[..round.start], &word[round.clone()].repeat(times), &word[round.end..]].concat()
}

/// The first accepted word with m ≤ |w| < 2m, for the m written states. There is one exactly when the language is
/// infinite. O(m) passes over the moves.
pub fn long_word(dfa: &Dfa) -> Option<Word> {
    let m = dfa.state_count();
    // By length, then by state: whether a word of just that length is accepted from it.
    let mut accepts: Vec<Vec<bool>> = vec![dfa.states().map(|state| dfa.accepts(state)).collect()];
    let onward = |state: StateId, then: &[bool]| dfa.moves(state).iter().find(|step| then[step.to.index()]).copied();
    while accepts.len() <= m || !accepts.last()?[dfa.start().index()] {
        let shorter = accepts.last().filter(|_| accepts.len() < 2 * m)?;
        accepts.push(dfa.states().map(|state| onward(state, shorter).is_some()).collect());
    }
    let mut state = dfa.start();
    let advance = |then: &Vec<bool>| {
        let step = onward(state, then)?;
        state = step.to;
        Some(step.symbol)
    };
    accepts.iter().rev().skip(1).map(advance).collect()
}
