//! Prints the states of an AT&T file's minimal DFA, and the median milliseconds that minimization alone takes.

use std::time::Instant;

use nerode::{Format, MinimizeOptions, ReadOptions};

const RUNS: usize = 9;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let path = std::env::args().nth(1).ok_or("usage: time_minimize FILE")?;
    let mut options = ReadOptions::default();
    options.format = Some(Format::Att);
    let automaton = nerode::read(std::fs::read(path)?, &options)?.automaton;
    let mut runs = Vec::new();
    for _ in 0..RUNS {
        let begun = Instant::now();
        let states = nerode::minimize(&automaton, &MinimizeOptions::default())?.automaton().state_count();
        runs.push((begun.elapsed(), states));
    }
    runs.sort();
    let (median, states) = runs[RUNS / 2];
    println!("{states} {}", median.as_secs_f64() * 1000.0);
    Ok(())
}
