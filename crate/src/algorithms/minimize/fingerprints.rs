//! A quick first partition: a few of Moore's rounds, with a hash in place of each block.
//!
//! Equivalent states always get one hash. Others may collide, which only leaves them for Hopcroft's algorithm to part.

use crate::algorithms::Partition;
use crate::automaton::{Dfa, StateId};

/// On two symbols that sees 63 words from each state, enough to tell apart millions of random ones.
const ROUNDS: usize = 5;
/// Past this, a hash shares another's block, so that no input can make the search long.
const MOST_PROBES: usize = 16;
const FREE: u32 = u32::MAX;

pub fn coarse_partition(dfa: &Dfa, states: &[StateId]) -> Partition {
    let hashes = hashes(dfa, states);
    let mut first_with_hash = vec![FREE; (2 * states.len()).next_power_of_two()];
    let mask = first_with_hash.len() - 1;
    Partition::by_label(dfa.id_count(), states, |state| {
        let hash = hashes[state.index()];
        let mut first = FREE;
        for probe in 0..MOST_PROBES {
            let slot = &mut first_with_hash[(hash as usize).wrapping_add(probe) & mask];
            if *slot == FREE {
                *slot = state.0;
            }
            first = *slot;
            if hashes[first as usize] == hash {
                break;
            }
        }
        first as usize
    })
}

fn hashes(dfa: &Dfa, states: &[StateId]) -> Vec<u32> {
    let dead = dfa.dead().index();
    let mut hashes = vec![0; dfa.id_count()];
    for &state in states {
        hashes[state.index()] = u32::from(dfa.accepts(state));
    }
    let mut next = hashes.clone();
    for _ in 0..ROUNDS {
        for &state in states {
            let mut hash = hashes[state.index()];
            for step in dfa.moves(state) {
                // A move to what looks dead must count as a missing move does.
                let target = hashes[step.to.index()];
                if target != hashes[dead] {
                    hash = mix(mix(hash, step.symbol.0), target);
                }
            }
            next[state.index()] = hash;
        }
        std::mem::swap(&mut hashes, &mut next);
    }
    hashes
}

#[inline(always)]
fn mix(hash: u32, value: u32) -> u32 {
    const GOLDEN_RATIO: u64 = 0x9e37_79b9_7f4a_7c15;
    let product = (u64::from(hash) << 32 | u64::from(value)).wrapping_add(1).wrapping_mul(GOLDEN_RATIO);
    (product >> 32) as u32 ^ product as u32
}
