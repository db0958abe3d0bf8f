//! Places the edges' labels last: beside their edge, and clear of everything else.

use super::geometry::{Rect, point_on, sample, tangent_on};
use super::graph::{Graph, RADIUS};
use super::shapes::{Arrow, PlacedNode};
use crate::automaton::Point;

const CLASH: f64 = 100.0;
/// Between a label and its own edge.
const GAP: f64 = 3.0;
/// Nearer than this to another edge, a label could be taken for that edge's.
const AMBIGUOUS: f64 = 12.0;
const FRACTIONS: [f64; 13] = [0.5, 0.43, 0.57, 0.36, 0.64, 0.29, 0.71, 0.22, 0.78, 0.15, 0.85, 0.09, 0.91];

pub struct Labels {
    /// By edge.
    pub centers: Vec<Point>,
    /// How many lie on something even so.
    pub clashes: usize,
}

struct Line {
    points: Vec<Point>,
    bounds: Rect,
}

/// `arrows` holds the edges' arrows in order, then any others.
pub fn place(graph: &Graph, positions: &[Point], arrows: &[Arrow]) -> Labels {
    let line = |arrow: &Arrow| {
        let points: Vec<Point> = sample(arrow.curve, 4.0).chain([arrow.tip]).collect();
        Line { bounds: Rect::of(points.iter().copied()).grown(AMBIGUOUS), points }
    };
    let lines: Vec<Line> = arrows.iter().map(line).collect();
    let candidates: Vec<Vec<(Rect, f64)>> = (0..graph.edges.len())
        .map(|edge| {
            let with_surroundings =
                |(area, cost)| (area, cost + surroundings_cost(graph, positions, &lines, edge, area));
            spots(graph, edge, &arrows[edge]).map(with_surroundings).collect()
        })
        .collect();

    let mut chosen: Vec<Option<(Rect, f64)>> = vec![None; candidates.len()];
    for _ in 0..3 {
        for (edge, spots) in candidates.iter().enumerate() {
            chosen[edge] = None;
            let with_labels = |&(area, cost): &(Rect, f64)| {
                let near = chosen.iter().flatten().filter(|(other, _)| other.meets(&area.grown(6.0)));
                (
                    area,
                    cost + near.map(|(other, _)| if other.meets(&area.grown(1.0)) { CLASH } else { 2.0 }).sum::<f64>(),
                )
            };
            chosen[edge] = spots.iter().map(with_labels).min_by(|a, b| a.1.total_cmp(&b.1));
        }
    }
    Labels {
        centers: chosen.iter().flatten().map(|(area, _)| area.center().rounded()).collect(),
        clashes: chosen.iter().flatten().filter(|(_, cost)| *cost >= CLASH).count(),
    }
}

/// The places beside an edge, each with how far it is from the usual one: the middle, outside a bend or above a line.
fn spots(graph: &Graph, edge: usize, arrow: &Arrow) -> impl Iterator<Item = (Rect, f64)> {
    let (edge, [a, b, c, _]) = (&graph.edges[edge], arrow.curve);
    let (curve, half) = ([a, b, c, arrow.tip], edge.half_label);
    let is_loop = edge.from == edge.to;
    let across = (arrow.tip - a).unit().left();
    let bulge = across * (point_on(curve, 0.5) - a).dot(across);
    let usual = if bulge.length() > 2.0 { bulge.unit() } else { Point::new(0.15, -1.0) };
    let usual_side = tangent_on(curve, 0.5).left().dot(usual).signum();
    let other_side_cost = if bulge.length() > 2.0 { 3.0 } else { 0.6 };
    let sides = [(usual_side, 0.0), (-usual_side, other_side_cost)].into_iter().take(if is_loop { 1 } else { 2 });
    sides.flat_map(move |(side, side_cost)| {
        FRACTIONS.into_iter().map(move |t| {
            let (on_curve, normal) =
                (point_on(arrow.curve, if is_loop { t * 1.06 } else { t * 1.03 }), tangent_on(curve, t).left() * side);
            let normal = if is_loop { tangent_on(arrow.curve, t * 1.06).left() * side } else { normal };
            let reach = half.x * normal.x.abs() + half.y * normal.y.abs();
            (Rect::around(on_curve + normal * (reach + GAP), half), side_cost + 9.0 * (t - 0.5).abs())
        })
    })
}

fn surroundings_cost(graph: &Graph, positions: &[Point], lines: &[Line], edge: usize, area: Rect) -> f64 {
    let mut cost = 0.0;
    for (node, &center) in graph.nodes.iter().zip(positions) {
        let widened = Rect { left: area.left - node.stretch, right: area.right + node.stretch, ..area };
        cost += match widened.distance(center) - RADIUS {
            ..1.5 => 2.0 * CLASH,
            ..6.0 => 1.5,
            _ => 0.0,
        };
    }
    for (index, line) in lines.iter().enumerate().filter(|(_, line)| line.bounds.meets(&area)) {
        let near = area.grown(AMBIGUOUS);
        let close = line.points.iter().filter(|point| near.meets(&Rect::around(**point, Point::default())));
        cost += match close.map(|&point| area.distance(point)).fold(AMBIGUOUS, f64::min) {
            ..1.0 if index == edge => 20.0,
            _ if index == edge => 0.0,
            ..2.2 => CLASH,
            gap => 6.0 * (1.0 - gap / AMBIGUOUS),
        };
    }
    cost
}

/// The spot on a state's outline that is clearest of arrows, the upper right by preference.
pub fn badge((node, center): PlacedNode, arrows: &[Arrow]) -> Point {
    const ENOUGH: f64 = 15.0;
    let spot = |degrees| node.pole(center, Point::direction(degrees)) + Point::direction(degrees) * (RADIUS + 2.0);
    let room = |spot: &Point| {
        let ends = arrows.iter().flat_map(|arrow| [arrow.curve[0], arrow.curve[3], arrow.tip]);
        ends.map(|end| end.distance(*spot)).fold(ENOUGH, f64::min)
    };
    let spots = [250, 290, 110, 70, 270, 90, 225, 135, 315, 45].map(spot);
    spots.into_iter().max_by(|a, b| room(a).total_cmp(&room(b))).unwrap_or(center).rounded()
}
