//! Reads the finite automata of JFLAP 4 to 7.

use std::collections::HashMap;

use roxmltree::Node;

use crate::automaton::StateId;
use crate::diagnostic::{Diagnostic, excerpt};
use crate::formats::labels::{self, Meaning};
use crate::formats::xml::{self, child, child_text, children, source};
use crate::formats::{Session, decode};

const RESAVE: &str = "open the file in JFLAP and save it again";

pub fn read(session: &mut Session) -> Result<(), Diagnostic> {
    let document = xml::parse(session)?;
    let root = document.root_element();
    let Some(kind) = child(root, "type").filter(|_| root.has_tag_name("structure")) else {
        let help = "a JFLAP file has <structure> with <type>fa</type> in it";
        return Err(session.error(source(root), "this XML is not a JFLAP automaton", help));
    };
    match kind.text().unwrap_or_default().trim() {
        "fa" => {}
        other => return Err(wrong_type(session, kind, other)),
    }
    let automaton = child(root, "automaton").unwrap_or(root);
    let mut reader = Reader { session, states: HashMap::new(), meanings: HashMap::new() };
    for node in children(automaton, "state") {
        reader.read_state(node)?;
    }
    for node in children(automaton, "transition") {
        let (from, to) = (reader.end_of(node, "from")?, reader.end_of(node, "to")?);
        reader.add_edge(from, child(node, "read").unwrap_or(node), child_text(node, "read").unwrap_or_default(), to)?;
    }
    Ok(())
}

fn wrong_type(session: &Session, node: Node, kind: &str) -> Diagnostic {
    let what = match kind {
        "pda" => "a pushdown automaton",
        "turing" | "turingbb" => "a Turing machine",
        "mealy" => "a Mealy machine",
        "moore" => "a Moore machine",
        "grammar" => "a grammar",
        "re" => "a regular expression",
        _ => "something else",
    };
    let message = format!("this JFLAP file is of type {}: {what}, not a finite automaton", excerpt(kind));
    session.error(source(node), message, "open a file that was made with JFLAP's Finite Automaton button")
}

struct Reader<'s, 'a, 'd> {
    session: &'s mut Session<'a>,
    states: HashMap<&'d str, StateId>,
    /// Each label is worked out, and warned about, once.
    meanings: HashMap<&'d str, Meaning>,
}

impl<'d> Reader<'_, '_, 'd> {
    fn read_state(&mut self, node: Node<'d, '_>) -> Result<(), Diagnostic> {
        let session = &mut *self.session;
        let id =
            node.attribute("id").ok_or_else(|| session.error(source(node), "this state has no id", RESAVE))?.trim();
        let name = node.attribute("name").filter(|name| !name.trim().is_empty());
        let state = session.add_state(&name.map_or_else(|| format!("q{id}"), decode::compose))?;
        if self.states.insert(id, state).is_some() {
            let message = format!("two states have the id {}", excerpt(id));
            return Err(session.error(source(node), message, "give each state an id of its own"));
        }
        let coordinate = |axis| child_text(node, axis)?.trim().replace(',', ".").parse().ok();
        session.set_position(state, coordinate("x"), coordinate("y"));
        session.builder.accepting[state.index()] = child(node, "final").is_some();
        if let Some(initial) = child(node, "initial") {
            session.builder.starts.push(state);
            if session.builder.starts.len() == 2 && session.options.start.is_none() {
                let warning = Diagnostic::new("several states are initial, so a word may start in any of them");
                session.warn(source(initial), |_| warning.with_help("--start picks one"));
            }
        }
        Ok(())
    }

    fn end_of(&self, transition: Node, end: &str) -> Result<StateId, Diagnostic> {
        let Some(node) = child(transition, end) else {
            return Err(self.session.error(source(transition), format!("this transition has no <{end}>"), RESAVE));
        };
        let id = node.text().unwrap_or_default().trim();
        self.states.get(id).copied().ok_or_else(|| {
            let message = format!("this transition names the state id “{}”, but no state has it", excerpt(id));
            self.session.error(source(node), message, "add that state, or remove the transition")
        })
    }

    fn add_edge(&mut self, from: StateId, node: Node, label: &'d str, to: StateId) -> Result<(), Diagnostic> {
        let session = &mut *self.session;
        let meaning = self.meanings.entry(label).or_insert_with(|| {
            let label = decode::compose(label);
            let meaning = labels::meaning(&label, session.options.labels);
            if let Some(warning) = labels::warning(&label, &meaning, session.options) {
                session.warn(source(node), |_| warning);
            }
            meaning
        });
        labels::add_edge(session, from, meaning, to)
    }
}
