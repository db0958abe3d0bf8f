//! AT&T text, as OpenFst prints an acceptor: `from to label` lines, and a lone state for each that accepts.

use std::borrow::Cow;
use std::collections::HashMap;

use super::spelling::is_empty_word;
use super::{Session, Written, unused_symbols};
use crate::automaton::{Automaton, StateId};
use crate::diagnostic::{Diagnostic, excerpt, some_of};

const SHAPE: &str = "a line is “from to label”, or a lone state that accepts";
/// The weight with which OpenFst lists a state that does not accept.
const REJECTING: &str = "Infinity";

fn is_empty_label(label: &str) -> bool {
    matches!(label, "0" | "<eps>" | "<epsilon>" | "@0@") || is_empty_word(label)
}

fn number(text: &str) -> Option<usize> {
    if matches!(text.as_bytes(), [] | [b'0', _, ..]) {
        return None;
    }
    text.bytes()
        .try_fold(0usize, |number, byte| number.checked_mul(10)?.checked_add(char::from(byte).to_digit(10)? as usize))
}

/// Whether text has this shape, and so none of a table's markers. A table's header is shorter than its rows.
pub(super) fn is_likely(text: &str) -> bool {
    let lines = text
        .lines()
        .map(|line| line.split_whitespace().take(6).collect::<Vec<_>>())
        .filter(|fields| !fields.is_empty());
    let fits = |fields: &Vec<&str>| {
        fields.iter().take(if fields.len() > 2 { 2 } else { 1 }).all(|state| number(state).is_some())
    };
    let width = lines.clone().next().map_or(0, |first| first.len());
    (3..=5).contains(&width) && lines.clone().all(|fields| fields.len() <= width && fits(&fields))
}

/// States are nearly always small numbers, which a vector finds far faster than a map does.
#[derive(Default)]
struct States<'a> {
    numbered: Vec<Option<StateId>>,
    named: HashMap<&'a str, Option<StateId>>,
}

impl<'a> States<'a> {
    fn get(&mut self, session: &mut Session, name: &'a str) -> Result<StateId, Diagnostic> {
        let slot = match number(name).filter(|&number| number < session.text.len() / 2) {
            Some(number) => {
                self.numbered.resize(self.numbered.len().max(number + 1), None);
                &mut self.numbered[number]
            }
            None => self.named.entry(name).or_default(),
        };
        match *slot {
            Some(state) => Ok(state),
            None => Ok(*slot.insert(session.add_state(name)?)),
        }
    }
}

pub(super) fn read(session: &mut Session) -> Result<(), Diagnostic> {
    let (mut states, mut weighted) = (States::default(), None);
    for line in session.text.lines() {
        let mut fields = line.split_ascii_whitespace();
        let Some(first) = fields.next() else { continue };
        let from = states.get(session, first)?;
        let weight = match [(); 5].map(|()| fields.next()) {
            [weight, None, ..] => {
                session.builder.accepting[from.index()] =
                    !weight.is_some_and(|weight| weight.parse() == Ok(f64::INFINITY));
                weight
            }
            [Some(to), Some(label), third, fourth, None] => {
                if let Some(output) =
                    third.filter(|&third| third != label && (fourth.is_some() || third.parse::<f64>().is_err()))
                {
                    let message = format!(
                        "this move reads {} and writes {}, so this is a transducer",
                        excerpt(label),
                        excerpt(output)
                    );
                    return Err(session.error(output, message, "project it onto its input first, as fstproject does"));
                }
                let to = states.get(session, to)?;
                session.add_move(from, &if is_empty_label(label) { "".into() } else { unescape(label) }, to)?;
                fourth.or(third.filter(|&third| third != label))
            }
            _ => return Err(session.error(line, "this line has too many fields", SHAPE)),
        };
        match weight.map(|weight| (weight, weight.parse::<f64>())) {
            Some((weight, Err(_))) => {
                return Err(session.error(weight, format!("“{}” is not a weight", excerpt(weight)), SHAPE));
            }
            Some((weight, Ok(value))) if value != 0.0 && value.is_finite() => weighted = weighted.or(Some(weight)),
            _ => {}
        }
    }
    if let Some(weight) = weighted {
        let warning = Diagnostic::new("this was read as a weight, and weights are ignored");
        session.warn(weight, |_| warning.with_help("if it is an output, project the transducer onto its input first"));
    }
    // OpenFst prints nothing at all for the empty language.
    if session.builder.accepting.is_empty() {
        session.add_state("0")?;
    }
    session.builder.starts.push(StateId(0));
    Ok(())
}

/// A character that a label cannot hold is written as `<U+0020>`.
fn escape(symbol: &str) -> Cow<'_, str> {
    let is_ambiguous = is_empty_label(symbol) || symbol.contains("<U+");
    let needs_code =
        |(at, c): &(usize, char)| c.is_whitespace() || c.is_control() || (is_ambiguous && (*at == 0 || *c == '<'));
    if !symbol.char_indices().any(|found| needs_code(&found)) {
        return symbol.into();
    }
    symbol
        .char_indices()
        .map(|found| if needs_code(&found) { format!("<U+{:04X}>", found.1 as u32) } else { found.1.into() })
        .collect()
}

fn unescape(label: &str) -> Cow<'_, str> {
    if !label.as_bytes().contains(&b'<') {
        return label.into();
    }
    let decode = |piece: &str| {
        let coded = piece
            .split_once('>')
            .and_then(|(hex, rest)| Some((char::from_u32(u32::from_str_radix(hex, 16).ok()?)?, rest)));
        coded.map_or_else(|| format!("<U+{piece}"), |(c, rest)| format!("{c}{rest}"))
    };
    label
        .split("<U+")
        .enumerate()
        .map(|(index, piece)| if index == 0 { piece.to_owned() } else { decode(piece) })
        .collect()
}

fn push_move(text: &mut String, from: StateId, to: StateId, label: &str) {
    for state in [from, to] {
        text.push_str(itoa::Buffer::new().format(state.0));
        text.push('\t');
    }
    text.push_str(label);
    text.push('\n');
}

/// States are written by number, the start first.
pub fn write(automaton: &Automaton) -> Written {
    let nfa = &automaton.nfa;
    let labels: Vec<Cow<str>> = automaton.symbols().map(escape).collect();
    let empty = if labels.iter().all(|label| number(label).is_some()) { "0" } else { "<eps>" };
    // Room that goes unused costs nothing, while growing would copy the text.
    let line = 2 * nfa.state_count().to_string().len() + 6;
    let (mut text, mut warnings) = (String::with_capacity(line * (nfa.move_count() + nfa.state_count())), Vec::new());
    if nfa.starts().len() > 1 {
        nfa.starts().iter().for_each(|&start| push_move(&mut text, StateId::new(nfa.state_count()), start, empty));
        warnings.push(Diagnostic::new("AT&T text has one start state, so a new one has empty moves to the old ones"));
    }
    let start = nfa.starts()[0];
    for state in std::iter::once(start).chain(nfa.states().filter(|&state| state != start)) {
        let length_before = text.len();
        let moves = nfa.moves(state).iter().map(|step| (step.to, &*labels[step.symbol.index()]));
        moves
            .chain(nfa.empty_targets(state).map(|to| (to, empty)))
            .for_each(|(to, label)| push_move(&mut text, state, to, label));
        if nfa.accepts(state) {
            text.extend([itoa::Buffer::new().format(state.0), "\n"]);
        } else if text.len() == length_before {
            text.extend([itoa::Buffer::new().format(state.0), "\t", REJECTING, "\n"]);
        }
    }
    let escaped = some_of(labels.iter().filter(|label| matches!(label, Cow::Owned(_))).map(|label| &**label));
    if !escaped.is_empty() {
        let message = format!(
            "in AT&T text 0 is an empty move and a label has no spaces, so some symbols are written by code point: {escaped}"
        );
        warnings.push(
            Diagnostic::new(message).with_help("Nerode reads them back, and OpenFst takes them with a symbol table"),
        );
    }
    warnings.extend(unused_symbols(automaton, "AT&T text"));
    Written { text, warnings }
}
