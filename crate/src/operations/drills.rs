//! Seeded random automata to practise on. Pages name their seeds, so a seed must keep its automaton.

use std::sync::Arc;

use serde::Deserialize;

use crate::algorithms::Ignore;
use crate::algorithms::construct::subsets::determinize;
use crate::algorithms::minimize::moore::{self, Event};
use crate::algorithms::random::Random;
use crate::algorithms::reachability::reachable;
use crate::automaton::{Alphabet, Automaton, Dfa, Move, Moves, Nfa, StateId, Symbol, Transition, state_ids};
use crate::diagnostic::Diagnostic;

const SIZES: std::ops::RangeInclusive<usize> = 4..=12;
const MOST_ROUNDS: usize = 5;
const MOST_NFA_STATES: usize = 6;

/// What the student is to do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Drill {
    MarkPairs,
    SplitBlocks,
    DecidePairs,
    FillSubsets,
}

/// The automata for a drill. A DFA has `size` states, all reachable and some equivalent, and its partition splits in
/// just `rounds` rounds after the first cut.
pub fn random_automata(drill: Drill, size: usize, rounds: usize, seed: u32) -> Result<Vec<Automaton>, Diagnostic> {
    if !SIZES.contains(&size) || !(1..=MOST_ROUNDS.min(size - 3)).contains(&rounds) {
        return Err(Diagnostic::new(format!("there is no exercise of size {size} with {rounds} rounds")).with_help(
            format!(
                "the size is from 4 to 12, and the rounds from 1 to {MOST_ROUNDS} and at least 3 fewer than the size"
            ),
        ));
    }
    let mut random = Random(seed.into());
    let named = |nfa: Nfa, names: &str| Automaton::new(nfa.clone(), names.split(' ').take(nfa.state_count()).collect());
    let numbers = "0 1 2 3 4 5 6 7 8 9 10 11";
    if drill == Drill::FillSubsets {
        return Ok(vec![named(random_nfa(&mut random, size.min(MOST_NFA_STATES)), numbers)]);
    }
    let most_classes = (size - 1).min(rounds + 5);
    let fewest_classes = (rounds + 2).max(most_classes.saturating_sub(2));
    let classes = fewest_classes + random.below(most_classes - fewest_classes + 1);
    let least = minimal_dfa(&mut random, classes, rounds);
    let mut automata = vec![named(with_twins(&mut random, &least, size).to_nfa(), "A B C D E F G H I J K L")];
    if drill == Drill::DecidePairs {
        let mut rows = rows_of(&with_twins(&mut random, &least, classes + 1));
        if random.below(2) == 0 {
            rows[1 + random.below(classes)].1[random.below(2)] = random.below(classes + 1);
        }
        automata.push(named(dfa_of(&rows).to_nfa(), numbers));
    }
    Ok(automata)
}

/// Whether a state accepts, and where it goes on a and on b.
type Row = (bool, [usize; 2]);

fn alphabet() -> Arc<Alphabet> {
    Arc::new(Alphabet::new(["a", "b"]))
}

fn dfa_of(rows: &[Row]) -> Dfa {
    let mut moves = Moves::default();
    for (_, targets) in rows {
        moves
            .push_row([0, 1].map(|symbol| Move { symbol: Symbol(symbol), to: StateId::new(targets[symbol as usize]) }));
    }
    Dfa::new(alphabet(), StateId(0), rows.iter().map(|row| row.0).collect(), moves)
}

fn rows_of(dfa: &Dfa) -> Vec<Row> {
    dfa.states()
        .map(|state| (dfa.accepts(state), [0, 1].map(|symbol| dfa.next(state, Symbol(symbol)).index())))
        .collect()
}

fn is_all_reachable(dfa: &Dfa) -> bool {
    reachable(dfa, &[dfa.start()], &mut Ignore).len() == dfa.state_count()
}

fn minimal_dfa(random: &mut Random, size: usize, rounds: usize) -> Dfa {
    loop {
        let rows: Vec<Row> = (0..size).map(|_| (random.below(3) == 0, [0; 2].map(|_| random.below(size)))).collect();
        let (dfa, mut events) = (dfa_of(&rows), Vec::new());
        if is_all_reachable(&dfa)
            && moore::refine(&dfa, &dfa.all_states(), &mut events).class_count() == size
            && events.last() == Some(&Event::RoundEnded(rounds as u32 + 1))
        {
            return dfa;
        }
    }
}

/// The same language with `size` states, in a shuffled order.
fn with_twins(random: &mut Random, least: &Dfa, size: usize) -> Dfa {
    let originals = rows_of(least);
    loop {
        let mut classes: Vec<usize> = (0..size)
            .map(|state| if state < originals.len() { state } else { random.below(originals.len()) })
            .collect();
        (2..size).for_each(|place| classes.swap(place, 1 + random.below(place)));
        let mut any_of = |class: usize| {
            let members: Vec<usize> = (0..size).filter(|&state| classes[state] == class).collect();
            members[random.below(members.len())]
        };
        let dfa = dfa_of(
            &classes
                .iter()
                .map(|&class| (originals[class].0, originals[class].1.map(&mut any_of)))
                .collect::<Vec<Row>>(),
        );
        if is_all_reachable(&dfa) {
            return dfa;
        }
    }
}

/// With a choice of moves, an empty move, and about as many subsets as states.
fn random_nfa(random: &mut Random, size: usize) -> Nfa {
    loop {
        let mut step = |from: StateId, symbol| Transition { from, symbol, to: StateId::new(random.below(size)) };
        let mut moves: Vec<Transition> =
            state_ids(size).flat_map(|from| [Symbol(0), Symbol(1)].map(|symbol| step(from, Some(symbol)))).collect();
        moves.extend([step(StateId(0), Some(Symbol(0))), step(StateId(1), None)]);
        moves.retain(|step| random.below(5) > 0 && (step.symbol.is_some() || step.from != step.to));
        let nfa = Nfa::new(
            alphabet(),
            vec![StateId(0)],
            (0..size).map(|state| state + 1 == size).collect(),
            moves.into_iter(),
        );
        let is_fit = |subsets: &[std::rc::Rc<[StateId]>]| {
            subsets.len() >= size && nfa.states().all(|state| subsets.iter().any(|subset| subset.contains(&state)))
        };
        if nfa.has_empty_moves()
            && nfa.choices().next().is_some()
            && determinize(&nfa, &[nfa.starts()], size + 2, &mut Ignore).is_ok_and(|built| is_fit(&built.subsets))
        {
            return nfa;
        }
    }
}
