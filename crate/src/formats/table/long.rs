//! The long form: one move a line, as `q0 a q1` or as `δ(q0, a) = q1`.

use std::collections::HashSet;

use super::cells::{Cell, Row, Separator};
use super::grid::StateRow;
use super::header::{is_corner_word, without_trailing_empties};
use super::lines::Line;
use super::markers::strip_signs;
use super::states::{States, is_no_move, members, state_name, symbol_text};
use crate::diagnostic::Diagnostic;
use crate::formats::spelling::{canonical_name, unstyled};

const SHAPE: &str = "write each move on a line of its own, as “q0 a q1” or as “δ(q0, a) = q1”";
const MOST_TITLE_LINES: usize = 10;

/// A move's state, symbol and target, if the line is an equation or has an arrow.
fn equation<'a>(line: &Line<'a>) -> Option<Row<'a>> {
    let text = unstyled(line.text.trim().trim_end_matches(['\\', ';', '.', ',']));
    let comma = text.find(',').filter(|_| !text.contains('"'))?;
    let arrows = ["=", "->", "→", "↦", "\\to", "\\mapsto"];
    let (at, arrow) = arrows.iter().filter_map(|arrow| Some((text[comma..].rfind(arrow)? + comma, arrow))).max()?;
    let (left, target) = (text[..at].trim_end_matches([' ', '&', ':']), &text[at + arrow.len()..]);
    let arguments =
        left.strip_suffix(')').and_then(|call| call.split_once('(')).map_or(left, |(_, arguments)| arguments);
    let pieces: Vec<&str> = Separator::Each(',').pieces(arguments).take(3).collect();
    let [state, symbol] = pieces[..] else { return None };
    let cells = [state, symbol, target.trim()].map(|source| Cell { source, text: source.into() });
    cells.iter().all(|cell| !cell.text.is_empty()).then(|| Row {
        line: *line,
        cells: cells.to_vec(),
        is_delimited: true,
    })
}

/// The rows, when most lines are equations. Lines above the first are a title.
pub fn equations<'a>(lines: &[Line<'a>]) -> Option<Vec<Row<'a>>> {
    let first = lines.iter().take(MOST_TITLE_LINES).position(|line| equation(line).is_some())?;
    let rows: Vec<Option<Row>> = lines[first..].iter().map(equation).collect();
    let is_mostly_so = 2 * rows.iter().flatten().count() > rows.len();
    is_mostly_so.then(|| {
        rows.into_iter()
            .zip(&lines[first..])
            .map(|(row, line)| row.unwrap_or_else(|| Separator::Spaces.split(line)))
            .collect()
    })
}

fn is_move(row: &StateRow) -> bool {
    row.targets.len() >= 2 && without_trailing_empties(row.targets).len() <= 2
}

fn is_heading(row: &Row) -> bool {
    let words = unstyled(row.line.text).to_lowercase();
    let cells: Vec<&str> =
        words.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).take(12).collect();
    let has = |known: &[&str]| cells.iter().skip(1).any(|word| known.contains(word));
    has(&["σ", "sigma", "symbol", "input", "letter", "label", "read", "on", "char", "character", "event"])
        && has(&["δ", "delta", "next", "to", "target", "destination", "dest", "dst", "new", "result"])
}

/// The moves below a heading such as `state, symbol, next`.
pub fn below_heading<'r, 'a>(rows: &'r [Row<'a>]) -> Option<&'r [Row<'a>]> {
    let moves = &rows[rows.iter().take(MOST_TITLE_LINES).rposition(is_heading)? + 1..];
    // Above a grid, such words are only a title, and the grid's own header follows.
    let is_header = |row: &Row| {
        !is_move(&StateRow::parse(row))
            || row.cells[0].text.is_empty()
            || row.cells[0].text.len() > 1 && is_corner_word(&row.cells[0].text)
    };
    moves.first().is_some_and(|first| !is_header(first)).then_some(moves)
}

/// The moves, when there is no known heading but the middle column plainly holds symbols.
pub fn without_heading<'r, 'a>(rows: &'r [Row<'a>]) -> Option<&'r [Row<'a>]> {
    let parsed: Vec<StateRow> = rows.iter().map(StateRow::parse).collect();
    let sources: HashSet<&str> = parsed.iter().map(|row| &row.name[..]).collect();
    let uses = |text: &str| {
        parsed.iter().flat_map(|row| row.targets).filter(|cell| cell.text == text).count()
            + usize::from(sources.contains(text))
    };
    let is_prose = |index: usize| {
        let (row, cells) = (&parsed[index], &rows[index].cells);
        !is_move(row)
            || (parsed.len() > 2
                && !row.marks.any()
                && cells.iter().all(|cell| uses(&cell.text) <= 1)
                && cells.iter().any(|cell| cell.text.len() > 4))
    };
    let first = (0..rows.len().min(MOST_TITLE_LINES)).find(|&index| !is_prose(index))?;
    let is_grid_header = |row: &Row| {
        row.cells.iter().skip(1).all(|cell| cell.text.chars().count() <= 2) && row.cells[0].text.chars().count() <= 2
    };
    let moves = &parsed[first..];
    if (first > 0 && is_grid_header(&rows[first - 1]))
        || is_corner_word(&moves[0].name) && uses(&moves[0].name) <= 1
        || 2 * moves.iter().filter(|row| is_move(row)).count() <= moves.len()
    {
        return None;
    }
    let names_state = |cell: Option<&Cell>| {
        cell.is_some_and(|cell| {
            is_no_move(&cell.text)
                || members(&cell.text).iter().any(|member| sources.contains(&*canonical_name(member)))
        })
    };
    let has_symbols = 2 * moves.iter().filter(|row| names_state(row.targets.first())).count() < moves.len();
    // Where states and symbols are both digits, it is the repeated states that tell.
    let repeats = moves.iter().map(|row| &row.name).collect::<HashSet<_>>().len() < moves.len()
        && names_state(moves[0].targets.get(1));
    (has_symbols || repeats).then_some(&rows[first..])
}

pub fn read<'a>(states: &mut States<'_, 'a>, rows: &[Row<'a>]) -> Result<(), Diagnostic> {
    let moves: Vec<StateRow> = rows.iter().map(StateRow::parse).collect();
    for row in &moves {
        if !is_move(row) || row.targets[0].text.is_empty() && row.targets[1].text.is_empty() {
            return Err(states.session.error(row.source, "this line is not a state, a symbol and a target", SHAPE));
        }
        if states.add(&row.name, row.source, row.marks)?.index() == states.session.lines.len() {
            states.session.lines.push(row.line);
        }
    }
    for row in &moves {
        let (from, [symbols, target]) =
            (states.add(&row.name, row.source, row.marks)?, [0, 1].map(|column| &row.targets[column]));
        let symbols = if symbols.text.len() > 2 { members(&symbols.text) } else { vec![&*symbols.text] };
        let symbols: Vec<String> = symbols.into_iter().map(symbol_text).collect();
        symbols.iter().for_each(|symbol| _ = states.session.builder.add_symbol(symbol));
        let names = match states.find(&state_name(&target.text)) {
            _ if is_no_move(unstyled(&target.text)) => Vec::new(),
            Some(_) => vec![&*target.text],
            None => members(&target.text),
        };
        for (name, marks) in names.into_iter().map(strip_signs) {
            let to = states.add_target(&state_name(name), target.source, marks)?;
            symbols.iter().try_for_each(|symbol| states.session.add_move(from, symbol, to))?;
        }
    }
    Ok(())
}
