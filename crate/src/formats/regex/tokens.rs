//! Splits a regular expression into its signs.

use crate::automaton::Part;
use crate::diagnostic::{Diagnostic, excerpt};
use crate::formats::Session;
use crate::formats::labels::range;
use crate::formats::spelling::is_empty_word;
use crate::limits::{self, grouped};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Kind {
    Atom(Part),
    /// With the bracket that will close it.
    Open(char),
    Close(char),
    Union,
    /// Union inside braces, as in `{a,b}*`, and a symbol elsewhere.
    Comma,
    /// Union or repetition: only the whole expression tells which.
    Plus,
    Repeat(u64, Option<u64>),
}

pub struct Token<'a> {
    pub kind: Kind,
    pub source: &'a str,
}

pub fn symbol(text: impl Into<String>) -> Part {
    Part::OneOf(vec![text.into()])
}

/// A sign, or none for what only spaces or styles the expression, and what follows it.
type Scan<'a> = (Option<Kind>, &'a str);

pub fn split<'a>(session: &mut Session, mut text: &'a str) -> Result<Vec<Token<'a>>, Diagnostic> {
    let (mut tokens, mut is_in_word, mut symbols) = (Vec::<Token>::new(), false, 0);
    let mut has_digit_symbols = false;
    while let Some(c) = text.chars().next() {
        let follows_operand =
            matches!(tokens.last().map(|token| &token.kind), Some(Kind::Atom(_) | Kind::Close(_) | Kind::Repeat(..)));
        let word = &text[..text.bytes().take(12).take_while(u8::is_ascii_alphabetic).count()];
        let (kind, rest) = match !is_in_word && is_empty_word(word) {
            true => (Some(Kind::Atom(Part::EmptyWord)), &text[word.len()..]),
            false => scan(session, text, c, follows_operand)?,
        };
        let source = &text[..text.len() - rest.len()];
        if c == '{' && matches!(kind, Some(Kind::Repeat(..))) && rest.starts_with('*') {
            let warning = Diagnostic::new(format!("{source} was read as a number of repeats, not as a set of symbols"));
            session.warn(source, |_| warning.with_help("write a set as a union in round brackets"));
        }
        if has_digit_symbols && c == '^' && source.len() > 2 && source[1..].bytes().all(|byte| byte.is_ascii_digit()) {
            let warning = Diagnostic::new(format!("{} was read as one number of repeats", excerpt(source)));
            session.warn(source, |_| warning.with_help("put the exponent in braces, as in 0^{2}1 or 0^{21}"));
        }
        has_digit_symbols |= matches!(kind, Some(Kind::Atom(_))) && source.contains(|c: char| c.is_ascii_digit());
        symbols += if let Some(Kind::Atom(Part::OneOf(all) | Part::AnyBut(all))) = &kind { all.len() } else { 1 };
        if symbols > limits::REGEX_SIGNS {
            return Err(Diagnostic::new(format!(
                "the expression is past the limit of {} signs",
                grouped(limits::REGEX_SIGNS)
            )));
        }
        tokens.extend(kind.map(|kind| Token { kind, source }));
        (text, is_in_word) = (rest, c.is_ascii_alphabetic());
    }
    Ok(tokens)
}

fn scan<'a>(session: &Session, text: &'a str, c: char, follows_operand: bool) -> Result<Scan<'a>, Diagnostic> {
    let (sign, rest) = text.split_at(c.len_utf8());
    let kind = match c {
        _ if c.is_whitespace() => return Ok((None, rest)),
        '·' | '⋅' | '∘' => return Ok((None, rest)),
        '\\' => return escape(session, text),
        '‘' => {
            return quoted(rest).ok_or_else(|| {
                session.error(sign, "this quoted symbol is empty, or is never closed", "write it as ‘gum’")
            });
        }
        '[' => return class(session, text),
        '^' => {
            return power(rest)
                .ok_or_else(|| session.error(sign, "^ needs *, + or a number after it", "write \\^ for the symbol"));
        }
        '{' => match bounds(rest).filter(|_| follows_operand) {
            Some((Kind::Repeat(least, Some(most)), _)) if least > most => {
                return Err(session.error(
                    sign,
                    format!("this asks for at least {least} repeats and at most {most}"),
                    "swap the numbers",
                ));
            }
            Some((kind, rest)) => return Ok((Some(kind), rest)),
            None if rest.starts_with('}') => return Ok((Some(Kind::Atom(Part::OneOf(Vec::new()))), &rest[1..])),
            None => Kind::Open('}'),
        },
        '(' => return Ok((Some(Kind::Open(')')), rest.strip_prefix("?:").unwrap_or(rest))),
        ')' | '}' | ']' => Kind::Close(c),
        '|' | '∪' | '∣' => Kind::Union,
        ',' => Kind::Comma,
        '+' => Kind::Plus,
        '*' | '∗' | '⋆' => Kind::Repeat(0, None),
        '⁺' => Kind::Repeat(1, None),
        '?' => Kind::Repeat(0, Some(1)),
        '∅' | 'Ø' => Kind::Atom(Part::OneOf(Vec::new())),
        'Σ' | '∑' | '.' => Kind::Atom(Part::AnyBut(Vec::new())),
        _ if is_empty_word(sign) => Kind::Atom(Part::EmptyWord),
        _ => Kind::Atom(symbol(c)),
    };
    Ok((Some(kind), rest))
}

/// A LaTeX command, or else one character taken as a symbol.
fn escape<'a>(session: &Session, text: &'a str) -> Result<Scan<'a>, Diagnostic> {
    let (command, rest) = text[1..].split_at(text[1..].bytes().take(12).take_while(u8::is_ascii_alphabetic).count());
    let kind = match command {
        "cup" | "mid" => Some(Kind::Union),
        "ast" | "star" => Some(Kind::Repeat(0, None)),
        "emptyset" | "varnothing" => Some(Kind::Atom(Part::OneOf(Vec::new()))),
        "Sigma" => Some(Kind::Atom(Part::AnyBut(Vec::new()))),
        "cdot" | "circ" | "left" | "right" => None,
        _ if is_empty_word(command) => Some(Kind::Atom(Part::EmptyWord)),
        _ => {
            let c = text[1..]
                .chars()
                .next()
                .ok_or_else(|| session.error(text, "\\ has nothing after it", "write \\\\ for the symbol"))?;
            return Ok((Some(Kind::Atom(symbol(c))), &text[1 + c.len_utf8()..]));
        }
    };
    Ok((kind, rest))
}

/// After `{`: `3}`, `3,}`, `,5}` or `3,5}`.
fn bounds(text: &str) -> Option<(Kind, &str)> {
    let (inside, rest) = text.split_at(text.find(|c: char| !c.is_ascii_digit() && c != ',' && c != ' ')?);
    let (least, most) = inside.split_once(',').unwrap_or((inside, inside));
    let number = |digits: &str| match digits.trim() {
        "" => Some(None),
        digits => digits.bytes().all(|byte| byte.is_ascii_digit()).then(|| Some(digits.parse().unwrap_or(u64::MAX))),
    };
    let (least, most) = (number(least)?, number(most)?);
    least.or(most)?;
    Some((Kind::Repeat(least.unwrap_or(0), most), rest.strip_prefix('}')?))
}

/// After `^`.
fn power(text: &str) -> Option<Scan<'_>> {
    let signs = [("*", 0), ("{*}", 0), ("\\ast", 0), ("{\\ast}", 0), ("\\star", 0), ("+", 1), ("{+}", 1)];
    let starred = signs.iter().find_map(|&(sign, least)| Some((Kind::Repeat(least, None), text.strip_prefix(sign)?)));
    let number = || {
        let (digits, rest) = text.split_at(text.bytes().take_while(u8::is_ascii_digit).count());
        let count = digits.parse().ok().or((!digits.is_empty()).then_some(u64::MAX))?;
        Some((Kind::Repeat(count, Some(count)), rest))
    };
    let exact = || {
        bounds(text.strip_prefix('{')?)
            .filter(|(kind, _)| matches!(kind, Kind::Repeat(least, Some(most)) if least == most))
    };
    starred.or_else(number).or_else(exact).map(|(kind, rest)| (Some(kind), rest))
}

/// `[abc]`, `[a-z0-9]` or `[^a]`.
fn class<'a>(session: &Session, text: &'a str) -> Result<Scan<'a>, Diagnostic> {
    let is_negated = text[1..].starts_with('^');
    let (mut rest, mut symbols) = (&text[1 + usize::from(is_negated)..], Vec::new());
    while symbols.len() <= limits::REGEX_SIGNS {
        let mut chars = rest.chars();
        let taken = match (chars.next(), chars.next(), chars.next()) {
            (None, ..) => break,
            (Some(']'), ..) => {
                return Ok((
                    Some(Kind::Atom(if is_negated { Part::AnyBut(symbols) } else { Part::OneOf(symbols) })),
                    &rest[1..],
                ));
            }
            (Some('\\'), Some(c), _) => {
                symbols.push(c.into());
                1 + c.len_utf8()
            }
            (Some(first), Some('-'), Some(last)) if last != ']' => {
                let written = &rest[..first.len_utf8() + 1 + last.len_utf8()];
                let backwards =
                    || session.error(written, "this range runs backwards, or is too long", "write it as in [a-z]");
                symbols.extend(range(written).or((first == last).then(|| vec![first.into()])).ok_or_else(backwards)?);
                written.len()
            }
            (Some(c), ..) => {
                symbols.extend((!c.is_whitespace()).then(|| c.into()));
                c.len_utf8()
            }
        };
        rest = &rest[taken..];
    }
    Err(session.error(&text[..1], "this [ is never closed", "add ], or write \\[ for the symbol"))
}

/// After `‘`: a symbol of several characters, in which `\2c;` is the character with that code.
fn quoted(text: &str) -> Option<Scan<'_>> {
    let (inside, rest) = text.split_once('’').filter(|(inside, _)| !inside.is_empty())?;
    let mut pieces = inside.split('\\');
    let mut name = pieces.next()?.to_owned();
    for piece in pieces {
        let (code, after) = piece.split_once(';')?;
        name.push(char::from_u32(u32::from_str_radix(code, 16).ok()?)?);
        name.push_str(after);
    }
    Some((Some(Kind::Atom(symbol(name))), rest))
}
