//! The R(i, j, k) tables (Kleene, 1956; McNaughton and Yamada, 1960), in n³ steps.
//!
//! R(i, j, k) is the words that lead from i to j and pass through none but the first k states on the way.

use super::{EMPTY_WORD, NOTHING, Term, Terms};
use crate::algorithms::Recorder;
use crate::automaton::Nfa;
use crate::limits::{self, Limit};

/// One k's table, by i and then j.
pub type Table = Vec<Vec<Term>>;

pub fn express(nfa: &Nfa, terms: &mut Terms, recorder: &mut impl Recorder<Table>) -> Result<Term, Limit> {
    let n = nfa.state_count();
    if n > limits::KLEENE_STATES {
        return Err(Limit::KleeneStates);
    }
    let mut table: Table =
        (0..n).map(|i| (0..n).map(|j| if i == j { EMPTY_WORD } else { NOTHING }).collect()).collect();
    for t in nfa.transitions() {
        let (symbol, cell) = (terms.symbol(t.symbol), &mut table[t.from.index()][t.to.index()]);
        *cell = terms.union(*cell, symbol);
        terms.checked(*cell)?;
    }
    recorder.record_with(|| table.clone());
    for k in 0..n {
        let (before, rounds) = (table.clone(), terms.star(table[k][k]));
        for (i, j) in (0..n).flat_map(|i| (0..n).map(move |j| (i, j))) {
            let through_k = terms.sequence(&[before[i][k], rounds, before[k][j]]);
            // A path from k or to k that avoids k on the way is one of those through it.
            table[i][j] = if i == k || j == k { through_k } else { terms.union(before[i][j], through_k) };
            terms.checked(table[i][j])?;
        }
        recorder.record_with(|| table.clone());
    }
    let accepting = nfa.states().filter(|&state| nfa.accepts(state));
    let cells = accepting.flat_map(|end| nfa.starts().iter().map(move |start| (start.index(), end.index())));
    let whole = cells.fold(NOTHING, |whole, (i, j)| terms.union(whole, table[i][j]));
    terms.checked(whole)
}
