//! The exact strokes of edges, loops and start arrows, from outline to outline.

use serde::Serialize;

use super::arc::Arc;
use super::geometry::{Curve, head_of, point_on, threshold};
use super::graph::{Node, RADIUS};
use super::layout::{LOOP_SPREAD, START_ARROW};
use crate::automaton::Point;

const HEAD_LENGTH: f64 = 7.5;
/// Half the outline's stroke, so that a tip touches it.
const TIP_GAP: f64 = 0.7;
pub const LOOP_HANDLE: f64 = 42.0;
/// Degrees from a loop's direction to the way it sets off.
pub const LOOP_FLARE: i32 = 28;

/// A line that ends where its arrowhead begins.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Arrow {
    pub curve: [Point; 4],
    pub tip: Point,
}

pub type PlacedNode<'g> = (&'g Node, Point);

impl Arrow {
    fn along(whole: Curve) -> Self {
        let head_begins = threshold(0.4, 1.0, |t| point_on(whole, t).distance(whole[3]) < HEAD_LENGTH);
        Self { curve: head_of(whole, head_begins).map(Point::rounded), tip: whole[3].rounded() }
    }

    pub fn edge((from, from_center): PlacedNode, (to, to_center): PlacedNode, bend: i32) -> Self {
        let arc = Arc::new(from_center, to_center, bend);
        let start = threshold(0.0, 1.0, |t| from.distance(from_center, arc.at(t).0) > RADIUS);
        let end = threshold(1.0, 0.0, |t| to.distance(to_center, arc.at(t).0) > RADIUS + TIP_GAP);
        // States that overlap, as they may while one is dragged, get a stub between their centres.
        Self::along(if start < end { arc.curve(start, end) } else { arc.curve(0.4, 0.6) })
    }

    /// Runs clockwise.
    pub fn state_loop((node, center): PlacedNode, direction: i32) -> Self {
        let pole = node.pole(center, Point::direction(direction));
        let foot = |side: i32, gap: f64| {
            let ray = Point::direction(direction + side * LOOP_SPREAD);
            pole + ray * threshold(0.0, 3.0 * RADIUS, |along| node.distance(center, pole + ray * along) > RADIUS + gap)
        };
        let handle = |side: i32| Point::direction(direction + side * LOOP_FLARE) * LOOP_HANDLE;
        let (leaves, returns) = (foot(1, 0.0), foot(-1, TIP_GAP));
        Self::along([leaves, leaves + handle(1), returns + handle(-1), returns])
    }

    pub fn start((node, center): PlacedNode, direction: i32) -> Self {
        let ray = Point::direction(direction);
        let tip = node.pole(center, ray) + ray * (RADIUS + TIP_GAP);
        Self::along([1.0, 2.0 / 3.0, 1.0 / 3.0, 0.0].map(|fraction| tip + ray * (START_ARROW * fraction)))
    }
}
