//! The minimal DFA of an expression, by its derivatives (Brzozowski, 1964). Two derivatives are one state when they
//! have one language, however they are spelled.

use std::sync::Arc;

use crate::algorithms::construct::subsets::determinize;
use crate::algorithms::express::{EMPTY_WORD, NOTHING, Shape, Term, Terms};
use crate::algorithms::minimize::hopcroft;
use crate::algorithms::minimize::quotient::quotient;
use crate::algorithms::{Ignore, Recorder};
use crate::automaton::{Alphabet, Dfa, Move, Moves, Nfa, Part, Regex, StateId, Symbol, Transition};
use crate::limits::{self, Limit};

pub struct Derivatives {
    pub dfa: Dfa,
    /// By state: the first spelling that was met.
    pub spellings: Vec<Term>,
}

/// Records each derivative as it is spelled when it is taken, state by state and symbol by symbol.
pub fn derivatives(
    whole: Term,
    alphabet: &Arc<Alphabet>,
    terms: &mut Terms,
    recorder: &mut impl Recorder<Term>,
) -> Result<Derivatives, Limit> {
    let (mut spellings, mut moves) = (vec![whole], Moves::default());
    let mut languages = vec![language_of(whole, alphabet, terms)?];
    while let Some(&term) = spellings.get(moves.row_count()) {
        let mut row = Vec::new();
        for symbol in alphabet.symbols() {
            let derived = derive(term, symbol, terms);
            recorder.record(derived);
            let language = language_of(derived, alphabet, terms)?;
            let known = languages.iter().position(|known| *known == language);
            row.push(Move { symbol, to: StateId::new(known.unwrap_or(languages.len())) });
            if known.is_none() {
                spellings.push(derived);
                languages.push(language);
            }
            if spellings.len() * alphabet.len() > limits::DERIVATIVES {
                return Err(Limit::Derivatives);
            }
        }
        moves.push_row(row);
    }
    let accepting = spellings.iter().map(|&term| terms.has_empty_word(term)).collect();
    Ok(Derivatives { dfa: Dfa::new(alphabet.clone(), StateId(0), accepting, moves), spellings })
}

/// What may follow a symbol. It recurses, which the limit on a derivative's size makes safe.
fn derive(term: Term, symbol: Symbol, terms: &mut Terms) -> Term {
    match terms.shape(term).clone() {
        Shape::Symbol(own) if own == symbol => EMPTY_WORD,
        Shape::Nothing | Shape::EmptyWord | Shape::Symbol(_) => NOTHING,
        Shape::Star(body) => {
            let rest = derive(body, symbol, terms);
            terms.sequence(&[rest, term])
        }
        Shape::Union(choices) => choices.into_iter().fold(NOTHING, |all, choice| {
            let rest = derive(choice, symbol, terms);
            terms.union(all, rest)
        }),
        Shape::Sequence(factors) => {
            let mut all = NOTHING;
            for (index, &factor) in factors.iter().enumerate() {
                let rest = derive(factor, symbol, terms);
                let choice = terms.sequence(&[&[rest], &factors[index + 1..]].concat());
                all = terms.union(all, choice);
                if !terms.has_empty_word(factor) {
                    break;
                }
            }
            all
        }
    }
}

fn small(term: Term, terms: &Terms) -> Result<Term, Limit> {
    terms.checked(term).ok().filter(|_| terms.size(term) <= limits::DERIVATIVE_SIGNS).ok_or(Limit::Derivatives)
}

/// The minimal DFA, with its states in the order of their first words. So equal languages give equal values.
fn language_of(term: Term, alphabet: &Arc<Alphabet>, terms: &Terms) -> Result<Dfa, Limit> {
    let (mut pending, mut moves) = (vec![(StateId(0), small(term, terms)?, StateId(1))], Vec::new());
    let mut count = 2;
    let mut fresh = || (StateId::new(count), count += 1).0;
    while let Some((from, term, to)) = pending.pop() {
        match terms.shape(term) {
            Shape::Nothing => {}
            Shape::EmptyWord => moves.push(Transition { from, symbol: None, to }),
            Shape::Symbol(symbol) => moves.push(Transition { from, symbol: Some(*symbol), to }),
            Shape::Union(choices) => pending.extend(choices.iter().map(|&choice| (from, choice, to))),
            Shape::Star(body) => {
                let hub = fresh();
                pending.extend([(from, EMPTY_WORD, hub), (hub, *body, hub), (hub, EMPTY_WORD, to)]);
            }
            Shape::Sequence(factors) => {
                let last = factors.iter().fold(from, |from, &factor| {
                    let next = fresh();
                    pending.push((from, factor, next));
                    next
                });
                pending.push((last, EMPTY_WORD, to));
            }
        }
    }
    let nfa =
        Nfa::new(alphabet.clone(), vec![StateId(0)], (0..count).map(|state| state == 1).collect(), moves.into_iter());
    let dfa = determinize(&nfa, &[nfa.starts()], limits::DERIVATIVES, &mut Ignore).or(Err(Limit::Derivatives))?.dfa;
    Ok(quotient(&dfa, &hopcroft::refine(&dfa, &dfa.all_states(), &mut Ignore), false)?.dfa)
}

/// An expression that was read, as a term.
pub fn term_of(regex: &Regex, alphabet: &Alphabet, terms: &mut Terms) -> Result<Term, Limit> {
    let mut done: Vec<Term> = Vec::new();
    for part in regex.parts() {
        let choices: Vec<Term> = match part {
            Part::EmptyWord => vec![EMPTY_WORD],
            Part::OneOf(named) | Part::AnyBut(named) => {
                let is_named = |symbol| named.iter().any(|text| text == alphabet.text(symbol));
                let symbols = alphabet.symbols().filter(|&symbol| is_named(symbol) == matches!(part, Part::OneOf(_)));
                symbols.take(limits::DERIVATIVE_SIGNS).map(|symbol| terms.symbol(Some(symbol))).collect()
            }
            Part::Union(parts) => parts.iter().map(|&part| done[part]).collect(),
            Part::Sequence(parts) => vec![terms.sequence(&parts.iter().map(|&part| done[part]).collect::<Vec<_>>())],
            &Part::Repeat { least, most, .. } if most.unwrap_or(least) > limits::DERIVATIVE_SIGNS as u64 => {
                return Err(Limit::Derivatives);
            }
            &Part::Repeat { part, least, most } => {
                let mut factors = vec![done[part]; least as usize];
                match most {
                    Some(most) => factors.resize(most as usize, terms.union(EMPTY_WORD, done[part])),
                    None => factors.push(terms.star(done[part])),
                }
                vec![terms.sequence(&factors)]
            }
        };
        let term = choices.into_iter().try_fold(NOTHING, |all, choice| {
            let either = terms.union(all, choice);
            small(either, terms)
        })?;
        done.push(term);
    }
    Ok(done.pop().unwrap_or(NOTHING))
}
