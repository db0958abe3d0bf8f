//! First positions, in layers from left to right.

use rust_sugiyama::configure::Config;

use crate::automaton::Point;
use crate::drawing::graph::Graph;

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

/// The library orders each layer to avoid crossings. It sees only the edges from one layer to the next, which puts
/// the start first and keeps its running time small.
fn ordered_layers(graph: &Graph) -> Vec<Vec<usize>> {
    let depths = graph.depths();
    let forward = graph.edges.iter().filter(|edge| depths[edge.to] == depths[edge.from] + 1);
    let edges: Vec<(u32, u32)> = forward.map(|edge| (edge.from as u32, edge.to as u32)).collect();
    let vertices: Vec<_> = (0..graph.nodes.len() as u32).map(|node| (node, (1.0, 1.0))).collect();
    let config = Config { transpose: false, ..Config::default() };

    let mut layers = vec![Vec::new(); depths.iter().max().map_or(0, |deepest| deepest + 1)];
    for (mut component, ..) in rust_sugiyama::from_vertices_and_edges(&vertices, &edges, &config) {
        component.sort_by(|(a, (a_across, _)), (b, (b_across, _))| a_across.total_cmp(b_across).then(a.cmp(b)));
        for (node, _) in component {
            layers[depths[node]].push(node);
        }
    }
    layers
}
