use proptest::prelude::*;

use super::geometry::sample;
use super::graph::RADIUS;
use super::{Arrangement, Diagram, Highlights, Style, draw, svg, text, tikz};
use crate::automaton::{Automaton, Placement, Point, StateId};
use crate::testing::{automata, example, read, seeded, worked};

fn drawn(automaton: &Automaton) -> Diagram {
    draw(automaton, Style::default())
}

fn placed(automaton: Automaton, points: &[(f64, f64)]) -> Automaton {
    automaton.placed(Placement {
        positions: points.iter().map(|&(x, y)| Some(Point::new(x, y))).collect(),
        ..Default::default()
    })
}

fn assert_clear(diagram: &Diagram) {
    for (index, state) in diagram.states.iter().enumerate() {
        let gap = |point: Point| {
            point.distance(Point::new(
                point.x.clamp(state.center.x - state.stretch, state.center.x + state.stretch),
                state.center.y,
            ))
        };
        assert!(
            diagram.states[..index].iter().all(|other| gap(other.center) > 2.0 * RADIUS),
            "{} overlaps",
            state.name
        );
        for edge in &diagram.edges {
            assert!(gap(edge.label_center) > RADIUS, "a label lies on {}", state.name);
            let is_own = edge.from == state.key || edge.to == state.key;
            assert!(
                is_own || sample(edge.arrow.curve, 2.0).all(|point| gap(point) > RADIUS),
                "an edge runs through {}",
                state.name
            );
        }
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn nothing_lies_on_a_state_and_the_same_input_gives_the_same_picture(automaton in automata(10)) {
        let diagram = drawn(&automaton);
        assert_clear(&diagram);
        prop_assert_eq!(diagram, drawn(&automaton));
    }
}

#[test]
fn the_start_is_at_the_left_of_every_worked_example() {
    for (automaton, _) in worked() {
        let diagram = drawn(&automaton);
        let start = diagram.states.iter().find(|state| state.start.is_some()).unwrap();
        assert!(diagram.states.iter().all(|state| state.center.x >= start.center.x));
        assert_clear(&diagram);
    }
}

#[test]
fn a_chain_is_one_straight_row_with_its_labels_above() {
    let diagram = drawn(&read("a\n->0 1\n1 2\n2 3\n*3 -"));
    assert!(
        diagram
            .states
            .windows(2)
            .all(|pair| pair[0].center.y == pair[1].center.y && pair[0].center.x < pair[1].center.x)
    );
    assert!(diagram.edges.iter().all(|edge| edge.bend == 0 && edge.label_center.y < edge.arrow.tip.y));
}

#[test]
fn own_positions_are_kept_and_edges_go_round() {
    let points = [(0.0, 0.0), (120.0, 0.0), (240.0, 0.0)];
    let diagram = drawn(&placed(read("a b\n->0 1 2\n1 2 -\n*2 - -"), &points));
    assert!(diagram.states.iter().zip(points).all(|(state, (x, y))| state.center == Point::new(x, y)));
    assert_clear(&diagram);
}

#[test]
fn states_in_a_heap_or_in_tiny_units_are_spread_out() {
    for points in [[(5.0, 5.0); 3], [(0.0, 0.0), (1.0, 0.0), (1.0, 1.0)], [(0.0, 0.0), (0.0, 0.0), (150.0, 0.0)]] {
        assert_clear(&drawn(&placed(read("a b\n->0 1 2\n1 2 -\n*2 - -"), &points)));
    }
}

#[test]
fn laying_out_near_a_good_layout_keeps_it() {
    let automaton = example("ends-in-abb");
    let mirrored: Vec<_> =
        drawn(&automaton).states.iter().map(|state| (state.center.x, 500.0 - state.center.y)).collect();
    let diagram = draw(&placed(automaton, &mirrored), Style { arrangement: Arrangement::Near, ..Style::default() });
    assert!(
        diagram.states.iter().zip(mirrored).all(|(state, (x, y))| state.center.distance(Point::new(x, y)) < RADIUS)
    );
}

#[test]
fn a_long_name_fits_its_state() {
    let diagram = drawn(&read("a\n->waiting_for_coins done\n*done done"));
    let fits =
        |state: &super::DrawnState| text::runs_width(&state.runs) * state.font_size < 2.0 * (RADIUS + state.stretch);
    assert!(diagram.states.iter().all(fits) && diagram.states[0].stretch > 0.0);
    assert_clear(&diagram);
}

#[test]
fn runs_of_symbols_shorten_to_ranges() {
    let symbols = ["+", "0", "1", "2", "3", "4", "5", "6", "7", "8", "9", "a", "b", "c"];
    assert_eq!(text::label(&text::label_parts(&symbols.map(String::from))), "+, 0–9, a, b, c");
}

#[test]
fn a_hidden_state_takes_its_edges_with_it() {
    let diagram = draw(&read("a b\n->0 1 2\n*1 2 2\n2 2 2"), Style { hidden: &[StateId(2)], ..Style::default() });
    assert_eq!((diagram.states.len(), diagram.edges.len()), (2, 1));
}

#[test]
fn names_stay_text_in_svg_and_tikz() {
    let diagram = drawn(&read(
        r#"   "&<" "%"
        ->"<script>"  "\\input{x}$" "<script>"
        *"\\input{x}$" - -"#,
    ));
    let svg = svg(&[&diagram], &Highlights::default());
    let document = roxmltree::Document::parse(&svg).unwrap();
    let text_of = |group: roxmltree::Node| {
        group.descendants().filter(|node| node.is_text()).filter_map(|node| node.text()).collect()
    };
    let names: Vec<String> =
        document.descendants().filter(|node| node.attribute("class") == Some("state")).map(text_of).collect();
    assert_eq!(names, ["<script>", "\\input{x}$"]);
    let tikz = tikz(&[&diagram], &Highlights::default()).text;
    assert!(tikz.contains(r"{${\backslash}\mathit{input}\{x\}\$$}") && tikz.contains(r"{$\%$}"), "{tikz}");
}

#[test]
fn tikz_is_in_the_idiom_of_the_automata_library() {
    insta::assert_snapshot!(tikz(&[&drawn(&example("ends-in-abb"))], &Highlights::default()).text);
}
