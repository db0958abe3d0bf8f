//! The subset construction (Rabin and Scott, 1959), row by row. It can make 2ⁿ states, so it takes a limit.

use std::collections::HashMap;
use std::rc::Rc;

use super::Grown;
use crate::algorithms::Recorder;
use crate::algorithms::run::Closures;
use crate::automaton::{Dfa, Move, Moves, Nfa, StateId};
use crate::limits::{self, Limit};

/// The empty subset is not listed: it is the DFA's implied dead state.
pub struct Determinized {
    pub dfa: Dfa,
    pub subsets: Vec<Rc<[StateId]>>,
    /// The DFA's state for each seed. The first is its start.
    pub seeds: Vec<StateId>,
}

/// Builds the subsets that can be reached from each of `seeds`, a set of states to start in.
pub fn determinize(
    nfa: &Nfa,
    seeds: &[&[StateId]],
    max_states: usize,
    recorder: &mut impl Recorder<Grown>,
) -> Result<Determinized, Limit> {
    let mut known = Subsets { max_states, ..Subsets::default() };
    let mut closures = Closures::new(nfa);
    let seeds: Vec<StateId> =
        seeds.iter().map(|seed| known.state_for(closures.of(seed.iter().copied()))).collect::<Result<_, _>>()?;
    let mut moves = Moves::default();
    while let Some(subset) = known.in_order.get(moves.row_count()) {
        let mut outgoing: Vec<Move> = subset.iter().flat_map(|&member| nfa.moves(member)).copied().collect();
        outgoing.sort_unstable();
        let mut row = Vec::new();
        for group in outgoing.chunk_by(|a, b| a.symbol == b.symbol) {
            let targets = closures.of(group.iter().map(|step| step.to));
            let (symbol, to) = (group[0].symbol, known.state_for(targets)?);
            recorder.record(Grown { from: StateId::new(moves.row_count()), symbol, to });
            row.push(Move { symbol, to });
        }

        moves.push_row(row);
        crate::progress::count(moves.row_count(), "subsets built");
        if moves.len() > limits::MOVES {
            return Err(Limit::Moves);
        }
    }
    let accepting = known.in_order.iter().map(|subset| subset.iter().any(|&member| nfa.accepts(member))).collect();
    let dfa = Dfa::new(nfa.alphabet().clone(), seeds[0], accepting, moves);
    Ok(Determinized { dfa, subsets: known.in_order, seeds })
}

#[derive(Default)]
struct Subsets {
    in_order: Vec<Rc<[StateId]>>,
    states: HashMap<Rc<[StateId]>, StateId>,
    member_count: usize,
    max_states: usize,
}

impl Subsets {
    fn state_for(&mut self, subset: Vec<StateId>) -> Result<StateId, Limit> {
        if let Some(&state) = self.states.get(&subset[..]) {
            return Ok(state);
        }
        if self.in_order.len() >= self.max_states {
            return Err(Limit::ConstructedStates(self.max_states));
        }
        let max_members =
            self.max_states.max(limits::CONSTRUCTED_STATES).saturating_mul(limits::MEMBERS_PER_CONSTRUCTED_STATE);
        self.member_count += subset.len();
        if self.member_count > max_members {
            return Err(Limit::SubsetMembers(max_members));
        }
        let (subset, state) = (Rc::<[StateId]>::from(subset), StateId::new(self.in_order.len()));
        self.in_order.push(subset.clone());
        self.states.insert(subset, state);
        Ok(state)
    }
}
