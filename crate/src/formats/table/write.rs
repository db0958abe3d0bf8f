//! Writes a table with its columns lined up.

use super::header::is_corner_word;
use super::markers::strip_signs;
use super::states::is_no_move;
use crate::automaton::{Automaton, StateId};
use crate::diagnostic::Diagnostic;
use crate::formats::Written;
use crate::formats::spelling::{canonical_name, distinct_names, is_empty_word};
use crate::limits::{self, Limit};

/// A column is not padded past this, so that one long name does not swell every row.
const WIDEST_COLUMN: usize = 24;

pub fn write(automaton: &Automaton) -> Result<Written, Diagnostic> {
    let nfa = &automaton.nfa;
    if nfa.state_count() as u64 * nfa.alphabet().len() as u64 > limits::TABLE_CELLS {
        return Err(Limit::TableCells.into());
    }
    let (names, warning) = distinct_names(&automaton.names);
    let is_dfa = nfa.as_dfa().is_some();
    let spelled: Vec<String> = names.iter().map(|name| spell_name(name, is_dfa)).collect();
    let cell = |targets: &mut dyn Iterator<Item = StateId>| match &targets.collect::<Vec<_>>()[..] {
        [] => "-".to_owned(),
        [only] => spelled[only.index()].clone(),
        several => {
            let members: Vec<&str> = several.iter().map(|to| &spelled[to.index()][..]).collect();
            let set = format!("{{{}}}", members.join(","));
            // A row may have this very name; quoted members are always read as a set.
            if names.contains(&set) { format!("{{{}}}", quote_all(&members)) } else { set }
        }
    };

    let signs = |state| (if nfa.is_start(state) { "->" } else { "" }, if nfa.accepts(state) { "*" } else { "" });
    let sign_width = nfa.states().map(signs).map(|(start, accepting)| start.len() + accepting.len()).max().unwrap_or(0);
    let mut header = vec![String::new()];
    header.extend(automaton.symbols().map(spell_symbol));
    header.extend(nfa.has_empty_moves().then(|| "ε".to_owned()));
    if header.len() == 1 {
        header[0] = "δ".to_owned();
    }
    let mut rows = vec![header];
    for state in nfa.states() {
        let (start, accepting) = signs(state);
        let mut row = vec![format!("{:>sign_width$}{}", format!("{start}{accepting}"), spelled[state.index()])];
        row.extend(nfa.alphabet().symbols().map(|symbol| cell(&mut nfa.targets(state, symbol))));
        row.extend(nfa.has_empty_moves().then(|| cell(&mut nfa.empty_targets(state))));
        rows.push(row);
    }
    Ok(Written { text: align(&rows), warnings: warning.into_iter().collect() })
}

fn align(rows: &[Vec<String>]) -> String {
    let widest = |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let widths: Vec<usize> = (0..rows[0].len()).map(|column| widest(column).min(WIDEST_COLUMN)).collect();
    let mut text = String::new();
    for row in rows {
        let line: String = row.iter().zip(&widths).map(|(cell, &width)| format!("{cell:width$}   ")).collect();
        text.push_str(line.trim_end());
        text.push('\n');
    }
    text
}

/// As in JSON, with everything escaped that reading a file would tidy away.
fn quote(text: &str) -> String {
    let mut quoted = String::from('"');
    for c in text.chars() {
        match c {
            '"' | '\\' => quoted.extend(['\\', c]),
            _ if c.is_control()
                || (c.is_whitespace() && c != ' ')
                || matches!(c, '\u{200b}'..='\u{200f}' | '\u{feff}') =>
            {
                quoted.push_str(&format!("\\u{:04x}", c as u32));
            }
            _ => quoted.push(c),
        }
    }
    quoted + "\""
}

fn quote_all(members: &[&str]) -> String {
    let quoted =
        members.iter().map(|member| if member.starts_with('"') { (*member).to_owned() } else { quote(member) });
    quoted.collect::<Vec<_>>().join(",")
}

fn is_plain(text: &str) -> bool {
    !text.is_empty() && text.chars().all(|c| c.is_alphanumeric() || "_.'+!?/".contains(c) || c as u32 > 0xffff)
}

/// In a DFA no cell is a set, so a name such as `{A,C}` needs no quotes.
fn spell_name(name: &str, is_dfa: bool) -> String {
    let inner = name.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')).filter(|_| is_dfa);
    let is_class = name.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')).is_some_and(is_plain);
    let is_simple = is_plain(name) || is_class || inner.is_some_and(|inner| inner.split(',').all(is_plain));
    let is_misread =
        is_no_move(name) || canonical_name(name) != name || strip_signs(name).1.any() || is_corner_word(name);
    if is_simple && !is_misread { name.to_owned() } else { quote(name) }
}

fn spell_symbol(symbol: &str) -> String {
    let is_simple = is_plain(symbol) && !is_empty_word(symbol) && !is_corner_word(symbol);
    if is_simple { symbol.to_owned() } else { quote(symbol) }
}
