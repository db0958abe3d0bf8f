//! Moves through LaTeX by commands, words and bracketed groups, passing over comments.

use crate::diagnostic::Diagnostic;
use crate::formats::{Session, latex};
use crate::limits;

pub struct Scanner<'s, 'a> {
    session: &'s Session<'a>,
    pub rest: &'a str,
}

/// The characters outside comments that no backslash escapes, with their offsets.
pub fn significant(text: &str) -> impl Iterator<Item = (usize, char)> {
    let mut chars = text.char_indices();
    std::iter::from_fn(move || {
        loop {
            match chars.next()? {
                (_, '\\') => _ = chars.next(),
                (_, '%') => _ = chars.find(|&(_, c)| c == '\n'),
                found => return Some(found),
            }
        }
    })
}

pub fn without_leading_comments(mut text: &str) -> &str {
    while let Some(comment) = text.trim_start().strip_prefix('%') {
        text = &comment[comment.find('\n').unwrap_or(comment.len())..];
    }
    text.trim_start()
}

impl<'s, 'a> Scanner<'s, 'a> {
    pub fn new(session: &'s Session<'a>) -> Self {
        Self { session, rest: session.text }
    }

    pub fn peek(&mut self) -> Option<char> {
        self.rest = without_leading_comments(self.rest);
        self.rest.chars().next()
    }

    /// Takes a sign, or a whole word.
    pub fn take(&mut self, expected: &str) -> bool {
        self.peek();
        let is_letter = |c: char| c.is_ascii_alphabetic();
        let rest = self
            .rest
            .strip_prefix(expected)
            .filter(|rest| !(expected.ends_with(is_letter) && rest.starts_with(is_letter)));
        self.rest = rest.unwrap_or(self.rest);
        rest.is_some()
    }

    /// Passes over a word, a command or a character.
    pub fn skip(&mut self) {
        self.rest = latex::command(self.rest.strip_prefix('\\').unwrap_or(self.rest)).1;
    }

    /// The next command as it is written, and its name.
    pub fn next_command(&mut self) -> Option<(&'a str, &'a str)> {
        while self.peek()? != '\\' {
            self.skip();
        }
        let before = self.rest;
        self.skip();
        let source = &before[..before.len() - self.rest.len()];
        Some((source, &source[1..]))
    }

    /// What is in the group that opens here, if one of this kind does. Braces hide other brackets.
    pub fn group(&mut self, open: char) -> Result<Option<&'a str>, Diagnostic> {
        if self.peek() != Some(open) {
            return Ok(None);
        }
        let (text, mut braces, mut parentheses) = (self.rest, 0usize, 0usize);
        for (at, c) in significant(text) {
            match c {
                '{' => braces += 1,
                '}' if braces == 0 => break,
                '}' => braces -= 1,
                '(' if open == '(' && braces == 0 => parentheses += 1,
                ')' if open == '(' && braces == 0 => parentheses -= 1,
                _ => {}
            }
            if braces + parentheses > limits::NESTING {
                return Err(self.session.too_deep(&text[at..=at]));
            }
            if braces + parentheses == 0 && (open != '[' || c == ']') {
                self.rest = &text[at + 1..];
                return Ok(Some(&text[1..at]));
            }
        }
        Err(self.session.error(
            &text[..1],
            format!("this {open} is never closed"),
            "close it, and check that no % hides the rest of its line",
        ))
    }

    pub fn too_deep(&self) -> Diagnostic {
        self.session.too_deep(self.rest)
    }

    /// Whether the `\foreach` that was just passed makes part of an automaton, and not just decoration.
    pub fn loop_draws_automaton(&self) -> bool {
        const LOOKAHEAD: usize = 600;
        let end = significant(self.rest).take(LOOKAHEAD).take_while(|&(_, c)| c != ';').last().map_or(0, |(at, _)| at);
        ["state", "edge", " to", "--"].iter().any(|word| self.rest[..end].contains(word))
    }
}
