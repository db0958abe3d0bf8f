//! First positions, in layers from left to right.

use crate::automaton::Point;
use crate::drawing::graph::Graph;
use crate::sorting::Sorting;

/// Positions on the grid. A tall layer spills into further columns, and a long row of layers folds back.
pub fn place(graph: &Graph, spacing: Point) -> Vec<Point> {
    let side = (graph.nodes.len() as f64).sqrt();
    let (tallest, longest) = ((1.3 * side).ceil() as usize, ((2.2 * side) as usize).max(8));
    let layers = ordered_layers(graph);
    let columns: Vec<&[usize]> = layers.iter().flat_map(|layer| layer.chunks(tallest)).collect();

    let mut positions = vec![Point::default(); graph.nodes.len()];
    let mut top = 0;
    for (fold, band) in columns.chunks(longest).enumerate() {
        let height = band.iter().map(|column| column.len()).max().unwrap_or(0);
        for (index, column) in band.iter().enumerate() {
            let x = if fold % 2 == 0 { index } else { longest - 1 - index };
            for (row, &node) in column.iter().enumerate() {
                let y = top + (height - column.len()) / 2 + row;
                positions[node] = Point::new(x as f64 * spacing.x, y as f64 * spacing.y);
            }
        }
        top += height;
    }
    positions
}

/// Layers by distance from the start. Sweeps forth and back put each node at the mean place of its neighbours in the
/// layer before, which undoes most crossings (the barycentre rule of Sugiyama, Tagawa and Toda, 1981).
fn ordered_layers(graph: &Graph) -> Vec<Vec<usize>> {
    let (depths, neighbours) = (graph.depths(), graph.neighbours());
    let mut layers = vec![Vec::new(); depths.iter().max().map_or(0, |deepest| deepest + 1)];
    for (node, &depth) in depths.iter().enumerate() {
        layers[depth].push(node);
    }
    let forth = (1..layers.len()).map(|depth| (depth, depth - 1));
    let back = (1..layers.len()).rev().map(|depth| (depth - 1, depth));
    for (depth, fixed) in forth.clone().chain(back).chain(forth) {
        let height =
            |layer: &[usize], node| Some((2 * layer.iter().position(|&own| own == node)? + 1) * 1000 / layer.len());
        let pull = |&node: &usize| {
            let heights: Vec<usize> =
                neighbours[node].iter().filter_map(|&other| height(&layers[fixed], other)).collect();
            (
                heights.iter().sum::<usize>().checked_div(heights.len()).or(height(&layers[depth], node)).unwrap_or(0),
                node,
            )
        };
        let mut order: Vec<(usize, usize)> = layers[depth].iter().map(pull).collect();
        order.order();
        layers[depth] = order.into_iter().map(|(_, node)| node).collect();
    }
    layers
}
