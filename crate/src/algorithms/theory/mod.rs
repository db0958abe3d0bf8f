//! The constructions behind the proofs: classes of words, derivatives, monoids, maps and pumping.

pub mod derivatives;
pub mod invariance;
pub mod monoid;
pub mod morphism;
pub mod pump;
