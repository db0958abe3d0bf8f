//! Edge labels that are comma lists of symbols, as in Graphviz, TikZ and Nerode's own diagrams.

use std::collections::{HashMap, HashSet};

use super::labels::{self, Meaning, range};
use super::spelling::is_empty_word;
use super::{Labels, ReadOptions, Session};
use crate::automaton::StateId;
use crate::diagnostic::{Diagnostic, excerpt};

const QUOTES: (char, char) = ('‘', '’');

/// A symbol as a part of such a list, in quotes where it would be read as something else.
pub fn list_part(symbol: &str) -> String {
    let is_misread = symbol.contains([',', '\n']) || symbols_of(symbol) != [symbol] || symbol.trim() != symbol;
    match symbol {
        " " => "␣".to_owned(),
        _ if is_misread => format!("{}{symbol}{}", QUOTES.0, QUOTES.1),
        _ => symbol.to_owned(),
    }
}

/// A label with nothing but commas is itself the one part.
fn parts(label: &str) -> Vec<&str> {
    let (mut parts, mut rest, mut may_be_quoted) = (Vec::new(), label.trim(), true);
    while !rest.is_empty() {
        let closing = || {
            let ends = rest.match_indices(QUOTES.1).map(|(at, quote)| at + quote.len());
            ends.into_iter()
                .find(|&end| rest[end..].trim_start_matches(' ').chars().next().is_none_or(|c| c == ',' || c == '\n'))
        };
        let is_quoted = may_be_quoted && rest.starts_with(QUOTES.0);
        let closed = if is_quoted { closing() } else { None };
        may_be_quoted &= !is_quoted || closed.is_some();
        let end = closed.or_else(|| rest.find([',', '\n'])).unwrap_or(rest.len());
        parts.extend(Some(rest[..end].trim_end()).filter(|part| !part.is_empty()));
        rest = rest[end..].trim_start_matches(|c: char| c == ',' || c.is_whitespace());
    }
    if parts.is_empty() { vec![label.trim()] } else { parts }
}

fn unquoted(part: &str) -> Option<&str> {
    part.strip_prefix(QUOTES.0)?.strip_suffix(QUOTES.1).filter(|symbol| !symbol.is_empty())
}

fn range_in(part: &str) -> Option<Vec<String>> {
    let inner = part.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')).unwrap_or(part);
    range(inner).filter(|_| inner.chars().step_by(2).all(char::is_alphanumeric))
}

fn symbols_of(part: &str) -> Vec<String> {
    match unquoted(part) {
        Some(symbol) => vec![symbol.to_owned()],
        None if is_empty_word(part) => vec![String::new()],
        None if part == "␣" => vec![" ".to_owned()],
        None => range_in(part).unwrap_or_else(|| vec![part.to_owned()]),
    }
}

/// The empty string stands for an empty move.
pub fn edge_symbols(label: &str) -> Vec<String> {
    let mut seen = HashSet::new();
    parts(label).into_iter().filter(|part| seen.insert(*part)).flat_map(symbols_of).collect()
}

/// Adds the edges of a drawing. Each label is worked out once, and each kind of doubt is mentioned once.
#[derive(Default)]
pub struct EdgeReader {
    /// By where the label is written, since a default label can serve a great many edges.
    meanings: HashMap<(*const u8, usize), Meaning>,
    mentioned: HashSet<&'static str>,
}

impl EdgeReader {
    /// `source` is the label as it is written, and `text` gives it without its markup.
    pub fn add(
        &mut self,
        session: &mut Session,
        (from, to): (StateId, StateId),
        source: &str,
        text: impl FnOnce() -> String,
    ) -> Result<(), Diagnostic> {
        let meaning = self.meanings.entry((source.as_ptr(), source.len())).or_insert_with(|| {
            let (label, options) = (text(), session.options);
            let singly = |symbol: String| if symbol.is_empty() { Vec::new() } else { vec![symbol] };
            for (kind, warning) in
                parts(&label).into_iter().filter(|_| options.labels.is_none()).filter_map(|part| doubt(part, options))
            {
                if self.mentioned.insert(kind) {
                    session.warn(source, |_| warning);
                }
            }
            match options.labels {
                None => edge_symbols(&label).into_iter().map(singly).collect(),
                Some(Labels::Symbol) => {
                    let one = |part| if range_in(part).is_some() { vec![part.to_owned()] } else { symbols_of(part) };
                    parts(&label).into_iter().flat_map(one).map(singly).collect()
                }
                labels => labels::meaning(&label, labels),
            }
        });
        labels::add_edge(session, from, meaning, to)
    }
}

fn doubt(part: &str, options: &ReadOptions) -> Option<(&'static str, Diagnostic)> {
    let is_formula = part
        .contains(['&', '|', '∧', '∨', '¬', '!', '*', '+', '∪', '(', '<', '>', '=', '≠', '∈', '→', ';', ' ', '…'])
        || part.contains("..");
    let (kind, help) = match part {
        _ if unquoted(part).is_some() => return None,
        _ if part.starts_with(['Σ', '∑']) || part == "\\Sigma" => {
            ("any symbol", "list the symbols that it stands for")
        }
        _ if part.chars().nth(1).is_none() => return None,
        _ if range_in(part).is_some() => {
            let warning = Diagnostic::new(format!("the label “{part}” was read as a range of symbols"))
                .with_help("--labels symbol makes it one symbol");
            let options = ReadOptions { labels: Some(Labels::Symbol), ..options.clone() };
            return (!part.contains('–')).then(|| ("range", warning.with_choice("Read as one symbol", options)));
        }
        _ if part.trim_matches('/').contains('/') => {
            ("input/output, as in a Mealy machine", "Nerode has no outputs: keep just the input")
        }
        _ if is_formula => ("a formula", "write the symbols as a comma list"),
        _ => return None,
    };
    let message = format!(
        "the label “{}” looks like {kind}, but it and others like it were each read as one symbol",
        excerpt(part)
    );
    Some((kind, Diagnostic::new(message).with_help(help)))
}
