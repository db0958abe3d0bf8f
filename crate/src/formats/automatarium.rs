//! Automatarium's projects, where a transition reads a set of characters.

use std::collections::{BTreeSet, HashMap};

use serde::Deserialize;

use super::json::{locate, parse};
use super::labels::{self, characters, range};
use super::spelling::is_empty_word;
use super::{Session, compose};
use crate::diagnostic::{Diagnostic, excerpt, some_of};

const SHAPE: &str = "export the project from Automatarium again";

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Project {
    states: Vec<State>,
    transitions: Vec<Transition>,
    initial_state: Option<i64>,
    config: Option<Config>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct State {
    id: i64,
    name: Option<String>,
    x: Option<f64>,
    y: Option<f64>,
    is_final: Option<bool>,
}

#[derive(Deserialize)]
struct Transition {
    from: i64,
    to: i64,
    read: Option<String>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Config {
    state_prefix: Option<String>,
}

/// `kind` is the project's type.
pub(super) fn read(session: &mut Session, kind: &str) -> Result<(), Diagnostic> {
    let text = session.text;
    if kind != "FSA" {
        let what = [("PDA", "a pushdown automaton"), ("TM", "a Turing machine")]
            .iter()
            .find(|known| known.0 == kind)
            .map_or("something else", |known| known.1);
        let message = format!("this Automatarium project is of type {}: {what}, not a finite automaton", excerpt(kind));
        return Err(session.error(locate(text, "projectType", None), message, "open a project of type FSA"));
    }
    let project: Project = parse(text, SHAPE)?;
    let prefix = project.config.and_then(|config| config.state_prefix).unwrap_or_else(|| "q".into());
    let mut ids = HashMap::new();
    for (index, state) in project.states.iter().enumerate() {
        let name = state.name.as_deref().filter(|name| !name.trim().is_empty());
        let id = session.add_state(&name.map_or_else(|| format!("{prefix}{}", state.id), compose))?;
        if ids.insert(state.id, id).is_some() {
            return Err(session.error(
                locate(text, "states", Some(index)),
                format!("two states have the id {}", state.id),
                SHAPE,
            ));
        }
        session.builder.accepting[id.index()] = state.is_final == Some(true);
        session.set_position(id, state.x, state.y);
    }
    session.builder.starts.extend(project.initial_state.and_then(|id| ids.get(&id)));

    let reads: Vec<String> =
        project.transitions.iter().map(|transition| compose(transition.read.as_deref().unwrap_or_default())).collect();
    let mut alphabet: BTreeSet<String> = session.options.alphabet.iter().map(|symbol| compose(symbol)).collect();
    for read in reads.iter().collect::<BTreeSet<_>>().into_iter().filter(|_| session.options.labels.is_none()) {
        alphabet.extend(set_of(read).0);
    }
    alphabet.iter().for_each(|symbol| _ = session.builder.add_symbol(symbol));
    for (index, (transition, read)) in project.transitions.iter().zip(&reads).enumerate() {
        let here = || locate(text, "transitions", Some(index));
        let [from, to] = [transition.from, transition.to].map(|id| {
            ids.get(&id).copied().ok_or_else(|| {
                session.error(here(), format!("this transition names the state id {id}, but no state has it"), SHAPE)
            })
        });
        let meaning = match set_of(read) {
            _ if session.options.labels.is_some() => labels::meaning(read, session.options.labels),
            (symbols, false) if symbols.is_empty() => vec![Vec::new()],
            (symbols, false) => symbols.into_iter().map(|symbol| vec![symbol]).collect(),
            (excluded, true) => {
                let message = || {
                    format!(
                        "“{}” was read as any other symbol of the alphabet {{{}}}",
                        excerpt(read),
                        some_of(alphabet.iter().map(String::as_str))
                    )
                };
                let place = if session.has_room_to_warn() { here() } else { text };
                session.warn(place, |_| {
                    Diagnostic::new(message()).with_help("--alphabet adds symbols that the project never names")
                });
                alphabet.difference(&excluded).map(|symbol| vec![symbol.clone()]).collect()
            }
        };
        labels::add_edge(session, from?, &meaning, to?)?;
    }
    Ok(())
}

/// The characters that a label names, and whether it means all but those.
fn set_of(read: &str) -> (BTreeSet<String>, bool) {
    let negated = read.strip_prefix('!').filter(|rest| !rest.is_empty());
    let listed = negated.and_then(|rest| rest.strip_prefix('(')?.strip_suffix(')'));
    let (mut rest, mut symbols) = (listed.or(negated).unwrap_or(read), BTreeSet::new());
    if is_empty_word(read) || read == " " {
        return (characters(if read == " " { read } else { "" }).into_iter().collect(), false);
    }
    while let Some(c) = rest.chars().next() {
        let closing = rest.char_indices().nth(4).filter(|&(_, last)| c == '[' && last == ']');
        if let Some((all, (end, _))) = closing.and_then(|(end, _)| range(&rest[1..end])).zip(closing) {
            symbols.extend(all);
            rest = &rest[end + 1..];
        } else {
            symbols.extend((!c.is_whitespace() && (c != '&' || listed.is_none())).then(|| c.to_string()));
            rest = &rest[c.len_utf8()..];
        }
    }
    (symbols, negated.is_some())
}
