//! Words as runs of one symbol, so that a length such as 20! is a number and never a string.

use crate::automaton::{Alphabet, Dfa, StateId, Symbol, Word};
use crate::formats::word::visible;

pub const LONGEST: u64 = 1_000_000_000_000_000_000;
const MOST_RUNS: usize = 10_000;
const RUNS_SHOWN: usize = 24;

/// No run is empty, and neighbours differ, so equal words are equal values.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Runs(Vec<(Symbol, u64)>);

impl Runs {
    pub fn of(word: &[Symbol]) -> Self {
        let mut runs = Self::default();
        word.iter().for_each(|&symbol| runs.push(symbol, 1));
        runs
    }

    fn push(&mut self, symbol: Symbol, count: u64) {
        match self.0.last_mut() {
            _ if count == 0 => {}
            Some((last, length)) if *last == symbol => *length += count,
            _ => self.0.push((symbol, count)),
        }
    }

    pub fn runs(&self) -> &[(Symbol, u64)] {
        &self.0
    }

    pub fn length(&self) -> u64 {
        self.0.iter().map(|run| run.1).sum()
    }

    pub fn symbols(&self) -> impl Iterator<Item = Symbol> {
        self.0.iter().flat_map(|&(symbol, count)| (0..count).map(move |_| symbol))
    }

    /// Written out, if it has at most so many symbols.
    pub fn short(&self, most: usize) -> Option<Word> {
        (self.length() <= most as u64).then(|| self.symbols().collect())
    }

    /// This word, then another so many times. `None` when that is too long to hold.
    pub fn then(&self, more: &Self, times: u64) -> Option<Self> {
        more.length().checked_mul(times)?.checked_add(self.length()).filter(|&length| length <= LONGEST)?;
        let mut whole = self.clone();
        match more.0[..] {
            [] => {}
            [(symbol, count)] => whole.push(symbol, count * times),
            _ if more.0.len() as u64 * times + self.0.len() as u64 > MOST_RUNS as u64 => return None,
            _ => (0..times).flat_map(|_| &more.0).for_each(|&(symbol, count)| whole.push(symbol, count)),
        }
        Some(whole)
    }

    pub fn split_at(&self, mut length: u64) -> (Self, Self) {
        let (mut before, mut after) = (Self::default(), Self::default());
        for &(symbol, count) in &self.0 {
            let taken = count.min(length);
            length -= taken;
            before.push(symbol, taken);
            after.push(symbol, count - taken);
        }
        (before, after)
    }

    /// Where it leads. A long run ends up in a cycle, whose whole rounds are skipped.
    pub fn run_on(&self, dfa: &Dfa, from: StateId) -> StateId {
        self.0.iter().fold(from, |state, &(symbol, count)| {
            let after = |state, steps: u64| (0..steps).fold(state, |state, _| dfa.next(state, symbol));
            let lead = count.min(dfa.id_count() as u64);
            let on_cycle = after(state, lead);
            if lead == count {
                return on_cycle;
            }
            let others = std::iter::successors(Some(after(on_cycle, 1)), |&state| Some(after(state, 1)));
            let round = 1 + others.take_while(|&state| state != on_cycle).count() as u64;
            after(on_cycle, (count - lead) % round)
        })
    }

    /// `aab⁵`.
    pub fn show(&self, alphabet: &Alphabet, empty_word: &str) -> String {
        let between = if alphabet.is_single_characters() { "" } else { " " };
        let run = |&(symbol, count): &(Symbol, u64)| match visible(alphabet.text(symbol)) {
            text if count <= 2 => vec![text; count as usize].join(between),
            text => text + &raised(count),
        };
        let shown: Vec<String> = self.0.iter().take(RUNS_SHOWN).map(run).collect();
        if shown.is_empty() {
            empty_word.into()
        } else {
            shown.join(between) + if self.0.len() > RUNS_SHOWN { "…" } else { "" }
        }
    }
}

pub const RAISED_DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

pub fn raised(number: u64) -> String {
    number.to_string().bytes().map(|digit| RAISED_DIGITS[usize::from(digit - b'0')]).collect()
}
