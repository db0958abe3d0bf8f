//! Finding the equivalent states of a DFA, and merging them.
//!
//! Each algorithm takes the states to work on. They must be in order and closed under moves, as the results of
//! `reachable` and `Dfa::all_states` are.

pub mod brzozowski;
mod fingerprints;
pub mod hopcroft;
pub mod moore;
pub mod quotient;
mod refinable;
pub mod table_filling;
pub mod triangle;
