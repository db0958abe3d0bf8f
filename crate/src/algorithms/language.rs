//! Questions about the words that a DFA accepts, each by one search of its graph.

use std::collections::VecDeque;

use crate::automaton::{Dfa, StateId, Symbol, Word};

/// The first `count` words, shortest first, that lead from `from` to a wanted state.
/// A state need be visited only `count` times: any later word through it has that many earlier rivals.
pub fn first_words(dfa: &Dfa, from: StateId, count: usize, is_wanted: impl Fn(StateId) -> bool) -> Vec<Word> {
    let mut visits = vec![0; dfa.id_count()];
    let mut arrivals: Vec<(u32, Symbol)> = vec![(0, Symbol(0))];
    let (mut queue, mut words) = (VecDeque::from([(from, 0u32)]), Vec::new());
    while let Some((state, arrival)) = queue.pop_front().filter(|_| words.len() < count) {
        if is_wanted(state) {
            let path =
                std::iter::successors(Some(arrival), |&at| Some(arrivals[at as usize].0)).take_while(|&at| at > 0);
            let mut word: Word = path.map(|at| arrivals[at as usize].1).collect();
            word.reverse();
            words.push(word);
        }
        let row = dfa.moves(state);
        let missing =
            dfa.alphabet().symbols().take(row.len() + 1).find(|&symbol| dfa.next(state, symbol) == dfa.dead());
        let mut symbols: Vec<Symbol> =
            row.iter().map(|step| step.symbol).chain(missing.filter(|_| is_wanted(dfa.dead()))).collect();
        symbols.sort_unstable();
        for symbol in symbols {
            let to = dfa.next(state, symbol);
            if visits[to.index()] < count {
                visits[to.index()] += 1;
                queue.push_back((to, arrivals.len() as u32));
                arrivals.push((arrival, symbol));
            }
        }
    }
    words
}

pub fn first_accepted(dfa: &Dfa, from: StateId) -> Option<Word> {
    first_words(dfa, from, 1, |state| dfa.accepts(state)).pop()
}

/// By state: whether some word is accepted from it.
fn live_states(dfa: &Dfa) -> Vec<bool> {
    let (incoming, mut is_live) = (dfa.reversed_moves(), vec![false; dfa.id_count()]);
    let mut pending: Vec<StateId> = dfa.states().filter(|&state| dfa.accepts(state)).collect();
    while let Some(state) = pending.pop() {
        if !std::mem::replace(&mut is_live[state.index()], true) {
            pending.extend(incoming.row(state).iter().map(|step| step.to));
        }
    }
    is_live
}

/// Words u, x and v, with x not empty, such that every u xⁱ v is accepted. None when the language is finite.
pub fn pumpable(dfa: &Dfa) -> Option<[Word; 3]> {
    // Peels off the live states from which no cycle can be reached. From any that remain, one can walk on for ever.
    let (incoming, mut remains) = (dfa.reversed_moves(), live_states(dfa));
    let mut ways_on: Vec<usize> =
        dfa.states().map(|state| dfa.moves(state).iter().filter(|step| remains[step.to.index()]).count()).collect();
    let mut ends: Vec<StateId> =
        dfa.states().filter(|state| remains[state.index()] && ways_on[state.index()] == 0).collect();
    while let Some(end) = ends.pop() {
        remains[end.index()] = false;
        for step in incoming.row(end) {
            ways_on[step.to.index()] -= 1;
            ends.extend((ways_on[step.to.index()] == 0).then_some(step.to));
        }
    }
    let (mut state, mut walk, mut met_after) = (dfa.start(), Word::new(), vec![None; dfa.id_count()]);
    while met_after[state.index()].is_none() {
        met_after[state.index()] = Some(walk.len());
        let step = dfa.moves(state).iter().find(|step| remains[step.to.index()])?;
        walk.push(step.symbol);
        state = step.to;
    }
    let (lead, cycle) = walk.split_at(met_after[state.index()]?);
    Some([lead.to_vec(), cycle.to_vec(), first_accepted(dfa, state)?])
}

/// How many words of each length are accepted, from 0 up to `longest`. It stops early where a count would overflow.
pub fn counts(dfa: &Dfa, longest: usize) -> Vec<u64> {
    let mut accepted_from: Vec<Option<u64>> = dfa.states().map(|state| Some(dfa.accepts(state).into())).collect();
    let mut counts = Vec::new();
    while let Some(count) = accepted_from[dfa.start().index()].filter(|_| counts.len() <= longest) {
        counts.push(count);
        let longer = |state| {
            dfa.moves(state).iter().try_fold(0u64, |sum, step| sum.checked_add(accepted_from[step.to.index()]?))
        };
        accepted_from = dfa.states().map(longer).collect();
    }
    counts
}
