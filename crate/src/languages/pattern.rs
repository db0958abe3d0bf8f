//! Patterns such as `a^i b^j where i < j`: which words they match, and some words that they make.

use std::sync::Arc;

use super::runs::Runs;
use super::sum::{Sum, prime_from};
use crate::automaton::Alphabet;
use crate::sorting::Sorting;

/// The steps of search for one word, after which the answer is "not known".
const BUDGET: u32 = 4_000;
const MOST_ASSIGNMENTS: usize = 30_000;

pub struct Pattern {
    pub alphabet: Arc<Alphabet>,
    /// Each is a word that is not empty, and its exponent.
    pub blocks: Vec<(Runs, Sum)>,
    pub condition: Sum,
    pub letter_count: usize,
}

/// Cuts a word into the pattern's blocks in every way, and solves each way for the letters.
struct Search<'p> {
    pattern: &'p Pattern,
    counts: Vec<u64>,
    letters: Vec<Option<u64>>,
    /// No letter is tried past this.
    most: u64,
    budget: u32,
}

impl Pattern {
    pub fn matches(&self, word: &Runs) -> Option<bool> {
        let most = word.length().saturating_add(self.numbers().into_iter().max().unwrap_or(0)).saturating_add(1);
        let letters = vec![None; self.letter_count];
        Search { pattern: self, counts: Vec::new(), letters, most: most.min(u64::MAX - 1), budget: BUDGET }.cut(word)
    }

    fn numbers(&self) -> Vec<u64> {
        let mut numbers = Vec::new();
        for sum in self.blocks.iter().map(|block| &block.1).chain([&self.condition]) {
            sum.leaves(&mut |leaf| {
                numbers.extend(if let &Sum::Number(number) = leaf { Some(number as u64) } else { None })
            });
        }
        numbers
    }

    /// The words for the values that proofs tend to use, the shortest first.
    pub fn samples(&self, m: u64) -> Vec<Runs> {
        let mut values =
            vec![m, 0, 1, m + 1, 2 * m, 2, prime_from(m), m + (1..=m).product::<u64>(), m * m, 3, 2 * m + 1];
        for number in self.numbers().into_iter().flat_map(|number| [number + 1, number, number.saturating_sub(1)]) {
            values.extend((!values.contains(&number)).then_some(number));
        }
        while values.len().saturating_pow(self.letter_count as u32) > MOST_ASSIGNMENTS {
            values.pop();
        }
        let word = |assignment: usize| {
            let value = |letter| Some(values[assignment / values.len().pow(letter as u32) % values.len()]);
            let letters: Vec<Option<u64>> = (0..self.letter_count).map(value).collect();
            self.condition.value(&letters).filter(|&holds| holds != 0)?;
            self.blocks.iter().try_fold(Runs::default(), |word, (block, exponent)| {
                word.then(block, exponent.value(&letters)?.try_into().ok()?)
            })
        };
        let mut words: Vec<Runs> = (0..values.len().pow(self.letter_count as u32)).filter_map(word).collect();
        words.order_by(|a, b| (a.length(), a.runs()).cmp(&(b.length(), b.runs())));
        words.dedup();
        words
    }
}

impl Search<'_> {
    fn spend(&mut self) -> Option<()> {
        self.budget = self.budget.checked_sub(1)?;
        Some(())
    }

    fn cut(&mut self, rest: &Runs) -> Option<bool> {
        let Some(((block, _), later)) = self.pattern.blocks[self.counts.len()..].split_first() else {
            return if rest.length() == 0 { self.solve() } else { Some(false) };
        };
        let fits =
            |count: u64| Runs::default().then(block, count).is_some_and(|all| rest.split_at(all.length()).0 == all);
        let most = first_where(rest.length() / block.length() + 1, &|count| !fits(count)) - 1;
        // A copy of the block can be left over only if a later block starts as it does.
        let may_leave = later.iter().any(|(other, _)| other.runs()[0].0 == block.runs()[0].0);
        for count in (if may_leave { 0 } else { most }..=most).rev() {
            self.spend()?;
            self.counts.push(count);
            if self.cut(&rest.split_at(count * block.length()).1)? {
                return Some(true);
            }
            self.counts.pop();
        }
        Some(false)
    }

    fn unknowns(&self, sum: &Sum) -> Vec<usize> {
        let mut unknowns = Vec::new();
        sum.leaves(&mut |leaf| match *leaf {
            Sum::Letter(letter) if self.letters[letter].is_none() && !unknowns.contains(&letter) => {
                unknowns.push(letter)
            }
            _ => {}
        });
        unknowns
    }

    fn solve(&mut self) -> Option<bool> {
        let mut next = self.letters.iter().position(Option::is_none).map(|letter| (letter, 0..self.most + 1));
        for ((_, exponent), &count) in self.pattern.blocks.iter().zip(&self.counts) {
            match self.unknowns(exponent)[..] {
                [] if exponent.value(&self.letters) != Some(count.into()) => return Some(false),
                [letter] if exponent.is_rising() => {
                    let first_past = |bound: i128| {
                        first_where(self.most + 1, &|value| {
                            let mut letters = self.letters.clone();
                            letters[letter] = Some(value);
                            exponent.value(&letters).is_none_or(|reached| reached > bound)
                        })
                    };
                    let values = first_past(i128::from(count) - 1)..first_past(count.into());
                    next = next
                        .filter(|(_, best)| best.end - best.start < values.end - values.start)
                        .or(Some((letter, values)));
                }
                _ => {}
            }
        }
        let Some((letter, values)) = next else { return Some(self.pattern.condition.value(&self.letters)? != 0) };
        for value in values {
            self.spend()?;
            self.letters[letter] = Some(value);
            if self.solve()? {
                return Some(true);
            }
        }
        self.letters[letter] = None;
        Some(false)
    }
}

/// The first number from which on a test holds, or `end`.
fn first_where(mut end: u64, holds: &dyn Fn(u64) -> bool) -> u64 {
    let mut start = 0;
    while start < end {
        let middle = start + (end - start) / 2;
        if holds(middle) { end = middle } else { start = middle + 1 }
    }
    start
}
