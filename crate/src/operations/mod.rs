//! The algorithms put together for automata as people see them: names in, names out.

pub mod compare;
pub mod determinize;
mod methods;
pub mod minimize;
pub mod write;
