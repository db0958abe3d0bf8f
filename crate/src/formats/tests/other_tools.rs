//! JFLAP 8, Automatarium and AT&T text.

use super::{assert_reads, assert_refused, assert_warns, outline, reading};
use crate::automaton::{Point, StateId};
use crate::{Format, ReadOptions};

const JFLAP_8: &str = include_str!("../../../../tests/fixtures/samples/jflap-8.jff");
const AUTOMATARIUM: &str = include_str!("../../../../tests/fixtures/samples/automatarium.json");

#[test]
fn jflap_8_has_an_alphabet_and_positions() {
    assert_reads(JFLAP_8, ">q0 a:end go:q0 | *end ε:q0");
    let automaton = reading(JFLAP_8, &Default::default()).automaton;
    assert_eq!(automaton.symbols().collect::<Vec<_>>(), ["a", "go", "z"]);
    assert_eq!(automaton.placement.position(StateId(1)), Some(Point::new(250.0, 120.0)));
    assert_refused(JFLAP_8.replace("\"fsa\"", "\"pda\""), "of type pda: a pushdown automaton");
}

#[test]
fn automatarium_reads_sets_of_characters() {
    assert_reads(AUTOMATARIUM, ">s0 a:end b:end c:end x:end | *end ε:s0");
    for (negation, moves) in [("!a", "b:s0 c:s0 x:s0"), ("![a-c]", "x:s0"), ("!(a&x)", "b:s0 c:s0")] {
        let project = AUTOMATARIUM.replace("\"read\": \"\"", &format!("\"read\": \"{negation}\""));
        assert_warns(
            &project,
            &format!(">s0 a:end b:end c:end x:end | *end {moves}"),
            "any other symbol of the alphabet {a, b, c, x}",
        );
    }
    assert_refused(AUTOMATARIUM.replace("FSA", "PDA"), "a pushdown automaton");
    assert_refused(AUTOMATARIUM.replace("\"initialState\": 0", "\"initialState\": null"), "there is no start state");
}

#[test]
fn att_text_is_read_as_openfst_prints_it() {
    let options = ReadOptions { format: Some(Format::Att), ..Default::default() };
    for (text, expected, warnings) in [
        ("3\t1\ta\n3 3 0\n1 3 <eps>\n1\n", ">3 a:1 ε:3 | *1 ε:3", 0),
        ("0 1 5 5\n1\n2 Infinity", ">0 5:1 | *1 | 2", 0),
        ("0 1 a 0.5\n1 1.5", ">0 a:1 | *1", 1),
        ("", ">0", 1),
    ] {
        let read = reading(text, &options);
        assert_eq!((&outline(&read.automaton)[..], read.warnings.len()), (expected, warnings));
    }
    assert!(
        crate::read("0 1 a b\n1", &options).unwrap_err().to_string().starts_with("1:7: this move reads a and writes b")
    );
}

#[test]
fn att_text_is_never_taken_for_a_table() {
    let error = crate::read("0 1 2\n1 0 1\n1", &Default::default()).unwrap_err();
    assert_eq!(outline(&reading("0 1 2\n1 0 1\n1", &error.choices[0].options).automaton), ">0 2:1 | *1 1:0");
}
