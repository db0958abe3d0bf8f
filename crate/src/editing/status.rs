//! Whether an automaton is a DFA, a partial DFA or an NFA, and which moves make it so.

use serde::Serialize;

use crate::automaton::{Automaton, Kind};
use crate::diagnostic::{counted, excerpt};
use crate::drawing::{Highlights, Tone};
use crate::formats::word::visible;
use crate::limits::{self, grouped};

const EXAMPLES: usize = 3;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Status {
    pub headline: String,
    pub reasons: Vec<String>,
    /// The states and edges that the reasons speak of.
    pub highlights: Highlights,
}

impl Status {
    pub fn of(automaton: &Automaton) -> Self {
        let kind = match automaton.kind() {
            Kind::CompleteDfa => "Complete DFA",
            Kind::PartialDfa => "Partial DFA",
            Kind::Nfa => "NFA",
        };
        let kind = if automaton.nfa.transitions().next().is_none() && automaton.symbols().next().is_none() {
            "No moves yet"
        } else {
            kind
        };
        let headline = format!("{kind}, {}", counted(automaton.state_count(), "state"));
        let mut status = Self { headline, reasons: Vec::new(), highlights: Highlights::default() };
        status.add_missing_moves(automaton);
        status.add_choices(automaton);
        status
    }

    pub fn of_regex(nfa: &Automaton) -> Self {
        let reasons = vec![format!("Its NFA has {}", counted(nfa.state_count(), "state"))];
        Self { headline: "Regular expression".into(), reasons, highlights: Highlights::default() }
    }

    fn add(&mut self, lead: &str, examples: impl Iterator<Item = String>, count: usize) {
        if count > 0 {
            let more =
                if count > EXAMPLES { format!(" and {} more", grouped(count - EXAMPLES)) } else { String::new() };
            self.reasons.push(format!("{lead} {}{more}", examples.take(EXAMPLES).collect::<Vec<_>>().join(", ")));
        }
    }

    fn add_missing_moves(&mut self, automaton: &Automaton) {
        let Some(dfa) = &automaton.nfa.as_dfa() else { return };
        let partial = dfa.states().filter(|&state| dfa.moves(state).len() < dfa.alphabet().len());
        let missing = partial.clone().flat_map(|state| {
            let symbols = dfa.alphabet().symbols().filter(move |&symbol| dfa.next(state, symbol) == dfa.dead());
            symbols.map(move |symbol| on(automaton.name(state), dfa.alphabet().text(symbol)))
        });
        self.add("No move from", missing, usize::try_from(dfa.missing_move_count()).unwrap_or(usize::MAX));
        self.highlights.states.extend(partial.take(limits::DRAWN_STATES).map(|state| (state.0, Tone::Second)));
    }

    fn add_choices(&mut self, automaton: &Automaton) {
        let (nfa, name) = (&automaton.nfa, |state| excerpt(automaton.name(state)));
        if nfa.starts().len() > 1 {
            self.add("Starts in", nfa.starts().iter().map(|&state| name(state)), nfa.starts().len());
            self.highlights
                .states
                .extend(nfa.starts().iter().take(limits::DRAWN_STATES).map(|state| (state.0, Tone::Second)));
        }
        let choices = nfa.choices().map(|(state, symbol)| on(automaton.name(state), nfa.alphabet().text(symbol)));
        self.add("A choice of moves from", choices, nfa.choices().count());
        let empty = nfa.transitions().filter(|t| t.symbol.is_none()).map(|t| (t.from, t.to));
        self.add(
            if empty.clone().nth(1).is_some() { "Empty moves from" } else { "An empty move from" },
            empty.clone().map(|(from, to)| format!("{} to {}", name(from), name(to))),
            empty.clone().count(),
        );

        let forks = nfa.choices().flat_map(|(from, symbol)| nfa.targets(from, symbol).map(move |to| (from, to)));
        for (from, to) in forks.chain(empty).take(limits::DRAWN_EDGES) {
            self.highlights.edges.push((from.0, to.0, Tone::Second));
            self.highlights.states.push((from.0, Tone::Second));
        }
    }
}

fn on(state: &str, symbol: &str) -> String {
    format!("{} on {}", excerpt(state), excerpt(&visible(symbol)))
}
