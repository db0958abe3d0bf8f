//! The minimal DFA of any automaton, with its classes.

use serde::Deserialize;

use super::determinize::Deterministic;
use crate::algorithms::minimize::quotient::{Quotient, dead_class, quotient};
use crate::algorithms::minimize::table_filling::{Variant, fill_table};
use crate::algorithms::minimize::{brzozowski, hopcroft, moore};
use crate::algorithms::reachability::reachable;
use crate::algorithms::{Ignore, Partition};
use crate::automaton::{Automaton, Names, Placement, StateId};
use crate::diagnostic::Diagnostic;
use crate::limits::{self, Limit};

/// How to find the equivalent states. All give the same result.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum MinimizeAlgorithm {
    /// Marks pairs in a triangle.
    Table,
    /// Refines a partition round by round.
    Moore,
    /// Refines a partition with a worklist of splitters.
    Hopcroft,
    /// Reverses and determinizes, twice. It can take exponential time.
    Brzozowski,
}

/// Whether the result has a state from which no word is accepted, where the language needs one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum DeadState {
    /// Leaves it out only when the input is a DFA with missing moves.
    #[default]
    Auto,
    /// The result is complete.
    Keep,
    /// Leaves it out, unless it is the start.
    Drop,
}

/// How to minimize.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct MinimizeOptions {
    /// By default the fastest, or table filling in a lesson.
    pub algorithm: Option<MinimizeAlgorithm>,
    /// For table filling.
    pub variant: Variant,
    /// Whether to keep the dead state.
    pub dead_state: DeadState,
    /// Keeps the states that no word reaches, in the classes and in the result.
    pub keep_unreachable: bool,
    /// Raises the limit of a million states on the subset construction.
    pub max_states: Option<usize>,
}

/// A minimal DFA, and how the input's states went into it.
#[derive(Debug)]
pub struct Minimized {
    automaton: Automaton,
    pub(crate) source: Deterministic,
    pub(crate) reachable: Vec<StateId>,
    pub(crate) partition: Partition,
    pub(crate) quotient: Quotient,
}

/// Finds the minimal DFA. An NFA is determinized first.
pub fn minimize(automaton: &Automaton, options: &MinimizeOptions) -> Result<Minimized, Diagnostic> {
    Ok(minimize_dfa(Deterministic::of(automaton, options.max_states)?, options)?)
}

pub(crate) fn minimize_dfa(source: Deterministic, options: &MinimizeOptions) -> Result<Minimized, Limit> {
    let dfa = &source.dfa;
    crate::progress::minimizing(dfa.state_count());
    let reached = reachable(dfa, &[dfa.start()], &mut Ignore);
    let all = options.keep_unreachable.then(|| dfa.all_states());
    let states = all.as_ref().unwrap_or(&reached);
    let partition = match options.algorithm {
        None => hopcroft::refine_quickly(dfa, states),
        Some(MinimizeAlgorithm::Table) => fill_table(dfa, states, options.variant, &mut Ignore)?.partition(),
        Some(MinimizeAlgorithm::Brzozowski) => {
            brzozowski::minimize(
                dfa,
                states,
                options.max_states.unwrap_or(limits::CONSTRUCTED_STATES),
                &mut [Ignore, Ignore],
            )?
            .1
        }
        Some(MinimizeAlgorithm::Moore) => moore::refine(dfa, states, &mut Ignore),
        Some(MinimizeAlgorithm::Hopcroft) => hopcroft::refine(dfa, states, &mut Ignore),
    };
    Minimized::new(source, reached, partition, options)
}

impl Minimized {
    pub(crate) fn new(
        source: Deterministic,
        reachable: Vec<StateId>,
        partition: Partition,
        options: &MinimizeOptions,
    ) -> Result<Self, Limit> {
        let keep_dead = match options.dead_state {
            DeadState::Auto => source.subsets.is_some() || source.dfa.is_complete(),
            choice => choice == DeadState::Keep,
        };
        let quotient = quotient(&source.dfa, &partition, keep_dead)?;
        let (mut names, mut placement, mut buffer) = (Names::default(), Placement::default(), String::new());
        let has_positions = source.placement.has_positions();
        let members_by_class = partition.members();
        for (class, _) in quotient.state_of_class.iter().enumerate().filter(|(_, kept)| kept.is_some()) {
            let members = members_by_class.of(class);
            names.push(class_name_in(&mut buffer, &source, members));
            if has_positions {
                placement.positions.push(source.placement.position(members[0]));
            }
        }
        let automaton = Automaton::new(quotient.dfa.to_nfa(), names).placed(placement);
        Ok(Self { automaton, source, reachable, partition, quotient })
    }

    /// The result.
    pub fn automaton(&self) -> &Automaton {
        &self.automaton
    }

    /// The size of the smallest complete DFA for the language, whatever the options were.
    pub fn minimal_states(&self) -> usize {
        self.reached_classes().iter().filter(|&&reached| reached).count()
    }

    /// The same without the dead state. The start state always counts.
    pub fn without_dead_state(&self) -> usize {
        let has_dead = self.dead_class().is_some_and(|dead| self.reached_classes()[dead]);
        (self.minimal_states() - usize::from(has_dead)).max(1)
    }

    /// The classes of equivalent states and their members, in the input's order.
    /// For an NFA the members are the states of [`Minimized::subsets`].
    pub fn classes(&self) -> Vec<Vec<&str>> {
        let classes = self.partition.classes().into_iter().map(|members| self.written_names(members));
        classes.filter(|names| !names.is_empty()).collect()
    }

    /// The input's states that no word reaches.
    pub fn unreachable(&self) -> Vec<&str> {
        self.unreachable_states().into_iter().map(|state| self.source.input.name(state)).collect()
    }

    /// For an NFA, each state of its DFA with the set of states that it stands for.
    pub fn subsets(&self) -> Option<Vec<(&str, Vec<&str>)>> {
        let Deterministic { input, dfa, subsets, .. } = &self.source;
        let named = |(state, subset): (StateId, &std::rc::Rc<[StateId]>)| {
            (self.source.name(state), subset.iter().map(|&member| input.name(member)).collect())
        };
        Some(dfa.states().zip(subsets.as_ref()?).map(named).collect())
    }

    pub(crate) fn unreachable_states(&self) -> Vec<StateId> {
        let mut reached = vec![false; self.source.input.state_count() + 1];
        match &self.source.subsets {
            Some(subsets) => {
                subsets.iter().flat_map(|subset| &subset[..]).for_each(|state| reached[state.index()] = true)
            }
            None => self.reachable.iter().for_each(|state| reached[state.index()] = true),
        }
        self.source.input.nfa.states().filter(|state| !reached[state.index()]).collect()
    }

    pub(crate) fn dead_class(&self) -> Option<usize> {
        dead_class(&self.source.dfa, &self.partition)
    }

    fn reached_classes(&self) -> Vec<bool> {
        let mut reached = vec![false; self.partition.class_count()];
        self.reachable
            .iter()
            .filter_map(|&state| self.partition.class_of(state))
            .for_each(|class| reached[class] = true);
        reached
    }

    fn written_names(&self, states: Vec<StateId>) -> Vec<&str> {
        let written = states.into_iter().filter(|&state| state != self.source.dfa.dead());
        written.map(|state| self.source.name(state)).collect()
    }
}

/// `{A,C}` where that is short enough to draw, and otherwise `[A]`, the class of A.
pub(crate) fn class_name(source: &Deterministic, members: &[StateId]) -> String {
    class_name_in(&mut String::new(), source, members).to_owned()
}

/// With a buffer that a million classes can share.
fn class_name_in<'a>(buffer: &'a mut String, source: &'a Deterministic, members: &[StateId]) -> &'a str {
    const LONGEST: usize = 16;
    let first = source.name(members[0]);
    let count = members.len() - usize::from(members[members.len() - 1] == source.dfa.dead());
    if count < 2 {
        return first;
    }
    buffer.clear();
    for &member in members.iter().take(count.min(LONGEST)) {
        buffer.extend([if buffer.is_empty() { "{" } else { "," }, source.name(member)]);
    }
    buffer.push('}');
    if buffer.chars().count() > LONGEST {
        buffer.clear();
        buffer.extend(["[", first, "]"]);
    }
    buffer
}
