//! Deciding whether two states accept the same words. Two automata are compared as two states of their union.

pub mod hopcroft_karp;
pub mod union_find;
