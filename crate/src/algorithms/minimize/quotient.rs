//! The quotient: the classes become states, and any one member lends a class its moves.

use crate::algorithms::Partition;
use crate::automaton::{Dfa, Move, Moves, StateId};
use crate::limits::{self, Limit};

#[derive(Debug)]
pub struct Quotient {
    pub dfa: Dfa,
    /// By class. `None` for a dead class that was left out.
    pub state_of_class: Vec<Option<StateId>>,
}

/// The class from which no word is accepted. Among equivalence classes, it is the rejecting one that no move leaves.
pub fn dead_class(dfa: &Dfa, classes: &Partition) -> Option<usize> {
    classes.first_members().iter().position(|&member| {
        !dfa.accepts(member) && dfa.successors(member).all(|to| classes.class_of(to) == classes.class_of(member))
    })
}

/// Without the dead state, moves into its class are left out too. The start state always stays.
pub fn quotient(dfa: &Dfa, classes: &Partition, keep_dead: bool) -> Result<Quotient, Limit> {
    let class_of = |state| classes.class_of(state).expect("the partition is closed under moves");
    if keep_dead && classes.class_count() as u64 * dfa.alphabet().len() as u64 > limits::TABLE_CELLS {
        return Err(Limit::TableCells);
    }
    let cut_off = dead_class(dfa, classes).filter(|_| !keep_dead);
    let left_out = cut_off.filter(|&dead| dead != class_of(dfa.start()));
    let state_of = |class: usize| match left_out {
        Some(dead) if class == dead => None,
        Some(dead) if class > dead => Some(StateId::new(class - 1)),
        _ => Some(StateId::new(class)),
    };
    let lift = |symbol, to| {
        let class = Some(class_of(to)).filter(|&class| Some(class) != cut_off)?;
        Some(Move { symbol, to: state_of(class)? })
    };

    let move_count = classes.first_members().iter().map(|&member| dfa.moves(member).len()).sum();
    let (mut moves, mut accepting) = (Moves::with_capacity(classes.class_count(), move_count), Vec::new());
    for &member in classes.first_members().iter().filter(|&&member| Some(class_of(member)) != left_out) {
        accepting.push(dfa.accepts(member));
        if keep_dead && dfa.moves(member).len() < dfa.alphabet().len() {
            moves.push_row(dfa.alphabet().symbols().filter_map(|symbol| lift(symbol, dfa.next(member, symbol))));
        } else {
            moves.push_row(dfa.moves(member).iter().filter_map(|step| lift(step.symbol, step.to)));
        }
    }
    let start = state_of(class_of(dfa.start())).expect("the start's class is never left out");
    let state_of_class = (0..classes.class_count()).map(state_of).collect();
    Ok(Quotient { dfa: Dfa::new(dfa.alphabet().clone(), start, accepting, moves), state_of_class })
}
