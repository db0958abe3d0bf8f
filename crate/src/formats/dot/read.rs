//! Finds the automaton in a graph: which nodes are states, and which only mark them.

use super::parse::{Attributes, Graph, Node, parse};
use super::tokens::{self, Token, shown};
use crate::automaton::StateId;
use crate::diagnostic::Diagnostic;
use crate::formats::edge_list::EdgeReader;
use crate::formats::spelling::unstyled;
use crate::formats::{Session, latex};

/// Lines of prose or a code fence may come before the graph.
const MOST_LEADING_LINES: usize = 20;

/// The word `digraph` or `graph`, and the text after the opening brace.
pub fn find_graph(text: &str) -> Option<(&str, &str)> {
    let line_starts = std::iter::successors(Some(text), |rest| rest.split_once('\n').map(|(_, next)| next));
    line_starts.take(MOST_LEADING_LINES).find_map(|start| {
        let first = tokens::next(start);
        let (keyword, rest) = if first.0.is_keyword("strict") { tokens::next(first.1) } else { first };
        let after = tokens::next(Some(rest).filter(|_| keyword.is_keyword("digraph") || keyword.is_keyword("graph"))?);
        let (brace, body) = if matches!(after.0, Token::Id(_)) { tokens::next(after.1) } else { after };
        (brace == Token::Sign("{")).then_some((keyword.source(), body))
    })
}

struct Arrow<'a> {
    ends: [usize; 2],
    /// The label, or the arrow itself where there is none.
    source: &'a str,
    has_label: bool,
    is_visible: bool,
}

impl Arrow<'_> {
    fn text(&self) -> String {
        if self.has_label { plain(self.source, "") } else { String::new() }
    }

    /// Whether it could be the arrow that marks a start.
    fn is_bare(&self) -> bool {
        self.source.len() < 20
            && matches!(self.text().trim().to_lowercase().as_str(), "" | "start" | "init" | "initial")
    }
}

/// Labels that are meant for dot2tex are in LaTeX.
fn plain(label: &str, node: &str) -> String {
    let value = tokens::value(label);
    if value.starts_with('$') && unstyled(&value) != value {
        latex::plain(&value.replace("\\\\", "\\"))
    } else {
        shown(label, node)
    }
}

fn is_invisible(attributes: &Attributes) -> bool {
    attributes.setting("style").contains("invis")
}

fn looks_like_marker(node: &Node) -> bool {
    let is_zero = |key| node.attributes.setting(key).parse() == Ok(0.0);
    node.id.is_empty()
        || node.id.starts_with("__start")
        || is_invisible(&node.attributes)
        || matches!(node.attributes.setting("shape").as_str(), "point" | "none" | "plaintext" | "plain")
        || (is_zero("width") || is_zero("height") || is_zero("peripheries"))
            && node.attributes.setting("label").is_empty()
            && node.attributes.source("label").is_some()
        || is_zero("width") && is_zero("height") && !node.attributes.setting("shape").contains("circle")
}

fn arrows<'a>(graph: &Graph<'a>) -> impl Iterator<Item = Arrow<'a>> {
    graph.edges.iter().flat_map(|edge| {
        let (arrow, attributes) = &graph.statements[edge.statement as usize];
        let label =
            ["texlbl", "label", "xlabel", "taillabel", "headlabel"].iter().find_map(|key| attributes.source(key));
        let (ends, direction) = ([edge.from as usize, edge.to as usize], attributes.setting("dir"));
        let ways = [
            (direction != "back").then_some(ends),
            (direction == "back" || direction == "both").then_some([ends[1], ends[0]]),
        ];
        let (source, is_visible) = (label.unwrap_or(arrow), !is_invisible(attributes));
        ways.into_iter().flatten().map(move |ends| Arrow { ends, source, has_label: label.is_some(), is_visible })
    })
}

/// A node that looks like a marker is one when all its arrows are bare, and all leave it or all enter it.
fn find_markers(graph: &Graph) -> Vec<bool> {
    let mut is_marker: Vec<bool> = graph.nodes.iter().map(looks_like_marker).collect();
    let mut sides = vec![[false; 2]; graph.nodes.len()];
    for arrow in arrows(graph).filter(|arrow| arrow.is_visible) {
        for (side, node) in arrow.ends.into_iter().enumerate() {
            sides[node][side] = true;
            let is_named_so =
                side == 0 && (graph.nodes[node].id.is_empty() || graph.nodes[node].id.starts_with("__start"));
            is_marker[node] = is_marker[node] && !sides[node][1 - side] && (is_named_so || arrow.is_bare());
        }
    }
    is_marker
}

fn add_state(session: &mut Session, Node { id, attributes }: &Node) -> Result<StateId, Diagnostic> {
    let label =
        attributes.source("texlbl").or(attributes.source("label")).map(|label| plain(label, id)).unwrap_or_default();
    let state = session
        .add_state(if label.trim().is_empty() { id.clone() } else { label.trim().replace('\n', " ") }.as_str())?;
    let is_double = attributes.setting("shape").starts_with("double");
    session.builder.accepting[state.index()] =
        attributes.setting("peripheries").parse().map_or(is_double, |rings: u32| rings > 1 || is_double);
    session.builder.starts.extend(matches!(attributes.setting("root").as_str(), "true" | "yes" | "1").then_some(state));
    if let Some((x, y)) = attributes.setting("pos").trim_end_matches('!').split_once(',') {
        session.set_position(state, x.trim().parse().ok(), y.trim().parse().ok().map(|y: f64| 0.0 - y));
    }
    session.note_alias(id, state);
    Ok(state)
}

pub fn read(session: &mut Session) -> Result<(), Diagnostic> {
    let Some((keyword, body)) = find_graph(session.text) else {
        return Err(session.error(
            session.text.trim_start(),
            "there is no graph here",
            "a DOT file begins with digraph {",
        ));
    };
    if keyword.eq_ignore_ascii_case("graph") {
        return Err(session.error(
            keyword,
            "this graph's edges have no direction, so it is not an automaton",
            "write digraph, with -> for its edges",
        ));
    }
    let (graph, rest) = parse(session, body)?;
    if let Some((second, _)) = find_graph(rest) {
        session.warn(second, |_| Diagnostic::new("there is another graph here, but only the first was read"));
    }
    let nodes = graph.nodes.iter().zip(find_markers(&graph));
    let states = nodes
        .map(|(node, is_marker)| (!is_marker).then(|| add_state(session, node)).transpose())
        .collect::<Result<Vec<_>, _>>()?;
    let mut edges = EdgeReader::default();
    for arrow in arrows(&graph) {
        match arrow.ends.map(|node| states[node]) {
            [None, Some(start)] if arrow.is_visible || graph.nodes[arrow.ends[0]].id.starts_with("__start") => {
                session.builder.starts.push(start)
            }
            [Some(state), None] if arrow.is_visible => session.builder.accepting[state.index()] = true,
            [Some(from), Some(to)] if arrow.is_visible => {
                edges.add(session, (from, to), arrow.source, || arrow.text())?
            }
            _ => {}
        }
    }
    Ok(())
}
