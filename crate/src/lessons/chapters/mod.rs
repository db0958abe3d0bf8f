//! One chapter for each algorithm, and for each stage that lessons share.

pub mod closing;
pub mod hopcroft;
pub mod hopcroft_karp;
pub mod merge;
pub mod moore;
pub mod moves;
pub mod prepare;
pub mod reachable;
pub mod run;
pub mod subsets;
pub mod table_filling;
mod triangle;
