//! The latest layouts. A lesson is opened anew for each choice that its reader makes, mostly with the same diagrams.

use std::cell::RefCell;

use super::{Arrangement, Diagram, Style, draw};
use crate::automaton::{Automaton, StateId};

const KEPT: usize = 8;

type Request = (Automaton, Arrangement, Vec<StateId>, String, bool);

thread_local! {
    static RECENT: RefCell<Vec<(Request, Diagram)>> = const { RefCell::new(Vec::new()) };
}

/// The same as [`draw`], but at once for what was drawn lately.
pub fn draw_again(automaton: Automaton, style: Style) -> Diagram {
    let request = (automaton, style.arrangement, style.hidden.to_vec(), style.empty_word.into(), style.has_expressions);
    RECENT.with_borrow_mut(|recent| {
        let known = recent.iter().position(|entry| entry.0 == request);
        let diagram = known.map_or_else(|| draw(&request.0, style), |index| recent.remove(index).1);
        recent.truncate(KEPT - 1);
        recent.insert(0, (request, diagram.clone()));
        diagram
    })
}
