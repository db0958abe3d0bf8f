//! Simulated annealing over the positions of states.

use super::layered;
use super::link::Shape;
use super::own_positions::typical_gap;
use super::sketch::Sketch;
use crate::algorithms::random::Random;
use crate::automaton::Point;
use crate::drawing::geometry::Rect;
use crate::drawing::graph::{Graph, RADIUS};

const LEFT_OF_START: f64 = 5.0;
const BELOW_START: f64 = 0.15;
const ABOVE_START: f64 = 0.5;
/// For each grid step by which the drawing outgrows a landscape frame.
const SIZE: f64 = 0.9;
/// For each grid step between a state and where it was.
const DRIFT: f64 = 0.45;
const RESTARTS: u64 = 5;
const TRIES_PER_LIFT: usize = 8;

/// Work is the measure, not time, so that the picture is the same on every machine.
fn work_for(node_count: usize) -> u64 {
    let n = node_count as u64;
    if n <= 12 { (7_000 * n * n * n).min(3_500_000) } else { (2_000_000 * (n - 8)).min(22_000_000) }
}

#[derive(Clone)]
pub struct Search<'g> {
    sketch: Sketch<'g>,
    movable: Vec<usize>,
    /// Where nodes were before, or nothing.
    anchors: Vec<Option<Point>>,
    neighbours: Vec<Vec<usize>>,
    /// By node: its links, then its neighbours' loops, which may have to make way.
    affected: Vec<Vec<usize>>,
    random: Random,
    lifted: Vec<(usize, Shape)>,
}

impl<'g> Search<'g> {
    /// `share` is this graph's part of the whole drawing, and so of the work.
    pub fn anew(graph: &'g Graph, spacing: Point, share: f64) -> Vec<Point> {
        let count = graph.nodes.len();
        let mut search = Self::new(graph, layered::place(graph, spacing), (0..count).collect());
        search.sketch.spacing = spacing;
        let whole = work_for((count as f64 / share).round() as usize) as f64;
        search.run(work_for(count).min((whole * share) as u64))
    }

    /// Places the nodes that have no position among those that have.
    pub fn around_pinned(graph: &'g Graph, own: &[Option<Point>]) -> Vec<Point> {
        let (spacing, pinned) = (graph.spacing(), Rect::of(own.iter().flatten().copied()));
        let free: Vec<usize> = (0..own.len()).filter(|&node| own[node].is_none()).collect();
        let mut positions: Vec<Point> = own.iter().map(|position| position.unwrap_or_default()).collect();
        for (index, &node) in free.iter().enumerate() {
            let (column, row) = ((index % 8) as f64, (index / 8 + 1) as f64);
            positions[node] = Point::new(pinned.left + column * spacing.x, pinned.bottom + row * spacing.y);
        }
        if free.is_empty() {
            return positions;
        }
        let work = (work_for(own.len()) * free.len() as u64 / own.len() as u64).max(300_000);
        Self::new(graph, positions, free).run(work)
    }

    /// Lays out anew on the grid, starting from earlier positions and drawn back towards them.
    pub fn near(graph: &'g Graph, own: &[Option<Point>]) -> Vec<Point> {
        let (spacing, before) = (graph.spacing(), Rect::of(own.iter().flatten().copied()));
        let scale = typical_gap(own)
            .map_or(1.0, |gap| if gap < spacing.y * 0.8 || gap > spacing.x * 1.5 { spacing.x / gap } else { 1.0 });
        let corner = Point::new(before.left, before.top);
        let anchors: Vec<_> = own.iter().map(|position| position.map(|point| (point - corner) * scale)).collect();
        let mut positions: Vec<Point> = Vec::new();
        for anchor in &anchors {
            let wish = anchor.or(positions.last().copied()).unwrap_or_default();
            let mut cell =
                Point::new((wish.x / spacing.x).round() * spacing.x, (wish.y / spacing.y).round() * spacing.y);
            while positions.iter().any(|taken| taken.distance(cell) < 1.0) {
                cell.y += spacing.y;
            }
            positions.push(cell);
        }
        let mut search = Self::new(graph, positions, (0..own.len()).collect());
        search.anchors = anchors;
        let positions = search.run(work_for(own.len()));
        let shift = before.center() - Rect::of(positions.iter().copied()).center();
        positions.into_iter().map(|position| position + shift).collect()
    }

    fn new(graph: &'g Graph, positions: Vec<Point>, movable: Vec<usize>) -> Self {
        let (sketch, neighbours) = (Sketch::new(graph, positions), graph.neighbours());
        let affects = |node: usize, link: usize| {
            let link = &sketch.links[link];
            link.ends.contains(&node) || (!link.joins_two() && neighbours[node].contains(&link.ends[0]))
        };
        let links_of = |node| (0..sketch.links.len()).filter(|&link| affects(node, link)).collect();
        let affected = (0..graph.nodes.len()).map(links_of).collect();
        Self { sketch, movable, anchors: Vec::new(), neighbours, affected, random: Random(1), lifted: Vec::new() }
    }

    /// Short runs find a good overall shape, and a longer, cooler one refines the best of them.
    fn run(mut self, work: u64) -> Vec<Point> {
        if self.sketch.positions.len() < 2 {
            return self.sketch.positions;
        }
        let restarts = if self.movable.len() > 30 { 0 } else { RESTARTS };
        let mut best = (self.total_cost(), self.clone());
        for seed in 0..=restarts {
            let is_last = seed == restarts;
            let mut search = if is_last { best.1.clone() } else { self.clone() };
            search.random = Random(seed);
            let (heat, share) = match restarts {
                0 => (1.5, work),
                _ if is_last => (0.7, work / (RESTARTS + 1)),
                _ => (3.5, work / (RESTARTS + 1)),
            };
            search.anneal(heat, share);
            search.rearrange();
            let cost = search.total_cost();
            if cost < best.0 {
                best = (cost, search);
            }
        }
        best.1.sketch.positions
    }

    fn anneal(&mut self, heat: f64, work: u64) {
        let begun = self.sketch.work;
        while self.sketch.work - begun < work {
            let remaining = 1.0 - (self.sketch.work - begun) as f64 / work as f64;
            let node = self.movable[self.random.below(self.movable.len())];
            let temperature = heat * remaining * remaining + 0.02;
            if self.random.below(3) > 0 {
                self.try_moves(&[node], temperature);
            } else if let Some(other) = self.swap_partner(node) {
                self.try_moves(&[node, other], temperature);
            }
            self.sketch.work += 20;
        }
    }

    fn swap_partner(&mut self, node: usize) -> Option<usize> {
        let wish = self.proposal(node);
        let is_there = |&other: &usize| other != node && (self.sketch.positions[other] - wish).squared() < 1.0;
        self.movable.iter().copied().find(is_there)
    }

    /// A cell near the node itself or near a neighbour.
    fn proposal(&mut self, node: usize) -> Point {
        const STEPS: [f64; 8] = [-2.0, -1.0, -1.0, 0.0, 0.0, 1.0, 1.0, 2.0];
        let base = self.neighbours[node].get(self.random.below(self.neighbours[node].len() + 1)).unwrap_or(&node);
        let (across, down) = (STEPS[self.random.below(8)], STEPS[self.random.below(8)]);
        // Among pinned states there is no grid to keep to, and a half step lets a state sit centred.
        let is_among_pinned = self.movable.len() < self.sketch.positions.len();
        let across = if is_among_pinned && self.random.below(3) == 0 { across / 2.0 } else { across };
        self.sketch.positions[*base] + Point::new(across * self.sketch.spacing.x, down * self.sketch.spacing.y)
    }

    fn is_free(&self, node: usize, at: Point) -> bool {
        let nodes = &self.sketch.graph.nodes;
        self.sketch.positions.iter().enumerate().all(|(other, taken)| {
            let width = 4.0 * RADIUS + nodes[node].stretch + nodes[other].stretch;
            other == node || (taken.x - at.x).abs() >= width || (taken.y - at.y).abs() >= 4.0 * RADIUS
        })
    }

    /// Lifts one node and tries it in several free cells, or lifts two and tries them swapped.
    fn try_moves(&mut self, nodes: &[usize], temperature: f64) {
        let mut lifted = std::mem::take(&mut self.lifted);
        lifted.clear();
        for &link in nodes.iter().flat_map(|&node| &self.affected[node]) {
            if lifted.iter().all(|&(other, _)| other != link) {
                lifted.push((link, self.sketch.shapes[link]));
            }
        }
        let link_cost: f64 = lifted.iter().map(|&(link, _)| self.sketch.lift(link)).sum();
        let before = link_cost + self.node_cost(nodes);
        let (first, last) = (nodes[0], nodes[nodes.len() - 1]);
        let old = (self.sketch.positions[first], self.sketch.positions[last]);
        let has_moved = (0..if first == last { TRIES_PER_LIFT } else { 1 }).any(|_| {
            self.sketch.work += 10;
            let target = if first == last { self.proposal(first) } else { old.1 };
            if first == last && !self.is_free(first, target) {
                return false;
            }
            self.sketch.positions[last] = old.0;
            self.sketch.positions[first] = target;
            let allowance = before + temperature * self.random.tolerance();
            self.lay_within(nodes, &lifted, allowance) || {
                (self.sketch.positions[first], self.sketch.positions[last]) = old;
                false
            }
        });
        if !has_moved {
            lifted.iter().for_each(|&(link, shape)| self.sketch.put(link, shape));
        }
        self.lifted = lifted;
    }

    /// Gives up, leaving the links lifted, as soon as the cost is sure to pass `allowance`.
    fn lay_within(&mut self, nodes: &[usize], lifted: &[(usize, Shape)], allowance: f64) -> bool {
        let mut left = allowance - lifted.iter().map(|&(link, _)| self.sketch.chord(link)).sum::<f64>();
        if left > 0.0 {
            left -= self.node_cost(nodes);
        }
        for (done, &(link, _)) in lifted.iter().enumerate() {
            left += self.sketch.chord(link);
            let Some(cost) = self.sketch.lay_best(link, left, false) else {
                lifted[..done].iter().for_each(|&(link, _)| self.sketch.remove(link));
                return false;
            };
            left -= cost;
        }
        left > 0.0
    }

    fn node_cost(&mut self, nodes: &[usize]) -> f64 {
        nodes.iter().map(|&node| self.sketch.obstruction(node)).sum::<f64>() + self.outline_cost()
    }

    fn total_cost(&mut self) -> f64 {
        self.sketch.link_cost() + self.outline_cost()
    }

    /// What the positions cost apart from any edge.
    fn outline_cost(&mut self) -> f64 {
        let Sketch { positions, spacing, graph, work, .. } = &mut self.sketch;
        *work += positions.len() as u64;
        let frame = Rect::of(positions.iter().copied());
        let (width, height) = (frame.width() / spacing.x, frame.height() / spacing.y);
        let mut cost = SIZE * (width / 2.2).max(height * (1.0 + height / 6.0).min(1.5)) + 0.1 * width;
        if let Some(start) = graph.nodes.iter().position(|node| node.is_start).map(|start| positions[start]) {
            let rivalry = |position: &Point| match *position - start {
                Point { x: ..-1.0, .. } => LEFT_OF_START,
                Point { x: 1.0.., .. } => 0.0,
                Point { y: ..-1.0, .. } => ABOVE_START,
                _ => BELOW_START,
            };
            cost += positions.iter().map(rivalry).sum::<f64>();
        }
        let drift =
            |(anchor, position): (&Option<Point>, &Point)| anchor.map_or(0.0, |anchor| anchor.distance(*position));
        cost + DRIFT * self.anchors.iter().zip(positions.iter()).map(drift).sum::<f64>() / spacing.x
    }

    /// Changes that no single move can make: turning or mirroring the whole, and closing or opening a row or column.
    fn rearrange(&mut self) {
        if self.movable.len() < self.sketch.positions.len() || self.movable.len() > 30 {
            return;
        }
        let spacing = self.sketch.spacing;
        let mut least = self.total_cost();
        let mut attempt = |search: &mut Self, change: &dyn Fn(Point) -> Point| {
            let mut changed = search.sketch.clone();
            for position in &mut changed.positions {
                let cell = change(Point::new((position.x / spacing.x).round(), (position.y / spacing.y).round()));
                *position = Point::new(cell.x * spacing.x, cell.y * spacing.y);
            }
            let positions = &changed.positions;
            if (1..positions.len()).any(|node| positions[..node].contains(&positions[node])) {
                return;
            }
            let link_cost = changed.lay_all();
            let before = std::mem::replace(&mut search.sketch, changed);
            match link_cost + search.outline_cost() {
                cost if cost < least => least = cost,
                _ => search.sketch = before,
            }
        };
        let frame = Rect::of(self.sketch.positions.iter().map(|at| Point::new(at.x / spacing.x, at.y / spacing.y)));
        for line in (frame.left.round() as i32..frame.right.round() as i32).rev().map(f64::from) {
            attempt(self, &|cell| Point::new(cell.x - f64::from(cell.x > line), cell.y));
        }
        for line in (frame.top.round() as i32..frame.bottom.round() as i32).rev().map(f64::from) {
            attempt(self, &|cell| Point::new(cell.x, cell.y - f64::from(cell.y > line)));
        }
        attempt(self, &|cell| Point::new(cell.y, cell.x));
        attempt(self, &|cell| Point::new(-cell.y, cell.x));
        attempt(self, &|cell| Point::new(-cell.x, cell.y));
        attempt(self, &|cell| Point::new(cell.x, -cell.y));
    }
}
