//! An automaton reduced to what the layout needs: the sizes of states, and one labelled edge for each pair.

use std::collections::BTreeMap;

use super::text::{self, Run};
use crate::automaton::{Automaton, Point, StateId};
use crate::formats::list_part;
use crate::sorting::Sorting;

pub const RADIUS: f64 = 22.0;
/// The gap between the two outlines of an accepting state.
pub const RING_GAP: f64 = 4.0;
pub const NAME_SIZE: f64 = 19.0;
pub const LABEL_SIZE: f64 = 17.0;
const SMALLEST_NAME_SIZE: f64 = 14.5;
const SPACING: f64 = 5.0 * RADIUS;

#[derive(Clone)]
pub struct Node {
    pub state: StateId,
    pub runs: Vec<Run>,
    pub font_size: f64,
    /// A long name stretches its circle by this much to each side.
    pub stretch: f64,
    pub is_start: bool,
}

#[derive(Clone)]
pub struct Edge {
    /// Indices of nodes.
    pub from: usize,
    pub to: usize,
    pub parts: Vec<String>,
    pub label: String,
    /// Half the label's width and height.
    pub half_label: Point,
    /// The author's choice, if any.
    pub bend: Option<i32>,
}

#[derive(Clone)]
pub struct Graph {
    pub nodes: Vec<Node>,
    pub edges: Vec<Edge>,
}

impl Node {
    fn new(automaton: &Automaton, state: StateId) -> Self {
        let runs = text::runs(automaton.name(state));
        let room = 2.0 * (RADIUS - RING_GAP) - if automaton.nfa.accepts(state) { 4.0 } else { 0.0 };
        let ems = text::runs_width(&runs).max(0.1);
        let font_size = ((room / ems * 2.0).floor() / 2.0).clamp(SMALLEST_NAME_SIZE, NAME_SIZE);
        let stretch = ((ems * font_size - room) / 2.0).max(0.0).ceil();
        let stretch = if stretch < 3.0 { 0.0 } else { stretch };
        Self { state, runs, font_size, stretch, is_start: automaton.nfa.is_start(state) }
    }

    /// From the line that the circle is stretched along, so the outline lies at `RADIUS`.
    pub fn distance(&self, center: Point, point: Point) -> f64 {
        point.distance(Point::new(point.x.clamp(center.x - self.stretch, center.x + self.stretch), center.y))
    }

    /// The centre of the end of the state that lies in a direction; the middle, for straight up or down.
    pub fn pole(&self, center: Point, direction: Point) -> Point {
        center + Point::new(if direction.x.abs() < 0.1 { 0.0 } else { self.stretch * direction.x.signum() }, 0.0)
    }
}

impl Graph {
    /// Leaves out the `hidden` states and their edges.
    pub fn new(automaton: &Automaton, hidden: &[StateId], empty_word: &str, has_expressions: bool) -> Self {
        let part = |text: &str| if has_expressions { text.to_owned() } else { list_part(text) };
        let nfa = &automaton.nfa;
        let shown: Vec<StateId> = nfa.states().filter(|state| !hidden.contains(state)).collect();
        let mut symbols: BTreeMap<(usize, usize), Vec<String>> = BTreeMap::new();
        for t in nfa.transitions() {
            if let (Ok(from), Ok(to)) = (shown.binary_search(&t.from), shown.binary_search(&t.to)) {
                let text = t.symbol.map_or(empty_word.to_owned(), |symbol| part(nfa.alphabet().text(symbol)));
                symbols.entry((from, to)).or_default().push(text);
            }
        }
        let edges = symbols.into_iter().map(|((from, to), symbols)| {
            let parts = text::label_parts(&symbols);
            let label = text::label(&parts);
            let half_label = Point::new(text::width(&label) * LABEL_SIZE / 2.0 + 1.0, LABEL_SIZE * 0.45);
            let bend = automaton.placement.bends.get(&(shown[from], shown[to])).map(|bend| bend.round() as i32);
            let bend = bend.map(|bend| if from == to { bend } else { bend.clamp(-120, 120) });
            Edge { from, to, parts, label, half_label, bend }
        });
        Self { edges: edges.collect(), nodes: shown.iter().map(|&state| Node::new(automaton, state)).collect() }
    }

    /// The size of a grid cell that has room for the names and labels.
    pub fn spacing(&self) -> Point {
        let stretch = self.nodes.iter().map(|node| node.stretch).fold(0.0, f64::max);
        let label = self.edges.iter().filter(|e| e.from != e.to).map(|edge| edge.half_label.x).fold(0.0, f64::max);
        let x = (2.0 * (RADIUS + stretch) + (2.0 * label + 26.0).max(SPACING - 2.0 * RADIUS - stretch.min(8.0))).ceil();
        Point::new(x, (SPACING + (x - SPACING) * 0.2).ceil())
    }

    /// Each node's neighbours, whichever way the edges run.
    pub fn neighbours(&self) -> Vec<Vec<usize>> {
        let mut neighbours = vec![Vec::new(); self.nodes.len()];
        for edge in self.edges.iter().filter(|edge| edge.from != edge.to) {
            neighbours[edge.from].push(edge.to);
            neighbours[edge.to].push(edge.from);
        }
        neighbours
    }

    /// Each node's distance from a start. Nodes that no start reaches are counted from the first of them.
    pub fn depths(&self) -> Vec<usize> {
        let mut depths = vec![usize::MAX; self.nodes.len()];
        let starts = (0..self.nodes.len()).filter(|&node| self.nodes[node].is_start).collect();
        for mut layer in std::iter::once::<Vec<usize>>(starts).chain((0..self.nodes.len()).map(|node| vec![node])) {
            for depth in 0.. {
                layer.retain(|&node| depths[node] == usize::MAX);
                if layer.is_empty() {
                    break;
                }
                layer.iter().for_each(|&node| depths[node] = depth);
                layer = self.edges.iter().filter(|edge| layer.contains(&edge.from)).map(|edge| edge.to).collect();
            }
        }
        depths
    }

    /// The connected parts, each as its nodes in order. The part with the first start comes first.
    pub fn components(&self) -> Vec<Vec<usize>> {
        let (neighbours, mut seen) = (self.neighbours(), vec![false; self.nodes.len()]);
        let start = self.nodes.iter().position(|node| node.is_start);
        let mut components = Vec::new();
        for root in start.into_iter().chain(0..self.nodes.len()) {
            let (mut members, mut pending) = (Vec::new(), vec![root]);
            while let Some(node) = pending.pop() {
                if !std::mem::replace(&mut seen[node], true) {
                    members.push(node);
                    pending.extend(&neighbours[node]);
                }
            }
            members.order();
            components.extend((!members.is_empty()).then_some(members));
        }
        components
    }

    /// The part on `members`, which must be in order.
    pub fn part(&self, members: &[usize]) -> Self {
        let renumber = |edge: &Edge| {
            let (from, to) = (members.binary_search(&edge.from).ok()?, members.binary_search(&edge.to).ok()?);
            Some(Edge { from, to, ..edge.clone() })
        };
        let nodes = members.iter().map(|&node| self.nodes[node].clone()).collect();
        Self { nodes, edges: self.edges.iter().filter_map(renumber).collect() }
    }
}
