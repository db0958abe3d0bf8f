//! Regular expressions, in the notations of the textbooks and of programmers.

mod parse;
mod tokens;
mod write;

pub use write::{Signs, write};

use std::sync::Arc;

use super::{Plus, ReadOptions, Session};
use crate::algorithms::Ignore;
use crate::algorithms::construct::thompson::thompson;
use crate::automaton::{Alphabet, Part, StateId};
use crate::diagnostic::Diagnostic;
use crate::limits;
use tokens::{Kind, Token};

pub const PREFIX: &str = "re:";

pub(super) fn read(session: &mut Session) -> Result<(), Diagnostic> {
    // A last space may be an escaped symbol.
    let text = session.text.trim_start().trim_end_matches('\n');
    let text = text.strip_prefix(PREFIX).filter(|_| session.options.format.is_none()).unwrap_or(text).trim_start();
    let text = text
        .trim_end()
        .strip_prefix('$')
        .and_then(|inner| inner.strip_suffix('$'))
        .filter(|inner| inner.contains(['\\', '^']))
        .unwrap_or(text);
    let mut tokens = tokens::split(session, text)?;
    settle_plus(session, &mut tokens);
    let regex = parse::parse(session, text, &tokens)?;

    let extra = session.options.alphabet.iter().map(|symbol| super::compose(symbol));
    let alphabet = Arc::new(Alphabet::new(regex.symbols().map(String::from).chain(extra)));
    if let Some(any) =
        tokens.iter().find(|token| matches!(token.kind, Kind::Atom(Part::AnyBut(_)))).filter(|_| alphabet.len() == 0)
    {
        return Err(session.error(
            any.source,
            "this stands for any symbol, but no symbol is named anywhere",
            "name the symbols with --alphabet",
        ));
    }
    let nfa = thompson(
        &regex,
        alphabet.clone(),
        session.options.max_states.unwrap_or(limits::CONSTRUCTED_STATES),
        &mut Ignore,
    )?;
    let symbols: Vec<_> = alphabet.texts().map(|text| session.builder.add_symbol(text)).collect();
    for state in nfa.states() {
        session.add_state(&state.0.to_string())?;
        session.builder.accepting[state.index()] = nfa.accepts(state);
    }
    session.builder.starts.push(StateId(0));
    if session.options.format.is_none()
        && !session.text.trim_start().starts_with(PREFIX)
        && text.trim().chars().all(char::is_alphanumeric)
    {
        let warning = Diagnostic::new("this single word was read as a regular expression");
        session.warn(text, |_| warning.with_help("put re: before it to say so, or go on to write a table"));
    }
    session.regex = Some(regex);
    nfa.transitions()
        .for_each(|t| session.builder.add_move(t.from, t.symbol.and_then(|symbol| symbols[symbol.index()]), t.to));
    Ok(())
}

/// Courses disagree about `+`. It is union when every `+` has an operand after it and no other sign for union is used.
fn settle_plus(session: &mut Session, tokens: &mut [Token]) {
    let Some(first) = tokens.iter().find(|token| token.kind == Kind::Plus).map(|token| token.source) else { return };
    let has_operand =
        |index: usize| matches!(tokens.get(index + 1), Some(Token { kind: Kind::Atom(_) | Kind::Open(_), .. }));
    let could_be_union = tokens.iter().enumerate().all(|(index, token)| token.kind != Kind::Plus || has_operand(index));
    let is_union = could_be_union && tokens.iter().all(|token| token.kind != Kind::Union);
    let plus = session.options.plus.unwrap_or(if is_union { Plus::Union } else { Plus::Repeat });
    for token in tokens.iter_mut().filter(|token| token.kind == Kind::Plus) {
        token.kind = if plus == Plus::Union { Kind::Union } else { Kind::Repeat(1, None) };
    }
    if session.options.plus.is_none() {
        let (taken, flag, label, other) = match plus {
            Plus::Union => ("union", "repeat", "Read + as one or more", Plus::Repeat),
            Plus::Repeat => ("one or more", "union", "Read + as union", Plus::Union),
        };
        let options = ReadOptions { plus: Some(other), ..session.options.clone() };
        let warning = Diagnostic::new(format!("+ was read as {taken}"))
            .with_help(format!("--plus {flag} picks the other reading"));
        session.warn(first, |_| warning.with_choice(label, options));
    }
}
