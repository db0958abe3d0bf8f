//! The triangle of pairs as a figure.

use crate::algorithms::Pair;
use crate::automaton::{StateId, Symbol};
use crate::lessons::board::{Board, LONGEST_WORD, probe};
use crate::lessons::figures::{Cell, Emphasis, Figure, FigureBody, window};
use crate::lessons::sentence::Probe;
use crate::limits::grouped;

pub const SIDE_SHOWN: usize = 24;

/// A large triangle shows only the part round `focus`. `word` gives a marked pair's word, or enough of it to show.
pub fn figure(
    board: &Board,
    title: &str,
    states: &[StateId],
    focus: Option<Pair>,
    word: impl Fn(Pair) -> Option<Vec<Symbol>>,
    emphasis: impl Fn(Pair) -> Option<Emphasis>,
) -> Option<Figure> {
    let side = Some(states.len() - 1).filter(|&side| side > 0)?;
    let place = |state| states.binary_search(&state).unwrap_or_default();
    let (row, column) = focus.map_or((0, 0), |(p, q)| (place(p.max(q)).saturating_sub(1), place(p.min(q))));
    let rows = &states[1..][window(side, SIDE_SHOWN, row)];
    let columns = &states[window(place(rows[rows.len() - 1]), SIDE_SHOWN, column)];
    let cell = |pair: Pair| {
        let (word, from) = (word(pair), board.keys(&[pair.0, pair.1]));
        let probe = word.as_ref().map(|word| match word.len() {
            ..=LONGEST_WORD => probe(from, word),
            _ => Probe::Run { from, word: None },
        });
        Cell { word: word.map(|word| board.spell(&word)), probe, emphasis: emphasis(pair) }
    };
    let cells = rows.iter().map(|&p| columns.iter().filter(|&&q| q < p).map(|&q| cell((p, q))).collect()).collect();
    let names = |states: &[StateId]| states.iter().map(|&state| board.name(state)).collect();
    let figure = Figure::new(title, FigureBody::Triangle { rows: names(rows), columns: names(columns), cells });
    Some(if side > SIDE_SHOWN {
        figure.with_note(format!("Part of a triangle of {} states.", grouped(side + 1)))
    } else {
        figure
    })
}
