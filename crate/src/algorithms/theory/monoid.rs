//! The transition monoid: the different maps of states to states that words make, by breadth-first search.

use std::collections::HashMap;
use std::rc::Rc;

use crate::automaton::{Dfa, StateId, Symbol, Word};
use crate::limits::{self, Limit};

/// Elements are numbered in the order of their first words, so 0 is the identity.
pub struct Monoid {
    /// By element: where it sends each of the states, in their order.
    pub maps: Vec<Rc<[StateId]>>,
    arrivals: Vec<Option<(usize, Symbol)>>,
    /// By element, then by symbol.
    successors: Vec<usize>,
    symbol_count: usize,
}

/// `states` must be closed under moves. There can be nⁿ elements, so it takes a limit.
pub fn monoid(dfa: &Dfa, states: &[StateId], max_elements: usize) -> Result<Monoid, Limit> {
    let symbol_count = dfa.alphabet().len();
    let max_elements = max_elements.min(limits::MONOID_WORK / (states.len() * symbol_count.max(1)));
    let identity: Rc<[StateId]> = states.into();
    let mut known = HashMap::from([(identity.clone(), StateId(0))]);
    let mut found = Monoid { maps: vec![identity], arrivals: vec![None], successors: Vec::new(), symbol_count };
    let mut element = 0;
    while let Some(map) = found.maps.get(element).cloned() {
        for symbol in dfa.alphabet().symbols() {
            let longer: Rc<[StateId]> = map.iter().map(|&state| dfa.next(state, symbol)).collect();
            let successor = *known.entry(longer.clone()).or_insert_with(|| {
                found.maps.push(longer);
                found.arrivals.push(Some((element, symbol)));
                StateId::new(found.maps.len() - 1)
            });
            found.successors.push(successor.index());
        }
        if found.maps.len() > max_elements {
            return Err(Limit::MonoidElements(max_elements));
        }
        element += 1;
    }
    Ok(found)
}

impl Monoid {
    pub fn size(&self) -> usize {
        self.maps.len()
    }

    /// The first of the shortest words that make an element.
    pub fn word(&self, element: usize) -> Word {
        let path = std::iter::successors(self.arrivals[element], |&(from, _)| self.arrivals[from]);
        let mut word: Word = path.map(|(_, symbol)| symbol).collect();
        word.reverse();
        word
    }

    /// An element followed by a word.
    pub fn after(&self, element: usize, word: &[Symbol]) -> usize {
        word.iter().fold(element, |element, symbol| self.successors[element * self.symbol_count + symbol.index()])
    }

    /// First `left`, then `right`.
    pub fn product(&self, left: usize, right: usize) -> usize {
        self.after(left, &self.word(right))
    }
}
