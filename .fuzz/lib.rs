//! What every fuzz target checks. docs/architecture.md says how to run them.

use nerode::{Format, Labels, ReadOptions};

/// No input may panic or hang, and whatever is read must come back the same from a table.
pub fn check(format: Format, bytes: &[u8]) {
    let mut options = ReadOptions::default();
    options.max_states = Some(2_000);
    // The length picks the options, so that each is reached without a byte of its own.
    options.format = (!bytes.len().is_multiple_of(5)).then_some(format);
    options.labels = [Labels::Symbol, Labels::Set, Labels::Literal].get(bytes.len() % 11).copied();
    let Ok(reading) = nerode::read(bytes, &options) else { return };
    let automaton = reading.automaton;
    if automaton.state_count() * automaton.symbols().count() > 2_000 || automaton.state_count() > 50 {
        return;
    }
    _ = automaton.accepts(&String::from_utf8_lossy(&bytes[..bytes.len().min(20)]));
    let table = nerode::write(&automaton, Format::Table).unwrap().text;
    let back = nerode::read(&table, &ReadOptions::default()).unwrap_or_else(|error| panic!("{error} in:\n{table}"));
    assert_eq!(nerode::write(&back.automaton, Format::Table).unwrap().text, table);
}
