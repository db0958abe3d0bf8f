//! Where states go and how edges bend.
//!
//! A layered layout gives the first positions. Simulated annealing then moves states about a grid, bending each
//! moved edge as best it can, to lower one cost: crossings, edges near states, tight angles, length and bends, and
//! flow against the reading direction.

mod layered;
mod link;
mod own_positions;
mod search;
mod sketch;

use super::geometry::Rect;
use super::graph::Graph;
use crate::automaton::Point;
pub use link::{LOOP_SPREAD, START_ARROW};
use search::Search;
use sketch::Sketch;

/// What to make of the positions that an automaton has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Arrangement {
    /// Keep them, spread out if states would touch.
    #[default]
    Keep,
    /// Keep them to the pixel, as an editor must.
    Exact,
    /// Lay out anew, but stay near them.
    Near,
}

pub struct Layout {
    pub positions: Vec<Point>,
    /// By edge: its bend, or for a loop its direction, in degrees.
    pub bends: Vec<i32>,
    /// By node: the direction that its start arrow comes from.
    pub start_arrows: Vec<Option<i32>>,
}

pub fn place(graph: &Graph, own: &[Option<Point>], arrangement: Arrangement) -> Vec<Point> {
    let known = own.iter().flatten().count();
    let is_heap = known > 1 && Rect::of(own.iter().flatten().copied()).grown(0.5).width() < 1.01 && {
        Rect::of(own.iter().flatten().copied()).height() < 0.01
    };
    match arrangement {
        _ if known == 0 => place_components(graph),
        Arrangement::Exact => Search::around_pinned(graph, own),
        _ if is_heap => place_components(graph),
        Arrangement::Keep if 3 * known >= own.len() => Search::around_pinned(graph, &own_positions::spread(graph, own)),
        Arrangement::Keep | Arrangement::Near => Search::near(graph, own),
    }
}

/// Chooses the bends for states that are in place.
pub fn route(graph: &Graph, positions: Vec<Point>) -> Layout {
    let mut sketch = Sketch::new(graph, positions);
    sketch.polish();
    sketch.into_layout()
}

/// Lays out each connected part alone, then packs them in rows.
fn place_components(graph: &Graph) -> Vec<Point> {
    let spacing = graph.spacing();
    let components = graph.components();
    let lay_out = |members: &Vec<usize>| {
        let part = graph.part(members);
        let positions = Search::anew(&part, spacing, members.len() as f64 / graph.nodes.len() as f64);
        let sketch = Sketch::new(&part, positions);
        (sketch.extent(), sketch.positions)
    };
    let parts: Vec<(Rect, Vec<Point>)> = components.iter().map(lay_out).collect();

    let area: f64 = parts.iter().map(|(extent, _)| (extent.width() + spacing.x) * (extent.height() + spacing.y)).sum();
    let row_width = parts.iter().map(|(extent, _)| extent.width()).fold((area * 1.8).sqrt(), f64::max);
    let mut positions = vec![Point::default(); graph.nodes.len()];
    let (mut corner, mut row_bottom) = (Point::default(), 0.0f64);
    let to_grid = |value: f64, step: f64| (value / step * 2.0).ceil() * step / 2.0;
    for (members, (extent, part)) in components.iter().zip(&parts) {
        if corner.x > 0.0 && corner.x + extent.width() > row_width {
            corner = Point::new(0.0, row_bottom + 20.0);
        }
        let states = Rect::of(part.iter().copied());
        let first = corner + Point::new(states.left - extent.left, states.top - extent.top);
        let shift = Point::new(to_grid(first.x, spacing.x) - states.left, to_grid(first.y, spacing.y) - states.top);
        for (&member, &position) in members.iter().zip(part) {
            positions[member] = position + shift;
        }
        corner.x = extent.right + shift.x + 30.0;
        row_bottom = row_bottom.max(extent.bottom + shift.y);
    }
    positions
}
