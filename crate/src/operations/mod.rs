//! The algorithms put together for automata as people see them: names in, names out.

pub mod compare;
pub mod determinize;
pub mod minimize;
mod methods;
pub mod write;
