//! Hopcroft's algorithm (1971), in O(m log n) for the m moves that exist.
//!
//! When a block splits, only the smaller part need join the worklist: splitting by the whole and by one part also
//! splits by the other. The block of the implied dead state never joins, so missing moves are never visited.

use super::fingerprints::coarse_partition;
use super::refinable::RefinablePartition;
use crate::algorithms::{Ignore, Partition, Recorder};
use crate::automaton::{Dfa, StateId, Symbol};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Event {
    /// A block leaves the worklist to be the splitter.
    Splitter(u32),
    /// The states that go into the splitter on this symbol are set against every block.
    Preimage(Symbol),
    /// `moved` leave `block` as the next new block, which joins the worklist.
    Split { block: u32, moved: Vec<StateId> },
}

pub fn refine(dfa: &Dfa, states: &[StateId], recorder: &mut impl Recorder<Event>) -> Partition {
    refine_from(dfa, states, Partition::by_label(dfa.id_count(), states, |_| 0), recorder)
}

/// The same result, for when no steps are wanted.
pub fn refine_quickly(dfa: &Dfa, states: &[StateId]) -> Partition {
    refine_from(dfa, states, coarse_partition(dfa, states), &mut Ignore)
}

/// `start` must keep equivalent states together.
fn refine_from(dfa: &Dfa, states: &[StateId], start: Partition, recorder: &mut impl Recorder<Event>) -> Partition {
    let mut blocks = RefinablePartition::new(dfa.id_count(), &start);
    // Any one block can be left out, since splitting by all the others splits by it too.
    let left_out = blocks.block_of(dfa.dead()).unwrap_or(0);
    let mut worklist: Vec<u32> = (0..start.class_count() as u32).filter(|&block| block != left_out).collect();
    drop(start);
    // A state that is alone cannot be split off, so its moves are of no use.
    let is_open = |state: &StateId| blocks.block_of(*state).is_some_and(|block| blocks.members(block).len() > 1);
    let incoming = dfa.reversed_moves_of(&states.iter().copied().filter(is_open).collect::<Vec<_>>());
    for &state in states {
        if dfa.accepts(state) {
            blocks.mark(state);
        }
    }
    split_marked(dfa, &mut blocks, &mut worklist, recorder);

    let mut preimages: Vec<Vec<StateId>> = vec![Vec::new(); dfa.alphabet().len()];
    let mut symbols = Vec::new();
    while let Some(splitter) = worklist.pop() {
        recorder.record(Event::Splitter(splitter));
        for &state in blocks.members(splitter) {
            for step in incoming.row(state) {
                let preimage = &mut preimages[step.symbol.index()];
                if preimage.is_empty() {
                    symbols.push(step.symbol);
                }
                preimage.push(step.to);
            }
        }
        symbols.sort_unstable();
        for &symbol in &symbols {
            recorder.record(Event::Preimage(symbol));
            let preimage = &mut preimages[symbol.index()];
            for &state in &*preimage {
                blocks.mark(state);
            }
            preimage.clear();
            split_marked(dfa, &mut blocks, &mut worklist, recorder);
        }
        symbols.clear();
    }
    drop(incoming);
    Partition::by_label(dfa.id_count(), states, |state| blocks.block_of(state).unwrap_or_default() as usize)
}

#[inline(always)]
fn split_marked(
    dfa: &Dfa,
    blocks: &mut RefinablePartition,
    worklist: &mut Vec<u32>,
    recorder: &mut impl Recorder<Event>,
) {
    while let Some((block, part)) = blocks.split_next(blocks.block_of(dfa.dead())) {
        recorder.record_with(|| Event::Split { block, moved: blocks.members(part).to_vec() });
        worklist.push(part);
    }
}
