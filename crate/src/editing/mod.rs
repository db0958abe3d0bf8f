//! An automaton while someone works on it. The table and the drawing are two views of one [`Draft`].

mod document;
mod edit;
mod status;
#[cfg(test)]
mod tests;

pub use document::{Document, Draft};
pub use edit::Edit;
