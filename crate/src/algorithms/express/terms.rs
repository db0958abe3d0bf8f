//! Expressions that share their parts, so that equal ones are one [`Term`] and a huge one costs little to hold.

use std::collections::HashMap;

use crate::automaton::Symbol;
use crate::limits::{self, Limit};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Term(u32);

pub const NOTHING: Term = Term(0);
pub const EMPTY_WORD: Term = Term(1);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Shape {
    Nothing,
    EmptyWord,
    Symbol(Symbol),
    Star(Term),
    Sequence(Vec<Term>),
    Union(Vec<Term>),
}

struct Facts {
    shape: Shape,
    /// The number of signs that it is written with.
    size: usize,
    brackets_deep: usize,
    has_empty_word: bool,
}

pub struct Terms {
    facts: Vec<Facts>,
    known: HashMap<Shape, Term>,
    /// Roughly the number of parts handled so far.
    pub(super) work: usize,
}

impl Default for Terms {
    fn default() -> Self {
        let mut terms = Self { facts: Vec::new(), known: HashMap::new(), work: 0 };
        assert_eq!([Shape::Nothing, Shape::EmptyWord].map(|shape| terms.intern(shape)), [NOTHING, EMPTY_WORD]);
        terms
    }
}

impl Terms {
    pub fn shape(&self, term: Term) -> &Shape {
        &self.facts[term.0 as usize].shape
    }

    pub fn size(&self, term: Term) -> usize {
        self.facts[term.0 as usize].size
    }

    pub fn has_empty_word(&self, term: Term) -> bool {
        self.facts[term.0 as usize].has_empty_word
    }

    pub fn needs_brackets(&self, part: Term, whole: &Shape) -> bool {
        matches!((self.shape(part), whole), (Shape::Union(_), _) | (Shape::Sequence(_), Shape::Star(_)))
    }

    /// No symbol is the empty word.
    pub fn symbol(&mut self, symbol: Option<Symbol>) -> Term {
        symbol.map_or(EMPTY_WORD, |symbol| self.intern(Shape::Symbol(symbol)))
    }

    /// Passes a term that could be printed and read back, and that has not cost too much to make.
    pub fn checked(&self, term: Term) -> Result<Term, Limit> {
        let Facts { size, brackets_deep, .. } = self.facts[term.0 as usize];
        let fits = size <= limits::PRINTED_REGEX && brackets_deep < limits::NESTING && self.work <= limits::REGEX_WORK;
        fits.then_some(term).ok_or(Limit::PrintedRegex)
    }

    pub(super) fn intern(&mut self, shape: Shape) -> Term {
        let (parts, signs, has_empty_word) = match &shape {
            Shape::Nothing | Shape::Symbol(_) => (&[][..], 1, false),
            Shape::EmptyWord => (&[][..], 1, true),
            Shape::Star(inner) => (std::slice::from_ref(inner), 1, true),
            Shape::Sequence(parts) => (&parts[..], 0, parts.iter().all(|&part| self.has_empty_word(part))),
            Shape::Union(parts) => (&parts[..], parts.len() - 1, parts.iter().any(|&part| self.has_empty_word(part))),
        };
        self.work += 1 + parts.len();
        if let Some(&term) = self.known.get(&shape) {
            return term;
        }
        let brackets = |part| usize::from(self.needs_brackets(part, &shape));
        let size = parts
            .iter()
            .fold(signs, |size: usize, &part| size.saturating_add(self.size(part)).saturating_add(2 * brackets(part)));
        let brackets_deep =
            parts.iter().map(|&part| self.facts[part.0 as usize].brackets_deep + brackets(part)).max().unwrap_or(0);
        let term = Term(self.facts.len() as u32);
        self.work += 20;
        self.known.insert(shape.clone(), term);
        self.facts.push(Facts { shape, size, brackets_deep, has_empty_word });
        term
    }
}
