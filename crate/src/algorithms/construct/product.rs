//! The product of two DFAs (Rabin and Scott, 1959): it runs both at once. Only reachable pairs are built.

use std::collections::HashMap;

use super::Grown;
use crate::algorithms::{Pair, Recorder};
use crate::automaton::{Dfa, Move, Moves, StateId};
use crate::limits::{self, Limit};

pub struct Product {
    pub dfa: Dfa,
    pub pairs: Vec<Pair>,
}

/// `both` holds the two side by side. `accepts` must be false when neither does, since a pair of implied dead states
/// stays implied.
pub fn product(
    both: &Dfa,
    start: Pair,
    accepts: fn(bool, bool) -> bool,
    max_states: usize,
    recorder: &mut impl Recorder<Grown>,
) -> Result<Product, Limit> {
    let (mut pairs, mut states) = (vec![start], HashMap::from([(start, StateId(0))]));
    let mut moves = Moves::default();
    while let Some(&(p, q)) = pairs.get(moves.row_count()) {
        let from = StateId::new(moves.row_count());
        moves.push_row(both.successor_pairs(p, q).map(|(symbol, p, q)| {
            let to = *states.entry((p, q)).or_insert_with(|| {
                pairs.push((p, q));
                StateId::new(pairs.len() - 1)
            });
            recorder.record(Grown { from, symbol, to });
            Move { symbol, to }
        }));
        if pairs.len() > max_states {
            return Err(Limit::ProductStates(max_states));
        }
        if moves.len() > limits::MOVES {
            return Err(Limit::Moves);
        }
    }
    let accepting = pairs.iter().map(|&(p, q)| accepts(both.accepts(p), both.accepts(q))).collect();
    Ok(Product { dfa: Dfa::new(both.alphabet().clone(), StateId(0), accepting, moves), pairs })
}
