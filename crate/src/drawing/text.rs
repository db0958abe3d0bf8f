//! How names and edge labels are set: subscripts, ranges of symbols, and estimated widths.

use serde::Serialize;

const LONGEST_NAME: usize = 36;
const LONGEST_LABEL: usize = 44;
const SHORTEST_RANGE: usize = 4;
pub const SUBSCRIPT_SCALE: f64 = 0.72;

/// A stretch of a name that is set at one level.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Run {
    pub text: String,
    pub subscript: bool,
}

pub fn shortened(text: &str, longest: usize) -> String {
    let printable = text.chars().map(|c| if c.is_control() { ' ' } else { c });
    match text.chars().nth(longest) {
        Some(_) => printable.take(longest - 1).chain(['…']).collect(),
        None => printable.collect(),
    }
}

/// A name as it is shown, cut short if it is very long.
pub fn runs(name: &str) -> Vec<Run> {
    runs_in_full(&shortened(name, LONGEST_NAME))
}

/// After a lone letter, digits are a subscript, as in `q0`, and so is a word after `_`, as in `q_even`.
pub fn runs_in_full(name: &str) -> Vec<Run> {
    let mut runs: Vec<Run> = Vec::new();
    let mut push = |text: &str, subscript| match runs.last_mut() {
        _ if text.is_empty() => {}
        Some(last) if last.subscript == subscript => last.text.push_str(text),
        _ => runs.push(Run { text: text.to_owned(), subscript }),
    };
    let is_separator = |c: char| !c.is_alphanumeric() && c != '_';
    for piece in name.split_inclusive(is_separator) {
        let word = piece.trim_end_matches(is_separator);
        let (base, rest) = word.split_at(word.chars().next().filter(|c| c.is_alphabetic()).map_or(0, char::len_utf8));
        let subscript = rest.strip_prefix('_').filter(|rest| !rest.is_empty() && !rest.contains('_'));
        match subscript.or(rest.bytes().all(|byte| byte.is_ascii_digit()).then_some(rest)).filter(|_| !base.is_empty())
        {
            Some(subscript) => {
                push(base, false);
                push(subscript, true);
            }
            None => push(word, false),
        }
        push(&piece[word.len()..], false);
    }
    runs
}

/// In ems. It errs on the wide side, since a picture that stands alone may be shown in any serif font.
pub fn width(text: &str) -> f64 {
    let of = |c| match c {
        'i' | 'j' | 'l' | ',' | '.' | '\'' | ' ' | ':' | ';' | '!' => 0.33,
        'r' | 't' | '(' | ')' | '[' | ']' => 0.43,
        'm' | 'w' | 'M' | 'W' | '…' | '%' | '@' => 0.95,
        'A'..='Z' | '<' | '>' | '=' | '+' | '&' => 0.78,
        '\u{300}'..='\u{36f}' => 0.0,
        '\u{2600}'.. => 1.1,
        _ => 0.58,
    };
    text.chars().map(of).sum()
}

pub fn runs_width(runs: &[Run]) -> f64 {
    runs.iter().map(|run| width(&run.text) * if run.subscript { SUBSCRIPT_SCALE } else { 1.0 }).sum()
}

/// An edge's symbols, which must be in order, with runs of digits or letters shortened to `0–9`.
pub fn label_parts(symbols: &[String]) -> Vec<String> {
    let follows = |a: &String, b: &String| match (a.as_bytes(), b.as_bytes()) {
        ([a], [b]) => a.is_ascii_alphanumeric() && b.is_ascii_alphanumeric() && a + 1 == *b,
        _ => false,
    };
    let mut parts = Vec::new();
    for run in symbols.chunk_by(follows) {
        if run.len() >= SHORTEST_RANGE {
            parts.push(format!("{}–{}", run[0], run[run.len() - 1]));
        } else {
            parts.extend_from_slice(run);
        }
    }
    parts
}

/// Letters are set in italics, and everything else upright.
pub fn italic_stretches(mut text: &str) -> impl Iterator<Item = (&str, bool)> {
    std::iter::from_fn(move || {
        let is_italic = text.chars().next()?.is_alphabetic();
        let (stretch, rest) = text.split_at(text.find(|c: char| c.is_alphabetic() != is_italic).unwrap_or(text.len()));
        text = rest;
        Some((stretch, is_italic))
    })
}

pub fn label(parts: &[String]) -> String {
    shortened(&parts.join(", "), LONGEST_LABEL)
}
