//! Whether some regular sets partition all words, and whether that partition survives a symbol on the right or left.

use std::collections::HashMap;
use std::rc::Rc;

use crate::algorithms::Ignore;
use crate::algorithms::construct::product::product;
use crate::algorithms::reachability::AccessWords;
use crate::automaton::{Dfa, Move, Moves, StateId, Symbol, Word};
use crate::limits::{self, Limit};

/// Runs the DFAs of all the sets at once, and so sorts every word.
pub struct Sorter {
    /// Complete, with its states in the order of their first words.
    pub dfa: Dfa,
    /// By state: the sets that its words are in.
    pub sets: Vec<Vec<usize>>,
    set_count: usize,
    access: AccessWords,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Flaw {
    Empty(usize),
    InNone(Word),
    InTwo(Word, [usize; 2]),
}

/// Two words of one class that a symbol parts.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Parting {
    pub words: [Word; 2],
    pub symbol: Symbol,
}

impl Sorter {
    /// There must be a DFA, and all must have one alphabet. If they are minimal, so is the sorter.
    pub fn new(dfas: &[Dfa], max_states: usize) -> Result<Self, Limit> {
        let alphabet = dfas[0].alphabet();
        let mut places: Vec<Rc<[StateId]>> = vec![dfas.iter().map(Dfa::start).collect()];
        let (mut known, mut moves) = (HashMap::from([(places[0].clone(), StateId(0))]), Moves::default());
        while let Some(place) = places.get(moves.row_count()).cloned() {
            moves.push_row(alphabet.symbols().map(|symbol| {
                let next: Rc<[StateId]> = dfas.iter().zip(&*place).map(|(dfa, &at)| dfa.next(at, symbol)).collect();
                let to = *known.entry(next.clone()).or_insert_with(|| {
                    places.push(next);
                    StateId::new(places.len() - 1)
                });
                Move { symbol, to }
            }));
            if places.len() > max_states || moves.len() > limits::LESSON_MOVES {
                return Err(Limit::TheorySize);
            }
        }
        let sets_at = |place: &Rc<[StateId]>| (0..dfas.len()).filter(|&set| dfas[set].accepts(place[set])).collect();
        let dfa = Dfa::new(alphabet.clone(), StateId(0), vec![false; places.len()], moves);
        Ok(Self {
            access: AccessWords::new(&dfa),
            dfa,
            sets: places.iter().map(sets_at).collect(),
            set_count: dfas.len(),
        })
    }

    pub fn word_to(&self, state: StateId) -> Word {
        self.access.word_to(state).unwrap_or_default()
    }

    /// Why the sets are no partition, if they are not.
    pub fn flaw(&self) -> Option<Flaw> {
        let misfit = self.dfa.states().find_map(|state| match self.sets[state.index()][..] {
            [] => Some(Flaw::InNone(self.word_to(state))),
            [_] => None,
            [one, other, ..] => Some(Flaw::InTwo(self.word_to(state), [one, other])),
        });
        misfit.or_else(|| (0..self.set_count).find(|&set| self.first_state(set).is_none()).map(Flaw::Empty))
    }

    pub fn first_state(&self, set: usize) -> Option<StateId> {
        self.dfa.states().find(|state| self.sets[state.index()].contains(&set))
    }

    /// The sets must be a partition, here and in what follows.
    pub fn class(&self, state: StateId) -> usize {
        self.sets[state.index()][0]
    }

    pub fn class_of(&self, word: &[Symbol]) -> usize {
        self.class(self.dfa.after(StateId(0), word))
    }

    /// Words u and v of one class such that ua and va are in two. None when the partition is right-invariant.
    pub fn parting_on_the_right(&self) -> Option<Parting> {
        let mut firsts = vec![None; self.set_count];
        self.dfa.states().find_map(|state| {
            let first = *firsts[self.class(state)].get_or_insert(state);
            let (symbol, ..) =
                self.dfa.successor_pairs(first, state).find(|&(_, p, q)| self.class(p) != self.class(q))?;
            Some(Parting { words: [self.word_to(first), self.word_to(state)], symbol })
        })
    }

    /// The same for au and av. Each word is run from the start and from after a, side by side.
    pub fn parting_on_the_left(&self) -> Result<Option<Parting>, Limit> {
        let mut budget = limits::CONSTRUCTED_STATES / self.dfa.alphabet().len().max(1);
        for symbol in self.dfa.alphabet().symbols() {
            let starts = (StateId(0), self.dfa.next(StateId(0), symbol));
            let both = product(&self.dfa, starts, |_, _| false, budget, &mut Ignore).or(Err(Limit::TheorySize))?;
            budget -= both.pairs.len();
            let mut firsts = vec![None; self.set_count];
            for (state, &(plain, prefixed)) in both.dfa.states().zip(&both.pairs) {
                let (first, class) = *firsts[self.class(plain)].get_or_insert((state, self.class(prefixed)));
                if class != self.class(prefixed) {
                    let access = AccessWords::new(&both.dfa);
                    return Ok(Some(Parting {
                        words: [first, state].map(|end| access.word_to(end).unwrap_or_default()),
                        symbol,
                    }));
                }
            }
        }
        Ok(None)
    }

    /// For a right-invariant partition: the DFA whose state i is class i.
    pub fn class_dfa(&self, accepting: Vec<bool>) -> Dfa {
        let mut moves = Moves::default();
        for state in (0..self.set_count).filter_map(|class| self.first_state(class)) {
            moves.push_row(
                self.dfa.moves(state).iter().map(|step| Move { to: StateId::new(self.class(step.to)), ..*step }),
            );
        }
        Dfa::new(self.dfa.alphabet().clone(), StateId::new(self.class(StateId(0))), accepting, moves)
    }
}
