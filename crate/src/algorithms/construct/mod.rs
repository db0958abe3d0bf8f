//! Algorithms that build one automaton from another.

pub mod subsets;
pub mod thompson;
