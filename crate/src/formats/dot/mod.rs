//! Graphviz's DOT.

mod parse;
mod read;
mod tokens;
mod write;

pub(super) use read::{find_graph, read};
pub use write::write;
