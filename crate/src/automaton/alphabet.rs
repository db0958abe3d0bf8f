//! Symbols, words and alphabets.

use crate::sorting::Sorting;

/// An index into an [`Alphabet`]. Symbols compare as their code points do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Symbol(pub u32);

impl Symbol {
    pub fn new(index: usize) -> Self {
        Self(index as u32)
    }

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

pub type Word = Vec<Symbol>;

/// Distinct, non-empty strings in the order of their code points.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Alphabet(Vec<String>);

impl Alphabet {
    pub fn new<S: Into<String>>(symbols: impl IntoIterator<Item = S>) -> Self {
        let mut symbols: Vec<String> = symbols.into_iter().map(Into::into).filter(|text| !text.is_empty()).collect();
        symbols.order();
        symbols.dedup();
        Self(symbols)
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn symbols(&self) -> impl DoubleEndedIterator<Item = Symbol> + Clone + use<> {
        (0..self.0.len() as u32).map(Symbol)
    }

    pub fn texts(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(String::as_str)
    }

    pub fn text(&self, symbol: Symbol) -> &str {
        &self.0[symbol.index()]
    }

    pub fn find(&self, text: &str) -> Option<Symbol> {
        self.0.binary_search_by(|symbol| symbol.as_str().cmp(text)).ok().map(|index| Symbol(index as u32))
    }

    pub fn union(&self, other: &Self) -> Self {
        Self::new(self.texts().chain(other.texts()))
    }

    /// For each of these symbols, the same symbol in an alphabet that holds them all.
    pub fn translation_to(&self, wider: &Self) -> Vec<Symbol> {
        self.texts().map(|text| wider.find(text).expect("the wider alphabet holds every symbol")).collect()
    }

    /// Whether words can be written with nothing between their symbols.
    pub fn is_single_characters(&self) -> bool {
        self.texts().all(|text| text.chars().nth(1).is_none())
    }

    pub fn spell(&self, word: &[Symbol]) -> Vec<String> {
        word.iter().map(|&symbol| self.text(symbol).to_owned()).collect()
    }
}
