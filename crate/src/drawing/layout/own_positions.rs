//! Makes an author's positions usable, whatever units they were drawn in.

use crate::automaton::Point;
use crate::drawing::graph::{Graph, RADIUS};
use crate::sorting::Sorting;

/// Scales the drawing as a whole until names and labels have room, then parts any states that still touch.
pub fn spread(graph: &Graph, own: &[Option<Point>]) -> Vec<Option<Point>> {
    let Some(typical) = typical_gap(own) else { return own.to_vec() };
    let mut scale = 1.0f64;
    for (a, b) in pairs(own.len()) {
        let Some((p, q)) = own[a].zip(own[b]) else { continue };
        let joining =
            graph.edges.iter().filter(|edge| [edge.from, edge.to] == [a, b] || [edge.from, edge.to] == [b, a]);
        let level = (q - p).unit().x.abs();
        let between = joining.map(|edge| (2.0 * edge.half_label.x * level + 14.0).max(34.0)).fold(8.0, f64::max);
        let needed = 2.0 * RADIUS + between + (graph.nodes[a].stretch + graph.nodes[b].stretch) * level;
        // One pair that all but coincides should not blow up the whole drawing.
        scale = scale.max(needed / p.distance(q).max(typical / 2.0));
    }
    let largest_useful = 4.0 * graph.spacing().x / typical;
    let scale = if largest_useful < 1.0 { largest_useful.max(scale * largest_useful) } else { scale };
    let mut spread: Vec<Option<Point>> = own.iter().map(|position| position.map(|point| point * scale)).collect();
    for b in 0..spread.len() {
        let touches = |spread: &[Option<Point>], a: usize| {
            let Some((p, q)) = spread[a].zip(spread[b]) else { return false };
            let across = ((p.x - q.x).abs() - graph.nodes[a].stretch - graph.nodes[b].stretch).max(0.0);
            Point::new(across, p.y - q.y).length() < 2.0 * RADIUS + 2.0
        };
        if (0..b).any(|a| touches(&spread, a)) {
            spread[b] = None;
        }
    }
    spread
}

/// The median distance from a state to the nearest other.
pub fn typical_gap(own: &[Option<Point>]) -> Option<f64> {
    let nearest = |p: &Point| own.iter().flatten().map(|q| p.distance(*q)).filter(|&gap| gap > 1e-6).reduce(f64::min);
    let mut gaps: Vec<f64> = own.iter().flatten().filter_map(nearest).collect();
    gaps.order_by(f64::total_cmp);
    gaps.get(gaps.len() / 2).copied()
}

fn pairs(count: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..count).flat_map(|b| (0..b).map(move |a| (a, b)))
}
