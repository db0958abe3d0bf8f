//! A regular expression as an NFA (Thompson, 1968), in time and space linear in the expanded expression.
//!
//! Each part becomes a fragment on a run of states, entered only at its first and left only at its last. So two
//! fragments in sequence can share a state, and a fragment's place follows from the widths of those before it.

use std::sync::Arc;

use crate::algorithms::Recorder;
use crate::automaton::{Alphabet, Nfa, Part, PartId, Regex, StateId, Symbol, Transition};
use crate::limits::{self, Limit};

/// A part's fragment, with the edges that it adds to those of the parts inside it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Piece {
    pub part: PartId,
    pub first: StateId,
    pub last: StateId,
    pub links: Vec<(StateId, StateId)>,
}

/// `alphabet` must hold every symbol of `regex`. Pieces are made from the outside in, and from right to left.
pub fn thompson(
    regex: &Regex,
    alphabet: Arc<Alphabet>,
    max_states: usize,
    recorder: &mut impl Recorder<Piece>,
) -> Result<Nfa, Limit> {
    let (parts, sizes) = (regex.parts(), measure(regex, &alphabet));
    let whole = parts.len() - 1;
    if sizes[whole].width >= max_states.min(limits::STATES) as u64 {
        return Err(Limit::RegexStates(max_states.min(limits::STATES)));
    }
    if sizes[whole].work > limits::MOVES as u64 {
        return Err(Limit::Moves);
    }
    let width = |part: PartId| sizes[part].width as u32;
    let mut moves = Vec::new();
    let mut pending = vec![(whole, 0)];
    while let Some((id, first)) = pending.pop() {
        let (last, earlier_moves) = (first + width(id), moves.len());
        let mut link = |from, symbol, to| moves.push(Transition { from: StateId(from), symbol, to: StateId(to) });
        let mut at = first;
        match parts[id] {
            Part::EmptyWord | Part::Repeat { most: Some(0), .. } => link(first, None, last),
            Part::OneOf(_) | Part::AnyBut(_) => {
                symbols_of(&parts[id], &alphabet).into_iter().for_each(|symbol| link(first, Some(symbol), last))
            }
            Part::Sequence(ref items) => {
                for &item in items {
                    pending.push((item, at));
                    at += width(item);
                }
            }
            Part::Union(ref choices) => {
                for &choice in choices {
                    link(first, None, at + 1);
                    pending.push((choice, at + 1));
                    at += 1 + width(choice);
                    link(at, None, last);
                }
            }
            Part::Repeat { part, least, most } => {
                for copy in 0..plain_copies(least, most) {
                    if copy >= least {
                        link(at, None, last);
                    }
                    pending.push((part, at));
                    at += width(part);
                }
                if most.is_none() {
                    pending.push((part, at + 1));
                    [(at, at + 1), (last - 1, at + 1), (last - 1, last)]
                        .into_iter()
                        .for_each(|(from, to)| link(from, None, to));
                    if least == 0 {
                        link(at, None, last);
                    }
                }
            }
        }
        let links = || moves[earlier_moves..].iter().map(|t| (t.from, t.to)).collect();
        recorder.record_with(|| Piece { part: id, first: StateId(first), last: StateId(last), links: links() });
    }
    let accepting = (0..=width(whole)).map(|state| state == width(whole)).collect();
    Ok(Nfa::new(alphabet, vec![StateId(0)], accepting, moves.into_iter()))
}

/// Without an upper bound, one more copy follows these, with a loop round it.
fn plain_copies(least: u64, most: Option<u64>) -> u64 {
    most.unwrap_or(least.saturating_sub(1))
}

fn symbols_of(part: &Part, alphabet: &Alphabet) -> Vec<Symbol> {
    let find = |texts: &[String]| texts.iter().filter_map(|text| alphabet.find(text)).collect::<Vec<_>>();
    match part {
        Part::OneOf(texts) => find(texts),
        Part::AnyBut(texts) => {
            let mut excluded = find(texts);
            excluded.sort_unstable();
            alphabet.symbols().filter(|symbol| excluded.binary_search(symbol).is_err()).collect()
        }
        _ => Vec::new(),
    }
}

#[derive(Clone, Copy)]
struct Size {
    /// One less than the fragment's number of states.
    width: u64,
    /// Roughly its number of moves.
    work: u64,
}

/// Sizes are known before anything is built, so `a{1000}{1000}{1000}` is refused at once.
fn measure(regex: &Regex, alphabet: &Alphabet) -> Vec<Size> {
    let mut sizes: Vec<Size> = Vec::new();
    for part in regex.parts() {
        let sum = |items: &[PartId], each: u64| {
            let add = |sum: Size, &item: &PartId| Size {
                width: sum.width.saturating_add(sizes[item].width).saturating_add(each),
                work: sum.work.saturating_add(sizes[item].work).saturating_add(1),
            };
            items.iter().fold(Size { width: each, work: 0 }, add)
        };
        sizes.push(match *part {
            Part::EmptyWord | Part::Repeat { most: Some(0), .. } => Size { width: 1, work: 1 },
            Part::OneOf(ref symbols) => Size { width: 1, work: 1 + symbols.len() as u64 },
            Part::AnyBut(ref symbols) => Size { width: 1, work: (1 + alphabet.len() + symbols.len()) as u64 },
            Part::Sequence(ref items) => sum(items, 0),
            Part::Union(ref choices) => sum(choices, 1),
            Part::Repeat { part, least, most } => {
                let copies = plain_copies(least, most) + u64::from(most.is_none());
                let width = sizes[part].width.saturating_mul(copies).saturating_add(if most.is_none() { 2 } else { 0 });
                Size { width, work: sizes[part].work.saturating_add(1).saturating_mul(copies) }
            }
        });
    }
    sizes
}
