//! Finds a table's header below any title, and tells its corner from its symbols.

use std::collections::HashSet;

use super::cells::{Cell, Row, literal};
use super::grid::StateRow;
use super::markers::Marks;
use super::states::{is_no_move, members, state_name};
use crate::formats::spelling::unstyled;

const MOST_TITLE_LINES: usize = 10;
/// Enough rows to learn the shape of the table from.
const SAMPLE: usize = 200;

pub fn is_corner_word(text: &str) -> bool {
    if literal(text).is_some() {
        return false;
    }
    let text = unstyled(text).to_lowercase();
    symbol_in(&text) == text && text.starts_with(['δ', '∆'])
        || text.contains("state")
        || text == "\\delta"
        || text.contains("diagbox")
        || text == "delta"
        || text == "q"
}

/// The first row is the header, unless a later one, above the states' rows, plainly is.
pub fn find(rows: &[Row]) -> usize {
    let parsed: Vec<StateRow> = rows.iter().take(SAMPLE).map(StateRow::parse).collect();
    let first_marked = parsed.iter().skip(1).position(|row| row.marks.any()).map_or(parsed.len(), |index| index + 1);
    let is_header = |&index: &usize| {
        let (row, below) = (&rows[index], &parsed[index + 1..]);
        let cells: Vec<&Cell> = row.cells.iter().filter(|cell| !cell.text.is_empty()).collect();
        let names: HashSet<&str> = below.iter().map(|row| &row.name[..]).collect();
        let is_target = |name: &str| {
            let mut cells = below.iter().flat_map(|row| row.targets);
            cells.any(|cell| members(&cell.text).into_iter().any(|member| state_name(member) == name))
        };
        let (Some(first), Some(width)) = (cells.first(), usual_width(below)) else { return false };
        let names_a_state = |cell: &&Cell| {
            is_no_move(&cell.text) || members(&cell.text).iter().any(|member| names.contains(&state_name(member)[..]))
        };
        let is_one_short = cells.len() == width && below[0].targets.len() == width;
        let is_indented = row.line.text.starts_with([' ', '\t', ',', ';']) || row.cells[0].text.is_empty();
        let has_corner = cells.len() == width + 1 && !is_target(&state_name(&first.text));
        let above_fits = (width..=width + 1).contains(&rows[index - 1].cells.len());
        let is_wordy = || rows[index - 1].cells.iter().any(|cell| cell.text.chars().count() > 3);
        let has_only_symbols = !cells[1..].iter().any(names_a_state);
        let lines_up = !row.is_delimited || parsed[index].name_column > below[0].name_column;
        (has_corner && (is_corner_word(&first.text) || (has_only_symbols && is_wordy())))
            || (is_one_short && is_indented && lines_up && (!above_fits || is_wordy()))
            || (is_one_short && has_only_symbols && !names_a_state(first) && !is_target(&state_name(&first.text)))
    };
    (1..first_marked.min(parsed.len() - 1).min(MOST_TITLE_LINES)).rfind(is_header).unwrap_or(0)
}

/// The number of targets that most rows have, not counting columns that are empty all the way down.
fn usual_width(rows: &[StateRow]) -> Option<usize> {
    let rows = &rows[..rows.len().min(SAMPLE)];
    let filled = rows.iter().map(|row| without_trailing_empties(row.targets).len()).max()?;
    let widths: Vec<usize> = rows.iter().map(|row| row.targets.len().min(filled)).collect();
    widths.iter().rev().copied().max_by_key(|width| widths.iter().filter(|&other| other == width).count())
}

pub fn without_trailing_empties<'r, 'a>(cells: &'r [Cell<'a>]) -> &'r [Cell<'a>] {
    &cells[..cells.iter().rposition(|cell| !cell.text.is_empty()).map_or(0, |last| last + 1)]
}

/// The header's cells that are symbols.
pub fn symbols<'r, 'a>(header: &'r Row<'a>, rows: &[StateRow]) -> &'r [Cell<'a>] {
    let cells = without_trailing_empties(&header.cells);
    let leading = cells.iter().take_while(|cell| cell.text.is_empty()).count();
    let cells = &cells[leading..];
    let (Some(first), Some(width)) = (cells.first(), usual_width(rows)) else { return cells };
    if header.is_delimited && rows[0].is_delimited {
        let name_column = rows.iter().map(|row| row.name_column).min().unwrap_or_default();
        let has_empty_column = rows.iter().all(|row| row.targets.len() >= cells.len());
        if leading > name_column || (cells.len() == width || has_empty_column) && !is_corner_word(&first.text) {
            return cells;
        }
        return &cells[(name_column + 1 - leading).min(cells.len())..];
    }
    // Markers such as S and F, in a column of their own, make the rows look wider than they are.
    let has_letter_column =
        rows.iter().any(|row| row.targets.first().is_some_and(|cell| Marks::from_letters(&cell.text).is_some()));
    let extra = cells.len().saturating_sub(width).max(usize::from(has_letter_column && is_corner_word(&first.text)));
    // In “a b c” above rows of two targets, a is no corner: a target is missing.
    let class = |cell: &Cell| cell.text.chars().map(|c| (c.is_numeric(), c.is_uppercase())).take(3).collect::<Vec<_>>();
    let is_unlike_symbols = cells.last().is_some_and(|last| class(last) != class(first) && class(last).len() == 1);
    let stands_left = !header.line.text.starts_with([' ', '\t']);
    if cells[..extra].iter().any(|cell| is_corner_word(&cell.text)) {
        let corner_words = cells.iter().rposition(|cell| is_corner_word(&cell.text)).map_or(0, |last| last + 1);
        &cells[corner_words.min(extra)..]
    } else if extra == 1 && is_unlike_symbols && stands_left {
        &cells[1..]
    } else {
        cells
    }
}

/// The symbol in a heading such as `input = 0`, `on a` or `δ(q, a)`.
pub fn symbol_in(heading: &str) -> &str {
    let text = unstyled(heading);
    let in_call =
        || Some(text.strip_prefix("δ(").or(text.strip_prefix("\\delta("))?.strip_suffix(')')?.split_once(',')?.1);
    let after_word = || {
        let (word, symbol) = text.split_once([' ', '='])?;
        matches!(word.to_lowercase().as_str(), "input" | "on" | "x").then(|| symbol.trim_start_matches([' ', '=']))
    };
    in_call().or_else(after_word).map(str::trim).filter(|symbol| !symbol.is_empty()).unwrap_or(heading)
}

/// The heading of the states' column, when symbols stand before it.
pub fn misplaced_states<'a>(header: &Row<'a>) -> Option<&'a str> {
    let filled = header.cells.iter().filter(|cell| header.is_delimited && !cell.text.is_empty());
    let after_symbol = filled.take_while(|cell| cell.text.chars().count() == 1 && !is_corner_word(&cell.text)).count();
    let cell = header.cells.get(after_symbol).filter(|_| after_symbol > 0)?;
    cell.text.eq_ignore_ascii_case("state").then_some(cell.source)
}
