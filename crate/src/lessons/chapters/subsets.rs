//! The subset construction, row by row, with the DFA growing beside the NFA.

use std::rc::Rc;

use crate::algorithms::construct::subsets::Event;
use crate::automaton::{StateId, Symbol, state_ids};
use crate::diagnostic::counted;
use crate::drawing::Tone;
use crate::lessons::board::Board;
use crate::lessons::chapter::Chapter;
use crate::lessons::figures::{Figure, FigureBody, Row, window};
use crate::lessons::scene::Scene;
use crate::lessons::sentence::{Sentence, by_count, say};
use crate::lessons::sheet::Sheet;
use crate::operations::determinize::Deterministic;

/// Past this many rows, the rest are filled in at once: here the construction is only a means.
const ROWS_TOLD: usize = 12;
const ROWS_SHOWN: usize = 24;
const SYMBOLS_SHOWN: usize = 8;
const SYMBOLS_TOLD: usize = 4;

pub struct Subsets {
    nfa: Rc<Sheet>,
    board: Board,
    subsets: Vec<Rc<[StateId]>>,
    seeds: Vec<StateId>,
    /// How many subsets are known before the first row, and after each.
    found: Vec<usize>,
}

impl Subsets {
    pub fn new(nfa: Rc<Sheet>, dfa: Rc<Sheet>, source: &Deterministic, events: &[Event]) -> Self {
        let mut seeds = source.seeds.clone();
        seeds.dedup();
        let found = std::iter::once(seeds.len()).chain(events.iter().map(|&Event::Row { found, .. }| found)).collect();
        Self { nfa, board: Board::new(vec![dfa]), subsets: source.subsets.clone().unwrap_or_default(), seeds, found }
    }

    fn rows_told(&self) -> usize {
        self.subsets.len().min(ROWS_TOLD)
    }

    fn members(&self, state: StateId) -> Sentence {
        Sentence::set(self.subsets[state.index()].iter().map(|&member| self.nfa.name(member)))
    }

    fn opening(&self) -> Sentence {
        let closed = if self.nfa.automaton.nfa.has_empty_moves() { ", with all that empty moves reach" } else { "" };
        let seeds = self.seeds.iter().map(|&seed| say!("{} = {}", self.board.name(seed), self.members(seed)));
        say!("Each state of the DFA stands for the set of states that the NFA could be in.").then(say!(
            "It begins with {}{}.",
            Sentence::list(seeds),
            closed
        ))
    }

    fn row_sentence(&self, state: StateId) -> Sentence {
        let (dfa, mut known) = (&self.board.dfa, self.found[state.index()]);
        let moves = dfa.alphabet().symbols().take(SYMBOLS_TOLD).map(|symbol| {
            let (to, symbol) = (dfa.next(state, symbol), self.board.symbol(symbol));
            if to == dfa.dead() {
                say!("{} leads nowhere", symbol)
            } else if to.index() == known {
                known += 1;
                say!("{} leads to the new set {} = {}", symbol, self.board.name(to), self.members(to))
            } else {
                say!("{} leads to {}", symbol, self.board.name(to))
            }
        });
        let moves = match dfa.alphabet().len() {
            0 => "there is no symbol to read".into(),
            1..=SYMBOLS_TOLD => Sentence::list(moves),
            _ => say!("{}, and so on", Sentence::joined(moves, ", ", ", ")),
        };
        say!("From {} = {}, {}.", self.board.name(state), self.members(state), moves)
    }

    fn ending(&self) -> Sentence {
        let count = self.subsets.len();
        let rest = if count > ROWS_TOLD { "The other rows go the same way, until no" } else { "No" };
        say!("{} new set appears. The DFA has {},", rest, counted(count, "state"))
            .then(say!("and {} accepts when its set holds an accepting state.", by_count(count, "it", "a state")))
    }

    fn table(&self, done: usize, current: Option<StateId>) -> Figure {
        let dfa = &self.board.dfa;
        let symbols: Vec<Symbol> = dfa.alphabet().symbols().take(SYMBOLS_SHOWN).collect();
        let row = |state: StateId| {
            let target = |&symbol: &Symbol| match dfa.next(state, symbol) {
                _ if state.index() >= done => Sentence::default(),
                to if to == dfa.dead() => "–".into(),
                to => self.board.name(to).into(),
            };
            let cells =
                [self.board.name(state).into(), self.members(state)].into_iter().chain(symbols.iter().map(target));
            Row { cells: cells.collect(), current: current == Some(state), ruled: false }
        };
        let header =
            ["State".into(), "Set".into()].into_iter().chain(symbols.iter().map(|&symbol| self.board.symbol(symbol)));
        let shown = window(self.found[done], ROWS_SHOWN, current.map_or(0, StateId::index));
        let body =
            FigureBody::Table { header: header.collect(), rows: shown.clone().map(StateId::new).map(row).collect() };
        Figure::new("Subsets", body).showing(symbols.len(), dfa.alphabet().len(), "symbols").showing(
            shown.len(),
            self.found[done],
            "rows",
        )
    }
}

impl Chapter for Subsets {
    fn phases(&self) -> Vec<(String, usize)> {
        vec![("Subsets".into(), self.rows_told() + 2)]
    }

    fn sentence(&self, step: usize) -> Sentence {
        match step {
            0 => self.opening(),
            _ if step <= self.rows_told() => self.row_sentence(StateId::new(step - 1)),
            _ => self.ending(),
        }
    }

    fn scene(&self, step: usize) -> Scene {
        let is_over = step > self.rows_told();
        let done = if is_over { self.subsets.len() } else { step };
        let current = (!is_over).then(|| StateId::new(step.saturating_sub(1)));
        let mut scene = Scene::of(&[self.nfa.clone(), self.board.sheets[0].clone()]).with([self.table(done, current)]);
        scene.progress = Some((self.found[done], done));
        let Some(state) = current else { return scene };
        let (nfa, members) = (&self.nfa, &self.subsets[state.index()]);
        scene = scene.toned(members.iter().map(|&member| nfa.key(member)).chain([self.board.key(state)]), Tone::First);
        if step == 0 {
            return scene;
        }
        let moves_of =
            |&from: &StateId| nfa.automaton.nfa.moves(from).iter().map(move |step| (nfa.key(from), nfa.key(step.to)));
        let new_moves = self.board.dfa.moves(state).iter().map(|step| self.board.edge(state, step.symbol));
        let new_states = state_ids(self.found[done]).skip(self.found[done - 1]).map(|state| self.board.key(state));
        scene.lit(members.iter().flat_map(moves_of).chain(new_moves), Tone::First).toned(new_states, Tone::Focus)
    }
}
