//! Writing and reading back, with names and symbols that are awkward in some format.

use proptest::prelude::*;

use super::reading;
use crate::automaton::{Automaton, Placement, Point};
use crate::testing::{automata_over, have_one_language, seeded};
use crate::{Format, ReadOptions, write};

#[rustfmt::skip]
const AWKWARD: &[&str] = &[
    "a", "b", "q0", "q_1", "0", "1", "S", "1F", ",", "a,b", "\"", "'", "say \"hi\"", "{", "}", "{a,b}", "<", "<b>", "&",
    "&amp;", "\\", "\\n", "a\\", "%", "_", "a b", "=1+1", "+", "-", "@x", "*", "->", "#", "|", ";", ":", "$", "$x$", "^", "~",
    "(", "]", "🤖", "𝔸", "é", "state", "start:", "node", "∅", "0-9", "a/b", "Σ",
];

fn awkward_automata() -> impl Strategy<Value = Automaton> {
    let some = |most| {
        prop::sample::subsequence(AWKWARD, 1..=most)
            .prop_shuffle()
            .prop_map(|texts| texts.into_iter().map(String::from).collect())
    };
    (some(4), some(3)).prop_flat_map(|(names, symbols)| automata_over(names, symbols)).prop_map(|automaton| {
        let positions = (0..automaton.state_count() as u32)
            .map(|n| Some(Point::new(f64::from(100 + 150 * n), f64::from(300 - 50 * (n % 2)))));
        automaton.clone().placed(Placement { positions: positions.collect(), ..Placement::default() })
    })
}

fn there_and_back(automaton: &Automaton, format: Format) -> Automaton {
    reading(write(automaton, format).unwrap().text, &ReadOptions::default()).automaton
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn json_keeps_everything(automaton in awkward_automata()) {
        prop_assert_eq!(there_and_back(&automaton, Format::Json), automaton);
    }

    #[test]
    fn a_table_keeps_all_but_positions(automaton in awkward_automata()) {
        prop_assert_eq!(there_and_back(&automaton, Format::Table), automaton.without_layout());
    }

    #[test]
    fn jflap_keeps_the_language_names_and_positions_or_warns(automaton in awkward_automata()) {
        let written = write(&automaton, Format::Jff).unwrap();
        let back = reading(&written.text, &ReadOptions::default()).automaton;
        let has_long_symbol = automaton.symbols().any(|symbol| symbol.chars().count() > 1);
        prop_assert_eq!(has_long_symbol, written.warnings.iter().any(|warning| warning.message().contains("several characters")));
        prop_assert!(has_long_symbol || have_one_language(&automaton, &back));
        prop_assert!(back.state_names().take(automaton.state_count()).eq(automaton.state_names()));
        prop_assert!(back.placement.positions.starts_with(&automaton.placement.positions));
    }
}
