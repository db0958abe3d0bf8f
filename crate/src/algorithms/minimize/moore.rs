//! Moore's refinement (1956), or k-equivalence: two states stay together in Pₖ₊₁ when they are together in Pₖ and
//! so are their successors on every symbol. O(m) a round for m moves, and at most n rounds.

use std::collections::HashMap;

use crate::algorithms::{Partition, Recorder};
use crate::automaton::{Dfa, StateId, Symbol};
use crate::sorting::Sorting;

/// A block keeps its number for the part that holds its first state; other parts take the next free numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    Moved {
        state: StateId,
        block: u32,
    },
    /// The moves so far make up Pₖ. After P₀, a round with no move is the last.
    RoundEnded(u32),
}

pub fn refine(dfa: &Dfa, states: &[StateId], recorder: &mut impl Recorder<Event>) -> Partition {
    let mut blocks = Blocks { of: vec![0; dfa.id_count()], count: 1 };
    blocks.split_by(states, recorder, |_, state| dfa.accepts(state));
    recorder.record(Event::RoundEnded(0));
    let uses_dead = states.last() == Some(&dfa.dead());
    for round in 1.. {
        let count_before = blocks.count;
        blocks.split_by(states, recorder, |block_of, state| {
            // Leaving out moves into the dead state's block makes them equal to missing moves.
            let row = dfa.moves(state).iter().map(|step| (step.symbol, block_of[step.to.index()]));
            row.filter(|&(_, block)| !uses_dead || block != block_of[dfa.dead().index()])
                .collect::<Vec<(Symbol, u32)>>()
        });
        recorder.record(Event::RoundEnded(round));
        if blocks.count == count_before {
            break;
        }
    }
    Partition::by_label(dfa.id_count(), states, |state| blocks.of[state.index()] as usize)
}

struct Blocks {
    of: Vec<u32>,
    count: u32,
}

impl Blocks {
    /// Splits every block so that states with different rows part.
    fn split_by<Row: std::hash::Hash + Eq>(
        &mut self,
        states: &[StateId],
        recorder: &mut impl Recorder<Event>,
        row_of: impl Fn(&[u32], StateId) -> Row,
    ) {
        let before = self.of.clone();
        let mut number_is_taken = vec![false; self.count as usize];
        let mut parts = HashMap::new();
        let mut by_block = states.to_vec();
        by_block.order_by_key(|state| before[state.index()]);
        for state in by_block {
            let old = before[state.index()];
            let block = *parts.entry((old, row_of(&before, state))).or_insert_with(|| {
                if !std::mem::replace(&mut number_is_taken[old as usize], true) {
                    return old;
                }
                self.count += 1;
                self.count - 1
            });
            if block != old {
                self.of[state.index()] = block;
                recorder.record(Event::Moved { state, block });
            }
        }
    }
}
