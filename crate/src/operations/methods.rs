//! Small operations that read best as methods.

use crate::algorithms::run::accepts_from;
use crate::automaton::Automaton;
use crate::diagnostic::Diagnostic;
use crate::formats::word::parse_word;

impl Automaton {
    /// Whether it accepts a word. Spaces or commas may stand between symbols, and `ε` is the empty word.
    /// It is an error when the word has a symbol that is not in the alphabet.
    pub fn accepts(&self, word: &str) -> Result<bool, Diagnostic> {
        Ok(accepts_from(&self.nfa, self.nfa.starts(), &parse_word(word, self.nfa.alphabet())?))
    }

    /// The same automaton without its positions and bends, so that its pictures are laid out anew.
    pub fn without_layout(&self) -> Self {
        self.clone().placed(Default::default())
    }
}
