//! The one possible morphism between two DFAs, by breadth-first search, in O(k·n).

use std::collections::VecDeque;

use crate::algorithms::construct::Grown;
use crate::algorithms::{Pair, Recorder};
use crate::automaton::{Dfa, StateId, Symbol, Word};

/// A map from the states that can be reached from one start.
pub struct Morphism {
    /// In the order in which they were reached.
    pub domain: Vec<StateId>,
    images: Vec<Option<StateId>>,
    arrivals: Vec<Option<(StateId, Symbol)>>,
    /// Two words that meet in the first automaton and part in the second. With them, there is no morphism.
    pub clash: Option<[Word; 2]>,
}

/// `both` holds two complete DFAs side by side. Each move of the first is recorded as it is checked.
pub fn morphism(both: &Dfa, (start, its_image): Pair, recorder: &mut impl Recorder<Grown>) -> Morphism {
    let (images, arrivals) = (vec![None; both.id_count()], vec![None; both.id_count()]);
    let mut map = Morphism { domain: vec![start], images, arrivals, clash: None };
    map.images[start.index()] = Some(its_image);
    let mut pending = VecDeque::from([(start, its_image)]);
    while let Some((from, image)) = pending.pop_front() {
        for (symbol, to, wanted) in both.successor_pairs(from, image) {
            recorder.record(Grown { from, symbol, to });
            match map.image(to) {
                None => {
                    (map.images[to.index()], map.arrivals[to.index()]) = (Some(wanted), Some((from, symbol)));
                    map.domain.push(to);
                    pending.push_back((to, wanted));
                }
                Some(known) if known == wanted => {}
                Some(_) => {
                    map.clash = Some([map.word_to(to), [map.word_to(from), vec![symbol]].concat()]);
                    return map;
                }
            }
        }
    }
    map
}

impl Morphism {
    pub fn image(&self, state: StateId) -> Option<StateId> {
        self.images[state.index()]
    }

    pub fn pairs(&self) -> impl Iterator<Item = Pair> {
        self.domain.iter().filter_map(|&state| Some((state, self.image(state)?)))
    }

    pub fn word_to(&self, state: StateId) -> Word {
        let path = std::iter::successors(self.arrivals[state.index()], |&(from, _)| self.arrivals[from.index()]);
        let mut word: Word = path.map(|(_, symbol)| symbol).collect();
        word.reverse();
        word
    }

    /// The first state that accepts, or rejects, while its image does the opposite.
    pub fn changed(&self, both: &Dfa, accepts: bool) -> Option<Pair> {
        self.pairs().find(|&(state, image)| both.accepts(state) == accepts && both.accepts(image) != accepts)
    }

    /// The first of `targets` that is no state's image.
    pub fn missed(&self, mut targets: impl Iterator<Item = StateId>) -> Option<StateId> {
        let mut is_hit = vec![false; self.images.len()];
        self.pairs().for_each(|(_, image)| is_hit[image.index()] = true);
        targets.find(|target| !is_hit[target.index()])
    }

    /// The first two states with one image.
    pub fn joined(&self) -> Option<Pair> {
        let mut sources = vec![None; self.images.len()];
        self.pairs().find_map(|(state, image)| Some((sources[image.index()].replace(state)?, state)))
    }
}
