//! One chapter for each algorithm, and for each stage that lessons share.

pub mod brzozowski;
pub mod closing;
pub mod elimination;
pub mod growth;
pub mod hopcroft;
pub mod hopcroft_karp;
pub mod kleene;
pub mod merge;
pub mod moore;
pub mod moves;
pub mod prepare;
pub mod product;
pub mod reachable;
pub mod run;
pub mod subsets;
pub mod table_filling;
pub mod thompson;
pub mod triangle;
