//! Transition tables, as typed or as pasted from slides and spreadsheets.
//!
//! The text is sifted into lines, each likely separator is tried, and the cleanest reading wins.

mod cells;
mod grid;
mod header;
mod lines;
mod markers;
mod states;
mod write;

pub use write::write;

use super::Session;
use crate::diagnostic::Diagnostic;
use cells::Separator;
use lines::Lines;
use states::States;

pub const HELP: &str = "a table has the symbols in its first line, then a row for each state, such as “->A  B  A”";

pub(super) fn read(session: &mut Session) -> Result<(), Diagnostic> {
    let lines = Lines::sift(session.text);
    let mut best: Option<Result<(Session, usize), Diagnostic>> = None;
    for separator in Separator::likely_in(&lines.rows) {
        let mut attempt = Session::new(session.text, session.options);
        attempt.warnings = session.warnings.clone();
        let outcome = read_with(&mut attempt, &lines, separator).map(|doubts| (attempt, doubts));
        // A less likely separator overrides an error only when its reading leaves no doubt.
        let is_better = match (&best, &outcome) {
            (None, _) => true,
            (Some(Ok((_, fewest))), Ok((_, doubts))) => doubts < fewest,
            (Some(Err(_)), Ok((_, doubts))) => *doubts == 0,
            (Some(_), Err(_)) => false,
        };
        if is_better {
            best = Some(outcome);
        }
        if matches!(best, Some(Ok((_, 0)))) {
            break;
        }
    }
    *session = best.expect("spaces are always tried")?.0;
    Ok(())
}

/// Gives the number of cells that name a state with no row.
fn read_with<'a>(session: &mut Session<'a>, lines: &Lines<'a>, separator: Separator) -> Result<usize, Diagnostic> {
    let rows: Vec<_> = lines.rows.iter().map(|line| separator.split(line)).collect();
    let read_from = |session: &mut Session<'a>, header: usize| {
        let mut states = States::new(session);
        grid::read(&mut states, &rows[header..])?;
        states.finish(&lines.declarations)
    };
    // Lines above the header are a title only when the table does not read cleanly with them.
    let header = if rows.len() > 2 { header::find(&rows) } else { 0 };
    let has_title = header > 0 && read_from(&mut Session::new(session.text, session.options), 0) != Ok(0);
    read_from(session, if has_title { header } else { 0 })
}
