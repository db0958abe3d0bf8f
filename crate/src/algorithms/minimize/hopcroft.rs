//! Hopcroft's algorithm (1971), in O(m log n) for the m moves that exist.
//!
//! When a block splits, only the smaller part need join the worklist: splitting by the whole and by one part also
//! splits by the other. The block of the implied dead state never joins, so missing moves are never visited.

use super::refinable::RefinablePartition;
use crate::algorithms::{Partition, Recorder};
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
    let incoming = dfa.reversed_moves();
    let mut blocks = RefinablePartition::new(dfa.id_count(), states);
    let mut worklist = Vec::new();
    states.iter().filter(|&&state| dfa.accepts(state)).for_each(|&state| blocks.mark(state));
    split_marked(dfa, &mut blocks, &mut worklist, recorder);

    let mut preimages: Vec<Vec<StateId>> = vec![Vec::new(); dfa.alphabet().len()];
    let mut symbols = Vec::new();
    while let Some(splitter) = worklist.pop() {
        recorder.record(Event::Splitter(splitter));
        let arrivals = blocks.members(splitter).iter().flat_map(|&state| incoming.row(state));
        for step in arrivals.filter(|step| blocks.block_of(step.to).is_some()) {
            if preimages[step.symbol.index()].is_empty() {
                symbols.push(step.symbol);
            }
            preimages[step.symbol.index()].push(step.to);
        }
        symbols.sort_unstable();
        for symbol in symbols.drain(..) {
            recorder.record(Event::Preimage(symbol));
            preimages[symbol.index()].drain(..).for_each(|state| blocks.mark(state));
            split_marked(dfa, &mut blocks, &mut worklist, recorder);
        }
    }
    Partition::by_label(dfa.id_count(), states, |state| blocks.block_of(state).unwrap_or_default() as usize)
}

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
