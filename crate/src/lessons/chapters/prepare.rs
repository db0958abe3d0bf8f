//! Getting from any automaton to a complete DFA.

use std::rc::Rc;

use super::subsets::Subsets;
use crate::algorithms::construct::subsets::Event;
use crate::automaton::{Automaton, Kind};
use crate::diagnostic::counted;
use crate::drawing::Tone;
use crate::lessons::Lesson;
use crate::lessons::board::Board;
use crate::lessons::chapter::Slides;
use crate::lessons::scene::Scene;
use crate::lessons::sentence::{Sentence, say};
use crate::lessons::sheet::Sheet;
use crate::limits;
use crate::operations::determinize::Deterministic;

/// `a DFA with 5 states`.
pub fn describe(automaton: &Automaton) -> String {
    let kind = if automaton.kind() == Kind::Nfa { "an NFA" } else { "a DFA" };
    format!("{kind} with {}", counted(automaton.state_count(), "state"))
}

/// Whether these together are few enough to be shown step by step.
pub fn fit_a_lesson(sources: &[&Deterministic]) -> bool {
    let states: usize = sources.iter().map(|source| source.dfa.all_states().len()).sum();
    states <= limits::LESSON_STATES && states * sources[0].dfa.alphabet().len() <= limits::LESSON_MOVES
}

pub fn too_large_for_steps() -> Sentence {
    say!(
        "Steps are shown for up to {} states and {} moves, so here is the result alone.",
        limits::LESSON_STATES,
        limits::LESSON_MOVES
    )
}

/// Gives the sheet of the DFA, which for a DFA is the input's own.
pub fn determinize(
    lesson: &mut Lesson,
    input: Rc<Sheet>,
    source: &Deterministic,
    events: &[Event],
    series: u32,
) -> Rc<Sheet> {
    if source.subsets.is_none() {
        return input;
    }
    let title = if input.title == "NFA" { "DFA".to_owned() } else { format!("{}, as a DFA", input.title) };
    let dfa = Rc::new(Sheet::new(source.automaton(), series, &title, &input.notation));
    lesson.add(Subsets::new(input, dfa.clone(), source, events));
    dfa
}

/// Writes out the dead state of each DFA that has missing moves.
pub fn complete(lesson: &mut Lesson, mut sheets: Vec<Rc<Sheet>>, sources: &[&Deterministic]) -> Board {
    let mut slides = Slides::new("Dead state");
    for (side, source) in sources.iter().enumerate() {
        let dfa = &source.dfa;
        let moves = dfa.states().flat_map(|state| dfa.alphabet().symbols().map(move |symbol| (state, symbol)));
        let missing: Vec<_> = moves.filter(|&(state, symbol)| dfa.next(state, symbol) == dfa.dead()).collect();
        let Some(&(state, symbol)) = missing.first() else { continue };
        sheets[side] = Rc::new(sheets[side].extended(source.completed()));
        let board = Board::new(vec![sheets[side].clone()]);
        let others = match missing.len() - 1 {
            0 => ". It goes".to_owned(),
            1 => ", and one more move is missing. Both go".to_owned(),
            more => format!(", and {} more moves are missing. They all go", limits::grouped(more)),
        };
        let sentence = say!(
            "{} has no move on {}{} to a new state, {}, which rejects and is never left. The language stays the same.",
            board.name(state),
            board.symbol(symbol),
            others,
            board.name(dfa.dead())
        );
        let added = missing.iter().map(|&(state, symbol)| board.edge(state, symbol));
        slides.add(sentence, Scene::of(&sheets).toned([board.key(dfa.dead())], Tone::Second).lit(added, Tone::Second));
    }
    lesson.add(slides);
    Board::new(sheets)
}
