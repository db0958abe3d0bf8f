//! What every reader shares: the text, the automaton so far, the warnings, and the checks at the end.

use super::{Format, ReadOptions, Reading, canonical_name};
use crate::automaton::{Builder, Point, StateId};
use crate::diagnostic::{Diagnostic, excerpt, some_of};
use crate::limits::{self, grouped};

/// More than this would bury the first ones, and each costs a pass over the text.
const MOST_WARNINGS: usize = 20;
const MOST_START_CHOICES: usize = 200;
/// Further out than this, arithmetic on positions stops being reliable.
const FARTHEST: f64 = 1e7;

pub struct Session<'a> {
    pub text: &'a str,
    pub options: &'a ReadOptions,
    pub builder: Builder,
    pub warnings: Vec<Diagnostic>,
    pub lines: Vec<u32>,
    unlisted_warnings: usize,
}

impl<'a> Session<'a> {
    pub fn new(text: &'a str, options: &'a ReadOptions) -> Self {
        let builder = Builder::default();
        Self { text, options, builder, warnings: Vec::new(), lines: Vec::new(), unlisted_warnings: 0 }
    }

    /// An error at `part`, a slice of the text.
    pub fn error(&self, part: &str, message: impl Into<String>, help: impl Into<String>) -> Diagnostic {
        Diagnostic::new(message).with_help(help).at(part, self.text)
    }

    pub fn warn(&mut self, part: &str, warning: impl FnOnce(&Self) -> Diagnostic) {
        if self.warnings.len() < MOST_WARNINGS {
            self.warnings.push(warning(self).at(part, self.text));
        } else {
            self.unlisted_warnings += 1;
        }
    }

    pub fn add_state(&mut self, name: &str) -> Result<StateId, Diagnostic> {
        if self.builder.names.len() >= limits::STATES {
            return Err(Diagnostic::new(format!(
                "the automaton is past the limit of {} states",
                grouped(limits::STATES)
            )));
        }
        Ok(self.builder.add_state(name))
    }

    /// The empty string stands for an empty move.
    pub fn add_move(&mut self, from: StateId, symbol: &str, to: StateId) -> Result<(), Diagnostic> {
        if self.builder.move_count() >= limits::MOVES {
            return Err(Diagnostic::new(format!(
                "the automaton is past the limit of {} moves",
                grouped(limits::MOVES)
            )));
        }
        let symbol = self.builder.add_symbol(symbol);
        self.builder.add_move(from, symbol, to);
        Ok(())
    }

    /// A position that is missing or absurd is left to the layout.
    pub fn set_position(&mut self, state: StateId, x: Option<f64>, y: Option<f64>) {
        if let Some((x, y)) = x.zip(y).filter(|(x, y)| x.abs() < FARTHEST && y.abs() < FARTHEST) {
            self.builder.set_position(state, Point { x, y });
        }
    }

    pub fn finish(mut self, format: Format) -> Result<Reading, Diagnostic> {
        if self.builder.accepting.is_empty() {
            return Err(Diagnostic::new("the automaton has no states").with_help("add at least a start state"));
        }
        for symbol in &self.options.alphabet {
            self.builder.add_symbol(&super::decode::compose(symbol));
        }
        if let Some(name) = &self.options.start {
            let names = &self.builder.names;
            let named = |name: &str| self.builder.states().find(|&state| names.get(state) == name);
            let start = named(name).or_else(|| named(&canonical_name(name)));
            let missing = || self.start_error(format!("there is no state “{}” to start in", excerpt(name)));
            self.builder.starts = vec![start.ok_or_else(missing)?];
        }
        if self.builder.starts.is_empty() {
            return Err(self.start_error("there is no start state".into()));
        }
        if self.unlisted_warnings > 0 {
            self.warnings.push(Diagnostic::new(format!("and {} more warnings", grouped(self.unlisted_warnings))));
        }
        if !self.builder.accepting.contains(&true) {
            let warning = Diagnostic::new("no state is accepting, so no word is accepted");
            let is_table = format == Format::Table;
            self.warnings.push(if is_table { warning.with_help("put * before an accepting state") } else { warning });
        }
        let automaton = self.builder.finish().expect("a start state was checked for");
        Ok(Reading { automaton, format, warnings: self.warnings, lines: self.lines })
    }

    fn start_error(&self, message: String) -> Diagnostic {
        let names = &self.builder.names;
        let help = format!("choose one of {} with --start", some_of(names.iter()));
        names.iter().take(MOST_START_CHOICES).fold(Diagnostic::new(message).with_help(help), |error, name| {
            let options = ReadOptions { start: Some(name.into()), ..self.options.clone() };
            error.with_choice(format!("Start in {}", excerpt(name)), options)
        })
    }
}
