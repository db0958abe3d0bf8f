//! State elimination (Brzozowski and McCluskey, 1963): edges carry expressions, and states go one by one.
//!
//! The order decides the length, which can be exponential. A few last states are tried in every order. Before that,
//! the next is the one that adds least (after Delgado and Morais, 2004).

use std::collections::{BTreeMap, BTreeSet};

use super::{EMPTY_WORD, NOTHING, Term, Terms};
use crate::algorithms::{Ignore, Recorder};
use crate::automaton::{Nfa, StateId};
use crate::limits::Limit;

const TRIED_IN_EVERY_ORDER: usize = 5;

/// A path through the state that is going is added to the edge that bypasses it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bypass {
    pub from: StateId,
    pub to: StateId,
    pub path: Term,
    pub label: Term,
}

/// An automaton's states, then a new start and a new accepting state, which are never removed.
#[derive(Clone)]
pub struct Generalized {
    outgoing: Vec<BTreeMap<StateId, Term>>,
    incoming: Vec<BTreeSet<StateId>>,
    pub remaining: BTreeSet<StateId>,
}

impl Generalized {
    pub fn new(nfa: &Nfa, terms: &mut Terms) -> Result<Self, Limit> {
        let size = nfa.state_count() + 2;
        let mut graph = Self {
            outgoing: vec![BTreeMap::new(); size],
            incoming: vec![BTreeSet::new(); size],
            remaining: nfa.states().collect(),
        };
        let (start, end) = graph.ends();
        let entries = nfa.starts().iter().map(|&state| (start, None, state));
        let exits = nfa.states().filter(|&state| nfa.accepts(state)).map(|state| (state, None, end));
        for (from, symbol, to) in nfa.transitions().map(|t| (t.from, t.symbol, t.to)).chain(entries).chain(exits) {
            let term = terms.symbol(symbol);
            graph.add(from, term, to, terms)?;
        }
        Ok(graph)
    }

    pub fn ends(&self) -> (StateId, StateId) {
        (StateId::new(self.outgoing.len() - 2), StateId::new(self.outgoing.len() - 1))
    }

    pub fn label(&self, from: StateId, to: StateId) -> Term {
        self.outgoing[from.index()].get(&to).copied().unwrap_or(NOTHING)
    }

    pub fn edges(&self) -> impl Iterator<Item = (StateId, Term, StateId)> {
        (0..)
            .map(StateId)
            .zip(&self.outgoing)
            .flat_map(|(from, edges)| edges.iter().map(move |(&to, &term)| (from, term, to)))
    }

    /// The whole expression, once no state remains.
    pub fn expression(&self) -> Term {
        self.label(self.ends().0, self.ends().1)
    }

    fn add(&mut self, from: StateId, term: Term, to: StateId, terms: &mut Terms) -> Result<Term, Limit> {
        let label = terms.union(self.label(from, to), term);
        self.outgoing[from.index()].insert(to, label);
        self.incoming[to.index()].insert(from);
        terms.checked(label)
    }

    pub fn eliminate(
        &mut self,
        state: StateId,
        terms: &mut Terms,
        recorder: &mut impl Recorder<Bypass>,
    ) -> Result<(), Limit> {
        self.remaining.remove(&state);
        let mut exits = std::mem::take(&mut self.outgoing[state.index()]);
        let rounds = exits.remove(&state).map_or(EMPTY_WORD, |round| terms.star(round));
        for from in std::mem::take(&mut self.incoming[state.index()]) {
            let Some(entry) = self.outgoing[from.index()].remove(&state) else { continue };
            for (&to, &exit) in &exits {
                let path = terms.sequence(&[entry, rounds, exit]);
                let label = self.add(from, path, to, terms)?;
                recorder.record(Bypass { from, to, path, label });
            }
        }
        exits.keys().for_each(|to| _ = self.incoming[to.index()].remove(&state));
        Ok(())
    }

    /// How many signs removing a state adds, and then how many it touches.
    fn weight(&self, state: StateId, terms: &Terms) -> (i64, i64) {
        let size = |from, to| terms.size(self.label(from, to)) as i64;
        let total = |(count, sum), size| (count + 1, sum + size);
        let (ins, in_size) = self.incoming[state.index()]
            .iter()
            .filter(|&&from| from != state)
            .map(|&from| size(from, state))
            .fold((0, 0), total);
        let (outs, out_size) = self.outgoing[state.index()]
            .keys()
            .filter(|&&to| to != state)
            .map(|&to| size(state, to))
            .fold((0, 0), total);
        let round = if self.label(state, state) == NOTHING { 0 } else { size(state, state) };
        if ins * outs == 0 {
            (i64::MIN, 0)
        } else {
            (in_size * (outs - 1) + out_size * (ins - 1) + round * (ins * outs - 1), in_size + out_size)
        }
    }

    /// Removes all that remain, in a good order, and gives that order.
    pub fn finish(&mut self, terms: &mut Terms) -> Result<Vec<StateId>, Limit> {
        let mut weights: BTreeMap<StateId, _> =
            self.remaining.iter().map(|&state| (state, self.weight(state, terms))).collect();
        let mut queue: BTreeSet<_> = weights.iter().map(|(&state, &weight)| (weight, state)).collect();
        let mut order = Vec::new();
        while let Some((_, state)) = queue.pop_first().filter(|_| self.remaining.len() > TRIED_IN_EVERY_ORDER) {
            let neighbours: Vec<StateId> =
                self.incoming[state.index()].iter().chain(self.outgoing[state.index()].keys()).copied().collect();
            self.eliminate(state, terms, &mut Ignore)?;
            order.push(state);
            for neighbour in neighbours.into_iter().filter(|neighbour| self.remaining.contains(neighbour)) {
                let weight = self.weight(neighbour, terms);
                terms.work += self.incoming[neighbour.index()].len() + self.outgoing[neighbour.index()].len();
                queue.remove(&(weights.insert(neighbour, weight).unwrap_or(weight), neighbour));
                queue.insert((weight, neighbour));
            }
        }
        let (finished, last) = self.try_every_order(terms)?;
        *self = finished;
        Ok([order, last].concat())
    }

    fn try_every_order(&self, terms: &mut Terms) -> Result<(Self, Vec<StateId>), Limit> {
        let mut best = if self.remaining.is_empty() { Some((self.clone(), Vec::new())) } else { None };
        for &state in &self.remaining {
            let mut graph = self.clone();
            terms.work += self.outgoing.len() / 16;
            let Ok((graph, rest)) =
                graph.eliminate(state, terms, &mut Ignore).and_then(|()| graph.try_every_order(terms))
            else {
                continue;
            };
            if best.as_ref().is_none_or(|(best, _)| terms.size(graph.expression()) < terms.size(best.expression())) {
                best = Some((graph, [vec![state], rest].concat()));
            }
        }
        best.ok_or(Limit::PrintedRegex)
    }
}
