//! A drawing in progress, and what each part of it costs. One grid step of edge costs 1.

use super::Layout;
use super::link::{Kind, Link, Shape, lens_spread};
use crate::automaton::Point;
use crate::drawing::arc::Arc;
use crate::drawing::geometry::Rect;
use crate::drawing::graph::{Graph, RADIUS};
use crate::sorting::Sorting;

const CROSSING: f64 = 9.0;
const THROUGH_STATE: f64 = 60.0;
const NEAR_STATE: f64 = 4.0;
/// An edge should pass a state's outline at least this far off.
const STATE_CLEARANCE: f64 = 20.0;
const NEAR_EDGE: f64 = 2.5;
const EDGE_CLEARANCE: f64 = 24.0;
const TIGHT_ANGLE: f64 = 9.0;
/// The cosine of 33°. Edges that leave a state closer than that crowd each other.
const TIGHT_COSINE: f64 = 0.84;
/// For each grid step by which an arc swings further out than this, since that shrinks the whole picture.
const FREE_SWING: f64 = 1.2;
const WIDE_SWING: f64 = 6.0;
const DIAGONAL: f64 = 0.12;
const SLANTED: f64 = 0.5;
const LEADS_BACK: f64 = 0.9;
const LEADS_DOWN: f64 = 0.3;
const LEADS_UP: f64 = 0.4;
/// Polishing stops after this much work, which only very dense automata reach.
const POLISH_WORK: u64 = 20_000_000;

#[derive(Clone)]
pub struct Sketch<'g> {
    pub graph: &'g Graph,
    pub spacing: Point,
    pub positions: Vec<Point>,
    pub links: Vec<Link>,
    pub shapes: Vec<Shape>,
    /// Each link's bounds with its clearance, apart from the shapes so that the first test stays in cache.
    /// A lifted link has `NOWHERE`.
    reach: Vec<Rect>,
    /// Roughly the number of geometric tests made so far.
    pub work: u64,
}

const NOWHERE: Rect = Rect { left: f64::INFINITY, top: 0.0, right: f64::NEG_INFINITY, bottom: 0.0 };

impl<'g> Sketch<'g> {
    pub fn new(graph: &'g Graph, positions: Vec<Point>) -> Self {
        let links = Link::all(graph);
        let (shapes, reach) = (vec![Shape::default(); links.len()], vec![NOWHERE; links.len()]);
        let mut sketch = Self { graph, spacing: graph.spacing(), positions, links, shapes, reach, work: 0 };
        sketch.lay_all();
        sketch
    }

    /// Lays every link afresh, and gives their whole cost.
    pub fn lay_all(&mut self) -> f64 {
        self.reach.fill(NOWHERE);
        // Short links go first, so that it is the long ones that bend out of the way.
        let length = |link: &Link| match link.kind {
            Kind::Loop(_) => f64::MAX,
            _ => self.positions[link.ends[0]].distance(self.positions[link.ends[1]]),
        };
        let mut order: Vec<usize> = (0..self.links.len()).collect();
        order.order_by(|&a, &b| length(&self.links[a]).total_cmp(&length(&self.links[b])));
        order.into_iter().filter_map(|link| self.lay_best(link, f64::INFINITY, false)).sum()
    }

    /// Takes a link out of the drawing, and gives the cost that goes with it.
    pub fn lift(&mut self, link: usize) -> f64 {
        self.remove(link);
        let (shape, ends) = (self.shapes[link], self.links[link]);
        let own = ends.options(true).find(|&(angle, _)| angle == shape.angle).map_or(0.0, |(_, cost)| cost);
        self.cost(link, &shape, own + self.direction_cost(link), f64::INFINITY)
    }

    pub fn remove(&mut self, link: usize) {
        self.reach[link] = NOWHERE;
    }

    pub fn put(&mut self, link: usize, shape: Shape) {
        self.reach[link] = shape.bounds.grown(EDGE_CLEARANCE);
        self.shapes[link] = shape;
    }

    /// Lays a lifted link in its cheapest shape and gives the cost, unless that would reach `allowance`.
    pub fn lay_best(&mut self, link: usize, allowance: f64, fine: bool) -> Option<f64> {
        let (direction, chord) = (self.direction_cost(link), self.chord(link));
        let (mut least, mut best) = (allowance, None);
        for (angle, own) in self.links[link].options(fine) {
            if own + direction + chord >= least {
                break;
            }
            let shape = self.links[link].shape(self.graph, &self.positions, angle);
            let cost = self.cost(link, &shape, own + direction, least);
            if cost < least {
                (least, best) = (cost, Some(shape));
            }
        }
        self.put(link, best?);
        Some(least)
    }

    /// The least that a link's length can cost.
    pub fn chord(&self, link: usize) -> f64 {
        let [from, to] = self.links[link].ends;
        let span = self.positions[to] - self.positions[from];
        Point::new(span.x / self.spacing.x, span.y / self.spacing.y).length()
    }

    fn direction_cost(&self, link: usize) -> f64 {
        let Link { ends: [from, to], leads_on, .. } = self.links[link];
        let span = self.positions[to] - self.positions[from];
        let (across, down) = (span.x / self.spacing.x, span.y / self.spacing.y);
        let slant = match (across.abs(), down.abs()) {
            (x, y) if x < 0.01 || y < 0.01 => 0.0,
            (x, y) if (x - y).abs() < 0.01 => DIAGONAL,
            _ => SLANTED,
        };
        let flow = match (leads_on, across) {
            (false, _) | (_, 0.01..) => 0.0,
            (_, ..-0.01) => LEADS_BACK,
            _ if down > 0.0 => LEADS_DOWN,
            _ => LEADS_UP,
        };
        slant + flow
    }

    /// What a shape adds to the links that are laid. Stops counting at `cutoff`.
    fn cost(&mut self, link: usize, shape: &Shape, own: f64, cutoff: f64) -> f64 {
        let this = self.links[link];
        let mut cost = own;
        if this.joins_two() {
            let (arcs, straight) = (shape.arcs(), self.positions[this.ends[0]].distance(self.positions[this.ends[1]]));
            let detour = arcs.iter().map(|arc| arc.length).sum::<f64>() / (straight + 1e-6);
            cost += self.chord(link) * if arcs.len() == 2 { 0.7 * detour } else { detour };
            let swing = arcs[0].middle.distance(arcs[0].from.towards(arcs[0].to, 0.5)) / self.spacing.y;
            if swing > FREE_SWING {
                cost += WIDE_SWING * (swing - FREE_SWING);
            }
        }
        self.work += 12 + (self.positions.len() as u64) / 2;
        let near = shape.bounds.grown(RADIUS + STATE_CLEARANCE);
        for (node, &center) in self.positions.iter().enumerate() {
            let stretch = self.graph.nodes[node].stretch;
            if near.meets(&Rect::around(center, Point::new(stretch, 0.0))) && !this.ends.contains(&node) {
                cost += passing_cost(shape, center, stretch);
                self.work += 2;
            }
        }
        for (other, reach) in self.reach.iter().enumerate() {
            if cost >= cutoff {
                break;
            }
            self.work += 1;
            if reach.meets(&shape.bounds) {
                cost += pair_cost((&this, shape), (&self.links[other], &self.shapes[other]));
                self.work += 5 * (shape.arcs().len() * self.shapes[other].arcs().len()) as u64;
            }
        }
        cost
    }

    /// What it costs that the laid links pass a node.
    pub fn obstruction(&mut self, node: usize) -> f64 {
        self.work += self.links.len() as u64;
        let (center, stretch) = (self.positions[node], self.graph.nodes[node].stretch);
        let near = Rect::around(center, Point::new(stretch, 0.0)).grown(RADIUS + STATE_CLEARANCE - EDGE_CLEARANCE);
        let passing = (0..self.links.len()).filter(|&link| self.reach[link].meets(&near));
        let others = passing.filter(|&link| !self.links[link].ends.contains(&node));
        others.map(|link| passing_cost(&self.shapes[link], center, stretch)).sum()
    }

    /// The whole cost of the links as they lie.
    pub fn link_cost(&mut self) -> f64 {
        let cost = (0..self.links.len()).map(|link| self.lift(link)).sum();
        (0..self.links.len()).for_each(|link| self.put(link, self.shapes[link]));
        cost
    }

    /// Lets each link, and then each two that are in each other's way, choose again from more angles.
    pub fn polish(&mut self) {
        let limit = self.work + POLISH_WORK;
        for _ in 0..3 {
            let mut improved = false;
            for link in 0..self.links.len() {
                improved |= self.work < limit && self.relay(&[link]);
            }
            for (a, b) in (0..self.links.len()).flat_map(|b| (0..b).map(move |a| (a, b))).collect::<Vec<_>>() {
                let clash = || pair_cost((&self.links[a], &self.shapes[a]), (&self.links[b], &self.shapes[b]));
                if self.work < limit && self.reach[a].meets(&self.shapes[b].bounds) && clash() > 2.0 {
                    improved |= self.relay(&[a, b]) || self.relay(&[b, a]);
                }
            }
            if !improved {
                break;
            }
        }
    }

    /// Lays some links again, in this order, if that is cheaper.
    fn relay(&mut self, links: &[usize]) -> bool {
        let before: Vec<Shape> = links.iter().map(|&link| self.shapes[link]).collect();
        let allowance = links.iter().map(|&link| self.lift(link)).sum::<f64>() - 1e-6;
        let left = links.iter().try_fold(allowance, |left, &link| Some(left - self.lay_best(link, left, true)?));
        if left.is_none() {
            links.iter().zip(before).for_each(|(&link, shape)| self.put(link, shape));
        }
        left.is_some()
    }

    /// The room that the states and links take.
    pub fn extent(&self) -> Rect {
        let nodes = self.graph.nodes.iter().zip(&self.positions);
        let states = nodes.map(|(node, &center)| Rect::around(center, Point::new(node.stretch + RADIUS, RADIUS)));
        states.chain(self.shapes.iter().map(|shape| shape.bounds.grown(16.0))).reduce(Rect::union).unwrap_or_default()
    }

    pub fn into_layout(self) -> Layout {
        let (mut bends, mut start_arrows) = (vec![0; self.graph.edges.len()], vec![None; self.positions.len()]);
        for (link, shape) in self.links.iter().zip(&self.shapes) {
            match link.kind {
                Kind::Edge(edge) | Kind::Loop(edge) => bends[edge] = shape.angle,
                Kind::Start => start_arrows[link.ends[0]] = Some(shape.angle),
                Kind::TwoWay(there, back) => {
                    let spread = lens_spread(self.positions[link.ends[0]], self.positions[link.ends[1]]);
                    (bends[there], bends[back]) = (shape.angle + spread, spread - shape.angle);
                }
            }
        }
        Layout { positions: self.positions, bends, start_arrows }
    }
}

fn passing_cost(shape: &Shape, center: Point, stretch: f64) -> f64 {
    let steps = (stretch / RADIUS).ceil() as i32;
    let mut gap = f64::INFINITY;
    for step in -steps..=steps {
        let point =
            center + Point::new(if steps == 0 { 0.0 } else { stretch * f64::from(step) / f64::from(steps) }, 0.0);
        for arc in shape.arcs() {
            let distance = arc.distance(point) - RADIUS;
            gap = if distance < gap { distance } else { gap };
        }
    }
    match gap {
        ..5.0 => THROUGH_STATE,
        ..STATE_CLEARANCE => NEAR_STATE * (STATE_CLEARANCE - gap) / (STATE_CLEARANCE - 5.0),
        _ => 0.0,
    }
}

fn pair_cost((a, a_shape): (&Link, &Shape), (b, b_shape): (&Link, &Shape)) -> f64 {
    let ends = |link: &Link| if link.kind == Kind::Start { 1 } else { 2 };
    let mut cost = 0.0;
    for p in a_shape.arcs() {
        for q in b_shape.arcs() {
            for a_end in 0..ends(a) {
                for b_end in (0..ends(b)).filter(|&b_end| a.ends[a_end] == b.ends[b_end]) {
                    let tightness = (p.ports[a_end].dot(q.ports[b_end]) - TIGHT_COSINE) / (1.0 - TIGHT_COSINE);
                    if tightness > 0.0 {
                        cost += TIGHT_ANGLE * tightness * tightness * tightness;
                    }
                }
            }
            cost += if p.crosses(q, RADIUS) { CROSSING } else { crowding(p, q) + crowding(q, p) };
        }
    }
    cost
}

/// The middle of an edge is where its label would go, so other edges should keep away.
fn crowding(arc: &Arc, other: &Arc) -> f64 {
    if !other.bounds.meets(&Rect::around(arc.middle, Point::new(EDGE_CLEARANCE, EDGE_CLEARANCE))) {
        return 0.0;
    }
    let closeness = 1.0 - other.distance(arc.middle) / EDGE_CLEARANCE;
    if closeness > 0.0 { NEAR_EDGE * closeness * (1.0 + 2.0 * closeness) } else { 0.0 }
}
