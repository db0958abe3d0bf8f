use super::{assert_refused, outline, reading};
use crate::automaton::{Point, StateId};

const VERSION_1: &str = include_str!("../../../../tests/fixtures/stored/automaton-v1.json");

#[test]
fn a_file_of_version_1_opens_whole() {
    let automaton = reading(VERSION_1, &Default::default()).automaton;
    assert_eq!(outline(&automaton), ">A a:A gum:{B,C} | *{B,C} ε:A");
    assert_eq!(automaton.symbols().collect::<Vec<_>>(), ["a", "gum", "unused"]);
    assert_eq!(automaton.placement.position(StateId(1)), Some(Point::new(150.5, -20.0)));
    assert_eq!(automaton.placement.bends[&(StateId(0), StateId(1))], 45.0);
}

#[test]
fn a_code_fence_round_a_file_is_passed_over() {
    let fenced = format!("```json\n{VERSION_1}```\n");
    assert_eq!(reading(&fenced, &Default::default()).automaton, reading(VERSION_1, &Default::default()).automaton);
    assert_refused(fenced.replace("\"to\": 1", "\"to\": 5"), "12:5: there is no state 5");
}

#[test]
fn a_broken_file_is_refused_with_its_place() {
    for (from, to, error) in [
        ("\"version\": 1", "\"version\": 2", "3:14: this file is of version 2"),
        ("\"to\": 1", "\"to\": 5", "11:5: there is no state 5"),
        ("\"symbol\": \"a\"", "\"symbol\": \"z\"", "10:5: the symbol “z” is not in the alphabet"),
        ("\"symbol\": \"a\"", "\"symbl\": \"a\"", "missing field `symbol`"),
        ("\"start\": true", "\"start\": false", "there is no start state"),
    ] {
        assert_refused(VERSION_1.replace(from, to), error);
    }
}
