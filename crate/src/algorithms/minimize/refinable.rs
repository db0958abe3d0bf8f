//! A partition that splits in time proportional to the states marked, on flat arrays (after Valmari and Lehtinen,
//! 2008).

use crate::algorithms::Partition;
use crate::automaton::StateId;

#[derive(Clone, Copy)]
struct Range {
    start: u32,
    /// Marked states are swapped to the front of their block, up to here.
    marked_end: u32,
    end: u32,
}

#[derive(Clone, Copy)]
struct Location {
    block: u32,
    index: u32,
}

const OUTSIDE: u32 = u32::MAX;

pub struct RefinablePartition {
    /// Each block is one run of this.
    elements: Vec<StateId>,
    locations: Vec<Location>,
    blocks: Vec<Range>,
    touched: Vec<u32>,
}

impl RefinablePartition {
    /// A block for each class, under its number.
    pub fn new(id_count: usize, classes: &Partition) -> Self {
        let members = classes.members();
        let mut locations = vec![Location { block: OUTSIDE, index: 0 }; id_count];
        let (mut blocks, mut index) = (Vec::with_capacity(id_count), 0);
        for block in 0..classes.class_count() {
            let start = index;
            for state in members.of(block) {
                locations[state.index()] = Location { block: block as u32, index };
                index += 1;
            }
            blocks.push(Range { start, marked_end: start, end: index });
        }
        Self { elements: members.states, locations, blocks, touched: Vec::new() }
    }

    #[inline(always)]
    pub fn block_of(&self, state: StateId) -> Option<u32> {
        Some(self.locations[state.index()].block).filter(|&block| block != OUTSIDE)
    }

    #[inline(always)]
    pub fn members(&self, block: u32) -> &[StateId] {
        let Range { start, end, .. } = self.blocks[block as usize];
        &self.elements[start as usize..end as usize]
    }

    /// A state may be marked once between splits. One outside the partition is ignored.
    #[inline(always)]
    pub fn mark(&mut self, state: StateId) {
        let Location { block, index } = self.locations[state.index()];
        let Some(range) = self.blocks.get_mut(block as usize) else { return };
        if range.marked_end == range.start {
            self.touched.push(block);
        }
        let displaced = self.elements[range.marked_end as usize];
        self.elements.swap(index as usize, range.marked_end as usize);
        self.locations[displaced.index()].index = index;
        self.locations[state.index()].index = range.marked_end;
        range.marked_end += 1;
    }

    /// Splits some block into its marked and unmarked states, and gives its number and the new block's.
    /// The smaller part becomes the new block, except that the unmarked part of `anchored` always stays.
    #[inline(always)]
    pub fn split_next(&mut self, anchored: Option<u32>) -> Option<(u32, u32)> {
        while let Some(block) = self.touched.pop() {
            let Range { start, marked_end, end } = self.blocks[block as usize];
            self.blocks[block as usize].marked_end = start;
            if marked_end == end {
                continue;
            }
            let marked = Range { start, marked_end: start, end: marked_end };
            let unmarked = Range { start: marked_end, marked_end, end };
            let marked_leaves = marked_end - start <= end - marked_end || anchored == Some(block);
            let (leaving, staying) = if marked_leaves { (marked, unmarked) } else { (unmarked, marked) };
            let new_block = self.blocks.len() as u32;
            self.blocks[block as usize] = staying;
            self.blocks.push(leaving);
            for state in &self.elements[leaving.start as usize..leaving.end as usize] {
                self.locations[state.index()].block = new_block;
            }
            return Some((block, new_block));
        }
        None
    }
}
