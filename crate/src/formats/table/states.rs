//! The states of a table by name, and what a cell says about them.

use std::collections::HashMap;

use super::cells::{Cell, Separator, literal};
use super::lines::{Declaration, Topic};
use super::markers::Marks;
use crate::automaton::StateId;
use crate::diagnostic::{Diagnostic, excerpt};
use crate::formats::spelling::{canonical_name, is_empty_word, look, unstyled};
use crate::formats::{Session, latex};

pub fn is_no_move(text: &str) -> bool {
    matches!(text, "" | "-" | "--" | "–" | "—" | "−" | "∅" | "Ø" | "{}" | "\\emptyset" | "\\varnothing" | "\\{\\}")
}

pub fn state_name(text: &str) -> String {
    literal(text).unwrap_or_else(|| canonical_name(text).into_owned())
}

/// The empty string stands for the empty word.
pub fn symbol_text(text: &str) -> String {
    let plain = unstyled(text);
    literal(text).unwrap_or_else(|| match plain {
        _ if is_empty_word(plain) => String::new(),
        "␣" | "\\sqcup" | "\\textvisiblespace" => " ".to_owned(),
        _ if plain.len() > 1 && (plain.starts_with('\\') || text.starts_with('$') && plain != text) => {
            latex::plain(text)
        }
        _ => plain.to_owned(),
    })
}

/// The members of `{p,q}` or `p, q`. Anything else is its own only member.
pub fn members(text: &str) -> Vec<&str> {
    let text = unstyled(text);
    let inner = |open, close| text.strip_prefix(open).and_then(|rest| rest.strip_suffix(close));
    match inner("{", "}").or(inner("\\{", "\\}")) {
        Some(inner) => Separator::List.pieces(inner).collect(),
        None if text.contains(',') && literal(text).is_none() => Separator::List.pieces(text).collect(),
        None => vec![text],
    }
}

pub struct States<'s, 'a> {
    pub session: &'s mut Session<'a>,
    ids: HashMap<String, StateId>,
    /// The states with rows, by how their names look. It is made when first needed.
    by_look: Option<HashMap<String, StateId>>,
    first_row: Option<&'a str>,
    doubts: usize,
}

impl<'s, 'a> States<'s, 'a> {
    pub fn new(session: &'s mut Session<'a>) -> Self {
        Self { session, ids: HashMap::new(), by_look: None, first_row: None, doubts: 0 }
    }

    pub fn find(&self, name: &str) -> Option<StateId> {
        self.ids.get(name).copied()
    }

    /// The state of this name, which is added if it is new.
    pub fn add(&mut self, name: &str, source: &'a str, marks: Marks) -> Result<StateId, Diagnostic> {
        self.first_row.get_or_insert(source);
        let state = match self.find(name) {
            Some(state) => state,
            None => {
                let state = self.session.add_state(name)?;
                self.ids.insert(name.to_owned(), state);
                state
            }
        };
        self.session.builder.accepting[state.index()] |= marks.accepting;
        self.session.builder.starts.extend(marks.start.then_some(state));
        Ok(state)
    }

    /// In the long form a state needs no line of its own, so only a likely slip is warned about.
    pub fn add_target(&mut self, name: &str, source: &'a str, marks: Marks) -> Result<StateId, Diagnostic> {
        if self.find(name).is_none() && self.near_match(name).is_some() {
            self.warn_of_no_row(name, source);
        }
        self.add(name, source, marks)
    }

    fn near_match(&mut self, name: &str) -> Option<StateId> {
        let builder = &self.session.builder;
        let by_look = self
            .by_look
            .get_or_insert_with(|| builder.states().map(|state| (look(builder.names.get(state)), state)).collect());
        by_look.get(&look(name)).copied()
    }

    fn warn_of_no_row(&mut self, name: &str, source: &'a str) {
        let near = self.near_match(name);
        self.session.warn(source, |session| {
            let help = match near.map(|near| session.builder.names.get(near)) {
                Some(near) => format!("did you mean {}? The two differ in case or alphabet", excerpt(near)),
                None => format!("add a row for {}, or mend the name", excerpt(name)),
            };
            Diagnostic::new(format!("{} has no row, so it is a state with no moves", excerpt(name))).with_help(help)
        });
    }

    /// The states that a cell names. A row's own name wins over reading it as a set or as no move.
    pub fn targets(&mut self, cell: &Cell<'a>) -> Result<Vec<StateId>, Diagnostic> {
        if is_no_move(unstyled(&cell.text)) {
            let row = self.find(&cell.text).filter(|_| matches!(&*cell.text, "∅" | "Ø" | "{}"));
            return Ok(row.into_iter().collect());
        }
        let whole = state_name(&cell.text);
        let is_set_of_literals = cell.text.starts_with('{') && cell.text.contains('"');
        if let Some(state) = self.find(&whole).filter(|_| !is_set_of_literals) {
            return Ok(vec![state]);
        }
        if cell.text.starts_with('{') && !cell.text.ends_with('}') {
            return Err(self.session.error(cell.source, "this { is never closed", "write several targets as {q1,q3}"));
        }
        members(&cell.text).into_iter().map(|member| self.target(member, cell.source)).collect()
    }

    fn target(&mut self, text: &str, source: &'a str) -> Result<StateId, Diagnostic> {
        let name = state_name(text);
        // Some tables repeat a state's signs wherever they name it.
        let unsigned = || self.find(&state_name(super::markers::strip_signs(text).0));
        if let Some(state) = self.find(&name).or_else(unsigned) {
            return Ok(state);
        }
        self.doubts += 1;
        self.warn_of_no_row(&name, source);
        self.add(&name, source, Marks::default())
    }

    /// Applies the declarations, and gives the number of names that had no row.
    pub fn finish(mut self, declarations: &[Declaration<'a>]) -> Result<usize, Diagnostic> {
        for &Declaration { topic, list } in declarations {
            let list = list.trim().trim_end_matches([',', ';']);
            let is_one_name = topic != Topic::Alphabet && self.find(&state_name(list)).is_some();
            let inner = list.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')).unwrap_or(list);
            let items: Vec<&str> = if is_one_name { vec![list] } else { Separator::List.pieces(inner).collect() };
            for item in items {
                match topic {
                    Topic::Alphabet => _ = self.session.builder.add_symbol(&symbol_text(item)),
                    _ if is_no_move(item) && !is_one_name => {}
                    Topic::States => _ = self.add(&state_name(item), item, Marks::default())?,
                    Topic::Start => {
                        let state = self.target(item, item)?;
                        self.session.builder.starts.push(state);
                    }
                    Topic::Accepting => {
                        let state = self.target(item, item)?;
                        self.session.builder.accepting[state.index()] = true;
                    }
                }
            }
        }
        let needs_start = self.session.builder.starts.is_empty() && self.session.options.start.is_none();
        if let Some(row) = self.first_row.filter(|_| needs_start) {
            self.session.builder.starts.push(StateId(0));
            self.session.warn(row, first_row_starts);
        }
        Ok(self.doubts)
    }
}

fn first_row_starts(session: &Session) -> Diagnostic {
    let names = &session.builder.names;
    let message = format!("no row is marked as the start, so {} starts", excerpt(names.get(StateId(0))));
    let warning = Diagnostic::new(message).with_help("put -> before the start state, or name it with --start");
    session.with_start_choices(warning, session.builder.states().skip(1))
}
