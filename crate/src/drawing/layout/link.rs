//! The things that the layout bends or turns, and the shapes that they take.

use crate::automaton::Point;
use crate::drawing::arc::Arc;
use crate::drawing::geometry::Rect;
use crate::drawing::graph::{Graph, RADIUS};
use crate::sorting::Sorting;

/// Degrees from a loop's direction to each of its feet.
pub const LOOP_SPREAD: i32 = 24;
pub const START_ARROW: f64 = 30.0;

/// Each list holds an angle and what it costs in itself, cheapest first.
type Options = &'static [(i32, f64)];

#[rustfmt::skip]
const BENDS: Options = &[
    (0, 0.0), (28, 1.3), (-28, 1.35), (50, 1.9), (-50, 1.95), (78, 2.7), (-78, 2.75), (104, 3.8), (-104, 3.85),
];
#[rustfmt::skip]
const FINE_BENDS: Options = &[
    (0, 0.0), (22, 1.2), (-22, 1.25), (28, 1.3), (-28, 1.35), (14, 1.4), (-14, 1.45), (38, 1.6), (-38, 1.65),
    (50, 1.9), (-50, 1.95), (63, 2.3), (-63, 2.35), (78, 2.7), (-78, 2.75), (90, 3.2), (-90, 3.25), (104, 3.8),
    (-104, 3.85), (116, 4.6), (-116, 4.65),
];
const LOOPS: Options = &[(90, 0.0), (270, 0.2), (0, 0.35), (180, 0.6), (45, 0.8), (135, 0.85), (315, 0.9), (225, 0.95)];
const STARTS: Options = &[(180, 0.0), (90, 5.0), (135, 5.2), (225, 5.3), (270, 5.5), (45, 8.0), (315, 8.0), (0, 9.0)];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Edge(usize),
    /// An edge and the one back, which bend together as a lens.
    TwoWay(usize, usize),
    Loop(usize),
    Start,
}

#[derive(Clone, Copy)]
pub struct Link {
    pub kind: Kind,
    /// Nodes. The first is the one nearer the start.
    pub ends: [usize; 2],
    /// Whether it leads away from the start, and so should read from left to right.
    pub leads_on: bool,
    chosen_angle: Option<i32>,
}

#[derive(Clone, Copy, Default)]
pub struct Shape {
    pub angle: i32,
    arcs: [Arc; 2],
    arc_count: usize,
    pub bounds: Rect,
}

impl Shape {
    pub fn arcs(&self) -> &[Arc] {
        &self.arcs[..self.arc_count]
    }
}

/// Half the angle between the two edges of a lens.
pub fn lens_spread(from: Point, to: Point) -> i32 {
    if (to - from).squared() < 170.0 * 170.0 { 20 } else { 14 }
}

impl Link {
    /// Edges come first, so that loops take the sides that edges leave free.
    pub fn all(graph: &Graph) -> Vec<Self> {
        let depths = graph.depths();
        let starts = graph.nodes.iter().enumerate().filter(|(_, node)| node.is_start);
        let start_link = |(node, _)| Self { kind: Kind::Start, ends: [node; 2], leads_on: false, chosen_angle: None };
        let mut links: Vec<Self> = starts.map(start_link).collect();
        for (index, edge) in graph.edges.iter().enumerate() {
            let back = graph.edges.binary_search_by_key(&(edge.to, edge.from), |other| (other.from, other.to)).ok();
            let kind = match back.filter(|&back| edge.bend.is_none() && graph.edges[back].bend.is_none()) {
                _ if edge.from == edge.to => Kind::Loop(index),
                Some(_) if (depths[edge.from], edge.from) > (depths[edge.to], edge.to) => continue,
                Some(back) => Kind::TwoWay(index, back),
                None => Kind::Edge(index),
            };
            let leads_on = depths[edge.to] == depths[edge.from] + 1;
            links.push(Self { kind, ends: [edge.from, edge.to], leads_on, chosen_angle: edge.bend });
        }
        links.order_by_key(|link| matches!(link.kind, Kind::Loop(_)));
        links
    }

    pub fn joins_two(&self) -> bool {
        self.ends[0] != self.ends[1]
    }

    pub fn options(&self, fine: bool) -> impl Iterator<Item = (i32, f64)> + use<> {
        let free: Options = match self.kind {
            _ if self.chosen_angle.is_some() => &[],
            Kind::Start => STARTS,
            Kind::Loop(_) => LOOPS,
            _ if fine => FINE_BENDS,
            _ => BENDS,
        };
        self.chosen_angle.map(|angle| (angle, 0.0)).into_iter().chain(free.iter().copied())
    }

    pub fn shape(&self, graph: &Graph, positions: &[Point], angle: i32) -> Shape {
        let (from, to) = (positions[self.ends[0]], positions[self.ends[1]]);
        let single = |arc: Arc| Shape { angle, arcs: [arc; 2], arc_count: 1, bounds: arc.bounds };
        let direction = Point::direction(angle);
        let pole = || graph.nodes[self.ends[0]].pole(from, direction);
        match self.kind {
            Kind::Edge(_) => single(Arc::new(from, to, angle)),
            Kind::TwoWay(..) => {
                let arcs = [1, -1].map(|side| Arc::new(from, to, angle + side * lens_spread(from, to)));
                Shape { angle, arcs, arc_count: 2, bounds: arcs[0].bounds.union(arcs[1].bounds) }
            }
            Kind::Start => single(Arc::new(pole(), pole() + direction * (RADIUS + START_ARROW + 6.0), 0)),
            Kind::Loop(edge) => {
                // The ring takes in the label too.
                let radius = 19.0 + (graph.edges[edge].half_label.x * direction.x.abs() - 8.0).clamp(0.0, 30.0);
                let feet = [Point::direction(angle - LOOP_SPREAD), Point::direction(angle + LOOP_SPREAD)];
                single(Arc::ring(pole(), pole() + direction * (RADIUS + 5.0 + radius), radius, feet))
            }
        }
    }
}
