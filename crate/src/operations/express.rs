//! A regular expression for any automaton.

use serde::Deserialize;

use super::combine::{Operation, linked};
use super::compare::state_named;
use super::minimize::{DeadState, MinimizeOptions, minimize};
use crate::algorithms::Ignore;
use crate::algorithms::express::elimination::Generalized;
use crate::algorithms::express::{Term, Terms, kleene};
use crate::automaton::{Automaton, StateId};
use crate::diagnostic::Diagnostic;
use crate::formats::{Signs, write_regex};
use crate::limits::{self, Limit};

/// Another form of the automaton is worth trying only while it stays about this small.
const SIDE_STATES: usize = 2_000;

/// How to find an expression.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum RegexAlgorithm {
    /// Removes the states one by one.
    Elimination,
    /// Fills the R(i, j, k) tables.
    Tables,
}

/// How to find an expression.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct RegexOptions {
    /// By default it eliminates states from the automaton, from its minimal DFA and from its reversal's, and takes the
    /// shortest. With an algorithm or an order, it works on the automaton as it is.
    pub algorithm: Option<RegexAlgorithm>,
    /// The names of the states to eliminate first.
    pub order: Vec<String>,
}

/// An expression for the automaton's language, in the syntax that Nerode reads.
pub fn to_regex(automaton: &Automaton, options: &RegexOptions) -> Result<String, Diagnostic> {
    let mut terms = Terms::default();
    let term = match options.algorithm {
        None if options.order.is_empty() => return Ok(shortest(automaton, Signs::default())?.0),
        Some(RegexAlgorithm::Tables) => kleene::express(&automaton.nfa, &mut terms, &mut Ignore)?,
        _ => eliminate(automaton, &chosen_order(automaton, options)?, &mut terms)?.0,
    };
    Ok(write_regex(&terms, term, automaton.nfa.alphabet(), Signs::default(), usize::MAX))
}

pub(crate) fn chosen_order(automaton: &Automaton, options: &RegexOptions) -> Result<Vec<StateId>, Diagnostic> {
    options.order.iter().map(|name| state_named(automaton, name)).collect()
}

/// Eliminates `first` and then the rest. Gives the expression and the whole order.
pub(crate) fn eliminate(
    automaton: &Automaton,
    first: &[StateId],
    terms: &mut Terms,
) -> Result<(Term, Vec<StateId>), Limit> {
    if automaton.state_count() > limits::ELIMINATED_STATES {
        return Err(Limit::EliminatedStates);
    }
    let (mut graph, mut order) = (Generalized::new(&automaton.nfa, terms)?, Vec::new());
    for &state in first {
        if graph.remaining.contains(&state) {
            graph.eliminate(state, terms, &mut Ignore)?;
            order.push(state);
        }
    }
    order.extend(graph.finish(terms)?);
    Ok((graph.expression(), order))
}

/// Which form of an automaton gave an expression.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Route {
    Minimal,
    Reversed,
    AsGiven,
}

pub(crate) fn shortest(automaton: &Automaton, signs: Signs) -> Result<(String, Route), Limit> {
    let options = MinimizeOptions {
        dead_state: DeadState::Drop,
        max_states: Some(SIDE_STATES.max(automaton.state_count())),
        ..Default::default()
    };
    let minimal_of =
        |automaton: &Automaton| minimize(automaton, &options).ok().map(|minimized| minimized.automaton().clone());
    let minimal = minimal_of(automaton);
    let small = Some(minimal.as_ref().unwrap_or(automaton)).filter(|small| small.state_count() <= SIDE_STATES);
    let reversed = small.and_then(|small| minimal_of(&linked(Operation::Reverse, std::slice::from_ref(small))));

    let mut best: Result<(usize, String, Route), Limit> = Err(Limit::PrintedRegex);
    for (form, route) in
        [(minimal.as_ref(), Route::Minimal), (reversed.as_ref(), Route::Reversed), (Some(automaton), Route::AsGiven)]
    {
        let mut terms = Terms::default();
        match (form.map(|form| eliminate(form, &[], &mut terms)), &best) {
            (Some(Ok((term, _))), _) if best.as_ref().map_or(true, |&(size, ..)| terms.size(term) < size) => {
                let term = if route == Route::Reversed { terms.reversed(term) } else { term };
                best = Ok((
                    terms.size(term),
                    write_regex(&terms, term, automaton.nfa.alphabet(), signs, usize::MAX),
                    route,
                ));
            }
            (Some(Err(limit)), Err(_)) => best = Err(limit),
            _ => {}
        }
    }
    best.map(|(_, text, route)| (text, route))
}
