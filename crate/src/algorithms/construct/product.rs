//! The product of two DFAs (Rabin and Scott, 1959): it runs both at once. Only reachable pairs are built.

use std::collections::{HashMap, HashSet};

use super::Grown;
use crate::algorithms::{Pair, Recorder};
use crate::automaton::{Dfa, Move, Moves, StateId, Symbol, Word};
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
        crate::progress::count(moves.row_count(), "pairs built");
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

/// The first of the shortest words that are accepted from the pair's first state and not from its second. It searches
/// the product breadth first, and only that far.
pub fn first_only(both: &Dfa, start: Pair, max_states: usize) -> Result<Option<Word>, Limit> {
    // Each pair with the place of the pair before it, and the symbol between them.
    let mut found: Vec<(Pair, usize, Symbol)> = vec![(start, 0, Symbol(0))];
    let (mut seen, mut place) = (HashSet::from([start]), 0);
    while let Some(&((p, q), ..)) = found.get(place) {
        if both.accepts(p) && !both.accepts(q) {
            let path = std::iter::successors(Some(place), |&place| Some(found[place].1)).take_while(|&place| place > 0);
            let mut word: Word = path.map(|place| found[place].2).collect();
            word.reverse();
            return Ok(Some(word));
        }
        let fresh = both.successor_pairs(p, q).filter(|&(_, p, q)| p != both.dead() && seen.insert((p, q)));
        found.extend(fresh.map(|(symbol, p, q)| ((p, q), place, symbol)));
        if found.len() > max_states {
            return Err(Limit::ProductStates(max_states));
        }
        place += 1;
        crate::progress::count(place, "pairs searched");
    }
    Ok(None)
}
