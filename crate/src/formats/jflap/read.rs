//! Reads the finite automata of JFLAP 4 to 7, and holds what version 8 shares with them.

use std::collections::HashMap;

use roxmltree::Node;

use super::version_8;
use crate::automaton::StateId;
use crate::diagnostic::{Diagnostic, excerpt};
use crate::formats::labels::{self, Meaning};
use crate::formats::xml::{self, child, child_text, children, source};
use crate::formats::{Session, compose};

pub const RESAVE: &str = "open the file in JFLAP and save it again";

pub fn read(session: &mut Session) -> Result<(), Diagnostic> {
    let document = xml::parse(session)?;
    let root = document.root_element();
    let mut reader = Reader { session, states: HashMap::new(), meanings: HashMap::new() };
    match child(root, "type")
        .filter(|_| root.has_tag_name("structure"))
        .map(|kind| (kind, kind.text().unwrap_or_default().trim()))
    {
        Some((_, "fa")) => reader.read_classic(child(root, "automaton").unwrap_or(root)),
        Some((node, other)) => Err(wrong_type(reader.session, node, other)),
        None if root.descendants().any(|node| node.has_tag_name("structure") && node.has_attribute("type")) => {
            version_8::read(&mut reader, root)
        }
        None => Err(reader.session.error(
            source(root),
            "this XML is not a JFLAP automaton",
            "a JFLAP file has <structure> with <type>fa</type> in it",
        )),
    }
}

pub fn wrong_type(session: &Session, node: Node, kind: &str) -> Diagnostic {
    let what = match kind {
        "pda" => "a pushdown automaton",
        "tm" | "turing" | "turingbb" => "a Turing machine",
        "mealy" => "a Mealy machine",
        "moore" => "a Moore machine",
        "grammar" => "a grammar",
        "re" | "regex" => "a regular expression",
        _ => "something else",
    };
    let message = format!("this JFLAP file is of type {}: {what}, not a finite automaton", excerpt(kind));
    session.error(source(node), message, "open a file that was made with JFLAP's Finite Automaton button")
}

pub struct Reader<'s, 'a, 'd> {
    pub session: &'s mut Session<'a>,
    states: HashMap<&'d str, StateId>,
    /// Each label is worked out, and warned about, once.
    meanings: HashMap<&'d str, Meaning>,
}

impl<'d> Reader<'_, '_, 'd> {
    fn read_classic(&mut self, automaton: Node<'d, '_>) -> Result<(), Diagnostic> {
        for node in children(automaton, "state") {
            let state = self.add_state(node, node.attribute("id"), node.attribute("name"))?;
            self.place(state, node);
            let session = &mut *self.session;
            session.builder.accepting[state.index()] = child(node, "final").is_some();
            if let Some(initial) = child(node, "initial") {
                session.builder.starts.push(state);
                if session.builder.starts.len() == 2 && session.options.start.is_none() {
                    let warning = Diagnostic::new("several states are initial, so a word may start in any of them");
                    session.warn(source(initial), |session| {
                        session
                            .with_start_choices(warning.with_help("--start picks one"), session.builder.starts.clone())
                    });
                }
            }
        }
        for node in children(automaton, "transition") {
            let (from, to) = (self.state_in(node, "from")?, self.state_in(node, "to")?);
            self.add_edge(from, node, "read", to)?;
        }
        Ok(())
    }

    pub fn add_state(&mut self, node: Node, id: Option<&'d str>, name: Option<&str>) -> Result<StateId, Diagnostic> {
        let session = &mut *self.session;
        let id = id.ok_or_else(|| session.error(source(node), "this state has no id", RESAVE))?.trim();
        let state = session
            .add_state(&name.filter(|name| !name.trim().is_empty()).map_or_else(|| format!("q{id}"), compose))?;
        if self.states.insert(id, state).is_some() {
            return Err(session.error(
                source(node),
                format!("two states have the id {}", excerpt(id)),
                "give each state an id of its own",
            ));
        }
        Ok(state)
    }

    /// `node` holds `<x>` and `<y>`.
    pub fn place(&mut self, state: StateId, node: Node) {
        let coordinate = |axis| child_text(node, axis)?.trim().replace(',', ".").parse().ok();
        self.session.set_position(state, coordinate("x"), coordinate("y"));
    }

    pub fn find(&self, id: &str) -> Option<StateId> {
        self.states.get(id.trim()).copied()
    }

    /// The state whose id is in a child of `parent`.
    pub fn state_in(&self, parent: Node, tag: &str) -> Result<StateId, Diagnostic> {
        let what = parent.tag_name().name();
        let Some(node) = child(parent, tag) else {
            return Err(self.session.error(source(parent), format!("this {what} has no <{tag}>"), RESAVE));
        };
        let id = node.text().unwrap_or_default();
        self.find(id).ok_or_else(|| {
            let message = format!("this {what} names the state id “{}”, but no state has it", excerpt(id.trim()));
            self.session.error(source(node), message, "add that state, or remove the transition")
        })
    }

    /// A label that is just this symbol then means it, however long it is.
    pub fn declare(&mut self, symbol: &'d str) {
        if self.session.builder.add_symbol(&compose(symbol)).is_some() {
            self.meanings.insert(symbol, vec![vec![compose(symbol)]]);
        }
    }

    pub fn add_edge(
        &mut self,
        from: StateId,
        transition: Node<'d, '_>,
        tag: &str,
        to: StateId,
    ) -> Result<(), Diagnostic> {
        let (session, node) = (&mut *self.session, child(transition, tag).unwrap_or(transition));
        let label = child_text(transition, tag).unwrap_or_default();
        if node.attribute("as") == Some("symbol") && session.options.labels.is_none() {
            return session.add_move(from, &compose(label), to);
        }
        let meaning = self.meanings.entry(label).or_insert_with(|| {
            let label = compose(label);
            let meaning = labels::meaning(&label, session.options.labels);
            if let Some(warning) = labels::warning(&label, &meaning, session.options) {
                session.warn(source(node), |_| warning);
            }
            meaning
        });
        labels::add_edge(session, from, meaning, to)
    }
}
