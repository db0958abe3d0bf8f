//! A finished state diagram: everything that the page, SVG and TikZ need to draw the same picture.

use serde::Serialize;

use super::geometry::{Rect, sample};
use super::graph::{Graph, LABEL_SIZE, RADIUS, RING_GAP};
use super::labels;
use super::layout::{self, Arrangement};
use super::shapes::Arrow;
use super::text::Run;
use crate::automaton::{Automaton, Point, StateId};
use crate::limits;

/// Names one state across all the figures and frames of a lesson.
#[cfg_attr(target_arch = "wasm32", tsify::declare)]
pub type Key = u32;

const MARGIN: f64 = 12.0;

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Diagram {
    pub bounds: Rect,
    pub radius: f64,
    pub ring_gap: f64,
    pub label_size: f64,
    pub states: Vec<DrawnState>,
    pub edges: Vec<DrawnEdge>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct DrawnState {
    pub key: Key,
    pub name: String,
    pub runs: Vec<Run>,
    pub font_size: f64,
    pub center: Point,
    /// How far a long name stretches the circle to each side.
    pub stretch: f64,
    pub accepting: bool,
    pub start: Option<Arrow>,
    /// A free spot on the outline, for the label of its block.
    pub badge: Point,
    /// States of earlier frames that have merged into this one, and so glide here.
    pub absorbs: Vec<Key>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct DrawnEdge {
    pub from: Key,
    pub to: Key,
    pub arrow: Arrow,
    /// In degrees, as in `Placement::bends`.
    pub bend: i32,
    /// The symbols and ranges, none cut short.
    pub parts: Vec<String>,
    pub label: String,
    pub label_center: Point,
}

#[derive(Clone, Copy)]
pub struct Style<'a> {
    pub arrangement: Arrangement,
    pub hidden: &'a [StateId],
    pub empty_word: &'a str,
    /// Whether its symbols are really expressions, to be shown as they are.
    pub has_expressions: bool,
}

impl Default for Style<'_> {
    fn default() -> Self {
        Self { arrangement: Arrangement::Keep, hidden: &[], empty_word: "ε", has_expressions: false }
    }
}

impl Diagram {
    pub fn center_of(&self, key: Key) -> Option<Point> {
        self.states.iter().find(|state| state.key == key).map(|state| state.center)
    }
}

pub fn is_drawable(automaton: &Automaton) -> bool {
    let edge_count = || {
        let pairs: std::collections::HashSet<_> = automaton.nfa.transitions().map(|t| (t.from, t.to)).collect();
        pairs.len()
    };
    automaton.state_count() <= limits::DRAWN_STATES && edge_count() <= limits::DRAWN_EDGES
}

/// A position for every state, for formats that need them. An automaton's own are kept as they are.
pub fn positions(automaton: &Automaton) -> Vec<Point> {
    let own: Option<Vec<Point>> = automaton.nfa.states().map(|state| automaton.placement.position(state)).collect();
    // JFLAP cannot scroll to what lies above or left of its origin.
    own.filter(|own| own.iter().all(|at| at.x >= 0.0 && at.y >= 0.0)).unwrap_or_else(|| {
        let positions: Vec<Point> = if is_drawable(automaton) {
            draw(automaton, Style::default()).states.iter().map(|state| state.center).collect()
        } else {
            let columns = (automaton.state_count() as f64).sqrt().ceil() as usize;
            let cell = |index: usize| Point::new((index % columns) as f64, (index / columns) as f64) * (5.0 * RADIUS);
            (0..automaton.state_count()).map(cell).collect()
        };
        let frame = Rect::of(positions.iter().copied()).grown(4.0 * RADIUS);
        positions.into_iter().map(|position| (position - Point::new(frame.left, frame.top)).rounded()).collect()
    })
}

/// Draws an automaton for which `is_drawable` holds. A state's key is its number.
pub fn draw(automaton: &Automaton, style: Style) -> Diagram {
    let graph = Graph::new(automaton, style.hidden, style.empty_word, style.has_expressions);
    let own: Vec<Option<Point>> = graph.nodes.iter().map(|node| automaton.placement.position(node.state)).collect();
    let positions = layout::place(&graph, &own, style.arrangement);
    let (mut best, mut fewest) = assemble(automaton, &graph, positions.clone());
    // Labels that find no room usually do when the same drawing is a little larger.
    let is_ours = own.iter().all(Option::is_none) || style.arrangement == Arrangement::Near;
    for scale in [1.15, 1.3].into_iter().filter(|_| is_ours && graph.nodes.len() <= 40) {
        if fewest > 0 {
            let (diagram, clashes) = assemble(automaton, &graph, positions.iter().map(|&at| at * scale).collect());
            if clashes < fewest {
                (best, fewest) = (diagram, clashes);
            }
        }
    }
    best
}

/// The diagram on these positions, and how many of its labels clash.
fn assemble(automaton: &Automaton, graph: &Graph, positions: Vec<Point>) -> (Diagram, usize) {
    let layout = layout::route(graph, positions.into_iter().map(Point::rounded).collect());
    let placed = |node: usize| (&graph.nodes[node], layout.positions[node]);
    let mut states: Vec<DrawnState> = (graph.nodes.iter().enumerate())
        .map(|(index, node)| DrawnState {
            key: node.state.0,
            name: automaton.name(node.state).to_owned(),
            runs: node.runs.clone(),
            font_size: node.font_size,
            center: layout.positions[index],
            stretch: node.stretch,
            accepting: automaton.nfa.accepts(node.state),
            start: layout.start_arrows[index].map(|direction| Arrow::start(placed(index), direction)),
            badge: Point::default(),
            absorbs: Vec::new(),
        })
        .collect();
    let edge_arrows = graph.edges.iter().zip(&layout.bends).map(|(edge, &bend)| match edge.from == edge.to {
        true => Arrow::state_loop(placed(edge.from), bend),
        false => Arrow::edge(placed(edge.from), placed(edge.to), bend),
    });
    let arrows: Vec<Arrow> = edge_arrows.chain(states.iter().filter_map(|state| state.start)).collect();
    let labels = labels::place(graph, &layout.positions, &arrows);
    for (index, state) in states.iter_mut().enumerate() {
        state.badge = labels::badge(placed(index), &arrows);
    }

    let outlines = states.iter().map(|state| Rect::around(state.center, Point::new(RADIUS + state.stretch, RADIUS)));
    let lines = arrows.iter().map(|arrow| Rect::of(sample(arrow.curve, 10.0)));
    let texts = graph.edges.iter().zip(&labels.centers).map(|(edge, &center)| Rect::around(center, edge.half_label));
    let bounds = outlines.chain(lines).chain(texts).reduce(Rect::union).unwrap_or_default().grown(MARGIN);
    let bounds =
        Rect::of([Point::new(bounds.left, bounds.top).rounded(), Point::new(bounds.right, bounds.bottom).rounded()]);

    let edges = graph.edges.iter().enumerate().map(|(index, edge)| DrawnEdge {
        from: states[edge.from].key,
        to: states[edge.to].key,
        arrow: arrows[index],
        bend: layout.bends[index],
        parts: edge.parts.clone(),
        label: edge.label.clone(),
        label_center: labels.centers[index],
    });
    let edges = edges.collect();
    (Diagram { bounds, radius: RADIUS, ring_gap: RING_GAP, label_size: LABEL_SIZE, states, edges }, labels.clashes)
}

/// The size of some diagrams in a row, and how far each must move to take its place in it.
pub fn side_by_side(diagrams: &[&Diagram]) -> (Point, Vec<Point>) {
    let height = diagrams.iter().map(|diagram| diagram.bounds.height()).fold(0.0, f64::max);
    let mut left = 0.0;
    let shift = |diagram: &&Diagram| {
        let shift = Point::new(left - diagram.bounds.left, height / 2.0 - diagram.bounds.center().y);
        left += diagram.bounds.width() + 2.0 * RADIUS;
        shift
    };
    let shifts = diagrams.iter().map(shift).collect();
    (Point::new(left - 2.0 * RADIUS, height), shifts)
}
