//! The signs for start and accepting states.

use crate::formats::spelling::unstyled;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Marks {
    pub start: bool,
    pub accepting: bool,
}

const START: Marks = Marks { start: true, accepting: false };
const ACCEPTING: Marks = Marks { start: false, accepting: true };
const BOTH: Marks = Marks { start: true, accepting: true };

/// Longer signs come before the ones that they contain.
#[rustfmt::skip]
const SIGNS: [(&str, Marks); 25] = [
    ("<->", BOTH), ("↔", BOTH), ("\\leftrightarrow", BOTH),
    ("-->", START), ("->", START), ("=>", START), ("→", START), ("⟶", START), ("⇒", START), ("➔", START),
    ("\\rightarrow", START), ("\\to ", START), (">", START),
    ("{}^*", ACCEPTING), ("\\star", ACCEPTING), ("\\Rightarrow", START),
    ("^{*}", ACCEPTING), ("^*", ACCEPTING), ("\\*", ACCEPTING), ("*", ACCEPTING), ("∗", ACCEPTING),
    ("\\ast", ACCEPTING), ("<-", ACCEPTING), ("←", ACCEPTING), ("\\leftarrow", ACCEPTING),
];

impl Marks {
    pub fn any(self) -> bool {
        self.start || self.accepting
    }

    pub fn add(&mut self, other: Self) {
        self.start |= other.start;
        self.accepting |= other.accepting;
    }

    /// `S`, `F` or both, as letters.
    pub fn from_letters(letters: &str) -> Option<Self> {
        match letters {
            "S" => Some(START),
            "F" => Some(ACCEPTING),
            "SF" | "FS" | "S F" | "F S" => Some(BOTH),
            _ => None,
        }
    }
}

/// A cell without the signs before and after it. What is left is empty for a cell of signs alone.
pub fn strip_signs(cell: &str) -> (&str, Marks) {
    let (mut name, mut marks) = (cell, Marks::default());
    if cell.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        return (name, marks);
    }
    for _ in 0..4 {
        name = unstyled(name);
        let found = SIGNS.iter().find_map(|&(sign, meaning)| {
            let in_math = || name.strip_prefix('$')?.strip_prefix(sign.trim_end())?.trim_start().strip_prefix('$');
            // A name may end with a bracket, as in <p,q> or q<sub>0</sub>.
            let after = || name.strip_suffix(sign).filter(|_| sign != ">");
            // After a command, a name may follow with no space if it does not begin with a letter.
            let commanded = || name.strip_prefix(sign.trim_end()).filter(|rest| !rest.starts_with(char::is_alphabetic));
            let alone = (name == sign.trim_end()).then_some("");
            Some((alone.or(name.strip_prefix(sign)).or_else(commanded).or_else(in_math).or_else(after)?, meaning))
        });
        let Some((rest, meaning)) = found else { break };
        name = rest;
        marks.add(meaning);
    }
    (unstyled(name), marks)
}

/// The ways to read a trailing `S` or `F` as a marker, as in `1S` or `a F`.
pub fn letter_suffixes(name: &str) -> impl Iterator<Item = (&str, Marks)> {
    (1..=3).rev().filter_map(move |length| {
        let (stem, letters) = name.split_at_checked(name.len().checked_sub(length)?)?;
        Some((stem.trim_end(), Marks::from_letters(letters)?)).filter(|(stem, _)| !stem.is_empty())
    })
}
