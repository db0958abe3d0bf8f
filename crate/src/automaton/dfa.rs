//! Deterministic automata.

use std::sync::Arc;

use super::{Alphabet, Move, Moves, Nfa, StateId, Symbol, state_ids};

/// A deterministic automaton whose `next` is total: a missing move goes to [`Dfa::dead`], an implied state
/// that follows the written ones. So no algorithm has a partial case to forget.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dfa {
    pub(super) alphabet: Arc<Alphabet>,
    pub(super) start: StateId,
    pub(super) accepting: Arc<Vec<bool>>,
    pub(super) moves: Arc<Moves>,
}

impl Dfa {
    /// For algorithms, whose rows are in symbol order by construction. Outside data goes through `Builder`.
    pub fn new(alphabet: Arc<Alphabet>, start: StateId, accepting: Vec<bool>, moves: Moves) -> Self {
        let count = accepting.len();
        assert!(start.index() < count && moves.row_count() == count);
        for state in state_ids(count) {
            let mut least = 0;
            for step in moves.row(state) {
                assert!(step.to.index() < count && (least..alphabet.len()).contains(&step.symbol.index()));
                least = step.symbol.index() + 1;
            }
        }
        Self { alphabet, start, accepting: Arc::new(accepting), moves: Arc::new(moves) }
    }

    pub fn alphabet(&self) -> &Arc<Alphabet> {
        &self.alphabet
    }

    pub fn start(&self) -> StateId {
        self.start
    }

    /// The written states, without the implied dead one.
    pub fn state_count(&self) -> usize {
        self.accepting.len()
    }

    /// The length of a vector indexed by state, the implied dead one included.
    pub fn id_count(&self) -> usize {
        self.state_count() + 1
    }

    pub fn states(&self) -> impl DoubleEndedIterator<Item = StateId> + ExactSizeIterator + Clone + use<> {
        state_ids(self.state_count())
    }

    /// Every state that a move can lead to: the written ones, then the dead one if a move is missing.
    pub fn all_states(&self) -> Vec<StateId> {
        state_ids(self.state_count() + usize::from(!self.is_complete())).collect()
    }

    pub fn dead(&self) -> StateId {
        StateId::new(self.state_count())
    }

    #[inline(always)]
    pub fn accepts(&self, state: StateId) -> bool {
        self.accepting.get(state.index()).is_some_and(|&accepting| accepting)
    }

    /// The written moves of a state, in symbol order.
    #[inline(always)]
    pub fn moves(&self, state: StateId) -> &[Move] {
        self.moves.row(state)
    }

    #[inline(always)]
    pub fn next(&self, state: StateId, symbol: Symbol) -> StateId {
        let row = self.moves(state);
        if row.len() == self.alphabet.len() {
            return row[symbol.index()].to;
        }
        row.binary_search_by_key(&symbol, |step| step.symbol).map_or(self.dead(), |found| row[found].to)
    }

    pub fn after(&self, state: StateId, word: &[Symbol]) -> StateId {
        word.iter().fold(state, |state, &symbol| self.next(state, symbol))
    }

    /// The states one move away, the dead one included when a move is missing.
    pub fn successors(&self, state: StateId) -> impl Iterator<Item = StateId> {
        let row = self.moves(state);
        row.iter().map(|step| step.to).chain((row.len() < self.alphabet.len()).then(|| self.dead()))
    }

    /// Where `p` and `q` go on each symbol, in symbol order. Symbols on which both have no move are skipped.
    pub fn successor_pairs(&self, p: StateId, q: StateId) -> impl Iterator<Item = (Symbol, StateId, StateId)> {
        let (mut left, mut right) = (self.moves(p), self.moves(q));
        std::iter::from_fn(move || {
            let symbol = left.first().into_iter().chain(right.first()).map(|step| step.symbol).min()?;
            let take = |row: &mut &[Move]| match row.first() {
                Some(&step) if step.symbol == symbol => {
                    *row = &row[1..];
                    step.to
                }
                _ => self.dead(),
            };
            Some((symbol, take(&mut left), take(&mut right)))
        })
    }

    /// For each state, the written moves into it, with `to` naming their source.
    pub fn reversed_moves(&self) -> Moves {
        self.reversed_moves_of(&self.states().collect::<Vec<_>>())
    }

    /// The same for the moves out of some states.
    pub fn reversed_moves_of(&self, sources: &[StateId]) -> Moves {
        let reversed = |&from: &StateId| self.moves(from).iter().map(move |step| (step.to, Move { to: from, ..*step }));
        Moves::grouped(self.state_count(), sources.iter().flat_map(reversed))
    }

    pub fn missing_move_count(&self) -> u64 {
        self.state_count() as u64 * self.alphabet.len() as u64 - self.moves.len() as u64
    }

    pub fn is_complete(&self) -> bool {
        self.missing_move_count() == 0
    }

    /// Writes out the dead state, under the id that it had, if a move needs it. Takes states × symbols of memory.
    pub fn completed(&self) -> Self {
        let states = self.all_states();
        let mut moves = Moves::default();
        for &state in &states {
            moves.push_row(self.alphabet.symbols().map(|symbol| Move { symbol, to: self.next(state, symbol) }));
        }
        Self::new(self.alphabet.clone(), self.start, states.iter().map(|&state| self.accepts(state)).collect(), moves)
    }

    /// This automaton, then the other's states numbered on from it. Both must have one alphabet.
    pub fn beside(&self, other: &Self) -> Self {
        assert_eq!(self.alphabet, other.alphabet);
        let shifted = |step: &Move| Move { to: StateId::new(self.state_count() + step.to.index()), ..*step };
        let mut moves = Moves::clone(&self.moves);
        for state in other.states() {
            moves.push_row(other.moves(state).iter().map(shifted));
        }
        Self::new(self.alphabet.clone(), self.start, [&self.accepting[..], &other.accepting[..]].concat(), moves)
    }

    pub fn to_nfa(&self) -> Nfa {
        let Self { alphabet, start, accepting, moves } = self.clone();
        Nfa { alphabet, starts: vec![start], accepting, moves, empty_moves: Arc::default() }
    }
}
