//! DOT's words and signs, and the text that a word stands for.

use crate::formats::spelling::canonical_name;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Token<'a> {
    /// A name, a number, a quoted string or an HTML string, as it is written.
    Id(&'a str),
    Sign(&'a str),
    /// A string or a comment that is never closed.
    Unclosed(&'a str),
    End(&'a str),
}

impl<'a> Token<'a> {
    pub fn source(self) -> &'a str {
        let (Self::Id(source) | Self::Sign(source) | Self::Unclosed(source) | Self::End(source)) = self;
        source
    }

    pub fn is_keyword(self, keyword: &str) -> bool {
        matches!(self, Self::Id(word) if word.eq_ignore_ascii_case(keyword))
    }
}

/// The first token, and the text after it.
pub fn next(mut text: &str) -> (Token<'_>, &str) {
    loop {
        text = text.trim_start();
        text = match text.strip_prefix("/*").map(|comment| comment.split_once("*/")) {
            Some(Some((_, rest))) => rest,
            Some(None) => return (Token::Unclosed(&text[..2]), ""),
            None if text.starts_with("//") || text.starts_with('#') => &text[text.find('\n').unwrap_or(text.len())..],
            None => break,
        };
    }
    let is_word = |c: char| c.is_ascii_alphanumeric() || c == '_' || c == '.' || !c.is_ascii();
    let word_length = |text: &str| text.find(|c| !is_word(c)).unwrap_or(text.len());
    let (length, is_id) = match text.as_bytes() {
        [] => return (Token::End(text), text),
        [b'"', ..] => (strings_length(text), true),
        [b'<', ..] => (html_length(text), true),
        [b'-', b'>' | b'-', ..] => (Some(2), false),
        [b'-', b'0'..=b'9' | b'.', ..] => (Some(1 + word_length(&text[1..])), true),
        _ => (Some(word_length(text).max(1)), text.starts_with(is_word)),
    };
    match length.map(|length| text.split_at(length)) {
        Some((source, rest)) => (if is_id { Token::Id(source) } else { Token::Sign(source) }, rest),
        None => (Token::Unclosed(&text[..1]), ""),
    }
}

fn string_length(text: &str) -> Option<usize> {
    let mut is_escaped = false;
    let is_end = |c| {
        !std::mem::replace(&mut is_escaped, false) && {
            is_escaped = c == '\\';
            c == '"'
        }
    };
    text[1..].find(is_end).map(|end| end + 2)
}

/// Where the next string begins, when this one goes on with `+`.
fn continuation(rest: &str) -> Option<&str> {
    Some(rest.trim_start().strip_prefix('+')?.trim_start()).filter(|next| next.starts_with('"'))
}

fn strings_length(text: &str) -> Option<usize> {
    let mut rest = &text[string_length(text)?..];
    while let Some(next) = continuation(rest) {
        rest = &next[string_length(next)?..];
    }
    Some(text.len() - rest.len())
}

fn html_length(text: &str) -> Option<usize> {
    let mut depth = 0usize;
    let is_end = |c| {
        depth = depth + usize::from(c == '<') - usize::from(c == '>');
        depth == 0
    };
    text.find(is_end).map(|end| end + 1)
}

/// An id without its quotes. Escapes other than `\"` stay, as they do in Graphviz.
pub fn value(id: &str) -> String {
    if !id.starts_with('"') {
        return id.strip_prefix('<').and_then(|html| html.strip_suffix('>')).unwrap_or(id).to_owned();
    }
    let (mut value, mut string) = (String::new(), Some(id));
    while let Some((text, length)) = string.and_then(|text| Some((text, string_length(text)?))) {
        let mut chars = text[1..length - 1].chars();
        while let Some(c) = chars.next() {
            match if c == '\\' { chars.next() } else { None } {
                Some('"') => value.push('"'),
                Some('\n') => {}
                escaped => value.extend([c].into_iter().chain(escaped)),
            }
        }
        string = continuation(&text[length..]);
    }
    value
}

/// A label as Graphviz would show it. `node` is what `\N` stands for.
pub fn shown(id: &str, node: &str) -> String {
    let (value, mut text) = (value(id), String::new());
    if id.starts_with('<') {
        let mut pieces = value.split('<');
        text.extend(pieces.next());
        for (tag, after) in pieces.filter_map(|piece| piece.split_once('>')) {
            let tag = tag.to_lowercase();
            text.push_str(
                [("sub", "_{"), ("/sub", "}"), ("br", "\n")]
                    .iter()
                    .find(|(name, _)| tag.starts_with(name))
                    .map_or("", |(_, sign)| sign),
            );
            text.push_str(after);
        }
        return decode_entities(&if text.contains("_{") { canonical_name(&text).into_owned() } else { text });
    }
    let (mut chars, mut node) = (value.chars(), Some(node));
    while let Some(c) = chars.next() {
        match if c == '\\' { chars.next() } else { None } {
            Some('n' | 'l' | 'r') => text.push('\n'),
            Some('N') => text.extend(node.take()),
            Some('\\') => text.push('\\'),
            escaped => text.extend([c].into_iter().chain(escaped)),
        }
    }
    decode_entities(&text)
}

fn decode_entities(text: &str) -> String {
    #[rustfmt::skip]
    const NAMED: [(&str, char); 11] = [
        ("amp", '&'), ("lt", '<'), ("gt", '>'), ("quot", '"'), ("apos", '\''), ("nbsp", ' '), ("epsilon", 'ε'),
        ("lambda", 'λ'), ("Lambda", 'Λ'), ("Sigma", 'Σ'), ("empty", '∅'),
    ];
    let character = |name: &str| match (name.strip_prefix("#x"), name.strip_prefix('#')) {
        (Some(hex), _) => char::from_u32(u32::from_str_radix(hex, 16).ok()?),
        (_, Some(decimal)) => char::from_u32(decimal.parse().ok()?),
        _ => NAMED.iter().find(|(known, _)| *known == name).map(|&(_, c)| c),
    };
    let mut pieces = text.split('&');
    let mut decoded = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let (c, rest) =
            piece.split_once(';').and_then(|(name, rest)| Some((character(name)?, rest))).unwrap_or(('&', piece));
        decoded.push(c);
        decoded.push_str(rest);
    }
    decoded
}
