//! From an automaton to a regular expression.

pub mod elimination;
pub mod kleene;
mod simplify;
mod terms;

pub use terms::{EMPTY_WORD, NOTHING, Shape, Term, Terms};
