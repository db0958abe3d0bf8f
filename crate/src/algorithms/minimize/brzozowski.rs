//! Brzozowski's algorithm (1962): reverse and determinize, twice. The first subset construction can make 2ⁿ states.
//!
//! Each of its sets holds the states from which one word is accepted. So two states are equivalent just when they lie in
//! the same sets, and those collections of sets are the states that the second construction finds.

use std::collections::HashMap;

use crate::algorithms::construct::Grown;
use crate::algorithms::construct::closure::reversal;
use crate::algorithms::construct::subsets::{Determinized, determinize};
use crate::algorithms::{Partition, Recorder};
use crate::automaton::{Dfa, Nfa, StateId, Transition};
use crate::limits::Limit;

pub struct Pass {
    pub reversed: Nfa,
    pub built: Determinized,
}

/// The first automaton's states are numbered by their places in `states`. Each pass has its own recorder.
pub fn minimize<R: Recorder<Grown>>(
    dfa: &Dfa,
    states: &[StateId],
    max_states: usize,
    recorders: &mut [R; 2],
) -> Result<([Pass; 2], Partition), Limit> {
    let mut pass = |nfa: &Nfa, turn: usize| {
        let reversed = reversal(nfa);
        determinize(&reversed, &[reversed.starts()], max_states, &mut recorders[turn])
            .map(|built| Pass { reversed, built })
            .map_err(
                |limit| if let Limit::ConstructedStates(most) = limit { Limit::ReversedStates(most) } else { limit },
            )
    };
    let first = pass(&restricted(dfa, states), 0)?;
    let second = pass(&first.built.dfa.to_nfa(), 1)?;

    let mut sets_holding = vec![Vec::new(); states.len() + 1];
    for (set, members) in first.built.subsets.iter().enumerate() {
        members.iter().for_each(|member| sets_holding[member.index()].push(set as u32));
    }
    let (mut labels, mut places) = (HashMap::new(), sets_holding.iter());
    let partition =
        Partition::by_label(dfa.id_count(), states, |state| *labels.entry(places.next()).or_insert(state.index()));
    Ok(([first, second], partition))
}

fn restricted(dfa: &Dfa, states: &[StateId]) -> Nfa {
    let place = |state| StateId::new(states.binary_search(&state).expect("the states are closed under moves"));
    let moves = states.iter().flat_map(|&from| {
        dfa.moves(from).iter().map(move |step| Transition {
            from: place(from),
            symbol: Some(step.symbol),
            to: place(step.to),
        })
    });
    Nfa::new(
        dfa.alphabet().clone(),
        vec![place(dfa.start())],
        states.iter().map(|&state| dfa.accepts(state)).collect(),
        moves,
    )
}
