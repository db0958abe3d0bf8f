//! The usual table: a header of symbols, then a row for each state.

use std::collections::HashSet;

use super::HELP;
use super::cells::{Cell, Row};
use super::header::{self, without_trailing_empties};
use super::markers::{Marks, letter_suffixes, strip_signs};
use super::states::{States, members, state_name, symbol_text};
use crate::diagnostic::{Diagnostic, counted, excerpt, some_of};
use crate::formats::Session;

pub struct StateRow<'r, 'a> {
    pub name: String,
    pub name_column: usize,
    pub marks: Marks,
    pub targets: &'r [Cell<'a>],
    pub is_delimited: bool,
    /// The name's cell, or the whole line if there is none.
    pub source: &'a str,
    has_name: bool,
    pub line: u32,
}

impl<'r, 'a> StateRow<'r, 'a> {
    pub fn parse(row: &'r Row<'a>) -> Self {
        let comment = row.cells.iter().skip(1).position(|cell| cell.source.starts_with('#'));
        let cells = &row.cells[..comment.map_or(row.cells.len(), |index| index + 1)];
        let mut marks = Marks::default();
        let mut take_signs = |cell: &Cell| {
            let (name, signs) = strip_signs(&cell.text);
            if name.is_empty() {
                marks.add(signs);
            }
            name.is_empty()
        };
        let name_column = cells.iter().take_while(|cell| take_signs(cell)).count();
        let mut targets = cells.get(name_column + 1..).unwrap_or_default();
        while let Some((_, rest)) = targets.split_first().filter(|(cell, _)| !cell.text.is_empty() && take_signs(cell))
        {
            targets = rest;
        }
        while let Some((_, rest)) = targets.split_last().filter(|(cell, _)| !cell.text.is_empty() && take_signs(cell)) {
            targets = rest;
        }
        let cell = cells.get(name_column);
        let (name, signs) = strip_signs(cell.map_or("", |cell| &cell.text));
        marks.add(signs);
        Self {
            name: state_name(name),
            name_column,
            marks,
            targets,
            is_delimited: row.is_delimited,
            source: cell.map_or(row.line.text.trim(), |cell| cell.source),
            has_name: cell.is_some(),
            line: row.line.number,
        }
    }
}

pub fn read<'a>(states: &mut States<'_, 'a>, rows: &[Row<'a>]) -> Result<(), Diagnostic> {
    if rows.len() < 2 {
        let part = rows.first().map_or(states.session.text, |row| row.line.text.trim());
        return Err(states.session.error(
            part,
            "the table has no rows for its states",
            format!("{HELP}; if this is a regular expression, put re: before it"),
        ));
    }
    let (header, body) = rows.split_first().expect("the header is one of the rows");
    let mut body: Vec<StateRow> = body.iter().map(StateRow::parse).collect();
    let heads = header::symbols(header, &body);
    let symbols = read_symbols(states.session, header, heads, &body)?;
    take_letter_markers(&mut body, symbols.len());

    for row in &body {
        if !row.has_name {
            return Err(states.session.error(
                row.source,
                "this row has no state",
                "write the state's name after the sign",
            ));
        }
        if let Some(earlier) = states.find(&row.name) {
            let line = states.session.lines[earlier.index()];
            let message = format!("{} has a row already, on line {line}", excerpt(&row.name));
            return Err(states.session.error(
                row.source,
                message,
                "rename one, or join them and write targets as {q1,q3}",
            ));
        }
        states.add(&row.name, row.source, row.marks)?;
        states.session.lines.push(row.line);
    }
    // Where empty cells are in use, an editor may have trimmed the ones at the end of a line.
    let uses_empty_cells =
        body.iter().any(|row| row.targets.iter().take(symbols.len()).any(|cell| cell.text.is_empty()));
    for (from, row) in states.session.builder.states().zip(&body) {
        let is_short = row.targets.len() < symbols.len() && !(row.is_delimited && uses_empty_cells);
        if is_short || without_trailing_empties(row.targets).len() > symbols.len() {
            return Err(wrong_width(states.session, row, heads));
        }
        for (symbol, cell) in symbols.iter().zip(row.targets) {
            for to in states.targets(cell)? {
                states.session.add_move(from, symbol, to)?;
            }
        }
    }
    Ok(())
}

fn read_symbols(
    session: &mut Session,
    header: &Row,
    heads: &[Cell],
    body: &[StateRow],
) -> Result<Vec<String>, Diagnostic> {
    let as_row = StateRow::parse(header);
    if as_row.marks.any() && as_row.targets.len() == body[0].targets.len() && !as_row.targets.is_empty() {
        return Err(session.error(header.line.text.trim(), "the table has no header: this is a state's row", HELP));
    }
    let has_no_targets = body.iter().all(|row| without_trailing_empties(row.targets).is_empty());
    if heads.is_empty() && !(has_no_targets && matches!(header.line.text.trim_matches([' ', '|', ',']), "δ" | "state"))
    {
        return Err(session.error(header.line.text.trim(), "the header has no symbols", HELP));
    }
    let mut seen = HashSet::new();
    let read_one = |cell: &Cell| {
        let symbol = symbol_text(header::symbol_in(&cell.text));
        if cell.text.is_empty() {
            return Err(session.error(cell.source, "this column has no symbol", "write one, or ε for empty moves"));
        }

        if !seen.insert(symbol.clone()) {
            let message = format!("the header has {} twice", excerpt(&cell.text));
            return Err(session.error(cell.source, message, "keep one column, and write several targets as {q1,q3}"));
        }
        session.builder.add_symbol(&symbol);
        Ok(symbol)
    };
    heads.iter().map(read_one).collect()
}

/// A trailing `S` or `F` is a marker when the name without it is what the cells use.
fn take_letter_markers(body: &mut [StateRow], width: usize) {
    for row in body.iter_mut().filter(|row| row.targets.len() > width) {
        let extra = row.targets.len() - width;
        let marks: Option<Vec<Marks>> =
            row.targets[..extra].iter().map(|cell| Marks::from_letters(&cell.text)).collect();
        if let Some(marks) = marks.filter(|_| !row.is_delimited) {
            marks.into_iter().for_each(|marks| row.marks.add(marks));
            row.targets = &row.targets[extra..];
        }
    }
    if !body.iter().any(|row| row.name.ends_with(['S', 'F'])) {
        return;
    }
    let cells = body.iter().flat_map(|row| row.targets);
    let used: HashSet<String> = cells.flat_map(|cell| members(&cell.text)).map(state_name).collect();
    let names: HashSet<String> = body.iter().map(|row| row.name.clone()).collect();
    let mut take = |is_stem: &dyn Fn(&str) -> bool| {
        let mut took = false;
        for row in body.iter_mut().filter(|row| !used.contains(&row.name) && !row.source.ends_with('"')) {
            let found = letter_suffixes(&row.name).find(|(stem, _)| !names.contains(*stem) && is_stem(stem));
            if let Some((stem, marks)) = found {
                row.marks.add(marks);
                row.name = stem.to_owned();
                took = true;
            }
        }
        took
    };
    // Once the table is known to use letters, they also count on a state that no move enters.
    if take(&|stem| used.contains(stem)) {
        take(&|_| true);
    }
}

fn wrong_width(session: &Session, row: &StateRow, heads: &[Cell]) -> Diagnostic {
    let count = if row.targets.len() > heads.len() { without_trailing_empties(row.targets) } else { row.targets }.len();
    let message = format!(
        "row {} has {}, but the header has {} ({})",
        excerpt(&row.name),
        counted(count, "target"),
        counted(heads.len(), "symbol"),
        some_of(heads.iter().map(|cell| &*cell.text)),
    );
    match row.targets.get(heads.len()) {
        Some(extra) => session.error(extra.source, message, "write several targets as {q1,q3}"),
        None => session.error(row.source, message, "give a target for each symbol, or - where there is no move"),
    }
}
