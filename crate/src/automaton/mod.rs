//! Automata and their parts. They are checked when built and never change after that.

mod alphabet;
mod dfa;
mod labelled;
mod moves;
mod names;
mod nfa;
mod regex;

pub use alphabet::{Alphabet, Symbol, Word};
pub use dfa::Dfa;
pub use labelled::{Automaton, Builder, Placement, Point};
pub use moves::{Move, Moves, StateId, state_ids};
pub use names::{Names, unused_name};
pub use nfa::{Kind, Nfa, Transition};
pub use regex::{Part, PartId, Regex};
