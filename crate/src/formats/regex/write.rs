//! Prints an expression so that it reads back as the same language.

use crate::algorithms::express::{Shape, Term, Terms};
use crate::automaton::Alphabet;
use crate::formats::spelling::is_empty_word;

#[derive(Clone, Copy)]
pub struct Signs<'a> {
    pub empty_word: &'a str,
    pub union: &'a str,
}

impl Default for Signs<'_> {
    fn default() -> Self {
        Self { empty_word: "ε", union: "|" }
    }
}

fn symbol_text(symbol: &str) -> String {
    let is_sign = |c: char| !c.is_alphanumeric() || "ΣδØ".contains(c) || is_empty_word(symbol);
    let mut chars = symbol.chars();
    match (chars.next(), chars.next()) {
        (Some(c), None) if !is_sign(c) => c.into(),
        (Some(c), None) if c.is_ascii_graphic() || c.is_alphabetic() => format!("\\{c}"),
        _ => {
            let inside = |c: char| {
                if c.is_alphanumeric() && c != 'δ' || c == ' ' { c.into() } else { format!("\\{:x};", c as u32) }
            };
            format!("‘{}’", symbol.chars().map(inside).collect::<String>())
        }
    }
}

/// Stops after about `most` bytes, with an ellipsis.
pub fn write(terms: &Terms, term: Term, alphabet: &Alphabet, signs: Signs, most: usize) -> String {
    let (mut text, mut pending) = (String::new(), vec![Ok(term)]);
    while let Some(next) = pending.pop() {
        if text.len() > most {
            return text + "…";
        }
        let shape = match next {
            Ok(term) => terms.shape(term),
            Err(sign) => {
                text.push_str(sign);
                continue;
            }
        };
        let (parts, between) = match shape {
            Shape::Nothing => (&[][..], "∅"),
            Shape::EmptyWord => (&[][..], signs.empty_word),
            Shape::Symbol(symbol) => {
                text.push_str(&symbol_text(alphabet.text(*symbol)));
                part_words(&mut text);
                continue;
            }
            Shape::Star(inner) => {
                pending.push(Err("*"));
                (std::slice::from_ref(inner), "")
            }
            Shape::Sequence(parts) => (&parts[..], ""),
            Shape::Union(parts) => (&parts[..], signs.union),
        };
        text.extend(parts.is_empty().then_some(between));
        for (index, &part) in parts.iter().enumerate().rev() {
            let (open, close) = if terms.needs_brackets(part, shape) { ("(", ")") } else { ("", "") };
            pending.extend([Err(close), Ok(part), Err(open), Err(if index > 0 { between } else { "" })]);
        }
    }
    text
}

/// The symbols e, p and s in a row would be read as the empty word, so a dot goes between them.
fn part_words(text: &mut String) {
    let letters = text.bytes().rev().take(12).take_while(u8::is_ascii_alphabetic).count();
    if letters > 1 && is_empty_word(&text[text.len() - letters..]) {
        text.insert(text.len() - 1, '·');
    }
}
