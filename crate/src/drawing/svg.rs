//! Diagrams as an SVG picture that stands alone: no style sheet, script or font file.

use super::highlights::{Highlights, INK, Tone};
use super::shapes::Arrow;
use super::text::{Run, SUBSCRIPT_SCALE, italic_stretches};
use super::{Diagram, DrawnEdge, DrawnState, side_by_side};
use crate::automaton::Point;
use crate::formats::xml::escape;

const FONTS: &str = "'Latin Modern Roman', 'CMU Serif', 'STIX Two Text', 'Times New Roman', 'Liberation Serif', serif";
/// From the middle of a line of text to its baseline, in ems. Not every viewer knows `dominant-baseline`.
const BASELINE: f64 = 0.29;

pub fn svg(diagrams: &[&Diagram], highlights: &Highlights) -> String {
    let (size, shifts) = side_by_side(diagrams);
    let (width, height) = (size.x.ceil(), size.y.ceil());
    let mut text = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" font-family=\"{FONTS}\" text-anchor=\"middle\">\n\
         <title>State diagram</title>\n<rect width=\"{width}\" height=\"{height}\" fill=\"#fff\"/>\n"
    );
    for (diagram, shift) in diagrams.iter().zip(shifts) {
        text.push_str(&format!("<g transform=\"translate({})\">\n", at(shift)));
        text.extend(diagram.edges.iter().map(|edge| edge_element(diagram, edge, highlights)));
        text.extend(diagram.states.iter().map(|state| state_element(diagram, state, highlights)));
        text.push_str("</g>\n");
    }
    text + "</svg>\n"
}

fn at(point: Point) -> String {
    let Point { x, y } = point.rounded();
    format!("{x},{y}")
}

fn opacity(tone: Option<Tone>) -> &'static str {
    if tone == Some(Tone::Faded) { " opacity=\"0.3\"" } else { "" }
}

fn arrow_elements(Arrow { curve: [a, b, c, end], tip }: Arrow, colour: &str, width: f64) -> String {
    let along = (tip - end).unit();
    let (back, wing) = (tip - along * (9.5 + width), along.left() * (2.8 + 0.7 * width));
    format!(
        "<path d=\"M{} C{} {} {}\" fill=\"none\" stroke=\"#{colour}\" stroke-width=\"{width}\"/>\
         <polygon points=\"{} {} {} {}\" fill=\"#{colour}\"/>",
        at(a),
        at(b),
        at(c),
        at(end),
        at(tip),
        at(back + wing),
        at(end + along * 0.2),
        at(back - wing),
    )
}

fn text_element(runs: &[Run], center: Point, size: f64, colour: &str) -> String {
    let Point { x, y } = Point::new(center.x, center.y + BASELINE * size).rounded();
    let mut text = format!("<text x=\"{x}\" y=\"{y}\" font-size=\"{size}\" fill=\"#{colour}\" xml:space=\"preserve\">");
    let mut is_lowered = false;
    for run in runs {
        for (stretch, is_italic) in italic_stretches(&run.text) {
            let mut attributes = String::from(if is_italic { " font-style=\"italic\"" } else { "" });
            if run.subscript {
                attributes.push_str(&format!(" font-size=\"{:.1}\"", size * SUBSCRIPT_SCALE));
            }
            if std::mem::replace(&mut is_lowered, run.subscript) != run.subscript {
                attributes.push_str(&format!(" dy=\"{:.1}\"", size * if run.subscript { 0.2 } else { -0.2 }));
            }
            text.push_str(&format!("<tspan{attributes}>{}</tspan>", escape(stretch)));
        }
    }
    text + "</text>"
}

fn edge_element(diagram: &Diagram, edge: &DrawnEdge, highlights: &Highlights) -> String {
    let tone = highlights.edge_tone(edge.from, edge.to);
    let colour = tone.and_then(Tone::colours).map_or(INK, |(line, _)| line);
    let arrow = arrow_elements(edge.arrow, colour, if tone.is_some_and(Tone::is_bold) { 2.6 } else { 1.3 });
    let label = [Run { text: edge.label.clone(), subscript: false }];
    let label = text_element(&label, edge.label_center, diagram.label_size, colour);
    format!("<g class=\"edge\"{}>{arrow}{label}</g>\n", opacity(tone))
}

fn state_element(diagram: &Diagram, state: &DrawnState, highlights: &Highlights) -> String {
    let tone = highlights.state_tone(state.key);
    let (line, fill) = highlights.state_colours(state.key).unwrap_or((INK, "fff"));
    let outline = |radius: f64, width: f64| {
        let (Point { x, y }, half_width) = (state.center, radius + state.stretch);
        let Point { x: left, y: top } = Point::new(x - half_width, y - radius).rounded();
        let shape = match state.stretch {
            0.0 => format!("circle cx=\"{x}\" cy=\"{y}\" r=\"{radius}\""),
            _ => format!(
                "rect x=\"{left}\" y=\"{top}\" width=\"{}\" height=\"{}\" rx=\"{radius}\"",
                2.0 * half_width,
                2.0 * radius
            ),
        };
        format!("<{shape} fill=\"#{fill}\" stroke=\"#{line}\" stroke-width=\"{width}\"/>")
    };
    let mut text = format!("<g class=\"state\"{}>", opacity(tone));
    text.push_str(&outline(diagram.radius, if tone.is_some_and(Tone::is_bold) { 2.6 } else { 1.4 }));
    text.extend(state.accepting.then(|| outline(diagram.radius - diagram.ring_gap, 1.2)));
    text.push_str(&text_element(&state.runs, state.center, state.font_size, INK));
    text.push_str("</g>\n");
    if let Some(arrow) = state.start {
        text.push_str(&format!("<g class=\"start\"{}>{}</g>\n", opacity(tone), arrow_elements(arrow, INK, 1.3)));
    }
    if let Some(block) = highlights.block(state.key) {
        let (center, half_width) = (state.badge, 4.0 + 2.6 * block.label.len() as f64);
        let Point { x, y } = Point::new(center.x - half_width, center.y - 6.0).rounded();
        text.push_str(&format!(
            "<g class=\"block\"><rect x=\"{x}\" y=\"{y}\" width=\"{:.1}\" height=\"12\" rx=\"6\" fill=\"#{line}\"/>\
             <text x=\"{}\" y=\"{:.1}\" font-size=\"9\" font-family=\"sans-serif\" fill=\"#fff\">{}</text></g>\n",
            2.0 * half_width,
            center.x,
            center.y + 3.2,
            block.label,
        ));
    }
    text
}
