//! Decides whether two states are equivalent (Hopcroft and Karp, 1971), in O(k·n·α(n)).

use std::collections::VecDeque;

use super::union_find::UnionFind;
use crate::algorithms::{Ignore, Pair, Recorder};
use crate::automaton::{Dfa, StateId, Symbol, Word};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    Pushed(Pair),
    /// The pair is popped and its sets are united.
    Merged(Pair),
    /// The pair is popped and is in one set already.
    Skipped(Pair),
    /// The pair is popped and just one of its states accepts.
    BadPair(Pair),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Order {
    /// The order of the lecture notes: the first symbol's pair is popped first.
    Stack,
    /// Finds the first of the shortest words: a skipped pair is joined by pairs that earlier words reached, and
    /// whatever separates it separates one of those.
    Queue,
}

/// How a pair was reached: from which merged pair, counted from 0, and on which symbol.
type Arrival = Option<(u32, Symbol)>;

/// A word that is accepted from just one of `p` and `q`, or `None` when they are equivalent.
pub fn separate(dfa: &Dfa, (p, q): Pair, order: Order, recorder: &mut impl Recorder<Event>) -> Option<Word> {
    let mut classes = UnionFind::new(dfa.id_count());
    let mut merged: Vec<Arrival> = Vec::new();
    let mut pending: VecDeque<(StateId, StateId, Arrival)> = VecDeque::from([(p, q, None)]);
    let mut successors = Vec::new();
    recorder.record(Event::Pushed((p, q)));
    while let Some((u, v, arrival)) = if order == Order::Stack { pending.pop_back() } else { pending.pop_front() } {
        if dfa.accepts(u) != dfa.accepts(v) {
            recorder.record(Event::BadPair((u, v)));
            return Some(word_of(arrival, &merged));
        }
        if !classes.unite(u, v) {
            recorder.record(Event::Skipped((u, v)));
            continue;
        }
        recorder.record(Event::Merged((u, v)));
        successors.extend(dfa.successor_pairs(u, v));
        if order == Order::Stack {
            successors.reverse();
        }
        for (symbol, u, v) in successors.drain(..) {
            recorder.record(Event::Pushed((u, v)));
            pending.push_back((u, v, Some((merged.len() as u32, symbol))));
        }
        merged.push(arrival);
    }
    None
}

/// The shortest word that separates two states, and of those the first in symbol order.
pub fn shortest_separating_word(dfa: &Dfa, pair: Pair) -> Option<Word> {
    separate(dfa, pair, Order::Queue, &mut Ignore)
}

fn word_of(arrival: Arrival, merged: &[Arrival]) -> Word {
    let path = std::iter::successors(arrival, |&(from, _)| merged[from as usize]);
    let mut word: Word = path.map(|(_, symbol)| symbol).collect();
    word.reverse();
    word
}
