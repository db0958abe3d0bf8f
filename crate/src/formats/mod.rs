//! Reading and writing automata, one file or folder a format.

mod decode;
mod detect;
mod jflap;
mod json;
mod labels;
mod options;
mod session;
mod spelling;
mod table;
#[cfg(test)]
mod tests;
pub mod word;
pub mod xml;

pub use decode::{compose, decode};
pub use jflap::write as write_jflap;
pub use json::write as write_json;
pub use labels::edge_symbols;
pub use options::{Format, Labels, ReadOptions};
pub use spelling::{canonical_name, distinct_names};
pub use table::write as write_table;

use crate::automaton::Automaton;
use crate::diagnostic::Diagnostic;
use session::Session;

/// An automaton that was read, and what had to be assumed on the way.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reading {
    /// The automaton.
    pub automaton: Automaton,
    /// The format that it was in.
    pub format: Format,
    /// Each ambiguous reading and likely slip.
    pub warnings: Vec<Diagnostic>,
    /// For a table, the line of each state's row.
    pub(crate) lines: Vec<u32>,
}

/// An automaton as text, and what the format could not hold.
#[derive(Clone, Debug, serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Written {
    /// The text.
    pub text: String,
    /// What was changed to fit the format.
    pub warnings: Vec<Diagnostic>,
}

impl From<String> for Written {
    fn from(text: String) -> Self {
        Self { text, warnings: Vec::new() }
    }
}

/// Reads an automaton from the bytes of a file. The encoding and the format are detected from the content.
pub fn read(input: impl AsRef<[u8]>, options: &ReadOptions) -> Result<Reading, Diagnostic> {
    let decoded = decode(input.as_ref())?;
    let text = &*decoded.text;
    if text.trim().is_empty() {
        return Err(Diagnostic::new("there is no automaton here: the input is empty").with_help(table::HELP));
    }
    let format = options.format.map_or_else(|| detect::detect(text), Ok)?;
    let mut session = Session::new(text, options);
    session.warnings.extend(decoded.warning);
    match format {
        Format::Table => table::read(&mut session),
        Format::Jff => jflap::read(&mut session),
        Format::Json => json::read(&mut session),
        Format::Svg | Format::Tikz => Err(Diagnostic::new(format!("Nerode writes {format} but does not read it"))),
    }?;
    session.finish(format)
}
