//! Algorithms that build an automaton.

pub mod closure;
pub mod product;
pub mod subsets;
pub mod thompson;

use crate::automaton::{StateId, Symbol};

/// One move of a DFA that is built row by row. Its states are numbered in the order in which they are found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Grown {
    pub from: StateId,
    pub symbol: Symbol,
    pub to: StateId,
}
