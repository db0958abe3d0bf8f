//! Reads pictures made with TikZ's `automata` library. `drawing` writes them.

mod options;
mod paths;
mod positions;
mod scanner;

use std::collections::HashMap;

use super::edge_list::EdgeReader;
use super::{Session, latex};
use crate::automaton::StateId;
use crate::diagnostic::{Diagnostic, excerpt};
use options::{Styles, Traits};
use paths::{End, Picture};
use scanner::Scanner;

pub fn is_tikz(text: &str) -> bool {
    let has_nodes = text.contains("\\node") || text.contains("\\path") || text.contains("\\begin{tikzpicture}");
    has_nodes && (text.contains("state") && text.contains("node") || !text.contains("{tabular}"))
}

pub(super) fn read(session: &mut Session) -> Result<(), Diagnostic> {
    let mut pictures = read_pictures(session)?;
    pictures.retain(|picture| picture.nodes.iter().any(|node| node.traits.is_state));
    let Some(picture) = pictures.first() else {
        let help = "a state is written \\node[state] (q0) {$q_0$};";
        return Err(session.error(session.text.trim_start(), "there is no automaton in this LaTeX", help));
    };
    if let Some(second) = pictures.get(1) {
        let warning = Diagnostic::new(format!("there are {} automata here, and the first was read", pictures.len()));
        session.warn(second.source, |_| warning.with_help("copy another picture to a file of its own to read it"));
    }
    if let Some(repeat) = picture.repeat {
        return Err(session.error(
            repeat,
            "this \\foreach draws states or edges, and Nerode does not run loops",
            "write them out one by one",
        ));
    }
    build(session, picture)
}

/// Commands outside any `tikzpicture` count as one picture, so that a pasted fragment reads too.
fn read_pictures<'a>(session: &Session<'a>) -> Result<Vec<Picture<'a>>, Diagnostic> {
    let (mut scanner, mut styles) = (Scanner::new(session), Styles::default());
    let (mut pictures, mut picture) = (Vec::new(), Picture::new(session.text));
    let mut scopes = vec![Traits::default()];
    while let Some((source, command)) = scanner.next_command() {
        let scope = scopes[scopes.len() - 1];
        match command {
            "begin" | "end" | "tikz" => {
                let environment = if command == "tikz" { Some("tikzpicture") } else { scanner.group('{')? };
                if environment == Some("tikzpicture") {
                    pictures.push(std::mem::replace(&mut picture, Picture::new(source)));
                    scopes.truncate(1);
                }
                match (command, environment) {
                    ("end", Some("scope")) if scopes.len() > 1 => _ = scopes.pop(),
                    ("begin" | "tikz", Some("tikzpicture" | "scope")) => {
                        let (options, scope) = (scanner.group('[')?.unwrap_or_default(), scopes[scopes.len() - 1]);
                        scopes.push(styles.apply(scope, options).for_scope());
                    }
                    _ => {}
                }
            }
            "tikzset" => {
                let last = scopes.len() - 1;
                scopes[last] = styles.apply(scope, scanner.group('{')?.unwrap_or_default()).for_scope();
            }
            "tikzstyle" => {
                let name = scanner.group('{')?.unwrap_or_default();
                _ = (scanner.take("+"), scanner.take("="));
                styles.define(name, scanner.group('[')?.unwrap_or_default());
            }
            "foreach" if scanner.loop_draws_automaton() => picture.repeat = picture.repeat.or(Some(source)),
            "node" | "path" | "draw" | "coordinate" => picture.read_path(&mut scanner, &mut styles, scope, command)?,
            _ => {}
        }
    }
    pictures.push(picture);
    Ok(pictures)
}

fn build(session: &mut Session, picture: &Picture) -> Result<(), Diagnostic> {
    let by_name: HashMap<&str, usize> =
        picture.nodes.iter().enumerate().map(|(index, node)| (node.name, index)).collect();
    let find = |name: &str| by_name.get(name).or_else(|| by_name.get(name.rsplit_once('.')?.0.trim())).copied();
    let node_at = |end: End| match end {
        End::Elsewhere => Ok(None),
        End::Named(name) => find(name).map(Some).ok_or_else(|| {
            session.error(
                name,
                format!("there is no node named “{}”", excerpt(name)),
                "mend the name, or add that state",
            )
        }),
    };
    let ends = picture
        .links
        .iter()
        .map(|link| Ok([node_at(link.from)?, node_at(link.to)?]))
        .collect::<Result<Vec<_>, Diagnostic>>()?;

    // A node in some style of the author's own is a state if a labelled edge joins it to one.
    let mut is_state: Vec<bool> = picture.nodes.iter().map(|node| node.traits.is_state).collect();
    for (link, ends) in picture.links.iter().zip(&ends) {
        let is_start_label =
            link.labels.iter().all(|label| matches!(latex::plain(label).to_lowercase().as_str(), "" | "start"));
        if let ([Some(from), Some(to)], false) = (*ends, is_start_label) {
            [from, to].into_iter().for_each(|node| is_state[node] |= !picture.nodes[node].text.trim().is_empty());
        }
    }
    let mut states: Vec<Option<StateId>> = vec![None; is_state.len()];
    for (index, position) in
        positions::resolve(&picture.nodes, find).into_iter().enumerate().filter(|(index, _)| is_state[*index])
    {
        let node = &picture.nodes[index];
        let shown = latex::plain(node.text).replace('\n', " ");
        let state = session.add_state(if shown.is_empty() { node.name } else { &shown })?;
        session.builder.accepting[state.index()] = node.traits.is_accepting;
        session.builder.starts.extend(node.traits.is_initial.then_some(state));
        session.set_position(state, position.map(|at| at.x), position.map(|at| at.y));
        session.note_alias(node.name, state);
        states[index] = Some(state);
    }

    let mut edges = EdgeReader::default();
    for (link, ends) in picture.links.iter().zip(ends) {
        let [from, to] = ends.map(|node| states[node?]);
        let ways = [link.is_forward.then_some((from, to)), link.is_backward.then_some((to, from))];
        for way in ways.into_iter().flatten() {
            match way {
                (None, Some(start)) => session.builder.starts.push(start),
                (Some(from), Some(to)) if link.labels.is_empty() => session.add_move(from, "", to)?,
                (Some(from), Some(to)) => link
                    .labels
                    .iter()
                    .try_for_each(|label| edges.add(session, (from, to), label, || latex::plain(label)))?,
                _ => {}
            }
        }
    }
    Ok(())
}
