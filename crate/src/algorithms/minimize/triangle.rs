//! The triangle of pairs that table filling marks.

use crate::algorithms::{Pair, Partition};
use crate::automaton::{Dfa, StateId, Symbol};
use crate::limits::{self, Limit};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mark {
    pub round: u32,
    /// The symbol that leads to a pair marked earlier. None in round 0.
    pub symbol: Option<Symbol>,
}

/// One cell for each unordered pair of different states.
pub struct Triangle {
    states: Vec<StateId>,
    place_of: Vec<u32>,
    marks: Vec<Option<Mark>>,
}

impl Triangle {
    pub fn new(dfa: &Dfa, states: &[StateId]) -> Result<Self, Limit> {
        if states.len() > limits::TRIANGLE_STATES {
            return Err(Limit::TriangleStates(states.len()));
        }
        let mut place_of = vec![0; dfa.id_count()];
        for (place, state) in states.iter().enumerate() {
            place_of[state.index()] = place as u32;
        }
        Ok(Self { states: states.to_vec(), place_of, marks: vec![None; states.len() * (states.len() - 1) / 2] })
    }

    pub fn states(&self) -> &[StateId] {
        &self.states
    }

    pub fn cell_count(&self) -> usize {
        self.marks.len()
    }

    /// Every pair as (row, column), rows top down and each left to right.
    pub fn pairs(&self) -> impl Iterator<Item = Pair> {
        self.states.iter().enumerate().flat_map(|(row, &p)| self.states[..row].iter().map(move |&q| (p, q)))
    }

    /// The index of a pair of different states, in either order, among `pairs`.
    pub fn cell(&self, (p, q): Pair) -> usize {
        let (row, column) = (self.place_of[p.max(q).index()] as usize, self.place_of[p.min(q).index()] as usize);
        row * (row - 1) / 2 + column
    }

    pub fn mark_of(&self, pair: Pair) -> Option<Mark> {
        if pair.0 == pair.1 { None } else { self.marks[self.cell(pair)] }
    }

    pub fn is_marked(&self, pair: Pair) -> bool {
        self.mark_of(pair).is_some()
    }

    pub fn mark(&mut self, pair: Pair, mark: Mark) {
        let cell = self.cell(pair);
        self.marks[cell] = Some(mark);
    }

    /// The word that a marked pair's chain of marks spells. It separates the pair, but need not be the shortest.
    pub fn word(&self, dfa: &Dfa, mut pair: Pair) -> impl Iterator<Item = Symbol> {
        std::iter::from_fn(move || {
            let symbol = self.mark_of(pair)?.symbol?;
            pair = (dfa.next(pair.0, symbol), dfa.next(pair.1, symbol));
            Some(symbol)
        })
    }

    /// The classes of a finished triangle: states whose pair is unmarked belong together.
    pub fn partition(&self) -> Partition {
        let first_equivalent = |p| self.states.iter().find(|&&q| !self.is_marked((p, q))).map_or(p, |&q| q).index();
        Partition::by_label(self.place_of.len(), &self.states, first_equivalent)
    }
}
