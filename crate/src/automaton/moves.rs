//! States, and the flat table of the moves that exist.

use super::Symbol;

/// A state is a number. Its name is only a label, kept elsewhere.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct StateId(pub u32);

impl StateId {
    pub fn new(index: usize) -> Self {
        Self(index as u32)
    }

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// The first `count` states.
pub fn state_ids(count: usize) -> impl DoubleEndedIterator<Item = StateId> + ExactSizeIterator + Clone {
    (0..count as u32).map(StateId)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Move {
    pub symbol: Symbol,
    pub to: StateId,
}

/// One row of moves for each state, end to end, so that memory follows the moves and not states × symbols.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Moves {
    row_starts: Vec<u32>,
    moves: Vec<Move>,
}

impl Default for Moves {
    fn default() -> Self {
        Self { row_starts: vec![0], moves: Vec::new() }
    }
}

impl Moves {
    /// Groups moves into rows by counting sort. A row keeps the order in which its moves come.
    pub fn grouped(row_count: usize, moves: impl Iterator<Item = (StateId, Move)> + Clone) -> Self {
        let mut row_starts = vec![0u32; row_count + 2];
        moves.clone().for_each(|(row, _)| row_starts[row.index() + 2] += 1);
        for row in 2..row_starts.len() {
            row_starts[row] += row_starts[row - 1];
        }
        let mut grouped = vec![Move { symbol: Symbol(0), to: StateId(0) }; row_starts[row_count + 1] as usize];
        moves.for_each(|(row, step)| {
            let next_free = &mut row_starts[row.index() + 1];
            grouped[*next_free as usize] = step;
            *next_free += 1;
        });
        row_starts.pop();
        Self { row_starts, moves: grouped }
    }

    /// The same rows, each in the order of its symbols and without repeats.
    pub fn sorted(mut self) -> Self {
        let (mut start, mut kept) = (0, 0);
        for row in 0..self.row_count() {
            let end = self.row_starts[row + 1] as usize;
            self.moves[start..end].sort_unstable();
            let row_start = kept;
            for index in start..end {
                if kept == row_start || self.moves[kept - 1] != self.moves[index] {
                    self.moves[kept] = self.moves[index];
                    kept += 1;
                }
            }
            self.row_starts[row + 1] = kept as u32;
            start = end;
        }
        self.moves.truncate(kept);
        self
    }

    /// With room, so that a large table is never copied as it grows.
    pub fn with_capacity(rows: usize, moves: usize) -> Self {
        let mut row_starts = Vec::with_capacity(rows + 1);
        row_starts.push(0);
        Self { row_starts, moves: Vec::with_capacity(moves) }
    }

    #[inline(always)]
    pub fn push_row(&mut self, row: impl IntoIterator<Item = Move>) {
        row.into_iter().for_each(|step| self.moves.push(step));
        self.row_starts.push(self.moves.len() as u32);
    }

    /// A state past the last row has no moves: that is the implied dead state.
    #[inline(always)]
    pub fn row(&self, state: StateId) -> &[Move] {
        match self.row_starts.get(state.index() + 1) {
            Some(&end) => &self.moves[self.row_starts[state.index()] as usize..end as usize],
            None => &[],
        }
    }

    /// Whether some row, in symbol order, has two moves on one symbol.
    pub fn has_choice(&self) -> bool {
        state_ids(self.row_count()).any(|state| self.row(state).windows(2).any(|pair| pair[0].symbol == pair[1].symbol))
    }

    pub fn row_count(&self) -> usize {
        self.row_starts.len() - 1
    }

    pub fn len(&self) -> usize {
        self.moves.len()
    }
}
